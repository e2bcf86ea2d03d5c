import type { Key } from '@presetkit/errors';
import type { SourceText } from '../text/position';

/** Where a key or a list's item starts, and the same for everything inside its value. */
export interface KeyTree {
  offset: number;
  children?: Map<string, KeyTree>;
}

export function setChild(parent: KeyTree, key: Key, offset: number): KeyTree {
  const child = { offset };
  (parent.children ??= new Map()).set(String(key), child);
  return child;
}

/** The child under `key`, which starts at `offset` unless it was written before. */
export function openChild(parent: KeyTree, key: Key, offset: number): KeyTree {
  return parent.children?.get(String(key)) ?? setChild(parent, key, offset);
}

export function appendChild(parent: KeyTree, offset: number): KeyTree {
  return setChild(parent, parent.children?.size ?? 0, offset);
}

export function duplicateKey(
  source: SourceText,
  key: string,
  first: number,
  second: number,
): Error {
  const { line } = source.positionOf(first);
  return source.error(`Duplicate key "${key}": it is already set on line ${line}`, second, {
    hint: 'Keep one of the two.',
  });
}

/** Adds a key that must be new. */
export function addChild(
  source: SourceText,
  parent: KeyTree,
  key: string,
  offset: number,
): KeyTree {
  const earlier = parent.children?.get(key);
  if (earlier) throw duplicateKey(source, key, earlier.offset, offset);
  return setChild(parent, key, offset);
}
