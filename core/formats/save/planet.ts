// A save stores no latitudes, but the planet's grid depends only on its coverage. This builds the
// grid in the game's own order, since a tile's id is its position in that order.

/** In degrees, north and east positive. */
export interface Coordinates {
  readonly latitude: number
  readonly longitude: number
}

export interface Planet {
  readonly tileCount: number
  coordinatesOf(tile: number): Coordinates
}

type Vector = readonly [x: number, y: number, z: number]

/** Triangles on a sphere of radius 1, in flat lists of three numbers each. */
interface Mesh {
  readonly corners: Float64Array
  readonly faces: Int32Array
}

/** The faces that meet at each corner, in their own order. */
interface Fans {
  readonly sizes: Uint8Array
  /** `LARGEST_FAN` for each corner. */
  readonly faces: Int32Array
}

const DEGREE = Math.PI / 180
const SUBDIVISIONS = 10
const LARGEST_FAN = 6
/** In degrees beyond the view: the game keeps these faces of the icosahedron, and these tiles. */
const FACE_MARGIN = 18
const TILE_MARGIN = 0.00001

/** A planet that is all there has no more. */
export const MOST_WORLD_TILES = 10 * 3 ** SUBDIVISIONS + 2

const GOLDEN = (1 + Math.sqrt(5)) / 2
// prettier-ignore
const icosahedronCorners: readonly Vector[] = [
  [-1, GOLDEN, 0], [1, GOLDEN, 0], [-1, -GOLDEN, 0], [1, -GOLDEN, 0],
  [0, -1, GOLDEN], [0, 1, GOLDEN], [0, -1, -GOLDEN], [0, 1, -GOLDEN],
  [GOLDEN, 0, -1], [GOLDEN, 0, 1], [-GOLDEN, 0, -1], [-GOLDEN, 0, 1],
]
// prettier-ignore
const icosahedronFaces = [
  [0, 11, 5], [0, 5, 1], [0, 1, 7], [0, 7, 10], [0, 10, 11],
  [1, 5, 9], [5, 11, 4], [11, 10, 2], [10, 7, 6], [7, 1, 8],
  [3, 9, 4], [3, 4, 2], [3, 2, 6], [3, 6, 8], [3, 8, 9],
  [4, 9, 5], [2, 4, 11], [6, 2, 10], [8, 6, 7], [9, 8, 1],
]

/** `coverage` is the share of the globe that the player chose, from 0 to 1. */
export function planetOf(coverage: number): Planet {
  const viewAngle = 180 * coverage
  const tilt = (viewAngle <= 45 ? 45 : Math.max(90 - viewAngle, 0)) * DEGREE
  const [viewY, viewZ] = [Math.sin(tilt), -Math.cos(tilt)]
  const within = (degrees: number): ((point: Vector) => boolean) => {
    const leastCosine = degrees < 180 ? Math.cos(degrees * DEGREE) : -Infinity
    return ([x, y, z]) => y * viewY + z * viewZ >= leastCosine * Math.sqrt(x * x + y * y + z * z)
  }

  let mesh = icosahedron(within(viewAngle + FACE_MARGIN))
  for (let level = 0; level < SUBDIVISIONS; level++) mesh = subdivided(mesh)

  const fans = fansOf(mesh)
  const centroids = centroidsOf(mesh)
  const isInView = within(viewAngle + TILE_MARGIN)
  const cornersOfTiles = Int32Array.from(fans.sizes.keys()).filter(
    (corner) => fans.sizes[corner] >= 5 && isInView(middleOfFan(fans, centroids, corner)),
  )
  return {
    tileCount: cornersOfTiles.length,
    coordinatesOf(tile) {
      const [x, y, z] = middleOfFan(fans, centroids, cornersOfTiles[tile])
      return { latitude: Math.asin(y) / DEGREE, longitude: Math.atan2(x, -z) / DEGREE }
    },
  }
}

/** Only the faces that have a corner in view. A corner that is left unused never makes a tile. */
function icosahedron(isInView: (point: Vector) => boolean): Mesh {
  const faces = icosahedronFaces.filter((face) =>
    face.some((corner) => isInView(icosahedronCorners[corner])),
  )
  return {
    corners: Float64Array.from(icosahedronCorners.flat(), (value) => value / Math.hypot(1, GOLDEN)),
    faces: Int32Array.from(faces.flat()),
  }
}

/** Each face's centroid becomes a corner, and each side that two faces share gives two new faces. */
function subdivided(mesh: Mesh): Mesh {
  const cornerCount = mesh.corners.length / 3
  const fans = fansOf(mesh)
  const faces = new Int32Array(3 * mesh.faces.length)
  let length = 0
  for (let corner = 0; corner < cornerCount; corner++) {
    const start = LARGEST_FAN * corner
    const end = start + fans.sizes[corner]
    for (let slot = start; slot < end; slot++) {
      const face = fans.faces[slot]
      const next = cornerAfter(mesh, face, corner)
      for (let otherSlot = start; otherSlot < end; otherSlot++) {
        const other = fans.faces[otherSlot]
        // All faces turn the same way, so the neighbour runs along the shared side backwards.
        if (cornerAfter(mesh, other, next) !== corner) continue
        faces[length++] = corner
        faces[length++] = cornerCount + other
        faces[length++] = cornerCount + face
        break
      }
    }
  }
  const corners = new Float64Array(mesh.corners.length + mesh.faces.length)
  corners.set(mesh.corners)
  corners.set(centroidsOf(mesh), mesh.corners.length)
  return { corners, faces: faces.subarray(0, length) }
}

/** -1 if the face does not have that corner. */
function cornerAfter({ faces }: Mesh, face: number, corner: number): number {
  if (faces[3 * face] === corner) return faces[3 * face + 1]
  if (faces[3 * face + 1] === corner) return faces[3 * face + 2]
  return faces[3 * face + 2] === corner ? faces[3 * face] : -1
}

function fansOf({ corners, faces }: Mesh): Fans {
  const sizes = new Uint8Array(corners.length / 3)
  const fanFaces = new Int32Array(LARGEST_FAN * sizes.length)
  for (let index = 0; index < faces.length; index++) {
    const corner = faces[index]
    fanFaces[LARGEST_FAN * corner + sizes[corner]++] = Math.floor(index / 3)
  }
  return { sizes, faces: fanFaces }
}

/** Pushed out to the sphere. */
function centroidsOf({ corners, faces }: Mesh): Float64Array {
  const centroids = new Float64Array(faces.length)
  for (let index = 0; index < faces.length; index += 3) {
    const a = 3 * faces[index]
    const b = 3 * faces[index + 1]
    const c = 3 * faces[index + 2]
    const x = corners[a] + corners[b] + corners[c]
    const y = corners[a + 1] + corners[b + 1] + corners[c + 1]
    const z = corners[a + 2] + corners[b + 2] + corners[c + 2]
    const length = Math.sqrt(x * x + y * y + z * z)
    centroids[index] = x / length
    centroids[index + 1] = y / length
    centroids[index + 2] = z / length
  }
  return centroids
}

function middleOfFan({ sizes, faces }: Fans, centroids: Float64Array, corner: number): Vector {
  const size = sizes[corner]
  let [x, y, z] = [0, 0, 0]
  for (let slot = LARGEST_FAN * corner; slot < LARGEST_FAN * corner + size; slot++) {
    x += centroids[3 * faces[slot]]
    y += centroids[3 * faces[slot] + 1]
    z += centroids[3 * faces[slot] + 2]
  }
  return [x / size, y / size, z / size]
}
