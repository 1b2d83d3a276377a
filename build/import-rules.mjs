// The lint rules that keep imports pointing one way.
import { builtinModules } from 'node:module'
import { posix, relative, sep } from 'node:path'
import { root } from './folders.mjs'

/**
 * The folders inside each folder, lowest first. Each may import only from those before it, and one
 * that is not listed is refused. Where `.` is listed, the parent's own files take that position.
 * @type {Record<string, string[] | undefined>}
 */
const folderOrder = {
  core: [
    'base',
    'game',
    'model',
    'scoring',
    'search',
    'solvers',
    'report',
    'planners',
    'formats',
    'picture',
    'node',
    'cli',
  ],
  'core/formats': ['.', 'save', 'mods'],
  'core/scoring': ['.', 'objectives', 'incremental', 'farm', 'validity'],
  'core/solvers': [
    'common',
    'construction',
    'bounds',
    'local-search',
    'mip',
    'set-cover',
    'proof',
    'farm',
    '.',
    'runs',
  ],
  electron: ['ipc', 'preload', 'optimizer', 'main'],
  renderer: ['tools', 'stores', 'actions', 'controls', 'canvas', 'dialogs', 'panels', '.'],
}

/**
 * The folder in which two files' paths part, and the member of it that holds each.
 * @param {string} from
 * @param {string} to
 */
function branchesOf(from, to) {
  const [own, other] = [from, to].map((file) => posix.dirname(file).split('/'))
  let depth = 0
  while (depth < own.length && own[depth] === other[depth]) depth++
  return {
    parent: own.slice(0, depth).join('/'),
    importer: own[depth] ?? '.',
    imported: other[depth] ?? '.',
  }
}

/** @type {import('eslint').Rule.RuleModule} */
const oneWay = {
  meta: {
    type: 'problem',
    messages: {
      unlisted: 'Add "{{folder}}" to the order of {{parent}} in build/import-rules.mjs.',
      backwards:
        'In {{parent}}, "{{importer}}" comes before "{{imported}}" and may not import from it. ' +
        'The order is in build/import-rules.mjs.',
    },
  },
  create(context) {
    const file = relative(root, context.filename).replaceAll(sep, '/')

    /** @param {{ source?: import('estree').Node | null }} node */
    function checkImport({ source }) {
      if (source?.type !== 'Literal' || !String(source.value).startsWith('.')) return
      const data = branchesOf(file, posix.join(posix.dirname(file), String(source.value)))
      const { parent, importer, imported } = data
      const order = folderOrder[parent] ?? []
      if (!order.includes(importer) || order.indexOf(imported) <= order.indexOf(importer)) return
      context.report({ node: source, messageId: 'backwards', data })
    }

    return {
      Program() {
        const folders = posix.dirname(file).split('/')
        for (let depth = 1; depth < folders.length; depth++) {
          const data = { parent: folders.slice(0, depth).join('/'), folder: folders[depth] }
          if (folderOrder[data.parent]?.includes(data.folder)) continue
          context.report({ loc: { line: 1, column: 0 }, messageId: 'unlisted', data })
        }
      },
      'ImportDeclaration, ImportExpression, TSImportType': checkImport,
      'ExportNamedDeclaration, ExportAllDeclaration': checkImport,
    }
  },
}

const noNode = {
  regex: `^(node:|(${builtinModules.join('|')})$)`,
  message: 'Only core/node, core/cli and electron/ run on Node.',
}
const noDesktop = {
  regex: '^(electron|vue|pinia|reka-ui|@vueuse/.*)$|^(\\.\\./)+(electron|renderer)/',
  message: 'The core knows nothing of Electron or Vue.',
}
const noAlias = { regex: '^#core/', message: 'Inside the core, imports are relative.' }
const noPathToCore = { regex: '^(\\.\\./)+core/', message: 'Import the core as #core/….' }
const noFarming = {
  regex: '^(\\.\\./)+(game|model|scoring)/',
  message: 'The search engine is general, and knows nothing of farms.',
}

const nodeGlobals = ['process', 'Buffer', '__dirname', 'require']
const pageGlobals = ['window', 'document', 'navigator']

/**
 * Where two of these match a file, the later replaces the earlier.
 * @param {string} files
 * @param {object[]} patterns The imports to refuse.
 * @param {string[]} globalNames The globals to refuse.
 * @returns {import('eslint').Linter.Config}
 */
function refuse(files, patterns, globalNames) {
  return {
    files: [files],
    rules: {
      'no-restricted-imports': ['error', { patterns }],
      'no-restricted-globals': ['error', ...globalNames],
    },
  }
}

/** @type {import('eslint').Linter.Config[]} */
export const importRules = [
  {
    files: ['{core,electron,renderer}/**/*.{ts,vue}'],
    plugins: { folders: { rules: { 'one-way': oneWay } } },
    rules: { 'folders/one-way': 'error' },
  },
  refuse('core/**/*.ts', [noDesktop, noAlias, noNode], [...pageGlobals, ...nodeGlobals]),
  refuse(
    'core/search/**/*.ts',
    [noDesktop, noAlias, noNode, noFarming],
    [...pageGlobals, ...nodeGlobals],
  ),
  refuse('core/{node,cli}/**/*.ts', [noDesktop, noAlias], pageGlobals),
  refuse(
    'electron/**/*.ts',
    [
      noPathToCore,
      { regex: '^(\\.\\./)+renderer/|^#core/cli/', message: 'Both are front ends of their own.' },
    ],
    pageGlobals,
  ),
  refuse(
    'renderer/**/*.{ts,vue}',
    [
      noNode,
      noPathToCore,
      { regex: '^electron$|^#core/(node|cli)/', message: 'The window is sandboxed.' },
      {
        regex: '^(\\.\\./)+electron/(?!ipc/bridge$)',
        message: 'The window knows only the bridge.',
      },
      {
        regex: '^(\\.\\./)+electron/ipc/bridge$',
        allowTypeImports: true,
        message: 'The window takes only types from the bridge.',
      },
    ],
    nodeGlobals,
  ),
]
