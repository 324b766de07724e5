import { GateError } from '../model/errors.js';
import type { Checkout } from './checkout.js';
import type { Repository } from './repository.js';
import { FETCH_ADVICE } from './transport.js';

/** What the caller knows about the change that is being judged. */
export type BaseRequest =
  | { kind: 'local' }
  | { kind: 'commit'; commit: string }
  | { kind: 'pull'; head: string; merge: string; branch: string; base: string; mustContainHead: boolean }
  | { kind: 'branch'; defaultBranch: string; onDefault: boolean; before?: string; forced?: boolean };

export type BaseChoice = { commit: string } | { commit: undefined; why: string };

function noBase(why: string): BaseChoice {
  return { commit: undefined, why };
}

function fetchFailure(what: string, cause: string): GateError {
  return new GateError(
    `There is no base to compare with, since ${what} could not be fetched: ${cause}\n${FETCH_ADVICE}`,
  );
}

/** Without the base, every old finding would be new. So only an answer from the server may stand for "none". */
function refuseFetchFault({ fetchFault }: Repository, what: string): void {
  if (fetchFault !== undefined) throw fetchFailure(what, fetchFault);
}

/** For a commit that is known to exist. */
async function required(repository: Repository, commit: string, what: string): Promise<string> {
  if (await repository.obtain(commit)) return commit;
  throw fetchFailure(what, repository.fetchError);
}

function found(repository: Repository, commit: string | undefined, what: string): BaseChoice {
  if (commit) return { commit };
  refuseFetchFault(repository, what);
  const cause = repository.fetchError ? ` (${repository.fetchError})` : '';
  return noBase(`${what} could not be found${cause}; check out with \`fetch-depth: 0\`, or set \`base\``);
}

async function firstOf(repository: Repository, refs: string[]): Promise<string | undefined> {
  for (const ref of refs) {
    const commit = await repository.resolve(ref);
    if (commit) return commit;
  }
  return undefined;
}

async function namedBase(repository: Repository, ref: string, head: string | undefined): Promise<string> {
  let commit =
    (await firstOf(repository, [ref, `origin/${ref}`])) ??
    (await repository.fetch(ref.replace(/^origin\//, '')));
  if (!commit && head && /^HEAD(\^1?|~\d*)$/.test(ref)) {
    const steps = ref.includes('~') ? Number(ref.slice(5) || 1) : 1;
    await repository.fetch(head, steps + 1);
    commit = (
      await repository.tryGit(['rev-parse', '--verify', '--quiet', `${head}~${steps}`])
    ).stdout.trim();
  }
  if (commit) return commit;
  refuseFetchFault(repository, `\`${ref}\``);
  throw new GateError(
    `\`base\` is \`${ref}\`, which is no commit here or on origin. Give a branch, tag or commit, or \`none\`.`,
  );
}

export async function parentOf(repository: Repository, commit: string): Promise<string | undefined> {
  const [parent] = await repository.parents(commit);
  return parent && required(repository, parent, `the parent of ${commit.slice(0, 7)}`);
}

async function branchPoint(
  repository: Repository,
  head: string,
  branch: string,
  fallback?: string,
): Promise<string | undefined> {
  const tip =
    (await repository.fetch(`refs/heads/${branch}`)) ??
    (await firstOf(repository, [`refs/remotes/origin/${branch}`, `refs/heads/${branch}`])) ??
    (fallback && (await repository.obtain(fallback)));
  return tip && repository.mergeBase(head, tip);
}

async function requestedBase(
  repository: Repository,
  head: string,
  request: BaseRequest,
): Promise<BaseChoice> {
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
        return found(
          repository,
          await repository.mergeBase(head, tip),
          'the merge base with the default branch',
        );
      return { commit: head };
    }

    case 'pull': {
      // The event's own base.sha can be stale; the merge commit knows what it was made on.
      const [first, second] = await repository.parents(head);
      if (
        first &&
        second &&
        head !== request.head &&
        (second === request.head || (head === request.merge && !request.mustContainHead))
      )
        return { commit: await required(repository, first, 'the commit that the merge was made on') };
      if (request.mustContainHead && head !== request.head)
        throw new GateError(
          "The checkout does not hold the pull request's code, so there is nothing to judge. Use the `pull_request` event.",
        );
      const point = await branchPoint(repository, head, request.branch, request.base);
      // After the merge, the target branch holds the head itself.
      const base = point === head && head !== request.base ? await repository.obtain(request.base) : point;
      return found(repository, base, `the merge base with ${request.branch}`);
    }

    case 'branch': {
      const before = request.before && (await repository.obtain(request.before));
      if (before && !request.forced) return { commit: before };
      if (request.before && !before && (request.onDefault || !request.forced))
        refuseFetchFault(repository, 'the commit before the push');
      const point = request.onDefault
        ? before && (await repository.mergeBase(head, before))
        : await branchPoint(repository, head, request.defaultBranch);
      if (point && point !== head) return { commit: point };
      if (!request.onDefault && !point)
        return found(repository, undefined, `the merge base with ${request.defaultBranch}`);
      if (!point) refuseFetchFault(repository, 'the history before the push');
      const parent = await parentOf(repository, head);
      return parent ? { commit: parent } : noBase('this is the first commit');
    }
  }
}

/** `ref` is the `base` setting, which wins over what the event or the branch suggests. */
export async function chooseBase(
  { root, working }: Checkout,
  ref: string | undefined,
  request: BaseRequest,
  isOnRunner: boolean,
): Promise<BaseChoice> {
  if (ref?.toLowerCase() === 'none') return noBase('`base` is `none`');
  if (isOnRunner && !working?.commit)
    throw new GateError(
      `There is no base to compare with, since ${root} has no git history. Where git is missing or older than 2.18, actions/checkout downloads only the files.\n` +
        'Install git in a step before actions/checkout. To count every finding as new instead, set `base` to `none`.',
    );
  if (!working) {
    if (ref)
      throw new GateError(
        `\`base\` is \`${ref}\`, but ${root} is not in a git repository. Set \`base\` to \`none\`.`,
      );
    return noBase('the project is not in a git repository');
  }
  const { repository, commit } = working;
  if (ref) return { commit: await namedBase(repository, ref, commit) };
  return commit ? requestedBase(repository, commit, request) : noBase('the repository has no commit yet');
}
