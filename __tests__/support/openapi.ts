import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import Ajv from 'ajv';
import { ROOT } from './project.js';

const spec = JSON.parse(
  readFileSync(join(ROOT, 'node_modules/@octokit/openapi/generated/api.github.com.json'), 'utf8'),
);
const ajv = new Ajv({ strict: false, validateFormats: false });
const routes = Object.keys(spec.paths)
  .sort((a, b) => a.split('{').length - b.split('{').length)
  .map((template) => ({ template, pattern: new RegExp(`^${template.replace(/\{[^}]+\}/g, '[^/]+')}$`) }));

const resolved = (item) => (item.$ref ? spec.components.parameters[item.$ref.split('/').at(-1)] : item);

/** The request's operation in GitHub's own description of its API, and where the request departs from it. */
export function validate(method: string, url: URL, body: object | undefined) {
  const route = routes.find(
    ({ template, pattern }) => pattern.test(url.pathname) && spec.paths[template][method.toLowerCase()],
  );
  if (!route) return { operation: '', problems: [`${method} ${url.pathname} is not in the API`] };
  const operation = spec.paths[route.template][method.toLowerCase()];
  const parameters = (operation.parameters ?? [])
    .map(resolved)
    .filter((parameter) => parameter.in === 'query');
  const problems = [...url.searchParams].flatMap(([name, value]) => {
    const schema = parameters.find((parameter) => parameter.name === name)?.schema;
    return schema && ajv.validate(schema, schema.type === 'integer' ? Number(value) : value)
      ? []
      : [`bad parameter ${name}=${value}`];
  });
  const schema = operation.requestBody?.content['application/json'].schema;
  if (schema && !ajv.validate({ ...schema, additionalProperties: false }, body))
    problems.push(ajv.errorsText());
  return { operation: operation.operationId as string, problems };
}
