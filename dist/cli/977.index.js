export const id = 977;
export const ids = [977];
export const modules = {

/***/ 4977:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   suggestionTexts: () => (/* binding */ suggestionTexts),
/* harmony export */   z: () => (/* binding */ suggestionTitle)
/* harmony export */ });
/* harmony import */ var _phrases_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9526);

function suggestionTitle({ what }) {
    return `To run ${what}, put this in .grindgate.yml, or under the step's \`with\`:`;
}
function suggestionTexts(suggestions = []) {
    return suggestions.map((one) => `${(0,_phrases_js__WEBPACK_IMPORTED_MODULE_0__/* .oneLine */ .TN)(suggestionTitle(one))}\n\n${(0,_phrases_js__WEBPACK_IMPORTED_MODULE_0__/* .printable */ .g$)(one.settings).replace(/^/gm, '  ')}`);
}


/***/ })

};
