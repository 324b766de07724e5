// Fixes for what a variable still held when its function, its block or its round of a loop ended.
import { unique } from '../../model/collections.js';
import type { Holder } from '../../model/holders.js';
import { assignedTo, isSame, mentions, patternOf } from '../../source/expressions.js';
import { alwaysFollows } from '../../source/flow.js';
import type { Code } from '../../source/layout.js';
import { around, textOf, type Body, type Node } from '../../source/syntax.js';
import { header, resultIn, type Candidate, type Edit } from './edits.js';
import { ifKeeperFails } from './handovers.js';
import { endOf, exitOf, jumpAmong, lastRun, placesFor } from './last-path.js';
import { type Lost, type Site } from './lost.js';
import { releases, soundsLikeRelease } from './ownership.js';
import { releasingAll } from './parts.js';
import { assigns, declarationOf, doubtsAbout, storesOnTheWay } from './safety.js';
import { rootOf, termOf, type Term } from './terms.js';
import { byGoto, onTheWayOut } from './way-out.js';

/** Clean-up code freed the object, and a `goto` had jumped to it past the release of this part. */
export function atJump(lost: Lost, { body }: Site, { steps }: Holder): Candidate[] {
  const [node, term] = [jumpAmong(lastRun(lost, body)), termOf(body, steps)];
  if (
    !node?.code.startsWith('goto') ||
    !term ||
    !body.nodes.some((one) => releases(lost.project, body, one, term.text))
  )
    return [];
  const edits = [
    ...byGoto(lost, { body, node }, term),
    ...releasingAll(lost, { body, node }, steps).map((before) => ({ body, node, before })),
  ];
  return edits.map((edit) => ({ edits: [edit] }));
}

/** The exit is taken when the call that was to fill the variable fails, and another failure may leave that unset. */
function emptiedFirst({ body, node }: Site, term: Term): Edit[] | undefined {
  const [declared, { name }, root] = [declarationOf(body, term), rootOf(term), term.steps[0]?.type];
  const deciding = around(node).find(({ kind }) => kind === 'branch');
  const before = deciding?.parent?.children[deciding.parent.children.indexOf(deciding) - 1];
  const isFilled = (other: Node): boolean =>
    assigns(other, name) && assignedTo(other.code, name) === undefined;
  const isAsked = mentions(deciding?.code ?? '', /(\w+) = /.exec(before?.code ?? '')?.[1] ?? '\0');
  const filler = [node, deciding, isAsked ? before : undefined].find((other) => other && isFilled(other));
  const isSet = (other: Node): boolean => other !== filler && assigns(other, name);
  const isRead = deciding !== undefined && deciding !== filler && mentions(deciding.code, name);
  if (!declared || !filler || isRead || body.file.language === 'rust' || alwaysFollows(body, node, isSet))
    return [];
  const found = new RegExp(`${patternOf(name)}(?=\\s*[,;])`).exec(
    body.file.code.slice(declared.start, declared.end),
  );
  const empty = {
    pointer: 'NULL',
    number: '-1',
    object: body.file.language === 'c' ? '{0}' : '{}',
    other: undefined,
  };
  const value = root && empty[root.kind];
  if (!found || !value) return undefined;
  const end = declared.start + found.index + name.length;
  return [
    {
      body,
      node: declared,
      before: [],
      splice: { file: body.file.path, start: end, end, text: ` = ${value}` },
    },
  ];
}

/** `given` are releases to use in place of the holder's own. */
export function atExits(lost: Lost, body: Body, holder: Holder, given?: Code[][]): Candidate[] {
  const term = termOf(body, holder.steps);
  if (!term) return [];
  return placesFor(lost, body, term).flatMap((node): Candidate[] => {
    const site = { body, node };
    // A function that releases its argument only when it fails leaves it to the caller otherwise.
    const isLeftToCaller =
      rootOf(term).isParameter && node === endOf(body, body.root) && !soundsLikeRelease(body.span.name);
    if ((isLeftToCaller && holder.steps.length === 1) || isSame(resultIn(node.code), term.text)) return [];
    const refused = ifKeeperFails(lost, site, holder, given);
    if (refused) return refused;
    const emptied = emptiedFirst(site, term);
    if (!emptied) return [];
    const how = { leaves: node === exitOf(lost, body) };
    const kept =
      holder.steps.length === 1 && !lost.project.isTest(body) ? storesOnTheWay(site, term.text) : [];
    const isUnkept = unique(kept.map(({ into }) => `${into} != ${term.text}`)).join(' && ');
    const released = (given ?? releasingAll(lost, site, holder.steps)).flatMap((code) => {
      const [first] = code;
      const hasCondition =
        typeof first === 'string' &&
        /^if\b/.test(first) &&
        !new RegExp(`^if ?\\(${patternOf(term.text)}( != NULL)?\\)`).test(first);
      const isItsOwn = body.nodes.some((one) => textOf(body, one) === first);
      const mustRun = doubtsAbout(lost, site, term, {
        ...how,
        hasCondition,
        isItsOwn,
        excepted: kept.map(({ store }) => store),
      });
      const asked = isUnkept ? [{ head: header(body, 'if', isUnkept), body: code }] : code;
      return mustRun
        ? onTheWayOut(lost, site, holder, asked).map((edit) => ({ edits: [edit, ...emptied], mustRun }))
        : [];
    });
    const mustRun = given ? undefined : doubtsAbout(lost, site, term, how);
    return [
      ...(mustRun ? byGoto(lost, site, term).map((edit) => ({ edits: [edit, ...emptied], mustRun })) : []),
      ...released,
    ];
  });
}
