import { createRequire } from 'node:module';
import { join } from 'node:path';
import { validate } from 'webpack';
import { repository } from '../../../test/support/project';

const fromApp = createRequire(join(repository, 'examples/shop-app/package.json'));
const fromServer = createRequire(fromApp.resolve('webpack-dev-server'));
const serverSchema = fromServer('./options.json');

/** Each tool's schema, the key under which it applies, and the tool's own check. */
export const TOOLS = {
  webpack: { root: require('webpack/schemas/WebpackOptions.json'), key: undefined, validate },
  'the dev server': {
    root: serverSchema,
    key: 'devServer',
    validate: (options) => fromServer('schema-utils').validate(serverSchema, options),
  },
};

/** The forms that a value may take, with references and unions opened. */
export function formsOf(schema, root) {
  if (schema.$ref) return formsOf(root.definitions[schema.$ref.split('/').at(-1)], root);
  const union = schema.anyOf ?? schema.oneOf;
  return union ? union.flatMap((one) => formsOf(one, root)) : [schema];
}

const TEXTS = ['a', 'b', '/a', '/b', 'source-map', 'https://a'];
const INSTANCES = {
  RegExp: [/a/, /b/],
  Function: [() => 'a', () => 'b'],
  Buffer: [Buffer.from('a')],
};
const EFFECTS = ['use', 'loader', 'parser', 'resolve', 'rules', 'oneOf'];

/** Two values for a schema. They mostly have the same keys, since only there can a merge go wrong. */
export function generatePair(root, seed) {
  let state = Math.imul(seed, 0x9e3779b1);
  const random = () => (state = (Math.imul(state, 1664525) + 1013904223) >>> 0) / 2 ** 32;
  const pick = (list) => list[Math.floor(random() * list.length)];
  const isNested = ({ type }) => type === 'object' || type === 'array';
  const chosen = new Map();

  function wants(key, schema) {
    const chance = formsOf(schema, root).some(isNested) ? 0.55 : 0.15;
    if (!chosen.has(key)) chosen.set(key, random() < chance);
    return chosen.get(key) && random() < 0.85;
  }

  function object({ properties = {}, required = [], additionalProperties: others }, depth) {
    // Rules merge only if their conditions are equal.
    const isRule = 'oneOf' in properties;
    const fields = Object.entries(properties).filter(
      ([key, schema]) =>
        required.includes(key) ||
        (depth < 7 && (!isRule || EFFECTS.includes(key)) && wants(key, schema)),
    );
    if (others && depth < 7) fields.push([pick(['a', 'a', 'b']), others === true ? {} : others]);
    const made = Object.fromEntries(fields.map(([key, one]) => [key, value(one, depth + 1)]));
    return isRule && random() < 0.8 ? { test: pick(INSTANCES.RegExp), ...made } : made;
  }

  function value(schema, depth) {
    const forms = formsOf(schema, root);
    const some = forms.filter((one) => isNested(one) === depth < 7);
    const form = pick(some.length > 0 && (depth >= 7 || random() < 0.6) ? some : forms);
    if (form.enum) return pick(form.enum);
    if (form.instanceof) return pick(INSTANCES[form.instanceof]);
    if (form.type === 'object') return object(form, depth);
    if (form.type === 'boolean') return random() < 0.5;
    if (form.type === 'number' || form.type === 'integer') return pick([1, 2]);
    if (form.type === 'array') {
      const length = Math.max(form.minItems ?? 0, depth < 7 ? pick([0, 1, 1, 2]) : 0);
      return [...new Set(Array.from({ length }, () => value(form.items ?? {}, depth + 1)))];
    }
    const fits = (text) =>
      form.pattern
        ? new RegExp(form.pattern).test(text)
        : text.startsWith('/') === Boolean(form.absolutePath) && text.length <= 2;
    return pick(TEXTS.filter(fits));
  }

  return [object(root, 0), object(root, 0)];
}
