import { shortName } from '../../model/patterns.js';
import { bySymbol, outcomeOf, type Framework } from './framework.js';

export const check: Framework = {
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
    if (!summary && !(logged.length > 0 && programHas('srunner_create'))) return undefined;
    const printed = [...stdout.matchAll(/^(.+?):(\d+):([PFE]):[^:\n]*:(\w+):\d+: (.*)/gm)];
    const results = [
      ...logged.map(([, word, , name]) => [name, word]),
      ...printed.map(([, , , word, name]) => [name, word]),
    ];
    const outcomes = new Map<string, string>();
    for (const [name = '', word = ''] of results)
      if (/^(ok|P)?$/.test(outcomes.get(name) ?? '')) outcomes.set(name, word);
    const cases = [...outcomes].map(([name, word]) => ({
      name,
      outcome: outcomeOf(word, /^(ok|P)$/, /(?!)/),
    }));
    return {
      cases,
      failures: cases
        .filter(({ outcome }) => outcome === 'failed')
        .map(({ name }) => {
          const [, file, line, , , message = 'failed'] =
            printed.find((match) => match[4] === name && match[3] !== 'P') ?? [];
          return { case: name, file, line: Number(line) || undefined, message };
        }),
      ran: summary ? Number(summary[1]) : cases.length,
      caseOf: bySymbol(
        cases,
        (name) => name,
        (symbol) => shortName(symbol).replace(/_fn$/, ''),
      ),
    };
  },
};
