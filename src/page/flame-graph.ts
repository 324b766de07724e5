import flamegraph, { type FlameGraph } from 'd3-flame-graph';
import { select } from 'd3-selection';
import { readableName } from '../model/function-names.js';
import type { Flame } from '../model/report.js';
import { number, percentChange } from '../model/wording.js';

interface Call {
  name: string;
  value: number;
  base: number;
  place: string;
  children: Call[];
}

interface Graph {
  flame: Flame;
  compared: boolean;
}

function treeOf(flame: Flame): Call | undefined {
  const path: Call[] = [];
  for (const { depth, name, head, base, file, line, changed } of flame) {
    const place = file ? ` at ${file}${line ? `:${line}` : ''}${changed ? ' (changed)' : ''}` : '';
    const call = {
      name: readableName(name),
      value: head,
      base,
      place,
      children: [],
    };
    path[depth - 1]?.children[changed ? 'unshift' : 'push'](call);
    path[depth] = call;
  }
  return path[0];
}

function colourOf({ value, base }: Call, compared: boolean): string {
  const change = compared ? (value - base) / Math.max(value, base, 1) : 0;
  if (Math.abs(change) < 0.005) return 'hsl(40 12% 82%)';
  return `hsl(${change > 0 ? 4 : 212} 85% ${86 - 22 * Math.sqrt(Math.abs(change))}%)`;
}

export function showFlameGraphs(): void {
  const byId = (id: string): HTMLElement | null => document.getElementById(id);
  const [choice, canvas, details] = [byId('test'), byId('flame'), byId('flame-details')];
  if (!(choice instanceof HTMLSelectElement) || !canvas || !details) return;
  const graphs = JSON.parse(byId('graphs')?.textContent ?? '[]') as Graph[];
  let chart: FlameGraph<Call> | undefined;

  const draw = (): void => {
    const { flame = [], compared = false } = graphs[choice.selectedIndex] ?? {};
    chart = flamegraph<Call>()
      .width(canvas.clientWidth)
      .cellHeight(20)
      .inverted(true)
      .transitionDuration(0)
      .setColorMapper(({ data }) => colourOf(data, compared))
      .setLabelHandler(
        ({ data }) =>
          `${data.name}${data.place}: ${number(data.value)} instructions${compared ? `, base ${number(data.base)} (${percentChange(data.base, data.value)})` : ''}`,
      )
      .setDetailsHandler((label) => (details.textContent = label));
    canvas.replaceChildren();
    chart(select(canvas).datum(treeOf(flame)));
    byId('functions')?.replaceChildren(
      document.querySelectorAll('template')[choice.selectedIndex]?.content.cloneNode(true) ?? '',
    );
  };
  choice.addEventListener('change', draw);
  window.addEventListener('resize', () => {
    if (canvas.querySelector('svg')?.clientWidth !== canvas.clientWidth) draw();
  });
  byId('reset')?.addEventListener('click', () => chart?.resetZoom());
  draw();
}
