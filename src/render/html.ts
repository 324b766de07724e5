import { createHash } from 'node:crypto';
import type { Report } from '../model/report.js';
import { number } from '../model/wording.js';
import { findingCards } from './html-findings.js';
import { escaped, sentence } from './markup.js';
import {
  byMovement,
  headline,
  notesShown,
  provenance,
  regressionText,
  toneOf,
  UNCHECKED_TITLE,
  uncheckedGroups,
} from './phrases.js';
import { notRunLines, notRunTitle, reachSentence } from './reach.js';
import { suggestionTexts } from './suggestions.js';
import {
  callTables,
  caseTable,
  cellText,
  functionTable,
  isEmpty,
  isFigureColumn,
  metricTable,
  moverTable,
  testTable,
  type Cell,
  type Table,
} from './tables.js';

export interface Assets {
  script: string;
  style: string;
}

function list(heading: string, items: string[]): string {
  return items.length > 0
    ? `<h2>${heading}</h2><ul>${items.map((item) => `<li>${sentence(item)}</li>`).join('')}</ul>`
    : '';
}

function table(data: Table, level = 'h2'): string {
  if (isEmpty(data)) return '';
  const cell = (item: Cell): string => {
    const text = escaped(cellText(item));
    if (typeof item === 'string' || 'name' in item)
      return typeof item === 'string' ? `<td>${text}</td>` : `<td><code>${text}</code></td>`;
    const trend = item.isChange && item.value !== 0 ? (item.value > 0 ? ' up' : ' down') : '';
    return `<td class="figure${trend}" data-value="${item.value}">${text}</td>`;
  };
  const rows = (some: Cell[][]): string => some.map((row) => `<tr>${row.map(cell).join('')}</tr>`).join('\n');
  const totals = data.hasTotal ? 1 : 0;
  const header = data.columns.map(
    (name, at) => `<th${isFigureColumn(data, at) ? ' class="figure"' : ''}><button>${name}</button></th>`,
  );
  return `<${level}>${data.title}</${level}>${data.notes.map((note) => `<p class="quiet">${sentence(note)}</p>`).join('')}
<div class="scroll"><table><thead><tr>${header.join('')}</tr></thead><tbody>${rows(data.rows.slice(totals))}</tbody>
<tfoot>${rows(data.rows.slice(0, totals))}</tfoot></table></div>`;
}

function profiles({ tests }: Report): string {
  const profiled = byMovement(tests).filter(({ flame }) => flame);
  if (profiled.length === 0) return '';
  const graphs = JSON.stringify(
    profiled.map(({ flame, instructions }) => ({ flame, compared: instructions.base !== null })),
  ).replaceAll('<', '\\u003c');
  return `<h2>Flame graph</h2>
<p><label>Test <select id="test">${profiled.map(({ name }) => `<option>${escaped(name)}</option>`).join('')}</select></label> <button id="reset">Reset zoom</button>
<span class="quiet">Width is the head's instructions, with library calls. Red grew, blue shrank, and changed functions stand to the left. Click to zoom.</span></p>
<div id="flame"></div><p id="flame-details" class="quiet"></p>
<div id="functions"></div>${profiled.map((test) => `<template>${table(functionTable(test), 'h3')}</template>`).join('\n')}
<script type="application/json" id="graphs">${graphs}</script>`;
}

/** One file that needs no network: its policy forbids every request, and every script but ours. */
export function html(report: Report, { script, style }: Assets): string {
  const policy = `default-src 'none'; style-src 'unsafe-inline'; script-src 'sha256-${createHash('sha256').update(script).digest('base64')}'`;
  const reach = reachSentence(report);
  return `<!doctype html>
<html lang="en"><head><meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="${policy}">
<title>grindgate ${escaped(headline(report))}</title><style>${style}</style></head><body>
<h1 class="${toneOf(report)}">grindgate ${escaped(headline(report))}</h1><p class="quiet">${escaped(provenance(report))}</p>
${reach ? `<p>${sentence(reach)}</p>` : ''}${list('Why', report.verdict === 'error' ? report.reasons : [])}${suggestionTexts(
    report.suggestions,
  )
    .map((text) => `<pre>${escaped(text)}</pre>`)
    .join('')}${report.buildLog ? `<pre>${escaped(report.buildLog)}</pre>` : ''}
${list(
  UNCHECKED_TITLE,
  uncheckedGroups(report).map(({ tests, why }) => `${tests}: ${why}`),
)}${list('This change loosens the gate', report.loosened)}${list('Over the limit', report.regressions.map(regressionText))}
${report.findings.length > 0 ? `<h2>Findings (${number(report.findings.length)})</h2>` : ''}${findingCards(report.findings)}
${list(notRunTitle(report), notRunLines(report))}${table(testTable(report, 'all'))}${table(moverTable(report, 25))}${profiles(report)}
${[caseTable(report, 'all'), metricTable(report), ...callTables(report)].map((data) => table(data)).join('\n')}
${list('Notes', notesShown(report))}
<script>${script}</script></body></html>
`;
}
