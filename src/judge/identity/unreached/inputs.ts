// Makes findings of what shows only with a changed input. It is new if the base's product, with that input, does not show it.
import { groupBy, unique } from '../../../model/collections.js';
import type { ChangedInput, Effect } from '../../../model/detours.js';
import type { FollowUp, Tree } from '../../../model/follow-up.js';
import type { Loss } from '../../../model/ledger.js';
import { isLeak, kindFacts } from '../../../model/names.js';
import type { Finding } from '../../../model/report.js';
import { firstFew } from '../../../model/wording.js';
import type { Commits } from '../../commits/commits.js';
import { Edits } from '../../commits/edits.js';
import { leakMessage, type Draft, type Unreached } from '../draft.js';
import { KINDS } from '../sightings/fates.js';
import { ownFrames, Places, siteIn, type Place } from '../sightings/places.js';
import { storiesOf } from './lost-in-trials.js';

const ONLY_WARNS = 'No test passes such an input, so it does not block. With `error-paths: inputs` it would.';
const UNCONFIRMED = 'The base could not be given this input, so it may be old, and does not block.';
const MOST_SHOWN_BYTES = 2000;
const ESCAPES: Partial<Record<string, string>> = {
  '\n': '\\n',
  '\t': '\\t',
  '\r': '\\r',
  '"': '\\"',
  '\\': '\\\\',
};

type Answer = FollowUp & { input: ChangedInput; effect: Effect };

/** As a test would write it. It is all printable ASCII. */
export function literalOf({ call: { syntax }, text }: Pick<ChangedInput, 'call' | 'text'>): string {
  const escaped = (character: string): string => {
    const code = character.codePointAt(0) ?? 0;
    if (syntax === 'rust-text') return `\\u{${code.toString(16)}}`;
    // In C, a hexadecimal escape would take the digits that follow it too.
    return syntax === 'c'
      ? `\\${code.toString(8).padStart(3, '0')}`
      : `\\x${code.toString(16).padStart(2, '0')}`;
  };
  const body = (syntax === 'rust-text' ? Buffer.from(text, 'latin1').toString() : text).replace(
    /[^ -~]|["\\]/gu,
    (character) => ESCAPES[character] ?? escaped(character),
  );
  // Two question marks may begin a trigraph.
  return syntax === 'c'
    ? `"${body.replace(/(?<=\?)\?/g, '\\?')}"`
    : `${syntax === 'rust-bytes' ? 'b' : ''}"${body}"`;
}

function shown({ call, text }: ChangedInput): NonNullable<Finding['input']> {
  const { function: name, parameter, later, isFile } = call;
  const literal = literalOf({ call, text: text.slice(0, MOST_SHOWN_BYTES) });
  return {
    function: name,
    parameter,
    later,
    isFile,
    literal,
    bytes: text.length,
    isCut: text.length > MOST_SHOWN_BYTES || undefined,
  };
}

/** One thing that one input shows on the head. */
interface Shown {
  draft: Draft;
  input: ChangedInput;
  /** What tells it from others. */
  key: string;
  /** The base was given the input too. Otherwise, whether its code is so new that the base cannot have it. */
  isSure: boolean;
}

class Inputs {
  private readonly places: Places;

  constructor(private readonly commits: Commits) {
    this.places = new Places(commits, new Edits(commits));
  }

  private isInNewFunction(places: (Place | undefined)[]): boolean {
    return places.some(
      (place) =>
        place?.spot.within && !place.isTest && !this.commits.counterparts.predecessor(place.spot.within),
    );
  }

  private draftOf(
    { test, input }: Answer,
    rest: Pick<Draft, 'kind' | 'frame' | 'stack' | 'message' | 'details'>,
  ): Draft {
    const details = { ...rest.details, input: shown(input) };
    return { ...rest, status: 'new', tests: [test], cases: [], warns: false, details, recipe: input.recipe };
  }

  /** A rewrite may move an allocation, so each of the base's losses accounts for one of the head's, wherever that is. */
  private beyond(losses: Loss[], control: Answer | undefined): Loss[] {
    const siteOf = (tree: Tree, { resource, allocated }: Loss): string => {
      const places = this.places.of(tree, allocated);
      return `${resource ?? ''} ${places[siteIn(places)]?.key ?? ''}`;
    };
    const old = (control?.losses ?? []).map((loss) => ({
      ...loss,
      site: siteOf(control?.tree ?? 'base', loss),
    }));
    const without = (some: Loss[], matches: (loss: Loss, other: (typeof old)[number]) => boolean): Loss[] =>
      some.flatMap((loss) => {
        let { count } = loss;
        for (const other of old.filter((one) => matches(loss, one))) {
          const taken = Math.min(count, other.count);
          [count, other.count] = [count - taken, other.count - taken];
        }
        return count > 0
          ? { ...loss, count, bytes: loss.bytes && Math.round((loss.bytes * count) / loss.count) }
          : [];
      });
    const elsewhere = without(losses, (loss, { site }) => site === siteOf('head', loss));
    return without(elsewhere, (loss, { resource, indirect }) => resource === loss.resource && !indirect);
  }

  leaks(answer: Answer, control: Answer | undefined): Shown[] {
    const { test, input, losses = [] } = answer;
    const storyOf = storiesOf(this.places, answer);
    const roots = losses
      .filter(({ indirect, resource }) => !indirect && resource !== 'thread')
      .sort((a, b) => Number(b.isLostAnyway ?? false) - Number(a.isLostAnyway ?? false));
    return this.beyond(roots, control)
      .filter(({ isLostAnyway }) => !isLostAnyway)
      .flatMap((entry) => {
        const { loss, owner, fault } = storyOf(entry);
        const [acquiring, frames] = [this.places.of('head', entry.allocated), ownFrames(entry.allocated)];
        // What the test made is the test's to release, unless the product had taken it into an object.
        if (
          !loss ||
          loss.place.isTest ||
          (acquiring[0]?.isTest !== false && !entry.stored && fault === 'place')
        )
          return [];
        const [kind, frame] = [
          KINDS[entry.resource ?? 'block'],
          acquiring[owner]?.isTest === false ? frames[owner] : loss.frame,
        ];
        const weight = { bytes: entry.bytes ?? 0, blocks: entry.count };
        const { function: name = '', file = '', line = 0 } = loss.frame;
        const message = isLeak(kind) ? leakMessage(kind, weight) : 'a descriptor stays open';
        const seen = { kind, message, stack: entry.allocated, related: [], count: entry.count };
        const lostIn = {
          function: name,
          file,
          line,
          moment: loss.moment,
          changed: this.commits.sources.touches(file, line, line),
        };
        const draft = this.draftOf(answer, {
          ...{ kind, frame, stack: entry.allocated, message: `With a changed input: ${message}` },
          details: { ...(isLeak(kind) && weight), lostIn },
        });
        return {
          draft: {
            ...draft,
            leaks: [
              { test, seen, entries: [entry], moment: loss.moment, changed: { input, ledger: answer } },
            ],
          },
          input,
          key: [kind, frame?.file, frame?.line, loss.place.key].join('\n'),
          isSure:
            control !== undefined ||
            [loss.place, acquiring[owner]].some((place) => place?.isNewOrGone && !place.isTest) ||
            this.isInNewFunction([loss.place]),
        };
      });
  }

  crashes(answer: Answer, control: Answer | undefined): Shown[] {
    const { crash } = answer.effect;
    if (!crash || control?.effect.end === 'crashed') return [];
    const { kind, stack, message } = crash;
    const [[frame], places] = [ownFrames(stack), this.places.of('head', stack)];
    const what = kind === 'crash' ? `it crashes with ${message}` : `${kindFacts(kind).noun} (${message})`;
    const draft = this.draftOf(answer, {
      kind,
      frame,
      stack,
      message: `With a changed input: ${what}`,
      details: {},
    });
    const isSure = control !== undefined || this.isInNewFunction(places.slice(0, 1));
    return [{ draft, input: answer.input, key: places[0]?.key ?? '', isSure }];
  }
}

export function judgeInputs(commits: Commits, followUps: FollowUp[], isNamed: boolean): Unreached {
  const answers = followUps.filter(
    (item): item is Answer => item.input !== undefined && item.effect !== undefined,
  );
  const gaps = followUps.flatMap(({ ask, test, gap }) => (ask === 'inputs' && gap ? { test, why: gap } : []));
  const inputs = answers.length > 0 ? new Inputs(commits) : undefined;
  const all = answers
    .filter(({ tree }) => tree === 'head')
    .flatMap((answer) => {
      const control = answers.find(
        ({ tree, test, input }) =>
          tree !== 'head' && test === answer.test && input.recipe === answer.input.recipe,
      );
      return [...(inputs?.leaks(answer, control) ?? []), ...(inputs?.crashes(answer, control) ?? [])];
    })
    .map((one) => ({ ...one, isSure: one.isSure || !commits.base }))
    .filter(({ isSure }) => isSure || isNamed)
    .sort((a, b) => Number(b.isSure) - Number(a.isSure) || a.input.text.length - b.input.text.length);
  const drafts = [...groupBy(all, ({ key }) => key).values()].map((same): Draft => {
    const [{ draft, isSure }] = same;
    const notes = isSure ? (isNamed ? [] : [ONLY_WARNS]) : [UNCONFIRMED];
    const tests = unique(same.flatMap((one) => one.draft.tests));
    return { ...draft, tests, warns: !isNamed || !isSure, details: { ...draft.details, notes } };
  });
  return {
    drafts,
    unchecked: isNamed ? gaps : [],
    notices: isNamed
      ? []
      : [...groupBy(gaps, ({ why }) => why)].map(
          ([why, same]) => `${firstFew(same.map(({ test }) => test))}: ${why}`,
        ),
  };
}
