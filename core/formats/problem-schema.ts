import { z } from 'zod'
import { gameDataSchema } from '../game/game-data-schema'
import type { Problem } from '../model/problem'
import { designFlaws, firstOf, groundFlaws } from './consistency'
import { conditionsSchema, goalSchema, mapFields, placementsSchema } from './model-schemas'
import type { Flaw } from './validation'

export { solverSettingsSchema } from './model-schemas'

function* problemFlaws(problem: Problem): Generator<Flaw> {
  const { width, height, legend, tiles } = problem.map
  if (tiles.length !== width * height || tiles.some((entry) => entry >= legend.length)) {
    yield { path: ['map', 'tiles'], message: "they do not match the map's size and legend" }
  }
  yield* groundFlaws(problem)
  yield* designFlaws(problem, problem, [])
}

/** A problem as it is in memory, for checking one that comes from another process. */
export const problemSchema: z.ZodType<Problem> = z
  .strictObject({
    map: z.strictObject({ ...mapFields, tiles: z.instanceof(Uint16Array) }),
    gameData: gameDataSchema,
    conditions: conditionsSchema,
    goal: goalSchema,
    placements: placementsSchema,
  })
  .superRefine((problem, context) => {
    const flaw = firstOf(problemFlaws(problem))
    if (flaw) context.addIssue({ code: 'custom', path: [...flaw.path], message: flaw.message })
  })
