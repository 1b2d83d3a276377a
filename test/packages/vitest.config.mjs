import { defineConfig } from 'vitest/config'

// Apart from `npm test`, since these install packages on the machine.
export default defineConfig({
  test: {
    include: ['test/packages/*.test.ts'],
    globalSetup: ['test/scratch-space.ts', 'test/packages/system-setup.ts'],
    // Each file has its own folders and display, and spends much of its time waiting.
    maxWorkers: 3,
    testTimeout: 600_000,
    hookTimeout: 600_000,
    expect: { poll: { timeout: 60_000 } },
  },
})
