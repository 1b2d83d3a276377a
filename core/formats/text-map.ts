import { plural } from '../base/format'
import { pointsIn } from '../base/geometry'
import { InputError } from '../base/input-error'
import { checkBuildingCount, checkMapSize } from '../base/limits'
import { defaultBuilding } from '../game/buildings'
import { buildingOf } from '../game/game-data'
import { compacted, indexOf, pointOf, tileAt } from '../model/farm-map'
import { footprintOf, type Placement } from '../model/placement'
import type { Problem } from '../model/problem'
import { newProject, type Project } from '../model/project'
import { openGround, riceField, type Tile } from '../model/tile'
import { traitsOf, type Traits } from '../model/traits'
import { stemOf } from './file-name'
import { titleAndRows, type Line } from './map-lines'
import { inFile, quoted, positionInText } from './refusals'

const signs: readonly { sign: string; tile: Tile; built?: boolean }[] = [
  { sign: '.', tile: riceField },
  { sign: '_', tile: openGround },
  { sign: '#', tile: { ...openGround, obstacle: 'Rock' } },
  { sign: '!', tile: { ...riceField, protected: true } },
  { sign: 'T', tile: { ...riceField, target: true } },
  { sign: '*', tile: { ...riceField, protected: true, target: true } },
  { sign: 'S', tile: riceField, built: true },
  { sign: '$', tile: { ...riceField, target: true }, built: true },
]

const signEntries = new Map(
  signs.flatMap(({ sign }, entry) => [sign, sign.toLowerCase()].map((one) => [one, entry])),
)

export function parseTextMap(text: string, fileName: string): Project {
  const { title, rows } = titleAndRows(text, fileName)
  if (rows.length === 0) throw new InputError(`${fileName}: the map is empty.`)
  checkRows(text, rows, fileName)
  const size = { width: rows[0].text.length, height: rows.length }
  inFile(fileName, () => checkMapSize(size.width, size.height))

  const allSigns = rows.map((row) => row.text).join('')
  const tiles = Uint16Array.from(allSigns, (sign) => signEntries.get(sign) ?? 0)
  const built = tiles.reduce((count, entry) => count + (signs[entry].built ? 1 : 0), 0)
  inFile(fileName, () => checkBuildingCount(built))
  const placements: Placement[] = []
  tiles.forEach((entry, index) => {
    if (!signs[entry].built) return
    placements.push({ building: defaultBuilding, ...pointOf(size, index), pinned: true })
  })
  const map = compacted({ ...size, legend: signs.map(({ tile }) => tile), tiles })
  return newProject(title ?? stemOf(fileName), map, placements)
}

function checkRows(text: string, rows: readonly Line[], fileName: string): void {
  const width = rows[0].text.length
  for (const row of rows) {
    const stranger = /[^._#!Tt*Ss$]/u.exec(row.text)
    if (stranger) {
      const { line, column } = positionInText(text, row.offset + stranger.index)
      const known = signs.map(({ sign }) => sign).join(' ')
      throw new InputError(
        `${fileName}, line ${line}, column ${column}: ${quoted(stranger[0])} is not a tile. Use one of ${known}`,
      )
    }
    if (row.text.length !== width) {
      const { line } = positionInText(text, row.offset)
      throw new InputError(
        `${fileName}, line ${line}: ${plural(row.text.length, 'tile')}, but the rows above have ${width}.`,
      )
    }
  }
}

/** The format knows only sprinklers. Any other building is written as a blocked tile. */
export function writeTextMap(problem: Omit<Problem, 'goal'>): string {
  const { map, gameData } = problem
  const legendSigns = map.legend.map((tile) => signOf(traitsOf(problem, tile)))
  const cells = Array.from(map.tiles, (entry) => legendSigns[entry])
  for (const placement of problem.placements) {
    const isSprinkler = buildingOf(gameData, placement.building).family === 'sprinkler'
    for (const tile of pointsIn(footprintOf(gameData, placement))) {
      const sprinkler = tileAt(map, tile).target ? '$' : 'S'
      cells[indexOf(map, tile)] = isSprinkler ? sprinkler : '#'
    }
  }
  const row = (y: number): string => cells.slice(y * map.width, (y + 1) * map.width).join('')
  return Array.from({ length: map.height }, (_, y) => `${row(y)}\n`).join('')
}

function signOf({ crop, buildable, target }: Traits): string {
  if (!crop) return buildable ? '_' : '#'
  if (target) return buildable ? 'T' : '*'
  return buildable ? '.' : '!'
}
