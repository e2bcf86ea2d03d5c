import { resolve } from 'node:path';
import { redactorOf } from '@presetkit/core/internal';
import { Disk } from '@presetkit/disk';
import { invalidOption } from '@presetkit/errors';
import { createLoader, type Loader, type LoadOptions } from '@presetkit/loader';
import type { Context, ServedContext } from '../request/context';
import type { Loaded } from '../values/shown';
import { chooseTool, namesATool, type Tool } from './choose';
import { checkInside, checkPlaces, checkSet, type Confinement } from '../request/confinement';
import { DIALECTS, type Selection } from '../request/selection';

/** A chosen tool, ready to load in one folder. */
export interface Subject {
  tool: Tool;
  loader: Pick<Loader<unknown>, 'load' | 'search' | 'locations'>;
  request: LoadOptions & { cwd: string };
}

/** The real path of the folder to work in. */
export function folderOf(
  { cwd = '' }: Selection,
  context: Pick<ServedContext, 'cwd' | 'confinement'>,
): string {
  checkInside(context.confinement, context.cwd, cwd);
  const disk = new Disk();
  const folder = resolve(context.cwd, cwd);
  if (disk.kind(folder) !== 'folder') throw invalidOption(`There is no folder ${folder}`);
  return disk.realPath(folder);
}

/** For a server that is started with this root and these options. */
export function confinementOf(root: string, { name, tool, dialect, code }: Selection): Confinement {
  const selection = Object.fromEntries(
    Object.entries({ name, tool, dialect }).filter(([, value]) => value !== undefined),
  );
  if (dialect !== undefined && !DIALECTS.includes(dialect))
    throw invalidOption(`The dialects are ${DIALECTS.join(', ')}, and not "${dialect}"`);
  return {
    root: folderOf({ cwd: root }, { cwd: '' }),
    code,
    selection: namesATool(selection) ? selection : undefined,
  };
}

export async function subjectOf(input: Selection, context: ServedContext): Promise<Subject> {
  const { confinement, processEnv, load: warm } = context;
  const cwd = folderOf(input, context);
  for (const path of [input.config, input.file]) checkInside(confinement, cwd, path);
  const chosen = await chooseTool(input, cwd, context);
  const { config, env, file, set, code } = chosen.selection;
  const tool = code === false ? { ...chosen.tool, allowCode: false } : chosen.tool;
  checkSet(confinement, tool, set);
  const { load: cold, search, locations } = createLoader(tool);
  const request = { cwd, file: config, env, filename: file, flags: set, processEnv };
  if (
    confinement?.guardsHome &&
    input.name !== undefined &&
    input.name !== confinement.selection?.name
  )
    checkPlaces(confinement, input.name, locations(request));
  return {
    tool,
    loader: { load: warm ? (one = {}) => warm(tool, one) : cold, search, locations },
    request,
  };
}

/** Loads, and teaches the logger the config's secrets. */
export async function loadQuietly(
  { loader, request }: Subject,
  { logger }: Context,
  more?: LoadOptions,
): Promise<Loaded> {
  const result = await loader.load({ ...request, ...more });
  logger.maskWith((text) => redactorOf(result)?.maskText(text) ?? text);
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
