export const id = 991;
export const ids = [991];
export const modules = {

/***/ 9729:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Hj: () => (/* binding */ markCases),
/* harmony export */   ck: () => (/* binding */ rewriteSource),
/* harmony export */   gd: () => (/* binding */ markedCaseOf),
/* harmony export */   zw: () => (/* binding */ withoutMarks)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _model_patterns_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1666);
/* harmony import */ var _source_outline_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(127);
/* harmony import */ var _system_files_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(2162);





const RUN_MACRO = /\b(?:mu_run_test|mu_run|mu_test|run_test)\s*\(\s*(\w+)\s*[,)]/gi;
const DEFINITION = /(?<=^|[;}])[ \t]*(?:(?:static\s+|inline\s+)*(?:const\s+)?\w+[\s*]+(?:const[\s*]+)?(\w+)\s*\(\s*(?:void\s*)?\)|MU_TEST\s*\(\s*(\w+)\s*\))\s*\{/gm;
// clang does not know noipa, which stops gcc from merging or dropping the function.
const MARK = '_Pragma("GCC diagnostic ignored \\"-Wattributes\\"") __attribute__((noinline, noipa, used)) ';
/** Changes a file of our copy, and keeps its time, by which a build decides what to generate again. */
function rewriteSource(path, text) {
    const { mtime, mode } = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(path);
    (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.chmodSync)(path, mode | 0o200);
    (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.writeFileSync)(path, text, 'latin1');
    (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.utimesSync)(path, mtime, mtime);
}
/**
 * An optimiser inlines minunit's cases into main, and leaves no symbol to count by. In our copy, each case gets
 * an attribute on its own first line: no line moves, and product code is compiled as ever.
 */
function markCases(tree, dir) {
    const sources = (0,_system_files_js__WEBPACK_IMPORTED_MODULE_3__/* .filesUnder */ .mz)(dir)
        .filter((path) => /\.(c|cc|cpp|cxx)$/.test(path) && (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.lstatSync)(path).isFile())
        .map((path) => ({ path, text: (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(path, 'latin1') }))
        .filter(({ text }) => /minunit|\bmu_(run|assert)|\brun_test\b/i.test(text))
        .map((source) => ({ ...source, code: (0,_source_outline_js__WEBPACK_IMPORTED_MODULE_4__/* .withoutCommentsAndStrings */ .oX)(source.text) }));
    const runIn = (code) => [...code.replace(/^\s*#.*/gm, '').matchAll(RUN_MACRO)].map(([, name = '']) => name);
    const anywhere = new Set(sources.flatMap(({ code }) => runIn(code)));
    return sources.flatMap(({ path, text, code }) => {
        const order = runIn(code);
        const defined = [...code.matchAll(DEFINITION)]
            .map((match) => ({ name: match[1] ?? match[2] ?? '', at: match.index, text: match[0] }))
            .filter(({ name, text: header }) => (order.includes(name) || (order.length === 0 && anywhere.has(name))) && !/\binline\b/.test(header));
        if (defined.length === 0)
            return [];
        const pieces = defined.map(({ at }, index) => text.slice(at, defined[index + 1]?.at));
        rewriteSource(path, [text.slice(0, defined[0]?.at), ...pieces].join(MARK));
        return defined
            .sort((a, b) => order.indexOf(a.name) - order.indexOf(b.name))
            .map(({ name }) => ({ name, file: (0,node_path__WEBPACK_IMPORTED_MODULE_1__.relative)(tree, path) }));
    });
}
/** Takes the marks out of the lines that a compiler quotes. */
function withoutMarks(log) {
    return log.replaceAll(MARK, '');
}
/** minunit prints no names, so its cases are the functions that the build marked. */
function markedCaseOf(marked) {
    const names = new Set(marked.map(({ name, file }) => `${file}:${name}`));
    return (frame) => {
        const name = frame.own ? (0,_model_patterns_js__WEBPACK_IMPORTED_MODULE_2__/* .shortName */ .EU)(frame.function ?? '') : '';
        return names.has(`${frame.file ?? ''}:${name}`) ? name : undefined;
    };
}


/***/ }),

/***/ 5547:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   DQ: () => (/* binding */ programList),
/* harmony export */   FM: () => (/* binding */ besideGuessed),
/* harmony export */   GL: () => (/* binding */ drivenPrograms),
/* harmony export */   dv: () => (/* binding */ leaving)
/* harmony export */ });
/* harmony import */ var _model_collections_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6644);
// Tells a test from a driver: a program that is named like a test, and does nothing without a script's input.

/** The programs that were started in some other way than one of the guessed tests is. */
function drivenPrograms(started, guessed) {
    const isGuessed = ({ argv, fed }) => !fed && argv.length === 1 && guessed.some((test) => test.argv[0] === argv[0]);
    return (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .unique */ .Am)(started.filter((command) => !isGuessed(command)).flatMap(({ argv }) => argv[0] ?? []));
}
/** A variable's value in the form that the preload's `is_listed` reads. */
function programList(programs) {
    return programs.map((program) => `${program}\n`).join('');
}
/** Makes the test run these programs natively, since they are measured as tests of their own. */
function leaving(test, programs) {
    return { ...test, env: { ...test.env, GRINDGATE_ELSEWHERE: programList(programs) } };
}
/** The guessed tests that the suites do not drive, and then the suites. */
function besideGuessed(suites, guessed, driven) {
    const kept = guessed.filter(({ argv: [program = ''] }) => !driven.has(program));
    const programs = kept.flatMap(({ argv }) => argv[0] ?? []);
    return [...kept, ...suites.map((suite) => (kept.length > 0 ? leaving(suite, programs) : suite))];
}


/***/ }),

/***/ 1742:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Cn: () => (/* binding */ sharedLibraryHint),
/* harmony export */   Gs: () => (/* binding */ logOf),
/* harmony export */   He: () => (/* binding */ buildFailure),
/* harmony export */   SX: () => (/* binding */ hasCompileError)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_util__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7975);
/* harmony import */ var node_util__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_util__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var tinyglobby__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(3382);
/* harmony import */ var _model_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7206);
/* harmony import */ var _model_wording_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(1017);
/* harmony import */ var _system_files_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(2162);
/* harmony import */ var _system_words_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(684);
/* harmony import */ var _case_marks_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(9729);








const LINK_FLAGS = [
    [/^(sqrt|pow|sin|cos|tan|atan2?|log(2|10)?|exp|floor|ceil|round|fmod|hypot)[fl]?$/, '-lm'],
    [/^(pthread|sem)_/, '-pthread'],
    [/^dl(open|sym|close|error)$/, '-ldl'],
    [/^(deflate|inflate|crc32|compress|zlibVersion|gz)/, '-lz'],
];
const HINTS = [
    [/Can't exec "([\w-]+)"/, (program) => `Install \`${program}\` in an earlier step.`],
    [
        /undefined (?:reference to|symbol:) .?(std::|operator (?:new|delete)|__gxx_personality|__cxa_)/,
        () => 'C++ objects are being linked by the C compiler. Link with `g++` or `$(CXX)`, or add `-lstdc++`.',
    ],
    [
        /undefined (?:reference to|symbol:) [`']?([^'\n]+)/,
        (symbol) => {
            const flag = LINK_FLAGS.find(([pattern]) => pattern.test(symbol))?.[1];
            return flag
                ? `\`${symbol}\` is in a library that is not linked. Add \`${flag}\` after the objects.`
                : `Nothing that is linked defines \`${symbol}\`. Add its source file, or its \`-l\` option after the objects.`;
        },
    ],
    [
        /cannot find -l(\S+?):?\s/,
        (name) => `The library ${name} was not found. Install its -dev package in an earlier step, or add \`-L\`.`,
    ],
    [
        /cannot find \S*(lib(?:clang_rt\.)?asan)/,
        () => 'Install the sanitizer runtime: `sudo apt-get install libasan8 libclang-rt-dev`.',
    ],
    [/error while loading shared libraries: ([^:]+)/, sharedLibraryHint],
    [
        /fatal error: '?([^:']+)'?(?:: No such file| file not found)/,
        (header) => `${header} was not found. Install the package that has it in an earlier step, or add \`-I\`.`,
    ],
    [
        /([\w.+-]+): (?:(?:command )?not found|No such file or directory\nmake)/,
        (program) => `Install \`${program}\` in an earlier step.`,
    ],
];
function sharedLibraryHint(library) {
    return `The shared library ${library} was not found. Build or install it, or add its folder to \`LD_LIBRARY_PATH\` with \`env\`.`;
}
function hasCompileError(log) {
    return /:\d+:\d+: (fatal )?error:|\berror: (ld returned|linker command failed)|No rule to make target|^\S*(cc|\+\+|clang)\S*: (fatal )?error/m.test(log);
}
/** Where the compiler and the linker place an error. Each build system adds its own pattern. */
const PLACES = [
    /^(?<file>[^:\n]+):(?<line>\d+):(?:\d+:)? (?:fatal )?error: (?<message>.+)/gm,
    /^(?:\S*ld\S*: )?(?<file>[^:\n]+):(?<line>\d+):(?:\(\S+\):)? (?<message>(?:undefined reference|multiple definition).+)/gm,
];
function diagnosticsIn(log, cwd, tree, patterns) {
    const locate = (file) => {
        const direct = (0,node_path__WEBPACK_IMPORTED_MODULE_0__.resolve)(cwd, file);
        if ((0,_system_files_js__WEBPACK_IMPORTED_MODULE_3__/* .isFile */ .fo)(direct))
            return (0,_system_files_js__WEBPACK_IMPORTED_MODULE_3__/* .isInside */ .FK)(direct, tree) ? (0,node_path__WEBPACK_IMPORTED_MODULE_0__.relative)(tree, direct) : undefined;
        // The compiler ran in a folder that the log does not name.
        const tail = (0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)('/', file);
        const matches = (0,tinyglobby__WEBPACK_IMPORTED_MODULE_6__/* .globSync */ .AZ)(`**/*.${file.replace(/.*\W/, '') || 'c'}`, { cwd: tree }).filter((path) => `/${path}`.endsWith(tail));
        return matches.length === 1 ? matches[0] : undefined;
    };
    const found = new Map();
    for (const { groups } of [...PLACES, ...patterns].flatMap((pattern) => [...log.matchAll(pattern)].slice(0, 20))) {
        const file = locate(groups?.file ?? '');
        const diagnostic = file && {
            file,
            line: Number(groups?.line),
            message: (0,_model_wording_js__WEBPACK_IMPORTED_MODULE_7__/* .clip */ .$Q)(groups?.message ?? '', 500),
        };
        if (diagnostic)
            found.set(JSON.stringify(diagnostic), diagnostic);
    }
    return [...found.values()];
}
function logOf(exit) {
    return (0,_case_marks_js__WEBPACK_IMPORTED_MODULE_5__/* .withoutMarks */ .zw)((0,node_util__WEBPACK_IMPORTED_MODULE_1__.stripVTControlCharacters)(`${exit.stdout}\n${exit.stderr}`));
}
function tellingLine(lines) {
    const isStatus = (line) => /\*\*\* \[.*\] Error \d+$/.test(line);
    const said = lines.filter((line) => line !== '' && !isStatus(line) && !/^make.*(Leaving directory|not remade|Waiting for)/.test(line));
    const at = said.findIndex((line) => /undefined reference|cannot find|\berror\b|\*\*\*/i.test(line));
    const telling = at < 0 ? [said.at(-1), lines.find(isStatus)] : said.slice(at, at + (said[at]?.endsWith(':') ? 2 : 1));
    return telling.filter(Boolean).join('\n');
}
function buildFailure(argv, exit, cwd, tree, patterns) {
    const log = logOf(exit)
        .replace(/^\{"reason":.*\n/gm, '')
        .trim();
    const diagnostics = diagnosticsIn(log, cwd, tree, patterns);
    const tidy = (text) => text.replaceAll(`${tree}/`, '');
    const [first] = diagnostics;
    const lines = log.split('\n');
    const cause = first ? `${first.file}:${first.line}: ${first.message}` : tellingLine(lines);
    const [hint = 'Fix the error, or set `build` to the command that builds the tests.'] = HINTS.flatMap(([pattern, advise]) => {
        const found = pattern.exec(log)?.[1];
        return found ? [advise(found)] : [];
    });
    const command = argv[0] === 'sh' && argv[1] === '-ec' ? (argv[2] ?? '') : (0,_system_words_js__WEBPACK_IMPORTED_MODULE_4__/* .joinWords */ .y)(argv.slice(0, 2));
    const problem = [`\`${(0,_model_wording_js__WEBPACK_IMPORTED_MODULE_7__/* .clip */ .$Q)(tidy(command), 120)}\` failed.`, (0,_model_wording_js__WEBPACK_IMPORTED_MODULE_7__/* .clip */ .$Q)(tidy(cause), 500)]
        .filter(Boolean)
        .join('\n');
    return new _model_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .BuildError */ .zS(problem, hint, tidy(lines
        .slice(-60)
        .map((line) => (0,_model_wording_js__WEBPACK_IMPORTED_MODULE_7__/* .clip */ .$Q)(line, 400))
        .join('\n')), diagnostics);
}


/***/ }),

/***/ 2628:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A: () => (/* binding */ fuzzTargets)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _model_collections_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(6644);
/* harmony import */ var _source_outline_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(127);
/* harmony import */ var _source_test_paths_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9396);
/* harmony import */ var _system_files_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(2162);
// Finds the head's libFuzzer targets, and the inputs that are committed for each.






const DEFINES_TARGET = /\bLLVMFuzzerTestOneInput\s*\([^;{]*\{/;
const CORPUS_FOLDER = /(^|[/_.-])(corpus|corpora|seeds?|inputs?|testcases|crashes|regressions?)([_.-][^/]*)?\//i;
const NO_INPUT = /\.(c|cc|cpp|h|zip|dict|options)$|(^|\/)(\.[^/]*|README[^/]*)$/;
const wordsOf = (path) => path
    .toLowerCase()
    .split(/[^a-z\d]+/)
    .filter((word) => !/^(fuzz(er|ers|ing)?|target|harness|)$/.test(word));
/** The inputs in folders that are named after the target. Otherwise those near it that are no other target's. */
function inputsFor(source, others, corpus) {
    const isNamedAfter = (target, input) => {
        const [words, folders] = [
            wordsOf((0,node_path__WEBPACK_IMPORTED_MODULE_1__.parse)(target).name),
            wordsOf((0,node_path__WEBPACK_IMPORTED_MODULE_1__.relative)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(target), (0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(input))),
        ];
        return words.length > 0 && words.every((word) => folders.includes(word));
    };
    const named = corpus.filter((input) => isNamedAfter(source, input));
    if (named.length > 0)
        return named;
    const shared = corpus.filter((input) => !others.some((other) => isNamedAfter(other, input)));
    const beside = shared.filter((input) => !(0,node_path__WEBPACK_IMPORTED_MODULE_1__.relative)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(source), input).startsWith('..'));
    return beside.length > 0 ? beside : shared.filter((input) => /fuzz|corp(us|ora)/i.test(input));
}
const known = new WeakMap();
function fuzzTargets(checkout) {
    return (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .getOrCreate */ .Ic)(known, checkout, () => {
        const root = checkout.head.sources;
        const files = (0,_system_files_js__WEBPACK_IMPORTED_MODULE_3__/* .filesUnder */ .mz)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(root, checkout.directory))
            .map((path) => (0,node_path__WEBPACK_IMPORTED_MODULE_1__.relative)(root, path))
            .filter((path) => !(0,_source_test_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .isForeignPath */ .wj)(path))
            .sort(_model_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .byText */ .z4);
        const isTarget = (path) => /fuzz.*\.(c|cc|cpp|cxx)$/i.test(path) &&
            (0,_system_files_js__WEBPACK_IMPORTED_MODULE_3__/* .isFile */ .fo)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(root, path)) &&
            DEFINES_TARGET.test((0,_source_outline_js__WEBPACK_IMPORTED_MODULE_5__/* .withoutCommentsAndStrings */ .oX)((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(root, path), 'latin1')));
        const sources = files.filter(isTarget);
        const corpus = sources.length > 0
            ? files.filter((path) => CORPUS_FOLDER.test(path) && !NO_INPUT.test(path) && (0,_system_files_js__WEBPACK_IMPORTED_MODULE_3__/* .isFile */ .fo)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(root, path)))
            : [];
        return sources
            .map((source) => ({
            source,
            inputs: inputsFor(source, sources, corpus).map((path) => (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(root, path)),
        }))
            .filter(({ inputs }) => inputs.length > 0);
    });
}


/***/ }),

/***/ 8217:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   d: () => (/* binding */ namedTests)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var tinyglobby__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(3382);
/* harmony import */ var _model_collections_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(6644);
/* harmony import */ var _model_patterns_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1666);
/* harmony import */ var _system_files_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2162);
/* harmony import */ var _system_words_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(684);
/* harmony import */ var _scan_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(5839);
/* harmony import */ var _systems_system_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(3872);








function expand(pattern, dir) {
    if ((0,_system_files_js__WEBPACK_IMPORTED_MODULE_2__/* .isFile */ .fo)((0,node_path__WEBPACK_IMPORTED_MODULE_0__.resolve)(dir, pattern)))
        return [(0,node_path__WEBPACK_IMPORTED_MODULE_0__.resolve)(dir, pattern)];
    if (!/[*?[{]/.test(pattern))
        return [];
    return (0,tinyglobby__WEBPACK_IMPORTED_MODULE_6__/* .globSync */ .AZ)(pattern, { cwd: dir, absolute: true, expandDirectories: false }).sort(_model_collections_js__WEBPACK_IMPORTED_MODULE_7__/* .byText */ .z4);
}
function programsFor(pattern, { dir, tree }) {
    // People name the build folder that they would use themselves.
    const built = [pattern, pattern.replace(/^(\.\/)?[^/]*build[^/]*\//, '')].map((path) => (0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(_systems_system_js__WEBPACK_IMPORTED_MODULE_5__/* .BUILD_FOLDER */ .I, path));
    for (const candidate of [pattern, ...built, (0,node_path__WEBPACK_IMPORTED_MODULE_0__.relative)(dir, (0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(tree, pattern))]) {
        const programs = expand(candidate, dir).filter((path) => ((0,_system_files_js__WEBPACK_IMPORTED_MODULE_2__/* .isExecutable */ .TV)(path) && !/\.(so|c|h|cpp|o)$/.test(path)) || path.endsWith('.sh'));
        if (programs.length > 0)
            return programs;
    }
    return [];
}
function commandsFor(entry, context, detected) {
    const { dir, tree, settings } = context;
    // An absolute path into the checkout would run the user's own stale binary, on both sides.
    const line = entry.replaceAll(`${settings.project}/`, `${dir}/`);
    const words = (0,_system_files_js__WEBPACK_IMPORTED_MODULE_2__/* .isFile */ .fo)((0,node_path__WEBPACK_IMPORTED_MODULE_0__.resolve)(dir, line)) ? [line] : (0,_system_words_js__WEBPACK_IMPORTED_MODULE_3__/* .splitWords */ .f)(line);
    if (!words || line.includes('$'))
        return [{ name: entry, argv: ['sh', '-c', line], cwd: dir, env: {} }];
    const env = {};
    for (let pair; (pair = /^(\w+)=(.*)/s.exec(words[0] ?? '')); words.shift())
        env[pair[1] ?? ''] = pair[2] ?? '';
    const [program = '', ...patterns] = words;
    const args = patterns.flatMap((arg) => {
        const paths = /[*?]/.test(arg) && !arg.startsWith('-') ? expand(arg, dir) : [];
        return paths.length > 0 ? paths.map((path) => (0,node_path__WEBPACK_IMPORTED_MODULE_0__.relative)(dir, path)) : [arg];
    });
    const programs = programsFor(program, context).filter((path) => (0,_system_files_js__WEBPACK_IMPORTED_MODULE_2__/* .isInside */ .FK)(path, tree) || (0,node_path__WEBPACK_IMPORTED_MODULE_0__.isAbsolute)(program));
    if (programs.length > 0)
        return programs.map((path) => {
            // A detected test brings what its build system gives it: variables, a folder, a name without a hash.
            const known = detected.filter((test) => test.argv[0] === path && test.argv.length === 1);
            const name = (0,_scan_js__WEBPACK_IMPORTED_MODULE_4__/* .nameOf */ .Vb)([known.length === 1 ? (known[0]?.name ?? path) : path, ...patterns], dir);
            return {
                cwd: dir,
                ...known[0],
                name,
                argv: [...((0,_system_files_js__WEBPACK_IMPORTED_MODULE_2__/* .isExecutable */ .TV)(path) ? [] : ['sh']), path, ...args],
                env: { ...known[0]?.env, ...env },
            };
        });
    const byName = detected.filter((test) => [test.name, (0,node_path__WEBPACK_IMPORTED_MODULE_0__.basename)(test.name)].some((name) => (0,_model_patterns_js__WEBPACK_IMPORTED_MODULE_1__/* .matchesName */ .Hj)(name, entry)));
    if (byName.length > 0)
        return byName;
    const lacksScript = /^(ba|da)?sh$|^python3?$|^perl$/.test(program) &&
        /^[^-]/.test(args[0] ?? '') &&
        !(0,_system_files_js__WEBPACK_IMPORTED_MODULE_2__/* .isFile */ .fo)((0,node_path__WEBPACK_IMPORTED_MODULE_0__.resolve)(dir, args[0] ?? ''));
    return (0,_system_files_js__WEBPACK_IMPORTED_MODULE_2__/* .findProgram */ .Kp)(program, dir, context.env.PATH) && !lacksScript
        ? [{ name: entry, argv: [program, ...args], cwd: dir, env }]
        : [];
}
/** The `tests` setting: globs, command lines, and the names of detected tests. */
function namedTests(context, detected = []) {
    const found = context.settings.tests.map((entry) => ({
        entry,
        tests: commandsFor(entry, context, detected),
    }));
    const tests = new Map(found.flatMap((item) => item.tests).map((test) => [JSON.stringify(test), test]));
    return {
        tests: [...tests.values()],
        unmatched: found.filter((item) => item.tests.length === 0).map((item) => item.entry),
    };
}


/***/ }),

/***/ 9198:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  L: () => (/* binding */ testsOfRecipe),
  s: () => (/* binding */ watchRecipe)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./src/model/changes.ts
var model_changes = __webpack_require__(7976);
// EXTERNAL MODULE: ./src/model/patterns.ts
var patterns = __webpack_require__(1666);
// EXTERNAL MODULE: ./src/system/elf.ts
var elf = __webpack_require__(8832);
// EXTERNAL MODULE: ./src/system/files.ts + 1 modules
var system_files = __webpack_require__(2162);
// EXTERNAL MODULE: ./src/build/drivers.ts
var drivers = __webpack_require__(5547);
// EXTERNAL MODULE: ./src/model/collections.ts
var collections = __webpack_require__(6644);
// EXTERNAL MODULE: ./src/build/watch.ts
var watch = __webpack_require__(3583);
;// CONCATENATED MODULE: ./src/build/reruns.ts
// Finds what must be removed before a recipe starts its programs a second time.





async function runWithout(context, { argv }, stamps, env) {
    for (const path of stamps)
        (0,external_node_fs_.rmSync)(path, { force: true });
    return { ...(await (0,watch/* watchRun */.vt)(context, argv, env && { env })), stamps };
}
async function runAgain(context, recipe) {
    const plain = await runWithout(context, recipe, []);
    if (plain.started.length >= recipe.started.length || recipe.results.length === 0)
        return plain;
    const fresh = await runWithout(context, recipe, recipe.results);
    return fresh.started.length > plain.started.length ? fresh : plain;
}
/** A test that runs in the rule that links it starts again only once its program is gone. */
async function runRelinked(context, recipe, earlier, tests) {
    const startedBy = ({ started }, program) => started.some(({ argv }) => argv[0] === program);
    const missed = (0,collections/* unique */.Am)(tests.flatMap(({ argv }) => argv[0] ?? [])).filter((program) => !startedBy(earlier, program) && (0,system_files/* isFile */.fo)(program));
    if (missed.length === 0)
        return earlier;
    const folder = context.scratch('linked');
    const aside = missed.map((program, index) => ({ program, kept: (0,external_node_path_.join)(folder, String(index)) }));
    for (const { program, kept } of aside)
        (0,external_node_fs_.renameSync)(program, kept);
    const relinked = await runWithout(context, recipe, earlier.stamps);
    for (const { program, kept } of aside)
        if (!(0,system_files/* isFile */.fo)(program))
            (0,external_node_fs_.renameSync)(kept, program);
    return missed.every((program) => startedBy(relinked, program))
        ? { ...relinked, stamps: (0,collections/* unique */.Am)([...earlier.stamps, ...missed]) }
        : earlier;
}

// EXTERNAL MODULE: ./src/build/scan.ts
var scan = __webpack_require__(5839);
// EXTERNAL MODULE: ./src/build/test-command.ts
var test_command = __webpack_require__(8298);
;// CONCATENATED MODULE: ./src/build/written-files.ts
// Finds out which files a command leaves behind.


/** In nanoseconds, and 0 for all but plain files. */
function writtenAt(path) {
    try {
        const stats = (0,external_node_fs_.statSync)(path, { bigint: true });
        return stats.isFile() ? stats.mtimeNs : 0n;
    }
    catch {
        return undefined;
    }
}
/** Returns a function that lists what has been written below the folder since this call. `created` is a part of that. */
function watchFiles(folder) {
    const before = new Map((0,system_files/* filesUnder */.mz)(folder).map((path) => [path, writtenAt(path)]));
    return () => {
        const written = (0,system_files/* filesUnder */.mz)(folder).filter((path) => before.get(path) !== writtenAt(path));
        return { written, created: written.filter((path) => !before.has(path)) };
    };
}

;// CONCATENATED MODULE: ./src/build/recipe.ts
// Decides whether the tests that a Make recipe starts can run apart from it. If not, the recipe is the test.












/** A test that misses its recipe fails at once, so one that runs for this long does not. */
const TRIAL_SECONDS = 10;
const BUILD_PRODUCT = /\.(a|d|la|lo|gch|pch|inc|def)$|\/(\.deps|CMakeFiles)\/|\/\.ninja_/;
/** Builds a target by the first of `attempts` that works, and learns what it starts and leaves behind. */
async function watchRecipe(context, target, attempts) {
    const changes = target.builds ? undefined : watchFiles(context.tree);
    const watched = await (0,watch/* watchBuild */.WS)(context, attempts, !target.builds);
    const results = (changes?.().created ?? []).filter((path) => (0,system_files/* isFile */.fo)(path) && !BUILD_PRODUCT.test(path) && !(0,model_changes/* isSourceFile */.c8)(path) && !(0,elf/* isElf */.aB)(path));
    return { ...target, ...watched, results };
}
/** What a test was given is gone or rewritten, or the same command ran twice, which is pointless unless something changed. */
function inputsChange(started, context) {
    const tests = started.filter((command) => (0,watch/* standsAlone */.pX)(command, context));
    return ((0,watch/* recordedTests */.aL)(tests, context).length < tests.length ||
        tests.some(({ cwd, files }) => writtenAt(cwd) === undefined ||
            files.some(({ path, written }) => (0,system_files/* isInside */.FK)(path, context.tree) ? writtenAt(path) !== written : writtenAt(path) === undefined)));
}
/** A test names a file that the recipe made and removed. It may pass without that file, by skipping its work. */
function missesInput({ removed = [] }, tests, written) {
    const gone = removed.filter((path) => writtenAt(path) === undefined &&
        !BUILD_PRODUCT.test(path) &&
        !(0,model_changes/* isSourceFile */.c8)(path) &&
        !written.some((own) => (0,system_files/* isInside */.FK)(own, path)));
    return (gone.length > 0 &&
        tests.some(({ argv, cwd }) => {
            const program = (0,external_node_fs_.readFileSync)(argv[0] ?? '');
            return gone.some((path) => program.includes(`${(0,external_node_path_.basename)(path)}\0`) || program.includes(`${(0,external_node_path_.relative)(cwd, path)}/`));
        }));
}
/** Runs each test natively and alone, the last one first. `written` lists the files that they left behind. */
async function tryAlone(context, tests) {
    const changes = watchFiles(context.tree);
    const libraries = (0,scan/* libraryPath */.fW)(context.tree, context.env);
    const timeout = Math.min(TRIAL_SECONDS, context.settings.timeout);
    const passes = async ({ argv, cwd, env }) => {
        const exit = await context.run(argv, { cwd, env: { ...libraries, ...env }, timeout });
        return exit.code === 0 || exit.timedOut;
    };
    const failing = [];
    // The second try keeps a flaky test from deciding this.
    for (const test of tests.toReversed())
        if (!(await passes(test)) && !(await passes(test)))
            failing.push(test);
    const { written, created } = changes();
    for (const path of created)
        (0,external_node_fs_.rmSync)(path, { force: true });
    return { failing, written };
}
/** Settings that name a single test need it to stay one. */
function isNamedInSettings({ name }, recipe, { settings }) {
    const entries = [...settings['per-test'], ...settings.limits].flatMap(({ test }) => test ?? []);
    return [...settings.tests, ...settings.exclude, ...entries].some((pattern) => (0,patterns/* matchesTest */.mj)(name, pattern) && !(0,patterns/* matchesTest */.mj)(recipe.name, pattern));
}
/** These tests fail in the recipe too, and it passes whether they do or not. So it is no `!` that expects the failure. */
async function ignoresFailures(context, recipe, again, failing) {
    const passed = new Set(again.started.filter((command) => command.passed).map(watch/* commandKey */.B4));
    if (failing.some((test) => passed.has((0,watch/* commandKey */.B4)(test))))
        return false;
    const env = { GRINDGATE_PRETEND: (0,drivers/* programList */.DQ)(failing.map(({ argv }) => argv[0] ?? '')) };
    return (await runWithout(context, recipe, again.stamps, env)).exit.code === 0;
}
async function testsOfRecipe(context, recipe) {
    const { dir, plainTests } = context;
    let watched;
    const again = () => (watched ??= runAgain(context, recipe));
    const driven = (commands) => commands.filter((item) => !(0,watch/* standsAlone */.pX)(item, context));
    const asTest = ({ stamps }, elsewhere = []) => {
        const { name, argv } = recipe;
        const leavesPrograms = started.every(({ argv: [program = ''] }) => (0,system_files/* isInside */.FK)(program, context.tree) && (0,system_files/* isFile */.fo)(program));
        return (0,drivers/* leaving */.dv)({ name, argv, cwd: dir, env: {}, serial: true, stamps, leavesPrograms }, elsewhere);
    };
    // A recipe may fail only because its tests were skipped, and then it has not shown them all.
    const rerun = recipe.recipeFailed ? (await again()).started : [];
    const started = rerun.length > recipe.started.length ? rerun : recipe.started;
    const tests = (0,watch/* recordedTests */.aL)(started, context);
    let written = [];
    if (plainTests) {
        const programs = new Set(plainTests.map(({ argv }) => argv[0]));
        if (plainTests.some(test_command/* isRecipe */.d) && !tests.some(({ argv }) => programs.has(argv[0])))
            return { tests: [asTest(await runRelinked(context, recipe, await again(), tests))], written };
    }
    else if (tests.length > 0 && !tests.some((test) => isNamedInSettings(test, recipe, context))) {
        const tried = inputsChange(started, context) ? undefined : await tryAlone(context, tests);
        const alone = tried && missesInput(recipe, tests, tried.written) ? undefined : tried;
        if (alone?.failing.length !== 0) {
            const whole = await runRelinked(context, recipe, await again(), tests);
            const needsRecipe = !alone || (whole.exit.code === 0 && !(await ignoresFailures(context, recipe, whole, alone.failing)));
            if (whole.started.length > 0 && needsRecipe)
                return { tests: [asTest(whole)], written };
        }
        written = tried?.written ?? [];
    }
    const programs = driven(started).map(({ argv }) => argv[0]);
    // What runs again when nothing is left to build is no generator, so the recipe itself is a test.
    const isTest = recipe.recipeFailed ||
        (!recipe.builds &&
            (recipe.opensLibrary === true || (programs.length > 0 && driven((await again()).started).length > 0)));
    const elsewhere = tests.flatMap(({ argv: [program = ''] }) => (programs.includes(program) ? [] : program));
    return { tests: isTest ? [...tests, asTest(await again(), elsewhere)] : tests, written };
}


/***/ }),

/***/ 8851:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D: () => (/* binding */ readRecordings)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _system_secrets_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1376);



const INCIDENTAL = /^(MAKE\w*|MFLAGS|CARGO_MAKEFLAGS|PWD|OLDPWD|SHLVL|_|LD_PRELOAD|ASAN_OPTIONS|GRINDGATE_\w+|RUST_RECURSION_COUNT)$/;
/** Reads the commands that a build tool started. Each file holds: files, fed, cwd, argc, argv, variables. */
function readRecordings(folder, given) {
    const names = new Set((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync)(folder));
    return [...names]
        .filter((name) => /^\d+$/.test(name))
        .sort()
        .map((name) => {
        const [files = '', fed, cwd = '', count, ...rest] = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, name), 'utf8').split('\0');
        const variables = rest
            .slice(Number(count))
            .filter((item) => item.includes('='))
            .map((item) => [
            item.slice(0, item.indexOf('=')),
            item.slice(item.indexOf('=') + 1),
        ])
            .filter(([variable, value]) => !INCIDENTAL.test(variable) && given[variable] !== value);
        (0,_system_secrets_js__WEBPACK_IMPORTED_MODULE_2__/* .learnFromVariables */ .KB)(Object.fromEntries(variables));
        return {
            fed: fed === 'fed',
            passed: names.has(`${name}.passed`),
            files: [...files.matchAll(/(\d+):(-?\d+)/g)].map(([, position, written = '']) => ({
                path: (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(cwd, rest[Number(position)] ?? ''),
                written: BigInt(written),
            })),
            cwd,
            argv: rest.slice(0, Number(count)),
            env: Object.fromEntries(variables),
        };
    });
}


/***/ }),

/***/ 5839:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   OA: () => (/* binding */ SHARED_LIBRARY),
/* harmony export */   Vb: () => (/* binding */ nameOf),
/* harmony export */   Vd: () => (/* binding */ isProgram),
/* harmony export */   d1: () => (/* binding */ isTestProgram),
/* harmony export */   fW: () => (/* binding */ libraryPath),
/* harmony export */   hB: () => (/* binding */ plainTest),
/* harmony export */   vB: () => (/* binding */ scanTests)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _model_collections_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(6644);
/* harmony import */ var _source_test_paths_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9396);
/* harmony import */ var _system_elf_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8832);
/* harmony import */ var _system_files_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(2162);
/* harmony import */ var _system_words_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(684);
/* harmony import */ var _systems_system_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(3872);








const SHARED_LIBRARY = /\.so(\.\d+)*$/;
/** Lets programs find the shared libraries that the build made, ahead of any installed copy. */
function libraryPath(tree, env) {
    const folders = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_7__/* .unique */ .Am)((0,_system_files_js__WEBPACK_IMPORTED_MODULE_4__/* .filesUnder */ .mz)(tree)
        .filter((path) => SHARED_LIBRARY.test(path))
        .map((path) => (0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(path)));
    return folders.length > 0
        ? { LD_LIBRARY_PATH: [...folders, env.LD_LIBRARY_PATH].filter(Boolean).join(':') }
        : {};
}
/** The same on both sides: relative to the project, without our build folder. */
function nameOf(argv, dir) {
    const short = argv.map((word) => word.replaceAll(`${dir}/`, '').replaceAll(`${_systems_system_js__WEBPACK_IMPORTED_MODULE_6__/* .BUILD_FOLDER */ .I}/`, ''));
    return [short[0], (0,_system_words_js__WEBPACK_IMPORTED_MODULE_5__/* .joinWords */ .y)(short.slice(1))].filter(Boolean).join(' ');
}
function plainTest(program, dir) {
    return { name: nameOf([program], dir), argv: [program], cwd: dir, env: {} };
}
function isTestProgram(path, dir) {
    if ((0,_source_test_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .looksLikeTest */ .KU)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.relative)(dir, path)))
        return true;
    return (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(path).size < 1 << 22 && (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(path).includes('ALL TESTS PASSED');
}
function isProgram(path) {
    return !SHARED_LIBRARY.test(path) && !path.endsWith('.o') && (0,_system_files_js__WEBPACK_IMPORTED_MODULE_4__/* .isExecutable */ .TV)(path) && (0,_system_elf_js__WEBPACK_IMPORTED_MODULE_3__/* .isElf */ .aB)(path);
}
/** The executables in the tree that look like tests. */
function scanTests({ dir, top }) {
    return (0,_system_files_js__WEBPACK_IMPORTED_MODULE_4__/* .filesUnder */ .mz)(dir)
        .filter((path) => isProgram(path) && isTestProgram(path, top))
        .map((path) => ({ ...plainTest(path, dir), guessed: true }));
}


/***/ }),

/***/ 4680:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Z: () => (/* binding */ testScripts),
/* harmony export */   l: () => (/* binding */ scriptTests)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _model_collections_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(6644);
/* harmony import */ var _model_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7206);
/* harmony import */ var _model_wording_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(1017);
/* harmony import */ var _source_test_paths_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(9396);
/* harmony import */ var _system_files_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(2162);
/* harmony import */ var _drivers_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(5547);
/* harmony import */ var _scan_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(5839);
/* harmony import */ var _systems_system_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(3872);
/* harmony import */ var _watch_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(3583);
// Finds the suites that scripts drive, in a project whose build does not say how it is tested.











const BY_ENDING = { sh: 'bash', bash: 'bash', py: 'python3', pl: 'perl' };
const RUNNER = /(^|\/)(run[^/]*|(all[_-]?)?(tests?|check)(\.\w+)?)$/i;
const CHORE = /(^|[/_-])(build|install|setup|update|regen\w*|release|deploy|download|clean\w*|cov\w*)[^/]*$/i;
/** Nobody asked for these scripts, so none runs that may reach beyond our copy of the project. */
const REACHES_OUT = /^[^#\n]*\b(sudo|docker|podman|ssh|scp|apt-get|git +push|(make|pip3?|npm) +install)\b/m;
function commandFor(path, text) {
    const ending = /\.(\w+)$/.exec(path)?.[1] ?? '';
    if (ending === 'bats')
        return ['bats', '--tap', path];
    if (ending === 'py' && /^\s*def test/m.test(text) && !/__main__|\bmain\(\)/.test(text))
        return ['python3', '-m', ...(text.includes('TestCase') ? ['unittest'] : ['pytest', '-q']), path];
    const interpreter = /^#! *(?:\S*\/env +(?:-S +)?)?(.+)/.exec(text)?.[1]?.trim().split(/\s+/);
    // Few machines still have a `python`.
    if (interpreter)
        return [...interpreter.map((word) => word.replace(/^(.*\/)?python$/, 'python3')), path];
    const usual = BY_ENDING[ending];
    return usual === undefined ? undefined : [usual, path];
}
/** The project's scripts that may be tests, those that may run others first. */
function testScripts(dir) {
    return (0,_system_files_js__WEBPACK_IMPORTED_MODULE_4__/* .filesUnder */ .mz)(dir)
        .filter((path) => {
        const name = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.relative)(dir, path);
        const isScript = () => (0,_source_test_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .hasScriptEnding */ .lp)(name) ||
            (/(^|\/)[^./]+(\.t|\.test)?$/.test(name) && (0,_system_files_js__WEBPACK_IMPORTED_MODULE_4__/* .readStart */ .H6)(path, 2).toString() === '#!');
        const isNamedSo = (0,_source_test_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .looksLikeTest */ .KU)(name) || RUNNER.test(name) || name.endsWith('.bats');
        return (isNamedSo &&
            !CHORE.test(name) &&
            !(0,_source_test_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .isForeignPath */ .wj)(name) &&
            !name.includes(_systems_system_js__WEBPACK_IMPORTED_MODULE_6__/* .BUILD_FOLDER */ .I) &&
            (0,_system_files_js__WEBPACK_IMPORTED_MODULE_4__/* .isFile */ .fo)(path) &&
            isScript());
    })
        .flatMap((path) => {
        const text = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(path, 'latin1');
        const argv = commandFor(path, text);
        // A plain `run.sh` may just start the product. One that compares its output is a test.
        const isTest = (0,_source_test_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .looksLikeTest */ .KU)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.relative)(dir, path)) ||
            /test|check|\.bats$/i.test((0,node_path__WEBPACK_IMPORTED_MODULE_1__.basename)(path)) ||
            /\b(diff|cmp)\s/.test(text);
        return argv && isTest ? [{ path, text, argv }] : [];
    })
        .sort((a, b) => Number(RUNNER.test(b.path)) - Number(RUNNER.test(a.path)) ||
        a.path.split('/').length - b.path.split('/').length);
}
/** Scripts written for an out-of-tree build usually look in `build`. Returns how to take the link away again. */
function linkBuildFolder(dir, folder) {
    const link = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(dir, 'build');
    if (folder === dir || (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.lstatSync)(link, { throwIfNoEntry: false }))
        return () => undefined;
    (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.symlinkSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.relative)(dir, folder), link);
    return () => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.rmSync)(link, { force: true });
}
/** Runs the script in each place that it may be meant for. The first where it passes wins, else the first where it starts a program. */
async function tryScript(context, { path, argv }, folder, programs) {
    const { dir, settings } = context;
    const name = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.relative)(dir, path);
    const onPath = {
        PATH: [context.env.PATH, ...(0,_model_collections_js__WEBPACK_IMPORTED_MODULE_8__/* .unique */ .Am)(programs.map((program) => (0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(program)))].join(':'),
    };
    const folders = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_8__/* .unique */ .Am)([dir, (0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(path), folder]);
    const ways = [{}, onPath].flatMap((env) => folders.map((cwd) => ({ cwd, env })));
    let best;
    let error;
    for (const { cwd, env } of ways) {
        if (best && env === onPath)
            break;
        const command = argv.includes('unittest') ? [...argv.slice(0, -1), (0,node_path__WEBPACK_IMPORTED_MODULE_1__.relative)(cwd, path)] : argv;
        const { exit, started } = await (0,_watch_js__WEBPACK_IMPORTED_MODULE_7__/* .watchRun */ .vt)(context, command, {
            cwd,
            env: { ...env, [_systems_system_js__WEBPACK_IMPORTED_MODULE_6__/* .BUILD_FOLDER_VARIABLE */ .j]: folder, ...settings.env },
            timeout: settings.timeout,
        });
        const trial = { test: { name, argv: command, cwd, env, serial: true }, started };
        if (started.length > 0 && (exit.code === 0 || exit.timedOut))
            return trial;
        if (started.length > 0)
            best ??= trial;
        else if (exit.code !== 0)
            error ??= context.failure(command, exit, cwd);
    }
    return best ?? { error };
}
/**
 * The scripts that are seen to start one of the programs in `folder`, or in the project. Of the `guessed` tests, those
 * stay that no script gives arguments or input.
 */
async function scriptTests(context, folder = context.dir, guessed = []) {
    const { dir } = context;
    const programs = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_8__/* .unique */ .Am)([dir, folder].flatMap(_system_files_js__WEBPACK_IMPORTED_MODULE_4__/* .filesUnder */ .mz)).filter(_scan_js__WEBPACK_IMPORTED_MODULE_5__/* .isProgram */ .Vd);
    const scripts = programs.length > 0 ? testScripts(dir) : [];
    const names = [_systems_system_js__WEBPACK_IMPORTED_MODULE_6__/* .BUILD_FOLDER_VARIABLE */ .j, ...programs.map((path) => (0,node_path__WEBPACK_IMPORTED_MODULE_1__.basename)(path))];
    // The program's name may stand in a helper that the script loads.
    const namesProgram = ({ path }) => path.endsWith('.bats') ||
        scripts.some((other) => (0,_system_files_js__WEBPACK_IMPORTED_MODULE_4__/* .isInside */ .FK)(other.path, (0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(path)) && names.some((name) => other.text.includes(name)));
    const unlink = linkBuildFolder(dir, folder);
    const found = { tests: [], notices: [], failed: [] };
    const accepted = [];
    const seen = new Set();
    const idle = [];
    const driven = new Set();
    for (const script of scripts.filter(namesProgram)) {
        const name = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.relative)(dir, script.path);
        const [interpreter = ''] = script.argv;
        if (accepted.some(({ text }) => text.includes((0,node_path__WEBPACK_IMPORTED_MODULE_1__.basename)(name))))
            continue;
        if (REACHES_OUT.test(script.text)) {
            idle.push(name);
        }
        else if (!(0,_system_files_js__WEBPACK_IMPORTED_MODULE_4__/* .findProgram */ .Kp)(interpreter, dir, context.env.PATH)) {
            const error = new _model_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .BuildError */ .zS(`${name} needs \`${interpreter}\`, which is not installed.`, 'Install it in an earlier step.');
            found.failed.push({ command: name, error });
        }
        else {
            const trial = await tryScript(context, script, folder, programs);
            if ('test' in trial) {
                const commands = trial.started.map(({ argv }) => JSON.stringify(argv));
                // A runner may find the other scripts by a glob.
                const isCovered = accepted.some(({ path }) => RUNNER.test(path)) &&
                    commands.every((item) => seen.has(item)) &&
                    !trial.started.some(({ fed }) => fed);
                const given = (0,_drivers_js__WEBPACK_IMPORTED_MODULE_9__/* .drivenPrograms */ .GL)(trial.started, guessed);
                if (isCovered || given.length === 0)
                    continue;
                for (const program of given)
                    driven.add(program);
                for (const command of commands)
                    seen.add(command);
                accepted.push(script);
                found.tests.push(trial.test);
            }
            else if (trial.error &&
                !accepted.some(({ path }) => RUNNER.test(path) && (0,_system_files_js__WEBPACK_IMPORTED_MODULE_4__/* .isInside */ .FK)(script.path, (0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(path)))) {
                found.failed.push({ command: name, error: trial.error });
            }
        }
    }
    if (found.tests.length === 0)
        unlink();
    if (idle.length > 0)
        found.notices.push(`Not run, since they may change more than the project: ${(0,_model_wording_js__WEBPACK_IMPORTED_MODULE_10__/* .firstFew */ .Dt)(idle)}. Name them in \`tests\` to check them.`);
    return { ...found, tests: (0,_drivers_js__WEBPACK_IMPORTED_MODULE_9__/* .besideGuessed */ .FM)(found.tests, guessed, driven) };
}


/***/ }),

/***/ 9805:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Q: () => (/* binding */ inOrderWhereShared)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _test_command_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8298);
// Keeps tests apart that would spoil each other's files if they ran side by side.



/** Tests that all name a file which one of them writes keep their order, whichever targets start them. */
function inOrderWhereShared(parts) {
    const [tests, written] = [parts.flatMap((part) => part.tests), parts.flatMap((part) => part.written)];
    if (written.length === 0 || tests.length < 2)
        return tests;
    const mentioned = tests.map((test) => {
        if ((0,_test_command_js__WEBPACK_IMPORTED_MODULE_2__/* .isRecipe */ .d)(test))
            return [];
        const program = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(test.argv[0] ?? '');
        return written.filter((path) => program.includes(`${(0,node_path__WEBPACK_IMPORTED_MODULE_1__.basename)(path)}\0`) || test.argv.some((arg) => (0,node_path__WEBPACK_IMPORTED_MODULE_1__.basename)(arg) === (0,node_path__WEBPACK_IMPORTED_MODULE_1__.basename)(path)));
    });
    const isShared = (path) => mentioned.filter((paths) => paths.includes(path)).length > 1;
    return tests.map((test, index) => mentioned[index]?.some(isShared) ? { ...test, serial: true, fixture: true } : test);
}


/***/ }),

/***/ 2414:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   BM: () => (/* binding */ nativeArchitecture),
/* harmony export */   RK: () => (/* binding */ Shims),
/* harmony export */   u: () => (/* binding */ addedFlags)
/* harmony export */ });
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1421);
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_child_process__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _model_collections_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(6644);
/* harmony import */ var _system_files_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(2162);
/* harmony import */ var _system_words_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(684);






const COMPILER = /^(\w+-\w+-\w+(-\w+)?-)?(cc|c\+\+|c99|gcc|g\+\+|clang|clang\+\+)(-[\d.]+)?$/;
const LAUNCHER = /^(ccache|sccache|distcc|icecc)$/;
// A tail call would take its caller's line out of every stack.
const FLAGS = ['-g', '-fno-optimize-sibling-calls'];
// Valgrind 3.19 cannot read clang's DWARF 5. gcc keeps its own: in its DWARF 4, a call that is inlined at the very
// start of a file's code has a range of (0, 0), which ends the list and loses the frame.
const CLANG_FLAGS = ['-gdwarf-4'];
// gcc would merge functions that are alike, and blame one for the other's leak.
const GCC_FLAGS = ['-fno-ipa-icf'];
const [NO_EXCEPTIONS, COMMAND] = ['.no-exceptions', '.command.'];
let architecture;
/** Valgrind presents a newer x86 processor as a Haswell, and cannot run later instructions such as AVX-512. */
function nativeArchitecture() {
    return (architecture ??= /^flags.* avx2 /m.test((0,_system_files_js__WEBPACK_IMPORTED_MODULE_3__/* .readIfPresent */ .Zu)('/proc/cpuinfo') ?? '')
        ? 'haswell'
        : 'native');
}
/** The lines that run the compiler, which a shim ends with. */
function ending(compiler, { used, objects, mode }) {
    if (!used && !mode)
        return `exec ${(0,_system_words_js__WEBPACK_IMPORTED_MODULE_4__/* .joinWords */ .y)([compiler])} "$@"`;
    const programs = Object.fromEntries(['cat', 'cp', 'grep', 'rm', 'sha256sum'].map((name) => [name, (0,_system_files_js__WEBPACK_IMPORTED_MODULE_3__/* .findProgram */ .Kp)(name) ?? name]));
    const variables = Object.entries({ compiler, used, objects, mode, ...programs });
    return `${variables.map(([name, value]) => `gg_${name}=${(0,_system_words_js__WEBPACK_IMPORTED_MODULE_4__/* .joinWords */ .y)([value])}`).join(' ')}
. ${(0,_system_words_js__WEBPACK_IMPORTED_MODULE_4__/* .joinWords */ .y)([(0,_system_files_js__WEBPACK_IMPORTED_MODULE_3__/* .packagedFile */ .To)('runtime/compile.sh')])}`;
}
const gccByPath = new Map();
/** A wrapper that is just called `cc` is asked. */
function isGcc(compiler) {
    return (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .getOrCreate */ .Ic)(gccByPath, compiler, () => {
        const name = (0,node_path__WEBPACK_IMPORTED_MODULE_2__.basename)((0,node_fs__WEBPACK_IMPORTED_MODULE_1__.realpathSync)(compiler));
        if (/clang|gcc|g\+\+/.test(name))
            return !name.includes('clang');
        const { stdout } = (0,node_child_process__WEBPACK_IMPORTED_MODULE_0__.spawnSync)(compiler, ['-dM', '-E', '-x', 'c', '/dev/null'], { encoding: 'utf8' });
        return /__GNUC__/.test(stdout) && !/__clang__/.test(stdout);
    });
}
function addedFlags(compiler, variant) {
    const own = isGcc(compiler)
        ? [...GCC_FLAGS, ...(variant.gccFlags ?? [])]
        : [...CLANG_FLAGS, ...(variant.clangFlags ?? [])];
    return [...FLAGS, ...own, ...variant.compilerFlags];
}
function script(compiler, variant, levels, keeping) {
    return `#!/bin/sh
previous= level= source= thrown=
for arg do
  shift
  case $previous,$arg in
    -X*) set -- "$@" "$arg" ;;
    *,-s | *,--strip-all | *,--strip-debug | *,-pg | *,-gsplit-dwarf | *,-fdebug-prefix-map=*) ;;
    *,-ffile-prefix-map=*) set -- "$@" "-fmacro-prefix-map=\${arg#*=}" ;;
    *,-march=native) set -- "$@" -march=${nativeArchitecture()} ;;
    *) set -- "$@" "$arg" ;;
  esac
  case $arg in
    -O*) level=$arg ;;
    -fno-exceptions) thrown=never ;;
    *.c | *.cc | *.cpp | *.cxx) source=$arg ;;
  esac
  previous=$arg
done
case $PWD/\${source:-link} in
  *CMakeFiles/* | *conftest* | *meson-private/*) ;;
  *) printf '%s\\0' "$PWD" "$@" > ${(0,_system_words_js__WEBPACK_IMPORTED_MODULE_4__/* .joinWords */ .y)([levels + COMMAND])}$$
     [ -z "$source" ] || echo "\${level:--O0}" >> ${(0,_system_words_js__WEBPACK_IMPORTED_MODULE_4__/* .joinWords */ .y)([levels])}
     [ -z "$thrown" ] || true > ${(0,_system_words_js__WEBPACK_IMPORTED_MODULE_4__/* .joinWords */ .y)([levels + NO_EXCEPTIONS])} ;;
esac
set -- "$@" ${(0,_system_words_js__WEBPACK_IMPORTED_MODULE_4__/* .joinWords */ .y)(addedFlags(compiler, variant))}
${ending(compiler, keeping)}
`;
}
const compilersByPath = new Map();
/** ccache's stand-ins are passed over: they would find our shim again, and call it for ever. */
function compilersOn(path) {
    return (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .getOrCreate */ .Ic)(compilersByPath, path, () => {
        const compilers = new Map();
        for (const folder of (0,_system_files_js__WEBPACK_IMPORTED_MODULE_3__/* .searchPath */ .oe)(path).filter((item) => item.startsWith('/'))) {
            for (const name of (0,_system_files_js__WEBPACK_IMPORTED_MODULE_3__/* .namesIn */ .wX)(folder).filter((item) => COMPILER.test(item) && !compilers.has(item))) {
                const program = (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(folder, name);
                if ((0,_system_files_js__WEBPACK_IMPORTED_MODULE_3__/* .isExecutable */ .TV)(program) && !LAUNCHER.test((0,node_path__WEBPACK_IMPORTED_MODULE_2__.basename)((0,node_fs__WEBPACK_IMPORTED_MODULE_1__.realpathSync)(program))))
                    compilers.set(name, program);
            }
        }
        return compilers;
    });
}
/** Compilers of our own, first on PATH, are the one way past a Makefile that assigns CFLAGS itself. */
class Shims {
    folder;
    variant;
    keeping;
    /** Gets a line with the optimisation level of each compilation. */
    levels;
    constructor(folder, variant, path, keeping) {
        this.folder = folder;
        this.variant = variant;
        this.keeping = keeping;
        this.levels = (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(folder, 'levels');
        for (const [name, compiler] of compilersOn(path))
            (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.writeFileSync)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(folder, name), script(compiler, variant, this.levels, keeping), { mode: 0o755 });
    }
    /** Whether some source was compiled with `-fno-exceptions`. */
    sawNoExceptions() {
        return (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.existsSync)(this.levels + NO_EXCEPTIONS);
    }
    /** The compiler's arguments in each call, but for probes. */
    commands() {
        return (0,_system_files_js__WEBPACK_IMPORTED_MODULE_3__/* .namesIn */ .wX)(this.folder)
            .filter((name) => name.includes(COMMAND))
            .map((name) => {
            const [cwd = '', ...args] = ((0,_system_files_js__WEBPACK_IMPORTED_MODULE_3__/* .readIfPresent */ .Zu)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(this.folder, name)) ?? '').split('\0').slice(0, -1);
            return { cwd, args };
        });
    }
    /** Rewrites a value such as `ccache /opt/gcc/bin/gcc -m64`. */
    wrap(command) {
        return command.replace(/(?<=^|\s)\/\S+/g, (compiler) => {
            if (!COMPILER.test((0,node_path__WEBPACK_IMPORTED_MODULE_2__.basename)(compiler)) || !(0,_system_files_js__WEBPACK_IMPORTED_MODULE_3__/* .isExecutable */ .TV)(compiler) || compiler.startsWith(this.folder))
                return compiler;
            if (LAUNCHER.test((0,node_path__WEBPACK_IMPORTED_MODULE_2__.basename)((0,node_fs__WEBPACK_IMPORTED_MODULE_1__.realpathSync)(compiler))))
                return (0,node_path__WEBPACK_IMPORTED_MODULE_2__.basename)(compiler);
            const shim = (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(this.folder, 'at', compiler);
            (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.mkdirSync)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(shim, '..'), { recursive: true });
            (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.writeFileSync)(shim, script(compiler, this.variant, this.levels, this.keeping), { mode: 0o755 });
            return shim;
        });
    }
}


/***/ }),

/***/ 8061:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   I1: () => (/* binding */ unbuiltProjects),
/* harmony export */   LO: () => (/* binding */ projectFolders),
/* harmony export */   sV: () => (/* binding */ projectsBelow)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _model_changes_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7976);
/* harmony import */ var _model_collections_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(6644);
/* harmony import */ var _source_test_paths_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(9396);
/* harmony import */ var _system_files_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(2162);
/* harmony import */ var _scripts_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(4680);
/* harmony import */ var _systems_list_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(7606);
/* harmony import */ var _systems_system_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(3872);
// Finds the projects that live below the folder that we were given.









const DEEPEST = 3;
const NO_PRODUCT = /^(\..*|docs?|examples?|demos?|samples?|bench\w*|fuzz\w*|contrib|testdata|fixtures)$/i;
const DECLARES_TEST = /^\s*(add_test|enable_testing|test)\s*\(|^(check|tests?)\s*:|^TESTS\b/im;
function buildFilesIn(folder) {
    return (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync)(folder)
        .filter((name) => (0,_systems_list_js__WEBPACK_IMPORTED_MODULE_6__/* .isBuildFile */ .x4)(name) && (0,_system_files_js__WEBPACK_IMPORTED_MODULE_4__/* .isFile */ .fo)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, name)))
        .map((name) => (0,_system_files_js__WEBPACK_IMPORTED_MODULE_4__/* .readIfPresent */ .Zu)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, name)))
        .join('\n');
}
function mayHaveTests(folder, top) {
    return ((0,_systems_list_js__WEBPACK_IMPORTED_MODULE_6__/* .ownSystems */ .$y)(folder).some(({ testsInSources }) => testsInSources) ||
        DECLARES_TEST.test(buildFilesIn(folder)) ||
        (0,_system_files_js__WEBPACK_IMPORTED_MODULE_4__/* .filesUnder */ .mz)(folder).some((path) => (0,_model_changes_js__WEBPACK_IMPORTED_MODULE_2__/* .isSourceFile */ .c8)(path) && (0,_source_test_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .looksLikeTest */ .KU)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.relative)(top, path))) ||
        (0,_scripts_js__WEBPACK_IMPORTED_MODULE_5__/* .testScripts */ .Z)(folder).length > 0);
}
/** The topmost folders below `top` that have a build of their own, and something that looks like a test. */
function projectsBelow(top) {
    const search = (dir, depth) => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync)(dir, { withFileTypes: true })
        .filter((item) => item.isDirectory() && !NO_PRODUCT.test(item.name) && !item.name.includes('\uFFFD'))
        .map((item) => (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(dir, item.name))
        .filter((folder) => !(0,_source_test_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .isForeignPath */ .wj)(`${(0,node_path__WEBPACK_IMPORTED_MODULE_1__.relative)(top, folder)}/`) && !(0,_system_files_js__WEBPACK_IMPORTED_MODULE_4__/* .isForbidden */ .US)(folder))
        .sort(_model_collections_js__WEBPACK_IMPORTED_MODULE_8__/* .byText */ .z4)
        .flatMap((folder) => {
        if ((0,_systems_list_js__WEBPACK_IMPORTED_MODULE_6__/* .ownSystems */ .$y)(folder).some((system) => system.isWhole?.(folder) ?? true))
            return mayHaveTests(folder, top) ? [folder] : [];
        return depth < DEEPEST ? search(folder, depth + 1) : [];
    });
    return search(top, 1);
}
/** The projects below `top` that its own build does not know, and in which none of its tests lies. */
function unbuiltProjects(top, tests) {
    const words = new Set(buildFilesIn(top).match(/[\w.+-]+/g));
    const places = tests
        .flatMap(({ cwd, argv }) => [cwd, ...argv])
        .map((path) => path.replace(`/${_systems_system_js__WEBPACK_IMPORTED_MODULE_7__/* .BUILD_FOLDER */ .I}`, ''));
    return projectsBelow(top)
        .filter((folder) => !places.some((place) => (0,_system_files_js__WEBPACK_IMPORTED_MODULE_4__/* .isInside */ .FK)(place, folder)))
        .map((folder) => (0,node_path__WEBPACK_IMPORTED_MODULE_1__.relative)(top, folder))
        .filter((name) => !words.has((0,node_path__WEBPACK_IMPORTED_MODULE_1__.basename)(name)));
}
/** The folder itself if it has a build, or else the projects below it. */
function projectFolders(top) {
    return (0,_systems_list_js__WEBPACK_IMPORTED_MODULE_6__/* .ownSystems */ .$y)(top).length > 0 || !(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(top) ? [top] : projectsBelow(top);
}


/***/ }),

/***/ 7606:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  EG: () => (/* binding */ BUILD_SYSTEMS),
  x4: () => (/* binding */ isBuildFile),
  HJ: () => (/* binding */ lastResorts),
  $y: () => (/* binding */ ownSystems)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./src/system/files.ts + 1 modules
var system_files = __webpack_require__(2162);
// EXTERNAL MODULE: ./src/system/words.ts
var system_words = __webpack_require__(684);
// EXTERNAL MODULE: ./src/build/systems/make.ts
var make = __webpack_require__(8939);
;// CONCATENATED MODULE: ./src/build/systems/autotools.ts





const hasTemplate = (dir) => ['configure.ac', 'configure.in'].some((name) => (0,external_node_fs_.existsSync)((0,external_node_path_.join)(dir, name)));
/** Has make expand Automake's variables for each test, by the test's extension as Automake does. */
const LISTING = `
grindgate-ext = $(shell echo '$(patsubst .%,%,$(filter $(TEST_EXTENSIONS),$(suffix $1)))' | tr a-z A-Z)
grindgate-compile = $($(if $(call grindgate-ext,$1),$(call grindgate-ext,$1)_)LOG_COMPILE)
grindgate-list: $(TESTS)
\t$(foreach t,$(TESTS),$(info grindgate\t$t\t$(filter $t,$(XFAIL_TESTS))\t$(strip $(AM_TESTS_ENVIRONMENT) $(TESTS_ENVIRONMENT) $(call grindgate-compile,$t))))
`;
async function automakeTests(context, folder) {
    const listing = (0,external_node_path_.join)(context.scratch('automake'), 'list.mk');
    (0,external_node_fs_.writeFileSync)(listing, LISTING);
    const { stdout } = await context.runOrFail(['make', '-f', 'Makefile', '-f', listing, 'grindgate-list'], {
        cwd: folder,
    });
    return [...stdout.matchAll(/^grindgate\t(.+)\t(.*)\t(.*)$/gm)].map(([, test = '', fails, prefix]) => ({
        name: (0,external_node_path_.relative)(context.dir, (0,external_node_path_.join)(folder, test)),
        argv: prefix ? ['sh', '-c', `${prefix} ${(0,system_words/* joinWords */.y)([`./${test}`])}`] : [(0,external_node_path_.join)(folder, test)],
        cwd: folder,
        env: { srcdir: '.' },
        expect: { skipCode: 77, fails: Boolean(fails) },
    }));
}
const autotools = {
    name: 'Autotools',
    lookedFor: 'configure',
    needs: make/* make */.L.needs,
    detect: (dir) => hasTemplate(dir) || ((0,external_node_fs_.existsSync)((0,external_node_path_.join)(dir, 'configure')) && !(0,external_node_fs_.existsSync)((0,external_node_path_.join)(dir, 'CMakeLists.txt'))),
    runnerPackages: ['autoconf', 'automake', 'libtool'],
    buildFiles: /(^|\/)configure[^/]*$/i,
    leftovers: {
        folders: ['.libs', '.deps', 'autom4te.cache'],
        files: ['config.status', 'config.cache'],
        generated: [{ file: 'Makefile', beside: 'Makefile.in' }],
    },
    async build(context) {
        const { dir, settings } = context;
        const script = (0,system_files/* readIfPresent */.Zu)((0,external_node_path_.join)(dir, 'configure'));
        // A script that is outside git is older than its template here, and may be another commit's.
        const isStale = () => (0,external_node_fs_.statSync)((0,external_node_path_.join)(dir, 'configure')).mtimeMs <
            (0,external_node_fs_.statSync)((0,external_node_path_.join)(dir, (0,system_files/* isFile */.fo)((0,external_node_path_.join)(dir, 'configure.ac')) ? 'configure.ac' : 'configure.in')).mtimeMs;
        if (hasTemplate(dir) && (script === undefined || isStale()))
            await context.runOrFail(['sh', '-ec', 'autoreconf --force --install']);
        await context.runOrFail([
            (0,system_files/* isExecutable */.TV)((0,external_node_path_.join)(dir, 'configure')) ? 'env' : 'sh',
            './configure',
            ...settings['build-args'],
        ]);
        const folders = (0,system_files/* filesUnder */.mz)(dir)
            .filter((path) => path.endsWith('/Makefile') && (0,system_files/* isFile */.fo)(`${path}.am`) && /^TESTS = /m.test((0,external_node_fs_.readFileSync)(path, 'utf8')))
            .map((path) => (0,external_node_path_.dirname)(path));
        if (folders.length === 0)
            return make/* make */.L.build({ ...context, settings: { ...settings, 'build-args': [] } });
        await context.runOrFail(['make', `-j${settings.jobs}`]);
        await context.runOrFail(['make', 'check', `-j${settings.jobs}`, 'TESTS=', 'TEST_LOGS=']);
        const tests = [];
        for (const folder of folders)
            tests.push(...(await automakeTests(context, folder)));
        return { profile: '', tests, notices: [] };
    },
};

// EXTERNAL MODULE: ./node_modules/smol-toml/dist/index.js + 8 modules
var dist = __webpack_require__(3292);
// EXTERNAL MODULE: ./node_modules/zod/v4/classic/schemas.js + 15 modules
var schemas = __webpack_require__(9691);
// EXTERNAL MODULE: ./src/system/workspace.ts
var workspace = __webpack_require__(5664);
// EXTERNAL MODULE: ./src/build/recording.ts
var recording = __webpack_require__(8851);
// EXTERNAL MODULE: ./node_modules/tinyglobby/dist/index.mjs + 1 modules
var tinyglobby_dist = __webpack_require__(3382);
// EXTERNAL MODULE: ./src/git/copy.ts
var copy = __webpack_require__(8543);
// EXTERNAL MODULE: ./src/git/outputs.ts
var outputs = __webpack_require__(6882);
// EXTERNAL MODULE: ./src/system/copy-tree.ts
var copy_tree = __webpack_require__(69);
;// CONCATENATED MODULE: ./src/build/systems/cargo-dependencies.ts
// Lets the base's build start from the dependencies that the head's has compiled.








/** Lists, in a target folder, what came from the repository's own sources. */
const OWN_OUTPUTS = 'grindgate-own.json';
function noteOwnOutputs(target, paths) {
    (0,external_node_fs_.writeFileSync)((0,external_node_path_.join)(target, OWN_OUTPUTS), JSON.stringify(paths));
}
/** A file outside git. Were it touched, a large folder of them would have to be copied again. */
function isOnBothSides(path) {
    return (0,copy/* statsOf */.LZ)(path)?.mtimeMs === copy/* STALE_TIME */.SJ * 1000 && !(0,outputs/* isCompiled */.w_)(path);
}
/** Takes the other side's built dependencies, without anything that was built from the repository. */
async function borrowDependencies({ otherTree, tree }, target) {
    const donor = otherTree && (0,external_node_path_.join)(otherTree, (0,external_node_path_.relative)(tree, target));
    if (!donor || !(0,external_node_fs_.existsSync)((0,external_node_path_.join)(donor, OWN_OUTPUTS)) || (0,external_node_fs_.existsSync)(target))
        return false;
    await (0,copy_tree/* copyTree */.E)(donor, target);
    const own = schemas/* array */.YOg(schemas/* string */.YjP()).parse(JSON.parse((0,external_node_fs_.readFileSync)((0,external_node_path_.join)(donor, OWN_OUTPUTS), 'utf8')));
    const hashes = new Set(own.flatMap((path) => /-([0-9a-f]{16})\b/.exec(path)?.[1] ?? []));
    const records = (0,tinyglobby_dist/* globSync */.AZ)(['*/.fingerprint/*', '*/*/.fingerprint/*'], {
        cwd: target,
        absolute: true,
        onlyDirectories: true,
        dot: true,
    });
    const packages = new Set(records.filter((path) => hashes.has(path.slice(-17, -1))).map((path) => path.slice(0, -17)));
    const stale = records.filter((path) => packages.has(path.slice(0, -17)));
    for (const path of [...own, ...stale, ...stale.map((item) => item.replace('/.fingerprint/', '/build/'))])
        (0,external_node_fs_.rmSync)(path, { recursive: true, force: true });
    // Cargo judges a crate of ours by its files' times, also in a profile that the list does not cover.
    const now = new Date();
    for (const path of (0,system_files/* filesUnder */.mz)(tree))
        if (!isOnBothSides(path))
            (0,external_node_fs_.lutimesSync)(path, now, now);
    return true;
}

// EXTERNAL MODULE: ./src/model/collections.ts
var collections = __webpack_require__(6644);
// EXTERNAL MODULE: ./src/model/patterns.ts
var patterns = __webpack_require__(1666);
// EXTERNAL MODULE: ./src/system/digest.ts
var digest = __webpack_require__(3589);
// EXTERNAL MODULE: ./src/build/variant.ts
var build_variant = __webpack_require__(6273);
// EXTERNAL MODULE: ./src/build/systems/system.ts
var system = __webpack_require__(3872);
;// CONCATENATED MODULE: ./src/build/systems/cargo-doctests.ts
// rustdoc builds each doctest, runs it and deletes it. We have it run them through a script that keeps a copy, and make
// one test of each package's copies.










/** Their instructions are not counted: editing an example would look like a slower product. */
const TOOL = 'memcheck';
const NOT_BUILT = 'The doctests were not checked, since `cargo test --doc` did not come as far as running them.';
const KEEPER = `#!/bin/sh
copy=$GRINDGATE_COPIES/$$
cp -- "$1" "$copy" || exit
{ printf '%s\\0' '' '' "$PWD" 1 "$copy"; env -0; } > "$GRINDGATE_RECORD/$$"
"$@" && true > "$GRINDGATE_RECORD/$$.passed"
`;
/** Before Rust 1.89 the option has another name, and is unstable. */
function rustdocScript(keeper, rustdoc = 'rustdoc') {
    const real = (0,system_words/* joinWords */.y)([rustdoc]);
    return `#!/bin/sh
case " $* " in *" --test "*) ;; *) exec ${real} "$@" ;; esac
${real} --help | grep -q -e --test-runtool && exec ${real} "$@" -Cdebuginfo=2 --test-runtool ${(0,system_words/* joinWords */.y)([keeper])}
RUSTC_BOOTSTRAP=1 exec ${real} "$@" -Cdebuginfo=2 -Zunstable-options --runtool ${(0,system_words/* joinWords */.y)([keeper])}
`;
}
/** The code blocks in the documentation under a folder. */
function examplesIn(folder) {
    const read = (pattern) => (0,tinyglobby_dist/* globSync */.AZ)(pattern, { cwd: folder, absolute: true, ignore: ['**/target/**', 'vendor/**'] })
        .sort(collections/* byText */.z4)
        .map((path) => (0,external_node_fs_.readFileSync)(path, 'latin1'));
    const sources = read('**/*.rs');
    const comments = sources.map((text) => text.match(/(?<=^\s*\/\/[/!]).*|\/\*[*!][^]*?\*\//gm)?.join('\n') ?? '');
    const included = sources.some((text) => /\bdoc\s*=\s*include_str!/.test(text)) ? read('**/*.md') : [];
    return [...comments, ...included].flatMap((text) => text.match(/(```|~~~)[^]*?\1/g) ?? []);
}
const nameOf = (crate) => `${crate}/doctests`;
/** `crates` are the names and folders of the packages that may have doctests. */
async function doctests(context, crates, args, building) {
    const { settings, variant, dir } = context;
    const isWanted = (name) => !settings.exclude.some((pattern) => (0,patterns/* matchesTest */.mj)(name, pattern)) &&
        (settings.tests.length === 0 || settings.tests.some((pattern) => (0,patterns/* matchesTest */.mj)(name, pattern)));
    const mayRun = variant === build_variant/* PLAIN */.t && settings.tools.includes(TOOL) && settings.runner.length === 0;
    if (!mayRun ||
        ![...crates].some(([crate, folder]) => isWanted(nameOf(crate)) && examplesIn(folder).length > 0))
        return { tests: [], notices: [] };
    const [scripts, recorded, copies] = [
        context.scratch('rustdoc'),
        context.scratch('recorded'),
        (0,external_node_path_.join)(dir, system/* BUILD_FOLDER */.I, 'doctests'),
    ];
    (0,external_node_fs_.rmSync)(copies, { recursive: true, force: true });
    (0,external_node_fs_.mkdirSync)(copies, { recursive: true });
    (0,external_node_fs_.writeFileSync)((0,external_node_path_.join)(scripts, 'keep'), KEEPER, { mode: 0o755 });
    (0,external_node_fs_.writeFileSync)((0,external_node_path_.join)(scripts, 'rustdoc'), rustdocScript((0,external_node_path_.join)(scripts, 'keep'), context.env.RUSTDOC), {
        mode: 0o755,
    });
    const env = {
        ...building,
        RUSTDOC: (0,external_node_path_.join)(scripts, 'rustdoc'),
        GRINDGATE_RECORD: recorded,
        GRINDGATE_COPIES: copies,
    };
    // With `--show-output`, the 2024 edition does not merge its doctests into one program.
    const argv = ['cargo', 'test', '--doc', '--no-fail-fast', ...args, '--', '--show-output'];
    const exit = await context.run(argv, { env, timeout: settings.timeout });
    const all = (0,recording/* readRecordings */.D)(recorded, { ...context.env, ...env });
    if (exit.code !== 0 && all.length === 0)
        return { tests: [], notices: [NOT_BUILT] };
    // One that ends badly while rustdoc is content is marked `should_panic`.
    const kept = all.filter(({ passed }) => passed || exit.code !== 0);
    const tests = [...(0,collections/* groupBy */.$z)(kept, (command) => command.env.CARGO_PKG_NAME ?? '')].map(([crate, same]) => {
        const [{ cwd, env: added }] = same;
        const script = (0,external_node_path_.join)(copies, `${(0,external_node_path_.basename)(crate)}.sh`);
        (0,external_node_fs_.writeFileSync)(script, `status=0\n${same.map((command) => `${(0,system_words/* joinWords */.y)(command.argv)} || status=1\n`).join('')}exit $status\n`);
        return {
            name: nameOf(crate),
            argv: ['/bin/sh', script],
            cwd,
            env: added,
            tool: TOOL,
            embedded: (0,digest/* digest */.br)(examplesIn(crates.get(crate) ?? dir)),
        };
    });
    return { tests, notices: [] };
}

;// CONCATENATED MODULE: ./src/build/systems/cargo.ts








const artifactSchema = schemas/* object */.Ikc({
    package_id: schemas/* string */.YjP(),
    target: schemas/* object */.Ikc({ name: schemas/* string */.YjP(), kind: schemas/* array */.YOg(schemas/* string */.YjP()), doctest: schemas/* boolean */.zMY() }),
    manifest_path: schemas/* string */.YjP(),
    profile: schemas/* object */.Ikc({ test: schemas/* boolean */.zMY() }),
    executable: schemas/* string */.YjP().nullable(),
    filenames: schemas/* array */.YOg(schemas/* string */.YjP()),
    fresh: schemas/* boolean */.zMY(),
});
const declaredSchema = schemas/* array */.YOg(schemas/* object */.Ikc({ name: schemas/* string */.YjP().optional(), harness: schemas/* boolean */.zMY().optional() }));
const RECORDER = `#!/bin/sh\n{ printf '%s\\0' '' '' "$PWD" $# "$@"; env -0; } > "$GRINDGATE_RECORD/$$"\n`;
const isOwn = (artifact) => artifact.package_id.includes('path+file:');
function cargo_option(args, name) {
    return new RegExp(`(?:^| )--${name}[= ](\\S+)`).exec(args.join(' '))?.[1];
}
function debugInfoFor(profiles) {
    return Object.fromEntries(['dev', 'test', 'release', 'bench', ...profiles].flatMap((profile) => {
        const prefix = `CARGO_PROFILE_${profile.toUpperCase().replaceAll('-', '_')}`;
        return [
            [`${prefix}_DEBUG`, '2'],
            [`${prefix}_STRIP`, 'none'],
            [`${prefix}_SPLIT_DEBUGINFO`, 'off'],
        ];
    }));
}
function testName(artifact, crate, program) {
    if (!artifact)
        return `${crate}/${program.replace(/.*\/|-[0-9a-f]{16}$/g, '')}`;
    const folders = {
        test: 'tests',
        bin: 'bin',
        example: 'examples',
        bench: 'benches',
    };
    const folder = folders[artifact.target.kind[0] ?? ''];
    return folder ? `${crate}/${folder}/${artifact.target.name}` : crate;
}
function packageName(manifest) {
    return schemas/* object */.Ikc({ package: schemas/* object */.Ikc({ name: schemas/* string */.YjP() }) })
        .parse((0,dist/* parse */.qg)((0,external_node_fs_.readFileSync)(manifest, 'utf8'))).package.name;
}
/** Cargo says that a binary is a test. Only the manifest says whether it brings its own `main`. */
function usesHarness({ profile, target, manifest_path: path }) {
    const manifest = (0,dist/* parse */.qg)((0,external_node_fs_.readFileSync)(path, 'utf8'));
    const [kind = ''] = target.kind;
    const isLibrary = !['bin', 'test', 'bench', 'example'].includes(kind);
    const declared = declaredSchema.parse([manifest[isLibrary ? 'lib' : kind] ?? []].flat());
    return (profile.test &&
        !declared.some(({ name, harness }) => harness === false && (isLibrary || name === target.name)));
}
async function buildWith(context, args) {
    const has = (pattern) => args.some((arg) => pattern.test(arg));
    const profile = cargo_option(args, 'profile') ?? (has(/^(--release|-r)$/) ? 'release' : 'test');
    const host = /^host: (\S+)/m.exec((await context.runOrFail(['rustc', '-vV'])).stdout)?.[1] ?? '';
    const isMember = (0,external_node_path_.dirname)(context.dir).startsWith(context.tree) &&
        !/^\[workspace\b/m.test((0,external_node_fs_.readFileSync)((0,external_node_path_.join)(context.dir, 'Cargo.toml'), 'utf8'));
    const packages = has(/^(-p|--package|--workspace|--all$)/) || isMember ? [] : ['--workspace'];
    const targets = has(/^--(lib|bins?|tests?|all-targets|examples?|bench(es)?)(=|$)/) ? [] : ['--tests'];
    // Cargo "runs" each test through a script that writes down its folder and variables, so they are exact.
    const recorded = context.scratch('recorded');
    const recorder = (0,external_node_path_.join)(context.scratch('cargo'), 'record');
    (0,external_node_fs_.writeFileSync)(recorder, RECORDER, { mode: 0o755 });
    const target = (0,external_node_path_.join)(context.dir, 'target');
    const building = { ...debugInfoFor([profile]), CARGO_TARGET_DIR: target, CARGO_INCREMENTAL: '0' };
    const runner = `CARGO_TARGET_${(cargo_option(args, 'target') ?? host).toUpperCase().replaceAll('-', '_')}_RUNNER`;
    const env = { ...building, [runner]: recorder, GRINDGATE_RECORD: recorded };
    const compile = async () => {
        context.scratch('recorded');
        const { stdout } = await context.runOrFail(['cargo', 'test', '--message-format=json-render-diagnostics', ...packages, ...targets, ...args], { env });
        return (stdout.match(/^\{"reason":"compiler-artifact".*\}$/gm) ?? []).map((line) => artifactSchema.parse(JSON.parse(line)));
    };
    const borrowed = await borrowDependencies(context, target);
    let artifacts = await compile();
    if (borrowed && artifacts.some((artifact) => isOwn(artifact) && artifact.fresh)) {
        (0,workspace/* removeTree */.d)(target);
        artifacts = await compile();
    }
    if (!artifacts.every(isOwn))
        noteOwnOutputs(target, artifacts.filter(isOwn).flatMap((artifact) => artifact.filenames));
    const tests = (0,recording/* readRecordings */.D)(recorded, { ...context.env, ...env }).map(({ argv, cwd, env: added }) => {
        const artifact = artifacts.find(({ executable }) => executable === argv[0]);
        return {
            name: testName(artifact, added.CARGO_PKG_NAME ?? '', argv[0] ?? ''),
            argv,
            cwd,
            env: added,
            framework: artifact && usesHarness(artifact) ? 'libtest' : undefined,
        };
    });
    const documented = artifacts.filter((artifact) => isOwn(artifact) && artifact.target.doctest && targets.length > 0);
    const crates = new Map(documented.map(({ manifest_path: path }) => [packageName(path), (0,external_node_path_.dirname)(path)]));
    const examples = await doctests(context, crates, [...packages, ...args], building);
    return {
        profile,
        optimised: profile.includes('release'),
        // A test binary is in the `deps` folder of its profile's.
        folder: tests[0] && (0,external_node_path_.dirname)((0,external_node_path_.dirname)(tests[0].argv[0] ?? '')),
        tests: [...tests, ...examples.tests],
        notices: examples.notices,
        invocation: { args, env: building },
    };
}
/** The options in a command line that choose what Cargo builds. */
function selectionIn(command) {
    const options = command.match(/--(release|(all|no-default)-features|(features|profile|package)[= ]\S+)|\B-p \S+/g) ?? [];
    return options.flatMap((arg) => arg.split(' '));
}
const cargo = {
    name: 'Cargo',
    lookedFor: 'Cargo.toml',
    needs: { program: 'cargo', install: 'rustup toolchain install stable' },
    detect: (dir) => (0,external_node_fs_.existsSync)((0,external_node_path_.join)(dir, 'Cargo.toml')),
    build: (context) => buildWith(context, context.settings['build-args']),
    testsInSources: true,
    ownCompiler: 'Stable Rust',
    versionCommand: ['rustc', '-vV'],
    // Without a lock file, Cargo takes whatever was published last.
    hasFloatingDependencies(...folders) {
        const has = (name) => folders.some((folder) => (0,external_node_fs_.existsSync)((0,external_node_path_.join)(folder, name)));
        return has('Cargo.toml') && !has('Cargo.lock');
    },
    buildFiles: /(^|\/)(Cargo\.\w+|config\.toml)$/i,
    errorPattern: /^error(?:\[\w+\])?: (?<message>.+)\n\s*--> (?<file>.+):(?<line>\d+):\d+/gm,
    leftovers: { markers: ['.rustc_info.json'] },
    aroundCommand: {
        env: debugInfoFor([]),
        listTests: (context, command) => buildWith({ ...context, otherTree: undefined }, selectionIn(command)),
    },
};

// EXTERNAL MODULE: ./src/model/wording.ts
var wording = __webpack_require__(1017);
// EXTERNAL MODULE: ./src/source/test-paths.ts
var test_paths = __webpack_require__(9396);
// EXTERNAL MODULE: ./src/build/recipe.ts + 2 modules
var recipe = __webpack_require__(9198);
// EXTERNAL MODULE: ./src/build/shared-files.ts
var shared_files = __webpack_require__(9805);
// EXTERNAL MODULE: ./src/build/scan.ts
var scan = __webpack_require__(5839);
// EXTERNAL MODULE: ./src/build/watch.ts
var watch = __webpack_require__(3583);
;// CONCATENATED MODULE: ./src/build/systems/cmake-options.ts
// Chooses the preset and the options with which a CMake project builds its tests.





/** A word that stands for another platform, for a rival of Valgrind's, or for more than a test. */
const UNSUITABLE = /^((a|ub|t|m|l|hwa)?san(iti[sz]\w+)?|\w*cov(erage)?|valgrind|memcheck|fuzz\w*|tidy|lint\w*|win(dows|32|64)?|msvc|vs\d*|mingw\w*|mac(os\w*)?|osx|darwin|ios|xcode|android|wasm\w*|emscripten|cross\w*|bench\w*|perf(ormance)?|install\w*|download\w*)$/i;
const NEGATIVE = /^(disable|skip|no|without|exclude)$/i;
const DOCUMENTATION = /^(docs?|documentation|doxygen|sphinx|man(pages?|ual)?)$/i;
const ON = /^(ON|TRUE|YES|Y|1)$/i;
const OFF = /^(OFF|FALSE|NO|N|0)$/i;
function hasWord(name, word) {
    return name.split(/[\W_]+|(?<=[a-z])(?=[A-Z])/).some((part) => word.test(part));
}
async function choosePreset(context) {
    const file = (0,system_files/* readIfPresent */.Zu)((0,external_node_path_.join)(context.dir, 'CMakePresets.json'));
    if (file === undefined)
        return undefined;
    const listed = (await context.run(['cmake', '--list-presets'])).stdout;
    const usable = [...listed.matchAll(/^\s+"([^"]+)"/gm)]
        .map(([, name = '']) => name)
        .filter((name) => !hasWord(name, UNSUITABLE));
    const tested = file.replace(/.*"testPresets"/s, '');
    return (usable.find((name) => name === 'default') ??
        usable.find((name) => file.includes('"testPresets"') && tested.includes(`"${name}"`)) ??
        usable.find((name) => /test|dev|debug|linux/i.test(name)) ??
        usable[0]);
}
/** The `-D` arguments that leave out the documentation, which often needs tools that no test does. */
function withoutDocumentation(cache) {
    return [...cache.matchAll(/^([\w-]+):BOOL=(.*)$/gm)]
        .filter(([, name = '', value = '']) => ON.test(value) && hasWord(name, DOCUMENTATION) && !hasWord(name, NEGATIVE))
        .map(([, name = '']) => `-D${name}=OFF`);
}
/** The variables that an `if` asks for, and that nothing in the project gives a value. */
function undeclared(dir) {
    const text = (0,system_files/* filesUnder */.mz)(dir)
        .filter((path) => path.endsWith('/CMakeLists.txt'))
        .filter((path) => !(0,test_paths/* isForeignPath */.wj)(path.slice(dir.length)) && !path.includes(system/* BUILD_FOLDER */.I))
        .map((path) => (0,system_files/* readIfPresent */.Zu)(path)?.replace(/#.*/g, ''))
        .join('\n');
    const conditions = text.match(/\bif\s*\([^)]*/gi) ?? [];
    return (0,collections/* unique */.Am)(conditions.flatMap((condition) => condition.match(/\b(?<!TARGET\s)\w*TEST(S|ING)?\b/g) ?? [])).filter((name) => !new RegExp(`(set|option)\\s*\\(\\s*${name}\\b`, 'i').test(text));
}
/** The `-D` arguments that may turn tests on. `doubtful` ones have a word such as `fuzz` or `bench` in their name. */
function testSwitches(dir, cache) {
    const values = new Map([...cache.matchAll(/^([\w-]+):(?:BOOL|STRING|UNINITIALIZED)=(.*)$/gm)].map(([, name = '', value = '']) => [name, value]));
    for (const name of undeclared(dir))
        if (!values.has(name))
            values.set(name, 'OFF');
    const switches = [...values]
        .filter(([name]) => /(?<!la|fas|con|at)test/i.test(name) && !/^(CMAKE_|CTEST_|gtest|gmock)/i.test(name))
        .flatMap(([name, value]) => {
        if (hasWord(name, NEGATIVE))
            return ON.test(value) ? [`-D${name}=OFF`] : [];
        return OFF.test(value) ? [`-D${name}=ON`] : [];
    });
    const likely = switches.filter((item) => !hasWord(item.slice(2), UNSUITABLE));
    return {
        likely,
        doubtful: switches.filter((item) => !likely.includes(item) && /TEST(S|ING)?=/i.test(item)),
    };
}

// EXTERNAL MODULE: ./src/model/errors.ts
var errors = __webpack_require__(7206);
// EXTERNAL MODULE: ./src/system/process.ts + 1 modules
var process = __webpack_require__(3258);
;// CONCATENATED MODULE: ./src/build/systems/ctest.ts







const listingSchema = schemas/* object */.Ikc({
    tests: schemas/* array */.YOg(schemas/* object */.Ikc({
        name: schemas/* string */.YjP(),
        command: schemas/* array */.YOg(schemas/* string */.YjP()).optional(),
        properties: schemas/* array */.YOg(schemas/* object */.Ikc({ name: schemas/* string */.YjP(), value: schemas/* unknown */.L5J() })).default([]),
    })),
});
function environmentOf(assignments, modifications, given) {
    const env = {};
    for (const item of assignments)
        env[item.replace(/=.*/s, '')] = item.replace(/^[^=]*=?/, '');
    for (const item of modifications) {
        const [, name = '', operation = '', value = ''] = /^([^=]+)=(\w+):(.*)$/s.exec(item) ?? [];
        const old = env[name] ?? given[name] ?? '';
        const separator = operation.startsWith('path') ? ':' : operation.startsWith('cmake') ? ';' : '';
        if (operation.endsWith('append'))
            env[name] = [old, value].filter(Boolean).join(separator);
        else if (operation.endsWith('prepend'))
            env[name] = [value, old].filter(Boolean).join(separator);
        else
            env[name] = operation === 'reset' ? (given[name] ?? '') : value;
    }
    return env;
}
const testFiles = (folder) => (0,system_files/* filesUnder */.mz)(folder).filter((path) => path.endsWith('/CTestTestfile.cmake'));
function hasCtestTests(folder) {
    return testFiles(folder).some((path) => !path.includes('/_deps/', folder.length) && /^\s*(add_test|include)\(/m.test((0,system_files/* readIfPresent */.Zu)(path) ?? ''));
}
/** The configurations of a generator that has several, the default one first. */
function configurations(folder) {
    const cache = (0,system_files/* readIfPresent */.Zu)((0,external_node_path_.join)(folder, 'CMakeCache.txt')) ?? '';
    const value = (name) => new RegExp(`^${name}:\\w+=(.*)`, 'm').exec(cache)?.[1] ?? '';
    if (!value('CMAKE_GENERATOR').includes('Multi-Config'))
        return [];
    return (0,collections/* unique */.Am)([value('CMAKE_DEFAULT_BUILD_TYPE'), ...value('CMAKE_CONFIGURATION_TYPES').split(';')]).filter(Boolean);
}
/** CTest's own list, in its own order. */
async function ctestTests(context, folder) {
    // A project that calls enable_testing() only in a subfolder has no list at its top.
    const all = testFiles(folder)
        .map((path) => (0,external_node_path_.dirname)(path))
        .filter((dir) => !dir.includes('/_deps/', folder.length));
    const tops = all.filter((dir) => !all.some((other) => other !== dir && (0,system_files/* isInside */.FK)(dir, other)));
    const several = configurations(folder);
    let best;
    for (const configuration of several.length > 0 ? several : [undefined]) {
        const parts = await Promise.all(tops.map((top) => listIn(context, top, configuration)));
        const listing = {
            tests: parts.flatMap(({ tests }) => tests),
            notices: parts.flatMap(({ notices }) => notices),
            unbuilt: parts.flatMap(({ unbuilt }) => unbuilt),
            configuration,
        };
        if (!best || listing.unbuilt.length < best.unbuilt.length)
            best = listing;
    }
    return best ?? { tests: [], notices: [], unbuilt: [] };
}
async function listIn(context, folder, configuration) {
    const result = await (0,process/* runProgram */.mB)(['ctest', '--show-only=json-v1', ...(configuration ? ['-C', configuration] : [])], { cwd: folder, env: context.env });
    if (!result.ok)
        throw new errors/* BuildError */.zS(`\`ctest --show-only=json-v1\` failed: ${result.stderr.trim()}`, 'It needs CMake 3.14 or later.');
    const listed = listingSchema.parse(JSON.parse(result.stdout)).tests;
    const scripts = listed.every((test) => test.command) ? '' : testFiles(folder).map(system_files/* readIfPresent */.Zu).join('\n');
    const disabled = [];
    const unbuilt = [];
    const tests = listed.flatMap(({ name, command, properties }) => {
        const values = (property) => properties.filter((item) => item.name === property).flatMap((item) => [item.value].flat().map(String));
        const isOn = (property) => values(property)[0] === 'true';
        if (isOn('DISABLED')) {
            disabled.push(name);
            return [];
        }
        const declared = [...scripts.matchAll(/^\s*add_test\((?:\[=*\[)?"?(.+?)"?(?:\]=*\])? "([^"]+)"/gm)].find((match) => match[1] === name)?.[2];
        if (!command)
            unbuilt.push((0,external_node_path_.basename)(declared ?? name.replace(/_NOT_BUILT.*/, '')));
        const fixture = [...values('FIXTURES_SETUP'), ...values('FIXTURES_CLEANUP')].length > 0;
        const isNeeded = listed.some((other) => other.properties.some((item) => item.name === 'DEPENDS' && [item.value].flat().includes(name)));
        const [skipCode] = values('SKIP_RETURN_CODE').map(Number);
        return [
            {
                name,
                argv: command ?? [declared ?? (0,external_node_path_.join)(folder, name)],
                cwd: values('WORKING_DIRECTORY')[0] ?? folder,
                env: environmentOf(values('ENVIRONMENT'), values('ENVIRONMENT_MODIFICATION'), context.env),
                fixture: fixture || isNeeded,
                serial: fixture ||
                    isNeeded ||
                    isOn('RUN_SERIAL') ||
                    ['DEPENDS', 'RESOURCE_LOCK', 'FIXTURES_REQUIRED'].some((item) => values(item).length > 0),
                expect: {
                    fails: isOn('WILL_FAIL'),
                    skipCode,
                    skipPatterns: values('SKIP_REGULAR_EXPRESSION'),
                    passPatterns: values('PASS_REGULAR_EXPRESSION'),
                    failPatterns: values('FAIL_REGULAR_EXPRESSION'),
                },
            },
        ];
    });
    const notices = disabled.length > 0 && unbuilt.length === 0
        ? [`Disabled in CTest, so not checked: ${(0,wording/* firstFew */.Dt)(disabled)}.`]
        : [];
    return { tests, notices, unbuilt: (0,collections/* unique */.Am)(unbuilt) };
}

;// CONCATENATED MODULE: ./src/build/systems/cmake.ts













/** One option may bring another to light. */
const MOST_ROUNDS = 3;
const cacheIn = (folder) => (0,system_files/* readIfPresent */.Zu)((0,external_node_path_.join)(folder, 'CMakeCache.txt')) ?? '';
const opposite = (item) => item.replace(/(ON|OFF)$/, (value) => (value === 'ON' ? 'OFF' : 'ON'));
/** Turns on options until CTest has a test, and says whether there were any. `configure` makes the command line. */
async function enableTests(context, folder, configure, which) {
    const tried = new Set();
    let failure;
    for (let round = 0; round < MOST_ROUNDS && !hasCtestTests(folder); round++) {
        const switches = testSwitches(context.dir, cacheIn(folder))[which].filter((item) => !tried.has(item));
        if (switches.length === 0)
            break;
        for (const item of switches)
            tried.add(item);
        // One kind of test may need what this machine lacks, and must not take the others with it.
        for (const some of [switches, ...(switches.length > 1 ? switches.map((item) => [item]) : [])]) {
            const exit = await context.run(configure(...some));
            if (exit.code === 0 && some === switches)
                break;
            if (exit.code === 0)
                continue;
            failure ??= context.failure(configure(...some), exit);
            await context.runOrFail(configure(...some.map(opposite)));
        }
    }
    if (failure && !hasCtestTests(folder))
        throw failure;
    return tried.size > 0;
}
async function compileTests(context, folder) {
    const compile = ['cmake', '--build', folder, '--parallel', String(context.settings.jobs)];
    await context.runOrFail(compile);
    const allTargets = async () => (await context.run(['cmake', '--build', folder, '--target', 'help'])).stdout
        .match(/[\w.+/:-]+/g)
        ?.map((name) => name.replace(/:$/, '')) ?? [];
    let listing = await ctestTests(context, folder);
    if (listing.unbuilt.length > 0) {
        // Tests that are left out of the default target: build them by name.
        const targets = await allTargets();
        const wanted = listing.unbuilt.filter((name) => targets.includes(name));
        if (wanted.length > 0)
            await context.runOrFail([...compile, '--target', ...wanted]);
        listing = await ctestTests(context, folder);
    }
    if (listing.tests.length > 0)
        return listing;
    // Without CTest, a target such as `check` may build the tests, or run them.
    const programs = (0,scan/* scanTests */.vB)(context).map(({ argv }) => (0,external_node_path_.basename)(argv[0] ?? ''));
    const wanted = (0,collections/* unique */.Am)(await allTargets()).filter((name) => /^[\w-]+$/.test(name) && !programs.includes(name) && (name === 'check' || (0,test_paths/* looksLikeTest */.KU)(name)));
    const tests = [];
    const failed = [];
    for (const target of wanted) {
        const argv = ['cmake', '--build', folder, '--target', target];
        const name = `cmake --target ${target}`;
        const watched = await (0,recipe/* watchRecipe */.s)(context, { name, argv, builds: false }, [
            [...compile, '--target', target],
        ]);
        // An empty CTest has a `test` target too.
        if (watched.error && !(target === 'test' && (0,external_node_fs_.existsSync)((0,external_node_path_.join)(folder, 'CTestTestfile.cmake'))))
            failed.push({ command: name, error: watched.error });
        tests.push(...(0,shared_files/* inOrderWhereShared */.Q)([await (0,recipe/* testsOfRecipe */.L)(context, watched)]));
    }
    const found = (0,watch/* withScanned */.LK)(context, [...new Map(tests.map((test) => [test.name, test])).values()]);
    return { ...listing, tests: found.tests, notices: [...listing.notices, ...found.notices], failed };
}
const cmake = {
    name: 'CMake',
    lookedFor: 'CMakeLists.txt',
    needs: { program: 'cmake', install: 'sudo apt-get install cmake' },
    detect: (dir) => (0,external_node_fs_.existsSync)((0,external_node_path_.join)(dir, 'CMakeLists.txt')),
    isWhole: (dir) => /^\s*project\s*\(/im.test((0,external_node_fs_.readFileSync)((0,external_node_path_.join)(dir, 'CMakeLists.txt'), 'utf8')) ||
        !(0,external_node_fs_.existsSync)((0,external_node_path_.join)(dir, '../CMakeLists.txt')),
    buildFiles: /(^|\/)CMake[^/]*$|\.cmake$/i,
    errorPattern: /^CMake Error at (?<file>.+):(?<line>\d+) .*\n\s*(?<message>.+)/gm,
    leftovers: {
        folders: ['CMakeFiles'],
        markers: ['CMakeCache.txt'],
        files: ['CMakeCache.txt', 'CTestTestfile.cmake'],
        generated: ['Makefile', 'build.ninja'].map((file) => ({ file, beside: 'CMakeCache.txt' })),
    },
    readTestList(context, files) {
        const list = files.find((path) => path.endsWith('/CTestTestfile.cmake'));
        return list === undefined ? undefined : ctestTests(context, (0,external_node_path_.dirname)(list));
    },
    async build(context) {
        const folder = (0,external_node_path_.join)(context.dir, system/* BUILD_FOLDER */.I);
        const given = context.settings['build-args'].map((arg) => arg.replace(/(?<=^-DCMAKE_C(XX)?_COMPILER=).*/, (value) => context.shim(value)));
        const preset = given.some((arg) => arg.startsWith('--preset')) ? undefined : await choosePreset(context);
        const start = ['cmake', '-S', '.', '-B', folder, ...(preset ? ['--preset', preset] : [])];
        const configure = (...options) => [...start, ...options, ...given];
        const first = configure('-DBUILD_TESTING=ON', '--no-warn-unused-cli');
        const exit = await context.run(first);
        if (exit.code !== 0) {
            const fewer = withoutDocumentation(cacheIn(folder));
            if (fewer.length === 0)
                throw context.failure(first, exit);
            await context.runOrFail(configure(...fewer));
        }
        await enableTests(context, folder, configure, 'likely');
        let listing = await compileTests(context, folder);
        if (listing.tests.length === 0 && (await enableTests(context, folder, configure, 'doubtful')))
            listing = await compileTests(context, folder);
        const off = testSwitches(context.dir, cacheIn(folder)).likely.filter((item) => /TESTS=/i.test(item) && !given.some((arg) => arg.startsWith(item.replace(/=.*/, ''))));
        const hint = `These options are not set, and may add tests: ${(0,wording/* firstFew */.Dt)(off)}. Give them in \`build-args\` to check those.`;
        const type = listing.configuration ?? /^CMAKE_BUILD_TYPE:\w+=(.+)$/m.exec(cacheIn(folder))?.[1];
        return {
            profile: [preset && `preset ${preset}`, type].filter(Boolean).join(', '),
            folder,
            tests: listing.tests,
            failed: listing.failed ?? [],
            notices: [...listing.notices, ...(off.length > 0 ? [hint] : [])],
        };
    },
};

;// CONCATENATED MODULE: ./src/build/systems/meson.ts





const testsSchema = schemas/* array */.YOg(schemas/* object */.Ikc({
    name: schemas/* string */.YjP(),
    cmd: schemas/* array */.YOg(schemas/* string */.YjP()),
    env: schemas/* record */.g1P(schemas/* string */.YjP(), schemas/* string */.YjP()),
    workdir: schemas/* string */.YjP().nullable(),
    is_parallel: schemas/* boolean */.zMY(),
}));
const optionsSchema = schemas/* array */.YOg(schemas/* object */.Ikc({ name: schemas/* string */.YjP(), value: schemas/* unknown */.L5J(), section: schemas/* string */.YjP() }));
function introspect(folder, what, schema) {
    return schema.parse(JSON.parse((0,external_node_fs_.readFileSync)((0,external_node_path_.join)(folder, `meson-info/intro-${what}.json`), 'utf8')));
}
/** Meson's list leaves out `should_fail`, so it is read from the build files. */
function expectedFailures(folder) {
    const files = (0,collections/* unique */.Am)(introspect(folder, 'buildsystem_files', schemas/* array */.YOg(schemas/* string */.YjP()))).filter((path) => path.endsWith('meson.build'));
    return files.flatMap((path) => (0,external_node_fs_.readFileSync)(path, 'utf8')
        .split(/\btest\s*\(/)
        .flatMap((call) => /\b(should|expected)_fail\s*:\s*true/.test(call) ? (/^\s*'([^']*)'/.exec(call)?.[1] ?? []) : []));
}
function mesonTests(folder) {
    const failing = expectedFailures(folder);
    return introspect(folder, 'tests', testsSchema).map((test) => ({
        name: test.name,
        argv: test.cmd,
        cwd: test.workdir ?? folder,
        env: test.env,
        serial: !test.is_parallel,
        expect: { skipCode: 77, fails: failing.includes(test.name) },
    }));
}
async function meson_enableTests(context, folder) {
    const switches = introspect(folder, 'buildoptions', optionsSchema)
        .filter(({ name, section }) => section === 'user' &&
        /^[^:]*test/.test(name) &&
        !/(^|[-_])(install(ed)?|disable|skip|no)[-_]/.test(name))
        .flatMap(({ name, value }) => value === false ? [`-D${name}=true`] : value === 'disabled' ? [`-D${name}=enabled`] : []);
    if (switches.length > 0)
        await context.runOrFail(['meson', 'setup', '--reconfigure', folder, ...switches]);
}
const meson = {
    name: 'Meson',
    lookedFor: 'meson.build',
    needs: { program: 'meson', install: 'sudo apt-get install meson' },
    detect: (dir) => (0,external_node_fs_.existsSync)((0,external_node_path_.join)(dir, 'meson.build')),
    isWhole: (dir) => /^\s*project\s*\(/m.test((0,external_node_fs_.readFileSync)((0,external_node_path_.join)(dir, 'meson.build'), 'utf8')),
    runnerPackages: ['meson', 'ninja-build'],
    buildFiles: /(^|\/)meson[^/]*$/i,
    errorPattern: /^(?<file>\S*meson\.build):(?<line>\d+):\d+: ERROR: (?<message>.+)/gm,
    leftovers: { markers: ['meson-private'] },
    readTestList(_, files) {
        const list = files.find((path) => path.endsWith('/meson-info/intro-tests.json'));
        return list === undefined ? undefined : { tests: mesonTests((0,external_node_path_.dirname)((0,external_node_path_.dirname)(list))), notices: [] };
    },
    async build(context) {
        const folder = (0,external_node_path_.join)(context.dir, system/* BUILD_FOLDER */.I);
        await context.runOrFail(['meson', 'setup', folder, ...context.settings['build-args']]);
        if (mesonTests(folder).length === 0)
            await meson_enableTests(context, folder);
        // Since Meson 1.7 the default target leaves the tests out.
        const prerequisites = (0,external_node_fs_.readFileSync)((0,external_node_path_.join)(folder, 'build.ninja'), 'utf8').match(/(?<=^build )meson-test-prereq/m) ?? [];
        await context.runOrFail(['ninja', '-C', folder, `-j${context.settings.jobs}`, 'all', ...prerequisites]);
        const type = introspect(folder, 'buildoptions', optionsSchema).find(({ name }) => name === 'buildtype');
        return { profile: String(type?.value), folder, tests: mesonTests(folder), notices: [] };
    },
};

// EXTERNAL MODULE: ./node_modules/p-limit/index.js + 1 modules
var p_limit = __webpack_require__(370);
// EXTERNAL MODULE: ./src/source/outline.ts
var outline = __webpack_require__(127);
;// CONCATENATED MODULE: ./src/build/systems/plain-sources.ts










const SOURCE = /\.(c|cc|cpp|cxx)$/;
const ELSEWHERE = /(^|\/)(examples?|demos?|samples?|bench\w*|fuzz\w*)\//;
/** A folder of sources with no build files: each test with a `main` is linked against all the rest. */
const plainSources = {
    name: 'plain sources',
    lookedFor: 'C source',
    lastResort: true,
    needs: { program: 'cc', install: 'sudo apt-get install build-essential' },
    detect: (dir) => (0,system_files/* filesUnder */.mz)(dir).some((path) => SOURCE.test(path)),
    async build(context) {
        const { dir, env, settings } = context;
        const files = (0,system_files/* filesUnder */.mz)(dir)
            .filter(system_files/* isFile */.fo)
            .map((path) => (0,external_node_path_.relative)(dir, path))
            .filter((path) => !ELSEWHERE.test(path));
        const texts = new Map(files
            .filter((path) => SOURCE.test(path))
            .map((path) => [path, (0,external_node_fs_.readFileSync)((0,external_node_path_.join)(dir, path), 'latin1')]));
        const programs = [...texts].filter(([, text]) => /\bmain\s*\([^;]*\{|^\s*RUN_TESTS\s*\(/m.test((0,outline/* withoutCommentsAndStrings */.oX)(text)));
        const tests = programs
            .filter(([path, text]) => (0,test_paths/* looksLikeTest */.KU)(path) || /minunit|mu_run_test/.test(text))
            .map(([path]) => path);
        if (tests.length === 0)
            return { profile: '', tests: [], notices: [] };
        const library = [...texts.keys()].filter((path) => !programs.some(([program]) => program === path));
        const words = (text) => (0,system_words/* splitWords */.f)(text ?? '') ?? [];
        const compiler = (isC) => words(isC ? (env.CC ?? 'cc') : (env.CXX ?? 'c++'));
        const headers = files.filter((path) => /\.h(pp|h)?$/.test(path)).map((path) => (0,external_node_path_.dirname)(path));
        // Searched last, so that a project's own string.h does not replace the C library's.
        const includes = (0,collections/* unique */.Am)(['.', ...headers, ...headers.map((path) => (0,external_node_path_.dirname)(path))]).flatMap((path) => [
            '-iquote',
            path,
            '-idirafter',
            path,
        ]);
        const isLinkFlag = (arg) => /^-(l|L|Wl,)/.test(arg);
        const output = (path, ending) => (0,external_node_path_.join)(dir, system/* BUILD_FOLDER */.I, path.replace(SOURCE, ending));
        const object = (path) => output(path, '.$1.o');
        const limit = (0,p_limit/* default */.A)(settings.jobs);
        await limit.map([...library, ...tests], (path) => {
            (0,external_node_fs_.mkdirSync)((0,external_node_path_.dirname)(object(path)), { recursive: true });
            const isC = path.endsWith('.c');
            const flags = [
                ...words(isC ? env.CFLAGS : env.CXXFLAGS),
                ...settings['build-args'].filter((arg) => !isLinkFlag(arg)),
            ];
            return context.runOrFail([
                ...compiler(isC),
                '-c',
                `./${path}`,
                ...includes,
                ...flags,
                '-o',
                object(path),
            ]);
        });
        // From an archive the linker takes only what is missing, so a test may #include a source file.
        const archive = library.length > 0 ? [(0,external_node_path_.join)(dir, system/* BUILD_FOLDER */.I, 'project.a')] : [];
        if (archive.length > 0)
            await context.runOrFail(['ar', 'qcs', ...archive, ...library.map(object)]);
        await limit.map(tests, (path) => {
            const linker = compiler([path, ...library].every((source) => source.endsWith('.c')));
            const flags = [...words(env.LDFLAGS), ...settings['build-args'], '-lm', '-ldl', '-pthread'];
            return context.runOrFail([...linker, object(path), ...archive, ...flags, '-o', output(path, '')]);
        });
        return { profile: '', tests: tests.map((path) => (0,scan/* plainTest */.hB)(output(path, ''), dir)), notices: [] };
    },
};

;// CONCATENATED MODULE: ./src/build/systems/list.ts






/** In order of preference: the earlier ones know their own tests. */
const BUILD_SYSTEMS = [cargo, cmake, meson, autotools, make/* make */.L, plainSources];
/** The systems whose build files the folder has. */
function ownSystems(dir) {
    return BUILD_SYSTEMS.filter((system) => !system.lastResort && system.detect(dir));
}
function lastResorts(dir) {
    return BUILD_SYSTEMS.filter((system) => system.lastResort && system.detect(dir));
}
function isBuildFile(path) {
    return BUILD_SYSTEMS.some(({ buildFiles }) => buildFiles?.test(path));
}


/***/ }),

/***/ 8939:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   L: () => (/* binding */ make)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_util__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7975);
/* harmony import */ var node_util__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_util__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _model_collections_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(6644);
/* harmony import */ var _named_tests_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8217);
/* harmony import */ var _recipe_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(9198);
/* harmony import */ var _shared_files_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(9805);
/* harmony import */ var _watch_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(3583);








const USUAL_TARGETS = ['check', 'test', 'tests'];
const OTHER_TARGET = /^((run|all|unit|self|do)[_-]?)+(tests?|checks?)$|^(tests?|check)[_-]?(all|unit|run|suite)$/;
/** The targets that may run tests, of those in the output of `make -p`. */
function testTargets(database) {
    const targets = database.match(/(?<!# Not a target:\n)^[\w-]+(?=:(?!:?=))/gm) ?? [];
    return [
        ...USUAL_TARGETS.filter((name) => targets.includes(name)),
        ...(0,_model_collections_js__WEBPACK_IMPORTED_MODULE_7__/* .unique */ .Am)(targets.filter((name) => OTHER_TARGET.test(name))).sort(_model_collections_js__WEBPACK_IMPORTED_MODULE_7__/* .byText */ .z4),
    ];
}
const make = {
    name: 'Make',
    lookedFor: 'Makefile',
    needs: { program: 'make', install: 'sudo apt-get install make' },
    detect: (dir) => ['GNUmakefile', 'makefile', 'Makefile'].some((name) => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(dir, name))),
    buildFiles: /(^|\/)(GNU)?makefile[^/]*$|\.mk$/i,
    async build(context) {
        const { settings } = context;
        const given = settings['build-args'].map((arg) => arg.replace(/(?<=^(CC|CXX)=).*/, (value) => context.shim(value)));
        const variables = given.filter((arg) => /^-|=/.test(arg));
        const database = (await context.run(['make', '-pq', ...variables, '.grindgate-no-such-target'])).stdout;
        const compilers = [...database.matchAll(/^(CC|CXX) :?= (.*\/.*)$/gm)].flatMap(([, name = '', value = '']) => context.shim(value) === value ? [] : [`${name}=${context.shim(value)}`]);
        const command = (...args) => ['make', ...args, ...compilers, ...variables];
        // A Makefile with missing prerequisites may build only in order.
        const attempts = (...goals) => [
            command(...goals, `-j${settings.jobs}`),
            command(...goals, '-k'),
        ];
        const goals = given.filter((arg) => !variables.includes(arg));
        const recipe = (targets, builds) => (0,_recipe_js__WEBPACK_IMPORTED_MODULE_4__/* .watchRecipe */ .s)(context, { name: ['make', ...targets].join(' '), argv: command(...targets), builds }, attempts(...targets));
        const first = await recipe(goals, true);
        const isSettled = settings.tests.length > 0 && (0,_named_tests_js__WEBPACK_IMPORTED_MODULE_3__/* .namedTests */ .d)(context).unmatched.length === 0;
        const failed = [];
        let chosen = first;
        for (const target of isSettled ? [] : testTargets(database)) {
            // A less usual name is tried only when nothing else has shown a test.
            if (!USUAL_TARGETS.includes(target) &&
                (0,_watch_js__WEBPACK_IMPORTED_MODULE_6__/* .withScanned */ .LK)(context, (0,_watch_js__WEBPACK_IMPORTED_MODULE_6__/* .recordedTests */ .aL)(first.started, context)).tests[0])
                break;
            const tried = await recipe([target], false);
            if (tried.error)
                failed.push({ command: tried.name, error: tried.error });
            if (tried.started.length === 0 && !tried.opensLibrary)
                continue;
            chosen = tried;
            break;
        }
        const defaultGoal = /^\.DEFAULT_GOAL := (.*)$/m.exec(database)?.[1] ?? '';
        const isRepeated = goals.length === 0 && chosen.name === `make ${defaultGoal}`;
        const started = first.started.filter((earlier) => !isRepeated &&
            (0,_watch_js__WEBPACK_IMPORTED_MODULE_6__/* .standsAlone */ .pX)(earlier, context) &&
            !chosen.started.some(({ argv, cwd, env }) => (0,node_util__WEBPACK_IMPORTED_MODULE_2__.isDeepStrictEqual)({ ...earlier, argv, cwd, env }, earlier)));
        const others = started.length > 0 ? [await (0,_recipe_js__WEBPACK_IMPORTED_MODULE_4__/* .testsOfRecipe */ .L)(context, { ...first, started, recipeFailed: false })] : [];
        const found = (0,_watch_js__WEBPACK_IMPORTED_MODULE_6__/* .withScanned */ .LK)(context, (0,_shared_files_js__WEBPACK_IMPORTED_MODULE_5__/* .inOrderWhereShared */ .Q)([...others, await (0,_recipe_js__WEBPACK_IMPORTED_MODULE_4__/* .testsOfRecipe */ .L)(context, chosen)]));
        if (chosen === first)
            return { ...found, profile: '', failed };
        // Another target ran the tests, so this one may be a linter's.
        const leftOut = failed.map(({ command: name }) => `\`${name}\` failed without starting any of the project's programs, and was left out.`);
        return { profile: '', tests: found.tests, notices: [...leftOut, ...found.notices] };
    },
};


/***/ }),

/***/ 3872:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   I: () => (/* binding */ BUILD_FOLDER),
/* harmony export */   j: () => (/* binding */ BUILD_FOLDER_VARIABLE)
/* harmony export */ });
/* harmony import */ var _model_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7206);

/** The folder, in the project's copy, for build systems that build out of the source tree. */
const BUILD_FOLDER = '.grindgate-build';
/** Tells a test where the build put its programs. */
const BUILD_FOLDER_VARIABLE = 'GRINDGATE_BUILD_DIR';


/***/ }),

/***/ 8298:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   d: () => (/* binding */ isRecipe)
/* harmony export */ });
/** It is a target of the build, which starts the project's programs. */
function isRecipe({ argv: [program] }) {
    return program === 'make' || program === 'cmake';
}


/***/ }),

/***/ 3725:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   V: () => (/* binding */ filesUsedByBuilds),
/* harmony export */   t: () => (/* binding */ usedFilesFolder)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _model_collections_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(6644);
/* harmony import */ var _system_elf_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8832);
/* harmony import */ var _system_files_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(2162);
/* harmony import */ var _system_process_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(3258);
// Reads the notes of runtime/compile.sh: which of the machine's headers and libraries the builds used.






/** What a compiler links without being told. */
const IMPLIED = ['libc.so', 'libgcc.a', 'libgcc_s.so', 'libstdc++.so'];
/** The linker looks here too, which the compiler does not say. */
const LINKER_FOLDERS = ['/usr/local/lib', '/usr/local/lib64'];
const MAX_SCRIPT_BYTES = 4096;
function usedFilesFolder(workspace) {
    return workspace.folder('used');
}
/** gcc writes make rules, with escapes. clang writes a path on each line. */
function headersIn(notes) {
    const words = notes.match(/(?:\\.|[^\s\\])+/g) ?? [];
    return [
        ...words.map((word) => word.replace(/\\(.)/g, '$1').replaceAll('$$', '$').replace(/:$/, '')),
        ...notes.split('\n').filter((line) => line.includes(' ') && line.startsWith('/') && (0,_system_files_js__WEBPACK_IMPORTED_MODULE_3__/* .isFile */ .fo)(line)),
    ];
}
async function compilerFolders(compiler, env) {
    const { stdout } = await (0,_system_process_js__WEBPACK_IMPORTED_MODULE_4__/* .runProgram */ .mB)([compiler, '-print-search-dirs'], { env: { ...env, LC_ALL: 'C' } });
    // It lists one folder under several names, and each would be read.
    return (0,_system_files_js__WEBPACK_IMPORTED_MODULE_3__/* .searchPath */ .oe)(/^libraries: =?(.*)/m.exec(stdout)?.[1] ?? '').map((folder) => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(folder) ? (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync)(folder) : folder);
}
/** Every place where the linker may have looked for these words, since a file that appears there would be used. */
function candidates(words, folders) {
    const names = words.flatMap((word) => {
        if (word.startsWith('-l:'))
            return word.slice(3);
        return word.startsWith('-l') ? [`lib${word.slice(2)}.so`, `lib${word.slice(2)}.a`] : [];
    });
    return [
        ...words.filter((word) => word.startsWith('/') && (0,_system_files_js__WEBPACK_IMPORTED_MODULE_3__/* .isFile */ .fo)(word)),
        ...names.flatMap((name) => folders.map((folder) => `${folder}/${name}`)),
    ];
}
/** A `.so` may be a text that names the real libraries. */
function wordsOfLinkerScript(path) {
    if (!(0,_system_files_js__WEBPACK_IMPORTED_MODULE_3__/* .isFile */ .fo)(path) || (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(path).size > MAX_SCRIPT_BYTES || (0,_system_elf_js__WEBPACK_IMPORTED_MODULE_2__/* .isElf */ .aB)(path))
        return [];
    return ((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(path, 'utf8').match(/(?<=[\s(])(-l|\/|lib)[\w/.+-]+/g) ?? []).map((word) => word.startsWith('lib') ? `-l:${word}` : word);
}
async function librariesIn(links, env, isOutside) {
    const compilers = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .unique */ .Am)(links.map((link) => link.slice(0, link.indexOf('\n'))));
    const words = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .unique */ .Am)(links
        .join('')
        // Rust's own libraries go with its version.
        .replace(/^(-o\n.*|.*\.rlib)$/gm, '')
        .replace(/^-Wl,.*/gm, (line) => line.replaceAll(',', '\n'))
        .replace(/^(-[lL])\n/gm, '$1')
        .split('\n'));
    const folders = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .unique */ .Am)([
        ...words.flatMap((word) => (word.startsWith('-L') ? word.slice(2) : [])),
        ...(await Promise.all(compilers.map((compiler) => compilerFolders(compiler, env)))).flat(),
        ...LINKER_FOLDERS,
    ]).filter(isOutside);
    const named = candidates([...words, ...IMPLIED.map((name) => `-l:${name}`)], folders).filter(isOutside);
    const linked = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .unique */ .Am)([...named, ...candidates(named.flatMap(wordsOfLinkerScript), folders)]);
    // The programs that a script starts are not traced, so nothing else tells what their libraries load.
    const shared = linked.filter((path) => /\.so[.\d]*$/.test(path) && (0,_system_elf_js__WEBPACK_IMPORTED_MODULE_2__/* .isElf */ .aB)(path));
    const { stdout } = await (0,_system_process_js__WEBPACK_IMPORTED_MODULE_4__/* .runProgram */ .mB)(['ldd', ...shared], { env });
    return [...linked, ...(stdout.match(/(?<==> )\/.*(?= \(0x)/g) ?? [])];
}
/** Absolute paths, not all of which exist. `complete` is false if a build may have used others. */
async function filesUsedByBuilds(workspace, env) {
    const folder = usedFilesFolder(workspace);
    const names = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync)(folder);
    const read = (ending) => (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .unique */ .Am)(names.filter((name) => name.endsWith(ending)).map((name) => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, name), 'utf8')));
    const isOutside = (path) => path.startsWith('/') && !(0,_system_files_js__WEBPACK_IMPORTED_MODULE_3__/* .isInside */ .FK)(path, workspace.root) && !/^\/(dev|proc)\//.test(path);
    const links = read('.link');
    const headers = headersIn((0,_model_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .unique */ .Am)(read('.headers').flatMap((notes) => notes.split('\n'))).join('\n'));
    const libraries = links.length > 0 ? await librariesIn(links, env, isOutside) : [];
    return {
        paths: (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .unique */ .Am)([...headers, ...libraries]).filter(isOutside),
        // Without a link, the build called its compiler by a path of its own.
        complete: links.length > 0 && !names.includes('unknown'),
    };
}


/***/ }),

/***/ 6273:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   f: () => (/* binding */ refuseImpossibleVariant),
/* harmony export */   t: () => (/* binding */ PLAIN)
/* harmony export */ });
/* harmony import */ var _model_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7206);

const PLAIN = { name: 'plain', compilerFlags: [] };
function refuseImpossibleVariant({ ownCompiler }, { name, needsC }) {
    if (ownCompiler && needsC && !needsC.fallback)
        throw new _model_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .GateError */ .ue(`${ownCompiler} has no ${needsC.feature}, so \`${name}\` needs a C or C++ build. Remove \`${name}\` from \`tools\`.`);
}


/***/ }),

/***/ 3583:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B4: () => (/* binding */ commandKey),
/* harmony export */   LK: () => (/* binding */ withScanned),
/* harmony export */   WS: () => (/* binding */ watchBuild),
/* harmony export */   aL: () => (/* binding */ recordedTests),
/* harmony export */   pX: () => (/* binding */ standsAlone),
/* harmony export */   vt: () => (/* binding */ watchRun)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _model_wording_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(1017);
/* harmony import */ var _system_elf_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8832);
/* harmony import */ var _system_files_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2162);
/* harmony import */ var _failure_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1742);
/* harmony import */ var _recording_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(8851);
/* harmony import */ var _scan_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(5839);
/* harmony import */ var _test_command_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(8298);
// Learns a project's tests by watching which of its programs a build command starts.








const commandKey = ({ argv, cwd }) => JSON.stringify([argv, cwd]);
/** Runs a command, tests and all, and learns which of the project's programs it starts. */
async function watchRun(context, argv, options = {}) {
    const folder = context.scratch('recorded');
    const env = {
        ...(await context.recorder()),
        ...(0,_scan_js__WEBPACK_IMPORTED_MODULE_5__/* .libraryPath */ .fW)(context.tree, context.env),
        GRINDGATE_RECORD: folder,
        GRINDGATE_TEST_NAME: '',
    };
    const exit = await context.run(argv, { ...options, env: { ...env, ...options.env } });
    return { exit, started: (0,_recording_js__WEBPACK_IMPORTED_MODULE_4__/* .readRecordings */ .D)(folder, { ...context.env, ...env }) };
}
/** Runs a build command and learns which of the project's programs it starts. Tests are skipped where that is safe. */
async function watchBuild(context, attempts, optional = false) {
    const recorder = await context.recorder();
    let started = [];
    const removed = [];
    for (const [index, argv] of attempts.entries()) {
        const folder = context.scratch('recorded');
        const env = { ...recorder, GRINDGATE_RECORD: folder, ...(0,_scan_js__WEBPACK_IMPORTED_MODULE_5__/* .libraryPath */ .fW)(context.tree, context.env) };
        const exit = await context.run(argv, { env });
        // A later attempt repeats some commands, and skips those whose target is made by now.
        const latest = (0,_recording_js__WEBPACK_IMPORTED_MODULE_4__/* .readRecordings */ .D)(folder, { ...context.env, ...env });
        const repeated = new Set(latest.map(commandKey));
        started = [...started.filter((command) => !repeated.has(commandKey(command))), ...latest];
        removed.push(...(0,_system_files_js__WEBPACK_IMPORTED_MODULE_2__/* .notedPaths */ .FS)((0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(folder, 'removed')));
        if (exit.code === 0)
            return { started, removed, recipeFailed: false, opensLibrary: (0,_system_files_js__WEBPACK_IMPORTED_MODULE_2__/* .isFile */ .fo)((0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(folder, 'opened')) };
        if (index < attempts.length - 1)
            continue;
        const log = (0,_failure_js__WEBPACK_IMPORTED_MODULE_3__/* .logOf */ .Gs)(exit);
        const failed = [...log.matchAll(/\*\*\* \[(?:[^\]]*: )?([^\]]+)\] /g)].map(([, target = '']) => target);
        const onlyTests = failed.length > 0 &&
            failed.every((target) => /test|check|run|^(all|default)$/.test(target) && !/\.\w{1,3}$/.test(target));
        if ((0,_failure_js__WEBPACK_IMPORTED_MODULE_3__/* .hasCompileError */ .SX)(log) || !(optional || (onlyTests && started.length > 0)))
            throw context.failure(argv, exit);
        if (started.length > 0)
            return { started, recipeFailed: true };
        return { started, recipeFailed: false, error: context.failure(argv, exit) };
    }
    return { started: [], recipeFailed: false };
}
function standsAlone({ argv: [program = ''], fed }, { dir, tree }) {
    return !fed && (0,_system_files_js__WEBPACK_IMPORTED_MODULE_2__/* .isInside */ .FK)(program, tree) && (0,_system_files_js__WEBPACK_IMPORTED_MODULE_2__/* .isFile */ .fo)(program) && (0,_scan_js__WEBPACK_IMPORTED_MODULE_5__/* .isTestProgram */ .d1)(program, dir);
}
function recordedTests(started, context) {
    const tests = started
        .filter((command) => standsAlone(command, context))
        .map(({ argv, cwd, env }) => ({ name: (0,_scan_js__WEBPACK_IMPORTED_MODULE_5__/* .nameOf */ .Vb)(argv, context.dir), argv, cwd, env }));
    return [...new Map(tests.map((test) => [JSON.stringify(test), test])).values()];
}
/** Adds what a recording cannot show: tests that are only built, and those that load no library of ours. */
function withScanned(context, tests) {
    const known = new Set(tests.flatMap((test) => test.argv[0]));
    const others = (0,_scan_js__WEBPACK_IMPORTED_MODULE_5__/* .scanTests */ .vB)(context).filter((test) => !known.has(test.argv[0]));
    if (tests.length === 0)
        return { tests: others, notices: [] };
    const unseen = others.filter((test) => {
        const elf = (0,_system_elf_js__WEBPACK_IMPORTED_MODULE_1__/* .readElf */ .oU)(test.argv[0] ?? '');
        return elf && (0,_system_elf_js__WEBPACK_IMPORTED_MODULE_1__/* .refusesPreloads */ .kf)(elf);
    });
    const idle = others.filter((test) => !unseen.includes(test)).map((test) => test.name);
    const isLeftOut = idle.length > 0 && !tests.some(_test_command_js__WEBPACK_IMPORTED_MODULE_6__/* .isRecipe */ .d);
    const notice = `Built, but not run by the project's own test target, so not checked: ${(0,_model_wording_js__WEBPACK_IMPORTED_MODULE_7__/* .firstFew */ .Dt)(idle)}. Name them in \`tests\` to check them.`;
    return { tests: [...tests, ...unseen], notices: isLeftOut ? [notice] : [] };
}


/***/ }),

/***/ 7328:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  B: () => (/* binding */ endProgress),
  q: () => (/* binding */ progress)
});

;// CONCATENATED MODULE: ./src/render/progress.ts
const TREES = {
    base: 'the base',
    head: 'the head',
    'head-tests': "the head's tests on the base's product",
    'base-tests': "the base's tests on the head's product",
};
function questionText({ ask, tree, test }) {
    if (ask === 'losses')
        return `Finding where ${test} loses its blocks`;
    if (ask === 'faults')
        return `Making calls fail in ${test}, with ${TREES[tree]}`;
    if (ask === 'lines')
        return `Finding which lines ${test} runs`;
    if (ask === 'corpus')
        return `Running ${test} over its corpus, with ${TREES[tree]}`;
    if (ask === 'work')
        return `Telling work from layout in ${test}, with ${TREES[tree]}`;
    return ask === 'run' || ask === 'count'
        ? `Running ${test} with ${TREES[tree]}`
        : `Counting what ${test} frees with ${TREES[tree]}`;
}
/** The line that an event leaves in the log, if it leaves one. */
function progressText(event) {
    switch (event.kind) {
        case 'started':
        case 'ended':
        case 'copy':
        case 'measure':
            return undefined;
        case 'cached-base':
            return `Using the cached results of the base, ${event.commit.slice(0, 7)}`;
        case 'build':
            return `Building ${TREES[event.tree]}${event.variant ? ` for ${event.variant}` : ''}`;
        case 'run': {
            const { done, total, side, tool, test, result, parts } = event;
            return `[${done}/${total}] ${side} ${tool} ${test}: ${result}${parts > 1 ? `, in ${parts} parts` : ''}`;
        }
        case 'follow-up':
            return questionText(event.question);
        case 'repeat':
            return `Repeating ${event.side} ${event.tool} ${event.test}`;
    }
}
/** The stage that an event begins, if it begins one. */
function stageText(event) {
    if (event.kind === 'copy')
        return 'Copying the project';
    if (event.kind === 'measure')
        return `Running the tests of ${TREES[event.side]}`;
    return event.kind === 'run' ? undefined : progressText(event);
}

// EXTERNAL MODULE: ./src/model/wording.ts
var wording = __webpack_require__(1017);
// EXTERNAL MODULE: ./src/render/phrases.ts
var phrases = __webpack_require__(9526);
;// CONCATENATED MODULE: ./src/render/status.ts



const MOST_NAMED = 3;
/** Follows the events, and says what a check is doing. Times are in seconds since it started. */
class Status {
    stage = 'Starting';
    count = '';
    running = new Map();
    take(event, now) {
        if (event.kind === 'started')
            this.running.set(event.process, now);
        else if (event.kind === 'ended')
            this.running.delete(event.process);
        else if (event.kind !== 'cached-base') {
            this.count = 'done' in event ? `, ${event.done} of ${event.total} runs done` : '';
            this.stage = stageText(event) ?? this.stage;
        }
    }
    /** "[1 min 5 s] Running the tests of the head, 3 of 8 runs done: memcheck tests/parse (42 s)" */
    text(now) {
        const names = [...this.running].map(([{ name }, since]) => `${(0,wording/* clip */.$Q)(name, 60)} (${(0,wording/* duration */.p0)(now - since)})`);
        const more = names.length > MOST_NAMED ? ` and ${names.length - MOST_NAMED} more` : '';
        const running = names.length > 0 ? `: ${names.slice(0, MOST_NAMED).join(', ')}${more}` : '';
        return (0,phrases/* oneLine */.TN)(`[${(0,wording/* duration */.p0)(now)}] ${this.stage}${this.count}${running}`);
    }
}

;// CONCATENATED MODULE: ./src/heartbeat.ts


const HEARTBEAT_SECONDS = 10;
/** Writes each event's line, and the status at every interval of this many seconds. */
function withHeartbeat(output, seconds) {
    const status = new Status();
    const now = () => performance.now() / 1000;
    const timer = setInterval(() => output.status(status.text(now())), seconds * 1000).unref();
    const progress = (event) => {
        status.take(event, now());
        const text = progressText(event);
        if (text !== undefined)
            output.line(text, event);
    };
    return { progress, stop: () => clearInterval(timer) };
}

// EXTERNAL MODULE: ./src/system/output.ts
var output = __webpack_require__(9816);
;// CONCATENATED MODULE: ./src/commands/progress.ts



const CLEAR_LINE = '\r\u001b[K';
const LIVE_SECONDS = 0.25;
const { stderr } = process;
const fitted = (text) => `${CLEAR_LINE}${(0,phrases/* oneLine */.TN)(text).slice(0, (stderr.columns || 80) - 1)}`;
const writeLine = (text) => (0,output/* print */.yy)('stderr', `${(0,phrases/* oneLine */.TN)(text)}\n`);
/** On a terminal, one live line takes the place of a line for each run. */
const TERMINAL = {
    line: (text, { kind }) => {
        if (kind !== 'run')
            (0,output/* print */.yy)('stderr', `${fitted(text)}\n`);
    },
    status: (text) => (0,output/* print */.yy)('stderr', fitted(text)),
};
const shown = stderr.isTTY
    ? withHeartbeat(TERMINAL, LIVE_SECONDS)
    : withHeartbeat({ line: writeLine, status: writeLine }, HEARTBEAT_SECONDS);
const { progress } = shown;
function endProgress() {
    shown.stop();
    if (stderr.isTTY)
        (0,output/* print */.yy)('stderr', CLEAR_LINE);
}


/***/ }),

/***/ 3797:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   We: () => (/* binding */ CONFIG_NAMES),
/* harmony export */   Zj: () => (/* binding */ readSavedText),
/* harmony export */   gM: () => (/* binding */ readYaml)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var yaml__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8815);
/* harmony import */ var _model_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7206);



const CONFIG_NAMES = ['.grindgate.yml', '.grindgate.yaml'];
const MAX_BYTES = 256 << 10;
const MAX_NESTING = 32;
/** Reads text as editors save it: with a byte order mark, in UTF-16, with any line ending. */
function readSavedText(path, maxBytes) {
    if ((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(path).size > maxBytes)
        throw new _model_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .GateError */ .ue(`${path} is larger than the limit of ${maxBytes >> 10} KB. Make it smaller.`);
    const bytes = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(path);
    const mark = bytes.subarray(0, 2).toString('hex');
    const text = new TextDecoder(mark === 'fffe' ? 'utf-16le' : mark === 'feff' ? 'utf-16be' : 'utf-8').decode(bytes);
    return text.replace(/\r\n?/g, '\n').replaceAll('\u00a0', ' ');
}
function tooDeep(text) {
    let depth = 0;
    for (const [bracket] of text.matchAll(/[[\]{}]/g)) {
        depth = Math.max(0, depth + ('[{'.includes(bracket) ? 1 : -1));
        if (depth > MAX_NESTING)
            return true;
    }
    return /^[ ?-]{128}/m.test(text);
}
function readYaml(path) {
    const text = readSavedText(path, MAX_BYTES);
    if (tooDeep(text))
        throw new _model_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .GateError */ .ue(`${path} is nested more than ${MAX_NESTING} deep. No setting needs that.`);
    let data;
    try {
        // Every scalar stays a string, or a commit such as 1234e56 would turn into a number.
        const document = (0,yaml__WEBPACK_IMPORTED_MODULE_1__/* .parseDocument */ .Tp)(text, { schema: 'failsafe', customTags: ['null'], logLevel: 'silent' });
        if (document.errors[0])
            throw document.errors[0];
        data = document.toJS({ maxAliasCount: 100 }) ?? {};
    }
    catch (error) {
        throw new _model_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .GateError */ .ue(`${path} is not valid YAML: ${(0,_model_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .messageOf */ .bD)(error).trim()}\nA value that starts with * or { needs quotes.`);
    }
    if (typeof data !== 'object' || Array.isArray(data))
        throw new _model_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .GateError */ .ue(`${path} must hold \`name: value\` lines, such as \`max-regression: 2%\`.`);
    return data;
}


/***/ }),

/***/ 9929:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   DB: () => (/* binding */ namesKind),
/* harmony export */   LG: () => (/* binding */ LEAK_KIND_OPTION),
/* harmony export */   gr: () => (/* binding */ shownLeakKinds),
/* harmony export */   og: () => (/* binding */ gatesOf)
/* harmony export */ });
const LEAK_KIND_OPTION = /^--(show-leak-kinds|errors-for-leak-kinds|show-reachable|show-possibly-lost)=/;
/** The kinds that may be asked for. Definite and indirect losses are always listed. */
const GATES = [
    ['possible', 'possible-leaks'],
    ['reachable', 'reachable'],
];
function lastValue({ 'valgrind-args': args }, option) {
    return args.memcheck?.findLast((arg) => arg.startsWith(`--${option}=`))?.slice(option.length + 3);
}
function namesKind(list, kind) {
    return list === 'all' || (list?.split(',').includes(kind) ?? false);
}
/** `fail-on`, and with `leaks` also the kinds that `--errors-for-leak-kinds` names. */
function gatesOf(settings) {
    const given = settings['fail-on'];
    const kinds = given.includes('leaks') ? lastValue(settings, 'errors-for-leak-kinds') : undefined;
    return [
        ...given,
        ...GATES.flatMap(([kind, gate]) => (namesKind(kinds, kind) && !given.includes(gate) ? gate : [])),
    ];
}
function shownLeakKinds(settings) {
    const list = lastValue(settings, 'show-leak-kinds') ?? 'possible';
    const switches = {
        possible: lastValue(settings, 'show-possibly-lost'),
        reachable: lastValue(settings, 'show-reachable'),
    };
    const isShown = ([kind, gate]) => gatesOf(settings).includes(gate) || (switches[kind] ? switches[kind] === 'yes' : namesKind(list, kind));
    // Without the indirect losses, mending a parent's leak would make its children look new.
    return ['definite', 'indirect', ...GATES.filter(isShown).map(([kind]) => kind)];
}


/***/ }),

/***/ 8111:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   h: () => (/* binding */ measurementDigest)
/* harmony export */ });
/* harmony import */ var node_util__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7975);
/* harmony import */ var node_util__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_util__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _measure_tools_error_paths_error_paths_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3107);
/* harmony import */ var _model_collections_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(6644);
/* harmony import */ var _system_digest_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3589);
/* harmony import */ var _settings_list_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(9264);





/**
 * The first release wrote these into a baseline's digest, in this order, even at their defaults. A later setting counts
 * only once it is changed, so that those baselines still match. This list never grows.
 */
const ALWAYS_DIGESTED = [
    'build',
    'tests',
    'build-args',
    'exclude',
    'env',
    'tools',
    'per-test',
    'suppressions',
    'cache-sim',
    'functions',
    'benchmarks',
    'error-paths',
    'error-path-budget',
    'timeout',
    'valgrind',
    'valgrind-args',
    'runner',
    'runner-workspace',
    'runner-out',
    'allow-aslr',
    'shard',
    'mode',
];
/** A digest of the settings that change what is measured. */
function measurementDigest(given, without = []) {
    // Only the runs that restart a test are stored.
    const settings = {
        ...given,
        'error-paths': given['error-paths'].filter((name) => name === 'disk-full' || name === 'allocations'),
        'error-path-budget': given['error-path-budget'] ?? _measure_tools_error_paths_error_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .RESTARTS */ .H,
    };
    const rank = (name) => ALWAYS_DIGESTED.includes(name) ? ALWAYS_DIGESTED.indexOf(name) : ALWAYS_DIGESTED.length;
    const pairs = (0,_settings_list_js__WEBPACK_IMPORTED_MODULE_3__/* .allSettings */ .VI)()
        .filter(([name, { changesMeasurement }]) => changesMeasurement && !without.includes(name))
        .filter(([name, record]) => ALWAYS_DIGESTED.includes(name)
        ? settings[name] !== undefined
        : !(0,node_util__WEBPACK_IMPORTED_MODULE_0__.isDeepStrictEqual)(settings[name], record.default))
        .sort(([a], [b]) => rank(a) - rank(b) || (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .byText */ .z4)(a, b))
        .map(([name]) => [name, settings[name]]);
    const reachable = settings['fail-on'].filter((gate) => gate === 'reachable');
    return (0,_system_digest_js__WEBPACK_IMPORTED_MODULE_2__/* .digest */ .br)([...pairs, ['suppressionText', settings.suppressionText], ...reachable]);
}


/***/ }),

/***/ 5635:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   k: () => (/* binding */ namedSuppressions),
/* harmony export */   q: () => (/* binding */ withNamedSuppressions)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _build_systems_list_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7606);
/* harmony import */ var _model_collections_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(6644);
/* harmony import */ var _model_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7206);
/* harmony import */ var _model_wording_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(1017);
/* harmony import */ var _source_test_paths_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(9396);
/* harmony import */ var _system_files_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(2162);
/* harmony import */ var _suppression_text_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(13);
// Finds the suppression files that a project's own build, scripts or workflows give to Valgrind.








const SCRIPT = /\.(sh|bash|bats|py|pl|am|in)$|(^|\/)(\.valgrindrc|justfile)$|^\.github\/workflows\/|(^|\/)\.cargo\/config$/i;
const MENTION = /suppressions|\.supp?\b/i;
function textOf(path) {
    try {
        return (0,_system_files_js__WEBPACK_IMPORTED_MODULE_4__/* .isFile */ .fo)(path) && (0,_system_files_js__WEBPACK_IMPORTED_MODULE_4__/* .readStart */ .H6)(path, 1 << 16).includes('emcheck:')
            ? (0,_suppression_text_js__WEBPACK_IMPORTED_MODULE_5__/* .readSuppressions */ .H)([path], ['/'])
            : '';
    }
    catch (error) {
        // Valgrind would refuse it too, so the project cannot be using it.
        if (error instanceof _model_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .GateError */ .ue)
            return '';
        throw error;
    }
}
/** The words on the lines that speak of suppressions, and on the line after each, which may continue it. */
function wordsIn(text) {
    const lines = text.split('\n').filter((line) => !/^\s*#/.test(line));
    return lines
        .filter((line, at) => MENTION.test(line) || MENTION.test(lines[at - 1] ?? ''))
        .flatMap((line) => line.match(/[\w.+/-]+/g) ?? []);
}
/** `root` holds one commit's files, and `directory` is the project's folder. The paths are relative to `root`. */
function namedSuppressions(root, directory) {
    const files = (0,_system_files_js__WEBPACK_IMPORTED_MODULE_4__/* .filesUnder */ .mz)(root)
        .map((path) => (0,node_path__WEBPACK_IMPORTED_MODULE_0__.relative)(root, path))
        .filter((path) => !(0,_source_test_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .isForeignPath */ .wj)((0,_system_files_js__WEBPACK_IMPORTED_MODULE_4__/* .isInside */ .FK)(path, directory) ? (0,node_path__WEBPACK_IMPORTED_MODULE_0__.relative)(directory, path) : path));
    const byName = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .groupBy */ .$z)(files, (path) => (0,node_path__WEBPACK_IMPORTED_MODULE_0__.basename)(path));
    const isOwn = (path) => directory === '' || (0,_system_files_js__WEBPACK_IMPORTED_MODULE_4__/* .isInside */ .FK)(path, directory);
    const named = files
        .filter((path) => ((0,_build_systems_list_js__WEBPACK_IMPORTED_MODULE_1__/* .isBuildFile */ .x4)(path) || SCRIPT.test(path)) && (isOwn(path) || path.startsWith('.')))
        .flatMap((path) => wordsIn((0,_system_files_js__WEBPACK_IMPORTED_MODULE_4__/* .readIfPresent */ .Zu)((0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(root, path)) ?? '').flatMap((word) => {
        // A variable usually stands before the path, so its last parts must do.
        const same = byName.get((0,node_path__WEBPACK_IMPORTED_MODULE_0__.basename)(word)) ?? [];
        const near = same.filter((file) => [(0,node_path__WEBPACK_IMPORTED_MODULE_0__.dirname)(path), directory].some((from) => file === (0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(from, word)));
        return near.length > 0 ? near : same.filter(isOwn);
    }));
    return (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .unique */ .Am)(named).filter((path) => textOf((0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(root, path)) !== '');
}
function withNamedSuppressions(settings, root, directory) {
    const added = namedSuppressions(root, directory)
        .map((path) => ({ path, text: textOf((0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(root, path)) }))
        .filter(({ text }) => !settings.suppressionText.includes(text));
    if (added.length === 0)
        return settings;
    return {
        ...settings,
        suppressionText: settings.suppressionText + added.map(({ text }) => text).join(''),
        notices: [
            ...settings.notices,
            `The suppressions that the project's own build names are in use: ${(0,_model_wording_js__WEBPACK_IMPORTED_MODULE_7__/* .firstFew */ .Dt)(added.map(({ path }) => path))}.`,
        ],
    };
}


/***/ }),

/***/ 9706:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   U: () => (/* binding */ policyOf)
/* harmony export */ });
/* harmony import */ var _measure_tools_list_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1094);
/* harmony import */ var _leak_kinds_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9929);


function policyOf(settings, directory) {
    const percent = settings['max-regression'];
    return {
        failOn: (0,_leak_kinds_js__WEBPACK_IMPORTED_MODULE_1__/* .gatesOf */ .og)(settings),
        ignore: settings.ignore,
        limits: [
            ...(percent === undefined ? [] : [{ metric: 'instructions', percent }]),
            ...settings.limits.map((limit) => ({
                test: limit.test,
                case: limit.case,
                metric: limit.metric ?? 'instructions',
                percent: limit['max-regression'],
                max: limit.max,
            })),
        ],
        minRegression: settings['min-regression'],
        callCounts: (0,_measure_tools_list_js__WEBPACK_IMPORTED_MODULE_0__/* .chosenTools */ .CJ)(settings).some(({ countsCalls }) => countsCalls),
        testCode: settings['test-code'],
        errorPaths: settings['error-paths'],
        directory,
        flags: settings.debugFlags,
    };
}


/***/ }),

/***/ 8081:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  Qc: () => (/* binding */ parseValues),
  sb: () => (/* binding */ readSettings),
  Ib: () => (/* binding */ withKnownNames)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./src/model/errors.ts
var errors = __webpack_require__(7206);
// EXTERNAL MODULE: ./src/system/environment.ts
var environment = __webpack_require__(9364);
// EXTERNAL MODULE: ./src/system/files.ts + 1 modules
var files = __webpack_require__(2162);
// EXTERNAL MODULE: ./src/system/secrets.ts
var secrets = __webpack_require__(1376);
// EXTERNAL MODULE: ./src/config/config-file.ts
var config_file = __webpack_require__(3797);
// EXTERNAL MODULE: ./src/measure/tools/list.ts + 16 modules
var list = __webpack_require__(1094);
// EXTERNAL MODULE: ./src/model/names.ts
var names = __webpack_require__(1601);
// EXTERNAL MODULE: ./src/config/policy.ts
var policy = __webpack_require__(9706);
;// CONCATENATED MODULE: ./src/config/conflicts.ts
// Settings that are each valid, and cannot work together.




function missingFor(metric, settings) {
    const able = list/* NAMED_TOOLS */.Y_.filter(({ metrics }) => metrics?.includes(metric)).map(({ name }) => name);
    if (!able.some((name) => settings.tools.includes(name)))
        return `${able.map((name) => `\`${name}\``).join(' or ')} in \`tools\``;
    return names/* CACHE_METRICS */.hp.some((name) => name === metric) && !settings['cache-sim']
        ? '`cache-sim: true`'
        : undefined;
}
function refuseConflicts(settings) {
    for (const { metric } of (0,policy/* policyOf */.U)(settings, '').limits) {
        const missing = missingFor(metric, settings);
        if (missing)
            throw new errors/* GateError */.ue(`A limit on ${metric} could never apply: it needs ${missing}.`);
    }
    if (settings['error-paths'].some((name) => name !== 'none') && !settings.tools.includes(list/* SCREENER */.q9.name))
        throw new errors/* GateError */.ue('`error-paths` needs `memcheck` in `tools`.');
    if (settings.build && settings['build-args'].length > 0)
        throw new errors/* GateError */.ue('`build-args` is for the detected build. Put the arguments in the `build` command itself.');
    if (settings.baseline && settings.base)
        throw new errors/* GateError */.ue('`baseline` takes the place of `base`. Set one of them.');
    if (settings['save-baseline'] && settings.shard)
        throw new errors/* GateError */.ue('A shard holds only part of a baseline. Remove `shard` or `save-baseline`.');
}

// EXTERNAL MODULE: ./src/config/settings/list.ts + 11 modules
var settings_list = __webpack_require__(9264);
;// CONCATENATED MODULE: ./src/config/debug-flags.ts
// The flags in the `grindgate debug` command that a report prints. A report is public, so they hold no secret.


const SECRET_ASSIGNMENT = new RegExp(`(?<=${secrets/* SECRET_WORD */.aN}[\\w-]{0,64}=)(?:"[^"]*"|'[^']*'|[^\\s&;]+)`, 'gi');
const TOO_SHORT_TO_HIDE = /^(\d{0,3}|true|false|yes|no|on|off)$/i;
/** A setting is short, and was written by hand, so here even a plain word after `TOKEN=` is hidden. */
function maskInline(text) {
    return text
        .replace(/(?<=\/\/)[^/\s]*(?=@)/g, secrets/* MASK */.v5)
        .replace(SECRET_ASSIGNMENT, (value) => (TOO_SHORT_TO_HIDE.test(value) ? value : secrets/* MASK */.v5));
}
/** `given` are the inputs or flags as they were written. */
function debugFlags(given, values) {
    return (0,settings_list/* allSettings */.VI)().flatMap(([name, { neededByDebug }]) => {
        if (!neededByDebug || !(name in given))
            return [];
        const items = neededByDebug === true ? [given[name]].flat() : neededByDebug(values[name]);
        return items.map((item) => `--${name}=${maskInline((0,secrets/* mask */.dK)(String(item)))}`);
    });
}

// EXTERNAL MODULE: ./src/config/settings/valgrind-args.ts
var valgrind_args = __webpack_require__(2425);
// EXTERNAL MODULE: ./src/config/suggest.ts
var suggest = __webpack_require__(2784);
// EXTERNAL MODULE: ./src/config/suppression-text.ts
var suppression_text = __webpack_require__(13);
// EXTERNAL MODULE: ./src/config/values.ts
var values = __webpack_require__(3750);
;// CONCATENATED MODULE: ./src/config/read.ts














const SOURCE_NAMES = {
    input: 'an action input',
    flag: 'a flag',
    file: 'a key of .grindgate.yml',
};
function isUnset(value) {
    return value === undefined || value === null || (typeof value === 'string' && value.trim() === '');
}
/** Gives each name its usual spelling, and refuses those that cannot be given in this way. */
function withKnownNames(given, source, where) {
    const known = (0,settings_list/* settingsAt */.z1)(source).map(([name]) => name);
    const accepted = {};
    for (const [spelling, value] of Object.entries(given)) {
        const name = (0,values/* canonical */.$N)(spelling);
        if (name === '$schema' || (source !== 'file' && isUnset(value)))
            continue;
        if (!known.includes(name))
            throw new errors/* GateError */.ue((0,settings_list/* allSettings */.VI)().some(([other]) => other === name)
                ? `\`${name}\` cannot be ${SOURCE_NAMES[source]}. Make it ${SOURCE_NAMES[source === 'file' ? 'input' : 'file']}.`
                : `Unknown setting \`${spelling}\` in ${where}. ${(0,suggest/* didYouMean */.a)(name, known)}`);
        if (name in accepted)
            throw new errors/* GateError */.ue(`\`${name}\` is set twice in ${where}. Keep one.`);
        if (!isUnset(value))
            accepted[name] = value;
    }
    return accepted;
}
function parseValues(raw, sourceOf = () => '') {
    const parsed = settings_list/* valuesSchema */.I7.safeParse(raw);
    if (parsed.success)
        return parsed.data;
    const problems = parsed.error.issues.slice(0, 5).map(({ path: [name, ...inner], message }) => {
        const place = inner.map((step) => typeof step === 'number' ? `, entry ${step + 1}` : `, \`${String(step)}\``);
        return `Bad setting \`${String(name)}\`${place.join('')}${sourceOf(String(name))}: ${message}`;
    });
    throw new errors/* GateError */.ue(problems.join('\n'));
}
function learnSecrets(values) {
    (0,secrets/* learnSecret */.dG)(values['github-token']);
    for (const { env = {} } of [values, ...values['per-test']])
        (0,secrets/* learnFromVariables */.KB)(env);
    (0,secrets/* learnFromText */.uX)([values.build, values['build-args'], values.tests, values.runner].flat().join(' '));
}
/** Inputs or flags win over the file. Paths are relative to the project, but `out` and `from` to the caller. */
function readSettings(given, source, cwd) {
    (0,environment/* learnCallersSecrets */.Wq)();
    const direct = withKnownNames(given, source, source === 'input' ? "the step's `with`" : 'the flags');
    const early = parseValues(direct);
    const directory = (0,external_node_path_.resolve)(cwd, early['working-directory']);
    if (!(0,external_node_fs_.statSync)(directory, { throwIfNoEntry: false })?.isDirectory())
        throw new errors/* GateError */.ue(`The project's folder ${directory} does not exist. Check \`working-directory\`.`);
    const project = (0,external_node_fs_.realpathSync)(directory);
    // In comment mode the checkout, if there is one, has no say in what we do with a write token.
    const path = early.mode === 'comment' ? undefined : config_file/* CONFIG_NAMES */.We.map((name) => (0,external_node_path_.join)(project, name)).find(files/* isFile */.fo);
    const file = path ? withKnownNames((0,config_file/* readYaml */.gM)(path), 'file', (0,external_node_path_.basename)(path)) : {};
    const values = parseValues({ ...file, ...direct }, (name) => name in direct ? '' : ` in ${(0,external_node_path_.basename)(path ?? '')}`);
    learnSecrets(values);
    const settings = {
        ...values,
        project,
        out: values.out && (0,external_node_path_.resolve)('out' in direct ? cwd : project, values.out),
        from: values.from && (0,external_node_path_.resolve)(cwd, values.from),
        valgrind: values.valgrind.includes('/')
            ? (0,external_node_path_.resolve)('valgrind' in direct ? cwd : project, values.valgrind)
            : values.valgrind,
        suppressionText: values.mode === 'check' ? (0,suppression_text/* readSuppressions */.H)(values.suppressions, [project, cwd]) : '',
        debugFlags: debugFlags(direct, values),
        notices: (0,valgrind_args/* valgrindArgsNotices */.y8)(values['valgrind-args']),
    };
    refuseConflicts(settings);
    return settings;
}


/***/ }),

/***/ 9264:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  VI: () => (/* binding */ allSettings),
  z1: () => (/* binding */ settingsAt),
  I7: () => (/* binding */ valuesSchema)
});

// UNUSED EXPORTS: defaultInWords, helpWithDefault

// EXTERNAL MODULE: ./node_modules/zod/v4/classic/schemas.js + 15 modules
var schemas = __webpack_require__(9691);
// EXTERNAL MODULE: ./src/config/values.ts
var values = __webpack_require__(3750);
// EXTERNAL MODULE: ./src/config/settings/loosening.ts
var loosening = __webpack_require__(6470);
;// CONCATENATED MODULE: ./src/config/settings/setting.ts

/** Lets the compiler check a record against its own schema. */
function setting(record) {
    return record;
}

;// CONCATENATED MODULE: ./src/config/settings/base.ts
// What the head is compared against.



const BASE_SETTINGS = {
    base: setting({
        schema: values/* text */.Qq.optional(),
        default: undefined,
        defaultText: 'from the event; locally the merge base with the default branch',
        help: 'The git ref to compare against, or `none`.',
        placeholder: 'ref',
        changesMeasurement: false,
        neededByDebug: false,
        // With no base, every finding is new.
        loosens: (change) => (change.after?.toLowerCase() === 'none' ? [] : (0,loosening/* whenChanged */.p5)(change)),
        localOnly: true,
    }),
    baseline: setting({
        schema: values/* text */.Qq.optional(),
        default: undefined,
        help: 'Compares against saved results in place of `base`.',
        placeholder: 'name',
        changesMeasurement: false,
        neededByDebug: false,
        loosens: loosening/* whenChanged */.p5,
        localOnly: true,
    }),
    'save-baseline': setting({
        schema: values/* text */.Qq.optional(),
        default: undefined,
        help: "Saves the head's results under this name, or to this `.json` path.",
        placeholder: 'name',
        changesMeasurement: false,
        neededByDebug: false,
        loosens: false,
        localOnly: true,
    }),
    cache: setting({
        schema: values/* toggle */.L$,
        default: true,
        help: "Reuses the base's stored results, and the results of tests whose inputs have not changed.",
        changesMeasurement: false,
        neededByDebug: false,
        loosens: false,
        localOnly: true,
    }),
};

// EXTERNAL MODULE: ./src/model/names.ts
var names = __webpack_require__(1601);
// EXTERNAL MODULE: external "node:util"
var external_node_util_ = __webpack_require__(7975);
// EXTERNAL MODULE: ./src/config/suggest.ts
var suggest = __webpack_require__(2784);
;// CONCATENATED MODULE: ./src/config/settings/ignore.ts






/** A tool may report a kind that we have no name for, so only a near miss of a known one is refused. */
const kind = values/* text */.Qq.transform((given, context) => {
    const name = values/* canonical */.$N(given);
    const known = [...names/* KINDS */.GW, ...names/* GATES */.JH, 'leak'];
    return !known.includes(name) && (0,suggest/* isNearMiss */.z)(name, known)
        ? values/* fail */.fJ(context, `\`${given}\` is no kind of finding. ${(0,suggest/* didYouMean */.a)(name, known)}`)
        : name;
});
const ignoreSchema = values/* entries */.jO({
    id: schemas/* string */.YjP({ error: 'put the id in quotes.' })
        .trim()
        .toLowerCase()
        .regex(/^[0-9a-f]{12}$/, "copy the finding's id of 12 digits and letters from the report.")
        .optional(),
    kind: kind.optional(),
    function: values/* text */.Qq.optional(),
    file: values/* text */.Qq.optional(),
    test: values/* text */.Qq.optional(),
    reason: schemas/* string */.YjP({ error: 'say why the finding is accepted.' })
        .trim()
        .min(1, 'say why the finding is accepted.'),
})
    .refine((all) => all.every((entry) => [entry.id, entry.kind, entry.function, entry.file, entry.test].some(Boolean)), 'each entry needs an `id`, `kind`, `function`, `file` or `test`. To block nothing, set `fail-on: none`.');
/** A new `reason` accepts nothing more. */
const ignoreLoosening = ({ before, after }) => after
    .filter((now) => !before.some((old) => (0,external_node_util_.isDeepStrictEqual)({ ...old, reason: '' }, { ...now, reason: '' })))
    .map((entry) => `adds an \`ignore\` entry (${(0,loosening/* describeEntry */.OY)(entry)})`);

;// CONCATENATED MODULE: ./src/config/settings/limits.ts




const limitsSchema = values/* entries */.jO({
    test: values/* text */.Qq.optional(),
    case: values/* text */.Qq.optional(),
    metric: values/* choice */.Yq(names/* METRICS */.Cb).optional(),
    'max-regression': values/* percent */.KN.optional(),
    max: values/* numeric */.sH(/^(\d[\d_]*)$/, 'a whole number such as `120000`', 0).optional(),
})
    .refine((all) => all.every((limit) => (limit['max-regression'] ?? limit.max) !== undefined), 'each entry needs `max-regression` or `max`.');
const scopeOf = (limit) => JSON.stringify([limit.test, limit.case, limit.metric ?? 'instructions']);
function isAsStrict(now, old) {
    const holds = (key) => old[key] === undefined ? now[key] === undefined : (now[key] ?? Infinity) <= old[key];
    return scopeOf(now) === scopeOf(old) && holds('max') && holds('max-regression');
}
/** The last limit that matches wins, so a new one or another order may override a stricter one. */
const limitsLoosening = ({ before, after, base }) => {
    const hadLimit = before.length > 0 || base['max-regression'] !== undefined;
    const lost = before.filter((old) => !after.some((now) => isAsStrict(now, old)));
    const gained = hadLimit ? after.filter((now) => !before.some((old) => isAsStrict(now, old))) : [];
    const changes = [
        ...lost.map((limit) => `changes or removes a limit (${(0,loosening/* describeEntry */.OY)(limit)})`),
        ...gained.map((limit) => `adds a limit that may override a stricter one (${(0,loosening/* describeEntry */.OY)(limit)})`),
    ];
    const isShuffled = (0,loosening/* isReordered */.jJ)(before.map(scopeOf), after.map(scopeOf)) || (0,loosening/* isReordered */.jJ)(before, after);
    return isShuffled ? [...changes, 'reorders `limits`'] : changes;
};

;// CONCATENATED MODULE: ./src/config/settings/gate.ts
// What blocks, and what is accepted.






const suppressionsSchema = values/* script */.K$.transform((given) => given
    .trimStart()
    .replace(/^(#.*\n\s*)+/, '')
    .startsWith('{')
    ? [given]
    : values/* split */.lD(given, /[\n,]/));
const GATE_SETTINGS = {
    'fail-on': setting({
        schema: values/* choices */.zM([...names/* GATES */.JH, 'none'])
            .refine((gates) => gates.length === 1 || !gates.includes('none'), '`none` cannot be combined with other values.')
            .transform((gates) => gates.filter((gate) => gate !== 'none')),
        default: ['leaks', 'fds', 'errors', 'tests'],
        help: 'Which new problems block: `leaks`, `fds`, `errors`, `tests`, `possible-leaks`, `reachable`, `revealed`, `unchecked`, or `none`.',
        placeholder: 'list',
        repeatable: true,
        // `reachable` does, and `measurementDigest` adds it.
        changesMeasurement: false,
        neededByDebug: (gates) => gates.filter((gate) => gate === 'reachable'),
        loosens: loosening/* whenItemRemoved */.Sz,
    }),
    'test-code': setting({
        schema: values/* names */.Dy,
        default: [],
        defaultText: 'from evidence',
        help: 'Globs of further files that are tests or their data. Put `!` before a glob of product code.',
        placeholder: 'glob',
        repeatable: true,
        changesMeasurement: false,
        neededByDebug: false,
        loosens: ({ before, after }) => [
            ...(0,loosening/* added */.vN)(before, after).flatMap((glob) => glob.startsWith('!') ? [] : `adds ${glob} to \`test-code\``),
            ...(0,loosening/* added */.vN)(after, before).flatMap((glob) => glob.startsWith('!') ? `removes ${glob} from \`test-code\`` : []),
        ],
    }),
    'max-regression': setting({
        schema: values/* percent */.KN.optional(),
        default: undefined,
        defaultText: 'report only',
        help: 'Blocks when a test case runs this many percent more instructions: `2`, `2.5` or `2%`.',
        placeholder: 'percent',
        changesMeasurement: false,
        neededByDebug: false,
        loosens: ({ before, after }) => {
            if (before === undefined)
                return [];
            if (after === undefined)
                return ['removes `max-regression`'];
            return after > before ? [`raises \`max-regression\` from ${before}% to ${after}%`] : [];
        },
    }),
    'min-regression': setting({
        schema: values/* numeric */.sH(/^(\d[\d_]*)$/, 'a number of instructions such as `500`', 0),
        default: 500,
        help: 'A rise of fewer instructions than this never blocks, whatever its percentage.',
        placeholder: 'instructions',
        changesMeasurement: false,
        neededByDebug: false,
        loosens: loosening/* whenRaised */.$r,
    }),
    limits: setting({
        schema: limitsSchema,
        default: [],
        help: 'Limits by `test`, `case` and `metric`, each with `max-regression` or `max`.',
        sources: ['file'],
        changesMeasurement: false,
        neededByDebug: false,
        loosens: limitsLoosening,
    }),
    ignore: setting({
        schema: ignoreSchema,
        default: [],
        help: 'Findings to accept, by `id`, `kind`, `function`, `file` or `test`, each with a `reason`.',
        sources: ['file'],
        changesMeasurement: false,
        neededByDebug: false,
        loosens: ignoreLoosening,
    }),
    suppressions: setting({
        schema: suppressionsSchema,
        default: [],
        help: "Valgrind suppression files, one per line, or the suppressions' own text.",
        placeholder: 'file',
        repeatable: true,
        changesMeasurement: true,
        neededByDebug: true,
        loosens: ({ before, after }) => (0,loosening/* added */.vN)(before, after).map((item) => item.includes('\n') ? 'changes the inline `suppressions`' : `adds the \`suppressions\` file ${item}`),
    }),
};

// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(8161);
;// CONCATENATED MODULE: ./src/config/settings/machine.ts
// Where the tests run, and how many at once.




const shardSchema = values/* text */.Qq.transform((given, context) => {
    const [index = 0, count = 0] = /^(\d+)\s*\/\s*(\d+)$/.exec(given)?.slice(1).map(Number) ?? [];
    return index >= 1 && index <= count && count <= 1000
        ? { index, count }
        : values/* fail */.fJ(context, `\`${given}\` is not a shard such as \`2/4\`, counted from 1.`);
});
const MACHINE_SETTINGS = {
    jobs: setting({
        schema: values/* count */.U9,
        default: (0,external_node_os_.availableParallelism)(),
        defaultText: 'the cores available',
        help: 'How many runs are made at once.',
        placeholder: 'count',
        changesMeasurement: false,
        neededByDebug: false,
        loosens: false,
        localOnly: true,
    }),
    shard: setting({
        schema: shardSchema.optional(),
        default: undefined,
        help: 'Runs one share of the tests, such as `2/4`.',
        placeholder: 'i/n',
        changesMeasurement: true,
        neededByDebug: false,
        // The other shares go unchecked unless other jobs run them.
        loosens: loosening/* whenChanged */.p5,
    }),
    runner: setting({
        schema: values/* words */.aL,
        default: [],
        help: 'A command that wraps every Valgrind call, such as `docker run`.',
        placeholder: 'command',
        changesMeasurement: true,
        neededByDebug: false,
        loosens: loosening/* whenChanged */.p5,
        namesJob: true,
    }),
    'runner-workspace': setting({
        schema: values/* text */.Qq.optional(),
        default: undefined,
        defaultText: 'the same path',
        help: 'The path at which `runner` mounts the copy of the project.',
        placeholder: 'dir',
        changesMeasurement: true,
        neededByDebug: false,
        loosens: loosening/* whenChanged */.p5,
    }),
    'runner-out': setting({
        schema: values/* text */.Qq.optional(),
        default: undefined,
        defaultText: 'the same path',
        help: "The path at which `runner` mounts the folder for Valgrind's output.",
        placeholder: 'dir',
        changesMeasurement: true,
        neededByDebug: false,
        loosens: loosening/* whenChanged */.p5,
    }),
    'allow-aslr': setting({
        schema: values/* toggle */.L$,
        default: false,
        help: 'Tells `runner` and Gungraun to leave address space randomisation on.',
        changesMeasurement: true,
        neededByDebug: false,
        // Counts may then differ from run to run, and such a count never blocks.
        loosens: loosening/* whenTurnedOn */.UK,
    }),
};

// EXTERNAL MODULE: ./src/model/collections.ts
var collections = __webpack_require__(6644);
;// CONCATENATED MODULE: ./src/config/settings/per-test.ts




const perTestSchema = values/* entries */.jO({
    test: values/* text */.Qq,
    args: values/* words */.aL.optional(),
    env: values/* variables */.Ee.optional(),
    stdin: values/* text */.Qq.optional(),
    timeout: values/* seconds */.YA.optional(),
    functions: values/* names */.Dy.optional(),
    exclude: values/* toggle */.L$.optional(),
});
/** What the entries for one test add up to, as the build applies them. */
function merged(entries, test) {
    const own = entries.filter((entry) => entry.test === test);
    return {
        args: own.flatMap(({ args }) => args ?? []),
        env: Object.fromEntries(own.flatMap(({ env }) => Object.entries(env ?? {}))),
        stdin: own.findLast(({ stdin }) => stdin)?.stdin,
        timeout: own.findLast(({ timeout }) => timeout)?.timeout,
        functions: own.findLast(({ functions }) => functions)?.functions,
        exclude: own.some(({ exclude }) => exclude),
    };
}
const perTestLoosening = ({ before, after, base }) => {
    const changes = (0,collections/* unique */.Am)([...before, ...after].map(({ test }) => test)).flatMap((test) => {
        const [was, is] = [merged(before, test), merged(after, test)];
        const seconds = ({ timeout }) => timeout ?? Number(base.timeout);
        return (0,loosening/* changedKeys */.F$)(was, is).flatMap((key) => {
            if (key === 'exclude')
                return is.exclude ? `adds ${test} to \`exclude\`` : [];
            if (key === 'timeout')
                return seconds(is) > seconds(was) ? `raises the \`timeout\` of ${test} in \`per-test\`` : [];
            return `changes the \`${key}\` of ${test} in \`per-test\``;
        });
    });
    // Where two patterns match one test, the later entry wins.
    const patterns = (entries) => entries.map(({ test }) => test);
    const mayOverlap = after.some(({ test }) => /[*?]/.test(test));
    return mayOverlap && (0,loosening/* isReordered */.jJ)(patterns(before), patterns(after))
        ? [...changes, 'reorders `per-test`']
        : changes;
};

;// CONCATENATED MODULE: ./src/config/settings/project.ts
// How the project is built, and which of its tests run.




const PROJECT_SETTINGS = {
    'working-directory': setting({
        schema: values/* text */.Qq,
        default: '.',
        help: "The project's folder.",
        placeholder: 'dir',
        sources: ['input', 'flag'],
        changesMeasurement: false,
        neededByDebug: false,
        loosens: loosening/* whenChanged */.p5,
        localOnly: true,
        namesJob: true,
    }),
    build: setting({
        schema: values/* script */.K$.optional(),
        default: undefined,
        defaultText: 'detected',
        help: 'A shell command that builds the tests.',
        placeholder: 'command',
        changesMeasurement: true,
        neededByDebug: true,
        loosens: loosening/* whenChanged */.p5,
        namesJob: true,
    }),
    'build-args': setting({
        schema: values/* words */.aL,
        default: [],
        help: 'Arguments for the detected build, such as Cargo features or CMake `-D` options.',
        placeholder: 'args',
        repeatable: true,
        changesMeasurement: true,
        neededByDebug: true,
        // One `-D` option can compile a test or a check away.
        loosens: loosening/* whenChanged */.p5,
        namesJob: true,
    }),
    tests: setting({
        schema: values/* lines */.Mn,
        default: [],
        defaultText: 'detected',
        help: 'The tests to run, as globs or command lines, one per line.',
        placeholder: 'test',
        repeatable: true,
        changesMeasurement: true,
        neededByDebug: true,
        loosens: ({ before, after }) => {
            if (after.length === 0)
                return ['removes `tests`, so only the tests that are detected run'];
            return before.length === 0 || (0,loosening/* added */.vN)(after, before).length > 0 ? ['narrows `tests`'] : [];
        },
        namesJob: true,
    }),
    exclude: setting({
        schema: values/* names */.Dy,
        default: [],
        help: 'Test names or globs to leave out, one per line. `case:NAME` leaves out a single case.',
        placeholder: 'glob',
        repeatable: true,
        changesMeasurement: true,
        // Or the file's own list would apply, which may leave out the finding's test.
        neededByDebug: true,
        loosens: loosening/* whenItemAdded */.iS,
    }),
    env: setting({
        schema: values/* variables */.Ee,
        default: {},
        help: 'Variables for every test, one `NAME=value` per line.',
        placeholder: 'name=value',
        repeatable: true,
        changesMeasurement: true,
        neededByDebug: (variables) => Object.entries(variables).map(([name, text]) => `${name}=${text}`),
        // A test may skip its work for any variable. Only names are shown, since a value may be a secret.
        loosens: ({ before, after }) => (0,loosening/* changedKeys */.F$)(before, after).map((name) => `changes ${name} in \`env\``),
        namesJob: true,
    }),
    'per-test': setting({
        schema: perTestSchema,
        default: [],
        help: 'Settings for single tests: `args`, `env`, `stdin`, `timeout`, `functions` or `exclude`.',
        sources: ['file'],
        changesMeasurement: true,
        neededByDebug: false,
        loosens: perTestLoosening,
    }),
    timeout: setting({
        schema: values/* seconds */.YA,
        default: 900,
        help: 'Seconds for one run of one test command.',
        placeholder: 'seconds',
        changesMeasurement: true,
        neededByDebug: true,
        loosens: loosening/* whenRaised */.$r,
    }),
};

;// CONCATENATED MODULE: ./src/config/settings/reporting.ts
// What is done with the results.



const REPORTING_SETTINGS = {
    out: setting({
        schema: values/* text */.Qq.optional(),
        default: undefined,
        defaultText: 'a fresh temporary folder',
        help: 'Where the report files go.',
        placeholder: 'dir',
        changesMeasurement: false,
        neededByDebug: false,
        loosens: false,
        localOnly: true,
    }),
    comment: setting({
        schema: values/* choice */.Yq(['always', 'on-change', 'never']),
        default: 'always',
        help: 'When the action comments: `always`, `on-change` or `never`.',
        placeholder: 'when',
        changesMeasurement: false,
        neededByDebug: false,
        loosens: false,
    }),
    review: setting({
        schema: values/* toggle */.L$,
        default: true,
        help: 'Also comments on the lines of the diff that have new findings.',
        sources: ['input', 'file'],
        changesMeasurement: false,
        neededByDebug: false,
        loosens: false,
    }),
    'comment-key': setting({
        schema: values/* text */.Qq.optional(),
        default: undefined,
        defaultText: 'from the workflow, job, step and inputs',
        help: "Tells this step's comment from those of other steps and matrix jobs.",
        placeholder: 'key',
        sources: ['input'],
        changesMeasurement: false,
        neededByDebug: false,
        loosens: false,
    }),
    mode: setting({
        schema: values/* choice */.Yq(['check', 'merge', 'comment']),
        default: 'check',
        help: "`check`, `merge` to join shards, or `comment` to post a fork's report.",
        placeholder: 'mode',
        sources: ['input'],
        changesMeasurement: true,
        neededByDebug: false,
        loosens: loosening/* whenChanged */.p5,
    }),
    from: setting({
        schema: values/* text */.Qq.optional(),
        default: undefined,
        defaultText: '`out`',
        help: 'The folder of downloaded reports that `merge` and `comment` read.',
        placeholder: 'dir',
        sources: ['input'],
        changesMeasurement: false,
        neededByDebug: false,
        loosens: loosening/* whenChanged */.p5,
    }),
    'github-token': setting({
        schema: values/* text */.Qq.optional(),
        default: undefined,
        defaultText: "the workflow's token",
        help: 'Fetches the base and writes the comment.',
        placeholder: 'token',
        sources: ['input'],
        changesMeasurement: false,
        neededByDebug: false,
        loosens: false,
    }),
    version: setting({
        schema: values/* text */.Qq
            .refine((given) => given === '1', 'this release reads version 1. Upgrade grindgate.')
            .optional(),
        default: undefined,
        defaultText: '`1`',
        help: "The file's format version.",
        sources: ['file'],
        changesMeasurement: false,
        neededByDebug: false,
        loosens: false,
    }),
};

;// CONCATENATED MODULE: ./src/config/settings/speed.ts
// How long a check may take, and how it saves time.



const SHORTCUTS = ['head-first', 'quick-start', 'fork', 'compile-once'];
const SPEED_SETTINGS = {
    'time-budget': setting({
        schema: schemas/* preprocess */.vkY((given) => (/^none$/i.test(String(given)) ? undefined : given), values/* duration */.p0.optional()),
        default: undefined,
        help: 'The longest that the whole check may take: seconds, or a time such as `20m`. What does not fit is named as unchecked.',
        placeholder: 'time',
        changesMeasurement: false,
        neededByDebug: false,
        loosens: ({ name, before = Infinity, after = Infinity }) => after < before ? [`limits \`${name}\` to ${after} seconds`] : [],
    }),
    shortcuts: setting({
        schema: values/* choices */.zM([...SHORTCUTS, 'all', 'none'])
            .transform((given) => SHORTCUTS.filter((name) => given.includes(name) || given.includes('all'))),
        default: [...SHORTCUTS],
        defaultText: '`all`',
        help: `The ways in which a check saves time: \`all\`, \`none\`, or any of ${SHORTCUTS.map((name) => `\`${name}\``).join(', ')}.`,
        placeholder: 'list',
        repeatable: true,
        // Whoever turns one off doubts it, and must not be given results that were stored with it.
        changesMeasurement: true,
        neededByDebug: false,
        loosens: false,
    }),
};

// EXTERNAL MODULE: ./src/measure/tools/list.ts + 16 modules
var list = __webpack_require__(1094);
// EXTERNAL MODULE: ./src/config/settings/valgrind-args.ts
var valgrind_args = __webpack_require__(2425);
;// CONCATENATED MODULE: ./src/config/settings/tools.ts
// Which tools run, and what they measure.






const TOOL_NAMES = list/* NAMED_TOOLS */.Y_.map(({ name }) => name);
function errorPathsNamed(given) {
    const isAll = given.includes('all') || given.includes('true');
    const named = names/* ERROR_PATHS */.it.filter((name) => given.includes(name) || (isAll && name !== 'corpora'));
    return named.length > 0 ? named : ['none'];
}
const TOOL_SETTINGS = {
    tools: setting({
        schema: values/* choices */.zM(TOOL_NAMES),
        default: ['memcheck', 'callgrind'],
        help: `Any of ${TOOL_NAMES.map((name) => `\`${name}\``).join(', ')}.`,
        placeholder: 'list',
        repeatable: true,
        changesMeasurement: true,
        neededByDebug: true,
        loosens: loosening/* whenItemRemoved */.Sz,
        namesJob: true,
    }),
    'cache-sim': setting({
        schema: values/* toggle */.L$,
        default: false,
        help: 'Also simulates caches and branch prediction, and estimates cycles.',
        changesMeasurement: true,
        // Or a limit on cycles in the file would be refused.
        neededByDebug: true,
        // A limit that needs it is an error without it.
        loosens: false,
    }),
    functions: setting({
        schema: values/* names */.Dy,
        default: [],
        defaultText: 'whole tests',
        help: 'Counts instructions only inside these functions, one per line. `*` and `?` are wildcards.',
        placeholder: 'name',
        repeatable: true,
        changesMeasurement: true,
        neededByDebug: false,
        loosens: loosening/* whenChanged */.p5,
    }),
    benchmarks: setting({
        schema: values/* toggle */.L$,
        default: true,
        help: "Runs a Cargo project's Gungraun benchmarks, if it has any.",
        changesMeasurement: true,
        neededByDebug: false,
        loosens: loosening/* whenTurnedOff */.I3,
    }),
    'error-paths': setting({
        schema: values/* choices */.zM([...names/* ERROR_PATHS */.it, 'all', 'true', 'none', 'false']).transform(errorPathsNamed),
        default: [],
        defaultText: 'changed code only, with warnings',
        help: 'The faults to inject everywhere, and to block on: `disk-full`, `allocations`, `io`, or `all` three. `corpora` blocks on what fuzz corpora show. `none` turns all of it off.',
        placeholder: 'list',
        repeatable: true,
        changesMeasurement: true,
        neededByDebug: true,
        loosens: ({ name, before, after }) => [
            ...(0,loosening/* added */.vN)(after, before).flatMap((item) => (item === 'none' ? [] : `removes ${item} from \`${name}\``)),
            ...(before.length === 0 && after.includes('none') ? [`turns \`${name}\` off`] : []),
        ],
    }),
    'error-path-budget': setting({
        schema: values/* count */.U9.optional(),
        default: undefined,
        help: 'The most calls that are made to fail in each test. Those in changed code go first.',
        placeholder: 'calls',
        changesMeasurement: true,
        neededByDebug: true,
        loosens: ({ name, before = Infinity, after = Infinity }) => after >= before
            ? []
            : [
                before === Infinity
                    ? `limits \`${name}\` to ${after}`
                    : `lowers \`${name}\` from ${before} to ${after}`,
            ],
    }),
    valgrind: setting({
        schema: values/* text */.Qq,
        default: 'valgrind',
        defaultText: 'from `PATH`',
        help: 'The Valgrind binary.',
        placeholder: 'path',
        changesMeasurement: true,
        neededByDebug: false,
        loosens: loosening/* whenChanged */.p5,
        localOnly: true,
        namesJob: true,
    }),
    'valgrind-args': setting({
        schema: valgrind_args/* valgrindArgsSchema */.cd,
        default: {},
        help: "Extra arguments, one tool per line, as in `memcheck: --redzone-size=64`. A line without a tool is memcheck's.",
        placeholder: 'args',
        repeatable: true,
        changesMeasurement: true,
        neededByDebug: true,
        loosens: valgrind_args/* valgrindArgsLoosening */.Hf,
    }),
};

;// CONCATENATED MODULE: ./src/config/settings/list.ts








const SETTINGS = {
    ...PROJECT_SETTINGS,
    ...BASE_SETTINGS,
    ...TOOL_SETTINGS,
    ...GATE_SETTINGS,
    ...MACHINE_SETTINGS,
    ...SPEED_SETTINGS,
    ...REPORTING_SETTINGS,
};
/** Each record's functions take that record's own values, which a list of them all cannot say. */
function allSettings() {
    return Object.entries(SETTINGS);
}
function settingsAt(source) {
    return allSettings().filter(([, { sources }]) => sources?.includes(source) ?? true);
}
const valuesSchema = schemas/* object */.Ikc(Object.fromEntries(allSettings().map(([name, record]) => [
    name,
    record.default === undefined ? record.schema : record.schema.default(record.default),
])));
function defaultInWords(record) {
    if (record.defaultText)
        return record.defaultText;
    const words = [record.default].flat().filter((item) => typeof item !== 'object' && item !== undefined);
    return words.length > 0 ? `\`${words.join()}\`` : 'none';
}
/** The description of a flag or an input. */
function helpWithDefault(record) {
    return `${record.help} Default: ${defaultInWords(record)}.`;
}


/***/ }),

/***/ 6470:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $r: () => (/* binding */ whenRaised),
/* harmony export */   F$: () => (/* binding */ changedKeys),
/* harmony export */   I3: () => (/* binding */ whenTurnedOff),
/* harmony export */   OY: () => (/* binding */ describeEntry),
/* harmony export */   Sz: () => (/* binding */ whenItemRemoved),
/* harmony export */   UK: () => (/* binding */ whenTurnedOn),
/* harmony export */   iS: () => (/* binding */ whenItemAdded),
/* harmony export */   jJ: () => (/* binding */ isReordered),
/* harmony export */   p5: () => (/* binding */ whenChanged),
/* harmony export */   vN: () => (/* binding */ added)
/* harmony export */ });
/* unused harmony export whenLowered */
/* harmony import */ var node_util__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7975);
/* harmony import */ var node_util__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_util__WEBPACK_IMPORTED_MODULE_0__);
// The usual answers to "can it loosen the gate?".

/** The items of `after` that `before` lacks. */
function added(before, after) {
    const had = new Set(before.map((item) => JSON.stringify(item)));
    return after.filter((item) => !had.has(JSON.stringify(item)));
}
/** The keys whose values differ. */
function changedKeys(before, after) {
    return Object.keys({ ...before, ...after }).filter((key) => !(0,node_util__WEBPACK_IMPORTED_MODULE_0__.isDeepStrictEqual)(before[key], after[key]));
}
/** Whether the items that both lists have stand in another order. */
function isReordered(before, after) {
    const common = (one, other) => added(added(other, one), one);
    return !(0,node_util__WEBPACK_IMPORTED_MODULE_0__.isDeepStrictEqual)(common(before, after), common(after, before));
}
function describeEntry(entry) {
    return Object.entries(entry)
        .map(([key, value]) => `${key}: ${String(value)}`)
        .join(', ');
}
/** For a setting of which we cannot tell which way is stricter, such as a command. */
const whenChanged = ({ name }) => [`changes \`${name}\``];
const whenItemAdded = ({ name, before, after }) => added(before, after).map((item) => `adds ${item} to \`${name}\``);
const whenItemRemoved = ({ name, before, after }) => added(after, before).map((item) => `removes ${item} from \`${name}\``);
const whenTurnedOff = ({ name, after }) => after ? [] : [`turns \`${name}\` off`];
const whenTurnedOn = ({ name, after }) => (after ? [`turns \`${name}\` on`] : []);
const whenRaised = ({ name, before, after }) => after > before ? [`raises \`${name}\` from ${before} to ${after}`] : [];
const whenLowered = ({ name, before, after }) => after < before ? [`lowers \`${name}\` from ${before} to ${after}`] : [];


/***/ }),

/***/ 2425:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Hf: () => (/* binding */ valgrindArgsLoosening),
/* harmony export */   cd: () => (/* binding */ valgrindArgsSchema),
/* harmony export */   y8: () => (/* binding */ valgrindArgsNotices)
/* harmony export */ });
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(9691);
/* harmony import */ var _measure_tools_list_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1094);
/* harmony import */ var _leak_kinds_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(9929);
/* harmony import */ var _values_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3750);
/* harmony import */ var _loosening_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6470);





const VALGRIND_TOOLS = _measure_tools_list_js__WEBPACK_IMPORTED_MODULE_0__/* .TOOLS */ .It.filter((tool) => tool.takesValgrindArgs).map(({ name }) => name);
/** Options through which we read the results, or without which every run would look clean. */
const RESERVED = /^--(tool|xml|xml-\w+|log-\w+|\w+-out-file|command-line-only|child-silent-after-fork|exit-on-first-error|combine-dumps|vgdb-error)=|^--leak-check=(no|summary)$/;
const valgrindArgsSchema = zod__WEBPACK_IMPORTED_MODULE_3__/* .union */ .KCZ([zod__WEBPACK_IMPORTED_MODULE_3__/* .record */ .g1P(zod__WEBPACK_IMPORTED_MODULE_3__/* .string */ .YjP(), _values_js__WEBPACK_IMPORTED_MODULE_1__/* .scalars */ .kw), _values_js__WEBPACK_IMPORTED_MODULE_1__/* .scalars */ .kw])
    .transform((given, context) => {
    const lines = typeof given === 'object' && !Array.isArray(given)
        ? Object.entries(given).flatMap(([tool, args]) => _values_js__WEBPACK_IMPORTED_MODULE_1__/* .split */ .lD(args, /\r?\n/).map((line) => `${tool}: ${line}`))
        : _values_js__WEBPACK_IMPORTED_MODULE_1__/* .split */ .lD(given, /\r?\n/);
    const byTool = {};
    for (const line of lines) {
        const [, tool = 'memcheck', rest = ''] = /^(?:(\w+)\s*[:=]\s*)?(.*)$/.exec(line) ?? [];
        const args = _values_js__WEBPACK_IMPORTED_MODULE_1__/* .toWords */ .x4([rest], context);
        for (const arg of args) {
            if (RESERVED.test(arg))
                _values_js__WEBPACK_IMPORTED_MODULE_1__/* .fail */ .fJ(context, `grindgate needs to set \`${arg.replace(/=.*/, '')}\` itself. Remove \`${arg}\`.`);
            const [, kinds] = /^--(?:show|errors-for)-leak-kinds=(.*)/.exec(arg) ?? [];
            if (kinds !== undefined &&
                !/^(all|none|((definite|indirect|possible|reachable)(,(?!$)|$))+)$/.test(kinds))
                _values_js__WEBPACK_IMPORTED_MODULE_1__/* .fail */ .fJ(context, `\`${arg}\` names no kind of leak. Give \`all\`, or some of \`definite,indirect,possible,reachable\`.`);
            else if (kinds !== undefined && !(0,_leak_kinds_js__WEBPACK_IMPORTED_MODULE_4__/* .namesKind */ .DB)(kinds, 'definite'))
                _values_js__WEBPACK_IMPORTED_MODULE_1__/* .fail */ .fJ(context, `\`${arg}\` would have no effect, since definite leaks are always reported. Add \`definite\`. To let them pass, take \`leaks\` out of \`fail-on\`.`);
            if (!arg.startsWith('-'))
                _values_js__WEBPACK_IMPORTED_MODULE_1__/* .fail */ .fJ(context, `\`${arg}\` is not an option. Write options as \`--name=value\`.`);
        }
        (byTool[_values_js__WEBPACK_IMPORTED_MODULE_1__/* .pick */ .Up(tool, VALGRIND_TOOLS, context)] ??= []).push(...args);
    }
    return byTool;
});
/** An option may turn a check off, and so may the loss of one that turned it on. Of two that conflict, the last wins. */
const valgrindArgsLoosening = (change) => VALGRIND_TOOLS.flatMap((tool) => {
    const ofTool = { ...change, before: change.before[tool] ?? [], after: change.after[tool] ?? [] };
    const reordered = (0,_loosening_js__WEBPACK_IMPORTED_MODULE_2__/* .isReordered */ .jJ)(ofTool.before, ofTool.after) ? ['reorders `valgrind-args`'] : [];
    return [...(0,_loosening_js__WEBPACK_IMPORTED_MODULE_2__/* .whenItemAdded */ .iS)(ofTool), ...(0,_loosening_js__WEBPACK_IMPORTED_MODULE_2__/* .whenItemRemoved */ .Sz)(ofTool), ...reordered];
});
function valgrindArgsNotices(byTool) {
    return Object.values(byTool).some((args) => args?.some((arg) => arg.startsWith('--error-exitcode=')))
        ? [
            '`--error-exitcode` is not needed: the check exits with 1 for a new error, and an old one must not fail its test.',
        ]
        : [];
}


/***/ }),

/***/ 2784:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   a: () => (/* binding */ didYouMean),
/* harmony export */   z: () => (/* binding */ isNearMiss)
/* harmony export */ });
/* harmony import */ var fastest_levenshtein__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1916);

function didYouMean(given, choices) {
    return `Did you mean \`${(0,fastest_levenshtein__WEBPACK_IMPORTED_MODULE_0__/* .closest */ .kp)(given.slice(0, 100), choices)}\`?`;
}
function isNearMiss(given, choices) {
    return choices.some((choice) => (0,fastest_levenshtein__WEBPACK_IMPORTED_MODULE_0__/* .distance */ .Io)(given.slice(0, 100), choice) <= 2);
}


/***/ }),

/***/ 13:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   H: () => (/* binding */ readSuppressions)
/* harmony export */ });
/* unused harmony export tidySuppressions */
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _model_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7206);
/* harmony import */ var _system_files_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2162);
/* harmony import */ var _config_file_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3797);




const MAX_BYTES = 4 << 20;
const SPELLINGS = new Map('Memcheck Helgrind drd Leak Cond Free Param Overlap Jump User CoreMem Mempool FishyValue Race Misc LockOrder ConflictingAccess'
    .split(' ')
    .map((word) => [word.toLowerCase(), word]));
/** Valgrind skips a suppression for "memcheck:" without a word, since it knows no tool of that name. */
function respell(line) {
    return line.replace(/\w+/g, (word) => SPELLINGS.get(word.toLowerCase()) ?? word.replace(/^addr/i, 'Addr').replace(/^value/i, 'Value'));
}
/** Checks the structure, and writes the text as Valgrind wants it. */
function tidySuppressions(text, source) {
    const tidy = [];
    let position = -1;
    for (const [index, written] of text.split('\n').entries()) {
        const line = written.trim();
        if (line === '' || line.startsWith('#'))
            continue;
        const refuse = (why) => new _model_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .GateError */ .ue(`${source}, line ${index + 1}: ${why}. \`valgrind --gen-suppressions=all\` prints the format.`);
        if (position < 0 && line !== '{')
            throw refuse('expected `{` to start a suppression');
        position++;
        if (line === '}' && position < 4)
            throw refuse('a suppression needs a name, a kind and at least one frame');
        if (position === 2 && !/^[\w,-]+\s*:\s*\w+$/.test(line))
            throw refuse('expected a kind such as `Memcheck:Leak`');
        if (position === 2)
            tidy.push(respell(line.replace(/\s/g, '')));
        else if (/^match-leak-kinds/i.test(line))
            tidy.push(line.toLowerCase());
        else
            tidy.push(line.replace(/^(fun|obj|src)\s*:\s*/i, (_, word) => `${word.toLowerCase()}:`));
        if (line === '}')
            position = -1;
    }
    if (position >= 0)
        throw new _model_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .GateError */ .ue(`${source}: the last suppression has no closing \`}\`. Add it.`);
    return tidy.map((line) => `${line}\n`).join('');
}
function readSuppressions(given, folders) {
    return given
        .map((item) => {
        if (item.includes('\n'))
            return tidySuppressions(item, '`suppressions`');
        const path = folders.map((folder) => (0,node_path__WEBPACK_IMPORTED_MODULE_0__.resolve)(folder, item)).find(_system_files_js__WEBPACK_IMPORTED_MODULE_2__/* .isFile */ .fo);
        if (!path)
            throw new _model_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .GateError */ .ue(`The suppression file ${item} does not exist. Give \`suppressions\` its path in the project.`);
        return tidySuppressions((0,_config_file_js__WEBPACK_IMPORTED_MODULE_3__/* .readSavedText */ .Zj)(path, MAX_BYTES), item);
    })
        .join('');
}


/***/ }),

/***/ 3750:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $N: () => (/* binding */ canonical),
/* harmony export */   Dy: () => (/* binding */ names),
/* harmony export */   Ee: () => (/* binding */ variables),
/* harmony export */   K$: () => (/* binding */ script),
/* harmony export */   KN: () => (/* binding */ percent),
/* harmony export */   L$: () => (/* binding */ toggle),
/* harmony export */   Mn: () => (/* binding */ lines),
/* harmony export */   Qq: () => (/* binding */ text),
/* harmony export */   U9: () => (/* binding */ count),
/* harmony export */   Up: () => (/* binding */ pick),
/* harmony export */   YA: () => (/* binding */ seconds),
/* harmony export */   Yq: () => (/* binding */ choice),
/* harmony export */   aL: () => (/* binding */ words),
/* harmony export */   fJ: () => (/* binding */ fail),
/* harmony export */   jO: () => (/* binding */ entries),
/* harmony export */   kw: () => (/* binding */ scalars),
/* harmony export */   lD: () => (/* binding */ split),
/* harmony export */   p0: () => (/* binding */ duration),
/* harmony export */   sH: () => (/* binding */ numeric),
/* harmony export */   x4: () => (/* binding */ toWords),
/* harmony export */   zM: () => (/* binding */ choices)
/* harmony export */ });
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9691);
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8532);
/* harmony import */ var _model_collections_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(6644);
/* harmony import */ var _system_words_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(684);
/* harmony import */ var _suggest_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2784);
// Values as people write them: an input is always a string, and a file may hold a list, one string or a number.




const scalar = zod__WEBPACK_IMPORTED_MODULE_2__/* .union */ .KCZ([zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP(), zod__WEBPACK_IMPORTED_MODULE_2__/* .number */ .aig(), zod__WEBPACK_IMPORTED_MODULE_2__/* .boolean */ .zMY()], {
    error: 'expected one value, not a list or a map',
});
const scalars = zod__WEBPACK_IMPORTED_MODULE_2__/* .union */ .KCZ([scalar, zod__WEBPACK_IMPORTED_MODULE_2__/* .array */ .YOg(scalar)], { error: 'expected a value or a list of values' });
function fail(context, message) {
    context.addIssue({ code: 'custom', message });
    return zod__WEBPACK_IMPORTED_MODULE_3__/* .NEVER */ .tm;
}
/** `Fail_On` and `fail on` both mean `fail-on`. */
function canonical(name) {
    return name
        .trim()
        .toLowerCase()
        .replace(/[\s_]+/g, '-');
}
function split(value, separator) {
    return [value]
        .flat()
        .flatMap((item) => String(item).split(separator))
        .map((item) => item.trim())
        .filter(Boolean);
}
const text = scalar.transform((value) => String(value).trim());
const lines = scalars.transform((value) => split(value, /\r?\n/));
const script = scalars.transform((value) => [value].flat().join('\n').replaceAll('\r\n', '\n'));
/** Lines, or commas outside brackets. */
const names = scalars.transform((value) => split(value, /\r?\n|,(?![^{}()<>]*[})>])/));
function toWords(parts, context) {
    return parts.flatMap((part) => (0,_system_words_js__WEBPACK_IMPORTED_MODULE_0__/* .splitWords */ .f)(part) ??
        fail(context, `\`${part}\` holds a shell operator. Put quotes around that argument.`));
}
const words = lines.transform(toWords);
function pick(given, choices, context) {
    const found = choices.find((choice) => choice === canonical(given));
    return (found ??
        fail(context, `\`${given}\` is not one of ${choices.join(', ')}. ${(0,_suggest_js__WEBPACK_IMPORTED_MODULE_1__/* .didYouMean */ .a)(canonical(given), choices)}`));
}
function choice(choices) {
    return text.transform((given, context) => pick(given, choices, context)).meta({ examples: [...choices] });
}
function choices(all) {
    return scalars
        .transform((value, context) => [
        ...new Set(split(value, /[\s,;]+/).map((given) => pick(given, all, context))),
    ])
        .refine((chosen) => chosen.length > 0, `name at least one of ${all.join(', ')}`)
        .meta({ examples: [...all] });
}
const toggle = text.transform((given, context) => {
    if (/^(true|yes|on|1)$/i.test(given))
        return true;
    return /^(false|no|off|0)$/i.test(given) ? false : fail(context, `\`${given}\` is neither true nor false.`);
});
function numeric(pattern, expected, least) {
    return text.transform((given, context) => {
        const value = Number(pattern.exec(given)?.[1]?.replaceAll('_', ''));
        return value >= least ? value : fail(context, `\`${given}\` is not ${expected}.`);
    });
}
const percent = numeric(/^\+?(\d+(?:\.\d+)?|\.\d+)\s*%?$/, 'a percentage such as `2`, `2.5` or `2%`', 0);
const seconds = numeric(/^(\d+(?:\.\d+)?)\s*s?$/i, 'a number of seconds above 0', 0.001);
const UNIT_SECONDS = { h: 3600, m: 60 };
const DURATION_PART = /(\d+(?:\.\d+)?)\s*(?:(h)(?:ours?|rs?)?|(m)(?:inutes?|ins?)?|s(?:econds?|ecs?)?|$)\s*/gi;
/** Seconds, from `90`, `90s`, `20m` or `1h 30m`. */
const duration = text.transform((given, context) => {
    const parts = [...given.matchAll(DURATION_PART)];
    const total = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .sum */ .cz)(parts, ([, amount, hours, minutes]) => Number(amount) * (UNIT_SECONDS[(hours ?? minutes ?? '').toLowerCase()] ?? 1));
    return total > 0 && parts.map(([part]) => part).join('') === given
        ? total
        : fail(context, `\`${given}\` is not a time above 0, such as \`90\` (seconds), \`20m\` or \`1h\`.`);
});
const count = numeric(/^(\d+)$/, 'a whole number above 0', 1);
const variables = zod__WEBPACK_IMPORTED_MODULE_2__/* .union */ .KCZ([zod__WEBPACK_IMPORTED_MODULE_2__/* .record */ .g1P(zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP(), scalar), scalars]).transform((value, context) => {
    if (typeof value === 'object' && !Array.isArray(value))
        return Object.fromEntries(Object.entries(value).map(([name, item]) => [name, String(item)]));
    return Object.fromEntries(split(value, /\r?\n/).map((line) => {
        const [, name, item = ''] = /^(\w+)=(.*)$/.exec(line) ?? [];
        return [name ?? fail(context, 'write each variable as `NAME=value`.'), item];
    }));
});
/** One entry or a list of them, with keys in any letter case. */
function entries(shape) {
    const known = Object.keys(shape);
    const item = zod__WEBPACK_IMPORTED_MODULE_2__/* .strictObject */ .rej(shape, {
        error: (issue) => issue.code === 'unrecognized_keys'
            ? `unknown key \`${issue.keys.join()}\`. ${(0,_suggest_js__WEBPACK_IMPORTED_MODULE_1__/* .didYouMean */ .a)(issue.keys[0] ?? '', known)}`
            : `expected an entry with the keys ${known.join(', ')}`,
    });
    const tidy = (given) => typeof given === 'object' && given !== null
        ? Object.fromEntries(Object.entries(given).map(([key, value]) => [canonical(key), value]))
        : given;
    return zod__WEBPACK_IMPORTED_MODULE_2__/* .preprocess */ .vkY((given) => [given].flat().map(tidy), zod__WEBPACK_IMPORTED_MODULE_2__/* .array */ .YOg(item));
}



/***/ }),

/***/ 4722:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  f: () => (/* binding */ Commits),
  p: () => (/* binding */ parseChanges)
});

// EXTERNAL MODULE: ./src/model/changes.ts
var changes = __webpack_require__(7976);
// EXTERNAL MODULE: ./src/model/collections.ts
var collections = __webpack_require__(6644);
// EXTERNAL MODULE: ./src/model/snapshot.ts
var snapshot = __webpack_require__(709);
// EXTERNAL MODULE: ./src/source/outline.ts
var outline = __webpack_require__(127);
// EXTERNAL MODULE: ./src/source/statements.ts
var statements = __webpack_require__(6323);
// EXTERNAL MODULE: ./src/source/ownership.ts
var ownership = __webpack_require__(3364);
;// CONCATENATED MODULE: ./src/evidence/candidates.ts
// Scoring every pair of two long lists is quadratic. This picks the few pairs that are worth a score.

const ALL_PAIRS_UP_TO = 2500;
const NEIGHBOURS = 3;
/** A feature that more items have tells nothing. */
const RARE = 4;
const MOST_BY_FEATURE = 8;
/** Positions in the two lists: of items at about the same place, and of items that share a rare feature. */
function candidatePairs(olds, news, features) {
    if (olds.length * news.length <= ALL_PAIRS_UP_TO)
        return olds.flatMap((_, from) => news.map((__, to) => [from, to]));
    const holders = new Map();
    for (const [to, item] of news.entries())
        for (const feature of new Set(features(item)))
            (0,collections/* getOrCreate */.Ic)(holders, feature, () => []).push(to);
    let shift = 0;
    return olds.flatMap((item, from) => {
        const alike = features(item)
            .map((feature) => holders.get(feature) ?? [])
            .filter((positions) => positions.length <= RARE)
            .flat()
            .slice(0, MOST_BY_FEATURE);
        const near = [from + shift, Math.round((from * news.length) / olds.length)].flatMap((middle) => Array.from({ length: 2 * NEIGHBOURS + 1 }, (_, step) => middle + step - NEIGHBOURS));
        // What follows an item has probably moved as far as it did.
        if (alike[0] !== undefined)
            shift = alike[0] - from;
        return [...new Set([...alike, ...near])]
            .filter((to) => to >= 0 && to < news.length)
            .map((to) => [from, to]);
    });
}

;// CONCATENATED MODULE: ./src/evidence/alignment.ts
// Pairs the statements of two versions of a function. A line diff cannot: it loses a statement that was
// reformatted, moved or had a variable renamed, and confuses two that read alike.




const MOST_USES = 32;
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
            holder: (0,ownership/* holderOf */.Kd)(statement),
        };
    });
}
function versionOf(item, other) {
    const statements = describe(item, other);
    const byToken = new Map();
    for (const described of statements)
        for (const token of new Set(described.statement.tokens))
            (0,collections/* getOrCreate */.Ic)(byToken, token, () => []).push(described);
    return { statements, byToken, targets: new Set(statements.map(({ target }) => target)) };
}
function usesOf(item, { byToken }) {
    return (byToken.get(item.holder ?? '') ?? [])
        .slice(0, MOST_USES)
        .filter((other) => other !== item)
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
    // A declaration may be split from the call that gave it its value.
    if (old.target !== undefined && old.target === now.target && alignment_valueOf(old) === alignment_valueOf(now))
        return 3.5;
    if (old.target !== undefined && old.target === now.target)
        return 2 + alike;
    if (alike < 0.6)
        return 0;
    if (old.target === undefined && now.target === undefined)
        return 1 + alike;
    if (old.holder === now.holder)
        return old.shape === now.shape ? 2 : 0;
    // A renamed variable is used as it was before. One that merely took another's place is not.
    if (old.target !== undefined && after.targets.has(old.target))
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
    const [was, is] = [versionOf(base, head), versionOf(head, base)];
    const [before, after] = [was.statements, is.statements];
    // Statements that read alike keep their order, if both versions have as many of them.
    const twins = (0,collections/* groupBy */.$z)(after, ({ statement }) => statement.text);
    const inOrder = new Map([...(0,collections/* groupBy */.$z)(before, ({ statement }) => statement.text)].flatMap(([text, same]) => twins.get(text)?.length === same.length
        ? same.map((old, at) => [old, twins.get(text)?.[at]])
        : []));
    const features = ({ statement, shape }) => [
        statement.text,
        shape,
        ...statement.tokens,
    ];
    const candidates = candidatePairs(before, after, features).flatMap(([from, to]) => {
        const [old, now] = [before[from], after[to]];
        const score = old && now && (likeness(old, now, was, is) || Number(extracted && alignment_valueOf(old) === alignment_valueOf(now)));
        if (!score)
            return [];
        const neighbours = [-2, -1, 1, 2].filter((step) => before[from + step]?.shape === after[to + step]?.shape);
        return {
            old: old.statement,
            now: now.statement,
            score: score + Number(inOrder.get(old) === now) + neighbours.length / 5 - Math.abs(from - to) / 1e4,
        };
    });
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

;// CONCATENATED MODULE: ./src/evidence/counterparts.ts






const LEAST_LIKENESS = 0.6;
const tokenLists = new WeakMap();
const calledNames = new WeakMap();
const skeletons = new WeakMap();
function tokensOf({ source, span }) {
    return (0,collections/* getOrCreate */.Ic)(tokenLists, span, () => (0,statements/* statementsOf */.GX)(source, span).flatMap(({ tokens }) => tokens));
}
/** The body with its variables numbered in order of appearance. */
function skeleton(item) {
    return (0,collections/* getOrCreate */.Ic)(skeletons, item.span, () => {
        const numbers = new Map();
        return tokensOf(item)
            .map((token, at, all) => (0,statements/* isIdentifier */._5)(token) && all[at + 1] !== '(' ? (0,collections/* getOrCreate */.Ic)(numbers, token, () => numbers.size) : token)
            .join(' ');
    });
}
function counterparts_likeness(one, other) {
    const alike = (0,statements/* similarity */.k8)(tokensOf(one), tokensOf(other));
    return skeleton(one) === skeleton(other) ? Math.max(alike, 0.9 + alike / 20) : alike;
}
function calledBy({ source, span }) {
    return (0,collections/* unique */.Am)((0,statements/* statementsOf */.GX)(source, span).flatMap(statements/* callsIn */.Tz));
}
/** A function's statements are looked for in no more functions than this. */
const MOST_HOSTS = 16;
const MOST_CALLS = 200;
/** Finds what became of the base's functions and lines, through renames, moves, extraction and inlining. */
class Counterparts {
    sources;
    successors = new Map();
    predecessors = new Map();
    changed;
    /** The head's functions that continue none of the base's. */
    appeared;
    alignments = new Map();
    hostLists = new Map();
    sameCode = new Map();
    renames;
    callers;
    appearedByName;
    translated = new Map();
    constructor(sources) {
        this.sources = sources;
        const changedOn = (side) => sources.files.flatMap(({ [side]: file }) => file && sources.hasText(side, file) ? sources.functions(side, file) : []);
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
            for (const [before, after] of successor ? this.aligned(caller, successor) : []) {
                const [[old], [now]] = [named(before, gone), named(after, fresh)];
                if (old && now && counterparts_likeness(old, now) >= LEAST_LIKENESS / 2)
                    this.join(old, now);
            }
        }
    }
    join(old, now) {
        if (this.successors.has(old.span) || !this.appeared.delete(now.span))
            return;
        this.successors.set(old.span, now);
        this.predecessors.set(now.span, old);
    }
    aligned(old, host) {
        const byHost = (0,collections/* getOrCreate */.Ic)(this.alignments, old.span, () => new Map());
        return (0,collections/* getOrCreate */.Ic)(byHost, host.span, () => align(old, host, this.appeared.has(host.span)));
    }
    /** Pairs the functions still left that have the same key, likeliest first. */
    pair(keyOf, least) {
        const free = (0,collections/* groupBy */.$z)(this.appeared.values(), (item) => keyOf(item, 'head'));
        const left = this.changed.base.filter(({ span }) => !this.successors.has(span));
        for (const [key, olds] of (0,collections/* groupBy */.$z)(left, (item) => keyOf(item, 'base'))) {
            const news = free.get(key) ?? [];
            const isSure = least === 0 && olds.length * news.length === 1;
            const scored = candidatePairs(olds, news, tokensOf).flatMap(([from, to]) => {
                const [old, now] = [olds[from], news[to]];
                // Among functions that are all alike, their order decides.
                const distance = Math.abs(from - to) / 1e9;
                return old && now ? { old, now, score: (isSure ? 1 : counterparts_likeness(old, now)) + 1e-4 - distance } : [];
            });
            for (const { old, now, score } of scored.sort((a, b) => b.score - a.score))
                if (score >= least)
                    this.join(old, now);
        }
    }
    successor(item) {
        return this.sources.change('base', item.file) ? this.successors.get(item.span) : item;
    }
    /** A text of the other commit, with each renamed function under the name that it has on `side`. */
    renamed(text, side) {
        if (!this.renames) {
            const [before, after] = [this.changed.base, this.changed.head].map((all) => new Set(all.map(({ span }) => span.name)));
            const pairs = [...this.successors]
                .map(([old, now]) => [old.name, now.span.name])
                .filter(([old, now]) => !after?.has(old) && !before?.has(now));
            this.renames = { head: new Map(pairs), base: new Map(pairs.map(([old, now]) => [now, old])) };
        }
        const names = this.renames[side];
        return names.size === 0 ? text : text.replace(/\w+/g, (word) => names.get(word) ?? word);
    }
    /** The base's function that a function of the head continues. */
    predecessor(item) {
        return this.sources.change('head', item.file) ? this.predecessors.get(item.span) : item;
    }
    /** Whether the function around a line of the head has the same code on the base. Comments, layout and the names of renamed functions do not count. */
    isUnchanged({ file, line, within }) {
        if (!within)
            return !this.sources.touches(file, line, line);
        const old = this.predecessor(within);
        if (!old || old === within)
            return old !== undefined;
        const bodyOf = ({ source, span }) => source.lines
            .slice(span.opening - 1, span.last)
            .join('\n')
            .replace(/^[^{]*/, '');
        return (0,collections/* getOrCreate */.Ic)(this.sameCode, within.span, () => (0,outline/* bareCode */._)(this.renamed(bodyOf(old), 'head')) === (0,outline/* bareCode */._)(bodyOf(within)));
    }
    /** Whether the function around a line of the head has the base's statements, though they may have been edited. */
    hasSameStatements({ within }) {
        const old = within && this.predecessor(within);
        if (!old)
            return false;
        const sizes = [old, within].map(({ source, span }) => (0,statements/* statementsOf */.GX)(source, span).length);
        return sizes.every((size) => size === this.aligned(old, within).size);
    }
    /** Whether a statement of the head continues none of its function's on the base. */
    isNewStatement({ file, line, within, statement }) {
        if (!within)
            return this.sources.touches(file, line, line);
        const old = this.predecessor(within);
        if (!old || old === within || !statement)
            return !old;
        return ![...this.aligned(old, within).values()].includes(statement);
    }
    /** Where a function's statements may be now: in itself, in helpers extracted from it, or in its callers. */
    hosts(item) {
        return (0,collections/* getOrCreate */.Ic)(this.hostLists, item.span, () => {
            const own = this.successor(item);
            const hosts = own ? [own] : this.callersOf(item).flatMap((caller) => this.successor(caller) ?? []);
            const helpers = (this.appearedByName ??= (0,collections/* groupBy */.$z)(this.appeared.values(), ({ span }) => span.name));
            for (const host of hosts) {
                if (hosts.length >= MOST_HOSTS)
                    break;
                const called = (0,collections/* getOrCreate */.Ic)(calledNames, host.span, () => calledBy(host).slice(0, MOST_CALLS));
                hosts.push(...called.flatMap((name) => helpers.get(name) ?? []).filter((helper) => !hosts.includes(helper)));
            }
            return hosts.slice(0, MOST_HOSTS);
        });
    }
    callersOf({ span }) {
        this.callers ??= (0,collections/* groupBy */.$z)(this.changed.base.flatMap((caller) => calledBy(caller).map((name) => ({ name, caller }))), ({ name }) => name);
        // A long caller is costly to align with each function that it may have swallowed.
        return (this.callers.get(span.name) ?? [])
            .map(({ caller }) => caller)
            .filter((caller) => (0,statements/* statementsOf */.GX)(caller.source, caller.span).length <= MOST_CALLS);
    }
    byDiff({ file, line }) {
        const change = this.sources.change('base', file);
        const now = (0,changes/* lineAfter */.pD)(change?.hunks ?? [], line);
        return change?.head && now ? this.sources.spot('head', { file: change.head, line: now }) : undefined;
    }
    /** The head's place for a place in the base, or nothing if its statement is gone. */
    translate(spot) {
        if (!this.sources.change('base', spot.file))
            return this.sources.spot('head', spot, spot.within?.span.name);
        return (0,collections/* getOrCreate */.Ic)(this.translated, spot, () => {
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
                const now = this.aligned(within, host).get(statement);
                if (now)
                    return { file: host.file, line: now.first, within: host, statement: now };
            }
            return undefined;
        });
    }
}

// EXTERNAL MODULE: ./src/evidence/sources.ts
var evidence_sources = __webpack_require__(6543);
// EXTERNAL MODULE: ./src/evidence/test-code.ts
var test_code = __webpack_require__(9807);
;// CONCATENATED MODULE: ./src/evidence/commits.ts






function parseChanges({ changes, policy, base, head }, capabilities) {
    const commands = new Set([...(head.commands ?? []), ...(base?.commands ?? [])]);
    const project = {
        ...policy,
        tests: [...head.tests, ...(base?.tests ?? [])].filter((test) => !commands.has(test)),
        mains: (0,test_code/* mainFilesIn */.gn)([...head.runs, ...(base?.runs ?? [])].filter(({ test }) => !commands.has(test))),
    };
    const sources = new evidence_sources/* Sources */.j(changes, project, capabilities);
    return { sources, counterparts: new Counterparts(sources) };
}
/** The base and the head side by side: their runs and their files. It only answers questions. */
class Commits {
    base;
    head;
    capabilities;
    sources;
    counterparts;
    byTest;
    pathsRead;
    changedTests = new Map();
    constructor(base, head, { sources, counterparts }, capabilities) {
        this.base = base;
        this.head = head;
        this.capabilities = capabilities;
        this.sources = sources;
        this.counterparts = counterparts;
        this.byTest = {
            base: (0,collections/* groupBy */.$z)(base ? (0,snapshot/* comparableRuns */.vC)(base, head) : [], (run) => run.test),
            head: (0,collections/* groupBy */.$z)(head.runs, (run) => run.test),
        };
    }
    traits({ tool }) {
        return this.capabilities.tool(tool);
    }
    tests(side) {
        return [...this.byTest[side].keys()];
    }
    runs(side, test, tool) {
        return (this.byTest[side].get(test) ?? []).filter((run) => tool === undefined || run.tool === tool);
    }
    /** The attempts under the first tool, which decide whether the test passes. */
    decidingRuns(side, test) {
        return this.runs(side, test, this.runs(side, test)[0]?.tool);
    }
    /** The base has the test, and no run of it to compare with this one of the head's. */
    lacksCounterpart({ test, tool }) {
        return this.base?.tests.includes(test) === true && this.runs('base', test, tool).length === 0;
    }
    /** It and another test both write files, and use one path in the project. Side by side, either may take another course. */
    mayCollide(run) {
        const pathsOf = ({ inputs }) => inputs && !inputs.digest ? inputs.paths.filter((path) => !/^\/|\/$|\.so[.\d]*$/.test(path)) : [];
        const own = new Set(pathsOf(run));
        return (own.size > 0 &&
            this.head.runs.some((other) => other.test !== run.test && pathsOf(other).some((path) => own.has(path))));
    }
    /** The base's tests that the head no longer has. */
    removedTests() {
        const present = new Set(this.head.tests);
        return this.tests('base').filter((test) => !present.has(test));
    }
    /** The project's files whose code the test is seen to run. */
    filesRun(test) {
        const runs = [...this.runs('base', test), ...this.runs('head', test)];
        return (0,collections/* unique */.Am)([
            ...runs.flatMap((run) => run.profile?.functions.flatMap(({ file }) => file ?? []) ?? []),
            ...runs.flatMap(snapshot/* stacksOf */.JA).flatMap((stack) => stack.flatMap(({ own, file }) => (own && file) || [])),
        ]);
    }
    isReadByAnyTest(path) {
        this.pathsRead ??= new Set(this.head.runs.flatMap(({ inputs }) => inputs?.paths ?? []));
        return this.pathsRead.has(path);
    }
    /** Whether the test's own command, source or data changed, so that it may simply do more than it did. */
    testChanged(test) {
        return (0,collections/* getOrCreate */.Ic)(this.changedTests, test, () => {
            const [[before], [after]] = [this.runs('base', test), this.runs('head', test)];
            if (!before || !after || before.command !== after.command)
                return true;
            const run = new Set(this.filesRun(test));
            const read = after.inputs && new Set([...after.inputs.paths, ...(before.inputs?.paths ?? [])]);
            return this.sources.files.some((change) => {
                const path = (0,changes/* pathOfChange */.Ds)(change);
                if (read?.has(path))
                    return true;
                // A table may be included, or turned into code, and leaves no trace in a run but another program.
                const mayBeBuiltIn = before.program !== after.program && !this.isReadByAnyTest(path);
                if (!(0,changes/* isSourceFile */.c8)(path))
                    return (!read || mayBeBuiltIn) && this.sources.isTestFile(path);
                const hasNoCode = this.sources.functions('head', path).length === 0;
                const isIncluded = (/\.(h\w*|inc|inl)$/.test(path) || (hasNoCode && mayBeBuiltIn)) && change.base !== null;
                return (run.has(path) || isIncluded) && this.sources.editsAreTests(change).includes(true);
            });
        });
    }
}


/***/ }),

/***/ 6543:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   j: () => (/* binding */ Sources)
/* harmony export */ });
/* harmony import */ var _model_collections_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6644);
/* harmony import */ var _source_outline_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(127);
/* harmony import */ var _source_statements_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6323);
/* harmony import */ var _test_code_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9807);




/** The two commits' files, parsed on first use. */
class Sources {
    files;
    texts;
    byPath;
    outlines = new Map();
    spots = new Map();
    testFiles = new Map();
    isTestByRule;
    constructor(changes, project, capabilities) {
        this.isTestByRule = (0,_test_code_js__WEBPACK_IMPORTED_MODULE_1__/* .testFileRule */ .r5)(project, capabilities);
        this.files = changes.files;
        this.texts = { base: new Map(changes.texts.base), head: new Map(changes.texts.head) };
        const index = (side) => new Map(changes.files.map((file) => [file[side], file]));
        this.byPath = { base: index('base'), head: index('head') };
    }
    change(side, file) {
        return this.byPath[side].get(file);
    }
    /** Only changed sources and the files in stacks were read. */
    hasText(side, file) {
        return this.texts[side].has(file);
    }
    outline(side, file) {
        const from = this.change(side, file) ? side : 'head';
        return (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .getOrCreate */ .Ic)(this.outlines, `${from} ${file}`, () => (0,_source_outline_js__WEBPACK_IMPORTED_MODULE_3__/* .outline */ .rj)(file, this.texts[from].get(file) ?? ''));
    }
    functions(side, file) {
        const source = this.outline(side, file);
        return source.functions.map((span) => ({ file, source, span }));
    }
    spot(side, { file = '', line = 0 }, name = '') {
        const source = this.outline(side, file);
        const span = (0,_source_outline_js__WEBPACK_IMPORTED_MODULE_3__/* .functionAt */ .G6)(source, line, name);
        return (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .getOrCreate */ .Ic)(this.spots, `${side} ${line} ${span?.name ?? ''} ${file}`, () => {
            return {
                file,
                line,
                within: span && { file, source, span },
                statement: span && (0,_source_statements_js__WEBPACK_IMPORTED_MODULE_0__/* .statementAt */ .BT)(source, span, line),
            };
        });
    }
    /** An edited file is the tests' only if it is on both sides, so a change cannot turn product code into test code. */
    isTestFile(file) {
        return (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .getOrCreate */ .Ic)(this.testFiles, file, () => {
            const { base, head } = this.change('head', file) ??
                this.change('base', file) ?? { base: null, head: file };
            return ((!base || this.isTestByRule(base, () => this.outline('base', base))) &&
                (!head || this.isTestByRule(head, () => this.outline('head', head))));
        });
    }
    isTestCode(side, { file = '', line = 0 }) {
        return this.isTestFile(file) || (0,_source_outline_js__WEBPACK_IMPORTED_MODULE_3__/* .isInTestRange */ .Fp)(this.outline(side, file), line);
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

/***/ 9807:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   YM: () => (/* binding */ definesMain),
/* harmony export */   gn: () => (/* binding */ mainFilesIn),
/* harmony export */   r5: () => (/* binding */ testFileRule)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _model_changes_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7976);
/* harmony import */ var _model_collections_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(6644);
/* harmony import */ var _model_patterns_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1666);
/* harmony import */ var _source_test_paths_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(9396);
// Which files are the tests', and which the product's. When in doubt, a file is the product's.





const stemOf = (path) => node_path__WEBPACK_IMPORTED_MODULE_0__.posix.parse(path).name;
/** A program that is given arguments may be the product itself. */
const isBareProgram = (test) => !test.includes(' ');
/** What a script starts may be the product, with or without arguments, so only a test's own program counts. */
function mainFilesIn(runs) {
    const direct = runs.flatMap(({ test, observations }) => isBareProgram(test) ? observations.filter(({ program }) => !program) : []);
    return (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .unique */ .Am)(direct.flatMap(({ stack }) => stack.findLast((frame) => frame.own && frame.function === 'main')?.file ?? []));
}
function definesMain({ functions }) {
    return functions.some(({ name }) => name === 'main');
}
/** `read` gives the file's outline, which is parsed only if the path does not decide. */
function testFileRule({ directory, testCode, tests, mains }, capabilities) {
    const programs = new Set(tests.filter(isBareProgram).map(stemOf));
    return (file, read) => {
        const path = node_path__WEBPACK_IMPORTED_MODULE_0__.posix.relative(`/${directory}`, `/${file}`);
        const glob = testCode.findLast((item) => [path, file].some((name) => (0,_model_patterns_js__WEBPACK_IMPORTED_MODULE_2__/* .matchesPath */ .$h)(name, item.replace(/^!/, ''))));
        if (glob !== undefined)
            return !glob.startsWith('!');
        if ((0,_source_test_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .isInTestFolder */ .wI)(path))
            return true;
        if (!(0,_model_changes_js__WEBPACK_IMPORTED_MODULE_1__/* .isSourceFile */ .c8)(path))
            return /(^|[^a-z])tests?([^a-z]|$)/i.test(node_path__WEBPACK_IMPORTED_MODULE_0__.posix.basename(path)) && !capabilities.isBuildFile(path);
        const source = read();
        // Rust keeps tests beside the product, so only their ranges are test code, unless they have the file to themselves.
        if (path.endsWith('.rs'))
            return source.testRanges.length > 0 && /^tests?$|_tests?$/.test(stemOf(path));
        if (capabilities.isFrameworkFile(path, () => source.lines.join('\n')))
            return true;
        const isProgram = (mains.includes(file) || programs.has(stemOf(path))) && !/(^|\/)src\/main\./.test(path);
        return (((0,_source_test_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .isNamedAsTest */ .iD)(path) || isProgram) &&
            (definesMain(source) || capabilities.definesCases(source.code.join('\n'))));
    };
}


/***/ }),

/***/ 8543:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   LZ: () => (/* binding */ statsOf),
/* harmony export */   SJ: () => (/* binding */ STALE_TIME),
/* harmony export */   Tl: () => (/* binding */ filesAt),
/* harmony export */   ox: () => (/* binding */ copyEntry),
/* harmony export */   sV: () => (/* binding */ SOURCE_TIME),
/* harmony export */   yl: () => (/* binding */ COPY_MODE)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _system_file_names_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7622);
/* harmony import */ var _system_files_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(2162);




/** Sources all get one time, so that make regenerates none of them from another. */
const SOURCE_TIME = Math.floor(Date.now() / 1000) - 60;
/** Anything generated is older than every source, so that make rebuilds it if it can. */
const STALE_TIME = SOURCE_TIME - 86_400;
/** Without EXCL, Node truncates the new file, and ext4 then writes it to the disk at once. */
const COPY_MODE = node_fs__WEBPACK_IMPORTED_MODULE_0__.constants.COPYFILE_EXCL | node_fs__WEBPACK_IMPORTED_MODULE_0__.constants.COPYFILE_FICLONE;
function statsOf(path) {
    try {
        return (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.lstatSync)((0,_system_file_names_js__WEBPACK_IMPORTED_MODULE_2__/* .onDisk */ .FC)(path), { throwIfNoEntry: false });
    }
    catch {
        return undefined;
    }
}
/** Copies a file or a link to a place that is free. Returns false for what is missing, or neither. */
function copyEntry(root, path, destination, time) {
    const [from, to] = [(0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(root, path), (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(destination, path)];
    const stats = statsOf(from);
    if (!stats?.isFile() && !stats?.isSymbolicLink())
        return false;
    (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdirSync)((0,_system_file_names_js__WEBPACK_IMPORTED_MODULE_2__/* .onDisk */ .FC)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(to)), { recursive: true });
    if (stats.isFile()) {
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.copyFileSync)((0,_system_file_names_js__WEBPACK_IMPORTED_MODULE_2__/* .onDisk */ .FC)(from), (0,_system_file_names_js__WEBPACK_IMPORTED_MODULE_2__/* .onDisk */ .FC)(to), COPY_MODE);
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.utimesSync)((0,_system_file_names_js__WEBPACK_IMPORTED_MODULE_2__/* .onDisk */ .FC)(to), time, time);
    }
    else {
        const target = (0,_system_file_names_js__WEBPACK_IMPORTED_MODULE_2__/* .fromBytes */ .uK)((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readlinkSync)((0,_system_file_names_js__WEBPACK_IMPORTED_MODULE_2__/* .onDisk */ .FC)(from), 'buffer'));
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.symlinkSync)((0,_system_file_names_js__WEBPACK_IMPORTED_MODULE_2__/* .onDisk */ .FC)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.isAbsolute)(target) && (0,_system_files_js__WEBPACK_IMPORTED_MODULE_3__/* .isInside */ .FK)(target, root) ? (0,node_path__WEBPACK_IMPORTED_MODULE_1__.relative)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(from), target) || '.' : target), (0,_system_file_names_js__WEBPACK_IMPORTED_MODULE_2__/* .onDisk */ .FC)(to));
    }
    return true;
}
/** Lists the files at or under a path, without the folders that hold a build. A forbidden folder is listed itself. */
function filesAt(root, path, skipped, leftovers) {
    const full = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(root, path).replace(/\/$/, '');
    if (skipped.includes(full))
        return [];
    if (!statsOf(full)?.isDirectory())
        return [path];
    if (full !== root && leftovers.isOutputFolder(full))
        return [];
    if ((0,_system_files_js__WEBPACK_IMPORTED_MODULE_3__/* .isForbidden */ .US)(full))
        return [path];
    const prefix = path === '' || path.endsWith('/') ? path : `${path}/`;
    return (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync)((0,_system_file_names_js__WEBPACK_IMPORTED_MODULE_2__/* .onDisk */ .FC)(full), { withFileTypes: true, encoding: 'buffer' }).flatMap((item) => {
        const name = (0,_system_file_names_js__WEBPACK_IMPORTED_MODULE_2__/* .fromBytes */ .uK)(item.name);
        if (item.isDirectory())
            return filesAt(root, prefix + name, skipped, leftovers);
        return skipped.includes(`${full}/${name}`) ? [] : prefix + name;
    });
}


/***/ }),

/***/ 9847:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ck: () => (/* binding */ isMisnamedSource),
/* harmony export */   l6: () => (/* binding */ refuseMisnamedSubmodule),
/* harmony export */   lx: () => (/* binding */ noticesOf)
/* harmony export */ });
/* harmony import */ var _model_changes_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7976);
/* harmony import */ var _model_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7206);
/* harmony import */ var _model_wording_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1017);
/* harmony import */ var _system_file_names_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7622);
// What the report must say of files that the copy cannot treat like the rest.




function isMisnamedSource(path) {
    return (0,_model_changes_js__WEBPACK_IMPORTED_MODULE_0__/* .isSourceFile */ .c8)(path) && !(0,_system_file_names_js__WEBPACK_IMPORTED_MODULE_2__/* .isUtf8Name */ .Lb)(path);
}
/** Git must be started in a submodule's folder, and Node can start a program only in one that it can name. */
function refuseMisnamedSubmodule(path) {
    if (!(0,_system_file_names_js__WEBPACK_IMPORTED_MODULE_2__/* .isUtf8Name */ .Lb)(path))
        throw new _model_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .GateError */ .ue(`The name of the submodule ${(0,_system_file_names_js__WEBPACK_IMPORTED_MODULE_2__/* .shownName */ .HD)(path)} is not UTF-8. Rename it with \`git mv\`.`);
}
function noticesOf({ forbidden, misnamed }) {
    const about = (paths, text) => paths.length > 0 ? [`${text}: ${(0,_model_wording_js__WEBPACK_IMPORTED_MODULE_3__/* .firstFew */ .Dt)(paths.map(_system_file_names_js__WEBPACK_IMPORTED_MODULE_2__/* .shownName */ .HD))}.`] : [];
    return [
        ...about(forbidden, 'These cannot be read, so both sides were built without them'),
        ...about(misnamed, 'The names of these sources are not UTF-8. Until they are renamed, no finding is placed in them, and a test program named after one is not found'),
    ];
}


/***/ }),

/***/ 6882:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   es: () => (/* binding */ isLibrary),
/* harmony export */   m7: () => (/* binding */ isFreshSource),
/* harmony export */   w_: () => (/* binding */ isCompiled)
/* harmony export */ });
/* harmony import */ var _system_elf_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8832);
/* harmony import */ var _system_files_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2162);
// Tells a build's outputs from sources.


function isLibrary(path) {
    return /\.(a|so(\.\d+)*)$/.test(path);
}
function isCompiled(path) {
    return isLibrary(path) || /\.(o|lo|la|gch|pch|rlib)$/.test(path) || ((0,_system_files_js__WEBPACK_IMPORTED_MODULE_1__/* .isExecutable */ .TV)(path) && (0,_system_elf_js__WEBPACK_IMPORTED_MODULE_0__/* .isElf */ .aB)(path));
}
function isFreshSource(path, leftovers) {
    return !leftovers.isBuildState(path) && !isCompiled(path);
}


/***/ }),

/***/ 6148:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   EO: () => (/* binding */ runGit),
/* harmony export */   OA: () => (/* binding */ fields),
/* harmony export */   o4: () => (/* binding */ parseConfig)
/* harmony export */ });
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1421);
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_child_process__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _system_file_names_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7622);


/** Unlike `runProgram`, it keeps the bytes of file names that are not UTF-8, in both directions. */
function runGit(args, cwd, env, input) {
    return new Promise((resolve) => {
        const child = (0,node_child_process__WEBPACK_IMPORTED_MODULE_0__.spawn)('git', args, { cwd, env });
        const stdout = [];
        const stderr = [];
        child.stdout.on('data', (bytes) => stdout.push(bytes));
        child.stderr.on('data', (bytes) => stderr.push(bytes));
        // Git may end before it has read everything, and its exit status then says why.
        child.stdin.on('error', () => undefined).end((0,_system_file_names_js__WEBPACK_IMPORTED_MODULE_1__/* .onDisk */ .FC)(input));
        child.on('error', (error) => resolve({ ok: false, stdout: '', stderr: String(error) }));
        child.on('close', (code) => resolve({
            ok: code === 0,
            stdout: (0,_system_file_names_js__WEBPACK_IMPORTED_MODULE_1__/* .fromBytes */ .uK)(Buffer.concat(stdout)),
            stderr: Buffer.concat(stderr).toString(),
        }));
    });
}
/** The items of an output that was asked for with `-z`. */
function fields(output) {
    return output.split('\0').filter(Boolean);
}
/** Reads what `git config --list -z` prints. A key without a value is true. */
function parseConfig(output) {
    return fields(output).map((item) => {
        const end = item.indexOf('\n');
        return end < 0 ? [item, 'true'] : [item.slice(0, end), item.slice(end + 1)];
    });
}


/***/ }),

/***/ 4965:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   KB: () => (/* binding */ routesTo),
/* harmony export */   cu: () => (/* binding */ forSubmodule),
/* harmony export */   ne: () => (/* binding */ transportSettings),
/* harmony export */   sD: () => (/* binding */ FETCH_ADVICE),
/* harmony export */   yv: () => (/* binding */ originOf)
/* harmony export */ });
/** The settings that a fetch needs from the user's own configuration. */
const TRANSPORT_KEYS = /^((http|credential|url|protocol|lfs)\.|core\.sshcommand$|remote\.origin\.(url|lfsurl|promisor|partialclonefilter)$)/;
const FETCH_ADVICE = 'If the fault was temporary, run the check again. Otherwise give `github-token` a token that can read that repository, or check out with `fetch-depth: 0`.';
function transportSettings(config) {
    return config.filter(([key]) => TRANSPORT_KEYS.test(key));
}
function originOf(settings) {
    return settings.find(([key]) => key === 'remote.origin.url')?.[1];
}
/** The same settings, for the URL that a .gitmodules gives. A header that names no server stays behind. */
function forSubmodule(settings, url) {
    return [
        ...settings.filter(([key]) => !/^(remote\.origin\.|lfs\.url$|http\.extraheader$)/.test(key)),
        ['remote.origin.url', url],
    ];
}
/** With `persist-credentials: false`, actions/checkout takes back both its header and its rewriting of ssh URLs. */
function tokenSettings(own, { serverUrl, token }) {
    const server = `${serverUrl.replace(/\/$/, '')}/`;
    const hasHeader = own.some(([key, value]) => {
        const scope = /^http\.(?:(.*)\.)?extraheader$/.exec(key);
        return scope && /^authorization:/i.test(value) && server.startsWith(scope[1] ?? '');
    });
    const basic = Buffer.from(`x-access-token:${token}`).toString('base64');
    const header = [`http.${server}.extraheader`, `AUTHORIZATION: basic ${basic}`];
    const { hostname } = new URL(server);
    const [, user = 'git'] = /^(?:ssh:\/\/)?([\w-]+)@/.exec(originOf(own) ?? '') ?? [];
    const rewrites = [`${user}@${hostname}:`, `ssh://${user}@${hostname}/`].map((prefix) => [
        `url.${server}.insteadOf`,
        prefix,
    ]);
    return hasHeader ? rewrites : [header, ...rewrites];
}
function variables(settings) {
    return Object.fromEntries([
        ['GIT_CONFIG_COUNT', String(settings.length)],
        ...settings.flatMap(([key, value], index) => [
            [`GIT_CONFIG_KEY_${index}`, key],
            [`GIT_CONFIG_VALUE_${index}`, value],
        ]),
    ]);
}
/** The ways to try, in order. The user's own ssh key or credential helper may open a repository that the job's token cannot. */
function routesTo(own, credentials) {
    if (!credentials)
        return [variables(own)];
    const withToken = variables([...own, ...tokenSettings(own, credentials)]);
    return [withToken, variables(own)];
}


/***/ }),

/***/ 4279:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   AK: () => (/* binding */ whyBlocksAreUntracked),
/* harmony export */   Ms: () => (/* binding */ hasAllocatorLinkedIn),
/* harmony export */   dd: () => (/* binding */ isRust),
/* harmony export */   hs: () => (/* binding */ lacksRustsAllocator),
/* harmony export */   i$: () => (/* binding */ allocatorsOf)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _model_collections_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6644);
/* harmony import */ var _model_wording_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(1017);
/* harmony import */ var _system_elf_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8832);
/* harmony import */ var _system_files_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2162);
// The allocators other than the C library's that a project uses, and what memcheck needs to follow each.





const LINKED_IN = [
    '_rjem_malloc',
    '_rjem_mallocx',
    'je_malloc',
    'mi_malloc',
    'mi_malloc_aligned',
    'sn_rust_alloc',
    'rpmalloc',
];
const WITH_ONE_FREE = ['libmimalloc', 'libtcmalloc'];
const SHARED = ['libjemalloc.so', ...WITH_ONE_FREE];
/** The functions with which such libraries hand out blocks. */
const ALLOCATING = /^(mi_(?!stats|option|reserve|manage)\w*(alloc|align|new|dup|realpath)\w*|tc_\w*(alloc|align|new)\w*|je_\w*alloc(x|)|[mr]allocx|scalable_\w*(alloc|align)\w*|rp(m|c|re)alloc)$/;
const NEW_AND_DELETE = ['_Znwm', '_Znam', '_ZdlPv', '_ZdlPvm', '_Znwj', '_ZdlPvj'];
const known = new WeakMap();
/** A test may start any of the build's programs, so all are looked at. */
function allocatorsOf({ build, frames, program }) {
    const found = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .getOrCreate */ .Ic)(known, build, () => {
        const files = (0,_system_files_js__WEBPACK_IMPORTED_MODULE_2__/* .filesUnder */ .mz)(frames.tree);
        const facts = files
            .filter((path) => (0,_system_files_js__WEBPACK_IMPORTED_MODULE_2__/* .isExecutable */ .TV)(path) && !(0,node_path__WEBPACK_IMPORTED_MODULE_0__.relative)(frames.tree, path).includes('meson-private/'))
            .flatMap((path) => {
            const elf = (0,_system_elf_js__WEBPACK_IMPORTED_MODULE_1__/* .readElf */ .oU)(path);
            // A static libstdc++ brings its own operator new, which is not the project's.
            const definesNew = !elf?.defines('_ZSt15get_new_handlerv') && NEW_AND_DELETE.some((name) => elf?.defines(name));
            return elf ? { definesNew, definesMalloc: elf.defines('malloc'), ...sharedIn(elf) } : [];
        });
        return {
            // Memcheck leaves both alone or neither, and must replace a malloc to see the heap at all.
            hasOwnNew: facts.some(({ definesNew }) => definesNew) && !facts.some(({ definesMalloc }) => definesMalloc),
            hasShared: facts.some(({ hasShared }) => hasShared),
            hasOneFree: facts.some(({ hasOneFree }) => hasOneFree),
            hasGlobal: files.some((path) => path.endsWith('.rs') && /^\s*#\[.*\bglobal_allocator\b/m.test((0,_system_files_js__WEBPACK_IMPORTED_MODULE_2__/* .readIfPresent */ .Zu)(path) ?? '')),
        };
    });
    return program && linksShared(program.elf) ? { ...found, ...sharedIn(program.elf) } : found;
}
function sharedIn(elf) {
    return { hasShared: linksShared(elf), hasOneFree: WITH_ONE_FREE.some((name) => elf.mentions(name)) };
}
function linksShared(elf) {
    return SHARED.some((name) => elf.mentions(name));
}
function isRust(elf) {
    return elf.mentions('rust_eh_personality') || elf.mentions('rust_begin_unwind');
}
function hasAllocatorLinkedIn(elf) {
    return LINKED_IN.some((symbol) => elf.defines(symbol));
}
/** Rust's default allocator, which ends in malloc, is not in the program. */
function lacksRustsAllocator(elf) {
    return !elf.mentions('__rdl_alloc_zeroed') && !elf.mentions('__rdl_realloc');
}
/** Says so if the program takes blocks from a shared allocator through functions that have no stand-in. */
function whyBlocksAreUntracked(elf) {
    if (!elf.mentions('alloc.so') && !linksShared(elf))
        return undefined;
    const standIns = linksShared(elf) ? ((0,_system_files_js__WEBPACK_IMPORTED_MODULE_2__/* .readIfPresent */ .Zu)((0,_system_files_js__WEBPACK_IMPORTED_MODULE_2__/* .packagedFile */ .To)('runtime/allocators.c')) ?? '') : '';
    const untracked = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .unique */ .Am)(elf.imports()).filter((name) => ALLOCATING.test(name) && !new RegExp(`\\b${name}\\(`).test(standIns));
    return untracked.length > 0
        ? `Memcheck cannot track the blocks from its allocator's ${(0,_model_wording_js__WEBPACK_IMPORTED_MODULE_4__/* .firstFew */ .Dt)(untracked)}, so their leaks would not show. Build the tests with the system allocator.`
        : undefined;
}


/***/ }),

/***/ 5218:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  L6: () => (/* binding */ EXPERT_ARGS),
  g7: () => (/* binding */ execute),
  kQ: () => (/* binding */ runFolder)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./src/model/collections.ts
var collections = __webpack_require__(6644);
// EXTERNAL MODULE: ./src/system/capture.ts
var capture = __webpack_require__(1143);
// EXTERNAL MODULE: ./src/system/digest.ts
var digest = __webpack_require__(3589);
// EXTERNAL MODULE: ./src/system/environment.ts
var environment = __webpack_require__(9364);
// EXTERNAL MODULE: ./src/system/files.ts + 1 modules
var files = __webpack_require__(2162);
// EXTERNAL MODULE: ./src/system/process.ts + 1 modules
var process = __webpack_require__(3258);
// EXTERNAL MODULE: ./src/system/project-process.ts
var project_process = __webpack_require__(8544);
// EXTERNAL MODULE: ./src/system/workspace.ts
var workspace = __webpack_require__(5664);
// EXTERNAL MODULE: ./src/measure/frameworks/list.ts + 10 modules
var list = __webpack_require__(3429);
;// CONCATENATED MODULE: ./src/measure/start-up/forked.ts
// Reads what runtime/forks.c leaves of the processes that a server forked.




const TRACE_MARK = '(/grindgate-forks)';
const MOST_LOADING_BYTES = 4 << 20;
function forkedIds(folder) {
    return (0,external_node_fs_.readdirSync)(folder).flatMap((name) => (name.endsWith('.forked') ? parseInt(name) : []));
}
function readForked(folder) {
    return new Map(forkedIds(folder).map((pid) => {
        const text = (0,files/* readIfPresent */.Zu)((0,external_node_path_.join)(folder, `${pid}.forked`)) ?? '';
        const [asker, parent, server = '', ...argv] = text.split('\0').slice(0, -1);
        return [pid, { asker: Number(asker), parent: Number(parent), server, argv }];
    }));
}
/** `names` are the files in the run's folder. A process without one from Valgrind has not been checked. */
function wereForksSound(forked, names) {
    const written = new Set(names.flatMap((name) => /\.(forked|ready|held|native)$/.test(name) ? [] : Number(/\d+/.exec(name)?.[0])));
    return !names.includes('afresh') && [...forked.keys()].every((pid) => written.has(pid));
}
/** The trace of system calls as a fresh start would give it: with the loader's, and without the server's. */
function asFreshTrace(log, forked) {
    const servers = (0,collections/* unique */.Am)([...forked.values()].map(({ server }) => server));
    const loading = servers.map((server) => {
        const path = (0,external_node_path_.join)(server, 'log');
        const text = (0,files/* readStart */.H6)(path, Math.min((0,external_node_fs_.statSync)(path).size, MOST_LOADING_BYTES)).toString();
        return text.slice(0, text.lastIndexOf('\n', text.indexOf(TRACE_MARK)) + 1);
    });
    // Where several processes share the log, it is never taken to be all that the run depends on.
    const isOnlyProcess = forked.size === 1 && !log.slice(log.indexOf(TRACE_MARK)).includes('clone(fork)');
    const start = isOnlyProcess ? log.indexOf('\n', log.indexOf(TRACE_MARK)) + 1 : 0;
    return loading.join('') + log.slice(start);
}

// EXTERNAL MODULE: ./src/measure/execution/kept-output.ts
var kept_output = __webpack_require__(1167);
// EXTERNAL MODULE: ./src/measure/execution/samples.ts
var execution_samples = __webpack_require__(2894);
;// CONCATENATED MODULE: ./src/measure/execution/execute.ts














/** A test may build Rust code. Its tools may be anywhere, and Cargo compiles a crate's build script in the tree. */
const BUILD_TOOLS = ['*/cargo', '*/rustc', '*/rustdoc', '*/rustup', '*/build-script-*'];
/** The machine's own programs run natively. If one starts a program of the project's, the preload catches it. */
function systemPrograms({ session, env }) {
    const { root } = session.workspace;
    const everywhere = ['/usr', '/bin', '/sbin', '/lib', '/opt', '/snap', '/nix', '/home', '/root'];
    const folders = (0,collections/* unique */.Am)([...everywhere, ...(0,files/* searchPath */.oe)(env.PATH)]).filter((folder) => folder.startsWith('/') &&
        !/[,*?]/.test(folder) &&
        !root.startsWith(folder) &&
        !folder.startsWith(`${root}/tree`));
    return [...folders.map((folder) => `${folder}/*`), '*.sh'];
}
/** The programs that the user's `valgrind-args` leave out. The preload must leave them alone too. */
function skippedPrograms({ program }, args) {
    const value = (option) => args.findLast((arg) => arg.startsWith(option))?.slice(option.length);
    const all = program && value('--trace-children=') === 'no' ? ['*'] : [];
    return [...BUILD_TOOLS, ...all, ...(value('--trace-children-skip=')?.split(',') ?? [])];
}
/** The options without which Valgrind itself would make a sound test fail. */
const EXPERT_ARGS = [
    // A larger frame is taken for a switch of stacks, with false errors. No main stack under Valgrind is larger than this.
    `--max-stackframe=${16 << 20}`,
    // Without it, a thread that spins can keep the one that it waits for from ever running.
    '--fair-sched=try',
];
const COMMON_ARGS = [
    '--command-line-only=yes',
    '-q',
    '--sigill-diagnostics=yes',
    '--trace-children=yes',
    '--vgdb=no',
    ...EXPERT_ARGS,
];
/** A run's folder has the same path on both sides, since the test can see it. */
function runFolder({ session, test }, tool) {
    const folder = (0,external_node_path_.join)(session.workspace.io, (0,digest/* digest */.br)([test.name, tool]).slice(0, 10));
    discard(folder);
    (0,external_node_fs_.mkdirSync)((0,external_node_path_.join)(folder, 't'), { recursive: true });
    return folder;
}
function discard(folder) {
    try {
        (0,external_node_fs_.rmSync)(folder, { recursive: true, force: true });
    }
    catch {
        (0,workspace/* removeTree */.d)(folder);
    }
}
/** Runs the test once, and hands the result to `read` while the tool's files are there. */
async function execute(prepared, launch, read) {
    const { session, test, program } = prepared;
    const { workspace, valgrind, settings, startUp, samples } = session;
    const folder = runFolder(prepared, launch.tool);
    for (const path of test.stamps ?? [])
        (0,external_node_fs_.rmSync)(path, { force: true });
    const libraries = await Promise.all((0,collections/* unique */.Am)([...(launch.args ? ['preload'] : []), ...(launch.preloads ?? [])]).map((name) => workspace.preloads.get(name)));
    if (launch.shortcuts)
        await startUp.allow(folder, prepared, launch.shortcuts);
    if (launch.onlyStarts)
        (0,execution_samples/* askOnly */.A7)(folder, launch.onlyStarts);
    else if (launch.args)
        samples.ask(folder, test.name, launch.namesStarts);
    const skipped = skippedPrograms(prepared, launch.args?.(folder) ?? []);
    const env = {
        ...prepared.env,
        ...launch.env?.(folder),
        TMPDIR: test.env.TMPDIR ?? (0,external_node_path_.join)(folder, 't'),
        GRINDGATE_ROOT: valgrind.wrapped ? workspace.tree : workspace.root,
        GRINDGATE_SKIP: skipped.join(','),
        [process/* RUN_VARIABLE */.hd]: folder,
    };
    if (libraries.length > 0)
        env.LD_PRELOAD = [...libraries, prepared.env.LD_PRELOAD].filter(Boolean).join(':');
    // A script may insist on calling Valgrind, which the preload then takes away.
    if (launch.args && !valgrind.wrapped && !program)
        env.PATH = `${env.PATH ?? ''}:${(0,external_node_path_.dirname)(valgrind.program)}`;
    let command = { argv: prepared.argv, cwd: test.cwd, env: (0,environment/* paddedToPages */.K$)(env), stdin: test.stdin };
    const log = launch.args && new capture/* Capture */.R(workspace.pipes, { path: (0,external_node_path_.join)(folder, 'log') });
    let exit;
    try {
        if (launch.args && log) {
            const own = [...COMMON_ARGS, `--log-file=${log.path}`];
            const skip = `--trace-children-skip=${[...skipped, ...(valgrind.wrapped ? [] : systemPrograms(prepared))].join(',')}`;
            if (!valgrind.wrapped)
                (0,external_node_fs_.writeFileSync)((0,external_node_path_.join)(folder, 'launch'), [valgrind.program, ...own, ...(launch.childArgs ?? launch.args)(folder), skip, ''].join('\0'));
            if (program || valgrind.wrapped) {
                const extra = [
                    ...(launch.trace ? ['--trace-syscalls=yes'] : []),
                    ...(launch.childArgs && !valgrind.wrapped ? ['--trace-children=no'] : []),
                ];
                command = valgrind.command({ ...command, argv: [...own, ...launch.args(folder), skip, ...extra, ...prepared.argv] }, folder);
            }
        }
        exit = await (0,project_process/* runProjectProcess */.Y)(session, `${launch.tool} ${test.name}`, command, {
            timeout: test.timeout ?? settings.timeout,
            endsAbruptly: launch.endsAbruptly,
            tellingLines: (0,list/* tellingLines */.$h)(test),
            log,
            forkedGroups: () => forkedIds(folder),
        });
    }
    catch (error) {
        log?.close();
        throw error;
    }
    const forked = readForked(folder);
    startUp.noteRun(test.name, forked.size > 0);
    const logged = log?.close() ?? '';
    const text = launch.trace && forked.size > 0 ? asFreshTrace(logged, forked) : logged;
    exit.pid = [...forked].find(([, { asker }]) => asker === exit.pid)?.[0] ?? exit.pid;
    const names = (0,external_node_fs_.readdirSync)(folder).sort((a, b) => parseInt(a.replace(/^\D+/, '')) - parseInt(b.replace(/^\D+/, '')));
    // Most checks fork nothing, so forks prove themselves only once one has been made.
    const isUnproven = launch.shortcuts &&
        !launch.shortcuts.startsAfresh &&
        forked.size > 0 &&
        !(await session.proofs.holds(`forked ${launch.shortcuts.tool}`));
    if (isUnproven || (!exit.timedOut && !wereForksSound(forked, names))) {
        startUp.refuseForks(test.name);
        return execute(prepared, launch, read);
    }
    const files = (ending) => names.filter((name) => ending.test(name)).map((name) => (0,external_node_path_.join)(folder, name));
    try {
        return await read({
            tool: launch.tool,
            exit,
            folder,
            log: text,
            logTruncated: log?.truncated ?? false,
            forked,
            sample: launch.args && !launch.onlyStarts ? samples.read(folder, test.name) : undefined,
            files,
        });
    }
    finally {
        if (!launch.discardOutput)
            (0,kept_output/* keepOutput */.x)(prepared, launch, files(/^(?!(launch|shortcuts|sample|starts|balance|env|started|linked|opened|hosts|.*\.(ready|held|forked|native))$)/), exit, text);
        discard(folder);
    }
}


/***/ }),

/***/ 5327:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Hc: () => (/* binding */ Frames),
/* harmony export */   MH: () => (/* binding */ plainName),
/* harmony export */   cv: () => (/* binding */ demangle)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _model_collections_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(6644);
/* harmony import */ var _model_wording_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(1017);
/* harmony import */ var _source_outline_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(127);
/* harmony import */ var _system_files_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2162);
/* harmony import */ var _system_process_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3258);
/* harmony import */ var _frameworks_list_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(3429);








/** Its debug info names the product's file, and lines that are a little off. */
const DOCTEST = /^<?rust_out::|^_doctest_main_/;
/** Drops what changes from build to build: clone suffixes, symbol versions and Rust's hashes. */
function plainName(symbol) {
    const plain = symbol
        .replace(/ \[clone [^\]]*\]|::h[0-9a-f]{16}\b|\[[0-9a-f]{12,16}\]|@.*/g, '')
        .replace(/(\.(part|isra|constprop|cold|lto_priv|llvm|localalias)(\.\d+)?)+$/, '');
    return (0,_model_wording_js__WEBPACK_IMPORTED_MODULE_5__/* .clip */ .$Q)(plain, 400);
}
/** Valgrind 3.18 leaves Rust's newer symbols mangled. */
async function demangle(symbols) {
    const mangled = [...new Set(symbols)].filter((symbol) => /^_R[A-Z][\w.]+$/.test(symbol));
    if (mangled.length === 0)
        return (symbol) => symbol;
    const lines = (await (0,_system_process_js__WEBPACK_IMPORTED_MODULE_3__/* .runProgram */ .mB)(['c++filt', '-i'], { input: `${mangled.join('\n')}\n` })).stdout.split('\n');
    const names = new Map(mangled.map((symbol, index) => [symbol, lines[index] || symbol]));
    return (symbol) => names.get(symbol) ?? symbol;
}
/** Tells the project's own code from everything else. */
class Frames {
    tree;
    sources;
    builtIn;
    ownFiles = new Map();
    outlines = new Map();
    files;
    constructor(
    /** Where the project was built. */
    tree, sources, 
    /** The folders under which a tool sees what the project built. */
    builtIn) {
        this.tree = tree;
        this.sources = sources;
        this.builtIn = builtIn;
    }
    /** The path in the repository. A generated file or a vendored crate is no place for an annotation. */
    ownFile(path) {
        if (!path)
            return undefined;
        return (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .getOrCreate */ .Ic)(this.ownFiles, path, () => {
            const full = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.normalize)(path);
            if (!(0,_system_files_js__WEBPACK_IMPORTED_MODULE_2__/* .isInside */ .FK)(full, this.tree))
                return undefined;
            const file = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.relative)(this.tree, full);
            const crate = /^(.*\bvendor\/[^/]+)\//.exec(file)?.[1];
            const vendored = crate !== undefined && (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(this.sources, crate, '.cargo-checksum.json'));
            const source = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(this.sources, file);
            return (0,_system_files_js__WEBPACK_IMPORTED_MODULE_2__/* .isFile */ .fo)(source) && !vendored && !(0,_frameworks_list_js__WEBPACK_IMPORTED_MODULE_4__/* .isFrameworkFile */ .nR)(file, () => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(source, 'latin1'))
                ? file
                : undefined;
        });
    }
    /** Finds a source whose path is relative to wherever the compiler ran. */
    locate(path, likelyFolder) {
        const direct = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(likelyFolder, path);
        if (path.startsWith('/') || this.ownFile(direct))
            return direct;
        this.files ??= (0,_system_files_js__WEBPACK_IMPORTED_MODULE_2__/* .filesUnder */ .mz)(this.sources).map((file) => (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(this.tree, (0,node_path__WEBPACK_IMPORTED_MODULE_1__.relative)(this.sources, file)));
        const tail = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)('/', path);
        const matches = this.files.filter((file) => file.endsWith(tail));
        return matches.length === 1 ? matches[0] : undefined;
    }
    isBuilt(object) {
        return (!/\/(grindgate-\w+\.so|io\/small-libc-\w+\/[^/]+)$/.test(object) &&
            this.builtIn.some((folder) => (0,_system_files_js__WEBPACK_IMPORTED_MODULE_2__/* .isInside */ .FK)(object, folder)));
    }
    hasSource(file) {
        return (0,_system_files_js__WEBPACK_IMPORTED_MODULE_2__/* .isFile */ .fo)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(this.sources, file));
    }
    /** The text of one of the project's own files. */
    source(file) {
        return (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .getOrCreate */ .Ic)(this.outlines, file, () => (0,_source_outline_js__WEBPACK_IMPORTED_MODULE_7__/* .outline */ .rj)(file, (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(this.sources, file), 'utf8')));
    }
    functionAt(file, line = 0) {
        return file && (0,_source_outline_js__WEBPACK_IMPORTED_MODULE_7__/* .functionAt */ .G6)(this.source(file), line)?.name;
    }
    frame({ function: name, path, line, object }) {
        const file = line && !DOCTEST.test(name ?? '') ? this.ownFile(path) : undefined;
        return {
            // With link-time optimisation, Valgrind has no name for a function that was inlined from another file.
            function: name === 'UnknownInlinedFun' ? this.functionAt(file, line) : name && plainName(name),
            file: file ?? (path && (0,node_path__WEBPACK_IMPORTED_MODULE_1__.basename)(path)),
            line,
            own: file !== undefined,
            object: object && !this.isBuilt(object) ? (0,node_path__WEBPACK_IMPORTED_MODULE_1__.basename)(object) : undefined,
        };
    }
}


/***/ }),

/***/ 4488:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   L4: () => (/* binding */ stateOf),
/* harmony export */   Vc: () => (/* binding */ inputsOf),
/* harmony export */   yS: () => (/* binding */ digestInputs),
/* harmony export */   yd: () => (/* binding */ isTraced)
/* harmony export */ });
/* unused harmony export readTrace */
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _model_collections_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(6644);
/* harmony import */ var _store_variables_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2276);
/* harmony import */ var _system_digest_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3589);
/* harmony import */ var _system_files_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(2162);
/* harmony import */ var _system_loader_cache_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(6093);
// Learns from Valgrind's trace of system calls what a run depended on.







/** Calls that depend on nothing outside the process and its open files. Any call not listed forbids reuse. */
const CONTAINED = /^(brk|mmap2?|munmap|mremap|mprotect|madvise|p?readv?(64)?|p?writev?(64)?|close|l?lseek|(new)?fstat|fcntl|dup[23]?|pipe2?|ioctl|p?poll|futex|arch_prctl|prctl|set_tid_address|set_robust_list|rseq|prlimit64|getrlimit|rt_sig\w+|sigaltstack|exit(_group)?|get(p|t|u|g|eu|eg)id|getcwd|getrandom|sched_\w+|fsync|fdatasync|ftruncate|umask|getdents(64)?)$/;
const TIMING = /^(clock_\w+|gettimeofday|time|times|getrusage|nanosleep|clone3?|timer_\w+)$/;
const READS = /^(open(at)?|(new)?l?stat|newfstatat|statx|access|faccessat2?|readlink(at)?)$/;
const CHANGES = /^(unlink(at)?|mkdir(at)?|rmdir|rename(at2?)?|creat|f?chmod(at)?)$/;
const AMBIENT = /^\/(proc\/(self|\d+)\/|sys\/(fs\/cgroup|devices\/system\/cpu)|dev\/(null|zero|u?random|std\w+)$)/;
const WRITING = node_fs__WEBPACK_IMPORTED_MODULE_0__.constants.O_WRONLY | node_fs__WEBPACK_IMPORTED_MODULE_0__.constants.O_RDWR | node_fs__WEBPACK_IMPORTED_MODULE_0__.constants.O_CREAT | node_fs__WEBPACK_IMPORTED_MODULE_0__.constants.O_TRUNC;
function isFolderNow(path) {
    try {
        return (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(path).isDirectory();
    }
    catch {
        return false;
    }
}
/** A folder can be listed however it was opened, so `isFolder` is asked, and not the call's flags. */
function readTrace(log, cwd, scratch, allowTiming, isFolder = isFolderNow) {
    const paths = new Set();
    let contained = log.includes('SYSCALL[') && !log.includes('clone(fork)');
    for (const [, name = '', args = ''] of log.matchAll(/^SYSCALL\[\d+,\d+\]\( *\d+\) (?!\.\.\.|unimplemented|--\d+-- WARNING)(?:sys_)?(\w*) ?(.*)/gm)) {
        if (CONTAINED.test(name) || (allowTiming && TIMING.test(name)))
            continue;
        const [, folder, written, flags] = /^\( (?:(-?\d+), )?0x[0-9a-f]+\((.*)\)(?:, ([^,() ]+))?[^()]* \)/.exec(args) ?? [];
        if (written === '' || written === '(null)')
            continue;
        const isPlain = written !== undefined &&
            !written.includes('\uFFFD') &&
            (written.startsWith('/') || !folder || /^(4294967196|-100|18446744073709551516)$/.test(folder));
        const path = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(cwd, written ?? '');
        // A rename has two paths.
        const isOurs = written
            ?.split(/\), (?:-?\d+, )?0x[0-9a-f]+\(/)
            .every((part) => part.startsWith('/') && (0,_system_files_js__WEBPACK_IMPORTED_MODULE_4__/* .isInside */ .FK)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(part), scratch));
        if (isPlain && (isOurs ? READS.test(name) || CHANGES.test(name) : AMBIENT.test(path) && READS.test(name)))
            continue;
        if (isPlain && READS.test(name))
            paths.add(name.startsWith('open') && isFolder(path) ? `${path}/` : path);
        if (!isPlain ||
            !READS.test(name) ||
            (name.startsWith('open') && Number(flags) & WRITING) ||
            /^\/(proc|sys|dev)\//.test(path))
            contained = false;
    }
    return { paths: [...paths].sort(_model_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .byText */ .z4), contained };
}
/** `all` are the paths that it was read with. */
function stateOf(path, all) {
    try {
        if (path === _system_loader_cache_js__WEBPACK_IMPORTED_MODULE_5__/* .LOADER_CACHE */ .H)
            return (0,_system_loader_cache_js__WEBPACK_IMPORTED_MODULE_5__/* .loaderEntries */ .g)(all);
        const link = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.lstatSync)(path, { throwIfNoEntry: false });
        if (!link)
            return null;
        const stats = link.isSymbolicLink() ? (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(path) : link;
        const content = stats.isFile() ? (0,_system_digest_js__WEBPACK_IMPORTED_MODULE_3__/* .digestFile */ .TM)(path) : path.endsWith('/') && (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync)(path).sort(_model_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .byText */ .z4);
        return [link.isSymbolicLink() && (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readlinkSync)(path), stats.mode, content];
    }
    catch (error) {
        return error.code;
    }
}
/** The state, now, of all that a run with these paths depends on. */
function digestInputs(prepared, paths) {
    const { tree } = prepared.session.workspace;
    const states = paths.map((path) => stateOf(path.startsWith('/') ? path : `${tree}/${path}`, paths));
    return (0,_system_digest_js__WEBPACK_IMPORTED_MODULE_3__/* .digest */ .br)([
        prepared.program?.digest,
        prepared.argv,
        prepared.command,
        (0,_store_variables_js__WEBPACK_IMPORTED_MODULE_2__/* .variablesRead */ .Y)(prepared.session, prepared.build.revision, prepared.env),
        prepared.test.expect,
        paths,
        states,
    ]);
}
function inputsOf(prepared, { log, logTruncated }) {
    const { tree, io } = prepared.session.workspace;
    const trace = readTrace(log, prepared.test.cwd, io, prepared.framework?.timesCases ?? false);
    const paths = trace.paths.map((path) => (0,_system_files_js__WEBPACK_IMPORTED_MODULE_4__/* .isInside */ .FK)(path, tree) ? `${(0,node_path__WEBPACK_IMPORTED_MODULE_1__.relative)(tree, path) || '.'}${path.endsWith('/') ? '/' : ''}` : path);
    return { paths, digest: trace.contained && !logTruncated ? digestInputs(prepared, paths) : undefined };
}
/** Whether the run's system calls can be traced: only for a program of the project's, without a `runner`. */
function isTraced({ session, program }) {
    return program !== undefined && !session.valgrind.wrapped;
}


/***/ }),

/***/ 1167:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   H: () => (/* binding */ keptFolder),
/* harmony export */   x: () => (/* binding */ keepOutput)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _system_digest_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3589);
/* harmony import */ var _system_files_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(2162);
/* harmony import */ var _system_output_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(9816);
// The tools' own files, which the user finds in the report folder under tool-output/.





function keptFolder({ session, build, test }) {
    const name = test.name.replace(/[^\w.-]+/g, '_').replace(/^\./, '_');
    const distinct = /^[\w/.-]{1,80}$/.test(test.name)
        ? name
        : `${name.slice(0, 80)}-${(0,_system_digest_js__WEBPACK_IMPORTED_MODULE_2__/* .digest */ .br)(test.name).slice(0, 6)}`;
    const folder = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(session.out, 'tool-output', build.revision.crossing ?? build.revision.side, distinct);
    (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdirSync)(folder, { recursive: true });
    return folder;
}
function keepOutput(prepared, launch, files, exit, log) {
    const folder = keptFolder(prepared);
    for (const path of files.filter(_system_files_js__WEBPACK_IMPORTED_MODULE_3__/* .isFile */ .fo)) {
        const name = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.basename)(path);
        (0,_system_output_js__WEBPACK_IMPORTED_MODULE_4__/* .copyMasked */ .BE)(path, (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, /^\d/.test(name) ? `${launch.tool}.${name}` : name));
    }
    // Options such as `-v` speak only in the log.
    if (prepared.session.settings['valgrind-args'][launch.tool])
        (0,_system_output_js__WEBPACK_IMPORTED_MODULE_4__/* .writeMasked */ .lI)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, `${launch.tool}.log`), log.replace(/^SYSCALL\[.*\n/gm, ''));
    if (exit.code !== 0 || launch.keepOutput)
        (0,_system_output_js__WEBPACK_IMPORTED_MODULE_4__/* .writeMasked */ .lI)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, `${launch.tool}.txt`), exit.stdout + exit.stderr);
}


/***/ }),

/***/ 7873:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   dl: () => (/* binding */ emptyRun),
/* harmony export */   lB: () => (/* binding */ IDLE_SCRIPT),
/* harmony export */   nm: () => (/* binding */ whyNoOutput),
/* harmony export */   ns: () => (/* binding */ readOutcome)
/* harmony export */ });
/* harmony import */ var node_util__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7975);
/* harmony import */ var node_util__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_util__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _build_case_marks_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9729);
/* harmony import */ var _build_failure_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1742);
/* harmony import */ var _model_collections_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(6644);
/* harmony import */ var _model_wording_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(1017);
/* harmony import */ var _source_outline_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(127);
/* harmony import */ var _system_secrets_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1376);
/* harmony import */ var _frameworks_unknown_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(2790);
/* harmony import */ var _frameworks_list_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(3429);









const TOO_MUCH_OUTPUT = 'It prints over 64 MB of results, and a failure in the rest would be missed. Make it print less, or split it.';
function matchesAny(patterns, output) {
    return (patterns ?? []).some((pattern) => {
        try {
            return new RegExp(pattern, 's').test(output);
        }
        catch {
            return output.includes(pattern);
        }
    });
}
function outcomeOf(exit, printedFailure, expect = {}) {
    if (exit.timedOut)
        return 'timed-out';
    if (exit.signal)
        return expect.fails && expect.skipCode === 77 ? 'passed' : 'crashed';
    const output = exit.stdout + exit.stderr;
    if (exit.code === expect.skipCode || matchesAny(expect.skipPatterns, output))
        return 'skipped';
    const succeeded = expect.passPatterns?.length
        ? matchesAny(expect.passPatterns, output)
        : exit.code === 0 && !printedFailure;
    return (succeeded && !matchesAny(expect.failPatterns, output)) !== Boolean(expect.fails)
        ? 'passed'
        : 'failed';
}
/** Finds the line that a framework named, or for minunit the line that holds the message. */
function locate(failure, { build, test, frames }) {
    const named = failure.file && frames.ownFile(frames.locate(failure.file, test.cwd));
    const stem = test.name.replace(/.*\//, '');
    const candidates = named
        ? [named]
        : (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .unique */ .Am)(build.cases.map(({ file }) => file)).sort((a, b) => Number(b.includes(stem)) - Number(a.includes(stem)));
    for (const file of candidates) {
        const source = frames.source(file);
        const line = named && failure.line
            ? failure.line
            : source.lines.findIndex((text) => text.includes(JSON.stringify(failure.message))) + 1;
        if (line > 0)
            return [{ file, line, function: (0,_source_outline_js__WEBPACK_IMPORTED_MODULE_7__/* .functionAt */ .G6)(source, line)?.name.replace(',', '.'), own: true }];
    }
    return [];
}
/** make's own last lines say only that a recipe failed. The loader's are about our libraries, in a 32-bit program. */
const NOT_THE_TESTS = /^make(\[\d+\])?: (\*\*\* \[|Leaving |Target )|^ERROR: ld\.so: .*\/grindgate-\w+\.so/;
function lastWords(output) {
    return output
        .slice(-4000)
        .split('\n')
        .findLast((line) => line.trim() !== '' && !NOT_THE_TESTS.test(line))
        ?.trimEnd();
}
function describeExit({ code, signal, timedOut, stderr, stdout }, { test, session }) {
    if (timedOut)
        return {
            message: `it did not finish within ${test.timeout ?? session.settings.timeout} seconds (\`timeout\`)`,
        };
    const [, file, line, assertion] = /: ([^\s:]+):(\d+): .*(Assertion `.*' failed)/.exec(stderr.slice(-4000)) ?? [];
    if (signal)
        return {
            message: `it was killed by ${signal}${assertion ? `: ${assertion}` : ''}`,
            signal,
            file,
            line: Number(line) || undefined,
        };
    if (code === 0)
        return {
            message: test.expect?.fails
                ? 'it passed, and is expected to fail'
                : 'its output is not what the build system expects',
        };
    const last = lastWords(stderr) ?? lastWords(stdout) ?? stderr.trim().split('\n').at(-1);
    return { ...exitedWith(code, { ...(0,_frameworks_unknown_js__WEBPACK_IMPORTED_MODULE_4__/* .placeIn */ .VV)(last ?? ''), message: last ?? '' }), tally: (0,_frameworks_unknown_js__WEBPACK_IMPORTED_MODULE_4__/* .tallyIn */ .uD)(last ?? '') };
}
function exitedWith(code, { message, ...place }) {
    const exitStatus = code ?? 0;
    return {
        ...place,
        message: `it exited with status ${exitStatus}${message && `: ${message}`}`,
        exitStatus,
        printed: message,
    };
}
function failuresOf(exit, prepared, outcome, reading) {
    if (outcome === 'passed' || outcome === 'skipped')
        return [];
    if (outcome === 'failed' && reading.failures.length > 0)
        return reading.failures;
    const printed = outcome === 'failed' && exit.code !== 0
        ? (0,_frameworks_unknown_js__WEBPACK_IMPORTED_MODULE_4__/* .printedFailures */ .SB)((0,node_util__WEBPACK_IMPORTED_MODULE_0__.stripVTControlCharacters)(`${exit.stdout}\n${exit.stderr}`))
        : [];
    return printed.length > 0
        ? printed.map((failure) => exitedWith(exit.code, failure))
        : [{ ...describeExit(exit, prepared), case: reading.failures.at(-1)?.case }];
}
function emptyRun({ test, command, program }, tool) {
    return {
        test: test.name,
        tool,
        command,
        program: program?.digest,
        outcome: 'passed',
        failures: [],
        cases: [],
        observations: [],
        notes: [],
        seconds: 0,
    };
}
/** Reads the verdict from the exit status, the output and the build system's expectations together. */
function readOutcome(prepared, { tool, exit, log, sample }) {
    const { test, program, framework, session } = prepared;
    const transcript = {
        stdout: (0,node_util__WEBPACK_IMPORTED_MODULE_0__.stripVTControlCharacters)(exit.stdout),
        stderr: (0,node_util__WEBPACK_IMPORTED_MODULE_0__.stripVTControlCharacters)(exit.stderr),
        programHas: (text) => program?.has(text) ?? false,
    };
    const read = (0,_frameworks_list_js__WEBPACK_IMPORTED_MODULE_5__/* .readTranscript */ .lb)(transcript, framework);
    // Cases that seem not to have run may just be among the lost lines.
    const reading = exit.lostLines
        ? { ...read, failures: read.failures.filter((failure) => failure.case) }
        : read;
    const caseOf = reading.caseOf ?? (0,_build_case_marks_js__WEBPACK_IMPORTED_MODULE_1__/* .markedCaseOf */ .gd)(prepared.build.cases);
    const outcome = outcomeOf(exit, reading.failures.length > 0, test.expect);
    // Failures and cases are compared with stored ones, which are masked.
    const shown = (text) => (0,_model_wording_js__WEBPACK_IMPORTED_MODULE_8__/* .clip */ .$Q)((0,_system_secrets_js__WEBPACK_IMPORTED_MODULE_3__/* .mask */ .dK)(text).replaceAll(`${session.workspace.tree}/`, ''), 500);
    const failures = failuresOf(exit, prepared, outcome, reading)
        .slice(0, 200)
        .map((failure) => {
        const stack = locate(failure, prepared);
        const { signal, exitStatus, printed, tally } = failure;
        return {
            message: shown(failure.message),
            case: failure.case === undefined ? stack[0] && caseOf(stack[0]) : (0,_system_secrets_js__WEBPACK_IMPORTED_MODULE_3__/* .mask */ .dK)(failure.case),
            stack,
            signal,
            exitStatus,
            printed: printed ? shown(printed) : undefined,
            tally,
        };
    });
    const run = {
        ...emptyRun(prepared, tool),
        outcome,
        failures,
        cases: reading.cases.map((item) => ({ ...item, name: (0,_system_secrets_js__WEBPACK_IMPORTED_MODULE_3__/* .mask */ .dK)(item.name) })),
        casesPassed: outcome === 'failed' && reading.ran ? Math.max(0, reading.ran - failures.length) : undefined,
        seconds: exit.seconds,
        sample,
        gaps: exit.lostLines ? [TOO_MUCH_OUTPUT] : undefined,
    };
    const library = exit.code === 127 && /error while loading shared libraries: ([^:]+)/.exec(exit.stderr)?.[1];
    // Valgrind calls a deliberate trap unrecognised too, but not unhandled.
    const instruction = /unhandled instruction.*/.exec(log)?.[0];
    if (library)
        run.unchecked = (0,_build_failure_js__WEBPACK_IMPORTED_MODULE_2__/* .sharedLibraryHint */ .Cn)(library);
    else if (instruction && outcome !== 'passed' && (exit.signal ?? 'SIGILL') === 'SIGILL')
        run.unchecked = `Valgrind ${session.valgrind.version} cannot run one of its instructions (${(0,_model_wording_js__WEBPACK_IMPORTED_MODULE_8__/* .clip */ .$Q)(instruction, 80)}). Build without -march=native and AVX-512, or use a newer Valgrind.`;
    else if (reading.ran === 0 && outcome === 'passed') {
        if (framework?.mayBeEmpty)
            run.idle = true;
        else if (test.leftOut?.length || test.only)
            run.outcome = 'skipped';
        else
            run.unchecked = 'It ran 0 tests. Give it a test, or `exclude` it.';
    }
    const call = /WARNING: unhandled \S+ syscall: (\d+)/.exec(log)?.[1];
    if (call && outcome !== 'passed')
        run.valgrindSaid = `Valgrind ${session.valgrind.version} does not know system call ${call}, and makes it fail. A newer Valgrind may know it`;
    return { run, caseOf };
}
/** Says why a tool left nothing that can be read. */
function whyNoOutput(tool, { exit, log }) {
    const said = /^valgrind: .*(?:\n(?:valgrind:| ).*){0,8}|FATAL: .*(?:\n.*){0,2}/m
        .exec(`${exit.stderr}\n${log}`)?.[0]
        .replace(/valgrind:|==\d+==/g, '')
        .replace(/\s+/g, ' ')
        .trim();
    if (said?.includes('failed to start tool'))
        return `${tool} is missing from this Valgrind. Install a whole one: \`sudo apt-get install valgrind\`.`;
    if (said?.includes('function redirection'))
        return "Valgrind needs the C library's symbols. Install them: `sudo apt-get install libc6-dbg`.";
    if (/Private file creation failed|safe_fd/.test(`${exit.stderr}\n${log}`))
        return 'The limit on open files is too high for Valgrind. Run `ulimit -n 65536` first, or install util-linux, whose `prlimit` lowers it.';
    if (said)
        return `Valgrind stopped: ${(0,_model_wording_js__WEBPACK_IMPORTED_MODULE_8__/* .clip */ .$Q)(said, 400)} Check \`valgrind-args\` and \`suppressions\`, or try a newer Valgrind.`;
    const cause = exit.signal
        ? `the run was killed by ${exit.signal}`
        : 'the program was replaced by an exec, or Valgrind was stopped';
    return `The output of ${tool} is empty or truncated: ${cause}. Check the disk's space, the memory and any \`runner\`, or \`exclude\` the test.`;
}
const IDLE_SCRIPT = "It started none of the project's programs, or only static ones, so nothing was measured.";


/***/ }),

/***/ 1567:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   n: () => (/* binding */ joinParts)
/* harmony export */ });
/* harmony import */ var _model_collections_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(6644);
/* harmony import */ var _model_snapshot_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(709);
/* harmony import */ var _tools_common_combine_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(557);
/* harmony import */ var _inputs_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4488);
/* harmony import */ var _outcome_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7873);
// Makes one Run of the runs in which a test's cases ran in several processes.





function joinParts(prepared, tool, parts) {
    const paths = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .unique */ .Am)(parts.flatMap((part) => part.inputs?.paths ?? [])).sort(_model_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .byText */ .z4);
    const gaps = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .unique */ .Am)(parts.flatMap((part) => part.gaps ?? []));
    const isContained = parts.every(({ inputs }) => inputs?.digest);
    const observations = parts.flatMap((part) => part.observations);
    return {
        ...(0,_outcome_js__WEBPACK_IMPORTED_MODULE_3__/* .emptyRun */ .dl)(prepared, tool),
        outcome: parts.find(_model_snapshot_js__WEBPACK_IMPORTED_MODULE_0__/* .wentWrong */ .qw)?.outcome ?? 'passed',
        failures: parts.flatMap(({ failures }) => failures),
        cases: parts.flatMap(({ cases }) => cases).sort((a, b) => (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .byText */ .z4)(a.name, b.name)),
        // The place of an error among a part's says nothing of its place in the whole test.
        observations: (0,_tools_common_combine_js__WEBPACK_IMPORTED_MODULE_1__/* .combine */ .k)(observations, 'add').map((seen) => ({ ...seen, ordinal: undefined })),
        notes: (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .unique */ .Am)(parts.flatMap(({ notes }) => notes)),
        gaps: gaps.length > 0 ? gaps : undefined,
        unchecked: parts.find(({ unchecked }) => unchecked)?.unchecked,
        valgrindSaid: parts.find(({ valgrindSaid }) => valgrindSaid)?.valgrindSaid,
        blind: parts.some(({ blind }) => blind) || undefined,
        idle: parts.every(({ idle }) => idle) || undefined,
        sharesState: parts.some(({ sharesState }) => sharesState) || undefined,
        seconds: (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .sum */ .cz)(parts, ({ seconds }) => seconds),
        inputs: { paths, digest: isContained ? (0,_inputs_js__WEBPACK_IMPORTED_MODULE_2__/* .digestInputs */ .yS)(prepared, paths) : undefined },
    };
}


/***/ }),

/***/ 1297:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $g: () => (/* binding */ commandTests),
/* harmony export */   An: () => (/* binding */ prepareTest),
/* harmony export */   OU: () => (/* binding */ withoutCases),
/* harmony export */   Q7: () => (/* binding */ withOnlyCases),
/* harmony export */   kA: () => (/* binding */ framesOf),
/* harmony export */   pn: () => (/* binding */ partName)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _model_collections_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(6644);
/* harmony import */ var _system_digest_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3589);
/* harmony import */ var _system_elf_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8832);
/* harmony import */ var _system_environment_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(9364);
/* harmony import */ var _system_files_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(2162);
/* harmony import */ var _system_secrets_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(1376);
/* harmony import */ var _frameworks_list_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(3429);
/* harmony import */ var _frames_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(5327);









function framesOf(session, build, tree = session.workspace.tree) {
    const { workspace, valgrind } = session;
    return new _frames_js__WEBPACK_IMPORTED_MODULE_7__/* .Frames */ .Hc(tree, build.revision.sources, [
        workspace.root,
        ...valgrind.mounts.map(([, shown]) => shown),
    ]);
}
function programOf({ workspace }, build, test) {
    const path = (0,_system_files_js__WEBPACK_IMPORTED_MODULE_4__/* .findProgram */ .Kp)(test.argv[0] ?? '', test.cwd, build.env.PATH);
    return path && (0,_system_files_js__WEBPACK_IMPORTED_MODULE_4__/* .isInside */ .FK)(path, workspace.root) ? { path, elf: (0,_system_elf_js__WEBPACK_IMPORTED_MODULE_2__/* .readElf */ .oU)(path) } : {};
}
/** The tests that are a script, or give arguments to a program without a framework. What they run may be the product. */
function commandTests(session, build) {
    const known = new Map();
    const isCommand = (test) => {
        const hasArguments = test.argv.length > 1;
        return (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_8__/* .getOrCreate */ .Ic)(known, JSON.stringify([test.cwd, test.argv[0], hasArguments]), () => {
            const { elf } = programOf(session, build, test);
            return !elf || (hasArguments && !(0,_frameworks_list_js__WEBPACK_IMPORTED_MODULE_6__/* .frameworkOf */ .K5)(elf, test.framework));
        });
    };
    return build.tests.filter(isCommand).map(({ name }) => name);
}
function prepareTest(session, build, test, frames) {
    const { path, elf } = programOf(session, build, test);
    const framework = (0,_frameworks_list_js__WEBPACK_IMPORTED_MODULE_6__/* .frameworkOf */ .K5)(elf, test.framework);
    // A build system that judges the output needs it in its usual form.
    const isJudged = [test.expect?.passPatterns, test.expect?.failPatterns].some((patterns) => patterns?.length);
    const [first = '', ...given] = test.argv;
    const chosen = (test.only && framework?.listing?.only(test.only, given)) ?? given;
    const args = (test.leftOut?.length && framework?.without?.(test.leftOut, chosen)) || chosen;
    const argv = [first, ...args, ...((elf && !isJudged && framework?.args?.(given, elf)) || [])];
    const libraries = [test.env.LD_LIBRARY_PATH, build.env.LD_LIBRARY_PATH].filter(Boolean).join(':');
    const env = {
        ...build.env,
        ...(elf ? framework?.env : _frameworks_list_js__WEBPACK_IMPORTED_MODULE_6__/* .SCRIPT_ENV */ .az),
        ...test.env,
        ...(libraries && { LD_LIBRARY_PATH: libraries }),
        PWD: test.cwd,
    };
    const stdin = test.stdin && (0,_system_files_js__WEBPACK_IMPORTED_MODULE_4__/* .isFile */ .fo)(test.stdin) ? (0,_system_digest_js__WEBPACK_IMPORTED_MODULE_1__/* .digestFile */ .TM)(test.stdin) : null;
    return {
        session,
        build,
        test,
        frames,
        argv,
        env,
        framework,
        program: path && elf
            ? { path, elf, digest: (0,_system_digest_js__WEBPACK_IMPORTED_MODULE_1__/* .digestFile */ .TM)(path), has: (text) => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(path).includes(text) }
            : undefined,
        // A secret, Cargo's hash in a file name and the crate's version all move without the test changing.
        command: (0,_system_digest_js__WEBPACK_IMPORTED_MODULE_1__/* .digest */ .br)([
            argv.slice(1).map(_system_secrets_js__WEBPACK_IMPORTED_MODULE_5__/* .mask */ .dK),
            test.cwd,
            (0,_system_environment_js__WEBPACK_IMPORTED_MODULE_3__/* .significantVariables */ .Tv)(test.env)
                .filter(([name]) => !/^(CARGO|OUT_DIR|LD_LIBRARY_PATH)/.test(name))
                .map(([name, value]) => [name, (0,_system_secrets_js__WEBPACK_IMPORTED_MODULE_5__/* .mask */ .dK)(value)]),
            stdin,
            ...(test.embedded ? [test.embedded] : []),
        ]),
    };
}
/** Its digest stays, since the cases that do run are the same test as before. */
function withChoice(prepared, choice) {
    const { session, build, test, frames, command } = prepared;
    return { ...prepareTest(session, build, { ...test, ...choice }, frames), command };
}
function withoutCases(prepared, cases) {
    return withChoice(prepared, { leftOut: [...(prepared.test.leftOut ?? []), ...cases] });
}
/** Its name gives it a run folder of its own. */
function partName({ name }, index) {
    return `${name} part ${index + 1}`;
}
function withOnlyCases(prepared, only, index) {
    return withChoice(prepared, { only, isPart: true, name: partName(prepared.test, index) });
}


/***/ }),

/***/ 6728:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   F: () => (/* binding */ UnreadableOutput),
/* harmony export */   k: () => (/* binding */ readInChunks)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _model_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7206);



const MAX_FILE_BYTES = 2 * 2 ** 30;
const MAX_ITEM_BYTES = 4 << 20;
class UnreadableOutput extends _model_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .GateError */ .ue {
}
/**
 * Streams a tool's file through a window of fixed size. `consume` returns how many bytes it has finished with,
 * and sees the rest again with more behind it.
 */
function readInChunks(path, consume) {
    const fd = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.openSync)(path, 'r');
    try {
        const { size } = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.fstatSync)(fd);
        if (size > MAX_FILE_BYTES)
            throw new UnreadableOutput(`${(0,node_path__WEBPACK_IMPORTED_MODULE_1__.basename)(path)} is larger than the limit of 2 GB`);
        const buffer = Buffer.allocUnsafe(Math.min(size + 1, MAX_ITEM_BYTES));
        for (let held = 0, read; (read = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readSync)(fd, buffer, held, buffer.length - held, null)) > 0;) {
            const filled = held + read;
            const used = consume(buffer.subarray(0, filled));
            held = buffer.copy(buffer, 0, used, filled);
            if (held === buffer.length)
                throw new UnreadableOutput(`${(0,node_path__WEBPACK_IMPORTED_MODULE_1__.basename)(path)} has an entry larger than the limit of 4 MB`);
        }
    }
    finally {
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.closeSync)(fd);
    }
}


/***/ }),

/***/ 9617:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Y: () => (/* binding */ runTest),
/* harmony export */   _: () => (/* binding */ runWithoutTool)
/* harmony export */ });
/* harmony import */ var _build_variant_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6273);
/* harmony import */ var _system_files_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2162);
/* harmony import */ var _execute_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5218);
/* harmony import */ var _outcome_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7873);
/* harmony import */ var _parts_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(1567);
/* harmony import */ var _read_in_chunks_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(6728);
/* harmony import */ var _unmeasurable_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(4111);







function runWithoutTool(prepared, launch = { tool: 'native' }) {
    return (0,_execute_js__WEBPACK_IMPORTED_MODULE_2__/* .execute */ .g7)(prepared, launch, (execution) => (0,_outcome_js__WEBPACK_IMPORTED_MODULE_3__/* .readOutcome */ .ns)(prepared, execution).run);
}
/** Runs one test under one tool. A test that cannot be measured gives a Run that says why. */
async function runTest(prepared, tool, history = {}) {
    const { test, program } = prepared;
    const notChecked = (unchecked) => ({
        ...(0,_outcome_js__WEBPACK_IMPORTED_MODULE_3__/* .emptyRun */ .dl)(prepared, tool.name),
        outcome: 'skipped',
        unchecked,
    });
    if (test.stdin && !(0,_system_files_js__WEBPACK_IMPORTED_MODULE_1__/* .isFile */ .fo)(test.stdin))
        return notChecked('Its `stdin` file does not exist. Correct the path in `per-test`.');
    const unusable = program && tool.variant === _build_variant_js__WEBPACK_IMPORTED_MODULE_0__/* .PLAIN */ .t && (0,_unmeasurable_js__WEBPACK_IMPORTED_MODULE_6__/* .whyUnusable */ .II)(program.elf);
    if (unusable) {
        const runsHere = program.elf.foreign !== 'other-processor' && !prepared.session.valgrind.wrapped;
        if (!tool.screensTests || !runsHere)
            return notChecked(unusable);
        const native = await runWithoutTool(prepared);
        return { ...native, tool: tool.name, unchecked: unusable, outcomeHolds: true };
    }
    try {
        const narrowing = tool.screensTests && prepared.session.samples.narrowings.get(test.name);
        if (!narrowing)
            return await tool.measure(prepared, history);
        const parts = [];
        for (const partOf of narrowing.parts) {
            const part = await partOf(prepared);
            if (part)
                parts.push(await tool.measure(part, history));
        }
        return { ...(0,_parts_js__WEBPACK_IMPORTED_MODULE_4__/* .joinParts */ .n)(prepared, tool.name, parts), narrowed: true, sample: narrowing.sample };
    }
    catch (error) {
        if (!(error instanceof _read_in_chunks_js__WEBPACK_IMPORTED_MODULE_5__/* .UnreadableOutput */ .F))
            throw error;
        return notChecked(`The output of ${tool.name} is unreadable: ${error.message}. Try a newer Valgrind, or \`exclude\` the test.`);
    }
}


/***/ }),

/***/ 2894:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A7: () => (/* binding */ askOnly),
/* harmony export */   CC: () => (/* binding */ Samples),
/* harmony export */   pt: () => (/* binding */ madeAll),
/* harmony export */   yw: () => (/* binding */ readStarts)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _model_collections_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(6644);
/* harmony import */ var _system_digest_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3589);
/* harmony import */ var _system_files_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(2162);
// When a test starts more processes than `time-budget` allows, its first run measures fewer and fewer of them, and every
// later run of it, on any commit, measures the same ones. runtime/sample.c chooses.





/** Of the time that is left. The base and the counts need about twice as much again. */
const SHARE_BEFORE_THINNING = 0.25;
const SHARE_PER_HALVING = 0.02;
/** Empty unless the run had a `sample` file. */
function readStarts(folder) {
    const lines = ((0,_system_files_js__WEBPACK_IMPORTED_MODULE_3__/* .readIfPresent */ .Zu)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, 'starts')) ?? '').split('\n').filter(Boolean);
    const fields = lines.map((line) => line.split(' '));
    return [...(0,_model_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .groupBy */ .$z)(fields, ([command = '']) => command)].flatMap(([command, same]) => same.map(([, measured, pid], nth) => ({
        name: `${command} ${nth}`,
        of: same.length,
        isMeasured: measured === '1',
        pid: Number(pid),
    })));
}
/** Has this one run measure no other starts than these, and the first. */
function askOnly(folder, names) {
    (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.writeFileSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, 'sample'), ['only', ...names, ''].join('\n'));
}
function madeAll(folder, names) {
    const made = new Set(readStarts(folder).map(({ name }) => name));
    return names.every((name) => made.has(name));
}
class Samples {
    deadline;
    /** By test. */
    narrowings = new Map();
    /** By test: the names of the starts that are measured, or nothing if all are. */
    chosen = new Map();
    constructor(deadline) {
        this.deadline = deadline;
    }
    /** Writes the run's `sample` file. */
    ask(folder, test, namesStarts = false) {
        const milliseconds = this.deadline.secondsLeft() * 1000;
        const names = this.chosen.get(test);
        const now = Number(process.hrtime.bigint() / 1000000n);
        const [from, step] = [now + milliseconds * SHARE_BEFORE_THINNING, milliseconds * SHARE_PER_HALVING];
        if (names)
            askOnly(folder, names);
        else if (!this.chosen.has(test) && Number.isFinite(milliseconds))
            (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.writeFileSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, 'sample'), `thin ${Math.round(from)} ${Math.max(1, Math.round(step))}`);
        else if (namesStarts)
            (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.writeFileSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, 'sample'), 'all');
    }
    read(folder, test) {
        const starts = readStarts(folder);
        const measured = starts.filter(({ isMeasured }) => isMeasured);
        if (!this.chosen.has(test))
            this.chosen.set(test, measured.length < starts.length ? measured.map(({ name }) => name) : undefined);
        if (!this.chosen.get(test))
            return undefined;
        // With one more start of the same command, "the tenth" may be another one.
        const same = (0,_system_digest_js__WEBPACK_IMPORTED_MODULE_2__/* .digest */ .br)(measured.map(({ name, of }) => `${name} ${of}`).sort(_model_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .byText */ .z4));
        return { measured: measured.length, started: starts.length, digest: same };
    }
}


/***/ }),

/***/ 4111:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   II: () => (/* binding */ whyUnusable),
/* harmony export */   cg: () => (/* binding */ isSanitized),
/* harmony export */   g2: () => (/* binding */ probeAllocator),
/* harmony export */   pn: () => (/* binding */ whyHeapIsHidden)
/* harmony export */ });
/* harmony import */ var _system_preloads_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8727);
/* harmony import */ var _system_project_process_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8544);
/* harmony import */ var _allocators_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4279);



const SANITIZERS = [
    '__asan_init',
    '__tsan_init',
    '__msan_init',
    '__hwasan_init',
    'liblsan.so',
    '__lsan_init',
];
const REPLACED = 'It replaces the allocator, so memcheck sees no heap.';
function isSanitized(elf) {
    return SANITIZERS.some((symbol) => elf.mentions(symbol));
}
/** Why no Valgrind tool can run this program to any purpose. */
function whyUnusable(elf) {
    if (elf.foreign === '32-bit')
        return 'It is a 32-bit program, and only 64-bit ones can be checked. Build the same test without -m32 too, and `exclude` this one.';
    if (elf.foreign)
        return 'It is built for another processor. Build it for this one, or `exclude` it.';
    if (isSanitized(elf))
        return 'It is a sanitizer build, which Valgrind cannot run. Turn -fsanitize off with `build-args`; `tools: asan` makes a build of its own.';
    if (elf.interpreter.includes('musl'))
        return `It is built for musl. ${_system_preloads_js__WEBPACK_IMPORTED_MODULE_0__/* .MUSL_ADVICE */ .JK}`;
    if (!elf.debugInfo)
        return 'It is stripped, or has no debug info. Build it with -g, and do not strip it.';
    return undefined;
}
/** Why memcheck would see none of this program's allocations. `args` are the user's for memcheck. */
function whyHeapIsHidden(elf, args) {
    if (!elf.dynamic)
        return 'It is statically linked, so memcheck sees no heap. Link it without -static, or `exclude` it.';
    if ((0,_allocators_js__WEBPACK_IMPORTED_MODULE_2__/* .hasAllocatorLinkedIn */ .Ms)(elf) && !(0,_allocators_js__WEBPACK_IMPORTED_MODULE_2__/* .isRust */ .dd)(elf))
        return `${REPLACED} Build the tests with the system allocator.`;
    // Valgrind replaces such a malloc where it is called, but not where the compiler inlined it.
    if (elf.defines('malloc') && !args.some((arg) => arg.startsWith('--soname-synonyms')))
        return `${REPLACED} Build the tests with the system allocator, or, if its malloc is never inlined, set \`valgrind-args: --soname-synonyms=somalloc=NONE\`.`;
    return undefined;
}
/** Like `whyHeapIsHidden`, for a framework whose programs must be started to tell. */
async function probeAllocator({ program, framework, session, test, env, }) {
    const probe = framework?.allocatorProbe;
    if (!program || !probe?.isNeeded(program.elf))
        return undefined;
    const { valgrind, workspace } = session;
    const command = valgrind.command({ argv: ['--command-line-only=yes', '--vgdb=no', program.path, ...probe.args], cwd: test.cwd, env }, workspace.io);
    const { stderr } = await (0,_system_project_process_js__WEBPACK_IMPORTED_MODULE_1__/* .runProjectProcess */ .Y)(session, test.name, command, { timeout: 120 });
    const allocations = Number(/total heap usage: ([\d,]+)/.exec(stderr)?.[1]?.replaceAll(',', ''));
    return allocations < probe.leastAllocations ? `${REPLACED} ${probe.advice}` : undefined;
}


/***/ }),

/***/ 4642:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  mZ: () => (/* binding */ Valgrind),
  gu: () => (/* binding */ requireLinux),
  Pt: () => (/* binding */ requirePrograms)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./src/model/errors.ts
var errors = __webpack_require__(7206);
// EXTERNAL MODULE: ./src/system/files.ts + 1 modules
var files = __webpack_require__(2162);
// EXTERNAL MODULE: ./src/system/process.ts + 1 modules
var system_process = __webpack_require__(3258);
;// CONCATENATED MODULE: ./src/system/descriptor-limit.ts


/** Valgrind keeps its own files just below the limit. At a container's billion, it cannot start. */
const MOST_DESCRIPTORS = 65_536;
/** Lowers the limit of a process, which all that it starts inherits. */
async function capDescriptors(pid = process.pid, most = MOST_DESCRIPTORS) {
    const soft = /^Max open files +(\S+)/m.exec((0,files/* readIfPresent */.Zu)(`/proc/${pid}/limits`) ?? '')?.[1] ?? '0';
    if (!(Number(soft) <= most))
        await (0,system_process/* runProgram */.mB)(['prlimit', `--pid=${pid}`, `--nofile=${most}:`]);
}

;// CONCATENATED MODULE: ./src/measure/execution/valgrind.ts






const INSTALL = 'Install it with `sudo apt-get install valgrind` (or dnf, pacman, zypper), or set `valgrind` to its path.';
function requireLinux(platform = process.platform) {
    if (platform !== 'linux')
        throw new errors/* GateError */.ue(`grindgate needs Linux, as Valgrind does, and this is ${platform}. Use \`runs-on: ubuntu-latest\`, or a Linux container.`);
}
function requirePrograms(settings, tools) {
    for (const { name, needs } of tools)
        if (needs && !(0,files/* findProgram */.Kp)(needs.program))
            throw new errors/* GateError */.ue(`\`tools\` asks for ${name}, which is not installed. Install it with \`${needs.install}\`.`);
    if (settings.runner.length === 0 && !(0,files/* findProgram */.Kp)(settings.valgrind))
        throw new errors/* GateError */.ue(`Valgrind was not found (looked for \`${settings.valgrind}\`). ${INSTALL}`);
}
/** The Valgrind in use, and the runner around it if there is one. */
class Valgrind {
    settings;
    workspace;
    env;
    version = '';
    program;
    wrapped;
    /** Our folders, and where the runner mounts them. */
    mounts;
    constructor(settings, workspace, env) {
        this.settings = settings;
        this.workspace = workspace;
        this.env = env;
        this.wrapped = settings.runner.length > 0;
        this.program = this.wrapped ? settings.valgrind : ((0,files/* findProgram */.Kp)(settings.valgrind) ?? settings.valgrind);
        const inside = (path, own) => [
            own,
            (this.wrapped && path?.replace(/\/$/, '')) || own,
        ];
        this.mounts = [
            inside(settings['runner-workspace'], workspace.tree),
            inside(settings['runner-out'], workspace.io),
        ];
    }
    static async open(settings, workspace, env) {
        await capDescriptors();
        const valgrind = new Valgrind(settings, workspace, env);
        // The runner may mount the workspace, which the first build replaces.
        const cwd = valgrind.wrapped ? workspace.folder('tree') : workspace.io;
        const command = valgrind.command({ argv: ['--command-line-only=yes', '--version'], cwd, env }, workspace.io);
        const { stdout, stderr } = await (0,system_process/* runProgram */.mB)(command.argv, { cwd, env: command.env });
        valgrind.version = /valgrind-(\d+\.\d+\S*)/.exec(stdout)?.[1] ?? '';
        if (!valgrind.version)
            throw new errors/* GateError */.ue(`\`${command.argv.join(' ')}\` did not print Valgrind's version. ${stderr.trim().slice(0, 500)}\n` +
                (valgrind.wrapped ? 'Check `runner`: it must run the arguments that follow its own.' : INSTALL));
        if (valgrind.isBefore(3, 17))
            throw new errors/* GateError */.ue(`Valgrind ${valgrind.version} is too old. Install 3.17 or later.`);
        return valgrind;
    }
    isBefore(major, minor) {
        const [ownMajor = 0, ownMinor = 0] = this.version.split('.').map(Number);
        return ownMajor < major || (ownMajor === major && ownMinor < minor);
    }
    /** A text with our paths as the runner shows them. */
    inside(text) {
        return this.mounts.reduce((mapped, [own, shown]) => mapped.replaceAll(own, shown), text);
    }
    outside(path) {
        const mount = this.mounts.find(([, shown]) => path === shown || path.startsWith(`${shown}/`));
        return mount ? mount[0] + path.slice(mount[1].length) : path;
    }
    /** `<runner> [args] <valgrind> [valgrind args] <binary> [args]`, from everything after `<valgrind>`. */
    command(command, folder) {
        if (!this.wrapped)
            return { ...command, argv: [this.program, ...command.argv] };
        const env = Object.fromEntries(Object.entries(command.env).map(([name, value]) => [name, this.inside(value)]));
        const envFile = (0,external_node_path_.join)(folder, 'env');
        const added = Object.entries(env).filter(([name, value]) => name !== 'PATH' && this.env[name] !== value && !value.includes('\n'));
        (0,external_node_fs_.writeFileSync)(envFile, added.map(([name, value]) => `${name}=${value}\n`).join(''));
        const variables = {
            GRINDGATE_VALGRIND: this.program,
            GRINDGATE_WORKSPACE: this.workspace.tree,
            GRINDGATE_OUT: this.workspace.io,
            GRINDGATE_CWD: this.inside(command.cwd),
            GRINDGATE_ENV_FILE: envFile,
            GRINDGATE_ALLOW_ASLR: this.settings['allow-aslr'] ? 'yes' : 'no',
        };
        const [runner = '', ...args] = this.settings.runner.map((word) => word.replace(/\$\{(\w+)\}/g, (_, name) => {
            const value = variables[name] ?? this.env[name];
            if (value !== undefined)
                return value;
            throw new errors/* GateError */.ue(`\`runner\` uses \${${name}}, which is not set. Set it, or use one of ${Object.keys(variables).join(', ')}.`);
        }));
        const program = (0,files/* findProgram */.Kp)(runner, this.settings.project);
        if (!program)
            throw new errors/* GateError */.ue(`The \`runner\` program \`${runner}\` was not found. Install it, or give its path.`);
        return {
            ...command,
            argv: [program, ...args, this.program, ...command.argv.map((word) => this.inside(word))],
            env: { ...env, ...variables },
        };
    }
}


/***/ }),

/***/ 4356:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   O: () => (/* binding */ codeFolder),
/* harmony export */   Q: () => (/* binding */ CodeMap)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _build_scan_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5839);
/* harmony import */ var _model_collections_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(6644);
/* harmony import */ var _source_outline_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(127);
/* harmony import */ var _system_digest_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3589);
/* harmony import */ var _system_line_table_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(9824);
/* harmony import */ var _system_elf_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(8832);
/* harmony import */ var _system_files_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(2162);
/* harmony import */ var _system_workspace_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(5664);
// Tells runtime/trials/sites.c which addresses of each object are the tests' code, the product's, and in focus.










const [TEST, PRODUCT, INLINED_IN_TEST, IN_FOCUS, OFF_PATH, CONSTRUCTOR] = [1, 2, 4, 8, 16, 32];
const MANGLED_CONSTRUCTOR = /^_ZN.*C[12][EI]/;
const FOLDER = 'io/trials/code';
/** What a build makes on its way. */
const INTERMEDIATE = /\/(CMakeFiles|meson-private|examples|\.git)\/|\/build-script-|\/build_script_/;
/** One range for a function, or several for a test's function into which the product was inlined. */
function rangesOf(symbol, rows, regions, frames) {
    const isMain = !regions.searchesMain && /^main$|4main(17h|$)/.test(symbol.name);
    const isTest = ({ file, line }) => regions.isTest(file, line) || (isMain && (0,_source_outline_js__WEBPACK_IMPORTED_MODULE_8__/* .functionAt */ .G6)(frames.source(file), line)?.name === 'main');
    const [first] = rows;
    if (!first)
        return [];
    const holds = (some) => rows.some(({ file, line }) => some.has(file, line));
    const focus = holds(regions.focus) ? IN_FOCUS : regions.path && !holds(regions.path) ? OFF_PATH : 0;
    const name = (0,_system_digest_js__WEBPACK_IMPORTED_MODULE_3__/* .digestToNumber */ .N4)(symbol.name);
    const role = PRODUCT | (MANGLED_CONSTRUCTOR.test(symbol.name) ? CONSTRUCTOR : 0);
    if (!isTest(first))
        return [symbol.start, symbol.end, role | focus, name];
    const turns = rows.filter((row, at) => at === 0 || isTest(row) !== isTest(rows[at - 1] ?? row));
    return turns.flatMap((row, at) => {
        const [start, end] = [at === 0 ? symbol.start : row.start, turns[at + 1]?.start ?? symbol.end];
        return end > start ? [start, end, isTest(row) ? TEST : INLINED_IN_TEST | focus, name + at] : [];
    });
}
function codeFolder({ workspace }) {
    return workspace.folder(FOLDER);
}
/** One may be in use at a time. */
class CodeMap {
    session;
    frames;
    regions;
    written = new Map();
    /** The libraries, and the programs that a test may start. */
    shared;
    constructor(session, build, frames, regions) {
        this.session = session;
        this.frames = frames;
        this.regions = regions;
        (0,_system_workspace_js__WEBPACK_IMPORTED_MODULE_7__/* .removeTree */ .d)(codeFolder(session));
        const tests = new Set(build.tests.map(({ argv }) => argv[0]));
        const hasScript = build.tests.some(({ argv: [program = ''] }) => !frames.isBuilt(program) || !(0,_build_scan_js__WEBPACK_IMPORTED_MODULE_2__/* .isProgram */ .Vd)(program));
        this.shared = (0,_system_files_js__WEBPACK_IMPORTED_MODULE_6__/* .filesUnder */ .mz)(frames.tree).filter((path) => (0,_system_files_js__WEBPACK_IMPORTED_MODULE_6__/* .isFile */ .fo)(path) &&
            !INTERMEDIATE.test(path) &&
            (_build_scan_js__WEBPACK_IMPORTED_MODULE_2__/* .SHARED_LIBRARY */ .OA.test(path) || ((0,_build_scan_js__WEBPACK_IMPORTED_MODULE_2__/* .isProgram */ .Vd)(path) && (hasScript || !tests.has(path)))));
    }
    async write(object, path) {
        const { frames, regions } = this;
        const rows = (await (0,_system_line_table_js__WEBPACK_IMPORTED_MODULE_4__/* .readLineTable */ .t)(object, { mayBe: () => true, nameOf: (file) => frames.ownFile(file) })) ?? [];
        if (rows.length === 0)
            return;
        rows.sort((a, b) => a.start - b.start);
        const symbols = ((0,_system_elf_js__WEBPACK_IMPORTED_MODULE_5__/* .readElf */ .oU)(object)?.functions() ?? []).sort((a, b) => a.start - b.start);
        let at = 0;
        const ranges = symbols.flatMap((symbol) => {
            while ((rows[at]?.start ?? Infinity) < symbol.start)
                at++;
            const from = at;
            while ((rows[at]?.start ?? Infinity) < symbol.end)
                at++;
            return rangesOf(symbol, rows.slice(from, at), regions, frames);
        });
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.writeFileSync)(path, Uint32Array.from(ranges));
    }
    async prepareFor({ program }) {
        for (const object of [...(program ? [program.path] : []), ...this.shared]) {
            if (this.session.deadline.isOver())
                return;
            const path = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(codeFolder(this.session), String((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(object, { bigint: true }).ino));
            await (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_9__/* .getOrCreate */ .Ic)(this.written, path, () => this.write(object, path));
        }
    }
}


/***/ }),

/***/ 7913:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   TI: () => (/* binding */ trialsLaunch),
/* harmony export */   Vm: () => (/* binding */ FAULT_ARGS),
/* harmony export */   XO: () => (/* binding */ whyNoTrials),
/* harmony export */   ds: () => (/* binding */ replayLaunch),
/* harmony export */   vm: () => (/* binding */ TRIALS_TOOL)
/* harmony export */ });
/* harmony import */ var _execution_allocators_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4279);
/* harmony import */ var _proofs_instruments_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2160);
/* harmony import */ var _tools_common_error_tool_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6965);
/* harmony import */ var _tools_common_hosts_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1883);
/* harmony import */ var _tools_memcheck_arguments_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(3514);
/* harmony import */ var _code_map_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(4356);
/* harmony import */ var _trial_plan_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(6866);







const TRIALS_TOOL = 'error-paths';
/** Or memcheck would replace the allocator that injects the faults. */
const FAULT_ARGS = ['--soname-synonyms=somalloc=nouserintercepts'];
const TRIAL_ARGS = [
    ...FAULT_ARGS,
    '--undef-value-errors=no',
    '--show-leak-kinds=definite',
    '--sanity-level=0',
    // The libraries' own clean-up would flush the test's buffers.
    '--run-libc-freeres=no',
    '--run-cxx-freeres=no',
];
async function whyNoTrials(prepared) {
    const { valgrind, proofs } = prepared.session;
    if (valgrind.wrapped)
        return { why: 'It does not work behind a `runner`.' };
    if ((0,_execution_allocators_js__WEBPACK_IMPORTED_MODULE_0__/* .allocatorsOf */ .i$)(prepared).hasShared)
        return { why: "It needs the C library's allocator." };
    if (await proofs.holds('trials'))
        return undefined;
    return { why: (0,_proofs_instruments_js__WEBPACK_IMPORTED_MODULE_1__/* .whyUnproven */ .s0)('trials', valgrind.version), isBroken: (0,_proofs_instruments_js__WEBPACK_IMPORTED_MODULE_1__/* .suitsProcessor */ .JT)('trials') };
}
function trialsLaunch(prepared, plan) {
    return {
        ...(0,_tools_common_error_tool_js__WEBPACK_IMPORTED_MODULE_2__/* .xmlLaunch */ .XB)(prepared, _tools_memcheck_arguments_js__WEBPACK_IMPORTED_MODULE_4__/* .MEMCHECK */ .S, TRIAL_ARGS, ['trials/calls']),
        tool: TRIALS_TOOL,
        env: () => ({
            ...(0,_tools_common_hosts_js__WEBPACK_IMPORTED_MODULE_3__/* .hostVariables */ .Cg)(prepared),
            GRINDGATE_CODE: (0,_code_map_js__WEBPACK_IMPORTED_MODULE_5__/* .codeFolder */ .O)(prepared.session),
            GRINDGATE_PLAN: plan.path,
        }),
        discardOutput: true,
        endsAbruptly: true,
        shortcuts: prepared.session.settings.suppressionText
            ? undefined
            : { tool: 'memcheck', libc: 'named', startsAfresh: true },
    };
}
/** It uses the code map of the search that found `seen`. */
async function replayLaunch(prepared, { fault = '', trial }) {
    const { session } = prepared;
    return {
        valgrindArgs: [
            ...(0,_tools_common_error_tool_js__WEBPACK_IMPORTED_MODULE_2__/* .errorToolArgs */ .AC)(prepared, _tools_memcheck_arguments_js__WEBPACK_IMPORTED_MODULE_4__/* .MEMCHECK */ .S),
            ...FAULT_ARGS,
            '--undef-value-errors=no',
            '--track-fds=no',
        ],
        env: {
            GRINDGATE_CODE: (0,_code_map_js__WEBPACK_IMPORTED_MODULE_5__/* .codeFolder */ .O)(session),
            GRINDGATE_PLAN: new _trial_plan_js__WEBPACK_IMPORTED_MODULE_6__/* .TrialPlan */ .M(session, 0).choose(trial ? [trial.kind] : [], []).path,
            GRINDGATE_REPLAY: fault,
            LD_PRELOAD: await session.workspace.preloads.get('trials/calls'),
        },
        stopIn: 'grindgate_fault',
    };
}


/***/ }),

/***/ 7057:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  o: () => (/* binding */ joined),
  F: () => (/* binding */ runTrials)
});

// EXTERNAL MODULE: ./src/model/errors.ts
var errors = __webpack_require__(7206);
// EXTERNAL MODULE: ./src/measure/execution/execute.ts + 1 modules
var execute = __webpack_require__(5218);
// EXTERNAL MODULE: ./src/measure/execution/outcome.ts
var outcome = __webpack_require__(7873);
// EXTERNAL MODULE: ./src/measure/execution/read-in-chunks.ts
var read_in_chunks = __webpack_require__(6728);
// EXTERNAL MODULE: ./src/measure/execution/samples.ts
var samples = __webpack_require__(2894);
// EXTERNAL MODULE: ./src/measure/faults/launch.ts
var launch = __webpack_require__(7913);
// EXTERNAL MODULE: ./src/model/collections.ts
var collections = __webpack_require__(6644);
// EXTERNAL MODULE: ./src/model/names.ts
var names = __webpack_require__(1601);
// EXTERNAL MODULE: ./src/measure/tools/common/combine.ts
var combine = __webpack_require__(557);
// EXTERNAL MODULE: ./src/measure/tools/common/descriptor-suppressions.ts
var descriptor_suppressions = __webpack_require__(2088);
// EXTERNAL MODULE: ./src/measure/tools/common/false-leaks.ts
var false_leaks = __webpack_require__(7150);
// EXTERNAL MODULE: ./src/measure/tools/common/hosts.ts
var hosts = __webpack_require__(1883);
// EXTERNAL MODULE: ./src/measure/tools/common/observations.ts
var observations = __webpack_require__(5785);
// EXTERNAL MODULE: ./src/measure/tools/common/read-errors.ts + 8 modules
var read_errors = __webpack_require__(7579);
// EXTERNAL MODULE: ./src/measure/tools/common/stacks.ts
var stacks = __webpack_require__(2131);
// EXTERNAL MODULE: ./src/measure/faults/trial-plan.ts
var trial_plan = __webpack_require__(6866);
;// CONCATENATED MODULE: ./src/measure/faults/unanswered.ts
/** In the order of `enum ending` in runtime/trials/native.c. */
const REASONS = [
    'the test could not be kept safe from it, which needs seccomp and no open file above 32 MB',
    'it went on to use something outside the test, such as a socket, a device or another process',
    'it took too long, perhaps waiting for another thread',
    'it left the product by `longjmp`',
    'Valgrind ended without a report',
];
const UNANSWERED = /^grindgate unanswered (\d) (.*)$/;
function unansweredIn(processes, trialOf) {
    const all = processes
        .flatMap(({ messages }) => messages)
        .flatMap(({ text, frames }) => {
        const [, reason, description] = UNANSWERED.exec(text) ?? [];
        const trial = description && trialOf(description, frames);
        return trial ? { trial, why: REASONS[Number(reason)] ?? '' } : [];
    });
    return all.length > 0 ? all : undefined;
}

;// CONCATENATED MODULE: ./src/measure/faults/read-trials.ts
// Makes a Run of the XML files that a test's trials and their controls leave.













const START = /^grindgate (trial|control) (\d+) (\d) (.*)$/;
const NOT_WATCHED = 'None of its calls was made to fail, since it runs programs that were linked or copied after the build.';
const ENDS_EARLY = '2';
const CRASHES = /^SIG(SEGV|BUS|FPE|ILL)$/;
const withoutOurs = (stack) => stack.filter(({ function: name }) => !name?.startsWith('grindgate_'));
/** `description` has the route, the kind's bit, the outcome and the call. */
function trialOf(description, frames, { resolve }) {
    const [route, bit, outcome, call = ''] = description.split(' ');
    const kind = Object.keys(trial_plan/* KIND_BITS */.E).find((name) => trial_plan/* KIND_BITS */.E[name] === Number(bit));
    const stack = withoutOurs((0,stacks/* trimStack */.Z)(resolve(frames)));
    return kind && { call, kind, endsEarly: outcome === ENDS_EARLY || undefined, route: Number(route), stack };
}
function childOf(process, context) {
    const { resolve, regions } = context;
    const start = process.messages.find(({ text }) => START.test(text));
    const [, role, key = '', inlined, description = ''] = START.exec(start?.text ?? '') ?? [];
    const trial = start && trialOf(description, start.frames, context);
    if (!trial)
        return undefined;
    const end = process.messages.find(({ text }) => text.startsWith('grindgate end '));
    const stopper = resolve(end?.frames ?? []).find(({ own }) => own);
    const endingOf = () => {
        if (!end)
            return CRASHES.test(process.signal?.kind ?? '') ? 'crashed' : 'undecided';
        if (end.text.endsWith('returned'))
            return inlined === '1' ? 'test-ran' : 'returned';
        // A product that ends the process has no need to release anything.
        return stopper && regions.isTest(stopper.file ?? '', stopper.line ?? 0) ? 'test-ran' : 'undecided';
    };
    return {
        process,
        key,
        isControl: role === 'control',
        trial,
        ending: endingOf(),
    };
}
function shownBy({ process, ending }, { prepared, execution, resolve }) {
    const tidy = (seen) => ({
        ...seen,
        message: seen.message
            .replaceAll(`${prepared.session.workspace.tree}/`, '')
            .replaceAll(`${execution.folder}/t`, '$TMPDIR'),
        stack: withoutOurs((0,stacks/* trimStack */.Z)(seen.stack)),
        related: seen.related.map((other) => ({ ...other, stack: (0,stacks/* trimStack */.Z)(other.stack) })),
        ordinal: undefined,
        program: process.argv[0] === prepared.argv[0] ? undefined : process.argv,
    });
    if (ending === 'crashed' && process.signal)
        return [
            tidy({
                ...(0,observations/* observe */.lB)(process.signal, resolve),
                kind: 'crash',
                message: process.signal.kind,
            }),
        ];
    if (ending === 'undecided')
        return [];
    const suppressions = (0,descriptor_suppressions/* descriptorSuppressions */.A)(prepared.session.settings.suppressionText);
    const seen = (0,observations/* errorsIn */.R4)(process, execution.log)
        .filter(({ kind }) => kind === 'FdNotClosed' || !kind.startsWith('Fd'))
        .filter(({ kind, stacks }) => kind !== 'FdNotClosed' || !suppressions.some((lines) => (0,descriptor_suppressions/* isSuppressed */.B)(stacks[0]?.frames ?? [], lines)))
        .map((error) => (0,observations/* observe */.lB)(error, resolve))
        .filter((item) => !(0,false_leaks/* isFalseLeak */.x)(item) && !item.indirect && item.stack.some(({ own }) => own));
    return (0,combine/* combine */.k)(seen.map(tidy), 'add');
}
/** A stack that was taken after the fault ends where the product was called, so it is known by its start. */
function startsLike(short, long) {
    const [ours, theirs] = [short, long].map(({ stack }) => stack.filter(({ own }) => own));
    return (short.kind === long.kind &&
        (ours ?? []).every(({ file, line }, at) => theirs?.[at]?.file === file && theirs?.[at]?.line === line));
}
/** What a trial shows beyond its control. If that did not end, the test's run without faults stands in. */
function surplusOf(child, control, plain, context) {
    const hasControl = control !== undefined && control.ending !== 'undecided';
    const anyway = hasControl ? shownBy(control, context) : plain;
    return shownBy(child, context).flatMap((seen) => {
        const alike = anyway.filter((other) => startsLike(seen, other) && (!hasControl || startsLike(other, seen)));
        const count = seen.count - (0,collections/* sum */.cz)(alike, (other) => other.count);
        if (count <= 0 || (alike.length > 0 && !(0,names/* isResource */.NC)(seen.kind)))
            return [];
        const bytes = seen.bytes && Math.round((seen.bytes * count) / seen.count);
        return {
            ...seen,
            count,
            bytes,
            fault: child.key,
            trial: child.trial,
            afterTestRan: child.ending === 'test-ran' || undefined,
        };
    });
}
async function readTrials(prepared, execution, regions, plain) {
    const processes = (0,read_errors/* readProcesses */._F)(execution);
    const context = { prepared, execution, regions, resolve: await (0,read_errors/* resolver */.L2)(prepared, processes) };
    const children = processes.flatMap((process) => childOf(process, context) ?? []);
    const controls = (0,collections/* groupBy */.$z)(children.filter(({ isControl }) => isControl), ({ key }) => key);
    const trials = children.filter(({ isControl, ending }) => !isControl && ending !== 'undecided');
    // In an interpreter, the project's library shows only once it makes a call.
    const isWatched = processes.some((process) => (0,hosts/* isHost */.jU)(process, prepared) || process.messages.some(({ text }) => text === 'grindgate watching'));
    const { timedOut, code, seconds } = execution.exit;
    // When time runs out, the last trial may have lost its control.
    const settled = trials.filter(({ key, process }) => !timedOut || controls.get(key)?.[0].process.complete === true || process.errors.length === 0);
    return {
        ...(0,outcome/* emptyRun */.dl)(prepared, launch/* TRIALS_TOOL */.vm),
        outcome: timedOut ? 'timed-out' : code === 0 || prepared.test.expect?.fails ? 'passed' : 'failed',
        observations: settled.flatMap((child) => surplusOf(child, controls.get(child.key)?.[0], plain, context)),
        trials: settled.map(({ trial }) => trial),
        unanswered: unansweredIn(processes, (description, frames) => trialOf(description, frames, context)),
        gaps: isWatched ? [] : [NOT_WATCHED],
        seconds,
    };
}

;// CONCATENATED MODULE: ./src/measure/faults/run-trials.ts
// Runs one test with its trials.







/** Ends a test this long before the deadline, to read the trials made so far. */
const SECONDS_TO_END = 0.5;
const NO_TIME = 'There was no time to make all of its calls fail. With `error-paths: all` and no `time-budget`, there is.';
function gapsOf({ outcome, gaps = [] }) {
    if (outcome === 'timed-out')
        return [NO_TIME];
    return outcome === 'failed'
        ? ['It failed while its calls were being tried, so later ones may have been missed.']
        : gaps;
}
function joined(first, second) {
    const unanswered = [...(first?.unanswered ?? []), ...(second.unanswered ?? [])];
    return {
        ...second,
        unanswered: unanswered.length > 0 ? unanswered : undefined,
        trials: [...(first?.trials ?? []), ...(second.trials ?? [])],
        observations: [...(first?.observations ?? []), ...second.observations],
    };
}
async function runTrials(given, plan, regions, plain, onlyStarts) {
    const { settings, deadline } = given.session;
    const timeout = Math.min(Math.max(given.test.timeout ?? 0, settings.timeout), deadline.secondsLeft() - SECONDS_TO_END);
    const prepared = { ...given, test: { ...given.test, timeout } };
    const none = (gap) => ({ ...(0,outcome/* emptyRun */.dl)(prepared, launch/* TRIALS_TOOL */.vm), gaps: [gap] });
    if (timeout <= 0)
        return none(NO_TIME);
    try {
        const running = (0,execute/* execute */.g7)(prepared, { ...(0,launch/* trialsLaunch */.TI)(prepared, plan), onlyStarts }, async (execution) => ({
            run: await readTrials(prepared, execution, regions, plain),
            missedStarts: onlyStarts !== undefined && !(0,samples/* madeAll */.pt)(execution.folder, onlyStarts),
        }));
        const { run, missedStarts } = (await (0,errors/* unlessStopped */.OO)(running, undefined)) ?? {};
        if (!run)
            return none(NO_TIME);
        // Its commands differ from run to run, or from tree to tree, so none can be left out.
        if (missedStarts)
            return joined(run, await runTrials(given, plan, regions, plain));
        return { ...run, gaps: gapsOf(run) };
    }
    catch (error) {
        if (!(error instanceof read_in_chunks/* UnreadableOutput */.F))
            throw error;
        return none(`The output of its trials is unreadable: ${error.message}.`);
    }
}


/***/ }),

/***/ 6866:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E: () => (/* binding */ KIND_BITS),
/* harmony export */   M: () => (/* binding */ TrialPlan)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _model_collections_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6644);
/* harmony import */ var _system_files_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2162);
// The `struct plan` of runtime/trials/sites.c: which calls to try, and which have been tried by any process.




const KIND_BITS = { allocation: 1, exception: 2, io: 4 };
const [SITES_LEFT, SAW_RECURSION, FIELDS] = [4, 5, 6];
const [MOST_ROUTES, SLOTS] = [256, 1 << 16];
let made = 0;
class TrialPlan {
    seconds;
    path;
    /** Takes effect at the next `choose`. */
    tellsDepths = true;
    /** Each trial may take `seconds`. With 0, none is made. `routes`, if there are any, are the only ones to try. */
    constructor({ workspace }, seconds, mostSites = 2 ** 30, routes = []) {
        this.seconds = seconds;
        this.path = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(workspace.folder('io/trials'), `plan-${made++}`);
        const wanted = routes.slice(0, MOST_ROUTES);
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.writeFileSync)(this.path, Int32Array.of(0, 0, 0, 0, mostSites, 0, wanted.length, ...wanted));
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.truncateSync)(this.path, (FIELDS + 1 + MOST_ROUTES + SLOTS) * 4);
    }
    field(index) {
        return (0,_system_files_js__WEBPACK_IMPORTED_MODULE_2__/* .readStart */ .H6)(this.path, FIELDS * 4).readInt32LE(index * 4);
    }
    choose(everywhere, inFocus) {
        const bits = (kinds) => (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .sum */ .cz)(kinds, (kind) => KIND_BITS[kind]);
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.writeFileSync)(this.path, Int32Array.of(bits(everywhere), bits(inFocus), this.seconds * 1000, Number(this.tellsDepths)), {
            flag: 'r+',
        });
        return this;
    }
    get sitesLeftOut() {
        return Math.max(0, -this.field(SITES_LEFT));
    }
    get sawRecursion() {
        return this.field(SAW_RECURSION) !== 0;
    }
}


/***/ }),

/***/ 3564:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B: () => (/* binding */ Focus)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _model_collections_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6644);


/** Some lines of a commit: the ones that a change touches, or the functions that a question is about. */
class Focus {
    ranges = new Map();
    baseNames = new Set();
    get isEmpty() {
        return this.ranges.size === 0;
    }
    add(file, first, last) {
        const ranges = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .getOrCreate */ .Ic)(this.ranges, file, () => []);
        const [from = 0, to = 0] = ranges.at(-1) ?? [];
        if (first < from || last > to)
            ranges.push([first, last]);
        this.baseNames.add((0,node_path__WEBPACK_IMPORTED_MODULE_0__.basename)(file));
    }
    hasFile(file) {
        return this.ranges.has(file);
    }
    hasFileNamedAs(path) {
        return this.baseNames.has((0,node_path__WEBPACK_IMPORTED_MODULE_0__.basename)(path));
    }
    has(file, line) {
        return this.ranges.get(file)?.some(([first, last]) => first <= line && line <= last) ?? false;
    }
}


/***/ }),

/***/ 2413:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  n: () => (/* binding */ INSTRUMENTED),
  y: () => (/* binding */ measureLosses)
});

// EXTERNAL MODULE: ./src/model/collections.ts
var collections = __webpack_require__(6644);
// EXTERNAL MODULE: ./src/model/follow-up.ts
var follow_up = __webpack_require__(6324);
// EXTERNAL MODULE: ./src/system/files.ts + 1 modules
var files = __webpack_require__(2162);
// EXTERNAL MODULE: ./src/measure/execution/execute.ts + 1 modules
var execute = __webpack_require__(5218);
// EXTERNAL MODULE: ./src/measure/tools/common/error-tool.ts
var error_tool = __webpack_require__(6965);
// EXTERNAL MODULE: ./src/measure/tools/common/read-errors.ts + 8 modules
var read_errors = __webpack_require__(7579);
;// CONCATENATED MODULE: ./src/measure/follow-ups/loss-events.ts
// Reads what runtime/loss.c made memcheck print: the steps at which the count of lost blocks rose for good.

const MOMENTS = {
    returned: 'return',
    entered: 'call',
    ended: 'call',
};
const withoutHooks = (frames) => frames.filter(({ object }) => !object?.endsWith('/grindgate-loss.so'));
function thrownIn(messages) {
    const all = [];
    for (const { text, frames } of messages) {
        const last = all.at(-1);
        if (text === 'grindgate throw')
            all.push({ stack: withoutHooks(frames).reverse(), kept: Infinity });
        // A handler may throw the exception on, so the outermost catch counts.
        if (text === 'grindgate catch' && last)
            last.kept = Math.min(last.kept, withoutHooks(frames).length);
    }
    return all;
}
/**
 * A function that an exception leaves hands nothing back, and stale copies of its pointers may outlive it. If the
 * block was acquired in such a function, and is found lost in a caller, the exception lost it.
 */
function blameException(event, exceptions) {
    const allocated = event.allocated.toReversed();
    for (const { stack, kept } of exceptions) {
        const depth = stack.findIndex(({ address }, at) => address !== allocated[at]?.address);
        const isLeft = depth >= kept && depth >= event.stack.length && stack[depth]?.function === allocated[depth]?.function;
        if (isLeft)
            return { ...event, stack: stack.slice(0, depth + 1).reverse(), moment: 'exception', lastLines: [] };
    }
    return event;
}
function lossEvents({ errors, messages, complete }) {
    // For each allocation stack, how many of its blocks were lost at each search that saw a change.
    const levels = new Map();
    const final = new Map();
    const leaks = (from, to) => errors
        .slice(from, to)
        .flatMap(({ kind, stacks: [first], blocks = 0 }) => kind === 'Leak_DefinitelyLost' && first
        ? { key: first.frames.map(({ address }) => address).join(), allocated: first.frames, count: blocks }
        : []);
    let read = 0;
    let lastLines = [];
    for (const { text, frames, after } of messages) {
        if (text === 'grindgate block')
            lastLines.push(withoutHooks(frames)[0]?.line ?? 0);
        const [, word = '', since, step] = /^grindgate (\w+) (\d+) (\d+)$/.exec(text) ?? [];
        const moment = MOMENTS[word];
        if (!moment)
            continue;
        lastLines = [];
        // What is missing when a function is entered was lost by its caller.
        const stack = withoutHooks(frames).slice(word === 'entered' ? 1 : 0);
        for (const { key, ...leak } of leaks(read, after))
            (0,collections/* getOrCreate */.Ic)(levels, key, () => []).push({
                ...leak,
                stack,
                moment,
                lastLines,
                since: Number(since),
                step: Number(step),
            });
        read = after;
    }
    for (const { key, count } of leaks(read))
        final.set(key, count);
    const exceptions = thrownIn(messages);
    return [...levels].flatMap(([key, seen]) => {
        // A block may seem lost for a while, as when its pointer is encoded. Only a rise that lasts counts.
        let least = complete ? (final.get(key) ?? 0) : Infinity;
        const lasting = seen
            .toReversed()
            .map(({ count }) => (least = Math.min(least, count)))
            .reverse();
        return seen
            .map((event, at) => ({ ...event, count: (lasting[at] ?? 0) - (lasting[at - 1] ?? 0) }))
            .filter(({ count }) => count > 0)
            .map((event) => blameException(event, exceptions));
    });
}

;// CONCATENATED MODULE: ./src/measure/follow-ups/losses.ts







const INSTRUMENTED = {
    name: 'losses',
    compilerFlags: [
        '-O0',
        '-w',
        '-fno-lto',
        '-fno-omit-frame-pointer',
        '-fsanitize-coverage=trace-pc',
        '-include',
        (0,files/* packagedFile */.To)('runtime/block-hook.h'),
    ],
    gccFlags: ['-finstrument-functions', '-finstrument-functions-exclude-file-list=/usr/include'],
    clangFlags: [
        '-finstrument-functions-after-inlining',
        '-fsanitize-coverage=no-prune',
        '-fno-sanitize-link-runtime',
        '-Qunused-arguments',
    ],
    needsC: { feature: '-finstrument-functions' },
};
/** These follow the user's `valgrind-args`, and so overrule them. */
const SEARCH_ARGS = [
    '--leak-check=full',
    '--show-leak-kinds=definite',
    '--errors-for-leak-kinds=definite',
    '--track-origins=no',
    '--undef-value-errors=no',
];
/** The first run samples the steps. Each later one looks closer at the ranges in which something was lost. */
const MOST_RUNS = 4;
const MOST_RANGES = 40;
const SEARCHES_PER_RUN = 1000;
const SECONDS_PER_RUN = 60;
function runOnce(prepared, ranges) {
    const stride = ({ since, step }) => Math.ceil(((step - since) * ranges.length) / SEARCHES_PER_RUN);
    const launch = {
        ...(0,error_tool/* xmlLaunch */.XB)(prepared, { name: 'memcheck', args: [] }, SEARCH_ARGS, ['loss']),
        tool: 'losses',
        shortcuts: { tool: 'memcheck', libc: 'named' },
        env: () => ({
            GRINDGATE_STEPS: ranges.map((range) => `${range.since} ${range.step} ${stride(range)}`).join(' '),
        }),
    };
    const own = (frames) => frames.map((frame) => prepared.frames.frame(frame)).filter((frame) => frame.own);
    const isWanted = ({ since, step }) => ranges.length === 0 || ranges.some((range) => range.since <= since && step <= range.step);
    return (0,execute/* execute */.g7)(prepared, launch, (execution) => ({
        timedOut: execution.exit.timedOut,
        events: (0,read_errors/* readProcesses */._F)(execution)
            .flatMap(lossEvents)
            .filter(isWanted)
            .map((event) => ({
            ...event,
            allocated: own(event.allocated),
            stack: own(event.stack),
            // What a library's function loses, the project's function lost in that call.
            ...(own(event.stack.slice(0, 1)).length === 0 && { moment: 'call', lastLines: [] }),
        })),
    }));
}
/** The wanted allocations come first, and each allocation gets one range before any gets a second. */
function rangesToSearch(vague, wanted) {
    const ranked = [...(0,collections/* groupBy */.$z)(vague, ({ allocated }) => (0,follow_up/* pathOf */.XM)(allocated))].flatMap(([path, events]) => events.map((event, nth) => ({ event, rank: nth * 2 + (wanted.has(path) ? 0 : 7) })));
    const inOrder = ranked.sort((a, b) => a.rank - b.rank).map(({ event }) => event);
    return [...(0,collections/* groupBy */.$z)(inOrder, ({ since, step }) => `${since} ${step}`).values()]
        .slice(0, MOST_RANGES)
        .map(([first]) => first);
}
async function measureLosses(given, wanted) {
    const timeout = Math.min(given.test.timeout ?? given.session.settings.timeout, SECONDS_PER_RUN);
    const prepared = { ...given, test: { ...given.test, timeout } };
    const exact = [];
    let ranges = [];
    for (let run = 0; run < MOST_RUNS && (run === 0 || ranges.length > 0); run++) {
        const { events, timedOut } = await runOnce(prepared, ranges);
        const byExactness = (0,collections/* groupBy */.$z)(events, ({ since, step }) => step - since === 1);
        exact.push(...(byExactness.get(true) ?? []).filter(({ stack }) => stack.length > 0));
        ranges = timedOut ? [] : rangesToSearch(byExactness.get(false) ?? [], new Set(wanted));
    }
    const placeOf = ({ allocated, stack, moment, lastLines }) => [(0,follow_up/* pathOf */.XM)(allocated), (0,follow_up/* pathOf */.XM)(stack), moment, (0,collections/* unique */.Am)(lastLines)].join(' ');
    return [...(0,collections/* groupBy */.$z)(exact, placeOf).values()].map((same) => {
        const [{ allocated, stack, moment, lastLines }] = same;
        return { allocated, stack, moment, lastLines, count: (0,collections/* sum */.cz)(same, ({ count }) => count) };
    });
}


/***/ }),

/***/ 3429:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  i: () => (/* binding */ FRAMEWORKS),
  az: () => (/* binding */ SCRIPT_ENV),
  A7: () => (/* binding */ definesCases),
  K5: () => (/* binding */ frameworkOf),
  nR: () => (/* binding */ isFrameworkFile),
  lb: () => (/* binding */ readTranscript),
  $h: () => (/* binding */ tellingLines)
});

// EXTERNAL MODULE: ./src/model/collections.ts
var collections = __webpack_require__(6644);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./src/system/xml.ts
var xml = __webpack_require__(1428);
;// CONCATENATED MODULE: ./src/measure/frameworks/catch2.ts


function attribute(tag, name) {
    return (0,xml/* decodeXml */.y)(new RegExp(`\\b${name}="([^"]*)"`).exec(tag)?.[1] ?? '');
}
const catch2 = {
    name: 'Catch2',
    symbol: '_ZN5Catch',
    timesCases: true,
    // Version 3 picks a random seed, and from it a random order.
    args: (given) => Object.entries({ '--reporter': 'xml', '--order': 'decl', '--rng-seed': '1' })
        .filter(([flag]) => !given.some((arg) => arg.startsWith(flag) || (flag === '--reporter' && arg === '-r')))
        .flat(),
    // With any filter, hidden cases run unless they are left out too.
    without: (cases, given) => [
        ...given,
        ...cases.map((name) => `~"${name.replace(/[\\,"[\]]/g, '\\$&')}"`),
        ...(given.every((arg) => arg.startsWith('-')) ? ['~[.]'] : []),
    ],
    sources: { path: /(^|\/)(catch2?|catch_amalgamated)\.\w+$/i, text: /\bCATCH_|\bCatch::/ },
    definesCase: /^\s*(TEST_CASE\w*|SCENARIO)\s*\(/m,
    // Its registry of cases.
    falseLeaks: [{ kinds: /^(leak-|fd-leak)/, allocator: /^Catch::/ }],
    caseEntry: /C_A_T_C_H|CATCH2_INTERNAL/,
    // The test's own output may be mixed into the report, which is then no XML document.
    read({ stdout }) {
        if (!/^<Catch(2TestRun)? /m.test(stdout))
            return undefined;
        const read = stdout
            .split('<TestCase ')
            .slice(1)
            .map((section) => {
            const result = /<OverallResult [^>]*/.exec(section)?.[0] ?? '';
            const outcome = attribute(result, 'success') !== 'true'
                ? 'failed'
                : Number(attribute(result, 'skips')) > 0
                    ? 'skipped'
                    : 'passed';
            return {
                name: attribute(section, 'name'),
                outcome,
                file: (0,external_node_path_.basename)(attribute(section, 'filename')),
                line: Number(attribute(section, 'line')),
                section,
            };
        });
        const cases = read.map(({ name, outcome }) => ({ name, outcome }));
        return {
            cases,
            ran: cases.length,
            failures: read
                .filter(({ outcome }) => outcome === 'failed')
                .map(({ name, section }) => {
                const [, tag = section, text = 'failed'] = /<(?:Expression success="false"|Failure|Exception|FatalErrorCondition)([^>]*)>\s*(?:<Original>)?([^<]*)/.exec(section) ?? [];
                return {
                    case: name,
                    file: attribute(tag, 'filename'),
                    line: Number(attribute(tag, 'line')) || undefined,
                    message: (0,xml/* decodeXml */.y)(text.trim()),
                };
            }),
            // Its functions are numbered, so a case is known by where it starts.
            caseOf: ({ function: symbol = '', file = '', line = 0 }) => /C_A_T_C_H_+T_E_S_T_+\d|CATCH2_INTERNAL_TEST_\d/.test(symbol)
                ? read
                    .filter((item) => item.file === (0,external_node_path_.basename)(file) && item.line <= line)
                    .sort((a, b) => b.line - a.line)[0]?.name
                : undefined,
        };
    },
};

// EXTERNAL MODULE: ./src/model/patterns.ts
var patterns = __webpack_require__(1666);
;// CONCATENATED MODULE: ./src/measure/frameworks/framework.ts
function ranCount(cases) {
    return cases.filter((item) => item.outcome !== 'skipped').length;
}
function outcomeOf(word, passed, skipped) {
    return passed.test(word) ? 'passed' : skipped.test(word) ? 'skipped' : 'failed';
}
/** For frameworks whose cases are functions with names that can be told from the case's. */
function bySymbol(cases, symbolOf, symbolIn) {
    const names = new Map();
    for (const { name } of cases) {
        const symbol = symbolOf(name);
        names.set(symbol, names.has(symbol) && names.get(symbol) !== name ? undefined : name);
    }
    return (frame) => (frame.own ? names.get(symbolIn(frame.function ?? '')) : undefined);
}

;// CONCATENATED MODULE: ./src/measure/frameworks/check.ts


const check = {
    name: 'Check',
    definesCase: /^\s*START_TEST\s*\(/m,
    symbol: 'srunner_create',
    timesCases: true,
    // Its four-second limit is meant for native speed. The TAP log names every case at any verbosity.
    env: { CK_TIMEOUT_MULTIPLIER: '100', CK_VERBOSITY: 'verbose', CK_TAP_LOG_FILE_NAME: '-' },
    scriptEnv: { CK_TAP_LOG_FILE_NAME: '/dev/null' },
    // Its message file and its timers.
    falseLeaks: [{ kinds: /^(leak-|fd-leak)/, allocator: /^(setup_messaging|setup_pipe|timer_create)$/ }],
    read({ stdout, programHas }) {
        const logged = [...stdout.matchAll(/^(ok|not ok) \d+ - (.+?):[^:\n]*:(\w+): (.*)/gm)];
        const summary = /^\d+%: Checks: (\d+), Failures: \d+, Errors: \d+/m.exec(stdout);
        if (!summary && !(logged.length > 0 && programHas('srunner_create')))
            return undefined;
        const printed = [...stdout.matchAll(/^(.+?):(\d+):([PFE]):[^:\n]*:(\w+):\d+: (.*)/gm)];
        const results = [
            ...logged.map(([, word, , name]) => [name, word]),
            ...printed.map(([, , , word, name]) => [name, word]),
        ];
        const outcomes = new Map();
        for (const [name = '', word = ''] of results)
            if (/^(ok|P)?$/.test(outcomes.get(name) ?? ''))
                outcomes.set(name, word);
        const cases = [...outcomes].map(([name, word]) => ({
            name,
            outcome: outcomeOf(word, /^(ok|P)$/, /(?!)/),
        }));
        return {
            cases,
            failures: cases
                .filter(({ outcome }) => outcome === 'failed')
                .map(({ name }) => {
                const [, file, line, , , message = 'failed'] = printed.find((match) => match[4] === name && match[3] !== 'P') ?? [];
                return { case: name, file, line: Number(line) || undefined, message };
            }),
            ran: summary ? Number(summary[1]) : cases.length,
            caseOf: bySymbol(cases, (name) => name, (symbol) => (0,patterns/* shortName */.EU)(symbol).replace(/_fn$/, '')),
        };
    },
};

;// CONCATENATED MODULE: ./src/measure/frameworks/bracketed.ts

const NO_PLACE = {};
function readBrackets(output, place) {
    const cases = [];
    const failures = [];
    for (const section of output.split(/^\[ RUN {6}\] /m).slice(1)) {
        const name = section.slice(0, section.indexOf('\n')).trim();
        const outcome = outcomeOf(/\[ +(OK|SKIPPED|FAILED) +\] /.exec(section)?.[1] ?? '', /OK/, /SKIPPED/);
        cases.push({ name, outcome });
        // A case may go on after a failed expectation, and fail another.
        const found = [...section.matchAll(place)].map(({ groups }) => groups ?? {});
        for (const { file, line, message } of outcome !== 'failed' ? [] : found.length > 0 ? found : [NO_PLACE])
            failures.push({
                case: name,
                file,
                line: Number(line) || undefined,
                message: message?.trim().replace(/\s+/g, ' ') || 'failed',
            });
    }
    return { cases, failures, ran: cases.length };
}

;// CONCATENATED MODULE: ./src/measure/frameworks/cmocka.ts



const cmocka = {
    name: 'cmocka',
    symbol: '_cmocka_run_group_tests',
    timesCases: true,
    env: { CMOCKA_MESSAGE_OUTPUT: 'stdout' },
    sources: { path: /(^|\/)cmocka\.\w+$/i, text: /\b(cmocka|CMOCKA)_/ },
    definesCase: /\bcmocka_unit_test\w*\s*\(/,
    read({ stdout, stderr }) {
        if (!/^\[=+\] (\S+: )?Running \d+ test\(s\)/m.test(stdout))
            return undefined;
        const reading = readBrackets(stdout, /(?!)/g);
        // The reasons go to the other stream, in the same order.
        const reasons = [
            ...stderr.matchAll(/^\[ {2}ERROR {3}\] --- (.*)(?:\n\[ {3}LINE {3}\] --- (.+):(\d+):)?/gm),
        ];
        return {
            ...reading,
            failures: reading.failures.map((failure, index) => {
                const [, message = failure.message, file, line] = reasons[index] ?? [];
                return { ...failure, message, file, line: Number(line) || undefined };
            }),
            caseOf: bySymbol(reading.cases, (name) => name, patterns/* shortName */.EU),
        };
    },
};

;// CONCATENATED MODULE: ./src/measure/frameworks/googletest.ts


const googleTest = {
    name: 'GoogleTest',
    symbol: '_ZN7testing',
    timesCases: true,
    env: { GTEST_COLOR: 'no', GTEST_BRIEF: '0' },
    without(cases, given) {
        const filter = given.findLast((arg) => arg.startsWith('--gtest_filter=')) ?? '--gtest_filter=*';
        return [...given, `${filter}${filter.slice(2).includes('-') ? ':' : '-'}${cases.join(':')}`];
    },
    listing: {
        args: ['--gtest_list_tests'],
        read: (stdout) => [...stdout.matchAll(/^(\S+\.)(?: +#.*)?\n((?: {2}.*\n)+)/gm)]
            .flatMap(([, suite = '', lines = '']) => lines.match(/(?<=^ {2})\S+/gm)?.map((name) => suite + name) ?? [])
            .filter((name) => !/(^|[./])DISABLED_/.test(name)),
        only: (cases, given) => [...given, `--gtest_filter=${cases.join(':')}`],
    },
    part: (shares, index) => ({
        env: { GTEST_TOTAL_SHARDS: String(shares.length), GTEST_SHARD_INDEX: String(index) },
    }),
    sources: { path: /(^|\/)(googletest|gtest)\//i, text: /\btesting\b|GTEST_|GMOCK_/ },
    definesCase: /^\s*(TYPED_)?TEST(_[FP])?\s*\(/m,
    // Its registry of cases.
    falseLeaks: [{ kinds: /^(leak-|fd-leak)/, allocator: /^testing::internal::/ }],
    caseEntry: /TestBody/,
    read({ stdout }) {
        if (!/^\[=+\] Running \d+ tests? from/m.test(stdout))
            return undefined;
        const reading = readBrackets(stdout, /^(?<file>.+):(?<line>\d+): Failure\n(?<message>(?:(?!.*: Failure$)[^[\n].*\n){0,5})/gm);
        const className = (name) => name
            .replace(/\/\d+(?=\.)|\/[^.]*$/g, '')
            .replace(/.*\//, '')
            .replace('.', '_');
        const classIn = (symbol) => /(\w+)_Test(<.*>)?::TestBody\(/.exec(symbol)?.[1] ?? '';
        return { ...reading, caseOf: bySymbol(reading.cases, className, classIn) };
    },
};

// EXTERNAL MODULE: ./src/measure/execution/allocators.ts
var allocators = __webpack_require__(4279);
;// CONCATENATED MODULE: ./src/measure/frameworks/libtest.ts




const libtest = {
    name: 'libtest',
    symbol: ['test_main_static', 'test_main_env_args'],
    timesCases: true,
    // Valgrind runs one thread at a time anyway, and a fixed order gives each count its name.
    args: (given) => (given.some((arg) => arg.startsWith('--test-threads')) ? [] : ['--test-threads=1']),
    // `--exact` would also apply to a filter that is given.
    without: (cases, given) => [
        ...given,
        ...(given.every((arg) => arg.startsWith('-') && arg !== '--exact') ? ['--exact'] : []),
        ...cases.map((name) => `--skip=${name}`),
    ],
    listing: {
        args: ['--list'],
        read: (stdout) => stdout.match(/^\S+(?=: (test|benchmark)$)/gm) ?? [],
        only: (cases, given) => [...given, ...(given.includes('--exact') ? [] : ['--exact']), ...cases],
    },
    env: { RUST_BACKTRACE: '0' },
    part: (shares, index) => ({
        args: [
            '--exact',
            ...(index > 0
                ? (shares[index] ?? [])
                : shares
                    .slice(1)
                    .flat()
                    .map((name) => `--skip=${name}`)),
        ],
    }),
    mayBeEmpty: true,
    skipsAreFixed: true,
    abortsWithoutMemory: true,
    // Its channels and thread-local state, on the main thread.
    falseLeaks: [{ kinds: /^leak-possible$/, allocator: /test::test_main|4test.*test_main/ }],
    caseEntry: /test.*__rust_begin_short_backtrace|run_test/,
    caseThreads: {
        start: '*Thread*new*thread_start',
        // The mangled form is for Valgrind 3.18.
        perCase: ['test::__rust_begin_short_backtrace*', '_R*4test28___rust_begin_short_backtrace*'],
    },
    // A #[global_allocator] may or may not end in malloc. Listing the tests allocates hundreds of times.
    allocatorProbe: {
        isNeeded: allocators/* lacksRustsAllocator */.hs,
        args: ['--list'],
        leastAllocations: 50,
        advice: 'Put #[cfg(not(test))] on the #[global_allocator], or turn its feature off with `build-args`.',
    },
    read({ stdout }) {
        if (!/^running \d+ tests?$/m.test(stdout))
            return undefined;
        const finished = /^test result: /m.test(stdout);
        const failed = new Set([...stdout.matchAll(/^failures:\n((?: {4}.+\n)+)/gm)].flatMap(([, list = '']) => list.trim().split(/\n +/)));
        const cases = [...stdout.matchAll(/^test (\S+)(?: - [\w ]+)? \.\.\. ?(ignored)?/gm)].map(([, name = '', ignored]) => ({
            name,
            outcome: ignored ? 'skipped' : failed.has(name) ? 'failed' : 'passed',
        }));
        const sections = new Map(stdout.split(/^---- /m).map((section) => [section.slice(0, section.indexOf(' ')), section]));
        const failures = [...failed].map((name) => {
            const section = sections.get(name) ?? '';
            const [, file, line, message] = /panicked at (.+):(\d+):\d+:\n(.*)/.exec(section) ?? [];
            return {
                case: name,
                file,
                line: Number(line) || undefined,
                message: message ?? section.split('\n')[1] ?? 'failed',
            };
        });
        const last = cases.at(-1);
        if (!finished && last)
            last.outcome = 'failed';
        if (!finished)
            failures.push({ case: last?.name, message: 'the program ended before its last test did' });
        const byFunction = (0,collections/* groupBy */.$z)(cases, ({ name }) => (0,patterns/* shortName */.EU)(name));
        return {
            cases,
            failures,
            ran: /^test result: /m.test(stdout) && cases.length === 0
                ? Number(/(\d+) passed/.exec(stdout)?.[1])
                : ranCount(cases),
            caseOf: ({ own, function: symbol = '' }) => {
                const candidates = (own && byFunction.get((0,patterns/* shortName */.EU)(symbol))) || [];
                // An inlined frame has no module path.
                const exact = candidates.filter(({ name }) => symbol.replace(/^\w+::|::\{\{?closure.*/g, '') === name);
                return (exact[0]?.name ??
                    (candidates.length === 1 && !symbol.includes('::') ? candidates[0].name : undefined));
            },
        };
    },
};

;// CONCATENATED MODULE: ./src/measure/frameworks/minunit.ts
const PASSED = 'ALL TESTS PASSED';
/** The three-line header, the dialect with `RUN_TESTS` and `FAILED:`, and the one with `MU_TEST` and suites. */
const minunit = {
    name: 'minunit',
    sources: { path: /(^|\/)minunit\.\w+$/i, text: /\bmu_\w+/i },
    definesCase: /^\s*mu_run_test\s*\(/im,
    read({ stdout, stderr, programHas }) {
        const count = [...stdout.matchAll(/^Tests run: (\d+)\s*$/gim)].at(-1);
        const report = /^(\d+) tests, \d+ assertions, (\d+) failures/m.exec(stdout);
        const passed = stdout.toUpperCase().includes(PASSED);
        const silent = !count && !report && !passed;
        if (silent && !programHas(PASSED))
            return undefined;
        const failures = [...stdout.matchAll(/^(\w+) failed:\n\t(.+?):(\d+): (.*)/gm)].map(([, name, file, line, message = '']) => ({ case: name, file, line: Number(line), message }));
        const labelled = /^FAIL(?:ED)?: *(.*)/m.exec(stdout)?.[1];
        if (report) {
            if (report[2] !== '0' && failures.length === 0)
                failures.push({ message: report[0] });
        }
        else if (labelled !== undefined || (!passed && programHas(PASSED))) {
            const bare = count && stdout.slice(0, count.index).trimEnd().split('\n').at(-1);
            const [, file, line] = [...stderr.matchAll(/^\[ERROR\] \((.+?):(\d+):/gm)].at(-1) ?? [];
            failures.push({
                message: labelled ?? (bare || `it ended without printing "${PASSED}"`),
                file,
                line: Number(line) || undefined,
            });
        }
        return { cases: [], failures, ran: count || report ? Number((count ?? report)?.[1]) : undefined };
    },
};

;// CONCATENATED MODULE: ./src/measure/frameworks/tap.ts

const tap = {
    name: 'TAP',
    sources: { path: /(^|\/)tap\.\w+$/i, text: /not ok|"not |\bok\s*\(/ },
    read({ stdout }) {
        const plan = /^1\.\.(\d+)(.*)/m.exec(stdout);
        if (!plan && !/^TAP version \d+|^(not )?ok 1\b/m.test(stdout))
            return undefined;
        const cases = [...stdout.matchAll(/^(not )?ok\b *(\d*) *-? *([^#\n]*)(.*)/gm)].map(([, not, number = '', name = '', directive = ''], index) => ({
            name: name.trim() || `test ${number || index + 1}`,
            outcome: /^# *(skip|todo)/i.test(directive) ? 'skipped' : not ? 'failed' : 'passed',
        }));
        // The rows of a table often share one description.
        const failed = (0,collections/* groupBy */.$z)(cases.filter(({ outcome }) => outcome === 'failed'), ({ name }) => name);
        const failures = [...failed].map(([name, same]) => ({
            case: name,
            message: 'not ok',
            tally: same.length,
        }));
        const bailed = /^Bail out!.*/m.exec(stdout)?.[0];
        if (bailed)
            failures.push({ message: bailed });
        else if (plan && Number(plan[1]) > cases.length)
            failures.push({ message: `it planned ${plan[1] ?? ''} tests and ran ${cases.length}` });
        return { cases, failures, ran: /# *skip/i.test(plan?.[2] ?? '') ? undefined : cases.length };
    },
};

// EXTERNAL MODULE: ./src/measure/frameworks/unknown.ts
var unknown = __webpack_require__(2790);
;// CONCATENATED MODULE: ./src/measure/frameworks/unity.ts


const unity = {
    name: 'Unity',
    sources: { path: /(^|\/)unity\w*\.\w+$/i, text: /\bUNITY_|\bUnity[A-Z.]/ },
    definesCase: /^\s*RUN_TEST\s*\(/m,
    read({ stdout }) {
        const summary = /^(\d+) Tests (\d+) Failures \d+ Ignored/m.exec(stdout);
        const lines = [...stdout.matchAll(/^([^:\n]+):(\d+):([^:\n]+):(PASS|FAIL|IGNORE)\b:? ?(.*)/gm)];
        if (!summary && lines.length === 0)
            return undefined;
        const cases = lines.map(([, , , name = '', word = '']) => ({
            name,
            outcome: outcomeOf(word, /PASS/, /IGNORE/),
        }));
        const failures = lines
            .filter((match) => match[4] === 'FAIL')
            .map(([, file, line, name, , message]) => ({
            case: name,
            file,
            line: Number(line),
            message: message || 'failed',
        }));
        return {
            cases,
            failures: failures.length === 0 && Number(summary?.[2]) > 0 ? [{ message: summary?.[0] ?? '' }] : failures,
            ran: summary ? Number(summary[1]) : undefined,
            caseOf: bySymbol(cases, (name) => name.replace(/^TEST\((\w+), (\w+)\)$/, 'TEST_$1_$2_'), patterns/* shortName */.EU),
        };
    },
};

;// CONCATENATED MODULE: ./src/measure/frameworks/list.ts










/** The first that recognises an output reads it, so those with the loosest formats come last. */
const FRAMEWORKS = [libtest, googleTest, catch2, cmocka, check, unity, minunit, tap];
/** Frameworks that projects copy in, and whose output we do not read. */
const OTHER_SOURCES = {
    path: /(^|\/)(doctest|greatest|munit)\.\w+$/i,
    text: /\b(DOCTEST|GREATEST|MUNIT)_/,
};
/** A script may start a program of any framework. */
const SCRIPT_ENV = Object.fromEntries(FRAMEWORKS.flatMap(({ env, scriptEnv }) => Object.entries({ ...env, ...scriptEnv })));
/** Every line from which a framework's cases and failures are read has one of these. */
const TELLING = /\bok\b|fail|pass|skip|ignore|error|assert|panic|bail|test|check|\.\w+:\d+:|^(1\.\.|\[ RUN|\s*<|-{4}| {4}\S+$)/im;
/** The lines to keep of a very long output. A build system's own patterns may match any. */
function tellingLines({ expect = {} }) {
    const patterns = [expect.passPatterns, expect.failPatterns, expect.skipPatterns];
    return patterns.some((some) => some?.length) ? /^/ : TELLING;
}
function isFrameworkFile(path, read) {
    return [OTHER_SOURCES, ...FRAMEWORKS.map(({ sources }) => sources)].some((sources) => sources?.path.test(path) && sources.text.test(read()));
}
function definesCases(code) {
    return FRAMEWORKS.some(({ definesCase }) => definesCase?.test(code));
}
/** `declared` is what the build system says. It wins, since a symbol's name may change with the next toolchain. */
function frameworkOf(elf, declared) {
    return (FRAMEWORKS.find(({ name }) => elf && name === declared) ??
        FRAMEWORKS.find(({ symbol = [] }) => [symbol].flat().some((text) => elf?.mentions(text))));
}
function readTranscript(transcript, known) {
    const tidy = { ...transcript, stdout: transcript.stdout.replaceAll('\r\n', '\n') };
    for (const framework of [...(known ? [known] : []), ...FRAMEWORKS]) {
        const reading = framework.read(tidy);
        if (reading)
            return reading;
    }
    const printed = (0,collections/* unique */.Am)(`${tidy.stdout}\n${tidy.stderr}`.match(/^(?:FAIL|FAILED|FAILURE)(?::(?! *0\b).*)?$/gm) ?? []);
    return {
        cases: [],
        failures: printed.map((message) => {
            const place = (0,unknown/* placeIn */.VV)(message);
            return { message, ...place, tally: place.file ? undefined : (0,unknown/* tallyIn */.uD)(message) };
        }),
        ran: undefined,
    };
}


/***/ }),

/***/ 2790:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   SB: () => (/* binding */ printedFailures),
/* harmony export */   VV: () => (/* binding */ placeIn),
/* harmony export */   uD: () => (/* binding */ tallyIn)
/* harmony export */ });
/* harmony import */ var _model_collections_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6644);
// What can be read from the output of a failed test that uses no known framework.

const PLACE = /([\w./+-]+\.(?:c|cc|cpp|cxx|h|hh|hpp|rs))(?::|\(|,? line )(\d+)/;
const COMPLAINT = /\b(fail(ed|ure|s)?|assert\w*)\b/i;
const TALLY = /(\d+) *(?:(?:of|out of|\/) *\d+ (?:\w+ )?|\w+s )fail|(?:^|[,;] )(\d+) fail|(\d+) (?:failures|errors)|fail(?:ed|ures|s) *[:=] *(\d+) *(?:$|[,;])/i;
const SHARE = String.raw `(\d+) *(?:of|out of|/) *(\d+)`;
const FAILED_SHARE = new RegExp(String.raw `^\W*fail(?:ed|ures?)?\W+${SHARE} *(?:(?:test|check|case|assertion)s?)?\W*$`, 'i');
const PASSED_SHARE = new RegExp(String.raw `${SHARE} (?:\w+ )?(?:passed|ok\b)|\bpassed\W+${SHARE}`, 'i');
/** The number of failures in a line such as "2 of 10 tests failed" or "8/10 passed". */
function tallyIn(line) {
    const numbersIn = (pattern) => (pattern.exec(line.trim())?.slice(1) ?? []).filter(Boolean).map(Number);
    const [passed = 0, all] = numbersIn(PASSED_SHARE);
    return numbersIn(TALLY)[0] ?? numbersIn(FAILED_SHARE)[0] ?? (all === undefined ? undefined : all - passed);
}
/** Each line that complains, with the place that it or the next line names. A tally is no failure of its own. */
function printedFailures(output) {
    const lines = output.split('\n').map((line) => line.slice(0, 500));
    const failures = lines.flatMap((text, at) => {
        const next = COMPLAINT.test(text) && text.trimEnd().endsWith(':') ? (lines[at + 1] ?? '') : '';
        const message = `${text.trim()} ${next.trim()}`.trim();
        const { file, line } = placeIn(message);
        const isFailure = /\bfail(ed|ure)?\b/i.test(text) &&
            (file !== undefined || /^\W*((assert\w*|check|expect\w*|test) )?fail|fail(ed)?\W*$/i.test(text));
        return isFailure && (file !== undefined || tallyIn(text) === undefined) ? [{ message, file, line }] : [];
    });
    return [...(0,_model_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .groupBy */ .$z)(failures, ({ message }) => message).values()].map(([first]) => first);
}
/** The file and line that a line of output names. */
function placeIn(line) {
    const [, file, number] = PLACE.exec(line) ?? [];
    return { file, line: Number(number) || undefined };
}


/***/ }),

/***/ 4879:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  B: () => (/* binding */ Measurer)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./src/git/copy.ts
var copy = __webpack_require__(8543);
// EXTERNAL MODULE: ./src/system/file-names.ts
var file_names = __webpack_require__(7622);
;// CONCATENATED MODULE: ./src/git/git-folder.ts



/** Gives a copy a git folder of its own, with no credentials, for builds that run `git describe`. */
async function addGitFolder({ working }, { commit }, copy) {
    if (!working || !commit)
        return;
    const { repository } = working;
    const folder = (0,external_node_path_.join)(copy, '.git');
    for (const inner of ['objects/info', 'refs', 'hooks'])
        (0,external_node_fs_.mkdirSync)((0,external_node_path_.join)(folder, inner), { recursive: true });
    for (const name of ['config', 'shallow'])
        if ((0,external_node_fs_.existsSync)((0,external_node_path_.join)(repository.scratch, name)))
            (0,external_node_fs_.cpSync)((0,external_node_path_.join)(repository.scratch, name), (0,external_node_path_.join)(folder, name));
    (0,external_node_fs_.writeFileSync)((0,external_node_path_.join)(folder, 'HEAD'), `${commit}\n`);
    (0,external_node_fs_.writeFileSync)((0,external_node_path_.join)(folder, 'objects/info/alternates'), `${(0,external_node_path_.join)(repository.scratch, 'objects')}\n`);
    const [tags] = await Promise.all([
        repository.inCheckout(['for-each-ref', '--format=%(objectname) %(refname)', 'refs/tags']),
        repository.tryGit(['read-tree', commit], { GIT_INDEX_FILE: (0,external_node_path_.join)(folder, 'index') }),
    ]);
    (0,external_node_fs_.writeFileSync)((0,external_node_path_.join)(folder, 'packed-refs'), (0,file_names/* onDisk */.FC)(tags));
}

// EXTERNAL MODULE: ./src/model/collections.ts
var collections = __webpack_require__(6644);
// EXTERNAL MODULE: ./src/model/errors.ts
var errors = __webpack_require__(7206);
// EXTERNAL MODULE: ./src/model/patterns.ts
var patterns = __webpack_require__(1666);
// EXTERNAL MODULE: ./src/model/wording.ts
var wording = __webpack_require__(1017);
// EXTERNAL MODULE: ./src/system/copy-tree.ts
var copy_tree = __webpack_require__(69);
// EXTERNAL MODULE: ./src/system/files.ts + 1 modules
var system_files = __webpack_require__(2162);
// EXTERNAL MODULE: ./src/system/workspace.ts
var system_workspace = __webpack_require__(5664);
// EXTERNAL MODULE: ./src/build/case-marks.ts
var case_marks = __webpack_require__(9729);
// EXTERNAL MODULE: ./src/model/changes.ts
var changes = __webpack_require__(7976);
// EXTERNAL MODULE: ./src/system/digest.ts
var digest = __webpack_require__(3589);
;// CONCATENATED MODULE: ./src/build/compile-once.ts
// Chooses what runtime/compile.sh does with the objects of one build.




/** A file that is added, removed or written by another rule may be found in place of one that the head included. */
function leavesIncludesAlone(change) {
    const path = (0,changes/* pathOfChange */.Ds)(change);
    return path.endsWith('.md') || (change.base === change.head && (0,changes/* isSourceFile */.c8)(path));
}
/** An edited generator may write other files, too. That shows only once the tree is built. */
function builtNames(tree) {
    const isIncludable = (path) => !/\.(o|lo|d|a|so|log|tmp)$|\/CMakeFiles\//.test(path);
    return (0,digest/* digest */.br)((0,system_files/* filesUnder */.mz)(tree).filter(isIncludable));
}
/** gcc reads `a.h.gch` in place of `a.h` unasked, and then names neither among an object's headers. */
function hasPrecompiledHeader(tree) {
    return (0,system_files/* filesUnder */.mz)(tree).some((path) => /\.gch(\/|$)/.test(path));
}
function forgetObjects(folder) {
    for (const path of (0,system_files/* filesUnder */.mz)(folder))
        if (path.endsWith('.done'))
            (0,external_node_fs_.rmSync)(path);
}
function objectMode({ settings, cache }, revision) {
    if (!settings.shortcuts.includes('compile-once'))
        return '';
    if (revision.crossing ?? revision.writesOtherFiles)
        return 'confirm';
    if (revision.side === 'base')
        return revision.files.every(leavesIncludesAlone) ? 'reuse' : 'confirm';
    // A base whose results are stored is seldom built.
    return cache?.hasWholeBase || settings.baseline ? '' : 'keep';
}

// EXTERNAL MODULE: ./src/source/test-paths.ts
var test_paths = __webpack_require__(9396);
// EXTERNAL MODULE: ./src/system/process.ts + 1 modules
var system_process = __webpack_require__(3258);
// EXTERNAL MODULE: ./src/system/project-process.ts
var project_process = __webpack_require__(8544);
// EXTERNAL MODULE: ./src/build/failure.ts
var failure = __webpack_require__(1742);
// EXTERNAL MODULE: ./src/system/disk.ts
var disk = __webpack_require__(5320);
;// CONCATENATED MODULE: ./src/build/machine-fault.ts
// Tells a fault of the machine from a commit that does not build. Only the second may cost us the base.




/** A source line that a compiler quotes, a message of the source's own, or a test of a full device. */
const QUOTED = /^\s*\d*\s*\||#\s*(error|warning)|\/dev\/full/;
const FROM_TOOL = /^(\S*[/-])?(cc1\w*|g?cc|[cg]\+\+|clang\S*|as|ld(\.\w+)?|ar|ranlib|cp|install|mkdir|tar)(-\d+)?: |^\S+:\d+:\d+: fatal error: |^\S+: Fatal error: /;
const NO_MEMORY = [
    /Killed signal terminated program|(internal compiler error|unable to execute command): Killed/,
    /terminated with signal 9\b|\(signal: 9, SIGKILL/,
    /\*\*\* \[.*\] (Killed|Error 137)$|^Killed$/,
    /^virtual memory exhausted|^\S+: out of memory allocating|^LLVM ERROR: out of memory|^\S*ld\S*: .*memory exhausted/,
    /^memory allocation of \d+ bytes failed|: Cannot allocate memory$/,
];
function linesOf(exit) {
    return (0,failure/* logOf */.Gs)(exit)
        .split('\n')
        .filter((line) => !QUOTED.test(line));
}
/**
 * For every step of a build, since the failure of some is forgiven. A test that the step ran may print the same words,
 * so they must come from a build tool, or the disk must still be full.
 */
function refuseFullDisk(exit, tree) {
    const complaints = disk/* NO_ROOM */.sP.test(exit.stdout + exit.stderr)
        ? linesOf(exit).filter((line) => disk/* NO_ROOM */.sP.test(line))
        : [];
    const fromTool = complaints.find((line) => FROM_TOOL.test(line));
    if (fromTool || (exit.code !== 0 && (0,disk/* isDiskFull */.b$)(tree)))
        throw new disk/* FullDiskError */.nl((0,wording/* clip */.$Q)(fromTool ?? complaints[0] ?? 'the build failed with no room left.', 500));
}
/** For the step that ends a build. An earlier one that ran out of memory may succeed when it is run with fewer jobs. */
function refuseMachineFault(exit) {
    const lines = linesOf(exit);
    // Such a commit builds on no machine, whatever else went wrong.
    if (lines.some((line) => /^\S+:\d+:\d+: error: /.test(line)))
        return;
    const noRoom = lines.find((line) => disk/* NO_ROOM */.sP.test(line));
    if (noRoom)
        throw new disk/* FullDiskError */.nl((0,wording/* clip */.$Q)(noRoom, 500));
    const wasKilled = !exit.timedOut && (exit.signal === 'SIGKILL' || exit.code === 137);
    const noMemory = lines.find((line) => NO_MEMORY.some((pattern) => pattern.test(line))) ??
        (wasKilled ? 'its command was killed.' : undefined);
    if (noMemory)
        throw new errors/* GateError */.ue(`The build seems to have run out of memory: ${(0,wording/* clip */.$Q)(noMemory, 500)}\nLower \`jobs\`, or use a machine with more memory.`);
}

// EXTERNAL MODULE: ./src/build/shims.ts
var build_shims = __webpack_require__(2414);
// EXTERNAL MODULE: ./src/build/systems/list.ts + 9 modules
var list = __webpack_require__(7606);
// EXTERNAL MODULE: ./src/build/used-files.ts
var used_files = __webpack_require__(3725);
;// CONCATENATED MODULE: ./src/build/context.ts











const BUILD_SECONDS = 6 * 3600;
const ERROR_PATTERNS = list/* BUILD_SYSTEMS */.EG.flatMap(({ errorPattern }) => errorPattern ?? []);
let steps = 0;
/** The same build, for a project in another folder of the tree. */
function inFolder(context, dir) {
    return {
        ...context,
        dir,
        run: (argv, options) => context.run(argv, { cwd: dir, ...options }),
        runOrFail: (argv, options) => context.runOrFail(argv, { cwd: dir, ...options }),
        failure: (argv, exit, cwd = dir) => context.failure(argv, exit, cwd),
    };
}
function makeContext(session, variant, revision, plainTests) {
    const { settings, workspace, checkout, env, cache } = session;
    const scratch = (name) => {
        (0,external_node_fs_.rmSync)((0,external_node_path_.join)(workspace.root, 'build', name), { recursive: true, force: true });
        return workspace.folder(`build/${name}`);
    };
    const shims = new build_shims/* Shims */.RK(scratch(`shims-${variant.name}`), variant, env.PATH ?? '', {
        used: cache ? (0,used_files/* usedFilesFolder */.t)(workspace) : '',
        objects: workspace.folder('objects'),
        mode: objectMode(session, revision),
    });
    const otherTree = workspace.parked(`head-${variant.name}`);
    const context = {
        settings,
        variant,
        shims,
        plainTests,
        scratch,
        tree: workspace.tree,
        dir: (0,external_node_path_.join)(workspace.tree, checkout.directory),
        top: (0,external_node_path_.join)(workspace.tree, checkout.directory),
        remoteCache: cache?.remote,
        otherTree: revision.side === 'base' && (0,external_node_fs_.existsSync)(otherTree) ? otherTree : undefined,
        env: {
            // __DATE__ and __TIME__ would make the two sides' binaries differ.
            SOURCE_DATE_EPOCH: '946684800',
            ...env,
            ...(env.CC && { CC: shims.wrap(env.CC) }),
            ...(env.CXX && { CXX: shims.wrap(env.CXX) }),
            ...(env.GITHUB_ACTIONS && { GITHUB_WORKSPACE: workspace.tree }),
            PATH: `${shims.folder}:${env.PATH ?? ''}`,
            CCACHE_DISABLE: '1',
            ...variant.env,
        },
        shim: (compiler) => shims.wrap(compiler),
        recorder: async () => ({
            LD_PRELOAD: await workspace.preloads.get('preload'),
            // The project's own build may use a sanitizer, which refuses to start behind our preload.
            ASAN_OPTIONS: 'detect_leaks=0:verify_asan_link_order=0',
            GRINDGATE_ROOT: workspace.root,
            GRINDGATE_TEST_NAME: test_paths/* TEST_NAME */.bj,
            GRINDGATE_TIMEOUT: String(Math.ceil(settings.timeout)),
        }),
        run: async (argv, { cwd = context.dir, env: added, timeout = BUILD_SECONDS } = {}) => {
            const exit = await (0,project_process/* runProjectProcess */.Y)(session, argv[0] === 'sh' ? 'the `build` command' : argv.slice(0, 2).join(' '), {
                argv,
                cwd,
                env: {
                    ...context.env,
                    PWD: cwd,
                    [system_process/* RUN_VARIABLE */.hd]: (0,external_node_path_.join)(workspace.root, 'build', String(steps++)),
                    ...added,
                },
            }, { timeout });
            refuseFullDisk(exit, workspace.tree);
            return exit;
        },
        runOrFail: async (argv, options) => {
            const exit = await context.run(argv, options);
            if (exit.code !== 0)
                throw context.failure(argv, exit, options?.cwd);
            return exit;
        },
        failure: (argv, exit, cwd = context.dir) => {
            refuseMachineFault(exit);
            return (0,failure/* buildFailure */.He)(argv, exit, cwd, context.tree, ERROR_PATTERNS);
        },
    };
    return context;
}

// EXTERNAL MODULE: ./src/source/outline.ts
var outline = __webpack_require__(127);
;// CONCATENATED MODULE: ./src/build/excluded-cases.ts
// The `case:NAME` entries of `exclude`.







const CASE_PREFIX = 'case:';
/** A function of no arguments or of cmocka's one, or a macro that defines a case by its name alone. */
const DEFINITION = /(?:\b(?:void|int|char)[\s*]+(?:const[\s*]+)?(?<name>\w+)\s*\(\s*(?:void\s*(?:\*\s*\*\s*\w+\s*)?)?\)|\b(?:MU|START)_TEST\s*\(\s*(?<macroName>\w+)\s*\))\s*\{/g;
function excludedCases({ exclude }) {
    return exclude.flatMap((entry) => entry.startsWith(CASE_PREFIX) ? entry.slice(CASE_PREFIX.length).trim() : []);
}
/**
 * Most C frameworks cannot be told to leave out a case, so in our copy the case returns at once. Only test files are
 * changed, and no line moves. Returns the names that were found.
 */
function emptyCases(dir, names) {
    if (names.length === 0)
        return [];
    const found = (0,system_files/* filesUnder */.mz)(dir)
        .filter((path) => /\.(c|cc|cpp|cxx)$/.test(path) && (0,test_paths/* isNamedAsTest */.iD)((0,external_node_path_.relative)(dir, path)) && (0,external_node_fs_.lstatSync)(path).isFile())
        .flatMap((path) => {
        const text = (0,external_node_fs_.readFileSync)(path, 'latin1');
        const cases = [...(0,outline/* withoutCommentsAndStrings */.oX)(text).matchAll(DEFINITION)]
            .map(({ groups = {}, index, 0: header }) => ({
            name: groups.name ?? groups.macroName ?? '',
            body: index + header.length,
            statement: /^(void\s+\w|\w+_TEST)/.test(header) ? ' if (1) return; ' : ' if (1) return 0; ',
        }))
            .filter(({ name }) => names.includes(name));
        if (cases.length === 0)
            return [];
        const emptied = cases.reduceRight((rest, { body, statement }) => rest.slice(0, body) + statement + rest.slice(body), text);
        (0,case_marks/* rewriteSource */.ck)(path, emptied);
        return cases.map(({ name }) => name);
    });
    return (0,collections/* unique */.Am)(found);
}

// EXTERNAL MODULE: ./src/build/fuzz-targets.ts
var fuzz_targets = __webpack_require__(2628);
// EXTERNAL MODULE: ./src/build/named-tests.ts
var named_tests = __webpack_require__(8217);
// EXTERNAL MODULE: ./src/build/scan.ts
var scan = __webpack_require__(5839);
// EXTERNAL MODULE: ./src/build/test-command.ts
var test_command = __webpack_require__(8298);
;// CONCATENATED MODULE: ./src/build/programs.ts
// What a build made, by content. It shows whether an edit to a Makefile changed the product, or only how it is tested.





/** The path and digest of each program and shared library. Nothing unless a recipe is a test, and leaves all that it runs. */
function builtPrograms(tree, tests) {
    if (!tests.some(test_command/* isRecipe */.d) || tests.some((test) => (0,test_command/* isRecipe */.d)(test) && !test.leavesPrograms))
        return undefined;
    return (0,system_files/* filesUnder */.mz)(tree)
        .filter((path) => (0,system_files/* isFile */.fo)(path) && (scan/* SHARED_LIBRARY */.OA.test(path) || (0,scan/* isProgram */.Vd)(path)))
        .map((path) => `${(0,external_node_path_.relative)(tree, path)} ${(0,digest/* digestFile */.TM)(path)}`);
}

// EXTERNAL MODULE: ./src/build/scripts.ts
var build_scripts = __webpack_require__(4680);
// EXTERNAL MODULE: ./src/build/subfolders.ts
var subfolders = __webpack_require__(8061);
// EXTERNAL MODULE: ./src/build/systems/system.ts
var systems_system = __webpack_require__(3872);
// EXTERNAL MODULE: ./src/build/variant.ts
var build_variant = __webpack_require__(6273);
;// CONCATENATED MODULE: ./src/build/search.ts
// Tries the ways to build a project, one after another, until one gives tests.











function installed(detected, context, { preferredSystem }) {
    const systems = detected.toSorted((a, b) => Number(b.name === preferredSystem) - Number(a.name === preferredSystem));
    const usable = systems.filter(({ needs }) => (0,system_files/* findProgram */.Kp)(needs.program, context.dir, context.env.PATH));
    const [first] = systems;
    if (first && usable.length === 0)
        throw new errors/* BuildError */.zS(`This is a ${first.name} project, and \`${first.needs.program}\` is not installed.`, `Install it: \`${first.needs.install}\`.`);
    return usable;
}
/** Everything that the parts have to say, with the rest taken from `main`. */
function joined(main, parts) {
    return {
        ...main,
        tests: parts.flatMap(({ tests }) => tests),
        notices: (0,collections/* unique */.Am)(parts.flatMap(({ notices }) => notices)),
        failed: parts.flatMap(({ failed }) => failed ?? []),
    };
}
async function buildBy(system, context, search) {
    (0,build_variant/* refuseImpossibleVariant */.f)(system, context.variant);
    const built = await system.build(context);
    const isGuess = built.tests.length > 0 && built.tests.every(({ guessed }) => guessed);
    const parts = isGuess && context.settings.tests.length === 0
        ? [{ ...built, tests: [] }, await (0,build_scripts/* scriptTests */.l)(context, built.folder, built.tests)]
        : [built];
    return joined({ ...built, system }, [...parts, await search.findMoreTests(context, built)]);
}
function seenFromAbove(test, folder, buildFolder) {
    return {
        ...test,
        name: test.argv[0] === 'make'
            ? test.name.replace('make', () => `make -C ${folder}`)
            : `${folder}/${test.name}`,
        env: { [systems_system/* BUILD_FOLDER_VARIABLE */.j]: buildFolder, ...test.env },
    };
}
async function buildSubfolder(outer, dir, search) {
    const context = inFolder(outer, dir);
    const folder = (0,external_node_path_.relative)(outer.dir, dir);
    try {
        let found;
        for (const system of installed((0,list/* ownSystems */.$y)(dir), context, search)) {
            if (found?.tests.length)
                break;
            (0,external_node_fs_.rmSync)((0,external_node_path_.join)(dir, systems_system/* BUILD_FOLDER */.I), { recursive: true, force: true });
            found = await buildBy(system, context, search);
        }
        if (!found)
            return { tests: [], notices: [] };
        const all = found.tests.length > 0 ? found : await lookFurther(found, context, search);
        return { ...all, tests: all.tests.map((test) => seenFromAbove(test, folder, all.folder ?? dir)) };
    }
    catch (error) {
        if (!(error instanceof errors/* BuildError */.zS))
            throw error;
        return { tests: [], notices: [], failed: [{ command: folder, error }] };
    }
}
async function buildSubfolders(context, search) {
    const parts = [];
    for (const dir of (0,subfolders/* projectsBelow */.sV)(context.dir))
        parts.push(await buildSubfolder(context, dir, search));
    return parts;
}
/** For a build that names no test: the tests may have a build of their own, or be scripts. */
async function lookFurther(built, context, search) {
    // The project has said how it is tested, and that failed. A guess would hide the error.
    if (built.failed?.length)
        return built;
    const below = await buildSubfolders(context, search);
    const scripts = await (0,build_scripts/* scriptTests */.l)(context, built.folder);
    const taken = new Set(below.flatMap(({ tests }) => tests.map(({ name }) => name)));
    const tests = scripts.tests.filter(({ name }) => !taken.has(name));
    return joined(built, [built, ...below, { ...scripts, tests }]);
}
/**
 * Builds the project in each way that it may be meant to be built. The caller stops at the first result that it can use,
 * which is then the one in the tree.
 */
async function* builds(freshCopy, search) {
    let context = await freshCopy();
    const systems = installed((0,list/* ownSystems */.$y)(context.dir), context, search);
    const failed = { tests: [], notices: [], failed: [] };
    for (const [index, system] of systems.entries()) {
        if (index > 0)
            context = await freshCopy();
        const built = await buildBy(system, context, search);
        const found = joined(built, [failed, built]);
        yield { ...found, unbuilt: (0,subfolders/* unbuiltProjects */.I1)(context.dir, found.tests) };
        failed.failed = found.failed ?? [];
        if (index === systems.length - 1 && found.tests.length === 0)
            yield await lookFurther(found, context, search);
    }
    if (systems.length > 0)
        return;
    const below = await buildSubfolders(context, search);
    const projects = below.filter((part) => 'system' in part);
    // What holds for a C compiler holds for the whole, if any part has one.
    const main = projects.find(({ system }) => !system.ownCompiler) ?? projects[0];
    failed.failed = below.flatMap((part) => part.failed ?? []);
    if (main) {
        const all = joined(main, below);
        const scripts = all.tests.length > 0 ? [] : [await (0,build_scripts/* scriptTests */.l)(context, main.folder)];
        yield joined(main, [all, ...scripts]);
    }
    if (below.length > 0)
        context = await freshCopy();
    const [lastResort] = installed((0,list/* lastResorts */.HJ)(context.dir), context, search);
    const [firstFailure] = failed.failed;
    if (lastResort) {
        const built = await buildBy(lastResort, context, search).catch((error) => {
            throw firstFailure?.error ?? error;
        });
        yield joined(built, [failed, built]);
    }
    else if (firstFailure) {
        throw firstFailure.error;
    }
    else if (!main) {
        const files = list/* BUILD_SYSTEMS */.EG.map(({ lookedFor }) => lookedFor);
        throw new errors/* BuildError */.zS(`No project found: there is no ${files.slice(0, -1).join(', ')} or ${files.at(-1) ?? ''}.`, "Set `working-directory` to the project's folder, or `build` to the command that builds its tests.");
    }
}

// EXTERNAL MODULE: ./src/system/elf.ts
var elf = __webpack_require__(8832);
// EXTERNAL MODULE: ./src/system/secrets.ts
var secrets = __webpack_require__(1376);
// EXTERNAL MODULE: ./src/system/words.ts
var words = __webpack_require__(684);
;// CONCATENATED MODULE: ./src/build/select.ts











/** Names are masked from here on, so that a test is still the same test when its secret has been changed. */
function withoutSecrets(tests) {
    for (const { argv, env } of tests) {
        (0,secrets/* learnAsPublic */._g)((0,external_node_path_.basename)(argv[0] ?? ''));
        (0,secrets/* learnFromVariables */.KB)(env);
        (0,secrets/* learnFromText */.uX)(argv.join(' '));
    }
    return tests.map((test) => ({ ...test, name: (0,secrets/* mask */.dK)(test.name) }));
}
function withDistinctNames(tests) {
    const twins = (0,collections/* groupBy */.$z)(tests, (test) => test.name);
    return tests.map((test) => {
        const position = twins.get(test.name)?.indexOf(test) ?? 0;
        return position > 0 ? { ...test, name: `${test.name} (${position + 1})` } : test;
    });
}
/** Hands each case to the programs that hold its name, whose framework can then leave it out. */
function withCasesLeftOut(test, cases) {
    const [program = ''] = test.argv;
    if (cases.length === 0 || !(0,system_files/* isFile */.fo)(program) || !(0,elf/* isElf */.aB)(program))
        return test;
    const bytes = (0,external_node_fs_.readFileSync)(program);
    // GoogleTest joins a name from its parts at run time.
    const leftOut = cases.filter((name) => name.split(/[./]/).every((part) => /^\d*$/.test(part) || bytes.includes(part)));
    return leftOut.length > 0 ? { ...test, leftOut } : test;
}
/** Applies `exclude`, `env`, `functions` and `per-test`. The `emptied` cases were left out before the build. */
function selectTests(found, { settings, dir }, emptied) {
    const cases = excludedCases(settings);
    const byFramework = cases.filter((name) => !emptied.includes(name));
    const named = withDistinctNames(withoutSecrets(found)).map((test) => withCasesLeftOut(test, byFramework));
    // A setting may spell out what the name has masked.
    const spelled = new Map(withDistinctNames(found).map(({ name }, at) => [named[at], name]));
    const isNamed = (test, pattern) => [test.name, spelled.get(test) ?? ''].some((name) => (0,patterns/* matchesTest */.mj)(name, pattern));
    const excludedTests = settings.exclude.filter((entry) => !entry.startsWith(CASE_PREFIX));
    const exclusions = [
        ...excludedTests,
        ...settings['per-test'].filter((entry) => entry.exclude).map((entry) => entry.test),
    ];
    const excluded = named.filter((test) => exclusions.some((pattern) => isNamed(test, pattern)));
    if (excluded.length === named.length)
        throw new errors/* BuildError */.zS(`No tests are left: \`exclude\` covers all of ${(0,wording/* firstFew */.Dt)(named.map((test) => test.name))}.`, 'Narrow it.');
    const notices = [];
    const known = cases.filter((name) => emptied.includes(name) || named.some(({ leftOut }) => leftOut?.includes(name)));
    const leftOut = [...excluded.map(({ name }) => name), ...known.map((name) => `the case ${name}`)];
    if (leftOut.length > 0)
        notices.push(`Excluded, so not checked: ${(0,wording/* firstFew */.Dt)(leftOut, 10)}.`);
    for (const name of cases.filter((item) => !known.includes(item)))
        notices.push(`No case that can be left out is named ${name}, so that setting has no effect.`);
    for (const pattern of [...excludedTests, ...settings['per-test'].map((entry) => entry.test)])
        if (!named.some((test) => isNamed(test, pattern)))
            notices.push(`No test is named ${pattern}, so that setting has no effect.`);
    const tests = named
        .filter((test) => !excluded.includes(test))
        .map((test) => settings['per-test']
        .filter((entry) => isNamed(test, entry.test))
        .reduce((merged, entry) => ({
        ...merged,
        argv: merged.argv[1] === '-c'
            ? ['sh', '-c', `${merged.argv[2] ?? ''} ${(0,words/* joinWords */.y)(entry.args ?? [])}`]
            : [...merged.argv, ...(entry.args ?? [])],
        env: { ...merged.env, ...entry.env },
        stdin: entry.stdin ? (0,external_node_path_.resolve)(dir, entry.stdin) : merged.stdin,
        timeout: entry.timeout ?? merged.timeout,
        functions: entry.functions ?? merged.functions,
    }), { ...test, env: { ...test.env, ...settings.env }, functions: settings.functions }));
    // Tests that run alone keep their build system's order, which may matter.
    const ordered = [
        ...tests.filter((test) => !test.serial).sort((a, b) => (0,collections/* byText */.z4)(a.name, b.name)),
        ...tests.filter((test) => test.serial),
    ];
    return { tests: ordered, notices };
}

// EXTERNAL MODULE: ./src/build/watch.ts
var watch = __webpack_require__(3583);
;// CONCATENATED MODULE: ./src/build/systems/custom.ts





/** The tests that a build system lists after the user's command has run, if one does. */
async function listedTests(context, command) {
    const files = (0,system_files/* filesUnder */.mz)(context.dir).sort((a, b) => a.length - b.length);
    for (const system of list/* BUILD_SYSTEMS */.EG) {
        const found = await system.readTestList?.(context, files);
        if (found)
            return found;
    }
    const system = systemAround(context.dir);
    if (!system?.aroundCommand)
        return { tests: [], notices: [] };
    (0,build_variant/* refuseImpossibleVariant */.f)(system, context.variant);
    const { tests, notices, invocation } = await system.aroundCommand.listTests(context, command);
    return { tests, notices, invocation };
}
function systemAround(dir) {
    return list/* BUILD_SYSTEMS */.EG.find((system) => system.aroundCommand && system.detect(dir));
}
/** The `build` setting. */
function custom(command) {
    return {
        name: 'the `build` command',
        lookedFor: '',
        needs: { program: 'sh', install: 'sudo apt-get install dash' },
        detect: () => true,
        async build(context) {
            Object.assign(context.env, systemAround(context.dir)?.aroundCommand?.env);
            const { started, recipeFailed } = await (0,watch/* watchBuild */.WS)(context, [['sh', '-ec', command]]);
            const listed = await listedTests(context, command);
            const seen = listed.tests.length > 0 ? listed : (0,watch/* withScanned */.LK)(context, (0,watch/* recordedTests */.aL)(started, context));
            const failed = 'The `build` command failed while it ran tests. The programs that it had built are checked.';
            return {
                ...listed,
                profile: '',
                tests: seen.tests,
                notices: (0,collections/* unique */.Am)([...(recipeFailed ? [failed] : []), ...listed.notices, ...seen.notices]),
            };
        },
    };
}

;// CONCATENATED MODULE: ./src/build/workarounds.ts


function workaroundsFor({ settings, checkout }, revision) {
    const { prebuilt = [], untracked = [] } = checkout.working ?? {};
    const workarounds = [];
    if (prebuilt.length > 0)
        workarounds.push({
            files: prebuilt,
            notice: `The build needed libraries that are not in git, so both sides share them: ${(0,wording/* firstFew */.Dt)(prebuilt)}.`,
        });
    if (revision.side === 'head')
        return workarounds;
    const scripts = revision.files.flatMap(({ base, head }) => !base && head && settings.build?.includes(head.slice(head.lastIndexOf('/') + 1)) ? [head] : []);
    const lent = (0,collections/* unique */.Am)([...scripts, ...untracked.filter((path) => !/\.(c|cc|cpp|cxx|rs)$/.test(path))]);
    if (lent.length > 0)
        workarounds.push({
            files: [...prebuilt, ...lent],
            baseNotice: `The base was built with the head's ${(0,wording/* firstFew */.Dt)(lent)}.`,
        });
    if (settings.build)
        workarounds.push({
            files: prebuilt,
            detected: true,
            baseNotice: 'The `build` command fails on the base, so the base was built with the detected build system.',
        });
    return workarounds;
}

;// CONCATENATED MODULE: ./src/build/build.ts
























/** The -O level with which most files were compiled. */
function commonLevel(shims) {
    const levels = (0,collections/* groupBy */.$z)(((0,system_files/* readIfPresent */.Zu)(shims.levels) ?? '').split('\n').filter(Boolean), (level) => level);
    return [...levels.values()].sort((a, b) => b.length - a.length)[0]?.[0];
}
async function copyRevision({ workspace, checkout }, revision, borrowed) {
    checkout.large.copy.leave();
    if ((0,external_node_fs_.existsSync)(workspace.tree))
        (0,system_workspace/* removeTree */.d)(workspace.tree);
    await (0,copy_tree/* copyTree */.E)(revision.sources, workspace.tree);
    await addGitFolder(checkout, revision, workspace.tree);
    for (const path of borrowed)
        if (!(0,copy/* statsOf */.LZ)((0,external_node_path_.join)(workspace.tree, path)))
            (0,copy/* copyEntry */.ox)(checkout.root, path, workspace.tree, checkout.working?.prebuilt.includes(path) ? copy/* STALE_TIME */.SJ : copy/* SOURCE_TIME */.sV);
    checkout.large.copy.enterFreshTree();
}
/** Applies the `tests` setting. `unmatched` lists its entries that name nothing on the head. */
function withNamedTests(context, side, detected) {
    if (context.settings.tests.length === 0)
        return { tests: detected, unmatched: [] };
    const named = (0,named_tests/* namedTests */.d)(context, detected);
    if (side === 'head')
        return named;
    // A base may lack what `tests` names. Its own tests still show which leaks are old.
    return { tests: named.tests.length > 0 ? named.tests : detected, unmatched: [] };
}
function noTests(tried, unmatched) {
    const [failure] = tried.flatMap(({ failed }) => failed ?? []);
    const systems = (0,collections/* unique */.Am)(tried.map(({ system }) => system.name));
    if (unmatched.length > 0)
        return new errors/* BuildError */.zS(`No test binaries found for \`tests: ${unmatched.join(', ')}\` after the build by ${systems.at(-1) ?? ''}.`, "Give paths from the project's folder, or set `build` to the command that builds them.");
    const advice = 'Name them with `tests: build/*_check`, or set `build` to the command that builds them.';
    return (failure?.error ??
        new errors/* BuildError */.zS(`No test binaries found: ${systems.join(' and ')} built no test.`, [advice, ...(tried.at(-1)?.notices ?? [])].join('\n')));
}
async function attempt(session, request, workaround) {
    const { settings, workspace } = session;
    const { revision } = request;
    // Tests that were not written for this product may draw warnings, which -Werror would make fatal.
    const variant = revision.crossing
        ? { ...request.variant, compilerFlags: [...request.variant.compilerFlags, '-w'] }
        : request.variant;
    const copy = `${revision.crossing ?? revision.side}-${variant.name}`;
    workspace.activate(copy);
    const context = makeContext(session, variant, revision, request.plainTests);
    let cases = [];
    let emptied = [];
    const freshCopy = async () => {
        await copyRevision(session, revision, workaround.files ?? []);
        (0,external_node_fs_.mkdirSync)(context.dir, { recursive: true });
        cases = (0,case_marks/* markCases */.Hj)(workspace.tree, context.dir);
        emptied = emptyCases(context.dir, excludedCases(settings));
        return context;
    };
    const candidates = settings.build && !workaround.detected
        ? [await buildBy(custom(settings.build), await freshCopy(), request)]
        : builds(freshCopy, request);
    const tried = [];
    let missing = [];
    for await (const built of candidates) {
        tried.push(built);
        const { tests, unmatched } = withNamedTests(context, revision.side, built.tests);
        missing = unmatched;
        if (tests.length === 0 || unmatched.length > 0)
            continue;
        const { system } = built;
        const level = system.ownCompiler ? undefined : commonLevel(context.shims);
        const selected = selectTests(tests, context, emptied);
        const isWanted = (name) => settings.tests.length === 0 && !settings.exclude.some((pattern) => (0,patterns/* matchesTest */.mj)(name, pattern));
        return {
            copy,
            revision,
            system,
            profile: [built.profile, level].filter(Boolean).join(', ') || 'default',
            optimised: built.optimised ?? /^-O([1-3sz]|fast)/.test(level ?? ''),
            lacksExceptions: context.shims.sawNoExceptions(),
            compilerCalls: (0,fuzz_targets/* fuzzTargets */.A)(session.checkout).length > 0 ? context.shims.commands() : [],
            tests: selected.tests,
            cases,
            env: {
                ...context.env,
                ...(0,scan/* libraryPath */.fW)(workspace.tree, context.env),
                [systems_system/* BUILD_FOLDER_VARIABLE */.j]: built.folder ?? context.dir,
            },
            notices: (0,collections/* unique */.Am)([built.notices, selected.notices, workaround.notice ?? []].flat()),
            unchecked: (built.failed ?? [])
                .filter(({ command }) => isWanted(command))
                .map(({ command, error }) => ({
                test: command,
                why: `It failed before it started a test. ${error.message.replaceAll('\n', ' ')}`,
            })),
            unbuilt: (built.unbuilt ?? [])
                .filter(isWanted)
                .map((name) => (0,external_node_path_.relative)(workspace.tree, (0,external_node_path_.join)(context.dir, name))),
            programs: builtPrograms(workspace.tree, selected.tests),
            baseNotices: workaround.baseNotice ? [workaround.baseNotice] : [],
        };
    }
    throw noTests(tried, missing);
}
async function buildWithWorkarounds(session, request) {
    let first;
    for (const workaround of [{}, ...workaroundsFor(session, request.revision)]) {
        try {
            return await attempt(session, request, workaround);
        }
        catch (error) {
            if (!(error instanceof errors/* BuildError */.zS))
                throw error;
            first ??= error;
        }
    }
    const empty = session.checkout.working?.emptySubmodules ?? [];
    const hint = empty.length > 0
        ? `\nThe submodule ${(0,wording/* firstFew */.Dt)(empty)} is not checked out. Give actions/checkout \`submodules: recursive\`, or run \`git submodule update --init\`.`
        : '';
    throw new errors/* BuildError */.zS(first?.problem ?? '', `${first?.advice ?? ''}${hint}`, first?.log, first?.diagnostics);
}
async function buildWithAllFiles(session, request) {
    // A crossed tree often does not build, and needs no file that both commits did without.
    const addLeftOut = async () => !request.revision.crossing && (await session.checkout.large.addRest());
    try {
        const built = await buildWithWorkarounds(session, request);
        if (built.unchecked.length === 0 || !(await addLeftOut()))
            return built;
    }
    catch (error) {
        if (!(error instanceof errors/* BuildError */.zS) || !(await addLeftOut()))
            throw error;
    }
    return buildWithWorkarounds(session, request);
}
/** Builds a fresh copy of the revision at the workspace's `tree`, and lists its tests. */
async function build(session, request) {
    const { revision, variant } = request;
    const { workspace } = session;
    const built = await buildWithAllFiles(session, request);
    const mode = built.system.ownCompiler ? '' : objectMode(session, revision);
    const names = (0,external_node_path_.join)(workspace.folder('objects'), `names-${variant.name}`);
    if (mode === 'keep')
        (0,external_node_fs_.writeFileSync)(names, builtNames(workspace.tree));
    if (mode === 'keep' && hasPrecompiledHeader(workspace.tree))
        forgetObjects(workspace.folder('objects'));
    const kept = mode === 'reuse' ? (0,system_files/* readIfPresent */.Zu)(names) : undefined;
    if (kept === undefined || kept === builtNames(workspace.tree))
        return built;
    return buildWithAllFiles(session, { ...request, revision: { ...revision, writesOtherFiles: true } });
}

// EXTERNAL MODULE: ./src/model/snapshot.ts
var model_snapshot = __webpack_require__(709);
// EXTERNAL MODULE: ./src/measure/execution/execute.ts + 1 modules
var execute = __webpack_require__(5218);
// EXTERNAL MODULE: ./src/measure/tools/common/stacks.ts
var stacks = __webpack_require__(2131);
;// CONCATENATED MODULE: ./src/measure/debugging/backtrace.ts
// A crash's stack with its argument values, which GDB gives and Valgrind does not.








const SETUP = [
    'set width 0',
    'set debuginfod enabled off',
    'set filename-display absolute',
    'set print entry-values no',
    'set print elements 200',
    'set print frame-arguments scalars',
];
const MAX_VALUE = 48;
/**
 * Hides a value whose name suggests a secret, a string that the environment holds, and any long run of mixed
 * letters and digits. Masking comes before shortening, so that no start of a secret slips through.
 */
function maskArguments(list, env) {
    const values = Object.values(env).filter((value) => value.length >= 8);
    const shown = [...list.matchAll(/([\w$]+)=((?:"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|<[^<>]*>|[^,])*)/g)]
        .slice(0, 12)
        .map(([, name = '', value = '']) => {
        if ((0,secrets/* isSecretName */.eh)(name) || /^pw$|auth|private/i.test(name))
            return `${name}=***`;
        const text = /"(.*)"/.exec(value)?.[1];
        if (text && text.length >= 8 && values.some((secret) => secret.includes(text) || text.includes(secret)))
            return `${name}="***"`;
        const plain = (0,secrets/* mask */.dK)(text === undefined ? value : value.replace(/^0x[0-9a-f]+ (<[^>]*> )?/, ''));
        return `${name}=${(0,wording/* clip */.$Q)(text === undefined ? plain : plain.replace(/(?=[\w+/=-]*\d)(?=[\w+/=-]*[a-z])[\w+/=-]{16,}/gi, '***'), MAX_VALUE)}`;
    });
    return shown.join(', ');
}
function parseBacktrace(output, frames, env) {
    return [
        ...output.matchAll(/^#\d+ +(?:0x[0-9a-f]+ in )?(.+?) \(((?:[\w$]+=.*)?)\)(?: at (.+):(\d+)| from (.+))?$/gm),
    ].map(([, name, list = '', path, line, object]) => {
        const frame = frames.frame({ function: name, path, line: Number(line) || undefined, object });
        return frame.own ? { ...frame, arguments: maskArguments(list, env) } : frame;
    });
}
function whyNoBacktrace({ session, program }) {
    return program && !session.valgrind.wrapped && !(0,system_files/* findProgram */.Kp)('gdb')
        ? [
            "GDB is not installed, so its crash's stack has no argument values. Install it with `sudo apt-get install gdb`.",
        ]
        : [];
}
/** Crashes the test again under GDB. Returns nothing if there is no GDB, or the crash does not repeat natively. */
async function backtrace(prepared, tool) {
    const { session, test, program } = prepared;
    const gdb = (0,system_files/* findProgram */.Kp)('gdb');
    if (!gdb || !program || session.valgrind.wrapped)
        return undefined;
    const folder = (0,execute/* runFolder */.kQ)(prepared, tool);
    const mark = `--- ${folder} ---`;
    const commands = [...SETUP, 'run', `echo \\n${mark}\\n`, 'backtrace 64'].flatMap((command) => [
        '-ex',
        command,
    ]);
    const env = { ...prepared.env, SHELL: '/bin/sh', TMPDIR: (0,external_node_path_.join)(folder, 't'), [system_process/* RUN_VARIABLE */.hd]: folder };
    const { stdout } = await (0,project_process/* runProjectProcess */.Y)(session, `gdb ${test.name}`, {
        argv: [gdb, '-nx', '-batch', '-iex', 'set auto-load off', ...commands, '--args', ...prepared.argv],
        cwd: test.cwd,
        env,
        stdin: test.stdin,
    }, { timeout: Math.min(test.timeout ?? session.settings.timeout, 120) });
    const stack = parseBacktrace(stdout.includes(mark) ? stdout.slice(stdout.lastIndexOf(mark)) : '', prepared.frames, prepared.env);
    return stack.some((frame) => frame.own) ? (0,stacks/* trimStack */.Z)(stack) : undefined;
}

// EXTERNAL MODULE: ./src/measure/execution/prepared-test.ts
var prepared_test = __webpack_require__(1297);
// EXTERNAL MODULE: ./src/measure/execution/run-test.ts
var run_test = __webpack_require__(9617);
// EXTERNAL MODULE: ./src/model/names.ts
var names = __webpack_require__(1601);
;// CONCATENATED MODULE: ./src/measure/execution/likely-cause.ts
// Guesses from a project's sources why a test behaves otherwise under Valgrind.






const SLOWER = 'it runs 10 to 50 times slower there, one thread at a time';
/** What a source may use that behaves otherwise under Valgrind, most telling first. */
const LIKELY_CAUSES = [
    [/\blong\s+double\b|\b(strtold|sqrtl|powl|LDBL_\w+)\b/, '`long double`, which has only 64 bits there'],
    [/\b(setrlimit|prlimit)\b/, '`setrlimit`, which Valgrind only emulates, or refuses'],
    [
        /\b(fesetround|fetestexcept|feenableexcept)\b/,
        'rounding modes and floating-point exceptions, which Valgrind ignores',
    ],
    [
        /\b(clock_gettime|gettimeofday|clock|time|alarm|u?sleep|nanosleep|getrusage|now|elapsed|\w*timeout|timedwait|wait_for)\s*\(/,
        `timing, since ${SLOWER}`,
    ],
];
const SCRIPT_CAUSES = [
    [/\bulimit +-/, '`ulimit`, which leaves Valgrind too little room'],
    [/\btimeout[ =]+[-\d]/, `a time limit, since ${SLOWER}`],
];
/** Looks in the sources that the program's debug info names, or in all of them for a script. */
function likelyCause({ build, program }) {
    const bytes = program && (0,external_node_fs_.readFileSync)(program.path);
    const files = (0,system_files/* filesUnder */.mz)(build.revision.sources);
    const code = files
        .filter((path) => (0,changes/* isSourceFile */.c8)(path) && (bytes?.includes(`${(0,external_node_path_.basename)(path)}\0`) ?? true))
        // A framework's header uses clocks and `long double` whatever the tests do.
        .filter((path) => !/\.h\w*$/.test(path) || !(0,test_paths/* isNamedAsTest */.iD)((0,external_node_path_.relative)(build.revision.sources, path)))
        .map((path) => (0,outline/* withoutCommentsAndStrings */.oX)((0,system_files/* readIfPresent */.Zu)(path) ?? ''));
    const scripts = program ? [] : files.filter(test_paths/* hasScriptEnding */.lp).map((path) => (0,system_files/* readIfPresent */.Zu)(path) ?? '');
    const causes = [
        ...SCRIPT_CAUSES.filter(([pattern]) => scripts.some((text) => pattern.test(text))),
        ...LIKELY_CAUSES.filter(([pattern]) => code.some((text) => pattern.test(text))),
    ];
    return causes.length > 0
        ? `the likely cause is ${causes
            .slice(0, 2)
            .map(([, cause]) => cause)
            .join(', or else ')}`
        : 'Valgrind gave no reason. It changes timing, limits, addresses, the environment, and the size of what `strcmp` returns';
}

;// CONCATENATED MODULE: ./src/measure/execution/valgrind-faults.ts
// Finds out whether a test's failure or skip is Valgrind's doing, by running the test natively.







/** A flaky test may pass once by luck. */
const NATIVE_RUNS = 3;
const MOST_CASES_LEFT_OUT = 10;
/** A test that Valgrind only slows down takes far less than this share of the time natively. One that hangs does not. */
const NATIVE_SHARE_OF_TIMEOUT = 1 / 4;
async function runNatively(given, failed, share = NATIVE_SHARE_OF_TIMEOUT) {
    const whole = given.test.timeout ?? given.session.settings.timeout;
    const timeout = failed.outcome === 'timed-out' ? whole * share : whole;
    const prepared = { ...given, test: { ...given.test, timeout } };
    const plain = await (0,run_test/* runWithoutTool */._)(prepared);
    // A script may call Valgrind itself. The preload takes that call away.
    return plain.outcome === 'failed' && !prepared.program
        ? (0,run_test/* runWithoutTool */._)(prepared, { tool: 'native', preloads: ['preload'] })
        : plain;
}
function passesIn(natives, { case: name }) {
    return natives.every(({ outcome, cases }) => {
        const rows = cases.filter((item) => item.name === name && item.outcome !== 'skipped');
        return outcome === 'passed' || (rows.length > 0 && rows.every((row) => row.outcome === 'passed'));
    });
}
/** A memory error may be why the test fails, and then passing natively is luck. */
function hasErrors({ observations }) {
    return observations.some(({ kind, tolerated }) => !(0,names/* isResource */.NC)(kind) && !tolerated && !(0,names/* kindFacts */.q9)(kind).onlyWarns);
}
function marked(prepared, run, natives) {
    if (!run.failures.some((failure) => passesIn(natives, failure)) || hasErrors(run))
        return run;
    const slow = run.outcome === 'timed-out' && `${SLOWER}. Raise \`timeout\``;
    const cause = run.valgrindSaid ?? (slow || likelyCause(prepared));
    const failures = run.failures.map((failure) => passesIn(natives, failure) ? { ...failure, onlyUnderValgrind: cause } : failure);
    return { ...run, failures };
}
/** Leaves out each case that ends the program under Valgrind, until the cases after it have run too. */
async function withOtherCases(prepared, tool, stopped, natives) {
    let run = stopped;
    for (let count = 0; count < MOST_CASES_LEFT_OUT && prepared.framework?.without; count++) {
        const reached = new Set([...run.cases.map(({ name }) => name), ...(run.leftOut ?? [])]);
        const culprits = run.failures.filter((failure) => failure.case && failure.onlyUnderValgrind);
        if (culprits.length === 0 || natives[0]?.cases.every(({ name }) => reached.has(name)))
            break;
        const leftOut = (0,collections/* unique */.Am)([...(run.leftOut ?? []), ...culprits.flatMap((failure) => failure.case ?? [])]);
        const gaps = [...(run.gaps ?? []), ...culprits.flatMap(model_snapshot/* whyOnlyUnderValgrind */.C4)];
        const rest = marked(prepared, await (0,run_test/* runTest */.Y)((0,prepared_test/* withoutCases */.OU)(prepared, leftOut), tool), natives);
        run = { ...rest, leftOut, gaps: (0,collections/* unique */.Am)([...gaps, ...(rest.gaps ?? [])]) };
    }
    return run;
}
/** A case may skip itself when something does not work as it does natively, such as `setrlimit`. */
async function withSkipsChecked(prepared, run) {
    const skipsCase = run.cases.some(({ outcome }) => outcome === 'skipped');
    const mayDiffer = run.outcome === 'skipped' || (skipsCase && !prepared.framework?.skipsAreFixed);
    if (!mayDiffer || run.unchecked || (0,model_snapshot/* wentWrong */.qw)(run))
        return run;
    if (prepared.test.fixture || prepared.session.valgrind.wrapped)
        return run;
    const native = await runNatively(prepared, run);
    // TAP may give a skipped case another description, or none, or let one skip stand for many cases.
    const isSkipped = ({ outcome }) => outcome === 'skipped';
    const measured = new Set(run.cases.flatMap((item) => (isSkipped(item) ? [] : item.name)));
    const natively = native.cases.filter((item) => !isSkipped(item));
    const runsMore = natively.length > run.cases.filter((item) => !isSkipped(item)).length;
    const others = natively.filter(({ name }) => !measured.has(name));
    const ran = runsMore ? (others.length > 0 ? others : natively).map(({ name }) => name) : [];
    const isWhole = run.outcome === 'skipped' && native.outcome === 'passed';
    if (!isWhole && ran.length === 0)
        return run;
    const what = isWhole ? 'itself' : `\`${(0,wording/* firstFew */.Dt)(ran)}\``;
    return {
        ...run,
        gaps: [...(run.gaps ?? []), `It skips ${what} only under Valgrind: ${likelyCause(prepared)}.`],
    };
}
/** Returns the attempts with the failures marked that are Valgrind's doing. `setUp` comes before each native run. */
async function blameValgrind(prepared, tool, attempts, setUp) {
    const failed = attempts.filter((run) => (0,model_snapshot/* wentWrong */.qw)(run) && (0,model_snapshot/* hasOutcome */.b7)(run));
    const last = failed.at(-1);
    if (!last || failed.length * 2 <= attempts.length || hasErrors(last))
        return attempts;
    const natives = [];
    while (natives.length < NATIVE_RUNS) {
        await setUp();
        natives.push(await runNatively(prepared, last));
        if (!last.failures.some((failure) => passesIn(natives, failure)))
            return attempts;
    }
    const all = attempts.map((run) => (failed.includes(run) ? marked(prepared, run, natives) : run));
    const stopped = all[attempts.indexOf(last)] ?? last;
    const completed = await withOtherCases(prepared, tool, stopped, natives);
    return completed === stopped ? all : [completed];
}

;// CONCATENATED MODULE: ./src/measure/execution/timeouts.ts

/** A test that hangs only now and then must not block, so it gets two more, shorter chances. */
const LATER_CHANCES = [1 / 16, 1 / 16];
/** Valgrind slows nothing down by more. */
const MOST_SLOWDOWN = 100;
/** Returns nothing if the timeout may have been bad luck, and is worth another attempt. */
async function explainTimeout(prepared, run, setUp) {
    await setUp();
    const native = await runNatively(prepared, run);
    if (native.outcome !== 'timed-out')
        return native.seconds * MOST_SLOWDOWN < run.seconds
            ? undefined
            : { ...marked(prepared, run, [native]), triedNatively: true };
    for (const share of LATER_CHANCES) {
        await setUp();
        if ((await runNatively(prepared, run, share)).outcome !== 'timed-out')
            return undefined;
    }
    return { ...run, triedNatively: true };
}

// EXTERNAL MODULE: ./src/measure/execution/parts.ts
var execution_parts = __webpack_require__(1567);
// EXTERNAL MODULE: ./src/measure/tools/list.ts + 16 modules
var tools_list = __webpack_require__(1094);
// EXTERNAL MODULE: ./src/measure/scheduling/head-first.ts
var head_first = __webpack_require__(5386);
;// CONCATENATED MODULE: ./src/measure/scheduling/narrowing.ts
// When a long test shows something and there is no time to run all of it on the base, the cases that show it are enough,
// provided that they show the same on the head without the others.



/** The base must be built too, and a new finding is looked for there three times. */
const RUNS_NEEDED = 4;
function shown({ observations }) {
    return observations
        .map(({ kind, count, stack }) => JSON.stringify([kind, count, stack.filter(({ own }) => own)]))
        .sort(collections/* byText */.z4)
        .join();
}
/** If they do, every later screening of this test runs only those cases. */
async function narrowIfShortOfTime(prepared, tool, run) {
    const { session, framework, build } = prepared;
    const isShort = run.seconds * RUNS_NEEDED > session.deadline.secondsLeft();
    if (!isShort ||
        !framework?.without ||
        build.revision.side !== 'head' ||
        run.outcome !== 'passed' ||
        run.sample)
        return;
    const showing = new Set(run.observations.map((seen) => seen.case));
    const others = run.cases.map(({ name }) => name).filter((name) => !showing.has(name));
    if (showing.size === 0 || showing.has(undefined) || others.length === 0)
        return;
    const narrow = await (0,run_test/* runTest */.Y)((0,prepared_test/* withoutCases */.OU)(prepared, others), tool);
    if (narrow.outcome === 'passed' && shown(narrow) === shown(run))
        session.samples.narrowings.set(run.test, { parts: [(whole) => (0,prepared_test/* withoutCases */.OU)(whole, others)] });
}

// EXTERNAL MODULE: ./src/measure/scheduling/plan.ts
var plan = __webpack_require__(6132);
// EXTERNAL MODULE: ./src/measure/execution/inputs.ts
var inputs = __webpack_require__(4488);
;// CONCATENATED MODULE: ./src/measure/scheduling/reuse.ts

/** A result stands in for a run only if it passed, repeated where it was repeated, and nothing that it touched differs. */
function reusable(prepared, [run, ...repeats]) {
    if (!prepared.session.settings.cache ||
        !run?.inputs?.digest ||
        run.outcome !== 'passed' ||
        run.unchecked ||
        prepared.test.serial)
        return undefined;
    if (repeats.some((other) => other.outcome !== 'passed' || other.metrics?.instructions !== run.metrics?.instructions))
        return undefined;
    return (0,inputs/* digestInputs */.yS)(prepared, run.inputs.paths) === run.inputs.digest
        ? { ...run, reused: true, lines: undefined, fallible: undefined }
        : undefined;
}

;// CONCATENATED MODULE: ./src/measure/scheduling/slices.ts
// A test too long for `time-budget` would be ended with nothing to show. If its cases can be listed, they run a few at a
// time instead, each slice in a process of its own. Later screenings, on any commit, run the slices that show something.









/** A test that takes more of the budget leaves no time to run it on the base, repeat it and count it. */
const SHARE_OF_BUDGET = 1 / 4;
/** With less time than this left, the slices would do little but start Valgrind. */
const LEAST_SECONDS = 10;
/** Of one core's time that is left, for each slice. Starting Valgrind takes about one. */
const SECONDS_PER_SLICE = 8;
const LEAST_SLICES = 8;
/** Their names go on a command line. */
const MOST_CASES_PER_SLICE = 500;
const LISTING_SECONDS = 10;
/** The same run may take this much longer than it did on the base. */
const KNOWN_MARGIN = 1.5;
/** How often a slice that shows something must fit into the time that is left: if it shows a place of its own, and if not. */
const [FITS_IF_DISTINCT, FITS_OTHERWISE] = [3, 6];
function listCases(given) {
    const { framework, argv, test } = given;
    const { args = [], read = () => [] } = framework?.listing ?? {};
    const prepared = { ...given, argv: [...argv, ...args], test: { ...test, timeout: LISTING_SECONDS } };
    return (0,execute/* execute */.g7)(prepared, { tool: 'listing' }, ({ exit }) => (exit.code === 0 ? read(exit.stdout) : []));
}
/** Returns nothing for a test that must run whole. `known` is the same run on the base. */
async function planCut(prepared, known) {
    const { session, framework, build, test } = prepared;
    const [budget, left] = [session.settings['time-budget'], session.deadline.secondsLeft()];
    const isJudgedWhole = [test.expect?.fails, test.expect?.passPatterns?.length, test.stdin].some(Boolean);
    if (!budget || left < LEAST_SECONDS || build.revision.side !== 'head' || session.valgrind.wrapped)
        return undefined;
    if (!framework?.listing || test.serial || isJudgedWhole)
        return undefined;
    if (known && !(0,model_snapshot/* wentWrong */.qw)(known) && known.seconds * KNOWN_MARGIN < left)
        return undefined;
    const seconds = known && !(0,model_snapshot/* wentWrong */.qw)(known) ? 0 : Math.min(budget * SHARE_OF_BUDGET, left / 2);
    if (seconds >= (test.timeout ?? session.settings.timeout))
        return undefined;
    const cases = await listCases(prepared);
    return cases.length > 1 ? { seconds, cases } : undefined;
}
function placesShown({ observations, failures, gaps = [] }) {
    return [
        ...observations.map(({ kind, stack }) => JSON.stringify([kind, stack.find(({ own }) => own)])),
        ...failures.map(({ message, case: name }) => JSON.stringify([name, message])),
        ...gaps,
    ];
}
/** Adds the run's places to `seen`, and tells whether any was not among them. */
function addsPlace(seen, run) {
    const before = seen.size;
    for (const place of placesShown(run))
        seen.add(place);
    return seen.size > before;
}
/** The slices that there is time to compare with the base: the quickest that shows each place, and then the others. */
function comparable(showing, secondsLeft) {
    const quickestFirst = showing.toSorted((a, b) => a.run.seconds - b.run.seconds);
    const seen = new Set();
    const distinct = quickestFirst.filter(({ run }) => addsPlace(seen, run));
    const chosen = [];
    for (const slice of new Set([...distinct, ...quickestFirst])) {
        const seconds = (0,collections/* sum */.cz)([...chosen, slice], ({ run }) => run.seconds);
        const fits = seconds * (distinct.includes(slice) ? FITS_IF_DISTINCT : FITS_OTHERWISE) <= secondsLeft;
        if (fits || chosen.length === 0)
            chosen.push(slice);
    }
    return chosen;
}
class Slices {
    whole;
    tool;
    cases;
    onFinding;
    all = [];
    places = new Set();
    nativeWhole;
    /** The cases are run in the order given. `onFinding` hears of each slice that shows a place which no other did. */
    constructor(whole, tool, cases, onFinding) {
        this.whole = whole;
        this.tool = tool;
        this.cases = cases;
        this.onFinding = onFinding;
        const { deadline, settings } = whole.session;
        const count = Math.max(LEAST_SLICES, (deadline.secondsLeft() * settings.jobs) / SECONDS_PER_SLICE);
        const size = Math.min(MOST_CASES_PER_SLICE, Math.ceil(cases.length / count));
        for (let from = 0; from < cases.length; from += size)
            this.all.push({ index: this.all.length, cases: cases.slice(from, from + size) });
    }
    /** A case may rely on one that comes before it. Its failure then says nothing of the project. */
    async failsOnlyApart(part, run) {
        if (!(0,model_snapshot/* wentWrong */.qw)(run) || !(0,model_snapshot/* wentWrong */.qw)(await runNatively(part, run)))
            return false;
        return !(0,model_snapshot/* wentWrong */.qw)(await (this.nativeWhole ??= runNatively(this.whole, run)));
    }
    async check({ cases, index }) {
        const part = (0,prepared_test/* withOnlyCases */.Q7)(this.whole, cases, index);
        const run = await withSkipsChecked(part, await (0,run_test/* runTest */.Y)(part, this.tool));
        return (run.unchecked ?? run.sample ?? (await this.failsOnlyApart(part, run))) ? undefined : run;
    }
    async run(slice) {
        const run = (slice.run = await (0,errors/* unlessStopped */.OO)(this.check(slice), undefined));
        if (run && addsPlace(this.places, run))
            this.onFinding({ ...run, test: this.whole.test.name, sample: this.sample([], [], []) });
    }
    sample(compared, missed, uncompared) {
        return {
            measured: this.cases.length - missed.length,
            started: this.cases.length,
            digest: (0,digest/* digest */.br)(compared.map(({ cases }) => cases)),
            cases: { missed, uncompared },
        };
    }
    /** The cases that another tree has and the head lacks. One of them may have shown the same under its old name. */
    async casesDropped(other) {
        const kept = new Set(this.cases);
        const dropped = (await listCases(other)).filter((name) => !kept.has(name));
        return dropped.length > 0 ? (0,prepared_test/* withOnlyCases */.Q7)(other, dropped, this.all.length) : undefined;
    }
    /** The Run of the whole test, once every slice has run or been stopped. */
    join() {
        const { session, test } = this.whole;
        const checked = this.all.filter((slice) => slice.run !== undefined);
        if (checked.length === 0)
            throw new errors/* Stopped */.C9();
        const showing = checked.filter(({ run }) => !(0,model_snapshot/* isClean */.AG)(run) && run.outcome !== 'skipped');
        const compared = comparable(showing, session.deadline.secondsLeft() + session.deadline.reserve);
        const uncompared = showing.filter((slice) => !compared.includes(slice));
        const kept = checked.filter((slice) => !uncompared.includes(slice)).map(({ run }) => run);
        const joined = {
            ...(0,execution_parts/* joinParts */.n)(this.whole, this.tool.name, kept),
            seconds: (0,collections/* sum */.cz)(checked, ({ run }) => run.seconds),
        };
        const reached = new Set(checked.flatMap(({ run }) => run.cases.map(({ name }) => name)));
        const missed = this.cases.filter((name) => !reached.has(name)).sort(collections/* byText */.z4);
        if (missed.length === 0 && showing.length === 0 && !joined.sharesState)
            return joined;
        const sample = this.sample(compared, missed, uncompared.flatMap(({ cases }) => cases));
        const parts = compared.map(({ cases, index }) => (whole) => (0,prepared_test/* withOnlyCases */.Q7)(whole, cases, index));
        const dropped = parts.length > 0 ? [(whole) => this.casesDropped(whole)] : [];
        session.samples.narrowings.set(test.name, { parts: [...parts, ...dropped], sample });
        return { ...joined, narrowed: true, sample };
    }
}

;// CONCATENATED MODULE: ./src/measure/scheduling/split.ts
// Runs the cases of one long test in several processes at once. That can only confirm a clean result: if any part
// fails, has a finding, or leaves a block that a case in another part could have lost, the test runs whole.


/** A shorter part would spend too much of its time starting Valgrind. */
const LEAST_PART_SECONDS = 2;
/** `known` is the same run on the other side, and `share` the seconds of work that each core has. */
function partsOf(prepared, known, costs, share) {
    const { framework, session, test } = prepared;
    if (!known ||
        known.narrowed ||
        !confirmClean([known]) ||
        !framework?.part ||
        test.serial ||
        test.argv.length > 1 ||
        test.stdin ||
        known.seconds <= share)
        return [];
    const count = Math.min(session.settings.jobs, known.cases.length, Math.floor(known.seconds / LEAST_PART_SECONDS));
    if (count < 2)
        return [];
    const costOf = new Map(costs.map(({ name, metrics }) => [name, metrics?.instructions ?? 1]));
    const buckets = Array.from({ length: count }, () => ({ names: [], load: 0 }));
    for (const { name } of known.cases.toSorted((a, b) => (costOf.get(b.name) ?? 1) - (costOf.get(a.name) ?? 1))) {
        const lightest = buckets.reduce((best, next) => (next.load < best.load ? next : best));
        lightest.names.push(name);
        lightest.load += costOf.get(name) ?? 1;
    }
    return buckets.flatMap((_, index) => {
        const { args = [], env = {} } = framework.part?.(buckets.map(({ names }) => names), index) ?? {};
        return {
            ...prepared,
            argv: [...prepared.argv, ...args],
            env: { ...prepared.env, ...env },
            test: { ...test, name: (0,prepared_test/* partName */.pn)(test, index), isPart: true },
        };
    });
}
/** Whether the parts show that the whole test is clean. */
function confirmClean(parts) {
    return parts.every((part) => (0,model_snapshot/* isClean */.AG)(part) && !part.sharesState && part.inputs?.digest !== undefined);
}

;// CONCATENATED MODULE: ./src/measure/scheduling/batch.ts
// Turns the tests of one commit into jobs: what can be reused, what may run at once, and what is pointless.















/** More than any weight that a test's time or size gives. */
const WEIGHT_PER_RANK = 1e12;
class Batch {
    tests;
    plan;
    width;
    onRun;
    /** The runs that were made or reused. */
    runs = [];
    omitted = [];
    balances;
    own;
    other;
    /** The seconds of work that each core has, by the known times. */
    share;
    /** `earlier` has what was measured of this commit already, and `tests` are all that it has. */
    constructor(earlier, tests, plan, width, onRun) {
        this.tests = tests;
        this.plan = plan;
        this.width = width;
        this.onRun = onRun;
        this.balances = new Map(earlier.balances);
        this.own = (0,collections/* groupBy */.$z)(earlier.runs, ({ test }) => test);
        this.other = (0,collections/* groupBy */.$z)(plan.known?.runs ?? [], ({ test }) => test);
        const firsts = (0,collections/* groupBy */.$z)(plan.known?.runs ?? [], model_snapshot/* keyOfRun */.qH).values();
        this.share = (0,collections/* sum */.cz)(firsts, ([run]) => run.seconds) / width;
    }
    screening(test) {
        return this.own.get(test)?.find(({ tool }) => tool === tools_list/* SCREENER */.q9.name);
    }
    known(test, tool) {
        return (this.other.get(test) ?? []).filter((run) => tool === undefined || run.tool === tool);
    }
    /** The test's cases with their instruction counts on the other side, if any tool counted them. */
    knownCosts(test) {
        const lists = tools_list/* TOOLS */.It.map(({ name }) => this.known(test, name)[0]?.cases ?? []);
        return lists.find((cases) => cases.some(({ metrics }) => metrics)) ?? [];
    }
    /** A test that has never been timed goes ahead of those that have, the largest program first. */
    weigh(test, tools) {
        const { name, argv: [program = ''], } = test;
        const seconds = (0,collections/* sum */.cz)(tools, (tool) => (this.known(name, tool.name)[0] ?? this.screening(name))?.seconds);
        const weight = seconds || 1e3 + ((0,system_files/* isFile */.fo)(program) ? (0,external_node_fs_.statSync)(program).size : 1e9);
        // Where time may run out, the short ones go first, so that as many as possible are done.
        return this.plan.rank ? this.plan.rank(test) * WEIGHT_PER_RANK - weight : weight;
    }
    keep(run, parts = 1) {
        this.runs.push(run);
        this.own.set(run.test, [...(this.own.get(run.test) ?? []), run]);
        // Of a test in slices, the plan has heard already what the base must run.
        if (!run.narrowed)
            this.plan.onRun?.(run);
        this.onRun(run.test, run.tool, run.reused ? 'reused' : run.unchecked ? 'not checked' : run.outcome, parts);
    }
    /** The run stands even if time runs out during these. */
    async screened(prepared, tool, given) {
        if (!tool.screensTests)
            return given;
        const run = await (0,errors/* unlessStopped */.OO)(withSkipsChecked(prepared, given), {
            ...given,
            gaps: [
                ...(given.gaps ?? []),
                'There was no time to find out whether it skips cases only under Valgrind.',
            ],
        });
        await (0,errors/* unlessStopped */.OO)(narrowIfShortOfTime(prepared, tool, run), undefined);
        const isWanted = this.plan.wantsBalance &&
            this.known(run.test, tool.name).length === 0 &&
            (0,head_first/* standsAlone */.pX)(prepared.test, this.tests) &&
            (0,head_first/* maySpareScreening */.fm)([run]);
        if (!isWanted)
            return run;
        return { ...run, balance: await (0,errors/* unlessStopped */.OO)((0,head_first/* nativeBalance */.mT)(prepared, run.seconds), undefined) };
    }
    /** A run that the deadline ends is written down as omitted, once. */
    async inTime(test, tool, work) {
        const started = performance.now();
        try {
            return await work();
        }
        catch (error) {
            if (!(error instanceof errors/* Stopped */.C9))
                throw error;
            if (this.omitted.some((other) => other.test === test && other.tool === tool))
                return [];
            this.omitted.push({ test, tool, seconds: Math.floor((performance.now() - started) / 1000) });
            this.onRun(test, tool, 'stopped', 1);
            return [];
        }
    }
    inParts(prepared, tool, parts, then) {
        const results = [];
        const weight = this.weigh(prepared.test, [tool]);
        const run = async (part) => {
            if (results.push(await (0,run_test/* runTest */.Y)(part, tool)) < parts.length)
                return [];
            if (confirmClean(results))
                this.keep(await this.screened(prepared, tool, (0,execution_parts/* joinParts */.n)(prepared, tool.name, results)), parts.length);
            else
                this.keep({
                    ...(await this.screened(prepared, tool, await (0,run_test/* runTest */.Y)(prepared, tool))),
                    sharesState: true,
                });
            return then();
        };
        return parts.map((part) => ({
            weight: this.plan.rank ? weight : weight / parts.length,
            serial: false,
            run: () => this.inTime(prepared.test.name, tool.name, () => run(part)),
        }));
    }
    /** They wait for the tests of their rank that have not started, which may well be short. */
    inSlices(prepared, tool, { cases }, then) {
        const { isNearChange = () => false, onRun } = this.plan;
        const nearestFirst = cases.toSorted((a, b) => Number(isNearChange(b)) - Number(isNearChange(a)));
        const slices = new Slices(prepared, tool, nearestFirst, (run) => onRun?.(run));
        const weight = this.weigh(prepared.test, [tool]) - WEIGHT_PER_RANK / 2;
        let open = slices.all.length;
        return slices.all.map((slice) => ({
            weight: weight - slice.index,
            serial: false,
            run: () => this.inTime(prepared.test.name, tool.name, async () => {
                await slices.run(slice);
                if (--open > 0)
                    return [];
                this.keep(slices.join(), slices.all.length);
                return then();
            }),
        }));
    }
    async measure(prepared, tool, then) {
        const { test } = prepared;
        const [known] = this.known(test.name, tool.name);
        const cut = tool.screensTests ? await planCut(prepared, known) : undefined;
        const parts = tool.screensTests && !cut ? partsOf(prepared, known, this.knownCosts(test.name), this.share) : [];
        if (parts.length > 0)
            return this.inParts(prepared, tool, parts, then);
        if (cut?.seconds === 0)
            return this.inSlices(prepared, tool, cut, then);
        const limited = cut ? { ...prepared, test: { ...test, timeout: cut.seconds } } : prepared;
        const run = await (0,run_test/* runTest */.Y)(limited, tool, { known });
        if (cut && run.outcome === 'timed-out')
            return this.inSlices(prepared, tool, cut, then);
        this.keep({ ...(await this.screened(prepared, tool, run)), sharesState: known?.sharesState });
        return then();
    }
    isSparable(test, tool) {
        const known = this.known(test.name);
        return (Boolean(this.plan.sparesScreening && tool.screensTests) &&
            known[0]?.tool === tool.name &&
            (0,head_first/* standsAlone */.pX)(test, this.tests) &&
            (0,head_first/* maySpareScreening */.fm)(known));
    }
    async hintsAtFix(prepared) {
        const { name } = prepared.test;
        const head = this.known(name);
        const native = this.balances.get(name) ?? (head[0]?.balance && (await (0,head_first/* nativeBalance */.mT)(prepared, head[0].seconds)));
        if (native)
            this.balances.set(name, native);
        return (0,head_first/* mayHaveFixed */.ml)(head, this.own.get(name) ?? [], native);
    }
    /** The job for the first of the tools, which leads on to the rest. */
    chain(test, prepare, tools) {
        const [tool, ...rest] = tools;
        if (!tool)
            return [];
        const then = () => this.chain(test, prepare, rest);
        const skip = (result) => {
            this.onRun(test.name, tool.name, result, 1);
            return then();
        };
        const run = async () => {
            if ((0,plan/* isPointless */.q)(tool, this.screening(test.name)))
                return skip('left out');
            const prepared = prepare();
            const narrowing = tool.screensTests ? prepared.session.samples.narrowings.get(test.name) : undefined;
            if (narrowing?.parts.length === 0)
                return skip('not needed');
            const reused = narrowing?.sample ? undefined : reusable(prepared, this.known(test.name, tool.name));
            if (reused) {
                this.keep(reused);
                return then();
            }
            if (this.isSparable(test, tool) && !(await this.hintsAtFix(prepared)))
                return skip('not needed');
            return this.measure(prepared, tool, then);
        };
        return [
            {
                serial: test.serial ?? false,
                weight: this.weigh(test, tools),
                run: () => this.inTime(test.name, tool.name, run),
            },
        ];
    }
    jobs(tests, toolsOf, prepare) {
        return tests.flatMap((test) => {
            let prepared;
            // A screening that may be spared comes last, since the other runs decide that.
            const tools = toolsOf(test).toSorted((a, b) => Number(this.isSparable(test, a)) - Number(this.isSparable(test, b)));
            // Two runs of one test would fight over its files, unless it is known to write none.
            const isContained = this.known(test.name, tools_list/* SCREENER */.q9.name)[0]?.inputs?.digest !== undefined;
            const atOnce = isContained && tests.length < this.width * 4 && !tools.some((tool) => this.isSparable(test, tool));
            return (atOnce ? tools.map((tool) => [tool]) : [tools]).flatMap((some) => this.chain(test, () => (prepared ??= prepare(test)), some));
        });
    }
}

// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(8161);
// EXTERNAL MODULE: external "node:timers/promises"
var promises_ = __webpack_require__(8500);
;// CONCATENATED MODULE: ./src/measure/scheduling/jobs.ts


/** Valgrind's shadow memory more than doubles a test's own. Below this much, another job waits for one to end. */
const RESERVE_BYTES = 512 << 20;
function availableMemory() {
    // Unlike freemem(), this knows a container's limit. Node 20 has it from 20.13.
    return process.availableMemory?.() ?? (0,external_node_os_.freemem)();
}
async function runAlone(jobs) {
    for (const job of jobs)
        await runAlone(await job.run());
}
/** Heaviest first, so that no core idles behind a late long job. Serial jobs follow, in their order. */
async function runJobs(jobs, width, { available = availableMemory, patience = Infinity } = {}) {
    const lightestFirst = (a, b) => a.weight - b.weight;
    const waiting = jobs
        .filter((job) => !job.serial)
        .reverse()
        .sort(lightestFirst);
    /** With the time at which each started. */
    const running = new Map();
    const failures = [];
    // Every job must have stopped before a failure lets the workspace go.
    while (running.size > 0 || (waiting.length > 0 && failures.length === 0)) {
        const isShort = running.size > 0 && available() < RESERVE_BYTES;
        const long = [...running.values()].filter((start) => performance.now() - start > patience * 1000).length;
        const hasRoom = running.size < width + Math.min(long, width) && !isShort;
        const job = hasRoom && failures.length === 0 ? waiting.pop() : undefined;
        if (!job) {
            await Promise.race([...running.keys(), ...(isShort || patience < Infinity ? [(0,promises_.setTimeout)(200)] : [])]);
            continue;
        }
        const started = job
            .run()
            .then((next) => {
            waiting.push(...next);
            waiting.sort(lightestFirst);
        })
            .catch((error) => void failures.push(error))
            .finally(() => running.delete(started));
        running.set(started, performance.now());
    }
    if (failures.length > 0)
        throw failures[0];
    await runAlone(jobs.filter(({ serial }) => serial));
}

;// CONCATENATED MODULE: ./src/measure/measurer.ts













/** Of the time that is left: how long one run may keep the others waiting. */
const PATIENT_SHARE = 1 / 4;
/** By test and then by tool. Repeats stay behind their first attempt. */
function inOrder(runs, tests) {
    const places = new Map(tests.map((test, at) => [test, at]));
    const placeOf = ({ test, tool }) => (places.get(test) ?? tests.length) * tools_list/* TOOLS */.It.length + tools_list/* TOOLS */.It.findIndex(({ name }) => name === tool);
    return runs.toSorted((a, b) => placeOf(a) - placeOf(b));
}
/** Builds one revision as each tool needs it, and runs its tests. */
class Measurer {
    session;
    revision;
    preferredSystem;
    builds = new Map();
    constructor(session, revision, preferredSystem) {
        this.session = session;
        this.revision = revision;
        this.preferredSystem = preferredSystem;
    }
    /** Builds on first use, and puts that build in place. */
    async build(variant = build_variant/* PLAIN */.t) {
        const { session, revision, preferredSystem } = this;
        const built = await (0,collections/* getOrCreate */.Ic)(this.builds, variant, async () => {
            if (session.deadline.isOver())
                throw new errors/* Stopped */.C9();
            const plainTests = variant === build_variant/* PLAIN */.t ? undefined : (await this.builds.get(build_variant/* PLAIN */.t))?.tests;
            session.progress({
                kind: 'build',
                tree: revision.crossing ?? revision.side,
                variant: variant === build_variant/* PLAIN */.t ? undefined : variant.name,
            });
            return build(session, { revision, variant, preferredSystem, plainTests, findMoreTests: tools_list/* findToolTests */.pQ });
        }).catch((error) => {
            // A later stage may have time for it.
            if (error instanceof errors/* Stopped */.C9)
                this.builds.delete(variant);
            throw error;
        });
        session.workspace.activate(built.copy);
        return built;
    }
    /** The commit with its tests listed, and none of them run. */
    async unmeasured() {
        const plain = await this.build();
        return {
            formatVersion: model_snapshot/* SNAPSHOT_VERSION */.CJ,
            commit: this.revision.commit ?? null,
            build: { system: plain.system.name, profile: plain.profile, optimised: plain.optimised },
            valgrind: this.session.valgrind.version,
            tests: plain.tests.map(({ name }) => name),
            commands: (0,prepared_test/* commandTests */.$g)(this.session, plain),
            runs: [],
            notices: plain.notices,
            baseNotices: plain.baseNotices,
            unchecked: plain.unchecked,
            unbuilt: plain.unbuilt,
            programs: plain.programs,
        };
    }
    /** Adds the runs that the plan wants and the snapshot lacks. Those for which time runs out are listed as omitted. */
    async measure(snapshot, plan) {
        const { settings, progress, deadline } = this.session;
        const { side } = this.revision;
        const plain = await this.build();
        const had = new Set(snapshot.runs.map(model_snapshot/* keyOfRun */.qH));
        const toolsOf = (test) => (0,tools_list/* toolsFor */.Jr)(test, settings, plain.system).filter((tool) => plan.wants(test, tool) && !had.has((0,model_snapshot/* keyOfRun */.qH)({ test: test.name, tool: tool.name })));
        const planned = plain.tests.flatMap((test) => toolsOf(test).map((tool) => ({ test: test.name, tool })));
        const ended = new Set();
        const batch = new Batch(snapshot, plain.tests, plan, settings.jobs, (test, tool, result, parts) => {
            ended.add((0,model_snapshot/* keyOfRun */.qH)({ test, tool }));
            progress({ kind: 'run', side, test, tool, result, parts, done: ended.size, total: planned.length });
        });
        try {
            for (const [variant, some] of (0,collections/* groupBy */.$z)(planned, ({ tool }) => tool.variant)) {
                const built = await this.build(variant);
                const frames = (0,prepared_test/* framesOf */.kA)(this.session, built);
                const names = new Set(some.map(({ test }) => test));
                progress({ kind: 'measure', side, done: ended.size, total: planned.length });
                const jobs = batch.jobs(built.tests.filter(({ name }) => names.has(name)), (test) => toolsOf(test).filter((tool) => tool.variant === variant), (test) => (0,prepared_test/* prepareTest */.An)(this.session, built, test, frames));
                await runJobs(jobs, settings.jobs, { patience: deadline.secondsLeft() * PATIENT_SHARE });
            }
        }
        catch (error) {
            if (!(error instanceof errors/* Stopped */.C9))
                throw error;
        }
        const unstarted = (deadline.isOver() || batch.omitted.length > 0 ? planned : [])
            .map(({ test, tool }) => ({ test, tool: tool.name, seconds: 0 }))
            .filter((run) => !ended.has((0,model_snapshot/* keyOfRun */.qH)(run)));
        const tried = new Set(planned.map(({ test, tool }) => (0,model_snapshot/* keyOfRun */.qH)({ test, tool: tool.name })));
        const omitted = [
            ...(snapshot.omitted ?? []).filter((run) => !tried.has((0,model_snapshot/* keyOfRun */.qH)(run))),
            ...batch.omitted,
            ...unstarted,
        ];
        return {
            ...snapshot,
            runs: inOrder([...snapshot.runs, ...batch.runs], snapshot.tests),
            omitted: omitted.length > 0 ? omitted : undefined,
            balances: batch.balances.size > 0 ? [...batch.balances] : undefined,
        };
    }
    /** Runs the tests that prepare for this one, which is about to run out of turn. */
    async runFixtures(built, test, tool) {
        const earlier = test.serial ? built.tests.slice(0, built.tests.indexOf(test)) : [];
        for (const fixture of earlier.filter((other) => other.fixture))
            await (0,run_test/* runTest */.Y)((0,prepared_test/* prepareTest */.An)(this.session, built, fixture, (0,prepared_test/* framesOf */.kA)(this.session, built)), tool);
    }
    /** The attempts, with as many more as are wanted, and with what a failure among them turns out to be. */
    async attemptAgain(earlier, { side, test: name, tool: toolName, attempts }) {
        const tool = (0,tools_list/* toolNamed */.uA)(toolName);
        const built = await this.build(tool.variant);
        const test = built.tests.find((item) => item.name === name);
        if (!test)
            return earlier;
        this.session.progress({ kind: 'repeat', side, tool: tool.name, test: name });
        const whole = (0,prepared_test/* prepareTest */.An)(this.session, built, test, (0,prepared_test/* framesOf */.kA)(this.session, built));
        const { leftOut, gaps } = earlier.at(-1) ?? {};
        const prepared = leftOut ? (0,prepared_test/* withoutCases */.OU)(whole, leftOut) : whole;
        const setUp = () => this.runFixtures(built, test, tool);
        // Behind a `runner`, the project's programs never run on this machine.
        const runsNatively = tool.variant === build_variant/* PLAIN */.t && !test.tool && !this.session.valgrind.wrapped;
        const [first] = earlier;
        if (runsNatively && earlier.length === 1 && first?.outcome === 'timed-out') {
            const explained = await explainTimeout(prepared, first, setUp);
            if (explained)
                return [explained];
        }
        if (earlier.some(model_snapshot/* wentWrong */.qw))
            this.session.startUp.refuseForks(name);
        let made = [...earlier];
        while (made.length < attempts) {
            await setUp();
            made.push({
                ...(await (0,run_test/* runTest */.Y)(prepared, tool, { earlier: made.at(-1) })),
                ...(leftOut && { leftOut, gaps }),
            });
        }
        if (runsNatively)
            made = await blameValgrind(prepared, tool, made, setUp);
        const last = made.at(-1);
        const [failure] = last?.outcome === 'crashed' && side === 'head' ? last.failures : [];
        if (last && failure && !failure.onlyUnderValgrind) {
            failure.stack = (await backtrace(prepared, tool.name)) ?? failure.stack;
            last.notes.push(...whyNoBacktrace(prepared));
        }
        return made;
    }
    /** But for routine ones, repeats run one at a time, so that a test which only collided with another passes. */
    async repeat(snapshot, repeats) {
        const runs = new Map((0,collections/* groupBy */.$z)(snapshot.runs, model_snapshot/* keyOfRun */.qH));
        const due = repeats.filter((repeat) => repeat.side === this.revision.side &&
            snapshot.tests.includes(repeat.test) &&
            (runs.get((0,model_snapshot/* keyOfRun */.qH)(repeat))?.length ?? Infinity) < repeat.attempts);
        const tests = due.some(({ isRoutine }) => isRoutine) ? (await this.build()).tests : [];
        const shared = new Set(tests.flatMap(({ name, serial }) => (serial ? [] : name)));
        const jobs = due.map((repeat) => {
            const earlier = runs.get((0,model_snapshot/* keyOfRun */.qH)(repeat)) ?? [];
            return {
                weight: earlier[0]?.seconds ?? 0,
                serial: !repeat.isRoutine || !shared.has(repeat.test),
                run: async () => {
                    runs.set((0,model_snapshot/* keyOfRun */.qH)(repeat), await (0,errors/* unlessStopped */.OO)(this.attemptAgain(earlier, repeat), earlier));
                    return [];
                },
            };
        });
        await runJobs(jobs, this.session.settings.jobs);
        return { ...snapshot, runs: [...runs.values()].flat() };
    }
}


/***/ }),

/***/ 2160:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $G: () => (/* binding */ WHAT_IS_MISSING),
/* harmony export */   JT: () => (/* binding */ suitsProcessor),
/* harmony export */   s0: () => (/* binding */ whyUnproven)
/* harmony export */ });
/** These hold a few lines of assembly. */
function suitsProcessor(instrument) {
    return process.arch === 'x64' || (instrument !== 'trials' && instrument !== 'losses');
}
function whyUnproven(instrument, valgrind) {
    return suitsProcessor(instrument)
        ? `On this machine, with Valgrind ${valgrind}, it did not pass its check on a planted defect.`
        : `It needs an x86-64 processor, and this one is ${process.arch}.`;
}
const NO_FORKS = 'The `fork` shortcut was not used, so the check took longer.';
const NO_SMALL_LIBC = "The `quick-start` shortcut's smaller C library was not used, so the check took longer.";
/** Trials have no entry: each test that lacks them says so. */
const WHAT_IS_MISSING = {
    losses: 'The search for where a block is lost was not used, so leaks are told apart by where they were allocated.',
    'forked memcheck': NO_FORKS,
    'forked callgrind': NO_FORKS,
    'named libc': NO_SMALL_LIBC,
    'bare libc': NO_SMALL_LIBC,
};


/***/ }),

/***/ 5386:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   fm: () => (/* binding */ maySpareScreening),
/* harmony export */   mT: () => (/* binding */ nativeBalance),
/* harmony export */   ml: () => (/* binding */ mayHaveFixed),
/* harmony export */   pX: () => (/* binding */ standsAlone)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_util__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7975);
/* harmony import */ var node_util__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_util__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _model_collections_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(6644);
/* harmony import */ var _model_snapshot_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(709);
/* harmony import */ var _system_files_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(2162);
/* harmony import */ var _execution_execute_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(5218);
/* harmony import */ var _execution_outcome_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(7873);
// A test that is clean on the head has nothing new, whatever the base shows. Screening it on the base could only find
// what the change has fixed, so that is done only where something cheaper hints at a fix.







const RESOURCES = [
    { acquires: /^(malloc|calloc|posix_memalign|aligned_alloc|memalign|valloc)$/, releases: /^c?free$/ },
    {
        acquires: /^(open(at)?(64)?|creat(64)?|socket(pair)?|accept4?|pipe2?|dup[23]?|eventfd|epoll_create1?|\w+fd_create)$/,
        releases: /^close$/,
    },
];
/** Calls that acquire, less calls that release, for memory and for descriptors. */
function countedBalance(runs) {
    const { profile, functions: only } = runs.find((run) => run.profile) ?? {};
    if (!profile || only)
        return undefined;
    const calls = (pattern) => (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .sum */ .cz)(profile.functions, ({ name, calls: count }) => (pattern.test(name) ? count : 0));
    return RESOURCES.map(({ acquires, releases }) => calls(acquires) - calls(releases));
}
/** Where nothing counts calls, a native run tells what the test ends with. It has none if it does not pass. */
function nativeBalance(given, screenedSeconds) {
    const prepared = { ...given, test: { ...given.test, timeout: screenedSeconds + 1 } };
    const launch = {
        tool: 'balance',
        preloads: ['preload', 'balance'],
        // A freed block in this cache would count as in use.
        env: () => ({ GLIBC_TUNABLES: 'glibc.malloc.tcache_count=0' }),
    };
    return (0,_execution_execute_js__WEBPACK_IMPORTED_MODULE_4__/* .execute */ .g7)(prepared, launch, (execution) => {
        const lines = (0,_system_files_js__WEBPACK_IMPORTED_MODULE_3__/* .readIfPresent */ .Zu)((0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(execution.folder, 'balance'))?.trim().split('\n').sort(_model_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .byText */ .z4);
        if (!lines || (0,_execution_outcome_js__WEBPACK_IMPORTED_MODULE_5__/* .readOutcome */ .ns)(prepared, execution).run.outcome !== 'passed')
            return undefined;
        return [0, 1].map((column) => (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .sum */ .cz)(lines, (line) => Number(line.split(' ')[column])));
    });
}
/** Tests that run in turn may depend on one another, so they must all run. */
function standsAlone(test, all) {
    return !test.serial || all.every((other) => other.name === test.name || !other.serial);
}
/** Given the head's runs of a test that stands alone, the screening one first. */
function maySpareScreening([screening, ...others]) {
    if (!screening || !(0,_model_snapshot_js__WEBPACK_IMPORTED_MODULE_2__/* .isClean */ .AG)(screening) || screening.idle)
        return false;
    return others.every((run) => run.tool !== screening.tool || (0,_model_snapshot_js__WEBPACK_IMPORTED_MODULE_2__/* .isClean */ .AG)(run));
}
/** `base` has the base's runs under the other tools, and `native` its balance if one was taken natively. */
function mayHaveFixed(head, base, native) {
    // That is reported as fixed as it is, and would only hang again.
    if (base.some(({ outcome }) => outcome === 'timed-out'))
        return false;
    const [before, after] = head[0]?.balance
        ? [native, head[0].balance]
        : [countedBalance(base), countedBalance(head)];
    return before === undefined || !(0,node_util__WEBPACK_IMPORTED_MODULE_1__.isDeepStrictEqual)(before, after);
}


/***/ }),

/***/ 6132:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   q: () => (/* binding */ isPointless)
/* harmony export */ });
/** The counts of a test that failed are not compared, and one that hung would hang again. */
function isPointless(tool, screening) {
    if (!screening)
        return false;
    if (screening.unchecked ?? screening.idle)
        return true;
    // A test that did not fit into the time in slices would not fit whole.
    if (screening.sample?.cases?.missed.length)
        return true;
    return screening.outcome === 'timed-out' || (screening.outcome !== 'passed' && !tool.runsFailingTests);
}


/***/ }),

/***/ 8225:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   p: () => (/* binding */ LIBC_FILES),
/* harmony export */   u: () => (/* binding */ makeSmallLibc)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _system_files_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2162);
/* harmony import */ var _system_libc_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(9497);
/* harmony import */ var _system_process_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(3258);
// A copy of the C library whose debug file holds only its symbols. Valgrind replaces and names the same functions in it,
// and is spared the line numbers, whose reading is nearly half of its start-up.





/** The maths library is part of it. Every C++ program loads that too. */
const LIBC_FILES = ['libc.so.6', 'libm.so.6'];
/** The start of the ELF note that holds a build id of 20 bytes. */
const BUILD_ID_NOTE = Buffer.from('\x04\0\0\0\x14\0\0\0\x03\0\0\0GNU\0', 'latin1');
const BUILD_ID_BYTES = 20;
const STRIPPED = {
    named: [],
    bare: [
        '--wildcard',
        ...['*', '!*str*', '!*stp*', '!*mem*', '!*wcs*', '!*index*', '!*bc*'].map((name) => `--strip-symbol=${name}`),
    ],
};
async function makeSmall(original, copy, kind) {
    const bytes = (0,_system_files_js__WEBPACK_IMPORTED_MODULE_2__/* .isFile */ .fo)(original) ? (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(original) : Buffer.alloc(0);
    const at = bytes.indexOf(BUILD_ID_NOTE) + BUILD_ID_NOTE.length;
    const id = bytes.toString('hex', at, at + BUILD_ID_BYTES);
    const debugFile = `/usr/lib/debug/.build-id/${id.slice(0, 2)}/${id.slice(2)}.debug`;
    if (!(0,_system_files_js__WEBPACK_IMPORTED_MODULE_2__/* .isFile */ .fo)(debugFile))
        return false;
    const symbols = `${copy}.symbols`;
    (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdirSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(copy), { recursive: true });
    // Valgrind looks for the debug file by the build id first, and then by the link.
    (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.writeFileSync)(copy, bytes.fill(0, at, at + BUILD_ID_BYTES), { mode: 0o755 });
    return ((await (0,_system_process_js__WEBPACK_IMPORTED_MODULE_4__/* .runProgram */ .mB)(['objcopy', '--strip-debug', ...STRIPPED[kind], debugFile, symbols])).ok &&
        (await (0,_system_process_js__WEBPACK_IMPORTED_MODULE_4__/* .runProgram */ .mB)(['objcopy', '--remove-section=.gnu_debuglink', `--add-gnu-debuglink=${symbols}`, copy]))
            .ok);
}
/** Returns false where there is nothing to gain, or no `objcopy`. */
async function makeSmallLibc(folder, kind) {
    const loaded = (0,_system_libc_js__WEBPACK_IMPORTED_MODULE_3__/* .libcPath */ .g)();
    if (!loaded)
        return false;
    const made = LIBC_FILES.map((name) => makeSmall((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(loaded), name), (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, name), kind));
    return (await Promise.all(made)).every(Boolean);
}


/***/ }),

/***/ 3381:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $: () => (/* binding */ watchesLines),
/* harmony export */   x: () => (/* binding */ launchFor)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _system_digest_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3589);
/* harmony import */ var _execution_inputs_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(4488);





/** Gungraun's geometry. Left alone, Valgrind would copy the caches of whichever processor the runner has. */
const CACHE_SIM = [
    '--cache-sim=yes',
    '--branch-sim=yes',
    '--I1=32768,8,64',
    '--D1=32768,8,64',
    '--LL=8388608,16,64',
];
/** Everything under main and in other threads, which leaves out the loader. */
const PROGRAM_SCOPE = ['--toggle-collect=main', '--toggle-collect=start_thread'];
/** Dumps the counts after each case. Callgrind drops a pattern that it is given twice, hence the `?`. */
function dumpAround(patterns) {
    return patterns.flatMap((pattern) => [`--zero-before=${pattern}`, `--dump-after=?${pattern.slice(1)}`]);
}
function noiseFile({ session }) {
    const path = (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(session.workspace.io, 'noise');
    if (!(0,node_fs__WEBPACK_IMPORTED_MODULE_1__.existsSync)(path))
        (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.writeFileSync)(path, (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)('shake128', { outputLength: 2 << 20 }).digest());
    return path;
}
/** Above any real one, and another for each test, since tests name files after it. A script's programs keep their own. */
function pinnedId({ test, program }) {
    return program ? String(5_000_000 + ((0,_system_digest_js__WEBPACK_IMPORTED_MODULE_3__/* .digestToNumber */ .N4)(test.name) % 4_000_000)) : '0';
}
function watchesLines({ session, build: { revision } }) {
    return revision.side === 'head' && !revision.crossing && !session.changed.isEmpty;
}
function launchFor(prepared, plan) {
    const { settings } = prepared.session;
    const given = settings['valgrind-args'].callgrind ?? [];
    const ownScope = given.some((arg) => /^--(toggle-collect|collect-atstart|instr-atstart)=/.test(arg));
    const args = (folder, scope, parts) => [
        '--tool=callgrind',
        `--callgrind-out-file=${folder}/callgrind.out.%p`,
        '--combine-dumps=yes',
        '--separate-recs=1',
        ...(plan.only?.map((symbol) => `--toggle-collect=${symbol}`) ?? (ownScope ? [] : scope)),
        ...parts,
        ...(watchesLines(prepared) && !plan.forWork ? ['--dump-instr=yes'] : []),
        ...(settings['cache-sim'] ? CACHE_SIM : []),
        ...given,
    ];
    // A forked child would count again what its parent had counted.
    const programArgs = (folder) => args(folder, PROGRAM_SCOPE, ['--dump-before=fork', ...(plan.forWork ? ['--separate-callers=48'] : [])]);
    const threads = prepared.framework?.caseThreads;
    return {
        tool: 'callgrind',
        ...(threads
            ? {
                args: (folder) => args(folder, [`--toggle-collect=${threads.start}`], [...dumpAround(threads.perCase), ...(plan.forWork ? ['--separate-callers=8'] : [])]),
                childArgs: programArgs,
            }
            : { args: programArgs }),
        preloads: plan.forWork ? ['steady', 'work'] : ['steady'],
        env: () => ({
            LD_BIND_NOW: '1',
            GRINDGATE_COUNTING: '1',
            ...(threads && { GRINDGATE_CASE_THREADS: '1' }),
            ...(plan.fixedRandom && { GRINDGATE_NOISE: noiseFile(prepared) }),
            ...(plan.pinned && { GRINDGATE_PIN: pinnedId(prepared) }),
        }),
        trace: (0,_execution_inputs_js__WEBPACK_IMPORTED_MODULE_4__/* .isTraced */ .yd)(prepared),
        namesStarts: watchesLines(prepared) && !prepared.program,
        // What the simulated caches hold depends on all that ran before, and on whole addresses.
        shortcuts: settings['cache-sim'] || plan.forWork
            ? undefined
            : { tool: 'callgrind', libc: 'named', serversLibc: 'named' },
    };
}


/***/ }),

/***/ 2007:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   P: () => (/* binding */ callgrindForWork),
/* harmony export */   h: () => (/* binding */ callgrind)
/* harmony export */ });
/* harmony import */ var _build_variant_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6273);
/* harmony import */ var _model_collections_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(6644);
/* harmony import */ var _model_names_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1601);
/* harmony import */ var _model_patterns_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1666);
/* harmony import */ var _execution_execute_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(5218);
/* harmony import */ var _arguments_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(3381);
/* harmony import */ var _counts_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(738);







/** Tried in turn until the test passes. */
const PLANS = [
    { fixedRandom: true, pinned: true },
    {
        fixedRandom: true,
        pinned: false,
        note: 'It fails with the pinned clocks and process id that keep counts exact, so it was counted with real ones.',
    },
    {
        fixedRandom: false,
        pinned: false,
        note: 'It fails with the fixed random values that keep counts exact, so it was counted with real ones.',
    },
];
async function count(prepared, plan) {
    let symbols = new Map();
    const run = await prepared.session.startUp.afreshIfInDoubt(prepared.test.name, async () => {
        const counts = await (0,_execution_execute_js__WEBPACK_IMPORTED_MODULE_3__/* .execute */ .g7)(prepared, (0,_arguments_js__WEBPACK_IMPORTED_MODULE_4__/* .launchFor */ .x)(prepared, plan), (execution) => (0,_counts_js__WEBPACK_IMPORTED_MODULE_5__/* .readCounts */ .Z)(prepared, execution, plan));
        symbols = counts.symbols;
        return counts.run;
    });
    return { run, symbols, plan };
}
async function countWhole(prepared, forWork, step = 0) {
    const { note, ...plan } = PLANS[step];
    const counted = await count(prepared, { ...plan, forWork });
    const { outcome, notes } = counted.run;
    if (outcome === 'passed' && note)
        notes.push(note);
    const hasFailed = outcome === 'failed' || outcome === 'crashed';
    return hasFailed && step + 1 < PLANS.length ? countWhole(prepared, forWork, step + 1) : counted;
}
async function measure(prepared, forWork) {
    const patterns = prepared.test.functions ?? [];
    const whole = await countWhole(prepared, forWork && patterns.length === 0);
    if (patterns.length === 0 || !whole.run.metrics)
        return whole.run;
    // The first run tells the exact symbols, clones and C++ signatures included.
    const matching = (pattern) => [...whole.symbols].filter(([, name]) => (0,_model_patterns_js__WEBPACK_IMPORTED_MODULE_2__/* .matchesFunction */ .Qs)(name, pattern)).map(([symbol]) => symbol);
    const functions = patterns.map((pattern) => [pattern, matching(pattern).length > 0]);
    const only = outermost((0,_model_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .unique */ .Am)(patterns.flatMap(matching)), whole.symbols, whole.run);
    if (only.length === 0)
        return { ...whole.run, metrics: undefined, profile: undefined, cases: [], functions };
    const { lines, partLines, fallible } = whole.run;
    const { run } = await count(prepared, { ...whole.plan, only, forWork });
    return { ...run, functions, lines, partLines, fallible };
}
const callgrind = {
    name: 'callgrind',
    variant: _build_variant_js__WEBPACK_IMPORTED_MODULE_0__/* .PLAIN */ .t,
    takesValgrindArgs: true,
    preloads: ['steady'],
    metrics: ['instructions', ..._model_names_js__WEBPACK_IMPORTED_MODULE_1__/* .CACHE_METRICS */ .hp],
    givesBalance: ({ functions }) => functions.length === 0,
    measure: (prepared) => measure(prepared, false),
};
/** Gives the `work` of a test and of its cases. */
const callgrindForWork = { ...callgrind, measure: (prepared) => measure(prepared, true) };
/** Entering a second toggled function would turn collection off, so one that runs only inside another is left out. */
function outermost(symbols, names, { profile }) {
    const chosen = new Set(symbols.map((symbol) => names.get(symbol)));
    const { functions = [], edges = [] } = profile ?? {};
    const callers = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .groupBy */ .$z)(edges.filter(([caller, callee]) => caller !== callee), ([, callee]) => callee);
    const isCovered = (index, seen) => callers
        .get(index)
        ?.every(([caller]) => seen.has(caller) || chosen.has(functions[caller]?.name) || isCovered(caller, seen.add(caller))) ?? false;
    return symbols.filter((symbol) => {
        const index = functions.findIndex(({ name }) => name === names.get(symbol));
        return !isCovered(index, new Set([index]));
    });
}


/***/ }),

/***/ 738:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  Z: () => (/* binding */ readCounts),
  U: () => (/* binding */ readFiles)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./src/model/collections.ts
var collections = __webpack_require__(6644);
// EXTERNAL MODULE: ./src/system/elf.ts
var elf = __webpack_require__(8832);
// EXTERNAL MODULE: ./src/system/files.ts + 1 modules
var files = __webpack_require__(2162);
// EXTERNAL MODULE: ./src/measure/execution/frames.ts
var execution_frames = __webpack_require__(5327);
// EXTERNAL MODULE: ./src/measure/execution/inputs.ts
var inputs = __webpack_require__(4488);
// EXTERNAL MODULE: ./src/measure/execution/outcome.ts
var outcome = __webpack_require__(7873);
// EXTERNAL MODULE: ./src/measure/tools/callgrind/arguments.ts
var callgrind_arguments = __webpack_require__(3381);
// EXTERNAL MODULE: ./src/system/digest.ts
var digest = __webpack_require__(3589);
;// CONCATENATED MODULE: ./src/measure/tools/callgrind/fallible.ts
// The calls that lead from the changed code to one that can fail. A test without any needs no trials, and neither does one
// whose calls another test makes too.


const ALLOCATES = /alloc|memalign|dup\b|asprintf|^operator new/;
const DOES_IO = /(^|_)(f?d?open|creat|[pf]?read|[pf]?write|recv|send|socket|accept|pipe|dup|mkstemp|tmpfile|f?get[cs]|getline|getdelim|fput|putc|v?fprintf|v?fscanf|fseek|ftell|fflush|fclose)/;
function closure(start, next) {
    const found = new Set(start);
    for (const symbol of found)
        for (const other of next.get(symbol) ?? [])
            found.add(other);
    return found;
}
function fallibleCalls(parts, frames) {
    const entries = parts.flatMap((part) => [...part.costs]);
    const changed = entries.flatMap(([symbol, { isWatched }]) => (isWatched ? symbol : []));
    if (changed.length === 0)
        return [];
    const [callees, callers] = [
        new Map(),
        new Map(),
    ];
    const fallible = [];
    for (const [caller, { calls }] of entries.filter(([{ object }]) => frames.isBuilt(object)))
        for (const callee of calls.keys()) {
            (0,collections/* getOrCreate */.Ic)(callees, caller, () => []).push(callee);
            if (frames.isBuilt(callee.object))
                (0,collections/* getOrCreate */.Ic)(callers, callee, () => []).push(caller);
            // Rust aborts when an allocation fails. The C++ library allocates in many of its functions.
            else if (DOES_IO.test(callee.name) ||
                (!caller.path.endsWith('.rs') && (ALLOCATES.test(callee.name) || callee.name.startsWith('std::')))) {
                (0,collections/* getOrCreate */.Ic)(callers, callee, () => []).push(caller);
                fallible.push(callee);
            }
        }
    const leading = closure(fallible, callers);
    const under = new Set([...closure(changed, callees)].filter((caller) => leading.has(caller)));
    const calls = entries
        .filter(([caller]) => under.has(caller) && callees.has(caller))
        .flatMap(([caller, costs]) => [...costs.calls]
        .filter(([callee]) => leading.has(callee))
        .flatMap(([callee, { from = [0] }]) => [...from].map((line) => `${caller.name}\n${line}\n${callee.name}`)));
    return (0,collections/* unique */.Am)(calls).map(digest/* digestToNumber */.N4);
}

// EXTERNAL MODULE: ./src/model/patterns.ts
var patterns = __webpack_require__(1666);
// EXTERNAL MODULE: ./src/measure/tools/common/merged-lines.ts
var merged_lines = __webpack_require__(9916);
;// CONCATENATED MODULE: ./src/measure/tools/callgrind/homes.ts
// Callgrind puts a function in the file of its first instruction, which is not always the file that defines it.


const withoutCallers = ({ name }) => name.replace(/'.*/, '');
const keyOf = (symbol) => [withoutCallers(symbol), symbol.path, symbol.object].join('\0');
/** For a function that starts with code inlined from a header. */
function definingFile(symbol, { otherFiles }, frames) {
    const name = withoutCallers(symbol);
    // A library's template may hold code of the project's, and share a name with one of its functions.
    if (!otherFiles || (name.includes('::') && !frames.ownFile(symbol.path)))
        return undefined;
    const defines = (path) => {
        const file = path.endsWith('.rs') ? undefined : frames.ownFile(path);
        return file !== undefined && frames.source(file).functions.some((span) => span.name === (0,patterns/* shortName */.EU)(name));
    };
    const [home, other] = defines(symbol.path) ? [] : [...otherFiles].filter(defines);
    return other ? undefined : home;
}
/** Returns nothing if every function is where it belongs. */
async function trueHomes(files, frames) {
    const homes = new Map();
    // One whose first line was merged with the function before it has only that line in the wrong file.
    const suspects = new Map();
    for (const [symbol, costs] of files.flatMap(({ parts }) => parts.flatMap((part) => [...part.costs]))) {
        const path = definingFile(symbol, costs, frames);
        if (path)
            homes.set(keyOf(symbol), { path, hasLines: false });
        const [line, another] = costs.lines.keys();
        if (line && !another)
            suspects.set(keyOf(symbol), { ...symbol, function: withoutCallers(symbol), line });
    }
    const unmerged = await (0,merged_lines/* unmergedPaths */.M)(suspects.values(), frames);
    for (const [key, frame] of suspects) {
        const path = unmerged.get(frame);
        if (path)
            homes.set(key, { path, hasLines: true });
    }
    return homes.size > 0 ? (symbol) => homes.get(keyOf(symbol)) : undefined;
}

// EXTERNAL MODULE: ./src/model/snapshot.ts
var snapshot = __webpack_require__(709);
// EXTERNAL MODULE: ./src/measure/execution/samples.ts
var samples = __webpack_require__(2894);
// EXTERNAL MODULE: ./src/measure/tools/callgrind/lines.ts
var callgrind_lines = __webpack_require__(1394);
;// CONCATENATED MODULE: ./src/measure/tools/callgrind/leading-starts.ts
// Most of the hundreds of processes of a script do the same in the changed code. A search of that code needs only a few.





/** There is time to search this many. */
const FEW_STARTS = 20;
/** The starts that between them reach all that the script does. Returns nothing where all should be searched. */
async function leadingStarts(prepared, { folder, forked }, files) {
    const names = new Map((0,samples/* readStarts */.yw)(folder).map(({ pid, name }) => [pid, name]));
    if (prepared.program || names.size <= FEW_STARTS)
        return undefined;
    const reached = [];
    for (const file of files) {
        const lines = await (0,callgrind_lines/* linesReached */.s)(prepared, [file]);
        if (!lines)
            return undefined;
        reached.push([file, (0,snapshot/* reachedBy */.Kg)({ ...lines, fallible: fallibleCalls(file.parts, prepared.frames) })]);
    }
    const chosen = (0,collections/* covering */.ew)(reached).map(({ pid }) => names.get(forked.get(pid)?.asker ?? pid));
    // A child that a program forks is no start of its own.
    return chosen.length > 0 && chosen.every((name) => name !== undefined) ? chosen : undefined;
}

// EXTERNAL MODULE: ./src/measure/execution/read-in-chunks.ts
var read_in_chunks = __webpack_require__(6728);
;// CONCATENATED MODULE: ./src/measure/tools/callgrind/parser.ts
// Reads callgrind's profile format straight from bytes: nearly every line is a few numbers, and making a string
// of each would take most of the time.



const [NEWLINE, SPACE, STAR, PLUS, MINUS, ZERO, NINE] = [10, 32, 42, 43, 45, 48, 57];
const [LETTER_A, LETTER_X] = [97, 120];
const MAX_EVENTS = 64;
/** A position may be given from the one before. */
function moved(from, sign, value) {
    return sign === PLUS ? from + value : sign === MINUS ? from - value : sign === STAR ? from : value;
}
function readCallgrind(path, isOwn, watchedIn, homeOf) {
    const file = {
        pid: 0,
        command: '',
        events: [],
        parts: [],
        addresses: new Map(),
        complete: false,
    };
    const names = { object: new Map(), path: new Map() };
    const symbols = new Map();
    const misplaced = new Map();
    let current;
    const zeros = () => file.events.map(() => 0);
    let part = { trigger: '', costs: new Map(), totals: [] };
    let [object, functionPath, currentPath] = ['', '', ''];
    let [calleeObject, calleePath] = [];
    let callee;
    let costs;
    /** Where the next cost line goes, if it is a call's. */
    let call;
    let callLines;
    let [isOwnLine, countsLines, callsElsewhere] = [false, false, false];
    let isWatched;
    let positions = 1;
    let [line, address] = [0, 0];
    let addresses = [];
    /** `(12) name` defines a number, and `(12)` uses it. */
    const split = (value) => {
        const close = value.charCodeAt(0) === 40 && value.charCodeAt(1) <= NINE ? value.indexOf(')') : -1;
        return close < 0
            ? [value, value]
            : [value.slice(0, close), close + 1 < value.length ? value.slice(close + 2) : undefined];
    };
    const named = (table, value) => {
        const [key, name] = split(value);
        if (name !== undefined)
            table.set(key, name);
        return table.get(key) ?? '';
    };
    const symbol = (value, where, within) => {
        const [key, name] = split(value);
        const known = symbols.get(key);
        if (known && (name === undefined || name === known.name))
            return known;
        const given = { name: name ?? '???', path: where, object: within };
        const home = homeOf?.(given);
        const defined = { ...given, path: home?.path ?? where };
        if (home)
            misplaced.set(defined, home.hasLines ? where : undefined);
        symbols.set(key, defined);
        return defined;
    };
    const header = (text) => {
        const [, key, value = ''] = /^(\w+): *(.*)/s.exec(text) ?? [];
        if (key === 'pid')
            file.pid = Number(value);
        else if (key === 'cmd')
            file.command = value;
        else if (key === 'positions')
            positions = value.trim().split(' ').length;
        else if (key === 'events')
            file.events = value.trim().split(' ', MAX_EVENTS);
        else if (key === 'desc' && value.startsWith('Trigger: '))
            part.trigger = value.slice(9);
        else if (key === 'totals') {
            part.totals = zeros();
            for (const { own } of part.costs.values())
                own.forEach((value, event) => (part.totals[event] = (part.totals[event] ?? 0) + value));
            if (part.totals[0] !== parseInt(value))
                throw new read_in_chunks/* UnreadableOutput */.F(`the costs in ${(0,external_node_path_.basename)(path)} do not add up to its total`);
            file.parts.push(part);
            file.complete = true;
            part = { trigger: '', costs: new Map(), totals: [] };
            costs = undefined;
        }
        else if (key === 'part')
            file.complete = false;
    };
    const directive = (text) => {
        const equals = text.indexOf('=');
        const value = text.slice(equals + 1);
        switch (text.slice(0, Math.min(Math.max(equals, 0), 6))) {
            case 'calls':
                if (!costs || !callee)
                    throw new read_in_chunks/* UnreadableOutput */.F(`${(0,external_node_path_.basename)(path)} has a call outside any function`);
                {
                    const edge = (0,collections/* getOrCreate */.Ic)(costs.calls, callee, () => ({ count: 0, inclusive: zeros() }));
                    edge.count += parseInt(value) || 0;
                    call = edge.inclusive;
                    if (isOwnLine && watchedIn)
                        callLines = edge.from ??= new Set();
                    callsElsewhere = countsLines && !isOwn(callee.path);
                }
                calleeObject = calleePath = undefined;
                return;
            case 'cfn':
                callee = symbol(value, calleePath ?? currentPath, calleeObject ?? object);
                return;
            case 'cfi':
            case 'cfl':
                calleePath = named(names.path, value);
                return;
            case 'cob':
                calleeObject = named(names.object, value);
                return;
            case 'ob':
                object = named(names.object, value);
                addresses = (0,collections/* getOrCreate */.Ic)(file.addresses, object, () => []);
                return;
            case 'fl':
                currentPath = functionPath = named(names.path, value);
                return;
            case 'fi':
            case 'fe':
                currentPath = named(names.path, value);
                break;
            case 'fn':
                current = symbol(value, currentPath, object);
                costs = (0,collections/* getOrCreate */.Ic)(part.costs, current, () => ({
                    own: zeros(),
                    lines: new Map(),
                    calls: new Map(),
                }));
                functionPath = misplaced.has(current) ? current.path : currentPath;
                break;
            case 'jfi':
                named(names.path, value);
                return;
            case 'jfn':
                symbol(value, currentPath, object);
                return;
            default:
                return header(text);
        }
        const truePath = current && misplaced.get(current) === currentPath ? current.path : currentPath;
        isOwnLine = isOwn(truePath);
        countsLines = isOwnLine && truePath === functionPath;
        if (costs && isOwnLine && !countsLines)
            (costs.otherFiles ??= new Set()).add(truePath);
        isWatched = watchedIn?.(truePath);
    };
    (0,read_in_chunks/* readInChunks */.k)(path, (window) => {
        const end = window.lastIndexOf(NEWLINE) + 1;
        for (let at = 0; at < end; at++) {
            let byte = window[at];
            if (byte === NEWLINE)
                continue;
            if (byte > NINE || byte < STAR) {
                const stop = window.indexOf(NEWLINE, at);
                directive(window.toString('utf8', at, stop));
                at = stop;
                continue;
            }
            if (!costs)
                throw new read_in_chunks/* UnreadableOutput */.F(`${(0,external_node_path_.basename)(path)} has costs outside any function`);
            const into = call ?? costs.own;
            for (let column = -positions; byte !== NEWLINE; column++) {
                const sign = byte;
                let value = 0;
                for (let radix = 10; byte !== SPACE && byte !== NEWLINE; byte = window[++at])
                    if (byte >= ZERO && byte <= NINE)
                        value = value * radix + byte - ZERO;
                    else if (byte === LETTER_X)
                        radix = 16;
                    else if (radix === 16)
                        value = value * radix + byte - LETTER_A + 10;
                while (byte === SPACE)
                    byte = window[++at];
                if (column === -1)
                    line = moved(line, sign, value);
                else if (column === -2)
                    addresses.push((address = moved(address, sign, value)));
                else if (column >= 0 && column < into.length) {
                    into[column] = into[column] + value;
                    if (column === 0 && (call ? callsElsewhere : countsLines))
                        costs.lines.set(line, (costs.lines.get(line) ?? 0) + value);
                }
            }
            callLines?.add(line);
            call = callLines = undefined;
            if (isWatched && !costs.isWatched && isWatched(line))
                costs.isWatched = true;
        }
        return end;
    });
    return file;
}

;// CONCATENATED MODULE: ./src/measure/tools/callgrind/charges.ts
// Charges what libraries spend, and the blocks that they allocate, to the project's functions that called them.

const charges_ALLOCATES = /^(malloc|calloc|realloc|posix_memalign|aligned_alloc|memalign)$/;
/** Libraries that call each other in a circle pass a cost round. It is followed this often. */
const MOST_TURNS = 100;
const LEAST_AMOUNT = 0.01;
function add(amounts, item, amount) {
    amounts.set(item, (amounts.get(item) ?? 0) + amount);
}
const costOf = ({ inclusive }) => inclusive[0] ?? 0;
function eachCountedCall({ callers, calls }, visit) {
    calls.forEach((call, at) => costOf(call) > 0 && visit(callers[at], call));
}
/** These functions and all above them, each before its callers unless they are in a circle. */
function calleesFirst(start) {
    const seen = new Set();
    const ended = [];
    // Call chains may be deeper than Node's stack.
    const path = [];
    const enter = (item) => {
        if (!seen.has(item))
            path.push([item, item.callers.values()]);
        seen.add(item);
    };
    for (const first of start) {
        enter(first);
        while (path.length > 0) {
            const [item, callers] = path.at(-1);
            const next = callers.next();
            if (next.done) {
                ended.push(item);
                path.pop();
            }
            else
                enter(next.value);
        }
    }
    return ended.reverse();
}
/** Passes each library function's amount up to its callers, in proportion to `weight`, until it reaches the project. */
function passUp(amounts, weight) {
    const libraries = calleesFirst(amounts.keys()).filter(({ file }) => !file);
    for (let [turn, moved] = [0, true]; turn < MOST_TURNS && moved; turn++) {
        moved = false;
        for (const item of libraries) {
            const amount = amounts.get(item) ?? 0;
            if (amount < LEAST_AMOUNT)
                continue;
            const total = (0,collections/* sum */.cz)(item.calls, weight);
            amounts.set(item, 0);
            if (total > 0)
                eachCountedCall(item, (caller, call) => add(amounts, caller, (amount * weight(call)) / total));
            moved = true;
        }
    }
    return amounts;
}
/** `callingBack` are the library functions that call one of the project's, as `qsort` does. */
function libraryCosts(all, callingBack) {
    const hosts = new Set(callingBack);
    for (const host of hosts)
        eachCountedCall(host, (caller) => caller.file ?? hosts.add(caller));
    // A call that never comes back to the project is charged exactly.
    const start = new Map([...hosts].map((host) => [host, host.cost]));
    for (const callee of all.filter((item) => !hosts.has(item)))
        eachCountedCall(callee, (caller, call) => {
            if (caller.file !== undefined || hosts.has(caller))
                add(start, caller, costOf(call));
        });
    return passUp(start, costOf);
}
function allocationCalls(all) {
    const start = new Map();
    for (const allocator of all.filter(({ name }) => charges_ALLOCATES.test(name)))
        eachCountedCall(allocator, (caller, { count }) => {
            if (!charges_ALLOCATES.test(caller.name))
                add(start, caller, count);
        });
    return passUp(start, ({ count }) => count);
}
/** For each symbol of the project's. It goes by symbols, since a library's stubs all have the same name. */
function chargesOf(parts, nameOf) {
    const items = new Map();
    const itemOf = (symbol) => (0,collections/* getOrCreate */.Ic)(items, symbol, () => {
        const { name, file } = nameOf(symbol);
        return { name, file, cost: 0, callers: [], calls: [] };
    });
    const callingBack = new Set();
    for (const part of parts)
        for (const [symbol, { own, calls }] of part.costs) {
            const caller = itemOf(symbol);
            caller.cost += own[0] ?? 0;
            for (const [target, call] of calls) {
                const callee = itemOf(target);
                if (callee.file && !caller.file)
                    callingBack.add(caller);
                if (callee.file !== undefined || callee === caller)
                    continue;
                callee.callers.push(caller);
                callee.calls.push(call);
            }
        }
    const all = [...items.values()];
    const [library, allocations] = [libraryCosts(all, callingBack), allocationCalls(all)];
    return new Map([...items]
        .filter(([, { file }]) => file)
        .map(([symbol, item]) => [
        symbol,
        { library: library.get(item) ?? 0, allocations: allocations.get(item) ?? 0 },
    ]));
}

;// CONCATENATED MODULE: ./src/measure/tools/callgrind/profile.ts
// Sums callgrind's parts into what a Run keeps: metrics, functions and the cost of each case.




/** A call that costs less than this share of the test would not show in a flame graph. */
const VISIBLE_SHARE = 1 / 5000;
function addCosts(into, values) {
    values.forEach((value, event) => (into[event] = (into[event] ?? 0) + value));
    return into;
}
/** Estimated cycles = L1 hits + 5 × last-level hits + 35 × RAM hits, as in Gungraun. */
function metricsOf(events, values) {
    const total = (...names) => (0,collections/* sum */.cz)(names, (name) => values[events.indexOf(name)]);
    const metrics = { instructions: total('Ir') };
    if (events.includes('Dr')) {
        const [accesses, missedFirst, ram] = [
            total('Ir', 'Dr', 'Dw'),
            total('I1mr', 'D1mr', 'D1mw'),
            total('ILmr', 'DLmr', 'DLmw'),
        ];
        const [first, last] = [accesses - missedFirst, missedFirst - ram];
        Object.assign(metrics, {
            'l1-hits': first,
            'll-hits': last,
            'ram-hits': ram,
            'reads-writes': accesses,
            cycles: first + 5 * last + 35 * ram,
        });
    }
    if (events.includes('Bcm'))
        metrics['branch-mispredicts'] = total('Bcm', 'Bim');
    return metrics;
}
function namer(parts, frames, plain) {
    const tidy = (name, object) => /^0x[0-9a-f]+$/.test(name)
        ? `(unnamed${object.includes('/') ? ` in ${(0,external_node_path_.basename)(object)}` : ''})`
        : (0,execution_frames/* plainName */.MH)(plain(name));
    const contextOf = (symbol) => symbol.name.split(/'(?![a-z_]\w*[,> ])/);
    // Callgrind files a function under whichever file an inlined first instruction came from.
    const homes = new Map();
    for (const part of parts)
        for (const symbol of part.costs.keys()) {
            const file = frames.ownFile(symbol.path);
            const key = `${symbol.object}\0${contextOf(symbol)[0] ?? ''}`;
            if (file && !(homes.has(key) && /\.h\w*$/.test(file)))
                homes.set(key, file);
        }
    const known = new Map();
    return (symbol) => (0,collections/* getOrCreate */.Ic)(known, symbol, () => {
        const [name = '', ...callers] = contextOf(symbol);
        const own = frames.ownFile(symbol.path);
        return {
            name: tidy(name, symbol.object),
            file: own && !/\.h\w*$/.test(own) ? own : homes.get(`${symbol.object}\0${name}`),
            callers: callers.map((caller) => tidy(caller, '')),
        };
    });
}
function profileOf(parts, nameOf, frames) {
    const functions = new Map();
    const bySymbol = new Map();
    const functionOf = (symbol) => (0,collections/* getOrCreate */.Ic)(bySymbol, symbol, () => {
        const { name, file } = nameOf(symbol);
        return (0,collections/* getOrCreate */.Ic)(functions, `${file ?? ''}\0${name}`, () => ({
            index: functions.size,
            name,
            file,
            cost: 0,
            calls: 0,
            lines: new Map(),
            library: 0,
            allocations: 0,
        }));
    });
    const least = (0,collections/* sum */.cz)(parts, ({ totals }) => totals[0]) * VISIBLE_SHARE;
    const edges = new Map();
    for (const part of parts)
        for (const [symbol, costs] of part.costs) {
            const caller = functionOf(symbol);
            caller.cost += costs.own[0] ?? 0;
            if (frames.ownFile(symbol.path) === caller.file)
                for (const [line, cost] of costs.lines)
                    caller.lines.set(line, (caller.lines.get(line) ?? 0) + cost);
            for (const [target, { count, inclusive }] of costs.calls) {
                const callee = functionOf(target);
                callee.calls += count;
                // Most calls are far too cheap to show, and keeping them would take most of the memory.
                if ((inclusive[0] ?? 0) * parts.length * 10 < least && !(caller.file && callee.file))
                    continue;
                const edge = (0,collections/* getOrCreate */.Ic)(edges, caller.index * 2 ** 26 + callee.index, () => [caller.index, callee.index, 0, 0]);
                edge[2] += count;
                edge[3] += inclusive[0] ?? 0;
            }
        }
    const all = [...functions.values()];
    for (const [symbol, { library, allocations }] of chargesOf(parts, nameOf)) {
        functionOf(symbol).library += library;
        functionOf(symbol).allocations += allocations;
    }
    return {
        functions: all.map((item) => ({
            name: item.name,
            file: item.file,
            cost: item.cost,
            calls: item.calls,
            library: item.file ? Math.round(item.library) : undefined,
            allocations: Math.round(item.allocations) || undefined,
            lines: item.lines.size > 0 ? [...item.lines] : undefined,
        })),
        edges: [...edges.values()].filter(([caller, callee, , cost]) => cost >= least || (all[caller]?.file && all[callee]?.file)),
    };
}
/** For cases that are functions: all that each one spent, and the entries that lie under it. */
function functionCases(parts, nameOf, caseOf) {
    const entries = parts.flatMap((part) => [...part.costs]);
    const cases = new Map();
    const caseNamed = new Map();
    for (const [symbol, costs] of entries) {
        const { name, file } = nameOf(symbol);
        const found = file && caseOf({ function: name, file, line: [...costs.lines.keys()][0], own: true });
        if (found)
            caseNamed.set(name, found);
    }
    for (const [symbol, costs] of entries) {
        const { name, file, callers } = nameOf(symbol);
        const own = file && caseNamed.get(name);
        const outer = callers.map((caller) => caseNamed.get(caller)).findLast(Boolean) ?? own;
        if (outer)
            (0,collections/* getOrCreate */.Ic)(cases, outer, () => ({ costs: [], entries: [] })).entries.push([symbol, costs]);
        if (!own)
            continue;
        const total = addCosts((0,collections/* getOrCreate */.Ic)(cases, own, () => ({ costs: [], entries: [] })).costs, costs.own);
        for (const [callee, { inclusive }] of costs.calls)
            if (nameOf(callee).name !== name)
                addCosts(total, inclusive);
    }
    return cases;
}

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
;// CONCATENATED MODULE: ./src/measure/tools/callgrind/steady.ts
// Whether anything that can differ from run to run reached the counted code. If nothing did, the count needs no second run.





/** A result that is reused may have these calls and files: a framework needs some, and the rest change no outcome. */
const VARYING_CALLS = /^(pthread_create|thrd_create|clone|getrusage|times|timer_create|gettid|sched_getcpu|getauxval|mk[dos]+temps?(64)?)\b/;
/** These give times, ids and orders. The C library makes some for itself, and looks at none of those. */
const VARYING_ANSWERS = /^_*([fl]?x?stat(at|x|fs|vfs)?(64)?|syscall|ioctl|p?poll|sched_\w+|(read|scan)dir\w*)\b/;
const VARYING_FILES = /\(\/(proc\/(self|\d+)\/(?!(maps|exe|cgroup|mountinfo)\))|dev\/u?random\))/;
/** runtime/clocks.c may give the real time to a test that has read the clock more often. */
const PATIENT_READINGS = 200;
/** After 0x0f: `rdtsc`, `rdtscp`, and `rdrand` or `rdseed`. */
function asksProcessor(second, third) {
    return second === 0x31 || (second === 0x01 && third === 0xf9) || (second === 0xc7 && third >= 0xf0);
}
const isPrefix = (byte = 0) => byte === 0x66 || byte === 0xf3 || (byte & 0xf0) === 0x40;
/** The addresses at which such an instruction may start. Most are the middle of another, and so never run. */
function findProcessorReads(path) {
    const [bytes, found] = [(0,external_node_fs_.readFileSync)(path), new Set()];
    for (const { address, offset, size } of (0,elf/* readElf */.oU)(path)?.code() ?? []) {
        const code = bytes.subarray(offset, offset + size);
        for (let at = code.indexOf(0x0f); at >= 0; at = code.indexOf(0x0f, at + 1)) {
            if (!asksProcessor(code[at + 1] ?? 0, code[at + 2] ?? 0))
                continue;
            found.add(address + at);
            for (let start = at - 1; start >= at - 2 && isPrefix(code[start]); start--)
                found.add(address + start);
        }
    }
    return found;
}
const processorReads = new Map();
function readsProcessor([object, addresses]) {
    // Callgrind names no object for the linker's stubs.
    if (!(0,files/* isFile */.fo)(object))
        return false;
    const reads = (0,collections/* getOrCreate */.Ic)(processorReads, (0,digest/* digestFile */.TM)(object), () => findProcessorReads(object));
    return addresses.some((address) => reads.has(address));
}
function callsVarying(parts) {
    let readings = 0;
    for (const { costs } of parts)
        for (const [caller, { calls }] of costs)
            for (const [{ name, object }, { count, inclusive }] of calls) {
                const varies = VARYING_CALLS.test(name) || (caller.object !== object && VARYING_ANSWERS.test(name));
                if (inclusive[0] && varies)
                    return true;
                if (name === 'read_clock')
                    readings += count;
            }
    return readings > PATIENT_READINGS;
}
/** For a run with pinned clocks and with addresses, whose system calls stayed within the process and its files. */
function isSteady({ addresses }, parts, trace) {
    return (process.arch === 'x64' &&
        !VARYING_FILES.test(trace) &&
        !callsVarying(parts) &&
        ![...addresses].some(readsProcessor));
}

;// CONCATENATED MODULE: ./src/measure/tools/callgrind/work.ts
const ALLOCATOR = /^(malloc|calloc|realloc|free|posix_memalign|aligned_alloc|memalign)$/;
/** What no entry accounts for, as below a very deep recursion, counts as plain. */
function workOf(total, entries, nameOf) {
    const work = { plain: total, allocator: 0, allocatorDemand: 0, stringDemand: 0 };
    for (const [symbol, { own: [cost = 0], },] of entries) {
        const { name, file, callers } = nameOf(symbol);
        const isOurs = symbol.object.endsWith('/grindgate-work.so');
        const isAllocator = !isOurs && !file && callers.some((caller) => ALLOCATOR.test(caller));
        if (isOurs || isAllocator)
            work.plain -= cost;
        if (isAllocator)
            work.allocator += cost;
        if (name === 'grindgate_allocator_demand')
            work.allocatorDemand += cost;
        if (name === 'grindgate_string_demand')
            work.stringDemand += cost;
    }
    return work;
}

;// CONCATENATED MODULE: ./src/measure/tools/callgrind/counts.ts
// Makes a Run from callgrind's files.
















function readFiles(prepared, execution, homeOf) {
    const { frames, test, session } = prepared;
    const watchedIn = (source) => {
        const file = frames.ownFile(source);
        return file && session.changed.hasFile(file) ? (line) => session.changed.has(file, line) : undefined;
    };
    return execution
        .files(/^callgrind\.out\./)
        .map((path) => readCallgrind(path, (source) => frames.ownFile(source) !== undefined, watchedIn, homeOf))
        .filter(({ command, parts }) => {
        const word = command.trim().split(' ')[0] ?? '';
        const path = (0,external_node_path_.resolve)(test.cwd, session.valgrind.outside(word));
        return (parts.length > 0 && word.includes('/') && (!(0,files/* isFile */.fo)(path) || (frames.isBuilt(path) && (0,elf/* isElf */.aB)(path))));
    });
}
/** Reads the files again if Valgrind has put a function in the wrong source. */
async function readCorrectedFiles(prepared, execution) {
    const files = readFiles(prepared, execution);
    const homeOf = await trueHomes(files, prepared.frames);
    return homeOf ? readFiles(prepared, execution, homeOf) : files;
}
/** Cuts the parts into one list for each case that ran. What follows the last case is the harness's. */
function partsByCase(file) {
    const tests = [[]];
    for (const part of file.parts) {
        tests.at(-1)?.push(part);
        if (part.trigger.startsWith('--dump-after'))
            tests.push([]);
    }
    return tests.slice(0, -1);
}
function orderedCases({ run }, names, { build }) {
    if (run.cases.length > 0)
        return run.cases;
    const failed = new Set(run.failures.map((failure) => failure.case));
    return (0,collections/* unique */.Am)(build.cases.map(({ name }) => name))
        .filter((name) => names.includes(name))
        .map((name) => ({ name, outcome: failed.has(name) ? 'failed' : 'passed' }));
}
async function readCounts(prepared, execution, plan) {
    const reading = (0,outcome/* readOutcome */.ns)(prepared, execution);
    const { run } = reading;
    const symbols = new Map();
    if (run.outcome !== 'passed' || run.idle || run.unchecked) {
        if (execution.files(/^callgrind\.out\./).length === 0 && prepared.program)
            run.unchecked ??= (0,outcome/* whyNoOutput */.nm)('callgrind', execution);
        return { run, symbols };
    }
    const files = await readCorrectedFiles(prepared, execution);
    const [first] = files;
    if (!first && !prepared.program)
        return { run: { ...run, idle: true, notes: [outcome/* IDLE_SCRIPT */.lB] }, symbols };
    const own = files.find((file) => file.pid === execution.exit.pid) ?? first;
    if (!own || !files.every((file) => file.complete))
        return { run: { ...run, unchecked: (0,outcome/* whyNoOutput */.nm)('callgrind', execution) }, symbols };
    const perTest = prepared.framework?.caseThreads ? partsByCase(own) : undefined;
    const parts = files.flatMap((file) => (file === own && perTest ? perTest.flat() : file.parts));
    const raw = (0,collections/* unique */.Am)(parts.flatMap((part) => [...part.costs.keys()].map(({ name }) => name)));
    const plain = await (0,execution_frames/* demangle */.cv)(raw);
    if (prepared.test.functions?.length)
        for (const name of raw)
            symbols.set(name, (0,execution_frames/* plainName */.MH)(plain(name)));
    const nameOf = namer(parts, prepared.frames, plain);
    const totalOf = (some) => some.reduce((total, part) => addCosts(total, part.totals), []);
    let costs;
    if (perTest) {
        const ran = run.cases.filter(({ outcome }) => outcome !== 'skipped');
        if (ran.length !== perTest.length)
            run.notes.push('Its instructions could not be divided among its cases.');
        costs = new Map((ran.length === perTest.length ? perTest : []).map((some, index) => [
            ran[index]?.name ?? '',
            { costs: totalOf(some), entries: some.flatMap((part) => [...part.costs]) },
        ]));
    }
    else
        costs = functionCases(parts, nameOf, reading.caseOf);
    const dumps = (0,collections/* groupBy */.$z)(parts.filter(({ trigger }) => trigger.startsWith('Client Request: ')), ({ trigger }) => trigger.slice('Client Request: '.length));
    run.cases = [
        ...orderedCases(reading, [...costs.keys()], prepared).map((item) => {
            const cost = costs.get(item.name);
            if (!cost?.costs[0])
                return item;
            return {
                ...item,
                metrics: metricsOf(own.events, cost.costs),
                work: plan.forWork ? workOf(cost.costs[0], cost.entries, nameOf) : undefined,
            };
        }),
        ...[...dumps].map(([name, some]) => ({
            name,
            outcome: 'passed',
            metrics: metricsOf(own.events, totalOf(some)),
        })),
    ];
    run.metrics = metricsOf(own.events, totalOf(parts));
    if (plan.forWork) {
        const entries = parts.flatMap((part) => [...part.costs]);
        return { run: { ...run, work: workOf(run.metrics.instructions ?? 0, entries, nameOf) }, symbols };
    }
    run.profile = profileOf(parts, nameOf, prepared.frames);
    if ((0,callgrind_arguments/* watchesLines */.$)(prepared)) {
        Object.assign(run, await (0,callgrind_lines/* linesReached */.s)(prepared, files));
        run.fallible = fallibleCalls(parts, prepared.frames);
        run.leadingStarts = await leadingStarts(prepared, execution, files);
    }
    if (!run.metrics.instructions)
        run.unchecked =
            'Callgrind counted 0 instructions. Check that `valgrind-args` and any client requests turn collection on, and that the program has a `main`.';
    if ((0,inputs/* isTraced */.yd)(prepared))
        run.inputs = (0,inputs/* inputsOf */.Vc)(prepared, execution);
    if (run.inputs?.digest && plan.pinned && (0,callgrind_arguments/* watchesLines */.$)(prepared) && isSteady(own, parts, execution.log))
        run.steady = true;
    return { run, symbols };
}


/***/ }),

/***/ 1394:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   s: () => (/* binding */ linesReached)
/* harmony export */ });
/* harmony import */ var _model_collections_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6644);
/* harmony import */ var _system_line_table_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9824);


const tables = new WeakMap();
function changedRows({ session, build, frames }, object) {
    const { changed, valgrind } = session;
    return (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .getOrCreate */ .Ic)((0,_model_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .getOrCreate */ .Ic)(tables, build, () => new Map()), object, async () => {
        const rows = await (0,_system_line_table_js__WEBPACK_IMPORTED_MODULE_0__/* .readLineTable */ .t)(valgrind.outside(object), {
            mayBe: (path) => changed.hasFileNamedAs(path),
            nameOf(path) {
                const file = changed.hasFileNamedAs(path) ? frames.ownFile(path) : undefined;
                return file && changed.hasFile(file) ? file : undefined;
            },
        });
        return rows?.filter(({ file, line }) => changed.has(file, line));
    });
}
/** The optimiser may move an instruction out of a branch that is not taken, so the starts of statements decide. */
function didRun(rows, addresses) {
    const starts = rows.filter(({ isStatement }) => isStatement);
    return (starts.length > 0 ? starts : rows).some(({ start }) => addresses.has(start));
}
const lastColumn = (rows, least) => rows.reduce((most, { column }) => Math.max(most, column), least);
/** Returns nothing if a line table cannot be read. */
async function linesReached(prepared, files) {
    const known = new Map();
    const objects = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .unique */ .Am)(files.flatMap(({ addresses }) => [...addresses.keys()]));
    for (const object of objects.filter((path) => prepared.frames.isBuilt(path))) {
        const rows = await changedRows(prepared, object);
        if (!rows)
            return undefined;
        const addresses = new Set(rows.length > 0 ? files.flatMap((file) => file.addresses.get(object) ?? []) : []);
        for (const [key, same] of (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .groupBy */ .$z)(rows, ({ file, line }) => `${line} ${file}`)) {
            const [{ file, line }] = same;
            const seen = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .getOrCreate */ .Ic)(known, key, () => ({ file, line, ran: false, end: 0, reached: 0 }));
            seen.ran ||= didRun(same, addresses);
            seen.end = lastColumn(same, seen.end);
            seen.reached = lastColumn(same.filter(({ start }) => addresses.has(start)), seen.reached);
        }
    }
    const all = [...known.values()].sort((a, b) => a.line - b.line);
    const numbers = (some, wanted) => some.filter(({ ran }) => ran === wanted).map(({ line }) => line);
    return {
        lines: [...(0,_model_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .groupBy */ .$z)(all, ({ file }) => file)].map(([file, some]) => [
            file,
            numbers(some, true),
            numbers(some, false),
        ]),
        partLines: all
            .filter(({ ran, reached, end }) => ran && reached < end)
            .map(({ file, line, reached }) => [file, line, reached]),
    };
}


/***/ }),

/***/ 557:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   k: () => (/* binding */ combine)
/* harmony export */ });
/* harmony import */ var _model_collections_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6644);

const frameNumbers = new WeakMap();
const frameTexts = new Map();
const MOST_COMMANDS = 50;
function signature({ kind, indirect, tolerated, stack, related }) {
    const numbered = (frame) => {
        if (!frameNumbers.has(frame))
            frameNumbers.set(frame, (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .getOrCreate */ .Ic)(frameTexts, JSON.stringify(frame), () => frameTexts.size));
        return frameNumbers.get(frame) ?? 0;
    };
    return [
        kind,
        indirect,
        tolerated,
        stack.map(numbered),
        ...related.map((other) => other.stack.map(numbered)),
    ].join(';');
}
/** Makes one of the observations that have the same stacks, by adding them up or by taking the largest. */
function combine(observations, how) {
    return [...(0,_model_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .groupBy */ .$z)(observations, signature).values()].map((same) => same.reduce((all, next) => {
        if (how === 'largest')
            return next.count > all.count ? next : all;
        return {
            ...all,
            count: all.count + next.count,
            commands: next.commands
                ? (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .unique */ .Am)([...(all.commands ?? []), ...next.commands]).slice(0, MOST_COMMANDS)
                : all.commands,
            bytes: all.bytes === undefined ? undefined : all.bytes + (next.bytes ?? 0),
        };
    }));
}


/***/ }),

/***/ 2088:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A: () => (/* binding */ descriptorSuppressions),
/* harmony export */   B: () => (/* binding */ isSuppressed)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _model_patterns_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1666);
// Applies `CoreError:FdNotClosed` suppressions, which Valgrind itself reads only from 3.24 on.


/** The frame lines of each such suppression, in a text that `tidySuppressions` wrote. */
function descriptorSuppressions(text) {
    return [...text.matchAll(/^\{\n.*\n\S*:FdNotClosed\n((?:.*\n)+?)\}$/gim)].map(([, lines = '']) => lines.split('\n').filter((line) => /^(fun|obj|src):|^\.\.\.$/.test(line)));
}
/** The XML has demangled names, and a suppression mangled ones. Their identifiers are the same, in the same order. */
function matchesMangled(name, pattern) {
    const identifiers = [];
    let rest = pattern.replace(/17h[0-9a-f*]+E?$|Cs\w+?_(?=\d)/g, '');
    for (let found; (found = /(\d+)(?=[a-z_])/i.exec(rest));) {
        const start = found.index + found[0].length;
        identifiers.push(rest.slice(start, start + Number(found[0])));
        rest = rest.slice(start + Number(found[0]));
    }
    const plain = identifiers.filter((word) => /^[\w*]+$/.test(word) && !word.startsWith('_GLOBAL_'));
    return plain.length > 0 && (0,_model_patterns_js__WEBPACK_IMPORTED_MODULE_1__/* .matchesName */ .Hj)(name, `*${plain.join('*')}*`);
}
function matchesFrame({ function: name = '???', object = '???', path = '', line }, written) {
    const pattern = written.slice(4);
    if (written.startsWith('obj:'))
        return (0,_model_patterns_js__WEBPACK_IMPORTED_MODULE_1__/* .matchesName */ .Hj)(object, pattern);
    if (written.startsWith('src:'))
        return [(0,node_path__WEBPACK_IMPORTED_MODULE_0__.basename)(path), `${(0,node_path__WEBPACK_IMPORTED_MODULE_0__.basename)(path)}:${line ?? 0}`].some((place) => (0,_model_patterns_js__WEBPACK_IMPORTED_MODULE_1__/* .matchesName */ .Hj)(place, pattern));
    return /^_[ZR]/.test(pattern) && !name.startsWith('_Z')
        ? matchesMangled(name, pattern)
        : (0,_model_patterns_js__WEBPACK_IMPORTED_MODULE_1__/* .matchesName */ .Hj)(name, pattern);
}
/** The lines must match the stack from its innermost frame on. `...` stands for any number of frames. */
function isSuppressed(stack, lines) {
    let positions = [0];
    for (const line of lines) {
        const [first] = positions;
        if (first === undefined)
            return false;
        positions =
            line === '...'
                ? Array.from({ length: stack.length + 1 - first }, (_, step) => first + step)
                : positions.flatMap((at) => (stack[at] && matchesFrame(stack[at], line) ? at + 1 : []));
    }
    return positions.length > 0;
}


/***/ }),

/***/ 5728:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   JT: () => (/* binding */ wasCheckedToEnd),
/* harmony export */   S_: () => (/* binding */ errorsAtEnd),
/* harmony export */   aA: () => (/* binding */ wasCutShort)
/* harmony export */ });
/* harmony import */ var _fortified_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5128);
// How far Valgrind saw a process. runtime/children.c writes the messages that are read here.

const says = (word) => (message) => message?.text === `grindgate ${word}`;
/** Its heap was searched, and then it became another program. */
function endedInExec({ complete, messages }) {
    return !complete && says('searched')(messages.at(-1));
}
function wasCheckedToEnd(process) {
    return process.complete || endedInExec(process);
}
/** A signal, an exec or an overflow ended it. */
function wasCutShort(process) {
    return (process.signal !== undefined ||
        endedInExec(process) ||
        process.messages.some(says('killed')) ||
        (0,_fortified_js__WEBPACK_IMPORTED_MODULE_0__/* .overflowStack */ .f)(process) !== undefined);
}
/** Each search lists every leak again. After an exec that failed, another search follows, and only that one counts. */
function errorsAtEnd({ errors, messages }) {
    const superseded = messages.findLast(says('resumed'))?.after ?? 0;
    return errors.filter(({ kind }, at) => at >= superseded || !kind.startsWith('Leak_'));
}


/***/ }),

/***/ 6965:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $2: () => (/* binding */ errorTool),
/* harmony export */   AC: () => (/* binding */ errorToolArgs),
/* harmony export */   XB: () => (/* binding */ xmlLaunch)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _build_variant_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6273);
/* harmony import */ var _config_leak_kinds_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(9929);
/* harmony import */ var _execution_allocators_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(4279);
/* harmony import */ var _execution_execute_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(5218);
/* harmony import */ var _hosts_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(1883);
/* harmony import */ var _read_errors_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(7579);
// What the Valgrind tools that report errors in XML have in common.








function errorToolArgs(prepared, tool) {
    const { settings, workspace } = prepared.session;
    const suppressions = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(workspace.io, 'suppressions');
    if (settings.suppressionText && !(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(suppressions))
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.writeFileSync)(suppressions, settings.suppressionText);
    return [
        `--tool=${tool.name}`,
        // Valgrind keeps 12 frames by default, which Rust's allocator and iterators can fill on their own.
        '--num-callers=64',
        '--error-limit=no',
        '--keep-debuginfo=yes',
        // Valgrind would replace the project's own operator new where it is called, but not where it was inlined. With
        // this it replaces only that of the system's libraries, and of allocators such as jemalloc.
        ...((0,_execution_allocators_js__WEBPACK_IMPORTED_MODULE_3__/* .allocatorsOf */ .i$)(prepared).hasOwnNew ? ['--soname-synonyms=somalloc=*alloc*'] : []),
        ...((0,_execution_allocators_js__WEBPACK_IMPORTED_MODULE_3__/* .allocatorsOf */ .i$)(prepared).hasOneFree ? ['--memcheck:show-mismatched-frees=no'] : []),
        ...tool.args,
        ...(tool.listsLeaks ? [`--show-leak-kinds=${(0,_config_leak_kinds_js__WEBPACK_IMPORTED_MODULE_7__/* .shownLeakKinds */ .gr)(settings).join()}`] : []),
        ...(settings.suppressionText ? [`--suppressions=${suppressions}`] : []),
        ...(settings['valgrind-args'][tool.name] ?? []).filter((arg) => !arg.startsWith('--error-exitcode=') && !_config_leak_kinds_js__WEBPACK_IMPORTED_MODULE_7__/* .LEAK_KIND_OPTION */ .LG.test(arg)),
    ];
}
function xmlLaunch(prepared, tool, extra = [], preloads = []) {
    return {
        tool: tool.name,
        preloads: [
            ...preloads,
            'fortified',
            ...((0,_execution_allocators_js__WEBPACK_IMPORTED_MODULE_3__/* .allocatorsOf */ .i$)(prepared).hasShared ? ['allocators'] : []),
        ],
        env: () => (0,_hosts_js__WEBPACK_IMPORTED_MODULE_5__/* .hostVariables */ .Cg)(prepared),
        args: (folder) => [
            ...errorToolArgs(prepared, tool),
            ...extra,
            '--xml=yes',
            `--xml-file=${folder}/%p.xml`,
        ],
    };
}
/** A tool that needs no more than its arguments. */
function errorTool(tool) {
    return {
        name: tool.name,
        variant: _build_variant_js__WEBPACK_IMPORTED_MODULE_2__/* .PLAIN */ .t,
        takesValgrindArgs: true,
        measure: (prepared) => (0,_execution_execute_js__WEBPACK_IMPORTED_MODULE_4__/* .execute */ .g7)(prepared, xmlLaunch(prepared, tool), (execution) => (0,_read_errors_js__WEBPACK_IMPORTED_MODULE_6__/* .readErrors */ .MA)(prepared, execution, tool)),
        debug: (prepared) => ({ valgrindArgs: errorToolArgs(prepared, tool) }),
    };
}


/***/ }),

/***/ 7150:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   u: () => (/* binding */ isRuntimeLeak),
/* harmony export */   x: () => (/* binding */ isFalseLeak)
/* harmony export */ });
/* harmony import */ var _model_libraries_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6466);
/* harmony import */ var _model_names_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1601);
/* harmony import */ var _frameworks_list_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3429);
// The shipped suppressions. They are rules on whole stacks, not Valgrind patterns, so that they work alike on
// every version and can demand that the project's own code is nowhere in the stack.



const RULES = [
    // Rust 1.83 and later never free the main thread's handle.
    {
        kinds: /^leak-(possible|reachable)$/,
        allocator: /std::thread::.*(Thread>?::new|init_current)|3std6thread.*(6Thread3new|12init_current)/,
        anyCaller: true,
    },
    // Rust 1.89 and later keep each thread's guard range in a map, for the stack overflow message.
    { kinds: /^leak-/, allocator: /stack_overflow.*thread_info/, anyCaller: true },
    // glibc keeps a finished thread's stack and its thread-local table for the next thread.
    { kinds: /^leak-possible$/, allocator: /^(_dl_allocate_tls|allocate_dtv)$/ },
    ..._frameworks_list_js__WEBPACK_IMPORTED_MODULE_1__/* .FRAMEWORKS */ .i.flatMap(({ falseLeaks }) => falseLeaks ?? []),
];
function isUsers(frame) {
    return ((frame.own && !/^(\w+::)?main$/.test(frame.function ?? '')) ||
        _frameworks_list_js__WEBPACK_IMPORTED_MODULE_1__/* .FRAMEWORKS */ .i.some(({ caseEntry }) => caseEntry?.test(frame.function ?? '')));
}
function matches(rules, { kind, stack }) {
    const inner = (0,_model_libraries_js__WEBPACK_IMPORTED_MODULE_2__/* .innerFrames */ .Tx)(stack);
    return rules.some((rule) => rule.kinds.test(kind) &&
        inner.some((frame) => rule.allocator.test(frame.function ?? '')) &&
        (rule.anyCaller ?? !stack.some(isUsers)));
}
/** What runs under one of these runs once in a process. */
const ONCE = /^(__)?pthread_once|^g_once_impl$|^CRYPTO_THREAD_run_once$|^<?(std::sys\w*::(sync::)?once::|once_cell::imp::)/;
/** The rules that name no library: what a runtime such as OpenMP, rayon, tokio or GLib keeps for itself. */
function isKeptByLibrary({ kind, stack }) {
    const inner = (0,_model_libraries_js__WEBPACK_IMPORTED_MODULE_2__/* .innerFrames */ .Tx)(stack);
    if (!(0,_model_names_js__WEBPACK_IMPORTED_MODULE_0__/* .isResource */ .NC)(kind))
        return false;
    // A library set it up in its own initialiser, for the life of the process.
    if (inner.some((frame) => ONCE.test(frame.function ?? '')))
        return true;
    const loading = inner.findIndex((frame) => frame.function === '_dl_init');
    if (loading >= 0 && inner.slice(0, loading).every(({ object }) => object))
        return true;
    // Something still points into the block, and it is a library that made it.
    return (/^leak-(possible|reachable)$/.test(kind) && (inner.length === stack.length || inner.some(_model_libraries_js__WEBPACK_IMPORTED_MODULE_2__/* .isThirdParty */ .YI)));
}
/** The loader's string functions read whole words, as when it expands `$ORIGIN`. Valgrind has not replaced them all. */
function isLoadersRead({ kind, stack: [reader], related }) {
    const allocator = related[0]?.stack.find(({ object }) => !object?.startsWith('vgpreload'));
    // With two stacks the block was freed, as by a second `dlclose`.
    const isLive = related.length === 1;
    return kind === 'invalid-read' && isLive && [reader, allocator].every((frame) => frame && (0,_model_libraries_js__WEBPACK_IMPORTED_MODULE_2__/* .isLoader */ .s_)(frame));
}
function isFalseLeak(seen) {
    return matches(RULES, seen) || isKeptByLibrary(seen) || isLoadersRead(seen);
}
/** The rules that hold even for a stack without its inlined frames, in which the user's code may not show. */
function isRuntimeLeak(seen) {
    return matches(RULES.filter(({ anyCaller }) => anyCaller), seen);
}


/***/ }),

/***/ 5128:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E: () => (/* binding */ overflowErrors),
/* harmony export */   f: () => (/* binding */ overflowStack)
/* harmony export */ });
/** Valgrind makes the check for the functions that it replaces, and prints this. The C library aborts. */
const MESSAGE = /^\*\*\* \w+_chk: buffer overflow detected/;
/** The stack of the call at which the process was ended, if it was. */
function overflowStack({ messages, signal }) {
    const aborted = signal?.stacks[0]?.frames ?? [];
    const check = aborted.findLastIndex((frame) => frame.function === '__chk_fail');
    const printed = messages.find(({ text }) => MESSAGE.test(text))?.frames;
    // The first frame is that of Valgrind's own printing.
    return check >= 0 ? aborted.slice(check) : printed?.slice(1);
}
function overflowErrors(process) {
    const frames = overflowStack(process);
    if (!frames)
        return [];
    const text = 'Buffer overflow: `_FORTIFY_SOURCE` stopped a write past the end of its destination';
    return [{ kind: 'InvalidWrite', text, stacks: [{ label: '', frames }], remarks: [], count: 1, ordinal: 0 }];
}


/***/ }),

/***/ 1883:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Cg: () => (/* binding */ hostVariables),
/* harmony export */   g3: () => (/* binding */ withHosts),
/* harmony export */   jU: () => (/* binding */ isHost)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _system_files_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2162);
// A library may be tested from Python or another interpreter, its host. A first run shows which program that is.



/** A host that takes longer than this under memcheck, as one with a JIT may, is given up. */
const [LEAST_SECONDS, MOST_SLOWDOWN] = [120, 100];
const hostsOf = ({ session, test }) => session.hosts.get(test.name) ?? [];
function hostVariables(prepared) {
    const hosts = hostsOf(prepared);
    // Python's own allocator keeps freed objects readable, and their pointers would hide a leak.
    return hosts.length > 0 ? { GRINDGATE_HOSTS: `${hosts.join('\n')}\n`, PYTHONMALLOC: 'malloc' } : {};
}
function isHost({ argv: [program = ''] }, prepared) {
    const [hosts, path] = [hostsOf(prepared), (0,node_path__WEBPACK_IMPORTED_MODULE_0__.resolve)(prepared.test.cwd, program)];
    return hosts.length > 0 && (0,_system_files_js__WEBPACK_IMPORTED_MODULE_2__/* .isFile */ .fo)(path) && hosts.includes((0,node_fs__WEBPACK_IMPORTED_MODULE_1__.realpathSync)(path));
}
/** Runs the test again if it turns out to have hosts. If it then goes wrong, the first run stands, with its gap. */
async function withHosts(prepared, attempt) {
    const { session, test } = prepared;
    const { hosts = [], ...first } = await attempt(prepared);
    if (hosts.length === 0 ||
        first.outcome !== 'passed' ||
        session.hosts.has(test.name) ||
        session.valgrind.wrapped)
        return first;
    session.hosts.set(test.name, hosts);
    const timeout = Math.min(test.timeout ?? session.settings.timeout, Math.max(LEAST_SECONDS, first.seconds * MOST_SLOWDOWN));
    const second = await attempt({ ...prepared, test: { ...test, timeout } });
    if (second.outcome === 'passed' && !second.unchecked)
        return { ...second, hosts: undefined };
    session.hosts.set(test.name, []);
    return first;
}


/***/ }),

/***/ 9916:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   M: () => (/* binding */ unmergedPaths)
/* harmony export */ });
/* harmony import */ var _model_collections_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6644);
/* harmony import */ var _model_patterns_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1666);
/* harmony import */ var _source_outline_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(127);
/* harmony import */ var _system_line_table_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9824);
// Valgrind joins neighbouring code with the same line number, whatever its file. So a function that starts on the line on
// which the one before it in the program ends is put in that one's file.




/** The true paths of the frames that this has happened to. */
async function unmergedPaths(all, frames) {
    const spanOf = ({ function: name = '', line = 0 }, path) => {
        const file = frames.ownFile(path);
        const span = file ? (0,_source_outline_js__WEBPACK_IMPORTED_MODULE_2__/* .functionAt */ .G6)(frames.source(file), line, (0,_model_patterns_js__WEBPACK_IMPORTED_MODULE_0__/* .shortName */ .EU)(name)) : undefined;
        return span && { endsHere: span.last === line, isNamedSo: span.name === (0,_model_patterns_js__WEBPACK_IMPORTED_MODULE_0__/* .shortName */ .EU)(name) };
    };
    const suspects = [...all].filter((frame) => {
        // The compiler of a Rust program names closures and clean-up code at such lines.
        const span = frame.path?.endsWith('.rs') ? undefined : spanOf(frame, frame.path);
        return span?.endsHere && !span.isNamedSo;
    });
    const paths = new Map();
    for (const [object, some] of (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .groupBy */ .$z)(suspects, (frame) => frame.object ?? '')) {
        const rows = await (0,_system_line_table_js__WEBPACK_IMPORTED_MODULE_1__/* .readLineTable */ .t)(object, {
            mayBe: () => true,
            nameOf: (path) => frames.ownFile(path) && path,
        });
        for (const frame of some) {
            const withLine = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .unique */ .Am)((rows ?? []).flatMap(({ file, line }) => (line === frame.line ? file : [])));
            const [path, other] = withLine.filter((file) => spanOf(frame, file)?.isNamedSo);
            if (path && !other)
                paths.set(frame, path);
        }
    }
    return paths;
}


/***/ }),

/***/ 5785:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   R4: () => (/* binding */ errorsIn),
/* harmony export */   Z$: () => (/* binding */ descriptorIn),
/* harmony export */   lB: () => (/* binding */ observe)
/* harmony export */ });
/* harmony import */ var _model_names_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1601);
/* harmony import */ var _model_wording_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1017);
/* harmony import */ var _endings_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5728);
/* harmony import */ var _fortified_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(5128);
// Turns the errors in Valgrind's XML into observations, the same for every version.




const KINDS = new Map(Object.entries({
    Leak_DefinitelyLost: 'leak-definite',
    Leak_IndirectlyLost: 'leak-definite',
    Leak_PossiblyLost: 'leak-possible',
    Leak_StillReachable: 'leak-reachable',
    FdNotClosed: 'fd-leak',
    InvalidRead: 'invalid-read',
    InvalidWrite: 'invalid-write',
    InvalidFree: 'invalid-free',
    MismatchedFree: 'invalid-free',
    UninitCondition: 'uninitialised',
    UninitValue: 'uninitialised',
    Race: 'race',
    ConflictingAccess: 'race',
    LockOrder: 'lock-order',
}));
/** A call that just returns EBADF is legal. */
const HARMLESS = 'FdBadUse';
/** Addresses, thread numbers and record numbers differ from run to run. */
function withoutVaryingParts(text) {
    const cleaned = text
        .replace(/ in loss record .*/, '')
        .replace(/\bAddress 0x[0-9a-f]+/i, 'The address')
        .replace(/( at (address )?)?0x[0-9a-f]{4,}/gi, '')
        .replace(/\bthread #?\d+/gi, (thread) => (thread.startsWith('T') ? 'A thread' : 'a thread'));
    return (0,_model_wording_js__WEBPACK_IMPORTED_MODULE_1__/* .clip */ .$Q)(cleaned
        .replace(/^Open file descriptor \d+/, 'Open file descriptor')
        .replace(/ {2,}/g, ' ')
        .trim(), 500);
}
function kindOf({ kind, text }) {
    if (kind === 'SyscallParam' || kind === 'ClientCheck')
        return text.includes('ninitialised') ? 'uninitialised' : 'invalid-read';
    return KINDS.get(kind) ?? (kind.replace(/(?<=[a-z])(?=[A-Z])|_/g, '-').toLowerCase() || 'unknown');
}
function placeOf(stack) {
    const frame = stack.find(({ own }) => own);
    return frame ? `${frame.file ?? ''}:${String(frame.line).padStart(8)}` : '~';
}
function observe(error, resolve) {
    const [first, ...others] = error.stacks.map(({ label, frames, conflicting }) => ({
        label: withoutVaryingParts(label),
        stack: resolve(frames),
        conflicting,
    }));
    const kind = kindOf(error);
    const leaks = (0,_model_names_js__WEBPACK_IMPORTED_MODULE_0__/* .isLeak */ .cm)(kind);
    const seen = {
        kind,
        message: [error.text, ...error.remarks.filter((remark) => !/^Locks held|^$/.test(remark))]
            .map(withoutVaryingParts)
            .join('. '),
        stack: first?.stack ?? [],
        related: others.filter(({ stack }) => stack.length > 0),
        count: leaks ? (error.blocks ?? 1) : error.count,
        ordinal: error.ordinal,
        ...(leaks && {
            bytes: error.bytes,
            indirect: error.kind === 'Leak_IndirectlyLost' || undefined,
            hasIndirect: error.hasIndirect,
        }),
    };
    if (error.kind === 'ConflictingAccess' && seen.related.length === 0)
        seen.message += '. DRD has no stack for the other thread, which had ended; helgrind gives one';
    // Which of two racing accesses comes second is chance, so the one earlier in the source stands for both.
    const other = seen.related.find(({ conflicting }) => conflicting);
    if (other && placeOf(other.stack) < placeOf(seen.stack)) {
        [seen.stack, other.stack] = [other.stack, seen.stack];
        other.label = 'This conflicts with an access by another thread';
    }
    return seen;
}
/** Before 3.23 the names of open files are in the log, in the order of the XML's bare stacks. */
function descriptorErrors(process, log) {
    if (process.bareStacks.length === 0)
        return [];
    const lines = [...log.matchAll(new RegExp(`^==${process.pid}== (Open .*)\\n(?!.*<inherited)`, 'gm'))];
    return process.bareStacks.map((frames, index) => ({
        kind: 'FdNotClosed',
        text: (lines.length === process.bareStacks.length && lines[index]?.[1]?.replace(/:$/, '')) ||
            'Open file descriptor',
        stacks: [{ label: '', frames }],
        remarks: [],
        count: 1,
        ordinal: 0,
    }));
}
function descriptorIn({ kind, text }) {
    const number = kind === 'FdNotClosed' && /^Open (?:file descriptor|.*? socket) (\d+)/.exec(text)?.[1];
    return number ? Number(number) : undefined;
}
/** What a process itself did wrong. The newest Valgrinds also report descriptors 0 to 2, once it has reopened them. */
function errorsIn(process, log, withStandardStreams = false) {
    const isCutShort = (0,_endings_js__WEBPACK_IMPORTED_MODULE_2__/* .wasCutShort */ .aA)(process);
    return [...(0,_endings_js__WEBPACK_IMPORTED_MODULE_2__/* .errorsAtEnd */ .S_)(process), ...(0,_fortified_js__WEBPACK_IMPORTED_MODULE_3__/* .overflowErrors */ .E)(process), ...descriptorErrors(process, log)].filter((error) => {
        const frames = error.stacks[0]?.frames ?? [];
        const passes = (name) => frames.some((frame) => frame.function === name);
        if (error.kind === HARMLESS || (!withStandardStreams && (descriptorIn(error) ?? 3) < 3))
            return false;
        if (error.kind === 'FdNotClosed' && (frames.length === 0 || passes('grindgate_inherit')))
            return false;
        // It had no chance to clean up.
        return (!isCutShort ||
            passes('grindgate_fault') ||
            !/^(FdNotClosed|Leak_PossiblyLost|Leak_StillReachable)$/.test(error.kind));
    });
}


/***/ }),

/***/ 7579:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  MA: () => (/* binding */ readErrors),
  _F: () => (/* binding */ readProcesses),
  L2: () => (/* binding */ resolver)
});

// EXTERNAL MODULE: ./src/model/collections.ts
var collections = __webpack_require__(6644);
// EXTERNAL MODULE: ./src/model/names.ts
var names = __webpack_require__(1601);
// EXTERNAL MODULE: ./src/model/snapshot.ts
var snapshot = __webpack_require__(709);
// EXTERNAL MODULE: ./src/system/elf.ts
var system_elf = __webpack_require__(8832);
// EXTERNAL MODULE: ./src/system/secrets.ts
var secrets = __webpack_require__(1376);
// EXTERNAL MODULE: ./src/measure/execution/frames.ts
var execution_frames = __webpack_require__(5327);
// EXTERNAL MODULE: ./src/measure/execution/outcome.ts
var outcome = __webpack_require__(7873);
// EXTERNAL MODULE: ./src/measure/tools/common/combine.ts
var combine = __webpack_require__(557);
// EXTERNAL MODULE: ./src/measure/tools/common/endings.ts
var endings = __webpack_require__(5728);
// EXTERNAL MODULE: ./src/measure/tools/common/false-leaks.ts
var false_leaks = __webpack_require__(7150);
// EXTERNAL MODULE: ./src/measure/tools/common/fortified.ts
var fortified = __webpack_require__(5128);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./src/model/wording.ts
var wording = __webpack_require__(1017);
// EXTERNAL MODULE: ./src/system/files.ts + 1 modules
var files = __webpack_require__(2162);
// EXTERNAL MODULE: ./src/measure/execution/allocators.ts
var allocators = __webpack_require__(4279);
// EXTERNAL MODULE: ./src/measure/execution/unmeasurable.ts
var unmeasurable = __webpack_require__(4111);
// EXTERNAL MODULE: ./src/build/systems/system.ts
var system = __webpack_require__(3872);
// EXTERNAL MODULE: ./src/system/words.ts
var system_words = __webpack_require__(684);
;// CONCATENATED MODULE: ./src/measure/tools/common/blind-spots.ts
/** Functions that switch stacks. runtime/coroutines.c takes care of `makecontext`. */
const SWITCHES = [
    'jump_fcontext',
    'co_switch',
    'coro_transfer',
    'mco_resume',
    'acosw',
    'coctx_swap',
    'corosensei',
    'switch_context',
    'context_switch',
    'swap_context',
    'switch_stack',
    'coroutine',
    'fiber',
];
const STACK_BOTTOM = /^(main|\(below main\)|_start|start_thread|clone3?|_dl_\w+|call_init|__run_exit_handlers)$/;
const MOST_FRAMES = 60;
/** The stack of a coroutine does not lead back to `main`, or to the start of a thread. */
function isOnOwnStack({ stacks: [first] }) {
    const frames = first?.frames ?? [];
    return frames.length < MOST_FRAMES && !frames.some((frame) => STACK_BOTTOM.test(frame.function ?? ''));
}
function blindSpotOf(error, { kind }, elf) {
    if (!/^(uninitialised|invalid-(read|write))$/.test(kind))
        return undefined;
    if (kind === 'uninitialised' && elf?.mentions('io_uring'))
        return 'io-uring';
    return isOnOwnStack(error) || SWITCHES.some((name) => elf?.mentions(name)) ? 'coroutines' : undefined;
}

;// CONCATENATED MODULE: ./src/measure/tools/common/deliberate.ts
const DEATH_MACRO = /\b(EXPECT|ASSERT)_(DEBUG_)?(DEATH\w*|EXIT)\s*\(/;
const AWAITS_SIGNAL = /\b(WIFSIGNALED|WTERMSIG|\w+_raise_signal|SIG(SEGV|BUS|FPE|ILL|ABRT)|ExitStatusExt)\b/;
const NULL_PAGE = /^Address 0x[0-9a-f]{1,3} is not/i;
/** The statement of a death test runs in a child, and may do there what it likes. */
function isInDeathTest(stack, frames) {
    return stack.some(({ own, file = '', line = 0 }) => {
        const code = own ? frames.source(file).code.slice(Math.max(0, line - 4), line) : [];
        // Compilers differ in which line of a long macro call they name.
        const start = code.slice(0, -1).findLastIndex((text) => /[;{}]\s*$/.test(text)) + 1;
        return DEATH_MACRO.test(code.slice(start).join(' '));
    });
}
/** Whether an error in a test that passed is one that the test provokes, to see how the program takes it. */
function isProvoked(error, { stack }, process, frames) {
    // An allocation that cannot succeed, such as malloc(SIZE_MAX), just returns NULL.
    if (error.kind === 'FishyValue')
        return true;
    const place = (of) => of?.stacks[0]?.frames[0]?.address;
    const isFatal = process.signal !== undefined && place(process.signal) === place(error);
    const isCaught = error.remarks.some((remark) => NULL_PAGE.test(remark));
    return (error.kind.startsWith('Invalid') &&
        (isFatal || isCaught) &&
        stack.some(({ own, file = '' }) => own && frames.source(file).code.some((text) => AWAITS_SIGNAL.test(text))));
}

// EXTERNAL MODULE: ./src/measure/tools/common/descriptor-suppressions.ts
var descriptor_suppressions = __webpack_require__(2088);
// EXTERNAL MODULE: ./src/model/libraries.ts
var libraries = __webpack_require__(6466);
;// CONCATENATED MODULE: ./src/measure/tools/common/holders.ts
// Who holds a descriptor that is open at exit. runtime/held.c finds the static variables that do.




function readHolders(folder, pid, program) {
    const lines = [
        ...((0,files/* readIfPresent */.Zu)((0,external_node_path_.join)(folder, `${pid}.held`)) ?? '').matchAll(/^(\d+) ([01]) (\d+) (.*)$/gm),
    ];
    const elf = lines.length > 0 ? (0,system_elf/* readElf */.oU)(program) : undefined;
    return new Map(lines.map(([, fd, direct, offset, object]) => [
        Number(fd),
        {
            direct: direct === '1',
            library: object ? (0,external_node_path_.basename)(object) : (0,libraries/* namespaceOf */.N6)(elf?.variableAt(Number(offset)) ?? ''),
        },
    ]));
}
/** The loader knows libfoo.so.1 by that name, and Valgrind by the file's, libfoo.so.1.2.3. */
const stem = (library) => library?.replace(/(-[\d.]+)?\.so.*/, '');
/**
 * `alike` is how many descriptors this stack leaves open. A static has room for a fixed number of them. A list on the
 * heap may grow without end, so it excuses only what was opened once.
 */
function keeperOf(holder, stack, alike) {
    const inner = (0,libraries/* innerFrames */.Tx)(stack);
    const isPair = inner.some((frame) => /pipe|socketpair/.test(frame.function ?? ''));
    if (!holder || (!holder.direct && alike > (isPair ? 2 : 1)))
        return undefined;
    const isOpener = holder.library && inner.some((frame) => stem((0,libraries/* libraryOf */.vT)(frame)) === stem(holder.library));
    return isOpener ? 'library' : 'project';
}

// EXTERNAL MODULE: ./src/measure/tools/common/observations.ts
var common_observations = __webpack_require__(5785);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
;// CONCATENATED MODULE: ./src/measure/tools/common/processes.ts
// Sorts out the processes that one test started.





function executableOf({ argv: [program = ''] }, { test, session }) {
    return (0,external_node_path_.resolve)(test.cwd, session.valgrind.outside(program));
}
/** A path that we cannot find may be relative to a folder that the test moved to, so it counts as the project's. */
function isForeign(process, prepared) {
    const path = executableOf(process, prepared);
    // The preload has the same rule for a program in a temporary folder.
    const isBuilt = () => prepared.frames.isBuilt(path) ||
        (/^(\/var)?\/tmp\//.test(path) && (0,external_node_fs_.readFileSync)(path).includes(prepared.session.workspace.root));
    return !process.argv[0]?.includes('/') || ((0,files/* isFile */.fo)(path) && !((0,system_elf/* isElf */.aB)(path) && isBuilt()));
}
/** Gives a process that a server forked, and those that it forks in turn, the command that was asked for. */
function asAsked(processes, forked) {
    const byId = (0,collections/* groupBy */.$z)(processes, (process) => `${process.pid} ${process.argv.join(' ')}`);
    const askedFor = (process, depth = 0) => {
        const parent = byId.get(`${process.parent} ${process.argv.join(' ')}`)?.[0];
        // After an exec, the same id has a second file, with a command of its own.
        const isFirst = processes.find(({ pid }) => pid === process.pid) === process;
        return ((isFirst ? forked.get(process.pid)?.argv : undefined) ??
            (parent && depth < 100 ? askedFor(parent, depth + 1) : undefined));
    };
    if (forked.size === 0)
        return processes;
    return processes.map((process) => ({
        ...process,
        argv: askedFor(process) ?? process.argv,
        parent: forked.get(process.pid)?.parent ?? process.parent,
    }));
}
/** A forked child repeats its parent's leaks, so each family of processes counts a leak once. */
function families(processes) {
    const byId = (0,collections/* groupBy */.$z)(processes, (process) => `${process.pid} ${process.argv.join(' ')}`);
    const eldest = (process, depth = 0) => {
        const parent = byId.get(`${process.parent} ${process.argv.join(' ')}`)?.[0];
        return parent && depth < 100 ? eldest(parent, depth + 1) : process;
    };
    return [...(0,collections/* groupBy */.$z)(processes, (process) => eldest(process)).values()];
}

// EXTERNAL MODULE: ./src/measure/tools/common/stacks.ts
var stacks = __webpack_require__(2131);
;// CONCATENATED MODULE: ./src/measure/tools/common/process-observations.ts
// Makes observations of one process's errors, and leaves out what is nobody's fault.
















function shown(text, { prepared, execution }) {
    return text
        .replaceAll(`${prepared.session.workspace.tree}/`, '')
        .replaceAll(`${execution.folder}/t`, '$TMPDIR');
}
/** The command line of a process, as a person would type it. */
function commandOf({ argv: [program = '', ...args] }, context) {
    const { session } = context.prepared;
    const path = program.startsWith('/') ? (0,external_node_path_.resolve)(session.valgrind.outside(program)) : program;
    const words = [path, ...args].map((word) => shown(word, context).replace(`${system/* BUILD_FOLDER */.I}/`, 'build/'));
    return (0,wording/* clip */.$Q)((0,system_words/* joinWords */.y)(words), 120);
}
function whyUnmeasurable(elf, { prepared }) {
    return (0,unmeasurable/* whyUnusable */.II)(elf) ?? (0,unmeasurable/* whyHeapIsHidden */.pn)(elf, prepared.session.settings['valgrind-args'].memcheck ?? []);
}
const stackKey = ({ stacks }) => stacks[0]?.frames.map(({ address }) => address).join() ?? '';
function observationsOf(process, context) {
    const { prepared, execution, reading, resolve, isFalse } = context;
    const { settings } = prepared.session;
    const suppressions = (0,descriptor_suppressions/* descriptorSuppressions */.A)(settings.suppressionText);
    const errors = (0,common_observations/* errorsIn */.R4)(process, execution.log, settings['valgrind-args'].memcheck?.includes('--track-fds=all')).filter(({ kind, stacks }) => kind !== 'FdNotClosed' || !suppressions.some((lines) => (0,descriptor_suppressions/* isSuppressed */.B)(stacks[0]?.frames ?? [], lines)));
    if (errors.length === 0)
        return [];
    const elf = context.elfOf(process);
    // Its errors may be false, or have no place. The report names it as not checked.
    if (elf && prepared.frames.isBuilt(executableOf(process, prepared)) && whyUnmeasurable(elf, context))
        return [];
    const holders = readHolders(execution.folder, process.pid, executableOf(process, prepared));
    const alike = (0,collections/* groupBy */.$z)(holders.size > 0 ? errors : [], stackKey);
    const hasUntracked = elf !== undefined && (0,allocators/* whyBlocksAreUntracked */.AK)(elf) !== undefined;
    const isChild = process.pid !== execution.exit.pid;
    const isTestItself = process.argv[0] === prepared.argv[0];
    const observations = errors.flatMap((error) => {
        const seen = (0,common_observations/* observe */.lB)(error, resolve);
        const keeper = keeperOf(holders.get((0,common_observations/* descriptorIn */.Z$)(error) ?? -1), seen.stack, alike.get(stackKey(error))?.length ?? 1);
        if (isFalse(seen) || keeper === 'library' || (isChild && isInDeathTest(seen.stack, prepared.frames)))
            return [];
        // Memcheck sees such a block for the first time when it is freed.
        if (hasUntracked && seen.kind === 'invalid-free' && seen.related.length === 0)
            return [];
        const survived = reading.run.outcome === 'passed' || error.kind === 'FishyValue';
        const isDeliberate = survived && !(0,names/* isResource */.NC)(seen.kind) && isProvoked(error, seen, process, prepared.frames);
        return [
            {
                ...seen,
                message: shown(seen.message, context),
                stack: (0,stacks/* trimStack */.Z)(seen.stack),
                related: seen.related.map((other) => ({ ...other, stack: (0,stacks/* trimStack */.Z)(other.stack) })),
                case: (0,stacks/* caseIn */.s)(seen.stack, reading.caseOf),
                program: isTestItself ? undefined : process.argv,
                commands: isTestItself || context.prepared.test.embedded ? undefined : [commandOf(process, context)],
                tolerated: keeper ? 'kept' : isDeliberate ? 'deliberate' : undefined,
                blindSpot: blindSpotOf(error, seen, elf),
            },
        ];
    });
    return (0,combine/* combine */.k)(observations, 'add');
}

;// CONCATENATED MODULE: ./src/measure/tools/common/gaps.ts
// What a run left unchecked: processes that Valgrind did not see to their end, and programs whose heap it cannot see.










const USE_SYSTEM_ALLOCATOR = 'Put the #[global_allocator] behind a feature, and turn that off with `build-args`.';
/** The paths that the preload wrote down in one of the run's files. */
function noted({ execution, prepared }, file) {
    const paths = (0,files/* notedPaths */.FS)((0,external_node_path_.join)(execution.folder, file));
    return (0,collections/* unique */.Am)(paths).map((path) => prepared.session.valgrind.outside(path));
}
function whyRustHeapIsHidden(elf, { prepared }, isTest) {
    if (!(0,allocators/* isRust */.dd)(elf))
        return undefined;
    if ((0,allocators/* hasAllocatorLinkedIn */.Ms)(elf))
        return `It replaces the allocator, so memcheck sees no heap. ${USE_SYSTEM_ALLOCATOR}`;
    // A test is started once more to find out. Another program might do anything.
    return !isTest && (0,allocators/* lacksRustsAllocator */.hs)(elf) && (0,allocators/* allocatorsOf */.i$)(prepared).hasGlobal
        ? `It has a global allocator of its own, whose blocks memcheck sees only if they come from malloc. ${USE_SYSTEM_ALLOCATOR}`
        : undefined;
}
/** Valgrind may fail to start for a command whose end the test does not look at. */
function neverReported(processes, { execution }) {
    if (execution.sample || execution.exit.timedOut)
        return [];
    const reported = new Set(processes.map(({ argv }) => argv[0]));
    return (0,collections/* unique */.Am)((0,files/* notedPaths */.FS)((0,external_node_path_.join)(execution.folder, 'launched'))).filter((name) => !reported.has(name));
}
/** `processes` are those of the project's programs. */
function gapsIn(run, processes, context) {
    const { prepared, execution } = context;
    const { workspace } = prepared.session;
    const about = (path, why) => path === prepared.program?.path ? why : `It starts ${(0,external_node_path_.relative)(workspace.tree, path)}. ${why}`;
    const gaps = [...(run.gaps ?? [])];
    let { unchecked } = run;
    const programs = (0,collections/* groupBy */.$z)(processes, (process) => executableOf(process, prepared));
    let hidden = 0;
    for (const [path, [process]] of programs) {
        const elf = context.elfOf(process);
        if (!elf)
            continue;
        const isTest = path === prepared.program?.path;
        const unmeasurable = whyUnmeasurable(elf, context);
        const unseen = whyRustHeapIsHidden(elf, context, isTest) ?? unmeasurable;
        const gap = unseen ?? (0,allocators/* whyBlocksAreUntracked */.AK)(elf);
        if (unseen)
            hidden++;
        // What the test's other programs show still counts.
        if (isTest && unmeasurable && programs.size === 1)
            unchecked = gap;
        else if (gap)
            gaps.push(about(path, gap));
    }
    for (const path of noted(context, 'started').filter((started) => !programs.has(started))) {
        const elf = (0,system_elf/* readElf */.oU)(path);
        const why = elf && ((0,system_elf/* refusesPreloads */.kf)(elf) || (0,unmeasurable/* isSanitized */.cg)(elf)) && whyUnmeasurable(elf, context);
        if (why)
            gaps.push(about(path, why));
    }
    const libraries = (0,collections/* unique */.Am)([...noted(context, 'opened'), ...(run.idle ? noted(context, 'linked') : [])]).map((path) => (0,external_node_path_.relative)(workspace.tree, path));
    if (libraries.length > 0)
        gaps.push(`It runs ${(0,wording/* firstFew */.Dt)(libraries)} inside a program that is not the project's, such as an interpreter, which could not be measured.`);
    const silent = neverReported(processes, context).map((name) => (0,external_node_path_.basename)(name));
    if (silent.length > 0)
        gaps.push(`It starts ${(0,wording/* firstFew */.Dt)(silent)}, for which Valgrind wrote no report. Look for its reason in \`tool-output\`.`);
    const lost = processes.filter((process) => process.ranProgram && !(0,endings/* wasCheckedToEnd */.JT)(process));
    if (lost.length > 0 && !execution.exit.timedOut && !unchecked)
        gaps.push(`A process of \`${(0,wording/* firstFew */.Dt)((0,collections/* unique */.Am)(lost.map((process) => commandOf(process, context))))}\` was killed or replaced before its leak check. End it with SIGTERM, or let it exit.`);
    return {
        unchecked,
        outcomeHolds: (unchecked !== undefined && !run.unchecked) || undefined,
        hosts: libraries.length > 0 ? noted(context, 'hosts') : undefined,
        gaps: gaps.length > 0 ? gaps : undefined,
        blind: (hidden > 0 && hidden === programs.size) || undefined,
    };
}

// EXTERNAL MODULE: ./src/measure/tools/common/hosts.ts
var hosts = __webpack_require__(1883);
// EXTERNAL MODULE: ./src/system/process.ts + 1 modules
var process = __webpack_require__(3258);
;// CONCATENATED MODULE: ./src/measure/tools/common/inlined-frames.ts


/** Where Valgrind 3.18 loads a position-independent executable. */
const LOAD_ADDRESS = 0x108000;
/**
 * Valgrind 3.18 cannot read Rust's inlined frames, and in an optimised build those are the project's own.
 * addr2line can. Returns the frames, innermost first, that each of an executable's frames stands for.
 */
async function inlinedFrames(frames, isRust) {
    const expanded = new Map();
    for (const [object, inObject] of (0,collections/* groupBy */.$z)((0,collections/* unique */.Am)(frames), (frame) => frame.object ?? '')) {
        if (!isRust(object))
            continue;
        const input = inObject
            .map((frame) => `${(Number(frame.address) - LOAD_ADDRESS).toString(16)}\n`)
            .join('');
        const answers = (await (0,process/* runProgram */.mB)(['addr2line', '-a', '-f', '-i', '-C', '-e', object], { input })).stdout
            .split(/^0x[0-9a-f]+\n/m)
            .slice(1);
        inObject.forEach((frame, index) => {
            const chain = [...(answers[index] ?? '').matchAll(/^(.+)\n(\/.+):(\d+)/gm)];
            if (chain.length > 0)
                expanded.set(frame, chain.map(([, name, path, line]) => ({ function: name, path, line: Number(line), object })));
        });
    }
    return expanded;
}

// EXTERNAL MODULE: ./src/measure/tools/common/merged-lines.ts
var merged_lines = __webpack_require__(9916);
// EXTERNAL MODULE: ./node_modules/fast-xml-parser/src/xmlparser/XMLParser.js + 28 modules
var XMLParser = __webpack_require__(8879);
// EXTERNAL MODULE: ./src/model/errors.ts
var errors = __webpack_require__(7206);
// EXTERNAL MODULE: ./src/system/xml.ts
var system_xml = __webpack_require__(1428);
// EXTERNAL MODULE: ./src/measure/execution/read-in-chunks.ts
var read_in_chunks = __webpack_require__(6728);
;// CONCATENATED MODULE: ./src/measure/tools/common/valgrind-xml.ts
// Reads Valgrind's XML, protocols 4 to 6, one top-level element at a time: a file may be huge or cut short.






const MAX_FRAMES = 500;
const WANTED = /^(error|fatal_signal|stack|pid|ppid|args|status|errorcounts|clientmsg|announcethread)$/;
const parser = new XMLParser/* default */.A({
    preserveOrder: true,
    parseTagValue: false,
    processEntities: false,
    maxNestedTags: 32,
    stopNodes: ['..stack', '..suppression'],
});
function childrenOf(node) {
    const [name = '', children] = Object.entries(node ?? {})[0] ?? [];
    return [name, Array.isArray(children) ? children : []];
}
function find(nodes, name) {
    return childrenOf(nodes.find((node) => name in node))[1];
}
function rawText(nodes) {
    const text = nodes[0]?.['#text'];
    return typeof text === 'string' ? text : '';
}
function field(xml, name) {
    const start = xml.indexOf(`<${name}>`);
    const end = xml.indexOf(`</${name}>`, start);
    return start < 0 || end < 0 ? undefined : (0,system_xml/* decodeXml */.y)(xml.slice(start + name.length + 2, end));
}
/** Frames are flat, make up nearly all of a file, and repeat, so each distinct one is read once. */
function readStack(xml, known) {
    return xml
        .split('<frame>', MAX_FRAMES + 1)
        .slice(1)
        .map((text) => known.get(text) ??
        (0,collections/* getOrCreate */.Ic)(known, Buffer.from(text).toString(), () => {
            const [dir, file] = [field(text, 'dir'), field(text, 'file')];
            return {
                address: field(text, 'ip') ?? '',
                function: field(text, 'fn'),
                object: field(text, 'obj'),
                path: dir && file && !file.startsWith('/') ? `${dir}/${file}` : file,
                line: Number(field(text, 'line')) || undefined,
            };
        }));
}
const SEGMENT_LABELS = new Map([
    ['other_segment_start', "The other thread's access came after this"],
    ['other_segment_end', "The other thread's access came before this"],
    ['first_observed_at', 'First seen'],
]);
function readError(nodes, known) {
    const text = (from, name) => (0,system_xml/* decodeXml */.y)(rawText(find(from, name)));
    const summary = find(nodes, 'xwhat');
    const error = {
        kind: text(nodes, 'kind') || text(nodes, 'signame'),
        text: text(nodes, 'what') || text(summary, 'text') || text(nodes, 'event'),
        stacks: [],
        remarks: [],
        count: 1,
        ordinal: 0,
        bytes: Number(text(summary, 'leakedbytes')) || 0,
        blocks: Number(text(summary, 'leakedblocks') || 1) || 0,
    };
    // Valgrind's XML says these, and which stack is a race's other access, in its words alone.
    if (error.text.includes(' indirect)'))
        error.hasIndirect = true;
    if (error.text.startsWith('Bad permissions'))
        error.readOnly = true;
    for (const [name, children] of nodes.map(childrenOf)) {
        if (name === 'auxwhat')
            error.remarks.push((0,system_xml/* decodeXml */.y)(rawText(children)));
        else if (name === 'xauxwhat')
            error.remarks.push(text(children, 'text'));
        else if (name === 'stack') {
            const label = error.stacks.length > 0 ? (error.remarks.pop() ?? '') : '';
            const conflicting = label.startsWith('This conflicts') || undefined;
            error.stacks.push({ label, conflicting, frames: readStack(rawText(children), known) });
        }
        else if (SEGMENT_LABELS.has(name))
            error.stacks.push({
                label: SEGMENT_LABELS.get(name) ?? '',
                frames: readStack(rawText(find(children, 'stack')), known),
            });
    }
    return error;
}
function readValgrindXml(path) {
    const process = {
        pid: 0,
        parent: 0,
        argv: [],
        complete: false,
        // The preload renames the file of such a process.
        ranProgram: /^\d+\.\d+\.xml$/.test((0,external_node_path_.basename)(path)),
        errors: [],
        messages: [],
        bareStacks: [],
    };
    const known = new Map();
    const byId = new Map();
    let finished = false;
    const parse = (xml) => {
        try {
            return childrenOf(parser.parse(xml)[0])[1];
        }
        catch (error) {
            throw new read_in_chunks/* UnreadableOutput */.F(`${(0,external_node_path_.basename)(path)} is not Valgrind's XML (${(0,errors/* messageOf */.bD)(error)})`);
        }
    };
    const take = (name, xml) => {
        if (name === 'error') {
            const error = readError(parse(xml), known);
            error.ordinal = process.errors.push(error);
            byId.set(field(xml, 'unique'), error);
        }
        else if (name === 'fatal_signal')
            process.signal = readError(parse(xml), known);
        else if (name === 'stack')
            process.bareStacks.push(readStack(xml, known));
        else if (name === 'clientmsg')
            process.messages.push({
                text: field(xml, 'text')?.trim() ?? '',
                frames: readStack(xml, known),
                after: process.errors.length,
            });
        else if (name === 'pid')
            process.pid = Number(field(xml, name));
        else if (name === 'ppid')
            process.parent = Number(field(xml, name));
        else if (name === 'status')
            finished = field(xml, 'state') === 'FINISHED';
        else if (name === 'args')
            process.argv = [...xml.slice(xml.indexOf('<argv>')).matchAll(/<(?:exe|arg)>([^<]*)/g)].map(([, word = '']) => (0,system_xml/* decodeXml */.y)(word));
        else if (name === 'errorcounts')
            for (const pair of xml.split('<pair>').slice(1)) {
                const error = byId.get(field(pair, 'unique'));
                if (error)
                    error.count = Number(field(pair, 'count')) || 1;
            }
    };
    (0,read_in_chunks/* readInChunks */.k)(path, (window) => {
        for (let at = 0;;) {
            const open = window.indexOf(0x3c, at);
            if (open < 0)
                return window.length;
            const close = window.indexOf(0x3e, open);
            if (close < 0)
                return open;
            const name = window.toString('latin1', open + 1, Math.min(close, open + 32));
            at = close + 1;
            if (name === '/valgrindoutput')
                process.complete = finished;
            if (!WANTED.test(name))
                continue;
            const end = window.indexOf(`</${name}>`, at);
            if (end < 0)
                return open;
            at = end + name.length + 3;
            take(name, window.toString('utf8', open, at));
        }
    });
    return process;
}

;// CONCATENATED MODULE: ./src/measure/tools/common/read-errors.ts
// Makes a Run from the XML of a Valgrind tool that reports errors.



















function distinctFrames(processes) {
    const found = new Set();
    for (const { errors, signal, bareStacks, messages } of processes) {
        const stacks = [...errors, ...(signal ? [signal] : [])].flatMap((error) => error.stacks);
        for (const stack of [...[...stacks, ...messages].map(({ frames }) => frames), ...bareStacks])
            for (const frame of stack)
                found.add(frame);
    }
    return [...found];
}
async function resolver({ frames, session: { valgrind } }, processes) {
    let inlined = new Map();
    let plain = (symbol) => symbol;
    const all = distinctFrames(processes);
    const paths = await (0,merged_lines/* unmergedPaths */.M)(all, frames);
    if (valgrind.isBefore(3, 19)) {
        inlined = await inlinedFrames(all, (object) => frames.isBuilt(object) &&
            !object.includes('.so') &&
            ((0,system_elf/* readElf */.oU)(object)?.mentions('rust_eh_personality') ?? false));
        plain = await (0,execution_frames/* demangle */.cv)(all.flatMap((frame) => frame.function ?? []));
    }
    const known = new Map();
    return (stack) => stack.flatMap((frame) => (0,collections/* getOrCreate */.Ic)(known, frame, () => (inlined.get(frame) ?? [{ ...frame, path: paths.get(frame) ?? frame.path }]).map((raw) => frames.frame({ ...raw, function: raw.function && plain(raw.function) }))));
}
/** Gives a failure the signal and the stack with which one of the test's processes died. */
function explainEnd({ run, caseOf }, processes, resolve) {
    const killed = processes.filter((process) => process.signal);
    if (run.outcome === 'passed' || run.outcome === 'skipped')
        return;
    for (const { signal } of killed.reverse()) {
        const stack = (0,stacks/* trimStack */.Z)(resolve(signal?.stacks[0]?.frames ?? []));
        const name = (0,stacks/* caseIn */.s)(stack, caseOf);
        const failure = run.outcome === 'failed'
            ? run.failures.find((item) => !item.case || item.case === name)
            : run.failures[0];
        if (!failure || !signal || !stack.some((frame) => frame.own))
            continue;
        if (run.outcome === 'failed' && !/^SIG(SEGV|BUS|FPE|ILL|ABRT)$/.test(signal.kind))
            continue;
        const cause = signal.readOnly
            ? 'the memory is read-only, as a string literal or a const object is'
            : signal.text.toLowerCase();
        if (run.outcome === 'failed')
            Object.assign(failure, {
                message: `it was killed by ${signal.kind}`,
                signal: signal.kind,
                exitStatus: undefined,
            });
        if (run.outcome !== 'timed-out' && cause)
            failure.message += `: ${cause}`;
        failure.stack = stack;
        failure.case ??= name;
        if (run.outcome === 'failed')
            run.outcome = 'crashed';
        return;
    }
}
/** Where Valgrind stops an overflow, the test only exits with 1. */
function explainExit({ run, caseOf }, processes, resolve) {
    const frames = processes.map(fortified/* overflowStack */.f).find(Boolean);
    if (!frames || run.outcome !== 'failed')
        return;
    const stack = (0,stacks/* trimStack */.Z)(resolve(frames));
    const failure = run.failures.find((item) => !item.case || item.case === (0,stacks/* caseIn */.s)(stack, caseOf));
    if (failure?.stack.length === 0)
        failure.stack = stack;
}
const hasOwnFrame = ({ stack }) => stack.some((frame) => frame.own);
function readProcesses(execution) {
    const processes = asAsked(execution.files(/\.xml$/).map(readValgrindXml), execution.forked);
    // A script may have fetched a secret for itself.
    for (const { argv } of processes)
        (0,secrets/* learnFromText */.uX)(argv.join(' '));
    return processes;
}
async function readErrors(prepared, execution, tool, { isFalse = false_leaks/* isFalseLeak */.x, all = readProcesses(execution) } = {}) {
    const reading = (0,outcome/* readOutcome */.ns)(prepared, execution);
    const { run } = reading;
    const resolve = await resolver(prepared, all);
    const processes = all.filter((process) => !isForeign(process, prepared));
    const programs = new Map(prepared.program && [[prepared.program.path, prepared.program.elf]]);
    const elfOf = (process) => {
        const path = executableOf(process, prepared);
        return (0,collections/* getOrCreate */.Ic)(programs, path, () => (0,system_elf/* readElf */.oU)(path));
    };
    const context = { prepared, execution, reading, resolve, isFalse, elfOf };
    const observe = (process) => observationsOf(process, context).filter((seen) => !prepared.test.embedded || hasOwnFrame(seen));
    const foreign = all
        .filter((process) => !processes.includes(process))
        .flatMap(observe)
        .filter(hasOwnFrame);
    run.observations = (0,combine/* combine */.k)([...families(processes).flatMap((family) => (0,combine/* combine */.k)(family.flatMap(observe), 'largest')), ...foreign], 'add').filter(({ kind }) => !execution.exit.timedOut || !(0,names/* isResource */.NC)(kind));
    explainEnd(reading, processes, resolve);
    explainExit(reading, processes, resolve);
    const first = all.find((process) => process.pid === execution.exit.pid)?.pid ?? all[0]?.pid;
    const measured = [...processes, ...all.filter((process) => (0,hosts/* isHost */.jU)(process, prepared))];
    const isWhole = prepared.program
        ? all.some((process) => process.pid === first && (0,endings/* wasCheckedToEnd */.JT)(process))
        : measured.some(endings/* wasCheckedToEnd */.JT);
    if (!prepared.program &&
        measured.length === 0 &&
        !/^valgrind: |FATAL: /m.test(execution.exit.stderr + execution.log)) {
        run.idle = true;
        run.notes.push(outcome/* IDLE_SCRIPT */.lB);
    }
    else if (!isWhole && run.outcome !== 'timed-out')
        run.unchecked ??= (0,outcome/* whyNoOutput */.nm)(tool.name, execution);
    if ((0,snapshot/* wentWrong */.qw)(run) &&
        all.some(({ messages }) => messages.some(({ text }) => text.includes('should throw an exception'))))
        run.valgrindSaid =
            'Valgrind cannot throw `std::bad_alloc` from a `new` that fails, and ends the program instead';
    return { ...run, embedded: prepared.test.embedded, ...gapsIn(run, processes, context) };
}


/***/ }),

/***/ 2131:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Z: () => (/* binding */ trimStack),
/* harmony export */   s: () => (/* binding */ caseIn)
/* harmony export */ });
/** Keeps the frames down to the project's last: the rest are the harness's, and differ between toolchains. */
function trimStack(stack) {
    const last = stack.findLastIndex((frame) => frame.own);
    return stack
        .slice(0, last < 0 ? 12 : last + 1)
        .filter((frame) => !frame.object?.startsWith('grindgate-') || frame.function === 'grindgate_fault');
}
/** The case that a stack belongs to: that of its outermost frame in one. */
function caseIn(stack, caseOf) {
    for (const frame of stack.toReversed()) {
        const name = caseOf(frame);
        if (name)
            return name;
    }
    return undefined;
}


/***/ }),

/***/ 3107:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   H: () => (/* binding */ RESTARTS),
/* harmony export */   T: () => (/* binding */ errorPaths)
/* harmony export */ });
/* harmony import */ var _build_variant_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6273);
/* harmony import */ var _model_names_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1601);
/* harmony import */ var _source_test_paths_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9396);
/* harmony import */ var _execution_execute_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(5218);
/* harmony import */ var _execution_outcome_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(7873);
/* harmony import */ var _faults_launch_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(7913);
/* harmony import */ var _common_combine_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(557);
/* harmony import */ var _common_error_tool_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(6965);
/* harmony import */ var _common_read_errors_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(7579);
/* harmony import */ var _memcheck_arguments_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(3514);
// Faults that take a run of the whole test each: a full disk, and failed allocations where a test cannot be forked.










/** A test that waits for ever on a failed call says nothing about leaks, so it gets little time. */
const SECONDS = 60;
/** Without `error-path-budget`: how many of a test's allocations fail, one in each run. */
const RESTARTS = 20;
/** The signals of `abort` and of `__builtin_trap`. */
const DELIBERATE = /^SIG(ABRT|ILL|TRAP)$/;
const isMarker = ({ stack }) => stack.some((frame) => frame.function === 'grindgate_fault');
const isLost = ({ kind, tolerated }) => kind !== 'leak-possible' && kind !== 'leak-reachable' && !tolerated;
const innermost = (stack) => stack.find((frame) => frame.own);
const inProduct = (stack) => !(0,_source_test_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .isNamedAsTest */ .iD)(innermost(stack)?.file ?? 'test');
function testCall(stack) {
    const frame = stack.find(({ own, file }) => own && (0,_source_test_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .isNamedAsTest */ .iD)(file ?? ''));
    return `${frame?.file ?? ''}:${frame?.line ?? 0}`;
}
/** Returns nothing when the test never met the fault. */
async function underFault(prepared, fault, label) {
    const launch = {
        ...(0,_common_error_tool_js__WEBPACK_IMPORTED_MODULE_7__/* .xmlLaunch */ .XB)(prepared, _memcheck_arguments_js__WEBPACK_IMPORTED_MODULE_9__/* .MEMCHECK */ .S, _faults_launch_js__WEBPACK_IMPORTED_MODULE_5__/* .FAULT_ARGS */ .Vm, ['faults', 'held']),
        tool: 'error-paths',
        env: () => ({ GRINDGATE_FAULT: fault }),
    };
    const run = await (0,_execution_execute_js__WEBPACK_IMPORTED_MODULE_3__/* .execute */ .g7)(prepared, launch, (execution) => (0,_common_read_errors_js__WEBPACK_IMPORTED_MODULE_8__/* .readErrors */ .MA)(prepared, execution, _memcheck_arguments_js__WEBPACK_IMPORTED_MODULE_9__/* .MEMCHECK */ .S));
    const markers = run.observations.filter(isMarker).map(({ stack }) => stack);
    if (markers.length === 0)
        return undefined;
    // A test that gives up at a failed assertion abandons what it holds. Only the call that met the fault is to blame.
    const isBlamed = ({ kind, stack }) => !(0,_model_names_js__WEBPACK_IMPORTED_MODULE_1__/* .isResource */ .NC)(kind) ||
        run.outcome === 'passed' ||
        markers.some((marker) => testCall(marker) === testCall(stack) || innermost(marker)?.function === innermost(stack)?.function);
    const crashes = (run.outcome === 'crashed' ? run.failures : [])
        .filter(({ signal }) => !DELIBERATE.test(signal ?? ''))
        .map(({ message, stack, case: name }) => ({
        kind: 'crash',
        message,
        stack,
        case: name,
        related: [],
        count: 1,
    }));
    const related = {
        label: `The injected fault: ${label}`,
        stack: markers[0]?.filter((frame) => frame.own) ?? [],
    };
    return [...run.observations.filter((seen) => !isMarker(seen) && isLost(seen) && isBlamed(seen)), ...crashes]
        .filter(({ stack }) => inProduct(stack) && (fault === 'disk-full' || inProduct(related.stack)))
        .map((seen) => ({ ...seen, fault, related: [...seen.related, related] }));
}
const errorPaths = {
    name: 'error-paths',
    variant: _build_variant_js__WEBPACK_IMPORTED_MODULE_0__/* .PLAIN */ .t,
    isTurnedOn: (settings) => settings['error-paths'].some((name) => name === 'disk-full' || name === 'allocations'),
    async debug(prepared, seen) {
        if (seen?.trial)
            return (0,_faults_launch_js__WEBPACK_IMPORTED_MODULE_5__/* .replayLaunch */ .ds)(prepared, seen);
        const { workspace } = prepared.session;
        const env = {
            GRINDGATE_FAULT: seen?.fault ?? '',
            GRINDGATE_ROOT: workspace.root,
            LD_PRELOAD: await workspace.preloads.get('faults'),
        };
        return { valgrindArgs: [...(0,_common_error_tool_js__WEBPACK_IMPORTED_MODULE_7__/* .errorToolArgs */ .AC)(prepared, _memcheck_arguments_js__WEBPACK_IMPORTED_MODULE_9__/* .MEMCHECK */ .S), ..._faults_launch_js__WEBPACK_IMPORTED_MODULE_5__/* .FAULT_ARGS */ .Vm], env };
    },
    async measure(given) {
        const { settings } = given.session;
        const prepared = {
            ...given,
            test: { ...given.test, timeout: Math.min(given.test.timeout ?? settings.timeout, SECONDS) },
        };
        const run = (0,_execution_outcome_js__WEBPACK_IMPORTED_MODULE_4__/* .emptyRun */ .dl)(prepared, 'error-paths');
        const started = performance.now();
        if (settings['error-paths'].includes('disk-full'))
            run.observations.push(...((await underFault(prepared, 'disk-full', 'writes fail with ENOSPC')) ?? []));
        const mayRestart = settings['error-paths'].includes('allocations') && !prepared.framework?.abortsWithoutMemory;
        if (mayRestart && (await (0,_faults_launch_js__WEBPACK_IMPORTED_MODULE_5__/* .whyNoTrials */ .XO)(prepared))) {
            // The base goes further, so that a change which moves an old fault into the budget is not blamed for it.
            const budget = (settings['error-path-budget'] ?? RESTARTS) * (prepared.build.revision.side === 'base' ? 2 : 1);
            for (let nth = 1; nth <= budget; nth++) {
                const found = await underFault(prepared, String(nth), `allocation ${nth} fails`);
                if (!found)
                    break;
                run.observations.push(...found);
                if (nth === budget)
                    run.notes.push(`Only its first ${budget} allocations were made to fail (\`error-path-budget\`).`);
            }
        }
        return {
            ...run,
            observations: (0,_common_combine_js__WEBPACK_IMPORTED_MODULE_6__/* .combine */ .k)(run.observations, 'largest'),
            seconds: (performance.now() - started) / 1000,
        };
    },
};


/***/ }),

/***/ 1094:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  Y_: () => (/* binding */ NAMED_TOOLS),
  q9: () => (/* binding */ SCREENER),
  It: () => (/* binding */ TOOLS),
  CJ: () => (/* binding */ chosenTools),
  pQ: () => (/* binding */ findToolTests),
  uA: () => (/* binding */ toolNamed),
  Jr: () => (/* binding */ toolsFor)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./src/system/files.ts + 1 modules
var files = __webpack_require__(2162);
// EXTERNAL MODULE: ./src/measure/execution/execute.ts + 1 modules
var execute = __webpack_require__(5218);
// EXTERNAL MODULE: ./src/measure/execution/outcome.ts
var outcome = __webpack_require__(7873);
// EXTERNAL MODULE: ./src/measure/tools/common/combine.ts
var combine = __webpack_require__(557);
// EXTERNAL MODULE: ./src/measure/tools/common/stacks.ts
var common_stacks = __webpack_require__(2131);
// EXTERNAL MODULE: ./src/measure/execution/frames.ts
var execution_frames = __webpack_require__(5327);
;// CONCATENATED MODULE: ./src/measure/tools/asan/parser.ts


function kindOf(type, access) {
    if (/double-free|bad-free|attempting|mismatch/.test(type))
        return 'invalid-free';
    return /WRITE/.test(access) ? 'invalid-write' : /READ/.test(access) ? 'invalid-read' : type.toLowerCase();
}
/** `locate` makes a path absolute: gcc's sanitizer prints it as the compiler was given it. */
function parseAsan(log, frames, locate) {
    return log
        .split(/^==\d+==ERROR: AddressSanitizer: /m)
        .slice(1)
        .map((report) => {
        const stacks = [];
        const lines = (report.split(/^SUMMARY: /m)[0] ?? '').split('\n');
        lines.forEach((line, index) => {
            const [marker, depth, name, path = '', number, object] = line.split('\t');
            if (marker !== 'frame')
                return;
            if (depth === '0')
                stacks.push({
                    label: (lines[index - 1] ?? '').replace(/0x[0-9a-f]+ ?| by thread T\d+|:$/g, '').trim(),
                    stack: [],
                });
            const known = (text) => text === '<null>' ? undefined : text;
            stacks.at(-1)?.stack.push(frames.frame({
                function: known(name),
                path: known(path) && locate(path),
                line: Number(number) || undefined,
                object,
            }));
        });
        const type = /^SUMMARY: AddressSanitizer: (\S+)/m.exec(report)?.[1] ?? /^\S*/.exec(report)?.[0] ?? '';
        const access = /^(READ|WRITE) of size \d+|(READ|WRITE) memory access/m.exec(report)?.[0] ?? '';
        const variable = /'([^']+)'(?: \(line \d+\))? <== Memory access|global variable '([^']+)'/.exec(report);
        const name = variable?.[1] ?? variable?.[2];
        return {
            kind: kindOf(type, access),
            message: [`AddressSanitizer: ${type}`, access.toLowerCase(), name && `next to \`${name}\``]
                .filter(Boolean)
                .join(', '),
            stack: (0,common_stacks/* trimStack */.Z)(stacks[0]?.stack ?? []),
            related: stacks.slice(1).map(({ label, stack }) => ({ label, stack: (0,common_stacks/* trimStack */.Z)(stack) })),
            count: 1,
        };
    });
}

;// CONCATENATED MODULE: ./src/measure/tools/asan/asan.ts







const MAX_LOG_BYTES = 16 << 20;
function options(folder) {
    return [
        `log_path=${folder}/asan.log`,
        // An old error must not hide a new one behind it. Leaks are memcheck's.
        'halt_on_error=0',
        'detect_leaks=0',
        'allow_addr2line=1',
        'allocator_may_return_null=1',
        'verify_asan_link_order=0',
        'stack_trace_format="frame\t%n\t%f\t%s\t%l\t%m"',
    ].join(':');
}
const asan = {
    name: 'asan',
    variant: {
        name: 'asan',
        compilerFlags: ['-fsanitize=address', '-fsanitize-recover=address', '-fno-omit-frame-pointer'],
        // Programs that the build runs, such as configure's probes, need not free their memory.
        env: { ASAN_OPTIONS: 'detect_leaks=0:verify_asan_link_order=0' },
        needsC: { feature: 'AddressSanitizer' },
    },
    runsFailingTests: true,
    debug: () => ({ gdbCommands: ['set environment ASAN_OPTIONS detect_leaks=0:abort_on_error=1', 'run'] }),
    measure(prepared) {
        return (0,execute/* execute */.g7)(prepared, { tool: 'asan', env: (folder) => ({ ASAN_OPTIONS: options(folder) }) }, (execution) => {
            const { run, caseOf } = (0,outcome/* readOutcome */.ns)(prepared, execution);
            const log = execution
                .files(/^asan\.log/)
                .map((path) => (0,files/* readStart */.H6)(path, MAX_LOG_BYTES).toString())
                .join('\n');
            const locate = (path) => prepared.frames.locate(path, prepared.test.cwd) ?? (0,external_node_path_.resolve)('/', path);
            run.observations = (0,combine/* combine */.k)(parseAsan(log, prepared.frames, locate), 'add').map((seen) => ({
                ...seen,
                case: (0,common_stacks/* caseIn */.s)(seen.stack, caseOf),
            }));
            if (prepared.program && !prepared.program.elf.mentions('__asan_init'))
                run.unchecked =
                    'It was not built with AddressSanitizer. Have the build call the compiler by name, or through CC.';
            else if (/Shadow memory range interleaves|AddressSanitizer failed to allocate|CHECK failed/.test(log + execution.exit.stderr))
                run.unchecked =
                    'AddressSanitizer could not start. Use a newer compiler, or `sudo sysctl vm.mmap_rnd_bits=28`.';
            return { ...run, cases: [] };
        });
    },
};

// EXTERNAL MODULE: ./src/measure/tools/callgrind/callgrind.ts
var callgrind = __webpack_require__(2007);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: ./src/build/variant.ts
var variant = __webpack_require__(6273);
// EXTERNAL MODULE: ./src/model/collections.ts
var collections = __webpack_require__(6644);
// EXTERNAL MODULE: ./src/measure/execution/read-in-chunks.ts
var read_in_chunks = __webpack_require__(6728);
;// CONCATENATED MODULE: ./src/measure/tools/common/heap.ts


function numbersAfter(path, pattern) {
    const found = [];
    (0,read_in_chunks/* readInChunks */.k)(path, (window) => {
        const end = window.lastIndexOf(10) + 1;
        for (const [, value] of window.toString('latin1', 0, end).matchAll(pattern))
            found.push(Number(value));
        return end;
    });
    return found;
}
function largest(values) {
    return values.reduce((a, b) => Math.max(a, b), 0);
}
function heapLaunch({ session }, tool, extra = []) {
    return {
        tool,
        args: (folder) => [
            `--tool=${tool}`,
            `--${tool}-out-file=${folder}/${tool}.out.%p`,
            ...extra,
            ...(session.settings['valgrind-args'][tool] ?? []),
        ],
    };
}
/** `parse` gets the tool's files, one for each process, and returns nothing if none is whole. */
function readHeap(prepared, execution, parse) {
    const { run } = (0,outcome/* readOutcome */.ns)(prepared, execution);
    const metrics = parse(execution.files(new RegExp(`^${execution.tool}\\.out\\.`)));
    if (!metrics && prepared.program && !execution.exit.timedOut)
        run.unchecked ??= (0,outcome/* whyNoOutput */.nm)(execution.tool, execution);
    return {
        ...run,
        cases: [],
        idle: run.idle ?? (!metrics && !prepared.program),
        metrics: run.outcome === 'passed' ? metrics : undefined,
    };
}

;// CONCATENATED MODULE: ./src/measure/tools/dhat/dhat.ts





function dhatMetrics(paths) {
    const whole = paths.filter((path) => /\]\s*\}\s*$/.test((0,external_node_fs_.readFileSync)(path, 'latin1').slice(-20)));
    const total = (path, field) => (0,collections/* sum */.cz)(numbersAfter(path, new RegExp(`[{,]"${field}":(\\d+)`, 'g')), (value) => value);
    if (whole.length === 0)
        return undefined;
    return {
        'peak-heap': largest(whole.map((path) => total(path, 'gb'))),
        'total-bytes': (0,collections/* sum */.cz)(whole, (path) => total(path, 'tb')),
        allocations: (0,collections/* sum */.cz)(whole, (path) => total(path, 'tbk')),
    };
}
const dhat = {
    name: 'dhat',
    variant: variant/* PLAIN */.t,
    takesValgrindArgs: true,
    metrics: ['peak-heap', 'total-bytes', 'allocations'],
    measure: (prepared) => (0,execute/* execute */.g7)(prepared, heapLaunch(prepared, 'dhat'), (execution) => readHeap(prepared, execution, dhatMetrics)),
};

// EXTERNAL MODULE: ./src/measure/tools/common/error-tool.ts
var error_tool = __webpack_require__(6965);
;// CONCATENATED MODULE: ./src/measure/tools/drd/drd.ts

const drd = {
    ...(0,error_tool/* errorTool */.$2)({ name: 'drd', args: [] }),
    dependsOnScheduling: true,
    runsFailingTests: true,
};

// EXTERNAL MODULE: ./src/measure/tools/error-paths/error-paths.ts
var error_paths = __webpack_require__(3107);
// EXTERNAL MODULE: ./src/system/output.ts
var output = __webpack_require__(9816);
// EXTERNAL MODULE: ./src/system/process.ts + 1 modules
var system_process = __webpack_require__(3258);
// EXTERNAL MODULE: ./src/measure/execution/kept-output.ts
var kept_output = __webpack_require__(1167);
;// CONCATENATED MODULE: ./src/measure/tools/gprof/parser.ts

/** Reads the flat profile and the call graph that `gprof -b` prints. */
function parseGprof(text) {
    const [flat = '', graph = ''] = text.split(/^\s*Call graph.*$/m);
    const functions = [
        ...flat.matchAll(/^ *[\d.]+ +[\d.]+ +([\d.]+) +(?:(\d+) +[\d.]+ +[\d.]+ +)?(\S.*)$/gm),
    ].map(([, seconds, calls, name = '']) => ({
        name: (0,execution_frames/* plainName */.MH)(name),
        calls: Number(calls ?? 0),
        seconds: Number(seconds) || 0,
    }));
    const arcs = graph.split(/^-{20,}$/m).flatMap((block) => {
        const primary = /^\[\d+\] +[\d.]+ +[\d.]+ +[\d.]+ +(?:[\d+]+ +)?(\S.*?)(?: <cycle \d+>)? \[\d+\]$/m.exec(block);
        if (!primary?.[1] || primary[1].startsWith('<cycle'))
            return [];
        const caller = (0,execution_frames/* plainName */.MH)(primary[1]);
        const below = block.slice(primary.index + primary[0].length);
        return [
            ...below.matchAll(/^ +(?:[\d.]+ +[\d.]+ +)?(\d+)(?:\/\d+)? +(\S.*?)(?: <cycle \d+>)? \[\d+\]$/gm),
        ].map(([, calls, callee = '']) => ({
            caller,
            callee: (0,execution_frames/* plainName */.MH)(callee),
            calls: Number(calls),
        }));
    });
    // The flat profile leaves out a function's calls to itself.
    for (const arc of arcs) {
        const recursive = arc.caller === arc.callee && functions.find(({ name }) => name === arc.callee);
        if (recursive)
            recursive.calls += arc.calls;
    }
    return { functions, arcs };
}

;// CONCATENATED MODULE: ./src/measure/tools/gprof/gprof.ts







/** Runs natively, on a build of its own: -pg changes the counts, and its timer kills memcheck. */
const gprof = {
    name: 'gprof',
    variant: { name: 'gprof', compilerFlags: ['-pg'], needsC: { feature: '-pg', fallback: 'callgrind' } },
    needs: { program: 'gprof', install: 'sudo apt-get install binutils' },
    countsCalls: true,
    measure: (prepared) => (0,execute/* execute */.g7)(prepared, { tool: 'gprof', env: (folder) => ({ GMON_OUT_PREFIX: `${folder}/gmon.out` }) }, async (execution) => {
        const run = { ...(0,outcome/* readOutcome */.ns)(prepared, execution).run, cases: [] };
        const own = execution.files(new RegExp(`^gmon\\.out\\.${execution.exit.pid}$`));
        if (!prepared.program || own.length === 0)
            return {
                ...run,
                notes: [
                    `gprof has no profile of it: ${prepared.program ? 'it did not end by exit() or a return from main' : 'it is a script'}.`,
                ],
            };
        const { ok, stdout, stderr } = await (0,system_process/* runProgram */.mB)(['gprof', '-b', '-p', '-q', prepared.program.path, ...own], {
            env: { ...prepared.env, LC_ALL: 'C' },
        });
        (0,output/* writeMasked */.lI)((0,external_node_path_.join)((0,kept_output/* keptFolder */.H)(prepared), 'gprof.out.txt'), stdout);
        if (ok || stderr.includes('missing call-graph data'))
            return { ...run, calls: parseGprof(stdout) };
        return {
            ...run,
            unchecked: `gprof failed: ${stderr.trim().slice(0, 300)}. Check that binutils matches the compiler.`,
        };
    }),
};

// EXTERNAL MODULE: ./src/model/names.ts
var names = __webpack_require__(1601);
// EXTERNAL MODULE: ./node_modules/zod/v4/classic/schemas.js + 15 modules
var schemas = __webpack_require__(9691);
// EXTERNAL MODULE: ./src/store/folders.ts
var folders = __webpack_require__(5584);
// EXTERNAL MODULE: ./src/system/digest.ts
var digest = __webpack_require__(3589);
;// CONCATENATED MODULE: ./src/measure/tools/gungraun/runner.ts




/** A program that was built on one release of a distribution runs on its later updates. */
function remoteKey(version) {
    const release = (0,files/* readIfPresent */.Zu)('/etc/os-release')?.match(/^(VERSION_)?ID=.*/gm);
    return `grindgate-gungraun-runner-${version}-${(0,digest/* digest */.br)([process.arch, release])}`;
}
/** Gungraun needs a runner of exactly the library's version. */
async function runnerFor(version, context) {
    const { env, remoteCache } = context;
    const works = async (program) => (await context.run([program, '--version'])).stdout.trim().endsWith(` ${version}`);
    const installed = env.GUNGRAUN_RUNNER ?? (0,files/* findProgram */.Kp)('gungraun-runner', context.dir, env.PATH);
    if (installed && (await works(installed)))
        return installed;
    const root = (0,external_node_path_.join)((0,folders/* cacheFolder */.n)(), `gungraun-runner-${version}`);
    const runner = (0,external_node_path_.join)(root, 'bin/gungraun-runner');
    if ((0,files/* isExecutable */.TV)(runner))
        return runner;
    // Trouble with the remote cache only costs the time to install.
    const restored = await remoteCache?.restore(runner, remoteKey(version)).catch(() => undefined);
    if (restored && (await works(runner)))
        return runner;
    // It only starts Valgrind and reads the results, so the quicker debug build is enough.
    const options = ['--debug', '--locked', '--force', '--version', version, '--root', root];
    await context.runOrFail(['cargo', 'install', 'gungraun-runner', ...options]);
    if (!restored)
        await remoteCache?.save(runner, remoteKey(version)).catch(() => undefined);
    return runner;
}

;// CONCATENATED MODULE: ./src/measure/tools/gungraun/benchmarks.ts




const metadataSchema = schemas/* object */.Ikc({
    packages: schemas/* array */.YOg(schemas/* object */.Ikc({
        name: schemas/* string */.YjP(),
        targets: schemas/* array */.YOg(schemas/* object */.Ikc({ name: schemas/* string */.YjP(), kind: schemas/* array */.YOg(schemas/* string */.YjP()), src_path: schemas/* string */.YjP() })),
    })),
});
async function findBenchmarks(context, { invocation }) {
    const none = { tests: [], notices: [] };
    // Benchmarks are built as the tests were, so there are none unless Cargo built those.
    if (!invocation?.env.CARGO_TARGET_DIR)
        return none;
    const { settings, dir, tree } = context;
    const lock = (0,files/* readIfPresent */.Zu)((0,external_node_path_.join)(dir, 'Cargo.lock')) ?? (0,files/* readIfPresent */.Zu)((0,external_node_path_.join)(tree, 'Cargo.lock')) ?? '';
    const version = /^name = "gungraun"\r?\nversion = "([\w.+-]+)"/m.exec(lock)?.[1];
    if (!version || !settings.benchmarks || !settings.tools.includes('callgrind'))
        return none;
    if (settings.runner.length > 0)
        return { ...none, notices: ['Gungraun benchmarks are not run through a `runner`.'] };
    const { stdout } = await context.runOrFail(['cargo', 'metadata', '--no-deps', '--format-version=1']);
    const features = invocation.args
        .join(' ')
        .match(/--(all|no-default)-features|(--features|-F)[= ]\S+/g)
        ?.flatMap((arg) => arg.split(' ')) ?? [];
    const tests = [];
    for (const crate of metadataSchema.parse(JSON.parse(stdout)).packages)
        for (const target of crate.targets) {
            if (!target.kind.includes('bench') || !(0,files/* readIfPresent */.Zu)(target.src_path)?.includes('gungraun'))
                continue;
            const argv = ['cargo', 'bench', '--package', crate.name, '--bench', target.name, ...features];
            await context.runOrFail([...argv, '--no-run'], { env: invocation.env });
            const env = { ...invocation.env, GUNGRAUN_RUNNER: await runnerFor(version, context) };
            tests.push({ name: `${crate.name}/benches/${target.name}`, argv, cwd: dir, env });
        }
    return { tests, notices: [] };
}

// EXTERNAL MODULE: external "node:util"
var external_node_util_ = __webpack_require__(7975);
;// CONCATENATED MODULE: ./src/measure/tools/gungraun/parser.ts

const LABELS = new Map([
    ['Instructions', 'instructions'],
    ['L1 Hits', 'l1-hits'],
    ['LL Hits', 'll-hits'],
    ['RAM Hits', 'ram-hits'],
    ['Total read+write', 'reads-writes'],
    ['Estimated Cycles', 'cycles'],
]);
/** Reads the figures that Gungraun prints. Its JSON changes shape between versions; these lines do not. */
function parseGungraun(output) {
    const cases = [];
    for (const line of (0,external_node_util_.stripVTControlCharacters)(output).split('\n')) {
        const heading = /^(\w+(?:::\w+){2,})(?: (\w+))?/.exec(line);
        if (heading)
            cases.push({
                name: [heading[1], heading[2]].filter(Boolean).join(' '),
                outcome: 'passed',
                metrics: {},
            });
        const [, label = '', value] = /^ {2}([^:]+): +(\d+)\|/.exec(line) ?? [];
        const [metric, current] = [LABELS.get(label), cases.at(-1)];
        if (metric && current)
            current.metrics[metric] ??= Number(value);
    }
    return cases.filter(({ metrics }) => metrics.instructions !== undefined);
}

;// CONCATENATED MODULE: ./src/measure/tools/gungraun/gungraun.ts








const gungraun = {
    name: 'gungraun',
    variant: variant/* PLAIN */.t,
    findTests: findBenchmarks,
    measure(prepared) {
        const { settings, valgrind } = prepared.session;
        // A home of its own, so that Gungraun finds no earlier run to compare with.
        const env = (folder) => ({
            GUNGRAUN_HOME: (0,external_node_path_.join)(folder, 't/home'),
            GUNGRAUN_VALGRIND_BIN: valgrind.program,
            ...(settings['allow-aslr'] && { GUNGRAUN_ALLOW_ASLR: 'yes' }),
        });
        return (0,execute/* execute */.g7)(prepared, { tool: 'gungraun', env, keepOutput: true }, (execution) => {
            const { run } = (0,outcome/* readOutcome */.ns)(prepared, execution);
            if (run.outcome !== 'passed')
                return run;
            const cases = parseGungraun(execution.exit.stdout);
            const measured = names/* METRICS */.Cb.filter((metric) => cases.some((item) => item.metrics?.[metric] !== undefined));
            const metrics = Object.fromEntries(measured.map((metric) => [metric, (0,collections/* sum */.cz)(cases, (item) => item.metrics?.[metric])]));
            const unchecked = metrics.instructions
                ? undefined
                : 'Gungraun printed no instruction count. Run `cargo bench` to see why, or set `benchmarks: false`.';
            return { ...run, cases, metrics, unchecked };
        });
    },
};

;// CONCATENATED MODULE: ./src/measure/tools/helgrind/helgrind.ts

const helgrind = {
    ...(0,error_tool/* errorTool */.$2)({ name: 'helgrind', args: [] }),
    dependsOnScheduling: true,
    runsFailingTests: true,
};

;// CONCATENATED MODULE: ./src/measure/tools/massif/massif.ts








function massifMetrics(paths) {
    const sizes = paths.flatMap((path) => numbersAfter(path, /^mem_heap_B=(\d+)/gm));
    return sizes.length > 0 ? { 'peak-heap': largest(sizes) } : undefined;
}
/** A `snapshot` monitor command writes where the test says, which would vanish with our copy. */
function keepSnapshots(prepared, folder, since) {
    const program = (0,external_node_path_.basename)(prepared.argv[0] ?? '');
    const isSnapshot = (path) => {
        const start = (0,files/* isFile */.fo)(path) && (0,external_node_fs_.statSync)(path).mtimeMs >= since ? (0,files/* readStart */.H6)(path, 8192).toString() : '';
        return /^desc: .*\ncmd: .*\ntime_unit:/.test(start) && (!prepared.program || start.includes(program));
    };
    return [...(0,files/* filesUnder */.mz)(prepared.session.workspace.tree), ...(0,files/* filesUnder */.mz)((0,external_node_path_.join)(folder, 't'))]
        .filter(isSnapshot)
        .map((path) => {
        (0,output/* copyMasked */.BE)(path, (0,external_node_path_.join)((0,kept_output/* keptFolder */.H)(prepared), (0,external_node_path_.basename)(path)));
        return (0,external_node_path_.basename)(path);
    });
}
const massif = {
    name: 'massif',
    variant: variant/* PLAIN */.t,
    takesValgrindArgs: true,
    metrics: ['peak-heap'],
    measure(prepared) {
        const since = Date.now() - 20;
        return (0,execute/* execute */.g7)(prepared, heapLaunch(prepared, 'massif', ['--peak-inaccuracy=0']), (execution) => {
            const run = readHeap(prepared, execution, massifMetrics);
            const snapshots = keepSnapshots(prepared, execution.folder, since);
            if (snapshots.length > 0)
                run.notes.push(`Its heap snapshots are kept in tool-output: ${snapshots.join(', ')}.`);
            return run;
        });
    },
};

// EXTERNAL MODULE: ./src/model/snapshot.ts
var snapshot = __webpack_require__(709);
// EXTERNAL MODULE: ./src/measure/execution/unmeasurable.ts
var unmeasurable = __webpack_require__(4111);
// EXTERNAL MODULE: ./src/measure/tools/common/hosts.ts
var hosts = __webpack_require__(1883);
// EXTERNAL MODULE: ./src/measure/tools/common/read-errors.ts + 8 modules
var read_errors = __webpack_require__(7579);
// EXTERNAL MODULE: ./src/measure/tools/memcheck/arguments.ts
var memcheck_arguments = __webpack_require__(3514);
// EXTERNAL MODULE: ./src/measure/execution/inputs.ts
var inputs = __webpack_require__(4488);
// EXTERNAL MODULE: ./src/measure/start-up/small-libc.ts
var small_libc = __webpack_require__(8225);
// EXTERNAL MODULE: ./src/measure/tools/common/false-leaks.ts
var false_leaks = __webpack_require__(7150);
// EXTERNAL MODULE: ./src/config/leak-kinds.ts
var leak_kinds = __webpack_require__(9929);
;// CONCATENATED MODULE: ./src/measure/tools/memcheck/part.ts
// A part of a test is also searched for reachable blocks, since a case in another part could have lost one of those.



const PART_ARGS = ['--show-leak-kinds=all'];
async function readPart(part, execution, isFalse) {
    const all = (0,read_errors/* readProcesses */._F)(execution);
    const shown = (0,leak_kinds/* shownLeakKinds */.gr)(part.session.settings).map((kind) => `leak-${kind}`);
    const isUnasked = ({ kind }) => /^leak-(reachable|possible)$/.test(kind) && !shown.includes(kind);
    const run = await (0,read_errors/* readErrors */.MA)(part, execution, memcheck_arguments/* MEMCHECK */.S, {
        all,
        isFalse: (seen) => isUnasked(seen) || isFalse(seen),
    });
    const keepsBlocks = all
        .flatMap(({ errors }) => errors)
        .some(({ kind, stacks }) => kind === 'Leak_StillReachable' &&
        stacks[0]?.frames.some((frame) => part.frames.ownFile(frame.path) && !/\bmain$/.test(frame.function ?? '')));
    return { ...run, sharesState: keepsBlocks || undefined };
}

;// CONCATENATED MODULE: ./src/measure/tools/memcheck/detail.ts
// The costly parts of memcheck are paid for only by a test that turns out to need them.








/** Up to this length, running a test twice now and then costs less than reading its inlined frames every time. */
const SHORT_SECONDS = 3;
/** A longer test is not run again just for the line numbers of the C library. */
const LONG_SECONDS = 20;
/** Nor is one that `time-budget` has no room to run this many more times. */
const RUNS_TO_SPARE = 10;
const ORIGINS = ['--track-origins=yes'];
function runWith(prepared, options, libc, isFalse = false_leaks/* isFalseLeak */.x) {
    const { isPart } = prepared.test;
    const launch = (0,memcheck_arguments/* memcheckLaunch */.T)(prepared, [...options, ...(isPart ? PART_ARGS : [])], libc);
    return prepared.session.startUp.afreshIfInDoubt(prepared.test.name, () => (0,execute/* execute */.g7)(prepared, launch, async (execution) => ({
        ...(await (isPart
            ? readPart(prepared, execution, isFalse)
            : (0,read_errors/* readErrors */.MA)(prepared, execution, memcheck_arguments/* MEMCHECK */.S, { isFalse }))),
        inputs: launch.trace ? (0,inputs/* inputsOf */.Vc)(prepared, execution) : undefined,
    })));
}
const isUnset = ({ kind }) => kind === 'uninitialised';
const framesShown = (run) => (0,snapshot/* stacksOf */.JA)({ ...run, failures: [] }).flat();
const isInLibc = ({ object = '' }) => small_libc/* LIBC_FILES */.p.includes(object);
const lacksLine = (frame) => isInLibc(frame) && frame.line === undefined;
async function withFullStacks(prepared, quick) {
    const full = await runWith(prepared, []);
    // What shows only now and then still counts, with the stack that we have. Without the C library's names, though, a
    // suppression or a rule may have failed to match.
    const isNameless = (frame) => isInLibc(frame) && !frame.function;
    const missed = quick.observations.filter((seen) => !(0,false_leaks/* isFalseLeak */.x)(seen) && !seen.stack.some(isNameless));
    return full.observations.length === 0 && missed.length > 0 ? { ...quick, observations: missed } : full;
}
function runBare(prepared) {
    return runWith(prepared, ['--read-inline-info=no'], 'bare', false_leaks/* isRuntimeLeak */.u);
}
/** A suppression may match other stacks when frames are missing. A test that is clean without any needs none. */
async function unsuppressedFirst(prepared) {
    const { session } = prepared;
    const settings = { ...session.settings, suppressionText: '' };
    const quick = await runBare({ ...prepared, session: { ...session, settings } });
    if (quick.observations.length === 0)
        return quick;
    session.startUp.needsSuppressions = true;
    return runWith(prepared, []);
}
/** It also changes no file, so that running it twice does no harm. */
function isShortAndClean(run) {
    return (0,snapshot/* isClean */.AG)(run) && run.inputs?.digest !== undefined && run.seconds < SHORT_SECONDS;
}
async function runAsLightAsItMay(prepared, { earlier, known }) {
    const { settings, startUp, deadline } = prepared.session;
    const origins = earlier?.observations.some(isUnset) ? ORIGINS : [];
    if (!startUp.isOn('quick-start') ||
        settings['valgrind-args'].memcheck ||
        earlier ||
        (known && framesShown(known).some((frame) => isInLibc(frame) && !lacksLine(frame))))
        return runWith(prepared, origins);
    // A wrong guess runs one test twice, however long it is.
    const mayGuess = startUp.expectsShortAndClean && prepared.program && !settings['time-budget'];
    const isLikelyClean = known ? isShortAndClean(known) : mayGuess;
    if (settings.suppressionText)
        return isLikelyClean && !startUp.needsSuppressions ? unsuppressedFirst(prepared) : runWith(prepared, []);
    if (isLikelyClean) {
        const quick = await runBare(prepared);
        return quick.observations.length === 0 || quick.outcome === 'timed-out'
            ? quick
            : withFullStacks(prepared, quick);
    }
    const quick = await runWith(prepared, [], 'named');
    // A finding with none of the project's frames is known by the library's, so those must be whole.
    const hasTime = !quick.sample && !prepared.test.isPart && quick.seconds * RUNS_TO_SPARE < deadline.secondsLeft();
    const isWorthIt = (quick.seconds < LONG_SECONDS && hasTime) ||
        quick.observations.some(({ stack }) => !stack.some(({ own }) => own));
    const wasSmall = framesShown(quick).some(lacksLine) && (await startUp.libc('named')) !== '';
    return wasSmall && isWorthIt && quick.outcome !== 'timed-out' ? withFullStacks(prepared, quick) : quick;
}
async function runWithDetailNeeded(prepared, history) {
    const run = await runAsLightAsItMay(prepared, history);
    if (prepared.program)
        prepared.session.startUp.noteScreening((0,snapshot/* isClean */.AG)(run) && run.seconds < SHORT_SECONDS);
    // With none of the project's frames, only its origin tells an unset value from another.
    const needsOrigin = run.observations.some((seen) => isUnset(seen) && !seen.stack.some(({ own }) => own));
    if (!needsOrigin || run.outcome === 'timed-out' || history.earlier?.observations.some(isUnset))
        return run;
    const tracked = await runWith(prepared, ORIGINS);
    return tracked.outcome === run.outcome && tracked.observations.some(isUnset) ? tracked : run;
}

;// CONCATENATED MODULE: ./src/measure/tools/memcheck/memcheck.ts









/** A test that leaves descriptors open runs once more, to tell those that are lost from those that are kept. */
async function withHolders(prepared, run) {
    const isDescriptor = ({ kind }) => kind === 'fd-leak';
    if (!run.observations.some(isDescriptor) || run.unchecked || !(0,snapshot/* ranToEnd */.iO)(run))
        return run;
    const launch = {
        ...(0,error_tool/* xmlLaunch */.XB)(prepared, memcheck_arguments/* MEMCHECK */.S, ['--undef-value-errors=no'], ['held']),
        tool: 'holders',
        shortcuts: { tool: 'memcheck' },
    };
    const { again, isAnyHeld } = await (0,execute/* execute */.g7)(prepared, launch, async (execution) => ({
        again: await (0,read_errors/* readErrors */.MA)(prepared, execution, memcheck_arguments/* MEMCHECK */.S),
        isAnyHeld: execution.files(/\.held$/).some((path) => (0,files/* readIfPresent */.Zu)(path) !== ''),
    }));
    const isSameRun = again.outcome === run.outcome && again.failures.length === run.failures.length && !again.unchecked;
    const seconds = run.seconds + again.seconds;
    if (!isAnyHeld || !isSameRun)
        return { ...run, seconds };
    return {
        ...run,
        seconds,
        observations: [
            ...run.observations.filter((seen) => !isDescriptor(seen)),
            ...again.observations.filter(isDescriptor),
        ],
    };
}
const memcheck = {
    ...(0,error_tool/* errorTool */.$2)(memcheck_arguments/* MEMCHECK */.S),
    screensTests: true,
    exactCounts: true,
    detailOnRepeat: ['uninitialised'],
    async measure(prepared, history) {
        const run = await (0,hosts/* withHosts */.g3)(prepared, (test) => runWithDetailNeeded(test, history));
        const hidden = !run.idle && !run.unchecked && !run.blind && (await (0,unmeasurable/* probeAllocator */.g2)(prepared));
        if (hidden)
            return { ...run, gaps: [...(run.gaps ?? []), hidden], blind: true };
        return withHolders(prepared, run);
    },
};

;// CONCATENATED MODULE: ./src/measure/tools/list.ts










/** A test runs under its tools in this order. The first that is on decides whether the test passes. */
const TOOLS = [
    memcheck,
    callgrind/* callgrind */.h,
    gprof,
    helgrind,
    drd,
    massif,
    dhat,
    asan,
    error_paths/* errorPaths */.T,
    gungraun,
];
/** The tool whose run tells whether a test works at all. */
const SCREENER = memcheck;
/** Those that the `tools` setting can name. */
const NAMED_TOOLS = TOOLS.filter((tool) => !tool.isTurnedOn && !tool.findTests);
function toolNamed(name) {
    const tool = TOOLS.find((item) => item.name === name);
    if (!tool)
        throw new Error(`There is no tool named ${name}.`);
    return tool;
}
/** The tools that the settings turn on for every test. */
function chosenTools(settings) {
    return TOOLS.filter((tool) => tool.isTurnedOn?.(settings) ?? settings.tools.includes(tool.name));
}
function toolsFor(test, settings, system) {
    if (test.tool)
        return [toolNamed(test.tool)];
    const names = chosenTools(settings).map(({ name, variant }) => (system.ownCompiler && variant.needsC?.fallback) ?? name);
    return TOOLS.filter(({ name }) => names.includes(name));
}
async function findToolTests(context, built) {
    const all = { tests: [], notices: [] };
    for (const tool of TOOLS) {
        const { tests = [], notices = [] } = (await tool.findTests?.(context, built)) ?? {};
        all.tests.push(...tests.map((test) => ({ ...test, tool: tool.name })));
        all.notices.push(...notices);
    }
    return all;
}


/***/ }),

/***/ 3514:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   S: () => (/* binding */ MEMCHECK),
/* harmony export */   T: () => (/* binding */ memcheckLaunch)
/* harmony export */ });
/* harmony import */ var _execution_inputs_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4488);
/* harmony import */ var _common_error_tool_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6965);


const MEMCHECK = {
    name: 'memcheck',
    args: ['--leak-check=full', '--track-fds=yes'],
    listsLeaks: true,
};
function memcheckLaunch(prepared, extra, libc) {
    return {
        ...(0,_common_error_tool_js__WEBPACK_IMPORTED_MODULE_1__/* .xmlLaunch */ .XB)(prepared, MEMCHECK, extra),
        trace: (0,_execution_inputs_js__WEBPACK_IMPORTED_MODULE_0__/* .isTraced */ .yd)(prepared),
        keepOutput: true,
        shortcuts: { tool: 'memcheck', libc },
    };
}


/***/ }),

/***/ 7976:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ds: () => (/* binding */ pathOfChange),
/* harmony export */   c8: () => (/* binding */ isSourceFile),
/* harmony export */   fh: () => (/* binding */ changesSchema),
/* harmony export */   gd: () => (/* binding */ fileChangeSchema),
/* harmony export */   pD: () => (/* binding */ lineAfter)
/* harmony export */ });
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9691);

/** A run of changed lines. For an empty side, `start` is the line that follows the gap. */
const hunkSchema = zod__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({
    baseStart: zod__WEBPACK_IMPORTED_MODULE_0__/* .number */ .aig(),
    baseCount: zod__WEBPACK_IMPORTED_MODULE_0__/* .number */ .aig(),
    headStart: zod__WEBPACK_IMPORTED_MODULE_0__/* .number */ .aig(),
    headCount: zod__WEBPACK_IMPORTED_MODULE_0__/* .number */ .aig(),
});
/** `base` is null for an added file and `head` for a deleted one; they differ for a rename. */
const fileChangeSchema = zod__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({
    base: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP().nullable(),
    head: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP().nullable(),
    hunks: zod__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(hunkSchema),
});
const textsSchema = zod__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_0__/* .tuple */ .PVZ([zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP()]));
/** What the comparison may know of the two commits' files. */
const changesSchema = zod__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({
    files: zod__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(fileChangeSchema),
    /** [path, text] of the changed sources and of every file in a stack. */
    texts: zod__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ base: textsSchema, head: textsSchema }),
    /** Ways in which the head's own settings make the gate more lenient. */
    loosened: zod__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP()),
});
function pathOfChange({ base, head }) {
    return head ?? base ?? '';
}
function isSourceFile(path) {
    return /\.(c|cc|cpp|cxx|c\+\+|h|hh|hpp|hxx|inc|inl|ipp|tpp|tcc|rs)$/i.test(path);
}
/** Where a line of the base is in the head, or nothing if it was changed. */
function lineAfter(hunks, line) {
    let shift = 0;
    for (const { baseStart, baseCount, headCount } of hunks) {
        if (line < baseStart)
            break;
        if (line < baseStart + baseCount)
            return undefined;
        shift += headCount - baseCount;
    }
    return line + shift;
}


/***/ }),

/***/ 6324:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $h: () => (/* binding */ lossSchema),
/* harmony export */   EA: () => (/* binding */ followUpSchema),
/* harmony export */   HH: () => (/* binding */ keyOfQuestion),
/* harmony export */   XM: () => (/* binding */ pathOf),
/* harmony export */   gu: () => (/* binding */ isAboutCounts)
/* harmony export */ });
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9691);
/* harmony import */ var _patterns_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1666);
/* harmony import */ var _snapshot_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(709);
// The extra measurements that settle whether a finding is new. The comparison asks, and steps/follow-ups.ts answers.



/** What is built: a commit, or one commit's tests on the other's product. */
const treeSchema = zod__WEBPACK_IMPORTED_MODULE_2__/* ["enum"] */ .k5n(['base', 'head', 'head-tests', 'base-tests']);
const questionSchema = zod__WEBPACK_IMPORTED_MODULE_2__/* .object */ .Ikc({
    /**
     * What the test shows under `tool`, where its lost blocks were lost, which of its allocations are freed, what it shows when
     * calls fail, what a fuzz target shows over its corpus, which lines it runs when it is not optimised, what it counts
     * under `tool`, or how much of that count is work that no layout changes.
     */
    ask: zod__WEBPACK_IMPORTED_MODULE_2__/* ["enum"] */ .k5n(['run', 'losses', 'releases', 'faults', 'corpus', 'lines', 'count', 'work']),
    tree: treeSchema,
    test: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP(),
    tool: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP().optional(),
    /** For `losses`: the allocations to look at first if there is no time for all, as `pathOf` names them. */
    wanted: zod__WEBPACK_IMPORTED_MODULE_2__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP()).optional(),
    /** For `lines`: the only starts of a script to measure. */
    starts: zod__WEBPACK_IMPORTED_MODULE_2__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP()).optional(),
});
/** Blocks of one allocation stack whose last pointer died in one place. */
const lossSchema = zod__WEBPACK_IMPORTED_MODULE_2__/* .object */ .Ikc({
    allocated: zod__WEBPACK_IMPORTED_MODULE_2__/* .array */ .YOg(_snapshot_js__WEBPACK_IMPORTED_MODULE_1__/* .frameSchema */ .P3),
    /** The function that lost them, and its callers. */
    stack: zod__WEBPACK_IMPORTED_MODULE_2__/* .array */ .YOg(_snapshot_js__WEBPACK_IMPORTED_MODULE_1__/* .frameSchema */ .P3),
    /** That function had returned, was being left by an exception, or was about to make the call at its line. */
    moment: zod__WEBPACK_IMPORTED_MODULE_2__/* ["enum"] */ .k5n(['return', 'exception', 'call']),
    /** For a return: the first lines of the basic blocks that the function ran last, latest first. */
    lastLines: zod__WEBPACK_IMPORTED_MODULE_2__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_2__/* .number */ .aig()),
    count: zod__WEBPACK_IMPORTED_MODULE_2__/* .number */ .aig(),
});
/** How many of the blocks from one allocation stack were freed. */
const releaseSchema = zod__WEBPACK_IMPORTED_MODULE_2__/* .object */ .Ikc({ allocated: zod__WEBPACK_IMPORTED_MODULE_2__/* .array */ .YOg(_snapshot_js__WEBPACK_IMPORTED_MODULE_1__/* .frameSchema */ .P3), count: zod__WEBPACK_IMPORTED_MODULE_2__/* .number */ .aig() });
/** A question with its answer. It has none when the tree does not build, or the measurement fails. */
const followUpSchema = questionSchema.extend({
    run: _snapshot_js__WEBPACK_IMPORTED_MODULE_1__/* .runSchema */ .Lx.optional(),
    /** For a corpus: why it was not run, or not all of it. */
    gap: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP().optional(),
    /** For faults: only calls on the routes that showed something on the head were tried. */
    narrow: zod__WEBPACK_IMPORTED_MODULE_2__/* .boolean */ .zMY().optional(),
    losses: zod__WEBPACK_IMPORTED_MODULE_2__/* .array */ .YOg(lossSchema).optional(),
    releases: zod__WEBPACK_IMPORTED_MODULE_2__/* .array */ .YOg(releaseSchema).optional(),
});
function isAboutCounts({ ask }) {
    return ask === 'count' || ask === 'work';
}
function keyOfQuestion({ ask, tree, test, tool = '' }) {
    return [ask, tree, tool, test].join(' ');
}
/** Names a stack by its lines in the project, which every build of one commit shares. */
function pathOf(stack) {
    return stack
        .flatMap(({ own, file = '', line = 0, function: name = '' }) => own ? `${file}:${line} ${(0,_patterns_js__WEBPACK_IMPORTED_MODULE_0__/* .shortName */ .EU)(name)}` : [])
        .join('\n');
}


/***/ }),

/***/ 6466:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   N6: () => (/* binding */ namespaceOf),
/* harmony export */   Tx: () => (/* binding */ innerFrames),
/* harmony export */   YI: () => (/* binding */ isThirdParty),
/* harmony export */   s_: () => (/* binding */ isLoader),
/* harmony export */   vT: () => (/* binding */ libraryOf)
/* harmony export */ });
/** The language's own libraries. What they allocate or open, they nearly always hand to their caller. */
const BASIC_OBJECT = /^(libc|libm|libdl|libpthread|libstdc\+\+|libc\+\+(abi)?|libgcc_s|libstd|ld|vgpreload|grindgate)[-_.]/;
const BASIC_NAMESPACE = /^(std|core|alloc|hashbrown|__\w+)$/;
/** The frames inside the call that the project made. */
function innerFrames(stack) {
    const own = stack.findIndex((frame) => frame.own);
    return own < 0 ? stack : stack.slice(0, own);
}
/** A shared library's file, or the crate or namespace of code that is linked in. */
function libraryOf({ object, function: name = '' }) {
    return object ?? /^<?&?(\w+)::/.exec(name)?.[1];
}
function isThirdParty(frame) {
    const library = libraryOf(frame);
    return (!frame.own && library !== undefined && !(frame.object ? BASIC_OBJECT : BASIC_NAMESPACE).test(library));
}
function isLoader({ object = '' }) {
    return /^ld[-.]/.test(object);
}
/** The crate or namespace in a mangled name, of either of Rust's schemes or of C++. */
function namespaceOf(symbol) {
    const [start, length] = /^(?:_ZZ?NK?|_R\w*?C(?:s[0-9a-zA-Z]*_)?)(\d+)/.exec(symbol) ?? [];
    return start && symbol.slice(start.length, start.length + Number(length));
}


/***/ }),

/***/ 1601:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Cb: () => (/* binding */ METRICS),
/* harmony export */   GW: () => (/* binding */ KINDS),
/* harmony export */   JH: () => (/* binding */ GATES),
/* harmony export */   NC: () => (/* binding */ isResource),
/* harmony export */   cm: () => (/* binding */ isLeak),
/* harmony export */   hp: () => (/* binding */ CACHE_METRICS),
/* harmony export */   it: () => (/* binding */ ERROR_PATHS),
/* harmony export */   q9: () => (/* binding */ kindFacts),
/* harmony export */   t8: () => (/* binding */ METRIC_LABELS)
/* harmony export */ });
// The vocabulary that settings, snapshots and reports share.
const GATES = [
    'leaks',
    'fds',
    'errors',
    'tests',
    'possible-leaks',
    'revealed',
    'reachable',
    'unchecked',
];
const CACHE_METRICS = [
    'l1-hits',
    'll-hits',
    'ram-hits',
    'reads-writes',
    'cycles',
    'branch-mispredicts',
];
const METRICS = ['instructions', ...CACHE_METRICS, 'peak-heap', 'total-bytes', 'allocations'];
const METRIC_LABELS = {
    instructions: 'instructions',
    'l1-hits': 'L1 hits',
    'll-hits': 'last-level hits',
    'ram-hits': 'RAM hits',
    'reads-writes': 'reads and writes',
    cycles: 'estimated cycles',
    'branch-mispredicts': 'branch mispredictions',
    'peak-heap': 'peak heap bytes',
    'total-bytes': 'bytes allocated',
    allocations: 'allocations',
};
/** What `error-paths` can name. */
const ERROR_PATHS = ['disk-full', 'allocations', 'io', 'corpora'];
const unportable = (noun) => ({
    gate: 'errors',
    noun,
    onlyWarns: 'It harms no memory with glibc. Another C library may treat the call otherwise.',
});
const KIND_FACTS = new Map([
    ['crash', { gate: 'tests', noun: 'crash' }],
    ['invalid-write', { gate: 'errors', noun: 'invalid write' }],
    ['invalid-free', { gate: 'errors', noun: 'invalid free' }],
    ['invalid-read', { gate: 'errors', noun: 'invalid read' }],
    ['race', { gate: 'errors', noun: 'data race' }],
    ['lock-order', { gate: 'errors', noun: 'lock-order fault' }],
    ['uninitialised', { gate: 'errors', noun: 'uninitialised value' }],
    ['test-failure', { gate: 'tests', noun: 'test failure' }],
    ['timeout', { gate: 'tests', noun: 'timeout' }],
    ['leak-definite', { gate: 'leaks', noun: 'leak' }],
    ['fd-leak', { gate: 'fds', noun: 'descriptor leak' }],
    ['leak-possible', { gate: 'possible-leaks', noun: 'possible leak' }],
    ['leak-reachable', { gate: 'reachable', noun: 'unfreed allocation' }],
    ['realloc-size-zero', unportable('resize to 0 bytes')],
    ['invalid-size', unportable('aligned allocation of 0 bytes')],
    ['invalid-size-and-alignment', unportable('size that is no multiple of its alignment')],
    ['invalid-alignment', unportable('unusual alignment')],
]);
/** The kinds that have a name of their own, worst first. A tool's other kinds keep the tool's name. */
const KINDS = [...KIND_FACTS.keys()];
function kindFacts(kind) {
    return KIND_FACTS.get(kind) ?? { gate: 'errors', noun: `${kind} error` };
}
function isLeak(kind) {
    return kind.startsWith('leak-');
}
/** A block or a descriptor that was never released. */
function isResource(kind) {
    return isLeak(kind) || kind === 'fd-leak';
}


/***/ }),

/***/ 1666:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $h: () => (/* binding */ matchesPath),
/* harmony export */   EU: () => (/* binding */ shortName),
/* harmony export */   Hj: () => (/* binding */ matchesName),
/* harmony export */   Qs: () => (/* binding */ matchesFunction),
/* harmony export */   mj: () => (/* binding */ matchesTest)
/* harmony export */ });
/* harmony import */ var picomatch__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4006);
/* harmony import */ var picomatch__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(picomatch__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _collections_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6644);


const pathMatchers = new Map();
const nameMatchers = new Map();
/** A glob over a path. A folder's name covers what is in it. */
function matchesPath(path, glob) {
    const pattern = glob.replace(/^\.\//, '').replace(/\/$/, '');
    if (pattern === '')
        return false;
    if (path === pattern || path.startsWith(`${pattern}/`))
        return true;
    return (0,_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .getOrCreate */ .Ic)(pathMatchers, pattern, () => picomatch__WEBPACK_IMPORTED_MODULE_1___default()(pattern, { dot: true, nonegate: true }))(path);
}
/** Only `*` and `?` are special, since the names of functions are full of brackets. */
function matchesName(name, pattern) {
    return (0,_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .getOrCreate */ .Ic)(nameMatchers, pattern, () => {
        const escaped = pattern.replace(/[.+^${}()|[\]\\]/g, '\\$&');
        return new RegExp(`^${escaped.replace(/\*+/g, '.*').replaceAll('?', '.')}$`, 's');
    }).test(name);
}
/** A test answers to its whole name, and to the last part of its path. */
function matchesTest(test, pattern) {
    const program = test.split(' ')[0] ?? test;
    return [test, program, program.slice(program.lastIndexOf('/') + 1)].some((name) => matchesName(name, pattern) || matchesPath(name, pattern));
}
/** `ns::List<int>::push(int) const` and `push.part.0` both become `push`. */
function shortName(symbol) {
    let name = symbol.replace(/\(anonymous namespace\)|::\{\{?closure[^}]*\}+|\[abi:\w+\]/g, '');
    for (let before = ''; before !== name;) {
        before = name;
        name = name.replace(/<[^<>]*>/g, '');
    }
    name = name.replace(/\(.*/, '').replace(/\..*/, '').replace(/::$/, '');
    return name.split(/::| /).at(-1) ?? name;
}
function matchesFunction(symbol, pattern) {
    return [symbol, symbol.replace(/\(.*/, ''), shortName(symbol)].some((name) => matchesName(name, pattern));
}


/***/ }),

/***/ 5235:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Aj: () => (/* binding */ REPORT_VERSION),
/* harmony export */   FN: () => (/* binding */ newFindings),
/* harmony export */   ZV: () => (/* binding */ errorReport),
/* harmony export */   _p: () => (/* binding */ DOES_NOT_PASS),
/* harmony export */   ai: () => (/* binding */ EXIT_CODES),
/* harmony export */   eE: () => (/* binding */ LEAST_STATED_SHARE),
/* harmony export */   h$: () => (/* binding */ notesOf),
/* harmony export */   jE: () => (/* binding */ otherFindings),
/* harmony export */   wb: () => (/* binding */ uncheckedTests)
/* harmony export */ });
/* unused harmony export reportSchema */
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(9691);
/* harmony import */ var _changes_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7976);
/* harmony import */ var _collections_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(6644);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7206);
/* harmony import */ var _follow_up_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6324);
/* harmony import */ var _names_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1601);
/* harmony import */ var _snapshot_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(709);







const REPORT_VERSION = 1;
/** A test whose count moves by this share is run again. A smaller change is not confirmed, and the headline does not state it. */
const LEAST_STATED_SHARE = 1 / 1000;
const pairSchema = zod__WEBPACK_IMPORTED_MODULE_5__/* .object */ .Ikc({ base: zod__WEBPACK_IMPORTED_MODULE_5__/* .number */ .aig().nullable(), head: zod__WEBPACK_IMPORTED_MODULE_5__/* .number */ .aig().nullable() });
const placeSchema = zod__WEBPACK_IMPORTED_MODULE_5__/* .object */ .Ikc({ file: zod__WEBPACK_IMPORTED_MODULE_5__/* .string */ .YjP(), line: zod__WEBPACK_IMPORTED_MODULE_5__/* .number */ .aig(), message: zod__WEBPACK_IMPORTED_MODULE_5__/* .string */ .YjP() });
const lostInSchema = zod__WEBPACK_IMPORTED_MODULE_5__/* .object */ .Ikc({
    function: zod__WEBPACK_IMPORTED_MODULE_5__/* .string */ .YjP(),
    file: zod__WEBPACK_IMPORTED_MODULE_5__/* .string */ .YjP(),
    line: zod__WEBPACK_IMPORTED_MODULE_5__/* .number */ .aig(),
    /** The function returned at this line, an exception left it, or the block was gone before the call at this line. */
    moment: _follow_up_js__WEBPACK_IMPORTED_MODULE_2__/* .lossSchema */ .$h.shape.moment,
    /** The change adds or edits this line. */
    changed: zod__WEBPACK_IMPORTED_MODULE_5__/* .boolean */ .zMY(),
});
const findingSchema = zod__WEBPACK_IMPORTED_MODULE_5__/* .object */ .Ikc({
    /** Stays the same while the finding's line keeps its text, function and file. */
    id: zod__WEBPACK_IMPORTED_MODULE_5__/* .string */ .YjP().regex(/^[0-9a-f]{8,64}$/),
    status: zod__WEBPACK_IMPORTED_MODULE_5__/* ["enum"] */ .k5n(['new', 'existing', 'fixed']),
    kind: zod__WEBPACK_IMPORTED_MODULE_5__/* .string */ .YjP(),
    blocking: zod__WEBPACK_IMPORTED_MODULE_5__/* .boolean */ .zMY(),
    file: zod__WEBPACK_IMPORTED_MODULE_5__/* .string */ .YjP().nullable(),
    line: zod__WEBPACK_IMPORTED_MODULE_5__/* .number */ .aig().nullable(),
    function: zod__WEBPACK_IMPORTED_MODULE_5__/* .string */ .YjP().nullable(),
    bytes: zod__WEBPACK_IMPORTED_MODULE_5__/* .number */ .aig().optional(),
    blocks: zod__WEBPACK_IMPORTED_MODULE_5__/* .number */ .aig().optional(),
    message: zod__WEBPACK_IMPORTED_MODULE_5__/* .string */ .YjP(),
    tests: zod__WEBPACK_IMPORTED_MODULE_5__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_5__/* .string */ .YjP()),
    cases: zod__WEBPACK_IMPORTED_MODULE_5__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_5__/* .string */ .YjP()),
    /** The project's programs in which it showed, with their arguments, when a test starts them. */
    commands: zod__WEBPACK_IMPORTED_MODULE_5__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_5__/* .string */ .YjP()).optional(),
    stack: zod__WEBPACK_IMPORTED_MODULE_5__/* .array */ .YOg(_snapshot_js__WEBPACK_IMPORTED_MODULE_4__/* .frameSchema */ .P3),
    related: zod__WEBPACK_IMPORTED_MODULE_5__/* .array */ .YOg(_snapshot_js__WEBPACK_IMPORTED_MODULE_4__/* .relatedStackSchema */ .$s),
    /** Where the last pointer to a leaked block died. */
    lostIn: lostInSchema.optional(),
    /** It is an old defect that only this change's tests reach. */
    revealed: zod__WEBPACK_IMPORTED_MODULE_5__/* .boolean */ .zMY().optional(),
    /** Changed lines that explain a finding outside the diff, such as a deleted `free`. */
    changedLines: zod__WEBPACK_IMPORTED_MODULE_5__/* .array */ .YOg(placeSchema),
    notes: zod__WEBPACK_IMPORTED_MODULE_5__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_5__/* .string */ .YjP()),
    source: zod__WEBPACK_IMPORTED_MODULE_5__/* .object */ .Ikc({ firstLine: zod__WEBPACK_IMPORTED_MODULE_5__/* .number */ .aig(), lines: zod__WEBPACK_IMPORTED_MODULE_5__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_5__/* .string */ .YjP()) }).optional(),
    flaky: zod__WEBPACK_IMPORTED_MODULE_5__/* .boolean */ .zMY().optional(),
    /** The reason in the `ignore` entry that accepts it. */
    ignored: zod__WEBPACK_IMPORTED_MODULE_5__/* .string */ .YjP().optional(),
    ignoreEntry: zod__WEBPACK_IMPORTED_MODULE_5__/* .string */ .YjP(),
    reproduce: zod__WEBPACK_IMPORTED_MODULE_5__/* .string */ .YjP(),
});
const rangeSchema = zod__WEBPACK_IMPORTED_MODULE_5__/* .object */ .Ikc({ min: zod__WEBPACK_IMPORTED_MODULE_5__/* .number */ .aig(), max: zod__WEBPACK_IMPORTED_MODULE_5__/* .number */ .aig() });
const costSchema = zod__WEBPACK_IMPORTED_MODULE_5__/* .object */ .Ikc({
    name: zod__WEBPACK_IMPORTED_MODULE_5__/* .string */ .YjP(),
    /** Absent when both sides have it. */
    change: zod__WEBPACK_IMPORTED_MODULE_5__/* ["enum"] */ .k5n(['added', 'removed']).optional(),
    outcome: _snapshot_js__WEBPACK_IMPORTED_MODULE_4__/* .outcomeSchema */ .Ws,
    instructions: pairSchema,
    metrics: zod__WEBPACK_IMPORTED_MODULE_5__/* .partialRecord */ .jgl(zod__WEBPACK_IMPORTED_MODULE_5__/* ["enum"] */ .k5n(_names_js__WEBPACK_IMPORTED_MODULE_3__/* .METRICS */ .Cb), pairSchema).optional(),
    /** The instruction counts of repeated runs, when they disagree. */
    unstable: zod__WEBPACK_IMPORTED_MODULE_5__/* .object */ .Ikc({ base: rangeSchema.nullable(), head: rangeSchema.nullable() }).optional(),
});
const functionCostSchema = zod__WEBPACK_IMPORTED_MODULE_5__/* .object */ .Ikc({
    name: zod__WEBPACK_IMPORTED_MODULE_5__/* .string */ .YjP(),
    file: zod__WEBPACK_IMPORTED_MODULE_5__/* .string */ .YjP().nullable(),
    instructions: pairSchema,
    calls: pairSchema,
    /** The head's lines whose cost rose most. */
    lines: zod__WEBPACK_IMPORTED_MODULE_5__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_5__/* .object */ .Ikc({ line: zod__WEBPACK_IMPORTED_MODULE_5__/* .number */ .aig(), delta: zod__WEBPACK_IMPORTED_MODULE_5__/* .number */ .aig() })),
});
/** Its `instructions` include what it spends in libraries. */
const projectFunctionSchema = functionCostSchema.extend({
    /** Where it starts on the head. */
    line: zod__WEBPACK_IMPORTED_MODULE_5__/* .number */ .aig().optional(),
    /** The change edits it, or code that was inlined into it. */
    changed: zod__WEBPACK_IMPORTED_MODULE_5__/* .boolean */ .zMY(),
    library: pairSchema,
    allocationCalls: pairSchema,
});
/** The flame graph in preorder, flat so that a stored report has a small, fixed depth. */
const flameSchema = zod__WEBPACK_IMPORTED_MODULE_5__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_5__/* .object */ .Ikc({
    depth: zod__WEBPACK_IMPORTED_MODULE_5__/* .number */ .aig(),
    name: zod__WEBPACK_IMPORTED_MODULE_5__/* .string */ .YjP(),
    head: zod__WEBPACK_IMPORTED_MODULE_5__/* .number */ .aig(),
    base: zod__WEBPACK_IMPORTED_MODULE_5__/* .number */ .aig(),
    file: zod__WEBPACK_IMPORTED_MODULE_5__/* .string */ .YjP().optional(),
    line: zod__WEBPACK_IMPORTED_MODULE_5__/* .number */ .aig().optional(),
    changed: zod__WEBPACK_IMPORTED_MODULE_5__/* .boolean */ .zMY().optional(),
}));
const callCountsSchema = zod__WEBPACK_IMPORTED_MODULE_5__/* .object */ .Ikc({
    /** The tool that counted. */
    source: zod__WEBPACK_IMPORTED_MODULE_5__/* .string */ .YjP(),
    functions: zod__WEBPACK_IMPORTED_MODULE_5__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_5__/* .object */ .Ikc({ name: zod__WEBPACK_IMPORTED_MODULE_5__/* .string */ .YjP(), calls: pairSchema, seconds: pairSchema })),
    arcs: zod__WEBPACK_IMPORTED_MODULE_5__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_5__/* .object */ .Ikc({ caller: zod__WEBPACK_IMPORTED_MODULE_5__/* .string */ .YjP(), callee: zod__WEBPACK_IMPORTED_MODULE_5__/* .string */ .YjP(), calls: pairSchema })),
    notes: zod__WEBPACK_IMPORTED_MODULE_5__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_5__/* .string */ .YjP()),
});
const testSchema = costSchema.extend({
    flaky: zod__WEBPACK_IMPORTED_MODULE_5__/* .boolean */ .zMY().optional(),
    /** The tools whose result was taken from the base, since nothing that the test reads changed. */
    reused: zod__WEBPACK_IMPORTED_MODULE_5__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_5__/* .string */ .YjP()),
    /** Its own code, data or command differs between the commits, so it may do other work. */
    edited: zod__WEBPACK_IMPORTED_MODULE_5__/* .boolean */ .zMY().optional(),
    /** Its count moved, and the check ended before a second run could confirm that. */
    unconfirmed: zod__WEBPACK_IMPORTED_MODULE_5__/* .boolean */ .zMY().optional(),
    allocationCalls: pairSchema.optional(),
    cases: zod__WEBPACK_IMPORTED_MODULE_5__/* .array */ .YOg(costSchema),
    functions: zod__WEBPACK_IMPORTED_MODULE_5__/* .array */ .YOg(functionCostSchema),
    /** Absent when a side was measured by a release that did not charge library costs to their callers. */
    projectFunctions: zod__WEBPACK_IMPORTED_MODULE_5__/* .array */ .YOg(projectFunctionSchema).optional(),
    flame: flameSchema.optional(),
    gprof: callCountsSchema.optional(),
});
const regressionSchema = zod__WEBPACK_IMPORTED_MODULE_5__/* .object */ .Ikc({
    test: zod__WEBPACK_IMPORTED_MODULE_5__/* .string */ .YjP(),
    case: zod__WEBPACK_IMPORTED_MODULE_5__/* .string */ .YjP().optional(),
    metric: zod__WEBPACK_IMPORTED_MODULE_5__/* ["enum"] */ .k5n(_names_js__WEBPACK_IMPORTED_MODULE_3__/* .METRICS */ .Cb),
    base: zod__WEBPACK_IMPORTED_MODULE_5__/* .number */ .aig().nullable(),
    head: zod__WEBPACK_IMPORTED_MODULE_5__/* .number */ .aig(),
    limit: zod__WEBPACK_IMPORTED_MODULE_5__/* .string */ .YjP(),
    /** The test changed too, so `head` is the figure of the base's test on the head's product. */
    crossed: zod__WEBPACK_IMPORTED_MODULE_5__/* .boolean */ .zMY().optional(),
});
const slowestSchema = zod__WEBPACK_IMPORTED_MODULE_5__/* .object */ .Ikc({
    tests: zod__WEBPACK_IMPORTED_MODULE_5__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_5__/* .object */ .Ikc({ test: zod__WEBPACK_IMPORTED_MODULE_5__/* .string */ .YjP(), seconds: zod__WEBPACK_IMPORTED_MODULE_5__/* .number */ .aig() })),
    setting: zod__WEBPACK_IMPORTED_MODULE_5__/* ["enum"] */ .k5n(['exclude', 'tools', 'shard']),
});
const linesNotRunSchema = zod__WEBPACK_IMPORTED_MODULE_5__/* .object */ .Ikc({
    file: zod__WEBPACK_IMPORTED_MODULE_5__/* .string */ .YjP(),
    from: zod__WEBPACK_IMPORTED_MODULE_5__/* .number */ .aig(),
    to: zod__WEBPACK_IMPORTED_MODULE_5__/* .number */ .aig(),
    function: zod__WEBPACK_IMPORTED_MODULE_5__/* .string */ .YjP().optional(),
    /** Why a leak is likely to hide there. */
    risk: zod__WEBPACK_IMPORTED_MODULE_5__/* ["enum"] */ .k5n(['release-removed', 'leaves-holding', 'acquires', 'releases']).optional(),
    /** For `leaves-holding`: the line that acquired what is held. */
    heldFrom: zod__WEBPACK_IMPORTED_MODULE_5__/* .number */ .aig().optional(),
});
const reachSchema = zod__WEBPACK_IMPORTED_MODULE_5__/* .object */ .Ikc({
    changed: zod__WEBPACK_IMPORTED_MODULE_5__/* .number */ .aig(),
    run: zod__WEBPACK_IMPORTED_MODULE_5__/* .number */ .aig(),
    /** The riskiest come first. */
    notRun: zod__WEBPACK_IMPORTED_MODULE_5__/* .array */ .YOg(linesNotRunSchema),
    /** Lines such as `if (failed) return -1;` that ran, whose exit no test took, and that may leak there. */
    exitsNotTaken: zod__WEBPACK_IMPORTED_MODULE_5__/* .array */ .YOg(linesNotRunSchema).optional(),
    /** Lines that ran, where the change removes a release that no test ran on the base. */
    untestedRemovals: zod__WEBPACK_IMPORTED_MODULE_5__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_5__/* .object */ .Ikc({ file: zod__WEBPACK_IMPORTED_MODULE_5__/* .string */ .YjP(), line: zod__WEBPACK_IMPORTED_MODULE_5__/* .number */ .aig() })).optional(),
    /** It comes from an optimised build, in which some of these lines share their code with others. */
    approximate: zod__WEBPACK_IMPORTED_MODULE_5__/* .boolean */ .zMY().optional(),
    /** The tests whose lines are not known. They may have run more. */
    unknown: zod__WEBPACK_IMPORTED_MODULE_5__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_5__/* .string */ .YjP()).optional(),
});
const reportSchema = zod__WEBPACK_IMPORTED_MODULE_5__/* .object */ .Ikc({
    formatVersion: zod__WEBPACK_IMPORTED_MODULE_5__/* .literal */ .euz(REPORT_VERSION),
    verdict: zod__WEBPACK_IMPORTED_MODULE_5__/* ["enum"] */ .k5n(['pass', 'fail', 'error']),
    reasons: zod__WEBPACK_IMPORTED_MODULE_5__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_5__/* .string */ .YjP()),
    base: zod__WEBPACK_IMPORTED_MODULE_5__/* .object */ .Ikc({ commit: zod__WEBPACK_IMPORTED_MODULE_5__/* .string */ .YjP().nullable(), cached: zod__WEBPACK_IMPORTED_MODULE_5__/* .boolean */ .zMY() }).nullable(),
    head: zod__WEBPACK_IMPORTED_MODULE_5__/* .object */ .Ikc({ commit: zod__WEBPACK_IMPORTED_MODULE_5__/* .string */ .YjP().nullable() }).nullable(),
    build: zod__WEBPACK_IMPORTED_MODULE_5__/* .object */ .Ikc({ system: zod__WEBPACK_IMPORTED_MODULE_5__/* .string */ .YjP(), profile: zod__WEBPACK_IMPORTED_MODULE_5__/* .string */ .YjP(), valgrind: zod__WEBPACK_IMPORTED_MODULE_5__/* .string */ .YjP() }).optional(),
    findings: zod__WEBPACK_IMPORTED_MODULE_5__/* .array */ .YOg(findingSchema),
    tests: zod__WEBPACK_IMPORTED_MODULE_5__/* .array */ .YOg(testSchema),
    /** Over the tests that have a steady count on both sides. */
    total: pairSchema,
    regressions: zod__WEBPACK_IMPORTED_MODULE_5__/* .array */ .YOg(regressionSchema),
    /** The tests that may be over a limit, and could not be judged. */
    unjudged: zod__WEBPACK_IMPORTED_MODULE_5__/* .array */ .YOg(_snapshot_js__WEBPACK_IMPORTED_MODULE_4__/* .uncheckedSchema */ .uG).optional(),
    /** The tests that were not checked to their end. A test has one entry for each reason. */
    unchecked: zod__WEBPACK_IMPORTED_MODULE_5__/* .array */ .YOg(_snapshot_js__WEBPACK_IMPORTED_MODULE_4__/* .uncheckedSchema */ .uG).default([]),
    /** How many of the product's changed lines with code the tests ran. Absent without a base, or without callgrind. */
    reach: reachSchema.optional(),
    /** Present when the tests took long: those that took longest on the head, and the setting that would save most. */
    slowest: slowestSchema.optional(),
    loosened: zod__WEBPACK_IMPORTED_MODULE_5__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_5__/* .string */ .YjP()),
    notices: zod__WEBPACK_IMPORTED_MODULE_5__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_5__/* .string */ .YjP()),
    buildErrors: zod__WEBPACK_IMPORTED_MODULE_5__/* .array */ .YOg(placeSchema),
    buildLog: zod__WEBPACK_IMPORTED_MODULE_5__/* .string */ .YjP().optional(),
    /** From the tested merge to the pull request's own commit, in the files that are annotated. */
    shown: zod__WEBPACK_IMPORTED_MODULE_5__/* .array */ .YOg(_changes_js__WEBPACK_IMPORTED_MODULE_0__/* .fileChangeSchema */ .gd).optional(),
});
const EXIT_CODES = { pass: 0, fail: 1, error: 2 };
/** The new findings that a reviewer should see: those that no `ignore` entry accepts. */
function newFindings(report) {
    return report.findings.filter((finding) => finding.status === 'new' && finding.ignored === undefined);
}
/** The rest: existing, fixed and ignored. */
function otherFindings(report) {
    return report.findings.filter((finding) => finding.status !== 'new' || finding.ignored !== undefined);
}
function uncheckedTests({ unchecked }) {
    return (0,_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .unique */ .Am)(unchecked.map(({ test }) => test));
}
/** Programs written before `unchecked` existed learn of a failing test from a notice with this ending. */
const DOES_NOT_PASS = 'it does not pass, so its instructions are not compared, and any cases after the failure were not checked.';
/** The notices that tell a reader something which the rest of the report does not. */
function notesOf({ notices }) {
    return notices.filter((notice) => !notice.endsWith(DOES_NOT_PASS));
}
function errorReport(error) {
    const failedBuild = error instanceof _errors_js__WEBPACK_IMPORTED_MODULE_1__/* .BuildError */ .zS ? error : undefined;
    const fault = `grindgate itself failed. Please report this: ${(error instanceof Error && error.stack) || (0,_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .messageOf */ .bD)(error)}`;
    return {
        formatVersion: REPORT_VERSION,
        verdict: 'error',
        reasons: [error instanceof _errors_js__WEBPACK_IMPORTED_MODULE_1__/* .GateError */ .ue ? error.message : fault],
        base: null,
        head: null,
        findings: [],
        tests: [],
        total: { base: null, head: null },
        regressions: [],
        unchecked: [],
        loosened: [],
        notices: [],
        buildErrors: failedBuild?.diagnostics ?? [],
        buildLog: failedBuild?.log || undefined,
    };
}


/***/ }),

/***/ 709:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $s: () => (/* binding */ relatedStackSchema),
/* harmony export */   AG: () => (/* binding */ isClean),
/* harmony export */   C4: () => (/* binding */ whyOnlyUnderValgrind),
/* harmony export */   CJ: () => (/* binding */ SNAPSHOT_VERSION),
/* harmony export */   JA: () => (/* binding */ stacksOf),
/* harmony export */   Kg: () => (/* binding */ reachedBy),
/* harmony export */   Lx: () => (/* binding */ runSchema),
/* harmony export */   P3: () => (/* binding */ frameSchema),
/* harmony export */   Ws: () => (/* binding */ outcomeSchema),
/* harmony export */   ap: () => (/* binding */ snapshotSchema),
/* harmony export */   b7: () => (/* binding */ hasOutcome),
/* harmony export */   iO: () => (/* binding */ ranToEnd),
/* harmony export */   kI: () => (/* binding */ hasGaps),
/* harmony export */   qH: () => (/* binding */ keyOfRun),
/* harmony export */   qw: () => (/* binding */ wentWrong),
/* harmony export */   uG: () => (/* binding */ uncheckedSchema),
/* harmony export */   vC: () => (/* binding */ comparableRuns),
/* harmony export */   zy: () => (/* binding */ isCutShort)
/* harmony export */ });
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9691);
/* harmony import */ var _names_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1601);


const SNAPSHOT_VERSION = 2;
const frameSchema = zod__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({
    function: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP().optional(),
    /** Relative to the repository's root when `own`; otherwise a bare name. */
    file: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP().optional(),
    line: zod__WEBPACK_IMPORTED_MODULE_1__/* .number */ .aig().optional(),
    /** The frame is in a source file of the repository. */
    own: zod__WEBPACK_IMPORTED_MODULE_1__/* .boolean */ .zMY(),
    /** The library, for a frame that the project did not build. */
    object: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP().optional(),
    /** Bounded and masked argument values, from GDB. */
    arguments: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP().optional(),
});
const relatedStackSchema = zod__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({ label: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP(), stack: zod__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(frameSchema) });
const observedStackSchema = relatedStackSchema.extend({
    /** It is the other of the two accesses that race. */
    conflicting: zod__WEBPACK_IMPORTED_MODULE_1__/* .boolean */ .zMY().optional(),
});
/** A call that a trial made fail. */
const trialSchema = zod__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({
    call: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP(),
    kind: zod__WEBPACK_IMPORTED_MODULE_1__/* ["enum"] */ .k5n(['allocation', 'exception', 'io']),
    /** The input ended there, in place of an error. */
    endsEarly: zod__WEBPACK_IMPORTED_MODULE_1__/* .boolean */ .zMY().optional(),
    /** Names the functions on its stack, in every build that has them. */
    route: zod__WEBPACK_IMPORTED_MODULE_1__/* .number */ .aig().optional(),
    stack: zod__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(frameSchema),
});
/** One report by one tool in one run. The comparison turns these into findings. */
const observationSchema = zod__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({
    kind: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP(),
    message: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP(),
    stack: zod__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(frameSchema),
    related: zod__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(observedStackSchema),
    /** Blocks lost, descriptors left open, or times that the error happened. */
    count: zod__WEBPACK_IMPORTED_MODULE_1__/* .number */ .aig(),
    /** Includes what is lost indirectly through these blocks. */
    bytes: zod__WEBPACK_IMPORTED_MODULE_1__/* .number */ .aig().optional(),
    /** Lost only because another lost block held the pointer. */
    indirect: zod__WEBPACK_IMPORTED_MODULE_1__/* .boolean */ .zMY().optional(),
    /** Other blocks are lost indirectly through these. */
    hasIndirect: zod__WEBPACK_IMPORTED_MODULE_1__/* .boolean */ .zMY().optional(),
    case: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP().optional(),
    /** The injected fault under which this showed. */
    fault: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP().optional(),
    /** The trial in which it showed, and not in that trial's control. */
    trial: trialSchema.optional(),
    /** The test's own code ran after that fault, and may have given up. */
    afterTestRan: zod__WEBPACK_IMPORTED_MODULE_1__/* .boolean */ .zMY().optional(),
    /** Which of the process's errors this was, counted from 1, for vgdb. */
    ordinal: zod__WEBPACK_IMPORTED_MODULE_1__/* .number */ .aig().optional(),
    /** The project's program that a script started, with its arguments. */
    program: zod__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP()).optional(),
    /** The first few of the commands in which it showed, as a person would type them. */
    commands: zod__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP()).optional(),
    /** Why it only warns: a static variable holds the descriptor, or the test asks for the fault. */
    tolerated: zod__WEBPACK_IMPORTED_MODULE_1__/* ["enum"] */ .k5n(['kept', 'deliberate']).optional(),
    /** The program uses something that memcheck cannot follow, which may be all there is to it. */
    blindSpot: zod__WEBPACK_IMPORTED_MODULE_1__/* ["enum"] */ .k5n(['io-uring', 'coroutines']).optional(),
});
const outcomeSchema = zod__WEBPACK_IMPORTED_MODULE_1__/* ["enum"] */ .k5n(['passed', 'failed', 'crashed', 'timed-out', 'skipped']);
const metricsSchema = zod__WEBPACK_IMPORTED_MODULE_1__/* .partialRecord */ .jgl(zod__WEBPACK_IMPORTED_MODULE_1__/* ["enum"] */ .k5n(_names_js__WEBPACK_IMPORTED_MODULE_0__/* .METRICS */ .Cb), zod__WEBPACK_IMPORTED_MODULE_1__/* .number */ .aig());
/** Instructions, split by whether they depend on where things lie in memory. runtime/work.c explains the demands. */
const workSchema = zod__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({
    /** Outside the allocator and the string functions. */
    plain: zod__WEBPACK_IMPORTED_MODULE_1__/* .number */ .aig(),
    allocator: zod__WEBPACK_IMPORTED_MODULE_1__/* .number */ .aig(),
    allocatorDemand: zod__WEBPACK_IMPORTED_MODULE_1__/* .number */ .aig(),
    stringDemand: zod__WEBPACK_IMPORTED_MODULE_1__/* .number */ .aig(),
});
const caseSchema = zod__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({
    name: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP(),
    outcome: outcomeSchema,
    metrics: metricsSchema.optional(),
    work: workSchema.optional(),
});
const failureSchema = zod__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({
    message: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP(),
    case: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP().optional(),
    stack: zod__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(frameSchema),
    /** How the process ended, when that is all there is to say. A failure that a framework reports has neither. */
    signal: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP().optional(),
    exitStatus: zod__WEBPACK_IMPORTED_MODULE_1__/* .number */ .aig().optional(),
    /** With `exitStatus`: the line of output that tells of it, and the number of failures if that line counts them. */
    printed: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP().optional(),
    tally: zod__WEBPACK_IMPORTED_MODULE_1__/* .number */ .aig().optional(),
    /** It does not happen natively. This is Valgrind's own reason, or the likely one. */
    onlyUnderValgrind: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP().optional(),
});
const profileSchema = zod__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({
    functions: zod__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({
        name: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP(),
        file: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP().optional(),
        cost: zod__WEBPACK_IMPORTED_MODULE_1__/* .number */ .aig(),
        calls: zod__WEBPACK_IMPORTED_MODULE_1__/* .number */ .aig(),
        /** For the project's functions: what they spend in code from elsewhere, and the blocks that they or that code allocate. */
        library: zod__WEBPACK_IMPORTED_MODULE_1__/* .number */ .aig().optional(),
        allocations: zod__WEBPACK_IMPORTED_MODULE_1__/* .number */ .aig().optional(),
        /** [line, own instructions], for the project's functions. */
        lines: zod__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_1__/* .tuple */ .PVZ([zod__WEBPACK_IMPORTED_MODULE_1__/* .number */ .aig(), zod__WEBPACK_IMPORTED_MODULE_1__/* .number */ .aig()])).optional(),
    })),
    /** [caller, callee, calls, inclusive instructions], by position in `functions`. */
    edges: zod__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_1__/* .tuple */ .PVZ([zod__WEBPACK_IMPORTED_MODULE_1__/* .number */ .aig(), zod__WEBPACK_IMPORTED_MODULE_1__/* .number */ .aig(), zod__WEBPACK_IMPORTED_MODULE_1__/* .number */ .aig(), zod__WEBPACK_IMPORTED_MODULE_1__/* .number */ .aig()])),
});
const callProfileSchema = zod__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({
    functions: zod__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({ name: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP(), calls: zod__WEBPACK_IMPORTED_MODULE_1__/* .number */ .aig(), seconds: zod__WEBPACK_IMPORTED_MODULE_1__/* .number */ .aig() })),
    arcs: zod__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({ caller: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP(), callee: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP(), calls: zod__WEBPACK_IMPORTED_MODULE_1__/* .number */ .aig() })),
});
/** Only some of a test's processes or cases were measured. Two runs with the same digest can be compared. */
const sampleSchema = zod__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({
    measured: zod__WEBPACK_IMPORTED_MODULE_1__/* .number */ .aig(),
    started: zod__WEBPACK_IMPORTED_MODULE_1__/* .number */ .aig(),
    digest: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP(),
    /** For a sample of cases: those for which there was no time, and those that show something uncompared. */
    cases: zod__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({ missed: zod__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP()), uncompared: zod__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP()) }).optional(),
});
const runSchema = zod__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({
    test: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP(),
    tool: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP(),
    /** A digest of the command, its environment and its standard input. */
    command: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP(),
    outcome: outcomeSchema,
    failures: zod__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(failureSchema),
    cases: zod__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(caseSchema),
    observations: zod__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(observationSchema),
    metrics: metricsSchema.optional(),
    profile: profileSchema.optional(),
    /** Measured only when a count is over its limit. */
    work: workSchema.optional(),
    /** On the head: [file, lines that ran, lines with code that did not], in the functions that the change touches. */
    lines: zod__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_1__/* .tuple */ .PVZ([zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP(), zod__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_1__/* .number */ .aig()), zod__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_1__/* .number */ .aig())])).optional(),
    /** With `lines`: [file, line, the last column that ran], for each line that did not run to its end. */
    partLines: zod__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_1__/* .tuple */ .PVZ([zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP(), zod__WEBPACK_IMPORTED_MODULE_1__/* .number */ .aig(), zod__WEBPACK_IMPORTED_MODULE_1__/* .number */ .aig()])).optional(),
    /** On the head: a digest of each call on a way from the changed code to a call that can fail. */
    fallible: zod__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_1__/* .number */ .aig()).optional(),
    /** On the head: of a script's many starts, the names of a few that between them have all its `lines` and `fallible`. */
    leadingStarts: zod__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP()).optional(),
    /** On the head: nothing that can differ from run to run was seen to reach the counted code. */
    steady: zod__WEBPACK_IMPORTED_MODULE_1__/* .boolean */ .zMY().optional(),
    /** The trials that ran to their end. */
    trials: zod__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(trialSchema).optional(),
    /** Those that did not. */
    unanswered: zod__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({ trial: trialSchema, why: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP() })).optional(),
    calls: callProfileSchema.optional(),
    /** Why this run proves nothing, with the remedy. */
    unchecked: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP().optional(),
    /** Though it is unchecked, it tells whether the test passes. */
    outcomeHolds: zod__WEBPACK_IMPORTED_MODULE_1__/* .boolean */ .zMY().optional(),
    /** Why parts of it were not checked to their end. What the rest shows still counts. */
    gaps: zod__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP()).optional(),
    /** The programs of others, such as interpreters, that opened one of the project's libraries and were not measured. */
    hosts: zod__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP()).optional(),
    /** A digest of test code that stands in the product's files, and so is not crossed with the tests. */
    embedded: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP().optional(),
    /** Memcheck saw the heap of none of its programs. */
    blind: zod__WEBPACK_IMPORTED_MODULE_1__/* .boolean */ .zMY().optional(),
    /** The cases that Valgrind cannot run, which were left out so that the others could. */
    leftOut: zod__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP()).optional(),
    /** What Valgrind said that it could not do, in a run that went wrong. */
    valgrindSaid: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP().optional(),
    /** How many cases a failed run came through, where its framework counts them without naming them. */
    casesPassed: zod__WEBPACK_IMPORTED_MODULE_1__/* .number */ .aig().optional(),
    /** It had nothing to measure, which is no fault: a lint script, a Rust target without tests. */
    idle: zod__WEBPACK_IMPORTED_MODULE_1__/* .boolean */ .zMY().optional(),
    /** Whether each pattern of the `functions` setting matched anything. */
    functions: zod__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_1__/* .tuple */ .PVZ([zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP(), zod__WEBPACK_IMPORTED_MODULE_1__/* .boolean */ .zMY()])).optional(),
    notes: zod__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP()),
    seconds: zod__WEBPACK_IMPORTED_MODULE_1__/* .number */ .aig(),
    /** A digest of the test's executable. */
    program: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP().optional(),
    /** Every path that the run read or looked for, and a digest of them if the run may be reused. */
    inputs: zod__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({ paths: zod__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP()), digest: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP().optional() }).optional(),
    reused: zod__WEBPACK_IMPORTED_MODULE_1__/* .boolean */ .zMY().optional(),
    /** Its cases were found not to stand alone, so it is not split again. */
    sharesState: zod__WEBPACK_IMPORTED_MODULE_1__/* .boolean */ .zMY().optional(),
    /** It timed out, and has been run natively to find out why. */
    triedNatively: zod__WEBPACK_IMPORTED_MODULE_1__/* .boolean */ .zMY().optional(),
    /** The bytes and the descriptors that its programs end with natively. */
    balance: zod__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_1__/* .number */ .aig()).optional(),
    /** For lack of time, it ran only the cases in which the head shows something. */
    narrowed: zod__WEBPACK_IMPORTED_MODULE_1__/* .boolean */ .zMY().optional(),
    sample: sampleSchema.optional(),
});
const uncheckedSchema = zod__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({ test: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP(), why: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP() });
/** A run for which there was no time. `seconds` is how long it had run when it was ended. */
const omissionSchema = zod__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({ test: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP(), tool: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP(), seconds: zod__WEBPACK_IMPORTED_MODULE_1__/* .number */ .aig() });
const stopReasonSchema = zod__WEBPACK_IMPORTED_MODULE_1__/* ["enum"] */ .k5n(['time-budget', 'cancelled']);
const snapshotSchema = zod__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({
    formatVersion: zod__WEBPACK_IMPORTED_MODULE_1__/* .literal */ .euz(SNAPSHOT_VERSION),
    commit: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP().nullable(),
    build: zod__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({ system: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP(), profile: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP(), optimised: zod__WEBPACK_IMPORTED_MODULE_1__/* .boolean */ .zMY() }),
    valgrind: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP(),
    /** Every test that the commit has and the settings keep, whichever shard runs it. */
    tests: zod__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP()),
    /** Those of them that are a script or a command, and no test program. */
    commands: zod__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP()).optional(),
    /** Repeats of a run follow its first attempt. */
    runs: zod__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(runSchema),
    /** Shown when the commit is the head. */
    notices: zod__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP()),
    /** Shown when the commit is the base: how it had to be built differently. */
    baseNotices: zod__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP()),
    /** The suites that the project has, and that could not be started. */
    unchecked: zod__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(uncheckedSchema).optional(),
    /** The folders of other projects below this one, from the repository's root. */
    unbuilt: zod__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP()).optional(),
    /** Where a recipe is a test: the path and digest of each program and shared library that the build made. */
    programs: zod__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP()).optional(),
    cached: zod__WEBPACK_IMPORTED_MODULE_1__/* .boolean */ .zMY().optional(),
    omitted: zod__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(omissionSchema).optional(),
    /** On the base: the `balance` of tests that were run only natively. */
    balances: zod__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_1__/* .tuple */ .PVZ([zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP(), zod__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_1__/* .number */ .aig())])).optional(),
    /** On the head: why some of the check's work, on either commit, was left undone. */
    stopped: stopReasonSchema.optional(),
});
function keyOfRun({ test, tool }) {
    return `${tool} ${test}`;
}
/** The base's runs, without those that measured another sample of a test than the head's did. */
function comparableRuns(base, head) {
    const samples = new Map(head.runs.map((run) => [keyOfRun(run), run.sample?.digest]));
    return base.runs.filter((run) => !samples.has(keyOfRun(run)) || samples.get(keyOfRun(run)) === run.sample?.digest);
}
/** Some of its runs, or some of their processes, were left out for lack of time. */
function isCutShort({ omitted, runs }) {
    return omitted !== undefined || runs.some(({ sample }) => sample);
}
/** What a run did in the changed functions, as a set that can be compared with another run's. */
function reachedBy({ lines = [], fallible = [] }) {
    return [...fallible.map(String), ...lines.flatMap(([file, ran]) => ran.map((line) => `${line} ${file}`))];
}
function ranToEnd(run) {
    return run.outcome === 'passed' || run.outcome === 'failed';
}
function hasGaps(run) {
    return (run.gaps?.length ?? 0) > 0;
}
/** How it ended is the test's own doing, whether or not the tool could see into it. */
function hasOutcome(run) {
    return !run.unchecked || run.outcomeHolds === true;
}
function wentWrong(run) {
    return run.outcome !== 'passed' && run.outcome !== 'skipped';
}
/** It passed, all of it was seen, and nothing showed. */
function isClean(run) {
    return run.outcome === 'passed' && run.observations.length === 0 && !run.unchecked && !hasGaps(run);
}
function whyOnlyUnderValgrind({ case: name, onlyUnderValgrind: cause }) {
    return cause === undefined
        ? []
        : [`${name ? `Its case \`${name}\`` : 'It'} passes natively and fails only under Valgrind: ${cause}.`];
}
function stacksOf(run) {
    return [
        ...run.observations.flatMap((seen) => [seen.stack, ...seen.related.map((related) => related.stack)]),
        ...run.failures.map((failure) => failure.stack),
        ...(run.trials ?? []).map((trial) => trial.stack),
        ...(run.unanswered ?? []).map(({ trial }) => trial.stack),
    ];
}


/***/ }),

/***/ 1017:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $Q: () => (/* binding */ clip),
/* harmony export */   Dt: () => (/* binding */ firstFew),
/* harmony export */   LS: () => (/* binding */ plural),
/* harmony export */   ai: () => (/* binding */ number),
/* harmony export */   p0: () => (/* binding */ duration),
/* harmony export */   u5: () => (/* binding */ percentChange),
/* harmony export */   x8: () => (/* binding */ signed)
/* harmony export */ });
function number(value) {
    return String(value).replace(/\B(?=(\d{3})+$)/g, ',');
}
function plural(count, noun) {
    const ending = count === 1 ? '' : /(sh|s)$/.test(noun) ? 'es' : 's';
    return `${number(count)} ${noun}${ending}`;
}
function signed(value) {
    return value > 0 ? `+${number(value)}` : number(value);
}
function percentChange(base, head) {
    if (base === 0)
        return head === 0 ? '0%' : 'from 0';
    const percent = ((head - base) / base) * 100;
    if (head !== base && Math.abs(percent) < 0.005)
        return 'under 0.01%';
    return `${percent < 0 ? '' : '+'}${percent.toFixed(2)}%`;
}
function clip(text, length) {
    return text.length > length ? `${text.slice(0, length - 1)}…` : text;
}
/** The first few names, and how many follow. */
function firstFew(names, shown = 3) {
    const rest = names.length - shown;
    return names.slice(0, shown).join(', ') + (rest > 0 ? ` and ${number(rest)} more` : '');
}
/** "42 s", or "3 min 5 s". */
function duration(seconds) {
    const whole = Math.round(seconds);
    return whole < 60 ? `${whole} s` : `${Math.floor(whole / 60)} min ${whole % 60} s`;
}


/***/ }),

/***/ 9526:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $_: () => (/* binding */ notesShown),
/* harmony export */   BM: () => (/* binding */ costCells),
/* harmony export */   D9: () => (/* binding */ byMovement),
/* harmony export */   DC: () => (/* binding */ statusRemark),
/* harmony export */   DD: () => (/* binding */ title),
/* harmony export */   Fr: () => (/* binding */ regressionText),
/* harmony export */   Fz: () => (/* binding */ lossSentence),
/* harmony export */   JH: () => (/* binding */ stacksText),
/* harmony export */   Kg: () => (/* binding */ reachedBy),
/* harmony export */   Pl: () => (/* binding */ headline),
/* harmony export */   TN: () => (/* binding */ oneLine),
/* harmony export */   U9: () => (/* binding */ count),
/* harmony export */   YV: () => (/* binding */ toneOf),
/* harmony export */   aH: () => (/* binding */ provenance),
/* harmony export */   g$: () => (/* binding */ printable),
/* harmony export */   ii: () => (/* binding */ movement),
/* harmony export */   ik: () => (/* binding */ place),
/* harmony export */   pU: () => (/* binding */ delta),
/* harmony export */   wK: () => (/* binding */ UNCHECKED_TITLE),
/* harmony export */   zW: () => (/* binding */ uncheckedGroups)
/* harmony export */ });
/* harmony import */ var _model_collections_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6644);
/* harmony import */ var _model_names_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1601);
/* harmony import */ var _model_report_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5235);
/* harmony import */ var _model_wording_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1017);
// The words that every form of the report shares, as plain text.




const MOST_FRAMES = 12;
/** Control characters could move a terminal's cursor, or turn the text around. */
function printable(text) {
    return text.replace(/(?![\n\t])[\p{Cc}\p{Cs}\u202a-\u202e\u2066-\u2069\u2028\u2029\ufffe\uffff]/gu, '\ufffd');
}
function oneLine(text) {
    return printable(text.replace(/\s*[\r\n]\s*/g, ' '));
}
/** A pass is green only if everything was checked. */
function toneOf(report) {
    return report.verdict === 'pass' && report.unchecked.length + (report.unjudged?.length ?? 0) > 0
        ? 'error'
        : report.verdict;
}
/** One entry for all the tests that have the same reason. */
function uncheckedGroups({ unchecked, unjudged = [] }) {
    return [...(0,_model_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .groupBy */ .$z)([...unchecked, ...unjudged], ({ why }) => why)].map(([why, same]) => ({
        tests: (0,_model_wording_js__WEBPACK_IMPORTED_MODULE_3__/* .firstFew */ .Dt)(same.map(({ test }) => test)),
        why,
    }));
}
const TIME_SAVERS = {
    exclude: '`exclude` can leave out a test or some of its cases',
    tools: '`tools: memcheck` would save the time that counting takes',
    shard: '`shard` would spread the tests over several jobs',
};
/** The notices, and which tests took long. */
function notesShown(report) {
    if (!report.slowest)
        return (0,_model_report_js__WEBPACK_IMPORTED_MODULE_1__/* .notesOf */ .h$)(report);
    const { tests, setting } = report.slowest;
    const named = tests.map(({ test, seconds }) => `${(0,_model_wording_js__WEBPACK_IMPORTED_MODULE_3__/* .clip */ .$Q)(test, 60)} (${(0,_model_wording_js__WEBPACK_IMPORTED_MODULE_3__/* .duration */ .p0)(seconds)})`).join(', ');
    const which = tests.length === 1 ? 'test was' : 'tests were';
    return [`The slowest ${which} ${named}. ${TIME_SAVERS[setting]}.`, ...(0,_model_report_js__WEBPACK_IMPORTED_MODULE_1__/* .notesOf */ .h$)(report)];
}
const UNCHECKED_TITLE = 'Not checked to the end';
function countChange({ total: { base, head }, tests }) {
    if (base === null || head === null || tests.some(({ unconfirmed }) => unconfirmed))
        return false;
    if (base === head)
        return 'instructions unchanged';
    if (Math.abs(head - base) < base * _model_report_js__WEBPACK_IMPORTED_MODULE_1__/* .LEAST_STATED_SHARE */ .eE)
        return `instructions within ${_model_report_js__WEBPACK_IMPORTED_MODULE_1__/* .LEAST_STATED_SHARE */ .eE * 100}%`;
    const hasOtherWork = tests.some(({ edited, instructions }) => edited && movement(instructions) !== 0);
    return `instructions ${(0,_model_wording_js__WEBPACK_IMPORTED_MODULE_3__/* .percentChange */ .u5)(base, head)}${hasOtherWork ? ' with changed tests' : ''}`;
}
function headline(report) {
    if (report.verdict === 'error')
        return 'could not measure';
    const named = (tests) => (0,_model_wording_js__WEBPACK_IMPORTED_MODULE_3__/* .firstFew */ .Dt)(tests.map((test) => (0,_model_wording_js__WEBPACK_IMPORTED_MODULE_3__/* .clip */ .$Q)(test, 60)));
    const [names, unjudged] = [(0,_model_report_js__WEBPACK_IMPORTED_MODULE_1__/* .uncheckedTests */ .wb)(report), (0,_model_report_js__WEBPACK_IMPORTED_MODULE_1__/* .uncheckedTests */ .wb)({ unchecked: report.unjudged ?? [] })];
    const unchecked = [
        names.length > 0 && `${named(names)} ${names.length === 1 ? 'was' : 'were'} not checked to the end`,
        unjudged.length > 0 && `${named(unjudged)} could not be judged against the limit`,
    ]
        .filter(Boolean)
        .join(', and ');
    if (report.verdict === 'fail')
        return `blocked: ${report.reasons.join(', ')}${unchecked ? `; ${unchecked}` : ''}`;
    const existing = report.findings.filter(({ status }) => status === 'existing').length;
    const fixed = report.findings.filter(({ status }) => status === 'fixed').length;
    const warnings = (0,_model_report_js__WEBPACK_IMPORTED_MODULE_1__/* .newFindings */ .FN)(report).length;
    return `passed${unchecked ? `, but ${unchecked}` : ''}: ${[
        `${warnings > 0 ? (0,_model_wording_js__WEBPACK_IMPORTED_MODULE_3__/* .plural */ .LS)(warnings, 'warning') : 'no new findings'} in ${(0,_model_wording_js__WEBPACK_IMPORTED_MODULE_3__/* .plural */ .LS)(report.tests.filter(({ change }) => change !== 'removed').length, 'test')}`,
        fixed > 0 && `${(0,_model_wording_js__WEBPACK_IMPORTED_MODULE_3__/* .number */ .ai)(fixed)} fixed`,
        existing > 0 && `${(0,_model_wording_js__WEBPACK_IMPORTED_MODULE_3__/* .number */ .ai)(existing)} existing`,
        countChange(report),
    ]
        .filter(Boolean)
        .join(', ')}`;
}
function title({ kind, status, revealed }) {
    if (revealed)
        return `Revealed ${(0,_model_names_js__WEBPACK_IMPORTED_MODULE_0__/* .kindFacts */ .q9)(kind).noun}`;
    return `${status.charAt(0).toUpperCase()}${status.slice(1)} ${(0,_model_names_js__WEBPACK_IMPORTED_MODULE_0__/* .kindFacts */ .q9)(kind).noun}`;
}
function place({ file, line }) {
    return file === null ? undefined : `${file}:${line ?? 1}`;
}
const PLAIN_TEXT = {
    place: (file, line) => `${file}:${line}`,
    name: (text) => text,
    strong: (text) => text,
};
/** "Allocated at list.c:8, lost when list_clear returned at list.c:21." */
function lossSentence({ file, line, lostIn }, markup = PLAIN_TEXT) {
    if (!lostIn)
        return undefined;
    const [name, at] = [markup.name((0,_model_wording_js__WEBPACK_IMPORTED_MODULE_3__/* .clip */ .$Q)(lostIn.function, 160)), markup.place(lostIn.file, lostIn.line)];
    const lost = {
        return: `lost when ${name} returned at ${at}`,
        exception: `lost when an exception left ${name} at ${at}`,
        call: `lost in ${name} by the time of the call at ${at}`,
    }[lostIn.moment];
    return `Allocated${file === null ? '' : ` at ${markup.place(file, line ?? 1)}`}, ${markup.strong(lost)}.`;
}
function statusRemark({ blocking, flaky, ignored, status }) {
    if (ignored !== undefined)
        return `ignored: ${ignored}`;
    if (flaky)
        return 'flaky';
    return status === 'new' && !blocking ? 'warning' : undefined;
}
function reachedBy({ tests, cases, commands }) {
    const test = (0,_model_wording_js__WEBPACK_IMPORTED_MODULE_3__/* .firstFew */ .Dt)(tests) + (cases.length > 0 ? ` (${(0,_model_wording_js__WEBPACK_IMPORTED_MODULE_3__/* .firstFew */ .Dt)(cases)})` : '');
    return commands ? `${(0,_model_wording_js__WEBPACK_IMPORTED_MODULE_3__/* .firstFew */ .Dt)(commands)} in ${test}` : test;
}
function frameLine({ function: name = '???', arguments: values, file, line, object, own }) {
    const where = own ? `${file ?? ''}:${line ?? 0}` : (object ?? file)?.replace(/^vgpreload.*/, 'valgrind');
    return oneLine(`${(0,_model_wording_js__WEBPACK_IMPORTED_MODULE_3__/* .clip */ .$Q)(name, 160)}${values === undefined ? '' : `(${values})`}${where && where !== 'valgrind' ? `  ${where}` : ''}`);
}
/** Of a run of frames outside the project, only the two ends say anything. */
function stackLines(stack) {
    const kept = stack.filter((frame, at) => frame.own || at === 0 || stack[at + 1]?.own !== false);
    const lines = kept
        .slice(0, MOST_FRAMES)
        .map((frame, at) => `${at === 0 ? 'at' : 'by'} ${frameLine(frame)}`);
    return kept.length > MOST_FRAMES
        ? [...lines, `and ${(0,_model_wording_js__WEBPACK_IMPORTED_MODULE_3__/* .plural */ .LS)(kept.length - MOST_FRAMES, 'more frame')}`]
        : lines;
}
function stacksText({ stack, related }) {
    const others = related
        .slice(0, 4)
        .flatMap((other) => [`${oneLine(other.label)}:`, ...stackLines(other.stack).map((line) => `  ${line}`)]);
    return [...stackLines(stack), ...others].join('\n');
}
function count(value) {
    return value === null ? '–' : (0,_model_wording_js__WEBPACK_IMPORTED_MODULE_3__/* .number */ .ai)(value);
}
function delta({ base, head }) {
    if (base === null || head === null)
        return '–';
    return base === head ? '0' : `${(0,_model_wording_js__WEBPACK_IMPORTED_MODULE_3__/* .signed */ .x8)(head - base)} (${(0,_model_wording_js__WEBPACK_IMPORTED_MODULE_3__/* .percentChange */ .u5)(base, head)})`;
}
function movement({ base, head }) {
    return base === null || head === null ? 0 : head - base;
}
/** Base, head and change, as the cells of a row. */
function costCells(cost) {
    const { instructions, unstable, change, outcome } = cost;
    const cell = (side) => {
        const range = unstable?.[side];
        return range && range.min !== range.max
            ? `${(0,_model_wording_js__WEBPACK_IMPORTED_MODULE_3__/* .number */ .ai)(range.min)}–${(0,_model_wording_js__WEBPACK_IMPORTED_MODULE_3__/* .number */ .ai)(range.max)}`
            : count(instructions[side]);
    };
    const remark = change ?? (outcome === 'passed' ? unstable && 'unstable' : outcome);
    return [cell('base'), cell('head'), remark ?? delta(instructions)];
}
function byMovement(costs) {
    const weight = (cost) => cost.outcome !== 'passed' ? 2 ** 60 : Math.abs(movement(cost.instructions)) + (cost.change ? 0.5 : 0);
    return costs.toSorted((a, b) => weight(b) - weight(a));
}
function regressionText({ test, case: name, metric, base, head, limit, crossed }) {
    const change = base === null ? (0,_model_wording_js__WEBPACK_IMPORTED_MODULE_3__/* .number */ .ai)(head) : `${(0,_model_wording_js__WEBPACK_IMPORTED_MODULE_3__/* .number */ .ai)(base)} → ${(0,_model_wording_js__WEBPACK_IMPORTED_MODULE_3__/* .number */ .ai)(head)} (${(0,_model_wording_js__WEBPACK_IMPORTED_MODULE_3__/* .percentChange */ .u5)(base, head)})`;
    return `${test}${name ? ` ${name}` : ''}: ${_model_names_js__WEBPACK_IMPORTED_MODULE_0__/* .METRIC_LABELS */ .t8[metric]} ${change}${crossed ? " with the base's tests" : ''}; the limit is ${limit}`;
}
function provenance({ base, head, build, tests }) {
    const reused = tests.filter((test) => test.reused.length > 0).length;
    return [
        base?.commit && `base ${base.commit.slice(0, 7)}${base.cached ? ' (cached)' : ''}`,
        head?.commit && `head ${head.commit.slice(0, 7)}`,
        build && `built by ${build.system.replaceAll('`', '')} (${build.profile})`,
        build && `Valgrind ${build.valgrind}`,
        reused > 0 && `results reused for ${(0,_model_wording_js__WEBPACK_IMPORTED_MODULE_3__/* .plural */ .LS)(reused, 'unchanged test')}`,
    ]
        .filter(Boolean)
        .join(' · ');
}


/***/ }),

/***/ 127:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   EN: () => (/* binding */ bodyOf),
/* harmony export */   Fp: () => (/* binding */ isInTestRange),
/* harmony export */   G6: () => (/* binding */ functionAt),
/* harmony export */   _: () => (/* binding */ bareCode),
/* harmony export */   oX: () => (/* binding */ withoutCommentsAndStrings),
/* harmony export */   rj: () => (/* binding */ outline)
/* harmony export */ });
// Finds the functions in C, C++ and Rust text by their braces. It needs no build and never fails; where macros
// hide a function, callers fall back on the name in the debug info.
const NOISE = /\/\/[^\n]*|\/\*[\s\S]*?(?:\*\/|$)|\br(#+)"[\s\S]*?"\1|\bR"(\w*)\([\s\S]*?\)\2"|"(?:[^"\\]|\\[\s\S]){0,20000}"|'(?:[^'\\\n]|\\[^'\n]{0,9}|\\')'/g;
const NOT_FUNCTIONS = /^(if|for|while|switch|catch|return|sizeof|__attribute__|alignas|decltype|noexcept|_Pragma)$/;
function withoutCommentsAndStrings(text) {
    return text.replace(NOISE, (noise) => {
        const spaces = noise.replace(/[^\n]/g, ' ');
        return noise.startsWith('/') ? spaces : `"${spaces.slice(1, -1)}"`;
    });
}
/** The text without its comments and layout. Literals stay. */
function bareCode(text) {
    return text
        .replace(NOISE, (noise) => (noise.startsWith('/') ? '' : noise.replace(/\s/g, '\0')))
        .replace(/\s/g, '');
}
/** Blanks directives, and every branch of a conditional that would unbalance the braces. */
function withoutDirectives(code) {
    const branches = [];
    let continued = false;
    return code.map((line) => {
        const directive = continued ? '' : /^\s*#\s*(\w+)/.exec(line)?.[1];
        continued = directive !== undefined && line.trimEnd().endsWith('\\');
        const branch = branches.at(-1);
        if (directive?.startsWith('if'))
            branches.push({ opened: 0, skip: branch?.skip ?? false });
        else if (directive?.startsWith('el') && branch)
            branch.skip ||= branch.opened !== 0;
        else if (directive === 'endif')
            branches.pop();
        if (directive !== undefined || branch?.skip)
            return '';
        if (branch)
            branch.opened += line.split('{').length - line.split('}').length;
        return line;
    });
}
function parenthesised(text, open) {
    for (let at = open, depth = 0; at < text.length; at++) {
        if (text[at] === '(')
            depth++;
        if (text[at] === ')' && --depth === 0)
            return text.slice(open + 1, at);
    }
    return '';
}
function signature(header, rust) {
    if (rust) {
        const match = /\bfn\s+(\w+)[^(]*\(/.exec(header);
        if (!match?.[1])
            return undefined;
        const list = parenthesised(header, match.index + match[0].length - 1);
        return { name: match[1], at: match.index, parameters: list.match(/\bself\b|\w+(?=\s*:[^:])/g) ?? [] };
    }
    if (/=\s*$/.test(header) || /\b(namespace|class|struct|enum|union)\b[^()]*$/.test(header))
        return undefined;
    const calls = [...header.replace(/\)\s*:[^:].*/s, ')').matchAll(/(operator\s*[^\s(]+|~?\b\w+)\s*\(/g)];
    let end = 0;
    const outer = calls.flatMap((call) => {
        if (call.index < end)
            return [];
        const list = parenthesised(header, call.index + call[0].length - 1);
        end = call.index + call[0].length + list.length;
        return NOT_FUNCTIONS.test(call[1] ?? '') ? [] : [{ name: call[1] ?? '', at: call.index, list }];
    });
    // In `EXPORT(char *) name(...)` the name is the last; `TEST(suite, name)` is known by its arguments.
    const last = outer.at(-1);
    if (!last)
        return undefined;
    if (/^[A-Z_]*TEST[A-Z_]*$/.test(last.name))
        return { ...last, name: last.list.replace(/\s/g, ''), parameters: [] };
    return {
        ...last,
        parameters: last.list.match(/\w+(?=\s*(?:\[[^\]]*\]\s*)?(?:,|$))/g)?.filter((name) => name !== 'void') ?? [],
    };
}
function outline(path, text) {
    const rust = path.endsWith('.rs');
    const code = withoutCommentsAndStrings(text).split('\n');
    const joined = (rust ? code : withoutDirectives(code)).join('\n');
    const result = { lines: text.split(/\r?\n/), code, functions: [], testRanges: [] };
    const open = [];
    let line = 1;
    let headerStart = 0;
    let inFunction = 0;
    let brackets = 0;
    for (const { 0: mark, index } of joined.matchAll(/[{};\n[\]]/g)) {
        if (mark === '\n')
            line++;
        else if (mark === '[')
            brackets++;
        else if (mark === ']')
            brackets = Math.max(0, brackets - 1);
        // The semicolon of a Rust array type does not end the header.
        if ('\n[]'.includes(mark) || (mark === ';' && brackets > 0))
            continue;
        if (mark === '{') {
            const header = inFunction > 0 && !rust ? '' : joined.slice(Math.max(headerStart, index - 4000), index);
            const linesBack = (at) => line - header.slice(at).split('\n').length + 1;
            const found = signature(header, rust);
            const span = found && {
                name: found.name,
                parameters: found.parameters,
                header,
                first: linesBack(found.at),
                opening: line,
                last: line,
            };
            const test = /(#\[[^\]]*\]\s*)*#\[(cfg\((all\()?test\b|(\w+::)?test\b)/.exec(header);
            if (span)
                inFunction++;
            open.push({ span, test: test ? linesBack(test.index) : undefined });
        }
        else if (mark === '}') {
            const closed = open.pop();
            if (closed?.test)
                result.testRanges.push([closed.test, line]);
            if (closed?.span) {
                result.functions.push({ ...closed.span, last: line });
                inFunction--;
            }
        }
        headerStart = index + 1;
    }
    return result;
}
/** The innermost function around a line. Functions are listed as they close, so their last lines ascend. `name` chooses among those that share the line. */
function functionAt({ functions }, line, name) {
    let [low, high] = [0, functions.length];
    while (low < high) {
        const middle = (low + high) >> 1;
        if ((functions[middle]?.last ?? 0) < line)
            low = middle + 1;
        else
            high = middle;
    }
    const around = functions.slice(low, low + 20).filter((span) => span.first <= line);
    return around.find((span) => span.name === name) ?? around[0];
}
function isInTestRange({ testRanges }, line) {
    return testRanges.some(([first, last]) => first <= line && line <= last);
}
function bodyOf(source, span) {
    return source.code
        .slice(span.opening - 1, span.last)
        .join('\n')
        .replace(/^[^{]*\{/, '');
}


/***/ }),

/***/ 3364:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Jf: () => (/* binding */ handsOver),
/* harmony export */   Jw: () => (/* binding */ returnsPointer),
/* harmony export */   Kd: () => (/* binding */ holderOf),
/* harmony export */   NF: () => (/* binding */ onlyBorrows),
/* harmony export */   T9: () => (/* binding */ isReleaseWrapper),
/* harmony export */   Yx: () => (/* binding */ isWrapper)
/* harmony export */ });
/* harmony import */ var _releasing_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1231);
/* harmony import */ var _statements_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6323);


const PLUMBING = /alloc|dup$|open$|^(mem(cpy|set|move)|strn?(cpy|len)|abort|_?exit|f?printf|f?puts|perror|assert|die|fatal|panic|vec|new|with_capacity|from|to_(string|owned|vec)|into|unwrap|expect)$/i;
const SCALAR_RESULT = /->\s*([iuf](\d+|size)|bool|char|\(\))\s*$/;
const KEYWORDS = /^(if|while|else|let|mut|const|struct|unsafe|void|return)$/;
/** The variable that comes to hold the block: the one assigned to, or else the call's first operand. */
function holderOf(statement) {
    const target = (0,_statements_js__WEBPACK_IMPORTED_MODULE_0__/* .targetOf */ .$r)(statement);
    const calls = (0,_statements_js__WEBPACK_IMPORTED_MODULE_0__/* .callsIn */ .Tz)(statement);
    return (target ?? statement.tokens).find((token) => (0,_statements_js__WEBPACK_IMPORTED_MODULE_0__/* .isIdentifier */ ._5)(token) && !KEYWORDS.test(token) && (target !== undefined || !calls.includes(token)));
}
function isResult(statement, span) {
    if (!/\bfn\b/.test(span.header))
        return statement.tokens.includes('return');
    const returnsValue = span.header.includes('->') && !SCALAR_RESULT.test(span.header);
    return returnsValue && (statement.tail || statement.tokens.includes('return'));
}
function returnsPointer({ header, name }) {
    if (/\bfn\b/.test(header))
        return /->.*(\*(mut|const)\b|NonNull|RawFd|&'static)/.test(header);
    return /\*\)?\s*(const\s+)?[\w:]*$/.test(header.slice(0, header.lastIndexOf(name)));
}
/** The variable itself, not something read through it or computed from it. */
function passes({ tokens }, variable, from) {
    return tokens.some((token, at) => at >= from &&
        token === variable &&
        !/^(\[|->|\.|[=!<>]=|[<>?*/%&|])$/.test(tokens[at + 1] ?? '') &&
        !/^(\.|->|!)$/.test(tokens[at - 1] ?? ''));
}
function leaves(all, span, variable, seen) {
    if (seen.has(variable) || seen.size > 8)
        return false;
    seen.add(variable);
    return all.some((statement) => {
        if (!statement.tokens.includes(variable))
            return false;
        const calls = (0,_statements_js__WEBPACK_IMPORTED_MODULE_0__/* .callsIn */ .Tz)(statement).filter((name) => !/^(Some|Ok|new|into_raw|from)$/.test(name));
        // A function that returns a pointer may pass the block through a call, as in `return p.release()`.
        if (isResult(statement, span))
            return returnsPointer(span)
                ? !statement.text.includes(`${variable} [`)
                : calls.length === 0 && passes(statement, variable, 0);
        const isStore = (0,_statements_js__WEBPACK_IMPORTED_MODULE_0__/* .targetOf */ .$r)(statement) ? calls.length === 0 : /push|append|insert|add/i.test(calls.join());
        const holder = holderOf(statement);
        if (!isStore || !holder || holder === variable)
            return false;
        if (!passes(statement, variable, statement.tokens.indexOf('=') + 1))
            return false;
        return span.parameters.includes(holder) || leaves(all, span, holder, seen);
    });
}
function isComputed({ tokens }) {
    let depth = 0;
    return tokens.some((token, at) => {
        depth += Number(token === '(') - Number(token === ')');
        return depth === 0 && /^([=!]=|[<>]=|[+*/|&-])$/.test(token) && tokens[at - 1] !== 'return';
    });
}
/** Whether the function gives the block to its caller: as its result, or inside one of its arguments. */
function handsOver(source, span, statement) {
    const holder = holderOf(statement);
    const target = (0,_statements_js__WEBPACK_IMPORTED_MODULE_0__/* .targetOf */ .$r)(statement);
    // A number that is computed from a call's result is not that result.
    if (isResult(statement, span) && !target)
        return returnsPointer(span) || /\bfn\b/.test(span.header) || !isComputed(statement);
    if (!holder)
        return false;
    if (span.parameters.includes(holder) || holder === 'this') {
        // `log(strdup(name))` hands nothing over; `push(list, item)` and `list->head = ...` do.
        const isOperand = new RegExp(`\\w \\( (& )?${holder}\\b|\\b${holder} (\\.|->) \\w+ \\(`).test(statement.text);
        return target ? target.length > 1 : isOperand && !/dup|alloc|open/.test((0,_statements_js__WEBPACK_IMPORTED_MODULE_0__/* .callsIn */ .Tz)(statement)[0] ?? '');
    }
    return leaves((0,_statements_js__WEBPACK_IMPORTED_MODULE_0__/* .statementsOf */ .GX)(source, span), span, holder, new Set());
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
    const all = (0,_statements_js__WEBPACK_IMPORTED_MODULE_0__/* .statementsOf */ .GX)(source, span);
    const holder = holderOf(statement) ?? '';
    const isSized = statement.tokens.some((token) => span.parameters.includes(token) ||
        (token !== holder &&
            all.some((other) => (0,_statements_js__WEBPACK_IMPORTED_MODULE_0__/* .targetOf */ .$r)(other)?.join() === token && span.parameters.some((name) => other.tokens.includes(name)))));
    const fillsIn = all.some((other) => /->|\./.test((0,_statements_js__WEBPACK_IMPORTED_MODULE_0__/* .targetOf */ .$r)(other)?.join() ?? ''));
    const isPlain = all.length <= 10 && all.flatMap(_statements_js__WEBPACK_IMPORTED_MODULE_0__/* .callsIn */ .Tz).every((name) => PLUMBING.test(name));
    const isStruct = /\bfn\b/.test(span.header) && /\b[A-Z]\w* \{/.test(source.code.slice(span.opening, span.last).join());
    const isUntyped = /\bvoid\s*\*\s*\w+\s*\(/.test(span.header);
    return (isSized && (isPlain || isUntyped) && !fillsIn && !isStruct && all.some((other) => isResult(other, span)));
}
/** A function like `xfree`: it takes an untyped pointer, so it cannot know what the block holds. */
function isReleaseWrapper({ name, header, parameters }) {
    const isUntyped = new RegExp(`\\bvoid\\s*\\*+\\s*(const\\s+)?(${parameters.join('|')})\\b`).test(header.slice(header.indexOf('(')));
    return parameters.length > 0 && isUntyped && /free$|^operator\s*delete|dealloc/i.test(name);
}
/** Whether a C or C++ function takes pointers, and all of them to constants. */
function onlyBorrows({ header, name }) {
    const list = header.slice(header.indexOf('(', header.lastIndexOf(name)));
    const pointers = list.split(',').filter((parameter) => /[*&[]/.test(parameter));
    return (pointers.length > 0 &&
        pointers.every((parameter) => /\bconst\b[^*&]*[*&[]/.test(parameter)) &&
        !_releasing_js__WEBPACK_IMPORTED_MODULE_1__/* .RELEASES */ .pH.test(`${name}(`));
}


/***/ }),

/***/ 1231:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   H8: () => (/* binding */ LOCKS),
/* harmony export */   OK: () => (/* binding */ CLOSES),
/* harmony export */   lk: () => (/* binding */ FORGETS),
/* harmony export */   pH: () => (/* binding */ RELEASES)
/* harmony export */ });
// The words by which source text shows that it releases something, or gives that up.
const LOCKS = /lock\w*\s*\(|\block_guard\b|_(join|wait)\s*\(/i;
const CLOSES = /close\w*\s*\(/i;
const RELEASES = /(free|destroy|delete|release|unref|dealloc|dispose|cleanup|clear|drop|from_raw|_del|_fini)\w*\s*(::<.*>)?\(|\bdelete\b|\bDrop\b/i;
const FORGETS = /\b(forget|leak|into_raw\w*|ManuallyDrop::new)\s*\(/;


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
/* harmony import */ var _model_collections_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6644);
// Cuts a function into statements, so that a finding's place survives any change of layout.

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
    return (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .getOrCreate */ .Ic)(known, span, () => cut(source, span));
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


/***/ }),

/***/ 9396:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   KU: () => (/* binding */ looksLikeTest),
/* harmony export */   bj: () => (/* binding */ TEST_NAME),
/* harmony export */   iD: () => (/* binding */ isNamedAsTest),
/* harmony export */   lp: () => (/* binding */ hasScriptEnding),
/* harmony export */   wI: () => (/* binding */ isInTestFolder),
/* harmony export */   wj: () => (/* binding */ isForeignPath)
/* harmony export */ });
/** A file's name alone marks it as a test. The C preload reads this pattern too, so it keeps to POSIX syntax. */
const TEST_NAME = '(^|/)(test[^/]*|[^/]*[_.-]tests?([_.-][^/]*)?|[^/]*tests([.][a-z+]*)?|(unit|self|run)test[^/]*|check[_-][^/]*|[^/]*_(check|spec)([.][a-z+]*)?)$';
const TEST_FILE = new RegExp(TEST_NAME, 'i');
const CAMEL_CASE_TEST = /[a-z]Tests?(\.\w+)?$/;
const TEST_FOLDER = /(^|\/)(tests?|testsuite|testing|unit_?tests?|specs?|t|testdata|fixtures)\//i;
const OTHER_FOLDER = /(^|\/)(examples?|demos?|samples?|tools?|bench(marks?|es)?|fuzz\w*|CMakeFiles|meson-private)\//i;
const OTHER_FILE = /(^|[/_-])(bench|fuzz|gen(erate)?[_-]|example|demo|helper|tool|mk)[^/]*$/i;
/** Whether a program, or the source of one, looks like a test. The path is relative to the project. */
function looksLikeTest(path) {
    if (OTHER_FOLDER.test(path) && !TEST_FOLDER.test(path))
        return false;
    return (TEST_FILE.test(path) ||
        CAMEL_CASE_TEST.test(path) ||
        (TEST_FOLDER.test(path) && !OTHER_FILE.test(path) && !OTHER_FOLDER.test(path)));
}
function hasScriptEnding(path) {
    return /\.(sh|bash|bats|py|pl)$/.test(path);
}
function isInTestFolder(path) {
    return TEST_FOLDER.test(path);
}
/** Whether a file's path suggests that it is the tests'. evidence/test-code.ts asks for more than a name. */
function isNamedAsTest(path) {
    return TEST_FOLDER.test(path) || TEST_FILE.test(path) || CAMEL_CASE_TEST.test(path);
}
/** Whether a path lies in another project's code, of which this one keeps a copy. */
function isForeignPath(path) {
    return /(^|\/)(vendor(ed)?|(third|3rd)[_-]?party|ext(ern(al)?s?)?|deps|subprojects|node_modules)\//i.test(path);
}


/***/ }),

/***/ 2243:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   O: () => (/* binding */ ifInTime),
/* harmony export */   j: () => (/* binding */ untilOverdue)
/* harmony export */ });
/* harmony import */ var _model_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7206);
/* harmony import */ var _verdict_out_of_time_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7733);
// What becomes of work that the deadline cannot end.


/** Shares of the time that the deadline keeps back for the end of a check. */
const FOR_EXTRAS = 0.4;
const FOR_ALL = 0.8;
/** For what the verdict can do without, such as saving to the cache. */
function ifInTime(deadline, work, otherwise) {
    return (0,_model_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .unlessStopped */ .OO)(deadline.orGiveUp(work, FOR_EXTRAS), otherwise);
}
/** Ends a check that was stopped before it had anything to compare. */
async function untilOverdue(deadline, work) {
    try {
        return await deadline.orGiveUp(work, FOR_ALL);
    }
    catch (error) {
        // Ctrl-C reaches git too, whose failure is then beside the point.
        if (deadline.reason === 'cancelled')
            throw new _model_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .GateError */ .ue(_verdict_out_of_time_js__WEBPACK_IMPORTED_MODULE_1__/* .CANCELLED */ .g);
        if (!(error instanceof _model_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .Stopped */ .C9))
            throw error;
        throw new _model_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .GateError */ .ue('`time-budget` ran out before the head was built, so nothing was checked. Raise it, or build less with `build-args`.');
    }
}


/***/ }),

/***/ 8056:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  t: () => (/* binding */ withCheckSession),
  f: () => (/* binding */ withSession)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./src/build/systems/list.ts + 9 modules
var list = __webpack_require__(7606);
;// CONCATENATED MODULE: ./src/build/leftovers.ts
// Recognises what an earlier build left in the user's checkout, which must never stand in for a fresh build.



const ALL = {
    folders: ['.git', 'node_modules', '.venv', ...declared('folders')],
    // A folder with a report.sarif is the `out` of an earlier check.
    markers: ['CACHEDIR.TAG', 'report.sarif', ...declared('markers')],
    files: declared('files'),
    generated: list/* BUILD_SYSTEMS */.EG.flatMap(({ leftovers }) => leftovers?.generated ?? []),
};
const COMPILER_NOTES = /\.(d|gcda|gcno)$/;
function declared(kind) {
    return list/* BUILD_SYSTEMS */.EG.flatMap(({ leftovers }) => leftovers?.[kind] ?? []);
}
const LEFTOVER_FILTER = {
    isOutputFolder: (path) => ALL.folders.includes((0,external_node_path_.basename)(path)) || ALL.markers.some((marker) => (0,external_node_fs_.existsSync)((0,external_node_path_.join)(path, marker))),
    isBuildState(path) {
        const name = (0,external_node_path_.basename)(path);
        return (COMPILER_NOTES.test(name) ||
            ALL.files.includes(name) ||
            ALL.generated.some(({ file, beside }) => file === name && (0,external_node_fs_.existsSync)((0,external_node_path_.join)((0,external_node_path_.dirname)(path), beside))));
    },
};

// EXTERNAL MODULE: ./src/source/test-paths.ts
var test_paths = __webpack_require__(9396);
;// CONCATENATED MODULE: ./src/build/other-uses.ts

function otherUses(settings, env) {
    return {
        commands: [settings.build ?? [], settings.tests].flat(),
        // LS_COLORS lists most endings that there are.
        values: [
            JSON.stringify(Object.values({ ...settings, project: '' })),
            ...Object.values({ ...env, LS_COLORS: '' }),
        ],
        isSearched: (path) => (0,test_paths/* isInTestFolder */.wI)(path) || (0,test_paths/* isForeignPath */.wj)(path),
    };
}

// EXTERNAL MODULE: ./src/config/named-suppressions.ts
var named_suppressions = __webpack_require__(5635);
// EXTERNAL MODULE: ./src/system/files.ts + 1 modules
var system_files = __webpack_require__(2162);
// EXTERNAL MODULE: ./src/system/workspace.ts
var system_workspace = __webpack_require__(5664);
// EXTERNAL MODULE: ./src/git/copy.ts
var git_copy = __webpack_require__(8543);
// EXTERNAL MODULE: ./src/model/changes.ts
var changes = __webpack_require__(7976);
// EXTERNAL MODULE: ./src/model/collections.ts
var collections = __webpack_require__(6644);
;// CONCATENATED MODULE: ./src/git/large-entries.ts
// Picks out the files outside git that are too many to copy for every build.



/** So many files are copied for every build. */
const FEW_FILES = 2000;
function isFolderEntry({ path, files }) {
    return files[0] !== path;
}
/** The folders that a relative path lies in, outermost first. */
function foldersAbove(path) {
    const folders = [];
    for (let end = path.indexOf('/'); end > 0; end = path.indexOf('/', end + 1))
        folders.push(path.slice(0, end));
    return folders;
}
/** What one line of an ignore file might cover, such as `*.log` or `__pycache__/`. */
function kindOf(entry) {
    const name = (0,external_node_path_.basename)(entry.path);
    if (isFolderEntry(entry))
        return `${name}/`;
    return (0,external_node_path_.extname)(name) ? `*${(0,external_node_path_.extname)(name)}` : name;
}
/** Git lists some folders and also what is in them. */
function outermost(entries) {
    const byPath = new Map(entries.map((entry) => [entry.path, entry]));
    return [...byPath.values()].filter(({ path }) => !foldersAbove(path).some((folder) => byPath.has(folder)));
}
/** What is left once the rarest kinds have made up `FEW_FILES`, so a generated header is not among a mass of logs. */
function largeAmong(entries) {
    // A finding is placed only in a source that the revision's own copy has.
    const candidates = outermost(entries).filter((entry) => entry.files.length > 0 && (isFolderEntry(entry) || !(0,changes/* isSourceFile */.c8)(entry.path)));
    let total = 0;
    return [...(0,collections/* groupBy */.$z)(candidates, kindOf).values()]
        .map((kind) => ({ kind, count: (0,collections/* sum */.cz)(kind, ({ files }) => files.length) }))
        .sort((a, b) => a.count - b.count)
        .flatMap(({ kind, count }) => ((total += count) > FEW_FILES ? kind : []));
}
/** Outside a repository nothing is ignored, so the candidates are the folders that hold no source. */
function foldersWithoutSource(files) {
    const withSource = new Set(files.filter(changes/* isSourceFile */.c8).flatMap(foldersAbove));
    const byFolder = (0,collections/* groupBy */.$z)(files.filter((file) => (0,external_node_path_.dirname)(file) !== '.'), (file) => foldersAbove(file).find((folder) => !withSource.has(folder)));
    return [...byFolder].flatMap(([path, inside]) => (path ? { path, files: inside } : []));
}

// EXTERNAL MODULE: ./src/model/wording.ts
var wording = __webpack_require__(1017);
// EXTERNAL MODULE: ./src/system/file-names.ts
var file_names = __webpack_require__(7622);
;// CONCATENATED MODULE: ./src/git/mentions.ts
// Tells from a project's text whether it could be using a file or a folder. In doubt, it could.







/** A build neither runs nor reads these. */
const INERT = /\.(md|rst|adoc)$|(^|\/)((README|LICENSE|COPYING|NEWS|AUTHORS|CHANGE(S|LOG))(\.txt)?|\.\w*ignore|\.gitattributes)$|^\.github\/workflows\//i;
/** With these, code reaches files whose names it does not know. */
const LISTING_CALL = /\b((fd)?opendir|readdir|scandir|n?ftw|fts_open|[ir]?glob|wordexp|listdir|iterdir|walk|read_dir)\s*[(!]|directory_iterator|WalkDir|File::Find|g_dir_open|QDir|include_dir!/;
/** The same for a script or a build file. In a source, these would match comments. */
const LISTING_COMMAND = /\bfind\s+["']?[-.$]|GLOB_RECURSE|\*\/|(\bin|\bwildcard)\s+\*(?![.\w])|[.)}"]\/\*(?![.\w])|\bls\b|\b(cp|grep|diff)\s+-\w*[rRa]|\b(tar|rsync|pytest)\s/;
/** The `src/` of `src/list.c` or `src/*.c`, which says nothing of what else is in there. */
const LEADING_FOLDER = /(?<![\w.-])[\w.-]+\/(?=[\w-]|\*\.)/g;
/** The `case` of `case12`. Nearly every source has a `p`, so `p12` stays whole. */
const STEM = /[a-z]{3,}|[a-z\d]+/;
const LARGEST_TEXT = 16 << 20;
/** A name may be put together, as in `zlib-$(VERSION)`, so its first word stands for it. */
function isAmong(words, name, pattern = /[a-z]+/) {
    const word = pattern.exec(name.toLowerCase())?.[0];
    return word === undefined || words.has(word);
}
class Mentions {
    uses;
    words = new Set();
    /** The words that may name a folder as a whole. */
    lastWords = new Set();
    endings = new Set();
    mayReachAnything = false;
    constructor(uses) {
        this.uses = uses;
        for (const command of uses.commands)
            this.addCode(command);
        for (const value of uses.values)
            this.addText(value);
    }
    addText(text) {
        // Compilers take a folder with no space before it.
        const plain = text.replace(/(?<!\w)-(I|L|isystem|iquote)/g, ' ').toLowerCase();
        const lastParts = plain.replace(LEADING_FOLDER, ' ');
        for (const word of plain.match(/[a-z]+/g) ?? [])
            this.words.add(word);
        for (const word of lastParts.match(new RegExp(STEM, 'g')) ?? [])
            this.lastWords.add(word);
        for (const ending of plain.match(/\.[a-z]+/g) ?? [])
            this.endings.add(ending.slice(1));
    }
    addCode(text, isSource = false) {
        if (LISTING_CALL.test(text) || (!isSource && LISTING_COMMAND.test(text)))
            this.mayReachAnything = true;
        else
            this.addText(text);
    }
    addFiles(root, paths) {
        for (const path of paths) {
            if (this.mayReachAnything)
                return;
            const full = (0,external_node_path_.join)(root, path);
            const stats = (0,git_copy/* statsOf */.LZ)(full);
            if (stats?.isSymbolicLink())
                this.addText((0,external_node_fs_.readlinkSync)((0,file_names/* onDisk */.FC)(full), 'latin1'));
            if (!stats?.isFile() || INERT.test(path) || (0,system_files/* isForbidden */.US)(full) || (0,system_files/* readStart */.H6)(full, 512).includes(0))
                continue;
            if (stats.size > LARGEST_TEXT)
                this.mayReachAnything = true;
            else
                this.addCode((0,external_node_fs_.readFileSync)((0,file_names/* onDisk */.FC)(full), 'latin1'), (0,changes/* isSourceFile */.c8)(path));
        }
    }
    mayUse(entry) {
        const { path } = entry;
        const isFolder = isFolderEntry(entry);
        const ending = isFolder ? '' : (0,external_node_path_.extname)(path);
        return (this.mayReachAnything ||
            this.uses.isSearched(isFolder ? `${path}/` : path) ||
            (ending ? isAmong(this.endings, ending) : isAmong(this.words, (0,external_node_path_.basename)(path))) ||
            foldersAbove(path).some((folder) => isAmong(this.lastWords, (0,external_node_path_.basename)(folder), STEM)));
    }
}

// EXTERNAL MODULE: ./src/git/outputs.ts
var outputs = __webpack_require__(6882);
// EXTERNAL MODULE: external "node:fs/promises"
var promises_ = __webpack_require__(1455);
// EXTERNAL MODULE: ./src/model/errors.ts
var errors = __webpack_require__(7206);
;// CONCATENATED MODULE: ./src/git/single-copy.ts
// One copy of many files, which moves to whichever build is at the workspace's `tree`.








const COPIES_AT_ONCE = 16;
/** No program can set a ctime. It is coarse, but a write also replaces the old mtime that our copies have. */
function stampOf(stats) {
    return stats && `${stats.ino} ${stats.ctimeMs} ${stats.mtimeMs} ${stats.size} ${stats.mode}`;
}
/**
 * What a build or its tests write, add or remove stays with that build. Only untouched files move on, and the
 * others are copied anew for the next.
 */
class SingleCopy {
    checkout;
    store;
    tree;
    time;
    all = [];
    /** What is in the tree now, and not in the store. */
    lent = [];
    /** What each parked build gets back. */
    owed = new Map();
    constructor(checkout, store, tree, time) {
        this.checkout = checkout;
        this.store = store;
        this.tree = tree;
        this.time = time;
    }
    get isEmpty() {
        return this.all.length === 0;
    }
    /** Copies from the checkout. Builds that start from now on get these files. */
    async add(entries) {
        const folders = new Map();
        const files = [];
        const made = [];
        const place = (item, top) => {
            if (item.path === top)
                this.all.push(item);
            else
                childrenOf((0,external_node_path_.dirname)(item.path), top).push(item);
        };
        const childrenOf = (path, top) => {
            const known = folders.get(path);
            if (known)
                return known;
            const folder = { path, children: [] };
            folders.set(path, folder.children);
            made.push(folder);
            place(folder, top);
            return folder.children;
        };
        for (const entry of entries)
            for (const path of entry.files) {
                const file = { path };
                files.push(file);
                place(file, entry.path);
            }
        for (const folder of new Set(files.map(({ path }) => (0,external_node_path_.dirname)(path))))
            (0,external_node_fs_.mkdirSync)(this.inStore(folder), { recursive: true });
        await this.copyAll(files);
        for (const folder of made)
            this.settle(folder);
    }
    async copyAll(files) {
        const waiting = files.values();
        const work = async () => {
            for (const file of waiting) {
                const from = `${this.checkout}/${file.path}`;
                const stats = (0,git_copy/* statsOf */.LZ)(from);
                file.original = stampOf(stats);
                if (stats?.isFile())
                    await (0,promises_.copyFile)((0,file_names/* onDisk */.FC)(from), this.inStore(file.path), git_copy/* COPY_MODE */.yl);
                else if (!(0,git_copy/* copyEntry */.ox)(this.checkout, file.path, this.store, this.time))
                    continue;
                this.settle(file);
            }
        };
        // None may still be writing when a failure makes us clear the workspace.
        for (const result of await Promise.allSettled(Array.from({ length: COPIES_AT_ONCE }, work)))
            if (result.status === 'rejected')
                throw result.reason;
    }
    inStore(path) {
        return (0,file_names/* onDisk */.FC)(`${this.store}/${path}`);
    }
    settle(item) {
        (0,external_node_fs_.lutimesSync)(this.inStore(item.path), this.time, this.time);
        item.stamp = stampOf((0,git_copy/* statsOf */.LZ)(`${this.store}/${item.path}`));
    }
    copyAgain(item) {
        if (item.children) {
            (0,external_node_fs_.mkdirSync)(this.inStore(item.path), { recursive: true });
            for (const child of item.children)
                this.copyAgain(child);
        }
        else {
            if (item.stamp === undefined)
                return;
            if (stampOf((0,git_copy/* statsOf */.LZ)(`${this.checkout}/${item.path}`)) !== item.original)
                throw new errors/* GateError */.ue(`${(0,file_names/* shownName */.HD)(item.path)} changed during the check, so both sides cannot have the same file. Run the check again, while nothing writes to it.`);
            (0,git_copy/* copyEntry */.ox)(this.checkout, item.path, this.store, this.time);
        }
        this.settle(item);
    }
    isUntouched(item) {
        return (stampOf((0,git_copy/* statsOf */.LZ)(`${this.tree}/${item.path}`)) === item.stamp &&
            (item.children ?? []).every((child) => this.isUntouched(child)));
    }
    moveToStore({ path }) {
        try {
            (0,external_node_fs_.renameSync)((0,file_names/* onDisk */.FC)(`${this.tree}/${path}`), this.inStore(path));
            return true;
        }
        catch {
            // A test may have made the folder around it read-only.
            return false;
        }
    }
    takeBack(item, taken) {
        if (item.stamp === undefined)
            return;
        if (this.isUntouched(item) && this.moveToStore(item)) {
            taken.push(item);
            this.restamp(item, this.store);
        }
        else if (item.children && (0,git_copy/* statsOf */.LZ)(`${this.tree}/${item.path}`)?.isDirectory()) {
            (0,external_node_fs_.mkdirSync)(this.inStore(item.path), { recursive: true });
            for (const child of item.children)
                this.takeBack(child, taken);
            this.settle(item);
        }
        else
            this.copyAgain(item);
    }
    /** A rename changes the ctime of what is moved. */
    restamp(item, root) {
        item.stamp = stampOf((0,git_copy/* statsOf */.LZ)(`${root}/${item.path}`));
    }
    /** A commit or a build may put a file or a link where the checkout has a folder, and a link may lead anywhere. */
    throughFolders(ifMissing) {
        const known = new Map();
        const isFolder = (path) => (0,git_copy/* statsOf */.LZ)(path)?.isDirectory() ?? ifMissing(path);
        return ({ path }) => foldersAbove(path).every((folder) => (0,collections/* getOrCreate */.Ic)(known, folder, () => isFolder(`${this.tree}/${folder}`)));
    }
    lend(items) {
        const isReachable = this.throughFolders((missing) => {
            (0,external_node_fs_.mkdirSync)((0,file_names/* onDisk */.FC)(missing));
            return true;
        });
        const move = (item) => {
            if (item.stamp === undefined || !isReachable(item))
                return;
            const to = `${this.tree}/${item.path}`;
            if ((0,git_copy/* statsOf */.LZ)(to)) {
                item.children?.forEach(move);
                return;
            }
            (0,external_node_fs_.renameSync)(this.inStore(item.path), (0,file_names/* onDisk */.FC)(to));
            this.restamp(item, this.tree);
            this.lent.push(item);
        };
        for (const item of items)
            this.settleFolders(item);
        items.forEach(move);
    }
    /** Fills a tree that nothing has been built in yet. The commit's own files win. */
    enterFreshTree() {
        this.lend(this.all);
    }
    /** Lending a part of a folder changes its times in the store, which must not pass for a build's write. */
    settleFolders(item) {
        if (!item.children)
            return;
        if (stampOf((0,git_copy/* statsOf */.LZ)(`${this.store}/${item.path}`)) !== item.stamp)
            this.settle(item);
        for (const child of item.children)
            this.settleFolders(child);
    }
    enter(name) {
        this.lend(this.owed.get(name) ?? []);
        this.owed.delete(name);
    }
    /** Without a name, the tree is about to be removed. */
    leave(name) {
        const taken = [];
        const isReachable = this.throughFolders(() => false);
        for (const item of this.lent.splice(0))
            if (isReachable(item))
                this.takeBack(item, taken);
            else
                this.copyAgain(item);
        if (name !== undefined)
            this.owed.set(name, taken);
    }
}

;// CONCATENATED MODULE: ./src/git/large-files.ts
// Decides which of a checkout's large ignored folders the builds get.










const NO_LEFTOVERS = { isOutputFolder: () => false, isBuildState: () => false };
/** They are in no revision's `sources`. Those that the project may use are copied once, and the rest are left out. */
class LargeFiles {
    root;
    options;
    copy;
    /** Some came in after the cache's key was made, so the results depend on more than that key says. */
    cameLate = false;
    mentions;
    leftOut = [];
    constructor(root, workspace, options, time) {
        this.root = root;
        this.options = options;
        this.mentions = new Mentions(options.uses);
        this.copy = new SingleCopy(root, workspace.folder('large'), workspace.tree, time);
        workspace.movingFiles = this.copy;
    }
    /** `sources` holds the rest of the head. Returns the files that the builds get. */
    async open(entries, sources) {
        this.leftOut = entries;
        if (entries.length === 0)
            return [];
        this.mentions.addFiles(sources, (0,git_copy/* filesAt */.Tl)(sources, '', [], NO_LEFTOVERS));
        return this.bringIn(this.takeMentioned());
    }
    /** The base may use what the head does not. `paths` are the files in which it differs. */
    async addUsedBy(sources, paths) {
        if (this.leftOut.length === 0)
            return;
        this.mentions.addFiles(sources, paths);
        if ((await this.bringIn(this.takeMentioned())).length > 0)
            this.cameLate = true;
    }
    /** For a build that failed without them. Returns false if there are none. */
    async addRest() {
        if ((await this.bringIn(this.leftOut.splice(0))).length === 0)
            return false;
        this.cameLate = true;
        return true;
    }
    takeMentioned() {
        const byUse = (0,collections/* groupBy */.$z)(this.leftOut, (entry) => this.mentions.mayUse(entry));
        const used = byUse.get(true) ?? [];
        this.leftOut = byUse.get(false) ?? [];
        if (used.length === 0 || this.leftOut.length === 0)
            return used;
        // One downloaded folder may name another.
        for (const { files } of used)
            this.mentions.addFiles(this.root, files);
        return [...used, ...this.takeMentioned()];
    }
    async bringIn(entries) {
        const isWanted = (path) => !(0,system_files/* isForbidden */.US)(path) && (0,outputs/* isFreshSource */.m7)(path, this.options.leftovers);
        const wanted = entries.map(({ path, files }) => ({
            path,
            files: files.filter((file) => isWanted((0,external_node_path_.join)(this.root, file))),
        }));
        await this.copy.add(wanted);
        return wanted.flatMap(({ files }) => files);
    }
    get notices() {
        if (this.leftOut.length === 0)
            return [];
        const count = (entries) => (0,collections/* sum */.cz)(entries, ({ files }) => files.length);
        const names = [...(0,collections/* groupBy */.$z)(this.leftOut, kindOf)]
            .sort(([, a], [, b]) => count(b) - count(a))
            .map(([kind, [first, second]]) => (0,file_names/* shownName */.HD)(isFolderEntry(first) && !second ? `${first.path}/` : kind));
        return [
            `Both sides were built without ${(0,wording/* plural */.LS)(count(this.leftOut), 'file')} outside git, which nothing in the project names: ${(0,wording/* firstFew */.Dt)(names)}. If a test needs them, name them in a comment in its source.`,
        ];
    }
}

// EXTERNAL MODULE: ./src/git/odd-files.ts
var odd_files = __webpack_require__(9847);
// EXTERNAL MODULE: external "node:timers/promises"
var external_node_timers_promises_ = __webpack_require__(8500);
// EXTERNAL MODULE: ./src/system/environment.ts
var environment = __webpack_require__(9364);
// EXTERNAL MODULE: ./src/git/run-git.ts
var run_git = __webpack_require__(6148);
// EXTERNAL MODULE: ./src/git/transport.ts
var transport = __webpack_require__(4965);
;// CONCATENATED MODULE: ./src/git/repository.ts







const TRANSIENT = /timed out|returned error: (429|5\d\d)|early EOF|connection reset|RPC failed/i;
/** The server answered, and has no such commit or branch. */
const ABSENT = /not our ref|couldn't find remote ref|no such remote ref|unadvertised object/i;
function findRoot(folder) {
    if ((0,external_node_fs_.existsSync)((0,external_node_path_.join)(folder, '.git')))
        return folder;
    return folder === '/' ? undefined : findRoot((0,external_node_path_.dirname)(folder));
}
function expectOk(result, args) {
    if (result.ok)
        return result.stdout;
    throw new errors/* GateError */.ue(`\`git ${args.join(' ')}\` failed: ${result.stderr.trim()}\nCheck that git is installed and the checkout is whole.`);
}
/**
 * The user's checkout, which is only read, and a scratch repository that borrows its objects.
 * Whatever we fetch or write goes to the scratch one.
 */
class Repository {
    root;
    scratch;
    credentials;
    /** What the last failed fetch said. */
    fetchError = '';
    /** What a fetch said that failed for another reason than that there is no such commit. */
    fetchFault;
    settings = [];
    routes = [];
    /** Where the checkout keeps its submodules' repositories, even those that it no longer uses. */
    modules;
    format = '';
    opened = 0;
    env;
    constructor(root, scratch, credentials) {
        this.root = root;
        this.scratch = scratch;
        this.credentials = credentials;
        const inherited = Object.entries((0,environment/* callerEnvironment */.ZV)()).filter(([name]) => !/^GIT_(DIR|WORK_TREE|INDEX_FILE|OBJECT_DIRECTORY|COMMON_DIR|PREFIX)$/.test(name));
        this.env = {
            ...Object.fromEntries(inherited),
            GIT_TERMINAL_PROMPT: '0',
            GIT_OPTIONAL_LOCKS: '0',
            LC_ALL: 'C',
        };
    }
    static async open(root, scratch, credentials) {
        const repository = new Repository(root, scratch, credentials);
        await repository.borrow();
        return repository;
    }
    create(objects, settings) {
        for (const folder of ['objects/info', 'refs'])
            (0,external_node_fs_.mkdirSync)((0,external_node_path_.join)(this.scratch, folder), { recursive: true });
        (0,external_node_fs_.writeFileSync)((0,external_node_path_.join)(this.scratch, 'HEAD'), 'ref: refs/heads/unborn\n');
        (0,external_node_fs_.writeFileSync)((0,external_node_path_.join)(this.scratch, 'config'), `[core]\nrepositoryformatversion = 1\n[gc]\nauto = 0\n${this.format === 'sha256' ? '[extensions]\nobjectformat = sha256\n' : ''}`);
        if (objects)
            (0,external_node_fs_.writeFileSync)((0,external_node_path_.join)(this.scratch, 'objects/info/alternates'), `${objects}\n`);
        this.settings = settings;
        this.routes = (0,transport/* routesTo */.KB)(settings, this.credentials);
    }
    copyIn(path, name) {
        if ((0,external_node_fs_.existsSync)(path))
            (0,external_node_fs_.cpSync)(path, (0,external_node_path_.join)(this.scratch, name), { preserveTimestamps: true });
    }
    async borrow() {
        const paths = ['objects', 'shallow', 'index', 'modules'].flatMap((name) => ['--git-path', name]);
        const [result, config] = await Promise.all([
            this.inCheckout(['rev-parse', '--show-object-format', ...paths]),
            this.inCheckout(['config', '--list', '-z']),
        ]);
        const [format = '', ...found] = result.split('\n');
        const [objects, shallow = '', index = '', modules] = found.map((path) => (0,external_node_path_.resolve)(this.root, path));
        this.format = format;
        this.modules = modules;
        this.create(objects, (0,transport/* transportSettings */.ne)((0,run_git/* parseConfig */.o4)(config)));
        this.copyIn(shallow, 'shallow');
        this.copyIn(index, 'head-index');
    }
    /** A scratch repository for a submodule that only the base has. It has no checkout of its own. */
    openSubmodule(name, url) {
        const inner = new Repository(this.root, `${this.scratch}-base${this.opened++}`, this.credentials);
        const folder = this.modules && (0,external_node_path_.join)(this.modules, name);
        const kept = folder && (0,external_node_fs_.existsSync)((0,external_node_path_.join)(folder, 'objects')) ? folder : undefined;
        inner.format = this.format;
        inner.modules = kept && (0,external_node_path_.join)(kept, 'modules');
        inner.create(kept && (0,external_node_path_.join)(kept, 'objects'), (0,transport/* forSubmodule */.cu)(this.settings, url));
        // Git applies this rule to any URL from a .gitmodules: it may not name a local folder or a command.
        inner.env.GIT_PROTOCOL_FROM_USER = '0';
        // Even an empty list makes every fetch shallow.
        (0,external_node_fs_.writeFileSync)((0,external_node_path_.join)(inner.scratch, 'shallow'), '');
        if (kept)
            inner.copyIn((0,external_node_path_.join)(kept, 'shallow'), 'shallow');
        return inner;
    }
    get origin() {
        return (0,transport/* originOf */.yv)(this.settings);
    }
    /** Naming the git folder outright also works in a job container, where another user owns the checkout. */
    tryInCheckout(args, env = {}, input = '') {
        const where = { GIT_DIR: (0,external_node_path_.join)(this.root, '.git'), GIT_WORK_TREE: this.root };
        const quiet = [
            '-c',
            'core.fsmonitor=false',
            '-c',
            'core.splitIndex=false',
            '-c',
            'core.hooksPath=/dev/null',
        ];
        return (0,run_git/* runGit */.EO)([...quiet, ...args], this.root, { ...this.env, ...where, ...env }, input);
    }
    async inCheckout(args, env = {}, input = '') {
        return expectOk(await this.tryInCheckout(args, env, input), args);
    }
    tryGit(args, env = {}, input = '') {
        const all = { ...this.env, ...this.routes[0], GIT_DIR: this.scratch, ...env };
        return (0,run_git/* runGit */.EO)(args, env.GIT_WORK_TREE ?? this.scratch, all, input);
    }
    /** For a command that talks to origin. It tries each route, and a failure is that of the first. */
    async tryRemote(args, env = {}, input = '') {
        const first = await this.tryGit(args, env, input);
        for (const route of first.ok ? [] : this.routes.slice(1)) {
            const result = await this.tryGit(args, { ...route, ...env }, input);
            if (!result.ok)
                continue;
            this.routes = [route];
            return result;
        }
        return { ...first, stderr: first.stderr.replace(/\/\/[^/@\s]*@/g, '//') };
    }
    async git(args, env = {}, input = '') {
        return expectOk(await this.tryGit(args, env, input), args);
    }
    get shallow() {
        return (0,external_node_fs_.existsSync)((0,external_node_path_.join)(this.scratch, 'shallow'));
    }
    /** The commit that a name has in the user's checkout. */
    async resolve(ref) {
        const result = await this.tryInCheckout([
            'rev-parse',
            '--verify',
            '--quiet',
            '--end-of-options',
            `${ref}^{commit}`,
        ]);
        return result.ok ? result.stdout.trim() : undefined;
    }
    /** Read from the commit itself, since a shallow clone hides them from `HEAD^`. */
    async parents(commit) {
        const header = (await this.git(['cat-file', 'commit', commit])).split('\n\n')[0] ?? '';
        return [...header.matchAll(/^parent (\w+)$/gm)].map(([, parent = '']) => parent);
    }
    /** Fetches a ref or a commit from origin, and returns its commit. */
    async fetch(what, depth = 1) {
        const args = [
            'fetch',
            '--quiet',
            '--no-tags',
            '--no-recurse-submodules',
            ...(this.shallow ? [`--depth=${depth}`] : []),
        ];
        for (let attempt = 1;; attempt++) {
            const result = await this.tryRemote([...args, '--end-of-options', 'origin', what]);
            if (result.ok)
                return (await this.git(['rev-parse', 'FETCH_HEAD^{commit}'])).trim();
            this.fetchError = result.stderr.trim().split('\n')[0] ?? '';
            if (!this.origin || ABSENT.test(result.stderr))
                return undefined;
            if (attempt === 3 || !TRANSIENT.test(result.stderr)) {
                this.fetchFault = this.fetchError;
                return undefined;
            }
            await (0,external_node_timers_promises_.setTimeout)(attempt * 1000);
        }
    }
    /** Makes sure that a commit is here. */
    async obtain(commit) {
        return (await this.tryGit(['cat-file', '-e', `${commit}^{tree}`])).ok ? commit : this.fetch(commit);
    }
    /** Deepens a shallow history until the two meet. */
    async mergeBase(one, other) {
        for (const depth of [100, 2000, 2 ** 31 - 1, undefined]) {
            const result = await this.tryGit(['merge-base', one, other]);
            if (result.ok)
                return result.stdout.trim();
            if (!this.shallow || depth === undefined)
                break;
            if (![await this.fetch(one, depth), await this.fetch(other, depth)].some(Boolean))
                break;
        }
        return undefined;
    }
}

;// CONCATENATED MODULE: ./src/git/working-tree.ts











function copyTracked(root, path, copy) {
    const full = (0,external_node_path_.join)(root, path);
    try {
        (0,git_copy/* copyEntry */.ox)(root, path, copy, (0,outputs/* isCompiled */.w_)(full) ? git_copy/* STALE_TIME */.SJ : git_copy/* SOURCE_TIME */.sV);
    }
    catch (error) {
        if (!(0,system_files/* isForbidden */.US)(full))
            throw error;
        throw new errors/* GateError */.ue(`${full} is in git, and cannot be read. Give this user the right to read it.`);
    }
}
function seenFromAbove(entries, folder) {
    return entries.map(({ path, files }) => ({
        path: `${folder}/${path}`,
        files: files.map((file) => `${folder}/${file}`),
    }));
}
async function captureWorkingTree(repository, copy, project, options) {
    const { root, scratch } = repository;
    const others = ['ls-files', '-z', '--others', '--directory', '--exclude-standard'];
    const [commit, staged, unignored, ignored] = await Promise.all([
        repository.resolve('HEAD'),
        repository.inCheckout(['ls-files', '-z', '--stage']),
        repository.inCheckout(others),
        repository.inCheckout([...others, '--ignored']),
    ]);
    (0,external_node_fs_.mkdirSync)(copy, { recursive: true });
    const submodules = new Map();
    const emptySubmodules = [];
    const tracked = new Map((0,run_git/* fields */.OA)(staged).map((line) => [line.slice(line.indexOf('\t') + 1), line.slice(0, 6)]));
    for (const [path, mode] of tracked) {
        if (mode !== '160000')
            copyTracked(root, path, copy);
        else if ((0,external_node_fs_.existsSync)((0,file_names/* onDisk */.FC)((0,external_node_path_.join)(root, path, '.git')))) {
            (0,odd_files/* refuseMisnamedSubmodule */.l6)(path);
            const inner = await Repository.open((0,external_node_path_.join)(root, path), `${scratch}-${submodules.size}`, repository.credentials);
            submodules.set(path, await captureWorkingTree(inner, (0,external_node_path_.join)(copy, path), project, options));
        }
        else
            emptySubmodules.push(path);
    }
    const expand = (output) => (0,run_git/* fields */.OA)(output).map((listed) => {
        const path = listed.replace(/\/$/, '');
        const files = (0,git_copy/* filesAt */.Tl)(root, path, options.skipped, options.leftovers);
        return { path, files: files.filter((file) => !tracked.has(file)) };
    });
    const [ignoredEntries, newEntries] = [expand(ignored), expand(unignored)];
    const ignoredFiles = new Set(ignoredEntries.flatMap(({ files }) => files));
    const large = largeAmong([...ignoredEntries, ...(options.untrackedIsChange ? [] : newEntries)].filter(({ path }) => !(0,system_files/* isInside */.FK)(project, `${root}/${path}`)));
    const largeFiles = new Set(large.flatMap(({ files }) => files));
    const inSubmodules = (kind) => [...submodules].flatMap(([folder, { odd }]) => odd[kind].map((path) => (0,external_node_path_.join)(folder, path)));
    const tree = {
        repository,
        commit,
        tree: '',
        dirty: false,
        shared: [],
        untracked: [],
        prebuilt: [],
        large: [...large, ...[...submodules].flatMap(([folder, inner]) => seenFromAbove(inner.large, folder))],
        submodules,
        emptySubmodules,
        odd: { forbidden: inSubmodules('forbidden'), misnamed: inSubmodules('misnamed') },
    };
    for (const path of new Set([...ignoredFiles, ...newEntries.flatMap(({ files }) => files)])) {
        if (largeFiles.has(path) && ignoredFiles.has(path) && !(0,outputs/* isLibrary */.es)(path))
            continue;
        const changed = options.untrackedIsChange && !ignoredFiles.has(path);
        if ((0,system_files/* isForbidden */.US)((0,external_node_path_.join)(root, path))) {
            if (!ignoredFiles.has(path))
                tree.odd.forbidden.push(path);
        }
        else if ((0,outputs/* isLibrary */.es)(path))
            tree.prebuilt.push(path);
        else if (!largeFiles.has(path) &&
            (0,outputs/* isFreshSource */.m7)((0,external_node_path_.join)(root, path), options.leftovers) &&
            (0,git_copy/* copyEntry */.ox)(root, path, copy, changed ? git_copy/* SOURCE_TIME */.sV : git_copy/* STALE_TIME */.SJ))
            (changed ? tree.untracked : tree.shared).push(path);
    }
    tree.odd.misnamed.push(...[...tracked.keys(), ...tree.untracked].filter(odd_files/* isMisnamedSource */.Ck));
    const aside = {
        GIT_INDEX_FILE: (0,external_node_path_.join)(scratch, 'head-index'),
        GIT_OBJECT_DIRECTORY: (0,external_node_path_.join)(scratch, 'objects'),
    };
    if (tracked.size > 0)
        await repository.inCheckout(['add', '--update'], aside);
    if (tree.untracked.length > 0)
        await repository.inCheckout(['update-index', '--add', '--replace', '-z', '--stdin'], aside, tree.untracked.join('\0'));
    tree.tree = (await repository.inCheckout(['write-tree', '--missing-ok'], aside)).trim();
    tree.dirty =
        !commit ||
            (await repository.git(['rev-parse', `${commit}^{tree}`])).trim() !== tree.tree ||
            [...submodules.values()].some((inner) => inner.dirty);
    return tree;
}

;// CONCATENATED MODULE: ./src/git/checkout.ts










function copyFolder(root, sources, { skipped, leftovers }) {
    const files = (0,git_copy/* filesAt */.Tl)(root, '', skipped, leftovers);
    const forbidden = files.filter((path) => (0,system_files/* isForbidden */.US)((0,external_node_path_.join)(root, path)));
    const large = largeAmong(foldersWithoutSource(files));
    const apart = new Set([...forbidden, ...large.flatMap((entry) => entry.files)]);
    for (const path of files)
        if (!apart.has(path) && (0,outputs/* isFreshSource */.m7)((0,external_node_path_.join)(root, path), leftovers))
            (0,git_copy/* copyEntry */.ox)(root, path, sources, git_copy/* SOURCE_TIME */.sV);
    return { odd: { forbidden, misnamed: files.filter(odd_files/* isMisnamedSource */.Ck) }, large };
}
async function openCheckout(project, workspace, options, credentials) {
    const sources = workspace.folder('sources/head');
    const gitRoot = findRoot(project);
    const root = gitRoot ?? project;
    const repository = gitRoot
        ? await Repository.open(gitRoot, workspace.folder('git'), credentials)
        : undefined;
    const working = repository && (await captureWorkingTree(repository, sources, project, options));
    const { odd, large: entries } = working ?? copyFolder(root, sources, options);
    const large = new LargeFiles(root, workspace, options, working ? git_copy/* STALE_TIME */.SJ : git_copy/* SOURCE_TIME */.sV);
    const used = await large.open(entries, sources);
    if (working)
        working.shared = working.shared.concat(used);
    const head = {
        side: 'head',
        commit: working?.commit,
        clean: working?.dirty === false,
        sources,
        files: [],
    };
    return {
        root,
        directory: (0,external_node_path_.relative)(root, project),
        head,
        working,
        large,
        get notices() {
            return [...(0,odd_files/* noticesOf */.lx)(odd), ...large.notices];
        },
    };
}

// EXTERNAL MODULE: ./src/measure/execution/samples.ts
var samples = __webpack_require__(2894);
// EXTERNAL MODULE: ./src/measure/execution/valgrind.ts + 1 modules
var execution_valgrind = __webpack_require__(4642);
// EXTERNAL MODULE: ./src/measure/focus.ts
var measure_focus = __webpack_require__(3564);
// EXTERNAL MODULE: external "node:util"
var external_node_util_ = __webpack_require__(7975);
// EXTERNAL MODULE: ./src/build/variant.ts
var variant = __webpack_require__(6273);
// EXTERNAL MODULE: ./src/model/snapshot.ts
var model_snapshot = __webpack_require__(709);
// EXTERNAL MODULE: ./src/measure/execution/execute.ts + 1 modules
var execute = __webpack_require__(5218);
// EXTERNAL MODULE: ./src/measure/faults/code-map.ts
var code_map = __webpack_require__(4356);
// EXTERNAL MODULE: ./src/measure/faults/run-trials.ts + 2 modules
var run_trials = __webpack_require__(7057);
// EXTERNAL MODULE: ./src/measure/faults/trial-plan.ts
var trial_plan = __webpack_require__(6866);
// EXTERNAL MODULE: ./src/measure/follow-ups/losses.ts + 1 modules
var follow_ups_losses = __webpack_require__(2413);
// EXTERNAL MODULE: ./src/measure/tools/callgrind/arguments.ts
var callgrind_arguments = __webpack_require__(3381);
// EXTERNAL MODULE: ./src/measure/tools/callgrind/counts.ts + 8 modules
var callgrind_counts = __webpack_require__(738);
// EXTERNAL MODULE: ./src/measure/tools/common/read-errors.ts + 8 modules
var read_errors = __webpack_require__(7579);
// EXTERNAL MODULE: ./src/measure/tools/memcheck/arguments.ts
var memcheck_arguments = __webpack_require__(3514);
// EXTERNAL MODULE: ./src/build/shims.ts
var shims = __webpack_require__(2414);
// EXTERNAL MODULE: ./src/build/systems/make.ts
var make = __webpack_require__(8939);
// EXTERNAL MODULE: ./src/system/deadline.ts
var system_deadline = __webpack_require__(4721);
// EXTERNAL MODULE: ./src/system/preloads.ts
var preloads = __webpack_require__(8727);
// EXTERNAL MODULE: ./src/system/process.ts + 1 modules
var system_process = __webpack_require__(3258);
// EXTERNAL MODULE: ./src/measure/execution/prepared-test.ts
var prepared_test = __webpack_require__(1297);
;// CONCATENATED MODULE: ./src/measure/proofs/planted.ts
// Makes a test of the program in runtime/proofs/, which none of the user's settings can reach.












const [PROGRAM, TEST_FILE] = ['./planted', 'test.c'];
const SECONDS = 60;
/** A proof may rely on other instruments, once those are proven. The smaller C library relies on none. */
function trusting(proofs, tried) {
    const isTrusted = (instrument) => instrument === tried || tried.endsWith('libc');
    return {
        ...proofs,
        holds: async (instrument) => isTrusted(instrument) || proofs.holds(instrument),
        hasFailed: (instrument) => !isTrusted(instrument) && proofs.hasFailed(instrument),
    };
}
function withoutUsersSettings(session, tried) {
    return {
        ...session,
        settings: {
            ...session.settings,
            suppressionText: '',
            'valgrind-args': {},
            'fail-on': [],
            'cache-sim': false,
            timeout: SECONDS,
        },
        proofs: trusting(session.proofs, tried),
        samples: new samples/* Samples */.CC(new system_deadline/* Deadline */.B()),
        changed: new measure_focus/* Focus */.B(),
        out: session.workspace.folder('proof-output'),
    };
}
async function plantedTest(given, instrument, variant, argv) {
    const session = withoutUsersSettings(given, instrument);
    const { workspace, env } = session;
    // A `runner` sees this folder too.
    const folder = (0,external_node_path_.join)(workspace.folder('io/proofs'), instrument.replace(' ', '-'));
    (0,external_node_fs_.cpSync)((0,system_files/* packagedFile */.To)('runtime/proofs'), folder, { recursive: true });
    const compiler = (0,preloads/* machineCompiler */.pz)();
    const flags = ['-O0', '-fno-builtin', ...(0,shims/* addedFlags */.u)(compiler, variant)];
    const { ok, stderr } = await (0,system_process/* runProgram */.mB)([compiler, ...flags, TEST_FILE, 'defects.c', '-o', PROGRAM], {
        cwd: folder,
        env: { ...env, PWD: folder },
    });
    if (!ok)
        throw new errors/* GateError */.ue(stderr);
    const test = { name: `a check of the ${instrument}`, argv, cwd: folder, env: {} };
    const build = {
        copy: '',
        revision: { side: 'head', commit: undefined, clean: false, sources: folder, files: [] },
        system: make/* make */.L,
        profile: '',
        optimised: false,
        lacksExceptions: false,
        compilerCalls: [],
        tests: [test],
        cases: [],
        env,
        notices: [],
        baseNotices: [],
        unchecked: [],
        unbuilt: [],
        programs: undefined,
    };
    return (0,prepared_test/* prepareTest */.An)(session, build, test, (0,prepared_test/* framesOf */.kA)(session, build, folder));
}

;// CONCATENATED MODULE: ./src/measure/proofs/checks.ts
// What each instrument must find in runtime/proofs/defects.c. Each goes through the code that measures a real test.















const TRIAL_SECONDS = 10;
/** It passed, and shows these defects in these functions and nothing else. */
function showsOnly(run, ...wanted) {
    const seen = run.observations.map(({ kind, stack }) => `${kind} ${stack.find(({ own }) => own)?.function ?? ''}`);
    return (run.outcome === 'passed' &&
        !run.unchecked &&
        !(0,model_snapshot/* hasGaps */.kI)(run) &&
        (0,external_node_util_.isDeepStrictEqual)(seen.sort(collections/* byText */.z4), wanted));
}
/** A program's first start is a fresh one, and the later ones are forked. */
function threeStarts(session, instrument, last = '') {
    const script = `${PROGRAM} && ${PROGRAM} && ${PROGRAM} ${last} && true`;
    return plantedTest(session, instrument, variant/* PLAIN */.t, ['sh', '-c', script]);
}
async function smallLibc(session, kind) {
    const prepared = await plantedTest(session, `${kind} libc`, variant/* PLAIN */.t, [PROGRAM, 'overflow', 'lose']);
    return (0,execute/* execute */.g7)(prepared, (0,memcheck_arguments/* memcheckLaunch */.T)(prepared, [], kind), async (execution) => {
        const run = await (0,read_errors/* readErrors */.MA)(prepared, execution, memcheck_arguments/* MEMCHECK */.S);
        const wasLoaded = execution.log.includes(`/small-libc-${kind}/libc.so.6`);
        return wasLoaded && showsOnly(run, 'invalid-write overflow', 'leak-definite make');
    });
}
const CHECKS = {
    async trials(session) {
        const prepared = await plantedTest(session, 'trials', variant/* PLAIN */.t, [PROGRAM, 'error-paths']);
        const isTest = (file) => file === TEST_FILE;
        const regions = { focus: new measure_focus/* Focus */.B(), path: undefined, isTest, searchesMain: false };
        await new code_map/* CodeMap */.Q(session, prepared.build, prepared.frames, regions).prepareFor(prepared);
        const plan = new trial_plan/* TrialPlan */.M(session, TRIAL_SECONDS).choose(['allocation', 'io'], []);
        const run = await (0,run_trials/* runTrials */.F)(prepared, plan, regions, []);
        return !run.unanswered && showsOnly(run, 'fd-leak open_twice', 'leak-definite copy_twice');
    },
    async losses(session) {
        const losses = await (0,follow_ups_losses/* measureLosses */.y)(await plantedTest(session, 'losses', follow_ups_losses/* INSTRUMENTED */.n, [PROGRAM, 'lose']), []);
        const places = losses.map(({ allocated, stack, moment }) => [
            allocated[0]?.function,
            stack[0]?.function,
            moment,
        ]);
        return (0,external_node_util_.isDeepStrictEqual)(places, [['make', 'lose', 'return']]);
    },
    async 'forked memcheck'(session) {
        const prepared = await threeStarts(session, 'forked memcheck', 'overflow lose');
        return (0,execute/* execute */.g7)(prepared, (0,memcheck_arguments/* memcheckLaunch */.T)(prepared, [], 'named'), async (execution) => {
            const run = await (0,read_errors/* readErrors */.MA)(prepared, execution, memcheck_arguments/* MEMCHECK */.S);
            return execution.forked.size > 0 && showsOnly(run, 'invalid-write overflow', 'leak-definite make');
        });
    },
    async 'forked callgrind'(session) {
        const prepared = await threeStarts(session, 'forked callgrind');
        return (0,execute/* execute */.g7)(prepared, (0,callgrind_arguments/* launchFor */.x)(prepared, { fixedRandom: true, pinned: true }), (execution) => {
            const counts = (0,callgrind_counts/* readFiles */.U)(prepared, execution).map(({ parts }) => (0,collections/* sum */.cz)(parts, ({ totals }) => totals[0]));
            return (execution.forked.size > 0 && counts.length === 3 && (0,collections/* unique */.Am)(counts).length === 1 && counts[0] !== 0);
        });
    },
    'named libc': (session) => smallLibc(session, 'named'),
    'bare libc': (session) => smallLibc(session, 'bare'),
};

// EXTERNAL MODULE: ./src/measure/proofs/instruments.ts
var instruments = __webpack_require__(2160);
;// CONCATENATED MODULE: ./src/measure/proofs/proofs.ts
// An instrument that is broken finds nothing, just as one that works does in sound code. So each proves itself first.




/** A run that ends this close to the deadline may have been ended by it. */
const LAST_SECONDS = 1;
async function prove(session, instrument, store) {
    if (!(0,instruments/* suitsProcessor */.JT)(instrument))
        return false;
    if (store?.has(instrument))
        return true;
    const holds = await CHECKS[instrument](session).catch((error) => {
        if (error instanceof errors/* GateError */.ue)
            return false;
        throw error;
    });
    if (holds)
        store?.add(instrument);
    else if (session.deadline.secondsLeft() < LAST_SECONDS)
        throw new errors/* Stopped */.C9();
    return holds;
}
function withProofs(given, store) {
    const tried = new Map();
    const failed = new Set();
    const proofs = {
        async holds(instrument) {
            try {
                const holds = await (0,collections/* getOrCreate */.Ic)(tried, instrument, () => prove(session, instrument, store));
                if (!holds)
                    failed.add(instrument);
                return holds;
            }
            catch (error) {
                // A later stage may have time for it.
                tried.delete(instrument);
                throw error;
            }
        },
        hasFailed: (instrument) => failed.has(instrument),
        notices: () => (0,collections/* unique */.Am)([...failed].flatMap((instrument) => {
            const missing = instruments/* WHAT_IS_MISSING */.$G[instrument];
            return missing ? `${missing} ${(0,instruments/* whyUnproven */.s0)(instrument, given.valgrind.version)}` : [];
        })),
        async settle() {
            await Promise.allSettled(tried.values());
        },
    };
    const session = { ...given, proofs };
    return session;
}

// EXTERNAL MODULE: ./src/measure/start-up/small-libc.ts
var small_libc = __webpack_require__(8225);
;// CONCATENATED MODULE: ./src/measure/start-up/start-up.ts
// Decides which shortcuts a run's Valgrinds may start with. runtime/launcher.c takes them.





/** After this many tests that were all short and clean, the next is likely to be so too. */
const CONVINCING_TESTS = 4;
class StartUp {
    settings;
    workspace;
    /** A test that seemed clean has shown something without them. */
    needsSuppressions = false;
    libcs = new Map();
    /** The tests in which a forked process did not do as it should. */
    unforkable = new Set();
    /** The tests whose latest run had a forked process. */
    lastForked = new Set();
    /** How many screenings were short and clean, and how many were not. */
    screenings = { plain: 0, other: 0 };
    constructor(settings, workspace) {
        this.settings = settings;
        this.workspace = workspace;
    }
    /** Behind a `runner` these are off: nothing of ours runs on that side of it. */
    isOn(shortcut) {
        return this.settings.shortcuts.includes(shortcut) && this.settings.runner.length === 0;
    }
    /** Its folder, made on first use, or '' if it is not to be had. */
    async libc(kind) {
        if (!kind || !this.isOn('quick-start'))
            return '';
        const folder = (0,external_node_path_.join)(this.workspace.io, `small-libc-${kind}`);
        return (await (0,collections/* getOrCreate */.Ic)(this.libcs, kind, () => (0,small_libc/* makeSmallLibc */.u)(folder, kind))) ? folder : '';
    }
    async provenLibc(kind, proofs) {
        const folder = await this.libc(kind);
        return kind && folder && (await proofs.holds(`${kind} libc`)) ? folder : '';
    }
    /** Writes the run's `shortcuts` file. Options of the user's own may depend on how Valgrind starts. */
    async allow(folder, { session: { settings, proofs }, test, program }, { tool, libc, serversLibc, startsAfresh }) {
        const mayFork = this.isOn('fork') &&
            !startsAfresh &&
            !this.unforkable.has(test.name) &&
            !proofs.hasFailed(`forked ${tool}`);
        if (settings['valgrind-args'][tool] || !(mayFork || this.isOn('quick-start')))
            return;
        const fields = await Promise.all([
            this.workspace.preloads.get('start'),
            this.provenLibc(libc, proofs),
            this.provenLibc(serversLibc, proofs),
        ]);
        const servers = mayFork ? this.workspace.folder('io/servers') : '';
        (0,external_node_fs_.writeFileSync)((0,external_node_path_.join)(folder, 'shortcuts'), [...fields, servers, program ? 'program' : '', ''].join('\0'));
    }
    noteScreening(wasShortAndClean) {
        this.screenings[wasShortAndClean ? 'plain' : 'other']++;
    }
    get expectsShortAndClean() {
        return this.screenings.plain >= CONVINCING_TESTS && this.screenings.other === 0;
    }
    noteRun(test, wasForked) {
        if (wasForked)
            this.lastForked.add(test);
        else
            this.lastForked.delete(test);
    }
    refuseForks(test) {
        this.unforkable.add(test);
    }
    /** Whatever goes wrong in a run with forked processes might be the fork's doing, so a fresh start decides. */
    async afreshIfInDoubt(test, attempt) {
        const run = await attempt();
        const isSound = run.outcome === 'passed' && !run.unchecked && !(0,model_snapshot/* hasGaps */.kI)(run);
        if (isSound || run.outcome === 'timed-out' || !this.lastForked.has(test))
            return run;
        this.refuseForks(test);
        return attempt();
    }
}

// EXTERNAL MODULE: ./src/measure/tools/list.ts + 16 modules
var tools_list = __webpack_require__(1094);
// EXTERNAL MODULE: ./src/store/baselines.ts
var store_baselines = __webpack_require__(8441);
// EXTERNAL MODULE: ./node_modules/zod/v4/classic/schemas.js + 15 modules
var schemas = __webpack_require__(9691);
// EXTERNAL MODULE: ./src/system/digest.ts
var digest = __webpack_require__(3589);
// EXTERNAL MODULE: ./src/system/output.ts
var output = __webpack_require__(9816);
// EXTERNAL MODULE: ./src/system/stored.ts
var system_stored = __webpack_require__(2802);
// EXTERNAL MODULE: ./src/build/subfolders.ts
var subfolders = __webpack_require__(8061);
// EXTERNAL MODULE: ./src/config/measurement-digest.ts
var measurement_digest = __webpack_require__(8111);
;// CONCATENATED MODULE: ./src/store/build-programs.ts
// The programs on PATH that a commit's build and test scripts may start.







/** Build systems start these without being told. */
const IMPLIED = ['cc', 'c++', 'gcc', 'g++', 'as', 'ld', 'ar', 'make', 'ninja', 'pkg-config', 'sh'];
const INTERPRETERS = [
    [/\.py$/, 'python3'],
    [/\.pl$/, 'perl'],
    [/(^|\/)configure\.ac$/, 'autoconf automake libtoolize'],
];
const SCRIPT = /\.(sh|bash|bats|test|am)$|(^|\/)build\.rs$/;
/** The part of a file that may name a program. */
function commandsIn(path, name) {
    if (name.startsWith('.github/') || !(0,system_files/* isFile */.fo)(path))
        return '';
    const first = (0,external_node_fs_.statSync)(path).mode & 0o100 ? (/^#!(.*)/.exec((0,system_files/* readStart */.H6)(path, 200).toString())?.[1] ?? '') : '';
    const isCommands = (0,list/* isBuildFile */.x4)(name) || SCRIPT.test(name) || /sh\b/.test(first);
    return [
        first,
        ...INTERPRETERS.flatMap(([pattern, programs]) => (pattern.test(name) ? programs : [])),
        isCommands ? ((0,system_files/* readIfPresent */.Zu)(path) ?? '').replace(/^\s*#(?!!).*/gm, '') : '',
    ].join('\n');
}
/** The text of the revision's build files and scripts, and of the settings and variables that hold commands. */
function commandText({ settings, env, checkout }, { sources }) {
    const folders = (0,subfolders/* projectFolders */.LO)((0,external_node_path_.join)(sources, checkout.directory));
    const systems = list/* BUILD_SYSTEMS */.EG.filter((system) => folders.some((folder) => system.detect(folder)));
    return [
        ...IMPLIED,
        ...systems.map(({ needs }) => needs.program),
        ...Object.entries(env).flatMap(([name, value]) => (/^(CC|CXX|LD|AR)$|FLAGS$/.test(name) ? value : [])),
        settings.build ?? '',
        ...settings['build-args'],
        ...settings.tests,
        ...(0,system_files/* filesUnder */.mz)(sources).map((path) => commandsIn(path, (0,external_node_path_.relative)(sources, path))),
    ].join('\n');
}
/** Each word of the text that is a program, with a digest of that program. */
function programsNamed(text, path) {
    const written = (0,collections/* unique */.Am)(text.match(/[\w/][\w/.+-]*/g) ?? []);
    // CMake writes `find_package(BISON)` for bison.
    const words = new Set(written.flatMap((word) => [word, word.toLowerCase()]));
    const programs = new Map(written.filter((word) => word.startsWith('/') && (0,system_files/* isExecutable */.TV)(word)).map((word) => [word, word]));
    for (const folder of (0,system_files/* searchPath */.oe)(path).filter((item) => item.startsWith('/')))
        for (const name of (0,system_files/* namesIn */.wX)(folder))
            if (words.has(name) && !programs.has(name) && (0,system_files/* isExecutable */.TV)((0,external_node_path_.join)(folder, name)))
                programs.set(name, (0,external_node_path_.join)(folder, name));
    return [...programs]
        .sort(([a], [b]) => (0,collections/* byText */.z4)(a, b))
        .map(([name, program]) => [name, (0,system_files/* isForbidden */.US)(program) ? '' : (0,digest/* digestFile */.TM)(program)]);
}

// EXTERNAL MODULE: ./src/store/machine.ts
var store_machine = __webpack_require__(1776);
// EXTERNAL MODULE: ./src/store/variables.ts
var variables = __webpack_require__(2276);
;// CONCATENATED MODULE: ./src/store/cache-key.ts
// What a result depends on that can be known before anything is built. system-files.ts has the rest.













/** Ways of asking for the real processor that the compiler shims do not replace. */
const READS_PROCESSOR = /(target-cpu|mtune|mcpu)=native|\/proc\/cpuinfo/;
const SEARCH_VARIABLES = ['CPATH', 'C_INCLUDE_PATH', 'CPLUS_INCLUDE_PATH', 'PKG_CONFIG_PATH'];
/** Valgrind's programs, and the processor that it shows to a test. */
async function valgrindState({ valgrind, workspace, env, settings }) {
    const cwd = valgrind.wrapped ? workspace.folder('tree') : workspace.io;
    const command = valgrind.command({ argv: ['-d', '--command-line-only=yes', '--version'], cwd, env }, workspace.io);
    const { stderr } = await (0,system_process/* runProgram */.mB)(command.argv, { cwd, env: command.env });
    return [
        valgrind.version,
        (0,store_machine/* fileState */.oT)((0,system_files/* findProgram */.Kp)(valgrind.program, settings.project)),
        !valgrind.wrapped && (0,store_machine/* fileState */.oT)(/launcher launching (.*)/.exec(stderr)?.[1]),
        // Only on x86 does Valgrind make up the whole processor from these.
        /arch = AMD64, hwcaps = .*/.exec(stderr)?.[0] ?? (0,store_machine/* processorFeatures */.mI)(),
    ];
}
/** A build may turn a feature on when it finds a header or a package that was not there before. */
function installedNames(env) {
    const withArchitectures = (folder) => [
        folder,
        ...(0,system_files/* namesIn */.wX)(folder).flatMap((name) => (name.includes('-linux-') ? (0,external_node_path_.join)(folder, name) : [])),
    ];
    const folders = ['/usr', '/usr/local'].flatMap((prefix) => [
        ...withArchitectures(`${prefix}/include`),
        ...['lib', 'lib64', 'share']
            .flatMap((name) => withArchitectures(`${prefix}/${name}`))
            .map((folder) => `${folder}/pkgconfig`),
    ]);
    const added = SEARCH_VARIABLES.flatMap((name) => (0,system_files/* searchPath */.oe)(env[name] ?? '')).filter((folder) => folder.startsWith('/'));
    return (0,collections/* unique */.Am)([...folders, ...added])
        .flatMap((folder) => (0,system_files/* namesIn */.wX)(folder).map((name) => `${folder}/${name}`))
        .sort(collections/* byText */.z4);
}
/** The state of the files outside git that both sides are built with. */
function filesOutsideGit(tree) {
    return [
        [...tree.shared, ...tree.prebuilt].map((path) => [path, (0,store_machine/* fileState */.oT)((0,external_node_path_.join)(tree.repository.root, path))]),
        tree.emptySubmodules,
        [...tree.submodules.values()].map(filesOutsideGit),
    ];
}
/** The part that is the same for every commit. */
async function cacheScope(session) {
    const { env, checkout, workspace, settings } = session;
    const isFloating = (0,subfolders/* projectFolders */.LO)(settings.project).some((folder) => list/* BUILD_SYSTEMS */.EG.some((system) => system.hasFloatingDependencies?.(folder, checkout.root)));
    return (0,digest/* digest */.br)([
        model_snapshot/* SNAPSHOT_VERSION */.CJ,
        (0,system_files/* readIfPresent */.Zu)((0,system_files/* packagedFile */.To)('dist/fingerprint')),
        (0,measurement_digest/* measurementDigest */.h)(settings),
        await Promise.all([valgrindState(session), (0,store_machine/* toolchainVersions */.vr)(session)]),
        (0,store_machine/* libcState */.q3)(),
        (0,shims/* nativeArchitecture */.BM)() === 'native' ? (0,store_machine/* processorFeatures */.mI)() : (0,shims/* nativeArchitecture */.BM)(),
        installedNames(env),
        checkout.directory,
        checkout.working && filesOutsideGit(checkout.working),
        workspace.root,
        isFloating ? new Date().toISOString().slice(0, 10) : '',
    ]);
}
/** The revision's own files say which variables and programs count, so its key is the same as a head and as a base. */
function cacheKey(session, scope, revision) {
    const commands = commandText(session, revision);
    return `grindgate-${(0,digest/* digest */.br)([
        scope,
        revision.commit,
        (0,variables/* variablesRead */.Y)(session, revision, session.env),
        programsNamed(commands, session.env.PATH),
        READS_PROCESSOR.test(commands) && (0,store_machine/* processorFeatures */.mI)(),
    ])}`;
}

;// CONCATENATED MODULE: ./src/store/eviction.ts


/** Removes the entries used longest ago. */
function evict(folder, maxBytes) {
    const entries = (0,external_node_fs_.readdirSync)(folder).flatMap((name) => {
        const stats = (0,external_node_fs_.statSync)((0,external_node_path_.join)(folder, name), { throwIfNoEntry: false });
        return stats ? { path: (0,external_node_path_.join)(folder, name), size: stats.size, used: stats.mtimeMs } : [];
    });
    let kept = 0;
    for (const { path, size } of entries.sort((a, b) => b.used - a.used))
        if ((kept += size) > maxBytes)
            (0,external_node_fs_.rmSync)(path, { force: true });
}

// EXTERNAL MODULE: ./src/store/folders.ts
var folders = __webpack_require__(5584);
// EXTERNAL MODULE: ./src/store/snapshot-versions.ts
var snapshot_versions = __webpack_require__(1879);
// EXTERNAL MODULE: ./src/build/used-files.ts
var used_files = __webpack_require__(3725);
// EXTERNAL MODULE: ./src/measure/execution/inputs.ts
var inputs = __webpack_require__(4488);
// EXTERNAL MODULE: ./src/system/loader-cache.ts
var loader_cache = __webpack_require__(6093);
;// CONCATENATED MODULE: ./src/store/system-files.ts
// The machine's files that a stored result came from, and what is left of the result on this machine.










const systemSchema = schemas/* object */.Ikc({
    paths: schemas/* array */.YOg(schemas/* string */.YjP()),
    /** A digest of those files. */
    state: schemas/* string */.YjP(),
    environment: schemas/* string */.YjP(),
    loaderCache: schemas/* string */.YjP().nullable(),
});
const SEARCHES_ENVIRONMENT = /(get|set|put|clear)env|environ|env::vars/;
const SEARCHES_LOADER_CACHE = /dlopen|_dl_load_cache_lookup/;
function stateOfAll(paths) {
    return (0,digest/* digest */.br)(paths.map((path) => (0,inputs/* stateOf */.L4)(path, paths)));
}
/** A run that writes files may read them back, and the next machine will not have them. */
function lastingInputs({ inputs }) {
    const isScratch = (path) => /^\/(tmp|var\/tmp|run)(\/|$)/.test(path) && !/\.so[.\d]*$/.test((0,external_node_path_.basename)(path));
    return (inputs?.paths ?? []).filter((path) => path.startsWith('/') && !/^\/(proc|sys|dev)(\/|$)/.test(path) && (inputs?.digest ?? !isScratch(path)));
}
/** `earlier` are the paths of the entry that the snapshot grew from. */
async function systemFilesOf({ workspace, env }, snapshot, earlier) {
    const built = await (0,used_files/* filesUsedByBuilds */.V)(workspace, env);
    const paths = (0,collections/* unique */.Am)([
        ...earlier,
        ...built.paths,
        ...(built.complete ? [] : store_machine/* PACKAGE_LISTS */.Fi),
        ...snapshot.runs.flatMap(lastingInputs).filter((path) => !(0,system_files/* isInside */.FK)(path, workspace.root)),
        loader_cache/* LOADER_CACHE */.H,
    ]).sort(collections/* byText */.z4);
    return {
        paths,
        state: stateOfAll(paths),
        environment: (0,variables/* environmentShape */.X)(env),
        loaderCache: (0,store_machine/* fileState */.oT)(loader_cache/* LOADER_CACHE */.H),
    };
}
/** Nothing if a file differs. A search costs more in a longer list, so counts that hold one may have to go. */
function stillValid({ env }, snapshot, system) {
    if (stateOfAll(system.paths) !== system.state)
        return undefined;
    const searches = [
        ...(system.environment === (0,variables/* environmentShape */.X)(env) ? [] : [SEARCHES_ENVIRONMENT]),
        ...(system.loaderCache === (0,store_machine/* fileState */.oT)(loader_cache/* LOADER_CACHE */.H) ? [] : [SEARCHES_LOADER_CACHE]),
    ];
    const stale = snapshot.runs.filter(({ profile }) => searches.some((search) => profile?.functions.some(({ name }) => search.test(name))));
    const isStale = (run) => stale.some(({ test, tool }) => test === run.test && tool === run.tool);
    return { ...snapshot, runs: snapshot.runs.filter((run) => !isStale(run)) };
}

;// CONCATENATED MODULE: ./src/store/cache.ts














const MAX_CACHE_BYTES = 256 * 2 ** 20;
const entrySchema = schemas/* object */.Ikc({
    formatVersion: schemas/* literal */.euz(2),
    key: schemas/* string */.YjP(),
    checksum: schemas/* string */.YjP(),
    content: schemas/* unknown */.L5J(),
});
const contentSchema = schemas/* object */.Ikc({
    snapshot: model_snapshot/* snapshotSchema */.ap,
    system: systemSchema,
    /** It was measured as a head. A base has only the runs that a comparison needed. */
    whole: schemas/* boolean */.zMY(),
});
/** Without what tells how this check came by it, and with its keys in one order. */
function storedForm(snapshot) {
    const runs = snapshot.runs.flatMap((run) => (run.sample ?? run.narrowed) ? [] : { ...run, reused: undefined });
    return model_snapshot/* snapshotSchema */.ap.parse((0,output/* masked */.Iv)({
        ...snapshot,
        runs,
        cached: undefined,
        omitted: undefined,
        stopped: undefined,
    }));
}
/** A failure may be temporary: if it were cached, later pull requests would count it as existing. */
function isInDoubt({ runs, unchecked }) {
    const isDoubtful = (run) => (0,model_snapshot/* wentWrong */.qw)(run) || run.unchecked !== undefined || ((0,model_snapshot/* hasGaps */.kI)(run) && !run.blind);
    return runs.some(isDoubtful) || (unchecked?.length ?? 0) > 0;
}
/** Snapshots by commit. Trouble with the cache is a notice, and never changes a verdict. */
class SnapshotCache {
    session;
    scope;
    remote;
    folder = (0,external_node_path_.join)((0,folders/* cacheFolder */.n)(), 'snapshots');
    slots = new Map();
    constructor(session, scope, remote) {
        this.session = session;
        this.scope = scope;
        this.remote = remote;
    }
    static async open(session, remote) {
        return new SnapshotCache(session, await cacheScope(session), remote);
    }
    get hasWholeBase() {
        return [...this.slots.values()].some(({ found }) => found?.whole);
    }
    locate(revision) {
        const key = cacheKey(this.session, this.scope, revision);
        (0,external_node_fs_.mkdirSync)(this.folder, { recursive: true, mode: 0o700 });
        return { key, path: (0,external_node_path_.join)(this.folder, `${key}.json`) };
    }
    /** What the slot's file holds that is valid on this machine. */
    read({ key, path }) {
        if (!(0,system_files/* isFile */.fo)(path))
            return undefined;
        const stored = (0,system_stored/* readStored */.C)(path, entrySchema, 'a cached baseline', snapshot_versions/* MAX_SNAPSHOT_MEGABYTES */.K);
        if (stored.key !== key)
            throw new Error('It belongs to another commit or other settings.');
        if (stored.checksum !== (0,digest/* digest */.br)(stored.content))
            throw new Error('It is damaged.');
        const content = contentSchema.parse(stored.content);
        const snapshot = stillValid(this.session, content.snapshot, content.system);
        (0,external_node_fs_.utimesSync)(path, new Date(), new Date());
        const isIntact = snapshot?.runs.length === content.snapshot.runs.length;
        return snapshot && { ...content, snapshot, whole: content.whole && isIntact };
    }
    /** Returns the checksum. */
    write({ key, path }, content) {
        const stored = (0,output/* masked */.Iv)({ formatVersion: 2, key, checksum: '', content });
        stored.checksum = (0,digest/* digest */.br)(stored.content);
        (0,system_stored/* writeStored */.z)(path, stored);
        return stored.checksum;
    }
    /** Tries the local entry, the first remote one and the newest remote one, and takes that with the most runs. */
    async search(slot, problems) {
        const consider = () => {
            try {
                const content = this.read(slot);
                if (content && content.snapshot.runs.length >= (slot.found?.snapshot.runs.length ?? 0))
                    slot.found = content;
            }
            catch (error) {
                problems.push(error);
            }
        };
        consider();
        for (const prefix of [slot.key, `${slot.key}-`]) {
            if (slot.found?.whole)
                return;
            const restored = await this.remote?.restore(slot.path, prefix);
            if (!restored)
                return;
            slot.isTaken = true;
            const earlier = slot.found;
            consider();
            if (earlier && slot.found === earlier)
                this.write(slot, earlier);
            if (restored !== slot.key)
                return;
        }
    }
    async load(base) {
        const problems = [];
        let slot;
        try {
            slot = this.locate(base);
            this.slots.set(base.commit ?? '', slot);
            await this.search(slot, problems);
        }
        catch (error) {
            problems.push(error);
        }
        if (slot?.found)
            return { snapshot: { ...slot.found.snapshot, cached: true }, notices: [] };
        return {
            notices: problems
                .slice(0, 1)
                .map((error) => `A cached baseline was ignored, and the base was measured again. ${(0,errors/* messageOf */.bD)(error)}`),
        };
    }
    async save(measured, side, locate) {
        if (!measured.commit || isInDoubt(measured))
            return [];
        try {
            const slot = locate();
            const snapshot = storedForm(measured);
            if (!slot ||
                (snapshot.runs.length === 0 && (0,model_snapshot/* isCutShort */.zy)(measured)) ||
                (slot.found && (0,digest/* digest */.br)(snapshot) === (0,digest/* digest */.br)(slot.found.snapshot)))
                return [];
            const system = await systemFilesOf(this.session, snapshot, slot.found?.system.paths ?? []);
            const whole = (side === 'head' && !(0,model_snapshot/* isCutShort */.zy)(measured)) || (slot.found?.whole ?? false);
            const checksum = this.write(slot, { snapshot, system, whole });
            if (side === 'base' || this.remote?.keepsHeads)
                await this.remote?.save(slot.path, slot.isTaken ? `${slot.key}-${checksum}` : slot.key);
            evict(this.folder, MAX_CACHE_BYTES);
            return [];
        }
        catch (error) {
            return [`The results could not be cached: ${(0,errors/* messageOf */.bD)(error)}`];
        }
    }
    /** Returns notices. It writes nothing if the snapshot is as `load` gave it. */
    saveBase(snapshot) {
        return this.save(snapshot, 'base', () => this.slots.get(snapshot.commit ?? ''));
    }
    /** Returns notices. */
    saveHead(snapshot) {
        return this.save(snapshot, 'head', () => this.locate(this.session.checkout.head));
    }
}

// EXTERNAL MODULE: ./node_modules/tinyglobby/dist/index.mjs + 1 modules
var dist = __webpack_require__(3382);
;// CONCATENATED MODULE: ./src/store/libraries.ts
// Keeps the libraries that were compiled from runtime/, which saves each later check about a second.








const MAX_BYTES = 8 * 2 ** 20;
/** A library that cannot be had or kept is compiled again, so no failure here is told. */
class KeptLibraries {
    folder = (0,external_node_path_.join)((0,folders/* cacheFolder */.n)(), 'libraries');
    scope = (0,digest/* digest */.br)([
        (0,store_machine/* libcState */.q3)(),
        (0,dist/* globSync */.AZ)('**', { cwd: (0,system_files/* packagedFile */.To)('runtime'), absolute: true })
            .sort()
            .map(digest/* digestFile */.TM),
    ]);
    keyOf(command) {
        return (0,digest/* digest */.br)([this.scope, (0,store_machine/* fileState */.oT)(command[0]), command]);
    }
    /** The loader would pass over a damaged library, so its name ends with the digest of its content. */
    take(command, to) {
        try {
            const key = this.keyOf(command);
            return (0,external_node_fs_.readdirSync)(this.folder).some((name) => {
                if (!name.startsWith(key))
                    return false;
                (0,external_node_fs_.copyFileSync)((0,external_node_path_.join)(this.folder, name), to);
                (0,external_node_fs_.utimesSync)((0,external_node_path_.join)(this.folder, name), new Date(), new Date());
                return name === `${key}-${(0,digest/* digestFile */.TM)(to)}`;
            });
        }
        catch {
            return false;
        }
    }
    keep(command, library) {
        try {
            const partial = (0,external_node_path_.join)(this.folder, `partial-${process.pid}`);
            (0,external_node_fs_.mkdirSync)(this.folder, { recursive: true, mode: 0o700 });
            (0,external_node_fs_.copyFileSync)(library, partial);
            (0,external_node_fs_.renameSync)(partial, (0,external_node_path_.join)(this.folder, `${this.keyOf(command)}-${(0,digest/* digestFile */.TM)(library)}`));
            evict(this.folder, MAX_BYTES);
        }
        catch {
            return;
        }
    }
}

// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(8161);
;// CONCATENATED MODULE: ./src/store/proofs.ts
// Remembers which instruments have proven themselves, for as long as nothing that they depend on changes.








function keptProofs(valgrind, runner) {
    const folder = (0,external_node_path_.join)((0,folders/* cacheFolder */.n)(), 'proofs');
    let machine;
    const pathOf = (instrument) => {
        machine ??= (0,digest/* digest */.br)([
            (0,system_files/* readIfPresent */.Zu)((0,system_files/* packagedFile */.To)('dist/fingerprint')),
            [valgrind.version, runner, process.env.VALGRIND_LIB],
            [(0,system_files/* findProgram */.Kp)(valgrind.program), (0,preloads/* machineCompiler */.pz)(), (0,system_files/* findProgram */.Kp)('objcopy')].map(store_machine/* fileState */.oT),
            (0,store_machine/* libcState */.q3)(),
            // A container may forbid what the kernel can do.
            [(0,external_node_os_.release)(), (0,system_files/* readIfPresent */.Zu)('/proc/self/status')?.match(/^(Uid|CapEff|NoNewPrivs|Seccomp\w*):.*/gm)],
        ]);
        return (0,external_node_path_.join)(folder, (0,digest/* digest */.br)([machine, instrument]));
    };
    return {
        has: (instrument) => (0,system_files/* isFile */.fo)(pathOf(instrument)),
        add(instrument) {
            try {
                (0,external_node_fs_.mkdirSync)(folder, { recursive: true, mode: 0o700 });
                (0,external_node_fs_.writeFileSync)(pathOf(instrument), '');
            }
            catch {
                // The next check proves it again.
            }
        },
    };
}

// EXTERNAL MODULE: ./src/system/disk.ts
var disk = __webpack_require__(5320);
// EXTERNAL MODULE: ./src/steps/overdue.ts
var overdue = __webpack_require__(2243);
;// CONCATENATED MODULE: ./src/steps/session.ts






















/** A full disk breaks whatever writes next, and few of those errors name it. */
function blamingDisk(error, folder) {
    if (error instanceof disk/* FullDiskError */.nl || error instanceof errors/* BuildError */.zS)
        return error;
    const [symptom = ''] = (0,errors/* messageOf */.bD)(error).split('\n');
    return disk/* NO_ROOM */.sP.test(symptom) || (0,disk/* isDiskFull */.b$)(folder) ? new disk/* FullDiskError */.nl(symptom) : error;
}
/** Copies the project, finds Valgrind, and clears up however `work` ends. */
async function withSession(settings, { progress, request, out, credentials, deadline }, work) {
    (0,execution_valgrind/* requireLinux */.gu)();
    (0,execution_valgrind/* requirePrograms */.Pt)(settings, (0,tools_list/* chosenTools */.CJ)(settings));
    const workspace = await system_workspace/* Workspace */.a.open();
    if (deadline)
        workspace.onCancel = (signal) => deadline.cancel(signal);
    if (settings.cache)
        workspace.preloads.store = new KeptLibraries();
    const startUp = new StartUp(settings, workspace);
    // These are made while the project is copied. A failure shows where one is first needed.
    workspace.preloads.prepare('preload', 'start', 'fortified');
    const smallLibc = startUp.libc('named').catch(() => undefined);
    let session;
    try {
        const env = (0,environment/* projectEnvironment */.p7)((0,environment/* callerEnvironment */.ZV)(), settings['github-token']);
        const baselines = [settings.baseline, settings['save-baseline']].flatMap((name) => name ? (0,store_baselines/* baselinePath */.XB)(name, settings.project) : []);
        const ours = [out ?? workspace.root, (0,folders/* cacheFolder */.n)(), (0,folders/* dataFolder */.p)(), ...baselines].filter((path) => !(0,system_files/* isInside */.FK)(settings.project, path));
        const valgrind = await execution_valgrind/* Valgrind */.mZ.open(settings, workspace, env);
        progress({ kind: 'copy' });
        const checkout = await openCheckout(settings.project, workspace, {
            untrackedIsChange: request.kind === 'local',
            skipped: [workspace.root, ...ours],
            leftovers: LEFTOVER_FILTER,
            uses: otherUses(settings, env),
        }, credentials);
        const limit = deadline ?? new system_deadline/* Deadline */.B();
        const given = {
            settings: (0,named_suppressions/* withNamedSuppressions */.q)(settings, checkout.head.sources, checkout.directory),
            workspace,
            env,
            valgrind,
            startUp,
            deadline: limit,
            samples: new samples/* Samples */.CC(limit),
            hosts: new Map(),
            changed: new measure_focus/* Focus */.B(),
            checkout,
            progress,
            out: out ?? workspace.folder('out'),
        };
        session = withProofs(given, settings.cache ? keptProofs(valgrind, settings.runner) : undefined);
        return await work(session);
    }
    catch (error) {
        throw blamingDisk(error, workspace.root);
    }
    finally {
        await Promise.all([smallLibc, workspace.preloads.settle(), session?.proofs.settle()]);
        workspace.close();
    }
}
async function withCheckSession(settings, options, work) {
    if (settings['save-baseline'])
        (0,store_baselines/* refuseOverwriting */.Fi)(settings['save-baseline'], settings.project);
    const { request, shownCommit, remoteCache } = options;
    const checked = withSession(settings, options, async (session) => {
        const cache = settings.cache ? await SnapshotCache.open(session, remoteCache) : undefined;
        return work({ ...session, request, shownCommit, cache });
    });
    return (0,overdue/* untilOverdue */.j)(options.deadline, checked);
}


/***/ }),

/***/ 8441:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Fi: () => (/* binding */ refuseOverwriting),
/* harmony export */   XB: () => (/* binding */ baselinePath),
/* harmony export */   XY: () => (/* binding */ saveBaseline),
/* harmony export */   oU: () => (/* binding */ loadBaseline)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(9691);
/* harmony import */ var _config_suggest_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2784);
/* harmony import */ var _model_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7206);
/* harmony import */ var _system_digest_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(3589);
/* harmony import */ var _system_files_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(2162);
/* harmony import */ var _system_output_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(9816);
/* harmony import */ var _system_stored_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(2802);
/* harmony import */ var _folders_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(5584);
/* harmony import */ var _snapshot_versions_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(1879);
// Snapshots that the user saved by name.











const baselineSchema = zod__WEBPACK_IMPORTED_MODULE_10__/* .object */ .Ikc({
    formatVersion: zod__WEBPACK_IMPORTED_MODULE_10__/* .literal */ .euz(1),
    /** Digests that tell whether its counts can be compared with today's. */
    machine: zod__WEBPACK_IMPORTED_MODULE_10__/* .string */ .YjP(),
    settings: zod__WEBPACK_IMPORTED_MODULE_10__/* .string */ .YjP(),
    /** The files that differed from the snapshot's commit. */
    uncommitted: zod__WEBPACK_IMPORTED_MODULE_10__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_10__/* .tuple */ .PVZ([zod__WEBPACK_IMPORTED_MODULE_10__/* .string */ .YjP(), zod__WEBPACK_IMPORTED_MODULE_10__/* .string */ .YjP().nullable()])),
    snapshot: _snapshot_versions_js__WEBPACK_IMPORTED_MODULE_9__/* .storedSnapshotSchema */ .R,
});
function baselinePath(name, project) {
    if (name.endsWith('.json'))
        return (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(project, name);
    if (!/^\w[\w.-]*$/.test(name))
        throw new _model_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .GateError */ .ue(`\`${name}\` cannot name a baseline. Use letters, digits, \`.\`, \`-\` and \`_\`, or a path that ends in .json.`);
    return (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)((0,_folders_js__WEBPACK_IMPORTED_MODULE_8__/* .dataFolder */ .p)(), 'baselines', (0,_system_digest_js__WEBPACK_IMPORTED_MODULE_4__/* .digest */ .br)(project), `${name}.json`);
}
function loadBaseline(name, project) {
    const path = baselinePath(name, project);
    // An earlier release stored the names of tests with their secrets.
    if ((0,_system_files_js__WEBPACK_IMPORTED_MODULE_5__/* .isFile */ .fo)(path))
        return (0,_system_output_js__WEBPACK_IMPORTED_MODULE_6__/* .masked */ .Iv)((0,_system_stored_js__WEBPACK_IMPORTED_MODULE_7__/* .readStored */ .C)(path, baselineSchema, 'a baseline', _snapshot_versions_js__WEBPACK_IMPORTED_MODULE_9__/* .MAX_SNAPSHOT_MEGABYTES */ .K));
    const folder = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(path, '..');
    const saved = !name.endsWith('.json') && (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(folder)
        ? (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync)(folder).map((file) => file.replace(/\.json$/, ''))
        : [];
    throw new _model_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .GateError */ .ue(`There is no baseline \`${name}\`. Save one with \`save-baseline\`. ${saved.length > 0 ? (0,_config_suggest_js__WEBPACK_IMPORTED_MODULE_2__/* .didYouMean */ .a)(name, saved) : ''}`.trim());
}
function refuseOverwriting(name, project) {
    const path = baselinePath(name, project);
    if ((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(path) &&
        !((0,_system_files_js__WEBPACK_IMPORTED_MODULE_5__/* .isFile */ .fo)(path) && /^\W*formatVersion\W+\d+\W+machine"/.test((0,_system_files_js__WEBPACK_IMPORTED_MODULE_5__/* .readStart */ .H6)(path, 100).toString())))
        throw new _model_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .GateError */ .ue(`${path} exists, and is not a baseline. Give \`save-baseline\` another path.`);
}
function saveBaseline(name, project, baseline) {
    (0,_system_stored_js__WEBPACK_IMPORTED_MODULE_7__/* .writeStored */ .z)(baselinePath(name, project), (0,_system_output_js__WEBPACK_IMPORTED_MODULE_6__/* .masked */ .Iv)({ formatVersion: 1, ...baseline }));
}


/***/ }),

/***/ 5584:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   n: () => (/* binding */ cacheFolder),
/* harmony export */   p: () => (/* binding */ dataFolder)
/* harmony export */ });
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8161);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_os__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);


function userFolder(variable, fallback) {
    return (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(variable && (0,node_path__WEBPACK_IMPORTED_MODULE_1__.isAbsolute)(variable) ? variable : (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)((0,node_os__WEBPACK_IMPORTED_MODULE_0__.homedir)(), fallback), 'grindgate');
}
function cacheFolder() {
    return userFolder(process.env.XDG_CACHE_HOME, '.cache');
}
/** For what the user asked us to keep, which a cache cleaner must not take. */
function dataFolder() {
    return userFolder(process.env.XDG_DATA_HOME, '.local/share');
}


/***/ }),

/***/ 1776:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Fi: () => (/* binding */ PACKAGE_LISTS),
/* harmony export */   mI: () => (/* binding */ processorFeatures),
/* harmony export */   oT: () => (/* binding */ fileState),
/* harmony export */   q3: () => (/* binding */ libcState),
/* harmony export */   uP: () => (/* binding */ machineDigest),
/* harmony export */   vr: () => (/* binding */ toolchainVersions)
/* harmony export */ });
/* harmony import */ var _build_subfolders_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8061);
/* harmony import */ var _build_systems_list_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7606);
/* harmony import */ var _system_digest_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3589);
/* harmony import */ var _system_files_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(2162);
/* harmony import */ var _system_libc_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(9497);
/* harmony import */ var _system_loader_cache_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(6093);
/* harmony import */ var _system_process_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(3258);







/** Saved baselines hold a digest of these, so the list stays as it is. A build system adds its `versionCommand`. */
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
const PACKAGE_LISTS = ['/var/lib/dpkg/status', '/var/lib/rpm/rpmdb.sqlite', '/lib/apk/db/installed'];
function fileState(path) {
    return path && (0,_system_files_js__WEBPACK_IMPORTED_MODULE_3__/* .isFile */ .fo)(path) ? (0,_system_digest_js__WEBPACK_IMPORTED_MODULE_2__/* .digestFile */ .TM)(path) : null;
}
function libcState() {
    return fileState((0,_system_libc_js__WEBPACK_IMPORTED_MODULE_4__/* .libcPath */ .g)());
}
function processorFeatures() {
    return /^(flags|Features)\s*:.*/m.exec((0,_system_files_js__WEBPACK_IMPORTED_MODULE_3__/* .readIfPresent */ .Zu)('/proc/cpuinfo') ?? '')?.[0];
}
function toolchainVersions({ env, settings }) {
    const folders = (0,_build_subfolders_js__WEBPACK_IMPORTED_MODULE_0__/* .projectFolders */ .LO)(settings.project);
    return Promise.all(_build_systems_list_js__WEBPACK_IMPORTED_MODULE_1__/* .BUILD_SYSTEMS */ .EG.filter((system) => system.versionCommand && folders.some((folder) => system.detect(folder))).map(async ({ versionCommand = [] }) => (await (0,_system_process_js__WEBPACK_IMPORTED_MODULE_6__/* .runProgram */ .mB)(versionCommand, { cwd: settings.project, env })).stdout));
}
/** A digest of the tools and the machine. Saved baselines hold it, so its value must not change. */
async function machineDigest(session) {
    const { env, valgrind, settings } = session;
    const named = [
        env.CC,
        env.CXX,
        ...settings['build-args'].map((arg) => /(?:CC|CXX|COMPILER)=(.*)/.exec(arg)?.[1]),
    ].flatMap((value) => value?.split(' ') ?? []);
    const versions = await toolchainVersions(session);
    return (0,_system_digest_js__WEBPACK_IMPORTED_MODULE_2__/* .digest */ .br)([
        valgrind.version,
        [...PROGRAMS, ...named, valgrind.program].map((name) => fileState((0,_system_files_js__WEBPACK_IMPORTED_MODULE_3__/* .findProgram */ .Kp)(name, settings.project))),
        versions.length > 0 && versions.join(''),
        [_system_loader_cache_js__WEBPACK_IMPORTED_MODULE_5__/* .LOADER_CACHE */ .H, ...PACKAGE_LISTS].map(fileState),
        libcState(),
        processorFeatures(),
    ]);
}


/***/ }),

/***/ 1879:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   K: () => (/* binding */ MAX_SNAPSHOT_MEGABYTES),
/* harmony export */   R: () => (/* binding */ storedSnapshotSchema)
/* harmony export */ });
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9691);
/* harmony import */ var _measure_frameworks_unknown_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2790);
/* harmony import */ var _model_snapshot_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(709);
// Opens a snapshot that any release stored.



/** Version 1 held these facts only in the words of its messages. The words are that release's, and never change. */
const VERSION_1 = {
    hasIndirect: ' indirect)',
    conflicting: 'This conflicts',
    signal: /^it was killed by (\w+)/,
    exitStatus: /^it exited with status (\d+)(?:: (.*))?/,
    baseNotice: /^The base was built with|^The `build` command fails on the base/,
    optimised: /-O[1-3sz]|-Ofast|release/,
};
const version1Schema = _model_snapshot_js__WEBPACK_IMPORTED_MODULE_1__/* .snapshotSchema */ .ap.omit({ baseNotices: true }).extend({
    formatVersion: zod__WEBPACK_IMPORTED_MODULE_2__/* .literal */ .euz(1),
    build: _model_snapshot_js__WEBPACK_IMPORTED_MODULE_1__/* .snapshotSchema */ .ap.shape.build.omit({ optimised: true }),
});
function runFromVersion1(run) {
    return {
        ...run,
        observations: run.observations.map((seen) => ({
            ...seen,
            hasIndirect: seen.message.includes(VERSION_1.hasIndirect) || undefined,
            related: seen.related.map((other) => ({
                ...other,
                conflicting: other.label.startsWith(VERSION_1.conflicting) || undefined,
            })),
        })),
        failures: run.failures.map((failure) => {
            const [, status, printed] = VERSION_1.exitStatus.exec(failure.message) ?? [];
            return {
                ...failure,
                signal: VERSION_1.signal.exec(failure.message)?.[1],
                exitStatus: status === undefined ? undefined : Number(status),
                printed,
                tally: (0,_measure_frameworks_unknown_js__WEBPACK_IMPORTED_MODULE_0__/* .tallyIn */ .uD)(printed ?? ''),
            };
        }),
    };
}
function fromVersion1(old) {
    const isForBase = (notice) => VERSION_1.baseNotice.test(notice);
    return {
        ...old,
        formatVersion: _model_snapshot_js__WEBPACK_IMPORTED_MODULE_1__/* .SNAPSHOT_VERSION */ .CJ,
        build: { ...old.build, optimised: VERSION_1.optimised.test(old.build.profile) },
        runs: old.runs.map(runFromVersion1),
        notices: old.notices.filter((notice) => !isForBase(notice)),
        baseNotices: old.notices.filter(isForBase),
    };
}
const storedSnapshotSchema = zod__WEBPACK_IMPORTED_MODULE_2__/* .discriminatedUnion */ .gMt('formatVersion', [_model_snapshot_js__WEBPACK_IMPORTED_MODULE_1__/* .snapshotSchema */ .ap, version1Schema])
    .transform((stored) => (stored.formatVersion === 1 ? fromVersion1(stored) : stored));
const MAX_SNAPSHOT_MEGABYTES = 128;


/***/ }),

/***/ 2276:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   X: () => (/* binding */ environmentShape),
/* harmony export */   Y: () => (/* binding */ variablesRead)
/* harmony export */ });
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1421);
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_child_process__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _model_collections_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6644);
/* harmony import */ var _system_digest_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3589);
/* harmony import */ var _system_environment_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9364);
// Which environment variables can change a commit's results.




const READ_BY_TOOLS = new RegExp(`^(${[
    // Compilers, linkers and build systems.
    '((HOST|TARGET)_)?(CC|CXX|CPP|AS|AR|LD|NM|RANLIB|STRIP|LEX|YACC|M4)(_.*)?|.*FLAGS(_.*)?|.*LIBS|CPATH',
    '.*(INCLUDE|LIBRARY|COMPILER)_PATH|SOURCE_DATE_EPOCH|CROSS_COMPILE|CONFIG_(SITE|SHELL)|MAKE(FILES)?|DESTDIR',
    '(GCC|CCC|CLANG|LLVM|LIBCLANG|NIX|CMAKE|CTEST|MESON|NINJA|PKG_CONFIG|ACLOCAL|AUTOM?|VCPKG|CONAN|ac_cv)(_.*)?',
    // Rust, and the switches of crates that wrap a C library.
    '(CARGO|RUST|BINDGEN).*|.*_(STATIC|DYNAMIC|NO_VENDOR|PKG_CONFIG|LIB_DIR|INCLUDE_DIR)|.*_SYS_.*',
    // The C and C++ libraries, and others that most programs load.
    '(GLIBC|GLIBCXX|GLIBCPP|MALLOC|LC|OMP|GOMP|OPENSSL|SSL|G|QT|VALGRIND)_.*|.*SAN_OPTIONS|LANG|LANGUAGE|TZ|TZDIR',
    '(LOC|NLS|GCONV_)PATH|POSIXLY_CORRECT|HOME|TMPDIR|TERM|NO_COLOR|CI|GITHUB_ACTIONS',
    // Test frameworks, and the interpreters of scripts.
    '(GTEST|CK|CMOCKA|CATCH|DOCTEST|BOOST|CRITERION|PROPTEST|QUICKCHECK|INSTA|TEST|BATS)_.*|TESTS.*',
    '(PYTHON|PERL).*|BASH_ENV|VIRTUAL_ENV',
].join('|')})$`);
const COMMAND_SETTINGS = [
    'build',
    'build-args',
    'tests',
    'env',
    'per-test',
    'runner',
    'valgrind-args',
];
/** A name in these says nothing of what the build or the tests read. */
const NOT_SEARCHED = ['*.md', '*.rst', '*.adoc', 'README*', 'CHANGELOG*', 'NEWS', 'LICENSE*', 'COPYING*'];
/** CMake's `find_package(Foo)` reads FOO_ROOT and Foo_DIR, which the project never spells out. */
function spellings(name) {
    const stem = /^(.+)_(ROOT|DIR)$/.exec(name)?.[1];
    return stem ? [name, stem] : [name];
}
/** The words that occur in the folder's files. If they cannot be searched, that is all of them. */
function wordsFound(words, folder) {
    const { status, stdout } = (0,node_child_process__WEBPACK_IMPORTED_MODULE_0__.spawnSync)('grep', ['-raohwF', '--exclude-dir=.github', ...NOT_SEARCHED.map((glob) => `--exclude=${glob}`)].concat(words.flatMap((word) => ['-e', word]), '.'), { cwd: folder, env: { PATH: process.env.PATH, LC_ALL: 'C' }, encoding: 'utf8', maxBuffer: 2 ** 26 });
    return new Set(status === 0 || status === 1 ? stdout.split('\n') : words);
}
function findUnread({ env, settings }, revision) {
    const names = Object.keys(env).filter((name) => /^\w+$/.test(name) && !READ_BY_TOOLS.test(name));
    const found = names.length > 0 ? wordsFound(names.flatMap(spellings), revision.sources) : new Set();
    const commands = COMMAND_SETTINGS.map((name) => settings[name]);
    const inSettings = new Set(JSON.stringify(commands).replace(/\\./g, ' ').match(/\w+/g));
    const isNamed = (name) => spellings(name).some((word) => found.has(word) || inSettings.has(word));
    // PATH counts through the programs that it finds.
    return new Set([...names.filter((name) => !isNamed(name)), 'PATH']);
}
const unread = new WeakMap();
/** `env` without the caller's variables that neither the tools nor this revision's files name. */
function variablesRead(session, revision, env) {
    const names = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .getOrCreate */ .Ic)(unread, revision, () => findUnread(session, revision));
    const isInherited = (name, value) => name === 'PATH' ? value.endsWith(session.env.PATH ?? '') : value === session.env[name];
    return (0,_system_environment_js__WEBPACK_IMPORTED_MODULE_2__/* .significantVariables */ .Tv)(env).flatMap(([name, value]) => {
        if (!names.has(name) || !isInherited(name, value))
            return [[name, value]];
        return name === 'PATH' ? [[name, value.slice(0, value.length - (session.env.PATH ?? '').length)]] : [];
    });
}
/** What the cost of a search through the environment depends on. */
function environmentShape(env) {
    return (0,_system_digest_js__WEBPACK_IMPORTED_MODULE_1__/* .digest */ .br)((0,_system_environment_js__WEBPACK_IMPORTED_MODULE_2__/* .significantVariables */ .Tv)(env).map(([name, value]) => [name, value.length]));
}


/***/ }),

/***/ 1143:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   R: () => (/* binding */ Capture)
/* harmony export */ });
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1421);
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_child_process__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_2__);



const KEPT_BYTES = 4 << 20;
/** One `mkfifo` makes as many pipes as have been made so far, within these bounds. */
const [LEAST_BATCH, MOST_BATCH] = [48, 512];
const scratch = Buffer.allocUnsafe(1 << 16);
const spare = new Map();
let made = 0;
function takePipe(folder) {
    const pipe = spare.get(folder)?.pop();
    if (pipe)
        return pipe;
    const batch = Array.from({ length: Math.min(Math.max(made, LEAST_BATCH), MOST_BATCH) }, () => (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(folder, `pipe${made++}`));
    (0,node_child_process__WEBPACK_IMPORTED_MODULE_0__.execFileSync)('mkfifo', batch);
    spare.set(folder, batch);
    return takePipe(folder);
}
/**
 * Collects the start and the end of a stream, whatever its size, and what a sieve keeps of the middle.
 *
 * It is a named pipe, since Node's own "pipes" are sockets, on which a test cannot open /dev/stdout. It is
 * polled, since waking for each of a test's small writes would cost more than everything else we do.
 */
class Capture {
    path;
    /** The middle was dropped. */
    truncated = false;
    sieve;
    fd;
    start = [];
    end = [];
    startBytes = 0;
    endBytes = 0;
    timer;
    busyPolls = 0;
    constructor(folder, { path, sieve } = {}) {
        this.sieve = sieve;
        const pipe = takePipe(folder);
        if (path)
            (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.renameSync)(pipe, path);
        this.path = path ?? pipe;
        this.fd = (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.openSync)(this.path, node_fs__WEBPACK_IMPORTED_MODULE_1__.constants.O_RDONLY | node_fs__WEBPACK_IMPORTED_MODULE_1__.constants.O_NONBLOCK);
        this.poll();
    }
    poll() {
        this.drain();
        this.timer = setTimeout(() => this.poll(), this.busyPolls-- > 0 ? 1 : 50);
    }
    /** Reads what is there, and says whether any process still holds the other end. */
    drain() {
        for (let turn = 0; turn < 64; turn++) {
            let read;
            try {
                read = (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.readSync)(this.fd, scratch);
            }
            catch {
                return true;
            }
            if (read === 0)
                return false;
            if (read > scratch.length / 2)
                this.busyPolls = 10;
            this.keep(Buffer.from(scratch.subarray(0, read)));
        }
        return true;
    }
    keep(bytes) {
        if (this.startBytes < KEPT_BYTES) {
            this.start.push(bytes);
            this.startBytes += bytes.length;
            return;
        }
        this.end.push(bytes);
        this.endBytes += bytes.length;
        while (this.endBytes > KEPT_BYTES) {
            const middle = this.end.shift() ?? Buffer.alloc(0);
            this.endBytes -= middle.length;
            this.sieve?.add(middle);
            this.truncated = true;
        }
    }
    close() {
        clearTimeout(this.timer);
        this.drain();
        (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.closeSync)(this.fd);
        (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.rmSync)(this.path, { force: true });
        const gap = Buffer.from((this.sieve?.overflowed ?? this.truncated) ? '\n[…]\n' : '');
        return Buffer.concat([...this.start, ...(this.sieve?.lines() ?? []), gap, ...this.end]).toString('utf8');
    }
}


/***/ }),

/***/ 69:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E: () => (/* binding */ copyTree)
/* harmony export */ });
/* harmony import */ var _model_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7206);
/* harmony import */ var _process_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3258);


async function copyTree(from, to) {
    const result = await (0,_process_js__WEBPACK_IMPORTED_MODULE_1__/* .runProgram */ .mB)(['cp', '-a', from, to]);
    if (!result.ok)
        throw new _model_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .GateError */ .ue(`Cannot copy the project: ${result.stderr.trim()}\nSet TMPDIR to a folder with more room.`);
}


/***/ }),

/***/ 4721:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B: () => (/* binding */ Deadline)
/* harmony export */ });
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8161);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_os__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _model_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7206);


/** GitHub kills a cancelled step after 10 seconds. */
const SECONDS_AFTER_CANCELLING = 6;
const POLL_MILLISECONDS = 100;
const secondsSinceStart = () => performance.now() / 1000;
/** When the work must end: before `time-budget` does, counted from the start of this process, or at a signal. */
class Deadline {
    /** The seconds that the present work must leave for what follows it. */
    reserve = 0;
    /** The exit status, once a signal has cancelled the check. */
    cancelledStatus;
    end;
    /** An earlier end, for the present work alone. */
    limit = Infinity;
    /** The time for comparing, reporting and clearing up. */
    grace;
    constructor(budget) {
        this.grace = budget === undefined ? 0 : Math.min(2 + budget * 0.03, budget / 4, 60);
        this.end = (budget ?? Infinity) - this.grace;
    }
    get reason() {
        return this.cancelledStatus === undefined ? 'time-budget' : 'cancelled';
    }
    secondsLeft() {
        return Math.min(this.end - this.reserve, this.limit) - secondsSinceStart();
    }
    secondsUsed() {
        return secondsSinceStart();
    }
    async within(seconds, work) {
        const outer = this.limit;
        this.limit = Math.min(outer, secondsSinceStart() + seconds);
        return work().finally(() => (this.limit = outer));
    }
    isOver() {
        return this.secondsLeft() <= 0;
    }
    /** Gives up work that does not stop by itself, such as waiting for a server, once this share of the grace has gone. */
    async orGiveUp(work, shareOfGrace) {
        let timer;
        const overdue = new Promise((_, reject) => {
            timer = setInterval(() => {
                if (secondsSinceStart() > this.end + this.grace * shareOfGrace)
                    reject(new _model_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .Stopped */ .C9());
            }, POLL_MILLISECONDS).unref();
        });
        return Promise.race([work, overdue]).finally(() => clearInterval(timer));
    }
    cancel(signal) {
        this.cancelledStatus = 128 + node_os__WEBPACK_IMPORTED_MODULE_0__.constants.signals[signal];
        this.end = Math.min(this.end, secondsSinceStart());
        this.grace = SECONDS_AFTER_CANCELLING;
    }
}


/***/ }),

/***/ 3589:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   N4: () => (/* binding */ digestToNumber),
/* harmony export */   TM: () => (/* binding */ digestFile),
/* harmony export */   br: () => (/* binding */ digest)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _model_collections_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6644);
/* harmony import */ var _file_names_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7622);




function digest(value) {
    return (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)('sha256').update(JSON.stringify(value)).digest('hex').slice(0, 32);
}
/** A short digest, for where a rare collision does no harm. */
function digestToNumber(text) {
    return (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)('sha256').update(text).digest().readUInt32LE();
}
const known = new Map();
const chunk = Buffer.allocUnsafe(1 << 20);
function digestFile(path) {
    const { dev, ino, size, ctimeNs } = (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.statSync)((0,_file_names_js__WEBPACK_IMPORTED_MODULE_2__/* .onDisk */ .FC)(path), { bigint: true });
    return (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .getOrCreate */ .Ic)(known, [path, dev, ino, size, ctimeNs].join(), () => {
        const hash = (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)('sha256');
        const fd = (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.openSync)((0,_file_names_js__WEBPACK_IMPORTED_MODULE_2__/* .onDisk */ .FC)(path), 'r');
        try {
            for (let read; (read = (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.readSync)(fd, chunk)) > 0;)
                hash.update(chunk.subarray(0, read));
        }
        finally {
            (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.closeSync)(fd);
        }
        return hash.digest('hex').slice(0, 32);
    });
}


/***/ }),

/***/ 5320:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   b$: () => (/* binding */ isDiskFull),
/* harmony export */   nl: () => (/* binding */ FullDiskError),
/* harmony export */   sP: () => (/* binding */ NO_ROOM)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _model_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7206);


/** How the C library and Node word it. */
const NO_ROOM = /No space left on device|Disk quota exceeded|\bEDQUOT\b/i;
const FEW_BYTES = 256 << 10;
function isDiskFull(folder) {
    try {
        const { blocks, bavail, bfree, bsize, files, ffree } = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statfsSync)(folder);
        const usable = process.getuid?.() === 0 ? bfree : bavail;
        // Some file systems count no blocks or no files, and give 0 for both the total and what is free.
        return (blocks > 0 && usable * bsize < FEW_BYTES) || (files > 0 && ffree === 0);
    }
    catch {
        return false;
    }
}
class FullDiskError extends _model_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .GateError */ .ue {
    constructor(symptom) {
        super(`The disk is full: ${symptom}\nFree some space, or set TMPDIR to a folder with more room.`);
    }
}


/***/ }),

/***/ 8832:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   aB: () => (/* binding */ isElf),
/* harmony export */   kf: () => (/* binding */ refusesPreloads),
/* harmony export */   oU: () => (/* binding */ readElf)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_zlib__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8522);
/* harmony import */ var node_zlib__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_zlib__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _files_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2162);



const COMPRESSED = 0x800;
const EXECUTABLE = 4;
let ownHeader;
function readAt(fd, offset, size) {
    const buffer = Buffer.alloc(Math.min(size, 1 << 28));
    (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readSync)(fd, buffer, 0, buffer.length, offset);
    return buffer;
}
/** Such a program cannot tell us that it has started. */
function refusesPreloads({ dynamic, foreign, interpreter }) {
    return !dynamic || foreign !== undefined || interpreter.includes('musl');
}
function isElf(path) {
    return (0,_files_js__WEBPACK_IMPORTED_MODULE_2__/* .isFile */ .fo)(path) && (0,_files_js__WEBPACK_IMPORTED_MODULE_2__/* .readStart */ .H6)(path, 4).toString('latin1') === '\x7fELF';
}
/** Reads only the headers and symbol tables. Spawning readelf for each test would cost several times more. */
function readElf(path) {
    if (!isElf(path))
        return undefined;
    const fd = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.openSync)(path, 'r');
    const read = (offset, size) => readAt(fd, offset, size);
    try {
        const header = read(0, 64);
        const ours = (ownHeader ??= (0,_files_js__WEBPACK_IMPORTED_MODULE_2__/* .readStart */ .H6)(process.execPath, 20));
        const wide = header[4] === 2;
        const int = (from, at, size) => header[5] === 2 ? from.readUIntBE(at, size) : from.readUIntLE(at, size);
        // Offsets fit in six bytes, which is all that a Number holds exactly.
        const word = (from, at) => wide ? int(from, header[5] === 2 ? at + 2 : at, 6) : int(from, at, 4);
        const table = (offset, at) => {
            const [size, count] = [int(header, at, 2), int(header, at + 2, 2)];
            const all = read(offset, size * count);
            return Array.from({ length: count }, (_, index) => all.subarray(index * size, (index + 1) * size));
        };
        const segments = table(word(header, wide ? 32 : 28), wide ? 54 : 42);
        const sections = table(word(header, wide ? 40 : 32), wide ? 58 : 46);
        const contents = (section, from = fd) => section ? readAt(from, word(section, wide ? 24 : 16), word(section, wide ? 32 : 20)) : Buffer.alloc(0);
        const sectionNames = contents(sections[int(header, wide ? 62 : 50, 2)]);
        const hasName = (names, at, name) => names.toString('latin1', at, at + name.length + 1) === `${name}\0`;
        const named = (name) => sections.find((section) => hasName(sectionNames, int(section, 0, 4), name));
        const [names, dynamicNames, symbols] = [
            contents(named('.strtab')),
            contents(named('.dynstr')),
            contents(named('.symtab')),
        ];
        const entrySize = wide ? 24 : 16;
        const isDefined = (at) => int(symbols, at + (wide ? 6 : 14), 2) !== 0;
        const nameAt = (at) => names.toString('latin1', int(symbols, at, 4), names.indexOf(0, int(symbols, at, 4)));
        const entries = (isWanted) => {
            const found = [];
            for (let at = entrySize; at < symbols.length; at += entrySize)
                if (isWanted(at))
                    found.push(at);
            return found;
        };
        const typeAt = (at) => int(symbols, at + (wide ? 4 : 12), 1) & 15;
        const extentAt = (at) => {
            const start = word(symbols, at + (wide ? 8 : 4));
            return { start, end: start + word(symbols, at + (wide ? 16 : 8)) };
        };
        return {
            foreign: header[4] !== ours[4] && !wide ? '32-bit' : header[18] !== ours[18] ? 'other-processor' : undefined,
            dynamic: segments.some((segment) => int(segment, 0, 4) === 3),
            interpreter: contents(named('.interp')).toString('latin1').replace(/\0.*/s, ''),
            debugInfo: names.length > 0 && ['.debug_info', '.zdebug_info', '.gnu_debuglink'].some(named),
            mentions: (text) => names.includes(text) || dynamicNames.includes(text),
            defines: (symbol) => names.includes(`${symbol}\0`) &&
                entries((at) => isDefined(at) && hasName(names, int(symbols, at, 4), symbol)).length > 0,
            imports: () => entries((at) => !isDefined(at)).map((at) => nameAt(at).replace(/@.*/, '')),
            variableAt: (address) => entries((at) => {
                const { start, end } = extentAt(at);
                return typeAt(at) === 1 && start <= address && address < end;
            }).map(nameAt)[0],
            functions: () => entries((at) => typeAt(at) === 2 && isDefined(at)).map((at) => ({
                name: nameAt(at),
                ...extentAt(at),
            })),
            code: () => sections
                .filter((section) => word(section, 8) & EXECUTABLE)
                .map((section) => ({
                address: word(section, wide ? 16 : 12),
                offset: word(section, wide ? 24 : 16),
                size: word(section, wide ? 32 : 20),
            })),
            section(name) {
                const [section, again] = [named(name), (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.openSync)(path, 'r')];
                try {
                    const bytes = contents(section, again);
                    return section && word(section, 8) & COMPRESSED
                        ? (0,node_zlib__WEBPACK_IMPORTED_MODULE_1__.inflateSync)(bytes.subarray(wide ? 24 : 12))
                        : bytes;
                }
                finally {
                    (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.closeSync)(again);
                }
            },
        };
    }
    catch {
        return undefined;
    }
    finally {
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.closeSync)(fd);
    }
}


/***/ }),

/***/ 9364:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   K$: () => (/* binding */ paddedToPages),
/* harmony export */   Tv: () => (/* binding */ significantVariables),
/* harmony export */   Wq: () => (/* binding */ learnCallersSecrets),
/* harmony export */   ZV: () => (/* binding */ callerEnvironment),
/* harmony export */   p7: () => (/* binding */ projectEnvironment)
/* harmony export */ });
/* harmony import */ var _model_collections_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6644);
/* harmony import */ var _secrets_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1376);


/** The runner's secrets and command files, and what would redirect git, make or Valgrind. */
const WITHHELD = /^(INPUT_|ACTIONS_|GITHUB_|RUNNER_|STATE_|GH_(ENTERPRISE_)?TOKEN$|GRINDGATE_|VALGRIND_OPTS$|GIT_(DIR|WORK_TREE|INDEX_FILE|OBJECT_DIRECTORY|PREFIX|CONFIG_(COUNT|KEY|VALUE|PARAMETERS))|MAKE(FLAGS|LEVEL)$|MFLAGS$|CARGO_(BUILD_(TARGET|BUILD)_DIR|TARGET_DIR)$)/;
/** These differ between two shells or two jobs, and would make every cached result look foreign. */
const VOLATILE = /^(_|OLDPWD|PWD|SHLVL|INVOCATION_ID|JOURNAL_STREAM|SYSTEMD_EXEC_PID|MEMORY_PRESSURE_\w+|HOSTNAME|ImageVersion|WINDOWID|TMUX(_PANE)?|TERM_SESSION_ID|SSH_(CLIENT|CONNECTION|TTY)|XDG_SESSION_ID|npm_\w+|INIT_CWD)$/;
const KEPT = new Set(['GITHUB_ACTIONS', 'RUNNER_OS', 'RUNNER_ARCH', 'RUNNER_TRACKING_ID']);
function callerEnvironment() {
    return Object.fromEntries(Object.entries(process.env).filter((pair) => pair[1] !== undefined));
}
/** What the project's build and tests may see of our own environment. */
function projectEnvironment(caller, token) {
    const tokens = [token, caller.GITHUB_TOKEN, caller.ACTIONS_RUNTIME_TOKEN].filter((secret) => secret !== undefined && secret.length >= 8);
    return Object.fromEntries(Object.entries(caller).filter(([name, value]) => KEPT.has(name) ||
        !(WITHHELD.test(name) || VOLATILE.test(name) || tokens.some((secret) => value.includes(secret)))));
}
/** The runner's own variables hold commits and run numbers, which only look like keys. */
function learnCallersSecrets() {
    const all = Object.entries(callerEnvironment());
    (0,_secrets_js__WEBPACK_IMPORTED_MODULE_0__/* .learnFromVariables */ .KB)(Object.fromEntries(all.filter(([name]) => (0,_secrets_js__WEBPACK_IMPORTED_MODULE_0__/* .isSecretName */ .eh)(name) ? !name.startsWith('INPUT_') : !WITHHELD.test(name) && !VOLATILE.test(name))));
}
/** The part of an environment on which a result depends. The runner's tracking id only lets it reap orphans. */
function significantVariables(env) {
    return Object.entries(env)
        .filter(([name]) => name !== 'RUNNER_TRACKING_ID')
        .sort(([a], [b]) => (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .byText */ .z4)(a, b));
}
/**
 * Sorts the variables and pads them to whole pages. They sit on the stack, whose alignment changes how many
 * instructions the C library's string functions take.
 */
function paddedToPages(env) {
    const pairs = Object.entries(env).sort(([a], [b]) => (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .byText */ .z4)(a, b));
    const bytes = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .sum */ .cz)(pairs, ([name, value]) => Buffer.byteLength(name + value) + 10);
    return { ...Object.fromEntries(pairs), GRINDGATE_PAD: '.'.repeat(4096 - (bytes % 4096)) };
}


/***/ }),

/***/ 9497:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   g: () => (/* binding */ libcPath)
/* harmony export */ });
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1421);
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_child_process__WEBPACK_IMPORTED_MODULE_0__);

/** The C library that a program gets now. Installing Valgrind may have replaced the one that this process has loaded. */
function libcPath() {
    const { stdout } = (0,node_child_process__WEBPACK_IMPORTED_MODULE_0__.spawnSync)('cat', ['/proc/self/maps'], { encoding: 'utf8' });
    return /\/\S*\/libc(\.so\.6|-[\d.]+\.so)$/m.exec(stdout)?.[0];
}


/***/ }),

/***/ 9824:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  t: () => (/* binding */ readLineTable)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./src/system/elf.ts
var system_elf = __webpack_require__(8832);
// EXTERNAL MODULE: ./src/system/process.ts + 1 modules
var process = __webpack_require__(3258);
;// CONCATENATED MODULE: ./src/system/dwarf-reader.ts
/** Steps through DWARF's little-endian data. Reading past the end throws a RangeError. */
class Reader {
    bytes;
    at = 0;
    constructor(bytes) {
        this.bytes = bytes;
    }
    /** Only the low six bytes count, which is all that a Number holds exactly. */
    unsigned(size) {
        const value = this.bytes.readUIntLE(this.at, Math.min(size, 6));
        this.at += size;
        return value;
    }
    byte() {
        return this.bytes.readUInt8(this.at++);
    }
    leb128(isSigned = false) {
        for (let value = 0, scale = 1;; scale *= 128) {
            const byte = this.byte();
            value += (byte & 127) * scale;
            if (byte < 128)
                return isSigned && byte & 64 ? value - scale * 128 : value;
        }
    }
    text() {
        const text = textAt(this.bytes, this.at);
        this.at = this.bytes.indexOf(0, this.at) + 1;
        return text;
    }
}
function textAt(bytes, at) {
    const end = bytes.indexOf(0, at);
    if (end < 0)
        throw new RangeError('A name has no end.');
    return bytes.toString('utf8', at, end);
}

;// CONCATENATED MODULE: ./src/system/line-program.ts
// Decodes `.debug_line`, versions 2 to 5. `readelf` would print every row of every library that a program links, with
// bare file names. Here a unit that names no wanted file is passed over.


const [CONTENT_PATH, CONTENT_FOLDER] = [1, 2];
const FORM = { text: 0x08, block: 0x09, name: 0x0e, number: 0x0f, lineName: 0x1f };
const FIXED_FORM_SIZES = new Map([
    [0x0b, 1],
    [0x05, 2],
    [0x06, 4],
    [0x07, 8],
    [0x1e, 16],
]);
const OPCODE = {
    extended: 0,
    copy: 1,
    advance: 2,
    line: 3,
    file: 4,
    column: 5,
    statement: 6,
    constant: 8,
    fixed: 9,
};
const [END_SEQUENCE, SET_ADDRESS] = [1, 2];
const within = (folder, path) => !folder || path.startsWith('/')
    ? path
    : folder.startsWith('/')
        ? (0,external_node_path_.resolve)(folder, path)
        : `${folder}/${path}`;
function olderPaths(reader) {
    const [folders, paths] = [[''], ['']];
    for (let name; (name = reader.text());)
        folders.push(name);
    for (let name; (name = reader.text()); reader.leb128(), reader.leb128())
        paths.push(within(folders[reader.leb128()], name));
    return paths;
}
function newerPaths(reader, sections, offsetSize) {
    const value = (form) => {
        if (form === FORM.text)
            return reader.text();
        if (form === FORM.number)
            return reader.leb128();
        if (form === FORM.lineName)
            return textAt(sections.lineNames, reader.unsigned(offsetSize));
        if (form === FORM.name)
            return textAt(sections.names(), reader.unsigned(offsetSize));
        const size = form === FORM.block ? reader.leb128() : FIXED_FORM_SIZES.get(form);
        if (size === undefined)
            throw new RangeError(`The form ${form} is unknown.`);
        return reader.unsigned(size);
    };
    const entries = () => {
        const format = Array.from({ length: reader.byte() }, () => [reader.leb128(), reader.leb128()]);
        const length = Math.min(reader.leb128(), reader.bytes.length);
        return Array.from({ length }, () => new Map(format.map(([content, form]) => [content, value(form)])));
    };
    const names = entries().map((entry) => String(entry.get(CONTENT_PATH)));
    const folders = names.map((name, at) => (at === 0 ? name : within(names[0], name)));
    return entries().map((entry) => within(folders[Number(entry.get(CONTENT_FOLDER) ?? 0)], String(entry.get(CONTENT_PATH))));
}
function runProgram(reader, encoding, files) {
    const { instructionSize, startsAsStatement, lineBase, lineRange, operandCounts } = encoding;
    const firstSpecial = operandCounts.length + 1;
    const rows = [];
    let [address, file, line, isStatement, isDiscarded] = [0, 1, 1, startsAsStatement, false];
    let column = 0;
    let last;
    const addRow = (name) => {
        if (last)
            last.end = address;
        last =
            name && line > 0 && !isDiscarded
                ? { start: address, end: address, file: name, line, column, isStatement }
                : undefined;
        if (last)
            rows.push(last);
    };
    const stepOf = (opcode) => Math.floor((opcode - firstSpecial) / lineRange) * instructionSize;
    while (reader.at < reader.bytes.length) {
        const opcode = reader.byte();
        if (opcode >= firstSpecial) {
            address += stepOf(opcode);
            line += lineBase + ((opcode - firstSpecial) % lineRange);
            addRow(files[file]);
        }
        else if (opcode === OPCODE.extended) {
            const size = reader.leb128();
            const [end, kind] = [reader.at + size, reader.byte()];
            if (kind === SET_ADDRESS) {
                address = reader.unsigned(size - 1);
                // The linker gives such an address to a function that it left out.
                isDiscarded = address === 0 || address >= 2 ** 47;
            }
            else if (kind === END_SEQUENCE) {
                addRow(undefined);
                [address, file, line, column, isStatement] = [0, 1, 1, 0, startsAsStatement];
            }
            reader.at = Math.max(end, reader.at);
        }
        else if (opcode === OPCODE.copy)
            addRow(files[file]);
        else if (opcode === OPCODE.advance)
            address += reader.leb128() * instructionSize;
        else if (opcode === OPCODE.line)
            line += reader.leb128(true);
        else if (opcode === OPCODE.file)
            file = reader.leb128();
        else if (opcode === OPCODE.column)
            column = reader.leb128();
        else if (opcode === OPCODE.statement)
            isStatement = !isStatement;
        else if (opcode === OPCODE.constant)
            address += stepOf(255);
        else if (opcode === OPCODE.fixed)
            address += reader.unsigned(2);
        else
            for (let left = operandCounts[opcode - 1] ?? 0; left > 0; left--)
                reader.leb128();
    }
    return rows;
}
function readUnit(bytes, offsetSize, sections) {
    const reader = new Reader(bytes);
    const version = reader.unsigned(2);
    if (version >= 5)
        reader.at += 2;
    const program = reader.unsigned(offsetSize) + reader.at;
    const instructionSize = reader.byte();
    if (version >= 4)
        reader.at++;
    const encoding = {
        instructionSize,
        startsAsStatement: reader.byte() !== 0,
        lineBase: bytes.readInt8(reader.at++),
        lineRange: reader.byte(),
        operandCounts: Array.from({ length: reader.byte() - 1 }, () => reader.byte()),
    };
    return {
        paths: version >= 5 ? newerPaths(reader, sections, offsetSize) : olderPaths(reader),
        rows: (files) => runProgram(new Reader(bytes.subarray(program)), encoding, files),
    };
}
/** Throws a RangeError on damaged data. */
function lineUnits(sections) {
    const reader = new Reader(sections.lines);
    const units = [];
    while (reader.at < sections.lines.length) {
        const [offset, short] = [reader.at, reader.unsigned(4)];
        const isLong = short === 0xffffffff;
        const length = isLong ? reader.unsigned(8) : short;
        const bytes = sections.lines.subarray(reader.at, (reader.at += length));
        if (length > 0)
            units.push({ offset, ...readUnit(bytes, isLong ? 8 : 4, sections) });
    }
    return units;
}

;// CONCATENATED MODULE: ./src/system/line-table.ts
// Which lines of the wanted files a program or library has code for, and where.




/** The folder in which each unit was compiled, by the unit's place in `.debug_line`. */
async function compilationFolders(object) {
    const { stdout } = await (0,process/* runProgram */.mB)(['readelf', '--debug-dump=info', '--dwarf-depth=1', object]);
    return new Map(stdout
        .split('DW_TAG_compile_unit')
        .map((unit) => [
        Number(/DW_AT_stmt_list *: (\w+)/.exec(unit)?.[1]),
        /DW_AT_comp_dir *: (?:\(.*?\): )?(.*)/.exec(unit)?.[1] ?? '',
    ]));
}
/** Returns nothing if the table cannot be read. */
async function readLineTable(object, wanted) {
    const elf = (0,system_elf/* readElf */.oU)(object);
    if (!elf)
        return undefined;
    try {
        let names;
        const units = lineUnits({
            lines: elf.section('.debug_line'),
            lineNames: elf.section('.debug_line_str'),
            names: () => (names ??= elf.section('.debug_str')),
        });
        const needsFolder = (path) => !path.startsWith('/') && wanted.mayBe(path);
        const folders = units.some(({ paths }) => paths.some(needsFolder))
            ? await compilationFolders(object)
            : undefined;
        if (folders && folders.size <= 1)
            return undefined;
        return units.flatMap((unit) => {
            const files = unit.paths.map((path) => path.startsWith('/') || needsFolder(path)
                ? wanted.nameOf((0,external_node_path_.resolve)('/', folders?.get(unit.offset) ?? '', path))
                : undefined);
            return files.some(Boolean) ? unit.rows(files) : [];
        });
    }
    catch {
        return undefined;
    }
}


/***/ }),

/***/ 6093:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   H: () => (/* binding */ LOADER_CACHE),
/* harmony export */   g: () => (/* binding */ loaderEntries)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _model_collections_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6644);
/* harmony import */ var _digest_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3589);




/** Where the loader looks a library's name up. Installing any library rewrites it. */
const LOADER_CACHE = '/etc/ld.so.cache';
const listed = new Map();
/** The part of the loader's cache that tells where to find libraries with the names of these paths. */
function loaderEntries(paths, cache = LOADER_CACHE) {
    const names = new Set(paths.map((path) => (0,node_path__WEBPACK_IMPORTED_MODULE_1__.basename)(path)));
    return (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .getOrCreate */ .Ic)(listed, (0,_digest_js__WEBPACK_IMPORTED_MODULE_2__/* .digestFile */ .TM)(cache), () => ((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(cache, 'latin1').match(/\/[ -~]+\.so[ -~]*(?=\0)/g) ?? [])
        .sort(_model_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .byText */ .z4)
        .map((path) => [(0,node_path__WEBPACK_IMPORTED_MODULE_1__.basename)(path), path])).flatMap(([name, path]) => (names.has(name) ? path : []));
}


/***/ }),

/***/ 8727:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   JK: () => (/* binding */ MUSL_ADVICE),
/* harmony export */   ZN: () => (/* binding */ Preloads),
/* harmony export */   pz: () => (/* binding */ machineCompiler)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _model_collections_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(6644);
/* harmony import */ var _model_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7206);
/* harmony import */ var _files_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2162);
/* harmony import */ var _process_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3258);





const EXTRA_FLAGS = {
    'trials/calls': ['-O1', '-fexceptions', '-fno-omit-frame-pointer'],
    work: ['-O1'],
    fortified: ['-O2', '-foptimize-sibling-calls', '-fno-stack-protector'],
    loss: ['-mgeneral-regs-only'],
    // The constructor in start.c must run before that of any other library.
    start: ['-Wl,-z,initfirst'],
    steady: ['-Wl,-z,initfirst'],
};
const MORE_SOURCES = {
    preload: ['children', 'coroutines', 'launcher', 'servers', 'handover', 'sample'],
    start: ['forks'],
    held: ['holders'],
    'trials/calls': [
        'holders',
        'trials/native',
        'trials/copies',
        'trials/confine',
        'trials/trial',
        'trials/sites',
    ],
    steady: ['start', 'forks', 'clocks'],
};
const MUSL_ADVICE = 'grindgate needs glibc. Run this job on Debian, Ubuntu or Fedora, and build the tests for glibc there.';
function machineCompiler() {
    const compiler = ['cc', 'gcc', 'clang'].map((program) => (0,_files_js__WEBPACK_IMPORTED_MODULE_2__/* .findProgram */ .Kp)(program)).find(Boolean);
    if (!compiler)
        throw new _model_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .GateError */ .ue('No C compiler found. Install one: `sudo apt-get install build-essential`.');
    return compiler;
}
async function compile(name, library, store) {
    const compiler = machineCompiler();
    // -fno-builtin, or the compiler may turn our own malloc into a call to itself.
    const flags = [
        '-w',
        '-U_FORTIFY_SOURCE',
        '-fno-builtin',
        '-fno-optimize-sibling-calls',
        '-shared',
        '-fPIC',
        '-Wl,-z,now',
    ];
    const command = [
        compiler,
        ...flags,
        ...(EXTRA_FLAGS[name] ?? []),
        // As one translation unit, the system's headers are read once.
        ...(MORE_SOURCES[name] ?? []).flatMap((source) => ['-include', (0,_files_js__WEBPACK_IMPORTED_MODULE_2__/* .packagedFile */ .To)(`runtime/${source}.c`)]),
        (0,_files_js__WEBPACK_IMPORTED_MODULE_2__/* .packagedFile */ .To)(`runtime/${name}.c`),
        '-ldl',
        '-lpthread',
    ];
    if (store?.take(command, library))
        return library;
    const result = await (0,_process_js__WEBPACK_IMPORTED_MODULE_3__/* .runProgram */ .mB)([...command, '-o', library]);
    if (result.stderr.includes('grindgate needs glibc'))
        throw new _model_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .GateError */ .ue(`${compiler} builds for another C library, such as musl. ${MUSL_ADVICE}`);
    if (!result.ok)
        throw new _model_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .GateError */ .ue(`${compiler} cannot build a small C library:\n${result.stderr}Install the C library's headers: \`sudo apt-get install libc6-dev\`.`);
    store?.keep(command, library);
    return library;
}
/** The libraries in runtime/, each built once, with the machine's own compiler and C library. */
class Preloads {
    folder;
    store;
    compiled = new Map();
    constructor(folder) {
        this.folder = folder;
    }
    get(name) {
        const library = (0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(this.folder, `grindgate-${name.replace(/\/.*/, '')}.so`);
        return (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .getOrCreate */ .Ic)(this.compiled, name, () => compile(name, library, this.store));
    }
    /** Starts on libraries that will be needed later. A failure shows where one is first needed. */
    prepare(...names) {
        for (const name of names)
            this.get(name).catch(() => undefined);
    }
    /** Waits until no compiler is writing to the folder. */
    async settle() {
        await Promise.allSettled(this.compiled.values());
    }
}


/***/ }),

/***/ 3258:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  hd: () => (/* binding */ RUN_VARIABLE),
  E7: () => (/* binding */ killAll),
  mB: () => (/* binding */ runProgram),
  zD: () => (/* binding */ supervise)
});

// EXTERNAL MODULE: external "node:child_process"
var external_node_child_process_ = __webpack_require__(1421);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: external "node:timers/promises"
var promises_ = __webpack_require__(8500);
// EXTERNAL MODULE: ./node_modules/@actions/exec/lib/exec.js + 3 modules
var exec = __webpack_require__(1260);
// EXTERNAL MODULE: ./src/system/capture.ts
var capture = __webpack_require__(1143);
;// CONCATENATED MODULE: ./src/system/sieve.ts
const MOST_BYTES = 64 << 20;
/** Output without an end of line is sifted in pieces of this size. */
const LONGEST_LINE = 1 << 20;
/** Keeps the lines of a stream that match a pattern. The first and last may be parts of lines, and are always kept. */
class Sieve {
    wanted;
    /** There were too many, and the rest were dropped. */
    overflowed = false;
    kept = [];
    bytes = 0;
    unfinished = '';
    constructor(wanted) {
        this.wanted = wanted;
    }
    add(bytes) {
        if (this.overflowed)
            return;
        const text = this.unfinished + bytes.toString('latin1');
        const end = text.length > LONGEST_LINE ? text.length : text.lastIndexOf('\n') + 1;
        this.unfinished = text.slice(end);
        const isFirst = this.bytes === 0;
        if (end === 0 || !(isFirst || this.wanted.test(text)))
            return;
        const lines = text.slice(0, end).split(/(?<=\n)/);
        const kept = lines.filter((line, at) => (isFirst && at === 0) || this.wanted.test(line)).join('');
        this.kept.push(Buffer.from(kept, 'latin1'));
        this.bytes += kept.length;
        this.overflowed = this.bytes > MOST_BYTES;
    }
    lines() {
        return [...this.kept, Buffer.from(this.unfinished, 'latin1')];
    }
}

;// CONCATENATED MODULE: ./src/system/process.ts







/** Every process that we start carries its own folder in this variable, and so do its descendants. */
const RUN_VARIABLE = 'GRINDGATE_RUN';
const STRAGGLER_SECONDS = 5;
const STOP_POLL_MILLISECONDS = 100;
const groups = new Set();
/** Returns false if it has already gone. */
function kill(pid, signal) {
    try {
        return process.kill(pid, signal);
    }
    catch {
        return false;
    }
}
/** Finds our descendants that left their process group, by the variable that they inherited. */
function killMarked(mark, signal, inGroups) {
    const groupOf = (pid) => Number((0,external_node_fs_.readFileSync)(`/proc/${pid}/stat`, 'latin1').replace(/.*\) /s, '').split(' ')[2]);
    for (const pid of (0,external_node_fs_.readdirSync)('/proc').filter((name) => /^\d+$/.test(name))) {
        try {
            if (inGroups && !inGroups.includes(groupOf(pid)))
                continue;
            if ((0,external_node_fs_.readFileSync)(`/proc/${pid}/environ`).includes(`${RUN_VARIABLE}=${mark}`))
                kill(Number(pid), signal);
        }
        catch {
            // Somebody else's process.
        }
    }
}
/** Ends every process that was started for work inside `folder`. */
function killAll(folder) {
    for (const pid of groups)
        kill(-pid, 'SIGKILL');
    killMarked(`${folder}/`, 'SIGKILL');
}
async function allClosed(captures, seconds) {
    const deadline = performance.now() + seconds * 1000;
    while (captures.map((capture) => capture.drain()).includes(true)) {
        if (performance.now() > deadline)
            return false;
        await (0,promises_.setTimeout)(20);
    }
    return true;
}
/** Runs the project's code: with bounded output, a deadline, and no survivors. */
async function supervise(command, { pipes, timeout, endsAbruptly, log, tellingLines, mustStop, forkedGroups }) {
    const started = performance.now();
    const stdin = (0,external_node_fs_.openSync)(command.stdin ?? '/dev/null', 'r');
    const sieves = tellingLines ? [new Sieve(tellingLines), new Sieve(tellingLines)] : [];
    const [stdout, stderr] = [
        new capture/* Capture */.R(pipes, { sieve: sieves[0] }),
        new capture/* Capture */.R(pipes, { sieve: sieves[1] }),
    ];
    const stdio = [stdin, (0,external_node_fs_.openSync)(stdout.path, 'w'), (0,external_node_fs_.openSync)(stderr.path, 'w')];
    const [program = '', ...args] = command.argv;
    const child = (0,external_node_child_process_.spawn)(program, args, { cwd: command.cwd, env: command.env, stdio, detached: true });
    stdio.forEach((fd) => (0,external_node_fs_.closeSync)(fd));
    const { pid } = child;
    const mark = command.env[RUN_VARIABLE];
    // The number of a group that has ended may be somebody else's by now, so its members must carry our variable too.
    const endForked = (signal) => {
        const alive = forkedGroups?.().filter((group) => kill(-group, 0)) ?? [];
        if (mark && alive.length > 0)
            killMarked(`${(0,external_node_path_.dirname)(mark)}/`, signal, alive);
    };
    const end = (signal) => {
        if (pid)
            kill(-pid, signal);
        if (mark)
            killMarked(`${mark}\0`, signal);
        endForked(signal);
    };
    let stopped = false;
    const watch = setInterval(() => {
        if (!mustStop?.())
            return;
        stopped = true;
        end('SIGKILL');
    }, STOP_POLL_MILLISECONDS);
    if (pid)
        groups.add(pid);
    let timedOut = false;
    // SIGTERM first, so that Valgrind writes where the test was stuck.
    let timer = setTimeout(() => {
        timedOut = true;
        end(endsAbruptly ? 'SIGKILL' : 'SIGTERM');
        timer = setTimeout(end, 2000, 'SIGKILL');
    }, Math.min(timeout * 1000, 2 ** 31 - 1));
    let spawnError = '';
    const [code, signal] = await new Promise((resolve) => {
        child.on('exit', (...status) => resolve(status));
        child.on('error', (error) => {
            spawnError = `cannot start ${program}: ${error.message}\n`;
            resolve([127, null]);
        });
    });
    clearTimeout(timer);
    const captures = [stdout, stderr, ...(log ? [log] : [])];
    if (!(await allClosed(captures, log ? STRAGGLER_SECONDS : 0.5))) {
        end('SIGTERM');
        await allClosed(captures, 2);
        end('SIGKILL');
    }
    clearInterval(watch);
    endForked('SIGKILL');
    if (pid) {
        kill(-pid, 'SIGKILL');
        groups.delete(pid);
    }
    const seconds = (performance.now() - started) / 1000;
    return {
        pid: pid ?? 0,
        code,
        signal,
        timedOut,
        stopped,
        seconds,
        stdout: stdout.close(),
        stderr: spawnError + stderr.close(),
        lostLines: sieves.some(({ overflowed }) => overflowed),
    };
}
/** Runs one of the machine's own tools, such as git, and returns all that it said. */
async function runProgram([program = '', ...args], options = {}) {
    try {
        const { exitCode, stdout, stderr } = await (0,exec/* getExecOutput */.H)(`"${program.replaceAll('"', '\\"')}"`, args, {
            ...options,
            // Writing even nothing to a tool that has already ended would raise EPIPE.
            input: options.input ? Buffer.from(options.input) : undefined,
            silent: true,
            ignoreReturnCode: true,
        });
        return { ok: exitCode === 0, stdout, stderr };
    }
    catch (error) {
        return { ok: false, stdout: '', stderr: String(error) };
    }
}


/***/ }),

/***/ 8544:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Y: () => (/* binding */ runProjectProcess)
/* harmony export */ });
/* harmony import */ var _model_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7206);
/* harmony import */ var _process_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3258);


/**
 * Runs a build or a test. The progress shows it under this name, and the deadline ends it with `Stopped`. To one that
 * `endsAbruptly` the deadline is a timeout, since what it has written so far still counts.
 */
async function runProjectProcess({ workspace, deadline, progress }, name, command, supervision) {
    if (deadline.isOver())
        throw new _model_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .Stopped */ .C9();
    const shown = { name };
    progress({ kind: 'started', process: shown });
    const exit = await (0,_process_js__WEBPACK_IMPORTED_MODULE_1__/* .supervise */ .zD)(command, {
        ...supervision,
        pipes: workspace.pipes,
        mustStop: () => deadline.isOver(),
    }).finally(() => progress({ kind: 'ended', process: shown }));
    if (!exit.stopped)
        return exit;
    if (supervision.endsAbruptly)
        return { ...exit, timedOut: true };
    throw new _model_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .Stopped */ .C9();
}


/***/ }),

/***/ 2802:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   C: () => (/* binding */ readStored),
/* harmony export */   z: () => (/* binding */ writeStored)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _model_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7206);
/* harmony import */ var _files_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(2162);




const MAX_DEPTH = 32;
// A parsed object costs tens of bytes where its text costs two, so size alone does not bound memory.
const BYTES_PER_CONTAINER = 12;
/** Checks the shape before parsing, which is when a hostile file would take the memory. */
function refuseShape(text, maxBytes) {
    let depth = 0;
    let containers = 0;
    let inString = false;
    for (let at = 0; at < text.length; at++) {
        const byte = text[at];
        if (inString) {
            if (byte === 0x5c)
                at++;
            else if (byte === 0x22)
                inString = false;
        }
        else if (byte === 0x22)
            inString = true;
        else if (byte === 0x5d || byte === 0x7d)
            depth--;
        else if (byte === 0x5b || byte === 0x7b) {
            if (++depth > MAX_DEPTH)
                return `it is nested more than ${MAX_DEPTH} deep`;
            if (++containers > maxBytes / BYTES_PER_CONTAINER)
                return 'it holds too many values';
        }
    }
    return undefined;
}
/** Reads a stored, versioned JSON file that may have come from anywhere. */
function readStored(path, schema, what, maxMegabytes) {
    const refuse = (why) => new _model_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .GateError */ .ue(`Cannot read ${path} as ${what}: ${why}.`);
    if (!(0,_files_js__WEBPACK_IMPORTED_MODULE_3__/* .isFile */ .fo)(path))
        throw refuse('there is no such file');
    const maxBytes = maxMegabytes * 2 ** 20;
    if ((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(path).size > maxBytes)
        throw refuse(`it is larger than the limit of ${maxMegabytes} MB`);
    const text = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(path);
    const refusal = refuseShape(text, maxBytes);
    if (refusal)
        throw refuse(refusal);
    let data;
    try {
        data = JSON.parse(text.toString('utf8').replace(/^\uFEFF/, ''));
    }
    catch (error) {
        throw refuse(`it is not JSON (${(0,_model_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .messageOf */ .bD)(error)})`);
    }
    const parsed = schema.safeParse(data);
    if (parsed.success)
        return parsed.data;
    const issue = parsed.error.issues[0];
    if (issue?.path.at(-1) === 'formatVersion')
        throw refuse('its formatVersion is not one that this release knows. Upgrade grindgate, or write the file again');
    throw refuse(`${issue?.path.join('.') ?? ''}: ${issue?.message ?? ''}`);
}
/** A reader never sees half a file. */
function writeStored(path, value, indent = 0) {
    (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdirSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(path), { recursive: true });
    const partial = `${path}.${process.pid}.partial`;
    (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.writeFileSync)(partial, `${JSON.stringify(value, null, indent)}\n`);
    (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.renameSync)(partial, path);
}


/***/ }),

/***/ 684:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   f: () => (/* binding */ splitWords),
/* harmony export */   y: () => (/* binding */ joinWords)
/* harmony export */ });
/* harmony import */ var shell_quote__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6591);

/**
 * Splits a command line as a shell would, leaving globs and `${VAR}` as they are written.
 * Returns nothing when the line needs a real shell: a pipe, a redirection, a list.
 */
function splitWords(line) {
    const words = [];
    try {
        for (const word of (0,shell_quote__WEBPACK_IMPORTED_MODULE_0__.parse)(line, (name) => (name ? `\${${name}}` : '$'))) {
            if (typeof word === 'string')
                words.push(word);
            else if ('pattern' in word)
                words.push(word.pattern);
            else if (!('comment' in word))
                return undefined;
        }
    }
    catch {
        return undefined;
    }
    return words;
}
/** The inverse, as a person would type it. */
function joinWords(words) {
    return words
        .map((word) => (/^[\w@%+=:,./-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`))
        .join(' ');
}


/***/ }),

/***/ 5664:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   a: () => (/* binding */ Workspace),
/* harmony export */   d: () => (/* binding */ removeTree)
/* harmony export */ });
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1421);
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_child_process__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_net__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7030);
/* harmony import */ var node_net__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_net__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8161);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_3___default = /*#__PURE__*/__webpack_require__.n(node_os__WEBPACK_IMPORTED_MODULE_3__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_4___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_4__);
/* harmony import */ var _model_errors_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(7206);
/* harmony import */ var _files_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(2162);
/* harmony import */ var _preloads_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(8727);
/* harmony import */ var _process_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(3258);









const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'];
const PATH_LENGTH = 40;
function removeTree(path) {
    try {
        (0,node_child_process__WEBPACK_IMPORTED_MODULE_0__.execFileSync)('rm', ['-rf', path], { stdio: 'ignore' });
    }
    catch {
        // A test may leave read-only folders behind.
        (0,node_child_process__WEBPACK_IMPORTED_MODULE_0__.execFileSync)('chmod', ['-R', 'u+rwX', path], { stdio: 'ignore' });
        (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.rmSync)(path, { recursive: true, force: true, maxRetries: 5 });
    }
}
/** Removing a file mostly waits for the disk, so many at once take less than half the time. */
function removeFilesInParallel(folder) {
    const script = 'find "$0" -xdev -type f -print0 | xargs -0 -P 32 -n 500 rm -f';
    (0,node_child_process__WEBPACK_IMPORTED_MODULE_0__.spawnSync)('sh', ['-c', script, folder], { stdio: 'ignore' });
}
/** The kernel releases an abstract socket's name however its holder dies, which a lock file cannot promise. */
function lock(name) {
    return new Promise((resolve) => {
        const server = (0,node_net__WEBPACK_IMPORTED_MODULE_2__.createServer)((socket) => socket.destroy()).unref();
        server.once('error', () => resolve(undefined));
        server.listen(`\0${name}`, () => resolve(server));
    });
}
/**
 * The scratch folder. Every commit is built and run at the one path `tree`, and parked while another is there,
 * so unchanged code gives identical binaries and counts. The path is the same from run to run, so that cached
 * results still apply, and has one length whatever TMPDIR is.
 */
class Workspace {
    root;
    held;
    tree;
    /** What Valgrind reads and writes outside the tree. */
    io;
    pipes;
    preloads;
    /** Takes the first signal, if it is set. Any other signal ends this process at once. */
    onCancel;
    movingFiles;
    active;
    constructor(root, held) {
        this.root = root;
        this.held = held;
        this.tree = (0,node_path__WEBPACK_IMPORTED_MODULE_4__.join)(root, 'tree');
        this.io = this.folder('io');
        this.pipes = this.folder('io/pipes');
        this.preloads = new _preloads_js__WEBPACK_IMPORTED_MODULE_7__/* .Preloads */ .ZN(this.io);
        for (const signal of SIGNALS)
            process.on(signal, this.interrupt);
        process.on('exit', this.close);
    }
    static async open() {
        const uid = process.getuid?.() ?? 0;
        // LD_PRELOAD and most Makefiles cannot take a path with a space or a colon.
        const parent = (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.realpathSync)(/^[\w./-]+$/.test((0,node_os__WEBPACK_IMPORTED_MODULE_3__.tmpdir)()) && (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.existsSync)((0,node_os__WEBPACK_IMPORTED_MODULE_3__.tmpdir)()) ? (0,node_os__WEBPACK_IMPORTED_MODULE_3__.tmpdir)() : '/tmp');
        const scope = (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.readlinkSync)('/proc/self/ns/net');
        for (let slot = 10; slot < 100; slot++) {
            const root = (0,node_path__WEBPACK_IMPORTED_MODULE_4__.join)(parent, `grindgate-${uid}-${slot}`).padEnd(PATH_LENGTH, '_');
            const held = await lock(root.slice(-100));
            if (!held)
                continue;
            // What a killed run left is ours to clear, unless another container's lock may be guarding it.
            if ((0,node_fs__WEBPACK_IMPORTED_MODULE_1__.lstatSync)(root, { throwIfNoEntry: false })?.uid === uid &&
                (0,_files_js__WEBPACK_IMPORTED_MODULE_6__/* .readIfPresent */ .Zu)((0,node_path__WEBPACK_IMPORTED_MODULE_4__.join)(root, 'scope')) === scope)
                removeTree(root);
            try {
                (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.mkdirSync)(root, { mode: 0o700 });
            }
            catch (error) {
                held.close();
                if (error.code === 'EEXIST')
                    continue;
                throw new _model_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .GateError */ .ue(`Cannot make a scratch folder: ${(0,_model_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .messageOf */ .bD)(error)}. Set TMPDIR to a writable folder.`);
            }
            (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.writeFileSync)((0,node_path__WEBPACK_IMPORTED_MODULE_4__.join)(root, 'scope'), scope);
            return new Workspace(root, held);
        }
        throw new _model_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .GateError */ .ue(`No free scratch folder in ${parent}. Remove the old grindgate-* folders, or set TMPDIR.`);
    }
    interrupt = (signal) => {
        if (!this.onCancel)
            process.exit(128 + node_os__WEBPACK_IMPORTED_MODULE_3__.constants.signals[signal]);
        this.onCancel(signal);
        this.onCancel = undefined;
    };
    /** While a debugger has the terminal, Ctrl-C is meant for it. */
    async leavingInterrupts(work) {
        const ignore = () => undefined;
        process.on('SIGINT', ignore).off('SIGINT', this.interrupt);
        try {
            return await work;
        }
        finally {
            process.on('SIGINT', this.interrupt).off('SIGINT', ignore);
        }
    }
    folder(name) {
        const path = (0,node_path__WEBPACK_IMPORTED_MODULE_4__.join)(this.root, name);
        (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.mkdirSync)(path, { recursive: true });
        return path;
    }
    parked(name) {
        return (0,node_path__WEBPACK_IMPORTED_MODULE_4__.join)(this.folder('parked'), name);
    }
    /** Puts the named copy at `tree`. For a new name, `tree` is left free. */
    activate(name) {
        if (this.active === name)
            return;
        if (this.active)
            this.movingFiles?.leave(this.active);
        if (this.active && (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.existsSync)(this.tree))
            (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.renameSync)(this.tree, this.parked(this.active));
        if ((0,node_fs__WEBPACK_IMPORTED_MODULE_1__.existsSync)(this.parked(name)))
            (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.renameSync)(this.parked(name), this.tree);
        this.active = name;
        this.movingFiles?.enter(name);
    }
    close = () => {
        process.off('exit', this.close);
        (0,_process_js__WEBPACK_IMPORTED_MODULE_8__/* .killAll */ .E7)(this.root);
        if (this.movingFiles?.isEmpty === false)
            removeFilesInParallel(this.root);
        removeTree(this.root);
        this.held.close();
        for (const signal of SIGNALS)
            process.off(signal, this.interrupt);
    };
}


/***/ }),

/***/ 1428:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   y: () => (/* binding */ decodeXml)
/* harmony export */ });
const ENTITIES = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" };
/** Only XML's own five entities are decoded. The copy keeps a short text from pinning the large one that it was cut from. */
function decodeXml(text) {
    return Buffer.from(text.replace(/&(amp|lt|gt|quot|apos);/g, (_, name) => ENTITIES[name] ?? '')).toString();
}


/***/ }),

/***/ 7733:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   d: () => (/* binding */ withinTime),
/* harmony export */   g: () => (/* binding */ CANCELLED)
/* harmony export */ });
/* harmony import */ var _model_collections_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6644);
/* harmony import */ var _model_follow_up_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6324);
/* harmony import */ var _model_snapshot_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(709);
/* harmony import */ var _model_wording_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(1017);
/* harmony import */ var _repeats_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8769);





const CANCELLED = 'The check was cancelled, so this report has only what was measured until then. Run it again.';
const NOT_CONFIRMED = 'The check ended before it could be compared with the base, so it may be old, and does not block.';
/** A finding blocks without these: they only explain it, or concern counts. */
const NOT_DECISIVE = [
    'needs-detail',
    'unexplained-finding',
    'unexplained-count',
    'moved-count',
    'over-limit',
    'ranges-close',
];
/** The tests whose runs that decide what is new, or that confirm it, were not made. */
function unsettledTests(commits, doubts, questions) {
    const { head } = commits;
    const isUnanswered = (run) => !(0,_model_snapshot_js__WEBPACK_IMPORTED_MODULE_1__/* .isClean */ .AG)(run) && commits.lacksCounterpart(run) && (head.stopped ?? run.sample) !== undefined;
    const decisive = doubts.filter(({ reason }) => !NOT_DECISIVE.includes(reason));
    const open = [
        ...(0,_repeats_js__WEBPACK_IMPORTED_MODULE_2__/* .repeatsFor */ .e)(commits, decisive),
        ...questions.filter((question) => question.ask !== 'losses' && !(0,_model_follow_up_js__WEBPACK_IMPORTED_MODULE_0__/* .isAboutCounts */ .gu)(question)),
    ];
    return new Set([...head.runs.filter(isUnanswered), ...(head.stopped ? open : [])].map(({ test }) => test));
}
/** The tests whose count is over its limit, and was not confirmed. */
function unrepeatedTests(commits, doubts, questions) {
    const over = doubts.filter(({ reason }) => reason === 'over-limit' || reason === 'ranges-close');
    const open = [...(0,_repeats_js__WEBPACK_IMPORTED_MODULE_2__/* .repeatsFor */ .e)(commits, over), ...questions.filter(({ ask }) => ask === 'work')];
    return new Set(commits.head.stopped ? open.map(({ test }) => test) : []);
}
function omissions(commits) {
    const { head } = commits;
    const cause = head.stopped === 'cancelled' ? 'The check was cancelled' : '`time-budget` ran out';
    const uncompared = head.runs.filter((run) => head.stopped && run.metrics && commits.lacksCounterpart(run));
    return [...(0,_model_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .groupBy */ .$z)([...(head.omitted ?? []), ...uncompared], ({ test }) => test)].map(([test, some]) => {
        const checked = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .unique */ .Am)(commits.runs('head', test).map(({ tool }) => tool)).filter((tool) => !some.some((run) => run.tool === tool));
        const tools = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .unique */ .Am)(some.map(({ tool }) => tool)).join(' and ');
        return {
            test,
            why: checked.length > 0
                ? `It ran under ${checked.join(' and ')}. ${cause} before it had run under ${tools} on both commits.`
                : `${cause} before it had finished.`,
        };
    });
}
/** Says what its slices leave open, if anything. */
function gapsOfSlices({ sample, sharesState }) {
    const { missed = [], uncompared = [] } = sample?.cases ?? {};
    const named = (cases) => (0,_model_wording_js__WEBPACK_IMPORTED_MODULE_4__/* .firstFew */ .Dt)(cases.map((name) => `\`${name}\``));
    return [
        missed.length > 0 &&
            `${(0,_model_wording_js__WEBPACK_IMPORTED_MODULE_4__/* .number */ .ai)(missed.length)} of them could not be checked that way, or in that time: ${named(missed)}.`,
        uncompared.length > 0 && `There was no time to compare what shows in ${named(uncompared)} with the base.`,
        sharesState && 'Some keep blocks in a global, which a case in another process might have lost.',
    ].filter((text) => typeof text === 'string');
}
function samples(commits) {
    return commits.tests('head').flatMap((test) => {
        const [run] = commits.decidingRuns('head', test);
        const sample = run?.sample;
        if (!sample)
            return [];
        if (sample.cases) {
            const gaps = gapsOfSlices(run);
            const how = `To fit \`time-budget\`, its ${(0,_model_wording_js__WEBPACK_IMPORTED_MODULE_4__/* .number */ .ai)(sample.started)} cases ran in separate processes.`;
            return gaps.length > 0 ? { test, why: [how, ...gaps].join(' ') } : [];
        }
        const { measured, started } = sample;
        const isPaired = commits.runs('base', test).some((run) => run.sample);
        const why = `To fit \`time-budget\`, a sample of ${(0,_model_wording_js__WEBPACK_IMPORTED_MODULE_4__/* .number */ .ai)(measured)} of its ${(0,_model_wording_js__WEBPACK_IMPORTED_MODULE_4__/* .number */ .ai)(started)} processes was measured${isPaired ? ', the same on both commits' : ''}.`;
        return { test, why };
    });
}
function withinTime(commits, { findings, regressions }, doubts, questions) {
    const unsettled = unsettledTests(commits, doubts, questions);
    const isCancelled = commits.head.stopped === 'cancelled';
    const unrepeated = unrepeatedTests(commits, doubts, questions);
    const isUnsettled = ({ status, tests }) => status === 'new' && tests.every((test) => unsettled.has(test));
    const doubtful = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .unique */ .Am)([...findings.filter(isUnsettled).flatMap(({ tests }) => tests), ...unrepeated]);
    return {
        findings: findings.map((finding) => isUnsettled(finding)
            ? { ...finding, blocking: false, notes: [NOT_CONFIRMED, ...finding.notes] }
            : finding),
        regressions: regressions.filter(({ test }) => !unrepeated.has(test)),
        unchecked: [
            ...doubtful.map((test) => ({
                test,
                why: `What it shows could not be confirmed against the base.${isCancelled ? '' : ' Raise `time-budget`.'}`,
            })),
            ...omissions(commits),
            ...samples(commits),
        ],
        errors: isCancelled ? [CANCELLED] : [],
    };
}


/***/ }),

/***/ 8769:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   J: () => (/* binding */ MAX_ROUNDS),
/* harmony export */   e: () => (/* binding */ repeatsFor)
/* harmony export */ });
/* harmony import */ var _evidence_commits_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4722);
/* harmony import */ var _model_collections_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6644);
// The repeat policy: how often a run is made before a doubt about it is settled.


/** Attempts in all, the first included. A side that is not named is not repeated. */
const ATTEMPTS = {
    // The head's test fails or crashes. It may be flaky, or have collided with another test.
    failure: { head: 3, base: 3 },
    // The head's test hangs and the base's does not. Native runs come first, and mostly spare the second attempt.
    timeout: { head: 2 },
    // Only the base's test fails. If it merely collided with another, it never reached its old leaks.
    'base-failed-alone': { base: 2 },
    // A new failure shows in some attempts only. The majority decides.
    'flaky-on-head': { head: 5 },
    // Such a failure showed more than once, and never on the base, which may just have been lucky.
    'flaky-not-seen-on-base': { base: 8 },
    // A second run can say more, such as where an uninitialised value came from.
    'needs-detail': { head: 2 },
    // Nothing in the change accounts for a new finding, so the base may show it now and then.
    'unexplained-finding': { base: 3 },
    // Whether a race shows depends on how the threads were scheduled.
    'new-race': { head: 3, base: 3 },
    // A known defect happens more often, and would block.
    'grown-finding': { head: 3, base: 3 },
    // The same program, running unchanged code, has another instruction count.
    'unexplained-count': { head: 3, base: 3 },
    // A count moved, and may not be the same in every run.
    'moved-count': { head: 2 },
    // A count is over its limit, and blocks only if it repeats.
    'over-limit': { head: 3, base: 3 },
    // It varies, and its two ranges are only just apart. Of 7 runs each, chance puts all the head's on top once in 3,432 times.
    'ranges-close': { head: 7, base: 7 },
};
/** Each round of repeats or follow-ups may raise a new doubt, as when a test that failed starts to pass. */
const MAX_ROUNDS = 12;
/** The runs that have had fewer attempts than their doubts call for. */
function repeatsFor(commits, doubts) {
    const wanted = doubts.flatMap(({ reason, test, tool }) => ['head', 'base'].flatMap((side) => {
        const [made, attempts] = [commits.runs(side, test, tool), ATTEMPTS[reason][side] ?? 0];
        // Each attempt would cost a whole `timeout`.
        const hangs = reason !== 'timeout' && made.some(({ outcome }) => outcome === 'timed-out');
        const repeat = { side, test, tool, attempts, ...(reason === 'moved-count' && { isRoutine: true }) };
        return made.length > 0 && made.length < attempts && !hangs ? [repeat] : [];
    }));
    return [...(0,_model_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .groupBy */ .$z)(wanted, ({ side, test, tool }) => `${side} ${tool} ${test}`).values()].map((same) => same.reduce((most, next) => (next.attempts > most.attempts ? next : most)));
}


/***/ })

};
