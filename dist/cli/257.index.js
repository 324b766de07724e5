export const id = 257;
export const ids = [257];
export const modules = {

/***/ 5837:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $: () => (/* binding */ CAPABILITIES)
/* harmony export */ });
/* harmony import */ var _build_systems_list_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7606);
/* harmony import */ var _measure_frameworks_list_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3429);
/* harmony import */ var _measure_tools_list_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1094);
// Answers the comparison's questions from the lists of tools, frameworks and build systems.



function callCountSource(buildSystem) {
    const profiler = _measure_tools_list_js__WEBPACK_IMPORTED_MODULE_2__/* .TOOLS */ .It.find(({ countsCalls }) => countsCalls);
    if (!profiler)
        return undefined;
    const ownCompiler = _build_systems_list_js__WEBPACK_IMPORTED_MODULE_0__/* .BUILD_SYSTEMS */ .EG.find(({ name }) => name === buildSystem)?.ownCompiler;
    const { feature, fallback } = profiler.variant.needsC ?? {};
    return ownCompiler && feature && fallback
        ? {
            tool: fallback,
            whyNotSampled: `${ownCompiler} has no ${feature}, so these call counts are from ${fallback}.`,
        }
        : { tool: profiler.name };
}
const CAPABILITIES = {
    // A baseline may have been saved by a release with other tools.
    tool: (name) => _measure_tools_list_js__WEBPACK_IMPORTED_MODULE_2__/* .TOOLS */ .It.find((tool) => tool.name === name) ?? {},
    callCountSource,
    isBuildFile: _build_systems_list_js__WEBPACK_IMPORTED_MODULE_0__/* .isBuildFile */ .x4,
    isFrameworkFile: _measure_frameworks_list_js__WEBPACK_IMPORTED_MODULE_1__/* .isFrameworkFile */ .nR,
    definesCases: _measure_frameworks_list_js__WEBPACK_IMPORTED_MODULE_1__/* .definesCases */ .A7,
};


/***/ }),

/***/ 9295:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Lk: () => (/* binding */ productFiles),
/* harmony export */   MA: () => (/* binding */ changedLines),
/* harmony export */   UV: () => (/* binding */ changedFunctions)
/* harmony export */ });
/* harmony import */ var _model_changes_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7976);
/* harmony import */ var _source_outline_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(127);
// The product's code that a change adds or edits.


/** No test is meant to run these. */
const BESIDE_PRODUCT = /(^|\/)((examples?|demos?|samples?|bench(marks?|es)?|fuzz\w*)\/|build\.rs$)/i;
function productFiles(sources) {
    return sources.files.flatMap(({ head, ...change }) => head && (0,_model_changes_js__WEBPACK_IMPORTED_MODULE_0__/* .isSourceFile */ .c8)(head) && !BESIDE_PRODUCT.test(head) && !sources.isTestFile(head)
        ? { ...change, head }
        : []);
}
/** The head's lines, by file. A line that differs only in comments or layout is not among them. */
function changedLines(sources) {
    const byFile = productFiles(sources).map(({ base, head: file, hunks }) => {
        const after = sources.outline('head', file).lines;
        const before = base ? sources.outline('base', base).lines : [];
        const whole = [{ baseStart: 1, baseCount: 0, headStart: 1, headCount: after.length }];
        const lines = (base ? hunks : whole).flatMap(({ baseStart, baseCount, headStart, headCount }) => {
            const was = before.slice(baseStart - 1, baseStart - 1 + baseCount).map(_source_outline_js__WEBPACK_IMPORTED_MODULE_1__/* .bareCode */ ._);
            const is = after.slice(headStart - 1, headStart - 1 + headCount).map(_source_outline_js__WEBPACK_IMPORTED_MODULE_1__/* .bareCode */ ._);
            const kept = new Set(is.length === was.length ? was : []);
            return was.join('') === is.join('')
                ? []
                : is.flatMap((text, at) => (kept.has(text) ? [] : headStart + at));
        });
        return [file, lines.filter((line) => !sources.isTestCode('head', { file, line }))];
    });
    return new Map(byFile.filter(([, lines]) => lines.length > 0));
}
/** The head's functions that the change adds or edits, if only by removing a line. */
function changedFunctions({ sources, counterparts }) {
    return productFiles(sources)
        .flatMap(({ head }) => sources.functions('head', head))
        .filter((within) => {
        const { file, span } = within;
        const spot = { file, line: span.opening, within, statement: undefined };
        return (sources.touches(file, span.first, span.last) &&
            !sources.isTestCode('head', spot) &&
            !counterparts.isUnchanged(spot));
    });
}


/***/ }),

/***/ 7981:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   a: () => (/* binding */ planCrossing)
/* harmony export */ });
/* harmony import */ var _model_changes_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7976);
/* harmony import */ var _source_outline_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(127);
// Plans a tree that has one commit's tests and the other's product.


const WORD = /[A-Za-z_]\w*/g;
const DEFINED = /(?:#\s*define|\b(?:struct|class|enum|union|trait|type|const|static))\s+([A-Z]\w*|\w+(?=\s*\{))|#\s*define\s+(\w+)/g;
/** The functions, types and macros that only the product on the tests' side has. */
function missingNames({ sources, counterparts }, edits, product, tests) {
    const outlines = (side, ofTests) => sources.files.flatMap((change) => change[side] && (ofTests || !edits.testFiles.has(change)) ? sources.outline(side, change[side]) : []);
    const known = new Set(outlines(product, true).flatMap(({ code }) => code.join('\n').match(WORD) ?? []));
    const defined = outlines(tests, false).flatMap((source) => [
        ...source.functions.filter(({ first }) => !(0,_source_outline_js__WEBPACK_IMPORTED_MODULE_1__/* .isInTestRange */ .Fp)(source, first)).map(({ name }) => name),
        ...source.code.flatMap((text, at) => (0,_source_outline_js__WEBPACK_IMPORTED_MODULE_1__/* .isInTestRange */ .Fp)(source, at + 1)
            ? []
            : [...text.matchAll(DEFINED)].map((match) => match[1] ?? match[2] ?? '')),
    ]);
    return new Set(defined.filter((name) => !known.has(counterparts.renamed(name, product))));
}
/** A case is emptied if it needs a missing name, itself or through a helper that takes arguments. */
function needing(source, spans, missing) {
    const needed = new Set(missing);
    const words = new Map(spans.map((span) => [span, (0,_source_outline_js__WEBPACK_IMPORTED_MODULE_1__/* .bodyOf */ .EN)(source, span).match(WORD) ?? []]));
    for (let size = 0;; size = needed.size) {
        const found = spans.filter((span) => words.get(span)?.some((word) => needed.has(word)));
        for (const { name, parameters } of found)
            if (parameters.length > 0 && !/test/i.test(name))
                needed.add(name);
        if (needed.size === size)
            return found;
    }
}
/** Empties the functions' bodies. No line moves. */
function emptied(source, spans) {
    const lines = [...source.lines];
    for (const { opening, last, header, name } of spans) {
        const returnsValue = !/\bfn\b/.test(header) &&
            new RegExp(`\\b(int|bool|char\\s*\\*)\\s*${name.replace(/\W/g, '.')}\\s*\\(`).test(header);
        const start = (source.lines[opening - 1] ?? '').slice(0, (source.code[opening - 1] ?? '').indexOf('{') + 1);
        const end = (source.lines[last - 1] ?? '').slice((source.code[last - 1] ?? '').lastIndexOf('}'));
        lines.fill('', opening - 1, last);
        lines[opening - 1] = `${start}${returnsValue ? ' return 0; ' : ''}`;
        lines[last - 1] = `${lines[last - 1] ?? ''}${end}`;
    }
    return lines;
}
function planCrossing(commits, edits, tree) {
    const { sources, counterparts } = commits;
    const [product, tests] = tree === 'head-tests' ? ['base', 'head'] : ['head', 'base'];
    const missing = missingNames(commits, edits, product, tests);
    // For each file that has lines of the tests' commit: its path there, and how many lines come before them.
    const borrowed = new Map();
    const crossing = {
        product,
        tests,
        removed: [],
        files: new Map(),
        omitted: new Set(),
        origin(file, line) {
            const from = borrowed.get(file);
            return from && line > from.after
                ? { side: tests, file: from.file, line: line - from.after }
                : { side: product, file, line };
        },
    };
    /** The file's lines as this product needs them, or nothing if they will do as they are. */
    const buildable = (file, isTest) => {
        const source = sources.outline(tests, file);
        const spans = needing(source, source.functions.filter(isTest), missing);
        for (const span of spans)
            crossing.omitted.add(span);
        const text = counterparts.renamed(emptied(source, spans).join('\n'), product);
        return text === source.lines.join('\n') ? undefined : text.split('\n');
    };
    for (const change of sources.files) {
        const [ours, theirs] = [change[product], change[tests]];
        if (edits.testFiles.has(change)) {
            if (ours && ours !== theirs)
                crossing.removed.push(ours);
            if (!theirs)
                continue;
            crossing.files.set(theirs, (0,_model_changes_js__WEBPACK_IMPORTED_MODULE_0__/* .isSourceFile */ .c8)(theirs) ? buildable(theirs, () => true)?.join('\n') : undefined);
            borrowed.set(theirs, { file: theirs, after: 0 });
        }
        else if (ours && theirs && (0,_model_changes_js__WEBPACK_IMPORTED_MODULE_0__/* .pathOfChange */ .Ds)(change).endsWith('.rs')) {
            // The product's half of the file keeps its lines, and the other commit's tests follow it.
            const [kept, taken] = [sources.outline(product, ours), sources.outline(tests, theirs)];
            const lines = buildable(theirs, ({ first }) => (0,_source_outline_js__WEBPACK_IMPORTED_MODULE_1__/* .isInTestRange */ .Fp)(taken, first)) ?? taken.lines;
            const text = [
                ...kept.lines.map((line, at) => ((0,_source_outline_js__WEBPACK_IMPORTED_MODULE_1__/* .isInTestRange */ .Fp)(kept, at + 1) ? '' : line)),
                ...lines.map((line, at) => ((0,_source_outline_js__WEBPACK_IMPORTED_MODULE_1__/* .isInTestRange */ .Fp)(taken, at + 1) ? line : '')),
            ];
            crossing.files.set(ours, text.join('\n'));
            borrowed.set(ours, { file: theirs, after: kept.lines.length });
        }
    }
    return crossing;
}


/***/ }),

/***/ 6720:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   I: () => (/* binding */ Edits)
/* harmony export */ });
/* harmony import */ var _model_changes_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7976);
/* harmony import */ var _model_collections_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6644);
/* harmony import */ var _source_outline_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(127);
/* harmony import */ var _test_code_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9807);
// Sorts a change into what it does to the tests and what it does to the product.




const PROSE = /\.(md|rst|adoc)$|(^|\/)(README|LICENSE|COPYING|NEWS|AUTHORS|CHANGE(S|LOG)|\.gitignore)[^/]*$|^\.github\//i;
/** Lines outside functions that cannot change what a case does. */
const DECLARATION = /^\s*(#\s*include\b.*|#\[.*|(pub )?(use|mod)\b.*|[\w\s*&:,]+\([^={}]*\)\s*;\s*)$/;
class Edits {
    commits;
    /** The changed files that are the tests' alone: their code, their data and their scripts. */
    testFiles;
    /** A build file changed, and still makes the base's programs byte for byte. So it changed only how they are run. */
    touchRecipes;
    answers = new Map();
    tables;
    constructor(commits) {
        this.commits = commits;
        const { sources, capabilities, base, head } = commits;
        const read = new Set([...head.runs, ...(base?.runs ?? [])].flatMap(({ inputs }) => inputs?.paths ?? []));
        const [before, after] = [base?.programs ?? [], new Set(head.programs)];
        this.touchRecipes =
            before.length > 0 &&
                before.every((program) => after.has(program)) &&
                sources.files.some((change) => capabilities.isBuildFile((0,_model_changes_js__WEBPACK_IMPORTED_MODULE_0__/* .pathOfChange */ .Ds)(change)));
        const isData = (path) => capabilities.isBuildFile(path) ? this.touchRecipes : read.has(path) && !(0,_model_changes_js__WEBPACK_IMPORTED_MODULE_0__/* .isSourceFile */ .c8)(path);
        this.testFiles = new Set(sources.files.filter((change) => sources.isTestFile((0,_model_changes_js__WEBPACK_IMPORTED_MODULE_0__/* .pathOfChange */ .Ds)(change)) || isData((0,_model_changes_js__WEBPACK_IMPORTED_MODULE_0__/* .pathOfChange */ .Ds)(change))));
    }
    /** Whether the lines that `pick` chooses differ in more than comments, layout and the names of renamed functions. */
    differs(change, pick) {
        const [before, after] = ['base', 'head'].map((side) => {
            const source = this.commits.sources.outline(side, change[side] ?? '');
            const text = source.lines.filter((_, at) => pick(source, at + 1)).join('\n');
            return (0,_source_outline_js__WEBPACK_IMPORTED_MODULE_2__/* .bareCode */ ._)(side === 'base' ? this.commits.counterparts.renamed(text, 'head') : text);
        });
        return before !== after;
    }
    isCode(change) {
        return (0,_model_changes_js__WEBPACK_IMPORTED_MODULE_0__/* .isSourceFile */ .c8)((0,_model_changes_js__WEBPACK_IMPORTED_MODULE_0__/* .pathOfChange */ .Ds)(change));
    }
    /** Whether any test's code or data changed. Which test uses which file is not known. */
    get touchTests() {
        return (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .getOrCreate */ .Ic)(this.answers, 'tests', () => this.commits.sources.files.some((change) => this.testFiles.has(change)
            ? !this.isCode(change) || this.differs(change, () => true)
            : this.differs(change, _source_outline_js__WEBPACK_IMPORTED_MODULE_2__/* .isInTestRange */ .Fp)));
    }
    get touchProduct() {
        return (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .getOrCreate */ .Ic)(this.answers, 'product', () => this.commits.sources.files.some((change) => {
            if (this.testFiles.has(change))
                return false;
            if (!this.isCode(change))
                return !PROSE.test((0,_model_changes_js__WEBPACK_IMPORTED_MODULE_0__/* .pathOfChange */ .Ds)(change));
            return this.differs(change, (source, line) => !(0,_source_outline_js__WEBPACK_IMPORTED_MODULE_2__/* .isInTestRange */ .Fp)(source, line));
        }));
    }
    /** Whether test data changed, such as a table outside any function, that a case in these files may use. */
    touchDataOf(files) {
        const { sources } = this.commits;
        this.tables ??= [...this.testFiles].filter((change) => {
            if (!this.isCode(change))
                return !this.commits.capabilities.isBuildFile((0,_model_changes_js__WEBPACK_IMPORTED_MODULE_0__/* .pathOfChange */ .Ds)(change));
            const inFunctions = new Map();
            const linesOf = ({ functions }) => new Set(functions.flatMap(({ first, last }) => Array.from({ length: last - first + 1 }, (_, at) => first + at)));
            const isData = (source, line) => !(0,_model_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .getOrCreate */ .Ic)(inFunctions, source, () => linesOf(source)).has(line) &&
                !DECLARATION.test(source.code[line - 1] ?? '');
            return change.base !== null && change.head !== null && this.differs(change, isData);
        });
        // Another program's file is not linked into this one.
        return this.tables.some(({ head }) => !head || files.includes(head) || !(0,_test_code_js__WEBPACK_IMPORTED_MODULE_1__/* .definesMain */ .YM)(sources.outline('head', head)));
    }
}


/***/ }),

/***/ 3437:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Y_: () => (/* binding */ changedFiles)
/* harmony export */ });
/* unused harmony exports parseRawDiff, parseHunks */
/* harmony import */ var _model_changes_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7976);
/* harmony import */ var _model_collections_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6644);


function parseRawDiff(output) {
    const fields = output.split('\0');
    const changes = [];
    for (let at = 0; fields[at]?.startsWith(':'); at++) {
        const [baseMode, headMode, baseBlob = '', headBlob = '', status = ''] = fields[at]?.slice(1).split(' ') ?? [];
        const base = fields[++at] ?? '';
        const head = status.startsWith('R') ? (fields[++at] ?? '') : base;
        changes.push({
            base: status === 'A' ? null : base,
            head: status === 'D' ? null : head,
            blobs: `${baseBlob}..${headBlob}`,
            submodule: baseMode === '160000' || headMode === '160000',
        });
    }
    return changes;
}
/** Hunks by their pair of blobs, which spares us git's quoting of file names. */
function parseHunks(patch) {
    const byBlobs = new Map();
    let hunks = [];
    for (const line of patch.split('\n')) {
        const match = /^(?:index (\w+\.\.\w+)|@@ -(\d+)(?:,(\d+))? \+(\d+)(?:,(\d+))? @@)/.exec(line);
        if (!match)
            continue;
        const [, blobs, baseStart, baseCount = '1', headStart, headCount = '1'] = match;
        if (blobs)
            byBlobs.set(blobs, (hunks = []));
        else
            hunks.push({
                baseStart: Number(baseStart) + (baseCount === '0' ? 1 : 0),
                baseCount: Number(baseCount),
                headStart: Number(headStart) + (headCount === '0' ? 1 : 0),
                headCount: Number(headCount),
            });
    }
    return byBlobs;
}
const PATCH = ['-p', '-U0', '-w', '--histogram', '--full-index', '--diff-filter=MR'];
async function changedFiles(repository, base, head, env = {}) {
    const diff = ['diff-tree', '-r', '-M40%', '-l5000'];
    const raw = parseRawDiff(await repository.git([...diff, '-z', base, head], env)).filter((change) => !change.submodule);
    const edited = raw.filter((change) => change.base && change.head);
    const endings = (changes) => (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .unique */ .Am)(changes
        .flatMap(({ base, head }) => [base, head])
        .map((path) => `*${/[\w+-]*$/.exec(path ?? '')?.[0] ?? ''}`));
    const patchOf = async (changes, before, after) => changes.length > 0
        ? repository.git([...before, ...diff, ...PATCH, ...after, base, head, '--', ...endings(changes)], env)
        : '';
    const bySource = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .groupBy */ .$z)(edited, (change) => (0,_model_changes_js__WEBPACK_IMPORTED_MODULE_0__/* .isSourceFile */ .c8)(change.head ?? ''));
    const hunks = parseHunks((await patchOf(bySource.get(true) ?? [], [], ['--text'])) +
        // Any file can be in a stack, as a grammar or a template is. A large one is data, and git takes it for binary.
        (await patchOf(bySource.get(false) ?? [], ['-c', 'core.bigFileThreshold=1m'], [])));
    return raw.map((change) => ({
        base: change.base,
        head: change.head,
        hunks: hunks.get(change.blobs) ?? [],
    }));
}


/***/ }),

/***/ 6128:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  CG: () => (/* reexport */ Faults),
  p1: () => (/* reexport */ failureIdentity),
  zU: () => (/* reexport */ failureKind),
  TH: () => (/* reexport */ idOf),
  ls: () => (/* binding */ identify),
  e6: () => (/* binding */ identifyUnreached),
  jn: () => (/* reexport */ leakMessage)
});

// EXTERNAL MODULE: ./src/evidence/commits.ts + 3 modules
var evidence_commits = __webpack_require__(4722);
// EXTERNAL MODULE: ./src/model/follow-up.ts
var follow_up = __webpack_require__(6324);
;// CONCATENATED MODULE: ./src/identity/answers.ts

/** The follow-ups that have been made, and the questions that the comparison would still like answered. */
class Answers {
    all;
    known;
    unanswered = new Map();
    constructor(all) {
        this.all = all;
        this.known = new Map(all.map((followUp) => [(0,follow_up/* keyOfQuestion */.HH)(followUp), followUp]));
    }
    /** Returns nothing until the question has been put to the machine. The comparison is then made again. */
    ask(question) {
        const key = (0,follow_up/* keyOfQuestion */.HH)(question);
        const answer = this.known.get(key);
        if (!answer && !this.unanswered.has(key))
            this.unanswered.set(key, question);
        return answer;
    }
    /** The places of loss cost a build, and the other answers may leave nothing to explain, so those come first. */
    get open() {
        const all = [...this.unanswered.values()];
        const first = all.filter(({ ask }) => ask === 'releases');
        return first.length > 0 ? first : all;
    }
}

// EXTERNAL MODULE: ./src/model/collections.ts
var collections = __webpack_require__(6644);
// EXTERNAL MODULE: ./src/model/names.ts
var names = __webpack_require__(1601);
;// CONCATENATED MODULE: ./src/identity/consequences.ts
// One defect is one finding. This folds what a defect merely brings with it into the finding that names it.


const placeOf = ({ status, frame }) => `${status} ${frame?.file ?? ''}:${frame?.line ?? 0}`;
/** A crash and the bad access that memcheck reported on the same line become one finding. */
function withCrashesFolded(failures, defects) {
    const accesses = (0,collections/* groupBy */.$z)(defects.filter(({ kind, frame }) => frame && /^invalid-(read|write|free|jump)$/.test(kind)), placeOf);
    const crashes = new Map();
    const rest = failures.filter((failure) => {
        // An assertion's stack is one line of the project's. Any other failure has a stack only where the program was ended.
        const isCrash = (failure.kind === 'crash' || (failure.kind === 'test-failure' && failure.stack[0]?.own === false)) &&
            !failure.warns;
        const cause = isCrash
            ? accesses.get(placeOf(failure))?.find(({ tests }) => tests.includes(failure.tests[0] ?? ''))
            : undefined;
        if (cause)
            crashes.set(cause, failure);
        return !cause;
    });
    const folded = defects.map((defect) => {
        const crash = crashes.get(defect);
        if (!crash)
            return defect;
        if (crash.kind !== 'crash')
            return { ...defect, alsoKind: crash.kind, warns: false };
        return {
            ...crash,
            message: `${defect.message}. Then ${crash.message}`,
            tests: (0,collections/* unique */.Am)([...crash.tests, ...defect.tests]),
            cases: (0,collections/* unique */.Am)([...crash.cases, ...defect.cases]),
            alsoKind: defect.kind,
            details: { ...defect.details, revealed: undefined, notes: crash.details.notes ?? [] },
        };
    });
    return { failures: rest, defects: folded };
}
/** A case that fails or aborts leaves what it held, and what its panic allocated. */
function isAbandoned({ status, kind, heldByTest, stack, tests, cases }, failures) {
    if (status !== 'new' || !(0,names/* isResource */.NC)(kind))
        return false;
    const isPanic = stack.some((frame) => /panicking|__rust_start_panic|__cxa_allocate_exception/.test(frame.function ?? ''));
    return tests.every((test) => failures.get(test)?.some((failure) => {
        const isSameCase = failure.cases.length === 0 || cases.every((name) => failure.cases.includes(name));
        // Valgrind may end a program in the middle of the product's work.
        if (failure.onlyUnderValgrind && isSameCase && kind !== 'leak-definite')
            return true;
        return isPanic
            ? failure.kind === 'crash'
            : heldByTest && isSameCase && failure.status === 'new' && !failure.warns;
    }));
}
function withoutConsequences(failures, defects) {
    const byTest = new Map();
    for (const failure of failures.filter(({ status }) => status !== 'fixed'))
        for (const test of failure.tests)
            byTest.set(test, [...(byTest.get(test) ?? []), failure]);
    return withCrashesFolded(failures.filter(({ onlyUnderValgrind }) => !onlyUnderValgrind), defects.filter((defect) => !isAbandoned(defect, byTest)));
}

// EXTERNAL MODULE: ./src/model/snapshot.ts
var snapshot = __webpack_require__(709);
// EXTERNAL MODULE: ./src/model/doubt.ts
var doubt = __webpack_require__(2427);
// EXTERNAL MODULE: ./src/model/wording.ts
var wording = __webpack_require__(1017);
// EXTERNAL MODULE: ./src/model/changes.ts
var changes = __webpack_require__(7976);
// EXTERNAL MODULE: ./src/source/outline.ts
var outline = __webpack_require__(127);
// EXTERNAL MODULE: ./src/source/ownership.ts
var ownership = __webpack_require__(3364);
// EXTERNAL MODULE: ./src/source/releasing.ts
var source_releasing = __webpack_require__(1231);
// EXTERNAL MODULE: ./src/source/statements.ts
var statements = __webpack_require__(6323);
;// CONCATENATED MODULE: ./src/identity/changed-lines.ts








const LEAVES = /\b(return|goto|continue|break)\b/;
const MOST = 3;
/** Of the suspects outside a leak's own functions, no more than this many are looked at. */
const MOST_ELSEWHERE = 200;
const range = (start, count) => Array.from({ length: count }, (_, index) => start + index);
/** Whether the change closes something that it did not, or stops forgetting something. */
function addsClose(sources) {
    const worth = (code) => Number(source_releasing/* CLOSES */.OK.test(code) || source_releasing/* RELEASES */.pH.test(code)) - Number(source_releasing/* FORGETS */.lk.test(code));
    return sources.files.some(({ base, head, hunks }) => {
        const [before, after] = [sources.outline('base', base ?? ''), sources.outline('head', head ?? '')];
        return hunks.some(({ baseStart, baseCount, headStart, headCount }) => (0,collections/* sum */.cz)(range(headStart, headCount), (line) => worth(after.code[line - 1] ?? '')) >
            (0,collections/* sum */.cz)(range(baseStart, baseCount), (line) => worth(before.code[line - 1] ?? '')));
    });
}
function findSuspects(sources) {
    return sources.files.flatMap(({ base, head, hunks }) => {
        if (!base || !head || !(0,changes/* isSourceFile */.c8)(head))
            return [];
        const [before, after] = [sources.outline('base', base), sources.outline('head', head)];
        const quote = (text) => `\`${(0,wording/* clip */.$Q)((text ?? '').trim().replaceAll('`', "'"), 100)}\``;
        return hunks.flatMap(({ baseStart, baseCount, headStart, headCount }) => {
            const added = range(headStart, headCount).map((line) => ({ line, code: after.code[line - 1] ?? '' }));
            const removed = range(baseStart, baseCount).map((line) => ({
                line,
                code: before.code[line - 1] ?? '',
            }));
            const releasing = (lines) => lines.filter(({ code }) => [source_releasing/* RELEASES */.pH, source_releasing/* CLOSES */.OK, source_releasing/* LOCKS */.H8].some((pattern) => pattern.test(code)));
            const forgetting = (lines) => lines.filter(({ code }) => source_releasing/* FORGETS */.lk.test(code)).length;
            const kept = new Set(added.map(({ code }) => code.trim()));
            // A function that went whole took its own allocations with it.
            const isWhole = (line) => {
                const span = (0,outline/* functionAt */.G6)(before, line);
                return (span !== undefined &&
                    span.name !== 'drop' &&
                    span.first >= baseStart &&
                    span.last < baseStart + baseCount &&
                    headCount === 0);
            };
            const deleted = releasing(removed).length > releasing(added).length ? releasing(removed) : [];
            return [
                ...deleted
                    .filter(({ line, code }) => !kept.has(code.trim()) && !isWhole(line))
                    .map(({ line, code }) => ({
                    file: head,
                    line: Math.max(1, Math.min(headStart, after.lines.length - 1)),
                    code,
                    leaves: false,
                    span: (0,outline/* functionAt */.G6)(before, line),
                    message: `This change removes ${quote(before.lines[line - 1])}`,
                })),
                ...added
                    .filter(({ line, code }) => source_releasing/* FORGETS */.lk.test(code)
                    ? forgetting(added) > forgetting(removed)
                    : LEAVES.test(code) && ((0,outline/* functionAt */.G6)(after, line)?.first ?? 0) < headStart)
                    .map(({ line, code }) => ({
                    file: head,
                    line,
                    code,
                    leaves: !source_releasing/* FORGETS */.lk.test(code),
                    span: (0,outline/* functionAt */.G6)(after, line),
                    message: `This change adds ${quote(after.lines[line - 1])}`,
                })),
            ];
        });
    });
}
/** What a releasing call is given: `p` in `free(p)`, or `o` and `name` in `free(o->name)`. */
function operandOf(code) {
    const text = /\bdelete\b(?:\s*\[\])?\s*([^;]*)/.exec(code)?.[1] ??
        /\(\s*(?:\(\w[\w\s*]*\*\)\s*)?([^()]*)\)/.exec(code.replace(/\b(if|while)\s*\([^()]*\)/, ''))?.[1] ??
        '';
    const words = text
        .split(',')[0]
        ?.replace(/\[.*?\]/g, '')
        .match(/\w+/g) ?? [];
    return { variable: words[0] ?? '', field: words.length > 1 ? words.at(-1) : undefined };
}
/** False where the text shows that the line released something else. */
function couldRelease({ code, file, span }, kind, stack) {
    const isClose = source_releasing/* CLOSES */.OK.test(code) && !source_releasing/* RELEASES */.pH.test(code);
    if (!isClose && !source_releasing/* RELEASES */.pH.test(code) && !source_releasing/* FORGETS */.lk.test(code))
        return false;
    // `close` frees no memory and `free` closes nothing, but the project's own functions may do both.
    if (kind === 'fd-leak'
        ? /\bfree\s*\(/.test(code) && !source_releasing/* CLOSES */.OK.test(code)
        : /\b[fp]?close(dir)?\s*\(/.test(code) && isClose)
        return false;
    const { variable, field } = operandOf(code);
    const targets = stack.flatMap(({ statement }) => (statement ? [(0,statements/* targetOf */.$r)(statement) ?? []] : []));
    const fields = targets
        .filter((target) => /->|\./.test(target.join('')))
        .map((target) => target.findLast((token) => /^\w/.test(token)));
    if (field && /\bfree\s*\(|\bdelete\b/.test(code) && fields.length > 0 && !fields.includes(field))
        return false;
    if (field || !span || span.parameters.includes(variable) || variable === '')
        return true;
    // A local variable of a function that got the block holds it only if that statement assigns to it.
    const holders = stack.flatMap(({ file: other, within, statement }) => other === file && within?.span.name === span.name && statement && (0,statements/* targetOf */.$r)(statement)
        ? ((0,ownership/* holderOf */.Kd)(statement) ?? [])
        : []);
    return holders.length === 0 || holders.includes(variable);
}
/** The changed lines that may explain a finding. Finding them parses every changed file, so that waits for the first use. */
class Suspects {
    sources;
    found;
    constructor(sources) {
        this.sources = sources;
    }
    get index() {
        if (this.found)
            return this.found;
        const all = findSuspects(this.sources);
        return (this.found = {
            all,
            byFunction: (0,collections/* groupBy */.$z)(all, ({ file, span }) => `${file} ${span?.name ?? ''}`),
        });
    }
    within(spots) {
        const keys = new Set(spots.map((spot) => spot?.within && `${spot.file} ${spot.within.span.name}`));
        return [...keys].flatMap((key) => this.index.byFunction.get(key ?? '') ?? []);
    }
    /** In the function that lost the block, else in one of its stacks, else in one that these call. */
    forLeak({ sighting, losses: [loss] }) {
        const stack = sighting.places.map(({ spot }) => spot);
        const involved = [...stack, ...(loss ? [loss.place, ...loss.callers].map(({ spot }) => spot) : [])];
        const releases = (suspects) => suspects.filter((suspect) => !suspect.leaves && couldRelease(suspect, sighting.seen.kind, stack));
        const owner = stack[sighting.owner];
        const called = () => {
            const words = new Set(involved.flatMap(({ within }) => within ? ((0,outline/* bodyOf */.EN)(within.source, within.span).match(/\w+/g) ?? []) : []));
            // A destructor is called without being named.
            return this.index.all
                .slice(0, MOST_ELSEWHERE)
                .filter(({ span, code }) => span ? words.has(span.name) || /^(~|drop$)/.test(span.name) : /\bDrop\b/.test(code));
        };
        const steps = [
            () => releases(this.within([loss?.place.spot])),
            // A measured place of loss says more than an added `return`.
            () => (loss ? [] : releases(this.within(stack))),
            () => releases(called()),
            () => loss ? [] : this.within([owner]).filter(({ leaves, line }) => leaves && line > (owner?.line ?? 0)),
            () => (loss && !loss.place.isTest ? [] : releases(this.within(involved))),
        ];
        return steps.reduce((found, step) => (found.length > 0 ? found : step()), []);
    }
    causesOf(judgement) {
        const { seen, places, site } = judgement.sighting;
        const { file = '', line = 0 } = places[site]?.spot ?? {};
        const causes = seen.kind === 'race'
            ? this.sources.touches(file, line, line)
                ? []
                : this.index.all.filter(({ leaves, code }) => !leaves && source_releasing/* LOCKS */.H8.test(code))
            : (0,names/* isResource */.NC)(seen.kind)
                ? this.forLeak(judgement)
                : [];
        return causes
            .slice(0, MOST)
            .map((cause) => ({ file: cause.file, line: cause.line, message: cause.message }));
    }
}

// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(7598);
// EXTERNAL MODULE: ./src/evidence/sources.ts
var sources = __webpack_require__(6543);
;// CONCATENATED MODULE: ./src/identity/draft.ts




const LEAK_STATES = {
    'leak-possible': 'possibly lost',
    'leak-reachable': 'still reachable at exit',
};
function leakMessage(kind, { bytes, blocks }) {
    return `${(0,wording/* plural */.LS)(bytes, 'byte')} in ${(0,wording/* plural */.LS)(blocks, 'block')} ${LEAK_STATES[kind] ?? 'definitely lost'}`;
}
function idOf(sources, side, kind, frame, identity = '') {
    const { within, statement, line } = sources.spot(side, frame ?? {});
    const twins = within
        ? (0,statements/* statementsOf */.GX)(within.source, within.span).filter(({ text }) => text === statement?.text)
        : [];
    const place = frame
        ? [frame.file, within?.span.name, statement?.text ?? line, statement && twins.indexOf(statement)]
        : [];
    return (0,external_node_crypto_.createHash)('sha256')
        .update(JSON.stringify([kind, place, identity]))
        .digest('hex')
        .slice(0, 12);
}

// EXTERNAL MODULE: ./src/model/patterns.ts
var patterns = __webpack_require__(1666);
// EXTERNAL MODULE: ./src/evidence/crossing.ts
var crossing = __webpack_require__(7981);
;// CONCATENATED MODULE: ./src/identity/places.ts




const keyOf = ({ file, line, within, statement }) => `${statement?.first ?? line} ${within?.span.name ?? ''} ${file}`;
/** A Rust program's allocator is reached through shims that the debug info puts at its declaration. */
function ownFrames(stack) {
    return stack.filter((frame) => frame.own && !/^(\w+::)*__r(ust|g)_\w*alloc/.test(frame.function ?? ''));
}
function keysOf(places) {
    return places.map(({ key }) => key).join('\n');
}
/** The innermost place that says what a block is for. */
function siteIn(places) {
    return Math.max(0, places.findIndex((place, at) => !place.wraps || at === places.length - 1));
}
/** The position of the call with which the test entered the product. All places from there on are test code. */
function entryIn(places) {
    return places.findLastIndex(({ isTest }) => !isTest) + 1;
}
/** A case takes no arguments, and gives back no more than a result or a message. */
function looksLikeCase({ spot: { within } }) {
    return (within?.span.parameters.length === 0 && !/(?<!char\s*)\*|->/.test(within.span.header.split('(')[0] ?? ''));
}
/** The test function that a stack belongs to: below `main`, and below whatever only calls other cases. */
function caseIn(places) {
    const [outermost, ...inner] = places.slice(entryIn(places)).reverse();
    let found = outermost;
    for (const place of inner) {
        if (found?.spot.within?.span.name !== 'main' && !looksLikeCase(place))
            break;
        found = place;
    }
    return found;
}
class Places {
    commits;
    edits;
    known = new Map();
    crossings = new Map();
    constructor(commits, edits) {
        this.commits = commits;
        this.edits = edits;
    }
    crossing(tree) {
        return (0,collections/* getOrCreate */.Ic)(this.crossings, tree, () => (0,crossing/* planCrossing */.a)(this.commits, this.edits, tree));
    }
    of(tree, stack) {
        return ownFrames(stack).map(({ file = '', line = 0, function: name = '' }) => {
            const from = tree === 'base' || tree === 'head'
                ? { side: tree, file, line }
                : this.crossing(tree).origin(file, line);
            return this.at(from.side, from.file, from.line, name);
        });
    }
    at(side, file, line, name) {
        return (0,collections/* getOrCreate */.Ic)(this.known, `${side} ${line} ${file} ${name}`, () => {
            const { sources, counterparts } = this.commits;
            const spot = sources.spot(side, { file, line }, (0,patterns/* shortName */.EU)(name));
            const { within, statement } = spot;
            const now = side === 'head' ? spot : counterparts.translate(spot);
            const successor = within && side === 'base' ? counterparts.successor(within) : within;
            return {
                spot,
                now,
                key: now ? keyOf(now) : `gone ${keyOf(spot)}`,
                function: successor
                    ? `${successor.span.first} ${successor.span.name} ${successor.file}`
                    : (0,patterns/* shortName */.EU)(name),
                isFunctionGone: within !== undefined && !successor,
                isTest: sources.isTestCode(side, spot),
                wraps: within !== undefined && statement !== undefined && (0,ownership/* isWrapper */.Yx)(within.source, within.span, statement),
            };
        });
    }
}

;// CONCATENATED MODULE: ./src/identity/sightings.ts
// What one test shows on one tree, with its repeats folded in.





/** How far up the stack a bad access reaches: to the call during which its block was freed, or else allocated. */
function extent(places, [origin = []], entry) {
    let shared = 0;
    while (shared < places.length - 1 && places.at(-1 - shared)?.key === origin.at(-1 - shared)?.key)
        shared++;
    const isInOneCall = places.at(-1 - shared)?.function === origin.at(-1 - shared)?.function;
    return Math.max(0, Math.min(isInOneCall ? places.length - 1 - shared : Infinity, entry - 1));
}
function ownerByText(places, site, entry) {
    const keeps = ({ spot: { within, statement } }) => !within || !statement || !(0,ownership/* handsOver */.Jf)(within.source, within.span, statement);
    const owner = places.findIndex((place, at) => at >= site && (at >= entry || at === places.length - 1 || keeps(place)));
    return Math.max(0, owner);
}
/** What is only kept, or asked for, must never account for the real thing. */
function familyOf({ kind, tolerated }) {
    if (tolerated)
        return `${kind} ${tolerated}`;
    return (0,names/* isLeak */.cm)(kind) && kind !== 'leak-reachable' ? 'leak' : kind;
}
/** What is flushed at exit, say, has none of the project's frames. It is known by its origin, which comes last. */
function placingStack({ kind, stack, related }) {
    const origins = (0,names/* isResource */.NC)(kind) ? [] : related.slice(-1).map((other) => other.stack);
    return [stack, ...origins].find((frames) => frames.some(({ own }) => own)) ?? stack;
}
function sightingOf(all, tree, run, seen) {
    const places = all.of(tree, placingStack(seen));
    const holds = (0,names/* isResource */.NC)(seen.kind);
    const [site, entry] = [holds ? siteIn(places) : 0, entryIn(places)];
    // The last stack under an injected fault is the fault's own.
    const origins = holds
        ? []
        : seen.related.slice(0, seen.fault ? -1 : undefined).map(({ stack }) => all.of(tree, stack));
    const foreign = seen.stack.slice(0, 4).map((frame) => (0,patterns/* shortName */.EU)(frame.function ?? frame.object ?? ''));
    return {
        run,
        seen,
        family: familyOf(seen),
        places,
        site,
        owner: holds ? ownerByText(places, site, entry) : extent(places, origins, entry),
        entry,
        case: caseIn(places),
        origins,
        path: keysOf(places) || foreign.join(' '),
    };
}
const siteKey = ({ places, site, path }) => places[site]?.key ?? path;
const caseKey = (sighting) => sighting.case?.function ?? '';
/** Names the product's part of the stack. For a block that the test allocates itself, that is the test's line. */
function productPath({ places, site, entry, path }) {
    return keysOf(places.slice(0, Math.max(entry, site + 1))) || path;
}
/** Only a repeat tracks where an uninitialised value came from, so that cannot be part of what names it. */
const blockOrigins = ({ seen, origins }) => seen.kind === 'uninitialised' ? [] : origins;
/** Names the statements that allocated and freed a bad access's block. */
function blockKey(sighting) {
    return blockOrigins(sighting)
        .map((places) => places[siteIn(places)]?.key)
        .join('\n');
}
/**
 * A count that varies between attempts is taken at its highest on the control, and at its lowest on the head.
 * Only what grew in every attempt is then new.
 */
function sightingsIn(all, tree, attempts) {
    // A failed assertion abandons what the test holds, so a flaky test is judged by the attempts that pass.
    const passes = tree === 'head' && attempts.some(({ outcome }) => outcome === 'passed');
    const byStack = new Map();
    for (const run of attempts)
        for (const seen of run.observations) {
            if (passes && run.outcome !== 'passed' && (0,names/* isResource */.NC)(seen.kind))
                continue;
            const sighting = sightingOf(all, tree, run, seen);
            const key = [sighting.path, seen.kind, seen.tolerated, seen.indirect, blockKey(sighting)].join('\n');
            (0,collections/* getOrCreate */.Ic)(byStack, key, () => []).push(sighting);
        }
    return [...byStack]
        .sort(([a], [b]) => (0,collections/* byText */.z4)(a, b))
        .flatMap(([, same]) => {
        const totals = [...(0,collections/* groupBy */.$z)(same, ({ run }) => run).values()]
            .map((ofRun) => ({
            count: (0,collections/* sum */.cz)(ofRun, ({ seen }) => seen.count),
            bytes: ofRun[0].seen.bytes && (0,collections/* sum */.cz)(ofRun, ({ seen }) => seen.bytes),
        }))
            .sort((a, b) => a.count - b.count);
        // A repeat may have paid for more detail.
        const best = same.reduce((a, b) => (b.seen.related.length > a.seen.related.length ? b : a));
        return { ...best, seen: { ...best.seen, ...totals.at(tree === 'head' ? 0 : -1) } };
    });
}

;// CONCATENATED MODULE: ./src/identity/races.ts
// Which two of several racing accesses meet is chance, so a race is old if the base has races at both of its accesses.

function accessesOf(sighting) {
    const other = sighting.origins[sighting.seen.related.findIndex(({ conflicting }) => conflicting)]?.[0];
    return [siteKey(sighting), ...(other ? [other.key] : [])];
}
function racingAccesses(sightings) {
    return new Set(sightings.filter(({ family }) => family === 'race').flatMap(accessesOf));
}

;// CONCATENATED MODULE: ./src/identity/fixed.ts
// Which of the base's defects the change mended. One that the head merely no longer shows is not thereby fixed.




const defectKey = (sighting) => [
    sighting.family,
    siteKey(sighting),
    (0,names/* isResource */.NC)(sighting.seen.kind) ? sighting.places[sighting.owner]?.key : blockKey(sighting),
].join('\n');
/** `persisting` has the sightings on the base's product that the head's product shows too. */
function fixedSightings(trials, persisting) {
    const head = trials.all.flatMap(({ sightings }) => sightings.head);
    const paired = trials.all.flatMap(({ sightings, ledger }) => sightings.base.filter((old) => ledger.partnersOf(old).length > 0));
    // A root that another lost block now holds is still lost.
    const remaining = new Set([...head, ...persisting, ...paired].map(defectKey));
    const racing = racingAccesses(head);
    const isFixed = ({ runs, isSameTest }, old) => {
        if (old.seen.indirect || remaining.has(defectKey(old)))
            return false;
        // The head may not have been given the same fault.
        if (old.seen.fault && old.seen.fault !== 'disk-full')
            return false;
        if (old.family === 'race' && accessesOf(old).every((key) => racing.has(key)))
            return false;
        const code = old.places.slice(0, Math.max(old.entry, old.owner + 1));
        const isDeleted = code.length > 0 && code.slice(old.site, old.owner + 1).every((place) => !place.now && !place.isTest);
        if (runs.head.length === 0)
            return isDeleted && !trials.commits.head.tests.includes(old.run.test);
        if (!runs.head.some((run) => run.outcome === 'passed' && !(0,snapshot/* hasGaps */.kI)(run)))
            return false;
        if (isSameTest || isDeleted || trials.isCaseUnchanged(old))
            return true;
        // The test changed, and may just have stopped reaching it. Its own code must have changed, and still be called.
        const isStillCalled = caseKey(old) === '' || old.places[Math.max(old.entry, old.site)]?.now !== undefined;
        return (isStillCalled &&
            (code.some((place) => !trials.isUnchanged(place)) ||
                (trials.edits.touchProduct && old.owner >= old.entry)));
    };
    return trials.all.flatMap((trial) => trial.sightings.base.filter((old) => isFixed(trial, old)));
}

;// CONCATENATED MODULE: ./src/source/returns.ts

const BRANCH = /\b(if|else|for|while|switch|case|goto|break|continue)\b|\}/;
/** The line at which straight code that starts at `from` returns or branches. */
function endOfBlock({ code }, { last }, from) {
    for (let line = from; line <= last; line++) {
        const text = code[line - 1] ?? '';
        const returns = /\breturn\b/.test(text);
        if (returns || BRANCH.test(text))
            return { line, returns };
    }
    return { line: last, returns: false };
}
/** `lastLines` holds the first line of each block, latest first. The closing brace stands for falling off the end. */
function returnLine(source, span, lastLines) {
    const final = (0,statements/* statementsOf */.GX)(source, span).at(-1);
    const finalReturn = final?.tokens[0] === 'return' && final.tokens.length > 1 ? final.first : undefined;
    // The latest block is the exit that all returns share. gcc gives it the line of the last statement.
    const [latest, earlier] = lastLines.slice(1).filter((line) => line >= span.first && line < span.last);
    if (latest === undefined)
        return finalReturn ?? span.last;
    const { line, returns } = endOfBlock(source, span, latest);
    const text = source.code[line - 1] ?? '';
    // In `if (done) return;` one block is the condition, and only a second one is the return.
    const isConditional = /\bif\b.*\breturn\b/.test(text);
    // The function's first block is not in the list.
    const wasTaken = !isConditional ||
        (latest === line && (earlier === undefined || endOfBlock(source, span, earlier).line === line));
    return returns && wasTaken ? line : (finalReturn ?? span.last);
}

;// CONCATENATED MODULE: ./src/identity/losses.ts
// The measured places at which the head's blocks were lost.






/** The places of loss are measured in no more tests than this. */
const MOST_TESTS = 20;
/** An optimiser may give a call another line, or split a function in two, but it keeps the allocation's own line. */
function functionsOf(stack) {
    const frames = ownFrames(stack);
    return [frames[0]?.line, ...(0,collections/* unique */.Am)(frames.map((frame) => (0,patterns/* shortName */.EU)(frame.function ?? '')))].join('\n');
}
class Losses {
    places;
    answers;
    byStack = new Map();
    asked = new Set();
    measured = new Set();
    constructor(places, answers) {
        this.places = places;
        this.answers = answers;
        for (const { test, losses = [] } of answers.all)
            for (const loss of losses) {
                const placed = this.place(loss);
                if (!placed)
                    continue;
                this.measured.add(test);
                const allocated = places.of('head', loss.allocated);
                const keys = [`${test}\n${(0,follow_up/* pathOf */.XM)(loss.allocated)}`, `${test}\n${functionsOf(loss.allocated)}`];
                // What a product function both allocates and loses, it loses in the same way for a test that was not measured.
                const product = allocated.slice(0, entryIn(allocated));
                if (product.some((place) => place.function === placed.place.function))
                    keys.push(keysOf(product));
                for (const key of keys)
                    (0,collections/* getOrCreate */.Ic)(this.byStack, key, () => []).push(placed);
            }
    }
    place({ allocated, stack, moment, lastLines, count }) {
        const [frames, places] = [ownFrames(stack), this.places.of('head', stack)];
        const allocating = this.places.of('head', allocated);
        const isArgument = ({ function: name }, caller) => allocating.some(({ key }) => key === caller?.key) &&
            !allocating.some((place) => place.function === name);
        // In `length(make())` the last pointer is the argument's, and a wrapper of `free` drops whatever its block held.
        // In both, the `free` belongs in the caller.
        const isBystander = (place, caller) => {
            const span = place.spot.within?.span;
            return (span !== undefined &&
                caller !== undefined &&
                ((0,ownership/* isReleaseWrapper */.T9)(span) || ((0,ownership/* onlyBorrows */.NF)(span) && isArgument(place, caller))));
        };
        const at = places.findIndex((place, index) => !isBystander(place, places[index + 1]));
        const [frame, within] = [frames[at], places[at]?.spot.within];
        if (!frame?.file)
            return undefined;
        const returned = at === 0 && moment === 'return';
        const line = returned
            ? within
                ? returnLine(within.source, within.span, lastLines)
                : (lastLines[1] ?? lastLines[0])
            : undefined;
        const place = this.places.at('head', frame.file, line || (frame.line ?? 0), frame.function ?? '');
        return {
            place,
            frame: { ...frame, line: place.spot.line },
            moment: at === 0 ? moment : 'call',
            callers: places.slice(at + 1),
            count,
        };
    }
    /** Asks for the losses of one test. */
    request(sightings) {
        const leaks = sightings.filter(({ seen }) => seen.kind === 'leak-definite' && !seen.fault);
        for (const [test, some] of (0,collections/* groupBy */.$z)(leaks, ({ run }) => run.test)) {
            if (this.asked.size < MOST_TESTS)
                this.asked.add(test);
            if (this.asked.has(test))
                this.answers.ask({
                    ask: 'losses',
                    tree: 'head',
                    test,
                    wanted: some.map(({ seen }) => (0,follow_up/* pathOf */.XM)(seen.stack)),
                });
        }
    }
    /** Empty where nothing was measured: in Rust, for a descriptor, or past the bounds. */
    of({ run, seen, places, entry }) {
        if (seen.kind !== 'leak-definite' || seen.fault)
            return [];
        const keys = [`${run.test}\n${(0,follow_up/* pathOf */.XM)(seen.stack)}`, `${run.test}\n${functionsOf(seen.stack)}`];
        if (!this.measured.has(run.test))
            keys.push(keysOf(places.slice(0, entry)));
        return keys.map((key) => this.byStack.get(key)).find(Boolean) ?? [];
    }
}
/** The frame that got the block in the function that lost it. A destructor is in no allocation stack, so it has none. */
function ownerFor({ places, site, entry }, { place }) {
    const owner = places.findIndex((other) => other.function === place.function);
    if (owner >= 0)
        return Math.max(owner, site);
    return place.isTest && entry < places.length ? Math.max(entry, site) : undefined;
}

;// CONCATENATED MODULE: ./src/identity/grouping.ts
// Gathers sightings into one group for each thing that somebody has to fix.





/** The position of the frame that had to release the block. */
function ownerOf({ sighting, losses: [loss], testsLine }) {
    // A helper that copies whatever it is given is not at fault for a bad argument.
    if (!(0,names/* isResource */.NC)(sighting.seen.kind))
        return sighting.origins.length > 1 ? sighting.owner : Math.min(siteIn(sighting.places), sighting.owner);
    return testsLine ?? (loss ? (ownerFor(sighting, loss) ?? sighting.site) : sighting.owner);
}
function keyAt({ places, path, seen }, position) {
    return `${seen.kind} ${places[position]?.key ?? path}`;
}
const siteKeyOf = ({ sighting }) => keyAt(sighting, sighting.site);
const ownerKeyOf = (judgement) => keyAt(judgement.sighting, ownerOf(judgement));
/** Every bad access to one block is one defect, as when `strlen` and `memcpy` both read it after it was freed. */
function blockKeyOf(judgement) {
    const origins = /^invalid-(read|write)$/.test(judgement.sighting.family)
        ? blockOrigins(judgement.sighting)
        : [];
    const keys = origins.map((places) => keysOf(places.slice(0, entryIn(places) + 1)));
    return keys.some(Boolean) ? keys.join('\n\n') : siteKeyOf(judgement);
}
/** The sets of members that are linked by their sites, or by the other key. */
function components(members, otherKeyOf) {
    const leaders = new Map();
    const leaderOf = (key) => {
        let leader = key;
        for (let next; (next = leaders.get(leader)) !== undefined;)
            leader = next;
        if (leader !== key)
            leaders.set(key, leader);
        return leader;
    };
    for (const member of members) {
        const [site, other] = [leaderOf(siteKeyOf(member)), leaderOf(otherKeyOf(member))];
        if (site !== other)
            leaders.set(site, other);
    }
    return [...(0,collections/* groupBy */.$z)(members, (member) => leaderOf(siteKeyOf(member))).values()];
}
/** The first bad access is nearest to the cause. */
function byOccurrence(a, b) {
    return (a.sighting.seen.ordinal ?? 0) - (b.sighting.seen.ordinal ?? 0);
}
/**
 * One site with many owners is one defect, in what should have released the block. One owner with many sites is
 * one object that was never destroyed. `isSharedSite` tells the sites that leak for another owner on the base.
 */
function groupsOf(members, isSharedSite) {
    const sorts = (0,collections/* groupBy */.$z)(members, ({ sighting, testsLine }) => !(0,names/* isResource */.NC)(sighting.seen.kind) ? 'error' : testsLine === undefined ? 'product' : 'test');
    const at = (some, byOwner) => [...(0,collections/* groupBy */.$z)(some, byOwner ? ownerKeyOf : siteKeyOf).values()].map((same) => ({
        members: same,
        at: byOwner ? ownerOf(same[0]) : same[0].sighting.site,
    }));
    const resources = components(sorts.get('product') ?? [], ownerKeyOf).flatMap((linked) => {
        const [sites, owners] = [(0,collections/* unique */.Am)(linked.map(siteKeyOf)).length, (0,collections/* unique */.Am)(linked.map(ownerKeyOf)).length];
        const isObject = owners === 1 ? sites > 1 || linked.some(({ sighting }) => sighting.seen.hasIndirect) : owners < sites;
        // When many tests lose what one site allocates, none of them is the cause.
        const areTests = owners > 1 && linked.every((member) => member.sighting.places[ownerOf(member)]?.isTest);
        return at(linked, !areTests && (isObject || linked.every(({ sighting }) => isSharedSite(sighting))));
    });
    const errors = components(sorts.get('error') ?? [], blockKeyOf).map((linked) => ({
        members: linked.sort(byOccurrence),
        at: 0,
    }));
    return [...errors, ...resources, ...at(sorts.get('test') ?? [], true)];
}

;// CONCATENATED MODULE: ./src/identity/blame.ts
// Whether a defect is the test's own fault or the product's.





/** A test that hands its object to a destructor did its part, even if the destructor then leaves the object. */
function triesToRelease({ places, entry }, owner, until) {
    const { within, statement } = places[owner]?.spot ?? {};
    if (!within || !statement)
        return false;
    const lines = within.source.code.slice(statement.first - 1, until && until >= statement.first ? until : within.span.last);
    // Rust drops a value unless the test says otherwise, or holds a raw pointer.
    if (within.file.endsWith('.rs')) {
        const callee = places[entry - 1]?.spot.within;
        if (!callee || lines.some((code) => source_releasing/* FORGETS */.lk.test(code)))
            return false;
        if (!(0,ownership/* returnsPointer */.Jw)(callee.span))
            return true;
    }
    const holder = new RegExp(`[(,&\\s]${(0,ownership/* holderOf */.Kd)(statement) ?? '$^'}\\s*([,);]|as\\b)`);
    return lines.some((code) => (source_releasing/* RELEASES */.pH.test(code) || source_releasing/* CLOSES */.OK.test(code)) && holder.test(code));
}
/** The position of the test's own line if the test is at fault, and nothing if the product is. */
function testsFault(sighting, losses) {
    const { places, seen, entry, origins } = sighting;
    if (!(0,names/* isResource */.NC)(seen.kind)) {
        // With two stacks, the first is where the block was freed. A test that frees it and then passes it on misuses it.
        const [freed = []] = origins.length > 1 ? origins : [];
        const [call, freeing] = [places[entry], freed[entryIn(freed)]];
        const isMisuse = call && freeing && freeing.key !== call.key && entryIn(freed) === 0;
        return entry === 0 || isMisuse ? 0 : undefined;
    }
    const loss = losses.find(({ place }) => place.isTest);
    if (losses.length > 0 && !loss)
        return undefined;
    const owner = loss ? ownerFor(sighting, loss) : sighting.owner;
    if (owner === undefined || !places[owner]?.isTest)
        return undefined;
    const until = loss?.place.function === places[owner].function ? loss.place.spot.line : undefined;
    return triesToRelease(sighting, owner, until) ? undefined : owner;
}

;// CONCATENATED MODULE: ./src/identity/judgement.ts
// What is decided about one of the head's sightings.


/** How the sighting's case ended in a run, or the whole run where it names no cases. */
function outcomeFor({ seen }, run) {
    return seen.case && run.cases.length > 0
        ? run.cases.find(({ name }) => name === seen.case)?.outcome
        : run.outcome;
}
/** Whether the product's functions that got the block and lost it are as on the base. */
function isUntouched(trials, { sighting, losses }) {
    const [loss] = losses;
    const reach = loss ? (ownerFor(sighting, loss) ?? sighting.entry) + 1 : sighting.entry;
    const code = [
        ...sighting.places.slice(0, reach),
        ...sighting.origins.flat(),
        ...losses.map(({ place }) => place),
    ].filter(({ isTest }) => !isTest);
    return code.length > 0 && code.every((place) => trials.isUnchanged(place));
}
/** Whether the last pointer died in test code. */
function isHeldByTest({ sighting, losses }) {
    if (losses.length > 0)
        return losses.some(({ place }) => place.isTest);
    return (0,names/* isResource */.NC)(sighting.seen.kind) && (sighting.places[sighting.owner]?.isTest ?? false);
}
const asExisting = (judgement) => ({ ...judgement, count: 0 });

;// CONCATENATED MODULE: ./src/identity/changed-tests.ts
// Judges what a changed test shows: by the place of loss, by crossing the commits, and last by the source text.





class ChangedTests {
    trials;
    known;
    crossings = new Map();
    grown = new Map();
    /** Sightings on the base's product, under the head's tests, that the head shows too. */
    persisting = [];
    constructor(trials, known) {
        this.trials = trials;
        this.known = known;
    }
    judge(trial, judgement) {
        // With no change to the product, the head already is the head's tests on the base's product.
        if (!this.trials.edits.touchProduct)
            return judgement.count > 0 ? this.byChangedTest(judgement, []) : judgement;
        const crossed = this.onOldProduct(trial, judgement);
        if (crossed === 'pending')
            return judgement;
        const measured = crossed && this.withOldProduct(judgement, crossed);
        return measured ?? (judgement.count > 0 ? this.withoutOldProduct(trial, judgement) : judgement);
    }
    /** Whether the change adds a line of test code in this stack. An old call that now leaks is not the test's doing. */
    isNewCall({ places, entry }) {
        return places.slice(entry).some(({ spot }) => this.trials.commits.counterparts.isNewStatement(spot));
    }
    /** It has no partner on the base, or one from another call, so the change may have swapped one leak for another. */
    isInDoubt(judgement) {
        const { sighting, count, partners } = judgement;
        const callOf = ({ places, entry }) => places[entry]?.spot.statement?.text;
        const isSameCall = partners.every((old) => callOf(old) === callOf(sighting));
        return count > 0 || (!isSameCall && sighting.entry > 0 && !isUntouched(this.trials, judgement));
    }
    /** The run of the head's tests on the base's product, if it says anything about this sighting. */
    onOldProduct(trial, judgement) {
        if (!this.crossings.has(trial) && !this.isInDoubt(judgement))
            return undefined;
        const { omitted } = this.trials.places.crossing('head-tests');
        if (judgement.sighting.places.some(({ spot: { within } }) => within && omitted.has(within.span)))
            return undefined;
        return (0,collections/* getOrCreate */.Ic)(this.crossings, trial, () => this.trials.crossed(trial, 'head-tests'));
    }
    /** Whether the base's tests lose more of this on the head's product than on their own. */
    growsUnderOldTests(trial, sighting) {
        if (trial.runs.base.length === 0 || this.crossings.get(trial))
            return false;
        return (0,collections/* getOrCreate */.Ic)(this.grown, trial, () => {
            const crossed = this.trials.crossed(trial, 'base-tests');
            const isFair = typeof crossed === 'object' &&
                trial.runs.base.every(({ outcome }) => outcome === crossed.run.outcome);
            return new Set(isFair
                ? crossed.ledger
                    .unpaired(crossed.sightings)
                    .filter(({ seen }) => !seen.indirect)
                    .map(productPath)
                : []);
        }).has(productPath(sighting));
    }
    /** The product's share is measured. What is left is the changed tests' doing. */
    withOldProduct(judgement, { run, ledger }) {
        const { sighting } = judgement;
        const [count, partners] = [ledger.left(sighting), ledger.partnersOf(sighting)];
        // A case that ends otherwise may not have come as far, or may have abandoned what it held.
        const isFair = outcomeFor(sighting, run) === outcomeFor(sighting, sighting.run);
        const isOldCode = isUntouched(this.trials, judgement);
        if (count > 0) {
            if (!isFair)
                return undefined;
            const isOldPlace = (0,names/* isResource */.NC)(sighting.seen.kind) &&
                isOldCode &&
                !isHeldByTest(judgement) &&
                this.isNewCall(sighting) &&
                this.known.covers(sighting);
            return { ...judgement, count: isOldPlace ? 0 : count, partners };
        }
        if (!isFair && !isOldCode)
            return undefined;
        this.persisting.push(...partners);
        return judgement.count > 0 ? this.byChangedTest(judgement, partners) : judgement;
    }
    /** The base's product shows it too. `twins` are its sightings there. */
    byChangedTest(judgement, twins) {
        const { sighting, losses } = judgement;
        const testsLine = testsFault(sighting, losses);
        if (testsLine !== undefined)
            return this.byTestsFault(judgement, testsLine, twins);
        const isOld = this.known.covers(sighting) ||
            (isHeldByTest(judgement) && this.known.has(sighting)) ||
            twins.some((twin) => twin.path !== sighting.path && this.known.coversByText(twin));
        return isOld ? asExisting(judgement) : { ...judgement, excuse: 'proven' };
    }
    /** `twins` is absent if the product could not be ruled out as the cause. */
    byTestsFault(judgement, testsLine, twins) {
        const { sighting } = judgement;
        const line = sighting.places[testsLine];
        const isOld = this.known.has(sighting, testsLine) ||
            twins?.some((twin) => line && twin.places.includes(line) && this.known.has(twin, twin.places.indexOf(line)));
        if (isOld)
            return asExisting(judgement);
        return { ...judgement, testsLine, excuse: twins && this.wasHidden(sighting) ? 'was-hidden' : undefined };
    }
    /** A stale word may point to a leaked block on the base, and hide it until another case overwrites that word. */
    wasHidden(sighting) {
        const { trials } = this;
        const { run, seen } = sighting;
        return (seen.kind === 'leak-definite' &&
            trials.commits.runs('base', run.test).length > 0 &&
            trials.isCaseUnchanged(sighting) &&
            !this.isNewCall(sighting) &&
            trials.releases.wasNeverFreed(sighting, run.test));
    }
    /** The head's tests could not be run on the base's product. */
    withoutOldProduct(trial, judgement) {
        const { sighting, losses, partners } = judgement;
        const isOwnControl = trial.runs.base.length > 0 && this.trials.isCaseUnchanged(sighting);
        if (isOwnControl && partners.length > 0)
            return judgement;
        const testsLine = testsFault(sighting, losses);
        if (testsLine !== undefined)
            return this.byTestsFault(judgement, testsLine);
        // The same line of test code may lose it on the base, in another program.
        if (isHeldByTest(judgement))
            return this.known.has(sighting, Math.max(sighting.entry, sighting.site))
                ? asExisting(judgement)
                : judgement;
        const [isKnown, isOldCode] = [this.known.covers(sighting), isUntouched(this.trials, judgement)];
        if ((!isKnown && (isOwnControl || !isOldCode)) || this.growsUnderOldTests(trial, sighting))
            return judgement;
        if (!isKnown)
            return { ...judgement, excuse: 'unchanged-code' };
        const owner = sighting.places[sighting.owner]?.spot;
        const isSure = losses.length > 0 ||
            isOldCode ||
            !(0,names/* isResource */.NC)(sighting.seen.kind) ||
            (owner !== undefined && this.trials.commits.counterparts.hasSameStatements(owner));
        // An old call loses more than it did, and either the product or the test may be the cause.
        const hasGrown = (partners.length > 0 && !isOldCode) ||
            (trial.runs.base.length > 0 && partners.length === 0 && !this.isNewCall(sighting));
        return isSure && !hasGrown ? asExisting(judgement) : { ...judgement, excuse: 'like-old' };
    }
}

// EXTERNAL MODULE: ./src/model/libraries.ts
var libraries = __webpack_require__(6466);
;// CONCATENATED MODULE: ./src/identity/in-library.ts
// Errors that happen wholly inside one of the machine's libraries, as when a conservative collector scans the stack.



const isInstalled = ({ object }) => object !== undefined;
/** The library that made the error, itself or through the C library. */
function userOf({ stack }) {
    const inner = (0,libraries/* innerFrames */.Tx)(stack);
    return inner.every(isInstalled) ? inner.find(libraries/* isThirdParty */.YI)?.object : undefined;
}
/** The project had no hand in the value or the block: none of its code is where that came from. */
function isWhollyInside(seen) {
    return userOf(seen) !== undefined && seen.related.every(({ stack }) => stack.every(isInstalled));
}
const isFromStack = ({ related }) => related.every(({ stack }) => stack.length === 1);
/** `runs` are the attempts that `wanted` comes from. Only an error whose origin is known can be a library's. */
function isLibrarysOwn(wanted, runs) {
    if ((0,names/* isResource */.NC)(wanted.kind))
        return false;
    const known = runs
        .flatMap(({ observations }) => observations)
        .filter(({ kind, related }) => kind === wanted.kind && related.length > 0);
    // A library that reads the unset stack of other libraries reads the project's too, and its results carry the taint.
    const scanners = new Set(known
        .filter((seen) => seen.kind === 'uninitialised' && isFromStack(seen) && isWhollyInside(seen))
        .flatMap((seen) => (seen.related[0]?.stack[0]?.object === userOf(seen) ? [] : userOf(seen))));
    const isScanned = (seen) => isFromStack(seen) &&
        [userOf(seen), seen.related[0]?.stack[0]?.object].some((name) => name && scanners.has(name));
    const alike = known.filter(({ stack }) => (0,follow_up/* pathOf */.XM)(stack) === (0,follow_up/* pathOf */.XM)(wanted.stack));
    return alike.length > 0 && alike.every((seen) => isWhollyInside(seen) || isScanned(seen));
}

;// CONCATENATED MODULE: ./src/identity/known.ts





const inProduct = (place) => (!place || place.isTest ? 'a test' : place.key);
/** A bad access is its site, the callers up to its block's owner, and where the block was allocated and freed. */
function accessKey(sighting) {
    const { family, places, owner, entry } = sighting;
    const callers = places.slice(1, Math.min(owner + 1, entry)).map(({ key }) => key);
    const block = blockOrigins(sighting).map((origin) => inProduct(origin[siteIn(origin)]));
    return [family, siteKey(sighting), ...callers, ...block].join('\n');
}
const holderKey = (sighting, place) => [sighting.family, siteKey(sighting), place?.key].join('\n');
class KnownDefects {
    commits;
    losses;
    continued;
    /** By bad access, and for a leak by its site with each statement of its stack. */
    byKey = new Map();
    lossKeys = new Map();
    /** `old` has the base's sightings, and `continued` those of the head that were paired with them. */
    constructor(commits, losses, old, continued) {
        this.commits = commits;
        this.losses = losses;
        this.continued = continued;
        for (const sighting of [...continued, ...old]) {
            const { seen, places } = sighting;
            const keys = (0,names/* isResource */.NC)(seen.kind)
                ? [...places, undefined].map((place) => holderKey(sighting, place))
                : [accessKey(sighting)];
            for (const key of seen.indirect ? [] : keys)
                (0,collections/* getOrCreate */.Ic)(this.byKey, key, () => []).push(sighting);
        }
    }
    like(sighting, key) {
        const isCertain = sighting.seen.kind !== 'leak-possible';
        const found = this.byKey.get(key) ?? [];
        return isCertain && found.every(({ seen }) => seen.kind === 'leak-possible') ? [] : found;
    }
    /** Whether the base loses blocks from this site, through the statement at `owner` if one is given. */
    has(sighting, owner) {
        const key = (0,names/* isResource */.NC)(sighting.seen.kind)
            ? holderKey(sighting, owner === undefined ? owner : sighting.places[owner])
            : accessKey(sighting);
        return this.like(sighting, key).length > 0;
    }
    /** Whether the base's tests show this defect, for another caller or fewer times. */
    covers(sighting) {
        const losses = this.losses.of(sighting);
        return losses.length > 0
            ? losses.every((loss) => this.isOldLoss(sighting, loss))
            : this.coversByText(sighting);
    }
    coversByText(sighting) {
        return this.has(sighting, sighting.places[sighting.owner]?.isTest ? undefined : sighting.owner);
    }
    /** The old leaks that the head still shows were measured too, and say which places of loss are old. */
    isOldLoss(sighting, loss) {
        const { counterparts } = this.commits;
        const owner = ownerFor(sighting, loss);
        const key = holderKey(sighting, owner === undefined ? owner : sighting.places[owner]);
        const like = this.like(sighting, key);
        if (like.length === 0)
            return false;
        const oldPlaces = (0,collections/* getOrCreate */.Ic)(this.lossKeys, key, () => {
            const peers = like.filter((other) => this.continued.has(other));
            if (!peers.some((peer) => this.losses.of(peer).length > 0))
                this.losses.request(peers.slice(0, 1));
            return new Set(peers.flatMap((peer) => {
                // A stack that grew has both old and new places of loss. Only one that has a single place proves it old.
                const places = this.losses.of(peer).map(({ place }) => place);
                const isMixed = new Set(places.map((place) => place.key)).size > 1;
                return places
                    .filter(({ spot }) => !isMixed || !counterparts.isNewStatement(spot))
                    .map((place) => place.key);
            }));
        });
        return oldPlaces.size > 0
            ? oldPlaces.has(loss.place.key)
            : owner !== undefined && counterparts.isUnchanged(loss.place.spot);
    }
}

;// CONCATENATED MODULE: ./src/identity/judge.ts
// Decides, by the order of evidence in docs/matching.md, what each of the head's sightings is.








class Judge {
    trials;
    changedTests;
    known;
    oldAccesses;
    constructor(trials) {
        this.trials = trials;
        const old = trials.all.flatMap(({ sightings }) => sightings.base);
        const continued = trials.all.flatMap(({ sightings, ledger }) => sightings.head.filter((now) => ledger.partnersOf(now).some(({ seen }) => !seen.indirect)));
        this.known = new KnownDefects(trials.commits, trials.losses, old, new Set(continued));
        this.changedTests = new ChangedTests(trials, this.known);
        this.oldAccesses = racingAccesses(old);
    }
    decide(trial, judgement) {
        const { commits } = this.trials;
        const { sighting } = judgement;
        const traits = commits.traits(sighting.run);
        if (!commits.base)
            return { ...judgement, testsLine: testsFault(sighting, judgement.losses) };
        if (sighting.family === 'race')
            return {
                ...judgement,
                count: accessesOf(sighting).every((key) => this.oldAccesses.has(key)) ? 0 : sighting.seen.count,
            };
        if (!traits.exactCounts && (judgement.count === 0 || this.known.covers(sighting)))
            return asExisting(judgement);
        // An unchanged test is its own control, so its surplus is new.
        return trial.isSameTest || traits.dependsOnScheduling
            ? judgement
            : this.changedTests.judge(trial, judgement);
    }
    /** A base whose test stops early says nothing about the code that it never reached. */
    afterBaseStopped({ runs }, judgement) {
        const { sighting, count, excuse, testsLine, partners } = judgement;
        if (count === 0 ||
            excuse ||
            runs.base.length === 0 ||
            runs.base.some((run) => run.outcome === 'passed' && !(0,snapshot/* hasGaps */.kI)(run)))
            return judgement;
        const endsAlike = runs.base.every((run) => run.outcome === sighting.run.outcome &&
            outcomeFor(sighting, run) === outcomeFor(sighting, sighting.run) &&
            run.failures.length === sighting.run.failures.length &&
            (run.gaps?.length ?? 0) <= (sighting.run.gaps?.length ?? 0));
        const wasReached = runs.base.some((run) => sighting.seen.case && outcomeFor(sighting, run) === 'passed');
        const isOld = partners.length > 0 ||
            (testsLine === undefined && isUntouched(this.trials, judgement)) ||
            sighting.places.every((place) => this.trials.isUnchanged(place));
        return !endsAlike && !wasReached && isOld ? { ...judgement, excuse: 'base-stopped' } : judgement;
    }
    afterPossibleLeak({ sightings, ledger }, judgement) {
        const { sighting, count, excuse, losses } = judgement;
        if (count === 0 || excuse || sighting.seen.kind !== 'leak-definite')
            return judgement;
        const isUnchanged = [...sighting.places, ...losses.map(({ place }) => place)].every((place) => this.trials.isUnchanged(place));
        const diesAtHome = losses.length > 0 && losses.every((loss) => ownerFor(sighting, loss) !== undefined);
        const wasPossible = (old) => old.seen.kind === 'leak-possible' && old.path === sighting.path && ledger.left(old) >= count;
        return isUnchanged && diesAtHome && sightings.base.some(wasPossible)
            ? { ...judgement, excuse: 'was-possible' }
            : judgement;
    }
    afterLibraries({ runs }, judgement) {
        const { sighting, count, excuse } = judgement;
        const isExcused = count > 0 && !excuse && isLibrarysOwn(sighting.seen, runs.head);
        return isExcused ? { ...judgement, excuse: 'in-library' } : judgement;
    }
    judge(trial) {
        const { ledger, sightings } = trial;
        const { losses } = this.trials;
        // The surplus goes first: it decides whether the commits are crossed, and the rest is then judged by that too.
        const roots = sightings.head
            .filter(({ seen }) => !seen.indirect)
            .sort((a, b) => Math.sign(ledger.left(b)) - Math.sign(ledger.left(a)));
        losses.request(ledger.unpaired(roots));
        const judged = roots.map((sighting) => {
            const first = {
                sighting,
                count: ledger.left(sighting),
                partners: ledger.partnersOf(sighting),
                losses: losses.of(sighting),
            };
            const decided = this.afterBaseStopped(trial, this.decide(trial, first));
            return this.afterLibraries(trial, this.afterPossibleLeak(trial, decided));
        });
        return judged.map((judgement) => {
            const { sighting, count } = judgement;
            if (count === 0 || judgement.losses.length < 2)
                return judgement;
            const rank = (loss) => Number(this.known.isOldLoss(sighting, loss));
            return {
                ...judgement,
                losses: judgement.losses.toSorted((a, b) => rank(a) - rank(b) || b.count - a.count),
            };
        });
    }
}

// EXTERNAL MODULE: ./src/evidence/edits.ts
var edits = __webpack_require__(6720);
;// CONCATENATED MODULE: ./src/identity/ledger.ts
// Keeps count of which of the control's sightings account for which of the head's.

/** So that a rule with a broad key stays linear. */
const MOST_TRIES = 64;
class Ledger {
    isCountable;
    used = new Map();
    partners = new Map();
    /** Where `isCountable` says no, one sighting accounts for the other whatever their counts. */
    constructor(isCountable) {
        this.isCountable = isCountable;
    }
    /** How many of its blocks, descriptors or errors are not paired. */
    left(sighting) {
        return Math.max(0, sighting.seen.count - (this.used.get(sighting) ?? 0));
    }
    unpaired(sightings) {
        return sightings.filter((sighting) => this.left(sighting) > 0);
    }
    partnersOf(sighting) {
        return this.partners.get(sighting) ?? [];
    }
    join(old, now, whole) {
        const count = whole || !this.isCountable(old, now) ? Infinity : Math.min(this.left(old), this.left(now));
        for (const [one, other] of [
            [old, now],
            [now, old],
        ]) {
            this.used.set(one, (this.used.get(one) ?? 0) + count);
            (0,collections/* getOrCreate */.Ic)(this.partners, one, () => []).push(other);
        }
    }
    /** Applies the rules in turn, each to what the ones before it left. */
    pair(olds, news, rules) {
        for (const { key, accepts = () => true, reuses = false } of rules) {
            // One that has a partner already has grown, and is less likely to continue a second one.
            const waiting = this.unpaired(news).sort((a, b) => Number(this.partners.has(a)) - Number(this.partners.has(b)));
            if (waiting.length === 0)
                return;
            const keyOf = (sighting) => {
                const name = key(sighting);
                return name === undefined ? name : `${sighting.family}\n${name}`;
            };
            const buckets = (0,collections/* groupBy */.$z)((reuses ? olds : this.unpaired(olds)).toReversed(), keyOf);
            buckets.delete(undefined);
            const isFree = (old) => reuses || this.left(old) > 0;
            for (const now of waiting) {
                const bucket = buckets.get(keyOf(now)) ?? [];
                for (let last; (last = bucket.at(-1)) && !isFree(last);)
                    bucket.pop();
                for (const old of bucket.slice(-MOST_TRIES).reverse())
                    if (this.left(now) > 0 && isFree(old) && accepts(old, now))
                        this.join(old, now, reuses);
            }
        }
    }
}

;// CONCATENATED MODULE: ./src/identity/pairing.ts
// Pairs what one test shows on two trees, by the strongest likeness first. What is left on the head is its surplus.





const inCase = (key) => (sighting) => {
    const name = key(sighting);
    return name === undefined ? name : `${caseKey(sighting)}\n${name}`;
};
const siteFunction = ({ places, site }) => places[site]?.function;
const testCall = ({ places, entry }) => places[entry]?.key;
const entryFunction = ({ places, entry }) => places[entry - 1]?.function;
/** Its stack says nothing, so another origin is another defect. */
const isAtOrigin = ({ seen }) => placingStack(seen) !== seen.stack;
const isCaseGone = (old) => old.case?.isFunctionGone ?? false;
/** Every statement of the old stack that the head still has is in the new stack, as when a layer is put between them. */
function survivesIn(old, now) {
    const keys = new Set(now.places.map(({ key }) => key));
    // The calls from `main` down to the case may change freely.
    const callers = old.places.slice(old.site, Math.max(old.entry, old.site) + 1);
    return callers.every((place) => !place.now || keys.has(place.key));
}
const SAME_STACK = [
    { key: ({ path }) => path },
    { key: inCase(productPath), accepts: survivesIn },
    { key: inCase(siteKey), accepts: survivesIn },
    { key: productPath, accepts: (old, now) => isCaseGone(old) && old.entry <= now.entry },
];
function resourceRules(control) {
    // However the product was rewritten, a case that loses no more roots has nothing new. The keys only choose which.
    const likenesses = [
        productPath,
        siteKey,
        (sighting) => `${siteFunction(sighting) ?? ''} ${sighting.seen.bytes ?? 0}`,
        siteFunction,
        ({ places, owner }) => places[owner]?.key,
        ({ places, owner }) => places[owner]?.function,
        entryFunction,
        testCall,
        () => '',
    ];
    // In a changed case, the old leak must come from the same call, or from one that is gone.
    const isComparable = (old, now) => {
        if (control.isSameCase(now))
            return true;
        const isSameCall = testCall(old) === testCall(now) || !old.places[old.entry]?.now;
        if (old.entry === 0 || now.entry === 0)
            return isSameCall && old.entry === now.entry;
        return (entryFunction(old) === entryFunction(now) ||
            (isSameCall && (old.places[old.entry - 1]?.isFunctionGone ?? false)));
    };
    return likenesses.map((key) => ({
        key: inCase(key),
        accepts: (old, now) => isComparable(old, now) && !control.areDifferent(old, now),
    }));
}
/** The same call's result is dropped by the same function, though the callee now builds it in another block. */
function sameOwnerRule(control) {
    return {
        key: inCase(() => ''),
        accepts: (old, now) => {
            const owner = control.ownerOf(now);
            return owner > 0 && old.owner > 0 && old.places[old.owner]?.key === now.places[owner]?.key;
        },
    };
}
function errorRules(control) {
    const isBlockGone = (old) => blockOrigins(old).some((places) => !places[siteIn(places)]?.now);
    const isSameBlock = (old, now) => old.origins.length === 0 ||
        blockKey(old) === blockKey(now) ||
        (isBlockGone(old) && old.origins.length === now.origins.length);
    const isRewritten = (old, now) => !old.places[0]?.now || (siteKey(old) === siteKey(now) && !control.isCountable(old, now));
    return [
        ...SAME_STACK.map(({ key, accepts }) => ({
            key,
            accepts: (old, now) => isSameBlock(old, now) && (accepts?.(old, now) ?? true),
        })),
        // One rewritten access may have become several.
        {
            key: inCase(blockKey),
            reuses: true,
            accepts: (old, now) => blockKey(old) !== '' && isRewritten(old, now) && testCall(old) === testCall(now),
        },
        {
            key: inCase(siteFunction),
            accepts: (old, now) => isSameBlock(old, now) && (!isAtOrigin(old) || !old.places[0]?.now),
        },
        {
            key: inCase(testCall),
            accepts: (old, now) => isSameBlock(old, now) &&
                (!isAtOrigin(old) || old.places[0]?.isFunctionGone === true) &&
                (!old.places[0]?.now || (old.seen.kind === 'uninitialised' && !control.isCountable(old, now))),
        },
    ];
}
function pairUp(before, after, control) {
    const ledger = new Ledger((old, now) => control.isCountable(old, now));
    const classOf = ({ seen }) => !(0,names/* isResource */.NC)(seen.kind)
        ? 'error'
        : seen.indirect
            ? 'indirect'
            : seen.kind === 'leak-possible'
                ? 'possible'
                : 'root';
    const [olds, news] = [(0,collections/* groupBy */.$z)(before, classOf), (0,collections/* groupBy */.$z)(after, classOf)];
    const of = (side, ...classes) => classes.flatMap((name) => side.get(name) ?? []);
    ledger.pair(of(olds, 'error'), of(news, 'error'), errorRules(control));
    ledger.pair(of(olds, 'root'), of(news, 'root'), SAME_STACK);
    ledger.pair(of(olds, 'indirect'), of(news, 'indirect'), SAME_STACK);
    // When a lost object is freed at last, the blocks that it held become roots. They were lost before.
    const freedHolders = new Set(ledger
        .unpaired(of(olds, 'root'))
        .filter(({ seen }) => seen.hasIndirect)
        .map(caseKey));
    const orphans = of(olds, 'indirect').filter((old) => freedHolders.has(caseKey(old)));
    ledger.pair(orphans, of(news, 'root'), [
        ...SAME_STACK,
        { key: inCase(siteKey) },
        { key: inCase(siteFunction), accepts: (old) => !old.places[old.site]?.now },
    ]);
    ledger.pair(of(olds, 'root'), of(news, 'root'), [...resourceRules(control), sameOwnerRule(control)]);
    // A block that was only possibly lost does not account for one that now is for certain.
    ledger.pair(of(olds, 'possible', 'root', 'indirect'), of(news, 'possible'), [
        ...SAME_STACK,
        ...resourceRules(control),
    ]);
    return ledger;
}

;// CONCATENATED MODULE: ./src/identity/releases.ts





const MOST_HELPERS = 2;
class Releases {
    commits;
    places;
    answers;
    /** For each tree and test: the blocks freed, by case and by every inner part of their allocation stacks. */
    counts = new Map();
    addsClose;
    constructor(commits, places, answers) {
        this.commits = commits;
        this.places = places;
        this.answers = answers;
    }
    freed(tree, test) {
        return (0,collections/* getOrCreate */.Ic)(this.counts, `${tree} ${test}`, () => {
            const releases = this.answers.ask({ ask: 'releases', tree, test })?.releases;
            const counts = new Map();
            for (const { allocated, count } of releases ?? []) {
                const places = this.places.of(tree, allocated);
                const name = caseIn(places)?.function ?? '';
                // A statement that allocated may now call a helper that does, so a stack also counts without its first frames.
                for (let start = 0; start <= MOST_HELPERS; start++) {
                    let key = name;
                    for (const place of places.slice(start))
                        counts.set((key += `\n${place.key}`), (counts.get(key) ?? 0) + count);
                }
            }
            return releases && counts;
        });
    }
    /** By how many blocks the second run frees more than the first: from this stack up to its owner, and from the whole of it. */
    rises(sighting, ...runs) {
        const [before, after] = runs.map(([tree, test]) => this.freed(tree, test));
        if (!before || !after)
            return undefined;
        return [sighting.owner + 1, Math.max(sighting.entry, sighting.owner) + 1].map((depth) => {
            const key = `${caseKey(sighting)}\n${keysOf(sighting.places.slice(0, depth))}`;
            return (after.get(key) ?? 0) - (before.get(key) ?? 0);
        });
    }
    /** Whether the base is measured to free no more of this allocation than the head does. */
    wasNeverFreed(now, baseTest) {
        return this.rises(now, ['base', baseTest], ['head', now.run.test])?.every((rise) => rise >= 0) ?? false;
    }
    areDifferent(earlier, later, old, now) {
        const { counterparts, sources } = this.commits;
        const upToOwner = ({ places, owner }) => places.slice(0, owner + 1);
        const survives = old.places.length > 0 && upToOwner(old).every((place) => place.now);
        const existed = now.places.length > 0 &&
            upToOwner(now).every((place) => place.now && !counterparts.isNewStatement(place.now));
        const isExtracted = now.places.slice(now.site + 1).some(({ key }) => key === siteKey(old));
        if (isExtracted || (!survives && !existed))
            return false;
        // Descriptors are not counted, so the diff has to tell.
        if (!(0,names/* isLeak */.cm)(old.seen.kind))
            return survives && (this.addsClose ??= addsClose(sources));
        const [mended, broken] = [old, now].map((sighting) => this.rises(sighting, [earlier, old.run.test], [later, now.run.test]));
        if (!mended || !broken)
            return survives;
        return (survives && mended.some((rise) => rise > 0)) || (existed && broken.some((rise) => rise < 0));
    }
}

;// CONCATENATED MODULE: ./src/identity/trials.ts








const textOf = (spot) => spot?.statement?.text;
class Trials {
    commits;
    answers;
    edits;
    places;
    losses;
    all;
    releases;
    constructor(commits, answers) {
        this.commits = commits;
        this.answers = answers;
        this.edits = new edits/* Edits */.I(commits);
        this.places = new Places(commits, this.edits);
        this.losses = new Losses(this.places, answers);
        this.releases = new Releases(commits, this.places, answers);
        const formerNames = this.renamedTests();
        const renamed = new Set(formerNames.values());
        this.all = (0,collections/* unique */.Am)([
            ...commits.tests('head'),
            ...commits.tests('base').filter((test) => !renamed.has(test)),
        ]).flatMap((test) => {
            const names = { head: test, base: formerNames.get(test) ?? test };
            const tools = [...commits.runs('head', test), ...commits.runs('base', names.base)].map(({ tool }) => tool);
            return (0,collections/* unique */.Am)(tools).flatMap((tool) => this.trial(names, tool));
        });
    }
    /** A test that is new under its name continues a removed one if they show something in the same case. */
    renamedTests() {
        const { commits, places } = this;
        const casesOf = (side, test) => commits
            .runs(side, test)
            .flatMap(({ observations }) => observations.flatMap(({ stack }) => caseIn(places.of(side, stack))?.function ?? []));
        const removed = new Map(commits.removedTests().flatMap((test) => casesOf('base', test).map((name) => [name, test])));
        const pairs = new Map();
        for (const test of removed.size > 0 ? commits.tests('head') : []) {
            const former = commits.base?.tests.includes(test)
                ? undefined
                : casesOf('head', test)
                    .map((name) => removed.get(name))
                    .find(Boolean);
            if (former && !pairs.has(former))
                pairs.set(former, test);
        }
        return new Map([...pairs].map(([former, test]) => [test, former]));
    }
    trial(names, tool) {
        const test = names.head;
        const checked = (side) => this.commits.runs(side, names[side], tool).filter((run) => !run.unchecked && !run.idle);
        const runs = { base: checked('base'), head: checked('head') };
        if ([...runs.base, ...runs.head].every(({ observations }) => observations.length === 0))
            return [];
        const sightings = {
            base: sightingsIn(this.places, 'base', runs.base),
            head: sightingsIn(this.places, 'head', runs.head),
        };
        const isSameCommand = runs.base[0]?.command === runs.head[0]?.command;
        const isSameTest = isSameCommand && !this.edits.touchTests;
        const isSameCase = (sighting) => isSameTest || (isSameCommand && this.isCaseUnchanged(sighting));
        const ledger = pairUp(sightings.base, sightings.head, this.control('base', 'head', isSameCase));
        return [{ test, tool, runs, sightings, isSameTest, ledger }];
    }
    /** The case's own function, the helpers in its stack and the tests' data are as on the base. */
    isCaseUnchanged({ places, entry, case: own }) {
        if (!own)
            return false;
        const code = places.slice(entry, places.lastIndexOf(own) + 1);
        return (code.every((place) => this.isUnchanged(place)) &&
            !this.edits.touchDataOf(places.map(({ spot }) => spot.file)));
    }
    isUnchanged({ now }) {
        return now !== undefined && this.commits.counterparts.isUnchanged(now);
    }
    control(earlier, later, isSameCase) {
        const { commits } = this;
        return {
            isSameCase,
            areDifferent: (old, now) => this.releases.areDifferent(earlier, later, old, now),
            ownerOf: (now) => {
                const [loss] = later === 'head' ? this.losses.of(now) : [];
                return loss ? (ownerFor(now, loss) ?? 0) : now.owner;
            },
            isCountable: (old, now) => {
                // Threads and injected faults make a count a matter of chance.
                if (!commits.traits(now.run).exactCounts)
                    return false;
                if ((0,names/* isResource */.NC)(now.seen.kind))
                    return true;
                // How often memcheck reports one bad access depends on the instructions that make it.
                const isSameCode = siteKey(old) === siteKey(now) &&
                    textOf(old.places[0]?.spot) === textOf(now.places[0]?.spot) &&
                    commits.base?.build.profile === commits.head.build.profile;
                const hasNewCaller = now.places.some(({ now: spot }) => spot && commits.sources.touches(spot.file, spot.line, spot.line));
                return isSameCode && (now.seen.kind !== 'uninitialised' || hasNewCaller);
            },
        };
    }
    /** Returns 'pending' until the run has been tried, and nothing if it could not be made. */
    crossed({ test, tool, runs, sightings }, tree) {
        const answer = this.answers.ask({ ask: 'run', tree, test, tool });
        if (!answer)
            return 'pending';
        const { run } = answer;
        if (!run || run.unchecked || run.idle)
            return undefined;
        const [uncrossed] = runs[tree === 'head-tests' ? 'head' : 'base'];
        if (run.embedded !== uncrossed?.embedded)
            return undefined;
        const own = sightingsIn(this.places, tree, [run]);
        const ledger = tree === 'head-tests'
            ? pairUp(own, sightings.head, this.control(tree, 'head', () => true))
            : pairUp(sightings.base, own, this.control('base', tree, () => true));
        return { run, sightings: own, ledger };
    }
}

;// CONCATENATED MODULE: ./src/identity/weight.ts
// How much a finding loses. Indirectly lost blocks are no defects, only the weight of the root that held them.

const MOST_HOLDERS = 200;
/** How much of their stacks two sightings share, from the outermost frame in. */
function kinship(one, other) {
    for (let depth = 1;; depth++) {
        const [a, b] = [one.places.at(-depth), other.places.at(-depth)];
        if (!a || a !== b)
            return depth * 2 + Number(a !== undefined && a.function === b?.function);
    }
}
/** Memcheck does not say which root held an indirectly lost block. The nearest stack of the same run stands for it. */
function heldBlocks(runs) {
    const held = new Map();
    for (const sightings of runs) {
        const holders = sightings.filter(({ seen }) => !seen.indirect && seen.hasIndirect).slice(0, MOST_HOLDERS);
        for (const child of holders.length > 0 ? sightings.filter(({ seen }) => seen.indirect) : []) {
            const root = holders.reduce((best, holder) => kinship(child, holder) > kinship(child, best) ? holder : best);
            held.set(root, (held.get(root) ?? 0) + child.seen.count);
        }
    }
    return held;
}
/** Several tools may have seen the same blocks, so each test counts with its largest. */
function total(members, value) {
    return (0,collections/* sum */.cz)((0,collections/* groupBy */.$z)(members, ({ sighting }) => sighting.run.test).values(), (ofTest) => Math.max(...[...(0,collections/* groupBy */.$z)(ofTest, ({ sighting }) => sighting.run.tool).values()].map((ofTool) => (0,collections/* sum */.cz)(ofTool, value))));
}
/** Of a leak that grew, only the growth. */
function weightOf(members, held) {
    const share = ({ sighting, count }, whole) => Math.round((whole * count) / (sighting.seen.count || 1));
    const bytes = (member) => {
        const { sighting, partners, count } = member;
        const now = sighting.seen.bytes ?? 0;
        const isExact = count < sighting.seen.count && (0,collections/* sum */.cz)(partners, ({ seen }) => seen.count) === sighting.seen.count - count;
        const added = isExact ? now - (0,collections/* sum */.cz)(partners, ({ seen }) => seen.bytes) : 0;
        return added > 0 ? added : share(member, now);
    };
    return {
        bytes: total(members, bytes),
        blocks: total(members, (member) => member.count + share(member, held.get(member.sighting) ?? 0)),
    };
}

;// CONCATENATED MODULE: ./src/identity/defects.ts













const EXCUSES = {
    proven: "It is an old defect that only this change's tests reach: the base's product shows it under them too.",
    'unchanged-code': "It looks like an old defect that only this change's tests reach. Its code is unchanged, but these tests do not run on the base's product.",
    'base-stopped': 'It looks like an old defect. The test stops early on the base, and may never have reached it.',
    'in-library': "It happens wholly inside one of the machine's libraries: the value or block does not come from the project's code.",
    'was-possible': 'The base has it as possibly lost, and the code that allocates and loses it is unchanged.',
    'was-hidden': 'Its case is unchanged, and does not free it on the base either. A stale pointer may have hidden it there.',
    'like-old': "The base leaks from the same statement. Its function and its test both changed, and neither commit's tests run on the other's product, so the cause is unknown.",
};
const REMARKS = {
    kept: 'A static or global variable still holds it at exit, so it is not lost.',
    deliberate: 'It looks deliberate: the test provokes this fault, and carries on.',
    'io-uring': 'Memcheck cannot see the kernel fill a buffer through io_uring. If that is where this value came from, call `VALGRIND_MAKE_MEM_DEFINED(buffer, length)` from <valgrind/memcheck.h> when the request completes.',
    coroutines: 'Memcheck cannot follow a switch between stacks that the program allocates. If this is in a coroutine, call `VALGRIND_STACK_REGISTER(start, end)` from <valgrind/valgrind.h> for each of their stacks.',
};
/** The commands that show it. Of a defect that grew, those that did not on the base. */
function commandsOf(members) {
    const of = (sightings) => (0,collections/* unique */.Am)(sightings.flatMap(({ seen }) => seen.commands ?? []));
    const [all, old] = [
        of(members.map(({ sighting }) => sighting)),
        of(members.flatMap(({ partners }) => partners)),
    ];
    const added = all.filter((command) => !old.includes(command));
    return all.length === 0 ? undefined : added.length > 0 ? added : all;
}
const REVEALED = ['proven', 'unchanged-code', 'base-stopped'];
function growthNote({ sighting: { run, seen }, count }) {
    if (count === seen.count)
        return [];
    const amount = (0,wording/* plural */.LS)(seen.count, seen.kind === 'fd-leak' ? 'descriptor' : (0,names/* isResource */.NC)(seen.kind) ? 'block' : 'time');
    return [
        `The base has this too, but it grew from ${(0,wording/* number */.ai)(seen.count - count)} to ${amount} in ${run.test}.`,
    ];
}
function draftOf({ members, at }, status, held) {
    const [first] = members;
    const { kind, stack, fault, related, message } = first.sighting.seen;
    const frames = ownFrames(placingStack(first.sighting.seen));
    const weight = weightOf(members, held);
    const sightings = members.map(({ sighting }) => sighting);
    return {
        status,
        kind,
        frame: frames[at],
        owner: frames[Math.max(at, ownerOf(first))],
        stack,
        message: (0,names/* isLeak */.cm)(kind) ? leakMessage(kind, weight) : message,
        tests: (0,collections/* unique */.Am)([first.sighting.run.test, ...sightings.map(({ run }) => run.test).sort(collections/* byText */.z4)]),
        cases: (0,collections/* unique */.Am)(sightings.flatMap(({ seen }) => seen.case ?? [])),
        warns: false,
        identity: frames[at] ? undefined : stack.map((item) => item.function).join(),
        details: {
            ...((0,names/* isLeak */.cm)(kind) && weight),
            commands: commandsOf(members),
            related: related.map((other) => ({ label: other.label, stack: other.stack })),
            notes: fault && sightings.every(({ seen }) => seen.fault)
                ? ['It happens only on an error path, under an injected fault.']
                : [],
        },
    };
}
/** Adds what a reviewer needs of a new finding: where it was lost, what caused it, and why it may not block. */
function explained(commits, suspects, { members }, draft) {
    const [first] = members;
    const { excuse, testsLine } = first;
    // Nothing is known of a base that the time did not reach.
    const stated = commits.head.stopped && commits.lacksCounterpart(first.sighting.run) ? undefined : excuse;
    const { tolerated, blindSpot } = first.sighting.seen;
    const { onlyWarns } = (0,names/* kindFacts */.q9)(draft.kind);
    const [loss] = members.flatMap(({ losses }) => losses.slice(0, 1));
    const { function: name = '', file = '', line = 0 } = loss?.frame ?? {};
    return {
        ...draft,
        warns: excuse !== undefined || tolerated === 'deliberate' || onlyWarns !== undefined,
        kept: tolerated === 'kept',
        heldByTest: members.every((member) => (0,names/* isResource */.NC)(draft.kind) && (member.sighting.places[ownerOf(member)]?.isTest ?? true)),
        details: {
            ...draft.details,
            lostIn: loss && {
                function: name,
                file,
                line,
                moment: loss.moment,
                changed: commits.sources.touches(file, line, line),
            },
            revealed: (stated !== undefined && REVEALED.includes(stated)) || undefined,
            changedLines: excuse ? [] : suspects.causesOf(first),
            notes: [
                ...[tolerated, blindSpot].flatMap((name) => (name ? REMARKS[name] : [])),
                ...(onlyWarns ? [onlyWarns] : []),
                ...growthNote(first),
                ...(stated ? [EXCUSES[stated]] : []),
                ...(testsLine !== undefined && (0,names/* isResource */.NC)(draft.kind) && !tolerated
                    ? ['The test itself never releases it.']
                    : []),
                ...(draft.details.notes ?? []),
            ],
        },
    };
}
/** A finding that would block is confirmed by repeats where one run can mislead. */
function doubtsAbout(trials, { sighting, count, excuse, partners }) {
    const { commits } = trials;
    const { run, seen, places } = sighting;
    const { detailOnRepeat, exactCounts, dependsOnScheduling } = commits.traits(run);
    // `main` changes whenever a case is added, which explains nothing about the other cases.
    const ownCode = sighting.case ? places.slice(0, places.lastIndexOf(sighting.case) + 1) : places;
    const reasons = [
        detailOnRepeat?.includes(seen.kind) && 'needs-detail',
        dependsOnScheduling && 'new-race',
        !excuse && partners.length > 0 && count < seen.count && 'grown-finding',
        !excuse &&
            exactCounts &&
            (ownCode.every((place) => trials.isUnchanged(place)) || commits.mayCollide(run)) &&
            'unexplained-finding',
    ];
    return reasons.flatMap((reason) => (reason ? (0,doubt/* doubt */.B)(reason, run) : []));
}
/** Whether the base shows a race in some of its attempts only. */
function comesAndGoes(commits, { sighting: { run } }) {
    if (!commits.traits(run).dependsOnScheduling)
        return false;
    const shown = commits.runs('base', run.test, run.tool).map(({ observations }) => observations.length > 0);
    return shown.includes(true) && shown.includes(false);
}
function defects(commits, answers) {
    const trials = new Trials(commits, answers);
    const judge = new Judge(trials);
    const judged = trials.all.flatMap((trial) => judge.judge(trial));
    const held = heldBlocks(trials.all.flatMap(({ sightings }) => [sightings.base, sightings.head]));
    const whole = (sighting, count = sighting.seen.count) => ({
        sighting,
        count,
        partners: [],
        losses: [],
    });
    const fresh = judged.filter(({ count }) => count > 0);
    const existing = judged
        .filter(({ sighting, count }) => count < sighting.seen.count)
        .map(({ sighting, count }) => whole(sighting, sighting.seen.count - count));
    const fixed = fixedSightings(trials, judge.changedTests.persisting).map((sighting) => whole(sighting));
    const oldSites = new Set(existing.map(({ sighting }) => siteKey(sighting)));
    const suspects = new Suspects(commits.sources);
    const drafts = [
        ...[...(0,collections/* groupBy */.$z)(fresh, ({ excuse, sighting }) => [excuse, sighting.seen.tolerated].join()).values()]
            .flatMap((some) => groupsOf(some, (sighting) => oldSites.has(siteKey(sighting))))
            .map((group) => explained(commits, suspects, group, draftOf(group, 'new', held))),
        ...groupsOf(existing, () => false).map((group) => {
            const draft = draftOf(group, 'existing', held);
            const isFlaky = group.members.some((member) => comesAndGoes(commits, member));
            return isFlaky ? { ...draft, details: { ...draft.details, flaky: true } } : draft;
        }),
        ...groupsOf(fixed, () => false).map((group) => draftOf(group, 'fixed', held)),
    ];
    return { drafts, doubts: fresh.flatMap((judgement) => doubtsAbout(trials, judgement)) };
}

;// CONCATENATED MODULE: ./src/identity/assertions.ts
function spotsOf({ sources }, side, { stack }) {
    return stack.filter(({ own }) => own).map((frame) => sources.spot(side, frame));
}
function isSameSpot({ counterparts }, side, old, now) {
    const moved = side === 'head' ? old : counterparts.translate(old);
    return (moved &&
        moved.file === now.file &&
        (moved.statement?.first ?? moved.line) === (now.statement?.first ?? now.line));
}
/** How many checks there are says nothing of those that fail. */
const TOTALS = /(?<=\d *(?:of|out of) )\d+|\d+(?= (?:(?:test|check|case|assertion)s?\b(?! (?:fail|wrong))))|(?<=\b(?:total|run)[:=]? *)\d+/gi;
const wordsOf = ({ message, printed = message }) => printed
    .replace(/0x[0-9a-f]+/gi, '')
    .replace(TOTALS, '0')
    .split(/(\d+)/);
/** The positions of the numbers that differ between attempts of one commit, such as a time or a process id. */
function varyingWords(attempts) {
    const [first = [], ...others] = attempts.flatMap(({ failures: [failure] }) => failure ? [wordsOf(failure)] : []);
    return new Set(others.flatMap((words) => words.flatMap((word, at) => (word === first[at] ? [] : at))));
}
/** Whether the change removes a string from which this message was made. */
function wasReworded({ sources }, { message }) {
    return sources.files.some(({ base, head }) => {
        const after = sources.outline('head', head ?? '').lines.join('\n');
        const literals = sources
            .outline('base', base ?? '')
            .lines.flatMap((line) => line.match(/"(?:[^"\\]|\\.)*"/g) ?? []);
        const pieces = literals.flatMap((literal) => literal.split(/"|\\.|%[\d.l]*\w|\{.*?\}/));
        return pieces.some((piece) => piece.trim().length > 3 && message.includes(piece) && !after.includes(piece));
    });
}
/** In "FAIL #3: a == b", the words name the assertion. Its number moves when another is added above it. */
const ORDINAL = /#\d+(?=\W+[a-z])/i;
function isRenumbered({ sources }, old, now) {
    return (old.message.replace(ORDINAL, '') === now.message.replace(ORDINAL, '') &&
        sources.files.some((change) => sources.editsAreTests(change).includes(true)));
}
/** Returns a test of whether a run on `side` shows a failure of the head's run `failed`, or a worse end at that point. */
function sameFailure(commits, attempts) {
    const varying = new Set([...varyingWords(attempts.base), ...varyingWords(attempts.head)]);
    const sayTheSame = (old, now, numbersMatter) => {
        const [was, is] = [wordsOf(old), wordsOf(now)];
        return (was.length === is.length &&
            was.every((word, at) => word === is[at] || varying.has(at) || (at % 2 === 1 && !numbersMatter)));
    };
    /** Nothing if one of the two has no line. */
    const atSameAssertion = (side, old, now) => {
        const [was, is] = [spotsOf(commits, side, old), spotsOf(commits, 'head', now)];
        if (!was[0] || !is[0])
            return undefined;
        // Rewritten statements are passed over, so the nearest caller that both commits have decides.
        for (const [depth, spot] of was.entries()) {
            const same = is.map((other) => isSameSpot(commits, side, spot, other));
            if (same[0] !== undefined)
                return depth === 0 ? same[0] : same.includes(true) && commits.counterparts.isNewStatement(is[0]);
        }
        return commits.counterparts.isNewStatement(is[0]) && sayTheSame(old, now, false);
    };
    return (side, run, failed, failure) => {
        if (run.outcome !== failed.outcome && failed.outcome !== 'failed')
            return false;
        if (run.outcome === 'timed-out' && failed.outcome === 'timed-out')
            return true;
        const headCases = new Set(failed.cases.map(({ name }) => name));
        return run.failures.some((old) => {
            // A case that the head no longer has may have been renamed.
            const isOtherCase = old.case && failure.case && old.case !== failure.case;
            if (isOtherCase && (side === 'head' || headCases.has(old.case ?? '')))
                return false;
            if (run.outcome !== failed.outcome)
                return !failure.case || old.case === failure.case;
            if (old.signal !== failure.signal)
                return false;
            if (old.tally !== undefined && failure.tally !== undefined)
                return failure.tally <= old.tally;
            const same = atSameAssertion(side, old, failure);
            if (same !== undefined)
                return same;
            if (old.signal ?? (old.case && old.case === failure.case))
                return true;
            const isOnly = run.failures.length === failed.failures.length && old.exitStatus === failure.exitStatus;
            if (side === 'base' && isOnly && wasReworded(commits, old))
                return true;
            // Without a case or a line, a number may be all that names the assertion. In a changed test, it may be a line number.
            const hasTwin = (other) => other !== failure && sayTheSame(old, other, true);
            if (failed.failures.some(hasTwin))
                return sayTheSame(old, failure, true);
            const numbersMatter = !isOtherCase && !commits.testChanged(failed.test);
            return (sayTheSame(old, failure, numbersMatter) ||
                (side === 'base' && isOnly && isRenumbered(commits, old, failure)));
        });
    };
}
/** Whether the base's run stopped at an assertion that now holds, before it came to this older one. */
function isLaterAssertion(commits, base, failed, failure) {
    const isSameRun = (other) => other.case === failure.case;
    const [old, ...others] = base.failures.filter(isSameRun);
    if (!old || others.length > 0 || failed.failures.filter(isSameRun).length > 1)
        return false;
    const { counterparts } = commits;
    const now = spotsOf(commits, 'head', failure);
    const was = spotsOf(commits, 'base', old).map((spot) => counterparts.translate(spot));
    if (now.some((spot) => counterparts.isNewStatement(spot) ||
        (!commits.sources.isTestCode('head', spot) && !counterparts.isUnchanged(spot))))
        return false;
    // The outermost function in which the two stacks differ tells which came first.
    for (let depth = 1; depth <= Math.min(now.length, was.length); depth++) {
        const [before, after] = [was.at(-depth), now.at(-depth)];
        if (!before?.within || before.within.span !== after?.within?.span)
            return false;
        if (before.statement !== after.statement)
            return after.line > before.line;
    }
    return false;
}

;// CONCATENATED MODULE: ./src/identity/failures.ts




function failureKind({ outcome }) {
    return outcome === 'crashed' ? 'crash' : outcome === 'timed-out' ? 'timeout' : 'test-failure';
}
function failureIdentity(run, failure) {
    return `${run.test} ${failure.case ?? ''}`;
}
function failures_draftOf(status, run, failure) {
    const frame = failure.stack.find(({ own }) => own);
    return {
        status,
        kind: failureKind(run),
        frame,
        message: failure.message,
        tests: [run.test],
        cases: failure.case ? [failure.case] : [],
        stack: failure.stack,
        warns: false,
        onlyUnderValgrind: failure.onlyUnderValgrind !== undefined,
        isUnexplained: run.unchecked !== undefined,
        identity: failureIdentity(run, failure),
        details: {},
    };
}
/** A failure of the base that is Valgrind's doing must not excuse a real one of the head. */
function asNatively(run) {
    const failures = run.failures.filter(({ onlyUnderValgrind }) => onlyUnderValgrind === undefined);
    if (failures.length === run.failures.length)
        return run;
    return { ...run, failures, outcome: failures.length > 0 ? run.outcome : 'passed' };
}
function ofTest(commits, test, removed) {
    const head = commits.decidingRuns('head', test).filter(snapshot/* hasOutcome */.b7);
    const own = commits.decidingRuns('base', test);
    // A test that is new under this name may be an old one renamed.
    const base = (own.length > 0 ? own : removed.flatMap((name) => commits.decidingRuns('base', name))).map(asNatively);
    const failed = head.findLast(snapshot/* wentWrong */.qw);
    if (!failed) {
        const [old] = own;
        if (!old)
            return { drafts: [], doubts: [] };
        const isFixed = own.every(snapshot/* wentWrong */.qw) && head.some((run) => run.outcome === 'passed' && !run.leftOut);
        return {
            drafts: isFixed ? asNatively(old).failures.map((failure) => failures_draftOf('fixed', old, failure)) : [],
            doubts: (0,snapshot/* wentWrong */.qw)(old) && old.outcome !== 'timed-out' ? [(0,doubt/* doubt */.B)('base-failed-alone', old)] : [],
        };
    }
    const doubts = [];
    if (failed.outcome !== 'timed-out')
        doubts.push((0,doubt/* doubt */.B)('failure', failed));
    else if (!failed.triedNatively && !own.some((run) => run.outcome === 'timed-out'))
        doubts.push((0,doubt/* doubt */.B)('timeout', failed));
    const failures = head.toReversed().flatMap((run) => run.failures.map((failure) => ({ run, failure })));
    const shows = sameFailure(commits, { base, head });
    const distinct = failures.filter(({ run, failure }, at) => !failures
        .slice(0, at)
        .some((earlier) => earlier.run !== run && shows('head', earlier.run, run, failure)));
    const drafts = distinct.map(({ run, failure }) => {
        const onHead = head.filter((other) => shows('head', other, run, failure)).length;
        const onBase = base.filter((other) => shows('base', other, run, failure)).length;
        const draft = failures_draftOf(onBase > 0 ? 'existing' : 'new', run, failure);
        const isFlaky = onHead < head.length;
        if (isFlaky && onBase === 0 && run.outcome !== 'timed-out') {
            doubts.push((0,doubt/* doubt */.B)('flaky-on-head', run));
            if (onHead > 1)
                doubts.push((0,doubt/* doubt */.B)('flaky-not-seen-on-base', run));
        }
        if (onBase === 0 && own.length > 0 && base.every((old) => isLaterAssertion(commits, old, run, failure)))
            return {
                ...draft,
                warns: true,
                details: { notes: ['The base fails at an earlier assertion, and never reached this one.'] },
            };
        if (!isFlaky && (onBase === 0 || onBase >= own.length))
            return draft;
        const warns = head.filter(snapshot/* wentWrong */.qw).length * 2 <= head.length;
        const tally = `It happened in ${onHead} of ${head.length} runs on the head, and ${onBase} of ${own.length} on the base.`;
        return { ...draft, warns, details: { flaky: warns || onBase > 0, notes: [tally] } };
    });
    return { drafts, doubts };
}
function failures(commits) {
    const removed = commits.removedTests();
    const byTest = commits.tests('head').map((test) => ofTest(commits, test, removed));
    // Ten tests that crash on one line have one cause.
    const causeOf = (draft) => draft.kind === 'crash' && draft.frame
        ? [draft.status, draft.warns, draft.onlyUnderValgrind, draft.frame.file, draft.frame.line].join()
        : [
            draft.status,
            draft.kind,
            draft.identity,
            draft.frame?.line ?? (draft.cases.length > 0 || draft.message),
        ].join();
    const byCause = (0,collections/* groupBy */.$z)(byTest.flatMap(({ drafts }) => drafts), causeOf);
    return {
        drafts: [...byCause.values()].map((same) => ({
            ...same[0],
            tests: (0,collections/* unique */.Am)(same.flatMap(({ tests }) => tests)),
            cases: (0,collections/* unique */.Am)(same.flatMap(({ cases }) => cases)),
        })),
        doubts: byTest.flatMap(({ doubts }) => doubts),
    };
}

;// CONCATENATED MODULE: ./src/identity/corpora.ts
// What a fuzz target shows over its corpus. Both commits run the head's target on the same inputs, so it is its own control.






const ONLY_WARNS = 'Only a fuzz corpus shows it, so it does not block. `error-paths: corpora` would.';
function judgeCorpora(commits, followUps, isNamed) {
    const answers = followUps.filter(({ ask }) => ask === 'corpus');
    const runsOn = (side) => answers.flatMap(({ tree, run }) => (tree === side && run && !run.unchecked ? run : []));
    const hasControl = ({ test }) => !commits.base || runsOn('base').some((run) => run.test === test && run.outcome !== 'timed-out');
    const showing = runsOn('head').filter((run) => !(0,snapshot/* isClean */.AG)(run));
    const gaps = [
        ...answers.flatMap(({ test, gap }) => (gap ? { test, why: gap } : [])),
        ...showing
            .filter((run) => !hasControl(run))
            .map(({ test }) => ({
            test,
            why: 'What it shows over its corpus could not be compared with the base.',
        })),
    ];
    const withRuns = (snapshot, runs) => ({
        ...snapshot,
        runs,
        tests: runs.map(({ test }) => test),
    });
    const drafts = showing.filter(hasControl).flatMap((run) => {
        const base = commits.base &&
            withRuns(commits.base, runsOn('base').filter(({ test }) => test === run.test));
        const pair = new evidence_commits/* Commits */.f(base, withRuns(commits.head, [run]), commits, commits.capabilities);
        const found = withoutConsequences(failures(pair).drafts, defects(pair, new Answers([])).drafts);
        return [...found.failures, ...found.defects].filter(({ status, frame }) => status === 'new' && frame);
    });
    return {
        drafts: drafts.map((draft) => isNamed
            ? draft
            : {
                ...draft,
                warns: true,
                details: { ...draft.details, notes: [...(draft.details.notes ?? []), ONLY_WARNS] },
            }),
        unchecked: isNamed ? gaps : [],
        notices: isNamed ? [] : gaps.map(({ test, why }) => `${test}: ${why}`),
    };
}

;// CONCATENATED MODULE: ./src/source/checks.ts
// Whether code looks at the results of the calls that can fail.


const ALLOCATING_CALL = /^\w*(malloc|calloc|realloc|allocate|strn?dup)$/i;
const OPENING_CALL = /^(f?open(at|dir)?|fdopen|tmpfile|socket|dup|f?read|fgets)$/;
const LOOKS = /^(if|while|assert\w*|\?|[A-Z][A-Z_]{3,})$/;
/** Several results may be looked at together. */
const STATEMENTS_AHEAD = 4;
/** As `if (wanted && !(copy = strdup(text)))` does, and `if (wanted) copy = strdup(text)` does not. */
function assignsInCondition({ tokens }) {
    const openers = [];
    for (const [at, token] of tokens.slice(0, tokens.indexOf('=')).entries()) {
        if (token === '(')
            openers.push(tokens[at - 1]);
        if (token === ')')
            openers.pop();
    }
    return /^(if|while)$/.test(openers[0] ?? '');
}
function isChecked(source, span, statement) {
    const target = (0,statements/* targetOf */.$r)(statement)?.join(' ');
    if (!target)
        return statement.tokens.some((token) => /^(if|while|\?)$/.test(token));
    const all = (0,statements/* statementsOf */.GX)(source, span);
    const at = all.indexOf(statement);
    const isConditional = assignsInCondition(statement) || /\b(NULL|nullptr) [!=]= \(|\) [!=]= (NULL|nullptr)/.test(statement.text);
    return (isConditional ||
        all.slice(at + 1, at + 1 + STATEMENTS_AHEAD).some(({ tokens, text }) => tokens.some((token) => token !== 'NULL' && LOOKS.test(token)) &&
            text
                .split(` ${target} `)
                .slice(1)
                .some((rest) => !/^(->|\[|=\s|,)/.test(rest))));
}
/** At least two in three of the calls that match are checked. One whose result is just returned counts as neither. */
function checksAsRule(sources, call) {
    const verdicts = sources.flatMap((source) => source.functions.flatMap((span) => (0,statements/* statementsOf */.GX)(source, span)
        .filter((statement) => statement.tokens[0] !== 'return' && (0,statements/* callsIn */.Tz)(statement).some((name) => call.test(name)))
        .map((statement) => isChecked(source, span, statement))));
    return verdicts.length > 0 && (0,collections/* sum */.cz)(verdicts, Number) * 3 >= verdicts.length * 2;
}
/** The code throws or catches, or hands its memory to owners that an exception would destroy. */
function expectsExceptions(sources) {
    return sources.some(({ code }) => code.some((line) => /\b(catch|throw|bad_alloc|unique_ptr|shared_ptr|make_unique|make_shared|reset\s*\(\s*new)\b/.test(line)));
}

;// CONCATENATED MODULE: ./src/identity/fault-suspects.ts
// What a trial shows that is the product's doing, and in which function.




function productCall(places) {
    const from = places.findIndex(({ isTest }) => !isTest);
    const end = places.findIndex(({ isTest }, at) => at > from && isTest);
    return { from, places: from < 0 ? [] : places.slice(from, end < 0 ? undefined : end), caller: places[end] };
}
function faultKey({ call, endsEarly = false }, { places, caller }) {
    return [call, endsEarly, keysOf(places), caller?.key].join('\n');
}
function meetingOf(fault, own, wasCutAtCall) {
    const [ours, theirs] = [fault.places.toReversed(), own.places.toReversed()];
    const isSameCall = own.caller?.key === fault.caller?.key || (!own.caller && wasCutAtCall);
    if (!isSameCall || ours[0]?.function !== theirs[0]?.function)
        return undefined;
    let depth = 0;
    while (ours[depth]?.key === theirs[depth]?.key &&
        ours[depth + 1] &&
        ours[depth + 1]?.function === theirs[depth + 1]?.function)
        depth++;
    return { fault: ours.length - 1 - depth, own: theirs.length - 1 - depth };
}
function suspectsIn(all, tree, run) {
    const effectOf = ({ trial, stack }) => JSON.stringify([trial, stack]);
    const tried = (0,collections/* groupBy */.$z)(run.trials ?? [], (trial) => JSON.stringify(trial));
    const shown = (0,collections/* groupBy */.$z)(run.observations, effectOf);
    return run.observations.flatMap((seen) => {
        const { trial, afterTestRan = false } = seen;
        const [sighting] = sightingsIn(all, tree, [{ ...run, observations: [{ ...seen, fault: undefined }] }]);
        if (!trial || !sighting)
            return [];
        const [fault, own] = [productCall(all.of(tree, trial.stack)), productCall(sighting.places)];
        if (fault.places.length === 0 || own.places.length === 0)
            return [];
        const meeting = meetingOf(fault, own, !afterTestRan);
        // A block that the test was given, and passed back in, may still be the test's to release.
        const isProducts = (0,names/* isResource */.NC)(seen.kind)
            ? (meeting ?? (!afterTestRan && sighting.owner < sighting.entry))
            : meeting && own.from === 0;
        const isOnlySometimes = (tried.get(JSON.stringify(trial))?.length ?? 0) > (shown.get(effectOf(seen))?.length ?? 0);
        return isProducts ? { sighting, trial, fault, own, meeting, isOnlySometimes } : [];
    });
}
/** The failing call in the function that has to clear up after it. */
function failingAt({ fault, meeting }) {
    return meeting?.fault ?? siteIn(fault.places);
}
function failingPlace(suspect) {
    return suspect.fault.places[failingAt(suspect)];
}
/** The innermost place that says what the block is for, or where the error is. */
function ownPlace({ own, sighting }) {
    return (((0,names/* isResource */.NC)(sighting.seen.kind) ? own.places.find(({ wraps }) => !wraps) : undefined) ?? own.places[0]);
}

;// CONCATENATED MODULE: ./src/identity/fault-control.ts


/** A statement that the change rewrote has no counterpart, and stands for any of its function. */
function continues(old, now) {
    if (!old || !now)
        return false;
    return old.now ? old.key === now.key : old.function === now.function || old.isFunctionGone;
}
const fault_control_functionsOf = ({ places }) => places.map((place) => place.function).join('\n');
/** A baseline from a release that restarted each test has the fault's stack among the related ones. */
function withTrials(run) {
    const observations = run.observations.map((seen) => ({
        ...seen,
        trial: seen.fault
            ? { call: '', kind: 'allocation', stack: seen.related.at(-1)?.stack ?? [] }
            : undefined,
    }));
    return { ...run, observations };
}
class FaultControl {
    commits;
    old;
    tried;
    /** Those that were tried in a search that ran to its end. */
    triedInFull;
    /** Those that end in a crash, in the product or in the test's own code. */
    fatal;
    /** The stacks of functions under which a trial gave no answer. */
    silent;
    isWhole;
    /** `answers` are the searches of the same test on the base's product. Those of the last one's tree count. */
    constructor(commits, places, test, answers) {
        this.commits = commits;
        const tree = answers.at(-1)?.tree ?? 'base';
        const runsOf = (some) => some.flatMap((item) => (item.tree === tree && item.run) || []);
        const keyOf = (trial) => faultKey(trial, productCall(places.of(tree, trial.stack)));
        const keysIn = (some) => new Set(some.flatMap(({ trials = [] }) => trials.map(keyOf)));
        const runs = runsOf(answers);
        const stored = commits
            .runs('base', test)
            .filter(({ observations }) => observations.some(({ fault }) => fault));
        this.old =
            runs.length > 0
                ? runs.flatMap((run) => suspectsIn(places, tree, run))
                : stored.flatMap((run) => suspectsIn(places, 'base', withTrials(run)));
        this.tried = keysIn(runs);
        this.triedInFull = keysIn(runs.filter((run) => !(0,snapshot/* hasGaps */.kI)(run)));
        this.fatal = new Set(runs
            .flatMap(({ observations }) => observations)
            .flatMap(({ kind, trial }) => (kind === 'crash' && trial ? keyOf(trial) : [])));
        this.silent = new Set(runs
            .flatMap(({ unanswered = [] }) => unanswered)
            .map(({ trial }) => fault_control_functionsOf(productCall(places.of(tree, trial.stack)))));
        this.isWhole = runsOf(answers.filter(({ narrow }) => !narrow)).some((run) => !(0,snapshot/* hasGaps */.kI)(run));
    }
    /** Whether no wider search could change its standing. Another `new` in its function could, for an exception. */
    settles(now) {
        const isTried = this.triedInFull.has(faultKey(now.trial, now.fault));
        return isTried && (now.trial.kind !== 'exception' || this.standingOf(now) === 'existing');
    }
    /** What stands in a new function may have been taken out of its caller. */
    isContinued(old, now, { places }) {
        const outwards = now ? places.slice(places.indexOf(now)) : [];
        const host = outwards.findIndex(({ spot: { within } }) => !within || this.commits.counterparts.predecessor(within));
        return outwards.slice(0, Math.max(host, 0) + 1).some((place) => continues(old, place));
    }
    isSameDefect(old, now) {
        return (old.sighting.seen.kind === now.sighting.seen.kind &&
            this.isContinued(ownPlace(old), ownPlace(now), now.own));
    }
    /** An unchanged function that loses a block only in a later round got it from an earlier one. Its changed caller lost it. */
    withCause(now) {
        const { fault, meeting, isOnlySometimes } = now;
        if (!meeting || !isOnlySometimes || !this.isUntouched(now))
            return now;
        const steps = fault.places
            .slice(meeting.fault)
            .findIndex(({ spot }) => !this.commits.counterparts.isUnchanged(spot));
        return steps < 0 ? now : { ...now, meeting: { fault: meeting.fault + steps, own: meeting.own + steps } };
    }
    isUntouched({ fault, own, meeting }) {
        const places = [
            ...fault.places.slice(0, meeting && meeting.fault + 1),
            ...own.places.slice(0, meeting && meeting.own + 1),
        ];
        return places.every(({ spot }) => this.commits.counterparts.isUnchanged(spot));
    }
    standingOf(now) {
        if (!this.commits.base)
            return 'new';
        // One more `new` does not make a function unsafe that any exception already leaves with a leak.
        const wasUnsafe = (old) => old.trial.kind === 'exception' && failingPlace(old)?.function === failingPlace(now)?.function;
        if (now.trial.kind === 'exception' && this.old.some(wasUnsafe))
            return 'existing';
        const key = faultKey(now.trial, now.fault);
        if (now.sighting.seen.kind === 'crash' && this.fatal.has(key))
            return 'existing';
        const alike = this.old.filter((old) => this.isSameDefect(old, now));
        if (this.tried.has(key)) {
            const same = alike.filter((old) => faultKey(old.trial, old.fault) === key);
            if (same.some((old) => old.sighting.seen.count >= now.sighting.seen.count))
                return 'existing';
            // A site in a loop has two trials, and the base may have had time for only one.
            if (this.triedInFull.has(key))
                return 'new';
        }
        else if (alike.some((old) => this.isContinued(failingPlace(old), failingPlace(now), now.fault)))
            return 'existing';
        if (this.isUntouched(this.withCause(now)))
            return 'revealed';
        if (this.silent.has(fault_control_functionsOf(now.fault)))
            return 'unconfirmed';
        const within = failingPlace(now)?.spot.within;
        return this.isWhole || (within && !this.commits.counterparts.predecessor(within) && this.old.length === 0)
            ? 'new'
            : 'unconfirmed';
    }
}

;// CONCATENATED MODULE: ./src/identity/faults.ts












const faults_ONLY_WARNS = 'It happens only when that call fails, so it does not block. `error-paths` can change that.';
const faults_REVEALED = 'It looks like an old defect that only this change reaches: its code is unchanged.';
const UNCONFIRMED = 'It could not be compared with the base, so it may be old, and does not block.';
const settingOf = ({ kind }) => (kind === 'io' ? 'io' : 'allocations');
/** Unasked, a project hears only of the kinds of failure that it sets out to handle. */
function isHandled({ sources }, { trial, fault, sighting }) {
    const files = (0,collections/* unique */.Am)([
        ...fault.places.map(({ spot }) => spot.file),
        ...sources.files.flatMap(({ head }) => head ?? []),
    ]).filter((file) => (0,changes/* isSourceFile */.c8)(file) && !sources.isTestFile(file));
    if (trial.kind === 'exception')
        return expectsExceptions(files.map((file) => sources.outline('head', file)));
    const isLooked = fault.places.some(({ spot: { within, statement } }) => within && statement && isChecked(within.source, within.span, statement));
    if ((0,names/* isResource */.NC)(sighting.seen.kind) && (trial.kind === 'io' || isLooked))
        return true;
    const before = files.map((file) => {
        const old = sources.change('head', file)?.base;
        return old ? sources.outline('base', old) : sources.outline('head', file);
    });
    return checksAsRule(before, trial.kind === 'io' ? OPENING_CALL : ALLOCATING_CALL);
}
function frameAt(stack, from, at) {
    return ownFrames(stack)[from + at];
}
/** A lost block is shown in the function that had to release it. */
function shownFrame({ sighting: { seen, site }, own, meeting }) {
    if (!(0,names/* isResource */.NC)(seen.kind))
        return frameAt(seen.stack, 0, 0);
    return meeting
        ? frameAt(seen.stack, own.from, meeting.own)
        : frameAt(seen.stack, 0, Math.max(site, own.from));
}
/** "If this `strdup` at `box.c:15` fails, the block from line 10 is lost" */
function sentence(suspect, frame) {
    const { trial, fault, sighting } = suspect;
    const { kind } = sighting.seen;
    const at = failingAt(suspect);
    const caller = frameAt(trial.stack, fault.from, at);
    const callee = caller && trial.stack[trial.stack.indexOf(caller) - 1];
    const name = callee?.function &&
        (callee.own || trial.kind === 'exception') &&
        !callee.function.startsWith('operator new')
        ? (0,patterns/* shortName */.EU)(callee.function)
        : trial.call;
    const how = trial.endsEarly
        ? 'finds that its input ends early'
        : trial.kind === 'exception'
            ? 'throws `std::bad_alloc`'
            : 'fails';
    const line = frame?.file === caller?.file
        ? `line ${frame?.line ?? 0}`
        : `\`${frame?.file ?? ''}:${frame?.line ?? 0}\``;
    const effect = (0,names/* isLeak */.cm)(kind)
        ? `the block from ${line} is lost`
        : (0,names/* isResource */.NC)(kind)
            ? `the descriptor from ${line} stays open`
            : kind === 'crash'
                ? `it crashes at ${line}`
                : `${line} has ${/^[aeiou]/.test((0,names/* kindFacts */.q9)(kind).noun) ? 'an' : 'a'} ${(0,names/* kindFacts */.q9)(kind).noun}`;
    return `If this \`${name}\` at \`${caller?.file ?? ''}:${caller?.line ?? 0}\` ${how}, ${effect}`;
}
function faults_draftOf(same, causes) {
    const { suspect, standing, isNamed } = same.find((item) => item.isNamed) ?? same[0];
    const { sighting, trial } = suspect;
    const { kind, stack, related, message, count, bytes = 0 } = sighting.seen;
    const frame = shownFrame(suspect);
    const others = (0,collections/* unique */.Am)(same.map((item) => failingPlace(item.suspect)?.key)).length - 1;
    const remarks = {
        new: isNamed ? [] : [faults_ONLY_WARNS],
        existing: [],
        revealed: [faults_REVEALED],
        unconfirmed: [UNCONFIRMED],
    };
    return {
        status: standing === 'existing' ? 'existing' : 'new',
        kind,
        frame,
        stack,
        message: `${sentence(suspect, frame)}: ${(0,names/* isLeak */.cm)(kind) ? leakMessage(kind, { bytes, blocks: count }) : message.replace(/^\w(?=[a-z])/, (letter) => letter.toLowerCase())}`,
        tests: (0,collections/* unique */.Am)(same.map((item) => item.suspect.sighting.run.test)),
        cases: [],
        warns: standing !== 'new' || !isNamed,
        details: {
            ...((0,names/* isLeak */.cm)(kind) && { bytes, blocks: count }),
            revealed: standing === 'revealed' || undefined,
            related: [
                ...related.map(({ label, stack: frames }) => ({ label, stack: frames })),
                {
                    label: `The injected fault: ${trial.call} ${trial.endsEarly ? 'ends early' : 'fails'}`,
                    stack: trial.stack,
                },
            ],
            changedLines: standing === 'new' ? causes.causesOf({ sighting, count, partners: [], losses: [] }) : [],
            notes: [
                ...(others > 0 ? [`The same happens at ${(0,wording/* plural */.LS)(others, 'other call')}.`] : []),
                ...remarks[standing],
            ],
        },
    };
}
function unansweredIn({ test, unanswered = [] }) {
    return [...(0,collections/* groupBy */.$z)(unanswered, ({ why }) => why)].map(([why, same]) => {
        const calls = same.map(({ trial: { call, stack } }) => {
            const { file = '', line = 0 } = ownFrames(stack)[0] ?? {};
            return `\`${call}\` at \`${file}:${line}\``;
        });
        return { test, why: `Making ${(0,wording/* firstFew */.Dt)((0,collections/* unique */.Am)(calls))} fail gave no answer: ${why}.` };
    });
}
function byReason(all) {
    return [...(0,collections/* groupBy */.$z)(all, ({ why }) => why)].map(([why, same]) => `${(0,wording/* firstFew */.Dt)(same.map(({ test }) => test))}: ${why}`);
}
class Faults {
    commits;
    named;
    places;
    searches;
    /** `named` has the values of `error-paths`. */
    constructor(commits, followUps, named) {
        this.commits = commits;
        this.named = named;
        this.places = new Places(commits, new edits/* Edits */.I(commits));
        this.searches = followUps.filter(({ ask }) => ask === 'faults');
    }
    suspects() {
        const all = this.searches
            .flatMap(({ tree, run }) => (tree === 'head' && run ? suspectsIn(this.places, tree, run) : []))
            .filter((suspect) => this.named.includes(settingOf(suspect.trial)) || isHandled(this.commits, suspect));
        return (0,collections/* groupBy */.$z)(all, ({ sighting }) => sighting.run.test);
    }
    controlOf(test) {
        const answers = this.searches.filter((item) => item.test === test && item.tree !== 'head');
        return new FaultControl(this.commits, this.places, test, answers);
    }
    /** For each test that shows something: the failing calls that the base has yet to try. */
    callsInQuestion() {
        const { counterparts } = this.commits;
        const callOf = (suspect) => {
            const [spot, inner] = [failingPlace(suspect)?.spot, suspect.fault.places.slice(0, failingAt(suspect))];
            if (!spot?.within)
                return [];
            const isAsOnBase = !counterparts.isNewStatement(spot) &&
                inner.every((place) => place.spot.within && counterparts.isUnchanged(place.spot));
            return [
                {
                    within: spot.within,
                    through: isAsOnBase ? inner.flatMap((place) => place.spot.within ?? []) : undefined,
                    route: suspect.fault.places.some((place) => counterparts.isNewStatement(place.spot))
                        ? undefined
                        : suspect.trial.route,
                },
            ];
        };
        return new Map([...this.suspects()].flatMap(([test, some]) => {
            const control = this.controlOf(test);
            const open = some.filter((suspect) => !control.settles(suspect));
            return open.length > 0 ? [[test, open.flatMap(callOf)]] : [];
        }));
    }
    judge() {
        const judged = [...this.suspects()].flatMap(([test, some]) => {
            const control = this.controlOf(test);
            return some.map((suspect) => ({
                suspect: control.withCause(suspect),
                standing: control.standingOf(suspect),
                isNamed: this.named.includes(settingOf(suspect.trial)),
            }));
        });
        const keyOf = ({ suspect, standing }) => JSON.stringify([standing, suspect.sighting.seen.kind, shownFrame(suspect)]);
        const causes = new Suspects(this.commits.sources);
        const shown = (0,collections/* groupBy */.$z)(judged.filter(({ standing, isNamed }) => isNamed || standing === 'new'), keyOf);
        const runs = this.searches.flatMap(({ tree, run }) => (tree === 'head' && run) || []);
        const gaps = [
            ...runs.flatMap(({ test, gaps: some = [] }) => some.map((why) => ({ test, why }))),
            ...runs.flatMap(unansweredIn),
            ...(0,collections/* unique */.Am)(judged.flatMap(({ suspect, standing }) => standing === 'unconfirmed' ? suspect.sighting.run.test : [])).map((test) => ({
                test,
                why: 'What it shows when a call fails could not be compared with the base.',
            })),
        ];
        const isAsked = this.named.includes('allocations') || this.named.includes('io');
        return {
            drafts: [...shown.values()].map((same) => faults_draftOf(same, causes)),
            unchecked: [
                ...runs.flatMap(({ test, unchecked: why }) => (why ? { test, why } : [])),
                ...(isAsked ? gaps : []),
            ],
            notices: [
                ...byReason(isAsked ? [] : gaps),
                ...byReason(runs.flatMap(({ test, notes }) => notes.map((why) => ({ test, why })))),
            ],
        };
    }
}

;// CONCATENATED MODULE: ./src/identity/identity.ts
// Which findings of two commits are the same. Nothing outside this folder imports any other file of it.










/** Sorts everything that went wrong on either commit into new, existing and fixed. */
function identify(commits, followUps) {
    const answers = new Answers(followUps);
    const [failed, observed] = [failures(commits), defects(commits, answers)];
    return {
        ...withoutConsequences(failed.drafts, observed.drafts),
        doubts: [...failed.doubts, ...observed.doubts],
        questions: answers.open,
    };
}
/** `named` has the values of `error-paths`. */
function identifyUnreached(commits, followUps, named) {
    const all = [
        judgeCorpora(commits, followUps, named.includes('corpora')),
        new Faults(commits, followUps, named).judge(),
    ];
    return {
        drafts: all.flatMap(({ drafts }) => drafts),
        unchecked: all.flatMap(({ unchecked }) => unchecked),
        notices: all.flatMap(({ notices }) => notices),
    };
}


/***/ }),

/***/ 619:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  o: () => (/* binding */ replayCorpus)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./src/model/collections.ts
var collections = __webpack_require__(6644);
// EXTERNAL MODULE: ./src/source/test-paths.ts
var test_paths = __webpack_require__(9396);
// EXTERNAL MODULE: ./src/system/files.ts + 1 modules
var files = __webpack_require__(2162);
// EXTERNAL MODULE: ./src/system/process.ts + 1 modules
var process = __webpack_require__(3258);
// EXTERNAL MODULE: ./src/system/project-process.ts
var project_process = __webpack_require__(8544);
// EXTERNAL MODULE: ./src/build/systems/system.ts
var system = __webpack_require__(3872);
;// CONCATENATED MODULE: ./src/build/fuzz-build.ts
// Builds a fuzz target with a plain `main`, against the objects and with the flags of the project's own build.








const SOURCE = /\.(c|cc|cpp|cxx)$/;
const BUILD_SECONDS = 600;
/** The flags that decide how a source reads, with their paths made absolute. */
function sourceFlags({ cwd, args }) {
    return args.flatMap((arg, at) => {
        const [, option = '', joined] = /^(-I|-isystem|-iquote|-idirafter|-D)(.*)/s.exec(arg) ?? [];
        const value = joined === '' ? (args[at + 1] ?? '') : (joined ?? '');
        return option ? option + (option === '-D' ? value : (0,external_node_path_.resolve)(cwd, value)) : [];
    });
}
function productUnits(calls, tree) {
    const units = calls.flatMap((call) => call.args
        .filter((arg) => SOURCE.test(arg) && !arg.startsWith('-'))
        .map((arg) => {
        const { cwd, args } = call;
        const output = args.includes('-o')
            ? args[args.indexOf('-o') + 1]
            : (0,external_node_path_.basename)(arg).replace(SOURCE, '.o');
        const object = (0,external_node_path_.resolve)(cwd, output ?? '');
        return {
            source: (0,external_node_path_.resolve)(cwd, arg),
            object: args.includes('-c') && (0,files/* isFile */.fo)(object) ? object : undefined,
            call,
        };
    }));
    const isProduct = ({ source }) => (0,files/* isFile */.fo)(source) && (0,files/* isInside */.FK)(source, tree) && !(0,test_paths/* isNamedAsTest */.iD)((0,external_node_path_.relative)(tree, source));
    const ordered = units.filter(isProduct).sort((a, b) => (0,collections/* byText */.z4)(a.object ?? '', b.object ?? ''));
    return [...new Map(ordered.map((unit) => [unit.source, unit])).values()].sort((a, b) => (0,collections/* byText */.z4)(a.source, b.source));
}
class FuzzBuilder {
    session;
    build;
    folder;
    units;
    archive;
    constructor(session, build) {
        this.session = session;
        this.build = build;
        this.folder = (0,external_node_path_.join)(session.workspace.tree, system/* BUILD_FOLDER */.I, 'fuzz');
        this.units = productUnits(build.compilerCalls, session.workspace.tree);
        (0,external_node_fs_.rmSync)(this.folder, { recursive: true, force: true });
        (0,external_node_fs_.mkdirSync)(this.folder, { recursive: true });
    }
    async run(argv) {
        const command = {
            argv,
            cwd: this.folder,
            env: { ...this.build.env, [process/* RUN_VARIABLE */.hd]: (0,external_node_path_.join)(this.session.workspace.root, 'build', 'fuzz') },
        };
        return ((await (0,project_process/* runProjectProcess */.Y)(this.session, 'building a fuzz target', command, { timeout: BUILD_SECONDS }))
            .code === 0);
    }
    async compile(source, flags, name) {
        const object = (0,external_node_path_.join)(this.folder, `${name}.o`);
        return (await this.run([
            source.endsWith('.c') ? 'cc' : 'c++',
            '-w',
            ...flags,
            '-c',
            source,
            '-o',
            object,
        ]))
            ? object
            : undefined;
    }
    /** From an archive the linker takes only what the target needs. */
    async makeArchive() {
        const objects = [];
        for (const [at, { source, object, call }] of this.units.entries()) {
            const flags = [...sourceFlags(call), ...call.args.filter((arg) => /^-(O|std=)/.test(arg))];
            const made = object ?? (await this.compile(source, flags, `unit${at}`));
            if (made)
                objects.push(made);
        }
        const archive = (0,external_node_path_.join)(this.folder, 'product.a');
        return (await this.run(['ar', 'qcs', archive, ...objects])) ? archive : undefined;
    }
    /** The head's target serves both commits. It is put beside where it lives so that it finds this tree's headers. */
    async program(source) {
        const { tree } = this.session.workspace;
        const name = source.replace(/\W/g, '_');
        const copy = (0,external_node_path_.join)(tree, (0,external_node_path_.dirname)(source), `.grindgate-${name}${(0,external_node_path_.extname)(source)}`);
        (0,external_node_fs_.mkdirSync)((0,external_node_path_.dirname)(copy), { recursive: true });
        (0,external_node_fs_.copyFileSync)((0,external_node_path_.join)(this.session.checkout.head.sources, source), copy);
        const flags = (0,collections/* unique */.Am)([
            ...this.units.flatMap(({ call }) => sourceFlags(call)),
            ...this.units.map((unit) => `-idirafter${(0,external_node_path_.dirname)(unit.source)}`),
        ]);
        const object = await this.compile(copy, [...flags, `-idirafter${tree}`, `-idirafter${tree}/include`, '-Dmain=target_main'], name);
        const [driver, archive] = object
            ? [
                await this.compile((0,files/* packagedFile */.To)('runtime/corpus.c'), [], 'corpus'),
                await (this.archive ??= this.makeArchive()),
            ]
            : [];
        if (!object || !driver || !archive)
            return undefined;
        const libraries = this.build.compilerCalls.flatMap(({ cwd, args }) => args.flatMap((arg) => arg.startsWith('-L')
            ? `-L${(0,external_node_path_.resolve)(cwd, arg.slice(2))}`
            : /^-l|^\/usr\/.*\.(so|a)$/.test(arg)
                ? arg
                : []));
        const isC = [source, ...this.units.map((unit) => unit.source)].every((path) => path.endsWith('.c'));
        const program = (0,external_node_path_.join)(this.folder, name);
        const link = [
            isC ? 'cc' : 'c++',
            driver,
            object,
            archive,
            '-Wl,--as-needed',
            ...(0,collections/* unique */.Am)(libraries),
            '-lm',
            '-pthread',
            '-o',
            program,
        ];
        return (await this.run(link)) ? program : undefined;
    }
}

// EXTERNAL MODULE: ./src/system/digest.ts
var digest = __webpack_require__(3589);
// EXTERNAL MODULE: ./src/measure/execution/prepared-test.ts
var prepared_test = __webpack_require__(1297);
// EXTERNAL MODULE: ./src/measure/execution/run-test.ts
var run_test = __webpack_require__(9617);
// EXTERNAL MODULE: ./src/measure/tools/list.ts + 16 modules
var tools_list = __webpack_require__(1094);
;// CONCATENATED MODULE: ./src/measure/corpus.ts
// Runs a fuzz target over its corpus, under memcheck.









const builders = new WeakMap();
/** No input is started after `seconds`. Returns nothing if the target does not build. */
async function replayCorpus(session, measurer, { source, inputs }, seconds) {
    const built = await measurer.build();
    session.progress({
        kind: 'follow-up',
        question: { ask: 'corpus', tree: built.revision.side, test: source },
    });
    const program = await (0,collections/* getOrCreate */.Ic)(builders, built, () => new FuzzBuilder(session, built)).program(source);
    if (!program)
        return undefined;
    const list = (0,external_node_path_.join)(session.workspace.folder('io/corpora'), (0,digest/* digest */.br)(source));
    (0,external_node_fs_.writeFileSync)(list, `${inputs.join('\0')}\0`);
    const argv = [program, list, String(Math.floor(Math.min(seconds, session.settings.timeout / 2)))];
    const prepared = (0,prepared_test/* prepareTest */.An)(session, built, { name: source, argv, cwd: session.workspace.tree, env: {} }, (0,prepared_test/* framesOf */.kA)(session, built));
    const run = await (0,run_test/* runTest */.Y)(prepared, tools_list/* SCREENER */.q9);
    const done = (0,files/* isFile */.fo)(`${list}.done`) ? (0,external_node_fs_.statSync)(`${list}.done`).size : 0;
    return { prepared, run: { ...run, command: source, inputs: undefined }, inputs: inputs.slice(0, done) };
}


/***/ }),

/***/ 9726:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Oo: () => (/* binding */ ALL_KINDS),
/* harmony export */   hQ: () => (/* binding */ namedKinds),
/* harmony export */   yW: () => (/* binding */ searchFaults)
/* harmony export */ });
/* harmony import */ var p_limit__WEBPACK_IMPORTED_MODULE_14__ = __webpack_require__(370);
/* harmony import */ var _capabilities_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5837);
/* harmony import */ var _evidence_test_code_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9807);
/* harmony import */ var _model_collections_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(6644);
/* harmony import */ var _model_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7206);
/* harmony import */ var _model_snapshot_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(709);
/* harmony import */ var _model_wording_js__WEBPACK_IMPORTED_MODULE_13__ = __webpack_require__(1017);
/* harmony import */ var _source_outline_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(127);
/* harmony import */ var _execution_outcome_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(7873);
/* harmony import */ var _execution_prepared_test_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(1297);
/* harmony import */ var _tools_list_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(1094);
/* harmony import */ var _code_map_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(4356);
/* harmony import */ var _launch_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(7913);
/* harmony import */ var _run_trials_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(7057);
/* harmony import */ var _trial_plan_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(6866);
// Runs some tests of one tree with their trials.















/** A trial that takes longer is given up: it may be waiting for another thread or process, which it does not have. */
const [QUICK_TRIAL_SECONDS, TRIAL_SECONDS] = [2, 10];
const ALL_KINDS = ['allocation', 'exception', 'io'];
function namedKinds({ settings }) {
    return ALL_KINDS.filter((kind) => settings['error-paths'].includes(kind === 'io' ? 'io' : 'allocations'));
}
function testCodeRule({ settings, checkout }, tests, frames) {
    const project = { directory: checkout.directory, testCode: settings['test-code'], tests, mains: [] };
    const [rule, known] = [(0,_evidence_test_code_js__WEBPACK_IMPORTED_MODULE_1__/* .testFileRule */ .r5)(project, _capabilities_js__WEBPACK_IMPORTED_MODULE_0__/* .CAPABILITIES */ .$), new Map()];
    return (file, line) => (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_11__/* .getOrCreate */ .Ic)(known, file, () => rule(file, () => frames.source(file))) ||
        (file.endsWith('.rs') && (0,_source_outline_js__WEBPACK_IMPORTED_MODULE_12__/* .isInTestRange */ .Fp)(frames.source(file), line));
}
/** A search that is broken leaves its tests unchecked. One that is known not to run here leaves a note. */
function withoutTrials(prepared, { why, isBroken }) {
    const restarts = prepared.session.settings['error-paths'].includes('allocations');
    const text = `The search that makes ${restarts ? 'input and output' : 'calls'} fail was not used. ${why}`;
    const advice = 'Try another Valgrind or another machine, or set `error-paths: none`.';
    return {
        ...(0,_execution_outcome_js__WEBPACK_IMPORTED_MODULE_4__/* .emptyRun */ .dl)(prepared, _launch_js__WEBPACK_IMPORTED_MODULE_8__/* .TRIALS_TOOL */ .vm),
        ...(isBroken ? { unchecked: `${text} ${advice}` } : { notes: [text] }),
    };
}
/** Leaves out the tests that the tree lacks. */
async function searchFaults(session, measurer, search) {
    const built = await measurer.build();
    const frames = (0,_execution_prepared_test_js__WEBPACK_IMPORTED_MODULE_5__/* .framesOf */ .kA)(session, built);
    const isNamed = namedKinds(session).length > 0;
    const commands = new Set((0,_execution_prepared_test_js__WEBPACK_IMPORTED_MODULE_5__/* .commandTests */ .$g)(session, built));
    const programs = built.tests.flatMap(({ name }) => (commands.has(name) ? [] : name));
    const isTest = testCodeRule(session, programs, frames);
    const regions = { focus: search.focus(frames), path: search.path?.(frames), isTest, searchesMain: isNamed };
    const tests = [...search.tests.keys()].flatMap((name) => built.tests.find((test) => test.name === name) ?? []);
    const prepare = (test) => (0,_execution_prepared_test_js__WEBPACK_IMPORTED_MODULE_5__/* .prepareTest */ .An)(session, built, test, frames);
    // It is the same for all of a build's tests. The proof needs a code map of its own, so it comes first.
    const obstacle = tests[0] && (await (0,_launch_js__WEBPACK_IMPORTED_MODULE_8__/* .whyNoTrials */ .XO)(prepare(tests[0])));
    if (obstacle)
        return tests.map((test) => withoutTrials(prepare(test), obstacle));
    const map = new _code_map_js__WEBPACK_IMPORTED_MODULE_7__/* .CodeMap */ .Q(session, built, frames, regions);
    const possible = (kinds) => kinds.filter((kind) => kind !== 'exception' || !built.lacksExceptions);
    const [everywhere, inFocus] = [possible(search.everywhere), possible(search.inFocus)];
    const newPlan = () => new _trial_plan_js__WEBPACK_IMPORTED_MODULE_10__/* .TrialPlan */ .M(session, isNamed ? TRIAL_SECONDS : QUICK_TRIAL_SECONDS, search.mostSites, search.routes);
    const shared = search.sharesSites && search.mostSites === undefined ? newPlan() : undefined;
    const searchOne = async (prepared) => {
        const { test } = prepared;
        const [plan, plain] = [shared ?? newPlan(), search.tests.get(test.name) ?? []];
        const pass = async (kinds) => {
            await (0,_model_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .unlessStopped */ .OO)(measurer.runFixtures(built, test, _tools_list_js__WEBPACK_IMPORTED_MODULE_6__/* .SCREENER */ .q9), undefined);
            return (0,_run_trials_js__WEBPACK_IMPORTED_MODULE_9__/* .runTrials */ .F)(prepared, plan.choose(kinds, inFocus), regions, plain, search.starts?.get(test.name));
        };
        session.progress({
            kind: 'follow-up',
            question: { ask: 'faults', tree: built.revision.crossing ?? built.revision.side, test: test.name },
        });
        await map.prepareFor(prepared);
        const isFocusFirst = search.mostSites !== undefined && everywhere.length > 0 && !regions.focus.isEmpty;
        const first = isFocusFirst ? await pass([]) : undefined;
        const run = await pass(everywhere);
        const { sitesLeftOut } = plan;
        return {
            ...(0,_run_trials_js__WEBPACK_IMPORTED_MODULE_9__/* .joined */ .o)(first, run),
            notes: sitesLeftOut > 0
                ? [`\`error-path-budget\` left out ${(0,_model_wording_js__WEBPACK_IMPORTED_MODULE_13__/* .plural */ .LS)(sitesLeftOut, 'call')} that can fail.`]
                : [],
        };
    };
    const limit = (0,p_limit__WEBPACK_IMPORTED_MODULE_14__/* ["default"] */ .A)(tests.some(({ serial }) => serial) ? 1 : session.settings.jobs);
    const round = () => limit.map(tests, (test) => searchOne(prepare(test)));
    if (!shared)
        return round();
    // Time may run out, so every call is tried once before any is tried deeper in a recursion.
    shared.tellsDepths = false;
    const first = await round();
    if (!shared.sawRecursion || first.some(_model_snapshot_js__WEBPACK_IMPORTED_MODULE_3__/* .hasGaps */ .kI))
        return first;
    shared.tellsDepths = true;
    return [...first, ...(await round())];
}


/***/ }),

/***/ 2427:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B: () => (/* binding */ doubt)
/* harmony export */ });
function doubt(reason, { test, tool }) {
    return { reason, test, tool };
}


/***/ }),

/***/ 625:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  zh: () => (/* binding */ changesToShownCommit),
  Ae: () => (/* binding */ filesInStacks),
  up: () => (/* binding */ focusOnChange),
  St: () => (/* binding */ readChanges)
});

// UNUSED EXPORTS: parseDiff

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./src/capabilities.ts
var capabilities = __webpack_require__(5837);
// EXTERNAL MODULE: external "node:util"
var external_node_util_ = __webpack_require__(7975);
// EXTERNAL MODULE: ./src/model/collections.ts
var collections = __webpack_require__(6644);
// EXTERNAL MODULE: ./src/model/wording.ts
var wording = __webpack_require__(1017);
// EXTERNAL MODULE: ./src/system/files.ts + 1 modules
var system_files = __webpack_require__(2162);
// EXTERNAL MODULE: ./src/config/config-file.ts
var config_file = __webpack_require__(3797);
// EXTERNAL MODULE: ./src/config/named-suppressions.ts
var named_suppressions = __webpack_require__(5635);
// EXTERNAL MODULE: ./src/config/read.ts + 2 modules
var config_read = __webpack_require__(8081);
// EXTERNAL MODULE: ./src/config/settings/list.ts + 11 modules
var list = __webpack_require__(9264);
// EXTERNAL MODULE: ./src/config/settings/loosening.ts
var loosening = __webpack_require__(6470);
// EXTERNAL MODULE: ./node_modules/tinyglobby/dist/index.mjs + 1 modules
var dist = __webpack_require__(3382);
;// CONCATENATED MODULE: ./src/config/workflow-steps.ts
// Finds grindgate's steps in a repository's workflows.






/** The paths of the workflows that mention grindgate. */
function workflowFiles(root) {
    return (0,dist/* globSync */.AZ)('.github/workflows/*.{yml,yaml}', { cwd: root })
        .filter((file) => /grindgate/i.test((0,system_files/* readIfPresent */.Zu)((0,external_node_path_.join)(root, file)) ?? ''))
        .sort(collections/* byText */.z4);
}
function stepsIn(root, file) {
    const { jobs = {} } = (0,config_file/* readYaml */.gM)((0,external_node_path_.join)(root, file));
    return Object.entries(jobs).flatMap(([job, { steps = [] }]) => steps.filter(({ uses = '' }) => /grindgate/i.test(uses)).map((written) => ({ file, job, written })));
}
/** What became of each of the base's steps. Position alone would be misled by a job that was added or moved. */
function successors(base, head) {
    const isAlike = (a, b) => (0,external_node_util_.isDeepStrictEqual)(a.written.with, b.written.with);
    const isInSameJob = (a, b) => a.file === b.file && a.job === b.job;
    const rules = [
        (a, b) => isInSameJob(a, b) && isAlike(a, b),
        isInSameJob,
        isAlike,
        () => true,
    ];
    const pairs = new Map();
    const free = new Set(head);
    for (const matches of rules)
        for (const old of base.filter((step) => !pairs.has(step))) {
            const now = [...free].find((step) => matches(old, step));
            if (now && free.delete(now))
                pairs.set(old, now);
        }
    return pairs;
}

;// CONCATENATED MODULE: ./src/config/loosened.ts
// The head's settings judge both sides, so a reviewer must hear when a change relaxes its own gate. What is compared
// is the settings in force on each commit, so it does not matter which file moved or which overrides which.











const NO_SETTINGS = { file: '', base: {}, head: {} };
function onBoth(read) {
    return { base: read('base'), head: read('head') };
}
/** A file that cannot be read is called out if the change touches it. */
function attempt(file, roots, read) {
    try {
        return { result: read(), problems: [] };
    }
    catch {
        const { base, head } = onBoth((side) => (0,system_files/* readIfPresent */.Zu)((0,external_node_path_.join)(roots[side], file)));
        return {
            problems: base === head ? [] : [`${file} changes settings that could not be compared with those of the base`],
        };
    }
}
/** A step's inputs win over the settings file. Only the runner knows what `${{ … }}` comes to. */
function differences(config, inputs) {
    const isComputed = (name) => [inputs.base[name], inputs.head[name]].some((text) => String(text).includes('${{'));
    const { base, head } = onBoth((side) => (0,config_read/* parseValues */.Qc)({
        ...config[side],
        ...Object.fromEntries(Object.entries(inputs[side]).filter(([name]) => !isComputed(name))),
    }));
    return (0,list/* allSettings */.VI)().flatMap(([name, { loosens }]) => {
        if (!loosens)
            return [];
        const inStep = inputs.base[name] !== inputs.head[name];
        if (inStep && isComputed(name))
            return `${inputs.file} changes \`${name}\`, which an expression sets`;
        if ((0,external_node_util_.isDeepStrictEqual)(base[name], head[name]))
            return [];
        const changes = loosens({ name, before: base[name], after: head[name], base });
        return changes.map((change) => `${inStep ? inputs.file : config.file} ${change}`);
    });
}
/** The step's own keys that decide whether it runs, whether it can fail, and what the tests see. */
function stepDifferences({ written: before }, { written: after, file }) {
    const switches = ['if', 'continue-on-error'].filter((key) => after[key] && after[key] !== before[key]);
    return [
        ...switches.map((key) => `${file} sets \`${key}\` on the grindgate step`),
        ...(0,loosening/* changedKeys */.F$)(before.env ?? {}, after.env ?? {}).map((name) => `${file} changes ${name} in the step's \`env\``),
    ];
}
function readSteps(roots, side) {
    const read = workflowFiles(roots[side]).map((file) => attempt(file, roots, () => stepsIn(roots[side], file)));
    return {
        steps: read.flatMap(({ result = [] }) => result),
        problems: read.flatMap(({ problems }) => problems),
    };
}
function readConfig(roots, directory) {
    const paths = onBoth((side) => config_file/* CONFIG_NAMES */.We.map((name) => external_node_path_.posix.join(directory, name)).find((path) => (0,system_files/* isFile */.fo)((0,external_node_path_.join)(roots[side], path))));
    const file = paths.head ?? paths.base ?? '';
    const read = (side) => {
        const written = paths[side] ? (0,config_read/* withKnownNames */.Ib)((0,config_file/* readYaml */.gM)((0,external_node_path_.join)(roots[side], paths[side])), 'file', '') : {};
        (0,config_read/* parseValues */.Qc)(written);
        return written;
    };
    return attempt(file, roots, () => ({ file, ...onBoth(read) }));
}
function inSettings(roots, directory) {
    const { result: config = NO_SETTINGS, problems } = readConfig(roots, directory);
    const { base, head } = onBoth((side) => readSteps(roots, side));
    const pairs = successors(base.steps, head.steps);
    const compared = [...pairs].map(([old, now]) => attempt(now.file, roots, () => {
        const written = { base: old.written.with, head: now.written.with };
        const inputs = {
            file: now.file,
            ...onBoth((side) => (0,config_read/* withKnownNames */.Ib)(written[side] ?? {}, 'input', '')),
        };
        const folder = inputs.base['working-directory'];
        const usesConfig = external_node_path_.posix.relative(`/${directory}`, `/${typeof folder === 'string' ? folder : ''}`) === '';
        const changes = [
            ...differences(usesConfig ? config : NO_SETTINGS, inputs),
            ...stepDifferences(old, now),
        ];
        return { usesConfig, changes };
    }));
    return [
        ...(compared.some(({ result }) => result?.usesConfig) ? [] : differences(config, NO_SETTINGS)),
        ...compared.flatMap((step) => step.result?.changes ?? step.problems),
        ...base.steps.filter((step) => !pairs.has(step)).map(({ file }) => `${file} removes a grindgate step`),
        ...problems,
        ...base.problems,
        ...head.problems,
    ];
}
function inSuppressions(roots, file) {
    const { base, head } = onBoth((side) => ((0,system_files/* readIfPresent */.Zu)((0,external_node_path_.join)(roots[side], file)) ?? '').replace(/^\s*#.*|\s/gm, '').match(/\{[^{}]*\}/g) ?? []);
    const count = (0,loosening/* added */.vN)(base, head).length;
    return count > 0 ? [`${file} adds or changes ${(0,wording/* plural */.LS)(count, 'suppression')}`] : [];
}
/** One sentence for each way in which the head loosens the gate. `roots` hold the two commits' files. */
function loosenedBy(roots, directory, settings) {
    const suppressionFiles = settings.suppressions.flatMap((item) => [
        external_node_path_.posix.join(directory, item),
        external_node_path_.posix.normalize(item),
    ]);
    const head = (0,named_suppressions/* namedSuppressions */.k)(roots.head, directory);
    const base = head.length > 0 ? (0,named_suppressions/* namedSuppressions */.k)(roots.base, directory) : [];
    return (0,collections/* unique */.Am)([
        ...inSettings(roots, directory),
        ...[...suppressionFiles, ...head.filter((file) => base.includes(file))].flatMap((file) => inSuppressions(roots, file)),
        ...(0,loosening/* added */.vN)(base, head).map((file) => `The build now names the suppression file ${file}`),
    ]);
}

// EXTERNAL MODULE: ./src/config/policy.ts
var config_policy = __webpack_require__(9706);
// EXTERNAL MODULE: ./src/evidence/changed-code.ts
var changed_code = __webpack_require__(9295);
// EXTERNAL MODULE: ./src/evidence/commits.ts + 3 modules
var commits = __webpack_require__(4722);
// EXTERNAL MODULE: ./src/git/diff.ts
var diff = __webpack_require__(3437);
// EXTERNAL MODULE: ./src/model/changes.ts
var changes = __webpack_require__(7976);
// EXTERNAL MODULE: ./src/model/report.ts
var model_report = __webpack_require__(5235);
// EXTERNAL MODULE: ./src/model/snapshot.ts
var snapshot = __webpack_require__(709);
;// CONCATENATED MODULE: ./src/steps/changes.ts
// Reads from the two commits' files what the comparison needs of them.












function filesInStacks(snapshots, followUps = []) {
    const stacks = [
        ...[
            ...snapshots.flatMap((snapshot) => snapshot?.runs ?? []),
            ...followUps.flatMap(({ run }) => run ?? []),
        ].flatMap(snapshot/* stacksOf */.JA),
        ...followUps.flatMap(({ losses = [] }) => losses.flatMap(({ allocated, stack }) => [allocated, stack])),
        ...followUps.flatMap(({ releases = [] }) => releases.map(({ allocated }) => allocated)),
    ];
    return (0,collections/* unique */.Am)(stacks.flat().flatMap((frame) => (frame.own && frame.file) || []));
}
/** The diff, and the text of the changed sources and of the files in `wanted`. */
function readChanges({ checkout, settings }, base, wanted) {
    const { head, directory } = checkout;
    const files = base?.files ?? [];
    const changed = files.flatMap((file) => [file.base ?? '', file.head ?? '']).filter(changes/* isSourceFile */.c8);
    const texts = (revision) => (0,collections/* unique */.Am)([...wanted, ...changed]).flatMap((path) => {
        const text = (0,system_files/* readIfPresent */.Zu)((0,external_node_path_.join)(revision.sources, path));
        return text === undefined ? [] : [[path, text]];
    });
    return {
        files,
        // Without the base's files, as for a baseline whose commit is gone, the head's are the best guess.
        texts: { base: texts(base ?? head), head: texts(head) },
        loosened: base ? loosenedBy({ base: base.sources, head: head.sources }, directory, settings) : [],
    };
}
/** The change as its text shows it, before anything has run. */
function parseDiff(session, base, head) {
    const policy = (0,config_policy/* policyOf */.U)(session.settings, session.checkout.directory);
    return (0,commits/* parseChanges */.p)({ changes: readChanges(session, base, []), policy, base: undefined, head }, capabilities/* CAPABILITIES */.$);
}
/** Tells the tools which of the head's lines to watch. */
function focusOnChange(session, base, head) {
    const { sources } = parseDiff(session, base, head);
    for (const { head: file } of sources.files)
        for (const { span } of file && (0,changes/* isSourceFile */.c8)(file) && !sources.isTestFile(file)
            ? sources.functions('head', file)
            : [])
            if (file && sources.touches(file, span.first, span.last))
                session.changed.add(file, span.first, span.last);
    for (const [file, lines] of (0,changed_code/* changedLines */.MA)(sources))
        for (const line of lines)
            if (!session.changed.has(file, line))
                session.changed.add(file, line, line);
}
/** How the files of the report's new findings and lines not run differ in the commit whose lines GitHub shows. */
async function changesToShownCommit({ checkout: { working }, shownCommit }, report) {
    const places = (0,model_report/* newFindings */.FN)(report).flatMap((finding) => [finding, finding.lostIn ?? [], finding.changedLines].flat());
    const files = new Set([...places, ...(report.reach?.notRun ?? []), ...(report.reach?.untestedRemovals ?? [])].map(({ file }) => file));
    if (!shownCommit || !working || files.size === 0 || shownCommit === working.commit)
        return undefined;
    if (!(await working.repository.obtain(shownCommit)))
        return undefined;
    return (await (0,diff/* changedFiles */.Y_)(working.repository, working.tree, shownCommit)).filter(({ base }) => base && files.has(base));
}


/***/ })

};
