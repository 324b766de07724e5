import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { env } from 'node:process';
import { defineConfig } from 'vitest/config';

// A check spends part of its time on one core, so one more worker than cores keeps them busy.
const maxWorkers = availableParallelism() + 1;
const processes = {
  globalSetup: '__tests__/support/setup.ts',
  testTimeout: 300_000,
  hookTimeout: 300_000,
  maxWorkers,
};

export default defineConfig({
  test: {
    projects: [
      {
        test: {
          name: 'unit',
          include: ['__tests__/unit/**/*.test.ts'],
          globalSetup: '__tests__/support/temporary-folder.ts',
          testTimeout: 60_000,
          maxWorkers,
        },
      },
      {
        test: {
          // Only `npm run record` starts the real tools.
          ...(env.RECORD === undefined ? { testTimeout: 60_000, maxWorkers } : processes),
          name: 'replay',
          include: ['__tests__/replay/*.test.ts'],
          setupFiles: '__tests__/support/unused-recordings.ts',
        },
      },
      { test: { ...processes, name: 'system', include: ['__tests__/system/**/*.test.ts'] } },
      {
        test: {
          ...processes,
          name: 'extended',
          // The action's tests run again here, on the Node version that GitHub's runners use.
          include: ['__tests__/extended/*.test.ts', '__tests__/system/github/action.test.ts'],
          env: { ACTION_NODE: join(import.meta.dirname, '.tools/node/bin/node') },
        },
      },
    ],
  },
});
