import * as z from 'zod';
import { namesKind } from '../../model/names.js';
import { TOOLS } from '../../model/tools.js';
import * as value from '../values.js';
import { isReordered, whenItemAdded, whenItemRemoved } from './loosening.js';
import type { Loosening } from './setting.js';

const VALGRIND_TOOLS = TOOLS.filter((tool) => tool.takesValgrindArgs).map(({ name }) => name);

/** Options through which we read the results, or without which every run would look clean. */
const RESERVED =
  /^--(tool|xml|xml-\w+|log-\w+|\w+-out-file|command-line-only|child-silent-after-fork|exit-on-first-error|combine-dumps|vgdb-error)=|^--leak-check=(no|summary)$/;

export const valgrindArgsSchema = z
  .union([z.record(z.string(), value.scalars), value.scalars])
  .transform((given, context) => {
    const lines =
      typeof given === 'object' && !Array.isArray(given)
        ? Object.entries(given).flatMap(([tool, args]) =>
            value.split(args, /\r?\n/).map((line) => `${tool}: ${line}`),
          )
        : value.split(given, /\r?\n/);
    const byTool: Partial<Record<string, string[]>> = {};
    for (const line of lines) {
      const [, tool = 'memcheck', rest = ''] = /^(?:(\w+)\s*[:=]\s*)?(.*)$/.exec(line) ?? [];
      const args = value.toWords([rest], context);
      for (const arg of args) {
        if (RESERVED.test(arg))
          value.fail(
            context,
            `grindgate needs to set \`${arg.replace(/=.*/, '')}\` itself. Remove \`${arg}\`.`,
          );
        const [, kinds] = /^--(?:show|errors-for)-leak-kinds=(.*)/.exec(arg) ?? [];
        if (
          kinds !== undefined &&
          !/^(all|none|((definite|indirect|possible|reachable)(,(?!$)|$))+)$/.test(kinds)
        )
          value.fail(
            context,
            `\`${arg}\` names no kind of leak. Give \`all\`, or some of \`definite,indirect,possible,reachable\`.`,
          );
        else if (kinds !== undefined && !namesKind(kinds, 'definite'))
          value.fail(
            context,
            `\`${arg}\` would have no effect, since definite leaks are always reported. Add \`definite\`. To let them pass, take \`leaks\` out of \`fail-on\`.`,
          );
        if (!arg.startsWith('-'))
          value.fail(context, `\`${arg}\` is not an option. Write options as \`--name=value\`.`);
      }
      (byTool[value.pick(tool, VALGRIND_TOOLS, context)] ??= []).push(...args);
    }
    return byTool;
  });

/** An option may turn a check off, and so may the loss of one that turned it on. Of two that conflict, the last wins. */
export const valgrindArgsLoosening: Loosening<z.output<typeof valgrindArgsSchema>> = (change) =>
  VALGRIND_TOOLS.flatMap((tool) => {
    const ofTool = { ...change, before: change.before[tool] ?? [], after: change.after[tool] ?? [] };
    const reordered = isReordered(ofTool.before, ofTool.after) ? ['reorders `valgrind-args`'] : [];
    return [...whenItemAdded(ofTool), ...whenItemRemoved(ofTool), ...reordered];
  });

export function valgrindArgsNotices(byTool: z.output<typeof valgrindArgsSchema>): string[] {
  return Object.values(byTool).some((args) => args?.some((arg) => arg.startsWith('--error-exitcode=')))
    ? [
        '`--error-exitcode` is not needed: the check exits with 1 for a new error, and an old one must not fail its test.',
      ]
    : [];
}
