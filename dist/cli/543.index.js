export const id = 543;
export const ids = [543];
export const modules = {

/***/ 924:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  debugCommand: () => (/* binding */ debugCommand)
});

// EXTERNAL MODULE: ./src/build/fuzz-targets.ts
var fuzz_targets = __webpack_require__(2628);
// EXTERNAL MODULE: ./src/capabilities.ts
var capabilities = __webpack_require__(5837);
// EXTERNAL MODULE: ./src/config/read.ts + 2 modules
var read = __webpack_require__(8081);
// EXTERNAL MODULE: ./src/evidence/sources.ts
var evidence_sources = __webpack_require__(6543);
// EXTERNAL MODULE: ./src/identity/identity.ts + 30 modules
var identity_identity = __webpack_require__(6128);
// EXTERNAL MODULE: ./src/measure/corpus.ts + 1 modules
var corpus = __webpack_require__(619);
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
// EXTERNAL MODULE: ./src/model/names.ts
var names = __webpack_require__(1601);
// EXTERNAL MODULE: ./src/system/files.ts + 1 modules
var files = __webpack_require__(2162);
// EXTERNAL MODULE: ./src/system/process.ts + 1 modules
var system_process = __webpack_require__(3258);
// EXTERNAL MODULE: ./src/system/words.ts
var words = __webpack_require__(684);
// EXTERNAL MODULE: ./src/measure/execution/execute.ts + 1 modules
var execute = __webpack_require__(5218);
// EXTERNAL MODULE: ./src/measure/tools/list.ts + 16 modules
var list = __webpack_require__(1094);
;// CONCATENATED MODULE: ./src/measure/debugging/interactive.ts
// An interactive GDB, stopped where a finding happens.











const NEVER = 999_999_999;
/** Starts the test under Valgrind, waiting for GDB, and returns the commands that take it to the finding. */
function underValgrind(prepared, { kind, frame, seen }, { valgrindArgs, stopIn }, argv, env) {
    const { valgrind } = prepared.session;
    const vgdb = [(0,external_node_path_.join)((0,external_node_path_.dirname)(valgrind.program), 'vgdb')].find(files/* isExecutable */.TV) ?? (0,files/* findProgram */.Kp)('vgdb');
    if (!vgdb)
        throw new errors/* GateError */.ue("Valgrind's vgdb was not found. Install a whole Valgrind: `sudo apt-get install valgrind`.");
    const prefix = `--vgdb-prefix=${env[system_process/* RUN_VARIABLE */.hd] ?? ''}/vgdb`;
    const args = [
        '--command-line-only=yes',
        '-q',
        ...execute/* EXPERT_ARGS */.L6,
        ...valgrindArgs,
        '--vgdb=full',
        '--vgdb-error=0',
        prefix,
    ];
    // In a group of its own, so that Ctrl-C reaches only GDB.
    const child = (0,external_node_child_process_.spawn)(valgrind.program, [...args, ...argv], {
        cwd: prepared.test.cwd,
        env,
        stdio: [(0,external_node_fs_.openSync)(prepared.test.stdin ?? '/dev/null', 'r'), 'inherit', 'inherit'],
        detached: true,
    });
    child.unref();
    // A leak is found only at the end, and a failed assertion is no error to Valgrind, so those get a breakpoint.
    const atLine = !stopIn && ((0,names/* isResource */.NC)(kind) || kind === 'test-failure') && frame;
    return [
        `target remote | ${(0,words/* joinWords */.y)([vgdb, prefix, '--wait=60', `--pid=${child.pid ?? 0}`])}`,
        `monitor v.set vgdb-error ${atLine || stopIn ? NEVER : (seen?.ordinal ?? NEVER)}`,
        ...(stopIn ? [`break ${stopIn}`] : []),
        ...(atLine
            ? [`break -source '${(frame.file ?? '').replace(/.*\/|['\n]/g, '')}' -line ${frame.line ?? 0}`]
            : []),
        'continue',
    ];
}
async function attachDebugger(prepared, stop) {
    const { session, test } = prepared;
    const argv = stop.seen?.program ?? prepared.argv;
    if (!stop.seen?.program && !prepared.program)
        throw new errors/* GateError */.ue(`${test.name} is a script, and GDB needs a program. Name the program that fails with \`--tests\`.`);
    const folder = (0,execute/* runFolder */.kQ)(prepared, stop.run.tool);
    const env = { ...prepared.env, TMPDIR: (0,external_node_path_.join)(folder, 't'), [system_process/* RUN_VARIABLE */.hd]: folder };
    const launch = await (0,list/* toolNamed */.uA)(stop.run.tool).debug?.(prepared, stop.seen);
    if (!launch)
        throw new errors/* GateError */.ue(`GDB cannot be stopped at a finding of ${stop.run.tool}.`);
    const commands = [
        'set breakpoint pending on',
        'set debuginfod enabled off',
        ...('gdbCommands' in launch
            ? launch.gdbCommands
            : underValgrind(prepared, stop, launch, argv, { ...env, ...launch.env })),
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

// EXTERNAL MODULE: ./src/measure/execution/prepared-test.ts
var prepared_test = __webpack_require__(1297);
// EXTERNAL MODULE: ./src/measure/faults/search.ts
var search = __webpack_require__(9726);
// EXTERNAL MODULE: ./src/measure/focus.ts
var measure_focus = __webpack_require__(3564);
// EXTERNAL MODULE: ./src/measure/measurer.ts + 21 modules
var measure_measurer = __webpack_require__(4879);
// EXTERNAL MODULE: ./src/model/patterns.ts
var patterns = __webpack_require__(1666);
// EXTERNAL MODULE: ./src/steps/changes.ts + 2 modules
var steps_changes = __webpack_require__(625);
// EXTERNAL MODULE: ./src/steps/session.ts + 20 modules
var session = __webpack_require__(8056);
// EXTERNAL MODULE: ./src/system/secrets.ts
var secrets = __webpack_require__(1376);
// EXTERNAL MODULE: ./src/commands/progress.ts + 3 modules
var progress = __webpack_require__(7328);
;// CONCATENATED MODULE: ./src/commands/debug.ts



















/** A finding may stand at any frame of its stack, depending on the base, so each frame's id is tried. */
function stopsIn(run, wanted, sources) {
    const isAt = (kind, frame, identity) => (0,identity_identity/* idOf */.TH)(sources, 'head', kind, frame, identity) === wanted ||
        `${frame?.file ?? ''}:${frame?.line ?? 0}` === wanted;
    const failed = run.failures.flatMap((failure) => {
        const frame = failure.stack.find(({ own }) => own);
        return isAt((0,identity_identity/* failureKind */.zU)(run), frame, (0,identity_identity/* failureIdentity */.p1)(run, failure))
            ? [{ run, kind: (0,identity_identity/* failureKind */.zU)(run), frame }]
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
/** There is no base here to tell what changed, so every call is tried. */
async function underFaults(session, measurer, runs) {
    const passed = runs.filter(({ tool, outcome }) => tool === list/* SCREENER */.q9.name && outcome === 'passed');
    if (session.settings['error-paths'].includes('none'))
        return [];
    return (0,search/* searchFaults */.yW)(session, measurer, {
        tests: new Map(passed.map(({ test, observations }) => [test, observations])),
        focus: () => new measure_focus/* Focus */.B(),
        everywhere: search/* ALL_KINDS */.Oo,
        inFocus: [],
    });
}
function debugCommand(wanted, testName, flags) {
    if (!(0,files/* findProgram */.Kp)('gdb'))
        throw new errors/* GateError */.ue('`grindgate debug` needs GDB, which is not installed. Install it with `sudo apt-get install gdb`.');
    const given = (0,read/* readSettings */.sb)(flags, 'flag', process.cwd());
    if (given.runner.length > 0)
        throw new errors/* GateError */.ue('GDB cannot reach a Valgrind behind a `runner`. Run this where Valgrind is, without `runner`.');
    const debuggable = list/* NAMED_TOOLS */.Y_.filter((tool) => tool.debug !== undefined).map(({ name }) => name);
    const tools = given.tools.filter((name) => debuggable.includes(name));
    const settings = { ...given, tools: tools.length > 0 ? tools : debuggable.slice(0, 1) };
    return (0,session/* withSession */.f)(settings, { request: { kind: 'local' }, progress: progress/* progress */.q }, async (session) => {
        const measurer = new measure_measurer/* Measurer */.B(session, session.checkout.head);
        const snapshot = await measurer.measure(await measurer.unmeasured(), {
            wants: ({ name }) => testName === undefined ||
                name === testName ||
                (testName.includes(secrets/* MASK */.v5) && (0,patterns/* matchesName */.Hj)(name, testName)),
        });
        const stopAmong = (runs) => {
            const changes = (0,steps_changes/* readChanges */.St)(session, undefined, (0,steps_changes/* filesInStacks */.Ae)([{ ...snapshot, runs }]));
            const project = { directory: session.checkout.directory, testCode: [], tests: [], mains: [] };
            const sources = new evidence_sources/* Sources */.j(changes, project, capabilities/* CAPABILITIES */.$);
            return runs.flatMap((run) => stopsIn(run, wanted, sources))[0];
        };
        const target = (0,fuzz_targets/* fuzzTargets */.A)(session.checkout).find(({ source }) => source === testName);
        const replay = target && (await (0,corpus/* replayCorpus */.o)(session, measurer, target, Infinity));
        const stop = stopAmong(replay ? [replay.run] : snapshot.runs) ??
            stopAmong(await underFaults(session, measurer, snapshot.runs));
        const built = await measurer.build(stop && (0,list/* toolNamed */.uA)(stop.run.tool).variant);
        const test = replay?.prepared.test ?? built.tests.find(({ name }) => name === stop?.run.test);
        (0,progress/* endProgress */.B)();
        if (!stop && JSON.stringify(flags).includes(secrets/* MASK */.v5))
            throw new errors/* GateError */.ue(`No test shows the finding ${wanted}. The report printed ${secrets/* MASK */.v5} in place of a value that looked like a secret. Put the value back, and run this again.`);
        if (!stop || !test)
            throw new errors/* GateError */.ue(`No test shows the finding ${wanted} in the working tree. Check out the commit that has it, or run \`grindgate check\` for today's findings.`);
        return attachDebugger((0,prepared_test/* prepareTest */.An)(session, built, test, (0,prepared_test/* framesOf */.kA)(session, built)), stop);
    });
}


/***/ })

};
