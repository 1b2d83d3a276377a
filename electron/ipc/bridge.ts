// The contract between the renderer and the main process, which the preload script carries.
import type { ImportedSave } from '#core/formats/save/imported-save'
import type { PlanMarks } from '#core/formats/save/plan-marks'
import type { Placement } from '#core/model/placement'
import type { Problem } from '#core/model/problem'
import type { RunProgress, RunRequest, RunResult } from '#core/solvers/run'

/** A file that the player chose. The window names it by `id` alone; `path` is only for show. */
export interface ChosenFile {
  readonly id: string
  readonly name: string
  readonly path: string
}

/** Errors lose their kind and gain a prefix between processes, so a failure travels as a value. */
export type RequestResult<Value> =
  { readonly ok: true; readonly value: Value } | { readonly ok: false; readonly message: string }

/** A game save is too large to hand over: pass its file to `importSave`. */
export type OpenedFile =
  | { readonly kind: 'document'; readonly file: ChosenFile; readonly bytes: Uint8Array }
  | { readonly kind: 'save'; readonly file: ChosenFile }

export type OpenKind = 'document' | 'save' | 'checkpoint'
export type SaveKind =
  'project' | 'png' | 'text' | 'csv' | 'blueprint' | 'markedSave' | 'checkpoint'

/** Unsaved work that a crash left behind. */
export interface Recovery {
  readonly id: string
  readonly name: string
  readonly savedAt: number
}

export interface MenuEntry {
  /** The action's, which comes back as `menuAction`. */
  readonly id: string
  readonly label: string
  /** Shown beside the label. The window handles the key itself. */
  readonly accelerator?: string
  readonly enabled: boolean
  readonly checked?: boolean
}

export const menuIds = ['file', 'edit', 'view', 'plan', 'help'] as const

/** Groups are set apart by separators. Open Recent, Quit and the like are added to them. */
export interface MenuSection {
  readonly id: (typeof menuIds)[number]
  readonly label: string
  readonly groups: readonly (readonly MenuEntry[])[]
}

export interface About {
  readonly version: string
  readonly electron: string
  readonly logPath: string
  /** The licences of the libraries and the font that Furrow carries. */
  readonly licences: string
}

export const themeSources = ['system', 'light', 'dark'] as const

/** How the player likes the window, which lasts from one start to the next. */
export interface ViewSettings {
  themeSource: (typeof themeSources)[number]
  /** That of a kind of heatmap, or `none`. */
  heatmapId: string
  grid: boolean
  rings: boolean
  numbers: boolean
  rulers: boolean
}

/** What the window may ask of the main process. */
export interface Requests {
  /** The window is listening: files given as arguments may now be sent. */
  ready(): { readonly opensFile: boolean }
  about(): About
  setMenu(sections: readonly MenuSection[]): void
  setTitle(title: string, modified: boolean): void
  /** The answer to `closeRequested`: false stays open, and calls off a quit. */
  answerClose(close: boolean): void
  logError(text: string): void
  /** Null until some are set. */
  viewSettings(): ViewSettings | null
  setViewSettings(settings: ViewSettings): void

  recentFiles(): readonly ChosenFile[]
  /** Null if the player cancels. */
  chooseToOpen(kind: OpenKind): ChosenFile | null
  chooseToSave(kind: SaveKind, suggestedName: string): ChosenFile | null
  open(fileId: string): OpenedFile
  /** Writes nothing, and says so, if another program changed the file since it was read or saved. */
  saveProject(fileId: string, text: string, overwrite: boolean): 'saved' | 'changed'
  /** Only to a file from `chooseToSave`. */
  writeExport(fileId: string, content: Uint8Array | string): void

  /** Keeps unsaved work apart from the project; null text drops it. */
  autosave(name: string, text: string | null, fileId: string | null): void
  recoveries(): readonly Recovery[]
  /** The recovery stays on disk until it is discarded. */
  recover(id: string): { readonly text: string; readonly file: ChosenFile | null }
  discardRecovery(id: string): void

  /** Null if it is cancelled. */
  importSave(fileId: string): ImportedSave | null
  cancelImport(): void
  /** Asks where the game is installed, for every import from then on. False if the player cancels. */
  chooseGame(): boolean
  /** Copies a save that was chosen to be opened to a new file. Returns how many marks it added. */
  writeMarkedSave(saveId: string, copyId: string, marks: PlanMarks): number

  /** Starts the optimizer ahead of a run, so that its code is compiled by then. */
  prepareOptimizer(): void
  /** The layout that `auto` starts from. Null during a run, or if it would take long. */
  firstLayout(problem: Problem): readonly Placement[] | null
  /** One run at a time. It settles when the run ends, and fails if the optimizer dies. */
  optimize(request: RunRequest): RunResult
  controlRun(command: 'pause' | 'resume' | 'stop'): void
  takeCheckpoint(): string
}

/** What the main process tells the window. */
export interface Events {
  menuAction: string
  /** An argument, a second start, a recent file from the menu, or a file from the system. */
  openRequested: ChosenFile
  closeRequested: null
  runProgress: RunProgress
  /** The share of the file read so far. */
  importProgress: number
  /** An unexpected error outside the window, already logged. */
  fault: string
}

export type Bridge = {
  readonly [Name in keyof Requests]: (
    ...values: Parameters<Requests[Name]>
  ) => Promise<RequestResult<ReturnType<Requests[Name]>>>
} & {
  readonly platform: string
  /** Only the preload can tell a dropped file's path, so a page cannot make one up. */
  chooseDropped(file: File): Promise<RequestResult<ChosenFile>>
  /** Returns the way to stop listening. */
  on<Name extends keyof Events>(name: Name, listener: (value: Events[Name]) => void): () => void
}

/** All that reaches the main process: the window's requests, and one of the preload's own. */
export interface MainRequests extends Requests {
  chooseDropped(path: string): ChosenFile
}

export const requestChannel = (name: keyof MainRequests): string => `request:${name}`
export const eventChannel = (name: keyof Events): string => `event:${name}`
