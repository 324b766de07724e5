export const id = 722;
export const ids = [722,664];
export const modules = {

/***/ 722:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   initCommand: () => (/* binding */ initCommand)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var yaml__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8815);
/* harmony import */ var _config_settings_list_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(9264);
/* harmony import */ var _model_errors_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(7206);
/* harmony import */ var _system_files_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(2162);
/* harmony import */ var _system_output_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(9816);
/* harmony import */ var _list_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(9664);








const ACTION = 'OWNER/grindgate@v1';
const say = (text) => (0,_system_output_js__WEBPACK_IMPORTED_MODULE_6__/* .print */ .yy)('stdout', `${text}\n`);
async function defaultBranch(checkout) {
    const repository = checkout.working?.repository;
    const remote = await repository?.tryInCheckout(['symbolic-ref', '--short', 'refs/remotes/origin/HEAD']);
    if (remote?.ok)
        return remote.stdout.trim().replace(/^origin\//, '');
    return !(await repository?.resolve('main')) && (await repository?.resolve('master')) ? 'master' : 'main';
}
async function workflow(checkout, system, flags) {
    const { directory, root } = checkout;
    const localOnly = new Set((0,_config_settings_list_js__WEBPACK_IMPORTED_MODULE_3__/* .allSettings */ .VI)().flatMap(([name, setting]) => (setting.localOnly ? name : [])));
    const inputs = Object.entries(flags).flatMap(([name, value]) => value === undefined || localOnly.has(name) ? [] : [[name, [value].flat().map(String).join('\n')]]);
    if (directory)
        inputs.unshift(['working-directory', directory]);
    const packages = system.runnerPackages?.join(' ');
    const steps = [
        {
            uses: 'actions/checkout@v7',
            with: {
                'persist-credentials': false,
                submodules: (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(root, '.gitmodules')) ? 'recursive' : undefined,
            },
        },
        ...(packages ? [{ run: `sudo apt-get update && sudo apt-get install -y ${packages}` }] : []),
        { uses: ACTION, with: inputs.length > 0 ? Object.fromEntries(inputs) : undefined },
    ];
    return (0,yaml__WEBPACK_IMPORTED_MODULE_2__/* .stringify */ .As)({
        name: 'grindgate',
        on: { pull_request: null, merge_group: null, push: { branches: [await defaultBranch(checkout)] } },
        permissions: { contents: 'read', 'pull-requests': 'write' },
        jobs: { grindgate: { 'runs-on': 'ubuntu-latest', steps } },
    }, { nullStr: '', lineWidth: 0 });
}
function initCommand(flags) {
    return (0,_list_js__WEBPACK_IMPORTED_MODULE_7__.withListing)(flags, async (built, { trees: { checkout } }) => {
        const path = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(checkout.root, '.github/workflows/grindgate.yml');
        const text = await workflow(checkout, built.system, flags);
        if ((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(path) && (0,_system_files_js__WEBPACK_IMPORTED_MODULE_5__/* .readIfPresent */ .Zu)(path) !== text)
            throw new _model_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .GateError */ .ue(`${path} exists, and was left as it is. Remove it and run this again, or add what it lacks from this:\n\n${text}`);
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdirSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(path), { recursive: true });
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.writeFileSync)(path, text);
        say(`Wrote ${path}. Put the action's owner in place of OWNER, commit it, and make the \`grindgate\` check required.`);
        return 0;
    });
}


/***/ }),

/***/ 9664:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   listCommand: () => (/* binding */ listCommand),
/* harmony export */   withListing: () => (/* binding */ withListing)
/* harmony export */ });
/* harmony import */ var _check_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3105);
/* harmony import */ var _config_read_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8081);
/* harmony import */ var _model_request_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6968);
/* harmony import */ var _model_wording_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(1017);
/* harmony import */ var _plan_stages_builds_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8718);
/* harmony import */ var _render_phrases_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(9526);
/* harmony import */ var _run_trees_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(4956);
/* harmony import */ var _setup_base_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(6604);
/* harmony import */ var _setup_open_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(3720);
/* harmony import */ var _system_output_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(9816);
/* harmony import */ var _progress_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(7656);











const MOST_WIDTH = 40;
function section(title, rows) {
    const width = rows.reduce((most, { name }) => Math.max(most, name.length > MOST_WIDTH ? 0 : name.length), 0);
    return rows.length > 0
        ? [title, ...rows.map(({ name, why }) => `  ${(0,_render_phrases_js__WEBPACK_IMPORTED_MODULE_4__/* .oneLine */ .TN)(name).padEnd(width)}  ${(0,_render_phrases_js__WEBPACK_IMPORTED_MODULE_4__/* .oneLine */ .TN)(why)}`), '']
        : [];
}
function listing({ system, profile, tests, unchecked, unbuilt, notices, passedOver }) {
    const title = `Built by ${system.name} (${profile}), with ${(0,_model_wording_js__WEBPACK_IMPORTED_MODULE_10__/* .plural */ .LS)(tests.length, 'test')}:`;
    const ownBuilds = unbuilt.map((name) => ({
        name,
        why: 'it has a build of its own; give it a step with `working-directory`',
    }));
    return [
        ...section(title, tests.map(({ name, why = `${system.name} lists it` }) => ({ name, why }))),
        ...section('Could not be run:', unchecked.map(({ test, why }) => ({ name: test, why }))),
        ...section('Not chosen:', [...(passedOver?.() ?? []), ...ownBuilds]),
        ...notices.map((notice) => `${(0,_render_phrases_js__WEBPACK_IMPORTED_MODULE_4__/* .oneLine */ .TN)(notice)}\n`),
    ].join('\n');
}
/** Builds the working tree, and prints its tests. */
function withListing(flags, then) {
    const options = { request: { kind: 'local' }, progress: _progress_js__WEBPACK_IMPORTED_MODULE_9__/* .progress */ .q };
    return (0,_setup_open_js__WEBPACK_IMPORTED_MODULE_7__/* .withProject */ .C)((0,_config_read_js__WEBPACK_IMPORTED_MODULE_1__/* .readSettings */ .sb)(flags, 'flag', process.cwd()), options, async (project) => {
        await (0,_check_js__WEBPACK_IMPORTED_MODULE_0__/* .gather */ .kg)((0,_setup_base_js__WEBPACK_IMPORTED_MODULE_6__/* .knownAtStart */ .B)(project), [_plan_stages_builds_js__WEBPACK_IMPORTED_MODULE_3__/* .buildHead */ .fj], project.runner).finally(_progress_js__WEBPACK_IMPORTED_MODULE_9__/* .endProgress */ .B);
        const { build: built } = (0,_run_trees_js__WEBPACK_IMPORTED_MODULE_5__/* .putInPlace */ .y)(project.trees, project.machine.workspace, (0,_model_request_js__WEBPACK_IMPORTED_MODULE_2__/* .plainly */ .yG)('head'));
        (0,_system_output_js__WEBPACK_IMPORTED_MODULE_8__/* .print */ .yy)('stdout', listing(built));
        return then(built, project);
    });
}
function listCommand(flags) {
    return withListing(flags, () => 0);
}


/***/ })

};
