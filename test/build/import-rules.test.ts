import { ESLint } from 'eslint'
import typescript from 'typescript-eslint'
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
  ['core/model/a.ts', '../scoring/reach'],
  ['core/search/a.ts', '../model/plan'],
  ['core/solvers/bounds/a.ts', '../../formats/csv'],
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
