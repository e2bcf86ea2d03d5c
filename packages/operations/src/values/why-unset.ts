import { resolve } from 'node:path';
import type { FullGraphNode, Step } from '@presetkit/core';
import { renamePath, settingsOf } from '@presetkit/core/internal';
import { displayFile, formatPath, PresetkitError, type Key } from '@presetkit/errors';
import type { LoaderOptions, LoadOptions } from '@presetkit/loader';
import { ownValue } from '@presetkit/merge-deep';
import { notSet } from './leaves';
import { shown, type Loaded } from './shown';

/** The keys of a condition that pick no files by themselves. */
const NAMES_NO_FILES = ['name', 'basePath', 'ignores'];

export function isIgnored({ config }: Loaded): boolean {
  return ownValue(config, 'ignored') === true;
}

/** Whether blocks or items were skipped that are for some files, and for some environment. */
export function skippedFor(result: Loaded): { file: boolean; env: boolean } {
  const within = (node: FullGraphNode): FullGraphNode[] =>
    node.status === 'skipped' ? [node] : node.children.flatMap(within);
  const skipped = result.graph({ skipped: true }).flatMap(within);
  return {
    file: skipped.some(({ condition = {} }) =>
      Object.keys(condition).some((key) => !NAMES_NO_FILES.includes(key)),
    ),
    env: skipped.some(({ source }) => /\(\$?env[.[][^(]*$/.test(source)),
  };
}

/** The step of a hook has the layer that it was called for at the end of `via`. */
const layerOf = ({ source, via }: Step): string =>
  (source.includes(' hook ') && via.at(-1)) || source;

/** The error for a path that nothing sets. Its hint says what in the request may be the cause. */
export function whyUnset(
  result: Loaded,
  path: Key[],
  {
    tool,
    request: { cwd, filename, env },
  }: { tool: LoaderOptions<unknown>; request: LoadOptions & { cwd: string } },
): PresetkitError {
  const error = notSet(path, shown(result, result.masked()));
  const withHint = (hint: string | undefined): PresetkitError =>
    new PresetkitError(error.code, error.summary, { hint });
  const renamed = formatPath(renamePath(settingsOf(tool).renames, path));
  if (renamed !== formatPath(path)) return withHint(`That key is now called "${renamed}".`);
  if (filename !== undefined && isIgnored(result)) {
    const step = result.explain('ignored').steps.findLast(({ file }) => file !== undefined);
    const cause = step ? `, because of ${layerOf(step)}` : ', or no "files" match it';
    return withHint(`The tool ignores ${displayFile(resolve(cwd, filename), cwd)}${cause}.`);
  }
  const skipped = skippedFor(result);
  const hints = [
    error.hint,
    skipped.file && !filename && 'Parts of the config are only for some files: give --file.',
    ownValue(result.config, 'references') !== undefined &&
      !filename &&
      'This config refers to others: give --file.',
    skipped.env && !env && 'Parts of the config are only for some environments: give --env.',
  ];
  return withHint(hints.filter(Boolean).join('\n') || undefined);
}
