import { join } from 'node:path'
import { describe } from 'vitest'

/** Real saves and reference cases, which are not ours to ship. */
const folder = process.env.FURROW_SAMPLES

export const samplePath = (...parts) => join(folder ?? '', ...parts)

export const describeWithSamples = (name, body) =>
  folder
    ? describe(name, body)
    : describe.skip(`${name} (skipped: FURROW_SAMPLES is not set)`, body)
