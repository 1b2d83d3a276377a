/** The bytes of a save as it is stored, to be read in any order and more than once. */
export interface SaveSource {
  readonly name: string
  readonly size: number
  /** Fewer bytes than asked for at the end. */
  read(position: number, length: number): Promise<Uint8Array>
}

/** Some of a save's XML, and the share of the file that was read to get it. */
export interface XmlPiece {
  readonly bytes: Uint8Array
  readonly fraction: number
}

export const PIECE_BYTES = 2 ** 16

export async function* storedPieces(source: SaveSource): AsyncGenerator<XmlPiece> {
  for (let position = 0; position < source.size; position += PIECE_BYTES) {
    const bytes = await source.read(position, PIECE_BYTES)
    yield { bytes, fraction: Math.min((position + PIECE_BYTES) / source.size, 1) }
  }
}
