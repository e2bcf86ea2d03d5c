import { resolve } from 'node:path';
import { Disk, redactorOf } from '@presetkit/core';
import { invalidOption } from '@presetkit/errors';
import { createLoader, type Loader, type LoadOptions, type LoadResult } from '@presetkit/loader';
import type { Context } from '../context';
import { chooseTool, type Tool } from './choose';
import type { Selection } from './selection';

export type Loaded = LoadResult<unknown>;

/** A chosen tool, ready to load in one folder. */
export interface Subject {
  tool: Tool;
  loader: Loader<unknown>;
  request: LoadOptions & { cwd: string };
}

/** The real path of the folder to work in. */
export function folderOf({ cwd = '' }: Selection, context: Context): string {
  const disk = new Disk();
  const folder = resolve(context.cwd, cwd);
  if (disk.kind(folder) !== 'folder') throw invalidOption(`There is no folder ${folder}`);
  return disk.realPath(folder);
}

export async function subjectOf(input: Selection, context: Context): Promise<Subject> {
  const cwd = folderOf(input, context);
  const chosen = await chooseTool(input, cwd, context);
  const { config, env, file, set, code } = chosen.selection;
  const tool = code === false ? { ...chosen.tool, allowCode: false } : chosen.tool;
  return {
    tool,
    loader: createLoader(tool),
    request: { cwd, file: config, env, filename: file, flags: set, processEnv: context.processEnv },
  };
}

/** Loads, and teaches the logger the config's secrets. */
export async function loadQuietly(
  { loader, request }: Subject,
  { logger }: Context,
  more?: LoadOptions,
): Promise<Loaded> {
  const result = await loader.load({ ...request, ...more });
  let redactor: ReturnType<typeof redactorOf> | null = null;
  logger.maskWith(
    (text) => (redactor === null ? (redactor = redactorOf(result)) : redactor)?.clean(text) ?? text,
  );
  logger.debug('Loaded', { file: result.file, files: result.files.length });
  return result;
}

/** Like `loadQuietly`, and logs the warnings. */
export async function load(
  subject: Subject,
  context: Context,
  more?: LoadOptions,
): Promise<Loaded> {
  const result = await loadQuietly(subject, context, more);
  for (const { message, code } of result.warnings) context.logger.warn(message, { code });
  return result;
}
