import type { Size } from '../../base/geometry'
import { namesIn } from './def-names'

/** Width by height when facing north. Plain walls and rock are not listed. */
const namesBySize: Record<string, string> = {
  '1x1': `
    ActivatorCountdown ActivatorProximity Altar_Small AncientATM AncientAirConditioner
    AncientAmmoStack AncientAntenna AncientArmchair AncientBarrel AncientBox_ComponentIndustrial
    AncientBox_ComponentSpacer AncientBox_SteelSlag AncientCardboardBox AncientChembarrel
    AncientChemfuelCanister AncientColdStorage AncientConcreteBarrier AncientCraneArmSmall
    AncientCrate AncientEnemyTerminal AncientFence AncientFilingCabinet AncientFuelNode
    AncientHydrant AncientKitchenSink AncientLamp AncientLamppost AncientLargeCrate AncientLockers
    AncientLongCrate AncientMechDetritus AncientMechDropBeacon AncientMetalCrate AncientMicrowave
    AncientMilitaryCrate AncientMilitaryGeneratorSmall AncientMiningCharge AncientOven AncientPipes
    AncientPlantPot AncientPostbox AncientRazorWire AncientRefrigerator AncientRustedEngineBlock
    AncientRustedMicrowave AncientSafe AncientSealedCrate AncientSealedCrate_Gravlite
    AncientSealedCrate_Shells AncientSecurityTerminal AncientSecurityTurret AncientShipBeacon
    AncientShoppingCart AncientShower AncientSmallCrate AncientSmallShelf AncientSpacerCrate
    AncientStove AncientTV AncientTerminal AncientTerminal_Worshipful AncientToilet
    AncientTransportPod AncientVendingMachine AncientWashingMachine AncientWheel AncientWoodenCrate
    AnimalBed AnimalSleepingBox AnimalSleepingSpot AnimusStone Armchair BabyDecoration
    BabySleepingSpot Barricade BookcaseSmall Brazier Building_KidOutfitStand Building_OutfitStand
    Burnbong ButcherSpot Campfire CaravanPackingSpot ChessTable ChristmasTree CocoonLocust
    CocoonMegascarab CocoonMegaspider CocoonSpelopede Column CraftingSpot Crib DarklightBrazier
    Darktorch DarktorchFungus DeepDrill DiningChair DirtCubeSculpture Drum DryadCocoon
    DryadHealingPod Effigy EggBox EggSac EndTable Fence FenceGate FermentingBarrel FirefoamPopper
    Fleshbulb FloodLight FloorEtching FloorEtchingRambling FrenzyInducer GameOfUrBoard
    GaumakerCocoon GibbetCage Gloomlight GlowPod GravFieldExtender GravcorePowerCell GrayBox
    GrayStatueDeadlifeDust GrayStatueTeleporter Harp Heater Hive HoopstoneRing Hopper HorseshoesPin
    HunterDroneTrap KneelPillow Lectern LightBall Loudspeaker MalfunctioningTransportPod
    MechDropBeacon MechPylon MechanoidDropPod MeditationSpot MoisturePump OrbitalTradeBeacon
    PartySpot PassiveCooler PenMarker PilotSubpersonaCore PlantPot PlantPot_Bonsai PollutionPump
    PowerSwitch ProximityDetector PsychicEmanator RitualSpot RubblePile SacrificialFlag
    SandCubeSculpture Sandbags SanguphageMeetingTorch ScrapCubeSculpture SculptureLarge
    SculptureSmall SculptureTerror SealedCrate ShardBeacon ShardInhibitor ShelfSmall
    ShieldGeneratorBullets ShieldGeneratorMortar ShipLandingBeacon Skullspike SleepAccelerator
    Snowman StandingLamp StandingLamp_Blue StandingLamp_Green StandingLamp_Red Statue
    StoneCubeSculpture Stool SunLamp Telescope Throne TorchLamp ToyBox TransportPod
    TrapIED_AntigrainWarhead TrapIED_Deadlife TrapIED_EMP TrapIED_Firefoam TrapIED_HighExplosive
    TrapIED_Incendiary TrapIED_Smoke TrapIED_ToxGas TrapSpike TubeTelevision
    Turret_AncientArmoredTurret Turret_AutoMiniTurret Turret_FoamTurret Turret_MiniTurret
    Turret_TacticalTurret UnstablePowerCell Urn VacBarrier VitalsMonitor VoidSculpture
    WaspDroneTrap PRF_4k_Battery PRF_AutoCrafter PRF_AutoCrafterSimple
    PRF_Conveyor_Connector_To_Floor PRF_Conveyor_Connector_To_UG PRF_Conveyor_Simple_I
    PRF_Conveyor_Simple_II PRF_Conveyor_Simple_III PRF_Conveyor_Splitter_I PRF_Conveyor_Splitter_UG
    PRF_Conveyor_Splitter_Wall PRF_Conveyor_UG_I PRF_Conveyor_Wall_I PRF_DroneCultivator_I
    PRF_DroneCultivator_II PRF_DroneCultivator_III PRF_DroneCultivator_II_sun PRF_FermentingBarrel
    PRF_FloorInput PRF_FloorLampArrow PRF_FloorLampX PRF_FloorOutput PRF_Floorspotlight
    PRF_FuelingMachine PRF_GodlyCrafter PRF_GreenFloorLampArrow PRF_GrowzonePuller_I
    PRF_IOPPusher_I PRF_IOPort_I PRF_IOPort_II PRF_IconBarbedWire PRF_IconClothes PRF_IconCold
    PRF_IconDanger PRF_IconExit PRF_IconFire PRF_IconGasmask PRF_IconGears PRF_IconGun
    PRF_IconHospital PRF_IconPower PRF_IconPrison PRF_IconResearch PRF_IconSkull PRF_IconToxic
    PRF_IndustrialLamp PRF_ItemSlide PRF_MiniDroneColumn PRF_MiniHelper PRF_OldTypeCultivator_I
    PRF_OldTypeCultivator_Sun PRF_OldTypeCultivator_Xl PRF_OverclockedAutoAssembler
    PRF_OverclockedAutoAssemblerII PRF_RecipeDatabase PRF_RedFloorLampArrow PRF_SALAutoCooker
    PRF_SALAutoMinerI PRF_SimplePuller_I PRF_SimplePuller_II PRF_SimplePuller_II_Side
    PRF_SimplePuller_II_Wall PRF_SmartHopper PRF_Sprinkler_I PRF_Sprinkler_II PRF_SunWallLight
    PRF_TheArtMachine PRF_TheArtMaster PRF_WallLight`,
  '1x2': `
    AncientBathtub AncientBed AncientCryptosleepCasket AncientCryptosleepPod AncientHermeticCrate
    AncientMegaCannonBarrel AncientOperatingTable AncientSingleBed AncientWarwalkerClaw Battery Bed
    Bedroll BioferriteHarvester CryptosleepCasket DeathrestAccelerator DeathrestCasket
    ElectricInhibitor GlucosoidPump Grave GrowthVat HemogenAmplifier Hemopump HospitalBed
    PodLauncher PsychofluidPump Sarcophagus Ship_CryptosleepCasket SlabBed SleepingSpot
    SmallThruster Table1x2c VanometricPowerCell`,
  '1x3': `
    AncientSystemRack NeuralSupercharger VoidMonolithAttachmentLeft VoidMonolithAttachmentRight`,
  '1x4': 'HydroponicsBasin',
  '2x1': `
    AncientBarrierLong AncientCraneArm AncientDestroyedConsole AncientExostriderLeg
    AncientIndustrialShelf AncientLargeRustedEngineBlock AncientMilitaryBarrier
    AncientPipelineSection AncientShelf AncientStorageCylinder AncientTunnelerClaw Blackboard
    Bookcase BurnoutMechlinkBooster Couch Drape Dresser Electroharvester FlatscreenTelevision
    GeneBank MarriageSpot OrnateDoor SchoolDesk SecurityDoor Shelf SleepSuppressor ToolCabinet
    PRF_16k_Battery PRF_SteelCrate_I PRF_WoodCrate_I`,
  '2x2': `
    AncientAutocannonTurret AncientBandNode AncientChembarrelPallet AncientCraneColumn
    AncientCratePallet AncientDoubleBed AncientExostriderHead AncientExplosivesCrate
    AncientGenerator AncientGiantWheel AncientMechGestatorTank AncientMortar
    AncientPallet_SteelSlag AncientSealedContainer AncientSealedContainer_GravshipUpgrade
    AncientSecurityCrate AncientSmallContainer AncientTankTrap AncientToxifierGenerator
    AncientTunnelerHusk AncientUplink AncientUraniumSlugTurret AncientWarwalkerFoot Autobong
    BandNode BedrollDouble ChemfuelPoweredGenerator ChemfuelTank CraterSmall DoubleBed
    DoubleSleepingSpot EndlessPit2x2c FleshSack FleshmassSpitter FuelOptimizer GeneExtractor
    GeneProcessor IncenseShrine InfiniteChemreactor KneelSheet LargeThruster MechBooster
    MechStabilizer MechbandDish MultiAnalyzer NatureShrine_Small NerveBundle Noctolith
    OrbitalScanner Pallet_Medicine Pallet_SurvivalMeals PokerTable Pyre RoyalBed SculptureGrand
    SerumCentrifuge ShipChunk ShipChunk_Mech Ship_ComputerCore Ship_SensorCluster SignalJammer
    SlabDoubleBed SteleLarge Table2x2c ToxifierGenerator Turret_AutoChargeBlaster
    Turret_AutoInferno Turret_AutoMortar Turret_Autocannon Turret_Mortar Turret_RocketswarmLauncher
    Turret_Sniper VoidmetalMassMedium WoodFiredGenerator PRF_64k_Battery PRF_DeepQuarry_mkI
    PRF_DeepQuarry_mkII PRF_GenericAnimalHarvester PRF_GenericAnimalHarvester_II PRF_MeatGrinder
    PRF_Milker PRF_MrTsArtMachine PRF_Recycler PRF_ResearchTerminal PRF_SelfCookerI PRF_SelfPrepper
    PRF_Shearer PRF_SteelCrate_II PRF_StoneWorks PRF_WoodCrate_II`,
  '2x3': 'AncientRustedCarFrame BilliardsTable CannibalPlatter Harpsichord MechCapsule',
  '2x4': `
    AncientChemtruck AncientForklift AncientIndustrialTruck AncientMediumContainer AncientRustedCar
    AncientRustedTruck AncientWarwalkerLeg Table2x4c`,
  '2x6': 'Ship_Beam',
  '3x1': `
    Altar_Medium AncientBasicRecharger AncientDestroyedConsoleLarge AncientDisplayBank
    AncientLockerBank AncientTableBrewery AncientTableButcher AncientTableDrugLab
    AncientTableMachining AncientTableSmithingElectric AncientTableSmithingFueled
    AncientTableStoveElectric AncientTableStoveFueled AncientTableTailorElectric
    AncientTableTailorHand BasicRecharger BioferriteShaper Brewery DrugLab ElectricSmelter
    ElectricSmithy ElectricStove ElectricTailoringBench FueledSmithy FueledStove HandTailoringBench
    MegascreenTelevision Pew StylingStation TableButcher TableMachining TableSculpting
    TableStonecutter VoidMonolithAttachmentTop PRF_MineShaft TableRoboticMachining`,
  '3x2': `
    Altar_Large AncientCommsConsole AncientDropshipEngine AncientExostriderCannon
    AncientExostriderRemains AncientJetEngine AncientMechGestator AncientPodCar
    AncientSimpleResearchBench AncientStandardRecharger BioferriteGenerator BiofuelRefinery
    BiosculpterPod CommsConsole ElectricCrematorium EndlessPit3x2c GeneAssembler GrandThrone
    MechGestator PilotConsole Reliquary SimpleResearchBench StandardRecharger SubcoreEncoder
    SubcoreRipscanner SubcoreSoftscanner WastepackAtomizer`,
  '3x3': `
    Altar_Grand AncientDrillPlatform AncientGravEngine AncientHatch AncientHatchExit
    AncientMegaCannonTripod AtmosphericHeater CaveExit CerebrexStabilizer CraterMedium Defoliator
    EndlessPit3x3c FleshmassHeart GravEngine GravshipShieldGenerator GroundPenetratingScanner
    HoldingPlatform HoldingSpot Ideogram LargeChemfuelTank LongRangeMineralScanner MechAssembler
    MechRelay MechRelay_Crashed NatureShrine_Large Piano PitBurrow PitGateExit PsychicRitualSpot
    SteleGrand SurveyScanner Table3x3c TwistedArchotechSupport_Vertical VoidMonolith
    VoidmetalMassLarge WarpedObelisk_Abductor WarpedObelisk_Duplicator WarpedObelisk_Labyrinth
    WarpedObelisk_Mutator PRF_BillTypeMiner_I PRF_ColdStorageUnit_I PRF_DeepQuarry_mkIII
    PRF_DigitalStorageUnit_I PRF_FurnaceII PRF_FurnaceIII PRF_MetalRefinery PRF_PartAssembler
    PRF_SelfCookerII PRF_SelfCookerIII PRF_Slaughterhouse PRF_TypeOneAssembler_I
    PRF_TypeTwoAssembler_I PRF_TypeTwoAssembler_II PRF_TypeTwoAssembler_III`,
  '3x4': 'AncientExcavator NutrientPasteDispenser Ship_Engine TwistedArchotechSupport_Small',
  '3x5': `
    AncientContainer AncientLargeContainer AncientRustedJeep PassengerShuttle
    TwistedArchotechSupport_Large`,
  '4x2': 'AncientEquipmentBlocks AncientOpenContainer PRF_256k_Battery',
  '4x3': 'AncientLargeMechGestator LargeMechGestator',
  '4x4': 'AncientTerraformer GravAnchor MechanoidProcessor MechhiveAssembler SolarGenerator',
  '4x6': 'AncientWarwalkerTorso',
  '5x2': 'AncientWindTurbineBody FabricationBench HiTechResearchBench',
  '5x3': `
    AncientAPC AncientMachine AncientMiniWarwalkerRemains AncientTank AncientWarwalkerShell Shuttle
    ShuttleCrashed ShuttleCrashed_Exitable ShuttleCrashed_Exitable_Mechanitor Spacedrone`,
  '5x5': `
    AncientCraneBase AncientGravReactor AncientWarspiderRemains ArchotechTower CraterLarge
    GeothermalVent VoidStructure PRF_FurnaceI`,
  '5x6': 'WatermillGenerator',
  '6x3': `
    CrashedPoisonShipPart CrashedPsychicEmanatorShipPart DefoliatorShipPart PsychicDronerShipPart`,
  '6x4': 'EMIDynamo SunBlocker',
  '6x5': 'AncientRustedDropship SmokeSpewer ToxicSpewer',
  '6x6': `
    ClimateAdjuster GeothermalGenerator InsectLairEntrance PsychicDroner PsychicSuppressor
    WeatherController`,
  '6x7': 'Ship_Reactor',
  '7x2': 'WindTurbine',
  '7x7': `
    AncientHeatVent AncientSmokeVent AncientToxVent CerebrexCore CerebrexCore_Destroyed
    MajorArchotechStructure MajorArchotechStructureStudiable VoidNode`,
  '8x8': 'PitGate',
  '9x9': 'AnticraftBeam GaussCannon GrandArchotechStructure',
  '11x11': 'ArchonexusCore',
}

/** The buildings of RimWorld 1.6, its expansions and Project RimFactory. */
export const gameSizes: ReadonlyMap<string, Size> = new Map(
  Object.entries(namesBySize).flatMap(([size, names]) => {
    const [width, height] = size.split('x').map(Number)
    return namesIn(names).map((name): [string, Size] => [name, { width, height }])
  }),
)
