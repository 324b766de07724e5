export const id = 883;
export const ids = [883];
export const modules = {

/***/ 2883:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  checkCommand: () => (/* binding */ checkCommand),
  mergeCommand: () => (/* binding */ mergeCommand)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./src/model/collections.ts
var collections = __webpack_require__(6644);
// EXTERNAL MODULE: ./src/system/files.ts + 1 modules
var files = __webpack_require__(2162);
// EXTERNAL MODULE: ./src/git/diff.ts
var diff = __webpack_require__(3437);
;// CONCATENATED MODULE: ./src/git/uncommitted.ts
// A baseline may be of work that was never committed. Its findings can only be followed if its files are kept.




const MAX_SAVED_TEXT = 1 << 20;
async function uncommittedFiles({ working, head }) {
    if (!working?.commit || !working.dirty)
        return [];
    const changes = await (0,diff/* changedFiles */.Y_)(working.repository, working.commit, working.tree);
    return (0,collections/* unique */.Am)(changes.flatMap((change) => [change.base ?? [], change.head ?? []].flat())).flatMap((path) => {
        const text = (0,files/* readIfPresent */.Zu)((0,external_node_path_.join)(head.sources, path)) ?? null;
        return text?.includes('\0') || (text?.length ?? 0) > MAX_SAVED_TEXT ? [] : [[path, text]];
    });
}
/** Checks out the files as they were, or nothing if the commit cannot be had. */
async function restore(revisions, commit, uncommitted) {
    const repository = revisions.working?.repository;
    if (!repository || !commit || !/^[0-9a-f]+$/.test(commit) || !(await repository.obtain(commit)))
        return undefined;
    const env = {
        GIT_INDEX_FILE: (0,external_node_path_.join)(repository.scratch, 'baseline-index'),
        GIT_WORK_TREE: revisions.head.sources,
    };
    await repository.git(['read-tree', commit], env);
    for (const [path, text] of uncommitted) {
        const blob = text !== null &&
            (await repository.git(['hash-object', '-w', ...(text ? ['--stdin'] : ['/dev/null'])], {}, text)).trim();
        const mode = (0,files/* isExecutable */.TV)((0,external_node_path_.join)(revisions.root, path)) ? '100755' : '100644';
        const change = blob ? ['--add', '--replace', '--cacheinfo', mode, blob] : ['--force-remove', '--'];
        await repository.git(['update-index', ...change, path], env);
    }
    const tree = (await repository.git(['write-tree', '--missing-ok'], env)).trim();
    return { ...(await revisions.checkOut(tree)), commit };
}

// EXTERNAL MODULE: ./src/measure/measure.ts + 21 modules
var measure = __webpack_require__(6675);
// EXTERNAL MODULE: ./src/model/errors.ts
var errors = __webpack_require__(7206);
// EXTERNAL MODULE: ./src/store/baselines.ts
var baselines = __webpack_require__(8441);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: ./src/model/snapshot.ts
var snapshot = __webpack_require__(709);
// EXTERNAL MODULE: ./src/system/digest.ts
var digest = __webpack_require__(3589);
// EXTERNAL MODULE: ./src/system/environment.ts
var environment = __webpack_require__(9364);
// EXTERNAL MODULE: ./src/system/process.ts
var system_process = __webpack_require__(7848);
;// CONCATENATED MODULE: ./src/store/cache-key.ts







/** Every other setting is in the key, so that a new one cannot be forgotten. */
const NOT_MEASURED = new Set([
    ...[
        'base',
        'baseline',
        'save-baseline',
        'cache',
        'jobs',
        'out',
        'project',
        'working-directory',
        'flags',
        'version',
    ],
    ...[
        'fail-on',
        'ignore',
        'limits',
        'max-regression',
        'comment',
        'comment-key',
        'review',
        'from',
        'github-token',
    ],
]);
const PROGRAMS = [
    'cc',
    'c++',
    'gcc',
    'g++',
    'clang',
    'clang++',
    'as',
    'ld',
    'make',
    'cmake',
    'meson',
    'ninja',
];
/** The list of installed packages stands for every header and library that a build may use. */
const SYSTEM_FILES = [
    '/etc/ld.so.cache',
    '/var/lib/dpkg/status',
    '/var/lib/rpm/rpmdb.sqlite',
    '/lib/apk/db/installed',
];
function fileState(path) {
    return path && (0,files/* isFile */.fo)(path) ? (0,digest/* digestFile */.T)((0,external_node_fs_.realpathSync)(path)) : null;
}
/** A digest of the settings that change what is measured. */
function settingsDigest({ settings }, alsoWithout = []) {
    return (0,digest/* digest */.b)(Object.entries(settings).filter(([name]) => !NOT_MEASURED.has(name) && !alsoWithout.includes(name)));
}
/** A digest of the tools and the machine. */
async function machineDigest({ env, valgrind, settings }) {
    const named = [
        env.CC,
        env.CXX,
        ...settings['build-args'].map((arg) => /(?:CC|CXX|COMPILER)=(.*)/.exec(arg)?.[1]),
    ].flatMap((value) => value?.split(' ') ?? []);
    const isRust = (0,files/* isFile */.fo)((0,external_node_path_.join)(settings.project, 'Cargo.toml'));
    return (0,digest/* digest */.b)([
        valgrind.version,
        [...PROGRAMS, ...named, valgrind.program].map((name) => fileState((0,files/* findProgram */.Kp)(name, settings.project))),
        isRust && (await (0,system_process/* ask */.kA)(['rustc', '-vV'], { cwd: settings.project, env })).stdout,
        SYSTEM_FILES.map(fileState),
        fileState(/\/\S*\/libc[.-]\S*/.exec((0,files/* readIfPresent */.Zu)('/proc/self/maps') ?? '')?.[0]),
        /^(flags|Features)\s*:.*/m.exec((0,files/* readIfPresent */.Zu)('/proc/cpuinfo') ?? '')?.[0],
    ]);
}
/** All that can change a commit's snapshot, other than the commit. */
async function cacheScope(session) {
    const { env, revisions, workspace, settings } = session;
    const has = (name) => [settings.project, revisions.root].some((folder) => (0,files/* isFile */.fo)((0,external_node_path_.join)(folder, name)));
    // Without a lock file, Cargo takes whatever was published last.
    const day = has('Cargo.toml') && !has('Cargo.lock') ? new Date().toISOString().slice(0, 10) : '';
    return (0,digest/* digest */.b)([
        snapshot/* SNAPSHOT_VERSION */.CJ,
        (0,files/* readIfPresent */.Zu)((0,files/* shipped */.ED)('dist/fingerprint')),
        settingsDigest(session),
        await machineDigest(session),
        (0,environment/* significant */.I1)(env),
        revisions.directory,
        revisions.sharedDigest(),
        workspace.root,
        day,
    ]);
}

;// CONCATENATED MODULE: ./src/base-side.ts





const MAX_ANCESTORS = 3;
class BaseSide {
    session;
    cache;
    progress;
    notices;
    revision;
    snapshot;
    measurer;
    constructor(session, cache, progress, notices) {
        this.session = session;
        this.cache = cache;
        this.progress = progress;
        this.notices = notices;
    }
    without(why) {
        this.revision = this.measurer = undefined;
        this.notices.push(`There is no base to compare with, so every finding is new: ${why}.`);
    }
    /** Chooses the base, and takes its results if they are stored. It builds nothing. */
    async find() {
        const { settings, revisions } = this.session;
        if (settings.baseline)
            return this.useBaseline(settings.baseline);
        const choice = await revisions.chooseBase();
        if (choice.commit === undefined) {
            this.without(choice.why);
            return;
        }
        try {
            await this.use(choice.commit);
        }
        catch (error) {
            if (!(error instanceof errors/* BuildError */.zS))
                throw error;
            this.without(error.message);
        }
    }
    async use(commit) {
        this.revision = await this.session.revisions.checkOut(commit);
        this.snapshot = await this.cache?.load(commit);
        this.measurer = undefined;
        if (this.snapshot)
            this.progress(`Using the cached results of the base, ${commit.slice(0, 7)}`);
    }
    async useBaseline(name) {
        const { session, notices } = this;
        const { snapshot, uncommitted, machine, settings } = (0,baselines/* loadBaseline */.oU)(name, session.settings.project);
        this.snapshot = snapshot;
        this.revision = await restore(session.revisions, snapshot.commit, uncommitted);
        notices.push(`Compared against the saved baseline ${name}.`);
        if (!this.revision)
            notices.push("The baseline's commit is not here, so findings are matched by their line numbers.");
        if (machine !== (await machineDigest(session)) || settings !== settingsDigest(session))
            notices.push('The baseline was saved with other tools or settings, so its counts may differ for that reason alone.');
    }
    /** Measures the base if that is still needed, stepping back past commits that do not build. */
    async measure(head, isSelected) {
        const { session } = this;
        const wanted = this.revision?.commit?.slice(0, 7) ?? '';
        let cause;
        for (let step = 0; this.revision?.commit && !this.snapshot; step++) {
            const { commit } = this.revision;
            try {
                this.measurer = new measure/* Measurer */.B(session, this.revision, this.progress, head.build.system);
                this.snapshot = await this.measurer.snapshot(isSelected, head);
            }
            catch (error) {
                if (!(error instanceof errors/* BuildError */.zS))
                    throw error;
                cause ??= error.message.split('\n').slice(0, 2).join(' ');
                const parent = step < MAX_ANCESTORS && (await session.revisions.parentOf(commit));
                if (parent)
                    await this.use(parent);
                else
                    this.without(`the base, ${wanted}, and its nearest ancestors do not build or have no tests (${cause})`);
            }
        }
        if (cause && this.snapshot)
            this.notices.push(`The base, ${wanted}, does not build (${cause}), so its ancestor ${this.snapshot.commit?.slice(0, 7) ?? ''} served.`);
        this.notices.push(...(this.snapshot?.notices.filter((notice) => notice.includes('base')) ?? []));
    }
    async update(change) {
        if (!this.revision || !this.snapshot)
            return;
        this.measurer ??= new measure/* Measurer */.B(this.session, this.revision, this.progress, this.snapshot.build.system);
        try {
            this.snapshot = await change(this.measurer, this.snapshot);
        }
        catch (error) {
            if (!(error instanceof errors/* BuildError */.zS))
                throw error;
            this.notices.push('The base no longer builds, so its stored results could not be confirmed.');
        }
    }
    repeat(repeats) {
        return this.update((measurer, snapshot) => measurer.repeat(snapshot, repeats));
    }
    /** Runs the tests that other shards were dealt. */
    complete() {
        return this.update(async (measurer, snapshot) => {
            const done = new Set(snapshot.runs.map(({ test }) => test));
            if (snapshot.tests.every((test) => done.has(test)))
                return snapshot;
            return {
                ...snapshot,
                runs: [...snapshot.runs, ...(await measurer.snapshot(({ name }) => !done.has(name))).runs],
            };
        });
    }
}

// EXTERNAL MODULE: ./src/model/names.ts
var names = __webpack_require__(1601);
// EXTERNAL MODULE: ./src/model/report.ts
var model_report = __webpack_require__(5235);
// EXTERNAL MODULE: ./src/model/wording.ts
var wording = __webpack_require__(1017);
// EXTERNAL MODULE: ./src/model/changes.ts
var changes = __webpack_require__(7976);
// EXTERNAL MODULE: ./src/source/statements.ts
var statements = __webpack_require__(6323);
;// CONCATENATED MODULE: ./src/source/ownership.ts

const PLUMBING = /alloc|dup$|open$|^(mem(cpy|set|move)|strn?(cpy|len)|abort|_?exit|f?printf|f?puts|perror|assert|die|fatal|panic|vec|new|with_capacity|from|to_(string|owned|vec)|into|unwrap|expect)$/i;
const SCALAR_RESULT = /->\s*([iuf](\d+|size)|bool|char|\(\))\s*$/;
const KEYWORDS = /^(if|while|else|let|mut|const|struct|unsafe|void|return)$/;
/** The variable that comes to hold the block: the one assigned to, or else the call's first operand. */
function holderOf(statement) {
    const target = (0,statements/* targetOf */.$r)(statement);
    const calls = (0,statements/* callsIn */.Tz)(statement);
    return (target ?? statement.tokens).find((token) => (0,statements/* isIdentifier */._5)(token) && !KEYWORDS.test(token) && (target !== undefined || !calls.includes(token)));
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
        const calls = (0,statements/* callsIn */.Tz)(statement).filter((name) => !/^(Some|Ok|new|into_raw|from)$/.test(name));
        if (isResult(statement, span))
            return calls.length === 0 && passes(statement, variable, 0);
        const isStore = (0,statements/* targetOf */.$r)(statement) ? calls.length === 0 : /push|append|insert|add/i.test(calls.join());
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
    const target = (0,statements/* targetOf */.$r)(statement);
    if (isResult(statement, span) && !target)
        return true;
    if (!holder)
        return false;
    if (span.parameters.includes(holder) || holder === 'this') {
        // `log(strdup(name))` hands nothing over; `push(list, item)` and `list->head = ...` do.
        const isOperand = new RegExp(`\\w \\( (& )?${holder}\\b|\\b${holder} (\\.|->) \\w+ \\(`).test(statement.text);
        return target ? target.length > 1 : isOperand && !/dup|alloc|open/.test((0,statements/* callsIn */.Tz)(statement)[0] ?? '');
    }
    return leaves((0,statements/* statementsOf */.GX)(source, span), span, holder, new Set());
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
    const all = (0,statements/* statementsOf */.GX)(source, span);
    const holder = holderOf(statement) ?? '';
    const isSized = statement.tokens.some((token) => span.parameters.includes(token) ||
        (token !== holder &&
            all.some((other) => (0,statements/* targetOf */.$r)(other)?.join() === token && span.parameters.some((name) => other.tokens.includes(name)))));
    const fillsIn = all.some((other) => /->|\./.test((0,statements/* targetOf */.$r)(other)?.join() ?? ''));
    const isPlain = all.length <= 10 && all.flatMap(statements/* callsIn */.Tz).every((name) => PLUMBING.test(name));
    const isStruct = /\bfn\b/.test(span.header) && /\b[A-Z]\w* \{/.test(source.code.slice(span.opening, span.last).join());
    const isUntyped = /\bvoid\s*\*\s*\w+\s*\(/.test(span.header);
    return (isSized && (isPlain || isUntyped) && !fillsIn && !isStruct && all.some((other) => isResult(other, span)));
}

;// CONCATENATED MODULE: ./src/compare/alignment.ts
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
            holder: holderOf(statement),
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

;// CONCATENATED MODULE: ./src/compare/counterparts.ts




const LEAST_LIKENESS = 0.6;
function tokensOf({ source, span }) {
    return (0,statements/* statementsOf */.GX)(source, span).flatMap(({ tokens }) => tokens);
}
/** The body with its variables numbered in order of appearance. */
function skeleton(item) {
    const numbers = new Map();
    return tokensOf(item)
        .map((token, at, all) => (0,statements/* isIdentifier */._5)(token) && all[at + 1] !== '(' ? (0,collections/* entry */.f_)(numbers, token, () => numbers.size) : token)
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
        return (0,collections/* entry */.f_)(this.translated, spot, () => {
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
                const pairs = (0,collections/* entry */.f_)((0,collections/* entry */.f_)(this.alignments, within.span, () => new Map()), host.span, () => align(within, host, this.appeared.has(host.span)));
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

// EXTERNAL MODULE: ./src/compare/sources.ts
var sources = __webpack_require__(3269);
;// CONCATENATED MODULE: ./src/compare/context.ts





/** What every part of one comparison shares. */
class Context {
    base;
    head;
    policy;
    sources;
    counterparts;
    notices = [];
    byTest;
    wanted = new Map();
    changedTests = new Map();
    constructor(base, head, changes, policy) {
        this.base = base;
        this.head = head;
        this.policy = policy;
        this.sources = new sources/* Sources */.j(changes, policy.directory);
        this.counterparts = new Counterparts(this.sources);
        this.byTest = {
            base: (0,collections/* groupBy */.$z)(base?.runs ?? [], (run) => run.test),
            head: (0,collections/* groupBy */.$z)(head.runs, (run) => run.test),
        };
    }
    tests(side) {
        return [...this.byTest[side].keys()];
    }
    runs(side, test, tool) {
        return (this.byTest[side].get(test) ?? []).filter((run) => tool === undefined || run.tool === tool);
    }
    /** The attempts under the first tool, which decide whether the test passes. */
    primary(side, test) {
        return this.runs(side, test, this.runs(side, test)[0]?.tool);
    }
    /** Asks for more attempts before the verdict stands. */
    doubt(test, tool, attempts, sides = ['head', 'base']) {
        for (const side of sides) {
            const made = this.runs(side, test, tool).length;
            const key = `${side} ${tool} ${test}`;
            if (made > 0 && made < attempts && attempts > (this.wanted.get(key)?.attempts ?? 0))
                this.wanted.set(key, { side, test, tool, attempts });
        }
    }
    get repeats() {
        return [...this.wanted.values()];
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
        return (0,collections/* entry */.f_)(this.changedTests, test, () => {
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

;// CONCATENATED MODULE: ./src/compare/call-counts.ts
// gprof's flat profile and call graph, for base and head. Nothing here gates.

const MOST = 100;
/** gprof samples a hundred times a second. */
const LEAST_SECONDS = 0.1;
function fromCallgrind({ functions, edges }) {
    return {
        functions: functions.filter(({ file }) => file).map(({ name, calls }) => ({ name, calls, seconds: 0 })),
        arcs: edges.flatMap(([from, to, calls]) => {
            const [caller, callee] = [functions[from], functions[to]];
            return caller?.file && callee?.file ? { caller: caller.name, callee: callee.name, calls } : [];
        }),
    };
}
function sideBySide(base, head, keyOf) {
    const [before, after] = [(0,collections/* groupBy */.$z)(base ?? [], keyOf), (0,collections/* groupBy */.$z)(head, keyOf)];
    return (0,collections/* unique */.Am)([...after.keys(), ...before.keys()]).flatMap((key) => (after.get(key) ?? before.get(key) ?? []).slice(0, 1).map((item) => ({
        item,
        pair: (value) => ({
            base: base ? (0,collections/* sum */.cz)(before.get(key) ?? [], value) : null,
            head: (0,collections/* sum */.cz)(after.get(key) ?? [], value),
        }),
    })));
}
function mostMoved(rows) {
    const moved = ({ calls }) => Math.abs((calls.head ?? 0) - (calls.base ?? 0));
    return rows.sort((a, b) => moved(b) - moved(a) || (b.calls.head ?? 0) - (a.calls.head ?? 0)).slice(0, MOST);
}
function callCounts(context, test) {
    if (!context.policy.callCounts)
        return undefined;
    const source = context.head.build.system === 'Cargo' ? 'callgrind' : 'gprof';
    const profileOn = (side) => {
        const [run] = context.runs(side, test, source);
        return run?.calls ?? (run?.profile && fromCallgrind(run.profile));
    };
    const [base, head] = [profileOn('base'), profileOn('head')];
    if (!head)
        return undefined;
    const notes = [];
    if (source === 'callgrind')
        notes.push('Stable Rust has no -pg, so these call counts are from callgrind.');
    else if ((0,collections/* sum */.cz)(head.functions, ({ seconds }) => seconds) < LEAST_SECONDS)
        notes.push('The run is too short to sample, so its times mean nothing. The call counts are exact.');
    if (!head.functions.some(({ calls }) => calls > 0))
        notes.push('No calls were recorded: the optimiser removed them. Build with -O0 or -fno-inline to see them.');
    else if (/-O[1-3sz]|-Ofast|release/.test(context.head.build.profile))
        notes.push('This is an optimised build: calls that the optimiser inlined or removed are not counted.');
    return {
        source,
        notes,
        functions: mostMoved(sideBySide(base?.functions, head.functions, ({ name }) => name).map(({ item, pair }) => ({
            name: item.name,
            calls: pair(({ calls }) => calls),
            seconds: source === 'gprof' ? pair(({ seconds }) => seconds) : { base: null, head: null },
        }))),
        arcs: mostMoved(sideBySide(base?.arcs, head.arcs, ({ caller, callee }) => `${caller}\n${callee}`).map(({ item, pair }) => ({
            caller: item.caller,
            callee: item.callee,
            calls: pair(({ calls }) => calls),
        }))),
    };
}

;// CONCATENATED MODULE: ./src/compare/flame.ts
// Callgrind records calls, not whole stacks. A function's cost is shared among the paths that reach it in
// proportion to what each caller spent in it.

const LEAST_SHARE = 1 / 200;
const MAX_DEPTH = 40;
const ROOT = 'all';
function graphOf(profile) {
    const { functions = [], edges = [] } = profile ?? {};
    const graph = { callees: new Map(), inclusive: new Map() };
    const add = (map, name, cost) => map.set(name, (map.get(name) ?? 0) + cost);
    const called = new Map();
    for (const { name, cost } of functions)
        add(graph.inclusive, name, cost);
    for (const [from, to, , cost] of edges) {
        const [caller, callee] = [functions[from], functions[to]];
        // A caller with no cost of its own lies outside what was counted.
        if (!caller?.cost || !callee || caller.name === callee.name)
            continue;
        add((0,collections/* entry */.f_)(graph.callees, caller.name, () => new Map()), callee.name, cost);
        add(graph.inclusive, caller.name, cost);
        add(called, callee.name, cost);
    }
    graph.callees.set(ROOT, new Map([...graph.inclusive].filter(([name, cost]) => cost > 0 && !called.has(name))));
    graph.inclusive.set(ROOT, (0,collections/* sum */.cz)(functions, ({ cost }) => cost));
    return graph;
}
function shares(graph, name, cost, path) {
    const callees = [...(graph.callees.get(name) ?? [])].filter(([callee]) => !path.includes(callee));
    // Mutual recursion counts some costs twice, and the children must still fit their parent.
    const whole = Math.max(graph.inclusive.get(name) ?? 0, (0,collections/* sum */.cz)(callees, ([, spent]) => spent), 1);
    return new Map(callees.map(([callee, spent]) => [callee, Math.floor(spent * (cost / whole))]));
}
function flameOf(base, head) {
    const [before, after] = [graphOf(base), graphOf(head)];
    const all = after.inclusive.get(ROOT) ?? 0;
    const flame = [];
    const visit = (name, old, now, path) => {
        flame.push({ depth: path.length, name, base: old, head: now });
        if (path.length === MAX_DEPTH)
            return;
        const inner = [...path, name];
        const earlier = shares(before, name, old, inner);
        for (const [callee, cost] of shares(after, name, now, inner))
            if (cost > 0 && cost >= all * LEAST_SHARE)
                visit(callee, earlier.get(callee) ?? 0, cost, inner);
    };
    visit(ROOT, before.inclusive.get(ROOT) ?? 0, all, []);
    return flame;
}

;// CONCATENATED MODULE: ./src/compare/functions.ts


const MOST_FUNCTIONS = 40;
const MOST_LINES = 3;
function risingLines({ sources, counterparts }, old, now) {
    const deltas = new Map(now?.lines);
    const file = old?.file ?? '';
    const change = sources.change('base', file);
    for (const [line, cost] of old?.lines ?? []) {
        const moved = (0,changes/* lineAfter */.pD)(change?.hunks ?? [], line) ??
            counterparts.translate(sources.spot('base', { file, line }))?.line ??
            0;
        if (deltas.has(moved))
            deltas.set(moved, (deltas.get(moved) ?? 0) - cost);
    }
    return [...deltas]
        .filter(([line, delta]) => line > 0 && delta > 0)
        .sort((a, b) => b[1] - a[1])
        .slice(0, MOST_LINES)
        .map(([line, delta]) => ({ line, delta }));
}
/** Each function's own cost, largest change first. */
function functionCosts(context, base, head) {
    const pairs = new Map();
    for (const old of base?.functions ?? []) {
        const file = old.file && (context.sources.change('base', old.file)?.head ?? old.file);
        pairs.set(`${file ?? ''} ${old.name}`, { old, name: old.name, file });
    }
    for (const now of head?.functions ?? []) {
        const key = `${now.file ?? ''} ${now.name}`;
        pairs.set(key, { old: pairs.get(key)?.old, now, name: now.name, file: now.file });
    }
    return [...pairs.values()]
        .map((pair) => ({ ...pair, before: pair.old?.cost ?? 0, after: pair.now?.cost ?? 0 }))
        .filter(({ before, after }) => before + after > 0)
        .sort((a, b) => Math.abs(b.after - b.before) - Math.abs(a.after - a.before) ||
        b.after - a.after ||
        (0,collections/* byText */.z4)(a.name, b.name))
        .slice(0, MOST_FUNCTIONS)
        .map(({ old, now, name, file, before, after }) => ({
        name,
        file: file ?? null,
        instructions: { base: base ? before : null, head: head ? after : null },
        calls: { base: base ? (old?.calls ?? 0) : null, head: head ? (now?.calls ?? 0) : null },
        lines: base && after > before ? risingLines(context, old, now) : [],
    }));
}

;// CONCATENATED MODULE: ./src/compare/costs.ts
// Instruction counts and the other metrics of each test and case, side by side.






const COUNT_ATTEMPTS = 3;
/** The runs whose figures may be compared. */
function measured(context, side, test) {
    if (context.primary(side, test).every(snapshot/* wentWrong */.qw))
        return [];
    return context.runs(side, test).filter((run) => run.metrics && run.outcome === 'passed' && !run.unchecked);
}
function counted(context, side, test) {
    return measured(context, side, test).filter((run) => run.metrics?.instructions !== undefined);
}
function costOf(name, outcome, samples, change) {
    const values = (side, metric) => samples[side].flatMap((sample) => sample[metric] ?? []);
    const pair = (metric) => ({
        base: values('base', metric)[0] ?? null,
        head: values('head', metric)[0] ?? null,
    });
    const range = (side) => {
        const counts = values(side, 'instructions');
        return counts.length > 0 ? { min: Math.min(...counts), max: Math.max(...counts) } : null;
    };
    const ranges = { base: range('base'), head: range('head') };
    const others = names/* METRICS */.Cb.filter((metric) => metric !== 'instructions' && (pair(metric).base ?? pair(metric).head) !== null);
    return {
        name,
        change,
        outcome,
        instructions: pair('instructions'),
        metrics: others.length > 0 ? Object.fromEntries(others.map((metric) => [metric, pair(metric)])) : undefined,
        unstable: Object.values(ranges).some((found) => found && found.min !== found.max) ? ranges : undefined,
    };
}
function casesOf(context, test, isCommon) {
    const byName = (side) => {
        const runs = counted(context, side, test);
        return (0,collections/* groupBy */.$z)((runs.length > 0 ? runs : context.primary(side, test)).flatMap((run) => run.cases), ({ name }) => name);
    };
    const [base, head] = [byName('base'), byName('head')];
    const isWhole = (side) => isCommon && counted(context, side, test).length > 0;
    const samples = (cases) => cases?.flatMap(({ metrics }) => metrics ?? []) ?? [];
    return (0,collections/* unique */.Am)([...head.keys(), ...(isWhole('head') ? base.keys() : [])]).map((name) => {
        const change = !head.has(name) ? 'removed' : !base.has(name) && isWhole('base') ? 'added' : undefined;
        const outcome = (head.get(name) ?? base.get(name))?.[0].outcome ?? 'skipped';
        return costOf(name, outcome, { base: samples(base.get(name)), head: samples(head.get(name)) }, change);
    });
}
function resultOf(context, test) {
    const [before, after] = [context.primary('base', test), context.primary('head', test)];
    const change = after.length === 0 ? 'removed' : context.base && before.length === 0 ? 'added' : undefined;
    const attempts = after.length > 0 ? after : before;
    const outcome = (attempts.find((run) => !(0,snapshot/* wentWrong */.qw)(run)) ?? attempts[0])?.outcome ?? 'skipped';
    const samples = (side) => measured(context, side, test).flatMap((run) => run.metrics ?? []);
    const cost = costOf(test, outcome, { base: samples('base'), head: samples('head') }, change);
    const [[old], [now]] = [counted(context, 'base', test), counted(context, 'head', test)];
    // The same program, running unchanged code, has no reason to count differently unless its count cannot repeat.
    if (old && now?.program && old.program === now.program && cost.instructions.base !== cost.instructions.head)
        if (!context.testChanged(test) &&
            !context.filesRun(test).some((file) => context.sources.change('head', file)))
            context.doubt(test, now.tool, COUNT_ATTEMPTS);
    const isReused = (side) => context.runs(side, test).flatMap((run) => (run.reused ? run.tool : []));
    return {
        ...cost,
        flaky: [before, after].some((runs) => runs.some(snapshot/* wentWrong */.qw) && !runs.every(snapshot/* wentWrong */.qw)) || undefined,
        reused: (0,collections/* unique */.Am)([...isReused('head'), ...isReused('base')]),
        cases: casesOf(context, test, change === undefined),
        functions: functionCosts(context, old?.profile, now?.profile),
        flame: now?.profile && flameOf(old?.profile, now.profile),
        gprof: callCounts(context, test),
    };
}
function testResults(context) {
    const present = new Set(context.head.tests);
    const removed = context.tests('base').filter((test) => !present.has(test));
    return [...context.tests('head'), ...removed].sort(collections/* byText */.z4).map((test) => resultOf(context, test));
}

;// CONCATENATED MODULE: ./src/compare/coverage.ts
// What was not measured. Nothing here may pass in silence: it is an error, or it is named.



/** One sentence for all the tests that have the same thing said of them. */
function gather(runs, say) {
    return [...(0,collections/* groupBy */.$z)(runs, say)].flatMap(([text, same]) => text ? `${(0,wording/* someOf */.yU)((0,collections/* unique */.Am)(same.map(({ test }) => test)))}: ${text}` : []);
}
function remarkOn(context, run) {
    if (run.unchecked)
        return undefined;
    const primary = context.primary('head', run.test);
    if (!primary.includes(run))
        return (0,snapshot/* wentWrong */.qw)(run) && run.observations.length === 0 && !primary.some(snapshot/* wentWrong */.qw)
            ? `it ${run.outcome} under ${run.tool} alone, so that tool's results are incomplete.`
            : undefined;
    if (run.outcome === 'skipped')
        return 'it skipped itself, so it was not checked.';
    if (!primary.every(snapshot/* wentWrong */.qw))
        return undefined;
    return 'it does not pass, so its instructions are not compared, and any cases after the failure were not checked.';
}
/** Adds the notices, and returns the reasons why the verdict must be `error`. */
function gaps(context, findings, partial) {
    const { head, base, notices } = context;
    const blocked = new Set(findings.filter(({ blocking, kind }) => blocking && kind === 'timeout').flatMap(({ tests }) => tests));
    const isUnchecked = (run) => context.runs('head', run.test, run.tool).every((other) => other.unchecked);
    const hangs = (run) => !blocked.has(run.test) &&
        context.primary('head', run.test).every((other) => other.outcome === 'timed-out');
    const wentIdle = (run) => run.idle === true &&
        !run.program &&
        !(0,snapshot/* wentWrong */.qw)(run) &&
        run.outcome !== 'skipped' &&
        context.runs('base', run.test, run.tool).some((old) => !old.idle && !old.unchecked);
    const errors = [
        ...gather(head.runs.filter(isUnchecked), (run) => `not checked. ${run.unchecked ?? ''}`),
        ...gather(head.runs.filter(wentIdle), () => "not checked: it starts none of the project's programs that Valgrind can see, and on the base it did. Link them without -static, or `exclude` it."),
        ...gather(head.runs.filter(hangs), () => 'not checked, since it timed out. Raise `timeout`, or `exclude` it.'),
    ];
    const patterns = (0,collections/* groupBy */.$z)(head.runs.flatMap((run) => run.functions ?? []), ([pattern]) => pattern);
    for (const [pattern, results] of partial ? [] : patterns)
        if (!results.some(([, matched]) => matched))
            errors.push(`\`functions\` names ${pattern}, which no test ran. Check the spelling; if the compiler inlines it, mark it noinline.`);
    if (!partial &&
        errors.length === 0 &&
        !findings.some(({ blocking }) => blocking) &&
        !head.runs.some((run) => (0,snapshot/* ranToEnd */.iO)(run) && !run.idle))
        errors.push('No test ran to its end, so nothing was checked. Mend or add a test, or name the test programs with `tests`.');
    const lost = (base?.tests ?? []).filter((test) => !head.tests.includes(test));
    notices.push(...gather(head.runs, (run) => remarkOn(context, run)), ...gather(head.runs, (run) => run.notes.join(' ')), ...gather(base?.runs.filter((run) => !isUnchecked(run)) ?? [], (run) => run.unchecked && `not checked on the base, so its findings count as new. ${run.unchecked}`), ...(lost.length > 0 ? [`The base has tests that the head does not: ${(0,wording/* someOf */.yU)(lost, 10)}.`] : []));
    return errors;
}

// EXTERNAL MODULE: ./src/source/outline.ts
var outline = __webpack_require__(127);
;// CONCATENATED MODULE: ./src/compare/changed-lines.ts
// A leak is reported where its block was allocated, but a change usually causes one somewhere else.




const LOCKS = /lock\w*\s*\(|\block_guard\b|_(join|wait)\s*\(/i;
const CLOSES = /close\w*\s*\(/i;
const RELEASES = /(free|destroy|delete|release|unref|dealloc|dispose|cleanup|clear|drop|from_raw|_del|_fini)\w*\s*(::<.*>)?\(|\bdelete\b|\bDrop\b/i;
const FORGETS = /\b(forget|leak|into_raw|ManuallyDrop::new)\s*\(/;
const LEAVES = /\b(return|goto|continue|break)\b/;
const changed_lines_MOST = 3;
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
    return nearest.slice(0, changed_lines_MOST).map(({ file, line, message }) => ({ file, line, message }));
}

// EXTERNAL MODULE: ./src/compare/finding.ts
var finding = __webpack_require__(5714);
// EXTERNAL MODULE: ./src/model/patterns.ts
var patterns = __webpack_require__(1666);
;// CONCATENATED MODULE: ./src/compare/sightings.ts




function isResource(kind) {
    return (0,names/* isLeak */.cm)(kind) || kind === 'fd-leak';
}
function sightingsOf(context, side) {
    const { sources } = context;
    const roles = new Map();
    const roleAt = (spot) => (0,collections/* entry */.f_)(roles, spot, () => {
        const { within, statement } = spot;
        if (!within || !statement)
            return 'keeps';
        if (isWrapper(within.source, within.span, statement))
            return 'wraps';
        return handsOver(within.source, within.span, statement) ? 'hands-over' : 'keeps';
    });
    const place = (run, seen) => {
        const frames = seen.stack.filter((frame) => frame.own && !/^(\w+::)*__r(ust|g)_\w*alloc/.test(frame.function ?? ''));
        const spots = frames.map((frame) => sources.spot(side, frame));
        const isTest = (frame) => frame !== undefined &&
            (sources.isTestCode(side, frame) || (0,patterns/* shortName */.EU)(frame.function ?? '') === seen.case);
        let [site, owner] = [0, 0];
        if (isResource(seen.kind)) {
            const last = spots.length - 1;
            const firstWhere = (stops) => Math.max(0, spots.findIndex((spot, at) => at === last || stops(spot, at)));
            site = firstWhere((spot) => roleAt(spot) !== 'wraps');
            owner = firstWhere((spot, at) => at >= site && (roleAt(spot) === 'keeps' || isTest(frames[at])));
        }
        return { side, run, seen, frames, spots, site, owner, heldByTest: owner > site && isTest(frames[owner]) };
    };
    return context.tests(side).flatMap((test) => [...(0,collections/* groupBy */.$z)(context.runs(side, test), (run) => run.tool).values()].flatMap((attempts) => {
        // A failed assertion abandons what the test holds, so a flaky test is judged by the attempts that pass.
        const passes = side === 'head' && attempts.some((run) => run.outcome === 'passed');
        return attempts
            .filter((run) => !run.unchecked)
            .flatMap((run) => run.observations
            .filter(({ kind }) => !passes || run.outcome === 'passed' || !isResource(kind))
            .map((seen) => place(run, seen)));
    }));
}
/** Adds up over the tests. Repeats and other tools saw the same blocks again, so each test counts its largest run. */
function total(sightings, value) {
    return (0,collections/* sum */.cz)((0,collections/* groupBy */.$z)(sightings, ({ run }) => run.test).values(), (ofTest) => Math.max(...[...(0,collections/* groupBy */.$z)(ofTest, ({ run }) => run).values()].map((ofRun) => (0,collections/* sum */.cz)(ofRun, ({ seen }) => value(seen)))));
}

;// CONCATENATED MODULE: ./src/compare/matching.ts
// Decides which of the head's sightings are the base's. A defect is known by its kind, the statement of its
// site, and for a block that was handed on, the statement of product code that dropped it. Callers beyond that
// are no part of it, so they may be refactored freely.





const GONE = 'gone ';
function keyOfSpot({ file, line, statement }) {
    return `${statement?.first ?? line} ${file}`;
}
function familyOf({ seen }) {
    return (0,names/* isLeak */.cm)(seen.kind) ? 'leak' : seen.kind;
}
/** Names the places of both sides in the head's terms. */
class Places {
    context;
    constructor(context) {
        this.context = context;
    }
    of({ side }, spot) {
        if (!spot)
            return '';
        const now = side === 'head' ? spot : this.context.counterparts.translate(spot);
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
        const other = sighting.seen.related
            .find(({ label }) => label.startsWith('This conflicts'))
            ?.stack.find(({ own }) => own);
        return [
            this.site(sighting),
            ...(other ? [this.of(sighting, this.context.sources.spot(sighting.side, other))] : []),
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
        const before = old.spots.map(({ within }) => within && this.context.counterparts.successor(within)?.span);
        const after = now.spots.map(({ within }) => within?.span);
        return ((before[old.owner] !== undefined && after.includes(before[old.owner])) ||
            (after[now.owner] !== undefined && before.includes(after[now.owner])));
    }
}
/** A buffer's stack is that of its last growth, which moves when its capacity is tuned. */
function isSameBuffer(old, now) {
    const holder = ({ spots, owner }) => {
        const statement = spots[owner]?.statement;
        return statement && holderOf(statement);
    };
    const grew = [old, now].some(({ seen }) => seen.stack.some((frame) => /realloc|grow/.test(frame.function ?? '')));
    return grew && holder(old) !== undefined && holder(old) === holder(now);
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
function matchSightings(context, base, head) {
    const places = new Places(context);
    const matches = new Map();
    const nearby = new Map();
    const neighbourhood = (sighting) => {
        const within = sighting.spots[sighting.owner]?.within;
        const now = within && sighting.side === 'base' ? context.counterparts.successor(within) : within;
        const grew = sighting.seen.stack.some((frame) => /realloc|grow/.test(frame.function ?? ''));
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
            (0,collections/* entry */.f_)(nearby, place, () => new Set()).add(match);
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
        else if (isResource(first.seen.kind))
            match = candidates.find((candidate) => continues(candidate, group, places));
        if (match)
            match.head = [...match.head, ...group];
        else
            matches.set(key, { base: [], head: group });
    }
    return [...matches.values()];
}

;// CONCATENATED MODULE: ./src/compare/grouping.ts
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
        const holders = ofRun
            .filter(({ seen }) => !seen.indirect && seen.message.includes(' indirect)'))
            .slice(0, 200);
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
        (0,collections/* entry */.f_)(children, parent, () => []).push(child);
    const withChildren = (some) => some.flatMap((sighting) => children.get(sighting) ?? []);
    return components(sightings.filter((sighting) => !parents.has(sighting))).flatMap((linked) => {
        const sites = (0,collections/* unique */.Am)([...linked, ...withChildren(linked)].map(siteOf));
        const owners = (0,collections/* unique */.Am)(linked.map(ownerOf));
        const isObject = owners.length === 1 ? sites.length > 1 : owners.length < (0,collections/* unique */.Am)(linked.map(siteOf)).length;
        const byOwner = linked.every(({ seen }) => isResource(seen.kind)) && (isObject || linked.every(isOldSite));
        return [...(0,collections/* groupBy */.$z)(linked, byOwner ? ownerOf : siteOf).values()].map(([first, ...rest]) => ({
            sightings: [first, ...rest, ...withChildren([first, ...rest])],
            frame: first.frames[byOwner ? first.owner : first.site],
        }));
    });
}

;// CONCATENATED MODULE: ./src/compare/growth.ts
// A known defect that happens more often than it did.



const ATTEMPTS = 3;
function counts(runs, sightings) {
    const byRun = (0,collections/* groupBy */.$z)(sightings, ({ run }) => run);
    return runs.map((run) => (0,collections/* sum */.cz)(byRun.get(run) ?? [], ({ seen }) => seen.count));
}
function excuseFor(context, sightings, before) {
    const [{ run, seen }] = sightings;
    if (before.some(({ outcome }) => outcome !== run.outcome))
        return 'the test ends differently on the base';
    if (context.testChanged(run.test))
        return "the test's own source or data changed";
    const hasNewCaller = sightings.some(({ spots }) => spots.some((spot) => context.sources.touches(spot.file, spot.line, spot.line)));
    return seen.kind === 'uninitialised' && !hasNewCaller
        ? 'how often a value is tested is up to the compiler'
        : undefined;
}
function growthOf(context, { base, head }) {
    const { sources, counterparts } = context;
    // Threads and injected faults make a count a matter of chance, and a new test adds no finding.
    const comparable = head.filter(({ run, spots }) => run.tool === 'memcheck' &&
        !spots.some((spot) => counterparts.isNewFunction(spot) && sources.isTestCode('head', spot)));
    const baseByTest = (0,collections/* groupBy */.$z)(base, ({ run }) => run.test);
    const grown = [...(0,collections/* groupBy */.$z)(comparable, ({ run }) => run.test)].flatMap(([test, sightings]) => {
        const before = context.runs('base', test, 'memcheck').filter((run) => !run.idle && !run.unchecked);
        const after = context
            .runs('head', test, 'memcheck')
            .filter(({ outcome }) => outcome === sightings[0].run.outcome);
        const [was, is] = [
            Math.max(...counts(before, baseByTest.get(test) ?? [])),
            Math.min(...counts(after, sightings)),
        ];
        if (before.length === 0 || is <= was)
            return [];
        const excuse = excuseFor(context, sightings, before);
        if (!excuse)
            context.doubt(test, 'memcheck', ATTEMPTS);
        const { kind } = sightings[0].seen;
        const amount = (0,wording/* plural */.LS)(is, kind === 'fd-leak' ? 'descriptor' : isResource(kind) ? 'block' : 'time');
        return [
            {
                excuse,
                sightings,
                note: `The base has this too, but it grew from ${(0,wording/* number */.ai)(was)} to ${amount} in ${test}.`,
            },
        ];
    });
    return grown.find(({ excuse }) => !excuse) ?? grown[0];
}

;// CONCATENATED MODULE: ./src/compare/defects.ts
// Sorts what the tools observed into new, existing and fixed findings.









const defects_ATTEMPTS = 3;
const isRace = ({ run }) => run.tool === 'helgrind' || run.tool === 'drd';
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
            related,
            notes: fault && sightings.every(({ seen }) => seen.fault)
                ? ['It happens only on an error path, under an injected fault.']
                : [],
        },
    };
}
function pointToChanges({ sources }, { sightings: [{ spots, owner }] }, draft, suspects) {
    const { file = '', line = 0 } = draft.frame ?? {};
    if ((isResource(draft.kind) || draft.kind === 'race') && !sources.touches(file, line, line))
        draft.details.changedLines = changedLinesFor(suspects, draft.kind, spots, spots[owner]);
}
/** Says what else is known of a new finding, and asks for the runs that would tell more. */
function explain(context, { sightings: [{ spots, run }] }, draft) {
    const { sources } = context;
    if (draft.kind === 'uninitialised' && run.tool === 'memcheck')
        context.doubt(run.test, 'memcheck', 2, ['head']);
    const isTouched = ({ file, line, within }) => sources.touches(file, within?.span.first ?? line, within?.span.last ?? line);
    if (!context.base || draft.details.changedLines?.length)
        return;
    // Nothing in the change accounts for it, so it may be one that shows only now and then.
    if (!spots.some(isTouched) && !context.testChanged(run.test) && run.tool === 'memcheck')
        context.doubt(run.test, run.tool, defects_ATTEMPTS, ['base']);
    const product = spots.filter((spot) => !sources.isTestCode('head', spot));
    if (product.length > 0 && !product.some(isTouched))
        draft.details.notes?.push("Its lines are unchanged, so it may be an old defect that the base's tests never reached. If so, accept it with the `ignore` entry.");
}
/** A finding that is missing from a test that stopped early, or is gone, is not thereby fixed. */
function isFixed(context, { run, spots, site }) {
    const now = context.runs('head', run.test, run.tool);
    const spot = spots[site];
    if (now.length === 0)
        return spot !== undefined && !context.counterparts.translate(spot);
    return now.some(({ outcome, unchecked }) => outcome === 'passed' && !unchecked);
}
function comesAndGoes(context, { base }) {
    const runs = new Set(base.map(({ run }) => run));
    return base.some((sighting) => isRace(sighting) &&
        context.runs('base', sighting.run.test, sighting.run.tool).some((run) => !runs.has(run)));
}
function defects(context) {
    const matches = matchSightings(context, sightingsOf(context, 'base'), sightingsOf(context, 'head'));
    const sorted = { new: [], existing: [], fixed: [] };
    const add = (status, sightings) => sightings.forEach((sighting) => sorted[status].push(sighting));
    const suspects = findSuspects(context.sources);
    const flaky = new Set();
    const grown = [];
    for (const match of matches) {
        const { base, head } = match;
        // A block that was only possibly lost, and now is for certain, is a new leak.
        const worsened = base.every(({ seen }) => seen.kind === 'leak-possible') &&
            head.some(({ seen }) => seen.kind === 'leak-definite');
        if (head.length === 0)
            add('fixed', base.filter((sighting) => isFixed(context, sighting)));
        else if (base.length === 0 || worsened)
            add('new', head);
        else {
            const growth = growthOf(context, match);
            if (comesAndGoes(context, match))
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
                pointToChanges(context, group, draft, suspects);
                grown.push({ ...draft, warns: growth?.excuse !== undefined });
            }
        }
    }
    for (const { run } of sorted.new.filter(isRace))
        context.doubt(run.test, run.tool, defects_ATTEMPTS);
    const siteKey = ({ spots, site }) => (spots[site] ? keyOfSpot(spots[site]) : '');
    const oldSites = new Set(sorted.existing.map(siteKey));
    const drafts = ['new', 'existing', 'fixed'].flatMap((status) => groupSightings(sorted[status], (sighting) => status === 'new' && oldSites.has(siteKey(sighting))).map((group) => {
        const draft = draftOf(group, status);
        if (status === 'new') {
            pointToChanges(context, group, draft, suspects);
            explain(context, group, draft);
        }
        if (group.sightings.some((sighting) => flaky.has(sighting)))
            draft.details.flaky = true;
        return draft;
    }));
    // Two parts of one grown defect may come to stand on the same line.
    const findings = [...grown, ...drafts].map((draft) => (0,finding/* finish */.O)(context, draft));
    return [...(0,collections/* groupBy */.$z)(findings, ({ id, status }) => id + status).values()].map((same) => same.find(({ blocking }) => blocking) ?? same[0]);
}

// EXTERNAL MODULE: ./src/compare/failures.ts
var failures = __webpack_require__(5552);
;// CONCATENATED MODULE: ./src/compare/first-use.ts
// The first case to use something pays for setting it up. When cases are added, removed or reordered, that cost
// moves to another case, which is no slower for it.



const BUILD_FILE = /(^|\/)((GNU)?makefile[^/]*|CMake[^/]*|meson[^/]*|Cargo\.\w+|configure[^/]*|config\.toml)$|\.(mk|cmake)$/i;
const ALLOCATOR = /alloc|free|tcache|sbrk|brk$|morecore|unlink_chunk|mmap|munmap|_heap|arena/;
function predecessors({ cases }, name) {
    return cases
        .slice(0, cases.findIndex((item) => item.name === name))
        .map((item) => item.name)
        .join('\n');
}
/** Nothing changed but tests, and not this case among them. */
function onlyOtherTestsChanged({ sources }, name) {
    return sources.files.every((change) => {
        const path = change.head ?? change.base ?? '';
        if (!(0,changes/* isSourceFile */.c8)(path))
            return !BUILD_FILE.test(path);
        const [before, after] = ['base', 'head'].map((side) => sources
            .functions(side, change[side] ?? '')
            .filter(({ span }) => [(0,patterns/* shortName */.EU)(name), name.replace('.', ',')].includes(span.name))
            .map(({ source, span }) => source.lines
            .slice(span.opening - 1, span.last)
            .join('')
            .replace(/\s/g, ''))
            .join());
        return before === after && !sources.editsAreTests(change).includes(false);
    });
}
/** How many of the instructions that a case gained were another case's on the base. */
function movedCost(context, base, head, name) {
    if (predecessors(base, name) === predecessors(head, name))
        return 0;
    if (onlyOtherTestsChanged(context, name))
        return Infinity;
    const caseIn = (run, wanted) => run.cases.find((item) => item.name === wanted);
    const [old, now] = [caseIn(base, name)?.breakdown, caseIn(head, name)?.breakdown];
    if (!old || !now)
        return 0;
    const before = new Map(old.functions);
    const released = new Map();
    for (const other of base.cases.filter((item) => item.name !== name)) {
        const kept = caseIn(head, other.name);
        const after = new Map(kept?.breakdown?.functions);
        // A removed case gave up all its work, not only its first uses, so it excuses only what this case never ran.
        for (const [called, cost] of other.breakdown?.functions ?? [])
            if (kept ?? !before.has(called))
                released.set(called, (released.get(called) ?? 0) + Math.max(0, cost - (after.get(called) ?? 0)));
    }
    // What the same requests cost depends on the heap that the earlier cases left.
    const sameRequests = old.allocatorCalls === now.allocatorCalls;
    const heap = sameRequests ? Math.max(0, now.allocatorCost - old.allocatorCost) : 0;
    const others = now.functions.filter(([called]) => !(sameRequests && ALLOCATOR.test(called)));
    return (heap +
        (0,collections/* sum */.cz)(others, ([called, cost]) => Math.max(0, Math.min(cost - (before.get(called) ?? 0), released.get(called) ?? 0))));
}

;// CONCATENATED MODULE: ./src/compare/limits.ts
// `max-regression` and `limits`.





function pairOf(cost, metric) {
    return ((metric === 'instructions' ? cost.instructions : cost.metrics?.[metric]) ?? { base: null, head: null });
}
function applies(limit, test, item) {
    if (limit.test && !(0,patterns/* matchesTest */.mj)(test, limit.test))
        return false;
    return !limit.case || (item !== undefined && (0,patterns/* matchesName */.Hj)(item.name, limit.case));
}
function judge(context, test, item, metric, unjudged) {
    const cost = item ?? test;
    const { base, head } = pairOf(cost, metric);
    if (head === null)
        return [];
    const limits = context.policy.limits.filter((limit) => limit.metric === metric && applies(limit, test.name, item));
    const percent = limits.findLast((limit) => limit.percent !== undefined)?.percent;
    const max = limits.findLast((limit) => limit.max !== undefined && (limit.case !== undefined) === (item !== undefined))?.max;
    const exceeds = (value) => base !== null && percent !== undefined && (value - base) * 100 > base * percent;
    let limit;
    if (max !== undefined && head > max)
        limit = `at most ${(0,wording/* number */.ai)(max)}`;
    else if (exceeds(head) && item) {
        const [old, now] = [
            counted(context, 'base', test.name).at(-1),
            counted(context, 'head', test.name).at(-1),
        ];
        const moved = old && now ? movedCost(context, old, now, item.name) : 0;
        // The breakdown is in instructions, so another metric is excused in the same proportion.
        if (exceeds(head - (moved * head) / (item.instructions.head ?? head)))
            limit = `+${percent ?? 0}%`;
    }
    else if (exceeds(head)) {
        // The whole of a test that was given more to do says nothing, and its cases speak for themselves.
        const byCase = test.cases.some((other) => pairOf(other, metric).head !== null);
        if (!context.testChanged(test.name) && !byCase)
            limit = `+${percent ?? 0}%`;
        else if (!byCase)
            unjudged.push(test.name);
        else if (!context.testChanged(test.name) &&
            !context.policy.limits.some((other) => other.case && other.metric === metric && (!other.test || (0,patterns/* matchesTest */.mj)(test.name, other.test))))
            limit = `+${percent ?? 0}%`;
    }
    if (!limit)
        return [];
    const runs = ['base', 'head'].map((side) => measured(context, side, test.name).filter((run) => run.metrics?.[metric] !== undefined));
    const tool = runs[1]?.[0]?.tool ?? 'callgrind';
    context.doubt(test.name, tool, COUNT_ATTEMPTS);
    const wavers = !item &&
        runs.some((some) => (0,collections/* unique */.Am)(some.filter((run) => run.tool === tool).map((run) => run.metrics?.[metric])).length > 1);
    if (!cost.unstable && !wavers)
        return [{ test: test.name, case: item?.name, metric, base, head, limit }];
    context.notices.push(`${[test.name, item?.name].filter(Boolean).join(' ')} is over its limit, but its count does not repeat, so it does not block.`);
    return [];
}
function regressions(context, tests, partial) {
    const { limits } = context.policy;
    const unjudged = [];
    const found = tests.flatMap((test) => (0,collections/* unique */.Am)(limits.map(({ metric }) => metric)).flatMap((metric) => {
        const ofCases = test.cases.flatMap((item) => judge(context, test, item, metric, unjudged));
        return ofCases.length > 0 ? ofCases : judge(context, test, undefined, metric, unjudged);
    }));
    if (unjudged.length > 0)
        context.notices.push(`${(0,wording/* someOf */.yU)((0,collections/* unique */.Am)(unjudged))}: the test itself changed and has no figures by case, so its percentage limit was not applied.`);
    for (const limit of partial ? [] : limits)
        if (!tests.some((test) => [undefined, ...test.cases].some((item) => applies(limit, test.name, item))))
            context.notices.push(`The limit for ${[limit.test, limit.case].filter(Boolean).join(' ')} matches nothing, so it has no effect.`);
    return found;
}

;// CONCATENATED MODULE: ./src/compare/compare.ts










function worstFirst(a, b) {
    const rank = (finding) => ['new', 'existing', 'fixed'].indexOf(finding.status) * 1000 +
        (finding.blocking ? 0 : 100) +
        (names/* KINDS */.GW.includes(finding.kind) ? names/* KINDS */.GW.indexOf(finding.kind) : names/* KINDS */.GW.indexOf('uninitialised'));
    return (rank(a) - rank(b) ||
        (b.bytes ?? 0) - (a.bytes ?? 0) ||
        (0,collections/* byText */.z4)(a.file ?? '', b.file ?? '') ||
        (a.line ?? 0) - (b.line ?? 0) ||
        (0,collections/* byText */.z4)(a.id, b.id));
}
function totalOf(tests) {
    const steady = tests.filter(({ instructions, unstable }) => instructions.base !== null && instructions.head !== null && !unstable);
    if (steady.length === 0)
        return { base: null, head: null };
    return {
        base: (0,collections/* sum */.cz)(steady, (test) => test.instructions.base ?? 0),
        head: (0,collections/* sum */.cz)(steady, (test) => test.instructions.head ?? 0),
    };
}
function compare({ base, head, changes, policy, notices, partial = false }) {
    const context = new Context(base, head, changes, policy);
    const findings = [...(0,failures/* failures */.e9)(context), ...defects(context)].sort(worstFirst);
    const tests = testResults(context);
    const slower = regressions(context, tests, partial);
    const errors = gaps(context, findings, partial);
    const blocking = (0,collections/* groupBy */.$z)(findings.filter((finding) => finding.blocking), ({ kind }) => kind);
    const blocks = [
        ...[...blocking].map(([kind, same]) => (0,wording/* plural */.LS)(same.length, `new ${(0,names/* kindFacts */.q9)(kind).noun}`)),
        ...(slower.length > 0 ? [`${(0,wording/* plural */.LS)(slower.length, 'regression')} over the limit`] : []),
    ];
    const report = {
        formatVersion: model_report/* REPORT_VERSION */.Aj,
        verdict: errors.length > 0 ? 'error' : blocks.length > 0 ? 'fail' : 'pass',
        reasons: [...errors, ...blocks],
        base: base ? { commit: base.commit, cached: base.cached ?? false } : null,
        head: { commit: head.commit },
        build: { ...head.build, valgrind: head.valgrind },
        findings,
        tests,
        total: totalOf(tests),
        regressions: slower,
        loosened: changes.loosened,
        notices: (0,collections/* unique */.Am)([...notices, ...head.notices, ...context.notices]),
        buildErrors: [],
    };
    return { report, repeats: context.repeats };
}

// EXTERNAL MODULE: ./src/config/settings.ts + 3 modules
var config_settings = __webpack_require__(9171);
;// CONCATENATED MODULE: ./src/measure/shards.ts




/**
 * Deals the head's tests out, largest executable first, each to the lightest shard. Recorded times would balance
 * better, but two jobs can find different caches, and every job must reach the same plan on its own.
 */
function planShards(tests, { index, count }) {
    const weightOf = ({ argv: [program = ''] }) => Math.ceil(Math.log2(2 + ((0,files/* isFile */.fo)(program) ? (0,external_node_fs_.statSync)(program).size : 0) / 2 ** 16));
    const loads = Array.from({ length: count }, () => 0);
    const shardOf = new Map();
    const weighed = tests
        .filter((test) => !test.serial)
        .map((test) => ({ name: test.name, weight: weightOf(test) }));
    // Tests that depend on one another stay together, on the first shard.
    for (const test of tests.filter(({ serial }) => serial)) {
        shardOf.set(test.name, 0);
        loads[0] = (loads[0] ?? 0) + weightOf(test);
    }
    for (const { name, weight } of weighed.sort((a, b) => b.weight - a.weight || (0,collections/* byText */.z4)(a.name, b.name))) {
        const lightest = loads.indexOf(Math.min(...loads));
        shardOf.set(name, lightest);
        loads[lightest] = (loads[lightest] ?? 0) + weight;
    }
    return ({ name, serial }) => (shardOf.get(name) ?? (serial ? 0 : parseInt((0,digest/* digest */.b)(name).slice(0, 6), 16) % count)) === index - 1;
}

// EXTERNAL MODULE: ./src/session.ts + 6 modules
var session = __webpack_require__(2734);
// EXTERNAL MODULE: ./src/store/cache.ts
var store_cache = __webpack_require__(2951);
// EXTERNAL MODULE: ./node_modules/tinyglobby/dist/index.mjs + 1 modules
var dist = __webpack_require__(3382);
// EXTERNAL MODULE: ./node_modules/zod/v4/classic/schemas.js + 15 modules
var schemas = __webpack_require__(9691);
;// CONCATENATED MODULE: ./src/model/policy.ts


/** The settings that decide a verdict, as stored with a shard. */
const policySchema = schemas/* object */.Ikc({
    failOn: schemas/* array */.YOg(schemas/* enum */.k5n(names/* GATES */.JH)),
    ignore: schemas/* array */.YOg(schemas/* object */.Ikc({
        kind: schemas/* string */.YjP().optional(),
        function: schemas/* string */.YjP().optional(),
        file: schemas/* string */.YjP().optional(),
        test: schemas/* string */.YjP().optional(),
        reason: schemas/* string */.YjP(),
    })),
    /** `max-regression` comes first; the last limit that matches wins. */
    limits: schemas/* array */.YOg(schemas/* object */.Ikc({
        test: schemas/* string */.YjP().optional(),
        case: schemas/* string */.YjP().optional(),
        metric: schemas/* enum */.k5n(names/* METRICS */.Cb),
        percent: schemas/* number */.aig().optional(),
        max: schemas/* number */.aig().optional(),
    })),
    /** `gprof` is among the tools. */
    callCounts: schemas/* boolean */.zMY(),
    /** The project's folder in the repository, or '' at its root. */
    directory: schemas/* string */.YjP(),
    /** Flags that a local command needs to build and run as this check did. */
    flags: schemas/* array */.YOg(schemas/* string */.YjP()),
});

// EXTERNAL MODULE: ./src/system/stored.ts
var stored = __webpack_require__(2802);
;// CONCATENATED MODULE: ./src/store/shards.ts
// A shard stores its evidence, not its verdict. Merging joins the runs and compares them as one check would.












const SHARD_FILE = 'shard.json';
const shardSchema = schemas/* object */.Ikc({
    formatVersion: schemas/* literal */.euz(1),
    index: schemas/* number */.aig(),
    count: schemas/* number */.aig().max(1000),
    /** A digest of the head's files and of the settings. */
    subject: schemas/* string */.YjP(),
    /** The head's tests that were dealt to this shard. */
    dealt: schemas/* array */.YOg(schemas/* string */.YjP()),
    base: snapshot/* snapshotSchema */.ap.optional(),
    head: snapshot/* snapshotSchema */.ap,
    changes: changes/* changesSchema */.fh,
    policy: policySchema,
    notices: schemas/* array */.YOg(schemas/* string */.YjP()),
});
function saveShard(out, shard) {
    (0,stored/* writeStored */.z)((0,external_node_path_.join)(out, SHARD_FILE), { formatVersion: 1, ...shard });
}
function refuseMismatch(shards) {
    const [first] = shards;
    const aspects = {
        'the number of shards': ({ count }) => count,
        'the head commit': ({ head }) => head.commit,
        'the base commit': ({ base }) => base?.commit,
        'the files or the settings': ({ subject, policy }) => [subject, policy],
        'the list of tests': ({ head }) => head.tests,
        "Valgrind's version": ({ head }) => head.valgrind,
    };
    for (const [aspect, read] of Object.entries(aspects)) {
        const odd = shards.find((shard) => (0,digest/* digest */.b)([read(shard)]) !== (0,digest/* digest */.b)([read(first)]));
        if (odd)
            throw new errors/* GateError */.ue(`Shards ${first.index} and ${odd.index} differ in ${aspect}. Run every shard on the same commit, with the same settings.`);
    }
    const byIndex = (0,collections/* groupBy */.$z)(shards, ({ index }) => index);
    const missing = Array.from({ length: first.count }, (_, at) => at + 1).filter((index) => !byIndex.has(index));
    if (missing.length > 0)
        throw new errors/* GateError */.ue(`Shard ${(0,wording/* someOf */.yU)(missing.map((index) => `${index}/${first.count}`))} is missing. Check that its job could measure, and uploaded its \`out\` folder.`);
    const twice = [...byIndex.values()].find((same) => same.length > 1);
    if (twice)
        throw new errors/* GateError */.ue(`Shard ${twice[0].index}/${first.count} is there twice. Give each shard's folder once.`);
    const dealt = new Set(shards.flatMap((shard) => shard.dealt));
    const skipped = first.head.tests.filter((test) => !dealt.has(test));
    if (skipped.length > 0)
        throw new errors/* GateError */.ue(`No shard ran ${(0,wording/* someOf */.yU)(skipped)}. Run every shard on the same kind of runner.`);
}
/** A test's runs come from one shard: the one that it was dealt to, where there is one. */
function joined(shards, side) {
    const first = shards[0]?.[side];
    const indexed = shards.map((shard) => ({
        dealt: new Set(shard.dealt),
        runs: (0,collections/* groupBy */.$z)(shard[side]?.runs ?? [], (run) => run.test),
    }));
    const runs = first?.tests.flatMap((test) => (indexed.find((shard) => shard.dealt.has(test)) ?? indexed.find((shard) => shard.runs.has(test)))?.runs.get(test) ?? []);
    return first && { ...first, runs: runs ?? [] };
}
function mergeShards(folders) {
    const paths = (0,collections/* unique */.Am)(folders.flatMap((folder) => (0,dist/* globSync */.AZ)(`**/${SHARD_FILE}`, { cwd: folder, absolute: true, deep: 3, followSymbolicLinks: false })));
    const [first, ...rest] = paths
        .sort(collections/* byText */.z4)
        .map((path) => (0,stored/* readStored */.C)(path, shardSchema, 'a shard', store_cache/* MAX_SNAPSHOT_MEGABYTES */.Ky))
        .sort((a, b) => a.index - b.index);
    if (!first)
        throw new errors/* GateError */.ue(`There is no ${SHARD_FILE} in ${(0,wording/* someOf */.yU)(folders)}. Give the \`out\` folders of checks that ran with \`shard\`.`);
    refuseMismatch([first, ...rest]);
    const shards = [first, ...rest];
    const texts = (side) => [
        ...new Map(shards.flatMap(({ changes }) => changes.texts[side])),
    ];
    return {
        base: joined(shards, 'base'),
        head: joined(shards, 'head') ?? first.head,
        changes: { ...first.changes, texts: { base: texts('base'), head: texts('head') } },
        policy: first.policy,
        notices: (0,collections/* unique */.Am)(shards.flatMap(({ notices }) => notices)),
    };
}

;// CONCATENATED MODULE: ./src/store/keep.ts






/** Stores what a later check, or the merge of the shards, will need. */
async function keepResults(session, cache, evidence) {
    const { settings, revisions, out } = session;
    const { base, head, changes, policy, notices } = evidence;
    if (base && !base.cached && !settings.baseline)
        await cache?.save(base, false);
    if (revisions.head.clean)
        await cache?.save(head, true);
    if (settings['save-baseline'])
        (0,baselines/* saveBaseline */.XY)(settings['save-baseline'], settings.project, {
            machine: await machineDigest(session),
            settings: settingsDigest(session),
            uncommitted: await uncommittedFiles(revisions),
            snapshot: head,
        });
    if (settings.shard) {
        const subject = (0,digest/* digest */.b)([revisions.working?.tree, settingsDigest(session, ['shard', 'valgrind'])]);
        saveShard(out, {
            ...settings.shard,
            subject,
            dealt: (0,collections/* unique */.Am)(head.runs.map(({ test }) => test)),
            base,
            head,
            changes,
            policy,
            notices,
        });
    }
}

;// CONCATENATED MODULE: ./src/check.ts











/** Each round may raise a new doubt, as when a test that failed starts to pass. */
const MAX_ROUNDS = 4;
async function run(session, { progress, remoteCache, shownCommit }) {
    const { settings, revisions } = session;
    const notices = [];
    const cache = settings.cache
        ? new store_cache/* SnapshotCache */.XX(await cacheScope(session), notices, remoteCache)
        : undefined;
    const base = new BaseSide(session, cache, progress, notices);
    await base.find();
    const measurer = new measure/* Measurer */.B(session, revisions.head, progress);
    const isSelected = settings.shard ? planShards((await measurer.build()).tests, settings.shard) : () => true;
    let head = await measurer.snapshot(isSelected, settings.baseline ? undefined : base.snapshot);
    await base.measure(head, isSelected);
    const judge = () => {
        const changes = revisions.changesBetween(base.revision, [base.snapshot, head]);
        const policy = (0,config_settings/* policyOf */.US)(settings, revisions.directory);
        const evidence = {
            base: base.snapshot,
            head,
            changes,
            policy,
            notices,
            partial: settings.shard !== undefined,
        };
        return { ...evidence, ...compare(evidence) };
    };
    let judged = judge();
    if (settings.shard && (0,model_report/* newFindings */.FN)(judged.report).length > 0) {
        // The base may show the same defect in a test of another shard.
        await base.complete();
        judged = judge();
    }
    for (let round = 0; round < MAX_ROUNDS && judged.repeats.length > 0; round++) {
        head = await measurer.repeat(head, judged.repeats);
        await base.repeat(judged.repeats);
        judged = judge();
    }
    const { report } = judged;
    await keepResults(session, cache, judged);
    const shown = shownCommit && (0,model_report/* newFindings */.FN)(report).length > 0
        ? await revisions.changesTowards(shownCommit, report)
        : undefined;
    return { ...report, notices: [...new Set([...report.notices, ...notices])], shown };
}
/** Measures base and head and compares them. What goes wrong on the way becomes a report too. */
async function check(settings, surroundings) {
    try {
        if (settings['save-baseline'])
            (0,baselines/* refuseOverwriting */.Fi)(settings['save-baseline'], settings.project);
        return await (0,session/* withSession */.f)(settings, surroundings, surroundings.out, (session) => run(session, surroundings));
    }
    catch (error) {
        return (0,model_report/* errorReport */.ZV)(error);
    }
}

// EXTERNAL MODULE: ./src/measure/valgrind.ts
var valgrind = __webpack_require__(8505);
;// CONCATENATED MODULE: ./src/merge.ts



/** Joins the shards under these folders into one verdict. */
function merge(folders) {
    try {
        return compare(mergeShards(folders)).report;
    }
    catch (error) {
        return (0,model_report/* errorReport */.ZV)(error);
    }
}

// EXTERNAL MODULE: ./src/render/phrases.ts
var phrases = __webpack_require__(9526);
;// CONCATENATED MODULE: ./src/render/tables.ts
// The report's tables as data, for Markdown, the terminal and the page to lay out.


function figures(pair, texts = [(0,phrases/* count */.U9)(pair.base), (0,phrases/* count */.U9)(pair.head), (0,phrases/* delta */.pU)(pair)]) {
    return [pair.base ?? -1, pair.head ?? -1, (0,phrases/* movement */.ii)(pair)].map((value, at) => ({
        figure: texts[at] ?? '',
        value,
    }));
}
const costFigures = (cost) => figures(cost.instructions, (0,phrases/* costCells */.BM)(cost));
const SIDES = ['Base', 'Head', 'Change'];
function testTable({ tests, total }) {
    const rows = (0,phrases/* byMovement */.D9)(tests).map((test) => {
        const remarks = [test.flaky && 'flaky', test.reused.length > 0 && 'reused'].filter(Boolean).join(', ');
        const [base, head, change] = (0,phrases/* costCells */.BM)(test);
        return [
            { name: test.name },
            ...figures(test.instructions, [base, head, remarks ? `${change}, ${remarks}` : change]),
        ];
    });
    const sums = tests.length > 1 && total.base !== null ? [['Total', ...figures(total)]] : [];
    return { title: 'Instructions', columns: ['Test', ...SIDES], rows: [...sums, ...rows], notes: [] };
}
function caseTable({ tests }) {
    const cases = tests.flatMap((test) => test.cases.map((item) => ({ ...item, test: test.name })));
    const rows = (0,phrases/* byMovement */.D9)(cases).map((item) => [
        { name: item.name },
        { name: item.test },
        ...costFigures(item),
    ]);
    return { title: 'Instructions by case', columns: ['Case', 'Test', ...SIDES], rows, notes: [] };
}
function moverTable({ tests }, most = 10) {
    const rows = (0,phrases/* movers */.BD)(tests, most).map((item) => {
        const [hottest] = item.lines;
        const where = item.file
            ? {
                name: hottest ? `${item.file}:${item.lines.map(({ line }) => line).join(', ')}` : item.file,
                file: item.file,
                line: hottest?.line,
            }
            : '';
        return [{ name: item.name }, where, ...figures(item.instructions), (0,phrases/* cause */.c1)(item)];
    });
    return {
        title: 'Functions that moved most',
        columns: ['Function', 'Where', ...SIDES, 'Why'],
        rows,
        notes: [],
    };
}
function functionTable({ functions }) {
    const rows = functions.map((item) => [
        { name: item.name },
        { name: item.file ?? '' },
        ...figures(item.instructions),
        ...figures(item.calls).slice(0, 2),
    ]);
    return {
        title: 'Functions, by own instructions',
        columns: ['Function', 'File', ...SIDES, 'Base calls', 'Head calls'],
        rows,
        notes: [],
    };
}
function metricTable({ tests }) {
    const costs = tests.flatMap((test) => [
        test,
        ...test.cases.map((item) => ({ ...item, name: `${test.name} ${item.name}` })),
    ]);
    const rows = costs.flatMap(({ name, metrics }) => names/* METRICS */.Cb.flatMap((metric) => metrics?.[metric] ? [[{ name }, names/* METRIC_LABELS */.t8[metric], ...figures(metrics[metric])]] : []));
    return { title: 'Other metrics', columns: ['Test', 'Metric', ...SIDES], rows, notes: [] };
}
function callTables({ tests }) {
    const profiled = tests.flatMap(({ name, gprof }) => (gprof ? { name, ...gprof } : []));
    const seconds = (value) => ({
        figure: value === null ? '–' : `~${value.toFixed(2)}`,
        value: value ?? -1,
    });
    return [
        {
            title: 'Flat profile: calls',
            columns: ['Function', 'Test', ...SIDES, 'Base seconds (noisy)', 'Head seconds (noisy)'],
            rows: profiled.flatMap((test) => test.functions.map((item) => [
                { name: item.name },
                { name: test.name },
                ...figures(item.calls),
                seconds(item.seconds.base),
                seconds(item.seconds.head),
            ])),
            notes: profiled.flatMap(({ name, notes }) => notes.map((note) => `${name}: ${note}`)),
        },
        {
            title: 'Call graph: calls',
            columns: ['Caller', 'Callee', 'Test', ...SIDES],
            rows: profiled.flatMap((test) => test.arcs.map((arc) => [
                { name: arc.caller },
                { name: arc.callee },
                { name: test.name },
                ...figures(arc.calls),
            ])),
            notes: [],
        },
    ];
}
function isEmpty({ rows, notes }) {
    return rows.length + notes.length === 0;
}
function isFigureColumn({ rows }, column) {
    const cell = rows[0]?.[column];
    return typeof cell === 'object' && 'figure' in cell;
}
function cellText(cell) {
    return typeof cell === 'string' ? cell : 'name' in cell ? cell.name : cell.figure;
}

;// CONCATENATED MODULE: ./src/render/terminal.ts




const terminal_MOST = 25;
const CODES = { bold: 1, dim: 2, red: 31, green: 32, yellow: 33 };
function indent(text) {
    return (0,phrases/* printable */.g$)(text).replace(/^(?=.)/gm, '  ');
}
function rest(all, noun) {
    return all.length > terminal_MOST ? [`  and ${(0,wording/* plural */.LS)(all.length - terminal_MOST, `more ${noun}`)}, in report.html`] : [];
}
function table(data, paint) {
    const rows = [
        data.columns,
        ...data.rows.slice(0, terminal_MOST).map((row) => row.map((cell) => (0,wording/* clip */.$Q)((0,phrases/* oneLine */.TN)(cellText(cell)), 70))),
    ];
    const widths = data.columns.map((_, at) => Math.max(...rows.map((row) => row[at]?.length ?? 0)));
    const lines = rows.map((row) => `  ${row.map((text, at) => (isFigureColumn(data, at) ? text.padStart(widths[at] ?? 0) : text.padEnd(widths[at] ?? 0))).join('  ')}`.trimEnd());
    return [
        paint('bold', data.title),
        ...data.notes.slice(0, terminal_MOST).map(indent),
        ...(data.rows.length > 0 ? lines : []),
        ...rest(data.rows, 'row'),
    ].join('\n');
}
function heading(finding) {
    const [at, remark] = [(0,phrases/* place */.ik)(finding), (0,phrases/* standing */.JA)(finding)];
    return (0,phrases/* oneLine */.TN)([(0,phrases/* title */.DD)(finding), at && `at ${at}`, finding.function && `in ${finding.function}`, remark && `(${remark})`]
        .filter(Boolean)
        .join(' '));
}
function details(finding, paint) {
    const line = finding.source?.lines[(finding.line ?? 0) - finding.source.firstLine];
    return [
        paint(finding.blocking ? 'red' : 'yellow', heading(finding)),
        indent(finding.message),
        line && indent(`${finding.line ?? ''} | ${line.trim()}`),
        indent(indent((0,phrases/* stacksText */.JH)(finding))),
        ...finding.changedLines.map((changed) => indent(`${changed.message} at ${(0,phrases/* place */.ik)(changed) ?? ''}.`)),
        ...finding.notes.map(indent),
        indent(`Reached by ${(0,phrases/* reachedBy */.Kg)(finding)}`),
        paint('dim', indent(`Reproduce it: ${finding.reproduce}\nOr accept it in .grindgate.yml:\n${indent(finding.ignoreEntry)}`)),
    ]
        .filter(Boolean)
        .join('\n');
}
/** The verdict comes last, where the eye is when the command ends. */
function terminal(report, coloured) {
    const paint = (style, text) => (coloured ? `\u001b[${CODES[style]}m${text}\u001b[0m` : text);
    const section = (name, lines, noun) => lines.length > 0 &&
        [paint('bold', name), ...lines.slice(0, terminal_MOST).map(indent), ...rest(lines, noun)].join('\n');
    const fresh = (0,model_report/* newFindings */.FN)(report);
    const others = report.findings.filter((finding) => finding.status !== 'new' || finding.ignored !== undefined);
    const tables = [
        testTable(report),
        caseTable(report),
        moverTable(report),
        metricTable(report),
        ...callTables(report),
    ];
    const colour = { pass: 'green', fail: 'red', error: 'yellow' }[report.verdict];
    const sections = [
        report.buildLog && `${paint('bold', "The end of the build's output")}\n${indent(report.buildLog)}`,
        ...tables.filter((data) => !isEmpty(data)).map((data) => table(data, paint)),
        section('Existing, fixed and ignored findings', others.map((finding) => `${heading(finding)}: ${(0,phrases/* oneLine */.TN)(finding.message)}`), 'finding'),
        section('Notes', report.notices, 'note'),
        section('This change loosens the gate', report.loosened, 'change'),
        ...fresh.slice(0, terminal_MOST).map((finding) => details(finding, paint)),
        ...rest(fresh, 'new finding'),
        section('Over the limit', report.regressions.map(phrases/* regressionText */.Fr), 'regression'),
        [
            report.build && paint('dim', (0,phrases/* oneLine */.TN)((0,phrases/* provenance */.aH)(report))),
            paint(colour, `grindgate ${(0,phrases/* oneLine */.TN)((0,phrases/* headline */.Pl)(report))}`),
            ...(report.verdict === 'error' ? report.reasons.map(indent) : []),
        ]
            .filter(Boolean)
            .join('\n'),
    ];
    return `${sections.filter(Boolean).join('\n\n')}\n`;
}

// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(8161);
// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(7598);
;// CONCATENATED MODULE: ./src/render/markup.ts

/** Text or an attribute's value, for HTML and XML alike. */
function escaped(text) {
    return (0,phrases/* printable */.g$)(text).replace(/[&<>"']/g, (mark) => `&#${mark.charCodeAt(0)};`);
}

;// CONCATENATED MODULE: ./src/render/html.ts





const OPEN_FINDINGS = 10;
function sentence(text) {
    return escaped(text).replace(/`([^`]+)`/g, '<code>$1</code>');
}
function list(heading, items) {
    return items.length > 0
        ? `<h2>${heading}</h2><ul>${items.map((item) => `<li>${sentence(item)}</li>`).join('')}</ul>`
        : '';
}
function html_table(data, level = 'h2') {
    if (isEmpty(data))
        return '';
    const cell = (item, at) => {
        const text = escaped(cellText(item));
        if (typeof item === 'string' || 'name' in item)
            return typeof item === 'string' ? `<td>${text}</td>` : `<td><code>${text}</code></td>`;
        const trend = data.columns[at] === 'Change' && item.value !== 0 ? (item.value > 0 ? ' up' : ' down') : '';
        return `<td class="figure${trend}" data-value="${item.value}">${text}</td>`;
    };
    const rows = (some) => some.map((row) => `<tr>${row.map(cell).join('')}</tr>`).join('\n');
    const header = data.columns.map((name, at) => `<th${isFigureColumn(data, at) ? ' class="figure"' : ''}><button>${name}</button></th>`);
    return `<${level}>${data.title}</${level}>${data.notes.map((note) => `<p class="quiet">${sentence(note)}</p>`).join('')}
<div class="scroll"><table><thead><tr>${header.join('')}</tr></thead><tbody>${rows(data.rows.filter(([first]) => first !== 'Total'))}</tbody>
<tfoot>${rows(data.rows.filter(([first]) => first === 'Total'))}</tfoot></table></div>`;
}
function card(finding, position) {
    const { source } = finding;
    const lines = source?.lines.map((text, at) => {
        const line = source.firstLine + at;
        return `<span class="line${line === finding.line ? ' here' : ''}"><i>${line}</i>${escaped(text)}</span>`;
    });
    const [stacks, remark] = [(0,phrases/* stacksText */.JH)(finding), (0,phrases/* standing */.JA)(finding)];
    const points = [
        ...finding.changedLines.map((changed) => `${changed.message} at ${(0,phrases/* place */.ik)(changed) ?? ''}.`),
        ...finding.notes,
    ];
    const tone = finding.blocking
        ? 'fail'
        : finding.status === 'fixed'
            ? 'pass'
            : finding.status === 'new'
                ? 'error'
                : 'old';
    return `<details class="finding ${tone}"${finding.status === 'new' && position < OPEN_FINDINGS ? ' open' : ''}>
<summary><b>${escaped((0,phrases/* title */.DD)(finding))}</b> <code>${escaped((0,phrases/* place */.ik)(finding) ?? finding.tests[0] ?? '')}</code> ${escaped(finding.message)}${remark ? ` <em>(${escaped(remark)})</em>` : ''}</summary>
${lines ? `<pre class="source">${lines.join('')}</pre>` : ''}${stacks ? `<pre>${escaped(stacks)}</pre>` : ''}
${points.map((point) => `<p>${sentence(point)}</p>`).join('')}<p>Reached by <code>${escaped((0,phrases/* reachedBy */.Kg)(finding))}</code></p>
${finding.status === 'fixed' ? '' : `<details><summary>Reproduce it, or accept it</summary><pre>${escaped(finding.reproduce)}</pre><pre>${escaped(finding.ignoreEntry)}</pre></details>`}</details>`;
}
function profiles({ tests }) {
    const profiled = (0,phrases/* byMovement */.D9)(tests).filter(({ flame }) => flame);
    if (profiled.length === 0)
        return '';
    const graphs = JSON.stringify(profiled.map(({ flame, instructions }) => ({ flame, compared: instructions.base !== null }))).replaceAll('<', '\\u003c');
    return `<h2>Flame graph</h2>
<p><label>Test <select id="test">${profiled.map(({ name }) => `<option>${escaped(name)}</option>`).join('')}</select></label> <button id="reset">Reset zoom</button>
<span class="quiet">Width is the head's instructions. Red grew, blue shrank. Click to zoom.</span></p>
<div id="flame"></div><p id="flame-details" class="quiet"></p>
<div id="functions"></div>${profiled.map((test) => `<template>${html_table(functionTable(test), 'h3')}</template>`).join('\n')}
<script type="application/json" id="graphs">${graphs}</script>`;
}
/** One file that needs no network: its policy forbids every request, and every script but ours. */
function html(report, { script, style }) {
    const policy = `default-src 'none'; style-src 'unsafe-inline'; script-src 'sha256-${(0,external_node_crypto_.createHash)('sha256').update(script).digest('base64')}'`;
    return `<!doctype html>
<html lang="en"><head><meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="${policy}">
<title>grindgate ${escaped((0,phrases/* headline */.Pl)(report))}</title><style>${style}</style></head><body>
<h1 class="${report.verdict}">grindgate ${escaped((0,phrases/* headline */.Pl)(report))}</h1><p class="quiet">${escaped((0,phrases/* provenance */.aH)(report))}</p>
${list('Why', report.verdict === 'error' ? report.reasons : [])}${report.buildLog ? `<pre>${escaped(report.buildLog)}</pre>` : ''}
${list('This change loosens the gate', report.loosened)}${list('Over the limit', report.regressions.map(phrases/* regressionText */.Fr))}
${report.findings.length > 0 ? `<h2>Findings (${(0,wording/* number */.ai)(report.findings.length)})</h2>` : ''}${report.findings.map(card).join('\n')}
${html_table(testTable(report))}${html_table(moverTable(report, 25))}${profiles(report)}
${[caseTable(report), metricTable(report), ...callTables(report)].map((data) => html_table(data)).join('\n')}
${list('Notes', report.notices)}
<script>${script}</script></body></html>
`;
}

;// CONCATENATED MODULE: ./src/render/junit.ts



function testCase(suite, name, { skipped, problems }, tag) {
    const [first] = problems;
    const text = problems.map((problem) => `${problem.message}\n${problem.text}`).join('\n\n');
    const inner = first
        ? `<${tag} type="${escaped(first.type)}" message="${escaped(first.message)}">${escaped(text)}</${tag}>`
        : skipped
            ? '<skipped/>'
            : '';
    return `    <testcase classname="${escaped(suite)}" name="${escaped(name)}">${inner}</testcase>`;
}
/** One suite for each test, and in it a failure for whatever blocks. */
function junit(report) {
    const suites = new Map();
    const caseOf = (test, name = test) => (0,collections/* entry */.f_)((0,collections/* entry */.f_)(suites, test, () => new Map()), name, () => ({ skipped: false, problems: [] }));
    for (const test of report.tests.filter(({ change }) => change !== 'removed'))
        for (const item of test.cases.length > 0
            ? test.cases.filter(({ change }) => change !== 'removed')
            : [test])
            caseOf(test.name, item.name).skipped = item.outcome === 'skipped';
    for (const finding of report.findings.filter(({ blocking }) => blocking))
        for (const test of finding.tests) {
            const names = finding.cases.filter((name) => suites.get(test)?.has(name));
            const problem = {
                type: finding.kind,
                message: `${[(0,phrases/* title */.DD)(finding), (0,phrases/* place */.ik)(finding)].filter(Boolean).join(' at ')}: ${finding.message}`,
                text: (0,phrases/* stacksText */.JH)(finding),
            };
            for (const name of names.length > 0 ? names : [test])
                caseOf(test, name).problems.push(problem);
        }
    for (const regression of report.regressions)
        caseOf(regression.test, regression.case).problems.push({
            type: 'regression',
            message: (0,phrases/* regressionText */.Fr)(regression),
            text: '',
        });
    const groups = [...suites].map(([name, cases]) => ({ name, cases, tag: 'failure' }));
    if (report.verdict === 'error') {
        const problems = report.reasons.map((message) => ({ type: 'error', message, text: '' }));
        groups.push({
            name: 'grindgate',
            cases: new Map([['measuring', { skipped: false, problems }]]),
            tag: 'error',
        });
    }
    const totals = (some) => {
        const failed = (tag) => (0,collections/* sum */.cz)(some, (group) => group.tag === tag
            ? [...group.cases.values()].filter(({ problems }) => problems.length > 0).length
            : 0);
        return `tests="${(0,collections/* sum */.cz)(some, ({ cases }) => cases.size)}" failures="${failed('failure')}" errors="${failed('error')}"`;
    };
    return [
        '<?xml version="1.0" encoding="UTF-8"?>',
        `<testsuites name="grindgate" ${totals(groups)}>`,
        ...groups.flatMap((group) => [
            `  <testsuite name="${escaped(group.name)}" ${totals([group])}>`,
            ...[...group.cases].map(([name, item]) => testCase(group.name, name, item, group.tag)),
            '  </testsuite>',
        ]),
        '</testsuites>\n',
    ].join('\n');
}

;// CONCATENATED MODULE: ./src/render/markdown-text.ts
// The only ways in which text from a project enters Markdown.


const entity = (character) => `&#${character.charCodeAt(0)};`;
/** A name. GitHub links no mention, issue or address inside code. */
function code(text) {
    const plain = (0,phrases/* oneLine */.TN)((0,wording/* clip */.$Q)(text, 200)).trim();
    if (plain === '')
        return '';
    return /[`|<\\[\]]/.test(plain)
        ? `<code>${plain.replace(/[^\p{L}\p{N} ,/-]/gu, (mark) => (mark.charCodeAt(0) < 128 ? entity(mark) : mark))}</code>`
        : `\`${plain}\``;
}
/** A sentence. What stands in backticks becomes code, and nothing else has any meaning. */
function prose(text) {
    return (0,phrases/* oneLine */.TN)((0,wording/* clip */.$Q)(text, 1500))
        .trim()
        .split(/`([^`]+)`/)
        .map((part, at) => at % 2 === 1
        ? ` ${code(part)} `
        : part
            // An invisible break ends a mention, an issue number, an address or an emoji's name.
            .replace(/@|#(?=\d)|\bGH-|:(?=\/\/|[a-z+])|www(?=\.)/gi, '$&\u200b')
            .replace(/[&<>`*[\]|\\~$]|(?<![a-z0-9])_|_(?![a-z0-9])|^[#+=-]|(?<=^\d+)[.)]/gi, entity))
        .join('')
        .replace(/ {2,}/g, ' ')
        .replace(/(?<=`|<\/code>) (?=[.,;:)]( |$))|(?<=\() (?=`)/g, '')
        .trim();
}
function fenced(text, language = 'text') {
    const body = (0,phrases/* printable */.g$)((0,wording/* clip */.$Q)(text.replace(/\r\n?/g, '\n'), 6000));
    const longest = (body.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 2);
    const fence = '`'.repeat(longest + 1);
    return `${fence}${language}\n${body}\n${fence}`;
}
function collapsed(summary, body) {
    return `<details><summary>${summary}</summary>\n\n${body}\n\n</details>`;
}
/** `blobs` is the address under which the head's files are. */
function markdown_text_link(label, blobs, file, line) {
    const parts = (0,phrases/* printable */.g$)(file ?? '').split('/');
    if (!blobs || parts.some((part) => /^\.{0,2}$/.test(part)) || (file?.length ?? 0) > 500)
        return code(label);
    const path = parts
        .map((part) => encodeURIComponent(part).replace(/[()!'*~]/g, (mark) => `%${mark.charCodeAt(0).toString(16)}`))
        .join('/');
    return `[${code(label)}](${blobs}/${path}${line ? `#L${Math.trunc(line)}` : ''})`;
}

;// CONCATENATED MODULE: ./src/render/markdown.ts





/** In bytes, with room left for the comment's marker. */
const COMMENT_LIMIT = 65_000;
const SUMMARY_LIMIT = 1_000_000;
const ICONS = { pass: '✅', fail: '❌', error: '⚠️' };
function some(items, most, render, noun, separator = '\n') {
    const rest = items.length > most ? `\n\n…and ${(0,wording/* plural */.LS)(items.length - most, `more ${noun}`)}, in \`report.json\`.` : '';
    return items.slice(0, most).map(render).join(separator) + rest;
}
function markdown_table(data, most, blobs) {
    const cell = (item) => typeof item === 'string'
        ? item
        : 'name' in item
            ? markdown_text_link(item.name, blobs, item.file, item.line)
            : item.figure;
    const row = (cells) => `| ${cells.join(' | ')} |`;
    const header = [
        row(data.columns),
        row(data.columns.map((_, at) => (isFigureColumn(data, at) ? '--:' : '---'))),
    ];
    const body = data.rows.length > 0
        ? [...header, some(data.rows, most, (cells) => row(cells.map(cell)), 'row')].join('\n')
        : '';
    return [some(data.notes, Math.min(most, 10), (note) => `- ${prose(note)}`, 'note'), body]
        .filter(Boolean)
        .join('\n\n');
}
function where(finding, blobs) {
    const at = (0,phrases/* place */.ik)(finding);
    const parts = [
        at && `at ${markdown_text_link(at, finding.status === 'fixed' ? undefined : blobs, finding.file, finding.line)}`,
        finding.function && `in ${code(finding.function)}`,
    ];
    return parts.filter(Boolean).join(' ') || `in ${code(finding.tests[0] ?? '')}`;
}
/** What happened, where, and what to do next. A review comment says the same. */
function findingBody(finding, blobs) {
    const stacks = (0,phrases/* stacksText */.JH)(finding);
    const points = [
        ...finding.changedLines
            .slice(0, 3)
            .map((line) => `${prose(line.message)} at ${markdown_text_link((0,phrases/* place */.ik)(line) ?? '', blobs, line.file, line.line)}.`),
        ...finding.notes.slice(0, 3).map(prose),
    ];
    return [
        `${prose(finding.message.replace(/\.$/, ''))}. Reached by ${code((0,phrases/* reachedBy */.Kg)(finding))}.`,
        stacks && fenced(stacks),
        points.map((point) => `- ${point}`).join('\n'),
        collapsed('Reproduce it, or accept it', [
            fenced(finding.reproduce, 'sh'),
            'To accept it, add this to `.grindgate.yml`:',
            fenced(finding.ignoreEntry, 'yaml'),
        ].join('\n\n')),
    ]
        .filter(Boolean)
        .join('\n\n');
}
function labelled(finding, blobs) {
    const remark = (0,phrases/* standing */.JA)(finding);
    return `${prose((0,phrases/* title */.DD)(finding))} ${where(finding, blobs)}${remark ? ` (${prose(remark)})` : ''}`;
}
function markdown_document(report, { blobs, runUrl }, most) {
    const list = (items, render, noun) => some(items, most, (item) => `- ${render(item)}`, noun);
    const brief = (finding) => `${labelled(finding, blobs)}: ${prose(finding.message)}`;
    const fresh = (0,model_report/* newFindings */.FN)(report);
    const detailed = Math.ceil(most / 4);
    const others = report.findings.filter((finding) => finding.status !== 'new' || finding.ignored !== undefined);
    const sections = [
        `${ICONS[report.verdict]} **grindgate ${prose((0,phrases/* headline */.Pl)(report))}**`,
        report.verdict === 'error' && list(report.reasons, prose, 'reason'),
        list(report.buildErrors, (error) => `${markdown_text_link((0,phrases/* place */.ik)(error) ?? '', blobs, error.file, error.line)}: ${code(error.message)}`, 'error'),
        report.buildLog && collapsed("The end of the build's output", fenced(report.buildLog.slice(-5000))),
        report.loosened.length > 0 &&
            `**⚠️ This change loosens the gate that judges it:**\n\n${list(report.loosened, prose, 'change')}`,
        ...fresh
            .slice(0, detailed)
            .map((finding) => `### ${labelled(finding, blobs)}\n\n${findingBody(finding, blobs)}`),
        fresh.length > detailed &&
            `### More new findings (${(0,wording/* number */.ai)(fresh.length)} in all)\n\n${list(fresh.slice(detailed), brief, 'new finding')}`,
        report.regressions.length > 0 &&
            `### Over the limit\n\n${list(report.regressions, (item) => code((0,phrases/* regressionText */.Fr)(item)), 'regression')}`,
    ];
    const titled = (data) => `**${data.title}**\n\n${markdown_table(data, most, blobs)}`;
    const main = [testTable(report), moverTable(report)].filter((data) => !isEmpty(data)).map(titled);
    const extra = [caseTable(report), metricTable(report), ...callTables(report)].filter((data) => !isEmpty(data));
    const old = others.length > 0 && list(others, brief, 'finding');
    const notices = list(report.notices, prose, 'note');
    const footer = [prose((0,phrases/* provenance */.aH)(report)), runUrl && `[run](${runUrl})`].filter(Boolean).join(' · ');
    const isQuiet = report.verdict === 'pass' && fresh.length === 0;
    if (isQuiet) {
        const summary = [
            'Instruction counts',
            others.length > 0 && (0,wording/* plural */.LS)(others.length, 'other finding'),
            report.notices.length > 0 && (0,wording/* plural */.LS)(report.notices.length, 'note'),
        ];
        const body = [
            ...main,
            ...extra.map(titled),
            old && `**Existing, fixed and ignored findings**\n\n${old}`,
            notices && `**Notes**\n\n${notices}`,
            `<sub>${footer}</sub>`,
        ];
        sections.push(collapsed(summary.filter(Boolean).join(', '), body.filter(Boolean).join('\n\n')));
    }
    else {
        const hasMoved = report.tests.some((test) => (0,phrases/* movement */.ii)(test.instructions) !== 0);
        sections.push(hasMoved || main.length === 0 ? main.join('\n\n') : collapsed('Instruction counts', main.join('\n\n')), ...extra.map((data) => collapsed(data.title, markdown_table(data, most, blobs))), old && collapsed(`Existing, fixed and ignored findings (${(0,wording/* number */.ai)(others.length)})`, old), notices && `**Notes**\n\n${notices}`, footer && `<sub>${footer}</sub>`);
    }
    return `${sections.filter(Boolean).join('\n\n')}\n`;
}
/** Shortens every list alike until the whole fits. The worst come first, and the totals stay true. */
function markdown(report, options) {
    for (let most = options.limit > COMMENT_LIMIT ? 640 : 40;; most >>= 1) {
        const text = markdown_document(report, options, most);
        if (Buffer.byteLength(text) <= options.limit || most === 0)
            return text;
    }
}

;// CONCATENATED MODULE: ./src/render/sarif.ts



/** SARIF reads braces as placeholders and brackets as links. */
function message(text) {
    return { text: (0,phrases/* printable */.g$)(text).replace(/[{}]/g, '$&$&').replace(/[[\]]/g, '\\$&') };
}
function physical(file, line) {
    const uri = (0,phrases/* printable */.g$)(file).split('/').map(encodeURIComponent).join('/');
    return {
        physicalLocation: {
            artifactLocation: { uri, uriBaseId: '%SRCROOT%' },
            region: { startLine: Math.max(1, line ?? 1) },
        },
    };
}
function stackOf(label, frames) {
    return {
        message: message(label),
        frames: frames.map((frame) => ({
            location: {
                ...(frame.own && physical(frame.file ?? '', frame.line)),
                message: message(frame.function ?? '???'),
            },
        })),
    };
}
function sarif_resultOf(finding) {
    const stacks = [{ label: finding.message, stack: finding.stack }, ...finding.related].filter(({ stack }) => stack.length > 0);
    return {
        ruleId: finding.kind,
        level: finding.blocking ? 'error' : finding.status === 'new' ? 'warning' : 'note',
        baselineState: finding.status === 'new' ? 'new' : 'unchanged',
        message: message(`${(0,phrases/* title */.DD)(finding)}: ${finding.message}. Reached by ${(0,phrases/* reachedBy */.Kg)(finding)}.`),
        locations: finding.file === null ? [] : [physical(finding.file, finding.line)],
        relatedLocations: finding.changedLines.map((changed, id) => ({
            id,
            ...physical(changed.file, changed.line),
            message: message(changed.message),
        })),
        partialFingerprints: { 'grindgate/v1': finding.id },
        stacks: [
            ...new Map(stacks.map(({ label, stack }) => [JSON.stringify([label, stack]), stackOf(label, stack)])).values(),
        ],
        suppressions: finding.ignored === undefined ? undefined : [{ kind: 'external', justification: finding.ignored }],
    };
}
/** Fixed findings are left out: code scanning closes an alert when its result is gone. */
function sarif(report) {
    const findings = report.findings.filter(({ status }) => status !== 'fixed');
    const rules = (0,collections/* unique */.Am)(findings.map(({ kind }) => kind)).map((id) => ({
        id,
        shortDescription: message((0,names/* kindFacts */.q9)(id).noun),
    }));
    const errors = report.verdict === 'error' ? report.reasons : [];
    return {
        $schema: 'https://json.schemastore.org/sarif-2.1.0.json',
        version: '2.1.0',
        runs: [
            {
                tool: { driver: { name: 'grindgate', rules } },
                invocations: [
                    {
                        executionSuccessful: errors.length === 0,
                        toolExecutionNotifications: errors.map((text) => ({ level: 'error', message: message(text) })),
                    },
                ],
                results: findings.map(sarif_resultOf),
            },
        ],
    };
}

;// CONCATENATED MODULE: ./src/store/report-files.ts











const REPORT_FILE = 'report.json';
function makeOutFolder(out, parent = (0,external_node_os_.tmpdir)()) {
    try {
        if (!out)
            return (0,external_node_fs_.mkdtempSync)((0,external_node_path_.join)(parent, 'grindgate-report-'));
        (0,external_node_fs_.mkdirSync)(out, { recursive: true });
        return out;
    }
    catch (error) {
        throw new errors/* GateError */.ue(`Cannot make the report folder: ${(0,errors/* messageOf */.bD)(error)}. Set \`out\` to a folder that you can write.`);
    }
}
/** What an earlier check left there must not pass for this one's. */
function clearOutFolder(out) {
    if (!(0,external_node_fs_.existsSync)((0,external_node_path_.join)(out, 'report.sarif')))
        return;
    for (const name of [REPORT_FILE, SHARD_FILE, 'tool-output/base', 'tool-output/head'])
        (0,external_node_fs_.rmSync)((0,external_node_path_.join)(out, name), { recursive: true, force: true });
}
function writeReport(out, report) {
    const assets = {
        script: (0,external_node_fs_.readFileSync)((0,files/* shipped */.ED)('dist/page/page.js'), 'utf8'),
        style: (0,external_node_fs_.readFileSync)((0,files/* shipped */.ED)('dist/page/page.css'), 'utf8'),
    };
    (0,stored/* writeStored */.z)((0,external_node_path_.join)(out, REPORT_FILE), report, report.tests.length + report.findings.length > 200 ? 0 : 1);
    (0,external_node_fs_.writeFileSync)((0,external_node_path_.join)(out, 'report.md'), markdown(report, { limit: SUMMARY_LIMIT }));
    (0,external_node_fs_.writeFileSync)((0,external_node_path_.join)(out, 'report.html'), html(report, assets));
    (0,stored/* writeStored */.z)((0,external_node_path_.join)(out, 'report.sarif'), sarif(report));
    (0,external_node_fs_.writeFileSync)((0,external_node_path_.join)(out, 'junit.xml'), junit(report));
}

// EXTERNAL MODULE: ./src/commands/progress.ts
var progress = __webpack_require__(7111);
;// CONCATENATED MODULE: ./src/commands/verdict.ts
// `grindgate check` and `grindgate merge`.









function conclude(report, out) {
    writeReport(out, report);
    (0,progress/* progress */.q)('');
    const coloured = process.stdout.isTTY && process.stdout.hasColors();
    process.stdout.write(`\n${terminal(report, coloured)}The report is in ${out}\n`);
    return model_report/* EXIT_CODES */.ai[report.verdict];
}
async function checkCommand(flags) {
    (0,valgrind/* requireLinux */.gu)();
    const settings = (0,config_settings/* readSettings */.sb)(flags, 'flag', process.cwd());
    const out = makeOutFolder(settings.out);
    clearOutFolder(out);
    return conclude(await check(settings, { request: { kind: 'local' }, out, progress: progress/* progress */.q }), out);
}
function mergeCommand(folders, out) {
    return conclude(merge(folders.map((folder) => (0,external_node_path_.resolve)(folder))), makeOutFolder(out && (0,external_node_path_.resolve)(out)));
}


/***/ }),

/***/ 5552:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   e9: () => (/* binding */ failures),
/* harmony export */   p1: () => (/* binding */ failureIdentity),
/* harmony export */   zU: () => (/* binding */ failureKind)
/* harmony export */ });
/* harmony import */ var _model_collections_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6644);
/* harmony import */ var _model_snapshot_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(709);
/* harmony import */ var _finding_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5714);
// Tests that fail, crash or time out.



const ATTEMPTS = { timeout: 2, collision: 2, usual: 3, wavering: 5, waveringBase: 8 };
function failureKind({ outcome }) {
    return outcome === 'crashed' ? 'crash' : outcome === 'timed-out' ? 'timeout' : 'test-failure';
}
function failureIdentity(run, failure) {
    return `${run.test} ${failure.case ?? ''}`;
}
function gist({ message }) {
    return message.replace(/^(it exited with status|it was killed by \w+).*/s, '$1').replace(/0x\w+|\d+/g, '');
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
function draftOf(status, run, failure) {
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
function ofTest(context, test, removed) {
    const head = context.primary('head', test).filter((run) => !run.unchecked);
    const own = context.primary('base', test);
    // A test that is new under this name may be an old one renamed.
    const base = own.length > 0 ? own : removed.flatMap((name) => context.primary('base', name));
    const failed = head.findLast(_model_snapshot_js__WEBPACK_IMPORTED_MODULE_0__/* .wentWrong */ .qw);
    if (!failed) {
        const [old] = own;
        // A base that only collided with another test never reached its old leaks.
        if (old && (0,_model_snapshot_js__WEBPACK_IMPORTED_MODULE_0__/* .wentWrong */ .qw)(old) && old.outcome !== 'timed-out')
            context.doubt(test, old.tool, ATTEMPTS.collision, ['base']);
        return old && own.every(_model_snapshot_js__WEBPACK_IMPORTED_MODULE_0__/* .wentWrong */ .qw) && head.some((run) => run.outcome === 'passed')
            ? old.failures.map((failure) => draftOf('fixed', old, failure))
            : [];
    }
    if (failed.outcome !== 'timed-out')
        context.doubt(test, failed.tool, ATTEMPTS.usual);
    else if (!own.some((run) => run.outcome === 'timed-out'))
        context.doubt(test, failed.tool, ATTEMPTS.timeout);
    const failures = head.toReversed().flatMap((run) => run.failures.map((failure) => ({ run, failure })));
    const distinct = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .groupBy */ .$z)(failures, ({ run, failure }) => `${run.outcome} ${failure.case ?? gist(failure)}`);
    return [...distinct.values()].map(([{ run, failure }]) => {
        const [onHead = 0, onBase = 0] = [head, base].map((runs) => runs.filter((other) => shows(other, run, failure)).length);
        const draft = draftOf(onBase > 0 ? 'existing' : 'new', run, failure);
        const wavers = onHead < head.length;
        if (wavers && onBase === 0 && run.outcome !== 'timed-out') {
            context.doubt(test, run.tool, ATTEMPTS.wavering, ['head']);
            if (onHead > 1)
                context.doubt(test, run.tool, ATTEMPTS.waveringBase, ['base']);
        }
        if (!wavers && (onBase === 0 || onBase >= own.length))
            return draft;
        const warns = head.filter(_model_snapshot_js__WEBPACK_IMPORTED_MODULE_0__/* .wentWrong */ .qw).length * 2 <= head.length;
        const tally = `It happened in ${onHead} of ${head.length} runs on the head, and ${onBase} of ${own.length} on the base.`;
        return { ...draft, warns, details: { flaky: warns || onBase > 0, notes: [tally] } };
    });
}
function failures(context) {
    const present = new Set(context.head.tests);
    const removed = context.tests('base').filter((test) => !present.has(test));
    const drafts = context.tests('head').flatMap((test) => ofTest(context, test, removed));
    // Ten tests that crash on one line have one cause.
    const causeOf = (draft) => draft.kind === 'crash' && draft.frame
        ? [draft.status, draft.warns, draft.frame.file, draft.frame.line].join()
        : draft;
    return [...(0,_model_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .groupBy */ .$z)(drafts, causeOf).values()].map((same) => (0,_finding_js__WEBPACK_IMPORTED_MODULE_1__/* .finish */ .O)(context, {
        ...same[0],
        tests: (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .unique */ .Am)(same.flatMap(({ tests }) => tests)),
        cases: (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .unique */ .Am)(same.flatMap(({ cases }) => cases)),
    }));
}


/***/ }),

/***/ 5714:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   O: () => (/* binding */ finish),
/* harmony export */   T: () => (/* binding */ idOf)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _model_names_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1601);
/* harmony import */ var _model_patterns_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1666);
/* harmony import */ var _model_wording_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(1017);
/* harmony import */ var _source_statements_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(6323);
/* harmony import */ var _system_words_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(684);
// Completes a finding: its id, its source lines, and what the policy makes of it.







const AROUND = 3;
function idOf(sources, side, kind, frame, identity = '') {
    const { within, statement, line } = sources.spot(side, frame ?? {});
    const twins = within
        ? (0,_source_statements_js__WEBPACK_IMPORTED_MODULE_4__/* .statementsOf */ .GX)(within.source, within.span).filter(({ text }) => text === statement?.text)
        : [];
    const place = frame
        ? [frame.file, within?.span.name, statement?.text ?? line, statement && twins.indexOf(statement)]
        : [];
    return (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)('sha256')
        .update(JSON.stringify([kind, place, identity]))
        .digest('hex')
        .slice(0, 12);
}
function accepts(entry, { kind, frame, tests, stack }, directory) {
    const isKind = (wanted) => [kind, (0,_model_names_js__WEBPACK_IMPORTED_MODULE_2__/* .kindFacts */ .q9)(kind).gate].includes(wanted) || (wanted === 'leak' && (0,_model_names_js__WEBPACK_IMPORTED_MODULE_2__/* .isLeak */ .cm)(kind));
    // The frames from the allocation up to the finding's own all name it.
    const frames = stack.slice(0, frame ? stack.indexOf(frame) + 1 : undefined);
    const isFile = (file, glob) => (0,_model_patterns_js__WEBPACK_IMPORTED_MODULE_3__/* .matchesPath */ .$h)(file, glob) || (0,_model_patterns_js__WEBPACK_IMPORTED_MODULE_3__/* .matchesPath */ .$h)(node_path__WEBPACK_IMPORTED_MODULE_1__.posix.relative(`/${directory}`, `/${file}`), glob);
    return ((!entry.kind || isKind(entry.kind)) &&
        (!entry.test || tests.every((test) => (0,_model_patterns_js__WEBPACK_IMPORTED_MODULE_3__/* .matchesTest */ .mj)(test, entry.test ?? ''))) &&
        (!(entry.function ?? entry.file) ||
            frames.some((item) => (!entry.function || (0,_model_patterns_js__WEBPACK_IMPORTED_MODULE_3__/* .matchesFunction */ .Qs)(item.function ?? '', entry.function)) &&
                (!entry.file || (item.own && isFile(item.file ?? '', entry.file))))));
}
function ignoreEntry({ kind, frame, tests, stack }) {
    const name = frame ? frame.function : stack.findLast((item) => item.function)?.function;
    const keys = (0,_model_names_js__WEBPACK_IMPORTED_MODULE_2__/* .kindFacts */ .q9)(kind).gate === 'tests'
        ? { test: tests[0] }
        : { function: name && (0,_model_patterns_js__WEBPACK_IMPORTED_MODULE_3__/* .shortName */ .EU)(name), file: frame?.file };
    const lines = Object.entries(keys).flatMap(([key, value]) => value ? `    ${key}: ${/^\w[\w/.-]*$/.test(value) ? value : JSON.stringify(value)}` : []);
    return ['ignore:', `  - kind: ${kind}`, ...lines, '    reason: say why this is acceptable'].join('\n');
}
function finish({ sources, policy }, draft) {
    const { status, kind, frame, tests } = draft;
    const side = status === 'fixed' ? 'base' : 'head';
    const id = idOf(sources, side, kind, frame, draft.identity);
    const ignored = policy.ignore.find((entry) => accepts(entry, draft, policy.directory))?.reason;
    const firstLine = Math.max(1, (frame?.line ?? 0) - AROUND);
    const lines = frame
        ? sources.outline(side, frame.file ?? '').lines.slice(firstLine - 1, (frame.line ?? 0) + AROUND)
        : [];
    const project = policy.directory ? [policy.directory] : [];
    return {
        id,
        status,
        kind,
        blocking: status === 'new' &&
            !draft.warns &&
            ignored === undefined &&
            policy.failOn.includes((0,_model_names_js__WEBPACK_IMPORTED_MODULE_2__/* .kindFacts */ .q9)(kind).gate),
        file: frame?.file ?? null,
        line: frame?.line ?? null,
        function: frame?.function ?? null,
        message: draft.message,
        tests,
        cases: draft.cases,
        stack: draft.stack,
        related: [],
        changedLines: [],
        notes: [],
        ...draft.details,
        source: lines.length > 0 ? { firstLine, lines: lines.map((text) => (0,_model_wording_js__WEBPACK_IMPORTED_MODULE_6__/* .clip */ .$Q)(text, 200)) } : undefined,
        ignored,
        ignoreEntry: ignoreEntry(draft),
        reproduce: (0,_system_words_js__WEBPACK_IMPORTED_MODULE_5__/* .joinWords */ .y)(['grindgate', 'debug', id, ...project, `--test=${tests[0] ?? ''}`, ...policy.flags]),
    };
}


/***/ }),

/***/ 3269:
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
    files;
    texts;
    byPath;
    outlines = new Map();
    spots = new Map();
    constructor(changes, directory) {
        this.directory = directory;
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
        return (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .entry */ .f_)(this.outlines, `${from} ${file}`, () => (0,_source_outline_js__WEBPACK_IMPORTED_MODULE_4__/* .outline */ .rj)(file, this.texts[from].get(file) ?? ''));
    }
    functions(side, file) {
        const source = this.outline(side, file);
        return source.functions.map((span) => ({ file, source, span }));
    }
    spot(side, { file = '', line = 0 }) {
        return (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .entry */ .f_)(this.spots, `${side} ${line} ${file}`, () => {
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
        return (0,_source_test_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .isTestFile */ .hl)(node_path__WEBPACK_IMPORTED_MODULE_0__.posix.relative(`/${this.directory}`, `/${file}`));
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


/***/ })

};
