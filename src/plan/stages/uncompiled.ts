// Asks the head's build which of the changed code it left out.
import { touchedLines } from '../../judge/commits/changed-code.js';
import { plainly } from '../../model/request.js';
import { withSnapshot } from '../known.js';
import { ask } from '../steps.js';
import { task, type Stage } from '../task.js';

export const findUncompiled: Stage = ({ evidence }, moment) =>
  task('find what was not compiled', function* () {
    const changed = touchedLines(moment.judged({ ...evidence, base: undefined }).commits.sources);
    const uncompiled = changed.length > 0 ? yield* ask('uncompiled', { ...plainly('head'), changed }) : [];
    return (now) =>
      uncompiled.length > 0 ? withSnapshot(now, 'head', (head) => ({ ...head, uncompiled })) : now;
  });
