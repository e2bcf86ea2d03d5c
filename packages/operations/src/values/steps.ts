import { basename } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import type { Step } from '@presetkit/core';
import { PASSING } from '@presetkit/core/internal';
import { displayFile } from '@presetkit/errors';

/** A rule's `'error'` stands for `['error', ...options]`. */
const isSeverityOf = (wrote: unknown, value: unknown): boolean =>
  wrote !== undefined && Array.isArray(value) && value[0] === wrote;

/** The index of the step that gave the path its value: the last that changed it, or wrote just that. */
export function winnerOf(steps: readonly Step[]): number {
  const counts = ({ source, wrote, value }: Step, index: number): boolean =>
    (index === 0 || !PASSING.includes(source)) &&
    (index === 0 ||
      isDeepStrictEqual(wrote, value) ||
      isSeverityOf(wrote, value) ||
      !isDeepStrictEqual(steps[index - 1]?.value, value));
  return steps.findLastIndex(counts);
}

/** The step that put an item into its list. Later ones may have added to it, or repeated it. */
export function adderOf(steps: readonly Step[]): Step | undefined {
  const setsWhole = ({ source, wrote, value }: Step, index: number): boolean =>
    !PASSING.includes(source) &&
    isDeepStrictEqual(wrote, value) &&
    !isDeepStrictEqual(steps[index - 1]?.value, value);
  return steps.findLast(setsWhole) ?? steps[0];
}

/** A file as a person would name it: inside its package, or from `cwd`. */
export function shortFile(file: string, cwd: string): string {
  const relative = displayFile(file, cwd);
  return relative.replace(/^(.*\/)?node_modules\//, '');
}

/** `file:line`, and the source where that says more: `.env:3 DEMO_PORT`, `flag --port`. */
export function placeOfStep(
  { source, file, line, via = [], through }: Pick<Step, 'source' | 'file' | 'line'> & Partial<Step>,
  cwd: string,
): string {
  if (file === undefined) return source;
  const place = `${shortFile(file, cwd)}${line ? `:${line}` : ''}`;
  // The source is then in another file, of which the place says nothing.
  if (through) return place;
  const name = basename(file);
  const isNamedItem = basename(via.at(-1) ?? '') === name && !source.includes(name);
  if (isNamedItem && !source.startsWith('inline preset ')) return `${place} (${source})`;
  const own = source.indexOf(`${name} `);
  const rest =
    own >= 0
      ? source.slice(own + name.length)
      : (/ \(.*\)$/.exec(source)?.[0] ??
        (/ hook |^paths$|^keys\./.test(source) ? ` (${source})` : ''));
  return place + rest;
}
