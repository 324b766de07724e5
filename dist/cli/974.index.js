export const id = 974;
export const ids = [974];
export const modules = {

/***/ 4974:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  checkCommand: () => (/* binding */ checkCommand),
  mergeCommand: () => (/* binding */ mergeCommand)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./src/model/collections.ts
var collections = __webpack_require__(6644);
// EXTERNAL MODULE: ./src/model/report.ts
var model_report = __webpack_require__(5235);
// EXTERNAL MODULE: ./src/model/snapshot.ts
var model_snapshot = __webpack_require__(709);
// EXTERNAL MODULE: ./src/measure/measurer.ts + 21 modules
var measure_measurer = __webpack_require__(4879);
// EXTERNAL MODULE: ./src/measure/scheduling/head-first.ts
var head_first = __webpack_require__(5386);
// EXTERNAL MODULE: ./src/measure/scheduling/plan.ts
var plan = __webpack_require__(6132);
// EXTERNAL MODULE: ./src/measure/tools/list.ts + 16 modules
var list = __webpack_require__(1094);
// EXTERNAL MODULE: ./src/model/errors.ts
var errors = __webpack_require__(7206);
// EXTERNAL MODULE: ./src/config/measurement-digest.ts
var measurement_digest = __webpack_require__(8111);
// EXTERNAL MODULE: ./src/git/transport.ts
var transport = __webpack_require__(4965);
;// CONCATENATED MODULE: ./src/git/base.ts


function noBase(why) {
    return { commit: undefined, why };
}
function fetchFailure(what, cause) {
    return new errors/* GateError */.ue(`There is no base to compare with, since ${what} could not be fetched: ${cause}\n${transport/* FETCH_ADVICE */.sD}`);
}
/** Without the base, every old finding would be new. So only an answer from the server may stand for "none". */
function refuseFetchFault({ fetchFault }, what) {
    if (fetchFault !== undefined)
        throw fetchFailure(what, fetchFault);
}
/** For a commit that is known to exist. */
async function required(repository, commit, what) {
    if (await repository.obtain(commit))
        return commit;
    throw fetchFailure(what, repository.fetchError);
}
function found(repository, commit, what) {
    if (commit)
        return { commit };
    refuseFetchFault(repository, what);
    const cause = repository.fetchError ? ` (${repository.fetchError})` : '';
    return noBase(`${what} could not be found${cause}; check out with \`fetch-depth: 0\`, or set \`base\``);
}
async function firstOf(repository, refs) {
    for (const ref of refs) {
        const commit = await repository.resolve(ref);
        if (commit)
            return commit;
    }
    return undefined;
}
async function namedBase(repository, ref, head) {
    let commit = (await firstOf(repository, [ref, `origin/${ref}`])) ??
        (await repository.fetch(ref.replace(/^origin\//, '')));
    if (!commit && head && /^HEAD(\^1?|~\d*)$/.test(ref)) {
        const steps = ref.includes('~') ? Number(ref.slice(5) || 1) : 1;
        await repository.fetch(head, steps + 1);
        commit = (await repository.tryGit(['rev-parse', '--verify', '--quiet', `${head}~${steps}`])).stdout.trim();
    }
    if (commit)
        return commit;
    refuseFetchFault(repository, `\`${ref}\``);
    throw new errors/* GateError */.ue(`\`base\` is \`${ref}\`, which is no commit here or on origin. Give a branch, tag or commit, or \`none\`.`);
}
async function parentOf(repository, commit) {
    const [parent] = await repository.parents(commit);
    return parent && required(repository, parent, `the parent of ${commit.slice(0, 7)}`);
}
async function branchPoint(repository, head, branch, fallback) {
    const tip = (await repository.fetch(`refs/heads/${branch}`)) ??
        (await firstOf(repository, [`refs/remotes/origin/${branch}`, `refs/heads/${branch}`])) ??
        (fallback && (await repository.obtain(fallback)));
    return tip && repository.mergeBase(head, tip);
}
async function requestedBase(repository, head, request) {
    switch (request.kind) {
        case 'commit':
            return { commit: await required(repository, request.commit, 'the base commit') };
        case 'local': {
            const branches = ['main', 'master', 'trunk', 'develop'];
            const tip = await firstOf(repository, [
                'origin/HEAD',
                ...branches.map((name) => `origin/${name}`),
                ...branches,
            ]);
            if (tip)
                return found(repository, await repository.mergeBase(head, tip), 'the merge base with the default branch');
            return { commit: head };
        }
        case 'pull': {
            // The event's own base.sha can be stale; the merge commit knows what it was made on.
            const [first, second] = await repository.parents(head);
            if (first &&
                second &&
                head !== request.head &&
                (second === request.head || (head === request.merge && !request.mustContainHead)))
                return { commit: await required(repository, first, 'the commit that the merge was made on') };
            if (request.mustContainHead && head !== request.head)
                throw new errors/* GateError */.ue("The checkout does not hold the pull request's code, so there is nothing to judge. Use the `pull_request` event.");
            const point = await branchPoint(repository, head, request.branch, request.base);
            // After the merge, the target branch holds the head itself.
            const base = point === head && head !== request.base ? await repository.obtain(request.base) : point;
            return found(repository, base, `the merge base with ${request.branch}`);
        }
        case 'branch': {
            const before = request.before && (await repository.obtain(request.before));
            if (before && !request.forced)
                return { commit: before };
            if (request.before && !before && (request.onDefault || !request.forced))
                refuseFetchFault(repository, 'the commit before the push');
            const point = request.onDefault
                ? before && (await repository.mergeBase(head, before))
                : await branchPoint(repository, head, request.defaultBranch);
            if (point && point !== head)
                return { commit: point };
            if (!request.onDefault && !point)
                return found(repository, undefined, `the merge base with ${request.defaultBranch}`);
            if (!point)
                refuseFetchFault(repository, 'the history before the push');
            const parent = await parentOf(repository, head);
            return parent ? { commit: parent } : noBase('this is the first commit');
        }
    }
}
/** `ref` is the `base` setting, which wins over what the event or the branch suggests. */
async function chooseBase({ root, working }, ref, request, isOnRunner) {
    if (ref?.toLowerCase() === 'none')
        return noBase('`base` is `none`');
    if (isOnRunner && !working?.commit)
        throw new errors/* GateError */.ue(`There is no base to compare with, since ${root} has no git history. Where git is missing or older than 2.18, actions/checkout downloads only the files.\n` +
            'Install git in a step before actions/checkout. To count every finding as new instead, set `base` to `none`.');
    if (!working) {
        if (ref)
            throw new errors/* GateError */.ue(`\`base\` is \`${ref}\`, but ${root} is not in a git repository. Set \`base\` to \`none\`.`);
        return noBase('the project is not in a git repository');
    }
    const { repository, commit } = working;
    if (ref)
        return { commit: await namedBase(repository, ref, commit) };
    return commit ? requestedBase(repository, commit, request) : noBase('the repository has no commit yet');
}

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: ./src/system/copy-tree.ts
var copy_tree = __webpack_require__(69);
// EXTERNAL MODULE: ./src/system/file-names.ts
var file_names = __webpack_require__(7622);
// EXTERNAL MODULE: ./src/system/workspace.ts
var workspace = __webpack_require__(5664);
// EXTERNAL MODULE: ./src/git/copy.ts
var git_copy = __webpack_require__(8543);
// EXTERNAL MODULE: ./src/git/diff.ts
var diff = __webpack_require__(3437);
// EXTERNAL MODULE: ./src/model/wording.ts
var wording = __webpack_require__(1017);
// EXTERNAL MODULE: ./src/system/files.ts + 1 modules
var system_files = __webpack_require__(2162);
// EXTERNAL MODULE: ./src/git/run-git.ts
var run_git = __webpack_require__(6148);
;// CONCATENATED MODULE: ./src/git/lfs.ts
// Gives the base's files their content from Git LFS, where git itself has only a pointer.







const POINTER = 'version https://git-lfs.github.com/spec/v1\n';
const MAX_POINTER_BYTES = 1024;
/** The filter is named here, since `git lfs install --local` leaves it out of the scratch repository. */
const SMUDGE = [
    'filter.lfs.process=git-lfs filter-process',
    'filter.lfs.required=true',
    'lfs.fetchinclude=',
    'lfs.fetchexclude=',
].flatMap((setting) => ['-c', setting]);
function isPointer(path) {
    const stats = (0,system_files/* isFile */.fo)(path) ? (0,external_node_fs_.lstatSync)((0,file_names/* onDisk */.FC)(path)) : undefined;
    return (stats?.isFile() === true &&
        stats.size < MAX_POINTER_BYTES &&
        (0,system_files/* readStart */.H6)(path, POINTER.length).toString() === POINTER);
}
/** A checkout without `lfs: true` has only pointers. The base must then have the same, and nothing is downloaded. */
async function hasOnlyPointers(head) {
    const files = (0,run_git/* fields */.OA)(await head.inCheckout(['ls-files', '-z', '--', ':(attr:filter=lfs)']))
        .map((path) => (0,external_node_path_.join)(head.root, path))
        .filter((path) => (0,system_files/* isFile */.fo)(path) && (0,external_node_fs_.lstatSync)((0,file_names/* onDisk */.FC)(path)).size > 0);
    return files.length > 0 && files.every(isPointer);
}
async function fillInPointers({ repository, env, paths, headFolder }) {
    const isUnfilled = (path) => isPointer((0,external_node_path_.join)(env.GIT_WORK_TREE, path));
    const pointers = paths.filter((path) => isUnfilled(path) && !isPointer((0,external_node_path_.join)(headFolder, path)));
    if (pointers.length === 0)
        return;
    const attributes = (await repository.git(['check-attr', '--cached', '-z', '--stdin', 'filter'], env, pointers.join('\0'))).split('\0');
    const isWithoutLfs = await hasOnlyPointers(repository);
    const wanted = pointers.filter((path, index) => attributes[index * 3 + 2] === 'lfs' && (!isWithoutLfs || (0,system_files/* isFile */.fo)((0,external_node_path_.join)(headFolder, path))));
    if (wanted.length === 0)
        return;
    const refuse = (missing, cause, advice) => new errors/* GateError */.ue(`The base's ${(0,wording/* firstFew */.Dt)(missing.map(file_names/* shownName */.HD))} could not be had from Git LFS: ${cause}\n${advice}`);
    if (!(0,system_files/* findProgram */.Kp)('git-lfs'))
        throw refuse(wanted, 'git-lfs is not installed.', 'Install it: `sudo apt-get install git-lfs`.');
    // git-lfs looks in the checkout's store first, which it finds through the objects that we borrow. It also installs
    // hooks, which must not land in a folder of the user's.
    const { stderr } = await repository.tryRemote([
        ...SMUDGE,
        '-c',
        `core.hooksPath=${(0,external_node_path_.join)(repository.scratch, 'hooks')}`,
        'checkout-index',
        '--force',
        '-z',
        '--stdin',
    ], { ...env, GIT_LFS_SKIP_SMUDGE: '0' }, wanted.join('\0'));
    const missing = wanted.filter((path) => !(0,system_files/* isFile */.fo)((0,external_node_path_.join)(env.GIT_WORK_TREE, path)) || isUnfilled(path));
    if (missing.length > 0)
        throw refuse(missing, /Smudge error: (.*)/.exec(stderr)?.[1] ?? stderr.trim().split('\n')[0] ?? '', "Run `git lfs fetch origin` with the base's commit in an earlier step, or give `github-token` a token that can read the files.");
}

// EXTERNAL MODULE: ./src/git/outputs.ts
var outputs = __webpack_require__(6882);
;// CONCATENATED MODULE: ./src/git/part-diff.ts
// The diff of a project as its build sees it: one folder of files, whichever repository holds each.



const RAW_ENTRY = /:(\d+) (\d+) (\w+) (\w+) \w+\0([^\0]*)\0/g;
const NOT_A_FILE = ['000000', '160000'];
async function differenceOf(part) {
    const { repository, base, head } = part;
    const orEmpty = async (tree) => tree ?? (await repository.git(['mktree'])).trim();
    const raw = await repository.git([
        'diff-tree',
        '-r',
        '-z',
        '--no-renames',
        await orEmpty(base),
        await orEmpty(head),
    ]);
    const difference = { part, base: [], head: [] };
    for (const [, baseMode = '', headMode = '', baseBlob = '', headBlob = '', path = ''] of raw.matchAll(RAW_ENTRY)) {
        if (!NOT_A_FILE.includes(baseMode))
            difference.base.push({ path, mode: baseMode, blob: baseBlob });
        if (!NOT_A_FILE.includes(headMode))
            difference.head.push({ path, mode: headMode, blob: headBlob });
    }
    return difference;
}
/** Puts each side's changed files in one tree, so that git follows a file into, out of and between submodules. */
async function changedAcross(repository, differences) {
    const env = {
        GIT_INDEX_FILE: (0,external_node_path_.join)(repository.scratch, 'joined-index'),
        GIT_ALTERNATE_OBJECT_DIRECTORIES: differences
            .map(({ part }) => (0,external_node_path_.join)(part.repository.scratch, 'objects'))
            .join(external_node_path_.delimiter),
    };
    const treeOf = async (side) => {
        const entries = differences.flatMap(({ part, [side]: files }) => files.map(({ path, mode, blob }) => `${mode} ${blob}\t${(0,external_node_path_.join)(part.folder, path)}\0`));
        (0,external_node_fs_.rmSync)(env.GIT_INDEX_FILE, { force: true });
        await repository.git(['update-index', '-z', '--index-info'], env, entries.join(''));
        return (await repository.git(['write-tree', '--missing-ok'], env)).trim();
    };
    return (0,diff/* changedFiles */.Y_)(repository, await treeOf('base'), await treeOf('head'), env);
}

// EXTERNAL MODULE: ./src/git/odd-files.ts
var odd_files = __webpack_require__(9847);
;// CONCATENATED MODULE: ./src/git/submodules.ts
// Pairs the repositories that make up the base with those that make up the working tree.





async function submodulesOf(repository, tree) {
    const links = (0,run_git/* fields */.OA)(await repository.git(['ls-tree', '-r', '-d', '-z', tree])).flatMap((entry) => {
        const [, commit, path] = /^160000 commit (\w+)\t(.*)/s.exec(entry) ?? [];
        return commit && path ? [{ commit, path }] : [];
    });
    if (links.length === 0)
        return [];
    const settings = (0,run_git/* parseConfig */.o4)((await repository.tryGit(['config', '--blob', `${tree}:.gitmodules`, '--list', '-z'])).stdout);
    const values = new Map(settings);
    return links.map((link) => {
        const [key] = settings.find(([name, value]) => name.endsWith('.path') && value === link.path) ?? [];
        const name = key?.slice('submodule.'.length, -'.path'.length) ?? link.path;
        const isSkipped = values.get(`submodule.${name}.update`) === 'none';
        return { ...link, name, url: values.get(`submodule.${name}.url`), isSkipped };
    });
}
/** A URL such as `../other.git` counts from the URL of the repository that names it. */
function absoluteUrl(url, parent) {
    if (!/^\.\.?\//.test(url))
        return url;
    const [, host = '', path = ''] = /^(\w+:\/\/[^/]*|[^/]*:)?(.*)/s.exec(parent.origin ?? parent.root) ?? [];
    return host + (0,external_node_path_.join)(path, url);
}
/** Finds a repository that has the submodule's commit: the one in the checkout, or else a new one. */
async function holderOf({ name, url, commit }, folder, parent, checkedOut) {
    if (checkedOut && (await checkedOut.obtain(commit)))
        return checkedOut;
    const address = url && absoluteUrl(url, parent);
    const other = address && address !== checkedOut?.origin ? parent.openSubmodule(name, address) : undefined;
    if (other && (await other.obtain(commit)))
        return other;
    throw new errors/* GateError */.ue(`The base's submodule ${folder} could not be fetched at ${commit}: ${(other ?? checkedOut)?.fetchError ?? ''}\n` +
        `${transport/* FETCH_ADVICE */.sD} If that commit is gone for good, set \`base\` to \`none\` for this change.`);
}
function onlyInHead(working, folder) {
    return [
        { folder, repository: working.repository, base: undefined, head: working.tree },
        ...[...working.submodules].flatMap(([path, inner]) => onlyInHead(inner, (0,external_node_path_.join)(folder, path))),
    ];
}
/**
 * `counterpart` is the same repository in the working tree, wherever that has it. `isInPlace` says that it is in
 * the same folder and has the commit, so that only the files which differ need to be written.
 */
async function partsFrom({ folder, repository, base }, counterpart, isInPlace) {
    const parts = [{ folder, repository, base, head: isInPlace ? counterpart?.tree : undefined }];
    const unpaired = new Map(isInPlace ? counterpart?.submodules : []);
    const before = await submodulesOf(repository, base);
    const now = counterpart && before.length > 0 ? await submodulesOf(counterpart.repository, counterpart.tree) : [];
    for (const old of before) {
        const same = now.find(({ path }) => path === old.path) ??
            now.find(({ name, url }) => name === old.name || (url !== undefined && url === old.url));
        const inner = same && counterpart?.submodules.get(same.path);
        // What the head is built without, the base is built without.
        if (!inner && (same || old.isSkipped || !old.url))
            continue;
        const path = (0,external_node_path_.join)(folder, old.path);
        (0,odd_files/* refuseMisnamedSubmodule */.l6)(path);
        const holder = await holderOf(old, path, repository, inner?.repository);
        const stays = holder === inner?.repository && same?.path === old.path && unpaired.delete(old.path);
        parts.push(...(await partsFrom({ folder: path, repository: holder, base: old.commit }, inner, stays)));
    }
    return [...parts, ...[...unpaired].flatMap(([path, inner]) => onlyInHead(inner, (0,external_node_path_.join)(folder, path)))];
}
/** Fetches what is missing. A repository comes before those inside it. */
function partsOf(working, commit) {
    return partsFrom({ folder: '', repository: working.repository, base: commit }, working, true);
}

;// CONCATENATED MODULE: ./src/git/rewind.ts











function remove(root, path) {
    try {
        (0,external_node_fs_.rmSync)((0,file_names/* onDisk */.FC)((0,external_node_path_.join)(root, path)), { recursive: true, force: true });
        for (let folder = (0,external_node_path_.dirname)(path); folder !== '.'; folder = (0,external_node_path_.dirname)(folder))
            (0,external_node_fs_.rmdirSync)((0,file_names/* onDisk */.FC)((0,external_node_path_.join)(root, folder)));
    }
    catch (error) {
        // It stops at the first folder that still holds something.
        if (error.syscall !== 'rmdir')
            throw error;
    }
}
async function restore({ part, base }, head, copy) {
    if (!part.base || base.length === 0)
        return;
    const { repository } = part;
    const folder = (0,external_node_path_.join)(copy, part.folder);
    const paths = base.map(({ path }) => path);
    const env = {
        GIT_WORK_TREE: folder,
        GIT_INDEX_FILE: (0,external_node_path_.join)(repository.scratch, 'base-index'),
        GIT_LFS_SKIP_SMUDGE: '1',
    };
    (0,external_node_fs_.mkdirSync)(folder, { recursive: true });
    await repository.git(['read-tree', part.base], env);
    await repository.git(['checkout-index', '--force', '-z', '--stdin'], env, paths.join('\0'));
    await fillInPointers({ repository, env, paths, headFolder: (0,external_node_path_.join)(head, part.folder) });
    for (const path of paths) {
        const time = (0,outputs/* isCompiled */.w_)((0,external_node_path_.join)(folder, path)) ? git_copy/* STALE_TIME */.SJ : git_copy/* SOURCE_TIME */.sV;
        (0,external_node_fs_.lutimesSync)((0,file_names/* onDisk */.FC)((0,external_node_path_.join)(folder, path)), time, time);
    }
}
/**
 * Turns a copy of the working tree into `commit`, and returns what differs. Only those files come from git, so
 * the rest keep the bytes that the user's filters and Git LFS gave them.
 */
async function rewind(working, commit, head, copy) {
    // In a partial clone, this also fetches the base's files all at once.
    const own = await (0,diff/* changedFiles */.Y_)(working.repository, commit, working.tree);
    const differences = [];
    for (const part of await partsOf(working, commit))
        differences.push(await differenceOf(part));
    // All removals come first, since a folder may pass from one repository to another.
    for (const { part, head: files } of differences)
        for (const { path } of files)
            remove(copy, (0,external_node_path_.join)(part.folder, path));
    for (const difference of differences)
        await restore(difference, head, copy);
    return differences.length === 1 ? own : changedAcross(working.repository, differences);
}
/** Writes the commit's files beside the head's, in place of any base that was there before. */
async function checkOutBase({ head, working, large }, commit) {
    const sources = (0,external_node_path_.join)((0,external_node_path_.dirname)(head.sources), 'base');
    (0,workspace/* removeTree */.d)(sources);
    await (0,copy_tree/* copyTree */.E)(head.sources, sources);
    const files = working ? await rewind(working, commit, head.sources, sources) : [];
    await large.addUsedBy(sources, files.flatMap(({ base }) => base ?? []));
    return { side: 'base', commit, clean: true, sources, files };
}

;// CONCATENATED MODULE: ./src/git/uncommitted.ts
// A baseline may be of work that was never committed. Its findings can only be followed if its files are kept.





const MAX_SAVED_TEXT = 1 << 20;
async function uncommittedFiles({ working, head }) {
    if (!working?.commit || !working.dirty)
        return [];
    const changes = await (0,diff/* changedFiles */.Y_)(working.repository, working.commit, working.tree);
    return (0,collections/* unique */.Am)(changes.flatMap((change) => [change.base ?? [], change.head ?? []].flat())).flatMap((path) => {
        const text = (0,system_files/* readIfPresent */.Zu)((0,external_node_path_.join)(head.sources, path)) ?? null;
        return text?.includes('\0') || (text?.length ?? 0) > MAX_SAVED_TEXT ? [] : [[path, text]];
    });
}
/** Checks out the files as they were, or nothing if the commit cannot be had. */
async function restoreBaseline(checkout, commit, uncommitted) {
    const repository = checkout.working?.repository;
    if (!repository || !commit || !/^[0-9a-f]+$/.test(commit) || !(await repository.obtain(commit)))
        return undefined;
    const env = {
        GIT_INDEX_FILE: (0,external_node_path_.join)(repository.scratch, 'baseline-index'),
        GIT_WORK_TREE: checkout.head.sources,
    };
    await repository.git(['read-tree', commit], env);
    for (const [path, text] of uncommitted) {
        const blob = text !== null && (await repository.git(['hash-object', '-w', '--stdin'], {}, text)).trim();
        const mode = (0,system_files/* isExecutable */.TV)((0,external_node_path_.join)(checkout.root, path)) ? '100755' : '100644';
        // Mode 0 removes the file, whatever id it is given.
        const entry = blob ? `${mode} ${blob}` : `0 ${'0'.repeat(commit.length)}`;
        await repository.git(['update-index', '-z', '--index-info'], env, `${entry}\t${path}\0`);
    }
    const tree = (await repository.git(['write-tree', '--missing-ok'], env)).trim();
    return { ...(await checkOutBase(checkout, tree)), commit };
}

// EXTERNAL MODULE: ./src/store/baselines.ts
var baselines = __webpack_require__(8441);
// EXTERNAL MODULE: ./src/store/machine.ts
var store_machine = __webpack_require__(1776);
;// CONCATENATED MODULE: ./src/steps/base.ts
// Where the base's results come from: a saved baseline, the cache, or a build of their own.









const MAX_ANCESTORS = 3;
function base_noBase(why, earlier = []) {
    return { notices: [...earlier, `There is no base to compare with, so every finding is new: ${why}.`] };
}
async function fromCommit(session, commit, earlier = []) {
    const revision = await checkOutBase(session.checkout, commit);
    const { snapshot, notices = [] } = (await session.cache?.load(revision)) ?? {};
    if (snapshot)
        session.progress({ kind: 'cached-base', commit });
    return { revision, snapshot, notices: [...earlier, ...notices] };
}
/** Another release or Valgrind may have been blind to a defect in every attempt. So what is in doubt is run afresh. */
function withoutRepeats(snapshot) {
    const attempts = (0,collections/* groupBy */.$z)(snapshot.runs, ({ test, tool }) => `${tool} ${test}`);
    // A repeat may have paid for more detail.
    return { ...snapshot, runs: [...attempts.values()].flatMap((same) => same.slice(-1)) };
}
async function fromBaseline(session, name) {
    const { snapshot, uncommitted, machine, settings } = (0,baselines/* loadBaseline */.oU)(name, session.settings.project);
    const revision = await restoreBaseline(session.checkout, snapshot.commit, uncommitted);
    const notices = [`Compared against the saved baseline ${name}.`];
    if (!revision)
        notices.push("The baseline's commit is not here, so findings are matched by their line numbers.");
    if (machine !== (await (0,store_machine/* machineDigest */.uP)(session)) || settings !== (0,measurement_digest/* measurementDigest */.h)(session.settings))
        notices.push('The baseline was saved with other tools or settings, so its counts may differ for that reason alone.');
    return {
        revision,
        snapshot: revision ? withoutRepeats(snapshot) : snapshot,
        notices,
        isFinal: true,
    };
}
/** Chooses the base, and takes its results if they are stored. It builds nothing. */
async function findBase(session) {
    const { settings, checkout, request } = session;
    if (settings.baseline)
        return fromBaseline(session, settings.baseline);
    const isOnRunner = request.kind !== 'local' || session.env.GITHUB_ACTIONS === 'true';
    const choice = await chooseBase(checkout, settings.base, request, isOnRunner);
    return choice.commit === undefined ? base_noBase(choice.why) : fromCommit(session, choice.commit);
}
/** Builds the base and lists its tests, unless its results are stored. It steps back past commits that do not build. */
async function buildBase(session, found, system) {
    const repository = session.checkout.working?.repository;
    const wanted = found.revision?.commit?.slice(0, 7) ?? '';
    let base = found;
    let cause;
    for (let step = 0; base.revision?.commit && !base.snapshot; step++) {
        const { commit } = base.revision;
        const measurer = new measure_measurer/* Measurer */.B(session, base.revision, system);
        try {
            base = { ...base, measurer, snapshot: await measurer.unmeasured() };
        }
        catch (error) {
            if (!(error instanceof errors/* BuildError */.zS))
                throw error;
            cause ??= error.problem.replaceAll('\n', ' ');
            const parent = step < MAX_ANCESTORS && repository && (await parentOf(repository, commit));
            if (!parent)
                return base_noBase(`the base, ${wanted}, and its nearest ancestors do not build or have no tests (${cause})`, base.notices);
            base = await fromCommit(session, parent, base.notices);
        }
    }
    const used = base.snapshot?.commit?.slice(0, 7) ?? '';
    const replaced = cause
        ? [`The base, ${wanted}, does not build (${cause}), so its ancestor ${used} was used instead.`]
        : [];
    return { ...base, notices: (0,collections/* unique */.Am)([...base.notices, ...replaced, ...(base.snapshot?.baseNotices ?? [])]) };
}

;// CONCATENATED MODULE: ./src/steps/base-runs.ts
// Makes the base's runs: only those that the head's results call for, and that are not stored.








function withMeasurer(session, base) {
    const { revision, snapshot, measurer } = base;
    return {
        ...base,
        measurer: measurer ?? (revision && snapshot && new measure_measurer/* Measurer */.B(session, revision, snapshot.build.system)),
    };
}
async function extended(session, given, extend) {
    const base = withMeasurer(session, given);
    const { measurer, snapshot } = base;
    if (!measurer || !snapshot)
        return base;
    try {
        return { ...base, snapshot: await (0,errors/* unlessStopped */.OO)(extend(measurer, snapshot), snapshot) };
    }
    catch (error) {
        if (!(error instanceof errors/* BuildError */.zS))
            throw error;
        const notice = 'The base no longer builds, so its stored results could not be confirmed.';
        return { ...base, isFinal: true, notices: [...base.notices, notice] };
    }
}
/** A stored run of a whole test says nothing of a sample of it. */
function withoutOtherSamples(stored, head) {
    const comparable = new Set((0,model_snapshot/* comparableRuns */.vC)(stored, head));
    // Made again, a sample would come out the same.
    return { ...stored, runs: stored.runs.filter((run) => run.sample ?? comparable.has(run)) };
}
/** The head's runs that have no counterpart on the base, though they could. */
function unanswered(base, head) {
    const had = (0,collections/* groupBy */.$z)(base.runs, model_snapshot/* keyOfRun */.qH);
    const tests = new Set(base.tests);
    return head.runs.filter(({ test, tool }) => tests.has(test) &&
        !had.has((0,model_snapshot/* keyOfRun */.qH)({ test, tool })) &&
        !(0,plan/* isPointless */.q)((0,list/* toolNamed */.uA)(tool), had.get((0,model_snapshot/* keyOfRun */.qH)({ test, tool: list/* SCREENER */.q9.name }))?.[0]));
}
/** Where there was no time to build it, the base is taken to have the head's tests, with none of them run. */
function unbuilt(base, head) {
    const snapshot = {
        ...head,
        commit: base.revision?.commit ?? null,
        runs: [],
        omitted: head.runs.map(({ test, tool }) => ({ test, tool, seconds: 0 })),
    };
    return { ...base, snapshot, isFinal: true };
}
async function measureBase(session, found, head, stage) {
    const { snapshot: known, isSelected, rank } = head;
    const built = await (0,errors/* unlessStopped */.OO)(buildBase(session, found, known.build.system), undefined);
    if (!built?.snapshot || built.isFinal)
        return built ?? unbuilt(found, known);
    const base = { ...built, snapshot: withoutOtherSamples(built.snapshot, known) };
    const sparesScreening = session.startUp.isOn('head-first');
    const byTest = (0,collections/* groupBy */.$z)(known.runs, ({ test }) => test);
    const isSpared = (test, tool) => sparesScreening && tool === list/* SCREENER */.q9.name && (0,head_first/* maySpareScreening */.fm)(byTest.get(test) ?? []);
    const stored = (0,collections/* groupBy */.$z)(base.snapshot.runs, ({ test }) => test);
    const balances = new Map(base.snapshot.balances);
    const isNeedless = ({ test, tool }) => isSpared(test, tool) &&
        (!stage.isLast || !(0,head_first/* mayHaveFixed */.ml)(byTest.get(test) ?? [], stored.get(test) ?? [], balances.get(test)));
    if (!base.measurer && unanswered(base.snapshot, known).every(isNeedless))
        return base;
    const omitted = new Set(known.omitted?.map(model_snapshot/* keyOfRun */.qH));
    return extended(session, base, (measurer, snapshot) => measurer.measure(snapshot, {
        wants: (test, tool) => isSelected(test) &&
            stage.has(tool) &&
            !omitted.has((0,model_snapshot/* keyOfRun */.qH)({ test: test.name, tool: tool.name })) &&
            (byTest.has(test.name) || !known.tests.includes(test.name)) &&
            // What may have been fixed is the least urgent thing, and the counts tell where to look.
            (stage.isLast || !isSpared(test.name, tool.name)),
        known,
        rank,
        sparesScreening,
    }));
}
function repeatOnBase(session, base, repeats) {
    return extended(session, base, (measurer, snapshot) => measurer.repeat(snapshot, repeats));
}
/** Screens the tests that were spared or belong to other shards: one of them may show a defect that seems new. */
async function completeBase(session, base, head) {
    const { snapshot: stored, isFinal } = base;
    const [first] = head.snapshot.runs;
    const done = new Set(stored?.runs.flatMap(({ test, tool }) => (tool === first?.tool ? test : [])));
    if (!stored || isFinal || stored.tests.every((test) => done.has(test)))
        return base;
    const omitted = new Set(head.snapshot.omitted?.flatMap(({ test, tool }) => (tool === first?.tool ? test : [])));
    return extended(session, base, (measurer, snapshot) => measurer.measure(snapshot, {
        wants: (test, tool) => !omitted.has(test.name) && (tool.name === first?.tool || !head.isSelected(test)),
        known: head.snapshot,
        rank: head.rank,
    }));
}

// EXTERNAL MODULE: ./src/steps/changes.ts + 2 modules
var steps_changes = __webpack_require__(625);
// EXTERNAL MODULE: ./src/evidence/crossing.ts
var evidence_crossing = __webpack_require__(7981);
// EXTERNAL MODULE: ./src/evidence/edits.ts
var edits = __webpack_require__(6720);
;// CONCATENATED MODULE: ./src/git/crossed-tree.ts
// Writes a tree with one commit's tests and the other's product.






async function checkOutCrossed(tree, product, tests, { removed, files }) {
    const sources = (0,external_node_path_.join)((0,external_node_path_.dirname)(product.sources), tree);
    (0,workspace/* removeTree */.d)(sources);
    await (0,copy_tree/* copyTree */.E)(product.sources, sources);
    for (const path of [...removed, ...files.keys()])
        (0,external_node_fs_.rmSync)((0,file_names/* onDisk */.FC)((0,external_node_path_.join)(sources, path)), { recursive: true, force: true });
    for (const [path, text] of files) {
        if (text === undefined) {
            (0,git_copy/* copyEntry */.ox)(tests.sources, path, sources, git_copy/* SOURCE_TIME */.sV);
            continue;
        }
        (0,external_node_fs_.mkdirSync)((0,file_names/* onDisk */.FC)((0,external_node_path_.dirname)((0,external_node_path_.join)(sources, path))), { recursive: true });
        (0,external_node_fs_.writeFileSync)((0,file_names/* onDisk */.FC)((0,external_node_path_.join)(sources, path)), text);
        (0,external_node_fs_.utimesSync)((0,file_names/* onDisk */.FC)((0,external_node_path_.join)(sources, path)), git_copy/* SOURCE_TIME */.sV, git_copy/* SOURCE_TIME */.sV);
    }
    // As for a base, a test that the `tests` setting names may be missing.
    return { ...product, side: 'base', crossing: tree, clean: false, sources };
}

// EXTERNAL MODULE: ./node_modules/p-limit/index.js + 1 modules
var p_limit = __webpack_require__(370);
// EXTERNAL MODULE: ./src/build/variant.ts
var variant = __webpack_require__(6273);
// EXTERNAL MODULE: ./src/measure/execution/prepared-test.ts
var prepared_test = __webpack_require__(1297);
// EXTERNAL MODULE: ./src/measure/execution/run-test.ts
var run_test = __webpack_require__(9617);
// EXTERNAL MODULE: ./src/measure/tools/callgrind/callgrind.ts
var callgrind = __webpack_require__(2007);
// EXTERNAL MODULE: ./src/measure/execution/execute.ts + 1 modules
var execute = __webpack_require__(5218);
// EXTERNAL MODULE: ./src/measure/execution/outcome.ts
var outcome = __webpack_require__(7873);
// EXTERNAL MODULE: ./src/measure/tools/callgrind/arguments.ts
var callgrind_arguments = __webpack_require__(3381);
// EXTERNAL MODULE: ./src/measure/tools/callgrind/counts.ts + 8 modules
var counts = __webpack_require__(738);
// EXTERNAL MODULE: ./src/measure/tools/callgrind/lines.ts
var callgrind_lines = __webpack_require__(1394);
;// CONCATENATED MODULE: ./src/measure/follow-ups/lines.ts





const UNOPTIMISED = { name: 'lines', compilerFlags: ['-O0', '-w', '-U_FORTIFY_SOURCE'] };
function measureLines(prepared, onlyStarts) {
    const launch = {
        ...(0,callgrind_arguments/* launchFor */.x)(prepared, { fixedRandom: false, pinned: false }),
        trace: false,
        discardOutput: true,
        onlyStarts,
    };
    return (0,execute/* execute */.g7)(prepared, launch, async (execution) => {
        const { run } = (0,outcome/* readOutcome */.ns)(prepared, execution);
        const lines = run.outcome === 'passed' ? await (0,callgrind_lines/* linesReached */.s)(prepared, (0,counts/* readFiles */.U)(prepared, execution)) : undefined;
        return lines && { ...run, ...lines };
    });
}

// EXTERNAL MODULE: ./src/measure/follow-ups/losses.ts + 1 modules
var losses = __webpack_require__(2413);
// EXTERNAL MODULE: ./node_modules/zod/v4/classic/schemas.js + 15 modules
var schemas = __webpack_require__(9691);
;// CONCATENATED MODULE: ./src/measure/follow-ups/releases.ts
// Counts the blocks that a test frees, for each allocation stack. DHAT keeps these counts, for any language.



const profileSchema = schemas/* object */.Ikc({
    /** For each allocation stack: its blocks in all, those left at the end, and its frames as positions in `ftbl`. */
    pps: schemas/* array */.YOg(schemas/* object */.Ikc({ tbk: schemas/* number */.aig(), ebk: schemas/* number */.aig(), fs: schemas/* array */.YOg(schemas/* number */.aig()) })),
    ftbl: schemas/* array */.YOg(schemas/* string */.YjP()),
});
const LAUNCH = {
    tool: 'releases',
    shortcuts: { tool: 'dhat', libc: 'named', startsAfresh: true },
    args: (folder) => [
        '--tool=dhat',
        '--num-callers=64',
        '--read-inline-info=yes',
        '--fullpath-after=',
        `--dhat-out-file=${folder}/%p.json`,
    ],
};
function rawFrame(text) {
    const [, name, path, line] = /^0x\w+: (.*) \((\/.*):(\d+)\)$/.exec(text) ?? [];
    return { function: name, path, line: Number(line) || undefined };
}
/** Returns nothing for a text that is not a whole DHAT profile. */
function readReleases(text, resolve) {
    let profile;
    try {
        profile = profileSchema.parse(JSON.parse(text));
    }
    catch {
        return undefined;
    }
    const frames = profile.ftbl.map((entry) => resolve(rawFrame(entry)));
    return profile.pps
        .map(({ tbk, ebk, fs }) => ({
        allocated: fs.flatMap((at) => (frames[at]?.own ? frames[at] : [])),
        count: tbk - ebk,
    }))
        .filter(({ allocated, count }) => allocated.length > 0 && count > 0);
}
function measureReleases(prepared) {
    return (0,execute/* execute */.g7)(prepared, LAUNCH, (execution) => {
        const profiles = execution
            .files(/\.json$/)
            .map((path) => readReleases((0,external_node_fs_.readFileSync)(path, 'utf8'), (raw) => prepared.frames.frame(raw)))
            .filter((releases) => releases !== undefined);
        return profiles.length > 0 && !execution.exit.timedOut ? profiles.flat() : undefined;
    });
}

;// CONCATENATED MODULE: ./src/measure/follow-ups/answer.ts
// Answers the questions about one tree.











function variantFor({ ask, tool }) {
    if (ask === 'lines')
        return UNOPTIMISED;
    return ask === 'losses' ? losses/* INSTRUMENTED */.n : tool ? (0,list/* toolNamed */.uA)(tool).variant : variant/* PLAIN */.t;
}
async function measure(prepared, question) {
    const { wanted = [], ...asked } = question;
    try {
        if (asked.ask === 'losses')
            return { ...asked, losses: await (0,losses/* measureLosses */.y)(prepared, wanted) };
        if (asked.ask === 'lines')
            return { ...asked, run: await measureLines(prepared, asked.starts) };
        if (asked.ask === 'releases')
            return { ...asked, releases: await measureReleases(prepared) };
        const tool = asked.ask === 'work' ? callgrind/* callgrindForWork */.P : (0,list/* toolNamed */.uA)(asked.tool ?? '');
        return { ...asked, run: await (0,run_test/* runTest */.Y)(prepared, tool) };
    }
    catch (error) {
        if (error instanceof errors/* GateError */.ue)
            return asked;
        throw error;
    }
}
async function onVariant(session, measurer, variant, questions) {
    if ((variant === losses/* INSTRUMENTED */.n || variant === UNOPTIMISED) && (await measurer.build()).system.ownCompiler)
        return [];
    if (variant === losses/* INSTRUMENTED */.n && !(await session.proofs.holds('losses')))
        return [];
    const built = await measurer.build(variant);
    const frames = (0,prepared_test/* framesOf */.kA)(session, built);
    const byTest = (0,collections/* groupBy */.$z)(questions, ({ test }) => test);
    const tests = built.tests.filter(({ name }) => byTest.has(name));
    const answers = [];
    // A test's runs share its files, so they take turns.
    await (0,p_limit/* default */.A)(tests.some(({ serial }) => serial) ? 1 : session.settings.jobs).map(tests, async (test) => {
        for (const question of byTest.get(test.name) ?? []) {
            if (session.deadline.isOver())
                return;
            session.progress({ kind: 'follow-up', question });
            const answered = measurer
                .runFixtures(built, test, (0,list/* toolNamed */.uA)(question.tool ?? 'memcheck'))
                .then(async () => [await measure((0,prepared_test/* prepareTest */.An)(session, built, test, frames), question)]);
            answers.push(...(await (0,errors/* unlessStopped */.OO)(answered, [])));
        }
    });
    return answers;
}
/** Leaves out the questions about a test that the tree does not have or cannot build, and those for which time runs out. */
async function answer(session, measurer, questions) {
    const answers = [];
    for (const [variant, some] of (0,collections/* groupBy */.$z)(questions, variantFor))
        try {
            answers.push(...(await (0,errors/* unlessStopped */.OO)(onVariant(session, measurer, variant, some), [])));
        }
        catch (error) {
            if (!(error instanceof errors/* GateError */.ue))
                throw error;
        }
    return answers;
}

// EXTERNAL MODULE: ./src/model/follow-up.ts
var follow_up = __webpack_require__(6324);
;// CONCATENATED MODULE: ./src/steps/follow-ups.ts








/** A new test program needs the build files that name it, and they may name the product's new sources too. */
function withBuildFiles({ sources, capabilities }, crossing) {
    const { product, tests } = crossing;
    const files = new Map(crossing.files);
    let hasBuildFile = false;
    for (const { [product]: ours, [tests]: theirs } of sources.files) {
        if (!theirs || files.has(theirs))
            continue;
        if (capabilities.isBuildFile(theirs))
            hasBuildFile = true;
        if (capabilities.isBuildFile(theirs) || !ours)
            files.set(theirs, /\.(c|cc|cpp|cxx)$/.test(theirs) ? '' : undefined);
    }
    return hasBuildFile ? { removed: crossing.removed, files } : undefined;
}
/** Builds each tree on first use, and keeps it for later questions. */
class FollowUps {
    session;
    head;
    all = [];
    measurers = new Map();
    constructor(session, head) {
        this.session = session;
        this.head = head;
    }
    async crossed(tree, base, commits, wanted) {
        if (!base.revision)
            return undefined;
        const crossing = (0,evidence_crossing/* planCrossing */.a)(commits, new edits/* Edits */.I(commits), tree);
        const revisions = { base: base.revision, head: this.session.checkout.head };
        const overlays = [crossing, withBuildFiles(commits, crossing) ?? []].flat();
        for (const overlay of overlays) {
            const revision = await checkOutCrossed(tree, revisions[crossing.product], revisions[crossing.tests], overlay);
            const measurer = new measure_measurer/* Measurer */.B(this.session, revision, this.head.snapshot.build.system);
            try {
                const built = new Set((await measurer.build()).tests.map(({ name }) => name));
                if (overlay === overlays.at(-1) || wanted.every((test) => built.has(test)))
                    return measurer;
            }
            catch (error) {
                if (!(error instanceof errors/* BuildError */.zS))
                    throw error;
            }
        }
        return undefined;
    }
    async measurerOf(tree, base, commits, wanted) {
        if (tree === 'head')
            return this.head.measurer;
        if (tree === 'base')
            return base.measurer;
        if (!this.measurers.has(tree))
            this.measurers.set(tree, await this.crossed(tree, base, commits, wanted));
        return this.measurers.get(tree);
    }
    /** A question that cannot be answered is kept too, so that it is not asked again. One that time cut off stays open. */
    async ask(questions, base, commits) {
        for (const [tree, some] of (0,collections/* groupBy */.$z)(questions, (question) => question.tree)) {
            const measurer = await this.measurerOf(tree, base, commits, some.map(({ test }) => test));
            const answers = (0,collections/* groupBy */.$z)(measurer ? await answer(this.session, measurer, some) : [], follow_up/* keyOfQuestion */.HH);
            const unanswered = (question) => this.session.deadline.isOver() ? [] : [{ ...question, wanted: undefined }];
            this.all.push(...some.flatMap((question) => answers.get((0,follow_up/* keyOfQuestion */.HH)(question))?.[0] ?? unanswered(question)));
        }
    }
}

// EXTERNAL MODULE: ./src/model/changes.ts
var changes = __webpack_require__(7976);
// EXTERNAL MODULE: ./src/system/elf.ts
var system_elf = __webpack_require__(8832);
;// CONCATENATED MODULE: ./src/measure/scheduling/closeness.ts
// Guesses, before it has run, how likely a test is to reach a change. With a `time-budget`, the likeliest go first.





const [UNRELATED, UNKNOWN, HOLDS_CHANGE, RUNS_CHANGE, IS_CHANGED] = [0, 1, 2, 3, 4];
const MOST_SOURCES = 50;
/** `changed` has the paths under `sources` that differ from the base. The higher the result, the closer the test. */
function closenessTo(changed, sources, known) {
    const paths = new Set(changed);
    const stems = new Set(changed.map((path) => (0,external_node_path_.parse)(path).name));
    const code = changed.filter(changes/* isSourceFile */.c8).slice(0, MOST_SOURCES);
    const defined = new Set(code.flatMap((path) => (0,system_files/* readIfPresent */.Zu)((0,external_node_path_.join)(sources, path))?.match(/(?<=^(\w.*[ *])?)\w+(?= ?\()/gm) ?? []));
    return ({ name, argv: [program = '', ...args] }) => {
        const runs = known?.runs.filter(({ test }) => test === name) ?? [];
        const isNamed = [name, ...args].some((word) => stems.has((0,external_node_path_.parse)(word).name));
        const isNew = known !== undefined && !known.tests.includes(name);
        if (isNamed || isNew || runs.some(({ inputs }) => inputs?.paths.some((path) => paths.has(path))))
            return IS_CHANGED;
        const functions = runs.flatMap(({ profile }) => profile?.functions ?? []);
        if (functions.some(({ file }) => file && paths.has(file)))
            return RUNS_CHANGE;
        if (functions.length > 0)
            return UNRELATED;
        const elf = (0,system_elf/* readElf */.oU)(program);
        if (!elf?.debugInfo)
            return UNKNOWN;
        // Debug info names each source of the program. What lies in a shared library shows among its imports.
        const bytes = (0,external_node_fs_.readFileSync)(program);
        const holdsChange = code.some((path) => bytes.includes(`${(0,external_node_path_.basename)(path)}\0`));
        return holdsChange || elf.imports().some((symbol) => defined.has(symbol)) ? HOLDS_CHANGE : UNRELATED;
    };
}
/** Whether a case is named after a changed file or its folder, as `gz::write::roundtrip` is after `src/gz/write.rs`. */
function isNamedAfter(changed) {
    const wordsOf = (text) => text.split(/[^a-zA-Z\d]+|(?<=[a-z])(?=[A-Z])/).map((word) => word.toLowerCase());
    const words = new Set(changed.flatMap((path) => wordsOf((0,external_node_path_.join)((0,external_node_path_.basename)((0,external_node_path_.dirname)(path)), (0,external_node_path_.parse)(path).name))));
    return (name) => wordsOf(name).some((word) => !/^(tests?)?$/.test(word) && words.has(word));
}

// EXTERNAL MODULE: ./src/system/digest.ts
var digest = __webpack_require__(3589);
;// CONCATENATED MODULE: ./src/measure/scheduling/shards.ts




/**
 * Deals the head's tests out, largest executable first, each to the lightest shard. Recorded times would balance
 * better, but two jobs can find different caches, and every job must reach the same plan on its own.
 */
function planShards(tests, { index, count }) {
    const weightOf = ({ argv: [program = ''] }) => Math.ceil(Math.log2(2 + ((0,system_files/* isFile */.fo)(program) ? (0,external_node_fs_.statSync)(program).size : 0) / 2 ** 16));
    const loads = Array.from({ length: count }, () => 0);
    const shardOf = new Map();
    const weighed = tests
        .filter((test) => !test.serial)
        .map((test) => ({ name: test.name, weight: weightOf(test) }));
    // Tests that depend on one another stay together, on the first shard.
    for (const test of tests.filter(({ serial }) => serial)) {
        shardOf.set(test.name, 0);
        loads[0] = (loads[0] ?? 0) + weightOf(test);
    }
    for (const { name, weight } of weighed.sort((a, b) => b.weight - a.weight || (0,collections/* byText */.z4)(a.name, b.name))) {
        const lightest = loads.indexOf(Math.min(...loads));
        shardOf.set(name, lightest);
        loads[lightest] = (loads[lightest] ?? 0) + weight;
    }
    return ({ name, serial }) => (shardOf.get(name) ?? (serial ? 0 : parseInt((0,digest/* digest */.br)(name).slice(0, 6), 16) % count)) === index - 1;
}

;// CONCATENATED MODULE: ./src/steps/stages.ts


const EVERY_TOOL = { has: () => true, isLast: true };
/** The stage of the first tool alone, if time may run out. */
function firstStage(settings) {
    const [first, second] = (0,list/* chosenTools */.CJ)(settings);
    return settings['time-budget'] && second ? { has: (tool) => tool === first, isLast: false } : undefined;
}
/** A finding costs a run on the base, and then repeats or a crossing. */
const REPEATS_PER_FINDING = 2;
/** The same run may take this much longer on the base. */
const MARGIN = 1.2;
const MOST_SHARE = 0.6;
/** Keeps back the time that the base will need to answer the head's runs. */
class TimeForBase {
    deadline;
    jobs;
    most;
    stored;
    building;
    /** Work that the base spreads over the cores, and the longest piece of it. */
    spread = 0;
    longest = 0;
    /** Repeats, which run one at a time. */
    repeats = 0;
    constructor(deadline, head, base, jobs) {
        this.deadline = deadline;
        this.jobs = jobs;
        this.most = base.revision ? deadline.secondsLeft() * MOST_SHARE : 0;
        this.stored = new Set(base.snapshot?.runs.map(model_snapshot/* keyOfRun */.qH));
        this.building = base.measurer ? 0 : head.buildSeconds;
    }
    keepFor(run) {
        const isCount = run.metrics !== undefined;
        if (((0,model_snapshot/* isClean */.AG)(run) && !isCount) || run.reused)
            return;
        if (!run.sample && this.stored.has((0,model_snapshot/* keyOfRun */.qH)(run)))
            return;
        this.spread += run.seconds;
        this.longest = Math.max(this.longest, run.seconds);
        if (!isCount)
            this.repeats += run.seconds * REPEATS_PER_FINDING;
        const running = Math.max(this.longest, this.spread / this.jobs) * MARGIN;
        this.deadline.reserve = Math.min(this.most, this.building + running + this.repeats);
    }
}

;// CONCATENATED MODULE: ./src/steps/head.ts








async function buildHead(session, base) {
    const { settings, checkout } = session;
    const measurer = new measure_measurer/* Measurer */.B(session, checkout.head);
    const started = performance.now();
    // A build starts on one core.
    session.workspace.preloads.prepare(...(0,list/* chosenTools */.CJ)(settings).flatMap(({ preloads = [] }) => preloads));
    // A failure shows where it is first needed.
    session.startUp.provenLibc('named', session.proofs).catch(() => undefined);
    const { tests } = await measurer.build();
    const closeness = settings['time-budget'] &&
        closenessTo(base.revision?.files.map(changes/* pathOfChange */.Ds) ?? [], checkout.head.sources, base.snapshot);
    const ranks = new Map();
    const snapshot = await measurer.unmeasured();
    (0,steps_changes/* focusOnChange */.up)(session, base.revision, snapshot);
    return {
        measurer,
        snapshot,
        isSelected: settings.shard ? planShards(tests, settings.shard) : () => true,
        buildSeconds: (performance.now() - started) / 1000,
        rank: closeness ? (test) => (0,collections/* getOrCreate */.Ic)(ranks, test.name, () => closeness(test)) : undefined,
    };
}
/** The base's results, if they are stored, spare the head the runs whose inputs did not change. */
async function measureHead(session, head, base, stage) {
    const { settings, deadline } = session;
    // What has been ended for lack of time once would only be ended again.
    const hopeless = new Set(head.snapshot.omitted?.flatMap(({ test, seconds }) => (seconds > 0 ? test : [])));
    const time = new TimeForBase(deadline, head, base, settings.jobs);
    const snapshot = await head.measurer.measure(head.snapshot, {
        wants: (test, tool) => head.isSelected(test) && stage.has(tool) && !hopeless.has(test.name),
        // A baseline may come from another machine, so its runs never stand in for the head's.
        known: settings.baseline ? undefined : base.snapshot,
        rank: head.rank,
        isNearChange: isNamedAfter(base.revision?.files.map(changes/* pathOfChange */.Ds) ?? []),
        wantsBalance: session.startUp.isOn('head-first') &&
            base.revision !== undefined &&
            !base.isFinal &&
            !(0,list/* chosenTools */.CJ)(settings).some((tool) => tool.givesBalance?.(settings)),
        onRun: (run) => time.keepFor(run),
    });
    deadline.reserve = 0;
    if (snapshot.runs.some(({ fallible }) => fallible?.length) && !settings['error-paths'].includes('none'))
        session.workspace.preloads.prepare('trials/calls');
    return { ...head, snapshot };
}
async function repeatOnHead(head, repeats) {
    return { ...head, snapshot: await head.measurer.repeat(head.snapshot, repeats) };
}

// EXTERNAL MODULE: ./node_modules/tinyglobby/dist/index.mjs + 1 modules
var dist = __webpack_require__(3382);
// EXTERNAL MODULE: ./src/model/names.ts
var names = __webpack_require__(1601);
;// CONCATENATED MODULE: ./src/model/policy.ts


/** The settings that decide a verdict, as stored with a shard. */
const policySchema = schemas/* object */.Ikc({
    failOn: schemas/* array */.YOg(schemas/* enum */.k5n(names/* GATES */.JH)),
    ignore: schemas/* array */.YOg(schemas/* object */.Ikc({
        id: schemas/* string */.YjP().optional(),
        kind: schemas/* string */.YjP().optional(),
        function: schemas/* string */.YjP().optional(),
        file: schemas/* string */.YjP().optional(),
        test: schemas/* string */.YjP().optional(),
        reason: schemas/* string */.YjP(),
    })),
    /** `max-regression` comes first; the last limit that matches wins. */
    limits: schemas/* array */.YOg(schemas/* object */.Ikc({
        test: schemas/* string */.YjP().optional(),
        case: schemas/* string */.YjP().optional(),
        metric: schemas/* enum */.k5n(names/* METRICS */.Cb),
        percent: schemas/* number */.aig().optional(),
        max: schemas/* number */.aig().optional(),
    })),
    /** A rise of fewer instructions is never over a percentage limit. */
    minRegression: schemas/* number */.aig().default(0),
    /** A tool that counts calls was chosen. */
    callCounts: schemas/* boolean */.zMY(),
    /** Globs of the files that are tests or their data. One that starts with `!` names product code. */
    testCode: schemas/* array */.YOg(schemas/* string */.YjP()).default([]),
    /** The values of `error-paths`. What shows only under another fault or corpus just warns. */
    errorPaths: schemas/* array */.YOg(schemas/* string */.YjP()).default([]),
    /** The project's folder in the repository, or '' at its root. */
    directory: schemas/* string */.YjP(),
    /** Flags that a local command needs to build and run as this check did. */
    flags: schemas/* array */.YOg(schemas/* string */.YjP()),
});

// EXTERNAL MODULE: ./src/system/output.ts
var output = __webpack_require__(9816);
// EXTERNAL MODULE: ./src/system/stored.ts
var stored = __webpack_require__(2802);
// EXTERNAL MODULE: ./src/store/snapshot-versions.ts
var snapshot_versions = __webpack_require__(1879);
;// CONCATENATED MODULE: ./src/store/shards.ts
// A shard stores its evidence, not its verdict. Merging joins the runs and compares them as one check would.













const SHARD_FILE = 'shard.json';
const shardSchema = schemas/* object */.Ikc({
    formatVersion: schemas/* literal */.euz(1),
    index: schemas/* number */.aig(),
    count: schemas/* number */.aig().max(1000),
    /** A digest of the head's files and of the settings. */
    subject: schemas/* string */.YjP(),
    /** The head's tests that were dealt to this shard. */
    dealt: schemas/* array */.YOg(schemas/* string */.YjP()),
    base: snapshot_versions/* storedSnapshotSchema */.R.optional(),
    head: snapshot_versions/* storedSnapshotSchema */.R,
    followUps: schemas/* array */.YOg(follow_up/* followUpSchema */.EA).default([]),
    changes: changes/* changesSchema */.fh,
    policy: policySchema,
    notices: schemas/* array */.YOg(schemas/* string */.YjP()),
});
function saveShard(out, shard) {
    (0,stored/* writeStored */.z)((0,external_node_path_.join)(out, SHARD_FILE), (0,output/* masked */.Iv)({ formatVersion: 1, ...shard }));
}
function refuseMismatch(shards) {
    const [first] = shards;
    const aspects = {
        'the number of shards': ({ count }) => count,
        'the head commit': ({ head }) => head.commit,
        'the base commit': ({ base }) => base?.commit,
        // `subject` covers what the flags stand for, and releases differ in how they write them.
        'the files or the settings': ({ subject, policy }) => [subject, { ...policy, flags: [] }],
        'the list of tests': ({ head }) => head.tests,
        "Valgrind's version": ({ head }) => head.valgrind,
    };
    for (const [aspect, read] of Object.entries(aspects)) {
        const odd = shards.find((shard) => (0,digest/* digest */.br)([read(shard)]) !== (0,digest/* digest */.br)([read(first)]));
        if (odd)
            throw new errors/* GateError */.ue(`Shards ${first.index} and ${odd.index} differ in ${aspect}. Run every shard on the same commit, with the same settings.`);
    }
    const byIndex = (0,collections/* groupBy */.$z)(shards, ({ index }) => index);
    const missing = Array.from({ length: first.count }, (_, at) => at + 1).filter((index) => !byIndex.has(index));
    if (missing.length > 0)
        throw new errors/* GateError */.ue(`Shard ${(0,wording/* firstFew */.Dt)(missing.map((index) => `${index}/${first.count}`))} is missing. Check that its job could measure, and uploaded its \`out\` folder.`);
    const twice = [...byIndex.values()].find((same) => same.length > 1);
    if (twice)
        throw new errors/* GateError */.ue(`Shard ${twice[0].index}/${first.count} is there twice. Give each shard's folder once.`);
    const dealt = new Set(shards.flatMap((shard) => shard.dealt));
    const skipped = first.head.tests.filter((test) => !dealt.has(test));
    if (skipped.length > 0)
        throw new errors/* GateError */.ue(`No shard ran ${(0,wording/* firstFew */.Dt)(skipped)}. Run every shard on the same kind of runner.`);
}
/** A test's runs come from one shard: the one that it was dealt to, where there is one. */
function joined(shards, side) {
    // A base that a shard had no time to build has only a guess at its tests.
    const first = (shards.find((shard) => shard[side]?.runs.length) ?? shards[0])?.[side];
    const indexed = shards.map((shard) => ({
        dealt: new Set(shard.dealt),
        runs: (0,collections/* groupBy */.$z)(shard[side]?.runs ?? [], (run) => run.test),
    }));
    const runs = first?.tests.flatMap((test) => (indexed.find((shard) => shard.dealt.has(test)) ?? indexed.find((shard) => shard.runs.has(test)))?.runs.get(test) ?? []);
    const omitted = shards.flatMap((shard) => shard[side]?.omitted ?? []);
    const reasons = shards.flatMap((shard) => shard[side]?.stopped ?? []);
    const stopped = reasons.find((reason) => reason === 'cancelled') ?? reasons[0];
    return first && { ...first, runs: runs ?? [], omitted: omitted.length > 0 ? omitted : undefined, stopped };
}
function mergeShards(folders) {
    const paths = (0,collections/* unique */.Am)(folders.flatMap((folder) => (0,dist/* globSync */.AZ)(`**/${SHARD_FILE}`, { cwd: folder, absolute: true, deep: 3, followSymbolicLinks: false })));
    const [first, ...rest] = paths
        .sort(collections/* byText */.z4)
        .map((path) => (0,stored/* readStored */.C)(path, shardSchema, 'a shard', snapshot_versions/* MAX_SNAPSHOT_MEGABYTES */.K))
        .sort((a, b) => a.index - b.index);
    if (!first)
        throw new errors/* GateError */.ue(`There is no ${SHARD_FILE} in ${(0,wording/* firstFew */.Dt)(folders)}. Give the \`out\` folders of checks that ran with \`shard\`.`);
    refuseMismatch([first, ...rest]);
    const shards = [first, ...rest];
    const texts = (side) => [
        ...new Map(shards.flatMap(({ changes }) => changes.texts[side])),
    ];
    return {
        base: joined(shards, 'base'),
        head: joined(shards, 'head') ?? first.head,
        followUps: shards.flatMap(({ followUps }) => followUps),
        changes: { ...first.changes, texts: { base: texts('base'), head: texts('head') } },
        policy: first.policy,
        notices: (0,collections/* unique */.Am)(shards.flatMap(({ notices }) => notices)),
    };
}

// EXTERNAL MODULE: ./src/steps/overdue.ts
var overdue = __webpack_require__(2243);
;// CONCATENATED MODULE: ./src/steps/keep.ts









async function cacheResults({ settings, checkout, cache }, { base, head }) {
    if (!cache || checkout.large.cameLate || head.stopped === 'cancelled')
        return [];
    return [
        ...(base && !settings.baseline ? await cache.saveBase(base) : []),
        ...(checkout.head.clean ? await cache.saveHead(head) : []),
    ];
}
/** Stores what a later check, or the merge of the shards, will need. Returns notices about the cache. */
async function keepResults(session, evidence) {
    const { settings, checkout, out } = session;
    const { base, head, followUps, changes, policy } = evidence;
    const notices = await (0,overdue/* ifInTime */.O)(session.deadline, cacheResults(session, evidence), []);
    if (settings['save-baseline'] && (0,model_snapshot/* isCutShort */.zy)(head))
        notices.push('The baseline was not saved, since some runs were left out. Raise `time-budget`.');
    else if (settings['save-baseline'])
        (0,baselines/* saveBaseline */.XY)(settings['save-baseline'], settings.project, {
            machine: await (0,store_machine/* machineDigest */.uP)(session),
            settings: (0,measurement_digest/* measurementDigest */.h)(settings),
            uncommitted: await uncommittedFiles(checkout),
            snapshot: head,
        });
    if (settings.shard)
        saveShard(out, {
            ...settings.shard,
            subject: (0,digest/* digest */.br)([checkout.working?.tree, (0,measurement_digest/* measurementDigest */.h)(settings, ['shard', 'valgrind'])]),
            dealt: (0,collections/* unique */.Am)([...head.runs, ...(head.omitted ?? [])].map(({ test }) => test)),
            base,
            head,
            followUps,
            changes,
            policy,
            notices: [...evidence.notices, ...notices],
        });
    return notices;
}

// EXTERNAL MODULE: ./src/steps/session.ts + 20 modules
var session = __webpack_require__(8056);
// EXTERNAL MODULE: ./src/capabilities.ts
var capabilities = __webpack_require__(5837);
// EXTERNAL MODULE: ./src/model/patterns.ts
var patterns = __webpack_require__(1666);
// EXTERNAL MODULE: ./src/source/outline.ts
var outline = __webpack_require__(127);
;// CONCATENATED MODULE: ./src/costs/edited-tests.ts





class EditedTests {
    commits;
    edits;
    known = new Map();
    functions;
    constructor(commits) {
        this.commits = commits;
        this.edits = new edits/* Edits */.I(commits);
    }
    /** The names of a test's cases, up to the given one. The first case to use something pays for setting it up. */
    keepsOrder(test, last) {
        const [before, after] = ['base', 'head'].map((side) => {
            const names = this.commits
                .runs(side, test)
                .find(({ metrics }) => metrics)
                ?.cases.map(({ name }) => name) ?? [];
            return names.slice(0, last === undefined ? undefined : names.indexOf(last)).join('\n');
        });
        return before === after;
    }
    keepsCommand(test) {
        return this.commits.runs('base', test)[0]?.command === this.commits.runs('head', test)[0]?.command;
    }
    has(test) {
        return (0,collections/* getOrCreate */.Ic)(this.known, test, () => (this.edits.touchTests && this.commits.testChanged(test)) ||
            this.edits.touchRecipes ||
            !this.keepsCommand(test) ||
            !this.keepsOrder(test));
    }
    get leaveProductAlone() {
        return this.edits.touchTests && !this.edits.touchProduct;
    }
    /** Test code that stands in a C or C++ file of the product goes with that file. */
    get canBeCrossed() {
        const { sources } = this.commits;
        return sources.files.every((change) => this.edits.testFiles.has(change) ||
            (0,changes/* pathOfChange */.Ds)(change).endsWith('.rs') ||
            !sources.editsAreTests(change).includes(true));
    }
    editedFunctions() {
        const { sources } = this.commits;
        return (this.functions ??= sources.files.flatMap(({ base, head }) => {
            if (!base || !head || !(0,changes/* isSourceFile */.c8)(head))
                return [];
            const now = new Set(sources.functions('head', head).map(({ source, span }) => span.name + (0,outline/* bareCode */._)((0,outline/* bodyOf */.EN)(source, span))));
            return sources
                .functions('base', base)
                .filter(({ source, span }) => !now.has(span.name + (0,outline/* bareCode */._)((0,outline/* bodyOf */.EN)(source, span))))
                .filter(({ span }) => sources.isTestCode('base', { file: base, line: span.opening }))
                .map(({ span: { name, parameters } }) => ({
                name,
                isHelper: parameters.length > 0 && !/^main$|test|,/i.test(name),
            }));
        }));
    }
    /** The case's own function, its helpers, its data and the cases before it are as on the base. */
    keepsCase(test, name) {
        const names = [(0,patterns/* shortName */.EU)(name), name.replace('.', ',')];
        return (this.keepsCommand(test) &&
            this.keepsOrder(test, name) &&
            !this.editedFunctions().some((item) => item.isHelper || names.includes(item.name)) &&
            !this.edits.touchDataOf(this.commits.filesRun(test)));
    }
}

;// CONCATENATED MODULE: ./src/costs/layout.ts
/** A demand tells what calls cost to within this factor. */
const SLACK = 2;
/** As much of the change in a cost as the change in calls and bytes can account for. */
function earned([before, after], [asked, asks]) {
    const expected = asks === asked ? 0 : ((asks - asked) * (before + after)) / (asks + asked);
    const bounds = [expected / SLACK, expected * SLACK];
    return Math.min(Math.max(after - before, Math.min(...bounds)), Math.max(...bounds));
}
function riseInWork(base, head) {
    const both = (pick) => [pick(base), pick(head)];
    const strings = both(({ instructions, work }) => Math.max(0, instructions - work.plain - work.allocator));
    return (head.work.plain -
        base.work.plain +
        earned(both(({ work }) => work.allocator), both(({ work }) => work.allocatorDemand)) +
        earned(strings, both(({ work }) => work.stringDemand)));
}

;// CONCATENATED MODULE: ./src/costs/counted-runs.ts

/** The runs whose figures may be compared. */
function comparableRuns(commits, side, test) {
    if (commits.decidingRuns(side, test).every(model_snapshot/* wentWrong */.qw))
        return [];
    return commits.runs(side, test).filter((run) => run.metrics && run.outcome === 'passed' && !run.unchecked);
}
function countedRuns(commits, side, test) {
    return comparableRuns(commits, side, test).filter((run) => run.metrics?.instructions !== undefined);
}

;// CONCATENATED MODULE: ./src/costs/own-share.ts

/** The instructions of the project's functions, and those that the product's spend in libraries. */
function ownShare(sources, { profile }) {
    const own = profile?.functions.filter(({ file }) => file) ?? [];
    if (own.length === 0 || own.some(({ library }) => library === undefined))
        return undefined;
    return (0,collections/* sum */.cz)(own, ({ file = '', cost, library = 0 }) => cost + (sources.isTestFile(file) ? 0 : library));
}
/** A library calls the project's functions, and spends most of the test's instructions outside them. */
function isMostlyFramework({ profile, metrics }) {
    const { functions = [], edges = [] } = profile ?? {};
    const calledByUs = new Set(edges.flatMap(([caller, callee]) => (functions[caller]?.file ? callee : [])));
    const isMain = ({ name }) => name === 'main';
    const isCalledBack = functions.some((item, at) => item.file && item.cost > 0 && !isMain(item) && !calledByUs.has(at));
    const inside = (0,collections/* sum */.cz)(functions, (item) => item.file ? item.cost + (isMain(item) ? 0 : (item.library ?? 0)) : 0);
    return isCalledBack && inside * 2 < (metrics?.instructions ?? 0);
}

;// CONCATENATED MODULE: ./src/costs/figures.ts






function partOf(run, { case: name }) {
    return name === undefined ? run : run?.cases.find((item) => item.name === name);
}
function figures_valueOf(run, figure) {
    return partOf(run, figure)?.metrics?.[figure.metric];
}
class Figures {
    commits;
    asked = new Map();
    answers;
    edited;
    constructor(commits, followUps) {
        this.commits = commits;
        this.answers = (0,collections/* groupBy */.$z)(followUps, follow_up/* keyOfQuestion */.HH);
        this.edited = new EditedTests(commits);
    }
    get questions() {
        return [...this.asked.values()];
    }
    ask(question) {
        const [answer] = this.answers.get((0,follow_up/* keyOfQuestion */.HH)(question)) ?? [];
        if (!answer)
            this.asked.set((0,follow_up/* keyOfQuestion */.HH)(question), question);
        return answer?.run?.outcome === 'passed' && !answer.run.unchecked ? answer.run : undefined;
    }
    /** Those of the first tool that gives the figure. */
    runs(side, figure) {
        const all = comparableRuns(this.commits, side, figure.test).filter((run) => figures_valueOf(run, figure) !== undefined);
        return all.filter(({ tool }) => tool === all[0]?.tool);
    }
    subject(figure, base, head) {
        const { test, tool } = head;
        if (!this.edited.has(test))
            return { tree: 'head', run: head };
        const crossed = this.edited.canBeCrossed
            ? this.ask({ ask: 'count', tree: 'base-tests', test, tool })
            : undefined;
        const isSameWork = crossed?.command === base.command && crossed.sample?.digest === base.sample?.digest;
        if (isSameWork && figures_valueOf(crossed, figure) !== undefined)
            return { tree: 'base-tests', run: crossed };
        const isWaiting = this.asked.has((0,follow_up/* keyOfQuestion */.HH)({ ask: 'count', tree: 'base-tests', test, tool }));
        const isKept = figure.case !== undefined &&
            (!isWaiting || this.commits.head.stopped) &&
            this.edited.keepsCase(test, figure.case);
        return isKept ? { tree: 'head', run: head } : { tree: undefined };
    }
    /** The count without the framework's, on the base and on `subject`. Nothing unless the framework's is most of it. */
    withoutFramework(figure, base, subject) {
        const { sources } = this.commits;
        const isWhole = figure.metric === 'instructions' &&
            figure.case === undefined &&
            !base.cases.some(({ metrics }) => metrics);
        if (!isWhole || !isMostlyFramework(base))
            return undefined;
        const [was, is] = [ownShare(sources, base), ownShare(sources, subject)];
        return was === undefined || is === undefined ? undefined : [was, is];
    }
    /** The instructions by which the figure rose only because things lie elsewhere in memory. It is 0 if that is not known. */
    layoutCost(figure, base, head, tree) {
        if (!head.profile)
            return 0;
        const [before, after] = [
            [base, 'base'],
            [head, tree],
        ].map(([run, on]) => {
            const work = partOf(this.ask({ ask: 'work', tree: on, test: run.test, tool: run.tool }), figure)?.work;
            const instructions = partOf(run, figure)?.metrics?.instructions;
            return work && instructions !== undefined ? { work, instructions } : undefined;
        });
        return before && after
            ? Math.max(0, after.instructions - before.instructions - riseInWork(before, after))
            : 0;
    }
}

// EXTERNAL MODULE: ./src/model/doubt.ts
var doubt = __webpack_require__(2427);
;// CONCATENATED MODULE: ./src/costs/over-limit.ts
// Whether one figure is over its limit.



/** Ranges that lie this many of their widths apart need no more runs. */
const CLEAR_WIDTHS = 3;
function rangeOf(runs, figure) {
    const values = runs.flatMap((run) => figures_valueOf(run, figure) ?? []);
    const [min, max] = [Math.min(...values), Math.max(...values)];
    return { min, max, width: max - min };
}
function judgeMaximum(figures, figure, most) {
    const [[base], runs] = [figures.runs('base', figure), figures.runs('head', figure)];
    const [head, { min, max }] = [runs[0], rangeOf(runs, figure)];
    if (!head || max <= most)
        return { kind: 'within', figure };
    const doubted = { figure, doubt: (0,doubt/* doubt */.B)('over-limit', head) };
    if (min <= most)
        return { kind: 'unsteady', ...doubted };
    const values = { base: figures_valueOf(base, figure) ?? null, head: figures_valueOf(head, figure) ?? min };
    return { kind: 'over', ...doubted, regression: { ...figure, ...values, limit: `at most ${(0,wording/* number */.ai)(most)}` } };
}
/** A rise of less than `floor` is within any limit. */
function judgeRise(figures, figure, percent, floor) {
    const [baseRuns, headRuns] = [figures.runs('base', figure), figures.runs('head', figure)];
    const [[base], [head]] = [baseRuns, headRuns];
    const within = { kind: 'within', figure };
    if (!base || !head || (figures.edited.has(head.test) && figures.edited.leaveProductAlone))
        return within;
    const [before, own] = [rangeOf(baseRuns, figure), rangeOf(headRuns, figure)];
    const isOver = (rise, from) => rise * 100 > from * percent && rise >= floor;
    const subject = figures.subject(figure, base, head);
    // The whole count must still rise by as much, since inlining can move a cost into the project's share.
    const share = figures.withoutFramework(figure, base, subject.tree ? subject.run : head);
    const risen = share && isOver(share[1] - share[0], share[0]) ? share : undefined;
    const exceeds = (rise) => isOver(rise, risen?.[0] ?? before.min);
    if (!subject.tree)
        return exceeds(own.max - before.min) ? { kind: 'edited', figure } : within;
    const [was, is] = [figures_valueOf(base, figure) ?? 0, figures_valueOf(subject.run, figure) ?? 0];
    const width = Math.max(before.width, own.width);
    // A crossed tree runs once, and is taken to vary as much as the commits do.
    const after = subject.tree === 'head' ? own : { min: is - width, max: is + width };
    const doubted = { figure, doubt: (0,doubt/* doubt */.B)('over-limit', head) };
    if (!exceeds(after.max - before.min))
        return width > 0 ? { ...within, ...doubted } : within;
    const gap = after.min - before.max;
    if (!exceeds(gap))
        return { kind: 'unsteady', ...doubted };
    // Layout is measured in instructions, so another metric is excused in the same proportion.
    const instructions = figures_valueOf(subject.run, { ...figure, metric: 'instructions' }) ?? is;
    const layout = (figures.layoutCost(figure, base, subject.run, subject.tree) * is) / instructions;
    if (layout > 0 && !exceeds(is - was - layout + width))
        return { kind: 'layout', figure };
    return {
        kind: 'over',
        figure,
        doubt: (0,doubt/* doubt */.B)(gap > CLEAR_WIDTHS * width ? 'over-limit' : 'ranges-close', head),
        regression: {
            ...figure,
            // Of two ranges, the nearest ends: the rise is at least that.
            base: risen?.[0] ?? before.max,
            head: risen?.[1] ?? after.min,
            limit: `+${percent}%${risen ? ", without the test framework's own instructions" : ''}`,
            crossed: subject.tree !== 'head' || undefined,
        },
    };
}

;// CONCATENATED MODULE: ./src/costs/limits.ts





const WHY_UNJUDGED = {
    unsteady: 'It may be over its limit, but its count differs from run to run, so it does not block.',
    edited: "It is over its limit, but the test changed too, and the base's version of it could not be run on the head's product. It does not block.",
};
function applies(limit, test, name) {
    if (limit.test && !(0,patterns/* matchesTest */.mj)(test, limit.test))
        return false;
    return !limit.case || (name !== undefined && (0,patterns/* matchesName */.Hj)(name, limit.case));
}
function judge(figures, policy, figure, hasCases) {
    const { test, case: name, metric } = figure;
    const ofMetric = policy.limits.filter((limit) => limit.metric === metric);
    const limits = ofMetric.filter((limit) => applies(limit, test, name));
    const most = limits.findLast((limit) => limit.max !== undefined && (limit.case !== undefined) === (name !== undefined))?.max;
    const absolute = most === undefined ? { kind: 'within', figure } : judgeMaximum(figures, figure, most);
    const percent = limits.findLast((limit) => limit.percent !== undefined)?.percent;
    // A case that is allowed more would otherwise put its whole test over the limit.
    const isLeftToCases = hasCases && ofMetric.some((limit) => limit.case && (!limit.test || (0,patterns/* matchesTest */.mj)(test, limit.test)));
    if (absolute.kind === 'over' || percent === undefined || isLeftToCases)
        return absolute;
    const rise = judgeRise(figures, figure, percent, metric === 'instructions' ? policy.minRegression : 0);
    // The cases of an edited test speak for it.
    return rise.kind === 'within' && absolute.kind !== 'within'
        ? absolute
        : rise.kind === 'edited' && hasCases
            ? absolute
            : rise;
}
function judgeTest(figures, policy, { name: test, cases }) {
    return (0,collections/* unique */.Am)(policy.limits.map(({ metric }) => metric)).flatMap((metric) => {
        const measured = cases.filter((item) => (metric === 'instructions' ? item.instructions : item.metrics?.[metric])?.head);
        const ofCases = measured.map(({ name }) => judge(figures, policy, { test, case: name, metric }, false));
        return ofCases.some(({ kind }) => kind === 'over')
            ? ofCases
            : [...ofCases, judge(figures, policy, { test, case: undefined, metric }, measured.length > 0)];
    });
}
/** `partial` says that the tests are one shard's, so a limit that matches none may match another shard's. */
function applyLimits(commits, policy, tests, followUps, partial) {
    const figures = new Figures(commits, followUps);
    const judgements = tests.flatMap((test) => judgeTest(figures, policy, test));
    const regressions = judgements.flatMap((item) => (item.kind === 'over' ? item.regression : []));
    const blocked = new Set(regressions.map(({ test }) => test));
    const figuresOf = (wanted) => judgements.flatMap(({ kind, figure }) => (kind === wanted && !blocked.has(figure.test) ? figure : []));
    const unused = (partial ? [] : policy.limits).filter((limit) => !tests.some(({ name, cases }) => [undefined, ...cases].some((item) => applies(limit, name, item?.name))));
    const nameOf = (named) => [named.test, named.case].filter(Boolean).join(' ');
    const moved = (0,collections/* unique */.Am)(figuresOf('layout').map(nameOf));
    return {
        regressions,
        unjudged: ['unsteady', 'edited'].flatMap((kind) => (0,collections/* unique */.Am)(figuresOf(kind).map(({ test }) => test)).map((test) => ({ test, why: WHY_UNJUDGED[kind] }))),
        doubts: judgements.flatMap(({ doubt }) => doubt ?? []),
        questions: figures.questions,
        notices: [
            ...(moved.length > 0
                ? [
                    `${(0,wording/* firstFew */.Dt)(moved)}: over the limit only by the state of the heap or the alignment of strings, which does not block.`,
                ]
                : []),
            ...unused.map((limit) => `The limit for ${nameOf(limit)} matches nothing, so it has no effect.`),
        ],
    };
}

;// CONCATENATED MODULE: ./src/costs/slowest.ts

const MOST_NAMED = 3;
/** Below both of these, nobody is waiting. */
const SLOW_TEST_SECONDS = 10;
const SLOW_SUITE_SECONDS = 60;
function slowestTests({ head }) {
    const made = head.runs.filter(({ reused }) => !reused);
    const tests = [...(0,collections/* groupBy */.$z)([...made, ...(head.omitted ?? [])], ({ test }) => test)]
        .map(([test, runs]) => ({ test, seconds: (0,collections/* sum */.cz)(runs, ({ seconds }) => seconds) }))
        .sort((a, b) => b.seconds - a.seconds || (0,collections/* byText */.z4)(a.test, b.test));
    const [first, total] = [tests[0]?.seconds ?? 0, (0,collections/* sum */.cz)(tests, ({ seconds }) => seconds)];
    if (first === 0 || (first < SLOW_TEST_SECONDS && total < SLOW_SUITE_SECONDS && !head.stopped))
        return undefined;
    // Counts are taken on both commits.
    const counting = 2 * (0,collections/* sum */.cz)(made, ({ metrics, seconds }) => (metrics ? seconds : 0));
    const isOneTest = first > total / 2;
    return {
        tests: tests
            .slice(0, MOST_NAMED)
            .map(({ test, seconds }) => ({ test, seconds: Math.round(seconds * 10) / 10 })),
        setting: isOneTest
            ? tests.length === 1 && counting > 0
                ? 'tools'
                : 'exclude'
            : counting > total
                ? 'tools'
                : 'shard',
    };
}

;// CONCATENATED MODULE: ./src/costs/call-counts.ts

const MOST = 100;
/** A profiler samples a hundred times a second. */
const LEAST_SECONDS = 0.1;
function fromProfile({ functions, edges }) {
    return {
        functions: functions.filter(({ file }) => file).map(({ name, calls }) => ({ name, calls, seconds: 0 })),
        arcs: edges.flatMap(([from, to, calls]) => {
            const [caller, callee] = [functions[from], functions[to]];
            return caller?.file && callee?.file ? { caller: caller.name, callee: callee.name, calls } : [];
        }),
    };
}
function sideBySide(base, head, keyOf) {
    const [before, after] = [(0,collections/* groupBy */.$z)(base ?? [], keyOf), (0,collections/* groupBy */.$z)(head, keyOf)];
    return (0,collections/* unique */.Am)([...after.keys(), ...before.keys()]).flatMap((key) => (after.get(key) ?? before.get(key) ?? []).slice(0, 1).map((item) => ({
        item,
        pair: (value) => ({
            base: base ? (0,collections/* sum */.cz)(before.get(key) ?? [], value) : null,
            head: (0,collections/* sum */.cz)(after.get(key) ?? [], value),
        }),
    })));
}
function mostMoved(rows) {
    const moved = ({ calls }) => Math.abs((calls.head ?? 0) - (calls.base ?? 0));
    return rows.sort((a, b) => moved(b) - moved(a) || (b.calls.head ?? 0) - (a.calls.head ?? 0)).slice(0, MOST);
}
function callCounts(commits, test) {
    const source = commits.capabilities.callCountSource(commits.head.build.system);
    if (!source)
        return undefined;
    const profileOn = (side) => {
        const [run] = commits.runs(side, test, source.tool);
        return run?.calls ?? (run?.profile && fromProfile(run.profile));
    };
    const [base, head] = [profileOn('base'), profileOn('head')];
    if (!head)
        return undefined;
    const notes = [];
    if (source.whyNotSampled)
        notes.push(source.whyNotSampled);
    else if ((0,collections/* sum */.cz)(head.functions, ({ seconds }) => seconds) < LEAST_SECONDS)
        notes.push('The run is too short to sample, so its times mean nothing. The call counts are exact.');
    if (!head.functions.some(({ calls }) => calls > 0))
        notes.push('No calls were recorded: the optimiser removed them. Build with -O0 or -fno-inline to see them.');
    else if (commits.head.build.optimised)
        notes.push('This is an optimised build: calls that the optimiser inlined or removed are not counted.');
    return {
        source: source.tool,
        notes,
        functions: mostMoved(sideBySide(base?.functions, head.functions, ({ name }) => name).map(({ item, pair }) => ({
            name: item.name,
            calls: pair(({ calls }) => calls),
            seconds: source.whyNotSampled ? { base: null, head: null } : pair(({ seconds }) => seconds),
        }))),
        arcs: mostMoved(sideBySide(base?.arcs, head.arcs, ({ caller, callee }) => `${caller}\n${callee}`).map(({ item, pair }) => ({
            caller: item.caller,
            callee: item.callee,
            calls: pair(({ calls }) => calls),
        }))),
    };
}

// EXTERNAL MODULE: ./src/evidence/changed-code.ts
var changed_code = __webpack_require__(9295);
;// CONCATENATED MODULE: ./src/costs/changed-functions.ts
// Tells which functions of a profile the change edits.



/** A function that ran a changed line counts too: that may have been inlined into it. */
function changeRule(commits) {
    const lines = new Map([...(0,changed_code/* changedLines */.MA)(commits.sources)].map(([file, some]) => [file, new Set(some)]));
    const functions = (0,changed_code/* changedFunctions */.UV)(commits);
    return ({ name, file = '', lines: ran = [] }) => ran.some(([line]) => lines.get(file)?.has(line)) ||
        functions.some(({ file: own, span }) => own === file &&
            span.name === (0,patterns/* shortName */.EU)(name) &&
            ran.some(([line]) => line >= span.first && line <= span.last));
}
/** The first line that it ran, apart from what was inlined into it. The order of callgrind's lines can vary between runs. */
function firstLine({ name, lines = [] }, source) {
    const ran = lines.map(([line]) => line).filter((line) => line > 0);
    const [listed, short] = [ran[0], (0,patterns/* shortName */.EU)(name)];
    if (listed === undefined)
        return undefined;
    const spans = ran.map((line) => (0,outline/* functionAt */.G6)(source, line, short));
    // A macro may have given it another name.
    const own = spans.find((span) => span?.name === short) ?? spans[0];
    return own ? Math.min(...ran.filter((_, at) => spans[at] === own)) : listed;
}

;// CONCATENATED MODULE: ./src/costs/confirmation.ts


function movedAmong(commits, costs) {
    return costs.flatMap(({ name, instructions: { base, head } }) => {
        if (base === null || head === null || Math.abs(head - base) < base * model_report/* LEAST_STATED_SHARE */.eE)
            return [];
        const [runs, size] = [countedRuns(commits, 'head', name), Math.abs(head - base)];
        return runs[0]?.profile ? { runs, size, share: size / base } : [];
    });
}
/**
 * The head's runs whose count moved enough to be stated, and that have been made only once. A steady one is taken at its word,
 * but for the largest move in instructions and in percent. If a steady count does vary, none is.
 */
function awaitingRepeat(commits, costs) {
    const moved = movedAmong(commits, costs);
    const steady = moved.filter(({ runs }) => runs[0]?.steady);
    const varies = ({ runs }) => new Set(runs.map(({ metrics }) => metrics?.instructions)).size > 1;
    const largest = ['size', 'share'].map((by) => steady.toSorted((a, b) => b[by] - a[by])[0]);
    const trusted = new Set(steady.some(varies) ? [] : steady.filter((item) => !largest.includes(item)));
    return moved.flatMap((item) => (item.runs.length === 1 && !trusted.has(item) ? item.runs : []));
}

;// CONCATENATED MODULE: ./src/costs/flame.ts


const LEAST_SHARE = 1 / 200;
const LEAST_LIBRARY_SHARE = 1 / 2000;
const MAX_DEPTH = 40;
const ROOT = 'all';
function graphOf(profile) {
    const { functions = [], edges = [] } = profile ?? {};
    // What an earlier release measured gives the graph that it gave then.
    const isCharged = functions.some(({ library }) => library !== undefined);
    const own = new Map(functions.flatMap((item) => (item.file || !isCharged ? [[item.name, item]] : [])));
    const graph = { callees: new Map(), inclusive: new Map(), own };
    const add = (map, name, cost) => map.set(name, (map.get(name) ?? 0) + cost);
    const called = new Map();
    for (const { name, cost } of functions)
        add(graph.inclusive, name, cost);
    for (const [from, to, , cost] of edges) {
        const [caller, callee] = [functions[from], functions[to]];
        // A caller with no cost of its own lies outside what was counted.
        if (!caller?.cost || !callee || caller.name === callee.name)
            continue;
        add((0,collections/* getOrCreate */.Ic)(graph.callees, caller.name, () => new Map()), callee.name, cost);
        add(graph.inclusive, caller.name, cost);
        add(called, callee.name, cost);
    }
    graph.callees.set(ROOT, new Map([...graph.inclusive].filter(([name, cost]) => cost > 0 && !called.has(name))));
    graph.inclusive.set(ROOT, (0,collections/* sum */.cz)(functions, ({ cost }) => cost));
    return graph;
}
function shares(graph, name, cost, path) {
    const callees = [...(graph.callees.get(name) ?? [])].filter(([callee]) => !path.includes(callee));
    // Mutual recursion counts some costs twice, and the children must still fit their parent.
    const whole = Math.max(graph.inclusive.get(name) ?? 0, (0,collections/* sum */.cz)(callees, ([, spent]) => spent), 1);
    return new Map(callees.map(([callee, spent]) => [callee, Math.floor(spent * (cost / whole))]));
}
/** The project's functions that `name` calls, itself or through libraries. */
function ownCallees(graph, name, cost, path, least) {
    const found = new Map();
    const descend = (from, spent, passed) => {
        for (const [callee, share] of shares(graph, from, spent, passed))
            if (graph.own.has(callee))
                found.set(callee, (found.get(callee) ?? 0) + share);
            else if (share > least && passed.length < path.length + MAX_DEPTH)
                descend(callee, share, [...passed, callee]);
    };
    descend(name, cost, path);
    return found;
}
/** It has the project's functions only. What a library spends is part of its caller. */
function flameOf(base, head, isChanged, sources) {
    const [before, after] = [graphOf(base), graphOf(head)];
    const [all, allBefore] = [after.inclusive.get(ROOT) ?? 0, before.inclusive.get(ROOT) ?? 0];
    const flame = [];
    const visit = (name, old, now, path) => {
        const item = after.own.get(name);
        const line = item?.file ? firstLine(item, sources.outline('head', item.file)) : undefined;
        const place = item && { file: item.file, line, changed: isChanged(item) || undefined };
        flame.push({ depth: path.length, name, base: old, head: now, ...place });
        if (path.length === MAX_DEPTH)
            return;
        const inner = [...path, name];
        const earlier = ownCallees(before, name, old, inner, allBefore * LEAST_LIBRARY_SHARE);
        for (const [callee, cost] of ownCallees(after, name, now, inner, all * LEAST_LIBRARY_SHARE))
            if (cost > 0 && cost >= all * LEAST_SHARE)
                visit(callee, earlier.get(callee) ?? 0, cost, inner);
    };
    visit(ROOT, allBefore, all, []);
    return flame;
}

;// CONCATENATED MODULE: ./src/costs/functions.ts



const MOST_FUNCTIONS = 40;
const MOST_LINES = 3;
function risingLines({ sources, counterparts }, old, now) {
    const deltas = new Map(now?.lines);
    const file = old?.file ?? '';
    const change = sources.change('base', file);
    for (const [line, cost] of old?.lines ?? []) {
        const moved = (0,changes/* lineAfter */.pD)(change?.hunks ?? [], line) ??
            counterparts.translate(sources.spot('base', { file, line }))?.line ??
            0;
        if (deltas.has(moved))
            deltas.set(moved, (deltas.get(moved) ?? 0) - cost);
    }
    return [...deltas]
        .filter(([line, delta]) => line > 0 && delta > 0)
        .sort((a, b) => b[1] - a[1])
        .slice(0, MOST_LINES)
        .map(([line, delta]) => ({ line, delta }));
}
/** A profile's functions beside those of the other, and the figures that they have. */
class FunctionPairs {
    commits;
    base;
    head;
    pairs = new Map();
    constructor(commits, base, head) {
        this.commits = commits;
        this.base = base;
        this.head = head;
        for (const old of base?.functions ?? []) {
            const file = old.file && (commits.sources.change('base', old.file)?.head ?? old.file);
            this.pairs.set(`${file ?? ''} ${old.name}`, { old, name: old.name, file });
        }
        for (const now of head?.functions ?? []) {
            const key = `${now.file ?? ''} ${now.name}`;
            this.pairs.set(key, { old: this.pairs.get(key)?.old, now, name: now.name, file: now.file });
        }
    }
    pair({ old, now }, pick) {
        return {
            base: this.base ? ((old && pick(old)) ?? 0) : null,
            head: this.head ? ((now && pick(now)) ?? 0) : null,
        };
    }
    mostMoved(some, cost) {
        return some
            .map((item) => ({ item, before: item.old ? cost(item.old) : 0, after: item.now ? cost(item.now) : 0 }))
            .filter(({ before, after }) => before + after > 0)
            .sort((a, b) => Math.abs(b.after - b.before) - Math.abs(a.after - a.before) ||
            b.after - a.after ||
            (0,collections/* byText */.z4)(a.item.name, b.item.name))
            .map(({ item }) => item);
    }
    costOf(item, cost) {
        const instructions = this.pair(item, cost);
        const hasRisen = instructions.base !== null && (instructions.head ?? 0) > instructions.base;
        return {
            name: item.name,
            file: item.file ?? null,
            instructions,
            calls: this.pair(item, ({ calls }) => calls),
            lines: hasRisen ? risingLines(this.commits, item.old, item.now) : [],
        };
    }
    /** Each function's own cost, largest change first. */
    own() {
        const own = ({ cost }) => cost;
        return this.mostMoved([...this.pairs.values()], own)
            .slice(0, MOST_FUNCTIONS)
            .map((item) => this.costOf(item, own));
    }
    /** The project's functions, with what they spend in libraries. The changed ones come first. */
    charged(isChanged) {
        const ours = [...this.pairs.values()].filter(({ file }) => file);
        if (ours.length === 0 || ours.some(({ old }) => old && old.library === undefined))
            return undefined;
        const charged = ({ cost, library = 0 }) => cost + library;
        const marked = this.mostMoved(ours, charged).map((item) => ({
            item,
            changed: item.now ? isChanged(item.now) : false,
        }));
        // Half of the rows are kept for the others, one of which may have moved most.
        const first = marked.filter(({ changed }) => changed).slice(0, MOST_FUNCTIONS / 2);
        return [...new Set([...first, ...marked])].slice(0, MOST_FUNCTIONS).map(({ item, changed }) => ({
            ...this.costOf(item, charged),
            line: item.now && firstLine(item.now, this.commits.sources.outline('head', item.file ?? '')),
            changed,
            library: this.pair(item, ({ library }) => library),
            allocationCalls: this.pair(item, ({ allocations }) => allocations),
        }));
    }
}

;// CONCATENATED MODULE: ./src/costs/test-results.ts












function costOf(name, outcome, samples, change) {
    const values = (side, metric) => samples[side].flatMap((sample) => sample[metric] ?? []);
    const pair = (metric) => ({
        base: values('base', metric)[0] ?? null,
        head: values('head', metric)[0] ?? null,
    });
    const range = (side) => {
        const counts = values(side, 'instructions');
        return counts.length > 0 ? { min: Math.min(...counts), max: Math.max(...counts) } : null;
    };
    const ranges = { base: range('base'), head: range('head') };
    const width = Math.max(...Object.values(ranges).map((found) => (found ? found.max - found.min : 0)));
    const { base, head } = pair('instructions');
    // A few instructions of noise do not put a far larger change in doubt.
    const isDwarfed = base !== null && head !== null && width < Math.min(base * model_report/* LEAST_STATED_SHARE */.eE, Math.abs(head - base) / 10);
    const others = names/* METRICS */.Cb.filter((metric) => metric !== 'instructions' && (pair(metric).base ?? pair(metric).head) !== null);
    return {
        name,
        change,
        outcome,
        instructions: pair('instructions'),
        metrics: others.length > 0 ? Object.fromEntries(others.map((metric) => [metric, pair(metric)])) : undefined,
        unstable: width > 0 && !isDwarfed ? ranges : undefined,
    };
}
function casesOf(commits, test, isCommon) {
    const byName = (side) => {
        const runs = countedRuns(commits, side, test);
        return (0,collections/* groupBy */.$z)((runs.length > 0 ? runs : commits.decidingRuns(side, test)).flatMap((run) => run.cases), ({ name }) => name);
    };
    const [base, head] = [byName('base'), byName('head')];
    const isWhole = (side) => isCommon && countedRuns(commits, side, test).length > 0;
    const samples = (cases) => cases?.flatMap(({ metrics }) => metrics ?? []) ?? [];
    return (0,collections/* unique */.Am)([...head.keys(), ...(isWhole('head') ? base.keys() : [])]).map((name) => {
        const change = !head.has(name) ? 'removed' : !base.has(name) && isWhole('base') ? 'added' : undefined;
        const outcome = (head.get(name) ?? base.get(name))?.[0].outcome ?? 'skipped';
        return costOf(name, outcome, { base: samples(base.get(name)), head: samples(head.get(name)) }, change);
    });
}
function allocationCallsOf(run) {
    const functions = run?.profile?.functions ?? [];
    return functions.some(({ library }) => library !== undefined)
        ? (0,collections/* sum */.cz)(functions, ({ allocations }) => allocations)
        : null;
}
function resultOf(commits, test, { withCallCounts, isChanged, edited, crossed }) {
    const [before, after] = [commits.decidingRuns('base', test), commits.decidingRuns('head', test)];
    const change = after.length === 0 ? 'removed' : commits.base?.tests.includes(test) === false ? 'added' : undefined;
    const attempts = after.length > 0 ? after : before;
    const outcome = (attempts.find((run) => !(0,model_snapshot/* wentWrong */.qw)(run)) ?? attempts[0])?.outcome ?? 'skipped';
    const samples = (side) => comparableRuns(commits, side, test).flatMap((run) => run.metrics ?? []);
    const cost = costOf(test, outcome, { base: samples('base'), head: samples('head') }, change);
    const [[old], [now]] = [countedRuns(commits, 'base', test), countedRuns(commits, 'head', test)];
    const pairs = new FunctionPairs(commits, old?.profile, now?.profile);
    const sameWork = crossed.get(test)?.profile;
    const isReused = (side) => commits.runs(side, test).flatMap((run) => (run.reused ? run.tool : []));
    return {
        ...cost,
        flaky: [before, after].some((runs) => runs.some(model_snapshot/* wentWrong */.qw) && !runs.every(model_snapshot/* wentWrong */.qw)) || undefined,
        reused: (0,collections/* unique */.Am)([...isReused('head'), ...isReused('base')]),
        edited: (old && now && edited.has(test)) || undefined,
        allocationCalls: now?.profile && { base: allocationCallsOf(old), head: allocationCallsOf(now) },
        cases: casesOf(commits, test, change === undefined),
        functions: pairs.own(),
        projectFunctions: (sameWork ? new FunctionPairs(commits, old?.profile, sameWork) : pairs).charged(isChanged),
        flame: now?.profile && flameOf(old?.profile, now.profile, isChanged, commits.sources),
        gprof: withCallCounts ? callCounts(commits, test) : undefined,
    };
}
/** The same program, running unchanged code, has no reason to count differently unless its count cannot repeat. */
function unexplained(commits, { name, instructions }) {
    const [[old], [now]] = [countedRuns(commits, 'base', name), countedRuns(commits, 'head', name)];
    if (!now?.program || old?.program !== now.program || instructions.base === instructions.head)
        return [];
    const isExplained = commits.testChanged(name) || commits.filesRun(name).some((file) => commits.sources.change('head', file));
    return isExplained ? [] : [(0,doubt/* doubt */.B)('unexplained-count', now)];
}
function totalOf(tests) {
    const steady = tests.filter(({ instructions, unstable }) => instructions.base !== null && instructions.head !== null && !unstable);
    if (steady.length === 0)
        return { base: null, head: null };
    return {
        base: (0,collections/* sum */.cz)(steady, (test) => test.instructions.base ?? 0),
        head: (0,collections/* sum */.cz)(steady, (test) => test.instructions.head ?? 0),
    };
}
function testResults(commits, followUps, withCallCounts) {
    const crossed = new Map(followUps.filter(({ ask }) => ask === 'count').map(({ test, run }) => [test, run]));
    const options = {
        withCallCounts,
        isChanged: changeRule(commits),
        edited: new EditedTests(commits),
        crossed,
    };
    const tests = [...commits.tests('head'), ...commits.removedTests()]
        .sort(collections/* byText */.z4)
        .map((test) => resultOf(commits, test, options));
    const awaited = awaitingRepeat(commits, tests);
    const unconfirmed = new Set(commits.head.stopped ? awaited.map(({ test }) => test) : []);
    return {
        tests: tests.map((test) => (unconfirmed.has(test.name) ? { ...test, unconfirmed: true } : test)),
        total: totalOf(tests),
        doubts: [
            ...tests.flatMap((test) => unexplained(commits, test)),
            ...awaited.map((run) => (0,doubt/* doubt */.B)('moved-count', run)),
        ],
    };
}

// EXTERNAL MODULE: ./src/evidence/commits.ts + 3 modules
var evidence_commits = __webpack_require__(4722);
// EXTERNAL MODULE: ./src/identity/identity.ts + 30 modules
var identity = __webpack_require__(6128);
;// CONCATENATED MODULE: ./src/reach/code-lines.ts


const NO_CODE = /^(\W|\b(else|do|try|unsafe|loop|default)\b)*$|^\s*(#|(case\b[^;{]*|\w+):\s*\{?\s*$)/;
const DECLARATION = /^\s*(?!(return|goto|break|continue|throw|delete|else|co_\w+)\b)([\w:<>,]+[\s*&]+)+\w+(\[\w*\])*(\s*,[\s*]*\w+(\[\w*\])*)*\s*;\s*$|^\s*(let( mut)? \w+(:[^=]*)?;|(static const|constexpr|typedef|using|use)\b)/;
/** Braces, labels, declarations and a function's header have instructions too, and do not count. */
function isCodeLine(source, line) {
    const span = (0,outline/* functionAt */.G6)(source, line);
    const text = source.code[line - 1] ?? '';
    if (span && line < span.opening)
        return /^\s*[:,]|\)\s*:\s*\w/.test(text);
    const body = span?.opening === line ? text.slice(text.indexOf('{') + 1) : text;
    const isLiteral = /^\s*"/.test(body);
    return ((isLiteral || !NO_CODE.test(body)) && !DECLARATION.test(body) && (span !== undefined || /[(=]/.test(body)));
}
const conditionals = new WeakMap();
/** Whether an `#if` or a `#[cfg]` may have left the line out of the build. */
function isConditional(source, line) {
    const byLine = (0,collections/* getOrCreate */.Ic)(conditionals, source, () => {
        const open = [];
        return source.code.map((text, at) => {
            const [, directive = '', name] = /^\s*#\s*(\w+)\s*(\w*)/.exec(text) ?? [];
            const isGuard = directive === 'ifndef' && (source.code[at + 1] ?? '').split(/\s+/).includes(name ?? '');
            if (directive.startsWith('if'))
                open.push(!isGuard);
            if (directive === 'endif')
                open.pop();
            return open.includes(true);
        });
    });
    const span = (0,outline/* functionAt */.G6)(source, line);
    return byLine[line - 1] === true || /#\[cfg\(/.test(span ? span.header + (0,outline/* bodyOf */.EN)(source, span) : '');
}
/** The functions that may run before or after `main`, where callgrind does not watch, or in the compiler. */
function unwatchedFunctions(all) {
    const names = new Set();
    for (const source of new Set(all.map((item) => item.source))) {
        const outside = source.code.filter((_, at) => !(0,outline/* functionAt */.G6)(source, at + 1)).join('\n');
        const roots = [
            ...source.code.join('\n').matchAll(/\b(?:atexit|on_exit)\s*\(\s*&?(\w+)/g),
            ...outside.matchAll(/^[^#\n(]*=\s*(?:\w+::)*(\w+)\s*\(/gm),
            ...outside.matchAll(/^(?:static |const )*(?:\w+::)*(\w+) \w+\s*[;{]/gm),
        ];
        for (const [, name = ''] of roots)
            names.add(name).add(`~${name}`);
    }
    const found = new Set();
    const isRoot = ({ span }) => !found.has(span) && (names.has(span.name) || /\(\(\s*_*(con|de)structor|\bconsteval\b/.test(span.header));
    for (let next; (next = all.filter(isRoot)).length > 0;)
        for (const { source, span } of next) {
            found.add(span);
            for (const name of (0,outline/* bodyOf */.EN)(source, span).match(/\w+(?=\s*\()/g) ?? [])
                names.add(name);
        }
    return found;
}

// EXTERNAL MODULE: ./src/source/ownership.ts
var ownership = __webpack_require__(3364);
// EXTERNAL MODULE: ./src/source/releasing.ts
var releasing = __webpack_require__(1231);
// EXTERNAL MODULE: ./src/source/statements.ts
var statements = __webpack_require__(6323);
;// CONCATENATED MODULE: ./src/reach/risk.ts



const ACQUIRES = /(alloc|dup|open(dir|at)?|create|new|socket|accept|pipe|asprintf|getline|clone|copy)\w* \(|\bnew\b(?! \()/i;
const LEAVES = /\b(return|goto|throw|longjmp|break|continue)\b/;
/** Rust releases what it holds by itself, unless it is told not to. */
function acquires({ text }, isRust) {
    return isRust ? releasing/* FORGETS */.lk.test(text) || /\blibc :: \w*(alloc|open|dup)/.test(text) : ACQUIRES.test(text);
}
function releases({ text }, isRust) {
    return isRust
        ? /\b(from_raw\w*|free|dealloc|close) \(/.test(text)
        : releasing/* RELEASES */.pH.test(text) || releasing/* CLOSES */.OK.test(text);
}
/** The statement that acquired something which the function releases later, or returns, but not on the way to `exit`. */
function heldAt(all, exit, path, isRust) {
    const [before, after] = [all.slice(0, all.indexOf(exit)), all.slice(all.indexOf(exit) + 1)];
    const isOwnCondition = path.length === 0 && exit.tokens[0] === 'if';
    const condition = isOwnCondition ? exit : all[all.indexOf(path[0] ?? exit) - 1];
    return before.findLast((statement) => {
        const holder = acquires(statement, isRust) && (0,ownership/* holderOf */.Kd)(statement);
        if (!holder || statement === condition)
            return false;
        const has = ({ tokens }) => tokens.includes(holder);
        const isItsFailure = new RegExp(`! \\(? ?${holder} \\)|\\b${holder} (== (NULL|nullptr|0|- 1)|< 0)`);
        if ([exit, condition].some((item) => item && isItsFailure.test(item.text)))
            return false;
        if (exit.tokens.slice(exit.tokens.indexOf('return')).includes(holder) || exit.tokens.includes('goto'))
            return false;
        if (path.some((item) => has(item) && releases(item, isRust)))
            return false;
        return after.some((item) => has(item) && (releases(item, isRust) || item.tokens.includes('return')));
    });
}
function riskOf({ file, from, to }, source, span) {
    const isRust = file.endsWith('.rs');
    const all = (0,statements/* statementsOf */.GX)(source, span);
    const path = all.filter(({ first, last }) => last >= from && first <= to);
    const exits = path.filter(({ text }) => LEAVES.test(text) || (isRust && text.includes('?')));
    const held = exits
        .map((exit) => heldAt(all, exit, path.slice(0, path.indexOf(exit)), isRust))
        .find(Boolean);
    if (held)
        return { risk: 'leaves-holding', heldFrom: held.first };
    if (path.some((statement) => acquires(statement, isRust)))
        return { risk: 'acquires' };
    return path.some((statement) => releases(statement, isRust)) ? { risk: 'releases' } : {};
}

;// CONCATENATED MODULE: ./src/reach/exits.ts


const EXIT = /(?<=\bif\b.*)\b(return|goto|throw|break|continue)\b/;
function stoppedBefore(runs, file, line, column) {
    return runs.every(({ lines, partLines = [], reused, profile }) => {
        if (reused)
            return !profile?.functions.some((item) => item.file === file && item.lines?.some(([at]) => at === line));
        const ran = lines?.find(([name]) => name === file)?.[1].includes(line);
        return !ran || partLines.some(([name, at, reached]) => name === file && at === line && reached < column);
    });
}
/** Only those are given that may leak. `runs` are of a build without the optimiser. */
function exitsNotTaken(runs, file, source, linesRun, removesRelease) {
    return linesRun.flatMap((line) => {
        const [exit, span] = [EXIT.exec(source.code[line - 1] ?? ''), (0,outline/* functionAt */.G6)(source, line)];
        if (!exit || !span || !stoppedBefore(runs, file, line, exit.index + 1))
            return [];
        const range = { file, from: line, to: line, function: span.name };
        const risk = removesRelease(line) ? { risk: 'release-removed' } : riskOf(range, source, span);
        return risk.risk === 'release-removed' || risk.risk === 'leaves-holding' ? { ...range, ...risk } : [];
    });
}

;// CONCATENATED MODULE: ./src/reach/line-states.ts



const BRANCHES = /\b(if|else|for|while|do|switch|case|default|match|loop|return|goto|break|continue|throw)\b|^\w+ :(?!:)|=>/;
const ENDS_BLOCK = /^(return|goto|break|continue)\b/;
/** A line has run if any test ran it. A reused run has no table of its own, and its profile stands in. */
function measured(runs, file) {
    const states = new Map();
    for (const { lines = [], reused, profile } of runs) {
        const [, ran = [], notRun = []] = lines.find(([name]) => name === file) ?? [];
        for (const line of notRun)
            if (!states.has(line))
                states.set(line, false);
        for (const line of ran)
            states.set(line, true);
        for (const item of reused ? (profile?.functions ?? []) : [])
            for (const [line] of item.file === file ? (item.lines ?? []) : [])
                states.set(line, true);
    }
    return states;
}
/** The runs of statements that have no branch among them, and so run together or not at all. */
function straightBlocks(source, span) {
    const blocks = [];
    let previous;
    for (const statement of (0,statements/* statementsOf */.GX)(source, span)) {
        const between = source.code.slice((previous?.last ?? 1) - 1, statement.first).join('');
        const isPlain = !BRANCHES.test(statement.text) || ENDS_BLOCK.test(statement.text);
        if (!previous || !isPlain || BRANCHES.test(previous.text) || /[{}#?]/.test(between))
            blocks.push([]);
        blocks.at(-1)?.push(statement);
        previous = statement;
    }
    return blocks;
}
class LineStates {
    source;
    isOptimised;
    states;
    settled = new Set();
    constructor(runs, file, source, isOptimised) {
        this.source = source;
        this.isOptimised = isOptimised;
        this.states = measured(runs, file);
    }
    /** No test links the function, or the compiler made no code for it, as for a template that nothing uses. */
    markAbsent(span) {
        const mayBeFolded = /\b(constexpr|const fn)\b/.test(span.header) ||
            (this.isOptimised &&
                !/\w\s*\(/.test((0,outline/* bodyOf */.EN)(this.source, span).replace(/\b(if|while|for|switch|return|sizeof)\b/g, '')));
        if (mayBeFolded && this.states.size > 0)
            return;
        for (const { first } of (0,statements/* statementsOf */.GX)(this.source, span))
            if (!isConditional(this.source, first))
                this.states.set(first, false);
    }
    /** The optimiser shares or drops the code of a plain `return` or assignment, so it goes with a call beside it. */
    followCalls(block) {
        const calls = block.filter((statement) => this.states.has(statement.first) && (0,statements/* callsIn */.Tz)(statement).length > 0);
        for (const statement of block.filter((item) => !calls.includes(item))) {
            const guide = calls.findLast(({ first }) => first < statement.first) ?? calls[0];
            if (guide && !isConditional(this.source, statement.first))
                this.states.set(statement.first, this.states.get(guide.first) === true);
        }
    }
    /** A line whose code all comes from an inlined library function has none of its own. It goes with the lines before it. */
    fillIn(block, before) {
        let state = [...before, ...block.map(({ first }) => first)]
            .map((line) => this.states.get(line))
            .find((known) => known !== undefined);
        for (const { first } of block) {
            state = this.states.get(first) ?? state;
            if (state !== undefined && !isConditional(this.source, first))
                this.states.set(first, state);
        }
    }
    settle(span) {
        const lines = Array.from({ length: span.last - span.first + 1 }, (_, at) => span.first + at);
        if (!lines.some((line) => this.states.has(line)))
            this.markAbsent(span);
        else
            for (const [at, block] of straightBlocks(this.source, span).entries()) {
                if (this.isOptimised)
                    this.followCalls(block);
                this.fillIn(block, at === 0 && !BRANCHES.test(block[0]?.text.replace(ENDS_BLOCK, '') ?? '')
                    ? lines.filter((line) => line <= span.opening)
                    : []);
            }
    }
    /** Whether an optimised build can be believed: the line ran, and has no branch before it. */
    isSure(line) {
        const span = (0,outline/* functionAt */.G6)(this.source, line);
        const upToIt = span ? (0,statements/* statementsOf */.GX)(this.source, span).filter(({ first }) => first <= line) : [];
        const own = upToIt.at(-1);
        const isStraight = upToIt.every((item) => !BRANCHES.test(item.text) || (item === own && ENDS_BLOCK.test(item.text)));
        return !this.isOptimised || (this.didRun(line) === true && isStraight);
    }
    /** Nothing is known of a line that has no code. */
    didRun(line) {
        const span = (0,outline/* functionAt */.G6)(this.source, line);
        if (span && !this.settled.has(span))
            this.settle(span);
        if (span)
            this.settled.add(span);
        return this.states.get(line);
    }
}

;// CONCATENATED MODULE: ./src/reach/removals.ts
// The releases that a change removes. They leave no changed line behind, and are where most leaks come from.





const range = (start, count) => Array.from({ length: count }, (_, at) => start + at);
/** How many statements of the line release something. */
function removals_releases({ code }, line) {
    const patterns = [releasing/* RELEASES */.pH, releasing/* CLOSES */.OK, /\b\w*(decref|_put)\s*\(/];
    return (code[line - 1] ?? '').split(';').filter((text) => patterns.some((pattern) => pattern.test(text)))
        .length;
}
function lineAtGap(source, gap) {
    const span = (0,outline/* functionAt */.G6)(source, gap);
    if (!span || gap <= span.opening)
        return undefined;
    const next = range(gap, span.last - gap + 1).find((line) => isCodeLine(source, line) || /\}|^\s*(case\b|\w+:\s*$)/.test(source.code[line - 1] ?? ''));
    if (next !== undefined && isCodeLine(source, next) && !/^\s*\}/.test(source.code[next - 1] ?? ''))
        return next;
    return range(span.opening, gap - span.opening).findLast((line) => isCodeLine(source, line));
}
/** A profile has the lines of a function's own file only, so it says nothing of a header's. */
function linesRunOnBase({ base, head }, file) {
    const profiles = base?.runs.flatMap(({ profile }) => profile ?? []) ?? [];
    if (/\.h\w*$/.test(file) || profiles.length === 0 || (base?.omitted ?? head.omitted))
        return undefined;
    return new Set(profiles.flatMap(({ functions }) => functions.flatMap((item) => (item.file === file && item.lines?.map(([line]) => line)) || [])));
}
function removedReleases(commits) {
    const { sources, counterparts } = commits;
    return (0,changed_code/* productFiles */.Lk)(sources).flatMap(({ base, head: file, hunks }) => {
        if (!base)
            return [];
        const [before, after] = [sources.outline('base', base), sources.outline('head', file)];
        let ran;
        return hunks.flatMap(({ baseStart, baseCount, headStart, headCount }) => {
            const added = range(headStart, headCount).filter((line) => removals_releases(after, line) > 0);
            const removed = range(baseStart, baseCount).filter((line) => removals_releases(before, line) > 0 && isCodeLine(before, line));
            const kept = new Set(added.map((line) => (0,outline/* bareCode */._)(after.lines[line - 1] ?? '')));
            const gone = removed.filter((line) => {
                const { within } = sources.spot('base', { file: base, line });
                return (within &&
                    counterparts.successor(within) &&
                    !kept.has((0,outline/* bareCode */._)(before.lines[line - 1] ?? '')) &&
                    !sources.isTestCode('base', { file: base, line }));
            });
            const hasFewer = (0,collections/* sum */.cz)(removed, (line) => removals_releases(before, line)) > (0,collections/* sum */.cz)(added, (line) => removals_releases(after, line));
            const line = hasFewer && gone.length > 0 ? lineAtGap(after, headStart) : undefined;
            if (line === undefined)
                return [];
            ran ??= linesRunOnBase(commits, base);
            return { file, line, neverRan: ran !== undefined && gone.some((old) => !ran?.has(old)) };
        });
    });
}

;// CONCATENATED MODULE: ./src/reach/reach.ts
// How many of the changed lines the tests ran, and which they did not. Pure, and never part of the verdict.









const RISKS = ['release-removed', 'leaves-holding', 'acquires', 'releases', undefined];
function riskiestFirst(a, b) {
    return RISKS.indexOf(a.risk) - RISKS.indexOf(b.risk) || (0,collections/* byText */.z4)(a.file, b.file) || a.from - b.from;
}
/** Joins lines of one function that have no other code between them. */
function rangesOf(file, source, lines, hasCode) {
    const ranges = [];
    for (const line of lines) {
        const last = ranges.at(-1);
        let next = (last?.to ?? line) + 1;
        while (next < line && !hasCode(next))
            next++;
        if (last && next === line && (0,outline/* functionAt */.G6)(source, last.to) === (0,outline/* functionAt */.G6)(source, line))
            last.to = line;
        else
            ranges.push({ file, from: line, to: line });
    }
    return ranges.map((range) => {
        const span = (0,outline/* functionAt */.G6)(source, range.from);
        return span ? { ...range, function: span.name, ...riskOf(range, source, span) } : range;
    });
}
/** The tests that have code for the changed functions. If all of it was folded away, any test may. */
function testsWithChangedCode({ runs }) {
    const watched = runs.filter(({ lines }) => lines);
    const holding = watched.filter(({ lines }) => lines?.length);
    return (0,collections/* unique */.Am)((holding.length > 0 ? holding : watched).map(({ test }) => test));
}
/** `exact` are runs of a build without the optimiser. */
function reachWith(commits, exact) {
    const { base, head, sources } = commits;
    const changed = (0,changed_code/* changedLines */.MA)(sources);
    const removals = removedReleases(commits);
    for (const { file, line } of removals)
        changed.set(file, (0,collections/* unique */.Am)([...(changed.get(file) ?? []), line]).sort((a, b) => a - b));
    const showsLines = ({ lines, reused, profile }) => (reused ? profile : lines) !== undefined;
    if (!base || !head.runs.some(changed.size > 0 ? showsLines : ({ profile }) => profile))
        return undefined;
    const unwatched = unwatchedFunctions([...changed.keys()].flatMap((file) => sources.functions('head', file)));
    const reach = { changed: 0, run: 0, notRun: [] };
    const exits = [];
    for (const [file, lines] of changed) {
        const source = sources.outline('head', file);
        const states = new LineStates(exact ?? head.runs, file, source, head.build.optimised && !exact);
        const hasCode = (line) => isCodeLine(source, line) && states.didRun(line) !== undefined;
        const isWatched = (line) => {
            const span = (0,outline/* functionAt */.G6)(source, line);
            return span !== undefined && !unwatched.has(span);
        };
        const ran = lines.filter((line) => hasCode(line) && states.didRun(line));
        const notRun = lines.filter((line) => hasCode(line) && !states.didRun(line) && isWatched(line));
        if (lines.some((line) => isCodeLine(source, line) && isWatched(line) && !states.isSure(line)))
            reach.approximate = true;
        const removesRelease = (line) => removals.some((item) => item.file === file && item.line === line);
        if (exact ?? !head.build.optimised)
            exits.push(...exitsNotTaken(exact ?? head.runs, file, source, ran, removesRelease));
        reach.run += ran.length;
        reach.changed += ran.length + notRun.length;
        reach.notRun.push(...rangesOf(file, source, notRun, hasCode));
    }
    const covers = ({ file, from, to }, removal) => file === removal.file && from <= removal.line && removal.line <= to;
    for (const range of reach.notRun.filter((item) => removals.some((removal) => covers(item, removal))))
        Object.assign(range, { risk: 'release-removed', heldFrom: undefined });
    const untested = removals.filter((removal) => removal.neverRan && ![...reach.notRun, ...exits].some((range) => covers(range, removal)));
    if (untested.length > 0)
        reach.untestedRemovals = untested.map(({ file, line }) => ({ file, line }));
    const isKnown = (test) => commits
        .runs('head', test)
        .some((run, at) => (at === 0 && run.idle && !(0,model_snapshot/* hasGaps */.kI)(run)) === true || (showsLines(run) && !run.sample));
    const unknown = reach.notRun.length + exits.length > 0 ? head.tests.filter((test) => !isKnown(test)) : [];
    return {
        ...reach,
        notRun: reach.notRun.sort(riskiestFirst),
        exitsNotTaken: exits.length > 0 ? exits.sort(riskiestFirst) : undefined,
        unknown: unknown.length > 0 ? unknown : undefined,
    };
}
function reachOf(commits, followUps) {
    const answers = followUps.filter(({ ask, run }) => ask === 'lines' && run);
    const exact = answers.flatMap(({ run }) => run ?? []);
    if (exact.length === 0)
        return reachWith(commits, undefined);
    const whole = new Set(answers.flatMap(({ test, starts }) => (starts ? [] : test)));
    const reach = reachWith(commits, exact);
    // No further test can take anything from a change that has run in full.
    const ranInFull = reach && reach.run > 0 && reach.run === reach.changed && !reach.exitsNotTaken;
    return ranInFull || testsWithChangedCode(commits.head).every((test) => whole.has(test))
        ? reach
        : reachWith(commits, undefined);
}

// EXTERNAL MODULE: ./src/system/words.ts
var words = __webpack_require__(684);
;// CONCATENATED MODULE: ./src/verdict/findings.ts
// Makes findings of drafts: adds the id and the source lines, and applies `fail-on` and `ignore`.







const AROUND = 3;
function accepts(entry, { kind, alsoKind = kind, frame, owner = frame, tests, stack, details: { lostIn } }, directory) {
    const isKind = (wanted) => [kind, alsoKind].flatMap((name) => [name, (0,names/* kindFacts */.q9)(name).gate]).includes(wanted) ||
        (wanted === 'leak' && (0,names/* isLeak */.cm)(kind));
    // The frames from the allocation up to the finding's owner all name it, and so does the place of loss.
    const frames = [
        ...stack.slice(0, owner ? stack.indexOf(owner) + 1 : undefined),
        ...(frame && !stack.includes(frame) ? [frame] : []),
        ...(lostIn ? [{ ...lostIn, own: true }] : []),
    ];
    const isFile = (file, glob) => (0,patterns/* matchesPath */.$h)(file, glob) || (0,patterns/* matchesPath */.$h)(external_node_path_.posix.relative(`/${directory}`, `/${file}`), glob);
    return ((!entry.kind || isKind(entry.kind)) &&
        (!entry.test || tests.every((test) => (0,patterns/* matchesTest */.mj)(test, entry.test ?? ''))) &&
        (!(entry.function ?? entry.file) ||
            frames.some((item) => (!entry.function || (0,patterns/* matchesFunction */.Qs)(item.function ?? '', entry.function)) &&
                (!entry.file || (item.own && isFile(item.file ?? '', entry.file))))));
}
/** Leaks from one constructor share an id, so it names the function at fault too. */
function ignoreEntry({ kind, tests, stack, owner, details, frame: shown }, id) {
    const frame = details.lostIn ?? owner ?? shown;
    const symbol = frame ? frame.function : stack.findLast((item) => item.function)?.function;
    // A C++ name keeps its class, or `TestBody` would name every case in the file.
    const name = symbol && (/^(\w+::~?\w+)\([^()]*\)[ \w]*$/.exec(symbol)?.[1] ?? (0,patterns/* shortName */.EU)(symbol));
    const keys = (0,names/* kindFacts */.q9)(kind).gate === 'tests'
        ? { test: tests[0], function: frame?.function?.includes('.') ? frame.function : frame && name }
        : { function: name, file: frame?.file };
    const lines = Object.entries(keys).flatMap(([key, value]) => value ? `    ${key}: ${/^\w[\w/.-]*$/.test(value) ? value : JSON.stringify(value)}` : []);
    return [
        'ignore:',
        `  - kind: ${kind}`,
        ...lines,
        `    id: '${id}'`,
        '    reason: say why this is acceptable',
    ].join('\n');
}
function blocks({ kind, alsoKind = kind, warns, kept, details }, failOn) {
    if (kept && !failOn.includes('reachable'))
        return false;
    const isGated = [kind, alsoKind].some((name) => failOn.includes((0,names/* kindFacts */.q9)(name).gate));
    if (!details.revealed)
        return isGated && !warns;
    return failOn.includes('revealed') && (isGated || !/^leak-(possible|reachable)$/.test(kind));
}
function finish(sources, policy, draft) {
    const { status, kind, frame, tests } = draft;
    const side = status === 'fixed' ? 'base' : 'head';
    const id = (0,identity/* idOf */.TH)(sources, side, kind, frame, draft.identity);
    const ignored = policy.ignore.find((entry) => (entry.id ?? id) === id && accepts(entry, draft, policy.directory))?.reason;
    const firstLine = Math.max(1, (frame?.line ?? 0) - AROUND);
    const lines = frame
        ? sources.outline(side, frame.file ?? '').lines.slice(firstLine - 1, (frame.line ?? 0) + AROUND)
        : [];
    const project = policy.directory ? [policy.directory] : [];
    return {
        id,
        status,
        kind,
        blocking: status === 'new' && ignored === undefined && blocks(draft, policy.failOn),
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
        source: lines.length > 0 ? { firstLine, lines: lines.map((text) => (0,wording/* clip */.$Q)(text, 200)) } : undefined,
        ignored,
        ignoreEntry: ignoreEntry(draft, id),
        reproduce: (0,words/* joinWords */.y)(['grindgate', 'debug', id, ...project, `--test=${tests[0] ?? ''}`, ...policy.flags]),
    };
}
function worstFirst(a, b) {
    const rank = (finding) => ['new', 'existing', 'fixed'].indexOf(finding.status) * 1000 +
        (finding.blocking ? 0 : 100) +
        (names/* KINDS */.GW.includes(finding.kind) ? names/* KINDS */.GW.indexOf(finding.kind) : names/* KINDS */.GW.indexOf('uninitialised'));
    return (rank(a) - rank(b) ||
        (b.bytes ?? 0) - (a.bytes ?? 0) ||
        (0,collections/* byText */.z4)(a.file ?? '', b.file ?? '') ||
        (a.line ?? 0) - (b.line ?? 0) ||
        (0,collections/* byText */.z4)(a.id, b.id));
}
/** Parts of one defect may come to stand on the same line. What blocks stands for them, with all the blocks that do. */
function findings_joined(same) {
    const first = same.find(({ blocking }) => blocking) ?? same[0];
    const alike = same.filter(({ blocking }) => blocking === first.blocking);
    if (alike.length === 1 || !(0,names/* isLeak */.cm)(first.kind))
        return first;
    const weight = {
        bytes: (0,collections/* sum */.cz)(alike, ({ bytes }) => bytes),
        blocks: (0,collections/* sum */.cz)(alike, ({ blocks: count }) => count),
    };
    return {
        ...first,
        ...weight,
        message: (0,identity/* leakMessage */.jn)(first.kind, weight),
        tests: (0,collections/* unique */.Am)(alike.flatMap(({ tests }) => tests)),
    };
}
/** `unreached` are those that only a fault or a corpus shows. The tests' own finding at the same place stands for one. */
function findingsOf(sources, policy, { failures, defects }, unreached = []) {
    const finished = (drafts) => drafts.map((draft) => finish(sources, policy, draft));
    const distinct = [...(0,collections/* groupBy */.$z)(finished(defects), ({ id, status }) => id + status).values()].map(findings_joined);
    const all = new Map(distinct.map((finding) => [finding.id + finding.status, finding]));
    for (const finding of finished(unreached)) {
        const other = all.get(finding.id + finding.status);
        if (!other || (finding.blocking && !other.blocking))
            all.set(finding.id + finding.status, finding);
    }
    // A sanitizer's test mostly fails on the defect that another test shows at its line.
    const isBlocked = distinct.some(({ blocking }) => blocking);
    const ranked = failures.map((draft) => isBlocked && draft.isUnexplained ? { ...draft, warns: true } : draft);
    return [...finished(ranked), ...all.values()].sort(worstFirst);
}

// EXTERNAL MODULE: ./src/verdict/out-of-time.ts
var out_of_time = __webpack_require__(7733);
// EXTERNAL MODULE: ./src/verdict/repeats.ts
var repeats = __webpack_require__(8769);
;// CONCATENATED MODULE: ./src/verdict/unchecked.ts






/** One sentence for all the tests that have the same thing said of them. */
function gather(runs, say) {
    return [...(0,collections/* groupBy */.$z)(runs, say)].flatMap(([text, same]) => text ? `${(0,wording/* firstFew */.Dt)((0,collections/* unique */.Am)(same.map(({ test }) => test)))}: ${text}` : []);
}
/** Why the test's own failures keep it from being checked to its end. */
function whyFailing(commits, test, blocks) {
    const attempts = commits.decidingRuns('head', test).filter((run) => !run.unchecked);
    const last = attempts.at(-1);
    if (!last || !attempts.every(model_snapshot/* wentWrong */.qw))
        return [];
    const real = last.failures.filter(({ onlyUnderValgrind }) => onlyUnderValgrind === undefined);
    const old = commits.decidingRuns('base', test);
    const where = old.length > 0 && old.every(model_snapshot/* wentWrong */.qw) ? ' on both commits' : '';
    const which = real.flatMap((failure) => failure.case ?? []);
    const what = which.length > 0 ? `in \`${(0,wording/* firstFew */.Dt)((0,collections/* unique */.Am)(which))}\`` : `(${(0,wording/* clip */.$Q)(real[0]?.message ?? '', 200)})`;
    const advice = last.outcome === 'timed-out' ? ' Raise `timeout`, or `exclude` it.' : '';
    return [
        ...last.failures.flatMap(model_snapshot/* whyOnlyUnderValgrind */.C4),
        // A failure that blocks is plain to see as it is.
        ...(real.length > 0 && !blocks
            ? [`It fails${where} ${what}, so what comes after that was not checked.${advice}`]
            : []),
    ];
}
function wentIdle(commits, run) {
    const isIdle = run.idle === true && !run.program && run.outcome === 'passed' && !(0,model_snapshot/* hasGaps */.kI)(run);
    return isIdle && commits.runs('base', run.test, run.tool).some((old) => !old.idle && !old.unchecked);
}
function whyNotChecked(commits, test, blocks) {
    const runs = commits.runs('head', test);
    const deciding = commits.decidingRuns('head', test);
    const byTool = [...(0,collections/* groupBy */.$z)(runs, ({ tool }) => tool).values()];
    const startsSkipping = deciding.every(({ outcome }) => outcome === 'skipped') &&
        !deciding.some((run) => run.unchecked) &&
        commits.decidingRuns('base', test).some(({ outcome }) => outcome === 'passed');
    const failsUnder = (attempts) => !deciding.some(model_snapshot/* wentWrong */.qw) &&
        attempts.every((run) => (0,model_snapshot/* wentWrong */.qw)(run) && !run.unchecked && run.observations.length === 0);
    return (0,collections/* unique */.Am)([
        ...byTool.flatMap((attempts) => attempts.every((run) => run.unchecked) ? (attempts[0].unchecked ?? []) : []),
        ...whyFailing(commits, test, blocks),
        // A gap in one attempt is closed by another attempt that has none.
        ...byTool.flatMap((attempts) => (attempts.every(model_snapshot/* hasGaps */.kI) ? (attempts.at(-1)?.gaps ?? []) : [])),
        ...byTool
            .filter(failsUnder)
            .map(([{ outcome, tool }]) => `It ${outcome.replace('-', ' ')} only under ${tool}, so that tool's results are incomplete.`),
        ...(deciding.some((run) => wentIdle(commits, run))
            ? [
                "On the base it starts the project's programs, and on the head it starts none. Mend it, or `exclude` it.",
            ]
            : []),
        ...(startsSkipping ? ['It runs on the base, and skips itself on the head.'] : []),
    ]);
}
/** Some case of it, at least, ran to its end with its heap in sight. */
function provesSomething(run) {
    if (run.idle || run.blind || run.unchecked || !(0,model_snapshot/* ranToEnd */.iO)(run))
        return false;
    return (run.outcome === 'passed' ||
        (run.casesPassed ?? 0) > 0 ||
        run.cases.some(({ outcome }) => outcome === 'passed') ||
        // It got as far as counting its failures. A case's tally is our own count of its rows.
        run.failures.some((failure) => failure.tally !== undefined && !failure.case));
}
function remarkOn(commits, run) {
    const deciding = commits.decidingRuns('head', run.test);
    if (run.unchecked || !deciding.includes(run))
        return undefined;
    if (run.outcome === 'skipped')
        return 'it skipped itself, so it was not checked.';
    return deciding.every(model_snapshot/* wentWrong */.qw) ? model_report/* DOES_NOT_PASS */._p : undefined;
}
function changedButUnbuilt({ unbuilt = [] }, changed) {
    const sources = changed.map(changes/* pathOfChange */.Ds).filter(changes/* isSourceFile */.c8);
    return unbuilt
        .filter((folder) => sources.some((path) => path.startsWith(`${folder}/`)))
        .map((test) => ({
        test,
        why: 'Its code changed, but it has a build of its own, which was not run. Give it a step with `working-directory`, and `exclude` the folder here.',
    }));
}
/** One test that cannot be checked is only named. A tool that could check none has failed. */
function whyNothingWasChecked(commits, [first]) {
    const failedTools = [...(0,collections/* groupBy */.$z)(commits.head.runs, ({ tool }) => tool).values()].filter((runs) => runs.some(({ unchecked }) => unchecked) && runs.every((run) => run.unchecked ?? run.idle));
    if (failedTools.length > 0)
        return gather(failedTools.flat(), ({ unchecked }) => unchecked && `not checked. ${unchecked}`);
    if (commits.tests('head').some((test) => commits.decidingRuns('head', test).some(provesSomething)))
        return [];
    const why = first
        ? `${first.test}: ${first.why}`
        : 'Fix or add a test, or name the test programs with `tests`.';
    return [`No test ran to its end, so nothing was checked. ${why}`];
}
function whatWentUnchecked(commits, findings, partial, changed, late) {
    const { head, base } = commits;
    const blocked = new Set(findings
        .filter(({ blocking, kind }) => blocking && (0,names/* kindFacts */.q9)(kind).gate === 'tests')
        .flatMap(({ tests }) => tests));
    const isUnchecked = (run) => commits.runs('head', run.test, run.tool).every((other) => other.unchecked);
    const errors = [...late.errors];
    const patterns = (0,collections/* groupBy */.$z)(head.runs.flatMap((run) => run.functions ?? []), ([pattern]) => pattern);
    for (const [pattern, results] of partial || head.omitted ? [] : patterns)
        if (!results.some(([, matched]) => matched))
            errors.push(`\`functions\` names ${pattern}, which no test ran. Check the spelling; if the compiler inlines it, mark it noinline.`);
    const tests = [
        ...late.unchecked,
        ...(head.unchecked ?? []),
        ...changedButUnbuilt(head, changed),
        ...commits
            .tests('head')
            .flatMap((test) => whyNotChecked(commits, test, blocked.has(test)).map((why) => ({ test, why }))),
    ];
    if (!partial && errors.length === 0 && !findings.some(({ blocking }) => blocking))
        errors.push(...whyNothingWasChecked(commits, tests));
    const lost = (base?.tests ?? []).filter((test) => !head.tests.includes(test));
    const spared = (0,collections/* unique */.Am)(head.runs.flatMap((run) => commits.traits(run).exactCounts && (0,model_snapshot/* isClean */.AG)(run) && !run.idle && commits.lacksCounterpart(run)
        ? run.test
        : []));
    const notices = [
        ...(spared.length > 0
            ? [
                `Fixed findings were not looked for in ${(0,wording/* firstFew */.Dt)(spared)}: what is clean on the head is not checked on the base. \`shortcuts: none\` checks it.`,
            ]
            : []),
        ...gather(head.runs, (run) => remarkOn(commits, run)),
        // An interpreter is idle under callgrind, and checked by memcheck all the same.
        ...gather(head.runs.filter((run) => !run.idle || commits.runs('head', run.test).every(({ idle }) => idle)), (run) => run.notes.join(' ')),
        ...gather(base?.runs.filter((run) => !isUnchecked(run)) ?? [], (run) => run.unchecked && `not checked on the base, so its findings count as new. ${run.unchecked}`),
        ...(lost.length > 0 ? [`The base has tests that the head does not: ${(0,wording/* firstFew */.Dt)(lost, 10)}.`] : []),
    ];
    return { errors, tests, notices };
}

;// CONCATENATED MODULE: ./src/verdict/verdict.ts



/** `errors` say why the check as a whole could not measure. */
function verdictOf(errors, findings, regressions, 
/** The tests that block because they were not checked to their end. */
unchecked) {
    const blocking = (0,collections/* groupBy */.$z)(findings.filter((finding) => finding.blocking), ({ kind }) => kind);
    const blocks = [
        ...[...blocking].map(([kind, same]) => (0,wording/* plural */.LS)(same.length, `new ${(0,names/* kindFacts */.q9)(kind).noun}`)),
        ...(regressions.length > 0 ? [`${(0,wording/* plural */.LS)(regressions.length, 'regression')} over the limit`] : []),
        ...(unchecked.length > 0 ? [(0,wording/* plural */.LS)(unchecked.length, 'unchecked test')] : []),
    ];
    return {
        verdict: errors.length > 0 ? 'error' : blocks.length > 0 ? 'fail' : 'pass',
        reasons: [...errors, ...blocks],
    };
}

;// CONCATENATED MODULE: ./src/compare.ts














/** Pure: it reads no file, starts no process and has no clock. `parsed` spares parsing the same changes again. */
function compare(evidence, parsed = (0,evidence_commits/* parseChanges */.p)(evidence, capabilities/* CAPABILITIES */.$)) {
    const { base, head, followUps, changes, policy, notices, partial = false } = evidence;
    const commits = new evidence_commits/* Commits */.f(base, head, parsed, capabilities/* CAPABILITIES */.$);
    const identified = (0,identity/* identify */.ls)(commits, followUps);
    const unreached = (0,identity/* identifyUnreached */.e6)(commits, followUps, policy.errorPaths);
    const costs = testResults(commits, followUps, policy.callCounts);
    const limits = applyLimits(commits, policy, costs.tests, followUps, partial);
    const questions = [...identified.questions, ...limits.questions];
    const doubts = [...identified.doubts, ...costs.doubts, ...limits.doubts];
    const judged = {
        findings: findingsOf(commits.sources, policy, identified, unreached.drafts),
        regressions: limits.regressions,
    };
    const { findings, regressions, ...late } = (0,out_of_time/* withinTime */.d)(commits, judged, doubts, questions);
    const unchecked = whatWentUnchecked(commits, findings, partial, changes.files, {
        ...late,
        unchecked: [...late.unchecked, ...unreached.unchecked],
    });
    const report = {
        formatVersion: model_report/* REPORT_VERSION */.Aj,
        ...verdictOf(unchecked.errors, findings, regressions, policy.failOn.includes('unchecked') ? (0,model_report/* uncheckedTests */.wb)({ unchecked: unchecked.tests }) : []),
        base: base ? { commit: base.commit, cached: base.cached ?? false } : null,
        head: { commit: head.commit },
        build: { system: head.build.system, profile: head.build.profile, valgrind: head.valgrind },
        findings,
        tests: costs.tests,
        total: costs.total,
        regressions,
        unjudged: limits.unjudged.length > 0 ? limits.unjudged : undefined,
        unchecked: unchecked.tests,
        reach: partial ? undefined : reachOf(commits, followUps),
        slowest: slowestTests(commits),
        loosened: changes.loosened,
        notices: (0,collections/* unique */.Am)([
            ...notices,
            ...head.notices,
            ...limits.notices,
            ...unreached.notices,
            ...unchecked.notices,
        ]),
        buildErrors: [],
    };
    return {
        report,
        questions,
        repeats: (0,repeats/* repeatsFor */.e)(commits, doubts),
    };
}

// EXTERNAL MODULE: ./src/config/policy.ts
var policy = __webpack_require__(9706);
;// CONCATENATED MODULE: ./src/steps/settle.ts
// Compares the two commits, makes the runs that the comparison asks for, and compares again.












function compareOnce(session, base, head, followUps, earlier) {
    const { settings, checkout, deadline } = session;
    const isStopped = deadline.isOver() || head.snapshot.omitted !== undefined;
    const files = (0,steps_changes/* filesInStacks */.Ae)([base.snapshot, head.snapshot], followUps);
    // A repeat seldom brings another file into a stack, so the sources are seldom read and parsed twice.
    const reusable = earlier && files.every((file) => earlier.files.has(file)) ? earlier : undefined;
    const changes = reusable?.evidence.changes ?? (0,steps_changes/* readChanges */.St)(session, base.revision, files);
    const evidence = {
        base: base.snapshot,
        head: { ...head.snapshot, stopped: isStopped ? deadline.reason : undefined },
        followUps,
        changes,
        policy: (0,policy/* policyOf */.U)(settings, checkout.directory),
        notices: [...settings.notices, ...base.notices, ...session.proofs.notices()],
        partial: settings.shard !== undefined,
    };
    const parsed = reusable?.parsed ?? (0,evidence_commits/* parseChanges */.p)(evidence, capabilities/* CAPABILITIES */.$);
    return { ...compare(evidence, parsed), base, head, evidence, parsed, files: new Set(files) };
}
/** With the text of the files that these follow-ups bring into a stack. */
function commitsOf(session, { base, evidence }, followUps) {
    const changes = (0,steps_changes/* readChanges */.St)(session, base.revision, (0,steps_changes/* filesInStacks */.Ae)([evidence.base, evidence.head], followUps));
    return new evidence_commits/* Commits */.f(evidence.base, evidence.head, (0,evidence_commits/* parseChanges */.p)({ ...evidence, changes }, capabilities/* CAPABILITIES */.$), capabilities/* CAPABILITIES */.$);
}
/** Where the tests are unchanged, each is its own control. Otherwise a finding may be an old one from another test. */
function needsWholeBase({ report, questions, evidence, parsed }) {
    const { base, head, partial } = evidence;
    if ((0,model_report/* newFindings */.FN)(report).length === 0 && questions.every(follow_up/* isAboutCounts */.gu))
        return false;
    if (partial)
        return true;
    const commits = new evidence_commits/* Commits */.f(base, head, parsed, capabilities/* CAPABILITIES */.$);
    const isOwnControl = (run) => run.observations.length === 0 ||
        (commits.traits(run).exactCounts === true &&
            commits.runs('base', run.test, run.tool)[0]?.command === run.command);
    return new edits/* Edits */.I(commits).touchTests || !head.runs.every(isOwnControl);
}
/** An answer often makes a repeat needless. Where time may run out, though, a place of loss matters least. */
function asksFirst({ settings }, { questions, repeats }) {
    const canWait = settings['time-budget'] && repeats.length > 0 && questions.every(({ ask }) => ask === 'losses');
    return questions.length > 0 && !canWait;
}
async function compareUntilSettled(session, firstBase, firstHead, followUps) {
    let [base, head] = [firstBase, firstHead];
    let round = compareOnce(session, base, head, followUps.all);
    if (needsWholeBase(round)) {
        base = await completeBase(session, base, head);
        round = compareOnce(session, base, head, followUps.all, round);
    }
    for (let count = 0; count < repeats/* MAX_ROUNDS */.J && round.repeats.length + round.questions.length > 0; count++) {
        if (round.evidence.head.stopped && session.deadline.isOver())
            break;
        if (asksFirst(session, round)) {
            base = withMeasurer(session, base);
            const commits = new evidence_commits/* Commits */.f(base.snapshot, head.snapshot, round.parsed, capabilities/* CAPABILITIES */.$);
            await (0,errors/* unlessStopped */.OO)(followUps.ask(round.questions, base, commits), undefined);
        }
        else {
            head = await repeatOnHead(head, round.repeats);
            base = await repeatOnBase(session, base, round.repeats);
        }
        round = compareOnce(session, base, head, followUps.all, round);
    }
    return round;
}

// EXTERNAL MODULE: ./src/measure/faults/search.ts
var search = __webpack_require__(9726);
// EXTERNAL MODULE: ./src/build/fuzz-targets.ts
var fuzz_targets = __webpack_require__(2628);
// EXTERNAL MODULE: ./src/measure/corpus.ts + 1 modules
var corpus = __webpack_require__(619);
;// CONCATENATED MODULE: ./src/steps/corpora.ts
// Replays each fuzz target on the head, and the same inputs on the base if that shows something.







/** Of a target's time. It may run twice on the head, for the stacks' detail, and then on the base. */
const INPUTS_SHARE = 1 / 5;
async function replayOne({ session, head, base, followUps }, target, seconds) {
    const answer = {
        ask: 'corpus',
        tree: 'head',
        test: target.source,
        gap: 'There was no time to run it over its corpus.',
    };
    followUps.all.push(answer);
    const replay = await (0,corpus/* replayCorpus */.o)(session, head.measurer, target, seconds * INPUTS_SHARE);
    if (!replay) {
        answer.gap =
            "It was not run over its corpus, since it does not build with the project's own objects and flags.";
        return;
    }
    const { run, inputs } = replay;
    const isCutShort = run.outcome === 'passed' && inputs.length < target.inputs.length;
    answer.run = run;
    answer.gap =
        run.unchecked ??
            (isCutShort
                ? `There was time for ${(0,wording/* number */.ai)(inputs.length)} of its ${(0,wording/* plural */.LS)(target.inputs.length, 'input')}.`
                : undefined);
    if ((0,model_snapshot/* isClean */.AG)(run) || !base.measurer)
        return;
    const control = await (0,corpus/* replayCorpus */.o)(session, base.measurer, { ...target, inputs }, Infinity);
    if (control)
        followUps.all.push({ ask: 'corpus', tree: 'base', test: target.source, run: control.run });
}
async function replayCorpora(searching) {
    const { checkout, settings, deadline, valgrind } = searching.session;
    const targets = (0,fuzz_targets/* fuzzTargets */.A)(checkout).filter(({ source }) => !settings.exclude.some((pattern) => (0,patterns/* matchesTest */.mj)(source, pattern)));
    if (targets.length === 0 || valgrind.wrapped || (settings.shard?.index ?? 1) > 1)
        return;
    if (searching.base.revision && !new edits/* Edits */.I(searching.commits()).touchProduct)
        return;
    for (const [at, target] of targets.entries())
        try {
            await (0,errors/* unlessStopped */.OO)(replayOne(searching, target, deadline.secondsLeft() / (targets.length - at)), undefined);
        }
        catch (error) {
            if (!(error instanceof errors/* BuildError */.zS))
                throw error;
        }
}

;// CONCATENATED MODULE: ./src/steps/exact-lines.ts
// Settles which changed lines ran, with a build that is not optimised.




/** A line that only one program has code for must be asked of that program, whether it ran or not. */
function linesOf(run) {
    const held = (run.lines ?? []).flatMap(([file, ...both]) => both.flat().map((line) => `has ${line} ${file}`));
    return [...held, ...(0,model_snapshot/* reachedBy */.Kg)({ lines: run.lines })];
}
/** A few tests mostly run all that any does. The others are asked only if some line is left. */
async function settleLines({ session, head, followUps, commits }) {
    const ask = async (questions) => {
        const asked = questions.map((question) => ({ ask: 'lines', tree: 'head', ...question }));
        followUps.all.push(...(await answer(session, head.measurer, asked)));
    };
    const quickestFirst = head.snapshot.runs.toSorted((a, b) => a.seconds - b.seconds);
    const few = (0,collections/* covering */.ew)(quickestFirst.map((run) => [run, linesOf(run)]));
    await ask(few.map(({ test, leadingStarts }) => ({ test, starts: leadingStarts })));
    if (!reachOf(commits(), followUps.all)?.approximate)
        return;
    const done = new Set(few.flatMap(({ test, leadingStarts }) => (leadingStarts ? [] : test)));
    await ask(testsWithChangedCode(head.snapshot).flatMap((test) => (done.has(test) ? [] : { test })));
}

// EXTERNAL MODULE: ./src/measure/focus.ts
var measure_focus = __webpack_require__(3564);
;// CONCATENATED MODULE: ./src/steps/faults.ts
// Makes calls fail on the head, and then on the base's product wherever that shows something.










/** Of the time for the search: the rest is for the base. */
const HEADS_SHARE = 2 / 3;
/** By name, since a crossed tree may have the functions on other lines. */
function focusOn(functions) {
    return (frames) => {
        const focus = new measure_focus/* Focus */.B();
        for (const { file, span: wanted } of functions) {
            const named = frames.hasSource(file)
                ? frames.source(file).functions.filter(({ name }) => name === wanted.name)
                : [];
            const exact = named.filter(({ first }) => first === wanted.first);
            for (const { first, last } of exact.length > 0 ? exact : named)
                focus.add(file, first, last);
        }
        return focus;
    };
}
function withPlainRuns(commits, side, tests) {
    return new Map(tests.map((test) => [test, commits.runs(side, test, list/* SCREENER */.q9.name)[0]?.observations ?? []]));
}
function passingTests(commits) {
    return commits
        .tests('head')
        .flatMap((test) => commits.runs('head', test, list/* SCREENER */.q9.name).at(-1) ?? [])
        .filter(({ outcome, unchecked, idle, blind }) => outcome === 'passed' && !unchecked && !idle && !blind)
        .sort((a, b) => a.seconds - b.seconds);
}
/** The test that adds most goes first, and one that adds nothing is left out. One that was not profiled may add anything. */
function testsThatReachChange(commits) {
    const reaching = new Map();
    const unknown = [];
    for (const { test, reused } of passingTests(commits)) {
        const profiled = commits.runs('head', test).find((run) => run.fallible);
        if (profiled?.fallible?.length)
            reaching.set(test, (0,model_snapshot/* reachedBy */.Kg)(profiled));
        else if (!profiled && !reused)
            unknown.push(test);
    }
    return [...(0,collections/* covering */.ew)(reaching), ...unknown];
}
/** By default, only these starts of a script have their calls tried, on any tree. */
function startsToSearch({ session, head }) {
    const runs = (0,search/* namedKinds */.hQ)(session).length > 0 ? [] : head.snapshot.runs;
    return new Map(runs.flatMap(({ test, leadingStarts }) => (leadingStarts ? [[test, leadingStarts]] : [])));
}
/** A function that is new may have taken its code from any that the change touches. */
function onBase({ sources, counterparts }, functions) {
    const old = functions.map((item) => counterparts.predecessor(item));
    const touched = sources.files.flatMap(({ base, hunks }) => (base && (0,changes/* isSourceFile */.c8)(base) ? sources.functions('base', base) : []).filter(({ span }) => hunks.some(({ baseStart, baseCount }) => baseStart <= span.last && baseStart + baseCount > span.first)));
    return [...old.flatMap((item) => item ?? []), ...(old.includes(undefined) ? touched : [])];
}
/** The very calls in question, which is quick, and enough where the base makes them too. */
function sameRoutes(calls) {
    const routes = (0,collections/* unique */.Am)(calls.flatMap(({ route }) => route ?? []));
    return { focus: focusOn([]), everywhere: search/* ALL_KINDS */.Oo, inFocus: [], routes };
}
function sameFunctions(commits, calls) {
    const [clearing, passed] = [
        calls.map(({ within }) => within),
        calls.flatMap(({ through = [] }) => through),
    ];
    return {
        focus: focusOn(onBase(commits, clearing)),
        path: calls.every(({ through }) => through) ? focusOn(onBase(commits, passed)) : undefined,
        everywhere: [],
        inFocus: search/* ALL_KINDS */.Oo,
    };
}
async function searchBase(searching, tree) {
    const { session, base, followUps, commits } = searching;
    const isAnswered = (test) => followUps.all.some((item) => item.ask === 'faults' && item.tree !== 'head' && item.test === test && !item.narrow);
    for (const narrow of [true, false]) {
        const wanted = [
            ...new identity/* Faults */.CG(commits(), followUps.all, session.settings['error-paths']).callsInQuestion(),
        ].filter(([test, some]) => !isAnswered(test) && (!narrow || some.some(({ route }) => route !== undefined)));
        const [tests, calls] = [wanted.map(([test]) => test), wanted.flatMap(([, some]) => some)];
        const measurer = tests.length > 0 && (await followUps.measurerOf(tree, base, commits(), tests));
        if (!measurer)
            continue;
        const runs = await (0,search/* searchFaults */.yW)(session, measurer, {
            tests: withPlainRuns(commits(), tree === 'base' ? 'base' : 'head', tests),
            starts: startsToSearch(searching),
            ...(narrow ? sameRoutes(calls) : sameFunctions(commits(), calls)),
        });
        for (const run of runs.filter(({ outcome }) => tree === 'base' || outcome !== 'failed'))
            followUps.all.push({ ask: 'faults', tree, test: run.test, run, narrow: narrow || undefined });
    }
}
async function searchErrorPaths(searching) {
    const { session, head, followUps, commits } = searching;
    const { settings, deadline } = session;
    const [everywhere, changed] = [(0,search/* namedKinds */.hQ)(session), (0,changed_code/* changedFunctions */.UV)(commits())];
    const isNamed = everywhere.length > 0;
    const tests = isNamed ? passingTests(commits()).map(({ test }) => test) : testsThatReachChange(commits());
    if (tests.length === 0 || !(isNamed || changed.length > 0))
        return;
    const runs = await deadline.within(deadline.secondsLeft() * HEADS_SHARE, () => (0,search/* searchFaults */.yW)(session, head.measurer, {
        tests: withPlainRuns(commits(), 'head', tests),
        starts: startsToSearch(searching),
        focus: focusOn(changed),
        everywhere,
        inFocus: search/* ALL_KINDS */.Oo,
        sharesSites: !isNamed,
        mostSites: settings['error-path-budget'],
    }));
    followUps.all.push(...runs.map((run) => ({ ask: 'faults', tree: 'head', test: run.test, run })));
    if (runs.every(({ observations }) => observations.length === 0))
        return;
    const trees = new edits/* Edits */.I(commits()).touchTests ? ['head-tests', 'base'] : ['base'];
    try {
        for (const tree of trees)
            await (0,errors/* unlessStopped */.OO)(searchBase(searching, tree), undefined);
    }
    catch (error) {
        if (!(error instanceof errors/* BuildError */.zS))
            throw error;
    }
}

;// CONCATENATED MODULE: ./src/steps/unreached.ts








/** What nobody asked for may add this share to the run, or this many seconds if that is more. */
const [unreached_MOST_SHARE, unreached_LEAST_SECONDS] = [1 / 4, 20];
const CORPORA_SHARE = 1 / 2;
/** For comparing again, and for a process to end. */
const SPARE_SECONDS = 1;
async function searchUnreached(session, settled, followUps) {
    const { settings, deadline } = session;
    const { head, report } = settled;
    const isOn = !settings['error-paths'].includes('none') && settings.tools.includes(list/* SCREENER */.q9.name);
    const base = withMeasurer(session, settled.base);
    let known;
    const commits = () => {
        if (known?.count !== followUps.all.length)
            known = { count: followUps.all.length, commits: commitsOf(session, settled, followUps.all) };
        return known.commits;
    };
    const searching = { session, base, head, followUps, commits };
    const before = followUps.all.length;
    const searches = [
        { isNamed: settings['error-paths'].includes('corpora'), share: CORPORA_SHARE, search: replayCorpora },
        { isNamed: (0,search/* namedKinds */.hQ)(session).length > 0, share: 1, search: searchErrorPaths },
    ].filter(() => isOn);
    const spare = Math.max(unreached_LEAST_SECONDS, deadline.secondsUsed() * unreached_MOST_SHARE) - SPARE_SECONDS;
    for (const { search } of searches.filter(({ isNamed }) => isNamed))
        await (0,errors/* unlessStopped */.OO)(search(searching), undefined);
    // A change that is blocked anyway gets its warnings with the next push.
    if (report.verdict === 'pass')
        await deadline.within(spare, async () => {
            for (const { search, share } of searches.filter(({ isNamed }) => !isNamed))
                await deadline.within(deadline.secondsLeft() * share, () => (0,errors/* unlessStopped */.OO)(search(searching), undefined));
        });
    if (report.reach?.approximate)
        await deadline.within(spare, () => settleLines(searching));
    return followUps.all.length === before ? settled : compareOnce(session, base, head, followUps.all);
}

;// CONCATENATED MODULE: ./src/check.ts














async function pipeline(session) {
    let base = await findBase(session);
    let head = await buildHead(session, base);
    const followUps = new FollowUps(session, head);
    const first = firstStage(session.settings);
    if (first)
        head = await measureHead(session, head, base, first);
    if (first && !head.snapshot.runs.every(model_snapshot/* isClean */.AG)) {
        base = await measureBase(session, base, head, first);
        ({ base, head } = await compareUntilSettled(session, base, head, followUps));
    }
    head = await measureHead(session, head, base, EVERY_TOOL);
    base = await measureBase(session, base, head, EVERY_TOOL);
    const settled = await compareUntilSettled(session, base, head, followUps);
    const { evidence, report } = await searchUnreached(session, settled, followUps);
    const notices = await keepResults(session, evidence);
    return {
        ...report,
        notices: (0,collections/* unique */.Am)([...report.notices, ...session.checkout.notices, ...notices]),
        shown: await (0,overdue/* ifInTime */.O)(session.deadline, (0,steps_changes/* changesToShownCommit */.zh)(session, report), undefined),
    };
}
/** Measures base and head and compares them. What goes wrong on the way becomes a report too. */
function check(settings, options) {
    return (0,session/* withCheckSession */.t)(settings, options, pipeline).catch(model_report/* errorReport */.ZV);
}

// EXTERNAL MODULE: ./src/config/read.ts + 2 modules
var read = __webpack_require__(8081);
// EXTERNAL MODULE: ./src/measure/execution/valgrind.ts + 1 modules
var valgrind = __webpack_require__(4642);
;// CONCATENATED MODULE: ./src/merge.ts



/** Joins the shards under these folders into one verdict. */
function merge(folders) {
    try {
        return compare(mergeShards(folders)).report;
    }
    catch (error) {
        return (0,model_report/* errorReport */.ZV)(error);
    }
}

// EXTERNAL MODULE: ./src/render/phrases.ts
var phrases = __webpack_require__(9526);
;// CONCATENATED MODULE: ./src/render/reach.ts

function notRunTitle({ reach }) {
    return reach?.unknown ? 'Changes that no test is known to run' : 'Changes that no test ran';
}
/** "The tests ran 24 of the 31 changed lines." Nothing is said of a change without code. */
function reachSentence({ reach }) {
    if (!reach?.changed)
        return undefined;
    const { changed, run, unknown, approximate } = reach;
    const exits = reach.exitsNotTaken
        ? `, but never took ${(0,wording/* plural */.LS)(reach.exitsNotTaken.length, 'early exit')}`
        : '';
    if (run === changed && !approximate)
        return `The tests ran ${changed === 1 ? 'the changed line' : `all ${(0,wording/* number */.ai)(changed)} changed lines`}${exits}.`;
    const names = unknown && (0,wording/* firstFew */.Dt)(unknown.map((test) => `\`${(0,wording/* clip */.$Q)(test, 60)}\``));
    const share = `${approximate ? 'about ' : ''}${(0,wording/* number */.ai)(run)} of the ${(0,wording/* plural */.LS)(changed, 'changed line')}`;
    if (names && run === 0)
        return `It is not known whether ${names} ran the ${(0,wording/* plural */.LS)(changed, 'changed line')}; no other test did.`;
    return names
        ? `The tests ran at least ${share}; it is not known which lines ${names} ran.`
        : `The tests ran ${share}.`;
}
function riskText({ function: name, risk, heldFrom = 0 }) {
    const texts = {
        'release-removed': 'a release was removed here',
        'leaves-holding': `leaves early, and may still hold what line ${heldFrom} acquired`,
        acquires: 'acquires something',
        releases: 'releases something',
    };
    return [name && `in \`${(0,wording/* clip */.$Q)(name, 80)}\``, risk && texts[risk]].filter(Boolean).join(': ');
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

;// CONCATENATED MODULE: ./src/model/function-names.ts
// Short forms of C++ and Rust symbols.
const MOST_PARTS = 3;
/** Without what stands between the brackets, which may be nested. */
function without(text, open, close) {
    let [kept, depth] = ['', 0];
    for (const character of text) {
        if (character === open)
            depth++;
        if (depth === 0)
            kept += character;
        if (character === close && depth > 0)
            depth--;
    }
    return kept;
}
/** `<a::List<T> as core::fmt::Debug>::fmt` becomes `List::fmt`, and `int ns::List<int>::at(int) const` becomes `ns::List::at`. */
function readableName(symbol) {
    if (symbol.startsWith('(') && !symbol.startsWith('(anonymous'))
        return symbol;
    const operators = [];
    const masked = symbol
        .replace(/\(anonymous namespace\)::|\[abi:\w+\]/g, '')
        .replace(/\boperator ?(\(\)|\[\]|<=>|<<=?|>>=?|->\*?|[<>]=?|[-+*/%^&|~!=,]+|[a-z][\w ]*(\[\])?)/g, (name) => `@${operators.push(name) - 1}`)
        .replace(/\{\{closure\}\}|\{closure[^}]*\}/g, '{closure}')
        .replace(/<impl (?:.*? for )?&?(?:mut )?(?:\w+::)*(\w+)/g, '$1<')
        .replace(/^<&?(?:mut |dyn )?(?:\w+::)*(\w+)/, '$1<')
        .replaceAll('->', '');
    const bare = without(without(masked, '<', '>'), '(', ')')
        .replace(/\{lambda[^}]*\}(::@\d+)?/g, '{lambda}')
        .replace(/ (const|volatile|&&?)(?!\w)/g, '');
    const parts = (bare.trim().split(' ').at(-1) ?? '').split('::').filter(Boolean);
    const short = parts.slice(-MOST_PARTS).join('::');
    return short.replace(/@(\d+)/g, (_, at) => operators[Number(at)] ?? '') || symbol;
}

;// CONCATENATED MODULE: ./src/render/movers.ts
// The functions whose cost moved, over all tests, and why each did.




const movers_UNKNOWN = { base: null, head: null };
/** A report from an earlier release has only each function's own cost. */
function functionsOf({ projectFunctions, functions }) {
    return (projectFunctions ??
        functions.map((item) => ({ ...item, changed: false, library: movers_UNKNOWN, allocationCalls: movers_UNKNOWN })));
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
    const rows = (0,collections/* groupBy */.$z)(moved.sort(largest), ({ file, line, name }) => `${file ?? ''}:${line ?? ''} ${readableName(name)}`);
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
/** Whether a function is called more often, costs more for each call, or both. */
function whyItMoved({ instructions, calls, library }) {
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
    if (before === after && (0,phrases/* movement */.ii)(library) === is - was)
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
        { name: readableName(name), ...link },
        changed ? 'changed' : '',
        { name: `${file ?? ''}${at === undefined ? '' : `:${at}`}` },
    ];
}
/** If tests are over their limit, it explains those. */
function moverTable({ tests, regressions }, most) {
    const over = tests.filter(({ name }) => regressions.some(({ test }) => test === name));
    const isNarrowed = over.length > 0 && over.length < tests.length;
    return tidied({
        title: `Functions whose cost changed most${isNarrowed ? ', in the tests over the limit' : ''}`,
        columns: ['Function', 'Code', 'Where', 'Change', ALLOCATIONS, 'Why'],
        rows: movers(isNarrowed ? over : tests)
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
                { name: item.name },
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
                { name: arc.caller },
                { name: arc.callee },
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

;// CONCATENATED MODULE: ./src/render/terminal.ts





const terminal_MOST = 25;
const CODES = { bold: 1, dim: 2, red: 31, green: 32, yellow: 33 };
function indent(text) {
    return (0,phrases/* printable */.g$)(text).replace(/^(?=.)/gm, '  ');
}
function rest(all, noun) {
    return all.length > terminal_MOST ? [`  and ${(0,wording/* plural */.LS)(all.length - terminal_MOST, `more ${noun}`)}, in report.html`] : [];
}
function table(data, paint) {
    const rows = [
        data.columns,
        ...data.rows
            .slice(0, terminal_MOST)
            .map((row) => row.map((cell) => (typeof cell === 'string' ? cell : (0,wording/* clip */.$Q)((0,phrases/* oneLine */.TN)(cellText(cell)), 70)))),
    ];
    const widths = data.columns.map((_, at) => Math.max(...rows.map((row) => row[at]?.length ?? 0)));
    const lines = rows.map((row) => `  ${row.map((text, at) => (isFigureColumn(data, at) ? text.padStart(widths[at] ?? 0) : text.padEnd(widths[at] ?? 0))).join('  ')}`.trimEnd());
    return [
        paint('bold', data.title),
        ...(data.rows.length > 0 ? lines : []),
        ...rest(data.rows, 'row'),
        ...data.notes.slice(0, terminal_MOST).map(indent),
    ].join('\n');
}
function heading(finding) {
    const [at, remark] = [(0,phrases/* place */.ik)(finding), (0,phrases/* statusRemark */.DC)(finding)];
    return (0,phrases/* oneLine */.TN)([(0,phrases/* title */.DD)(finding), at && `at ${at}`, finding.function && `in ${finding.function}`, remark && `(${remark})`]
        .filter(Boolean)
        .join(' '));
}
function details(finding, paint) {
    const line = finding.source?.lines[(finding.line ?? 0) - finding.source.firstLine];
    return [
        paint(finding.blocking ? 'red' : 'yellow', heading(finding)),
        indent(finding.message),
        indent((0,phrases/* oneLine */.TN)((0,phrases/* lossSentence */.Fz)(finding) ?? '')),
        line && indent(`${finding.line ?? ''} | ${line.trim()}`),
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
        [paint('bold', name), ...lines.slice(0, terminal_MOST).map(indent), ...rest(lines, noun)].join('\n');
    const fresh = (0,model_report/* newFindings */.FN)(report);
    const others = (0,model_report/* otherFindings */.jE)(report);
    const tables = [
        testTable(report, 'moved'),
        caseTable(report, 'moved'),
        moverTable(report, 10),
        metricTable(report),
        ...callTables(report),
    ];
    const colour = { pass: 'green', fail: 'red', error: 'yellow' }[(0,phrases/* toneOf */.YV)(report)];
    const sections = [
        report.buildLog && `${paint('bold', "The end of the build's output")}\n${indent(report.buildLog)}`,
        ...tables.filter((data) => !isEmpty(data)).map((data) => table(data, paint)),
        section('Existing, fixed and ignored findings', others.map((finding) => `${heading(finding)}: ${(0,phrases/* oneLine */.TN)(finding.message)}`), 'finding'),
        section(notRunTitle(report), notRunLines(report).map(phrases/* oneLine */.TN), 'place'),
        section('Notes', (0,phrases/* notesShown */.$_)(report), 'note'),
        section('This change loosens the gate', report.loosened, 'change'),
        ...fresh.slice(0, terminal_MOST).map((finding) => details(finding, paint)),
        ...rest(fresh, 'new finding'),
        section(phrases/* UNCHECKED_TITLE */.wK, (0,phrases/* uncheckedGroups */.zW)(report).map(({ tests, why }) => (0,phrases/* oneLine */.TN)(`${tests}: ${why}`)), 'reason'),
        section('Over the limit', report.regressions.map(phrases/* regressionText */.Fr), 'regression'),
        [
            report.build && paint('dim', (0,phrases/* oneLine */.TN)((0,phrases/* provenance */.aH)(report))),
            (0,phrases/* oneLine */.TN)(reachSentence(report) ?? ''),
            paint(colour, `grindgate ${(0,phrases/* oneLine */.TN)((0,phrases/* headline */.Pl)(report))}`),
            ...(report.verdict === 'error' ? report.reasons.map(indent) : []),
        ]
            .filter(Boolean)
            .join('\n'),
    ];
    return `${sections.filter(Boolean).join('\n\n')}\n`;
}

// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(8161);
// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(7598);
;// CONCATENATED MODULE: ./src/render/markup.ts

/** Text or an attribute's value, for HTML and XML alike. */
function escaped(text) {
    return (0,phrases/* printable */.g$)(text).replace(/[&<>"']/g, (mark) => `&#${mark.charCodeAt(0)};`);
}

;// CONCATENATED MODULE: ./src/render/html.ts






const OPEN_FINDINGS = 10;
function sentence(text) {
    return escaped(text).replace(/`([^`]+)`/g, '<code>$1</code>');
}
function html_list(heading, items) {
    return items.length > 0
        ? `<h2>${heading}</h2><ul>${items.map((item) => `<li>${sentence(item)}</li>`).join('')}</ul>`
        : '';
}
function html_table(data, level = 'h2') {
    if (isEmpty(data))
        return '';
    const cell = (item) => {
        const text = escaped(cellText(item));
        if (typeof item === 'string' || 'name' in item)
            return typeof item === 'string' ? `<td>${text}</td>` : `<td><code>${text}</code></td>`;
        const trend = item.isChange && item.value !== 0 ? (item.value > 0 ? ' up' : ' down') : '';
        return `<td class="figure${trend}" data-value="${item.value}">${text}</td>`;
    };
    const rows = (some) => some.map((row) => `<tr>${row.map(cell).join('')}</tr>`).join('\n');
    const totals = data.hasTotal ? 1 : 0;
    const header = data.columns.map((name, at) => `<th${isFigureColumn(data, at) ? ' class="figure"' : ''}><button>${name}</button></th>`);
    return `<${level}>${data.title}</${level}>${data.notes.map((note) => `<p class="quiet">${sentence(note)}</p>`).join('')}
<div class="scroll"><table><thead><tr>${header.join('')}</tr></thead><tbody>${rows(data.rows.slice(totals))}</tbody>
<tfoot>${rows(data.rows.slice(0, totals))}</tfoot></table></div>`;
}
function card(finding, position) {
    const { source } = finding;
    const lines = source?.lines.map((text, at) => {
        const line = source.firstLine + at;
        return `<span class="line${line === finding.line ? ' here' : ''}"><i>${line}</i>${escaped(text)}</span>`;
    });
    const [stacks, remark] = [(0,phrases/* stacksText */.JH)(finding), (0,phrases/* statusRemark */.DC)(finding)];
    const points = [
        ...finding.changedLines.map((changed) => `${changed.message} at ${(0,phrases/* place */.ik)(changed) ?? ''}.`),
        ...finding.notes,
    ];
    const loss = (0,phrases/* lossSentence */.Fz)(finding, {
        place: (file, line) => `<code>${escaped(`${file}:${line}`)}</code>`,
        name: (text) => `<code>${escaped(text)}</code>`,
        strong: (text) => `<b>${text}</b>`,
    });
    const tone = finding.blocking
        ? 'fail'
        : finding.status === 'fixed'
            ? 'pass'
            : finding.status === 'new'
                ? 'error'
                : 'old';
    return `<details class="finding ${tone}"${finding.status === 'new' && position < OPEN_FINDINGS ? ' open' : ''}>
<summary><b>${escaped((0,phrases/* title */.DD)(finding))}</b> <code>${escaped((0,phrases/* place */.ik)(finding) ?? finding.tests[0] ?? '')}</code> ${escaped(finding.message)}${remark ? ` <em>(${escaped(remark)})</em>` : ''}</summary>
${loss ? `<p>${loss}</p>` : ''}${lines ? `<pre class="source">${lines.join('')}</pre>` : ''}${stacks ? `<pre>${escaped(stacks)}</pre>` : ''}
${points.map((point) => `<p>${sentence(point)}</p>`).join('')}<p>Reached by <code>${escaped((0,phrases/* reachedBy */.Kg)(finding))}</code></p>
${finding.status === 'fixed' ? '' : `<details><summary>Reproduce it, or accept it</summary><pre>${escaped(finding.reproduce)}</pre><pre>${escaped(finding.ignoreEntry)}</pre></details>`}</details>`;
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
<div id="functions"></div>${profiled.map((test) => `<template>${html_table(functionTable(test), 'h3')}</template>`).join('\n')}
<script type="application/json" id="graphs">${graphs}</script>`;
}
/** One file that needs no network: its policy forbids every request, and every script but ours. */
function html(report, { script, style }) {
    const policy = `default-src 'none'; style-src 'unsafe-inline'; script-src 'sha256-${(0,external_node_crypto_.createHash)('sha256').update(script).digest('base64')}'`;
    const reach = reachSentence(report);
    return `<!doctype html>
<html lang="en"><head><meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="${policy}">
<title>grindgate ${escaped((0,phrases/* headline */.Pl)(report))}</title><style>${style}</style></head><body>
<h1 class="${(0,phrases/* toneOf */.YV)(report)}">grindgate ${escaped((0,phrases/* headline */.Pl)(report))}</h1><p class="quiet">${escaped((0,phrases/* provenance */.aH)(report))}</p>
${reach ? `<p>${sentence(reach)}</p>` : ''}${html_list('Why', report.verdict === 'error' ? report.reasons : [])}${report.buildLog ? `<pre>${escaped(report.buildLog)}</pre>` : ''}
${html_list(phrases/* UNCHECKED_TITLE */.wK, (0,phrases/* uncheckedGroups */.zW)(report).map(({ tests, why }) => `${tests}: ${why}`))}${html_list('This change loosens the gate', report.loosened)}${html_list('Over the limit', report.regressions.map(phrases/* regressionText */.Fr))}
${report.findings.length > 0 ? `<h2>Findings (${(0,wording/* number */.ai)(report.findings.length)})</h2>` : ''}${report.findings.map(card).join('\n')}
${html_list(notRunTitle(report), notRunLines(report))}${html_table(testTable(report, 'all'))}${html_table(moverTable(report, 25))}${profiles(report)}
${[caseTable(report, 'all'), metricTable(report), ...callTables(report)].map((data) => html_table(data)).join('\n')}
${html_list('Notes', (0,phrases/* notesShown */.$_)(report))}
<script>${script}</script></body></html>
`;
}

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

;// CONCATENATED MODULE: ./src/render/markdown-text.ts
// The only ways in which text from a project enters Markdown.


const entity = (character) => `&#${character.charCodeAt(0)};`;
/** A name. GitHub links no mention, issue or address inside code. */
function code(text) {
    const plain = (0,phrases/* oneLine */.TN)((0,wording/* clip */.$Q)(text, 200)).trim();
    if (plain === '')
        return '';
    return /[`|<\\[\]]/.test(plain)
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
        row(data.columns.map((_, at) => (isFigureColumn(data, at) ? '--:' : '---'))),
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
function where(finding, blobs) {
    const at = (0,phrases/* place */.ik)(finding);
    const parts = [
        at && `at ${markdown_text_link(at, finding.status === 'fixed' ? undefined : blobs, finding.file, finding.line)}`,
        finding.function && `in ${code(readableName(finding.function))}`,
    ];
    return parts.filter(Boolean).join(' ') || `in ${code(finding.tests[0] ?? '')}`;
}
/** What happened, where, and what to do next. A review comment says the same. */
function findingBody(finding, blobs) {
    const stacks = (0,phrases/* stacksText */.JH)(finding);
    const points = [
        ...finding.changedLines
            .slice(0, 3)
            .map((line) => `${prose(line.message)} at ${markdown_text_link((0,phrases/* place */.ik)(line) ?? '', blobs, line.file, line.line)}.`),
        ...finding.notes.slice(0, 3).map(prose),
    ];
    return [
        `${prose(finding.message.replace(/\.$/, ''))}. Reached by ${code((0,phrases/* reachedBy */.Kg)(finding))}.`,
        (0,phrases/* lossSentence */.Fz)(finding, {
            place: (file, line) => markdown_text_link(`${file}:${line}`, blobs, file, line),
            name: code,
            strong: (text) => `**${text}**`,
        }),
        stacks && fenced(stacks),
        points.map((point) => `- ${point}`).join('\n'),
        collapsed('Reproduce it, or accept it', [
            fenced(finding.reproduce, 'sh'),
            'To accept it, add this to `.grindgate.yml`:',
            fenced(finding.ignoreEntry, 'yaml'),
        ].join('\n\n')),
    ]
        .filter(Boolean)
        .join('\n\n');
}
function labelled(finding, blobs) {
    const remark = (0,phrases/* statusRemark */.DC)(finding);
    return `${prose((0,phrases/* title */.DD)(finding))} ${where(finding, blobs)}${remark ? ` (${prose(remark)})` : ''}`;
}
function findingLine(finding, blobs) {
    return `${labelled(finding, blobs)}: ${prose(finding.message)}`;
}
function findingTable(same, blobs, most) {
    const remark = (0,phrases/* statusRemark */.DC)(same[0]);
    const hasLosses = same.some(({ lostIn }) => lostIn);
    const row = (cells) => `| ${cells.filter((cell) => cell !== false).join(' | ')} |`;
    const rowOf = (finding) => {
        const { lostIn, message } = finding;
        return row([
            where(finding, blobs).replace(/^at /, ''),
            hasLosses && (lostIn ? markdown_text_link((0,phrases/* place */.ik)(lostIn) ?? '', blobs, lostIn.file, lostIn.line) : ''),
            prose(message),
            code((0,phrases/* reachedBy */.Kg)(finding)),
        ]);
    };
    const columns = ['Where', hasLosses && 'Lost at', 'What', 'Reached by'];
    const inFull = (finding) => `**${labelled(finding, blobs)}**\n\n${findingBody(finding, blobs)}`;
    return [
        `### ${prose((0,phrases/* title */.DD)(same[0]))} in ${(0,wording/* number */.ai)(same.length)} places${remark ? ` (${prose(remark)})` : ''}`,
        [row(columns), row(columns.map((name) => name && '---')), some(same, most, rowOf, 'new finding')].join('\n'),
        collapsed('Stacks, and how to reproduce or accept each', some(same, Math.ceil(most / 4), inFull, 'new finding', '\n\n')),
    ].join('\n\n');
}
function newFindingSections(fresh, blobs, most) {
    const kinds = (0,collections/* groupBy */.$z)(fresh, (finding) => `${(0,phrases/* title */.DD)(finding)} ${(0,phrases/* statusRemark */.DC)(finding) ?? ''}`);
    return [...kinds.values()].flatMap((same) => same.length > MOST_IN_FULL
        ? findingTable(same, blobs, most)
        : same.map((finding) => most > 1
            ? `### ${labelled(finding, blobs)}\n\n${findingBody(finding, blobs)}`
            : `- ${labelled(finding, blobs)}`));
}

;// CONCATENATED MODULE: ./src/render/markdown.ts








/** In bytes, with room left for the comment's marker. */
const COMMENT_LIMIT = 65_000;
const SUMMARY_LIMIT = 1_000_000;
const OPEN_RANGES = 3;
const [OPEN_ROWS, markdown_MOST_FUNCTIONS] = [5, 25];
const ICONS = { pass: '✅', fail: '❌', error: '⚠️' };
/** The riskiest few stand in the open, and the rest are folded. */
function notRunSections(report, blobs, most) {
    const all = placesNotRun(report);
    const open = all.slice(0, OPEN_RANGES).filter(({ isRisky }) => isRisky);
    const item = ({ place: at, file, line, text }) => `- ${markdown_text_link(at, blobs, file, line)} ${prose(text)}`.trimEnd();
    const rest = some(all.slice(open.length), most, item, 'place');
    return [
        open.length > 0 ? `**${notRunTitle(report)}**\n\n${open.map(item).join('\n')}` : '',
        rest &&
            collapsed(open.length > 0 ? `${(0,wording/* number */.ai)(all.length - open.length)} more` : notRunTitle(report), rest),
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
function markdown_document(report, { blobs, runUrl }, most) {
    const list = (items, render, noun) => some(items, most, (item) => `- ${render(item)}`, noun);
    const fresh = (0,model_report/* newFindings */.FN)(report);
    const others = (0,model_report/* otherFindings */.jE)(report);
    const sections = [
        `${ICONS[(0,phrases/* toneOf */.YV)(report)]} **grindgate ${prose((0,phrases/* headline */.Pl)(report))}**`,
        prose(reachSentence(report) ?? ''),
        report.verdict === 'error' && list(report.reasons, prose, 'reason'),
        list(report.buildErrors, (error) => `${markdown_text_link((0,phrases/* place */.ik)(error) ?? '', blobs, error.file, error.line)}: ${code(error.message)}`, 'error'),
        report.buildLog && collapsed("The end of the build's output", fenced(report.buildLog.slice(-5000))),
        report.loosened.length > 0 &&
            `**⚠️ This change loosens the gate that judges it:**\n\n${list(report.loosened, prose, 'change')}`,
        (0,phrases/* uncheckedGroups */.zW)(report).length > 0 &&
            `**${phrases/* UNCHECKED_TITLE */.wK}**\n\n${list((0,phrases/* uncheckedGroups */.zW)(report), ({ tests, why }) => `${code(tests)}: ${prose(why)}`, 'reason')}`,
        ...newFindingSections(fresh, blobs, most),
        report.regressions.length > 0 && shortTable(regressionTable(report), blobs, most, '### Over the limit'),
        ...notRunSections(report, blobs, most),
    ];
    const titled = (data) => `**${data.title}**\n\n${markdown_lists_table(data, most, blobs)}`;
    const main = [moverTable(report, markdown_MOST_FUNCTIONS), testTable(report, 'moved')]
        .filter((data) => !isEmpty(data))
        .map((data) => shortTable(data, blobs, most));
    const extra = [caseTable(report, 'moved'), metricTable(report), ...callTables(report)].filter((data) => !isEmpty(data));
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
        sections.push(hasMoved || main.length === 0 ? main.join('\n\n') : collapsed('Instruction counts', main.join('\n\n')), ...extra.map((data) => collapsed(data.title, markdown_lists_table(data, most, blobs))), old && collapsed(`Existing, fixed and ignored findings (${(0,wording/* number */.ai)(others.length)})`, old), notices && `**Notes**\n\n${notices}`, footer && `<sub>${footer}</sub>`);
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

;// CONCATENATED MODULE: ./src/render/sarif.ts



/** SARIF reads braces as placeholders and brackets as links. */
function message(text) {
    return { text: (0,phrases/* printable */.g$)(text).replace(/[{}]/g, '$&$&').replace(/[[\]]/g, '\\$&') };
}
function physical(file, line) {
    const uri = (0,phrases/* printable */.g$)(file).split('/').map(encodeURIComponent).join('/');
    return {
        physicalLocation: {
            artifactLocation: { uri, uriBaseId: '%SRCROOT%' },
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
                message: message(frame.function ?? '???'),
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
function sarif_resultOf(finding) {
    const stacks = [{ label: finding.message, stack: finding.stack }, ...finding.related].filter(({ stack }) => stack.length > 0);
    return {
        ruleId: finding.kind,
        level: finding.blocking ? 'error' : finding.status === 'new' ? 'warning' : 'note',
        baselineState: finding.status === 'new' ? 'new' : 'unchanged',
        message: message(`${(0,phrases/* title */.DD)(finding)}: ${finding.message}. Reached by ${(0,phrases/* reachedBy */.Kg)(finding)}.`),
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
        stacks: [
            ...new Map(stacks.map(({ label, stack }) => [JSON.stringify([label, stack]), stackOf(label, stack)])).values(),
        ],
    };
}
/** Code scanning closes an alert only when its result is gone, so fixed and accepted findings are left out. */
function sarif(report) {
    const findings = report.findings.filter(({ status, ignored }) => status !== 'fixed' && ignored === undefined);
    const rules = (0,collections/* unique */.Am)(findings.map(({ kind }) => kind)).map((id) => ({
        id,
        shortDescription: message((0,names/* kindFacts */.q9)(id).noun),
    }));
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
                results: findings.map(sarif_resultOf),
            },
        ],
    };
}

;// CONCATENATED MODULE: ./src/store/report-files.ts











const REPORT_FILE = 'report.json';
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
    for (const name of [REPORT_FILE, SHARD_FILE, 'tool-output/base', 'tool-output/head'])
        (0,external_node_fs_.rmSync)((0,external_node_path_.join)(out, name), { recursive: true, force: true });
}
function writeReport(out, report) {
    const assets = {
        script: (0,external_node_fs_.readFileSync)((0,system_files/* packagedFile */.To)('dist/page/page.js'), 'utf8'),
        style: (0,external_node_fs_.readFileSync)((0,system_files/* packagedFile */.To)('dist/page/page.css'), 'utf8'),
    };
    (0,stored/* writeStored */.z)((0,external_node_path_.join)(out, REPORT_FILE), report, report.tests.length + report.findings.length > 200 ? 0 : 1);
    (0,external_node_fs_.writeFileSync)((0,external_node_path_.join)(out, 'report.md'), markdown(report, { limit: SUMMARY_LIMIT }));
    (0,external_node_fs_.writeFileSync)((0,external_node_path_.join)(out, 'report.html'), html(report, assets));
    (0,external_node_fs_.writeFileSync)((0,external_node_path_.join)(out, 'report.sarif'), `${JSON.stringify(sarif(report))}\n`);
    (0,external_node_fs_.writeFileSync)((0,external_node_path_.join)(out, 'junit.xml'), junit(report));
}

// EXTERNAL MODULE: ./src/system/deadline.ts
var system_deadline = __webpack_require__(4721);
// EXTERNAL MODULE: ./src/system/exit.ts
var exit = __webpack_require__(8445);
// EXTERNAL MODULE: ./src/commands/progress.ts + 3 modules
var progress = __webpack_require__(7328);
;// CONCATENATED MODULE: ./src/commands/check-and-merge.ts
// `grindgate check` and `grindgate merge`.












function conclude(unmasked, out) {
    const report = (0,output/* masked */.Iv)(unmasked);
    writeReport(out, report);
    (0,progress/* endProgress */.B)();
    const coloured = process.stdout.isTTY && process.stdout.hasColors();
    (0,output/* print */.yy)('stdout', `\n${terminal(report, coloured)}The report is in ${out}\n`);
    return model_report/* EXIT_CODES */.ai[report.verdict];
}
async function checkCommand(flags) {
    (0,valgrind/* requireLinux */.gu)();
    const settings = (0,read/* readSettings */.sb)(flags, 'flag', process.cwd());
    const out = makeOutFolder(settings.out);
    clearOutFolder(out);
    const deadline = new system_deadline/* Deadline */.B(settings['time-budget']);
    const status = conclude(await check(settings, { request: { kind: 'local' }, out, progress: progress/* progress */.q, deadline }), out);
    (0,exit/* exitIfStopped */.X)(deadline, status);
    return status;
}
function mergeCommand(folders, out) {
    return conclude(merge(folders.map((folder) => (0,external_node_path_.resolve)(folder))), makeOutFolder(out && (0,external_node_path_.resolve)(out)));
}


/***/ })

};
