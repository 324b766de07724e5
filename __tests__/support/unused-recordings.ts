// Runs with each file of replay tests.
import { afterAll, type RunnerTask } from 'vitest';
import { allowNoUnusedRecordings } from './scenario.js';

const passed = (task: RunnerTask): boolean =>
  task.type === 'suite' ? task.tasks.every(passed) : task.result?.state === 'pass';

// eslint-disable-next-line no-empty-pattern -- Vitest reads this pattern to learn which fixtures a hook needs.
afterAll(({}, { file }) => {
  if (passed(file)) allowNoUnusedRecordings(file.filepath);
});
