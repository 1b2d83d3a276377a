/** The settings of a run, once they are checked. The table in `../settings.ts` describes each. */
export interface Settings {
  readonly solver: string
  readonly time?: number
  readonly iterations?: number
  readonly seed?: number
  readonly threads?: number
  readonly target?: number
  readonly candidates?: number
  readonly stride: number
  readonly schedule: string
  readonly tmax?: number
  readonly tmin?: number
  readonly factor: number
  readonly samples: number
  readonly moveSize: number
  readonly acceptance: string
  readonly autoTune: boolean
  readonly reheatEvery?: number
  readonly reheatNoAccept?: number
  readonly reheatNoBest?: number
  readonly stopNoAccept?: number
  readonly stopNoBest?: number
  readonly stopAtTmin: boolean
}

/** One setting of a run. The Advanced panel and the command line's flags are made from these. */
export interface SettingSpec {
  /** The flag is its kebab-case. */
  readonly id: keyof Settings
  readonly label: string
  /** One line for a player. */
  readonly help: string
  readonly kind: 'number' | 'integer' | 'choice' | 'switch'
  readonly choices?: readonly { readonly id: string; readonly label: string }[]
  /** Absent where it is automatic, or off. */
  readonly default?: number | string | boolean
  /** The solvers that it acts on; absent for all. */
  readonly solvers?: readonly string[]
  /** The lowest value allowed. */
  readonly least?: number
  /** Values must be greater than this. */
  readonly above?: number
  readonly most?: number
}
