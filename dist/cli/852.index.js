export const id = 852;
export const ids = [852,977];
export const modules = {

/***/ 3852:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  checkCommand: () => (/* binding */ checkCommand),
  checkLocally: () => (/* binding */ checkLocally),
  conclude: () => (/* binding */ conclude),
  mergeCommand: () => (/* binding */ mergeCommand)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./src/check.ts + 55 modules
var check = __webpack_require__(3105);
// EXTERNAL MODULE: ./src/config/read.ts + 2 modules
var read = __webpack_require__(8081);
// EXTERNAL MODULE: ./src/model/report.ts
var model_report = __webpack_require__(5235);
// EXTERNAL MODULE: ./src/model/function-names.ts
var function_names = __webpack_require__(8452);
// EXTERNAL MODULE: ./src/model/wording.ts
var wording = __webpack_require__(1017);
// EXTERNAL MODULE: ./src/render/fixes.ts
var render_fixes = __webpack_require__(8695);
// EXTERNAL MODULE: ./src/render/inputs.ts
var inputs = __webpack_require__(4551);
// EXTERNAL MODULE: ./src/render/phrases.ts
var phrases = __webpack_require__(9526);
// EXTERNAL MODULE: ./src/render/reach.ts
var reach = __webpack_require__(2483);
// EXTERNAL MODULE: ./src/render/suggestions.ts
var suggestions = __webpack_require__(4977);
// EXTERNAL MODULE: ./src/render/tables.ts + 1 modules
var render_tables = __webpack_require__(5093);
;// CONCATENATED MODULE: ./src/render/terminal.ts









const MOST = 25;
const CODES = { bold: 1, dim: 2, red: 31, green: 32, yellow: 33 };
function indent(text) {
    return (0,phrases/* printable */.g$)(text).replace(/^(?=.)/gm, '  ');
}
function rest(all, noun) {
    return all.length > MOST ? [`  and ${(0,wording/* plural */.LS)(all.length - MOST, `more ${noun}`)}, in report.html`] : [];
}
function table(data, paint) {
    const rows = [
        data.columns,
        ...data.rows
            .slice(0, MOST)
            .map((row) => row.map((cell) => (typeof cell === 'string' ? cell : (0,wording/* clip */.$Q)((0,phrases/* oneLine */.TN)((0,render_tables/* cellText */.Ie)(cell)), 70)))),
    ];
    const widths = data.columns.map((_, at) => Math.max(...rows.map((row) => row[at]?.length ?? 0)));
    const lines = rows.map((row) => `  ${row.map((text, at) => ((0,render_tables/* isFigureColumn */.l9)(data, at) ? text.padStart(widths[at] ?? 0) : text.padEnd(widths[at] ?? 0))).join('  ')}`.trimEnd());
    return [
        paint('bold', data.title),
        ...(data.rows.length > 0 ? lines : []),
        ...rest(data.rows, 'row'),
        ...data.notes.slice(0, MOST).map(indent),
    ].join('\n');
}
function heading(finding, located = finding) {
    const [at, remark] = [(0,phrases/* place */.ik)(located), (0,phrases/* statusRemark */.DC)(finding)];
    return (0,phrases/* oneLine */.TN)([
        (0,phrases/* title */.DD)(finding),
        at && `at ${at}`,
        located.function && `in ${(0,function_names/* readableName */.A)(located.function)}`,
        remark && `(${remark})`,
    ]
        .filter(Boolean)
        .join(' '));
}
function fixText(finding, shared, paint) {
    if (shared.mends[0] !== finding)
        return indent((0,phrases/* oneLine */.TN)((0,render_fixes/* mendedWith */.k3)(shared.mends[0])));
    const { text, isCut } = (0,render_fixes/* shortPatch */.nD)(shared.fix);
    const lines = indent(indent(text))
        .split('\n')
        .map((line) => {
        const [, sign] = /^ {4}(?!--- |\+\+\+ )([+-])/.exec(line) ?? [];
        return sign ? paint(sign === '+' ? 'green' : 'red', line) : line;
    });
    const after = [...(isCut ? [render_fixes/* PATCH_IS_CUT */.ZS] : []), (0,phrases/* oneLine */.TN)((0,render_fixes/* proofText */.Qw)(shared)), render_fixes/* HOW_TO_APPLY */.g3];
    return [paint('bold', '  Proven fix:'), ...lines, ...after.map(indent)].join('\n');
}
function details(finding, shared, paint) {
    return [
        paint(finding.blocking ? 'red' : 'yellow', heading(finding, (0,phrases/* placeToChange */.vB)(finding))),
        indent(finding.message),
        indent((0,phrases/* oneLine */.TN)((0,phrases/* lossSentence */.Fz)(finding) ?? '')),
        indent((0,inputs/* inputText */.A)(finding)),
        shared ? fixText(finding, shared, paint) : indent((0,phrases/* linesToChange */.P9)(finding)),
        indent(indent((0,phrases/* stacksText */.JH)(finding))),
        ...finding.changedLines.map((changed) => indent(`${changed.message} at ${(0,phrases/* place */.ik)(changed) ?? ''}.`)),
        ...finding.notes.map(indent),
        indent(`Reached by ${(0,phrases/* reachedBy */.Kg)(finding)}`),
        // Indenting the later lines of a command would change it.
        paint('dim', `  Reproduce it: ${(0,phrases/* printable */.g$)(finding.reproduce)}`),
        paint('dim', indent(`Or accept it in .grindgate.yml:\n${indent(finding.ignoreEntry)}`)),
    ]
        .filter(Boolean)
        .join('\n');
}
/** The verdict comes last, where the eye is when the command ends. */
function terminal(report, coloured) {
    const paint = (style, text) => (coloured ? `\u001b[${CODES[style]}m${text}\u001b[0m` : text);
    const section = (name, lines, noun) => lines.length > 0 &&
        [paint('bold', name), ...lines.slice(0, MOST).map(indent), ...rest(lines, noun)].join('\n');
    const fresh = (0,model_report/* newFindings */.FN)(report);
    const fixes = (0,render_fixes/* sharedFixes */.v4)(fresh);
    const others = (0,model_report/* otherFindings */.jE)(report);
    const tables = [
        (0,render_tables/* testTable */.b6)(report, 'moved'),
        (0,render_tables/* caseTable */.Hq)(report, 'moved'),
        (0,render_tables/* moverTable */.MQ)(report, 10),
        (0,render_tables/* metricTable */.Lc)(report),
        ...(0,render_tables/* callTables */.g3)(report),
    ];
    const colour = { pass: 'green', fail: 'red', error: 'yellow' }[(0,phrases/* toneOf */.YV)(report)];
    const sections = [
        report.buildLog && `${paint('bold', "The end of the build's output")}\n${indent(report.buildLog)}`,
        ...tables.filter((data) => !(0,render_tables/* isEmpty */.Im)(data)).map((data) => table(data, paint)),
        section('Existing, fixed and ignored findings', others.map((finding) => `${heading(finding)}: ${(0,phrases/* oneLine */.TN)(finding.message)}`), 'finding'),
        section((0,reach/* notRunTitle */.nU)(report), (0,reach/* notRunLines */.K1)(report).map(phrases/* oneLine */.TN), 'place'),
        section('Notes', (0,phrases/* notesShown */.$_)(report), 'note'),
        section('This change loosens the gate', report.loosened, 'change'),
        ...fresh.slice(0, MOST).map((finding) => details(finding, fixes.get(finding), paint)),
        ...rest(fresh, 'new finding'),
        section(phrases/* UNCHECKED_TITLE */.wK, (0,phrases/* uncheckedGroups */.zW)(report).map(({ tests, why }) => (0,phrases/* oneLine */.TN)(`${tests}: ${why}`)), 'reason'),
        section('Over the limit', report.regressions.map(phrases/* regressionText */.Fr), 'regression'),
        [
            report.build && paint('dim', (0,phrases/* oneLine */.TN)((0,phrases/* provenance */.aH)(report))),
            (0,phrases/* oneLine */.TN)((0,reach/* reachSentence */.vh)(report) ?? ''),
            paint(colour, `grindgate ${(0,phrases/* oneLine */.TN)((0,phrases/* headline */.Pl)(report))}`),
            ...(report.verdict === 'error' ? report.reasons.map(indent) : []),
        ]
            .filter(Boolean)
            .join('\n'),
        ...(0,suggestions.suggestionTexts)(report.suggestions),
    ];
    return `${sections.filter(Boolean).join('\n\n')}\n`;
}

// EXTERNAL MODULE: ./src/run/launch/valgrind.ts + 1 modules
var valgrind = __webpack_require__(9990);
// EXTERNAL MODULE: ./src/store/report-files.ts + 10 modules
var report_files = __webpack_require__(1508);
// EXTERNAL MODULE: ./src/system/deadline.ts
var system_deadline = __webpack_require__(4721);
// EXTERNAL MODULE: ./src/system/exit.ts
var exit = __webpack_require__(8445);
// EXTERNAL MODULE: ./src/system/output.ts
var output = __webpack_require__(9816);
// EXTERNAL MODULE: ./src/judge/judge.ts + 22 modules
var judge = __webpack_require__(7588);
// EXTERNAL MODULE: ./src/run/capabilities.ts
var capabilities = __webpack_require__(9931);
// EXTERNAL MODULE: ./src/store/shards.ts
var shards = __webpack_require__(5748);
;// CONCATENATED MODULE: ./src/commands/merge.ts




/** Joins the shards under these folders into one verdict. */
function merge(folders) {
    try {
        return (0,judge/* judge */.S)((0,shards/* mergeShards */.Ox)(folders), capabilities/* CAPABILITIES */.$).report;
    }
    catch (error) {
        return (0,model_report/* errorReport */.ZV)(error);
    }
}

// EXTERNAL MODULE: ./src/commands/progress.ts + 3 modules
var progress = __webpack_require__(7656);
;// CONCATENATED MODULE: ./src/commands/check-and-merge.ts
// `grindgate check` and `grindgate merge`.












function conclude(unmasked, out) {
    const report = (0,output/* masked */.Iv)(unmasked);
    (0,report_files/* writeReport */.u5)(out, report);
    (0,progress/* endProgress */.B)();
    const coloured = process.stdout.isTTY && process.stdout.hasColors();
    (0,output/* print */.yy)('stdout', `\n${terminal(report, coloured)}The report is in ${out}\n`);
    return model_report/* EXIT_CODES */.ai[report.verdict];
}
/** Checks the working tree, and prints the report. `then` gives the exit status. */
async function checkLocally(settings, then = (report) => model_report/* EXIT_CODES */.ai[report.verdict]) {
    const out = (0,report_files/* makeOutFolder */.ZO)(settings.out);
    (0,report_files/* clearOutFolder */.sO)(out);
    const deadline = new system_deadline/* Deadline */.B(settings['time-budget']);
    const report = await (0,check/* check */.z6)(settings, { request: { kind: 'local' }, out, progress: progress/* progress */.q, deadline });
    const verdict = conclude(report, out);
    const status = deadline.reason === 'cancelled' ? verdict : then(report);
    (0,exit/* exitIfStopped */.X)(deadline, status);
    return status;
}
function checkCommand(flags) {
    (0,valgrind/* requireLinux */.gu)();
    return checkLocally((0,read/* readSettings */.sb)(flags, 'flag', process.cwd()));
}
function mergeCommand(folders, out) {
    return conclude(merge(folders.map((folder) => (0,external_node_path_.resolve)(folder))), (0,report_files/* makeOutFolder */.ZO)(out && (0,external_node_path_.resolve)(out)));
}


/***/ }),

/***/ 8695:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   HN: () => (/* binding */ exactEdits),
/* harmony export */   Qw: () => (/* binding */ proofText),
/* harmony export */   ZS: () => (/* binding */ PATCH_IS_CUT),
/* harmony export */   g3: () => (/* binding */ HOW_TO_APPLY),
/* harmony export */   k3: () => (/* binding */ mendedWith),
/* harmony export */   nD: () => (/* binding */ shortPatch),
/* harmony export */   v4: () => (/* binding */ sharedFixes)
/* harmony export */ });
/* harmony import */ var _model_collections_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6644);
/* harmony import */ var _model_patch_edits_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8675);
/* harmony import */ var _model_wording_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1017);
/* harmony import */ var _phrases_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9526);
// The words for a proven fix, which every form of the report shares.




const HOW_TO_APPLY = 'To apply it, run `grindgate fix`, or `git apply` on `fixes.patch` in the report folder.';
const PATCH_IS_CUT = 'This is only the start of the patch. All of it is in `fixes.patch`.';
const [MOST_LINES, MOST_CHARACTERS] = [60, 3000];
/** The fix of each finding that has one. Findings with the same patch get the same object. */
function sharedFixes(findings) {
    const result = new Map();
    for (const mends of (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .groupBy */ .$z)(findings, ({ fix }) => fix?.patch).values()) {
        const shared = mends[0].fix && { fix: mends[0].fix, mends };
        if (shared)
            for (const finding of mends)
                result.set(finding, shared);
    }
    return result;
}
/** The patch for reading, cut to a length. */
function shortPatch({ patch }) {
    const whole = (0,_model_wording_js__WEBPACK_IMPORTED_MODULE_2__/* .clip */ .$Q)(patch, MOST_CHARACTERS).replace(/\r\n?/g, '\n').replace(/\n$/, '');
    const lines = whole.split('\n');
    return {
        text: (0,_phrases_js__WEBPACK_IMPORTED_MODULE_0__/* .printable */ .g$)(lines.slice(0, MOST_LINES).join('\n')),
        isCut: patch.length > MOST_CHARACTERS || lines.length > MOST_LINES,
    };
}
/** The edits for a program to apply. There are none if masking may have put `***` in place of some of their text. */
function exactEdits({ patch }) {
    const files = (0,_model_patch_edits_js__WEBPACK_IMPORTED_MODULE_3__/* .editsOf */ .t)(patch);
    const isMasked = files.some(({ edits }) => edits.some(({ added }) => added.join('').includes('***')));
    return isMasked ? [] : files;
}
function failedCallsClause({ failedCalls }) {
    if (failedCalls === undefined)
        return '; no calls were made to fail';
    return failedCalls === 0
        ? '; there was no call to make fail'
        : `; ${(0,_model_wording_js__WEBPACK_IMPORTED_MODULE_2__/* .plural */ .LS)(failedCalls, 'failed call')} ${failedCalls === 1 ? 'was' : 'were'} tried too`;
}
function notRunSentence({ notRun }, markup) {
    if (!notRun)
        return ' It is not known whether the tests ran every path of the patched function.';
    if (notRun.length === 0)
        return '';
    const places = notRun.map(({ file, from, to }) => markup.place((0,_model_wording_js__WEBPACK_IMPORTED_MODULE_2__/* .clip */ .$Q)(file, 200), from, to));
    return ` The patched function has paths that no test ran: ${(0,_model_wording_js__WEBPACK_IMPORTED_MODULE_2__/* .firstFew */ .Dt)(places, 5)}.`;
}
/** What the proof covered, and what it did not. */
function proofText({ fix, mends }, markup = _phrases_js__WEBPACK_IMPORTED_MODULE_0__/* .PLAIN_TEXT */ .Ff) {
    const gone = mends.length === 1 ? 'the leak is gone' : `${(0,_model_wording_js__WEBPACK_IMPORTED_MODULE_2__/* .number */ .ai)(mends.length)} leaks are gone`;
    const names = (0,_model_wording_js__WEBPACK_IMPORTED_MODULE_2__/* .firstFew */ .Dt)(fix.provenBy.map((test) => markup.name((0,_model_wording_js__WEBPACK_IMPORTED_MODULE_2__/* .clip */ .$Q)(test, 60))));
    const tests = names
        ? `${names} ${fix.provenBy.length === 1 ? 'passes' : 'pass'} with nothing new under memcheck`
        : 'no test runs the patched code';
    return `With this fix, the project builds with no new warning, ${gone}${fix.withInput ? ' with that input' : ''}, and ${tests}${failedCallsClause(fix)}.${notRunSentence(fix, markup)}`;
}
/** For a finding whose fix is shown with another. */
function mendedWith(other, markup = _phrases_js__WEBPACK_IMPORTED_MODULE_0__/* .PLAIN_TEXT */ .Ff) {
    const { file, line } = (0,_phrases_js__WEBPACK_IMPORTED_MODULE_0__/* .placeToChange */ .vB)(other);
    return `The fix for ${file === null ? 'another finding' : `the leak at ${markup.place(file, line ?? 1)}`} mends this too.`;
}


/***/ }),

/***/ 4551:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A: () => (/* binding */ inputText),
/* harmony export */   I: () => (/* binding */ inputShown)
/* harmony export */ });
/* harmony import */ var _model_wording_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1017);
/* harmony import */ var _phrases_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9526);


/** `lead` has names between backticks, as a note does. `literal` can be pasted into a test. */
function inputShown({ input }) {
    if (!input)
        return undefined;
    const [name = '', parameter = '', later = ''] = [input.function, input.parameter, input.later ?? ''].map((text) => `\`${(0,_model_wording_js__WEBPACK_IMPORTED_MODULE_1__/* .clip */ .$Q)(text, 80).replaceAll('`', '')}\``);
    const size = (0,_model_wording_js__WEBPACK_IMPORTED_MODULE_1__/* .plural */ .LS)(input.bytes, 'byte');
    const what = input.isCut
        ? `the ${size} that begin like this`
        : /\\[0x]/.test(input.literal)
            ? `this (${size})`
            : 'this';
    const how = input.isFile
        ? `put ${what} in the file that ${name} reads through ${parameter}`
        : `pass ${what} to ${name} as ${parameter}`;
    return {
        lead: `To see it, ${how}${input.later ? `, and then call ${later}` : ''}:`,
        literal: (0,_phrases_js__WEBPACK_IMPORTED_MODULE_0__/* .printable */ .g$)((0,_model_wording_js__WEBPACK_IMPORTED_MODULE_1__/* .clip */ .$Q)(input.literal, 10_000)),
    };
}
function inputText(finding) {
    const shown = inputShown(finding);
    return shown ? `${shown.lead}\n${shown.literal}` : '';
}


/***/ }),

/***/ 2483:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   DQ: () => (/* binding */ placesNotRun),
/* harmony export */   K1: () => (/* binding */ notRunLines),
/* harmony export */   nU: () => (/* binding */ notRunTitle),
/* harmony export */   vh: () => (/* binding */ reachSentence)
/* harmony export */ });
/* harmony import */ var _model_wording_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1017);

function notRunTitle({ reach }) {
    return reach?.unknown ? 'Changes that no test is known to run' : 'Changes that no test ran';
}
/** "The tests ran 24 of the 31 changed lines." Nothing is said of a change without code. */
function reachSentence({ reach }) {
    if (!reach?.changed)
        return undefined;
    const { changed, run, unknown, approximate } = reach;
    const exits = reach.exitsNotTaken
        ? `, but never took ${(0,_model_wording_js__WEBPACK_IMPORTED_MODULE_0__/* .plural */ .LS)(reach.exitsNotTaken.length, 'early exit')}`
        : '';
    if (run === changed && !approximate)
        return `The tests ran ${changed === 1 ? 'the changed line' : `all ${(0,_model_wording_js__WEBPACK_IMPORTED_MODULE_0__/* .number */ .ai)(changed)} changed lines`}${exits}.`;
    const names = unknown && (0,_model_wording_js__WEBPACK_IMPORTED_MODULE_0__/* .firstFew */ .Dt)(unknown.map((test) => `\`${(0,_model_wording_js__WEBPACK_IMPORTED_MODULE_0__/* .clip */ .$Q)(test, 60)}\``));
    const share = `${approximate ? 'about ' : ''}${(0,_model_wording_js__WEBPACK_IMPORTED_MODULE_0__/* .number */ .ai)(run)} of the ${(0,_model_wording_js__WEBPACK_IMPORTED_MODULE_0__/* .plural */ .LS)(changed, 'changed line')}`;
    if (names && run === 0)
        return `It is not known whether ${names} ran the ${(0,_model_wording_js__WEBPACK_IMPORTED_MODULE_0__/* .plural */ .LS)(changed, 'changed line')}; no other test did.`;
    return names
        ? `The tests ran at least ${share}; it is not known which lines ${names} ran.`
        : `The tests ran ${share}.`;
}
function riskText({ function: name, risk, heldFrom }) {
    const texts = {
        'release-removed': 'a release was removed here',
        'leaves-holding': `leaves early, and may still hold ${heldFrom ? `what line ${heldFrom} acquired` : 'something'}`,
        acquires: 'acquires something',
        releases: 'releases something',
    };
    return [name && `in \`${(0,_model_wording_js__WEBPACK_IMPORTED_MODULE_0__/* .clip */ .$Q)(name, 80)}\``, risk && texts[risk]].filter(Boolean).join(': ');
}
/** The riskiest come first. */
function placesNotRun({ reach }) {
    const removals = (reach?.untestedRemovals ?? []).map(({ file, line }) => ({
        file,
        line,
        place: `${file}:${line}`,
        text: 'had a release, which no test ran before it was removed',
        isRisky: true,
    }));
    const placeOf = (range, remark = '') => {
        const { file, from, to, risk } = range;
        return {
            file,
            line: from,
            place: `${file}:${from}${to > from ? `-${to}` : ''}`,
            text: riskText(range) + remark,
            isRisky: risk !== undefined,
        };
    };
    return [
        ...removals,
        ...(reach?.exitsNotTaken ?? []).map((range) => placeOf(range, ' (only its condition ran)')),
        ...(reach?.notRun ?? []).map((range) => placeOf(range)),
    ];
}
function notRunLines(report) {
    return placesNotRun(report).map(({ place, text }) => `${place} ${text}`.trimEnd());
}


/***/ }),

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


/***/ }),

/***/ 5093:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  g3: () => (/* binding */ callTables),
  Hq: () => (/* binding */ caseTable),
  Ie: () => (/* binding */ cellText),
  nk: () => (/* binding */ functionTable),
  Im: () => (/* binding */ isEmpty),
  l9: () => (/* binding */ isFigureColumn),
  Lc: () => (/* binding */ metricTable),
  MQ: () => (/* binding */ moverTable),
  kZ: () => (/* binding */ regressionTable),
  b6: () => (/* binding */ testTable)
});

// EXTERNAL MODULE: ./src/model/collections.ts
var collections = __webpack_require__(6644);
// EXTERNAL MODULE: ./src/model/function-names.ts
var function_names = __webpack_require__(8452);
// EXTERNAL MODULE: ./src/model/names.ts
var names = __webpack_require__(1601);
// EXTERNAL MODULE: ./src/model/wording.ts
var wording = __webpack_require__(1017);
// EXTERNAL MODULE: ./src/model/report.ts
var model_report = __webpack_require__(5235);
// EXTERNAL MODULE: ./src/render/phrases.ts
var phrases = __webpack_require__(9526);
;// CONCATENATED MODULE: ./src/render/movers.ts
// The functions whose cost moved, over all tests, and why each did.






const UNKNOWN = { base: null, head: null };
/** A report from an earlier release has only each function's own cost. */
function functionsOf({ projectFunctions, functions }) {
    return (projectFunctions ??
        functions.map((item) => ({ ...item, changed: false, library: UNKNOWN, allocationCalls: UNKNOWN })));
}
function isExplainable({ unstable, unconfirmed, instructions }) {
    return !unstable && !unconfirmed && instructions.base !== null && instructions.head !== null;
}
const largest = (a, b) => Math.abs((0,phrases/* movement */.ii)(b.instructions)) - Math.abs((0,phrases/* movement */.ii)(a.instructions));
const rank = ({ changed, instructions }) => changed ? ((0,phrases/* movement */.ii)(instructions) > 0 ? 2 : 1) : 0;
/** The changed functions come first, and of those the ones that rose. A template's instances are one row. */
function movers(tests) {
    const moved = tests
        .filter(isExplainable)
        .flatMap(functionsOf)
        .filter(({ instructions }) => (0,phrases/* movement */.ii)(instructions) !== 0);
    const rows = (0,collections/* groupBy */.$z)(moved.sort(largest), ({ file, line, name }) => `${file ?? ''}:${line ?? ''} ${(0,function_names/* readableName */.A)(name)}`);
    return [...rows.values()]
        .map((same) => {
        const total = (field) => ({
            base: (0,collections/* sum */.cz)(same, (item) => item[field].base ?? 0),
            head: (0,collections/* sum */.cz)(same, (item) => item[field].head ?? 0),
        });
        return {
            ...same[0],
            instructions: total('instructions'),
            calls: total('calls'),
            library: total('library'),
            allocationCalls: total('allocationCalls'),
        };
    })
        .filter(({ instructions }) => (0,phrases/* movement */.ii)(instructions) !== 0)
        .sort((a, b) => rank(b) - rank(a) || largest(a, b));
}
/** It is called as often as before, and its own code costs the same. */
function isOnlyLibrary({ instructions, calls, library }) {
    return (calls.base ?? 0) === (calls.head ?? 0) && (0,phrases/* movement */.ii)(library) === (0,phrases/* movement */.ii)(instructions);
}
/**
 * Leaves out the rows that only repeat a leak, or the allocator. One block more or less changes what every later
 * `malloc` costs, so library calls alone earn a row only if they explain much, and never beside a leak under the limit.
 */
function worthShowing(rows, report) {
    const isOverLimit = report.regressions.length > 0;
    const leaks = isOverLimit ? [] : (0,model_report/* newFindings */.FN)(report).filter(({ kind }) => (0,names/* isResource */.NC)(kind));
    const least = isOverLimit
        ? Math.max(0, ...rows.map(({ instructions }) => (0,phrases/* movement */.ii)(instructions))) / 10
        : (report.total.base ?? 0) / 100;
    const losers = new Set(leaks.map(phrases/* placeToChange */.vB).map((at) => `${at.file ?? ''} ${(0,function_names/* readableName */.A)(at.function ?? '')}`));
    return rows.filter((row) => {
        const moved = (0,phrases/* movement */.ii)(row.instructions);
        if (isOnlyLibrary(row))
            return leaks.length === 0 && (row.changed || Math.abs(moved) >= least);
        return moved > 0 || !losers.has(`${row.file ?? ''} ${(0,function_names/* readableName */.A)(row.name)}`);
    });
}
/** Whether a function is called more often, costs more for each call, or both. */
function whyItMoved(item) {
    const { instructions, calls } = item;
    const [was, is, before, after] = [
        instructions.base ?? 0,
        instructions.head ?? 0,
        calls.base ?? 0,
        calls.head ?? 0,
    ];
    if (was === 0)
        return 'newly called';
    if (is === 0)
        return 'no longer called';
    if (isOnlyLibrary(item))
        return `only its library calls cost ${is > was ? 'more' : 'less'}`;
    const [old, now] = [Math.round(was / (before || 1)), Math.round(is / (after || 1))];
    return [
        before !== after && `${after > before ? 'more' : 'fewer'} calls: ${(0,wording/* number */.ai)(before)} → ${(0,wording/* number */.ai)(after)}`,
        (before === after ? now !== old : Math.abs(now - old) > old / 50) &&
            `each call costs ${is / (after || 1) > was / (before || 1) ? 'more' : 'less'}: ${(0,wording/* number */.ai)(old)} → ${(0,wording/* number */.ai)(now)} instructions`,
    ]
        .filter(Boolean)
        .join('; ');
}

;// CONCATENATED MODULE: ./src/render/tables.ts
// The report's tables as data, for Markdown, the terminal and the page to lay out.






function figures(pair, texts = [(0,phrases/* count */.U9)(pair.base), (0,phrases/* count */.U9)(pair.head), (0,phrases/* delta */.pU)(pair)]) {
    return [pair.base ?? -1, pair.head ?? -1, (0,phrases/* movement */.ii)(pair)].map((value, at) => ({
        figure: texts[at] ?? '',
        value,
        isChange: at === 2,
    }));
}
const SIDES = ['Base', 'Head', 'Change'];
const ALLOCATIONS = 'Allocations';
/** Up to this many rows, those that did not move are shown too. */
const FEW_ROWS = 6;
function allocationCell(pair) {
    const change = pair ? (0,phrases/* movement */.ii)(pair) : 0;
    const figure = change === 0 ? '' : `${(0,phrases/* count */.U9)(pair?.base ?? null)} → ${(0,phrases/* count */.U9)(pair?.head ?? null)}`;
    return { figure, value: change, isChange: true };
}
/** Leaves out each column that says nothing. */
function tidied(data) {
    const kept = data.columns.map((_, at) => data.rows.some((row) => !/^–?$/.test(cellText(row[at] ?? ''))));
    const keep = (cells) => cells.filter((_, at) => kept[at]);
    return { ...data, columns: keep(data.columns), rows: data.rows.map(keep) };
}
function shown(all, which, noun) {
    const hasCount = ({ instructions: { base, head } }) => (base ?? head) !== null;
    if (!all.some(hasCount))
        return { some: [], notes: [] };
    const costs = all.filter((cost) => which === 'all' || hasCount(cost) || cost.outcome !== 'passed');
    if (which === 'all' || costs.length <= FEW_ROWS)
        return { some: (0,phrases/* byMovement */.D9)(costs), notes: [] };
    const isStill = ({ instructions: { base, head }, unstable, outcome }) => base === head && !unstable && (outcome === 'passed' || outcome === 'skipped');
    const still = costs.filter((cost) => isStill(cost) && cost.instructions.head !== null).length;
    return {
        some: (0,phrases/* byMovement */.D9)(costs.filter((cost) => !isStill(cost))),
        notes: still > 0 ? [`${(0,wording/* plural */.LS)(still, noun)} did not move.`] : [],
    };
}
function testTable({ tests, total }, which) {
    const { some, notes } = shown(tests, which, 'test');
    const rows = some.map((test) => {
        const remarks = [
            test.edited && 'test changed',
            test.unconfirmed && 'not confirmed',
            test.flaky && 'flaky',
            test.reused.length > 0 && 'reused',
        ];
        const [base, head, change] = (0,phrases/* costCells */.BM)(test);
        return [
            { name: test.name },
            ...figures(test.instructions, [base, head, [change, ...remarks].filter(Boolean).join(', ')]),
            allocationCell(test.unstable ? undefined : test.allocationCalls),
        ];
    });
    const counted = tests.flatMap(({ allocationCalls: pair, unstable }) => pair && pair.base !== null && !unstable ? pair : []);
    const allocations = {
        base: (0,collections/* sum */.cz)(counted, ({ base }) => base ?? 0),
        head: (0,collections/* sum */.cz)(counted, ({ head }) => head ?? 0),
    };
    const sums = tests.length > 1 && total.base !== null
        ? [['Total', ...figures(total), allocationCell(allocations)]]
        : [];
    return tidied({
        title: 'Instructions',
        columns: ['Test', ...SIDES, ALLOCATIONS],
        rows: [...sums, ...rows],
        hasTotal: sums.length > 0,
        notes,
    });
}
function caseTable({ tests }, which) {
    const cases = tests.flatMap((test) => test.cases.map((item) => ({ ...item, test: test.name })));
    const { some, notes } = shown(cases, which, 'case');
    const rows = some.map((item) => [
        { name: item.name },
        { name: item.test },
        ...figures(item.instructions, (0,phrases/* costCells */.BM)(item)),
    ]);
    return tidied({
        title: 'Instructions by case',
        columns: ['Case', 'Test', ...SIDES],
        rows,
        notes: rows.length > 0 ? notes : [],
    });
}
function functionCells({ name, file, line, lines, changed }) {
    const at = lines[0]?.line ?? line;
    // A function that no longer runs may be gone from the head.
    const link = at === undefined ? {} : { file, line: at };
    return [
        { name: (0,function_names/* readableName */.A)(name), ...link },
        changed ? 'changed' : '',
        { name: `${file ?? ''}${at === undefined ? '' : `:${at}`}` },
    ];
}
/** If tests are over their limit, it explains those. */
function moverTable(report, most) {
    const { tests, regressions } = report;
    const over = tests.filter(({ name }) => regressions.some(({ test }) => test === name));
    const isNarrowed = over.length > 0 && over.length < tests.length;
    return tidied({
        title: `Functions whose cost changed most${isNarrowed ? ', in the tests over the limit' : ''}`,
        columns: ['Function', 'Code', 'Where', 'Change', ALLOCATIONS, 'Why'],
        rows: worthShowing(movers(isNarrowed ? over : tests), report)
            .slice(0, most)
            .map((item) => [
            ...functionCells(item),
            ...figures(item.instructions).slice(2),
            allocationCell(item.allocationCalls),
            whyItMoved(item),
        ]),
        notes: [],
    });
}
function functionTable(test) {
    return tidied({
        title: 'Functions, with their library calls',
        columns: ['Function', 'Code', 'Where', ...SIDES, 'Base calls', 'Head calls', ALLOCATIONS],
        rows: functionsOf(test).map((item) => [
            ...functionCells(item),
            ...figures(item.instructions),
            ...figures(item.calls).slice(0, 2),
            allocationCell(item.allocationCalls),
        ]),
        notes: [],
    });
}
/** The largest rises come first. */
function regressionTable({ regressions }) {
    const hasOtherMetrics = regressions.some(({ metric }) => metric !== 'instructions');
    return tidied({
        title: 'Over the limit',
        columns: ['Test', 'Case', 'Metric', ...SIDES, 'Limit'],
        rows: regressions
            .toSorted((a, b) => (0,phrases/* movement */.ii)(b) - (0,phrases/* movement */.ii)(a))
            .map((item) => [
            { name: item.test },
            item.case ? { name: item.case } : '',
            hasOtherMetrics ? names/* METRIC_LABELS */.t8[item.metric] : '',
            ...figures(item),
            item.limit,
        ]),
        notes: regressions.some(({ crossed }) => crossed)
            ? ["Where a test changed, these are the figures of the base's version of it."]
            : [],
    });
}
function metricTable({ tests }) {
    const costs = tests.flatMap((test) => [
        test,
        ...test.cases.map((item) => ({ ...item, name: `${test.name} ${item.name}` })),
    ]);
    const rows = costs.flatMap(({ name, metrics }) => names/* METRICS */.Cb.flatMap((metric) => metrics?.[metric] ? [[{ name }, names/* METRIC_LABELS */.t8[metric], ...figures(metrics[metric])]] : []));
    return tidied({ title: 'Other metrics', columns: ['Test', 'Metric', ...SIDES], rows, notes: [] });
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
                { name: (0,function_names/* readableName */.A)(item.name) },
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
                { name: (0,function_names/* readableName */.A)(arc.caller) },
                { name: (0,function_names/* readableName */.A)(arc.callee) },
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


/***/ }),

/***/ 1508:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  sO: () => (/* binding */ clearOutFolder),
  ZO: () => (/* binding */ makeOutFolder),
  u5: () => (/* binding */ writeReport)
});

// UNUSED EXPORTS: REPORT_FILE

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(8161);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./src/model/errors.ts
var errors = __webpack_require__(7206);
// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(7598);
// EXTERNAL MODULE: ./src/model/wording.ts
var wording = __webpack_require__(1017);
// EXTERNAL MODULE: ./src/render/fixes.ts
var render_fixes = __webpack_require__(8695);
// EXTERNAL MODULE: ./src/render/inputs.ts
var inputs = __webpack_require__(4551);
// EXTERNAL MODULE: ./src/render/phrases.ts
var phrases = __webpack_require__(9526);
;// CONCATENATED MODULE: ./src/render/markup.ts

/** Text or an attribute's value, for HTML and XML alike. */
function escaped(text) {
    return (0,phrases/* printable */.g$)(text).replace(/[&<>"']/g, (mark) => `&#${mark.charCodeAt(0)};`);
}
/** A sentence in HTML. What stands in backticks becomes code. */
function sentence(text) {
    return escaped(text).replace(/`([^`]+)`/g, '<code>$1</code>');
}

;// CONCATENATED MODULE: ./src/render/html-findings.ts




const OPEN_FINDINGS = 10;
const HTML = {
    place: (file, line, last) => `<code>${escaped(phrases/* PLAIN_TEXT */.Ff.place(file, line, last))}</code>`,
    name: (text) => `<code>${escaped(text)}</code>`,
    strong: (text) => `<b>${text}</b>`,
};
function listing({ source, line: marked }) {
    const lines = source?.lines.map((text, at) => {
        const line = source.firstLine + at;
        return `<span class="line${line === marked ? ' here' : ''}"><i>${line}</i>${escaped(text)}</span>`;
    });
    return lines ? `<pre class="source">${lines.join('')}</pre>` : '';
}
/** The source at the place of loss, then at the finding's own place. */
function listings(finding) {
    const { lostIn } = finding;
    if (!lostIn?.source || (0,phrases/* place */.ik)(lostIn) === (0,phrases/* place */.ik)(finding))
        return listing(finding);
    const captioned = (caption, located) => located.source
        ? `<p class="quiet">${caption} ${HTML.name((0,phrases/* place */.ik)(located) ?? '')}</p>${listing(located)}`
        : '';
    return captioned('Lost at', lostIn) + captioned('Acquired at', finding);
}
function fixOf(finding, shared) {
    if (shared.mends[0] !== finding)
        return `<p>${(0,render_fixes/* mendedWith */.k3)(shared.mends[0], HTML)}</p>`;
    const { text, isCut } = (0,render_fixes/* shortPatch */.nD)(shared.fix);
    const lines = text.split('\n').map((line) => {
        const tone = /^(---|\+\+\+|@@) /.test(line)
            ? ' quiet'
            : ({ '+': ' added', '-': ' here' }[line.charAt(0)] ?? '');
        return `<span class="line${tone}">${escaped(line)}</span>`;
    });
    return `<p><b>Proven fix</b></p><pre class="patch">${lines.join('')}</pre>
<p>${isCut ? `${sentence(render_fixes/* PATCH_IS_CUT */.ZS)} ` : ''}${(0,render_fixes/* proofText */.Qw)(shared, HTML)} ${sentence(render_fixes/* HOW_TO_APPLY */.g3)}</p>`;
}
function card(finding, position, shared) {
    const [stacks, remark] = [(0,phrases/* stacksText */.JH)(finding), (0,phrases/* statusRemark */.DC)(finding)];
    const points = [
        ...finding.changedLines.map((changed) => `${changed.message} at ${(0,phrases/* place */.ik)(changed) ?? ''}.`),
        ...finding.notes,
    ];
    const [loss, input] = [(0,phrases/* lossSentence */.Fz)(finding, HTML), (0,inputs/* inputShown */.I)(finding)];
    const tone = finding.blocking
        ? 'fail'
        : finding.status === 'fixed'
            ? 'pass'
            : finding.status === 'new'
                ? 'error'
                : 'old';
    return `<details class="finding ${tone}"${finding.status === 'new' && position < OPEN_FINDINGS ? ' open' : ''}>
<summary><b>${escaped((0,phrases/* title */.DD)(finding))}</b> <code>${escaped((0,phrases/* place */.ik)((0,phrases/* placeToChange */.vB)(finding)) ?? finding.tests[0] ?? '')}</code> ${escaped(finding.message)}${remark ? ` <em>(${escaped(remark)})</em>` : ''}</summary>
${loss ? `<p>${loss}</p>` : ''}${input ? `<p>${sentence(input.lead)}</p><pre>${escaped(input.literal)}</pre>` : ''}${shared ? fixOf(finding, shared) : ''}${listings(finding)}${stacks ? `<pre>${escaped(stacks)}</pre>` : ''}
${points.map((point) => `<p>${sentence(point)}</p>`).join('')}<p>Reached by <code>${escaped((0,phrases/* reachedBy */.Kg)(finding))}</code></p>
${finding.status === 'fixed' ? '' : `<details><summary>Reproduce it, or accept it</summary><pre>${escaped(finding.reproduce)}</pre><pre>${escaped(finding.ignoreEntry)}</pre></details>`}</details>`;
}
function findingCards(findings) {
    const fixes = (0,render_fixes/* sharedFixes */.v4)(findings);
    return findings.map((finding, position) => card(finding, position, fixes.get(finding))).join('\n');
}

// EXTERNAL MODULE: ./src/render/reach.ts
var render_reach = __webpack_require__(2483);
// EXTERNAL MODULE: ./src/render/suggestions.ts
var suggestions = __webpack_require__(4977);
// EXTERNAL MODULE: ./src/render/tables.ts + 1 modules
var tables = __webpack_require__(5093);
;// CONCATENATED MODULE: ./src/render/html.ts








function list(heading, items) {
    return items.length > 0
        ? `<h2>${heading}</h2><ul>${items.map((item) => `<li>${sentence(item)}</li>`).join('')}</ul>`
        : '';
}
function table(data, level = 'h2') {
    if ((0,tables/* isEmpty */.Im)(data))
        return '';
    const cell = (item) => {
        const text = escaped((0,tables/* cellText */.Ie)(item));
        if (typeof item === 'string' || 'name' in item)
            return typeof item === 'string' ? `<td>${text}</td>` : `<td><code>${text}</code></td>`;
        const trend = item.isChange && item.value !== 0 ? (item.value > 0 ? ' up' : ' down') : '';
        return `<td class="figure${trend}" data-value="${item.value}">${text}</td>`;
    };
    const rows = (some) => some.map((row) => `<tr>${row.map(cell).join('')}</tr>`).join('\n');
    const totals = data.hasTotal ? 1 : 0;
    const header = data.columns.map((name, at) => `<th${(0,tables/* isFigureColumn */.l9)(data, at) ? ' class="figure"' : ''}><button>${name}</button></th>`);
    return `<${level}>${data.title}</${level}>${data.notes.map((note) => `<p class="quiet">${sentence(note)}</p>`).join('')}
<div class="scroll"><table><thead><tr>${header.join('')}</tr></thead><tbody>${rows(data.rows.slice(totals))}</tbody>
<tfoot>${rows(data.rows.slice(0, totals))}</tfoot></table></div>`;
}
function profiles({ tests }) {
    const profiled = (0,phrases/* byMovement */.D9)(tests).filter(({ flame }) => flame);
    if (profiled.length === 0)
        return '';
    const graphs = JSON.stringify(profiled.map(({ flame, instructions }) => ({ flame, compared: instructions.base !== null }))).replaceAll('<', '\\u003c');
    return `<h2>Flame graph</h2>
<p><label>Test <select id="test">${profiled.map(({ name }) => `<option>${escaped(name)}</option>`).join('')}</select></label> <button id="reset">Reset zoom</button>
<span class="quiet">Width is the head's instructions, with library calls. Red grew, blue shrank, and changed functions stand to the left. Click to zoom.</span></p>
<div id="flame"></div><p id="flame-details" class="quiet"></p>
<div id="functions"></div>${profiled.map((test) => `<template>${table((0,tables/* functionTable */.nk)(test), 'h3')}</template>`).join('\n')}
<script type="application/json" id="graphs">${graphs}</script>`;
}
/** One file that needs no network: its policy forbids every request, and every script but ours. */
function html(report, { script, style }) {
    const policy = `default-src 'none'; style-src 'unsafe-inline'; script-src 'sha256-${(0,external_node_crypto_.createHash)('sha256').update(script).digest('base64')}'`;
    const reach = (0,render_reach/* reachSentence */.vh)(report);
    return `<!doctype html>
<html lang="en"><head><meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="${policy}">
<title>grindgate ${escaped((0,phrases/* headline */.Pl)(report))}</title><style>${style}</style></head><body>
<h1 class="${(0,phrases/* toneOf */.YV)(report)}">grindgate ${escaped((0,phrases/* headline */.Pl)(report))}</h1><p class="quiet">${escaped((0,phrases/* provenance */.aH)(report))}</p>
${reach ? `<p>${sentence(reach)}</p>` : ''}${list('Why', report.verdict === 'error' ? report.reasons : [])}${(0,suggestions.suggestionTexts)(report.suggestions)
        .map((text) => `<pre>${escaped(text)}</pre>`)
        .join('')}${report.buildLog ? `<pre>${escaped(report.buildLog)}</pre>` : ''}
${list(phrases/* UNCHECKED_TITLE */.wK, (0,phrases/* uncheckedGroups */.zW)(report).map(({ tests, why }) => `${tests}: ${why}`))}${list('This change loosens the gate', report.loosened)}${list('Over the limit', report.regressions.map(phrases/* regressionText */.Fr))}
${report.findings.length > 0 ? `<h2>Findings (${(0,wording/* number */.ai)(report.findings.length)})</h2>` : ''}${findingCards(report.findings)}
${list((0,render_reach/* notRunTitle */.nU)(report), (0,render_reach/* notRunLines */.K1)(report))}${table((0,tables/* testTable */.b6)(report, 'all'))}${table((0,tables/* moverTable */.MQ)(report, 25))}${profiles(report)}
${[(0,tables/* caseTable */.Hq)(report, 'all'), (0,tables/* metricTable */.Lc)(report), ...(0,tables/* callTables */.g3)(report)].map((data) => table(data)).join('\n')}
${list('Notes', (0,phrases/* notesShown */.$_)(report))}
<script>${script}</script></body></html>
`;
}

// EXTERNAL MODULE: ./src/model/collections.ts
var collections = __webpack_require__(6644);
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
    const caseOf = (test, name = test) => (0,collections/* getOrCreate */.Ic)((0,collections/* getOrCreate */.Ic)(suites, test, () => new Map()), name, () => ({ skipped: false, problems: [] }));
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
    // A reason that blocks is a failure, so that the file agrees with the verdict.
    const isGated = report.verdict === 'fail' &&
        !report.findings.some(({ blocking }) => blocking) &&
        report.regressions.length === 0;
    for (const { test, why } of report.unchecked) {
        const item = caseOf(test, phrases/* UNCHECKED_TITLE */.wK);
        if (isGated)
            item.problems.push({ type: 'unchecked', message: why, text: '' });
        else
            item.skipped = true;
    }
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

// EXTERNAL MODULE: ./src/model/report.ts
var model_report = __webpack_require__(5235);
// EXTERNAL MODULE: ./src/model/function-names.ts
var function_names = __webpack_require__(8452);
;// CONCATENATED MODULE: ./src/render/markdown-text.ts
// The only ways in which text from a project enters Markdown.


const entity = (character) => `&#${character.charCodeAt(0)};`;
/** A name. GitHub links no mention, issue or address inside code. */
function code(text) {
    const plain = (0,phrases/* oneLine */.TN)((0,wording/* clip */.$Q)(text, 200)).trim();
    if (plain === '')
        return '';
    return /[`|<\\]|[#!]\[|\][([:]/.test(plain)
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
function markupFor(blobs) {
    return {
        place: (file, line, last) => markdown_text_link(phrases/* PLAIN_TEXT */.Ff.place(file, line, last), blobs, file, line),
        name: code,
        strong: (text) => `**${text}**`,
    };
}

;// CONCATENATED MODULE: ./src/render/markdown-fixes.ts
// Proven fixes in Markdown.


const FORK_CAUTION = "A fix and its proof come from the fork's own run, which could have written anything. Read it before you apply it.";
function fixAsDiff(shared, blobs, saysHowToApply) {
    const { text, isCut } = (0,render_fixes/* shortPatch */.nD)(shared.fix);
    const after = [isCut && render_fixes/* PATCH_IS_CUT */.ZS, (0,render_fixes/* proofText */.Qw)(shared, markupFor(blobs)), saysHowToApply && render_fixes/* HOW_TO_APPLY */.g3];
    return `${fenced(text, 'diff')}\n\n${after.filter(Boolean).join(' ')}`;
}

;// CONCATENATED MODULE: ./src/render/markdown-lists.ts
// Lists and tables in Markdown, cut to a length.



function some(items, most, render, noun, separator = '\n') {
    const rest = items.length > most ? `\n\n…and ${(0,wording/* plural */.LS)(items.length - most, `more ${noun}`)}, in \`report.json\`.` : '';
    return items.slice(0, most).map(render).join(separator) + rest;
}
function markdown_lists_table(data, most, blobs) {
    const cell = (item) => typeof item === 'string'
        ? item
        : 'name' in item
            ? markdown_text_link(item.name, blobs, item.file, item.line)
            : item.figure;
    const row = (cells) => `| ${cells.join(' | ')} |`;
    const header = [
        row(data.columns),
        row(data.columns.map((_, at) => ((0,tables/* isFigureColumn */.l9)(data, at) ? '--:' : '---'))),
    ];
    const body = data.rows.length > 0
        ? [...header, some(data.rows, most, (cells) => row(cells.map(cell)), 'row')].join('\n')
        : '';
    return [body, some(data.notes, Math.min(most, 10), prose, 'note', '\n\n')].filter(Boolean).join('\n\n');
}

;// CONCATENATED MODULE: ./src/render/markdown-findings.ts
// Findings in Markdown.









/** More findings of one kind than this become a table. */
const MOST_IN_FULL = 2;
function where(finding, blobs, located = finding) {
    const at = (0,phrases/* place */.ik)(located);
    const parts = [
        at && `at ${markdown_text_link(at, finding.status === 'fixed' ? undefined : blobs, located.file, located.line)}`,
        located.function && `in ${code((0,function_names/* readableName */.A)(located.function))}`,
    ];
    return parts.filter(Boolean).join(' ') || `in ${code(finding.tests[0] ?? '')}`;
}
/** What happened, where, and what to do next. A review comment says the same. `lead` is the fix, or the lines to change. */
function findingBody(finding, blobs, lead = '') {
    const [stacks, input] = [(0,phrases/* stacksText */.JH)(finding), (0,inputs/* inputShown */.I)(finding)];
    const points = [
        ...finding.changedLines
            .slice(0, 3)
            .map((line) => `${prose(line.message)} at ${markdown_text_link((0,phrases/* place */.ik)(line) ?? '', blobs, line.file, line.line)}.`),
        ...finding.notes.slice(0, 3).map(prose),
    ];
    return [
        [
            `${prose(finding.message.replace(/\.$/, ''))}.`,
            (0,phrases/* lossSentence */.Fz)(finding, markupFor(blobs)),
            `Reached by ${code((0,phrases/* reachedBy */.Kg)(finding))}.`,
        ]
            .filter(Boolean)
            .join(' '),
        input && `${prose(input.lead)}\n\n${fenced(input.literal)}`,
        lead,
        points.map((point) => `- ${point}`).join('\n'),
        collapsed(stacks ? 'The stack, and how to reproduce or accept it' : 'Reproduce it, or accept it', [
            stacks && fenced(stacks),
            fenced(finding.reproduce, 'sh'),
            'To accept it, add this to `.grindgate.yml`:',
            fenced(finding.ignoreEntry, 'yaml'),
        ]
            .filter(Boolean)
            .join('\n\n')),
    ]
        .filter(Boolean)
        .join('\n\n');
}
function labelled(finding, blobs, located = finding) {
    const remark = (0,phrases/* statusRemark */.DC)(finding);
    return `${prose((0,phrases/* title */.DD)(finding))} ${where(finding, blobs, located)}${remark ? ` (${prose(remark)})` : ''}`;
}
function findingLine(finding, blobs) {
    return `${labelled(finding, blobs)}: ${prose(finding.message)}`;
}
function leadOf(finding, { blobs, fixes, firstFix }) {
    const shared = fixes.get(finding);
    if (!shared) {
        const lines = (0,phrases/* linesToChange */.P9)(finding);
        return lines && fenced(lines);
    }
    return shared.mends[0] === finding
        ? `**Proven fix**\n\n${fixAsDiff(shared, blobs, shared === firstFix)}`
        : (0,render_fixes/* mendedWith */.k3)(shared.mends[0], markupFor(blobs));
}
/** The fixes that are first needed in a table stand in the open below it. */
function fixesBelow(same, { blobs, most, fixes, firstFix }) {
    const own = same.flatMap((finding) => {
        const shared = fixes.get(finding);
        return shared?.mends[0] === finding ? shared : [];
    });
    const titled = (shared) => {
        const places = (0,collections/* unique */.Am)(shared.mends.map((finding) => (0,phrases/* place */.ik)((0,phrases/* placeToChange */.vB)(finding)) ?? finding.id));
        return `**Proven fix for ${(0,wording/* firstFew */.Dt)(places.map(code))}**\n\n${fixAsDiff(shared, blobs, shared === firstFix)}`;
    };
    return some(own, Math.ceil(most / 4), titled, 'fix', '\n\n');
}
function findingTable(same, layout) {
    const { blobs, most } = layout;
    const remark = (0,phrases/* statusRemark */.DC)(same[0]);
    const [hasLosses, hasFixes] = [same.some(({ lostIn }) => lostIn), same.some(({ fix }) => fix)];
    const row = (cells) => `| ${cells.filter((cell) => cell !== false).join(' | ')} |`;
    const rowOf = (finding) => row([
        where(finding, blobs, (0,phrases/* placeToChange */.vB)(finding)).replace(/^at /, ''),
        hasLosses && acquiredCell(finding, blobs),
        prose(finding.message),
        code((0,phrases/* reachedBy */.Kg)(finding)),
        hasFixes && (finding.fix ? 'proven' : 'none'),
    ]);
    const columns = ['Where', hasLosses && 'Acquired at', 'What', 'Reached by', hasFixes && 'Fix'];
    const inFull = (finding) => `**${labelled(finding, blobs, (0,phrases/* placeToChange */.vB)(finding))}**\n\n${findingBody(finding, blobs)}`;
    return [
        `### ${prose((0,phrases/* title */.DD)(same[0]))} in ${(0,wording/* number */.ai)(same.length)} places${remark ? ` (${prose(remark)})` : ''}`,
        [row(columns), row(columns.map((name) => name && '---')), some(same, most, rowOf, 'new finding')].join('\n'),
        fixesBelow(same, layout),
        collapsed('Stacks, and how to reproduce or accept each', some(same, Math.ceil(most / 4), inFull, 'new finding', '\n\n')),
    ]
        .filter(Boolean)
        .join('\n\n');
}
function acquiredCell(finding, blobs) {
    const acquired = (0,phrases/* placeAcquired */.aI)(finding);
    return markdown_text_link((0,phrases/* place */.ik)(acquired) ?? '', blobs, acquired.file, acquired.line);
}
function newFindingSections(fresh, blobs, most) {
    const kinds = [...(0,collections/* groupBy */.$z)(fresh, (finding) => `${(0,phrases/* title */.DD)(finding)} ${(0,phrases/* statusRemark */.DC)(finding) ?? ''}`).values()];
    const fixes = (0,render_fixes/* sharedFixes */.v4)(kinds.flat());
    const [firstFix] = fixes.values();
    const layout = { blobs, most, fixes, firstFix };
    return kinds.flatMap((same) => same.length > MOST_IN_FULL
        ? findingTable(same, layout)
        : same.map((finding) => {
            const label = labelled(finding, blobs, (0,phrases/* placeToChange */.vB)(finding));
            return most > 1
                ? `### ${label}\n\n${findingBody(finding, blobs, leadOf(finding, layout))}`
                : `- ${label}`;
        }));
}

;// CONCATENATED MODULE: ./src/render/markdown.ts










/** In bytes, with room left for the comment's marker. */
const COMMENT_LIMIT = 65_000;
const SUMMARY_LIMIT = 1_000_000;
const OPEN_RANGES = 3;
const [OPEN_ROWS, MOST_FUNCTIONS] = [5, 25];
const ICONS = { pass: '✅', fail: '❌', error: '⚠️' };
/** The riskiest few stand in the open, and the rest are folded. */
function notRunSections(report, blobs, most) {
    const all = (0,render_reach/* placesNotRun */.DQ)(report);
    const open = all.slice(0, OPEN_RANGES).filter(({ isRisky }) => isRisky);
    const item = ({ place: at, file, line, text }) => `- ${markdown_text_link(at, blobs, file, line)} ${prose(text)}`.trimEnd();
    const rest = some(all.slice(open.length), most, item, 'place');
    return [
        open.length > 0 ? `**${(0,render_reach/* notRunTitle */.nU)(report)}**\n\n${open.map(item).join('\n')}` : '',
        rest &&
            collapsed(open.length > 0 ? `${(0,wording/* number */.ai)(all.length - open.length)} more` : (0,render_reach/* notRunTitle */.nU)(report), rest),
    ];
}
function shortTable(data, blobs, most, heading = `**${data.title}**`) {
    const open = OPEN_ROWS + (data.hasTotal ? 1 : 0);
    // Folding one row away would save nothing.
    const cut = data.rows.length > open + 1 ? open : data.rows.length;
    const rest = { ...data, rows: data.rows.slice(cut), notes: [] };
    return [
        heading,
        markdown_lists_table({ ...data, rows: data.rows.slice(0, cut) }, most, blobs),
        rest.rows.length > 0 && collapsed(`${(0,wording/* number */.ai)(rest.rows.length)} more`, markdown_lists_table(rest, most, blobs)),
    ]
        .filter(Boolean)
        .join('\n\n');
}
function markdown_document(report, { blobs, runUrl, isFromFork }, most) {
    const list = (items, render, noun) => some(items, most, (item) => `- ${render(item)}`, noun);
    const fresh = (0,model_report/* newFindings */.FN)(report);
    const others = (0,model_report/* otherFindings */.jE)(report);
    const sections = [
        `${ICONS[(0,phrases/* toneOf */.YV)(report)]} **grindgate ${prose((0,phrases/* headline */.Pl)(report))}**`,
        prose((0,render_reach/* reachSentence */.vh)(report) ?? ''),
        report.verdict === 'error' && list(report.reasons, prose, 'reason'),
        ...(report.suggestions ?? [])
            .slice(0, most)
            .map((one) => `${prose((0,suggestions/* suggestionTitle */.z)(one))}\n\n${fenced(one.settings, 'yaml')}`),
        list(report.buildErrors, (error) => `${markdown_text_link((0,phrases/* place */.ik)(error) ?? '', blobs, error.file, error.line)}: ${code(error.message)}`, 'error'),
        report.buildLog && collapsed("The end of the build's output", fenced(report.buildLog.slice(-5000))),
        report.loosened.length > 0 &&
            `**⚠️ This change loosens the gate that judges it:**\n\n${list(report.loosened, prose, 'change')}`,
        (0,phrases/* uncheckedGroups */.zW)(report).length > 0 &&
            `**${phrases/* UNCHECKED_TITLE */.wK}**\n\n${list((0,phrases/* uncheckedGroups */.zW)(report), ({ tests, why }) => `${code(tests)}: ${prose(why)}`, 'reason')}`,
        isFromFork && fresh.some(({ fix }) => fix) && `⚠️ ${FORK_CAUTION}`,
        ...newFindingSections(fresh, blobs, most),
        report.regressions.length > 0 && shortTable((0,tables/* regressionTable */.kZ)(report), blobs, most, '### Over the limit'),
        ...notRunSections(report, blobs, most),
    ];
    const titled = (data) => `**${data.title}**\n\n${markdown_lists_table(data, most, blobs)}`;
    // Beside a finding that blocks, the counts are a side issue. The page has all the functions.
    const functions = report.verdict === 'fail' && report.regressions.length === 0 ? OPEN_ROWS : MOST_FUNCTIONS;
    const [movers = '', tests = ''] = [(0,tables/* moverTable */.MQ)(report, functions), (0,tables/* testTable */.b6)(report, 'moved')].map((data) => (0,tables/* isEmpty */.Im)(data) ? '' : shortTable(data, blobs, most));
    const main = [movers, tests].filter(Boolean);
    const extra = [(0,tables/* caseTable */.Hq)(report, 'moved'), (0,tables/* metricTable */.Lc)(report), ...(0,tables/* callTables */.g3)(report)].filter((data) => !(0,tables/* isEmpty */.Im)(data));
    const old = others.length > 0 && list(others, (finding) => findingLine(finding, blobs), 'finding');
    const notes = (0,phrases/* notesShown */.$_)(report);
    const notices = list(notes, prose, 'note');
    const footer = [prose((0,phrases/* provenance */.aH)(report)), runUrl && `[run](${runUrl})`].filter(Boolean).join(' · ');
    const isQuiet = report.verdict === 'pass' && fresh.length === 0;
    if (isQuiet) {
        const summary = [
            main.length > 0 && 'Instruction counts',
            others.length > 0 && (0,wording/* plural */.LS)(others.length, 'other finding'),
            notes.length > 0 && (0,wording/* plural */.LS)(notes.length, 'note'),
        ];
        const body = [
            ...main,
            ...extra.map(titled),
            old && `**Existing, fixed and ignored findings**\n\n${old}`,
            notices && `**Notes**\n\n${notices}`,
            `<sub>${footer}</sub>`,
        ];
        sections.push(collapsed(summary.filter(Boolean).join(', ') || 'Details', body.filter(Boolean).join('\n\n')));
    }
    else {
        const hasMoved = report.tests.some((test) => (0,phrases/* movement */.ii)(test.instructions) !== 0);
        // What is over the limit stands above, and the functions say which lines to look at.
        const open = report.regressions.length > 0 ? [movers] : report.verdict === 'pass' && hasMoved ? main : [];
        const folded = [...main.filter((text) => !open.includes(text)), ...extra.map(titled)];
        sections.push(...open, folded.length > 0 &&
            collapsed(open.length > 0 ? 'More counts' : 'Instruction counts', folded.join('\n\n')), old && collapsed(`Existing, fixed and ignored findings (${(0,wording/* number */.ai)(others.length)})`, old), notices && `**Notes**\n\n${notices}`, footer && `<sub>${footer}</sub>`);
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

// EXTERNAL MODULE: ./src/model/names.ts
var names = __webpack_require__(1601);
;// CONCATENATED MODULE: ./src/render/sarif.ts






/** SARIF reads braces as placeholders and brackets as links. */
function message(text) {
    return { text: (0,phrases/* printable */.g$)(text).replace(/[{}]/g, '$&$&').replace(/[[\]]/g, '\\$&') };
}
function artifact(file) {
    return { uri: (0,phrases/* printable */.g$)(file).split('/').map(encodeURIComponent).join('/'), uriBaseId: '%SRCROOT%' };
}
function physical(file, line) {
    return {
        physicalLocation: {
            artifactLocation: artifact(file),
            region: { startLine: Math.max(1, line ?? 1) },
        },
    };
}
function stackOf(label, frames) {
    return {
        message: message(label),
        frames: frames.map((frame) => ({
            location: {
                ...(frame.own && frame.file && physical(frame.file, frame.line)),
                message: message((0,function_names/* readableName */.A)(frame.function ?? '???')),
            },
        })),
    };
}
/**
 * Code scanning rejects the whole file if one result has no location. The last resort is the test's name, which is
 * often a path, and which keeps the alerts of two tests apart when it is not.
 */
function locationOf(finding) {
    const frames = [finding, ...finding.related].flatMap(({ stack }) => stack).filter(({ own }) => own);
    const place = [finding, finding.lostIn, ...frames, ...finding.changedLines].find((known) => known?.file);
    if (place?.file)
        return physical(place.file, place.line);
    const [program = ''] = (finding.tests[0] ?? '').split(' ');
    const steps = program.split('/').filter((step) => !/^\.{0,2}$/.test(step));
    return physical(steps.join('/') || 'tests', 1);
}
/** A region ends before its end column, so whole lines end at the start of the next. A file's last line may have none. */
function replacementOf({ line, removed, added }) {
    const next = line + removed.length;
    const end = removed.at(-1)?.endsWith('\n') === false ? { endLine: next - 1 } : { endLine: next, endColumn: 1 };
    return {
        deletedRegion: { startLine: line, startColumn: 1, ...end },
        insertedContent: { text: added.join('') },
    };
}
/** Only the first finding that a fix mends has it, or a tool would apply it twice. */
function fixesOf(finding, shared) {
    if (shared?.mends[0] !== finding)
        return undefined;
    const artifactChanges = (0,render_fixes/* exactEdits */.HN)(shared.fix).map(({ file, edits }) => ({
        artifactLocation: artifact(file),
        replacements: edits.map(replacementOf),
    }));
    return artifactChanges.length > 0
        ? [{ description: message((0,render_fixes/* proofText */.Qw)(shared)), artifactChanges }]
        : undefined;
}
function resultOf(finding, shared) {
    const stacks = [{ label: finding.message, stack: finding.stack }, ...finding.related]
        .filter(({ stack }) => stack.length > 0)
        .map(({ label, stack }) => stackOf(label, stack));
    return {
        ruleId: finding.kind,
        level: finding.blocking ? 'error' : finding.status === 'new' ? 'warning' : 'note',
        baselineState: finding.status === 'new' ? 'new' : 'unchanged',
        message: message(`${(0,phrases/* title */.DD)(finding)}: ${finding.message}. Reached by ${(0,phrases/* reachedBy */.Kg)(finding)}. ${(0,inputs/* inputText */.A)(finding)}`.trimEnd()),
        locations: [locationOf(finding)],
        relatedLocations: [
            ...(finding.lostIn ? [{ ...finding.lostIn, message: (0,phrases/* lossSentence */.Fz)(finding) ?? '' }] : []),
            ...finding.changedLines,
        ].map((related, id) => ({
            id,
            ...physical(related.file, related.line),
            message: message(related.message),
        })),
        partialFingerprints: { 'grindgate/v1': finding.id },
        // SARIF allows no two stacks that read the same.
        stacks: [...new Map(stacks.map((stack) => [JSON.stringify(stack), stack])).values()],
        fixes: fixesOf(finding, shared),
    };
}
/** Code scanning closes an alert only when its result is gone, so fixed and accepted findings are left out. */
function sarif(report) {
    const findings = report.findings.filter(({ status, ignored }) => status !== 'fixed' && ignored === undefined);
    const rules = (0,collections/* unique */.Am)(findings.map(({ kind }) => kind)).map((id) => ({
        id,
        shortDescription: message((0,names/* kindFacts */.q9)(id).noun),
    }));
    const fixes = (0,render_fixes/* sharedFixes */.v4)(findings);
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
                results: findings.map((finding) => resultOf(finding, fixes.get(finding))),
            },
        ],
    };
}

// EXTERNAL MODULE: ./src/system/files.ts + 1 modules
var files = __webpack_require__(2162);
// EXTERNAL MODULE: ./src/system/stored.ts
var system_stored = __webpack_require__(2802);
// EXTERNAL MODULE: ./src/store/evidence.ts + 1 modules
var evidence = __webpack_require__(6263);
// EXTERNAL MODULE: ./src/store/shards.ts
var shards = __webpack_require__(5748);
;// CONCATENATED MODULE: ./src/store/report-files.ts












const REPORT_FILE = 'report.json';
const PATCH_FILE = 'fixes.patch';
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
    for (const name of [
        REPORT_FILE,
        PATCH_FILE,
        shards/* SHARD_FILE */.aL,
        evidence/* EVIDENCE_FILE */.fi,
        'tool-output/base',
        'tool-output/head',
    ])
        (0,external_node_fs_.rmSync)((0,external_node_path_.join)(out, name), { recursive: true, force: true });
}
function writeReport(out, report) {
    const assets = {
        script: (0,external_node_fs_.readFileSync)((0,files/* packagedFile */.To)('dist/page/page.js'), 'utf8'),
        style: (0,external_node_fs_.readFileSync)((0,files/* packagedFile */.To)('dist/page/page.css'), 'utf8'),
    };
    const { fixes, ...stored } = report;
    if (fixes)
        (0,external_node_fs_.writeFileSync)((0,external_node_path_.join)(out, PATCH_FILE), fixes.patch, 'latin1');
    else if ((0,external_node_fs_.existsSync)((0,external_node_path_.join)(out, 'report.sarif')))
        (0,external_node_fs_.rmSync)((0,external_node_path_.join)(out, PATCH_FILE), { force: true });
    (0,system_stored/* writeStored */.z)((0,external_node_path_.join)(out, REPORT_FILE), stored, report.tests.length + report.findings.length > 200 ? 0 : 1);
    (0,external_node_fs_.writeFileSync)((0,external_node_path_.join)(out, 'report.md'), markdown(report, { limit: SUMMARY_LIMIT }));
    (0,external_node_fs_.writeFileSync)((0,external_node_path_.join)(out, 'report.html'), html(report, assets));
    (0,external_node_fs_.writeFileSync)((0,external_node_path_.join)(out, 'report.sarif'), `${JSON.stringify(sarif(report))}\n`);
    (0,external_node_fs_.writeFileSync)((0,external_node_path_.join)(out, 'junit.xml'), junit(report));
}


/***/ })

};
