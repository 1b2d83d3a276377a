import { expect, test } from 'vitest'
import { fieldOf } from '../../farms'
import { play } from './player'

/** A search that goes on until it is stopped. */
async function startLongRun() {
  const player = await play({ rows: fieldOf(70, 70) })
  await player.list('Goal').selectOption('Water the most crops')
  await player.type('Count', '12')
  await player.button('Advanced').click()
  await player.list('Solver').selectOption('Annealing')
  await player.type('Time', '600')
  await player.button('Optimize').click()
  await expect.poll(player.score).toBeGreaterThan(0)
  return player
}

async function stop(player) {
  await player.button('Stop').click()
  await player.sees('Stopped after')
}

test('a run shows its layout, pauses, stops, is improved on, and resumes from a checkpoint', async () => {
  const player = await startLongRun()
  await player.sees('min left')
  await player.button('Pause').click()
  await player.sees('Paused')
  await player.button('Resume').click()
  await player.sees('min left')
  await player.page.getByRole('img', { name: 'Chart of the search over time' }).waitFor()
  await player.written('checkpoint', () => player.button('Save a checkpoint').click(), 'run')
  await stop(player)
  const stopped = await player.score()

  await player.list('Solver').selectOption('Automatic')
  await player.type('Time', '1,5')
  await player.button('Keep improving').click()
  await player.sees(/^Finished in/)
  expect(await player.score()).toBeGreaterThanOrEqual(stopped)
  expect((await player.project()).designs[0].run.settings.time).toBe(1.5)

  await player.chooseNext(player.path('run.checkpoint'))
  await player.menu('Resume a Checkpoint')
  await stop(player)
  await player.button('Wall').click()
  await player.drag([5, 5])
  await player.chooseNext(player.path('run.checkpoint'))
  await player.menu('Resume a Checkpoint')
  expect(await player.page.getByRole('alert').innerText()).toMatch(/checkpoint.*another/)
})

test('solvers are compared, and any layout can be taken', async () => {
  const player = await play({ rows: fieldOf(30, 30) })
  await player.list('Goal').selectOption('Water the most crops')
  await player.type('Count', '5')
  await player.menu('Compare Solvers')
  await player.type('Seconds each', '0,5')
  await player.button('Compare').click()
  await player.button('Take the layout of Exact').waitFor()
  expect(await player.button(/^Take the layout/).count()).toBe(6)
  const greedy = await player.page
    .getByRole('row', { name: /^Greedy/ })
    .getByRole('cell')
    .first()
    .innerText()
  await player.button('Take the layout of Greedy').click()
  expect(await player.score()).toBe(Number(greedy.replaceAll(',', '')))
  expect((await player.project()).designs[0].run.settings.solver).toBe('greedy')
})

test('the chart of counts says what each building adds, and gives its layout', async () => {
  const gap = '_'.repeat(30)
  const player = await play({ rows: ['_'.repeat(35), `...${gap}..`] })
  await player.list('Goal').selectOption('Water the most crops')
  await player.button('How many do I need?').click()
  await player.button(/^3 buildings \+5 0 1,050 W 150 steel/).waitFor()
  await player.sees('Build 2. One more adds nothing.')
  await player.button(/^2 buildings \+5 \+2/).click()
  expect(await player.field('Count').inputValue()).toBe('2')
  expect(await player.score()).toBe(5)
})

test('other families are planned while the rest stand, the player’s own too', async () => {
  const player = await play({ rows: ['S......', ...fieldOf(7, 6)] })
  await player.type('Power budget, watts', '1,000')
  expect(await player.field('Count').inputValue()).toBe('2')
  await player.list('Family of buildings').selectOption('Sun lamps')
  expect(await player.list('Goal').getByRole('option').allInnerTexts()).toEqual([
    'Light the most crops',
    'Light everything with the fewest',
    'Light the most indoor crops',
    'Light all indoors with the fewest',
  ])
  await player.type('Count', '1')
  await player.optimize()
  expect(await player.score()).toBe(47)

  await player.list('Family of buildings').selectOption('Your own')
  await player.button('Plan with it').waitFor()
  await player.keys('Escape')
  expect(await player.list('Family of buildings').inputValue()).toBe('lamp')
  await player.list('Family of buildings').selectOption('Your own')
  await player.page.getByRole('textbox', { name: 'Name', exact: true }).fill('Scarecrow')
  await player.list('Shape').selectOption('Square')
  await player.type('Radius', '1')
  await player.button('Plan with it').click()
  await player.optimize()
  expect(await player.score()).toBe(8)
  const { gameData, designs } = await player.project()
  expect(gameData.buildings.at(-1).label).toBe('Scarecrow')
  expect(designs[0].placements.map(({ building }) => building).sort()).toEqual([
    'custom-1',
    'sprinkler-2',
    'sun-lamp',
  ])
})
