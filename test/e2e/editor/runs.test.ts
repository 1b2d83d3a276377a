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
  await player.sees('Stopped')
}

test('a run shows its layout, pauses, resumes and stops, and can be improved on', async () => {
  const player = await startLongRun()
  await player.sees('min left')
  await player.button('Pause').click()
  await player.sees('Paused')
  await player.button('Resume').click()
  await player.sees('min left')
  await stop(player)
  const stopped = await player.score()

  await player.list('Solver').selectOption('Automatic')
  await player.type('Time', '1,5')
  await player.button('Keep improving').click()
  await player.sees(/its full time|Proved best/)
  expect(await player.score()).toBeGreaterThanOrEqual(stopped)
  expect((await player.project()).designs[0].run.settings.time).toBe(1.5)
})

test('during a run, Save, Close and an export are all about the layout on screen', async () => {
  const player = await startLongRun()
  expect((await player.project()).designs[0].placements).toHaveLength(12)
  await player.sees('min left')
  await player.menu('Close')
  await player.button('Cancel').click()
  expect((await player.rows()).join('').match(/S/g)).toHaveLength(12)
  await player.sees('Stopped')
})

test('each family keeps its own goal and count', async () => {
  const player = await play({ rows: fieldOf(9, 9) })
  await player.list('Goal').selectOption('Water evenly')
  await player.list('Family of buildings').selectOption('Sun lamps')
  await player.type('Count', '1')
  await player.list('Family of buildings').selectOption('Sprinklers')
  expect((await player.project()).designs[0].goal).toMatchObject({
    objective: 'even',
    quota: [{ count: 4 }],
  })
})

test('a result goes to its own design when the player has moved on to another', async () => {
  const player = await startLongRun()
  await player.button('Add Design').click()
  await expect.poll(player.score).toBe(0)
  await stop(player)
  const { designs, activeDesign } = await player.project()
  expect(designs.map(({ placements }) => placements.length)).toEqual([12, 0])
  expect(activeDesign).toBe(1)
})

test('a checkpoint is resumed, and refused once the map has changed', async () => {
  const player = await startLongRun()
  await player.written('checkpoint', () => player.menu('Save a Checkpoint'), 'run')
  await stop(player)
  await player.menu('Remove Unpinned Buildings')
  await player.chooseNext(player.path('run.checkpoint'))
  await player.menu('Resume a Checkpoint')
  await expect.poll(player.score).toBeGreaterThan(0)
  await stop(player)

  await player.button('Wall').click()
  await player.drag([5, 5])
  await player.chooseNext(player.path('run.checkpoint'))
  await player.menu('Resume a Checkpoint')
  expect(await player.page.getByRole('alert').innerText()).toMatch(/checkpoint.*another/)
})

test('bad settings are refused by name', async () => {
  const player = await play({ rows: fieldOf(10, 10) })
  await player.button('Advanced').click()
  await player.list('Solver').selectOption('Annealing')
  await player.type('Threads', '0')
  await player.sees('Threads must be at least 1')
  await player.type('Tmax', '1')
  await player.type('Tmin', '2')
  await player.button('Optimize').click()
  await player.sees('Tmin (2) must not be above Tmax (1).')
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
  expect(await player.score()).toBe(Number(greedy))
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

test('a power budget sets the count, and a mixed quota is placed in one run', async () => {
  const player = await play({ rows: fieldOf(40, 30) })
  await player.type('Power budget, watts', '1,000')
  expect(await player.field('Count').inputValue()).toBe('2')
  await player.button('Add another kind').click()
  await player.optimize()
  await player.sees('950 W')
  await player.sees(/Proved best|Within/)
})

test('other families are planned while the rest stand, the player’s own too', async () => {
  const player = await play({ rows: ['S......', ...fieldOf(7, 6)] })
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
