import { InputError } from './input-error'

const MEBIBYTE = 1024 * 1024

export const limits = {
  mapSide: 1000,
  /** Tiles are stored as 16-bit entries of the legend. */
  legendEntries: 65_535,
  buildings: 5000,
  buildingSide: 50,
  radius: 56,
  /** Keeps the classic waterings of a full design inside 32 bits. */
  rounds: 100_000,
  documentBytes: 64 * MEBIBYTE,
  saveBytes: 1024 * MEBIBYTE,
  saveDepth: 256,
  /** Of an installed game: its mods, all of their XML, and one file of it. */
  mods: 2000,
  gameBytes: 1024 * MEBIBYTE,
  modFileBytes: 64 * MEBIBYTE,
  pictureSide: 16_384,
  picturePixels: 100_000_000,
} as const

export function checkMapSize(width: number, height: number): void {
  if (![width, height].every((side) => Number.isInteger(side) && side >= 1)) {
    throw new InputError(`A map needs at least one whole tile each way, not ${width} × ${height}.`)
  }
  if (Math.max(width, height) > limits.mapSide) {
    throw new InputError(
      `The map is ${width} × ${height}, but the limit is ${limits.mapSide} × ${limits.mapSide}.`,
    )
  }
}

export function checkBuildingCount(count: number): void {
  if (count > limits.buildings) {
    throw new InputError(`That makes ${count} buildings, but the limit is ${limits.buildings}.`)
  }
}
