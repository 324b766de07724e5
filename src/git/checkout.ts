import { cpSync, existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { loosenedBy } from '../config/loosened.js';
import type { Settings } from '../config/settings.js';
import { isSourceFile, type Changes, type FileChange } from '../model/changes.js';
import { unique } from '../model/collections.js';
import { GateError } from '../model/errors.js';
import type { Side } from '../model/names.js';
import { newFindings, type Report } from '../model/report.js';
import { stacksOf, type Snapshot } from '../model/snapshot.js';
import { digest, digestFile } from '../system/digest.js';
import { isFile, readIfPresent } from '../system/files.js';
import { removeTree, type Workspace } from '../system/workspace.js';
import { chooseBase, namedBase, noBase, parentOf, type BaseChoice, type BaseRequest } from './base.js';
import { copyEntry, copyTree, filesAt, SOURCE_TIME } from './copy.js';
import { changedFiles } from './diff.js';
import { findRoot, Repository, type Credentials } from './repository.js';
import { rewind } from './rewind.js';
import { captureWorkingTree, isFreshSource, type WorkingTree } from './working-tree.js';

/** One commit's files, untouched by any build. */
export interface Revision {
  side: Side;
  commit: string | undefined;
  /** The commit alone describes these files. */
  clean: boolean;
  sources: string;
  /** What differs from the head. */
  files: FileChange[];
}

export interface Origin {
  request: BaseRequest;
  credentials?: Credentials | undefined;
}

/** The head as the user has it, and any earlier commit on request. */
export class Revisions {
  /** The project's folder in the repository, or '' at its root. */
  readonly directory: string;

  private constructor(
    readonly root: string,
    readonly head: Revision,
    readonly working: WorkingTree | undefined,
    private readonly settings: Settings,
    private readonly workspace: Workspace,
    private readonly origin: Origin,
  ) {
    this.directory = relative(root, settings.project);
  }

  static async open(
    settings: Settings,
    workspace: Workspace,
    origin: Origin,
    ours: string[],
  ): Promise<Revisions> {
    const sources = workspace.folder('sources/head');
    const skipped = [workspace.root, ...ours];
    const gitRoot = findRoot(settings.project);
    const root = gitRoot ?? settings.project;
    let working: WorkingTree | undefined;
    if (gitRoot) {
      const repository = await Repository.open(gitRoot, workspace.folder('git'), origin.credentials);
      working = await captureWorkingTree(repository, sources, {
        untrackedIsChange: origin.request.kind === 'local',
        skipped,
      });
    } else {
      for (const path of filesAt(root, '', skipped))
        if (isFreshSource(root, path)) copyEntry(root, path, sources, SOURCE_TIME);
    }
    const head: Revision = {
      side: 'head',
      commit: working?.commit,
      clean: working?.dirty === false,
      sources,
      files: [],
    };
    return new Revisions(root, head, working, settings, workspace, origin);
  }

  async chooseBase(): Promise<BaseChoice> {
    const ref = this.settings.base;
    if (ref?.toLowerCase() === 'none') return noBase('`base` is `none`');
    if (!this.working) {
      if (ref)
        throw new GateError(
          `\`base\` is \`${ref}\`, but ${this.root} is not in a git repository. Set \`base\` to \`none\`.`,
        );
      return noBase('the project is not in a git repository');
    }
    const { repository, commit } = this.working;
    if (ref) return { commit: await namedBase(repository, ref, commit) };
    return commit
      ? chooseBase(repository, commit, this.origin.request)
      : noBase('the repository has no commit yet');
  }

  async parentOf(commit: string): Promise<string | undefined> {
    return this.working && parentOf(this.working.repository, commit);
  }

  /** Replaces any base that was checked out before. */
  async checkOut(commit: string): Promise<Revision> {
    const sources = join(this.workspace.folder('sources'), 'base');
    removeTree(sources);
    await copyTree(this.head.sources, sources);
    const files = this.working ? await rewind(this.working, commit, sources) : [];
    return { side: 'base', commit, clean: true, sources, files };
  }

  /** How the files of the report's new findings differ in another commit. */
  async changesTowards(commit: string, report: Report): Promise<FileChange[] | undefined> {
    const { working } = this;
    if (!working || commit === working.commit || !(await working.repository.obtain(commit))) return undefined;
    const files = new Set(
      newFindings(report).flatMap(({ file, changedLines }) => [
        file,
        ...changedLines.map((place) => place.file),
      ]),
    );
    return (await changedFiles(working.repository, working.tree, commit)).filter(
      ({ base }) => base && files.has(base),
    );
  }

  /** A digest of the files outside git that both sides are built with. */
  sharedDigest(): string {
    const describe = (tree: WorkingTree): unknown => [
      [...tree.shared, ...tree.prebuilt].map((path) => {
        const full = join(tree.repository.root, path);
        return [path, isFile(full) && digestFile(full)];
      }),
      tree.emptySubmodules,
      [...tree.submodules.values()].map(describe),
    ];
    return digest(this.working ? describe(this.working) : null);
  }

  /** Gives a copy a git folder of its own, with no credentials, for builds that run `git describe`. */
  async addGitFolder(revision: Revision, copy: string): Promise<void> {
    if (!this.working || !revision.commit) return;
    const { repository } = this.working;
    const folder = join(copy, '.git');
    for (const inner of ['objects/info', 'refs', 'hooks'])
      mkdirSync(join(folder, inner), { recursive: true });
    for (const name of ['config', 'shallow'])
      if (existsSync(join(repository.scratch, name)))
        cpSync(join(repository.scratch, name), join(folder, name));
    writeFileSync(join(folder, 'HEAD'), `${revision.commit}\n`);
    writeFileSync(join(folder, 'objects/info/alternates'), `${join(repository.scratch, 'objects')}\n`);
    const [tags] = await Promise.all([
      repository.inCheckout(['for-each-ref', '--format=%(objectname) %(refname)', 'refs/tags']),
      repository.tryGit(['read-tree', revision.commit], { GIT_INDEX_FILE: join(folder, 'index') }),
    ]);
    writeFileSync(join(folder, 'packed-refs'), tags);
  }

  changesBetween(base: Revision | undefined, snapshots: (Snapshot | undefined)[]): Changes {
    const files = base?.files ?? [];
    const inStacks = unique(
      snapshots
        .flatMap((snapshot) => snapshot?.runs.flatMap(stacksOf).flat() ?? [])
        .flatMap((frame) => (frame.own && frame.file) || []),
    );
    const changed = files.flatMap((file) => [file.base ?? '', file.head ?? '']).filter(isSourceFile);
    const texts = (revision: Revision): [string, string][] =>
      unique([...inStacks, ...changed]).flatMap((path): [string, string][] => {
        const text = readIfPresent(join(revision.sources, path));
        return text === undefined ? [] : [[path, text]];
      });
    return {
      files,
      // Without the base's files, as for a baseline of uncommitted work, the head's are the best guess.
      texts: { base: texts(base ?? this.head), head: texts(this.head) },
      loosened: base
        ? loosenedBy(files, { base: base.sources, head: this.head.sources }, this.directory, this.settings)
        : [],
    };
  }
}
