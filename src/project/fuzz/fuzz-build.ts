// Builds a fuzz target with a plain `main`, against the objects and with the flags of the project's own build.
import { copyFileSync, mkdirSync, rmSync } from 'node:fs';
import { basename, dirname, extname, join, relative, resolve } from 'node:path';
import { byText, unique } from '../../model/collections.js';
import { hasEnding, isNamedAsTest } from '../../model/roles.js';
import { isFile, isInside, packagedFile } from '../../system/files.js';
import { RUN_VARIABLE } from '../../system/process.js';
import { runProjectProcess } from '../../system/project-process.js';
import type { Build } from '../build.js';
import type { CompilerCall } from '../compiler/shims.js';
import type { BuildSession } from '../context.js';
import { BUILD_FOLDER } from '../systems/system.js';

const BUILD_SECONDS = 600;

/** The flags that decide how a source reads, with their paths made absolute. */
function sourceFlags({ cwd, args }: CompilerCall): string[] {
  return args.flatMap((arg, at) => {
    const [, option = '', joined] = /^(-I|-isystem|-iquote|-idirafter|-D)(.*)/s.exec(arg) ?? [];
    const value = joined === '' ? (args[at + 1] ?? '') : (joined ?? '');
    return option ? option + (option === '-D' ? value : resolve(cwd, value)) : [];
  });
}

interface Unit {
  source: string;
  /** Absent if it was compiled and linked in one step. */
  object: string | undefined;
  call: CompilerCall;
}

function productUnits(calls: CompilerCall[], tree: string): Unit[] {
  const units = calls.flatMap((call) =>
    call.args
      .filter((arg) => hasEnding(arg, 'compiled') && !arg.startsWith('-'))
      .map((arg): Unit => {
        const { cwd, args } = call;
        const output = args.includes('-o')
          ? args[args.indexOf('-o') + 1]
          : basename(arg).replace(/\.[^.]+$/, '.o');
        const object = resolve(cwd, output ?? '');
        return {
          source: resolve(cwd, arg),
          object: args.includes('-c') && isFile(object) ? object : undefined,
          call,
        };
      }),
  );
  const isProduct = ({ source }: Unit): boolean =>
    isFile(source) && isInside(source, tree) && !isNamedAsTest(relative(tree, source));
  const ordered = units.filter(isProduct).sort((a, b) => byText(a.object ?? '', b.object ?? ''));
  return [...new Map(ordered.map((unit) => [unit.source, unit])).values()].sort((a, b) =>
    byText(a.source, b.source),
  );
}

export class FuzzBuilder {
  private readonly folder: string;
  private readonly units: Unit[];
  private archive: Promise<string | undefined> | undefined;

  constructor(
    private readonly session: BuildSession,
    private readonly build: Build,
  ) {
    this.folder = join(session.workspace.tree, BUILD_FOLDER, 'fuzz');
    this.units = productUnits(build.compilerCalls, session.workspace.tree);
    rmSync(this.folder, { recursive: true, force: true });
    mkdirSync(this.folder, { recursive: true });
  }

  private async run(argv: string[]): Promise<boolean> {
    const command = {
      argv,
      cwd: this.folder,
      env: { ...this.build.env, [RUN_VARIABLE]: join(this.session.workspace.root, 'build', 'fuzz') },
    };
    return (
      (await runProjectProcess(this.session, 'building a fuzz target', command, { timeout: BUILD_SECONDS }))
        .code === 0
    );
  }

  private async compile(source: string, flags: string[], name: string): Promise<string | undefined> {
    const object = join(this.folder, `${name}.o`);
    return (await this.run([
      source.endsWith('.c') ? 'cc' : 'c++',
      '-w',
      ...flags,
      '-c',
      source,
      '-o',
      object,
    ]))
      ? object
      : undefined;
  }

  /** From an archive the linker takes only what the target needs. */
  private async makeArchive(): Promise<string | undefined> {
    const objects: string[] = [];
    for (const [at, { source, object, call }] of this.units.entries()) {
      const flags = [...sourceFlags(call), ...call.args.filter((arg) => /^-(O|std=)/.test(arg))];
      const made = object ?? (await this.compile(source, flags, `unit${at}`));
      if (made) objects.push(made);
    }
    const archive = join(this.folder, 'product.a');
    return (await this.run(['ar', 'qcs', archive, ...objects])) ? archive : undefined;
  }

  /** The head's target serves both commits. It is put beside where it lives so that it finds this tree's headers. */
  async program(source: string): Promise<string | undefined> {
    const { tree } = this.session.workspace;
    const name = source.replace(/\W/g, '_');
    const copy = join(tree, dirname(source), `.grindgate-${name}${extname(source)}`);
    mkdirSync(dirname(copy), { recursive: true });
    copyFileSync(join(this.session.checkout.head.sources, source), copy);
    const flags = unique([
      ...this.units.flatMap(({ call }) => sourceFlags(call)),
      ...this.units.map((unit) => `-idirafter${dirname(unit.source)}`),
    ]);
    const object = await this.compile(
      copy,
      [...flags, `-idirafter${tree}`, `-idirafter${tree}/include`, '-Dmain=target_main'],
      name,
    );
    const [driver, archive] = object
      ? [
          await this.compile(packagedFile('runtime/corpus/replay-inputs.c'), [], 'corpus'),
          await (this.archive ??= this.makeArchive()),
        ]
      : [];
    if (!object || !driver || !archive) return undefined;

    const libraries = this.build.compilerCalls.flatMap(({ cwd, args }) =>
      args.flatMap((arg) =>
        arg.startsWith('-L')
          ? `-L${resolve(cwd, arg.slice(2))}`
          : /^-l|^\/usr\/.*\.(so|a)$/.test(arg)
            ? arg
            : [],
      ),
    );
    const isC = [source, ...this.units.map((unit) => unit.source)].every((path) => path.endsWith('.c'));
    const program = join(this.folder, name);
    const link = [
      isC ? 'cc' : 'c++',
      driver,
      object,
      archive,
      '-Wl,--as-needed',
      ...unique(libraries),
      '-lm',
      '-pthread',
      '-o',
      program,
    ];
    return (await this.run(link)) ? program : undefined;
  }
}
