import { readdirSync, readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { parseProject } from '#core/formats/project-file'
import { problemOf } from '#core/model/project'
import { standingProof } from '#core/report/verdict'
import { evaluate } from '#core/scoring/evaluation'
import { checkSolvable } from '#core/scoring/validity/checks'

test.for(readdirSync('examples'))(
  '%s can be optimized, and any proof in it still stands',
  (name) => {
    const project = parseProject(readFileSync(`examples/${name}`, 'utf8'), name)
    expect(() => checkSolvable(problemOf(project))).not.toThrow()
    const { run } = project.designs[0]
    expect(standingProof(evaluate(problemOf(project)), run)?.score).toBe(run?.score)
  },
)
