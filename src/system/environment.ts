import { byText, sum } from '../model/collections.js';
import type { Environment } from './process.js';
import { VARIABLE } from './protocol.js';
import { isSecretName, learnFromVariables } from './secrets.js';

/** The runner's secrets and command files, and what would redirect git, make or Valgrind. */
const WITHHELD =
  /^(INPUT_|ACTIONS_|GITHUB_|RUNNER_|STATE_|GH_(ENTERPRISE_)?TOKEN$|GRINDGATE_|VALGRIND_OPTS$|GIT_(DIR|WORK_TREE|INDEX_FILE|OBJECT_DIRECTORY|PREFIX|CONFIG_(COUNT|KEY|VALUE|PARAMETERS))|MAKE(FLAGS|LEVEL)$|MFLAGS$|CARGO_(BUILD_(TARGET|BUILD)_DIR|TARGET_DIR)$)/;

/** These differ between two shells or two jobs, and would make every cached result look foreign. */
const VOLATILE =
  /^(_|OLDPWD|PWD|SHLVL|INVOCATION_ID|JOURNAL_STREAM|SYSTEMD_EXEC_PID|MEMORY_PRESSURE_\w+|HOSTNAME|ImageVersion|WINDOWID|TMUX(_PANE)?|TERM_SESSION_ID|SSH_(CLIENT|CONNECTION|TTY)|XDG_SESSION_ID|npm_\w+|INIT_CWD)$/;

const KEPT = new Set(['GITHUB_ACTIONS', 'RUNNER_OS', 'RUNNER_ARCH', 'RUNNER_TRACKING_ID']);

export function callerEnvironment(): Environment {
  return Object.fromEntries(
    Object.entries(process.env).filter((pair): pair is [string, string] => pair[1] !== undefined),
  );
}

/** What the project's build and tests may see of our own environment. */
export function projectEnvironment(caller: Environment, token: string | undefined): Environment {
  const tokens = [token, caller.GITHUB_TOKEN, caller.ACTIONS_RUNTIME_TOKEN].filter(
    (secret): secret is string => secret !== undefined && secret.length >= 8,
  );
  return Object.fromEntries(
    Object.entries(caller).filter(
      ([name, value]) =>
        KEPT.has(name) ||
        !(WITHHELD.test(name) || VOLATILE.test(name) || tokens.some((secret) => value.includes(secret))),
    ),
  );
}

/** The runner's own variables hold commits and run numbers, which only look like keys. */
export function learnCallersSecrets(): void {
  const all = Object.entries(callerEnvironment());
  learnFromVariables(
    Object.fromEntries(
      all.filter(([name]) =>
        isSecretName(name) ? !name.startsWith('INPUT_') : !WITHHELD.test(name) && !VOLATILE.test(name),
      ),
    ),
  );
}

/** The part of an environment on which a result depends. The runner's tracking id only lets it reap orphans. */
export function significantVariables(env: Environment): [string, string][] {
  return Object.entries(env)
    .filter(([name]) => name !== 'RUNNER_TRACKING_ID')
    .sort(([a], [b]) => byText(a, b));
}

/**
 * Sorts the variables and pads them to whole pages. They sit on the stack, whose alignment changes how many
 * instructions the C library's string functions take.
 */
export function paddedToPages(env: Environment): Environment {
  const pairs = Object.entries(env).sort(([a], [b]) => byText(a, b));
  const bytes = sum(pairs, ([name, value]) => Buffer.byteLength(name + value) + 10);
  return { ...Object.fromEntries(pairs), [VARIABLE.pad]: '.'.repeat(4096 - (bytes % 4096)) };
}
