import type { Terrain } from '../../model/ground'
import { labelOf, namesIn } from './def-names'

const colours = namesIn(`
  Auburn Black Blue BlueIce BluePastel BlueSky BlueSubtle BrownDark BrownDirt BrownFaded BrownLight
  BrownSubtle BrownWood Burgundy Cream DarkMauve Dusk Granite Grape GrayLight Green GreenFaded
  GreenForest GreenMarsh GreenMuddy GreenPastel GreenPine GreenSwamp GreyDark Indigo IndigoLight
  LimePale Limestone Magenta MagentaSubtle Marble Marine Moss MossBright Mustard Olive OliveDark
  Orange OrangePastel Pink Plum Purple PurpleDeep PurpleMuted PurpleSubtle Red RedPastel RedSubtle
  Sage Sandstone Scarlet Slate Teal UmberBurnt Viridian ViridianSubtle White YellowPastel`)

const stones = namesIn('Granite Limestone Marble Sandstone Slate Vacstone')

const combined = (starts: readonly string[], ends: readonly string[]): string[] =>
  starts.flatMap((start) => ends.map((end) => start + end))

const floors = [
  ...combined(['Carpet', 'CarpetFine', 'Carpet_Morbid', 'Carpet_Transhumanist'], colours),
  ...combined(namesIn('Tile FineTile Flagstone Tile_Morbid Tile_Spikecore Tile_Totemic'), stones),
  ...namesIn(`
    AncientConcrete AncientTile AncientWoodPlankFloor BioferritePlate Boards_Totemic BrokenAsphalt
    BurnedBioferritePlate BurnedCarpet BurnedStrawMatting BurnedWoodPlankFloor CarpetDark
    Carpet_MindbendA Carpet_MindbendB Carpet_MindbendC Carpet_MindbendD Carpet_MindbendE Concrete
    Flesh GoldTile GraySurface MechanoidPlatform MetalTile OrbitalPlatform PavedTile
    Plates_Spikecore SilverTile SterileTile StrawMatting Substructure Tile_Transhumanist Voidmetal
    WoodPlankFloor`),
]

const waters = namesIn(`
  HotSpring Marsh MarshFlood ShallowFloodwater SpringFlood ToxicFlood ToxicWaterDeep
  ToxicWaterMovingChestDeep ToxicWaterMovingShallow ToxicWaterOceanDeep ToxicWaterOceanShallow
  ToxicWaterShallow WaterDeep WaterMovingChestDeep WaterMovingShallow WaterOceanDeep
  WaterOceanShallow WaterShallow`)

const finishes = ['_Rough', '_RoughHewn', '_Smooth']

const groups: [Terrain['look'], fertility: number, buildable: boolean, string[]][] = [
  ['soil', 1.4, true, ['SoilRich', 'Riverbank']],
  ['soil', 1, true, ['Soil', 'GlowforestSoil', 'GrasslandSoil', 'MarshyTerrain', 'MossyTerrain']],
  ['soil', 0.7, true, ['Gravel', 'FungalGravel']],
  ['sand', 0.1, true, ['Sand']],
  ['sand', 0, true, ['SoftSand', 'DryLakeBed', 'PackedDirt']],
  ['stone', 0, true, combined(stones, finishes)],
  ['stone', 0, true, ['CooledLava', 'VolcanicRock', 'VolcanicRock_Smooth']],
  ['stone', 0, false, ['LavaDeep', 'LavaShallow', 'Space', 'Underwall']],
  ['ice', 0, true, ['Ice', ...combined(['SolidIce'], finishes)]],
  ['ice', 0, false, ['ThinIce']],
  ['mud', 0, true, ['InsectSludge']],
  ['mud', 0, false, ['Mud']],
  ['water', 0, false, waters],
  ['bridge', 0, true, ['Bridge', 'HeavyBridge']],
  ['floor', 0.05, true, ['AncientMegastructure']],
  ['floor', 0, true, floors],
]

/** Every terrain of RimWorld 1.6 and its expansions. */
export const gameTerrains: readonly Terrain[] = groups.flatMap(
  ([look, fertility, buildable, ids]) =>
    ids.map((id) => ({ id, label: labelOf(id), look, fertility, buildable })),
)
