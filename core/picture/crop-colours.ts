import { hcl, lab, type LabColor } from 'd3-color'
import type { Crop } from '../game/defs'

/** What players sow most looks like its harvest, and the same on every map. */
const OWN_COLOURS: Partial<Record<string, string>> = {
  Plant_Rice: '#8fbf6a',
  Plant_Potato: '#b98f5c',
  Plant_Corn: '#e6cf45',
  Plant_Strawberry: '#e07a72',
  Plant_Haygrass: '#ccd98a',
  Plant_Cotton: '#f4f4ee',
  Plant_Devilstrand: '#b0435f',
  Plant_Healroot: '#55b8a0',
  Plant_Psychoid: '#a08cd4',
  Plant_Smokeleaf: '#4f9a48',
  Plant_Hops: '#a3d13f',
  Plant_Tinctoria: '#d98fc4',
  Plant_Nutrifungus: '#b5a6b8',
}

/** Hues in degrees. Blues are left to water and the heatmaps, and greys to the ground. */
function candidates(lightnesses: readonly number[], fromHue: number, toHue: number): LabColor[] {
  const hues = Array.from({ length: (toHue - fromHue) / 10 + 1 }, (_, step) => fromHue + 10 * step)
  return lightnesses
    .flatMap((light) =>
      [30, 45, 60, 75].flatMap((chroma) => hues.map((hue) => hcl(hue, chroma, light))),
    )
    .filter((colour) => colour.displayable())
    .map((colour) => lab(colour))
}

const distance = (one: LabColor, other: LabColor): number =>
  Math.hypot(one.l - other.l, one.a - other.a, one.b - other.b)

/**
 * Each other crop in turn takes the colour that is farthest from all those taken, so a mod's crops
 * leave the game's as they are. Trees are dark greens and browns.
 */
function coloursOf(crops: readonly Crop[]): Map<string, string> {
  const taken = Object.values(OWN_COLOURS).map((colour) => lab(colour ?? ''))
  const [dark, light] = [
    [...candidates([24, 35], 40, 200), ...candidates([45, 55, 65], 110, 200)],
    candidates([48, 60, 72, 84], -60, 190),
  ].map((colours) =>
    colours.map((colour) => ({
      colour,
      room: Math.min(...taken.map((other) => distance(colour, other))),
    })),
  )
  const colours = new Map<string, string>()
  for (const { id, blockAdjacentSow } of crops) {
    const own = OWN_COLOURS[id]
    if (typeof own === 'string') {
      colours.set(id, own)
      continue
    }
    const choices = blockAdjacentSow ? dark : light
    const { colour } = choices.reduce((best, next) => (next.room > best.room ? next : best))
    for (const one of [...dark, ...light])
      one.room = Math.min(one.room, distance(one.colour, colour))
    colours.set(id, colour.formatHex())
  }
  return colours
}

let latest: { crops: readonly Crop[]; colours: Map<string, string> } | undefined

export function cropColour(crops: readonly Crop[], { id }: Pick<Crop, 'id'>): string {
  // An edit may make a new table of the same crops.
  const isSame = (other: readonly Crop[]): boolean =>
    other === crops ||
    (other.length === crops.length && other.every((one, at) => one === crops[at]))
  const colours = latest && isSame(latest.crops) ? latest.colours : coloursOf(crops)
  latest = { crops, colours }
  return colours.get(id) ?? '#808080'
}
