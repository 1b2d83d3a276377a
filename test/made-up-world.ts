import { deflateRawSync } from 'node:zlib'

/** The smallest planet that the game offers. Its first tile lies at 43.01° north on longitude 0. */
export const smallPlanet = { coverage: 0.05, tileCount: 3787 }

/**
 * Puts the first map of a made-up save on a planet. A `tile` with a layer, such as `'12,0'`, makes
 * the world as 1.6 writes it, with the surface as layer 0 and the orbit as layer 1.
 */
export function onPlanet(save, world = {}) {
  const { coverage, tileCount, tile = 0, celsius = 13, ticks = 0 } = { ...smallPlanet, ...world }
  const { storyteller = '<difficulty>Medium</difficulty>' } = world
  const values = new Uint16Array(tileCount).fill(3000)
  values[parseInt(tile)] = Math.round(10 * (celsius + 300))
  const base64 = deflateRawSync(Buffer.from(values.buffer)).toString('base64')
  const temperatures = `<tileTemperatureDeflate>\n${base64}\n</tileTemperatureDeflate>`
  const layers = ['Surface', 'Orbit'].map(
    (def, id) => `<li><def>${def}</def><layerId>${id}</layerId>${temperatures}</li>`,
  )
  const hasLayers = String(tile).includes(',')
  return save.replace(
    /<world>.*<\/world>/s,
    `<tickManager><ticksGame>${ticks}</ticksGame><gameStartAbsTick>15000</gameStartAbsTick></tickManager>
<storyteller>${storyteller}</storyteller>
<world>
<info><planetCoverage>${coverage}</planetCoverage></info>
<grid>${hasLayers ? `<layers><values>${layers.join('')}</values></layers>` : temperatures}</grid>
<worldObjects><worldObjects><li><ID>${world.id ?? 1}</ID><tile>${tile}</tile></li></worldObjects></worldObjects>
</world>`,
  )
}
