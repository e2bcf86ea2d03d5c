import type { Step } from '@presetkit/core';
import { PASSING } from '@presetkit/core/internal';
import { isDirective, isPlain } from '@presetkit/merge-deep';
import { remember } from '@presetkit/task';
import { display } from './display';
import { canonical } from './record';
import type { Loaded } from './shown';

/** What one layer did at a path. */
export interface Write extends Pick<Step, 'file' | 'line' | 'column' | 'through'> {
  source: string;
  /** The sources that lead to the layer, and its own. */
  chain: string[];
  /** The step after the layer's hooks. Its `value` is worked out when it is read. */
  last: Step;
}

export const chainKey = (chain: readonly string[]): string => chain.join('\0');

/** The same text for values that are alike, functions and instances too. */
export const textOf = (value: unknown): string => canonical(display(value, true));

/** Whether both are lists, and `list` has all the items of `part`. */
export function hasItemsOf(list: unknown, part: unknown): boolean {
  if (!Array.isArray(list) || !Array.isArray(part)) return false;
  const items = new Set(list.map(textOf));
  return part.every((item) => items.has(textOf(item)));
}

/** The steps at a path, oldest first, with those of a layer's hooks counted as the layer's. */
export function writesAt(result: Loaded, path: string[]): Write[] {
  const writes: Write[] = [];
  for (const step of result.explain(path).steps) {
    const { source, via, file, line, column, through } = step;
    const isPassing = PASSING.includes(source);
    if (isPassing && via.length === 0) continue;
    const isHook = via.length > 0 && !line && (isPassing || / hook |^keys\./.test(source));
    const chain = isHook ? via : [...via, source];
    const previous = writes.at(-1);
    if (isHook && previous && chainKey(previous.chain) === chainKey(chain)) previous.last = step;
    else
      writes.push({ source: chain.at(-1) ?? '', chain, file, line, column, through, last: step });
  }
  return writes;
}

interface Branch {
  count: number;
  isLeaf: boolean;
  children: Map<string, Branch>;
}

/** The paths at which one of these values has a list, a directive or a single value, and another has something too. */
export function sharedPaths(values: unknown[]): string[][] {
  const create = (): Branch => ({ count: 0, isLeaf: false, children: new Map() });
  function add(branch: Branch, value: unknown): void {
    branch.count++;
    if (!isPlain(value) || isDirective(value)) branch.isLeaf = true;
    else
      for (const [key, inner] of Object.entries(value))
        add(remember(branch.children, key, create), inner);
  }
  const pathsIn = ({ count, isLeaf, children }: Branch, path: string[]): string[][] => [
    ...(isLeaf && count > 1 && path.length > 0 ? [path] : []),
    ...[...children].flatMap(([key, child]) => pathsIn(child, [...path, key])),
  ];
  const root = create();
  // What is kept by reference may contain itself.
  for (const value of values) add(root, display(value));
  return pathsIn(root, []);
}
