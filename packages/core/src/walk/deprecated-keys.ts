import type { Key } from '@presetkit/errors';
import { isDirective, operandsOf, type Plain } from '@presetkit/merge-deep';
import type { SchemaShape, Subschemas } from '@presetkit/schema';
import { quotePath } from '../model/moves';
import { below, placeOf, type Site, type Warn } from '../model/origin';
import type { Values } from '../model/values';
import type { Deprecation } from '../options/settings';

/** What may call a value deprecated. A pattern has only the keys that are still to come. */
interface Judges {
  patterns: readonly Deprecation[];
  schemas: Subschemas[];
}

/** One branch of a union may be deprecated alone, such as the string form of a key. */
function describes(node: Plain, value: unknown): boolean {
  if (isDirective(value)) return true;
  const literals = 'const' in node ? [node.const] : node.enum;
  if (Array.isArray(literals) && typeof value !== 'object') return literals.includes(value);
  const type = value === null ? 'null' : Array.isArray(value) ? 'array' : typeof value;
  const types = [node.type ?? type].flat();
  return types.includes(type) || (types.includes('integer') && Number.isInteger(value));
}

/** The advice for a deprecated value, which may be empty. */
function adviceFor(value: unknown, { patterns, schemas }: Judges): string | undefined {
  const named = patterns.find(({ path }) => path.length === 0);
  if (named) return named.advice;
  const node = schemas
    .filter((schema) => schema.annotations('deprecated').includes(true))
    .flatMap(({ nodes }) => nodes)
    .find((one) => one.deprecated === true && describes(one, value));
  const advice = node?.deprecationMessage ?? node?.description;
  return node && (typeof advice === 'string' ? advice : '');
}

function judgesOf(key: Key, value: unknown, { patterns, schemas }: Judges): Judges {
  return {
    patterns: patterns
      .filter(({ path: [first] }) => first === '*' || String(first) === String(key))
      .map(({ path, advice }) => ({ path: path.slice(1), advice })),
    schemas: schemas.map((one) => one.child(key, value)).filter(({ nodes }) => nodes.length > 0),
  };
}

/** Warns of the deprecated keys in a checked value at `site`. `subject` gives the words for a quoted path. */
export function warnOfDeprecated(
  written: unknown,
  site: Site,
  { patterns = [], shapes }: { patterns?: readonly Deprecation[]; shapes: SchemaShape[] },
  values: Values,
  warn: Warn,
  subject = (name: string): string => name,
): void {
  const schemas = shapes.filter((one) => one.hasDeprecated).map((one) => one.read([], written));

  function visit(value: unknown, path: Key[], judges: Judges): void {
    // To take a deprecated key away is what its advice asks for.
    if (value === undefined || (isDirective(value) && value.$delete)) return;
    const advice = adviceFor(value, judges);
    if (advice === undefined) return visitInside(value, path, judges);
    const summary = `${subject(quotePath(path))} is deprecated`;
    warn('DEPRECATED_KEY', summary, {
      ...placeOf(below(site, ...path)),
      hint: advice || undefined,
    });
  }

  function visitInside(value: unknown, path: Key[], judges: Judges): void {
    if (judges.patterns.length + judges.schemas.length === 0) return;
    if (values.isList(value))
      value.forEach((item, index) => visit(item, [...path, index], judgesOf(index, item, judges)));
    else if (!values.isPlain(value)) return;
    else if (isDirective(value))
      for (const { path: inner, value: part, role } of operandsOf(value)) {
        if (role === 'item') visit(part, [...path, ...inner], judgesOf(0, part, judges));
        else visitInside(part, [...path, ...inner], judges);
      }
    else
      for (const [key, inner] of Object.entries(value))
        visit(inner, [...path, key], judgesOf(key, inner, judges));
  }

  visitInside(written, [], { patterns, schemas });
}
