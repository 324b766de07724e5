import { appendFileSync } from 'node:fs';
import { join } from 'node:path';
import * as core from '@actions/core';
import { check } from './check.js';
import { HEARTBEAT_SECONDS, withHeartbeat } from './commands/heartbeat.js';
import { merge } from './commands/merge.js';
import { readSettings, type Settings } from './config/read.js';
import { actionsCache } from './github/actions-cache.js';
import { annotate } from './github/annotations.js';
import { baseRequest, readEvent, refuseForkCode, type Event } from './github/event.js';
import { commentForFork } from './github/fork-comment.js';
import { installValgrind } from './github/install-valgrind.js';
import { log } from './github/log.js';
import { linksFor, publish, stampFor } from './github/publish.js';
import { GateError } from './model/errors.js';
import { errorReport, EXIT_CODES, newFindings, type Report } from './model/report.js';
import { markdown, SUMMARY_LIMIT } from './render/markdown.js';
import { terminal } from './render/terminal.js';
import { requireLinux } from './run/launch/valgrind.js';
import { clearOutFolder, makeOutFolder, REPORT_FILE, writeReport } from './store/report-files.js';
import { Deadline } from './system/deadline.js';
import { callerEnvironment } from './system/environment.js';
import { exitIfStopped, failUntilVerdict } from './system/exit.js';
import { masked, type Masked } from './system/output.js';

const env = callerEnvironment();

async function measure(event: Event, settings: Settings, out: string, deadline: Deadline): Promise<Report> {
  if (settings.mode === 'merge') {
    const folder = settings.from ?? settings.out;
    if (!folder)
      throw new GateError('`mode: merge` needs `from`: the folder to which the shards were downloaded.');
    return merge([folder]);
  }
  refuseForkCode(event);
  clearOutFolder(out);
  await installValgrind(settings);
  const token = settings['github-token'];
  const { progress, stop } = withHeartbeat({ line: log, status: log }, HEARTBEAT_SECONDS);
  return check(settings, {
    out,
    progress,
    deadline,
    request: baseRequest(event),
    credentials: token ? { serverUrl: event.serverUrl, token } : undefined,
    remoteCache: actionsCache(event, env),
    shownCommit: event.payload.pull_request?.head.sha,
  }).finally(stop);
}

function setOutputs(report: Report, path: string): void {
  core.setOutput('verdict', report.verdict);
  core.setOutput('new-findings', newFindings(report).length);
  core.setOutput('report-path', path);
}

function conclude(report: Masked<Report>, path: string, links?: ReturnType<typeof linksFor>): void {
  process.exitCode = EXIT_CODES[report.verdict];
  log(terminal(report, false));
  annotate(report);
  setOutputs(report, path);
  if (env.GITHUB_STEP_SUMMARY)
    appendFileSync(env.GITHUB_STEP_SUMMARY, markdown(report, { limit: SUMMARY_LIMIT, ...links }));
}

async function main(): Promise<void> {
  const inputs = Object.entries(env).flatMap(([name, value]): [string, string][] =>
    name.startsWith('INPUT_') ? [[name.slice(6).toLowerCase(), value]] : [],
  );
  if (!/^(comment|merge)$/i.test(core.getInput('mode'))) requireLinux();
  const event = readEvent(env);
  const settings = readSettings(Object.fromEntries(inputs), 'input', env.GITHUB_WORKSPACE ?? process.cwd());
  if (settings.mode === 'comment') {
    const { report, path } = await commentForFork(event, settings);
    process.exitCode = 0;
    setOutputs(report, path);
    return;
  }

  const out = makeOutFolder(settings.out, env.RUNNER_TEMP);
  const deadline = new Deadline(settings['time-budget']);
  const report = masked(await measure(event, settings, out, deadline).catch(errorReport));
  const commit = report.head?.commit ?? event.sha;
  writeReport(out, report);
  conclude(report, join(out, REPORT_FILE), linksFor(event, commit, event.runId));

  const { pull_request: pull, number } = event.payload;
  // The job that merges the shards speaks for them all. A run is mostly cancelled because a newer one has begun.
  if (pull && !(settings.shard && settings.mode === 'check') && deadline.reason !== 'cancelled')
    await publish(
      event,
      settings,
      {
        pull: pull.number ?? number ?? 0,
        stamp: stampFor(event, env, settings, pull.head.sha),
        isFromFork: false,
      },
      report,
      commit,
    );
  exitIfStopped(deadline, EXIT_CODES[report.verdict]);
}

failUntilVerdict();
main().catch((error: unknown) => conclude(masked(errorReport(error)), ''));
