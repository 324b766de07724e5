export const id = 637;
export const ids = [637];
export const modules = {

/***/ 9637:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  debugCommand: () => (/* binding */ debugCommand)
});

// EXTERNAL MODULE: ./src/compare/failures.ts
var failures = __webpack_require__(5552);
// EXTERNAL MODULE: ./src/compare/finding.ts
var finding = __webpack_require__(5714);
// EXTERNAL MODULE: ./src/compare/sources.ts
var compare_sources = __webpack_require__(3269);
// EXTERNAL MODULE: ./src/config/settings.ts + 3 modules
var config_settings = __webpack_require__(9171);
// EXTERNAL MODULE: external "node:child_process"
var external_node_child_process_ = __webpack_require__(1421);
// EXTERNAL MODULE: external "node:events"
var external_node_events_ = __webpack_require__(8474);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./src/model/errors.ts
var errors = __webpack_require__(7206);
// EXTERNAL MODULE: ./src/system/files.ts + 1 modules
var files = __webpack_require__(2162);
// EXTERNAL MODULE: ./src/system/preloads.ts
var preloads = __webpack_require__(8727);
// EXTERNAL MODULE: ./src/system/process.ts
var system_process = __webpack_require__(7848);
// EXTERNAL MODULE: ./src/system/words.ts
var words = __webpack_require__(684);
// EXTERNAL MODULE: ./src/measure/execute.ts
var execute = __webpack_require__(8255);
// EXTERNAL MODULE: ./src/measure/tools/error-paths.ts
var error_paths = __webpack_require__(6195);
// EXTERNAL MODULE: ./src/measure/tools/error-tools.ts + 1 modules
var error_tools = __webpack_require__(5652);
;// CONCATENATED MODULE: ./src/measure/debugger.ts
// An interactive GDB, stopped where a finding happens.












const NEVER = 999_999_999;
/** Starts the test under Valgrind, waiting for GDB, and returns the commands that take it to the finding. */
async function underValgrind(subject, { run, kind, frame, seen }, argv, env) {
    const { valgrind, workspace } = subject.session;
    const vgdb = [(0,external_node_path_.join)((0,external_node_path_.dirname)(valgrind.program), 'vgdb')].find(files/* isExecutable */.TV) ?? (0,files/* findProgram */.Kp)('vgdb');
    if (!vgdb)
        throw new errors/* GateError */.ue("Valgrind's vgdb was not found. Install a whole Valgrind: `sudo apt-get install valgrind`.");
    const tool = run.tool === 'helgrind' || run.tool === 'drd' ? run.tool : 'memcheck';
    const prefix = `--vgdb-prefix=${env[system_process/* RUN_VARIABLE */.hd] ?? ''}/vgdb`;
    const faults = seen?.fault && {
        GRINDGATE_FAULT: seen.fault,
        GRINDGATE_ROOT: workspace.root,
        LD_PRELOAD: await (0,preloads/* preload */.u)('faults', workspace.io),
    };
    const args = [
        '--command-line-only=yes',
        '-q',
        ...(0,error_tools/* errorToolArgs */.AC)(subject, tool),
        ...(faults ? error_paths/* FAULT_ARGS */.V : []),
        '--vgdb=full',
        '--vgdb-error=0',
        prefix,
    ];
    // In a group of its own, so that Ctrl-C reaches only GDB.
    const child = (0,external_node_child_process_.spawn)(valgrind.program, [...args, ...argv], {
        cwd: subject.test.cwd,
        env: { ...env, ...faults },
        stdio: [(0,external_node_fs_.openSync)(subject.test.stdin ?? '/dev/null', 'r'), 'inherit', 'inherit'],
        detached: true,
    });
    child.unref();
    // A leak is found only at the end, and a failed assertion is no error to Valgrind, so those get a breakpoint.
    const atLine = /leak|test-failure/.test(kind) && frame;
    return [
        `target remote | ${(0,words/* joinWords */.y)([vgdb, prefix, '--wait=60', `--pid=${child.pid ?? 0}`])}`,
        `monitor v.set vgdb-error ${atLine ? NEVER : (seen?.ordinal ?? NEVER)}`,
        ...(atLine
            ? [`break -source '${(frame.file ?? '').replace(/.*\/|['\n]/g, '')}' -line ${frame.line ?? 0}`]
            : []),
        'continue',
    ];
}
async function attachDebugger(subject, stop) {
    const { session, test } = subject;
    const argv = stop.seen?.program ?? subject.argv;
    if (!stop.seen?.program && !subject.program)
        throw new errors/* GateError */.ue(`${test.name} is a script, and GDB needs a program. Name the program that fails with \`--tests\`.`);
    const folder = (0,execute/* runFolder */.kQ)(subject, stop.run.tool);
    const env = { ...subject.env, TMPDIR: (0,external_node_path_.join)(folder, 't'), [system_process/* RUN_VARIABLE */.hd]: folder };
    const isNative = stop.run.tool === 'asan';
    const commands = [
        'set breakpoint pending on',
        'set debuginfod enabled off',
        ...(isNative
            ? ['set environment ASAN_OPTIONS detect_leaks=0:abort_on_error=1', 'run']
            : await underValgrind(subject, stop, argv, env)),
        'backtrace',
    ];
    const gdb = (0,external_node_child_process_.spawn)('gdb', ['-q', ...commands.flatMap((command) => ['-ex', command]), '--args', ...argv], {
        cwd: test.cwd,
        env,
        stdio: 'inherit',
    });
    await session.workspace.leavingInterrupts((0,external_node_events_.once)(gdb, 'exit'));
    return 0;
}

// EXTERNAL MODULE: ./src/measure/measure.ts + 21 modules
var measure = __webpack_require__(6675);
// EXTERNAL MODULE: ./src/measure/subject.ts
var subject = __webpack_require__(4776);
// EXTERNAL MODULE: ./src/measure/tools/list.ts + 8 modules
var list = __webpack_require__(9188);
// EXTERNAL MODULE: ./src/session.ts + 6 modules
var session = __webpack_require__(2734);
// EXTERNAL MODULE: ./src/commands/progress.ts
var progress = __webpack_require__(7111);
;// CONCATENATED MODULE: ./src/commands/debug.ts












/** A finding may stand at any frame of its stack, depending on the base, so each frame's id is tried. */
function stopsIn(run, wanted, sources) {
    const isAt = (kind, frame, identity) => (0,finding/* idOf */.T)(sources, 'head', kind, frame, identity) === wanted ||
        `${frame?.file ?? ''}:${frame?.line ?? 0}` === wanted;
    const failed = run.failures.flatMap((failure) => {
        const frame = failure.stack.find(({ own }) => own);
        return isAt((0,failures/* failureKind */.zU)(run), frame, (0,failures/* failureIdentity */.p1)(run, failure))
            ? [{ run, kind: (0,failures/* failureKind */.zU)(run), frame }]
            : [];
    });
    const observed = run.observations.flatMap((seen) => {
        const frame = seen.stack.find((item) => item.own && isAt(seen.kind, item));
        return frame || isAt(seen.kind, undefined, seen.stack.map((item) => item.function).join())
            ? [{ run, kind: seen.kind, frame, seen }]
            : [];
    });
    return [...failed, ...observed];
}
function debugCommand(wanted, testName, flags) {
    if (!(0,files/* findProgram */.Kp)('gdb'))
        throw new errors/* GateError */.ue('`grindgate debug` needs GDB, which is not installed. Install it with `sudo apt-get install gdb`.');
    const given = (0,config_settings/* readSettings */.sb)(flags, 'flag', process.cwd());
    if (given.runner.length > 0)
        throw new errors/* GateError */.ue('GDB cannot reach a Valgrind behind a `runner`. Run this where Valgrind is, without `runner`.');
    const tools = given.tools.filter((tool) => ['memcheck', 'helgrind', 'drd', 'asan'].includes(tool));
    const settings = { ...given, tools: tools.length > 0 ? tools : ['memcheck'] };
    return (0,session/* withSession */.f)(settings, { request: { kind: 'local' } }, undefined, async (session) => {
        const measurer = new measure/* Measurer */.B(session, session.revisions.head, progress/* progress */.q);
        const snapshot = await measurer.snapshot(({ name }) => testName === undefined || name === testName);
        const sources = new compare_sources/* Sources */.j(session.revisions.changesBetween(undefined, [snapshot]), session.revisions.directory);
        const [stop] = snapshot.runs.flatMap((run) => stopsIn(run, wanted, sources));
        const built = await measurer.build(list/* TOOL_OF */.j[stop?.run.tool ?? 'memcheck'].variant);
        const test = built.tests.find(({ name }) => name === stop?.run.test);
        (0,progress/* progress */.q)('');
        if (!stop || !test)
            throw new errors/* GateError */.ue(`No test shows the finding ${wanted} in the working tree. Check out the commit that has it, or run \`grindgate check\` for today's findings.`);
        return attachDebugger((0,subject/* subjectOf */.e)(session, built, test, (0,subject/* framesOf */.k)(session, built)), stop);
    });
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
