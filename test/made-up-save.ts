import { deflateRawSync } from 'node:zlib'

// Writes saves the way the game does. Everything is in the game's coordinates, with z running north.

/** Written apart from the importer's, so that each checks the other. */
export function gameHash(name) {
  let hash = 23n
  for (const unit of name.split(''))
    hash = BigInt.asIntN(32, hash * 31n + BigInt(unit.charCodeAt(0)))
  return Number(BigInt.asUintN(16, hash % 65535n))
}

const escaped = (text) => String(text).replaceAll('&', '&amp;').replaceAll('<', '&lt;')
const field = (tag, value) => (value === undefined ? '' : `<${tag}>${escaped(value)}</${tag}>\n`)
const list = (tag, items) =>
  `<${tag}>\n${items.map((item) => field('li', item)).join('')}</${tag}>\n`

/** The cells of a rectangle, from its south-west corner. */
export const cellsOf = (x, z, width, height) =>
  Array.from({ length: width * height }, (_, at) => [x + (at % width), z + Math.floor(at / width)])

function gridXml(tag, bytes, deflated) {
  const base64 = (deflated ? deflateRawSync(bytes) : bytes).toString('base64')
  return field(deflated ? `${tag}Deflate` : tag, `\n${base64.replace(/.{100}/g, '$&\n')}\n`)
}

function thingXml({ def, x, z, className = 'Building', rot, plant, inner = '', fields = {} }) {
  const all = { def, pos: `(${x}, 0, ${z})`, rot, plantDefToGrow: plant, ...fields }
  const xml = Object.entries(all).map(([tag, value]) => field(tag, value))
  return `<thing Class="${className}">\n${xml.join('')}${inner}</thing>\n`
}

function zoneXml({ label = 'Field', plant, cells, className = 'Zone_Growing', allowSow }) {
  const cellList = list(
    'cells',
    cells.map(([x, z]) => `(${x}, 0, ${z})`),
  )
  return `<li Class="${className}">\n${field('label', label)}${cellList}${field('plantDefToGrow', plant)}${field('allowSow', allowSow)}</li>\n`
}

/** Each grid is a function of x and z that gives a defName, a hash or nothing; `fog` and `pollution` a boolean. */
function mapXml(map, index) {
  const { width = 12, height = 8, deflated = true, things = [], zones = [] } = map
  // A small map is all edge, where only a pocket map takes buildings.
  const { pocket = Math.min(width, height) <= 20 } = map
  const cells = cellsOf(0, 0, width, height)
  const grid = (tag, valueAt) => {
    if (!valueAt) return ''
    const hashes = new Map()
    const values = cells.map(([x, z]) => {
      const value = valueAt(x, z) || 0
      if (!hashes.has(value)) hashes.set(value, typeof value === 'string' ? gameHash(value) : value)
      return hashes.get(value)
    })
    return gridXml(tag, Buffer.from(Uint16Array.from(values).buffer), deflated)
  }
  const bits = (tag, holds) => {
    const bytes = Buffer.alloc(Math.ceil(cells.length / 8))
    cells.forEach(([x, z], at) => (bytes[at >> 3] |= holds?.(x, z) ? 1 << (at % 8) : 0))
    return gridXml(tag, bytes, deflated)
  }
  return `<li>
<mapInfo>${field('size', `(${width}, 1, ${height})`)}${field('parent', `WorldObject_${index + 1}`)}${field('isPocketMap', pocket ? 'True' : undefined)}</mapInfo>
<fogGrid>${bits('fogGrid', map.fog)}</fogGrid>
<pollutionGrid><grid>${bits('arr', map.pollution)}</grid></pollutionGrid>
<roofGrid>${grid('roofs', map.roof)}</roofGrid>
<terrainGrid>${grid('topGrid', map.terrain ?? (() => 'Soil'))}${grid('underGrid', map.under)}${grid('foundationGrid', map.foundation)}${grid('tempGrid', map.temporary)}</terrainGrid>
<zoneManager><allZones>${zones.map(zoneXml).join('')}</allZones></zoneManager>
${grid('compressedThingMap', map.rock)}
<things>${things.map(thingXml).join('')}</things>
</li>\n`
}

/** The text of a save. A map may have a `name`, which the player gave its settlement. */
export function madeUpSave({
  maps = [{}],
  version = '1.6.4633 rev1261',
  currentMap,
  mods,
  modIds,
} = {}) {
  const modNames = mods ?? ['Core', 'Project RimFactory']
  const settlements = maps.map(({ name }, index) =>
    name
      ? `<li>${field('ID', index + 1)}${field('nameInt', name)}${field('namedByPlayer', 'True')}</li>`
      : '',
  )
  return `\ufeff<?xml version="1.0" encoding="utf-8"?>
<savegame>
<meta>
${field('gameVersion', version)}
${list('modIds', modIds ?? modNames.map((_, at) => `mod.${at}`))}
${list(
  'modSteamIds',
  modNames.map(() => 0),
)}
${list('modNames', modNames)}
</meta>
<game>
${field('currentMapIndex', currentMap)}
<world><worldObjects><worldObjects>${settlements.join('')}</worldObjects></worldObjects></world>
<maps>${maps.map(mapXml).join('')}</maps>
</game>
</savegame>`
}

const inside = (x, z, left, bottom, width, height) =>
  x >= left && x < left + width && z >= bottom && z < bottom + height

/** A map with some of everything: 70 × 50, with 3 zones of 740 tiles in all and two basins. */
export const riverColony = {
  name: 'Riverbend',
  width: 70,
  height: 50,
  terrain(x, z) {
    if (x >= 60 && x < 64) return 'WaterMovingShallow'
    if (inside(x, z, 40, 4, 10, 8)) return 'WoodPlankFloor'
    if (inside(x, z, 34, 24, 6, 6)) return 'ModTilledSoil'
    return inside(x, z, 6, 6, 14, 12) ? 'SoilRich' : 'Soil'
  },
  foundation: (x, z) => inside(x, z, 60, 20, 4, 2) && 'Bridge',
  rock: (x, z) => z - x > 36 && 'Granite',
  fog: (x, z) => z - x > 41,
  roof: (x, z) => inside(x, z, 40, 4, 10, 8) && 'RoofConstructed',
  zones: [
    { label: 'Rice paddy', plant: 'Plant_Rice', cells: cellsOf(4, 4, 20, 16) },
    { label: 'Corn', plant: 'Plant_Corn', cells: cellsOf(30, 22, 20, 15) },
    { label: 'Coffee', plant: 'Plant_Coffee', cells: cellsOf(12, 26, 12, 10) },
  ],
  things: [
    ...cellsOf(40, 4, 10, 8)
      .filter(([x, z]) => !inside(x, z, 41, 5, 8, 6))
      .map(([x, z]) => ({ def: 'Wall', x, z })),
    { def: 'HydroponicsBasin', x: 43, z: 7, plant: 'Plant_Strawberry' },
    { def: 'HydroponicsBasin', x: 46, z: 7, plant: 'Plant_Strawberry' },
    { def: 'SunLamp', x: 45, z: 8 },
    { def: 'PRF_Sprinkler_I', x: 26, z: 12 },
    { def: 'ModWindmill', x: 54, z: 30 },
  ],
}

/** A zstd frame that stores its parts: bytes as they are, or `[byte, count]` as a repeat. */
export function zstdFrame(parts, windowLog = 17) {
  const blocks = parts.map((part, at) => {
    const isRepeat = Array.isArray(part)
    const header = Buffer.alloc(3)
    const size = isRepeat ? part[1] : part.length
    header.writeUIntLE(size * 8 + (isRepeat ? 2 : 0) + (at === parts.length - 1 ? 1 : 0), 0, 3)
    return Buffer.concat([header, isRepeat ? Buffer.of(part[0]) : part])
  })
  return Buffer.concat([Buffer.of(0x28, 0xb5, 0x2f, 0xfd, 0, (windowLog - 10) << 3), ...blocks])
}
