// An operation's fields as a command line sees them.
import { invalidOption, type Key } from '@presetkit/errors';
import { kebabCase } from '@presetkit/loader';
import { isPlain } from '@presetkit/merge-deep';
import { SchemaShape, type Subschemas } from '@presetkit/schema';
import type { ToolOperation } from './types';

const NAME = /^[\p{L}\d_][\p{L}\d_-]*$/u;
const DECIMAL = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i;

/** A field, or a field of one that is an object. */
export interface Parameter {
  path: string[];
  /** Without dashes in front: `dry-run`, `database.pool-size`. */
  name: string;
  /** A `group` is an object whose fields are parameters too. */
  kind: 'boolean' | 'list' | 'record' | 'group' | 'value';
  /** Of the value, or of a list's items. */
  types: string[];
  choices: unknown[];
  description?: string;
  default?: unknown;
  isRequired: boolean;
  /** Its value, from the texts that were given for it. One that doesn't fit is left for the schema to refuse. */
  read(texts: string[], isPositional: boolean): unknown;
}

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

function valueOf(text: string, { types, literals, takesAnyString }: Subschemas): unknown {
  if (takesAnyString || literals.includes(text)) return text;
  const value = DECIMAL.test(text) ? Number(text) : parseJson(text);
  if (typeof value === 'number') {
    const isExact = /^[+-]?\d+$/.test(text) ? Number.isSafeInteger(value) : Number.isFinite(value);
    return isExact && (types.includes('number') || types.includes('integer')) ? value : text;
  }
  const type = value === null ? 'null' : Array.isArray(value) ? 'array' : typeof value;
  return type !== 'string' && types.includes(type) ? value : text;
}

function listOf(texts: string[], here: Subschemas, isPositional: boolean): unknown {
  const isWhole = !isPositional && texts.length === 1 && !here.child(0).types.includes('array');
  const whole = isWhole && parseJson(texts[0] ?? '');
  return Array.isArray(whole) ? whole : texts.map((text, at) => valueOf(text, here.child(at)));
}

function recordOf(texts: string[], here: Subschemas, name: string): unknown {
  const entries = texts.flatMap((text): [Key, unknown][] => {
    const whole = parseJson(text);
    if (isPlain(whole)) return Object.entries(whole);
    const [key, value] = text.split(/=(.*)/s);
    // The argument is not quoted, since it may be a secret.
    if (!key || value === undefined)
      throw invalidOption(`--${name} takes key=value, or a JSON object`);
    return [[key, valueOf(value, here.child(key))]];
  });
  return Object.fromEntries(entries);
}

function kindOf(here: Subschemas): Parameter['kind'] {
  const [type, ...others] = new Set(here.types.filter((one) => one !== 'null'));
  if (others.length > 0) return 'value';
  if (type === 'object') return here.keys.length > 0 ? 'group' : 'record';
  return type === 'boolean' ? type : type === 'array' ? 'list' : 'value';
}

function below(holder: Subschemas, outer: Parameter | undefined, above: Subschemas[]): Parameter[] {
  const required = holder.annotations('required', 0).flat();
  return holder.keys
    .filter((key) => NAME.test(key) && key !== '__proto__')
    .flatMap((key) => {
      const here = holder.child(key);
      const path = [...(outer?.path ?? []), key];
      const name = path.map(kebabCase).join('.');
      // One that contains itself is given as JSON.
      const kind = above.includes(here) ? 'value' : kindOf(here);
      const { types, literals, takesAnyString } = kind === 'list' ? here.child(0) : here;
      const isSecret = here.all.some((node) => node.writeOnly === true);
      const parameter: Parameter = {
        path,
        name,
        kind,
        types: [...new Set(types)].filter((type) => type !== 'null'),
        choices: takesAnyString ? [] : [...new Set(literals)],
        description: here.annotations('description')[0] as string | undefined,
        default: isSecret ? undefined : here.default,
        isRequired: outer?.isRequired !== false && required.includes(key),
        read(texts, isPositional) {
          if (kind === 'list') return listOf(texts, here, isPositional);
          if (kind === 'record') return recordOf(texts, here, name);
          return valueOf(texts.at(-1) ?? '', here);
        },
      };
      return [parameter, ...(kind === 'group' ? below(here, parameter, [...above, here]) : [])];
    });
}

/** An object comes before its fields. It throws if a field cannot be told from another, or cannot be a flag. */
export function parametersOf(owner: string, schema: ToolOperation['inputSchema']): Parameter[] {
  const all = below(new SchemaShape(schema).read(), undefined, []);
  const unfit = Object.keys(schema.properties).find((key) => !all.some((p) => p.path[0] === key));
  if (unfit !== undefined)
    throw invalidOption(
      `The field "${unfit}" of ${owner} cannot be a flag`,
      'Name it with letters, digits, "-" and "_".',
    );
  const names = all.flatMap(({ name, kind }) => (kind === 'boolean' ? [name, `no-${name}`] : name));
  const twice = names.find((name, index) => names.indexOf(name) < index);
  if (twice) throw invalidOption(`Two fields of ${owner} would have the flag --${twice}`);
  return all;
}
