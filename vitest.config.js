import { availableParallelism } from 'node:os';
import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['__tests__/**/*.test.ts'],
    globalSetup: '__tests__/support/scratch.ts',
    testTimeout: 300_000,
    hookTimeout: 300_000,
    // A check spends part of its time on one core, so one more worker than cores keeps them busy.
    maxWorkers: availableParallelism() + 1,
  },
});
