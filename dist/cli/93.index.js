export const id = 93;
export const ids = [93];
export const modules = {

/***/ 2093:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  debugCommand: () => (/* binding */ debugCommand)
});

// EXTERNAL MODULE: ./src/check.ts + 55 modules
var check = __webpack_require__(3105);
// EXTERNAL MODULE: ./src/config/read.ts + 2 modules
var read = __webpack_require__(8081);
// EXTERNAL MODULE: ./src/judge/identity/identity.ts + 40 modules
var identity_identity = __webpack_require__(1700);
// EXTERNAL MODULE: ./src/model/errors.ts
var errors = __webpack_require__(7206);
// EXTERNAL MODULE: ./src/model/names.ts
var names = __webpack_require__(1601);
// EXTERNAL MODULE: ./src/model/patterns.ts
var patterns = __webpack_require__(1666);
// EXTERNAL MODULE: ./src/model/request.ts
var request = __webpack_require__(6968);
// EXTERNAL MODULE: ./src/model/tools.ts
var model_tools = __webpack_require__(8962);
// EXTERNAL MODULE: ./src/plan/known.ts
var plan_known = __webpack_require__(2728);
// EXTERNAL MODULE: ./src/plan/measure/trials.ts
var trials = __webpack_require__(9303);
// EXTERNAL MODULE: ./src/plan/stages/beyond.ts
var beyond = __webpack_require__(7592);
// EXTERNAL MODULE: ./src/plan/stages/builds.ts
var builds = __webpack_require__(8718);
// EXTERNAL MODULE: ./src/plan/stages/corpora.ts
var corpora = __webpack_require__(9587);
// EXTERNAL MODULE: ./src/plan/stages/faults.ts
var faults = __webpack_require__(274);
// EXTERNAL MODULE: ./src/plan/stages/questions.ts
var questions = __webpack_require__(3958);
// EXTERNAL MODULE: ./src/plan/stages/sources.ts
var sources = __webpack_require__(8761);
// EXTERNAL MODULE: ./src/plan/stages/suites.ts + 7 modules
var suites = __webpack_require__(3466);
// EXTERNAL MODULE: ./src/plan/task.ts
var task = __webpack_require__(1510);
// EXTERNAL MODULE: external "node:child_process"
var external_node_child_process_ = __webpack_require__(1421);
// EXTERNAL MODULE: external "node:events"
var external_node_events_ = __webpack_require__(8474);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./src/model/shell-words.ts
var shell_words = __webpack_require__(5915);
// EXTERNAL MODULE: ./src/system/files.ts + 1 modules
var files = __webpack_require__(2162);
// EXTERNAL MODULE: ./src/system/process.ts + 1 modules
var system_process = __webpack_require__(3258);
// EXTERNAL MODULE: ./src/run/launch/execute.ts + 2 modules
var execute = __webpack_require__(9577);
// EXTERNAL MODULE: ./src/run/tools/list.ts + 9 modules
var list = __webpack_require__(9366);
;// CONCATENATED MODULE: ./src/run/debugger.ts
// An interactive GDB, stopped where a finding happens.











const NEVER = 999_999_999;
function breakAt({ file = '', line = 0 }) {
    return `break -source '${file.replace(/.*\/|['\n]/g, '')}' -line ${line}`;
}
/** It ends when the user quits. */
async function runGdb({ machine, test, env: own }, commands, target, env = own) {
    const early = ['set breakpoint pending on', 'set debuginfod enabled off'].flatMap((command) => [
        '-iex',
        command,
    ]);
    const args = [
        '-q',
        ...early,
        ...[...commands, 'backtrace'].flatMap((command) => ['-ex', command]),
        ...target,
    ];
    await machine.workspace.leavingInterrupts((0,external_node_events_.once)((0,external_node_child_process_.spawn)('gdb', args, { cwd: test.cwd, env, stdio: 'inherit' }), 'exit'));
}
/** Starts the test under Valgrind, waiting for GDB, and returns the commands that take it to the finding. */
function underValgrind(prepared, { kind, frame, seen }, { valgrindArgs, stopIn }, argv, env) {
    const { valgrind } = prepared.machine;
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
        `target remote | ${(0,shell_words/* joinWords */.y)([vgdb, prefix, '--wait=60', `--pid=${child.pid ?? 0}`])}`,
        `monitor v.set vgdb-error ${atLine || stopIn ? NEVER : (seen?.ordinal ?? NEVER)}`,
        ...(stopIn ? [`break ${stopIn}`] : []),
        ...(atLine ? [breakAt(frame)] : []),
        'continue',
    ];
}
async function attachDebugger(prepared, stop) {
    const { test } = prepared;
    const argv = stop.seen?.program ?? prepared.argv;
    if (!stop.seen?.program && !prepared.program)
        throw new errors/* GateError */.ue(`${test.name} is a script, and GDB needs a program. Name the program that fails with \`--tests\`.`);
    const folder = (0,execute/* runFolder */.kQ)(prepared, stop.run.tool);
    const env = { ...prepared.env, TMPDIR: (0,external_node_path_.join)(folder, 't'), [system_process/* RUN_VARIABLE */.hd]: folder };
    const launch = await (0,list/* driverOf */.SV)(stop.run.tool).debug?.(prepared, stop.seen);
    if (!launch)
        throw new errors/* GateError */.ue(`GDB cannot be stopped at a finding of ${stop.run.tool}.`);
    const commands = 'gdbCommands' in launch
        ? launch.gdbCommands
        : underValgrind(prepared, stop, launch, argv, { ...env, ...launch.env });
    await runGdb(prepared, commands, ['--args', ...argv], env);
    return 0;
}

// EXTERNAL MODULE: external "node:timers/promises"
var promises_ = __webpack_require__(8500);
// EXTERNAL MODULE: ./src/system/protocol.ts
var protocol = __webpack_require__(7737);
// EXTERNAL MODULE: ./src/run/focus.ts
var run_focus = __webpack_require__(5469);
// EXTERNAL MODULE: ./src/run/detours/calls.ts + 4 modules
var calls = __webpack_require__(8769);
// EXTERNAL MODULE: ./src/run/detours/guide.ts
var detours_guide = __webpack_require__(7748);
// EXTERNAL MODULE: ./src/run/detours/search.ts + 2 modules
var search = __webpack_require__(9129);
;// CONCATENATED MODULE: ./src/run/detours/debug.ts
// An interactive GDB on a detour: the test's own call, with a changed input.










const POLL_MILLISECONDS = 20;
async function attach(prepared, offer, text, place) {
    const { process } = await offer.stop.ask({ ...(0,calls/* orderFor */.co)(offer, text), isDebugged: 1 });
    const state = { hasEnded: false };
    const gdb = runGdb(prepared, [breakAt(place), 'continue'], [`--pid=${process}`]).finally(() => (state.hasEnded = true));
    // Once GDB has it, it goes on only when GDB lets it.
    while (!state.hasEnded && /^TracerPid:\s*0$/m.test((0,files/* readIfPresent */.Zu)(`/proc/${process}/status`) ?? ''))
        await (0,promises_.setTimeout)(POLL_MILLISECONDS);
    offer.stop.send({ kind: protocol/* ORDER */.ND.resume });
    await gdb;
    // It may have been left stopped.
    (0,system_process/* kill */.z7)(process, 'SIGKILL');
}
async function debugInput(prepared, code, recipe, place) {
    const outcome = { is: 'not-made' };
    const spots = (0,calls/* spotsForCalls */.UG)(code, { isEntry: () => true, aims: (0,run_focus/* focusOn */.s)([]) });
    const guide = (0,calls/* atEachCall */.B_)(prepared.machine.workspace.root, async (made) => {
        const wanted = (0,calls/* readRecipe */.XQ)(recipe, made);
        const offer = wanted && (0,calls/* followedBy */.gx)(made, wanted.later, spots);
        const call = offer && (await (0,calls/* changeable */.zT)(offer));
        if (!wanted || !offer || typeof call !== 'object')
            return;
        const { text } = wanted;
        const { effect } = await call.run(text);
        outcome.is = (0,search/* isHarm */.p)(effect) ? 'debugged' : 'harmless';
        if (outcome.is === 'debugged')
            await attach(prepared, offer, text, place);
    });
    await (0,detours_guide/* guided */.Z)(prepared, { spots, guide }, () => undefined);
    if (outcome.is === 'harmless')
        throw new errors/* GateError */.ue('With this input the call no longer loses anything, or crashes. Check out the commit that has the finding.');
    if (outcome.is === 'not-made')
        throw new errors/* GateError */.ue(`${prepared.test.name} does not make the call that \`--input\` is for. Copy the whole command from the report, and check out the commit that has the finding.`);
}

// EXTERNAL MODULE: ./src/run/requests/detours.ts + 3 modules
var detours = __webpack_require__(6590);
// EXTERNAL MODULE: ./src/run/requests/request.ts
var requests_request = __webpack_require__(5009);
// EXTERNAL MODULE: ./src/setup/base.ts
var base = __webpack_require__(6604);
// EXTERNAL MODULE: ./src/setup/open.ts + 73 modules
var setup_open = __webpack_require__(3720);
// EXTERNAL MODULE: ./src/system/secrets.ts
var secrets = __webpack_require__(1376);
// EXTERNAL MODULE: ./src/commands/progress.ts + 3 modules
var progress = __webpack_require__(7656);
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
const underEveryFault = (known) => (0,task/* task */._)('make every call fail', function* () {
    const passed = known.evidence.head.runs.filter(({ tool, outcome }) => tool === model_tools/* SCREENER */.q9 && outcome === 'passed');
    const tests = known.settings['error-paths'].includes('none') ? [] : passed.map(({ test }) => test);
    const runs = yield* (0,faults/* search */.$)(known, 'debug', 'head', tests, {
        focus: [],
        everywhere: trials/* ALL_KINDS */.Oo,
        inFocus: [],
    });
    return (now) => (0,plan_known/* withFollowUps */.Od)(now, runs.map((run) => ({ ask: 'faults', tree: 'head', test: run.test, run })));
});
function overCorpus(source) {
    return (known) => (0,task/* task */._)('replay a corpus', function* () {
        const target = (0,plan_known/* buildOf */.Yy)(known, (0,request/* plainly */.yG)('head'))?.fuzzTargets.find((item) => item.source === source);
        const replay = target && (yield* (0,corpora/* replayCorpus */.o)(known, 'head', target, Infinity));
        return (now) => (0,plan_known/* withFollowUps */.Od)(now, replay ? [{ ask: 'corpus', tree: 'head', test: replay.run.test, ...replay }] : []);
    });
}
/** What a check finds in its other builds. Without a base, it cannot tell which tests need them. */
const inOtherBuilds = (known, moment) => {
    const tests = known.evidence.head.runs.filter(({ tool, outcome }) => tool === model_tools/* SCREENER */.q9 && outcome === 'passed');
    const built = (0,plan_known/* buildOf */.Yy)(known, (0,request/* plainly */.yG)('head'));
    const asks = built?.hasOwnCompiler
        ? []
        : built?.isUnoptimised
            ? ['sanitized']
            : ['sanitized', 'unoptimised'];
    return (0,questions/* toAnswer */.G)(known, moment, asks.flatMap((ask) => tests.map(({ test }) => ({ ask, tree: 'head', test }))));
};
function stopIn({ evidence }, wanted) {
    const { sources } = (0,check/* judged */.g$)(evidence).commits;
    const all = [...evidence.followUps, ...evidence.head.runs.map((run) => ({ ask: 'run', run }))];
    return all.flatMap(({ ask, run }) => {
        const stops = run ? stopsIn(run, wanted, sources) : [];
        // A leak is memcheck's to show.
        return stops.flatMap((stop) => ask === 'sanitized' && (0,names/* isResource */.NC)(stop.kind) ? [] : { ...stop, isUnoptimised: ask === 'unoptimised' });
    })[0];
}
const DAY_SECONDS = 86_400;
async function withInput(project, wanted, recipe, isWanted) {
    const [, file, line] = /^(.+):(\d+)$/.exec(wanted) ?? [];
    if (!file)
        throw new errors/* GateError */.ue('`--input` needs a FILE:LINE to stop at. Copy the whole command from the report.');
    const { machine, trees, runner } = project;
    const build = (known, moment) => (0,builds/* toBuild */.u0)(known, moment, (0,beyond/* nativePlace */.DJ)(known, 'head'), { purpose: 'debug' });
    const known = await (0,check/* gather */.kg)((0,base/* knownAtStart */.B)(project), [builds/* buildHead */.fj, build], runner);
    (0,progress/* endProgress */.B)();
    const place = (0,beyond/* nativePlace */.DJ)(known, 'head');
    const test = (0,plan_known/* buildOf */.Yy)(known, place)?.tests.find(({ name }) => isWanted(name))?.name;
    if (!test)
        throw new errors/* GateError */.ue('The working tree has no such test. `grindgate list` prints those that it has.');
    const prepared = (0,requests_request/* prepareRun */.Z)({ ...place, test, timeout: DAY_SECONDS }, { ...machine, mustStop: () => false, progress: () => undefined }, trees);
    await debugInput(prepared, await (0,detours/* codeOf */.$N)(prepared, trees), recipe, { file, line: Number(line) });
    return 0;
}
function debugCommand(wanted, { test: testName, input }, flags) {
    if (!(0,files/* findProgram */.Kp)('gdb'))
        throw new errors/* GateError */.ue('`grindgate debug` needs GDB, which is not installed. Install it with `sudo apt-get install gdb`.');
    const given = (0,read/* readSettings */.sb)(flags, 'flag', process.cwd());
    if (given.runner.length > 0)
        throw new errors/* GateError */.ue('GDB cannot reach a Valgrind behind a `runner`. Run this where Valgrind is, without `runner`.');
    const debuggable = model_tools/* NAMED_TOOLS */.Y_.map(({ name }) => name).filter((name) => (0,list/* driverOf */.SV)(name).debug !== undefined);
    const tools = given.tools.filter((name) => debuggable.includes(name));
    const settings = { ...given, tools: tools.length > 0 ? tools : debuggable.slice(0, 1) };
    const isWanted = (name) => testName === undefined || name === testName || (testName.includes(secrets/* MASK */.v5) && (0,patterns/* matchesName */.Hj)(name, testName));
    return (0,setup_open/* withProject */.C)(settings, { request: { kind: 'local' }, progress: progress/* progress */.q }, async (project) => {
        if (input !== undefined)
            return withInput(project, wanted, input, isWanted);
        const { machine, trees, runner } = project;
        const stages = [builds/* buildHead */.fj, (0,suites/* headRuns */.xC)(suites/* EVERY_TOOL */.Vh, isWanted), overCorpus(testName), sources/* readStacks */.Q];
        let known = await (0,check/* gather */.kg)((0,base/* knownAtStart */.B)(project), stages, runner);
        for (const further of [inOtherBuilds, underEveryFault])
            if (!stopIn(known, wanted))
                known = await (0,check/* gather */.kg)(known, [further, sources/* readStacks */.Q], runner);
        const stop = stopIn(known, wanted);
        (0,progress/* endProgress */.B)();
        if (!stop && JSON.stringify(flags).includes(secrets/* MASK */.v5))
            throw new errors/* GateError */.ue(`No test shows the finding ${wanted}. The report printed ${secrets/* MASK */.v5} in place of a value that looked like a secret. Put the value back, and run this again.`);
        if (!stop)
            throw new errors/* GateError */.ue(`No test shows the finding ${wanted} in the working tree. Check out the commit that has it, or run \`grindgate check\` for today's findings. A FILE:LINE must be a line of the finding's stack.`);
        const variant = stop.isUnoptimised ? request/* UNOPTIMISED_VARIANT */.uD : (0,model_tools/* variantOf */.Bp)(stop.run.tool);
        const asked = { tree: 'head', variant, test: stop.run.test };
        return attachDebugger((0,requests_request/* prepareRun */.Z)(asked, { ...machine, mustStop: () => false }, trees), stop);
    });
}


/***/ })

};
