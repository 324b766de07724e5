// The files that are made from the one list of settings, and from the runtime's protocol.
import { readFileSync } from 'node:fs';
import { format } from 'prettier';
import { stringify } from 'yaml';
import * as z from 'zod';
import { allSettings, defaultInWords, helpWithDefault, settingsAt } from '../src/config/settings/list.js';
import { PROTOCOL_MODULE, protocolModule } from './protocol.js';

function actionFile(): string {
  const inputs = settingsAt('input').map(([name, record]) => [
    name,
    {
      description: helpWithDefault(record),
      required: false,
      default: name === 'github-token' ? '${{ github.token }}' : undefined,
    },
  ]);
  const action = {
    name: 'grindgate',
    description:
      'Blocks pull requests that add leaks to C, C++ and Rust projects, and reports instruction counts.',
    branding: { icon: 'shield', color: 'green' },
    inputs: Object.fromEntries(inputs),
    outputs: {
      verdict: { description: '`pass`, `fail` or `error`.' },
      'new-findings': { description: 'How many findings are new and not ignored, warnings included.' },
      'report-path': { description: 'The path of report.json. The other report files are beside it.' },
    },
    runs: { using: 'node24', main: 'dist/action/index.js' },
  };
  return `# Made by \`npm run bundle\` from src/config/settings/.\n${stringify(action, { lineWidth: 0 })}`;
}

function jsonSchema(): string {
  const properties = settingsAt('file').map(([name, { help, schema: written }]) => {
    const shape = z.toJSONSchema(written, {
      io: 'input',
      target: 'draft-7',
      unrepresentable: 'any',
    });
    // Where a list of entries is wanted, a single one will do.
    const either =
      shape.type === 'array' ? { anyOf: [shape.items, { type: 'array', items: shape.items }] } : shape;
    return [name, { ...either, $schema: undefined, description: help }];
  });
  const schema = {
    $schema: 'http://json-schema.org/draft-07/schema#',
    title: '.grindgate.yml',
    type: 'object',
    additionalProperties: false,
    properties: Object.fromEntries(properties),
  };
  return `${JSON.stringify(schema, null, 2)}\n`;
}

function reference(): Promise<string> {
  const rows = allSettings().map(
    ([name, record]) =>
      `| \`${name}\` | ${defaultInWords(record)} | ${record.help} | ${record.sources?.join(', ') ?? ''} | ${record.loosens ? 'yes' : ''} |`,
  );
  const table = [
    '| setting | default | meaning | only as | watched |',
    '|---|---|---|---|---|',
    ...rows,
  ].join('\n');
  const page = readFileSync('docs/settings.md', 'utf8').replace(
    /(?<=<!-- settings -->\n).*(?=<!-- end -->)/s,
    () => `\n${table}\n\n`,
  );
  return format(page, { parser: 'markdown', singleQuote: true, printWidth: 110 });
}

export async function generatedFiles(): Promise<Record<string, string>> {
  return {
    'action.yml': actionFile(),
    'grindgate.schema.json': jsonSchema(),
    'docs/settings.md': await reference(),
    [PROTOCOL_MODULE]: await protocolModule(),
  };
}
