import js from '@eslint/js'
import prettier from 'eslint-config-prettier'
import vue from 'eslint-plugin-vue'
import { defineConfig, globalIgnores } from 'eslint/config'
import globals from 'globals'
import typescript from 'typescript-eslint'
import { importRules } from './build/import-rules.mjs'

const source = ['core/**/*.ts', 'electron/**/*.ts', 'renderer/**/*.{ts,vue}']

export default defineConfig(
  globalIgnores(['out/', 'dist/', '.cache/']),
  js.configs.recommended,
  { rules: { eqeqeq: 'error' }, linterOptions: { reportUnusedDisableDirectives: 'error' } },
  { files: ['**/*.{mjs,cjs}'], languageOptions: { globals: globals.node } },
  { files: ['test/**/*.mjs'], languageOptions: { globals: globals.browser } },
  // AssemblyScript has types of its own, which its compiler checks.
  { files: ['test/**/*.ts', '**/*.as.ts'], extends: [typescript.configs.strict] },
  {
    files: source,
    ignores: ['**/*.as.ts'],
    extends: [typescript.configs.strictTypeChecked, typescript.configs.stylisticTypeChecked],
    languageOptions: {
      parserOptions: {
        projectService: true,
        tsconfigRootDir: import.meta.dirname,
        extraFileExtensions: ['.vue'],
      },
    },
    rules: {
      // The compiler knows the globals of each file better.
      'no-undef': 'off',
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/restrict-template-expressions': ['error', { allowNumber: true }],
      '@typescript-eslint/no-confusing-void-expression': ['error', { ignoreArrowShorthand: true }],
      '@typescript-eslint/no-unnecessary-condition': [
        'error',
        { allowConstantLoopConditions: 'only-allowed-literals' },
      ],
      '@typescript-eslint/no-unused-vars': ['error', { ignoreRestSiblings: true }],
      // Its mend is a non-null assertion, which the strict rules forbid.
      '@typescript-eslint/non-nullable-type-assertion-style': 'off',
      // An index is several times faster over the typed arrays that the search lives on.
      '@typescript-eslint/prefer-for-of': 'off',
    },
  },
  {
    files: ['renderer/**/*.vue'],
    extends: [vue.configs['flat/recommended']],
    languageOptions: { parserOptions: { parser: typescript.parser } },
    rules: {
      'vue/no-v-html': 'error',
      'vue/block-lang': ['error', { script: { lang: 'ts' } }],
      // An optional prop is typed as such, and needs no stand-in.
      'vue/require-default-prop': 'off',
    },
  },
  importRules,
  prettier,
)
