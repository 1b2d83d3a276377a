import { parseProject } from '#core/formats/project-file'
import type { Project } from '#core/model/project'

const texts = import.meta.glob<string>('../../examples/*.furrow', {
  query: '?raw',
  import: 'default',
  eager: true,
})

const blurbs = {
  'river-farm': 'Seven fields, five crops and a greenhouse',
  coverage: 'Six sprinklers on one square field',
  'free-centre': 'Eight, with the middle tile kept free',
  harvester: 'Only the harvester’s square counts',
  mean: 'No watering falls off the field',
}

export interface Example {
  readonly project: Project
  readonly blurb: string
}

export const examples: readonly Example[] = Object.entries(blurbs).map(([name, blurb]) => ({
  project: parseProject(texts[`../../examples/${name}.furrow`], name),
  blurb,
}))
