import type { ProgressEvent } from '../model/progress.js';

export function progressText(event: ProgressEvent): string {
  switch (event.kind) {
    case 'cached-base':
      return `Using the cached results of the base, ${event.commit.slice(0, 7)}`;
    case 'build':
      return `Building the ${event.side}${event.variant ? ` for ${event.variant}` : ''}`;
    case 'run': {
      const { done, total, side, tool, test, result, parts } = event;
      return `[${done}/${total}] ${side} ${tool} ${test}: ${result}${parts > 1 ? `, in ${parts} parts` : ''}`;
    }
    case 'repeat':
      return `Repeating ${event.side} ${event.tool} ${event.test}`;
  }
}
