import { describeValue, didYouMean, PresetkitError, type Key } from '@presetkit/errors';
import { isList, isPlain, type Plain } from './values';

/** Changes one item of an inherited list. */
export interface ListPatch<Item = unknown> {
  /** Picks the first item that equals this, has these fields, or passes this test. */
  match: unknown;
  /** Merged into the item if both are objects; otherwise it takes the item's place. */
  set?: unknown;
  /** A list is inserted before the item. Anything else picks another item to move it before. */
  before?: readonly Item[] | NonNullable<unknown>;
  /** A list is inserted after the item. Anything else picks another item to move it after. */
  after?: readonly Item[] | NonNullable<unknown>;
}

/** Written in place of a value, to choose how it meets the inherited one. */
export interface Directives<Value = unknown, Item = unknown> {
  $replace?: Value;
  $append?: readonly Item[];
  $prepend?: readonly Item[];
  $remove?: readonly unknown[];
  $delete?: true;
  $patch?: ListPatch<Item> | readonly ListPatch<Item>[];
}

export const DIRECTIVE_NAMES = new Set([
  '$replace',
  '$append',
  '$prepend',
  '$remove',
  '$delete',
  '$patch',
]);
const PATCH_KEYS = ['match', 'set', 'before', 'after'];
const DOLLAR = 36;

export function isDirectiveKey(key: string): boolean {
  return key.charCodeAt(0) === DOLLAR && DIRECTIVE_NAMES.has(key);
}

export function isDirective(value: unknown): value is Plain & Directives {
  if (!isPlain(value)) return false;
  for (const name of DIRECTIVE_NAMES) if (Object.hasOwn(value, name)) return true;
  return false;
}

export function badDirective(summary: string, path: readonly Key[], hint?: string): PresetkitError {
  return new PresetkitError('INVALID_CONFIG', summary, { path: [...path], hint });
}

/** A directive's patches, each with its path inside the directive. */
export function patchesOf({ $patch }: Directives): [Key[], ListPatch][] {
  if ($patch === undefined) return [];
  if (!isList($patch)) return [[['$patch'], $patch as ListPatch]];
  return $patch.map((patch, index) => [['$patch', index], patch as ListPatch]);
}

function checkPatch(patch: unknown, path: Key[]): void {
  const shape = '$patch takes { match } with one or more of set, before and after';
  if (!isPlain(patch)) throw badDirective(`${shape}, not ${describeValue(patch)}`, path);
  const stray = Object.keys(patch).find((key) => !PATCH_KEYS.includes(key));
  if (stray !== undefined) {
    throw badDirective(`${shape}, not "${stray}"`, [...path, stray], didYouMean(stray, PATCH_KEYS));
  }
  const { match, set, before, after } = patch;
  if (match === undefined || [set, before, after].every((part) => part === undefined)) {
    throw badDirective(shape, path);
  }
  if ([before, after].every((side) => side !== undefined && !isList(side))) {
    throw badDirective('$patch can move an item before or after another, but not both', path);
  }
}

/** Refuses an object of directives that has no clear meaning. */
export function checkDirectives(directives: Plain, path: readonly Key[]): void {
  const keys = Object.keys(directives);
  if (path.length === 0) {
    const name = keys.find(isDirectiveKey) ?? '';
    throw badDirective(`${name} must stand under the key that it changes`, [name]);
  }
  for (const key of keys) {
    const operand = directives[key];
    const at = [...path, key];
    if (!isDirectiveKey(key)) {
      const hint =
        didYouMean(key, DIRECTIVE_NAMES) ?? 'Put the directive under the key that it changes.';
      throw badDirective(`"${key}" cannot stand beside ${keys.find(isDirectiveKey)}`, at, hint);
    }
    if (key === '$delete' && (operand !== true || keys.length > 1)) {
      throw badDirective('$delete must be true, and stand alone', at);
    }
    const takesList = key === '$append' || key === '$prepend' || key === '$remove';
    if (takesList && operand !== undefined && !isList(operand)) {
      throw badDirective(`${key} takes a list, not ${describeValue(operand)}`, at);
    }
  }
  for (const [at, patch] of patchesOf(directives)) checkPatch(patch, [...path, ...at]);
}

/** A value that a directive brings in, and its path inside the directive. */
export interface Operand {
  path: Key[];
  value: unknown;
  /** `whole` stands for the key's value, `items` is a list of new items, `item` is part of one. */
  role: 'whole' | 'items' | 'item';
}

/** The values that a directive brings in, as opposed to those it only looks for. */
export function operandsOf(directives: Directives): Operand[] {
  const operands: Operand[] = [
    { path: ['$replace'], value: directives.$replace, role: 'whole' },
    { path: ['$prepend'], value: directives.$prepend, role: 'items' },
    { path: ['$append'], value: directives.$append, role: 'items' },
  ];
  for (const [path, patch] of patchesOf(directives)) {
    if (!isPlain(patch)) continue;
    operands.push({ path: [...path, 'set'], value: patch.set, role: 'item' });
    for (const side of ['before', 'after'] as const) {
      operands.push({ path: [...path, side], value: patch[side], role: 'items' });
    }
  }
  return operands.filter(({ value, role }) =>
    role === 'items' ? isList(value) : value !== undefined,
  );
}

/** A directive's operands, and also the items that it looks for. */
export function operandsAndPatternsOf(directives: Directives): Operand[] {
  const parts = operandsOf(directives);
  if (isList(directives.$remove))
    parts.push({ path: ['$remove'], value: directives.$remove, role: 'items' });
  for (const [path, patch] of patchesOf(directives)) {
    for (const key of isPlain(patch) ? (['match', 'before', 'after'] as const) : []) {
      const value = patch[key];
      if (value !== undefined && (key === 'match' || !isList(value)))
        parts.push({ path: [...path, key], value, role: 'item' });
    }
  }
  return parts;
}

/** The outcome of `$delete`. */
export const DELETED = Symbol('deleted');
