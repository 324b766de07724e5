export const id = 42;
export const ids = [42];
export const modules = {

/***/ 5837:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $: () => (/* binding */ CAPABILITIES)
/* harmony export */ });
/* harmony import */ var _build_systems_list_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6290);
/* harmony import */ var _measure_frameworks_list_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3429);
/* harmony import */ var _measure_tools_list_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8634);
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
};


/***/ }),

/***/ 4867:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  f: () => (/* binding */ Commits),
  p: () => (/* binding */ parseChanges)
});

// EXTERNAL MODULE: ./src/model/changes.ts
var changes = __webpack_require__(7976);
// EXTERNAL MODULE: ./src/model/collections.ts
var collections = __webpack_require__(6644);
// EXTERNAL MODULE: ./src/model/snapshot.ts
var snapshot = __webpack_require__(709);
// EXTERNAL MODULE: ./src/source/statements.ts
var statements = __webpack_require__(6323);
// EXTERNAL MODULE: ./src/source/ownership.ts
var ownership = __webpack_require__(3364);
;// CONCATENATED MODULE: ./src/evidence/alignment.ts
// Pairs the statements of two versions of a function. A line diff cannot: it loses a statement that was
// reformatted, moved or had a variable renamed, and confuses two that read alike.


/** Past this many pairs of statements, the line diff has to serve. */
const MAX_PAIRS = 250_000;
function describe({ source, span }, other) {
    const vocabulary = new Set((0,statements/* statementsOf */.GX)(other.source, other.span).flatMap(({ tokens }) => tokens));
    return (0,statements/* statementsOf */.GX)(source, span).map((statement) => {
        const masked = statement.tokens.map((token) => (0,statements/* isIdentifier */._5)(token) && !vocabulary.has(token) ? '$' : token);
        const written = source.lines
            .slice(statement.first - 1, statement.last)
            .join('')
            .replace(/\s/g, '');
        return {
            statement,
            masked,
            shape: masked.join(' '),
            written,
            target: (0,statements/* targetOf */.$r)(statement)?.join(' '),
            holder: (0,ownership/* holderOf */.Kd)(statement),
        };
    });
}
function usesOf(item, all) {
    return all
        .filter((other) => other !== item && other.statement.tokens.includes(item.holder ?? ''))
        .map(({ shape }) => shape);
}
/** What a statement computes, whether it assigns or returns it. */
function alignment_valueOf({ statement: { tokens } }) {
    return tokens.slice(tokens[0] === 'return' ? 1 : tokens.indexOf('=') + 1).join(' ');
}
function likeness(old, now, before, after) {
    if (old.statement.text === now.statement.text)
        return old.written === now.written ? 5 : 4;
    const alike = (0,statements/* similarity */.k8)(old.masked, now.masked);
    if (old.target !== undefined && old.target === now.target)
        return 2 + alike;
    if (alike < 0.6)
        return 0;
    if (old.target === undefined && now.target === undefined)
        return 1 + alike;
    if (old.holder === now.holder)
        return old.shape === now.shape ? 2 : 0;
    // A renamed variable is used as it was before. One that merely took another's place is not.
    if (after.some(({ target }) => target !== undefined && target === old.target))
        return 0;
    const [was, is] = [usesOf(old, before), usesOf(now, after)];
    return was.filter((shape) => is.includes(shape)).length * 2 >= was.length ? 1 + alike : 0;
}
/** `extracted` says that the second function was cut out of the first, and so has variables of its own. */
function align(base, head, extracted = false) {
    const [one, other] = [(0,statements/* statementsOf */.GX)(base.source, base.span), (0,statements/* statementsOf */.GX)(head.source, head.span)];
    const isSame = one.length === other.length && one.every(({ text }, at) => text === other[at]?.text);
    if (isSame && new Set(one.map(({ text }) => text)).size === one.length)
        return new Map(one.map((statement, at) => [statement, other[at] ?? statement]));
    if (one.length * other.length > MAX_PAIRS)
        return undefined;
    const [before, after] = [describe(base, head), describe(head, base)];
    const candidates = before.flatMap((old, from) => after.flatMap((now, to) => {
        const score = likeness(old, now, before, after) || Number(extracted && alignment_valueOf(old) === alignment_valueOf(now));
        if (score === 0)
            return [];
        const neighbours = [-2, -1, 1, 2].filter((step) => before[from + step]?.shape === after[to + step]?.shape);
        return [
            {
                old: old.statement,
                now: now.statement,
                score: score + neighbours.length / 5 - Math.abs(from - to) / 1e4,
            },
        ];
    }));
    const pairs = new Map();
    const taken = new Set();
    for (const { old, now } of candidates.sort((a, b) => b.score - a.score)) {
        if (pairs.has(old) || taken.has(now))
            continue;
        pairs.set(old, now);
        taken.add(now);
    }
    return pairs;
}

;// CONCATENATED MODULE: ./src/evidence/counterparts.ts




const LEAST_LIKENESS = 0.6;
function tokensOf({ source, span }) {
    return (0,statements/* statementsOf */.GX)(source, span).flatMap(({ tokens }) => tokens);
}
/** The body with its variables numbered in order of appearance. */
function skeleton(item) {
    const numbers = new Map();
    return tokensOf(item)
        .map((token, at, all) => (0,statements/* isIdentifier */._5)(token) && all[at + 1] !== '(' ? (0,collections/* getOrCreate */.Ic)(numbers, token, () => numbers.size) : token)
        .join(' ');
}
function counterparts_likeness(one, other) {
    const alike = (0,statements/* similarity */.k8)(tokensOf(one), tokensOf(other));
    return skeleton(one) === skeleton(other) ? Math.max(alike, 0.9 + alike / 20) : alike;
}
function calls(caller, callee) {
    return (0,statements/* statementsOf */.GX)(caller.source, caller.span).some((statement) => (0,statements/* callsIn */.Tz)(statement).includes(callee.span.name));
}
/** Finds what became of the base's functions and lines, through renames, moves, extraction and inlining. */
class Counterparts {
    sources;
    successors = new Map();
    changed;
    /** The head's functions that continue none of the base's. */
    appeared;
    alignments = new Map();
    translated = new Map();
    constructor(sources) {
        this.sources = sources;
        const changedOn = (side) => sources.files.flatMap(({ [side]: file }) => file && (0,changes/* isSourceFile */.c8)(file) ? sources.functions(side, file) : []);
        this.changed = { base: changedOn('base'), head: changedOn('head') };
        this.appeared = new Map(this.changed.head.map((item) => [item.span, item]));
        const fileNow = (side, file) => sources.change(side, file)?.head ?? '';
        this.pair((item, side) => `${fileNow(side, item.file)} ${item.span.name}`, 0);
        this.pair((item) => item.span.name, 0.3);
        this.pair(skeleton, LEAST_LIKENESS);
        this.pair((item, side) => fileNow(side, item.file), LEAST_LIKENESS);
        this.pair(() => '', LEAST_LIKENESS);
        this.pairByCallers();
    }
    /** A function that changed much is still known by the call to it, which now has another name. */
    pairByCallers() {
        const gone = (0,collections/* groupBy */.$z)(this.changed.base.filter(({ span }) => !this.successors.has(span)), ({ span }) => span.name);
        const fresh = (0,collections/* groupBy */.$z)(this.appeared.values(), ({ span }) => span.name);
        const named = (statement, among) => (0,statements/* callsIn */.Tz)(statement).flatMap((name) => among.get(name) ?? []);
        for (const caller of gone.size > 0 && fresh.size > 0 ? this.changed.base : []) {
            const successor = this.successors.get(caller.span);
            for (const [before, after] of (successor && align(caller, successor)) ?? []) {
                const [[old], [now]] = [named(before, gone), named(after, fresh)];
                if (old && now && counterparts_likeness(old, now) >= LEAST_LIKENESS / 2)
                    this.join(old, now);
            }
        }
    }
    join(old, now) {
        if (!this.successors.has(old.span) && this.appeared.delete(now.span))
            this.successors.set(old.span, now);
    }
    /** Pairs the functions still left that have the same key, likeliest first. */
    pair(keyOf, least) {
        const free = (0,collections/* groupBy */.$z)(this.appeared.values(), (item) => keyOf(item, 'head'));
        const left = this.changed.base.filter(({ span }) => !this.successors.has(span));
        for (const [key, olds] of (0,collections/* groupBy */.$z)(left, (item) => keyOf(item, 'base'))) {
            const news = free.get(key) ?? [];
            if (olds.length * news.length > 10_000)
                continue;
            const isSure = least === 0 && olds.length * news.length === 1;
            const scored = olds.flatMap((old) => news.map((now) => ({ old, now, score: isSure ? 1 : counterparts_likeness(old, now) })));
            for (const { old, now, score } of scored.sort((a, b) => b.score - a.score))
                if (score >= least)
                    this.join(old, now);
        }
    }
    successor(item) {
        return this.sources.change('base', item.file) ? this.successors.get(item.span) : item;
    }
    isNewFunction(spot) {
        return spot.within !== undefined && this.appeared.has(spot.within.span);
    }
    /** Where a function's statements may be now: in itself, in helpers extracted from it, or in its callers. */
    hosts(item) {
        const own = this.successor(item);
        const hosts = own
            ? [own]
            : this.changed.base
                .filter((caller) => calls(caller, item))
                .flatMap((caller) => this.successor(caller) ?? []);
        for (const host of hosts)
            hosts.push(...[...this.appeared.values()].filter((helper) => !hosts.includes(helper) && calls(host, helper)));
        return hosts;
    }
    byDiff({ file, line }) {
        const change = this.sources.change('base', file);
        const now = (0,changes/* lineAfter */.pD)(change?.hunks ?? [], line);
        return change?.head && now ? this.sources.spot('head', { file: change.head, line: now }) : undefined;
    }
    /** The head's place for a place in the base, or nothing if its statement is gone. */
    translate(spot) {
        if (!this.sources.change('base', spot.file))
            return this.sources.spot('head', spot);
        return (0,collections/* getOrCreate */.Ic)(this.translated, spot, () => {
            const { within, statement } = spot;
            if (!within)
                return this.byDiff(spot);
            if (!statement) {
                // A function's braces stand for its prologue, and for the destructors that run at its end.
                const now = this.successor(within);
                const line = spot.line === within.span.last ? now?.span.last : now?.span.opening;
                return this.byDiff(spot) ?? (now && this.sources.spot('head', { file: now.file, line }));
            }
            for (const host of this.hosts(within)) {
                const pairs = (0,collections/* getOrCreate */.Ic)((0,collections/* getOrCreate */.Ic)(this.alignments, within.span, () => new Map()), host.span, () => align(within, host, this.appeared.has(host.span)));
                if (!pairs)
                    return this.byDiff(spot);
                const now = pairs.get(statement);
                if (now)
                    return { file: host.file, line: now.first, within: host, statement: now };
            }
            return undefined;
        });
    }
}

// EXTERNAL MODULE: ./src/evidence/sources.ts
var evidence_sources = __webpack_require__(6543);
;// CONCATENATED MODULE: ./src/evidence/commits.ts





function parseChanges(changes, directory, capabilities) {
    const sources = new evidence_sources/* Sources */.j(changes, directory, capabilities);
    return { sources, counterparts: new Counterparts(sources) };
}
/** The base and the head side by side: their runs and their files. It only answers questions. */
class Commits {
    base;
    head;
    capabilities;
    sources;
    counterparts;
    byTest;
    changedTests = new Map();
    constructor(base, head, { sources, counterparts }, capabilities) {
        this.base = base;
        this.head = head;
        this.capabilities = capabilities;
        this.sources = sources;
        this.counterparts = counterparts;
        this.byTest = {
            base: (0,collections/* groupBy */.$z)(base?.runs ?? [], (run) => run.test),
            head: (0,collections/* groupBy */.$z)(head.runs, (run) => run.test),
        };
    }
    traits({ tool }) {
        return this.capabilities.tool(tool);
    }
    tests(side) {
        return [...this.byTest[side].keys()];
    }
    runs(side, test, tool) {
        return (this.byTest[side].get(test) ?? []).filter((run) => tool === undefined || run.tool === tool);
    }
    /** The attempts under the first tool, which decide whether the test passes. */
    decidingRuns(side, test) {
        return this.runs(side, test, this.runs(side, test)[0]?.tool);
    }
    /** The base's tests that the head no longer has. */
    removedTests() {
        const present = new Set(this.head.tests);
        return this.tests('base').filter((test) => !present.has(test));
    }
    /** The project's files whose code the test is seen to run. */
    filesRun(test) {
        const runs = [...this.runs('base', test), ...this.runs('head', test)];
        return (0,collections/* unique */.Am)([
            ...runs.flatMap((run) => run.profile?.functions.flatMap(({ file }) => file ?? []) ?? []),
            ...runs.flatMap(snapshot/* stacksOf */.JA).flatMap((stack) => stack.flatMap(({ own, file }) => (own && file) || [])),
        ]);
    }
    /** Whether the test's own command, source or data changed, so that it may simply do more than it did. */
    testChanged(test) {
        return (0,collections/* getOrCreate */.Ic)(this.changedTests, test, () => {
            const [[before], [after]] = [this.runs('base', test), this.runs('head', test)];
            if (!before || !after || before.command !== after.command)
                return true;
            const run = new Set(this.filesRun(test));
            const read = after.inputs && new Set([...after.inputs.paths, ...(before.inputs?.paths ?? [])]);
            return this.sources.files.some((change) => {
                const path = change.head ?? change.base ?? '';
                if (read?.has(path))
                    return true;
                if (!(0,changes/* isSourceFile */.c8)(path))
                    return !read && this.sources.isTestFile(path);
                const isIncluded = /\.(h\w*|inc|inl)$/.test(path) && change.base !== null;
                return (run.has(path) || isIncluded) && this.sources.editsAreTests(change).includes(true);
            });
        });
    }
}


/***/ }),

/***/ 6543:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   j: () => (/* binding */ Sources)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _model_collections_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6644);
/* harmony import */ var _source_outline_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(127);
/* harmony import */ var _source_statements_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6323);
/* harmony import */ var _source_test_paths_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9396);





/** The two commits' files, parsed on first use. */
class Sources {
    directory;
    capabilities;
    files;
    texts;
    byPath;
    outlines = new Map();
    spots = new Map();
    constructor(changes, directory, capabilities) {
        this.directory = directory;
        this.capabilities = capabilities;
        this.files = changes.files;
        this.texts = { base: new Map(changes.texts.base), head: new Map(changes.texts.head) };
        const index = (side) => new Map(changes.files.map((file) => [file[side], file]));
        this.byPath = { base: index('base'), head: index('head') };
    }
    change(side, file) {
        return this.byPath[side].get(file);
    }
    outline(side, file) {
        const from = this.change(side, file) ? side : 'head';
        return (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .getOrCreate */ .Ic)(this.outlines, `${from} ${file}`, () => (0,_source_outline_js__WEBPACK_IMPORTED_MODULE_4__/* .outline */ .rj)(file, this.texts[from].get(file) ?? ''));
    }
    functions(side, file) {
        const source = this.outline(side, file);
        return source.functions.map((span) => ({ file, source, span }));
    }
    spot(side, { file = '', line = 0 }) {
        return (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .getOrCreate */ .Ic)(this.spots, `${side} ${line} ${file}`, () => {
            const source = this.outline(side, file);
            const span = (0,_source_outline_js__WEBPACK_IMPORTED_MODULE_4__/* .functionAt */ .G6)(source, line);
            return {
                file,
                line,
                within: span && { file, source, span },
                statement: span && (0,_source_statements_js__WEBPACK_IMPORTED_MODULE_1__/* .statementAt */ .BT)(source, span, line),
            };
        });
    }
    isTestFile(file) {
        const path = node_path__WEBPACK_IMPORTED_MODULE_0__.posix.relative(`/${this.directory}`, `/${file}`);
        return (0,_source_test_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .isTestFile */ .hl)(path) || this.capabilities.isFrameworkFile(path);
    }
    isTestCode(side, { file = '', line = 0 }) {
        return (this.isTestFile(file) ||
            this.outline(side, file).testRanges.some(([first, last]) => first <= line && line <= last));
    }
    /** Whether the change touches these lines of the head, or deletes lines among them. */
    touches(file, first, last) {
        const change = this.change('head', file);
        if (!change?.base)
            return change !== undefined;
        return change.hunks.some(({ headStart, headCount }) => headStart <= last && headStart + headCount > first);
    }
    /** For each run of changed lines in a file, whether it is test code. Rust keeps both kinds in one file. */
    editsAreTests({ base, head, hunks }) {
        if (!base || !head || this.isTestFile(head))
            return [this.isTestFile(head ?? base ?? '')];
        return hunks.map(({ baseStart, baseCount, headStart, headCount }) => headCount > 0
            ? this.isTestCode('head', { file: head, line: headStart + headCount - 1 }) ||
                this.isTestCode('head', { file: head, line: headStart })
            : this.isTestCode('base', { file: base, line: baseStart + baseCount - 1 }));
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
async function changedFiles(repository, base, head) {
    const diff = ['diff-tree', '-r', '-M40%', '-l5000'];
    const raw = parseRawDiff(await repository.git([...diff, '-z', base, head])).filter((change) => !change.submodule);
    const edited = raw.filter((change) => change.base && change.head && (0,_model_changes_js__WEBPACK_IMPORTED_MODULE_0__/* .isSourceFile */ .c8)(change.head));
    const endings = new Set(edited
        .flatMap((change) => [change.base, change.head])
        .map((path) => `*${/[^./]*$/.exec(path ?? '')?.[0] ?? ''}`));
    const patchArgs = ['-p', '-U0', '-w', '--histogram', '--text', '--full-index', '--diff-filter=MR'];
    const hunks = parseHunks(edited.length > 0 ? await repository.git([...diff, ...patchArgs, base, head, '--', ...endings]) : '');
    return raw.map((change) => ({
        base: change.base,
        head: change.head,
        hunks: hunks.get(change.blobs) ?? [],
    }));
}


/***/ }),

/***/ 6552:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  p1: () => (/* reexport */ failureIdentity),
  zU: () => (/* reexport */ failureKind),
  TH: () => (/* reexport */ idOf),
  ls: () => (/* binding */ identify)
});

// EXTERNAL MODULE: ./src/evidence/commits.ts + 2 modules
var commits = __webpack_require__(4867);
// EXTERNAL MODULE: ./src/model/collections.ts
var collections = __webpack_require__(6644);
// EXTERNAL MODULE: ./src/model/doubt.ts
var doubt = __webpack_require__(2427);
// EXTERNAL MODULE: ./src/model/names.ts
var names = __webpack_require__(1601);
// EXTERNAL MODULE: ./src/model/wording.ts
var wording = __webpack_require__(1017);
// EXTERNAL MODULE: ./src/model/changes.ts
var changes = __webpack_require__(7976);
// EXTERNAL MODULE: ./src/source/outline.ts
var outline = __webpack_require__(127);
;// CONCATENATED MODULE: ./src/identity/changed-lines.ts




const LOCKS = /lock\w*\s*\(|\block_guard\b|_(join|wait)\s*\(/i;
const CLOSES = /close\w*\s*\(/i;
const RELEASES = /(free|destroy|delete|release|unref|dealloc|dispose|cleanup|clear|drop|from_raw|_del|_fini)\w*\s*(::<.*>)?\(|\bdelete\b|\bDrop\b/i;
const FORGETS = /\b(forget|leak|into_raw|ManuallyDrop::new)\s*\(/;
const LEAVES = /\b(return|goto|continue|break)\b/;
const MOST = 3;
function findSuspects(sources) {
    return sources.files.flatMap(({ base, head, hunks }) => {
        if (!base || !head || !(0,changes/* isSourceFile */.c8)(head))
            return [];
        const [before, after] = [sources.outline('base', base), sources.outline('head', head)];
        const range = (start, count) => Array.from({ length: count }, (_, index) => start + index);
        const quote = (text) => `\`${(0,wording/* clip */.$Q)((text ?? '').trim().replaceAll('`', "'"), 100)}\``;
        return hunks.flatMap(({ baseStart, baseCount, headStart, headCount }) => {
            const added = range(headStart, headCount).map((line) => ({ line, code: after.code[line - 1] ?? '' }));
            const removed = range(baseStart, baseCount).map((line) => ({
                line,
                code: before.code[line - 1] ?? '',
            }));
            const releasing = (lines) => lines.filter(({ code }) => [RELEASES, CLOSES, LOCKS].some((pattern) => pattern.test(code)));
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
                    local: false,
                    message: `This change removes ${quote(before.lines[line - 1])}`,
                })),
                ...added
                    .filter(({ code }) => FORGETS.test(code) || LEAVES.test(code))
                    .map(({ line, code }) => ({
                    file: head,
                    line,
                    code,
                    local: !FORGETS.test(code),
                    message: `This change adds ${quote(after.lines[line - 1])}`,
                })),
            ];
        });
    });
}
/** The likeliest causes of one leak: those in a function of its stack, then those in a file of it, then any. */
function changedLinesFor(suspects, kind, spots, owner) {
    const isIn = ({ file, line }, spot) => spot?.within !== undefined &&
        spot.file === file &&
        spot.within.span.first <= line &&
        line <= spot.within.span.last;
    const distance = (suspect) => {
        if (kind === 'race')
            return !suspect.local && LOCKS.test(suspect.code) ? 0 : Infinity;
        if (!suspect.local && ![RELEASES, CLOSES, FORGETS].some((pattern) => pattern.test(suspect.code)))
            return Infinity;
        if (suspect.local)
            return isIn(suspect, owner) && suspect.line > (owner?.line ?? 0) ? 3 : Infinity;
        if (kind === 'fd-leak' && !CLOSES.test(suspect.code))
            return 4;
        return spots.some((spot) => isIn(suspect, spot))
            ? 0
            : spots.some((spot) => spot.file === suspect.file)
                ? 1
                : 2;
    };
    const byDistance = (0,collections/* groupBy */.$z)(suspects, distance);
    const nearest = [0, 1, 2, 3, 4].map((step) => byDistance.get(step)).find(Boolean) ?? [];
    return nearest.slice(0, MOST).map(({ file, line, message }) => ({ file, line, message }));
}

// EXTERNAL MODULE: ./src/model/patterns.ts
var patterns = __webpack_require__(1666);
// EXTERNAL MODULE: ./src/source/ownership.ts
var ownership = __webpack_require__(3364);
;// CONCATENATED MODULE: ./src/identity/sightings.ts




function sightingsOf(commits, side) {
    const { sources } = commits;
    const roles = new Map();
    const roleAt = (spot) => (0,collections/* getOrCreate */.Ic)(roles, spot, () => {
        const { within, statement } = spot;
        if (!within || !statement)
            return 'keeps';
        if ((0,ownership/* isWrapper */.Yx)(within.source, within.span, statement))
            return 'wraps';
        return (0,ownership/* handsOver */.Jf)(within.source, within.span, statement) ? 'hands-over' : 'keeps';
    });
    const place = (run, seen) => {
        const frames = seen.stack.filter((frame) => frame.own && !/^(\w+::)*__r(ust|g)_\w*alloc/.test(frame.function ?? ''));
        const spots = frames.map((frame) => sources.spot(side, frame));
        const isTest = (frame) => frame !== undefined &&
            (sources.isTestCode(side, frame) || (0,patterns/* shortName */.EU)(frame.function ?? '') === seen.case);
        let [site, owner] = [0, 0];
        if ((0,names/* isResource */.NC)(seen.kind)) {
            const last = spots.length - 1;
            const firstWhere = (stops) => Math.max(0, spots.findIndex((spot, at) => at === last || stops(spot, at)));
            site = firstWhere((spot) => roleAt(spot) !== 'wraps');
            owner = firstWhere((spot, at) => at >= site && (roleAt(spot) === 'keeps' || isTest(frames[at])));
        }
        return { side, run, seen, frames, spots, site, owner, heldByTest: owner > site && isTest(frames[owner]) };
    };
    return commits.tests(side).flatMap((test) => [...(0,collections/* groupBy */.$z)(commits.runs(side, test), (run) => run.tool).values()].flatMap((attempts) => {
        // A failed assertion abandons what the test holds, so a flaky test is judged by the attempts that pass.
        const passes = side === 'head' && attempts.some((run) => run.outcome === 'passed');
        return attempts
            .filter((run) => !run.unchecked)
            .flatMap((run) => run.observations
            .filter(({ kind }) => !passes || run.outcome === 'passed' || !(0,names/* isResource */.NC)(kind))
            .map((seen) => place(run, seen)));
    }));
}
/** Adds up over the tests. Repeats and other tools saw the same blocks again, so each test counts its largest run. */
function total(sightings, value) {
    return (0,collections/* sum */.cz)((0,collections/* groupBy */.$z)(sightings, ({ run }) => run.test).values(), (ofTest) => Math.max(...[...(0,collections/* groupBy */.$z)(ofTest, ({ run }) => run).values()].map((ofRun) => (0,collections/* sum */.cz)(ofRun, ({ seen }) => value(seen)))));
}

;// CONCATENATED MODULE: ./src/identity/matching.ts





const GONE = 'gone ';
function keyOfSpot({ file, line, statement }) {
    return `${statement?.first ?? line} ${file}`;
}
function familyOf({ seen }) {
    return (0,names/* isLeak */.cm)(seen.kind) ? 'leak' : seen.kind;
}
/** Names the places of both sides in the head's terms. */
class Places {
    commits;
    constructor(commits) {
        this.commits = commits;
    }
    of({ side }, spot) {
        if (!spot)
            return '';
        const now = side === 'head' ? spot : this.commits.counterparts.translate(spot);
        return now ? keyOfSpot(now) : GONE + keyOfSpot(spot);
    }
    site(sighting) {
        const foreign = () => sighting.seen.stack
            .slice(0, 4)
            .map((frame) => (0,patterns/* shortName */.EU)(frame.function ?? frame.object ?? ''))
            .join(' ');
        return this.of(sighting, sighting.spots[sighting.site]) || foreign();
    }
    owner(sighting) {
        return sighting.heldByTest ? 'a test' : this.of(sighting, sighting.spots[sighting.owner]);
    }
    /** From the allocation to its owner. */
    chain(sighting) {
        return sighting.spots.slice(0, sighting.owner + 1).map((spot) => this.of(sighting, spot));
    }
    stack(sighting) {
        return sighting.spots.map((spot) => this.of(sighting, spot));
    }
    /** The two accesses of a race, where the tool gives both. */
    accesses(sighting) {
        const other = sighting.seen.related.find(({ conflicting }) => conflicting)?.stack.find(({ own }) => own);
        return [
            this.site(sighting),
            ...(other ? [this.of(sighting, this.commits.sources.spot(sighting.side, other))] : []),
        ];
    }
    key(sighting) {
        const places = sighting.seen.kind === 'race'
            ? this.accesses(sighting).sort()
            : [this.site(sighting), this.owner(sighting)];
        return [familyOf(sighting), ...places].join('\n');
    }
    /** Whether the function of one's owner is in the other's stack. */
    overlap(old, now) {
        const before = old.spots.map(({ within }) => within && this.commits.counterparts.successor(within)?.span);
        const after = now.spots.map(({ within }) => within?.span);
        return ((before[old.owner] !== undefined && after.includes(before[old.owner])) ||
            (after[now.owner] !== undefined && before.includes(after[now.owner])));
    }
}
function wasResized({ seen }) {
    return seen.stack.some((frame) => /realloc|grow/.test(frame.function ?? ''));
}
/** A buffer's stack is that of its last growth, which moves when its capacity is tuned. */
function isSameBuffer(old, now) {
    const holder = ({ spots, owner }) => {
        const statement = spots[owner]?.statement;
        return statement && (0,ownership/* holderOf */.Kd)(statement);
    };
    return [old, now].some(wasResized) && holder(old) !== undefined && holder(old) === holder(now);
}
/** Whether sightings that have a key of their own are still the defect in `match`, after a refactoring. */
function continues(match, group, places) {
    const [[old], [now]] = [match.base, group];
    if (!old)
        return false;
    const sameSite = places.site(old) === places.site(now);
    if (sameSite && now.heldByTest)
        return true;
    const blocks = (sightings) => total(sightings, (seen) => seen.count);
    // One call became two in the same function.
    if (match.head.length > 0)
        return sameSite && places.overlap(old, now) && blocks(match.head) + blocks(group) <= blocks(match.base);
    const anchored = places.chain(old).includes(places.site(now)) || places.chain(now).includes(places.site(old));
    if (!anchored)
        return places.overlap(old, now) && isSameBuffer(old, now);
    return ((old.heldByTest && now.heldByTest) ||
        places.stack(now).includes(places.owner(old)) ||
        places.stack(old).includes(places.owner(now)) ||
        (places.owner(old).startsWith(GONE) && places.overlap(old, now)));
}
function matchSightings(commits, base, head) {
    const places = new Places(commits);
    const matches = new Map();
    const nearby = new Map();
    const neighbourhood = (sighting) => {
        const within = sighting.spots[sighting.owner]?.within;
        const now = within && sighting.side === 'base' ? commits.counterparts.successor(within) : within;
        const grew = wasResized(sighting);
        const around = sighting.seen.kind === 'race'
            ? places.accesses(sighting)
            : places.chain(sighting).slice(Math.max(0, sighting.site - 1));
        const inFunction = now
            ? [`${now.file} ${now.span.first} ${grew === (sighting.side === 'base') ? 'shrank' : 'grew'}`]
            : [];
        return [...around, ...inFunction].map((place) => `${familyOf(sighting)} ${place}`);
    };
    for (const [key, group] of (0,collections/* groupBy */.$z)(base, (sighting) => places.key(sighting))) {
        const match = { base: group, head: [] };
        matches.set(key, match);
        for (const place of neighbourhood(group[0]))
            (0,collections/* getOrCreate */.Ic)(nearby, place, () => new Set()).add(match);
    }
    const leftover = [...(0,collections/* groupBy */.$z)(head, (sighting) => places.key(sighting))].filter(([key, group]) => {
        const match = matches.get(key);
        if (match)
            match.head = group;
        return !match;
    });
    for (const [key, group] of leftover) {
        const [first] = group;
        const candidates = neighbourhood(first).flatMap((place) => [...(nearby.get(place) ?? [])]);
        let match;
        // Which two of several racing accesses meet is chance.
        if (first.seen.kind === 'race')
            match = places.accesses(first).every((place) => nearby.has(`race ${place}`))
                ? candidates[0]
                : undefined;
        else if ((0,names/* isResource */.NC)(first.seen.kind))
            match = candidates.find((candidate) => continues(candidate, group, places));
        if (match)
            match.head = [...match.head, ...group];
        else
            matches.set(key, { base: [], head: group });
    }
    return [...matches.values()];
}

;// CONCATENATED MODULE: ./src/identity/grouping.ts
// Gathers sightings into one group for each thing that somebody has to fix.



function keyAt({ spots, seen }, position) {
    const spot = spots[position];
    return `${seen.kind} ${spot
        ? keyOfSpot(spot)
        : seen.stack
            .slice(0, 4)
            .map((frame) => frame.function)
            .join()}`;
}
const siteOf = (sighting) => keyAt(sighting, sighting.site);
const ownerOf = (sighting) => keyAt(sighting, sighting.owner);
/** How much of their stacks two sightings share, from the outermost frame in. */
function kinship(one, other) {
    for (let depth = 1;; depth++) {
        const [a, b] = [one.spots.at(-depth), other.spots.at(-depth)];
        if (!a || a !== b)
            return depth * 2 + Number(a?.within !== undefined && a.within.span === b?.within?.span);
    }
}
/** Memcheck does not say which lost block held an indirectly lost one. The nearest stack stands for it. */
function adopt(sightings) {
    const parents = new Map();
    for (const ofRun of (0,collections/* groupBy */.$z)(sightings, ({ run }) => run).values()) {
        const holders = ofRun.filter(({ seen }) => !seen.indirect && seen.hasIndirect).slice(0, 200);
        for (const child of holders.length > 0 ? ofRun.filter(({ seen }) => seen.indirect) : [])
            parents.set(child, holders.reduce((best, holder) => (kinship(child, holder) > kinship(child, best) ? holder : best)));
    }
    return parents;
}
/** The sets of sightings that are linked by a common site or a common owner. */
function components(sightings) {
    const leaders = new Map();
    const leaderOf = (key) => {
        let leader = key;
        for (let next; (next = leaders.get(leader)) !== undefined;)
            leader = next;
        if (leader !== key)
            leaders.set(key, leader);
        return leader;
    };
    for (const sighting of sightings) {
        const [site, owner] = [leaderOf(siteOf(sighting)), leaderOf(ownerOf(sighting))];
        if (site !== owner)
            leaders.set(owner, site);
    }
    return [...(0,collections/* groupBy */.$z)(sightings, (sighting) => leaderOf(siteOf(sighting))).values()];
}
/**
 * One site with many owners is one defect, in what should have released the block. One owner with many sites is
 * one object that was never destroyed. `isOldSite` tells the sites that leak for another owner on the base.
 */
function groupSightings(sightings, isOldSite) {
    const parents = adopt(sightings);
    const children = new Map();
    for (const [child, parent] of parents)
        (0,collections/* getOrCreate */.Ic)(children, parent, () => []).push(child);
    const withChildren = (some) => some.flatMap((sighting) => children.get(sighting) ?? []);
    return components(sightings.filter((sighting) => !parents.has(sighting))).flatMap((linked) => {
        const sites = (0,collections/* unique */.Am)([...linked, ...withChildren(linked)].map(siteOf));
        const owners = (0,collections/* unique */.Am)(linked.map(ownerOf));
        const isObject = owners.length === 1 ? sites.length > 1 : owners.length < (0,collections/* unique */.Am)(linked.map(siteOf)).length;
        const byOwner = linked.every(({ seen }) => (0,names/* isResource */.NC)(seen.kind)) && (isObject || linked.every(isOldSite));
        return [...(0,collections/* groupBy */.$z)(linked, byOwner ? ownerOf : siteOf).values()].map(([first, ...rest]) => ({
            sightings: [first, ...rest, ...withChildren([first, ...rest])],
            frame: first.frames[byOwner ? first.owner : first.site],
        }));
    });
}

;// CONCATENATED MODULE: ./src/identity/growth.ts



function counts(runs, sightings) {
    const byRun = (0,collections/* groupBy */.$z)(sightings, ({ run }) => run);
    return runs.map((run) => (0,collections/* sum */.cz)(byRun.get(run) ?? [], ({ seen }) => seen.count));
}
function excuseFor(commits, sightings, before) {
    const [{ run, seen }] = sightings;
    if (before.some(({ outcome }) => outcome !== run.outcome))
        return 'the test ends differently on the base';
    if (commits.testChanged(run.test))
        return "the test's own source or data changed";
    const hasNewCaller = sightings.some(({ spots }) => spots.some((spot) => commits.sources.touches(spot.file, spot.line, spot.line)));
    return seen.kind === 'uninitialised' && !hasNewCaller
        ? 'the compiler decides how often an uninitialised value is used'
        : undefined;
}
/** One entry for each test in which the defect happens more often. */
function growthsOf(commits, { base, head }) {
    const { sources, counterparts } = commits;
    // Threads and injected faults make a count a matter of chance, and a new test adds no finding.
    const comparable = head.filter(({ run, spots }) => commits.traits(run).exactCounts &&
        !spots.some((spot) => counterparts.isNewFunction(spot) && sources.isTestCode('head', spot)));
    const keyOf = ({ run }) => `${run.tool} ${run.test}`;
    const baseByRun = (0,collections/* groupBy */.$z)(base, keyOf);
    return [...(0,collections/* groupBy */.$z)(comparable, keyOf)].flatMap(([key, sightings]) => {
        const { test, tool } = sightings[0].run;
        const before = commits.runs('base', test, tool).filter((run) => !run.idle && !run.unchecked);
        const after = commits
            .runs('head', test, tool)
            .filter(({ outcome }) => outcome === sightings[0].run.outcome);
        const [was, is] = [
            Math.max(...counts(before, baseByRun.get(key) ?? [])),
            Math.min(...counts(after, sightings)),
        ];
        if (before.length === 0 || is <= was)
            return [];
        const excuse = excuseFor(commits, sightings, before);
        const { kind } = sightings[0].seen;
        const amount = (0,wording/* plural */.LS)(is, kind === 'fd-leak' ? 'descriptor' : (0,names/* isResource */.NC)(kind) ? 'block' : 'time');
        return [
            {
                excuse,
                sightings,
                note: `The base has this too, but it grew from ${(0,wording/* number */.ai)(was)} to ${amount} in ${test}.`,
            },
        ];
    });
}

;// CONCATENATED MODULE: ./src/identity/defects.ts









function draftOf({ sightings, frame }, status) {
    const [first] = sightings;
    // A repeat may have paid for more detail, such as the origin of an uninitialised value.
    const { related } = sightings.reduce((best, next) => next.seen.related.length > best.seen.related.length ? next : best).seen;
    const { kind, stack, fault } = first.seen;
    const direct = sightings.filter(({ seen }) => !seen.indirect);
    const count = total(sightings, (seen) => seen.count);
    const bytes = total(direct.length > 0 ? direct : sightings, (seen) => seen.bytes);
    const lost = `${kind === 'leak-possible' ? 'possibly' : direct.length > 0 ? 'definitely' : 'indirectly'} lost`;
    return {
        status,
        kind,
        frame,
        stack,
        message: (0,names/* isLeak */.cm)(kind)
            ? `${(0,wording/* plural */.LS)(bytes, 'byte')} in ${(0,wording/* plural */.LS)(count, 'block')} ${lost}`
            : first.seen.message,
        tests: (0,collections/* unique */.Am)([first.run.test, ...sightings.map(({ run }) => run.test).sort(collections/* byText */.z4)]),
        cases: (0,collections/* unique */.Am)(sightings.flatMap(({ seen }) => seen.case ?? [])),
        warns: false,
        identity: frame ? undefined : stack.map((item) => item.function).join(),
        details: {
            ...((0,names/* isLeak */.cm)(kind) && { bytes, blocks: count }),
            related: related.map((other) => ({ label: other.label, stack: other.stack })),
            notes: fault && sightings.every(({ seen }) => seen.fault)
                ? ['It happens only on an error path, under an injected fault.']
                : [],
        },
    };
}
function pointToChanges({ sources }, { sightings: [{ spots, owner }] }, draft, suspects) {
    const { file = '', line = 0 } = draft.frame ?? {};
    if (((0,names/* isResource */.NC)(draft.kind) || draft.kind === 'race') && !sources.touches(file, line, line))
        draft.details.changedLines = changedLinesFor(suspects(), draft.kind, spots, spots[owner]);
}
/** Adds a note to a new finding whose lines did not change, and returns what is in doubt about it. */
function explain(commits, { sightings: [{ spots, run }] }, draft) {
    const { sources } = commits;
    const { detailOnRepeat, exactCounts } = commits.traits(run);
    const doubts = detailOnRepeat?.includes(draft.kind) ? [(0,doubt/* doubt */.B)('needs-detail', run)] : [];
    if (!commits.base || draft.details.changedLines?.length)
        return doubts;
    const isTouched = ({ file, line, within }) => sources.touches(file, within?.span.first ?? line, within?.span.last ?? line);
    const product = spots.filter((spot) => !sources.isTestCode('head', spot));
    if (product.length > 0 && !product.some(isTouched))
        draft.details.notes?.push("Its lines are unchanged, so it may be an old defect that the base's tests never reached. If so, accept it with the `ignore` entry.");
    const isUnexplained = exactCounts && !spots.some(isTouched) && !commits.testChanged(run.test);
    return isUnexplained ? [...doubts, (0,doubt/* doubt */.B)('unexplained-finding', run)] : doubts;
}
/** A finding that is missing from a test that stopped early, or is gone, is not thereby fixed. */
function isFixed(commits, { run, spots, site }) {
    const now = commits.runs('head', run.test, run.tool);
    const spot = spots[site];
    if (now.length === 0)
        return spot !== undefined && !commits.counterparts.translate(spot);
    return now.some(({ outcome, unchecked }) => outcome === 'passed' && !unchecked);
}
function comesAndGoes(commits, { base }) {
    const runs = new Set(base.map(({ run }) => run));
    return base.some((sighting) => commits.traits(sighting.run).dependsOnScheduling &&
        commits.runs('base', sighting.run.test, sighting.run.tool).some((run) => !runs.has(run)));
}
function defects(commits) {
    const matches = matchSightings(commits, sightingsOf(commits, 'base'), sightingsOf(commits, 'head'));
    const sorted = { new: [], existing: [], fixed: [] };
    const add = (status, sightings) => sightings.forEach((sighting) => sorted[status].push(sighting));
    // Finding them parses every changed file, which a pull request with nothing new need not pay for.
    let found;
    const suspects = () => (found ??= findSuspects(commits.sources));
    const doubts = [];
    const flaky = new Set();
    const grown = [];
    for (const match of matches) {
        const { base, head } = match;
        // A block that was only possibly lost, and now is for certain, is a new leak.
        const worsened = base.every(({ seen }) => seen.kind === 'leak-possible') &&
            head.some(({ seen }) => seen.kind === 'leak-definite');
        if (head.length === 0)
            add('fixed', base.filter((sighting) => isFixed(commits, sighting)));
        else if (base.length === 0 || worsened)
            add('new', head);
        else {
            const growths = growthsOf(commits, match);
            const blocking = growths.filter(({ excuse }) => !excuse);
            const growth = blocking[0] ?? growths[0];
            doubts.push(...blocking.map(({ sightings: [{ run }] }) => (0,doubt/* doubt */.B)('grown-finding', run)));
            if (comesAndGoes(commits, match))
                for (const sighting of head)
                    flaky.add(sighting);
            if (!growth)
                add('existing', head);
            for (const group of growth ? groupSightings((0,collections/* unique */.Am)([...growth.sightings, ...head]), () => false) : []) {
                const draft = draftOf(group, 'new');
                draft.details.notes = [
                    growth?.note ?? '',
                    ...(growth?.excuse ? [`It does not block, since ${growth.excuse}.`] : []),
                ];
                pointToChanges(commits, group, draft, suspects);
                grown.push({ ...draft, warns: growth?.excuse !== undefined });
            }
        }
    }
    for (const { run } of sorted.new)
        if (commits.traits(run).dependsOnScheduling)
            doubts.push((0,doubt/* doubt */.B)('new-race', run));
    const siteKey = ({ spots, site }) => (spots[site] ? keyOfSpot(spots[site]) : '');
    const oldSites = new Set(sorted.existing.map(siteKey));
    const drafts = ['new', 'existing', 'fixed'].flatMap((status) => groupSightings(sorted[status], (sighting) => status === 'new' && oldSites.has(siteKey(sighting))).map((group) => {
        const draft = draftOf(group, status);
        if (status === 'new') {
            pointToChanges(commits, group, draft, suspects);
            doubts.push(...explain(commits, group, draft));
        }
        if (group.sightings.some((sighting) => flaky.has(sighting)))
            draft.details.flaky = true;
        return draft;
    }));
    return { drafts: [...grown, ...drafts], doubts };
}

// EXTERNAL MODULE: ./src/model/snapshot.ts
var snapshot = __webpack_require__(709);
;// CONCATENATED MODULE: ./src/identity/failures.ts



function failureKind({ outcome }) {
    return outcome === 'crashed' ? 'crash' : outcome === 'timed-out' ? 'timeout' : 'test-failure';
}
function failureIdentity(run, failure) {
    return `${run.test} ${failure.case ?? ''}`;
}
/** What two failures must share to be the same one. */
function gist({ message, signal, exitStatus }) {
    return signal ?? (exitStatus === undefined ? message.replace(/0x\w+|\d+/g, '') : 'an exit status');
}
/** Whether a run shows this failure of another run, or a worse end at the same point. */
function shows(run, failed, failure) {
    if (run.outcome !== failed.outcome && failed.outcome !== 'failed')
        return false;
    const known = new Set(run.cases.map(({ name }) => name));
    return run.failures.some((other) => {
        if (other.case && other.case === failure.case)
            return true;
        const isOtherCase = other.case && failure.case && known.has(failure.case);
        return (!isOtherCase && (gist(other) === gist(failure) || (run.outcome !== failed.outcome && !failure.case)));
    });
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
        identity: failureIdentity(run, failure),
        details: {},
    };
}
function ofTest(commits, test, removed) {
    const head = commits.decidingRuns('head', test).filter((run) => !run.unchecked);
    const own = commits.decidingRuns('base', test);
    // A test that is new under this name may be an old one renamed.
    const base = own.length > 0 ? own : removed.flatMap((name) => commits.decidingRuns('base', name));
    const failed = head.findLast(snapshot/* wentWrong */.qw);
    if (!failed) {
        const [old] = own;
        if (!old)
            return { drafts: [], doubts: [] };
        const isFixed = own.every(snapshot/* wentWrong */.qw) && head.some((run) => run.outcome === 'passed');
        return {
            drafts: isFixed ? old.failures.map((failure) => failures_draftOf('fixed', old, failure)) : [],
            doubts: (0,snapshot/* wentWrong */.qw)(old) && old.outcome !== 'timed-out' ? [(0,doubt/* doubt */.B)('base-failed-alone', old)] : [],
        };
    }
    const doubts = [];
    if (failed.outcome !== 'timed-out')
        doubts.push((0,doubt/* doubt */.B)('failure', failed));
    else if (!own.some((run) => run.outcome === 'timed-out'))
        doubts.push((0,doubt/* doubt */.B)('timeout', failed));
    const failures = head.toReversed().flatMap((run) => run.failures.map((failure) => ({ run, failure })));
    const distinct = (0,collections/* groupBy */.$z)(failures, ({ run, failure }) => `${run.outcome} ${failure.case ?? gist(failure)}`);
    const drafts = [...distinct.values()].map(([{ run, failure }]) => {
        const [onHead = 0, onBase = 0] = [head, base].map((runs) => runs.filter((other) => shows(other, run, failure)).length);
        const draft = failures_draftOf(onBase > 0 ? 'existing' : 'new', run, failure);
        const isFlaky = onHead < head.length;
        if (isFlaky && onBase === 0 && run.outcome !== 'timed-out') {
            doubts.push((0,doubt/* doubt */.B)('flaky-on-head', run));
            if (onHead > 1)
                doubts.push((0,doubt/* doubt */.B)('flaky-not-seen-on-base', run));
        }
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
        ? [draft.status, draft.warns, draft.frame.file, draft.frame.line].join()
        : draft;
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

// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(7598);
// EXTERNAL MODULE: ./src/evidence/sources.ts
var sources = __webpack_require__(6543);
// EXTERNAL MODULE: ./src/source/statements.ts
var statements = __webpack_require__(6323);
;// CONCATENATED MODULE: ./src/identity/draft.ts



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

;// CONCATENATED MODULE: ./src/identity/identity.ts
// Which findings of two commits are the same. Nothing outside this folder imports any other file of it.





/** Sorts everything that went wrong on either commit into new, existing and fixed. */
function identify(commits) {
    const [failed, observed] = [failures(commits), defects(commits)];
    return {
        failures: failed.drafts,
        defects: observed.drafts,
        doubts: [...failed.doubts, ...observed.doubts],
    };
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

/***/ 3364:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Jf: () => (/* binding */ handsOver),
/* harmony export */   Kd: () => (/* binding */ holderOf),
/* harmony export */   Yx: () => (/* binding */ isWrapper)
/* harmony export */ });
/* harmony import */ var _statements_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6323);

const PLUMBING = /alloc|dup$|open$|^(mem(cpy|set|move)|strn?(cpy|len)|abort|_?exit|f?printf|f?puts|perror|assert|die|fatal|panic|vec|new|with_capacity|from|to_(string|owned|vec)|into|unwrap|expect)$/i;
const SCALAR_RESULT = /->\s*([iuf](\d+|size)|bool|char|\(\))\s*$/;
const KEYWORDS = /^(if|while|else|let|mut|const|struct|unsafe|void|return)$/;
/** The variable that comes to hold the block: the one assigned to, or else the call's first operand. */
function holderOf(statement) {
    const target = (0,_statements_js__WEBPACK_IMPORTED_MODULE_0__/* .targetOf */ .$r)(statement);
    const calls = (0,_statements_js__WEBPACK_IMPORTED_MODULE_0__/* .callsIn */ .Tz)(statement);
    return (target ?? statement.tokens).find((token) => (0,_statements_js__WEBPACK_IMPORTED_MODULE_0__/* .isIdentifier */ ._5)(token) && !KEYWORDS.test(token) && (target !== undefined || !calls.includes(token)));
}
function isResult(statement, span) {
    if (!/\bfn\b/.test(span.header))
        return statement.tokens.includes('return');
    const returnsValue = span.header.includes('->') && !SCALAR_RESULT.test(span.header);
    return returnsValue && (statement.tail || statement.tokens.includes('return'));
}
/** The variable itself, not something read through it or computed from it. */
function passes({ tokens }, variable, from) {
    return tokens.some((token, at) => at >= from &&
        token === variable &&
        !/^(\[|->|\.|==|!=|\?)$/.test(tokens[at + 1] ?? '') &&
        !/^(\.|->|!)$/.test(tokens[at - 1] ?? ''));
}
function leaves(all, span, variable, seen) {
    if (seen.has(variable) || seen.size > 8)
        return false;
    seen.add(variable);
    return all.some((statement) => {
        if (!statement.tokens.includes(variable))
            return false;
        const calls = (0,_statements_js__WEBPACK_IMPORTED_MODULE_0__/* .callsIn */ .Tz)(statement).filter((name) => !/^(Some|Ok|new|into_raw|from)$/.test(name));
        if (isResult(statement, span))
            return calls.length === 0 && passes(statement, variable, 0);
        const isStore = (0,_statements_js__WEBPACK_IMPORTED_MODULE_0__/* .targetOf */ .$r)(statement) ? calls.length === 0 : /push|append|insert|add/i.test(calls.join());
        const holder = holderOf(statement);
        if (!isStore || !holder || holder === variable)
            return false;
        if (!passes(statement, variable, statement.tokens.indexOf('=') + 1))
            return false;
        return span.parameters.includes(holder) || leaves(all, span, holder, seen);
    });
}
/** Whether the function gives the block to its caller: as its result, or inside one of its arguments. */
function handsOver(source, span, statement) {
    const holder = holderOf(statement);
    const target = (0,_statements_js__WEBPACK_IMPORTED_MODULE_0__/* .targetOf */ .$r)(statement);
    if (isResult(statement, span) && !target)
        return true;
    if (!holder)
        return false;
    if (span.parameters.includes(holder) || holder === 'this') {
        // `log(strdup(name))` hands nothing over; `push(list, item)` and `list->head = ...` do.
        const isOperand = new RegExp(`\\w \\( (& )?${holder}\\b|\\b${holder} (\\.|->) \\w+ \\(`).test(statement.text);
        return target ? target.length > 1 : isOperand && !/dup|alloc|open/.test((0,_statements_js__WEBPACK_IMPORTED_MODULE_0__/* .callsIn */ .Tz)(statement)[0] ?? '');
    }
    return leaves((0,_statements_js__WEBPACK_IMPORTED_MODULE_0__/* .statementsOf */ .GX)(source, span), span, holder, new Set());
}
/** A function like `xmalloc`: it gets what its caller asks for, and says nothing of what the block is for. */
function isWrapper(source, span, statement) {
    // A custom allocator is reached through these, whatever its body looks like.
    if (/^(__r(ust|g)_)?(alloc|alloc_zeroed|realloc)$|^operator\s*new/.test(span.name))
        return true;
    if (span.parameters.length === 0 || !handsOver(source, span, statement))
        return false;
    if (/(m|c|re|z|x)alloc|strn?dup|memdup/i.test(span.name))
        return true;
    const all = (0,_statements_js__WEBPACK_IMPORTED_MODULE_0__/* .statementsOf */ .GX)(source, span);
    const holder = holderOf(statement) ?? '';
    const isSized = statement.tokens.some((token) => span.parameters.includes(token) ||
        (token !== holder &&
            all.some((other) => (0,_statements_js__WEBPACK_IMPORTED_MODULE_0__/* .targetOf */ .$r)(other)?.join() === token && span.parameters.some((name) => other.tokens.includes(name)))));
    const fillsIn = all.some((other) => /->|\./.test((0,_statements_js__WEBPACK_IMPORTED_MODULE_0__/* .targetOf */ .$r)(other)?.join() ?? ''));
    const isPlain = all.length <= 10 && all.flatMap(_statements_js__WEBPACK_IMPORTED_MODULE_0__/* .callsIn */ .Tz).every((name) => PLUMBING.test(name));
    const isStruct = /\bfn\b/.test(span.header) && /\b[A-Z]\w* \{/.test(source.code.slice(span.opening, span.last).join());
    const isUntyped = /\bvoid\s*\*\s*\w+\s*\(/.test(span.header);
    return (isSized && (isPlain || isUntyped) && !fillsIn && !isStruct && all.some((other) => isResult(other, span)));
}


/***/ }),

/***/ 6323:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $r: () => (/* binding */ targetOf),
/* harmony export */   BT: () => (/* binding */ statementAt),
/* harmony export */   GX: () => (/* binding */ statementsOf),
/* harmony export */   Tz: () => (/* binding */ callsIn),
/* harmony export */   _5: () => (/* binding */ isIdentifier),
/* harmony export */   k8: () => (/* binding */ similarity)
/* harmony export */ });
const TOKEN = /\w+|->|::|=>|[=!<>+\-*/|&]=|\S/g;
const ACQUIRES = /alloc|dup|\bnew\b|open|create|socket|vec !|to_(string|owned|vec)/i;
const NOT_CALLS = /^(if|while|for|switch|return|sizeof|match|in)$/;
const known = new WeakMap();
function isIdentifier(token) {
    return token !== undefined && /^[A-Za-z_]/.test(token);
}
function cut(source, span) {
    const statements = [];
    let tokens = [];
    let [first, last, depth] = [0, 0, 0];
    const end = (tail) => {
        if (tokens.some((token) => /\w/.test(token)))
            statements.push({ first, last, tokens, text: tokens.join(' '), tail });
        tokens = [];
        depth = 0;
    };
    for (let line = span.opening; line <= span.last; line++) {
        const code = source.code[line - 1] ?? '';
        if (/^\s*#/.test(code))
            continue;
        const found = (line === span.opening ? code.slice(code.indexOf('{') + 1) : code).match(TOKEN) ?? [];
        for (const [index, token] of found.entries()) {
            const isBlock = depth === 0 || index === found.length - 1;
            if (token === ';' && !(depth > 0 && tokens.includes('[')))
                end(false);
            else if ((token === '{' || token === '}') && isBlock)
                end(token === '}');
            else {
                if (tokens.length === 0)
                    first = line;
                last = line;
                tokens.push(token);
                if (token === '(' || token === '[')
                    depth++;
                if (token === ')' || token === ']')
                    depth = Math.max(0, depth - 1);
            }
        }
    }
    return statements;
}
function statementsOf(source, span) {
    const statements = known.get(span) ?? cut(source, span);
    known.set(span, statements);
    return statements;
}
/** Of several statements on one line, the one most likely to be in a stack. */
function statementAt(source, span, line) {
    const all = statementsOf(source, span);
    let [low, high] = [0, all.length];
    while (low < high) {
        const middle = (low + high) >> 1;
        if ((all[middle]?.last ?? 0) < line)
            low = middle + 1;
        else
            high = middle;
    }
    const here = all.slice(low, low + 16).filter(({ first }) => first <= line);
    return (here.find(({ text }) => ACQUIRES.test(text)) ?? here.find((item) => callsIn(item).length > 0) ?? here[0]);
}
function callsIn({ tokens }) {
    return tokens.filter((token, at) => isIdentifier(token) && !NOT_CALLS.test(token) && /^[(!]$/.test(tokens[at + 1] ?? ''));
}
/** What a statement assigns to, without its type: `p`, `list -> head`, `* out`. */
function targetOf({ tokens }) {
    let end = tokens.indexOf('=');
    if (end < 0)
        return undefined;
    if (tokens[0] === 'let' && tokens.slice(0, end).includes(':'))
        end = tokens.indexOf(':');
    let start = end - 1;
    for (let depth = 0; start > 0; start--) {
        const token = tokens[start];
        if (token === ']' || token === ')')
            depth++;
        if (token === '[' || token === '(')
            depth--;
        const continues = depth > 0 || token === '[' || token === '.' || token === '->';
        if (!continues && tokens[start - 1] !== '.' && tokens[start - 1] !== '->')
            break;
    }
    const isDereference = tokens[start - 1] === '*' && !isIdentifier(tokens[start - 2]) && tokens[start - 2] !== '*';
    return tokens.slice(isDereference ? start - 1 : Math.max(start, 0), end);
}
/** From 0 to 1: the share of adjacent pairs of tokens that two texts have in common. */
function similarity(one, other) {
    const pairs = (tokens) => tokens.map((token, at) => `${tokens[at - 1] ?? ''} ${token}`);
    const counts = new Map();
    for (const pair of pairs(one))
        counts.set(pair, (counts.get(pair) ?? 0) + 1);
    let shared = 0;
    for (const pair of pairs(other)) {
        const left = counts.get(pair) ?? 0;
        if (left > 0)
            shared++;
        counts.set(pair, left - 1);
    }
    return (2 * shared) / (one.length + other.length || 1);
}


/***/ }),

/***/ 625:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  zh: () => (/* binding */ changesToShownCommit),
  Ae: () => (/* binding */ filesInStacks),
  St: () => (/* binding */ readChanges)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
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
// EXTERNAL MODULE: ./src/config/read.ts + 2 modules
var config_read = __webpack_require__(8774);
// EXTERNAL MODULE: ./src/config/settings/list.ts + 11 modules
var list = __webpack_require__(6661);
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
    return (0,collections/* unique */.Am)([
        ...inSettings(roots, directory),
        ...suppressionFiles.flatMap((file) => inSuppressions(roots, file)),
    ]);
}

// EXTERNAL MODULE: ./src/git/diff.ts
var diff = __webpack_require__(3437);
// EXTERNAL MODULE: ./src/model/changes.ts
var changes = __webpack_require__(7976);
// EXTERNAL MODULE: ./src/model/report.ts
var model_report = __webpack_require__(5235);
// EXTERNAL MODULE: ./src/model/snapshot.ts
var model_snapshot = __webpack_require__(709);
;// CONCATENATED MODULE: ./src/steps/changes.ts
// Reads from the two commits' files what the comparison needs of them.








function filesInStacks(snapshots) {
    return (0,collections/* unique */.Am)(snapshots
        .flatMap((snapshot) => snapshot?.runs.flatMap(model_snapshot/* stacksOf */.JA).flat() ?? [])
        .flatMap((frame) => (frame.own && frame.file) || []));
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
/** How the files of the report's new findings differ in the commit whose lines GitHub shows. */
async function changesToShownCommit({ checkout: { working }, shownCommit }, report) {
    const fresh = (0,model_report/* newFindings */.FN)(report);
    if (!shownCommit || !working || fresh.length === 0 || shownCommit === working.commit)
        return undefined;
    if (!(await working.repository.obtain(shownCommit)))
        return undefined;
    const files = new Set(fresh.flatMap(({ file, changedLines }) => [file, ...changedLines.map((place) => place.file)]));
    return (await (0,diff/* changedFiles */.Y_)(working.repository, working.tree, shownCommit)).filter(({ base }) => base && files.has(base));
}


/***/ })

};
