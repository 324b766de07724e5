// Lists and tables in Markdown, cut to a length.
import { plural } from '../model/wording.js';
import { link, prose } from './markdown-text.js';
import { isFigureColumn, type Cell, type Table } from './tables.js';

export function some<T>(
  items: T[],
  most: number,
  render: (item: T) => string,
  noun: string,
  separator = '\n',
): string {
  const rest =
    items.length > most ? `\n\n…and ${plural(items.length - most, `more ${noun}`)}, in \`report.json\`.` : '';
  return items.slice(0, most).map(render).join(separator) + rest;
}

export function table(data: Table, most: number, blobs: string | undefined): string {
  const cell = (item: Cell): string =>
    typeof item === 'string'
      ? item
      : 'name' in item
        ? link(item.name, blobs, item.file, item.line)
        : item.figure;
  const row = (cells: string[]): string => `| ${cells.join(' | ')} |`;
  const header = [
    row(data.columns),
    row(data.columns.map((_, at) => (isFigureColumn(data, at) ? '--:' : '---'))),
  ];
  const body =
    data.rows.length > 0
      ? [...header, some(data.rows, most, (cells) => row(cells.map(cell)), 'row')].join('\n')
      : '';
  return [body, some(data.notes, Math.min(most, 10), prose, 'note', '\n\n')].filter(Boolean).join('\n\n');
}
