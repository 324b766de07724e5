export const id = 65;
export const ids = [65];
export const modules = {

/***/ 6065:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   applyFixes: () => (/* binding */ applyFixes),
/* harmony export */   fixCommand: () => (/* binding */ fixCommand)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var diff__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(3857);
/* harmony import */ var diff__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(5796);
/* harmony import */ var _checkout_repository_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5974);
/* harmony import */ var _config_read_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8081);
/* harmony import */ var _model_collections_js__WEBPACK_IMPORTED_MODULE_13__ = __webpack_require__(6644);
/* harmony import */ var _model_digest_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(5305);
/* harmony import */ var _model_errors_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(7206);
/* harmony import */ var _model_report_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(5235);
/* harmony import */ var _model_wording_js__WEBPACK_IMPORTED_MODULE_14__ = __webpack_require__(1017);
/* harmony import */ var _render_phrases_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(9526);
/* harmony import */ var _run_launch_valgrind_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(9990);
/* harmony import */ var _system_output_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(9816);
/* harmony import */ var _check_and_merge_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(3852);
// `grindgate fix`: checks the working tree, and applies the proven fixes to it.














/** It writes nothing unless every file is as it was checked, since the fixes were proven only together. */
function applyFixes(root, { patch, files }) {
    const diffs = (0,diff__WEBPACK_IMPORTED_MODULE_11__/* .parsePatch */ .i)(patch);
    const patched = files.map(([file, checked], at) => {
        const [path, diff] = [(0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(root, file), diffs[at]];
        let text;
        try {
            (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.accessSync)(path, node_fs__WEBPACK_IMPORTED_MODULE_0__.constants.W_OK);
            text = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(path, 'latin1');
        }
        catch (error) {
            throw new _model_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .GateError */ .ue(`${file} cannot be written (${(0,_model_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .messageOf */ .bD)(error)}), so no fix was applied. Make it writable, and run \`grindgate fix\` again.`);
        }
        const result = (0,_model_digest_js__WEBPACK_IMPORTED_MODULE_4__/* .digest */ .b)(text) === checked && diff && (0,diff__WEBPACK_IMPORTED_MODULE_12__/* .applyPatch */ .X)(text, diff, { autoConvertLineEndings: false });
        if (!result)
            throw new _model_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .GateError */ .ue(`${file} has changed since the check began, so no fix was applied. Run \`grindgate fix\` again.`);
        return [path, result];
    });
    for (const [path, text] of patched)
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.writeFileSync)(path, text, 'latin1');
}
/** The verdict gives one reason for each kind of finding that blocks. Any other reason still stands. */
function isAllMended({ findings, reasons }) {
    const blocking = findings.filter((finding) => finding.blocking);
    return (blocking.every(({ fix }) => fix) && reasons.length === (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_13__/* .unique */ .Am)(blocking.map(({ kind }) => kind)).length);
}
function mend(settings, report) {
    const { fixes, verdict } = report;
    if (!fixes) {
        (0,_system_output_js__WEBPACK_IMPORTED_MODULE_9__/* .print */ .yy)('stdout', `${(0,_model_report_js__WEBPACK_IMPORTED_MODULE_6__/* .newFindings */ .FN)(report).length > 0 ? 'No fix could be proven' : 'There is nothing to fix'}, so no file was changed.\n`);
        return _model_report_js__WEBPACK_IMPORTED_MODULE_6__/* .EXIT_CODES */ .ai[verdict];
    }
    applyFixes((0,_checkout_repository_js__WEBPACK_IMPORTED_MODULE_2__/* .findRoot */ .w)(settings.project) ?? settings.project, fixes);
    const left = (0,_model_report_js__WEBPACK_IMPORTED_MODULE_6__/* .newFindings */ .FN)(report).filter(({ fix }) => !fix);
    const count = `${fixes.each.length} ${fixes.each.length === 1 ? 'fix' : 'fixes'}`;
    (0,_system_output_js__WEBPACK_IMPORTED_MODULE_9__/* .print */ .yy)('stdout', `Applied ${count} to ${(0,_render_phrases_js__WEBPACK_IMPORTED_MODULE_7__/* .oneLine */ .TN)(fixes.files.map(([file]) => file).join(', '))}.\n`);
    if (left.length > 0)
        (0,_system_output_js__WEBPACK_IMPORTED_MODULE_9__/* .print */ .yy)('stdout', `${(0,_model_wording_js__WEBPACK_IMPORTED_MODULE_14__/* .plural */ .LS)(left.length, 'new finding')} above ${left.length === 1 ? 'has' : 'have'} no proven fix.\n`);
    return verdict === 'fail' && isAllMended(report) ? _model_report_js__WEBPACK_IMPORTED_MODULE_6__/* .EXIT_CODES */ .ai.pass : _model_report_js__WEBPACK_IMPORTED_MODULE_6__/* .EXIT_CODES */ .ai[verdict];
}
function fixCommand(flags) {
    (0,_run_launch_valgrind_js__WEBPACK_IMPORTED_MODULE_8__/* .requireLinux */ .gu)();
    const settings = { ...(0,_config_read_js__WEBPACK_IMPORTED_MODULE_3__/* .readSettings */ .sb)(flags, 'flag', process.cwd()), fixes: true, wantsEveryFix: true };
    if (settings.shard)
        throw new _model_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .GateError */ .ue('`grindgate fix` needs all the tests to prove a fix. Leave out `shard`.');
    return (0,_check_and_merge_js__WEBPACK_IMPORTED_MODULE_10__.checkLocally)(settings, (report) => mend(settings, report));
}


/***/ })

};
