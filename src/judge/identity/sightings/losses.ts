// Chooses the place of loss from what the ledger saw happen to a lost resource.
import type { Tree } from '../../../model/follow-up.js';
import type { Loss, Moment } from '../../../model/ledger.js';
import { shortName } from '../../../model/patterns.js';
import type { Frame } from '../../../model/snapshot.js';
import { lastSteps, returnLine, returnsCall, says } from '../../../source/returns.js';
import { freesBlindly, isFilesOwn, onlyBorrows } from '../../../source/signatures.js';
import { faultOf, givesRaw, hasFunction, isRust, type Fault } from './fault.js';
import type { Freed, Placed } from './ledgers.js';
import { ownFrames, siteIn, type Place, type Places } from './places.js';

export interface LossPlace {
  place: Place;
  frame: Frame;
  moment: Moment;
  /** The `goto` or `break` that led to that exit. */
  jump: Place | undefined;
  /** What overwrote it was another resource. */
  isReplaced: boolean;
  /** Test code called `forget` or `into_raw` on it, or closed its cycle. */
  isGivenUpByTest: boolean;
}

/** All that the ledger's story of a lost resource comes to. */
export interface Story {
  /** Absent if none of the project's functions lost it. */
  loss: LossPlace | undefined;
  /** The position, in the stack that acquired it, of the frame that made it somebody's to release. */
  owner: number;
  fault: Fault;
  /** The other functions that had a hand in it: by owning the variable, by handling it last, or by adding a reference. */
  others: Place[];
  /** Where it had been taken out of its object before it was lost, and the frame that first stored it into one. */
  passedThrough: Place | undefined;
  keeper: Place | undefined;
  /** The statement that stored it into a container, unless its acquirer frees such resources itself. */
  container: Place | undefined;
  /** The same, if that container is a Rust value which was itself dropped, and left it behind. */
  droppedWith: Place | undefined;
}

interface Event {
  stack: Frame[];
  moment: Moment;
}

/** The frame of the first stack at which the others part from it, counted from its innermost. */
function parting(first: Place[], ...others: Place[][]): number {
  let depth = 1;
  const goesOn = (other: Place[]): boolean =>
    other.at(-depth)?.key === first.at(-depth)?.key &&
    other.at(-depth - 1)?.function === first.at(-depth - 1)?.function;
  while (depth < first.length && others.every(goesOn)) depth++;
  return Math.max(0, first.length - depth);
}

/** What a file's own helper finds in a variable is up to those who call it. */
function helpersCallers(places: Place[]): Place[] {
  const isHelper = ({ spot: { file, within } }: Place): boolean => !!within && isFilesOwn(file, within.span);
  return places.slice(1, places.findIndex((place) => !isHelper(place)) + 1);
}

export class Losses {
  constructor(
    private readonly places: Places,
    private readonly tree: Tree,
    /** The releases, in any test of either commit, of what has this innermost frame. */
    private readonly releasesFrom: (site: Place | undefined) => Freed[],
  ) {}

  private of(stack: Frame[] = []): Place[] {
    return this.places.of(this.tree, stack);
  }

  /** The frame that first stored it into an object. */
  private keeperOf({ places, stored }: Placed<Loss>): number | undefined {
    const storing = this.of(stored);
    return storing.at(-1)?.function === places.at(-1)?.function ? parting(places, storing) : undefined;
  }

  /**
   * What Rust code gives up is lost there, unless it is passed on as a raw pointer for somebody to take back, or the
   * product writes over that pointer in an object.
   */
  private givingUp(loss: Placed<Loss>): Event | undefined {
    const { givenUp, stack, variable, places } = loss;
    const [[giver], [last]] = [this.of(givenUp?.stack), this.of(stack)];
    if (!givenUp || !giver || givenUp.isTakenBack || givesRaw(giver)) return undefined;
    const overwrite = [loss.detached, loss].find((event) => event?.moment === 'overwrite');
    const [writer] = this.of(overwrite?.stack);
    // A function that makes one, or moves one between its own variables, only reuses a slot of the stack.
    const isWrittenOver =
      writer?.isTest === false && !hasFunction([...places, ...this.of(variable).slice(0, 1)], writer);
    const isStillHandled = givenUp.isRaw && (last?.function === giver.function || isWrittenOver);
    return isStillHandled ? undefined : { stack: givenUp.stack, moment: 'forget' };
  }

  /** A cycle belongs to the function that stored all of it, or else to the caller that made the reference for it. */
  private closing({ cycle = [], givenUp }: Loss): Event | undefined {
    const [latest, ...earlier] = cycle.filter(({ stored }) => stored.length > 0);
    if (!latest || givenUp) return undefined;
    const storing = this.of(latest.stored);
    const at = parting(storing, ...earlier.map(({ stored }) => this.of(stored)));
    const makers = cycle.map(({ counted }) => this.of(counted)).filter((places) => places.length > 0);
    const made = Math.min(...makers.map((places) => parting(storing, places)));
    return { stack: latest.stored.slice(makers.length > 0 ? Math.max(at, made) : at), moment: 'cycle' };
  }

  /** A variable that the next round of a loop overwrites was abandoned by the `continue` that ended its own round. */
  private skipping({ variable = [], lastLines, places }: Placed<Loss>): Event | undefined {
    const [[frame, ...callers], [holder]] = [variable, this.of(variable)];
    const { within, line = 0 } = holder?.spot ?? {};
    if (!frame || !within || !places.some(({ key }) => key === holder?.key)) return undefined;
    const last = lastSteps(within.source, within.span, lastLines).find((step) => step.line > line);
    return last && says(last, 'continue')
      ? { stack: [{ ...frame, line: last.line }, ...callers], moment: 'continue' }
      : undefined;
  }

  /**
   * One function took it out of its object, and a caller still had a copy. The one that releases such resources
   * elsewhere is at fault. Failing that, a copy is only borrowed, unless it is the acquirer's own variable.
   */
  private detaching(loss: Placed<Loss>, keeper: number | undefined, releases: Freed[]): Event | undefined {
    const [taker] = this.of(loss.detached && this.pastBystanders(loss, loss.detached).stack);
    const [last] = this.of(loss.stack);
    if (!taker || loss.detached?.isHandedOn) return undefined;
    if (releases.some(({ by }) => hasFunction(by, taker))) return loss.detached;
    if (releases.some(({ by }) => hasFunction(by, last))) return undefined;
    // In Rust a value that was moved leaves a copy behind.
    return isRust(last) || loss.places[keeper ?? 0]?.function !== last?.function ? loss.detached : undefined;
  }

  /**
   * In `length(make())` the last pointer is the argument's, a wrapper of `free` drops whatever its block held, and
   * `return make();` only passes on what nobody takes. In each, the release belongs in the caller.
   */
  private pastBystanders({ places: acquiring, wasTaken }: Placed<Loss>, { stack, moment }: Event): Event {
    const places = this.of(stack);
    const isBystander = (place: Place, caller: Place | undefined): boolean => {
      const { within, statement } = place.spot;
      if (!within || !caller) return false;
      if (moment === 'free') return freesBlindly(within.source, within.span);
      if (moment === 'call') return !!statement && returnsCall(within.span, statement);
      const isArgument = acquiring.some(({ key }) => key === caller.key) && !hasFunction(acquiring, place);
      return isArgument && !wasTaken && onlyBorrows(within.span);
    };
    const at = places.findIndex((place, index) => !isBystander(place, places[index + 1]));
    return at <= 0
      ? { stack, moment }
      : { stack: ownFrames(stack).slice(at), moment: moment === 'free' ? moment : 'call' };
  }

  private placeOf(loss: Placed<Loss>, event: Event): LossPlace | undefined {
    const { stack, moment } = this.pastBystanders(loss, event);
    const [[frame], [at]] = [ownFrames(stack), this.of(stack)];
    if (!frame || !at) return undefined;
    const { within } = at.spot;
    const isExit = moment === 'return' || moment === 'exception';
    const steps =
      isExit && within && event === loss ? lastSteps(within.source, within.span, loss.lastLines) : [];
    const line =
      moment !== 'return' ? steps[0]?.line : within ? returnLine(within.span, steps) : loss.lastLines[1];
    const placeAt = (other = frame.line): Place => this.of([{ ...frame, line: other }])[0] ?? at;
    const place = placeAt(line);
    const jump = steps.slice(1).find((step) => says(step, 'goto', 'break'));
    return {
      place,
      frame: { ...frame, function: frame.function ?? shortName(place.function), line: place.spot.line },
      moment,
      jump: jump && placeAt(jump.line),
      isReplaced: loss.isReplaced === true,
      isGivenUpByTest:
        place.isTest && (moment === 'cycle' || this.of(loss.givenUp?.stack)[0]?.isTest === true),
    };
  }

  storyOf(entry: Placed<Loss>): Story {
    const { places: acquiring } = entry;
    const keeper = this.keeperOf(entry);
    // What a wrapper allocates for other purposes says nothing of this.
    const site = acquiring[keeper ?? siteIn(acquiring)];
    const releases = this.releasesFrom(acquiring[0]).filter(
      ({ places, resource }) =>
        resource === entry.resource && (!site || site.isTest || hasFunction(places, site)),
    );
    const event =
      this.givingUp(entry) ??
      this.closing(entry) ??
      this.skipping(entry) ??
      this.detaching(entry, keeper, releases) ??
      entry;
    const last = this.placeOf(entry, event);
    const [[handler], [storer]] = [this.of(entry.previous), this.of(entry.stored)];
    const wasTakenApart = entry.isMember === true || entry.wasDismantled === true;
    const isAtEnd = !last || last.moment === 'return' || last.moment === 'call';
    const fault = isAtEnd
      ? faultOf({ acquiring, site, place: last?.place, handler, releases, wasTakenApart })
      : 'place';
    // A test's copy of a value that it moved away says less than the changed function that was given it.
    const isHandlers =
      fault === 'callee' &&
      isRust(handler) &&
      handler?.isChanged &&
      !handler.isTest &&
      !hasFunction(acquiring, handler);
    const inHandler =
      entry.detached && this.of(entry.detached.stack)[0]?.function === handler?.function
        ? entry.detached
        : { stack: entry.previous ?? [], moment: 'return' as const };
    const loss = isHandlers ? this.placeOf(entry, inHandler) : last;
    // It outlived the function that releases others like it, so whoever took the last reference may be at fault.
    const wasSpared = releases.some(({ by: [freer] }) => freer && freer.function === handler?.function);

    const loser = acquiring.findIndex((place) => place.function === loss?.place.function);
    const isInObject = loss?.moment === 'free' || loss?.moment === 'overwrite';
    const isKeepers = isInObject || loser < 0 || (fault === 'type' && entry.isMember);
    const isFreedByOwner = releases.some(
      ({ by: [freer] }) => hasFunction(acquiring, freer) || freer?.spot.file !== storer?.spot.file,
    );
    return {
      loss,
      owner: (isKeepers ? keeper : undefined) ?? (loser < 0 ? siteIn(acquiring) : loser),
      fault: isHandlers ? 'place' : fault,
      others: [
        ...this.of(entry.variable).slice(0, 1),
        ...(loss?.moment === 'overwrite' ? helpersCallers(this.of(event.stack)) : []),
        ...(fault === 'callee' && handler ? [handler] : []),
        ...(fault === 'callee' || wasSpared ? this.of(entry.counted) : []),
      ],
      passedThrough: this.of(entry.detached && this.pastBystanders(entry, entry.detached).stack)[0],
      keeper: acquiring[keeper ?? -1],
      droppedWith:
        fault !== 'place' &&
        entry.isMember &&
        isRust(storer) &&
        !storer?.isTest &&
        !hasFunction(acquiring, storer)
          ? storer
          : undefined,
      container: isInObject && !hasFunction(acquiring, storer) && !isFreedByOwner ? storer : undefined,
    };
  }
}
