import * as core from '@actions/core';
import { newFindings, type Report } from '../model/report.js';
import { clip, number } from '../model/wording.js';
import { inputText } from '../render/inputs.js';
import {
  headline,
  lossSentence,
  oneLine,
  place,
  reachedBy,
  regressionText,
  stacksText,
  title,
  UNCHECKED_TITLE,
  uncheckedGroups,
} from '../render/phrases.js';
import { placesNotRun } from '../render/reach.js';
import { suggestionTexts } from '../render/suggestions.js';
import type { Masked } from '../system/output.js';
import { withoutCommands } from './log.js';
import { shownAt } from './places.js';

/** A step shows ten annotations of each level, and drops the rest without a word. */
const PER_LEVEL = 10;
const MOST_NOT_RUN = 3;

interface Annotation {
  heading: string;
  text: string;
  file?: string | null;
  line?: number | null;
}

export function annotate(report: Masked<Report>): void {
  const emit = (level: typeof core.error, { heading, text, file, line }: Annotation): void => {
    const shown = file ? shownAt(report, file, line ?? null) : undefined;
    level(withoutCommands(clip(text, 4000)), {
      title: withoutCommands(oneLine(clip(heading, 200))),
      file: shown?.file,
      startLine: shown?.line,
    });
  };
  const fresh = newFindings(report);
  const own = (blocking: boolean): Annotation[] =>
    fresh
      .filter((finding) => finding.blocking === blocking)
      .map((finding) => ({
        ...finding,
        heading: title(finding),
        text: [
          finding.message,
          lossSentence(finding),
          inputText(finding),
          stacksText(finding),
          ...finding.notes,
          `Reached by ${reachedBy(finding)}`,
        ]
          .filter(Boolean)
          .join('\n'),
      }));
  const causes = fresh.flatMap((finding) =>
    finding.changedLines.map((changed) => ({
      ...changed,
      heading: `Likely cause: ${title(finding).toLowerCase()}`,
      text: `${changed.message}. See ${place(finding) ?? ''}.`,
    })),
  );
  const losses = fresh.flatMap((finding) =>
    finding.lostIn?.changed && place(finding.lostIn) !== place(finding)
      ? {
          ...finding.lostIn,
          heading: `Lost here: ${title(finding).toLowerCase()}`,
          text: lossSentence(finding) ?? '',
        }
      : [],
  );

  const errors: Annotation[] = [
    ...report.buildErrors.map((error) => ({ ...error, heading: 'The build fails', text: error.message })),
    ...own(true),
    ...report.regressions.map((regression) => ({
      heading: 'Over the limit',
      text: regressionText(regression),
    })),
  ];
  const warnings: Annotation[] = [
    ...report.loosened.map((text) => ({ heading: 'This change loosens the gate', text })),
    ...uncheckedGroups(report)
      .slice(0, 3)
      .map(({ tests, why }) => ({ heading: UNCHECKED_TITLE, text: `${tests}: ${why}` })),
    ...own(false),
    ...new Map([...causes, ...losses].map((item) => [place(item), item])).values(),
  ];
  // The verdict takes the last place.
  for (const annotation of errors.slice(0, PER_LEVEL - 1)) emit(core.error, annotation);
  for (const annotation of warnings.slice(0, PER_LEVEL)) emit(core.warning, annotation);
  const risky = placesNotRun(report).filter(({ isRisky }) => isRisky);
  for (const item of risky.slice(0, MOST_NOT_RUN))
    emit(core.notice, { ...item, heading: 'No test ran this', text: `${item.place} ${item.text}` });
  if (report.verdict === 'pass') return;
  const more =
    errors.length >= PER_LEVEL
      ? [`${number(errors.length - PER_LEVEL + 1)} more are in the job summary and report.json.`]
      : [];
  emit(core.error, {
    heading: 'grindgate',
    text: [
      ...(report.verdict === 'error' ? report.reasons : [`grindgate ${headline(report)}`]),
      ...suggestionTexts(report.suggestions),
      ...more,
    ].join('\n'),
  });
}
