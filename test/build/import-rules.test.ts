import typescript from 'typescript-eslint'
import { ESLint } from 'eslint'
import { expect, test } from 'vitest'
import { importRules } from '../../build/import-rules.mjs'

const linter = new ESLint({
  overrideConfigFile: true,
  overrideConfig: [{ languageOptions: { parser: typescript.parser } }, ...importRules],
})

async function complaints(filePath, code) {
  const [{ messages }] = await linter.lintText(code, { filePath })
  return messages.map(({ ruleId }) => ruleId)
}

test.for([
  ['core/search/a.ts', '../model/plan'],
  ['core/formats/a.ts', 'node:zlib'],
  ['core/picture/a.ts', 'fs'],
  ['core/node/a.ts', 'electron'],
  ['core/cli/a.ts', 'vue'],
  ['electron/main/a.ts', '../../renderer/desktop'],
  ['renderer/a.ts', '#core/node/safe-write'],
  ['renderer/a.ts', '../electron/ipc/bridge'],
  ['renderer/stores/a.ts', '../../electron/main/log'],
])('%s may not import %s', async ([file, source]) => {
  expect(await complaints(file, `import { a } from '${source}'`)).toEqual(['no-restricted-imports'])
})

test.for([
  ['core/model/a.ts', "import { a } from '../scoring/a'"],
  ['core/solvers/bounds/a.ts', "import { a } from '../../formats/csv'"],
  ['core/solvers/bounds/a.ts', "import type { A } from '../runs/a'"],
  ['core/solvers/bounds/a.ts', "import { a } from '../a'"],
  ['core/solvers/a.ts', "import { a } from './runs/a'"],
  ['core/solvers/bounds/a.ts', "import { a } from './../../solvers/runs/a'"],
  ['electron/ipc/a.ts', "export { a } from '../main/a'"],
  ['electron/ipc/a.ts', "export * from '../main/a'"],
  ['renderer/controls/a.ts', "await import('../panels/A.vue')"],
  ['renderer/controls/a.ts', "type A = import('../panels/a').A"],
])('%s goes against the order of folders with %s', async ([file, code]) => {
  expect(await complaints(file, code)).toEqual(['folders/one-way'])
})

test.for(['core/misc/a.ts', 'core/solvers/misc/a.ts', 'renderer/stores/misc/a.ts'])(
  '%s is in a folder that has no position yet',
  async (filePath) => {
    const [{ messages }] = await linter.lintText('', { filePath })
    expect(messages).toMatchObject([{ message: expect.stringContaining('Add "misc"') }])
  },
)

test.for([
  ['core/solvers/runs/a.ts', "import { a } from '../bounds/a'"],
  ['core/solvers/runs/a.ts', "import { a } from './b'"],
  ['core/solvers/runs/a.ts', "import { a } from '../a'"],
  ['core/solvers/a.ts', "import { a } from './bounds/a'"],
  ['core/solvers/a.ts', "import { a } from '../search/random'"],
  ['core/cli/a.ts', "import { a } from 'node:fs'"],
  ['electron/main/a.ts', "import { a } from '#core/node/safe-write'"],
  ['renderer/a.ts', "import type { A } from '../electron/ipc/bridge'"],
])('%s may say %s', async ([file, code]) => {
  expect(await complaints(file, code)).toEqual([])
})

test('the pure core has no globals of Node or of a page', async () => {
  expect(await complaints('core/scoring/a.ts', 'process.exit(document)')).toHaveLength(2)
})
