export const id = 523;
export const ids = [523];
export const modules = {

/***/ 9523:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   replayCommand: () => (/* binding */ replayCommand)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _judge_judge_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7588);
/* harmony import */ var _run_capabilities_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9931);
/* harmony import */ var _store_evidence_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6263);
/* harmony import */ var _store_report_files_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(1508);
/* harmony import */ var _check_and_merge_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(3852);
// `grindgate replay`.






function replayCommand(file, out) {
    const { report } = (0,_judge_judge_js__WEBPACK_IMPORTED_MODULE_1__/* .judge */ .S)((0,_store_evidence_js__WEBPACK_IMPORTED_MODULE_3__/* .loadEvidence */ .Qn)((0,node_path__WEBPACK_IMPORTED_MODULE_0__.resolve)(file)), _run_capabilities_js__WEBPACK_IMPORTED_MODULE_2__/* .CAPABILITIES */ .$);
    return (0,_check_and_merge_js__WEBPACK_IMPORTED_MODULE_5__.conclude)(report, (0,_store_report_files_js__WEBPACK_IMPORTED_MODULE_4__/* .makeOutFolder */ .ZO)(out && (0,node_path__WEBPACK_IMPORTED_MODULE_0__.resolve)(out)));
}


/***/ })

};
