// What a run left unchecked: processes that Valgrind did not see to their end, and programs whose heap it cannot see.
import { basename, join, relative } from 'node:path';
import { groupBy, unique } from '../../../model/collections.js';
import type { Run } from '../../../model/snapshot.js';
import { firstFew } from '../../../model/wording.js';
import { readElf, refusesPreloads, type Elf } from '../../../system/elf.js';
import { notedPaths } from '../../../system/files.js';
import { FILE } from '../../../system/protocol.js';
import { lacksRustsAllocator } from '../../frameworks/libtest.js';
import {
  allocatorsOf,
  hasAllocatorLinkedIn,
  isRust,
  whyBlocksAreUntracked,
} from '../../launch/allocators.js';
import type { Execution } from '../../launch/execute.js';
import type { PreparedTest } from '../../launch/prepared-test.js';
import { isSanitized } from '../../launch/unmeasurable.js';
import { wasCheckedToEnd } from './endings.js';
import { commandOf, whyUnmeasurable, type RunContext } from './process-observations.js';
import { executableOf } from './processes.js';
import type { XmlProcess } from './valgrind-xml.js';

const USE_SYSTEM_ALLOCATOR =
  'Put the #[global_allocator] behind a feature, and turn that off with `build-args`.';

/** The paths that the preload wrote down in one of the run's files. */
function noted({ execution, prepared }: Pick<RunContext, 'execution' | 'prepared'>, file: string): string[] {
  const paths = notedPaths(join(execution.folder, file));
  return unique(paths).map((path) => prepared.machine.valgrind.outside(path));
}

function unmeasuredLibraries(context: Pick<RunContext, 'execution' | 'prepared'>, { idle }: Run): string[] {
  return unique([...noted(context, FILE.opened), ...(idle ? noted(context, FILE.linked) : [])]);
}

/** The programs of others that ran one of the project's libraries unmeasured. */
export function hostsSeen(prepared: PreparedTest, execution: Execution, run: Run): string[] {
  const context = { prepared, execution };
  return unmeasuredLibraries(context, run).length > 0 ? noted(context, FILE.hosts) : [];
}

function whyRustHeapIsHidden(elf: Elf, { prepared }: RunContext, isTest: boolean): string | undefined {
  if (!isRust(elf)) return undefined;
  if (hasAllocatorLinkedIn(elf))
    return `It replaces the allocator, so memcheck sees no heap. ${USE_SYSTEM_ALLOCATOR}`;
  // A test is started once more to find out. Another program might do anything.
  return !isTest && lacksRustsAllocator(elf) && allocatorsOf(prepared).hasGlobal
    ? `It has a global allocator of its own, whose blocks memcheck sees only if they come from malloc. ${USE_SYSTEM_ALLOCATOR}`
    : undefined;
}

/** Valgrind may fail to start for a command whose end the test does not look at. */
function neverReported(processes: XmlProcess[], { execution }: RunContext): string[] {
  if (execution.sample || execution.exit.timedOut) return [];
  const reported = new Set(processes.map(({ argv }) => argv[0]));
  return unique(notedPaths(join(execution.folder, FILE.launched))).filter((name) => !reported.has(name));
}

/** `processes` are those of the project's programs. */
export function gapsIn(
  run: Run,
  processes: XmlProcess[],
  context: RunContext,
): Pick<Run, 'gaps' | 'blind' | 'unchecked' | 'outcomeHolds'> {
  const { prepared, execution } = context;
  const { workspace } = prepared.machine;
  const about = (path: string, why: string): string =>
    path === prepared.program?.path ? why : `It starts ${relative(workspace.tree, path)}. ${why}`;
  const gaps = [...(run.gaps ?? [])];
  let { unchecked } = run;

  const programs = groupBy(processes, (process) => executableOf(process, prepared));
  let hidden = 0;
  for (const [path, [process]] of programs) {
    const elf = context.elfOf(process);
    if (!elf) continue;
    const isTest = path === prepared.program?.path;
    const unmeasurable = whyUnmeasurable(elf, context);
    const unseen = whyRustHeapIsHidden(elf, context, isTest) ?? unmeasurable;
    const gap = unseen ?? whyBlocksAreUntracked(elf);
    if (unseen) hidden++;
    // What the test's other programs show still counts.
    if (isTest && unmeasurable && programs.size === 1) unchecked = gap;
    else if (gap) gaps.push(about(path, gap));
  }
  for (const path of noted(context, FILE.started).filter((started) => !programs.has(started))) {
    const elf = readElf(path);
    const why = elf && (refusesPreloads(elf) || isSanitized(elf)) && whyUnmeasurable(elf, context);
    if (why) gaps.push(about(path, why));
  }

  const libraries = unmeasuredLibraries(context, run).map((path) => relative(workspace.tree, path));
  if (libraries.length > 0)
    gaps.push(
      `It runs ${firstFew(libraries)} inside a program that is not the project's, such as an interpreter, which could not be measured.`,
    );
  const silent = neverReported(processes, context).map((name) => basename(name));
  if (silent.length > 0)
    gaps.push(
      `It starts ${firstFew(silent)}, for which Valgrind wrote no report. Look for its reason in \`tool-output\`.`,
    );
  const lost = processes.filter((process) => process.ranProgram && !wasCheckedToEnd(process));
  if (lost.length > 0 && !execution.exit.timedOut && !unchecked)
    gaps.push(
      `A process of \`${firstFew(unique(lost.map((process) => commandOf(process, context))))}\` was killed or replaced before its leak check. End it with SIGTERM, or let it exit.`,
    );
  return {
    unchecked,
    outcomeHolds: (unchecked !== undefined && !run.unchecked) || undefined,
    gaps: gaps.length > 0 ? gaps : undefined,
    blind: (hidden > 0 && hidden === programs.size) || undefined,
  };
}
