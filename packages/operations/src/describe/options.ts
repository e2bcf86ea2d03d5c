import { MASK, type ConfigBuilder } from '@presetkit/core/internal';
import { formatPath, type Key } from '@presetkit/errors';
import { isPlain, ownValue, type Plain } from '@presetkit/merge-deep';
import { isStandard, SchemaShape, type Schema, type Subschemas } from '@presetkit/schema';
import { display } from '../values/display';
import type { DescribedOption } from './description';

/** A schema may contain itself, or name one definition in many places. */
const DEEPEST = 8;
const MOST_OPTIONS = 2000;
/** As the least certainty of `annotations`: the subschemas that apply whichever branch is taken. */
const ALWAYS = 0;

export function shapeOf(schema: unknown): SchemaShape | undefined {
  return Object(schema) === schema ? new SchemaShape(schema as Schema) : undefined;
}

function typeOf(at: Subschemas, isSecret: boolean, depth = 0): string {
  const literals = isSecret ? [] : at.literals;
  const isCovered = (type: string): boolean =>
    type === 'string'
      ? literals.length > 0 && !at.takesAnyString
      : literals.some(
          (one) => (one === null ? 'null' : typeof one) === type.replace('integer', 'number'),
        );
  const names = at.types.flatMap((type) => {
    if (type !== 'array') return isCovered(type) ? [] : type;
    const item = depth < 2 ? typeOf(at.child(0), isSecret, depth + 1) : 'unknown';
    return item.includes(' | ') ? `(${item})[]` : `${item}[]`;
  });
  const all = [...literals.map((one) => JSON.stringify(display(one))), ...names];
  return [...new Set(all)].join(' | ') || 'unknown';
}

export const requiredIn = (at: Subschemas): unknown[] => at.annotations('required', ALWAYS).flat();

/** The top-level options that must be given. A library without a JSON Schema tells only by refusing. */
export async function requiredOf(shape: SchemaShape): Promise<unknown[]> {
  const { schema, root } = shape;
  if (root || !schema || !isStandard(schema)) return requiredIn(shape.read());
  try {
    const { issues = [] } = (await schema['~standard'].validate({})) as { issues?: Plain[] };
    return issues.map(({ path }) => ownValue(path, 0)).map((key) => ownValue(key, 'key') ?? key);
  } catch {
    // The run reports a schema that throws.
    return [];
  }
}

/** Lists what a schema names, under `prefix` if it is for one key. The run learns the secrets among the defaults. */
export function optionsOf(
  shape: SchemaShape,
  required: unknown[],
  builder: Pick<ConfigBuilder, 'addSecrets' | 'secrets'>,
  prefix: string[] = [],
): DescribedOption[] {
  const options: DescribedOption[] = [];
  const open = new Set<Subschemas>();

  function add(at: Subschemas, path: Key[], isRequired: boolean): void {
    const alone = path.reduceRight<unknown>(
      (inner, key) => (typeof key === 'number' ? [inner] : { [key]: inner }),
      at.default,
    );
    const secrets = builder.addSecrets(alone, shape);
    const whole = [...prefix, ...path];
    const isSecret = secrets.covers(path) || builder.secrets.covers(whole);
    const [description] = [...at.annotations('description'), ...at.annotations('title')];
    options.push({
      path: formatPath(whole).replaceAll('[0]', '[]'),
      type: typeOf(at, isSecret),
      ...(isRequired && at.default === undefined && { required: true }),
      ...(at.default !== undefined && {
        default: isSecret ? MASK : display(secrets.mask(at.default, path)),
      }),
      ...(typeof description === 'string' && { description }),
      ...(at.annotations('deprecated').some(Boolean) && { deprecated: true }),
      ...(isSecret && { secret: true }),
    });
  }

  function descend(at: Subschemas, path: Key[], needed: unknown[]): void {
    if (open.has(at) || path.length >= DEEPEST || options.length >= MOST_OPTIONS) return;
    open.add(at);
    for (const key of new Set([...at.keys, ...needed.filter((one) => typeof one === 'string')])) {
      const child = at.child(key);
      add(child, [...path, key], needed.includes(key));
      descend(child, [...path, key], requiredIn(child));
    }
    if (at.types.includes('array')) descend(at.child(0), [...path, 0], requiredIn(at.child(0)));
    open.delete(at);
  }

  if (prefix.length > 0) add(shape.read(), [], false);
  descend(shape.read(), [], required);
  return options;
}

function standInFor(at: Subschemas, path: string[]): unknown {
  const [type] = at.types;
  if (at.literals.length > 0) return at.literals[0];
  if (type === 'object') return path.length < DEEPEST ? standInsOf(at, {}, undefined, path) : {};
  if (type === 'number' || type === 'integer') return at.annotations('minimum')[0] ?? 1;
  return type === 'array' ? [] : type === 'boolean' ? false : `<${path.join('.')}>`;
}

/** Made-up values for the required options that `given` lacks. */
export function standInsOf(
  at: Subschemas,
  given: Plain,
  required = requiredIn(at),
  path: string[] = [],
): Plain {
  const keys = new Set([
    ...required.filter((key) => typeof key === 'string'),
    ...Object.keys(given),
  ]);
  const entries = [...keys].flatMap((key): [string, unknown][] => {
    const [child, value] = [at.child(key), ownValue(given, key)];
    if (value === undefined)
      return child.default === undefined ? [[key, standInFor(child, [...path, key])]] : [];
    const inner = isPlain(value) ? standInsOf(child, value, undefined, [...path, key]) : {};
    return Object.keys(inner).length > 0 ? [[key, inner]] : [];
  });
  return Object.fromEntries(entries);
}
