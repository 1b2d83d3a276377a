import { expect, test } from 'vitest'
import { madeUpSave, riverColony } from '../../made-up-save'
import { onPlanet } from '../../made-up-world'
import { describeWithSamples, samplePath } from '../../samples'
import { field, folderWith } from './furrow'

const steady = madeUpSave({ maps: [riverColony] })
const folder = folderWith({
  'farm.txt': field(48, 48),
  'steady.rws': steady,
  'placed.rws': onPlanet(steady),
})

test('a text map is scored under the climate that it is given', async () => {
  const { score } = await folder.json('score farm.txt --latitude -35 --temperature 13')
  expect(score / 1765.22).toBeCloseTo(1, 3)
})

test.for([
  ['--latitude 45', '--temperature 7', /temperature is taken as 7 °C/],
  ['--temperature 7', '--latitude 45', /latitude is taken as 45° north/],
])('%s alone takes the usual %s, and says so', async ([given, usual, note]) => {
  const alone = await folder.run(`score farm.txt --json ${given}`)
  expect(alone.stderr).toMatch(note)
  expect(JSON.parse(alone.stdout)).toEqual(await folder.json(`score farm.txt ${given} ${usual}`))
})

test('a latitude of 200 is bad input', async () => {
  expect(await folder.run('score farm.txt --latitude 200')).toMatchObject({
    code: 1,
    stderr: expect.stringMatching(/farm.txt: The latitude must be from -90 to 90 degrees, not 200/),
  })
})

test('a project takes its climate when it is updated, and a flag changes only its own part', async () => {
  const climateAfter = async (line) => (await folder.json(`import ${line}`)).climate
  expect(await climateAfter('steady.rws --out colony.furrow')).toBeNull()
  expect(await climateAfter('steady.rws --into colony.furrow --latitude 9')).toEqual({
    ...{ latitude: 9, longitude: null, temperature: 29 },
  })
  expect(await climateAfter('placed.rws --into colony.furrow --temperature 2')).toEqual({
    ...{ latitude: 43.01, longitude: 0, temperature: 2 },
  })
})

test('the year is told field by field, with a warning for a crop that cannot ripen', async () => {
  const cold = 'score farm.txt --latitude 65 --temperature -10'
  const { stdout } = await folder.run(cold)
  expect(stdout).toMatch(/Rice: ripe in [\d.]+ days, \d whole harvests? between frosts/)
  expect(stdout).toMatch(/Feeds 28\.\d colonists.* must be stored/s)
  expect((await folder.run(`${cold} --crop corn`)).stderr).toMatch(/cannot ripen between frosts/)
})

describeWithSamples('saves that need no lamp', () => {
  test.for(['nutrifungus', 'lit-cultivator', 'wall-lamp'])('%s gets none', async (name) => {
    const flags = '--building sun-lamp --objective indoors-fewest --threads 1 --json'
    const { code, stdout, stderr } = await folder.run(
      `optimize ${samplePath('faults', `${name}.rws`)} ${flags}`,
    )
    expect(code).toBe(0)
    expect(JSON.parse(stdout).placements.filter(({ pinned }) => !pinned)).toEqual([])
    expect(stderr).toMatch(/None is needed/)
  })
})
