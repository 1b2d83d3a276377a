import { z } from 'zod'
import type { Plan } from '../model/plan'
import { firstOf, layoutFlaws, settingFlaws, type Flaw } from './consistency'
import { catalogSchema, goalSchema, mapFields, placementsSchema } from './model-schemas'

export { solverSettingsSchema } from './model-schemas'

function* planFlaws(plan: Plan): Generator<Flaw> {
  const { width, height, legend, tiles } = plan.map
  if (tiles.length !== width * height || tiles.some((place) => place >= legend.length)) {
    yield { path: ['map', 'tiles'], message: "they do not match the map's size and legend" }
  }
  yield* settingFlaws(plan)
  yield* layoutFlaws(plan, plan.placements, ['placements'])
}

/** A plan as it is in memory, for checking one that comes from another process. */
export const planSchema: z.ZodType<Plan> = z
  .strictObject({
    map: z.strictObject({ ...mapFields, tiles: z.instanceof(Uint16Array) }),
    catalog: catalogSchema,
    goal: goalSchema,
    placements: placementsSchema,
  })
  .superRefine((plan, context) => {
    const flaw = firstOf(planFlaws(plan))
    if (flaw) context.addIssue({ code: 'custom', path: [...flaw.path], message: flaw.message })
  })
