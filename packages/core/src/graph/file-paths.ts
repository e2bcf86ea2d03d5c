import { join } from 'node:path';
import type { Key } from '@presetkit/errors';
import { operandsAndPatternsOf, visitPattern, type Plain } from '@presetkit/merge-deep';
import type { Run } from '../run/run';
import { valueAt } from './layer';
import type { Origin } from './origin';

const ROOT = '<rootDir>';

function absolute(text: string, dirname: string, project: string): string {
  if (/^\.\.?([/\\]|$)/.test(text)) return join(dirname, text);
  return text === ROOT || text.startsWith(`${ROOT}/`)
    ? join(project, text.slice(ROOT.length))
    : text;
}

/** The layer with the file paths under `paths` made absolute, or `undefined` if it has none. */
export function withAbsolutePaths(run: Run, layer: Plain, origin: Origin): Plain | undefined {
  const { data, settings } = run;
  const { dirname, project = run.project } = origin;
  let copy: Plain | undefined;

  const rewrite = (value: unknown, path: Key[]): void => {
    const [top = ''] = path;
    const changed = typeof value === 'string' ? absolute(value, dirname, project) : value;
    if (Object.is(changed, value) || settings.engineKeys.has(String(top))) return;
    copy ??= { ...layer };
    if (copy[top] === layer[top]) copy[top] = data.copy(layer[top]);
    const holders = path.map((_, depth) => valueAt(copy, path.slice(0, depth)));
    // What is kept by reference is not ours to change.
    if (holders.every((holder) => data.isPlain(holder) || data.isList(holder))) {
      (holders.at(-1) as Plain)[path.at(-1) ?? ''] = changed;
    }
  };

  for (const pattern of settings.paths) {
    visitPattern(layer, pattern, rewrite, operandsAndPatternsOf);
    visitPattern(
      layer,
      [...pattern, '*'],
      (item, path) => {
        if (typeof path.at(-1) === 'number' || path.includes('$patch')) rewrite(item, path);
      },
      operandsAndPatternsOf,
    );
  }
  return copy;
}
