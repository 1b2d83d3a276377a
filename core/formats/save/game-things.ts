import { namesIn } from './def-names'

export const rocks = namesIn(`
  CollapsedRocks Granite Limestone Marble MineableComponentsIndustrial MineableGold MineableJade
  MineableObsidian MineablePlasteel MineableSilver MineableSteel MineableUranium RaisedRocks
  Sandstone Slate SolidIce Vacstone`)

/** They share the rock's grid, but can be built over. */
export const chunks = namesIn(`
  ChunkGranite ChunkLimestone ChunkMarble ChunkSandstone ChunkSlagSteel ChunkSlate ChunkVacstone`)

/** Doors are here too, since they stop light. */
export const walls = namesIn(`
  AncientBlastDoor AncientFortifiedWall AnimalFlap Autodoor BurrowWall Cooler Door Fleshmass
  Fleshmass_Active GravshipHull GrayDoor GrayWall OrbitalAncientFortifiedWall OrnateDoor
  SecurityDoor SmoothedGranite SmoothedLimestone SmoothedMarble SmoothedSandstone SmoothedSlate
  SmoothedSolidIce SmoothedVacstone Vent VoidMonolithAttachmentBottomLeft
  VoidMonolithAttachmentBottomRight VoidmetalMassSmall VoidmetalWall Wall`)

/** Buildings that leave their tiles free, such as conduits and rugs. */
export const fittings = namesIn(`
  AncientEmergencyLight_Blue AncientEmergencyLight_Green AncientEmergencyLight_Red AncientPipe
  AnimalistSlab_Broad AnimalistSlab_Medium BroadshieldProjector BurningPowerCell HiddenConduit
  LifeSupportUnit MorbidSlab_Broad MorbidSlab_Medium OxygenPump PowerConduit RusticRug_Broad
  RusticRug_Medium SpikecoreFloorStar_Broad SpikecoreFloorStar_Medium SteamGeyser TorchWallLamp
  TotemicSlab_Broad TotemicSlab_Medium WallLamp WaterproofConduit`)
