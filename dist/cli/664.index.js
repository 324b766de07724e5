export const id = 664;
export const ids = [664];
export const modules = {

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
