import { parseProject } from '#core/formats/project-file'
import type { Project } from '#core/model/project'

const texts = import.meta.glob<string>('../../examples/*.furrow', {
  query: '?raw',
  import: 'default',
  eager: true,
})

export interface Example {
  readonly project: Project
  readonly blurb: string
}

function examplesOf(blurbs: Record<string, string>): Example[] {
  return Object.entries(blurbs).map(([name, blurb]) => ({
    project: parseProject(texts[`../../examples/${name}.furrow`], name),
    blurb,
  }))
}

/** Such as a player might have. The start screen leads with these. */
export const farms = examplesOf({
  'river-farm': 'Seven fields, five crops and a greenhouse',
  greenhouse: 'Basins, sun lamps and sprinklers in one hall',
  'mountain-farm': 'A cavern where machines do all the work',
})

/** One square field, under each of several goals. */
export const puzzles = examplesOf({
  coverage: 'Six sprinklers on one square field',
  'free-centre': 'Eight, with the middle tile kept free',
  harvester: 'Only the harvester’s square counts',
  mean: 'No watering falls off the field',
})
