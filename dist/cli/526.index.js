export const id = 526;
export const ids = [526];
export const modules = {

/***/ 7976:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ds: () => (/* binding */ pathOfChange),
/* harmony export */   fh: () => (/* binding */ changesSchema),
/* harmony export */   gd: () => (/* binding */ fileChangeSchema),
/* harmony export */   pD: () => (/* binding */ lineAfter)
/* harmony export */ });
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9691);

/** A run of changed lines. For an empty side, `start` is the line that follows the gap. */
const hunkSchema = zod__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({
    baseStart: zod__WEBPACK_IMPORTED_MODULE_0__/* .number */ .aig(),
    baseCount: zod__WEBPACK_IMPORTED_MODULE_0__/* .number */ .aig(),
    headStart: zod__WEBPACK_IMPORTED_MODULE_0__/* .number */ .aig(),
    headCount: zod__WEBPACK_IMPORTED_MODULE_0__/* .number */ .aig(),
});
/** `base` is null for an added file and `head` for a deleted one; they differ for a rename. */
const fileChangeSchema = zod__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({
    base: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP().nullable(),
    head: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP().nullable(),
    hunks: zod__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(hunkSchema),
});
const textsSchema = zod__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_0__/* .tuple */ .PVZ([zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP()]));
/** What the comparison may know of the two commits' files. */
const changesSchema = zod__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({
    files: zod__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(fileChangeSchema),
    /** [path, text] of the changed sources and of every file in a stack. */
    texts: zod__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ base: textsSchema, head: textsSchema }),
    /** Ways in which the head's own settings make the gate more lenient. */
    loosened: zod__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP()),
});
function pathOfChange({ base, head }) {
    return head ?? base ?? '';
}
/** Where a line of the base is in the head, or nothing if it was changed. */
function lineAfter(hunks, line) {
    let shift = 0;
    for (const { baseStart, baseCount, headCount } of hunks) {
        if (line < baseStart)
            break;
        if (line < baseStart + baseCount)
            return undefined;
        shift += headCount - baseCount;
    }
    return line + shift;
}


/***/ }),

/***/ 4146:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   H: () => (/* binding */ fixesSchema),
/* harmony export */   p: () => (/* binding */ fixSchema)
/* harmony export */ });
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9691);

const fixSchema = zod__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({
    /** A unified diff from the repository's root. Findings that one fix mends together have the same. */
    patch: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(),
    /** The tests that run the patched code. Each passed with the patch, and showed nothing new under memcheck. */
    provenBy: zod__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP()),
    /** How many calls were made to fail with the patch. Absent if that search is off, or cannot run on the machine. */
    failedCalls: zod__WEBPACK_IMPORTED_MODULE_0__/* .number */ .aig().optional(),
    /** It was also run with the changed input that shows the leak. */
    withInput: zod__WEBPACK_IMPORTED_MODULE_0__/* .boolean */ .zMY().optional(),
    /** The head's lines in the patched functions that no test ran. Absent if that could not be measured. */
    notRun: zod__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ file: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), from: zod__WEBPACK_IMPORTED_MODULE_0__/* .number */ .aig(), to: zod__WEBPACK_IMPORTED_MODULE_0__/* .number */ .aig() })).optional(),
});
/** The fixes that were proven, each alone and all together. */
const fixesSchema = zod__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({
    each: zod__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ findings: zod__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP()), fix: fixSchema })),
    /** All of them as one diff. Each character stands for one byte, so it suits a file in any encoding. */
    patch: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(),
    /** [path, digest] of the files that it changes, as they were when the check began. */
    files: zod__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_0__/* .tuple */ .PVZ([zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP()])),
});


/***/ }),

/***/ 8452:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A: () => (/* binding */ readableName)
/* harmony export */ });
// Short forms of C++ and Rust symbols.
const MOST_PARTS = 3;
/** Without what stands between the brackets, which may be nested. */
function without(text, open, close) {
    let [kept, depth] = ['', 0];
    for (const character of text) {
        if (character === open)
            depth++;
        if (depth === 0)
            kept += character;
        if (character === close && depth > 0)
            depth--;
    }
    return kept;
}
/** `<a::List<T> as core::fmt::Debug>::fmt` becomes `List::fmt`, and `int ns::List<int>::at(int) const` becomes `ns::List::at`. */
function readableName(symbol) {
    if (symbol.startsWith('(') && !symbol.startsWith('(anonymous'))
        return symbol;
    const operators = [];
    const masked = symbol
        .replace(/\(anonymous namespace\)::|\[abi:\w+\]/g, '')
        .replace(/\boperator ?(\(\)|\[\]|<=>|<<=?|>>=?|->\*?|[<>]=?|[-+*/%^&|~!=,]+|[a-z][\w ]*(\[\])?)/g, (name) => `@${operators.push(name) - 1}`)
        .replace(/\{\{closure\}\}|\{closure[^}]*\}/g, '{closure}')
        .replace(/<impl (?:.*? for )?&?(?:mut )?(?:\w+::)*(\w+)/g, '$1<')
        .replace(/^<&?(?:mut |dyn )?(?:\w+::)*(\w+)/, '$1<')
        .replaceAll('->', '');
    const bare = without(without(masked, '<', '>'), '(', ')')
        .replace(/\{lambda[^}]*\}(::@\d+)?/g, '{lambda}')
        .replace(/ (const|volatile|&&?)(?!\w)/g, '');
    const parts = (bare.trim().split(' ').at(-1) ?? '').split('::').filter(Boolean);
    const short = parts.slice(-MOST_PARTS).join('::');
    return short.replace(/@(\d+)/g, (_, at) => operators[Number(at)] ?? '') || symbol;
}


/***/ }),

/***/ 4920:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B$: () => (/* binding */ ACCESS_KINDS),
/* harmony export */   Bx: () => (/* binding */ ledgerSchema),
/* harmony export */   UI: () => (/* binding */ momentSchema),
/* harmony export */   oX: () => (/* binding */ stacksOfLedger)
/* harmony export */ });
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9691);
/* harmony import */ var _snapshot_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(709);
// What the ledger measures: the fate of each resource that a test acquires. runtime/ledger/ explains how.


const stackSchema = zod__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(_snapshot_js__WEBPACK_IMPORTED_MODULE_0__/* .frameSchema */ .P3);
/** Without it, a record is about blocks. */
const resourceSchema = zod__WEBPACK_IMPORTED_MODULE_1__/* ["enum"] */ .k5n(['descriptor', 'mapping', 'thread']).optional();
const momentSchema = zod__WEBPACK_IMPORTED_MODULE_1__/* ["enum"] */ .k5n([
    'return',
    'exception',
    'call',
    'overwrite',
    'free',
    'continue',
    'forget',
    'cycle',
]);
/** Resources from one stack that were never released, and share a fate. */
const unreleasedSchema = zod__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({
    resource: resourceSchema,
    /** A recursion is folded to its first round, here and in every other stack. */
    allocated: stackSchema,
    count: zod__WEBPACK_IMPORTED_MODULE_1__/* .number */ .aig(),
    /** With all that is lost through them. */
    bytes: zod__WEBPACK_IMPORTED_MODULE_1__/* .number */ .aig().optional(),
    /** What the first descriptor leads to. */
    path: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP().optional(),
    /** Which of the stack's acquisitions the first few were, from 0, and how many it made. */
    turns: zod__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({ ordinals: zod__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_1__/* .number */ .aig()), of: zod__WEBPACK_IMPORTED_MODULE_1__/* .number */ .aig() }).optional(),
    /** For each of the project's frames in `allocated`: how often its call was made. */
    calls: zod__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_1__/* .number */ .aig()).optional(),
    /** The last function that had it before the one that lost it or still has it, with its callers. */
    previous: stackSchema.optional(),
});
/** An instruction in one of the build's programs or libraries. */
const codeSchema = zod__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({ object: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP(), address: zod__WEBPACK_IMPORTED_MODULE_1__/* .number */ .aig() });
/** From a slot in a function's frame to the word that held a resource. runtime/ledger/ledger.h explains the numbers. */
const waySchema = zod__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({
    file: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP(),
    line: zod__WEBPACK_IMPORTED_MODULE_1__/* .number */ .aig(),
    code: codeSchema,
    slot: zod__WEBPACK_IMPORTED_MODULE_1__/* .number */ .aig(),
    frameSize: zod__WEBPACK_IMPORTED_MODULE_1__/* .number */ .aig(),
    isInside: zod__WEBPACK_IMPORTED_MODULE_1__/* .boolean */ .zMY(),
    steps: zod__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({ offset: zod__WEBPACK_IMPORTED_MODULE_1__/* .number */ .aig(), room: zod__WEBPACK_IMPORTED_MODULE_1__/* .number */ .aig() })),
});
const waysSchema = zod__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({
    /** How it was held at the loss's `stack`, `detached` and `previous`. */
    last: zod__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(waySchema),
    detached: zod__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(waySchema),
    previous: zod__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(waySchema),
    /** Where it was last taken out of an object, by whichever function. */
    taken: stackSchema.optional(),
    /** The lines that ran last before `stack`, at any moment, and before `previous`. */
    lines: zod__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_1__/* .number */ .aig()),
    previousLines: zod__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_1__/* .number */ .aig()),
    /** The first of the project's frames in `allocated`. */
    acquiring: zod__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(codeSchema),
});
const lossSchema = unreleasedSchema.extend({
    /** Where its last holder went: a function, and its callers. */
    stack: stackSchema,
    moment: momentSchema,
    /** For a return: the lines that the function ran last, the latest first. */
    lastLines: zod__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_1__/* .number */ .aig()),
    /** It was lost with another resource, whose story the other fields tell. */
    indirect: zod__WEBPACK_IMPORTED_MODULE_1__/* .boolean */ .zMY().optional(),
    /** Before that, another function took it out of an object. `isHandedOn` if it then returned or stored it. */
    detached: zod__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({ stack: stackSchema, moment: momentSchema, isHandedOn: zod__WEBPACK_IMPORTED_MODULE_1__/* .boolean */ .zMY() }).optional(),
    /** Where it was first stored into an object. */
    stored: stackSchema.optional(),
    /** Where a count at its start last grew by one, as a count of references does. */
    counted: stackSchema.optional(),
    /** What overwrote it was another resource. */
    isReplaced: zod__WEBPACK_IMPORTED_MODULE_1__/* .boolean */ .zMY().optional(),
    /** Its last holder was part of an object on the stack. */
    isMember: zod__WEBPACK_IMPORTED_MODULE_1__/* .boolean */ .zMY().optional(),
    /** The function that lost it had itself taken it out of an object. */
    wasTaken: zod__WEBPACK_IMPORTED_MODULE_1__/* .boolean */ .zMY().optional(),
    /** The function of `previous` released something that it held. */
    wasDismantled: zod__WEBPACK_IMPORTED_MODULE_1__/* .boolean */ .zMY().optional(),
    /** Rust code called `forget`, `leak` or `into_raw` on it, whose whole name is in `by`. `isTakenBack` if that line's other values were released. */
    givenUp: zod__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({ stack: stackSchema, isRaw: zod__WEBPACK_IMPORTED_MODULE_1__/* .boolean */ .zMY(), isTakenBack: zod__WEBPACK_IMPORTED_MODULE_1__/* .boolean */ .zMY(), by: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP().optional() })
        .optional(),
    /** For an overwritten variable: the function that had it, with its callers. `lastLines` are then that function's. */
    variable: stackSchema.optional(),
    /** The counted references that keep it alive, the latest first: where each was stored, and where it was copied. */
    cycle: zod__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({ stored: stackSchema, counted: stackSchema })).optional(),
    /** A doctest acquired it, and `allocated` is where the product was given it. */
    isHandedIn: zod__WEBPACK_IMPORTED_MODULE_1__/* .boolean */ .zMY().optional(),
    /** For a fix, and of the first of them alone. */
    ways: waysSchema.optional(),
    /** In a detour: the same call loses it with the test's own input too. */
    isLostAnyway: zod__WEBPACK_IMPORTED_MODULE_1__/* .boolean */ .zMY().optional(),
    /** It was lost only in a trial, after the call with this stack had failed. */
    failedCall: stackSchema.optional(),
});
const heldSchema = unreleasedSchema.extend({
    /** With `library`, a library keeps it for itself, or the program has marked it as kept on purpose. */
    by: zod__WEBPACK_IMPORTED_MODULE_1__/* ["enum"] */ .k5n(['frame', 'static', 'other-memory', 'library']),
});
const releaseSchema = zod__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({
    resource: resourceSchema,
    allocated: stackSchema,
    released: stackSchema.optional(),
    count: zod__WEBPACK_IMPORTED_MODULE_1__/* .number */ .aig(),
});
const ACCESS_KINDS = ['invalid-read', 'invalid-write', 'invalid-free'];
/** The bad accesses with one whole stack, to blocks with the same history. */
const accessSchema = zod__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({
    kind: zod__WEBPACK_IMPORTED_MODULE_1__/* ["enum"] */ .k5n(ACCESS_KINDS),
    stack: stackSchema,
    /** It is empty for a `free` of what is not on the heap. */
    allocated: stackSchema,
    freed: stackSchema.optional(),
    count: zod__WEBPACK_IMPORTED_MODULE_1__/* .number */ .aig(),
});
/** One run of one test under the ledger. */
const ledgerSchema = zod__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({
    losses: zod__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(lossSchema).optional(),
    held: zod__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(heldSchema).optional(),
    releases: zod__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(releaseSchema).optional(),
    accesses: zod__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(accessSchema).optional(),
    outcome: _snapshot_js__WEBPACK_IMPORTED_MODULE_0__/* .outcomeSchema */ .Ws.optional(),
    /** An optimiser keeps pointers in registers and drops them early, so only without one are the places of loss right. */
    isUnoptimised: zod__WEBPACK_IMPORTED_MODULE_1__/* .boolean */ .zMY().optional(),
});
function stacksOfLedger({ losses = [], held = [], releases = [], accesses = [] }) {
    return [
        ...losses.flatMap((loss) => [
            loss.stack,
            loss.detached?.stack,
            loss.stored,
            loss.variable,
            loss.counted,
            loss.givenUp?.stack,
        ]),
        ...losses.flatMap(({ cycle = [] }) => cycle.flatMap(({ stored, counted }) => [stored, counted])),
        ...[...losses, ...held].flatMap(({ allocated, previous }) => [allocated, previous]),
        ...releases.flatMap(({ allocated, released }) => [allocated, released]),
        ...accesses.flatMap(({ stack, allocated, freed }) => [stack, allocated, freed]),
    ].filter((stack) => stack !== undefined);
}


/***/ }),

/***/ 1601:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Cb: () => (/* binding */ METRICS),
/* harmony export */   DB: () => (/* binding */ namesKind),
/* harmony export */   GW: () => (/* binding */ KINDS),
/* harmony export */   JH: () => (/* binding */ GATES),
/* harmony export */   NC: () => (/* binding */ isResource),
/* harmony export */   cm: () => (/* binding */ isLeak),
/* harmony export */   hp: () => (/* binding */ CACHE_METRICS),
/* harmony export */   it: () => (/* binding */ ERROR_PATHS),
/* harmony export */   q9: () => (/* binding */ kindFacts),
/* harmony export */   t8: () => (/* binding */ METRIC_LABELS)
/* harmony export */ });
// The vocabulary that settings, snapshots and reports share.
const GATES = [
    'leaks',
    'fds',
    'errors',
    'tests',
    'possible-leaks',
    'revealed',
    'reachable',
    'unchecked',
];
const CACHE_METRICS = [
    'l1-hits',
    'll-hits',
    'ram-hits',
    'reads-writes',
    'cycles',
    'branch-mispredicts',
];
const METRICS = ['instructions', ...CACHE_METRICS, 'peak-heap', 'total-bytes', 'allocations'];
const METRIC_LABELS = {
    instructions: 'instructions',
    'l1-hits': 'L1 hits',
    'll-hits': 'last-level hits',
    'ram-hits': 'RAM hits',
    'reads-writes': 'reads and writes',
    cycles: 'estimated cycles',
    'branch-mispredicts': 'branch mispredictions',
    'peak-heap': 'peak heap bytes',
    'total-bytes': 'bytes allocated',
    allocations: 'allocations',
};
/** What `error-paths` can name. */
const ERROR_PATHS = ['disk-full', 'allocations', 'io', 'corpora', 'inputs'];
const unportable = (noun) => ({
    gate: 'errors',
    noun,
    onlyWarns: 'It harms no memory with glibc. Another C library may treat the call otherwise.',
});
const KIND_FACTS = new Map([
    ['crash', { gate: 'tests', noun: 'crash' }],
    ['invalid-write', { gate: 'errors', noun: 'invalid write' }],
    ['invalid-free', { gate: 'errors', noun: 'invalid free' }],
    ['invalid-read', { gate: 'errors', noun: 'invalid read' }],
    ['race', { gate: 'errors', noun: 'data race' }],
    ['lock-order', { gate: 'errors', noun: 'lock-order fault' }],
    ['uninitialised', { gate: 'errors', noun: 'uninitialised value' }],
    ['test-failure', { gate: 'tests', noun: 'test failure' }],
    ['timeout', { gate: 'tests', noun: 'timeout' }],
    ['leak-definite', { gate: 'leaks', noun: 'leak' }],
    ['fd-leak', { gate: 'fds', noun: 'descriptor leak' }],
    ['leak-mapping', { gate: 'leaks', noun: 'mapping leak' }],
    ['leak-possible', { gate: 'possible-leaks', noun: 'possible leak' }],
    ['leak-reachable', { gate: 'reachable', noun: 'unfreed allocation' }],
    ['realloc-size-zero', unportable('resize to 0 bytes')],
    ['invalid-size', unportable('aligned allocation of 0 bytes')],
    ['invalid-size-and-alignment', unportable('size that is no multiple of its alignment')],
    ['invalid-alignment', unportable('unusual alignment')],
]);
/** The kinds that have a name of their own, worst first. A tool's other kinds keep the tool's name. */
const KINDS = [...KIND_FACTS.keys()];
function kindFacts(kind) {
    return KIND_FACTS.get(kind) ?? { gate: 'errors', noun: `${kind} error` };
}
function isLeak(kind) {
    return kind.startsWith('leak-');
}
/** A block, a mapping or a descriptor that was never released. */
function isResource(kind) {
    return isLeak(kind) || kind === 'fd-leak';
}
/** Whether one of Valgrind's lists of kinds of leak has this one. */
function namesKind(list, kind) {
    return list === 'all' || (list?.split(',').includes(kind) ?? false);
}


/***/ }),

/***/ 5235:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Aj: () => (/* binding */ REPORT_VERSION),
/* harmony export */   FN: () => (/* binding */ newFindings),
/* harmony export */   ZV: () => (/* binding */ errorReport),
/* harmony export */   _p: () => (/* binding */ DOES_NOT_PASS),
/* harmony export */   ai: () => (/* binding */ EXIT_CODES),
/* harmony export */   eE: () => (/* binding */ LEAST_STATED_SHARE),
/* harmony export */   h$: () => (/* binding */ notesOf),
/* harmony export */   jE: () => (/* binding */ otherFindings),
/* harmony export */   wb: () => (/* binding */ uncheckedTests)
/* harmony export */ });
/* unused harmony export reportSchema */
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(9691);
/* harmony import */ var _changes_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7976);
/* harmony import */ var _collections_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(6644);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7206);
/* harmony import */ var _fixes_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4146);
/* harmony import */ var _ledger_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(4920);
/* harmony import */ var _names_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(1601);
/* harmony import */ var _snapshot_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(709);








const REPORT_VERSION = 1;
/** A test whose count moves by this share is run again. A smaller change is not confirmed, and the headline does not state it. */
const LEAST_STATED_SHARE = 1 / 1000;
const pairSchema = zod__WEBPACK_IMPORTED_MODULE_6__/* .object */ .Ikc({ base: zod__WEBPACK_IMPORTED_MODULE_6__/* .number */ .aig().nullable(), head: zod__WEBPACK_IMPORTED_MODULE_6__/* .number */ .aig().nullable() });
const placeSchema = zod__WEBPACK_IMPORTED_MODULE_6__/* .object */ .Ikc({ file: zod__WEBPACK_IMPORTED_MODULE_6__/* .string */ .YjP(), line: zod__WEBPACK_IMPORTED_MODULE_6__/* .number */ .aig(), message: zod__WEBPACK_IMPORTED_MODULE_6__/* .string */ .YjP() });
const sourceSchema = zod__WEBPACK_IMPORTED_MODULE_6__/* .object */ .Ikc({ firstLine: zod__WEBPACK_IMPORTED_MODULE_6__/* .number */ .aig(), lines: zod__WEBPACK_IMPORTED_MODULE_6__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_6__/* .string */ .YjP()) });
const lostInSchema = zod__WEBPACK_IMPORTED_MODULE_6__/* .object */ .Ikc({
    function: zod__WEBPACK_IMPORTED_MODULE_6__/* .string */ .YjP(),
    file: zod__WEBPACK_IMPORTED_MODULE_6__/* .string */ .YjP(),
    line: zod__WEBPACK_IMPORTED_MODULE_6__/* .number */ .aig(),
    /** What happened at this line. docs/report.md has the values. */
    moment: _ledger_js__WEBPACK_IMPORTED_MODULE_3__/* .momentSchema */ .UI,
    /** The change adds or edits this line. */
    changed: zod__WEBPACK_IMPORTED_MODULE_6__/* .boolean */ .zMY(),
    /** The lines around this one. */
    source: sourceSchema.optional(),
});
const findingSchema = zod__WEBPACK_IMPORTED_MODULE_6__/* .object */ .Ikc({
    /** Stays the same while the finding's line keeps its text, function and file. */
    id: zod__WEBPACK_IMPORTED_MODULE_6__/* .string */ .YjP().regex(/^[0-9a-f]{8,64}$/),
    status: zod__WEBPACK_IMPORTED_MODULE_6__/* ["enum"] */ .k5n(['new', 'existing', 'fixed']),
    kind: zod__WEBPACK_IMPORTED_MODULE_6__/* .string */ .YjP(),
    blocking: zod__WEBPACK_IMPORTED_MODULE_6__/* .boolean */ .zMY(),
    file: zod__WEBPACK_IMPORTED_MODULE_6__/* .string */ .YjP().nullable(),
    line: zod__WEBPACK_IMPORTED_MODULE_6__/* .number */ .aig().nullable(),
    function: zod__WEBPACK_IMPORTED_MODULE_6__/* .string */ .YjP().nullable(),
    bytes: zod__WEBPACK_IMPORTED_MODULE_6__/* .number */ .aig().optional(),
    blocks: zod__WEBPACK_IMPORTED_MODULE_6__/* .number */ .aig().optional(),
    message: zod__WEBPACK_IMPORTED_MODULE_6__/* .string */ .YjP(),
    tests: zod__WEBPACK_IMPORTED_MODULE_6__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_6__/* .string */ .YjP()),
    cases: zod__WEBPACK_IMPORTED_MODULE_6__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_6__/* .string */ .YjP()),
    /** The project's programs in which it showed, with their arguments, when a test starts them. */
    commands: zod__WEBPACK_IMPORTED_MODULE_6__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_6__/* .string */ .YjP()).optional(),
    stack: zod__WEBPACK_IMPORTED_MODULE_6__/* .array */ .YOg(_snapshot_js__WEBPACK_IMPORTED_MODULE_5__/* .frameSchema */ .P3),
    related: zod__WEBPACK_IMPORTED_MODULE_6__/* .array */ .YOg(_snapshot_js__WEBPACK_IMPORTED_MODULE_5__/* .relatedStackSchema */ .$s),
    /** Where the resource was lost. */
    lostIn: lostInSchema.optional(),
    /** It shows only when a test's call of `function` gets this input: for `parameter`, or in the file that that stands for. */
    input: zod__WEBPACK_IMPORTED_MODULE_6__/* .object */ .Ikc({
        function: zod__WEBPACK_IMPORTED_MODULE_6__/* .string */ .YjP(),
        parameter: zod__WEBPACK_IMPORTED_MODULE_6__/* .string */ .YjP(),
        /** It shows in the test's next call of this function. */
        later: zod__WEBPACK_IMPORTED_MODULE_6__/* .string */ .YjP().optional(),
        isFile: zod__WEBPACK_IMPORTED_MODULE_6__/* .boolean */ .zMY(),
        /** As a test would write it. With `isCut`, it is only the start of the `bytes`. */
        literal: zod__WEBPACK_IMPORTED_MODULE_6__/* .string */ .YjP(),
        bytes: zod__WEBPACK_IMPORTED_MODULE_6__/* .number */ .aig(),
        isCut: zod__WEBPACK_IMPORTED_MODULE_6__/* .boolean */ .zMY().optional(),
    })
        .optional(),
    /** A patch that was built and run, and mends it. */
    fix: _fixes_js__WEBPACK_IMPORTED_MODULE_2__/* .fixSchema */ .p.optional(),
    /** It is an old defect that only this change's tests reach. */
    revealed: zod__WEBPACK_IMPORTED_MODULE_6__/* .boolean */ .zMY().optional(),
    /** Changed lines that explain a finding outside the diff, such as a deleted `free`. */
    changedLines: zod__WEBPACK_IMPORTED_MODULE_6__/* .array */ .YOg(placeSchema),
    notes: zod__WEBPACK_IMPORTED_MODULE_6__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_6__/* .string */ .YjP()),
    source: sourceSchema.optional(),
    flaky: zod__WEBPACK_IMPORTED_MODULE_6__/* .boolean */ .zMY().optional(),
    /** The reason in the `ignore` entry that accepts it. */
    ignored: zod__WEBPACK_IMPORTED_MODULE_6__/* .string */ .YjP().optional(),
    ignoreEntry: zod__WEBPACK_IMPORTED_MODULE_6__/* .string */ .YjP(),
    reproduce: zod__WEBPACK_IMPORTED_MODULE_6__/* .string */ .YjP(),
});
const rangeSchema = zod__WEBPACK_IMPORTED_MODULE_6__/* .object */ .Ikc({ min: zod__WEBPACK_IMPORTED_MODULE_6__/* .number */ .aig(), max: zod__WEBPACK_IMPORTED_MODULE_6__/* .number */ .aig() });
const costSchema = zod__WEBPACK_IMPORTED_MODULE_6__/* .object */ .Ikc({
    name: zod__WEBPACK_IMPORTED_MODULE_6__/* .string */ .YjP(),
    /** Absent when both sides have it. */
    change: zod__WEBPACK_IMPORTED_MODULE_6__/* ["enum"] */ .k5n(['added', 'removed']).optional(),
    outcome: _snapshot_js__WEBPACK_IMPORTED_MODULE_5__/* .outcomeSchema */ .Ws,
    instructions: pairSchema,
    metrics: zod__WEBPACK_IMPORTED_MODULE_6__/* .partialRecord */ .jgl(zod__WEBPACK_IMPORTED_MODULE_6__/* ["enum"] */ .k5n(_names_js__WEBPACK_IMPORTED_MODULE_4__/* .METRICS */ .Cb), pairSchema).optional(),
    /** The instruction counts of repeated runs, when they disagree. */
    unstable: zod__WEBPACK_IMPORTED_MODULE_6__/* .object */ .Ikc({ base: rangeSchema.nullable(), head: rangeSchema.nullable() }).optional(),
});
const functionCostSchema = zod__WEBPACK_IMPORTED_MODULE_6__/* .object */ .Ikc({
    name: zod__WEBPACK_IMPORTED_MODULE_6__/* .string */ .YjP(),
    file: zod__WEBPACK_IMPORTED_MODULE_6__/* .string */ .YjP().nullable(),
    instructions: pairSchema,
    calls: pairSchema,
    /** The head's lines whose cost rose most. */
    lines: zod__WEBPACK_IMPORTED_MODULE_6__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_6__/* .object */ .Ikc({ line: zod__WEBPACK_IMPORTED_MODULE_6__/* .number */ .aig(), delta: zod__WEBPACK_IMPORTED_MODULE_6__/* .number */ .aig() })),
});
/** Its `instructions` include what it spends in libraries. */
const projectFunctionSchema = functionCostSchema.extend({
    /** Where it starts on the head. */
    line: zod__WEBPACK_IMPORTED_MODULE_6__/* .number */ .aig().optional(),
    /** The change edits it, or code that was inlined into it. */
    changed: zod__WEBPACK_IMPORTED_MODULE_6__/* .boolean */ .zMY(),
    library: pairSchema,
    allocationCalls: pairSchema,
});
/** The flame graph in preorder, flat so that a stored report has a small, fixed depth. */
const flameSchema = zod__WEBPACK_IMPORTED_MODULE_6__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_6__/* .object */ .Ikc({
    depth: zod__WEBPACK_IMPORTED_MODULE_6__/* .number */ .aig(),
    name: zod__WEBPACK_IMPORTED_MODULE_6__/* .string */ .YjP(),
    head: zod__WEBPACK_IMPORTED_MODULE_6__/* .number */ .aig(),
    base: zod__WEBPACK_IMPORTED_MODULE_6__/* .number */ .aig(),
    file: zod__WEBPACK_IMPORTED_MODULE_6__/* .string */ .YjP().optional(),
    line: zod__WEBPACK_IMPORTED_MODULE_6__/* .number */ .aig().optional(),
    changed: zod__WEBPACK_IMPORTED_MODULE_6__/* .boolean */ .zMY().optional(),
}));
const callCountsSchema = zod__WEBPACK_IMPORTED_MODULE_6__/* .object */ .Ikc({
    /** The tool that counted. */
    source: zod__WEBPACK_IMPORTED_MODULE_6__/* .string */ .YjP(),
    functions: zod__WEBPACK_IMPORTED_MODULE_6__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_6__/* .object */ .Ikc({ name: zod__WEBPACK_IMPORTED_MODULE_6__/* .string */ .YjP(), calls: pairSchema, seconds: pairSchema })),
    arcs: zod__WEBPACK_IMPORTED_MODULE_6__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_6__/* .object */ .Ikc({ caller: zod__WEBPACK_IMPORTED_MODULE_6__/* .string */ .YjP(), callee: zod__WEBPACK_IMPORTED_MODULE_6__/* .string */ .YjP(), calls: pairSchema })),
    notes: zod__WEBPACK_IMPORTED_MODULE_6__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_6__/* .string */ .YjP()),
});
const testSchema = costSchema.extend({
    flaky: zod__WEBPACK_IMPORTED_MODULE_6__/* .boolean */ .zMY().optional(),
    /** The tools whose result was taken from the base, since nothing that the test reads changed. */
    reused: zod__WEBPACK_IMPORTED_MODULE_6__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_6__/* .string */ .YjP()),
    /** Its own code, data or command differs between the commits, so it may do other work. */
    edited: zod__WEBPACK_IMPORTED_MODULE_6__/* .boolean */ .zMY().optional(),
    /** Its count moved, and the check ended before a second run could confirm that. */
    unconfirmed: zod__WEBPACK_IMPORTED_MODULE_6__/* .boolean */ .zMY().optional(),
    allocationCalls: pairSchema.optional(),
    cases: zod__WEBPACK_IMPORTED_MODULE_6__/* .array */ .YOg(costSchema),
    functions: zod__WEBPACK_IMPORTED_MODULE_6__/* .array */ .YOg(functionCostSchema),
    /** Absent when a side was measured by a release that did not charge library costs to their callers. */
    projectFunctions: zod__WEBPACK_IMPORTED_MODULE_6__/* .array */ .YOg(projectFunctionSchema).optional(),
    flame: flameSchema.optional(),
    gprof: callCountsSchema.optional(),
});
const regressionSchema = zod__WEBPACK_IMPORTED_MODULE_6__/* .object */ .Ikc({
    test: zod__WEBPACK_IMPORTED_MODULE_6__/* .string */ .YjP(),
    case: zod__WEBPACK_IMPORTED_MODULE_6__/* .string */ .YjP().optional(),
    metric: zod__WEBPACK_IMPORTED_MODULE_6__/* ["enum"] */ .k5n(_names_js__WEBPACK_IMPORTED_MODULE_4__/* .METRICS */ .Cb),
    base: zod__WEBPACK_IMPORTED_MODULE_6__/* .number */ .aig().nullable(),
    head: zod__WEBPACK_IMPORTED_MODULE_6__/* .number */ .aig(),
    limit: zod__WEBPACK_IMPORTED_MODULE_6__/* .string */ .YjP(),
    /** The test changed too, so `head` is the figure of the base's test on the head's product. */
    crossed: zod__WEBPACK_IMPORTED_MODULE_6__/* .boolean */ .zMY().optional(),
});
const slowestSchema = zod__WEBPACK_IMPORTED_MODULE_6__/* .object */ .Ikc({
    tests: zod__WEBPACK_IMPORTED_MODULE_6__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_6__/* .object */ .Ikc({ test: zod__WEBPACK_IMPORTED_MODULE_6__/* .string */ .YjP(), seconds: zod__WEBPACK_IMPORTED_MODULE_6__/* .number */ .aig() })),
    /** With `build-args`: the seconds that the builds took. */
    building: zod__WEBPACK_IMPORTED_MODULE_6__/* .number */ .aig().optional(),
    setting: zod__WEBPACK_IMPORTED_MODULE_6__/* ["enum"] */ .k5n(['exclude', 'tools', 'shard', 'time-budget', 'build-args']),
});
const linesNotRunSchema = zod__WEBPACK_IMPORTED_MODULE_6__/* .object */ .Ikc({
    file: zod__WEBPACK_IMPORTED_MODULE_6__/* .string */ .YjP(),
    from: zod__WEBPACK_IMPORTED_MODULE_6__/* .number */ .aig(),
    to: zod__WEBPACK_IMPORTED_MODULE_6__/* .number */ .aig(),
    function: zod__WEBPACK_IMPORTED_MODULE_6__/* .string */ .YjP().optional(),
    /** Why a leak is likely to hide there. Only reports of earlier releases have `releases`. */
    risk: zod__WEBPACK_IMPORTED_MODULE_6__/* ["enum"] */ .k5n(['release-removed', 'leaves-holding', 'acquires', 'releases']).optional(),
    /** For `leaves-holding`: the line that acquired what is held, if that function did. */
    heldFrom: zod__WEBPACK_IMPORTED_MODULE_6__/* .number */ .aig().optional(),
});
const reachSchema = zod__WEBPACK_IMPORTED_MODULE_6__/* .object */ .Ikc({
    changed: zod__WEBPACK_IMPORTED_MODULE_6__/* .number */ .aig(),
    run: zod__WEBPACK_IMPORTED_MODULE_6__/* .number */ .aig(),
    /** The riskiest come first. */
    notRun: zod__WEBPACK_IMPORTED_MODULE_6__/* .array */ .YOg(linesNotRunSchema),
    /** Lines such as `if (failed) return -1;` that ran, whose exit no test took, and that may leak there. An old exit is among them if it would lose what a changed line acquires. */
    exitsNotTaken: zod__WEBPACK_IMPORTED_MODULE_6__/* .array */ .YOg(linesNotRunSchema).optional(),
    /** Lines that ran, where the change removes a release that no test ran on the base. */
    untestedRemovals: zod__WEBPACK_IMPORTED_MODULE_6__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_6__/* .object */ .Ikc({ file: zod__WEBPACK_IMPORTED_MODULE_6__/* .string */ .YjP(), line: zod__WEBPACK_IMPORTED_MODULE_6__/* .number */ .aig() })).optional(),
    /** It comes from an optimised build, in which some of these lines share their code with others. */
    approximate: zod__WEBPACK_IMPORTED_MODULE_6__/* .boolean */ .zMY().optional(),
    /** The tests whose lines are not known. They may have run more. */
    unknown: zod__WEBPACK_IMPORTED_MODULE_6__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_6__/* .string */ .YjP()).optional(),
});
const reportSchema = zod__WEBPACK_IMPORTED_MODULE_6__/* .object */ .Ikc({
    formatVersion: zod__WEBPACK_IMPORTED_MODULE_6__/* .literal */ .euz(REPORT_VERSION),
    verdict: zod__WEBPACK_IMPORTED_MODULE_6__/* ["enum"] */ .k5n(['pass', 'fail', 'error']),
    reasons: zod__WEBPACK_IMPORTED_MODULE_6__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_6__/* .string */ .YjP()),
    base: zod__WEBPACK_IMPORTED_MODULE_6__/* .object */ .Ikc({ commit: zod__WEBPACK_IMPORTED_MODULE_6__/* .string */ .YjP().nullable(), cached: zod__WEBPACK_IMPORTED_MODULE_6__/* .boolean */ .zMY() }).nullable(),
    head: zod__WEBPACK_IMPORTED_MODULE_6__/* .object */ .Ikc({ commit: zod__WEBPACK_IMPORTED_MODULE_6__/* .string */ .YjP().nullable() }).nullable(),
    build: zod__WEBPACK_IMPORTED_MODULE_6__/* .object */ .Ikc({ system: zod__WEBPACK_IMPORTED_MODULE_6__/* .string */ .YjP(), profile: zod__WEBPACK_IMPORTED_MODULE_6__/* .string */ .YjP(), valgrind: zod__WEBPACK_IMPORTED_MODULE_6__/* .string */ .YjP() }).optional(),
    findings: zod__WEBPACK_IMPORTED_MODULE_6__/* .array */ .YOg(findingSchema),
    tests: zod__WEBPACK_IMPORTED_MODULE_6__/* .array */ .YOg(testSchema),
    /** Over the tests that have a steady count on both sides. */
    total: pairSchema,
    regressions: zod__WEBPACK_IMPORTED_MODULE_6__/* .array */ .YOg(regressionSchema),
    /** The tests that may be over a limit, and could not be judged. */
    unjudged: zod__WEBPACK_IMPORTED_MODULE_6__/* .array */ .YOg(_snapshot_js__WEBPACK_IMPORTED_MODULE_5__/* .uncheckedSchema */ .uG).optional(),
    /** The tests that were not checked to their end. A test has one entry for each reason. */
    unchecked: zod__WEBPACK_IMPORTED_MODULE_6__/* .array */ .YOg(_snapshot_js__WEBPACK_IMPORTED_MODULE_5__/* .uncheckedSchema */ .uG).default([]),
    /** How many of the product's changed lines with code the tests ran. Absent without a base, or without callgrind. */
    reach: reachSchema.optional(),
    /** Present when the tests took long: those that took longest on the head, and the setting that would save most. */
    slowest: slowestSchema.optional(),
    loosened: zod__WEBPACK_IMPORTED_MODULE_6__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_6__/* .string */ .YjP()),
    notices: zod__WEBPACK_IMPORTED_MODULE_6__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_6__/* .string */ .YjP()),
    buildErrors: zod__WEBPACK_IMPORTED_MODULE_6__/* .array */ .YOg(placeSchema),
    buildLog: zod__WEBPACK_IMPORTED_MODULE_6__/* .string */ .YjP().optional(),
    /** When no test was found: settings, as YAML, that were tried and give some. */
    suggestions: zod__WEBPACK_IMPORTED_MODULE_6__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_6__/* .object */ .Ikc({ what: zod__WEBPACK_IMPORTED_MODULE_6__/* .string */ .YjP(), settings: zod__WEBPACK_IMPORTED_MODULE_6__/* .string */ .YjP() })).optional(),
    /** From the tested merge to the pull request's own commit, in the files that are annotated. */
    shown: zod__WEBPACK_IMPORTED_MODULE_6__/* .array */ .YOg(_changes_js__WEBPACK_IMPORTED_MODULE_0__/* .fileChangeSchema */ .gd).optional(),
});
const EXIT_CODES = { pass: 0, fail: 1, error: 2 };
/** The new findings that a reviewer should see: those that no `ignore` entry accepts. */
function newFindings(report) {
    return report.findings.filter((finding) => finding.status === 'new' && finding.ignored === undefined);
}
/** The rest: existing, fixed and ignored. */
function otherFindings(report) {
    return report.findings.filter((finding) => finding.status !== 'new' || finding.ignored !== undefined);
}
function uncheckedTests({ unchecked }) {
    return (0,_collections_js__WEBPACK_IMPORTED_MODULE_7__/* .unique */ .Am)(unchecked.map(({ test }) => test));
}
/** Programs written before `unchecked` existed learn of a failing test from a notice with this ending. */
const DOES_NOT_PASS = 'it does not pass, so its instructions are not compared, and any cases after the failure were not checked.';
/** The notices that tell a reader something which the rest of the report does not. */
function notesOf({ notices }) {
    return notices.filter((notice) => !notice.endsWith(DOES_NOT_PASS));
}
function errorReport(error) {
    const failedBuild = error instanceof _errors_js__WEBPACK_IMPORTED_MODULE_1__/* .BuildError */ .zS ? error : undefined;
    const fault = `grindgate itself failed. Please report this: ${(error instanceof Error && error.stack) || (0,_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .messageOf */ .bD)(error)}`;
    return {
        formatVersion: REPORT_VERSION,
        verdict: 'error',
        reasons: [error instanceof _errors_js__WEBPACK_IMPORTED_MODULE_1__/* .GateError */ .ue ? error.message : fault],
        base: null,
        head: null,
        findings: [],
        tests: [],
        total: { base: null, head: null },
        regressions: [],
        unchecked: [],
        loosened: [],
        notices: [],
        buildErrors: failedBuild?.diagnostics ?? [],
        buildLog: failedBuild?.log || undefined,
        suggestions: failedBuild?.suggestions.length ? failedBuild.suggestions : undefined,
    };
}


/***/ }),

/***/ 709:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $J: () => (/* binding */ placeOfUncompiled),
/* harmony export */   $s: () => (/* binding */ relatedStackSchema),
/* harmony export */   AG: () => (/* binding */ isClean),
/* harmony export */   C4: () => (/* binding */ whyOnlyUnderValgrind),
/* harmony export */   CJ: () => (/* binding */ SNAPSHOT_VERSION),
/* harmony export */   JA: () => (/* binding */ stacksOf),
/* harmony export */   Kg: () => (/* binding */ reachedBy),
/* harmony export */   Lx: () => (/* binding */ runSchema),
/* harmony export */   P3: () => (/* binding */ frameSchema),
/* harmony export */   Ws: () => (/* binding */ outcomeSchema),
/* harmony export */   ap: () => (/* binding */ snapshotSchema),
/* harmony export */   b7: () => (/* binding */ hasOutcome),
/* harmony export */   iO: () => (/* binding */ ranToEnd),
/* harmony export */   kI: () => (/* binding */ hasGaps),
/* harmony export */   ow: () => (/* binding */ allRuns),
/* harmony export */   qH: () => (/* binding */ keyOfRun),
/* harmony export */   qw: () => (/* binding */ wentWrong),
/* harmony export */   uG: () => (/* binding */ uncheckedSchema),
/* harmony export */   vC: () => (/* binding */ comparableRuns),
/* harmony export */   zy: () => (/* binding */ isCutShort)
/* harmony export */ });
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9691);
/* harmony import */ var _names_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1601);


const SNAPSHOT_VERSION = 2;
const frameSchema = zod__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({
    function: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP().optional(),
    /** Relative to the repository's root when `own`; otherwise a bare name. */
    file: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP().optional(),
    line: zod__WEBPACK_IMPORTED_MODULE_1__/* .number */ .aig().optional(),
    /** The frame is in a source file of the repository. */
    own: zod__WEBPACK_IMPORTED_MODULE_1__/* .boolean */ .zMY(),
    /** The library, for a frame that the project did not build. */
    object: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP().optional(),
    /** Bounded and masked argument values, from GDB. */
    arguments: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP().optional(),
});
const relatedStackSchema = zod__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({ label: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP(), stack: zod__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(frameSchema) });
const observedStackSchema = relatedStackSchema.extend({
    /** It is the other of the two accesses that race. */
    conflicting: zod__WEBPACK_IMPORTED_MODULE_1__/* .boolean */ .zMY().optional(),
});
/** A call that a trial made fail. */
const trialSchema = zod__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({
    call: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP(),
    kind: zod__WEBPACK_IMPORTED_MODULE_1__/* ["enum"] */ .k5n(['allocation', 'exception', 'io']),
    /** The input ended there, in place of an error. */
    endsEarly: zod__WEBPACK_IMPORTED_MODULE_1__/* .boolean */ .zMY().optional(),
    /** Names the functions on its stack, in every build that has them. */
    route: zod__WEBPACK_IMPORTED_MODULE_1__/* .number */ .aig().optional(),
    stack: zod__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(frameSchema),
});
/** One report by one tool in one run. The comparison turns these into findings. */
const observationSchema = zod__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({
    kind: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP(),
    message: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP(),
    stack: zod__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(frameSchema),
    related: zod__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(observedStackSchema),
    /** Blocks lost, descriptors left open, or times that the error happened. */
    count: zod__WEBPACK_IMPORTED_MODULE_1__/* .number */ .aig(),
    /** Includes what is lost indirectly through these blocks. */
    bytes: zod__WEBPACK_IMPORTED_MODULE_1__/* .number */ .aig().optional(),
    /** Lost only because another lost block held the pointer. */
    indirect: zod__WEBPACK_IMPORTED_MODULE_1__/* .boolean */ .zMY().optional(),
    /** Other blocks are lost indirectly through these. */
    hasIndirect: zod__WEBPACK_IMPORTED_MODULE_1__/* .boolean */ .zMY().optional(),
    case: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP().optional(),
    /** The injected fault under which this showed. */
    fault: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP().optional(),
    /** The trial in which it showed, and not in that trial's control. */
    trial: trialSchema.optional(),
    /** The test's own code ran after that fault, and may have given up. */
    afterTestRan: zod__WEBPACK_IMPORTED_MODULE_1__/* .boolean */ .zMY().optional(),
    /** Which of the process's errors this was, counted from 1, for vgdb. */
    ordinal: zod__WEBPACK_IMPORTED_MODULE_1__/* .number */ .aig().optional(),
    /** The project's program that a script started, with its arguments. */
    program: zod__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP()).optional(),
    /** The first few of the commands in which it showed, as a person would type them. */
    commands: zod__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP()).optional(),
    /** Why it only warns: a static variable holds the descriptor, or the test asks for the fault. */
    tolerated: zod__WEBPACK_IMPORTED_MODULE_1__/* ["enum"] */ .k5n(['kept', 'deliberate']).optional(),
    /** The program uses something that memcheck cannot follow, which may be all there is to it. */
    blindSpot: zod__WEBPACK_IMPORTED_MODULE_1__/* ["enum"] */ .k5n(['io-uring', 'coroutines']).optional(),
});
const outcomeSchema = zod__WEBPACK_IMPORTED_MODULE_1__/* ["enum"] */ .k5n(['passed', 'failed', 'crashed', 'timed-out', 'skipped']);
const metricsSchema = zod__WEBPACK_IMPORTED_MODULE_1__/* .partialRecord */ .jgl(zod__WEBPACK_IMPORTED_MODULE_1__/* ["enum"] */ .k5n(_names_js__WEBPACK_IMPORTED_MODULE_0__/* .METRICS */ .Cb), zod__WEBPACK_IMPORTED_MODULE_1__/* .number */ .aig());
/** Instructions, split by whether they depend on where things lie in memory. runtime/work/ explains the demands. */
const workSchema = zod__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({
    /** Outside the allocator and the string functions. */
    plain: zod__WEBPACK_IMPORTED_MODULE_1__/* .number */ .aig(),
    allocator: zod__WEBPACK_IMPORTED_MODULE_1__/* .number */ .aig(),
    allocatorDemand: zod__WEBPACK_IMPORTED_MODULE_1__/* .number */ .aig(),
    stringDemand: zod__WEBPACK_IMPORTED_MODULE_1__/* .number */ .aig(),
});
const caseSchema = zod__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({
    name: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP(),
    outcome: outcomeSchema,
    metrics: metricsSchema.optional(),
    work: workSchema.optional(),
});
const failureSchema = zod__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({
    message: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP(),
    case: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP().optional(),
    stack: zod__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(frameSchema),
    /** How the process ended, when that is all there is to say. A failure that a framework reports has neither. */
    signal: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP().optional(),
    exitStatus: zod__WEBPACK_IMPORTED_MODULE_1__/* .number */ .aig().optional(),
    /** The words by which it is compared, such as the line of output that tells of an `exitStatus`; and the number of failures if that line counts them. */
    printed: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP().optional(),
    tally: zod__WEBPACK_IMPORTED_MODULE_1__/* .number */ .aig().optional(),
    /** It does not happen natively. This is Valgrind's own reason, or the likely one. */
    onlyUnderValgrind: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP().optional(),
});
const profileSchema = zod__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({
    functions: zod__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({
        name: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP(),
        file: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP().optional(),
        cost: zod__WEBPACK_IMPORTED_MODULE_1__/* .number */ .aig(),
        calls: zod__WEBPACK_IMPORTED_MODULE_1__/* .number */ .aig(),
        /** For the project's functions: what they spend in code from elsewhere, and the blocks that they or that code allocate. */
        library: zod__WEBPACK_IMPORTED_MODULE_1__/* .number */ .aig().optional(),
        allocations: zod__WEBPACK_IMPORTED_MODULE_1__/* .number */ .aig().optional(),
        /** [line, own instructions], for the project's functions. */
        lines: zod__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_1__/* .tuple */ .PVZ([zod__WEBPACK_IMPORTED_MODULE_1__/* .number */ .aig(), zod__WEBPACK_IMPORTED_MODULE_1__/* .number */ .aig()])).optional(),
    })),
    /** [caller, callee, calls, inclusive instructions], by position in `functions`. */
    edges: zod__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_1__/* .tuple */ .PVZ([zod__WEBPACK_IMPORTED_MODULE_1__/* .number */ .aig(), zod__WEBPACK_IMPORTED_MODULE_1__/* .number */ .aig(), zod__WEBPACK_IMPORTED_MODULE_1__/* .number */ .aig(), zod__WEBPACK_IMPORTED_MODULE_1__/* .number */ .aig()])),
});
const callProfileSchema = zod__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({
    functions: zod__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({ name: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP(), calls: zod__WEBPACK_IMPORTED_MODULE_1__/* .number */ .aig(), seconds: zod__WEBPACK_IMPORTED_MODULE_1__/* .number */ .aig() })),
    arcs: zod__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({ caller: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP(), callee: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP(), calls: zod__WEBPACK_IMPORTED_MODULE_1__/* .number */ .aig() })),
});
/** Only some of a test's processes or cases were measured. Two runs with the same digest can be compared. */
const sampleSchema = zod__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({
    measured: zod__WEBPACK_IMPORTED_MODULE_1__/* .number */ .aig(),
    started: zod__WEBPACK_IMPORTED_MODULE_1__/* .number */ .aig(),
    digest: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP(),
    /** For a sample of cases: those for which there was no time, and those that show something uncompared. */
    cases: zod__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({ missed: zod__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP()), uncompared: zod__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP()) }).optional(),
});
/** What every run has. */
const everyRun = {
    test: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP(),
    tool: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP(),
    /** A digest of the command, its environment and its standard input. */
    command: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP(),
    outcome: outcomeSchema,
    failures: zod__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(failureSchema),
    cases: zod__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(caseSchema),
    observations: zod__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(observationSchema),
    notes: zod__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP()),
    seconds: zod__WEBPACK_IMPORTED_MODULE_1__/* .number */ .aig(),
};
/** What was run, which tells whether another run is of the same thing. */
const subject = {
    /** A digest of the test's executable. */
    program: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP().optional(),
    /** A digest of test code that stands in the product's files, and so is not crossed with the tests. */
    embedded: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP().optional(),
    /** Every path that the run read or looked for, and a digest of them if the run may be reused. If not, whether they are `complete`. */
    inputs: zod__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({ paths: zod__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP()), digest: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP().optional(), complete: zod__WEBPACK_IMPORTED_MODULE_1__/* .boolean */ .zMY().optional() })
        .optional(),
    reused: zod__WEBPACK_IMPORTED_MODULE_1__/* .boolean */ .zMY().optional(),
    sample: sampleSchema.optional(),
    /** Each of its cases ran in a process of its own. */
    apart: zod__WEBPACK_IMPORTED_MODULE_1__/* .boolean */ .zMY().optional(),
    /** The cases that Valgrind cannot run, which were left out so that the others could. */
    leftOut: zod__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP()).optional(),
};
/** What keeps it from proving all that it might. */
const shortfalls = {
    /** Why this run proves nothing, with the remedy. */
    unchecked: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP().optional(),
    /** Though it is unchecked, it tells whether the test passes. */
    outcomeHolds: zod__WEBPACK_IMPORTED_MODULE_1__/* .boolean */ .zMY().optional(),
    /** Why parts of it were not checked to their end. What the rest shows still counts. */
    gaps: zod__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP()).optional(),
    /** Memcheck saw the heap of none of its programs. */
    blind: zod__WEBPACK_IMPORTED_MODULE_1__/* .boolean */ .zMY().optional(),
    /** It had nothing to measure, which is no fault: a lint script, a Rust target without tests. */
    idle: zod__WEBPACK_IMPORTED_MODULE_1__/* .boolean */ .zMY().optional(),
    /** It ran in slices, and some keep blocks in a global, which a case in another slice might have lost. */
    sharesState: zod__WEBPACK_IMPORTED_MODULE_1__/* .boolean */ .zMY().optional(),
};
/** What memcheck saw it end with, beside its observations. Only the ledger can tell whether any of it is a defect. */
const leftSchema = zod__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({
    /** Reachable blocks, by their innermost frames in the project. */
    blocks: zod__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({ stack: zod__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(frameSchema), count: zod__WEBPACK_IMPORTED_MODULE_1__/* .number */ .aig() })).optional(),
    /** Mapped pages, and threads that were not joined. */
    pages: zod__WEBPACK_IMPORTED_MODULE_1__/* .number */ .aig().optional(),
    threads: zod__WEBPACK_IMPORTED_MODULE_1__/* .number */ .aig().optional(),
    /** Those of the processes that the test ended with a signal. */
    descriptors: zod__WEBPACK_IMPORTED_MODULE_1__/* .number */ .aig().optional(),
    /** The lost blocks that a doctest allocated itself. */
    unplaced: zod__WEBPACK_IMPORTED_MODULE_1__/* .number */ .aig().optional(),
});
/** What is known of a run that went wrong. */
const whenWrong = {
    /** How many cases a failed run came through, where its framework counts them without naming them. */
    casesPassed: zod__WEBPACK_IMPORTED_MODULE_1__/* .number */ .aig().optional(),
    /** What Valgrind said that it could not do, in a run that went wrong. */
    valgrindSaid: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP().optional(),
    /** It timed out, and has been run natively to find out why. */
    triedNatively: zod__WEBPACK_IMPORTED_MODULE_1__/* .boolean */ .zMY().optional(),
};
/** From a tool that counts. */
const figures = {
    metrics: metricsSchema.optional(),
    profile: profileSchema.optional(),
    /** Measured only when a count is over its limit. */
    work: workSchema.optional(),
    calls: callProfileSchema.optional(),
    /** Whether each pattern of the `functions` setting matched anything. */
    functions: zod__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_1__/* .tuple */ .PVZ([zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP(), zod__WEBPACK_IMPORTED_MODULE_1__/* .boolean */ .zMY()])).optional(),
    /** On the head: nothing that can differ from run to run was seen to reach the counted code. */
    steady: zod__WEBPACK_IMPORTED_MODULE_1__/* .boolean */ .zMY().optional(),
};
/** From a count of the head's changed code. */
const reach = {
    /** On the head: [file, lines that ran, lines with code that did not], in the functions that the change touches. */
    lines: zod__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_1__/* .tuple */ .PVZ([zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP(), zod__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_1__/* .number */ .aig()), zod__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_1__/* .number */ .aig())])).optional(),
    /** With `lines`: [file, line, the last column that ran], for each line that did not run to its end. */
    partLines: zod__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_1__/* .tuple */ .PVZ([zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP(), zod__WEBPACK_IMPORTED_MODULE_1__/* .number */ .aig(), zod__WEBPACK_IMPORTED_MODULE_1__/* .number */ .aig()])).optional(),
    /** On the head: a digest of each call on a way from the changed code to a call that can fail. */
    fallible: zod__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_1__/* .number */ .aig()).optional(),
    /** On the head: of a script's many starts, the names of a few that between them have all its `lines` and `fallible`. */
    leadingStarts: zod__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP()).optional(),
};
/** From a search that makes calls fail. */
const failedCalls = {
    /** The trials that ran to their end. */
    trials: zod__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(trialSchema).optional(),
    /** Those that did not. */
    unanswered: zod__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({ trial: trialSchema, why: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP() })).optional(),
};
/** One test under one tool. What the plan learns for itself is not here, but in its `Habits`. */
const runSchema = zod__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({
    ...everyRun,
    ...subject,
    ...shortfalls,
    left: leftSchema.optional(),
    ...whenWrong,
    ...figures,
    ...reach,
    ...failedCalls,
});
const uncheckedSchema = zod__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({
    test: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP(),
    why: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP(),
    /** It is no test that ran: a build that failed, or changed code that was not compiled. */
    cause: zod__WEBPACK_IMPORTED_MODULE_1__/* ["enum"] */ .k5n(['failed-build', 'not-compiled']).optional(),
});
/** Changed code that the build left out. */
const uncompiledSchema = zod__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({
    file: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP(),
    /** Absent if it is the whole file. */
    line: zod__WEBPACK_IMPORTED_MODULE_1__/* .number */ .aig().optional(),
    /** Why, and how to have it compiled. Absent if it is not for this platform, or for no test. */
    remedy: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP().optional(),
});
function placeOfUncompiled({ file, line }) {
    return line === undefined ? file : `${file}:${line}`;
}
/** A run for which there was no time. */
const omissionSchema = zod__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({
    test: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP(),
    tool: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP(),
    /** How long it had run when it was ended, and what it had shown by then. */
    seconds: zod__WEBPACK_IMPORTED_MODULE_1__/* .number */ .aig(),
    shown: runSchema.optional(),
});
const stopReasonSchema = zod__WEBPACK_IMPORTED_MODULE_1__/* ["enum"] */ .k5n(['time-budget', 'cancelled']);
const snapshotSchema = zod__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({
    formatVersion: zod__WEBPACK_IMPORTED_MODULE_1__/* .literal */ .euz(SNAPSHOT_VERSION),
    commit: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP().nullable(),
    build: zod__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({ system: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP(), profile: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP(), optimised: zod__WEBPACK_IMPORTED_MODULE_1__/* .boolean */ .zMY() }),
    valgrind: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP(),
    /** Every test that the commit has and the settings keep, whichever shard runs it. */
    tests: zod__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP()),
    /** Those of them that are a script or a command, and no test program. */
    commands: zod__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP()).optional(),
    /** Those of them that fail, and may be meant to. */
    mayFail: zod__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP()).optional(),
    /** Repeats of a run follow its first attempt. */
    runs: zod__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(runSchema),
    /** Shown when the commit is the head. */
    notices: zod__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP()),
    /** Shown when the commit is the base: how it had to be built differently. */
    baseNotices: zod__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP()),
    /** The suites that the project has, and that could not be started. */
    unchecked: zod__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(uncheckedSchema).optional(),
    /** The folders of other projects below this one, from the repository's root. */
    unbuilt: zod__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP()).optional(),
    /** Where a recipe is a test: the path and digest of each program and shared library that the build made. */
    programs: zod__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP()).optional(),
    /** On the head. */
    uncompiled: zod__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(uncompiledSchema).optional(),
    cached: zod__WEBPACK_IMPORTED_MODULE_1__/* .boolean */ .zMY().optional(),
    omitted: zod__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(omissionSchema).optional(),
    /** By test: the bytes and the descriptors that its programs end with natively. */
    balances: zod__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_1__/* .tuple */ .PVZ([zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP(), zod__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_1__/* .number */ .aig())])).optional(),
    /** On the head: why some of the check's work, on either commit, was left undone. */
    stopped: stopReasonSchema.optional(),
});
/** With what the runs that were ended early had shown. */
function allRuns({ runs, omitted = [] }) {
    return [...runs, ...omitted.flatMap(({ shown }) => shown ?? [])];
}
function keyOfRun({ test, tool }) {
    return `${tool} ${test}`;
}
/** The base's runs, without those that measured another sample of a test than the head's did. */
function comparableRuns(base, head) {
    const samples = new Map(head.runs.map((run) => [keyOfRun(run), run.sample?.digest]));
    return base.runs.filter((run) => !samples.has(keyOfRun(run)) || samples.get(keyOfRun(run)) === run.sample?.digest);
}
/** Some of its runs, or some of their processes, were left out for lack of time. */
function isCutShort({ omitted, runs }) {
    return omitted !== undefined || runs.some(({ sample }) => sample);
}
/** What a run did in the changed functions, as a set that can be compared with another run's. */
function reachedBy({ lines = [], fallible = [] }) {
    return [...fallible.map(String), ...lines.flatMap(([file, ran]) => ran.map((line) => `${line} ${file}`))];
}
function ranToEnd(run) {
    return run.outcome === 'passed' || run.outcome === 'failed';
}
function hasGaps(run) {
    return (run.gaps?.length ?? 0) > 0;
}
/** How it ended is the test's own doing, whether or not the tool could see into it. */
function hasOutcome(run) {
    return !run.unchecked || run.outcomeHolds === true;
}
function wentWrong(run) {
    return run.outcome !== 'passed' && run.outcome !== 'skipped';
}
/** It passed, all of it was seen, and nothing showed. */
function isClean(run) {
    return run.outcome === 'passed' && run.observations.length === 0 && !run.unchecked && !hasGaps(run);
}
function whyOnlyUnderValgrind({ case: name, onlyUnderValgrind: cause }) {
    return cause === undefined
        ? []
        : [`${name ? `Its case \`${name}\`` : 'It'} passes natively and fails only under Valgrind: ${cause}.`];
}
function stacksOf(run) {
    return [
        ...run.observations.flatMap((seen) => [seen.stack, ...seen.related.map((related) => related.stack)]),
        ...run.failures.map((failure) => failure.stack),
        ...(run.left?.blocks ?? []).map(({ stack }) => stack),
        ...(run.trials ?? []).map((trial) => trial.stack),
        ...(run.unanswered ?? []).map(({ trial }) => trial.stack),
    ];
}


/***/ }),

/***/ 1017:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $Q: () => (/* binding */ clip),
/* harmony export */   Dt: () => (/* binding */ firstFew),
/* harmony export */   LS: () => (/* binding */ plural),
/* harmony export */   ai: () => (/* binding */ number),
/* harmony export */   gD: () => (/* binding */ CANCELLED),
/* harmony export */   p0: () => (/* binding */ duration),
/* harmony export */   p9: () => (/* binding */ SLOWER),
/* harmony export */   u5: () => (/* binding */ percentChange),
/* harmony export */   x8: () => (/* binding */ signed)
/* harmony export */ });
function number(value) {
    return String(value).replace(/\B(?=(\d{3})+$)/g, ',');
}
function plural(count, noun) {
    const ending = count === 1 ? '' : /(sh|s|x)$/.test(noun) ? 'es' : 's';
    return `${number(count)} ${noun}${ending}`;
}
function signed(value) {
    return value > 0 ? `+${number(value)}` : number(value);
}
function percentChange(base, head) {
    if (base === 0)
        return head === 0 ? '0%' : 'from 0';
    const percent = ((head - base) / base) * 100;
    if (head !== base && Math.abs(percent) < 0.005)
        return 'under 0.01%';
    return `${percent < 0 ? '' : '+'}${percent.toFixed(2)}%`;
}
function clip(text, length) {
    return text.length > length ? `${text.slice(0, length - 1)}…` : text;
}
/** The first few names, and how many follow. */
function firstFew(names, shown = 3) {
    const rest = names.length - shown;
    return names.slice(0, shown).join(', ') + (rest > 0 ? ` and ${number(rest)} more` : '');
}
/** "42 s", or "3 min 5 s". */
function duration(seconds) {
    const whole = Math.round(seconds);
    return whole < 60 ? `${whole} s` : `${Math.floor(whole / 60)} min ${whole % 60} s`;
}
/** Why a test may fail only under Valgrind. */
const SLOWER = 'it runs 10 to 50 times slower there, one thread at a time';
const CANCELLED = 'The check was cancelled, so this report has only what was measured until then. Run it again.';


/***/ }),

/***/ 9526:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $_: () => (/* binding */ notesShown),
/* harmony export */   BM: () => (/* binding */ costCells),
/* harmony export */   D9: () => (/* binding */ byMovement),
/* harmony export */   DC: () => (/* binding */ statusRemark),
/* harmony export */   DD: () => (/* binding */ title),
/* harmony export */   Ff: () => (/* binding */ PLAIN_TEXT),
/* harmony export */   Fr: () => (/* binding */ regressionText),
/* harmony export */   Fz: () => (/* binding */ lossSentence),
/* harmony export */   JH: () => (/* binding */ stacksText),
/* harmony export */   Kg: () => (/* binding */ reachedBy),
/* harmony export */   P9: () => (/* binding */ linesToChange),
/* harmony export */   Pl: () => (/* binding */ headline),
/* harmony export */   TN: () => (/* binding */ oneLine),
/* harmony export */   U9: () => (/* binding */ count),
/* harmony export */   YV: () => (/* binding */ toneOf),
/* harmony export */   aH: () => (/* binding */ provenance),
/* harmony export */   aI: () => (/* binding */ placeAcquired),
/* harmony export */   g$: () => (/* binding */ printable),
/* harmony export */   ii: () => (/* binding */ movement),
/* harmony export */   ik: () => (/* binding */ place),
/* harmony export */   pU: () => (/* binding */ delta),
/* harmony export */   vB: () => (/* binding */ placeToChange),
/* harmony export */   wK: () => (/* binding */ UNCHECKED_TITLE),
/* harmony export */   zW: () => (/* binding */ uncheckedGroups)
/* harmony export */ });
/* harmony import */ var _model_collections_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6644);
/* harmony import */ var _model_function_names_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(8452);
/* harmony import */ var _model_names_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1601);
/* harmony import */ var _model_report_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5235);
/* harmony import */ var _model_wording_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1017);
// The words that every form of the report shares, as plain text.





const MOST_FRAMES = 12;
/** Control characters could move a terminal's cursor, or turn the text around. */
function printable(text) {
    return text.replace(/(?![\n\t])[\p{Cc}\p{Cs}\u202a-\u202e\u2066-\u2069\u2028\u2029\ufffe\uffff]/gu, '\ufffd');
}
function oneLine(text) {
    return printable(text.replace(/\s*[\r\n]\s*/g, ' '));
}
/** A pass is green only if everything was checked. */
function toneOf(report) {
    return report.verdict === 'pass' && report.unchecked.length + (report.unjudged?.length ?? 0) > 0
        ? 'error'
        : report.verdict;
}
/** One entry for all the tests that have the same reason. */
function uncheckedGroups({ unchecked, unjudged = [] }) {
    return [...(0,_model_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .groupBy */ .$z)([...unchecked, ...unjudged], ({ why }) => why)].map(([why, same]) => ({
        tests: (0,_model_wording_js__WEBPACK_IMPORTED_MODULE_3__/* .firstFew */ .Dt)(same.map(({ test }) => test)),
        why,
    }));
}
const TIME_SAVERS = {
    exclude: '`exclude` can leave out a test or some of its cases',
    tools: '`tools: memcheck` would save the time that counting takes',
    shard: '`shard` would spread the tests over several jobs',
    'time-budget': 'To fit, shorten a test with `args` in `per-test`, `exclude` it, or raise `time-budget`',
    'build-args': '`build-args` can build less. With ccache installed, and a run on each push to the default branch, less is compiled again',
};
/** The notices, and which tests took long. */
function notesShown(report) {
    if (!report.slowest)
        return (0,_model_report_js__WEBPACK_IMPORTED_MODULE_1__/* .notesOf */ .h$)(report);
    const { tests, setting, building } = report.slowest;
    if (building !== undefined)
        return [
            `The builds took longer than the tests: ${(0,_model_wording_js__WEBPACK_IMPORTED_MODULE_3__/* .duration */ .p0)(building)}. ${TIME_SAVERS[setting]}.`,
            ...(0,_model_report_js__WEBPACK_IMPORTED_MODULE_1__/* .notesOf */ .h$)(report),
        ];
    const named = tests.map(({ test, seconds }) => `${(0,_model_wording_js__WEBPACK_IMPORTED_MODULE_3__/* .clip */ .$Q)(test, 60)} (${(0,_model_wording_js__WEBPACK_IMPORTED_MODULE_3__/* .duration */ .p0)(seconds)})`).join(', ');
    const which = tests.length === 1 ? 'test was' : 'tests were';
    return [`The slowest ${which} ${named}. ${TIME_SAVERS[setting]}.`, ...(0,_model_report_js__WEBPACK_IMPORTED_MODULE_1__/* .notesOf */ .h$)(report)];
}
const UNCHECKED_TITLE = 'Not checked to the end';
function countChange({ total: { base, head }, tests }) {
    if (base === null || head === null || tests.some(({ unconfirmed }) => unconfirmed))
        return false;
    if (base === head)
        return 'instructions unchanged';
    if (Math.abs(head - base) < base * _model_report_js__WEBPACK_IMPORTED_MODULE_1__/* .LEAST_STATED_SHARE */ .eE)
        return `instructions within ${_model_report_js__WEBPACK_IMPORTED_MODULE_1__/* .LEAST_STATED_SHARE */ .eE * 100}%`;
    const hasOtherWork = tests.some(({ edited, instructions }) => edited && movement(instructions) !== 0);
    return `instructions ${(0,_model_wording_js__WEBPACK_IMPORTED_MODULE_3__/* .percentChange */ .u5)(base, head)}${hasOtherWork ? ' with changed tests' : ''}`;
}
function headline(report) {
    if (report.verdict === 'error')
        return `could not measure${report.buildLog !== undefined || report.buildErrors.length > 0 || report.unchecked.some(({ cause }) => cause === 'failed-build') ? ': the build failed' : ''}`;
    const named = (tests) => (0,_model_wording_js__WEBPACK_IMPORTED_MODULE_3__/* .firstFew */ .Dt)(tests.map((test) => (0,_model_wording_js__WEBPACK_IMPORTED_MODULE_3__/* .clip */ .$Q)(test, 60)));
    const withCause = (cause) => (0,_model_report_js__WEBPACK_IMPORTED_MODULE_1__/* .uncheckedTests */ .wb)({ unchecked: report.unchecked.filter((entry) => entry.cause === cause) });
    const [failed, uncompiled, names] = [withCause('failed-build'), withCause('not-compiled'), withCause()];
    const unjudged = (0,_model_report_js__WEBPACK_IMPORTED_MODULE_1__/* .uncheckedTests */ .wb)({ unchecked: report.unjudged ?? [] });
    const unchecked = [
        failed.length > 0 && `the build of ${named(failed)} failed`,
        uncompiled.length > 0 && `the changed code at ${named(uncompiled)} was not compiled`,
        names.length > 0 && `${named(names)} ${names.length === 1 ? 'was' : 'were'} not checked to the end`,
        unjudged.length > 0 && `${named(unjudged)} could not be judged against the limit`,
    ]
        .filter(Boolean)
        .join(', and ');
    if (report.verdict === 'fail')
        return `blocked: ${report.reasons.join(', ')}${unchecked ? `; ${unchecked}` : ''}`;
    const existing = report.findings.filter(({ status }) => status === 'existing').length;
    const fixed = report.findings.filter(({ status }) => status === 'fixed').length;
    const ran = report.tests.filter(({ change }) => change !== 'removed').length;
    const warnings = (0,_model_report_js__WEBPACK_IMPORTED_MODULE_1__/* .newFindings */ .FN)(report).length;
    return `passed${unchecked ? `, but ${unchecked}` : ''}: ${[
        `${warnings > 0 ? (0,_model_wording_js__WEBPACK_IMPORTED_MODULE_3__/* .plural */ .LS)(warnings, 'warning') : 'no new findings'}${ran > 0 ? ` in ${(0,_model_wording_js__WEBPACK_IMPORTED_MODULE_3__/* .plural */ .LS)(ran, 'test')}` : ''}`,
        fixed > 0 && `${(0,_model_wording_js__WEBPACK_IMPORTED_MODULE_3__/* .number */ .ai)(fixed)} fixed`,
        existing > 0 && `${(0,_model_wording_js__WEBPACK_IMPORTED_MODULE_3__/* .number */ .ai)(existing)} existing`,
        countChange(report),
    ]
        .filter(Boolean)
        .join(', ')}`;
}
function title({ kind, status, revealed }) {
    if (revealed)
        return `Revealed ${(0,_model_names_js__WEBPACK_IMPORTED_MODULE_0__/* .kindFacts */ .q9)(kind).noun}`;
    return `${status.charAt(0).toUpperCase()}${status.slice(1)} ${(0,_model_names_js__WEBPACK_IMPORTED_MODULE_0__/* .kindFacts */ .q9)(kind).noun}`;
}
function place({ file, line }) {
    return file === null ? undefined : `${file}:${line ?? 1}`;
}
/** Where a leak was lost, if that is known. Otherwise the finding's own place. */
function placeToChange(finding) {
    return finding.lostIn ?? finding;
}
/** A finding stands at its place of loss if only test code is in its stack. */
function placeAcquired(finding) {
    const { lostIn, stack } = finding;
    const isAtLoss = finding.file === lostIn?.file && !stack.some((frame) => frame.own && frame.file === lostIn.file);
    const { file = null, line = null } = (isAtLoss && stack.find(({ own }) => own)) || finding;
    return { file, line };
}
/** The line to change, marked, below the two that lead to it. A line of loss is often only `}`. */
function linesToChange(finding) {
    const { line, source } = placeToChange(finding);
    const at = (line ?? 0) - (source?.firstLine ?? 0);
    if (line === null || source?.lines[at] === undefined)
        return '';
    return source.lines
        .slice(Math.max(0, at - 2), at + 1)
        .map((text, index, { length }) => {
        const label = String(line - length + 1 + index).padStart(String(line).length);
        return `${index === length - 1 ? '>' : ' '} ${label} | ${oneLine(text.trimEnd())}`.trimEnd();
    })
        .join('\n');
}
const PLAIN_TEXT = {
    place: (file, line, last = line) => `${file}:${line}${last > line ? `-${last}` : ''}`,
    name: (text) => text,
    strong: (text) => text,
};
/** "Allocated at list.c:8, lost when list_clear returned at list.c:21." */
function lossSentence(finding, markup = PLAIN_TEXT) {
    const { kind, lostIn } = finding;
    if (!lostIn)
        return undefined;
    const { file, line } = placeAcquired(finding);
    const name = markup.name((0,_model_wording_js__WEBPACK_IMPORTED_MODULE_3__/* .clip */ .$Q)((0,_model_function_names_js__WEBPACK_IMPORTED_MODULE_4__/* .readableName */ .A)(lostIn.function), 160));
    const at = markup.place(lostIn.file, lostIn.line);
    const lost = {
        return: `lost when ${name} returned at ${at}`,
        exception: `lost when ${lostIn.file.endsWith('.c') ? 'a jump' : 'an exception'} left ${name} at ${at}`,
        call: `lost in ${name} by the time of the call at ${at}`,
        overwrite: `lost when ${name} overwrote it at ${at}`,
        free: `lost when ${name} freed what held it at ${at}`,
        continue: `lost when ${name} went on to its loop's next round at ${at}`,
        forget: `lost when ${name} gave it up at ${at}`,
        cycle: `lost when ${name} closed a cycle of references at ${at}`,
    }[lostIn.moment];
    const acquired = { 'fd-leak': 'Opened', 'leak-mapping': 'Mapped' }[kind] ?? 'Allocated';
    return `${acquired}${file === null ? '' : ` at ${markup.place(file, line ?? 1)}`}, ${markup.strong(lost)}.`;
}
function statusRemark({ blocking, flaky, ignored, status }) {
    if (ignored !== undefined)
        return `ignored: ${ignored}`;
    if (flaky)
        return 'flaky';
    return status === 'new' && !blocking ? 'warning' : undefined;
}
function reachedBy({ tests, cases, commands }) {
    const test = (0,_model_wording_js__WEBPACK_IMPORTED_MODULE_3__/* .firstFew */ .Dt)(tests) + (cases.length > 0 ? ` (${(0,_model_wording_js__WEBPACK_IMPORTED_MODULE_3__/* .firstFew */ .Dt)(cases)})` : '');
    return commands ? `${(0,_model_wording_js__WEBPACK_IMPORTED_MODULE_3__/* .firstFew */ .Dt)(commands)} in ${test}` : test;
}
function frameLine({ function: name = '???', arguments: values, file, line, object, own }) {
    const where = own ? `${file ?? ''}:${line ?? 0}` : (object ?? file)?.replace(/^vgpreload.*/, 'valgrind');
    return oneLine(`${(0,_model_wording_js__WEBPACK_IMPORTED_MODULE_3__/* .clip */ .$Q)((0,_model_function_names_js__WEBPACK_IMPORTED_MODULE_4__/* .readableName */ .A)(name), 160)}${values === undefined ? '' : `(${values})`}${where && where !== 'valgrind' ? `  ${where}` : ''}`);
}
/** Of a run of frames outside the project, only the two ends say anything. */
function stackLines(stack) {
    const kept = stack.filter((frame, at) => frame.own || at === 0 || stack[at + 1]?.own !== false);
    const lines = kept
        .slice(0, MOST_FRAMES)
        .map((frame, at) => `${at === 0 ? 'at' : 'by'} ${frameLine(frame)}`);
    return kept.length > MOST_FRAMES
        ? [...lines, `and ${(0,_model_wording_js__WEBPACK_IMPORTED_MODULE_3__/* .plural */ .LS)(kept.length - MOST_FRAMES, 'more frame')}`]
        : lines;
}
function stacksText({ stack, related }) {
    const others = related
        .slice(0, 4)
        .flatMap((other) => [`${oneLine(other.label)}:`, ...stackLines(other.stack).map((line) => `  ${line}`)]);
    return [...stackLines(stack), ...others].join('\n');
}
function count(value) {
    return value === null ? '–' : (0,_model_wording_js__WEBPACK_IMPORTED_MODULE_3__/* .number */ .ai)(value);
}
function delta({ base, head }) {
    if (base === null || head === null)
        return '–';
    return base === head ? '0' : `${(0,_model_wording_js__WEBPACK_IMPORTED_MODULE_3__/* .signed */ .x8)(head - base)} (${(0,_model_wording_js__WEBPACK_IMPORTED_MODULE_3__/* .percentChange */ .u5)(base, head)})`;
}
function movement({ base, head }) {
    return base === null || head === null ? 0 : head - base;
}
/** Base, head and change, as the cells of a row. */
function costCells(cost) {
    const { instructions, unstable, change, outcome } = cost;
    const cell = (side) => {
        const range = unstable?.[side];
        return range && range.min !== range.max
            ? `${(0,_model_wording_js__WEBPACK_IMPORTED_MODULE_3__/* .number */ .ai)(range.min)}–${(0,_model_wording_js__WEBPACK_IMPORTED_MODULE_3__/* .number */ .ai)(range.max)}`
            : count(instructions[side]);
    };
    const remark = change ?? (outcome === 'passed' ? unstable && 'unstable' : outcome);
    return [cell('base'), cell('head'), remark ?? delta(instructions)];
}
function byMovement(costs) {
    const weight = (cost) => cost.outcome !== 'passed' ? 2 ** 60 : Math.abs(movement(cost.instructions)) + (cost.change ? 0.5 : 0);
    return costs.toSorted((a, b) => weight(b) - weight(a));
}
function regressionText({ test, case: name, metric, base, head, limit, crossed }) {
    const change = base === null ? (0,_model_wording_js__WEBPACK_IMPORTED_MODULE_3__/* .number */ .ai)(head) : `${(0,_model_wording_js__WEBPACK_IMPORTED_MODULE_3__/* .number */ .ai)(base)} → ${(0,_model_wording_js__WEBPACK_IMPORTED_MODULE_3__/* .number */ .ai)(head)} (${(0,_model_wording_js__WEBPACK_IMPORTED_MODULE_3__/* .percentChange */ .u5)(base, head)})`;
    return `${test}${name ? ` ${name}` : ''}: ${_model_names_js__WEBPACK_IMPORTED_MODULE_0__/* .METRIC_LABELS */ .t8[metric]} ${change}${crossed ? " with the base's tests" : ''}; the limit is ${limit}`;
}
function provenance({ base, head, build, tests }) {
    const reused = tests.filter((test) => test.reused.length > 0).length;
    return [
        base?.commit && `base ${base.commit.slice(0, 7)}${base.cached ? ' (cached)' : ''}`,
        head?.commit && `head ${head.commit.slice(0, 7)}`,
        build && `built by ${build.system.replaceAll('`', '')} (${build.profile})`,
        build && `Valgrind ${build.valgrind}`,
        reused > 0 && `results reused for ${(0,_model_wording_js__WEBPACK_IMPORTED_MODULE_3__/* .plural */ .LS)(reused, 'unchanged test')}`,
    ]
        .filter(Boolean)
        .join(' · ');
}


/***/ })

};
