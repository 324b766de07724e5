import { readFileSync } from 'node:fs';
import { sum } from '../../../model/collections.js';
import type { Metrics } from '../../../model/snapshot.js';
import { execute } from '../../launch/execute.js';
import { heapLaunch, largest, numbersAfter, readHeap } from '../common/heap.js';
import type { Driver } from '../tool.js';

function dhatMetrics(paths: string[]): Metrics | undefined {
  const whole = paths.filter((path) => /\]\s*\}\s*$/.test(readFileSync(path, 'latin1').slice(-20)));
  const total = (path: string, field: string): number =>
    sum(numbersAfter(path, new RegExp(`[{,]"${field}":(\\d+)`, 'g')), (value) => value);
  if (whole.length === 0) return undefined;
  return {
    'peak-heap': largest(whole.map((path) => total(path, 'gb'))),
    'total-bytes': sum(whole, (path) => total(path, 'tb')),
    allocations: sum(whole, (path) => total(path, 'tbk')),
  };
}

export const dhat: Driver = {
  name: 'dhat',
  measure: (prepared) =>
    execute(prepared, heapLaunch(prepared, 'dhat'), (execution) =>
      readHeap(prepared, execution, dhatMetrics),
    ),
};
