import vue from '@vitejs/plugin-vue'
import { defineConfig } from 'vitest/config'
import { assemblyScript } from './build/assemblyscript.mjs'

// Limits are there to end a hang, not to time anything.
const limits = { testTimeout: 120_000, hookTimeout: 120_000 }
const unit = { ...limits, setupFiles: ['test/seed.ts'], maxWorkers: '100%' }

/** These put fakes in place of modules or globals, so each needs a process of its own. */
const withFakes = ['test/renderer/**/*.test.ts', 'test/core/node/safe-write.test.ts']

export default defineConfig({
  test: {
    globalSetup: ['test/scratch-space.ts'],
    projects: [
      {
        plugins: [vue(), assemblyScript()],
        test: {
          ...unit,
          name: 'unit',
          include: ['test/**/*.test.ts'],
          exclude: ['test/e2e/**', 'test/packages/**', ...withFakes],
          // Loading the core anew for each file would take longer than most of them run.
          isolate: false,
        },
      },
      { plugins: [vue()], test: { ...unit, name: 'fakes', include: withFakes } },
      {
        test: {
          ...limits,
          name: 'e2e',
          include: ['test/e2e/**/*.test.ts'],
          // The windows share a screen, and with it the clipboard and the focus.
          fileParallelism: false,
          sequence: { groupOrder: 1 },
          expect: { poll: { timeout: 30_000 } },
        },
      },
    ],
  },
})
