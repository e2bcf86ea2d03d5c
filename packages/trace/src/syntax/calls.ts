import type * as t from '@babel/types';
import { dottedName, isCall, literalOf, unwrap, type Call } from './nodes';

export type Mode = 'import' | 'require';

export interface Import {
  specifier: string;
  mode: Mode;
}

/** What a function is known by its name to do. None changes an argument, but `assigns` its first. */
export type Role =
  /** Gives its argument. */
  | 'passes'
  /** `Object.assign`, and what compilers write for a spread. */
  | 'assigns'
  /** webpack-merge's `merge`. */
  | 'merges'
  /** Gives objects whose values are those of its arguments' objects. */
  | 'copies'
  /** Gives a module with a `default`, as compilers do for an import. */
  | 'wraps'
  /** Makes a namespace of an object of getters, as bundlers do. */
  | 'exports'
  /** Gives a string, a number or a boolean. */
  | 'computes'
  /** Gives objects that have values of several of its arguments' objects. */
  | 'mixes'
  /** Gives nothing that the code spells. */
  | 'reads';

const BY_NAME: [RegExp, Role][] = [
  [/^(Object\.(freeze|seal)|Promise\.resolve|structuredClone|__toCommonJS)$/, 'passes'],
  [/(^|\.)_+to_?consumable_?array$/i, 'passes'],
  [
    /^Object\.assign$|(^|\.)_+(object_?spread(\d*|_props)|assign|extends|spread(Values|Props))$/i,
    'assigns',
  ],
  [/(^|\.)_+(import(Default|Star)|interop_?require_?(default|wildcard)|toESM)$/i, 'wraps'],
  [/(^|\.)__exportAll$/, 'exports'],
  [/^(Object\.(entries|values|fromEntries)|JSON\.(parse|stringify)|Array\.from)$/, 'copies'],
  [/^(console\.\w+|Object\.(keys|hasOwn)|Array\.isArray)$/, 'reads'],
  [/^(Boolean|Number|String|require\.resolve)$/, 'computes'],
];

const ESLINT = /^(eslint\/config|@eslint\/config-helpers|typescript-eslint)$/;
const MERGING = /^(webpack-merge|deepmerge(-ts)?|defu)$/;
const PRESETKIT = /^(presetkit|@presetkit\/.*)$/;

/** What `require('x')` or `import('x')` loads. */
export function importIn(written: t.Node): Import | undefined {
  const node = unwrap(written);
  if (!isCall(node) || !node.arguments[0]) return undefined;
  const isImport = node.callee.type === 'Import';
  if (!isImport && !/^_*require(\$?\d+)?$/.test(dottedName(node.callee))) return undefined;
  const specifier = literalOf(node.arguments[0])?.value;
  return typeof specifier === 'string'
    ? { specifier, mode: isImport ? 'import' : 'require' }
    : undefined;
}

/** `from` is the import that the callee starts from, and the names taken of it. */
export function roleOf(
  call: Call,
  from?: { specifier: string; keys: unknown[] },
): Role | undefined {
  const name = dottedName(call.callee);
  const { specifier = '', keys = [] } = from ?? {};
  const [last = 'default'] = keys.slice(-1);
  const hasOne = call.arguments.length === 1 && call.arguments[0]?.type !== 'SpreadElement';
  if (ESLINT.test(specifier)) return 'copies';
  if (/(^|\.)(definePreset|opaque)$/.test(name) || (hasOne && /(^|\.)defineConfig$/.test(name)))
    return 'passes';
  if (
    specifier === 'webpack-merge' &&
    !isCall(call.callee) &&
    /^(merge|default)$/.test(String(last))
  )
    return 'merges';
  if (MERGING.test(specifier) || (PRESETKIT.test(specifier) && /Merge$/.test(String(last))))
    return 'mixes';
  if (PRESETKIT.test(specifier) || (hasOne && name.endsWith('.set'))) return 'copies';
  if (/^(node:)?path$/.test(specifier) && last !== 'parse') return 'computes';
  if (/^(node:)?(path|url)$/.test(specifier)) return 'reads';
  return BY_NAME.find(([pattern]) => pattern.test(name))?.[1];
}
