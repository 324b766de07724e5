#!/usr/bin/env node
// Each command loads only when it is chosen, so that `--help` starts fast.
import { readFileSync } from 'node:fs';
import { Command, CommanderError, Option } from 'commander';
import type { Flag } from './config/flags.js';
import { BuildError, GateError } from './model/errors.js';
import { failUntilVerdict } from './system/exit.js';
import { packagedFile } from './system/files.js';
import { print } from './system/output.js';

type Flags = Record<string, unknown>;

const FLAGS = JSON.parse(readFileSync(packagedFile('dist/flags.json'), 'utf8')) as Flag[];

function withSettings(command: Command): Command {
  for (const { name, placeholder, repeatable, help } of FLAGS) {
    const option = new Option(`--${name} ${placeholder ? `<${placeholder}>` : '[true|false]'}`, help);
    command.addOption(
      repeatable
        ? option.argParser((item: string, earlier: string[] | undefined) => [...(earlier ?? []), item])
        : option,
    );
    if (!placeholder) command.addOption(new Option(`--no-${name}`).hideHelp());
  }
  return command;
}

/** The flags under the settings' own names. */
function given(command: Command, directory: string | undefined): Flags {
  const names = new Set(FLAGS.map(({ name }) => name));
  const options = command.options.filter((option) => names.has(option.name()));
  const flags = Object.fromEntries(
    options.map((option): [string, unknown] => [
      option.name(),
      command.getOptionValue(option.attributeName()),
    ]),
  );
  if (directory !== undefined && flags['working-directory'] !== undefined)
    throw new GateError('Give the folder once: as DIR, or as `--working-directory`.');
  return { ...flags, 'working-directory': directory ?? flags['working-directory'] };
}

const program = new Command('grindgate')
  .description('Blocks changes that add leaks to C, C++ and Rust projects, and reports instruction counts.')
  .version((JSON.parse(readFileSync(packagedFile('package.json'), 'utf8')) as { version: string }).version)
  .addHelpText('afterAll', '\nExit status: 0 pass, 1 the gate blocks, 2 could not measure.')
  .exitOverride();

withSettings(program.command('check'))
  .description('Measure the working tree and its base, and give the verdict')
  .argument('[DIR]', "the project's folder")
  .action(async (directory: string | undefined, _: Flags, command: Command) => {
    process.exitCode = await (
      await import('./commands/check-and-merge.js')
    ).checkCommand(given(command, directory));
  });

withSettings(program.command('fix'))
  .description('Check the working tree, and apply the fixes that a rerun proves')
  .argument('[DIR]', "the project's folder")
  .action(async (directory: string | undefined, _: Flags, command: Command) => {
    process.exitCode = await (await import('./commands/fix.js')).fixCommand(given(command, directory));
  });

program
  .command('merge')
  .description('Join the results of shards into one verdict')
  .argument('<DIR...>', "the shards' `out` folders")
  .option('--out <dir>', 'where the report files go')
  .action(async (folders: string[], { out }: { out?: string }) => {
    process.exitCode = (await import('./commands/check-and-merge.js')).mergeCommand(folders, out);
  });

program
  .command('replay')
  .description('Give the report of saved evidence again, with no compiler or Valgrind')
  .argument('<FILE>', 'the evidence.json of a check that ran with --save-evidence')
  .option('--out <dir>', 'where the report files go')
  .action(async (file: string, { out }: { out?: string }) => {
    process.exitCode = (await import('./commands/replay.js')).replayCommand(file, out);
  });

withSettings(program.command('debug'))
  .description('Run the test that shows a finding again, and stop at it in GDB')
  .argument('<FINDING>', "a finding's id, or its FILE:LINE")
  .argument('[DIR]', "the project's folder")
  .option('--test <name>', 'look only in this test')
  .option('--input <recipe>', "the changed input from the finding's own command")
  .action(
    async (
      finding: string,
      directory: string | undefined,
      where: { test?: string; input?: string },
      command: Command,
    ) => {
      process.exitCode = await (
        await import('./commands/debug.js')
      ).debugCommand(finding, where, given(command, directory));
    },
  );

withSettings(program.command('list'))
  .description('Build the project, and print each test, why it was chosen, and what was not')
  .argument('[DIR]', "the project's folder")
  .action(async (directory: string | undefined, _: Flags, command: Command) => {
    process.exitCode = await (await import('./commands/list.js')).listCommand(given(command, directory));
  });

withSettings(program.command('init'))
  .description("Print the project's build system and tests, and write the workflow")
  .argument('[DIR]', "the project's folder")
  .action(async (directory: string | undefined, _: Flags, command: Command) => {
    process.exitCode = await (await import('./commands/init.js')).initCommand(given(command, directory));
  });

failUntilVerdict();
program.parseAsync().catch(async (error: unknown) => {
  if (error instanceof GateError) {
    const { suggestionTexts } = await import('./render/suggestions.js');
    const suggested = suggestionTexts(error instanceof BuildError ? error.suggestions : []);
    print('stderr', `grindgate: ${[error.message, ...suggested].join('\n\n')}\n`);
  } else if (!(error instanceof CommanderError)) throw error;
  else if (error.exitCode === 0) process.exitCode = 0;
});
