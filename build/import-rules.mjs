// The lint rules that keep imports pointing one way.
import { builtinModules } from 'node:module'

/** Each folder of the core may import only from those before it. */
const layers = [
  'base',
  'game',
  'model',
  'scoring',
  'search',
  'solvers',
  'report',
  'formats',
  'picture',
  'node',
  'cli',
]
const layersOnNode = ['node', 'cli']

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

/**
 * @param {string} files
 * @param {object[]} patterns The imports to refuse.
 * @param {string[]} globalNames The globals to refuse.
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

const nodeGlobals = ['process', 'Buffer', '__dirname', 'require']
const pageGlobals = ['window', 'document', 'navigator']

/** @param {string} layer */
function layerRules(layer) {
  const isGeneral = layer === 'search'
  const barred = layers.filter((other, place) =>
    isGeneral ? other !== layer : place > layers.indexOf(layer),
  )
  const oneWay = {
    regex: `^(\\.\\./)+(${barred.join('|')})/`,
    message: `core/${layer} may not import from ${barred.join(', ')}.`,
  }
  const onNode = layersOnNode.includes(layer)
  return refuse(
    `core/${layer}/**/*.ts`,
    [noDesktop, noAlias, ...(barred.length > 0 ? [oneWay] : []), ...(onNode ? [] : [noNode])],
    onNode ? pageGlobals : [...pageGlobals, ...nodeGlobals],
  )
}

export const importRules = [
  ...layers.map(layerRules),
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
