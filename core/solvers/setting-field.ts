/** One setting of a run. The Advanced panel and the command line's flags are made from these. */
export interface SettingField {
  /** In camelCase; the flag is its kebab-case. */
  readonly id: string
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
