import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { gunzipSync } from 'node:zlib'
import { packingOf } from '#core/formats/packing'
import { cellsOf, madeUpSave, riverColony } from '../made-up-save'
import { onPlanet } from '../made-up-world'
import { errand, rounded, table } from './measuring'

/** Most of a real save is wild plants. */
function overgrownSave() {
  const inner = '<health>85</health>\n<growth>0.6372</growth>\n<age>1203000</age>\n'.repeat(4)
  const things = cellsOf(0, 0, 250, 250).map(([x, z]) => ({
    def: 'Plant_Grass',
    className: 'Plant',
    x,
    z,
    inner,
  }))
  return madeUpSave({ maps: [{ ...riverColony, width: 250, height: 250, things }] })
}

function xmlIn(path) {
  const bytes = readFileSync(path)
  return String(packingOf(bytes) === 'gzip' ? gunzipSync(bytes) : bytes)
}

/** The same save with all that its game holds ten times over, maps included. */
function tenfold(xml) {
  const [start, end] = [xml.indexOf('<game>') + '<game>'.length, xml.lastIndexOf('</game>')]
  return xml.slice(0, start) + xml.slice(start, end).repeat(10) + xml.slice(end)
}

/** What finding a colony's latitude adds to the import of a small save. */
async function planets(path) {
  const bare = madeUpSave({ maps: [riverColony] })
  const importOf = (text) => {
    writeFileSync(path, text)
    return errand('importSave', path)
  }
  const without = await importOf(bare)
  console.log()
  const row = table('Planet', 'World tiles', 'Time added', 'Memory added')
  for (const [coverage, tileCount] of [
    [0.3, 119_904],
    [0.5, 295_732],
    [1, 590_492],
  ]) {
    const { seconds, megabytes } = await importOf(onPlanet(bare, { coverage, tileCount }))
    row(
      `${100 * coverage}%`,
      rounded(tileCount),
      `${rounded(seconds - without.seconds)} s`,
      `${rounded(megabytes - without.megabytes, 0)} MB`,
    )
  }
}

export async function importing({ save }) {
  const xml = save ? xmlIn(save) : overgrownSave()
  const folder = mkdtempSync(join(tmpdir(), 'furrow-bench-'))
  const path = join(folder, 'save.rws')
  const row = table('XML', 'Maps', 'Time', 'Ratio', 'Peak memory')
  let first
  try {
    for (const text of [xml, tenfold(xml)]) {
      writeFileSync(path, text)
      const { seconds, megabytes, maps } = await errand('importSave', path)
      first ??= seconds
      row(
        `${rounded(text.length / 1e6, 0)} MB`,
        maps,
        `${rounded(seconds)} s`,
        rounded(seconds / first, 1),
        `${rounded(megabytes, 0)} MB`,
      )
    }
    await planets(path)
  } finally {
    rmSync(folder, { recursive: true })
  }
}
