import { resolve } from 'node:path';
import type { Warning } from '@presetkit/core';
import { redactorOf } from '@presetkit/core/internal';
import { Disk } from '@presetkit/disk';
import { asError, invalidOption, PresetkitError } from '@presetkit/errors';
import { createLoader, type Loader, type LoadOptions } from '@presetkit/loader';
import type { Context, ServedContext } from '../request/context';
import type { Loaded } from '../values/shown';
import { withArguments } from './arguments';
import type { Outcome } from './by-key';
import { chooseTool, namesATool } from './choose';
import { chooseDialect, type Clues } from './choose-dialect';
import { searchAll, usable } from './detect';
import { dialectNamed, type Tool } from './dialects';
import { noConfigWarnings } from './notes';
import { checkInside, checkPlaces, checkSet, type Confinement } from '../request/confinement';
import { DIALECTS, type Selection } from '../request/selection';

/** A chosen tool, ready to load in one folder. */
export interface Subject {
  tool: Tool;
  loader: Pick<Loader<unknown>, 'load' | 'search' | 'locations'>;
  request: LoadOptions & { cwd: string };
  dialect?: string;
  /** Of loading `request`, if the choice of the tool took that. */
  outcome?: Outcome;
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

function prepare(given: Tool, selection: Selection, cwd: string, context: ServedContext): Subject {
  const { confinement, processEnv, load: warm } = context;
  const { config, env, file, set, code } = selection;
  const tool = withArguments(code === false ? { ...given, allowCode: false } : given, selection);
  checkSet(confinement, tool, set);
  const { load: cold, search, locations } = createLoader(tool);
  return {
    tool,
    loader: { load: warm ? (one = {}) => warm(tool, one) : cold, search, locations },
    request: { cwd, file: config, env, filename: file, flags: set, processEnv },
  };
}

export async function subjectOf(
  input: Selection,
  context: ServedContext,
  clues: Clues = {},
): Promise<Subject> {
  const { confinement } = context;
  const cwd = folderOf(input, context);
  for (const path of [input.config, input.file, clues.file]) checkInside(confinement, cwd, path);
  const { tool: named, selection } = await chooseTool(input, cwd, context);
  const { tool, dialect, outcome } = named
    ? { tool: named, dialect: selection.dialect, outcome: undefined }
    : await chooseDialect(selection, clues, cwd, context, (candidate, isDataOnly) => {
        // What `set` gives is in every config, and so tells none from another.
        const asked = isDataOnly ? { ...selection, code: false, set: undefined } : selection;
        const { loader, request } = prepare(dialectNamed(candidate.dialect), asked, cwd, context);
        return loader.load(request);
      });
  const subject = { ...prepare(tool, selection, cwd, context), dialect, outcome };
  if (
    confinement?.guardsHome &&
    input.name !== undefined &&
    input.name !== confinement.selection?.name
  )
    checkPlaces(confinement, input.name, subject.loader.locations(subject.request));
  return subject;
}

/** What to warn of if the subject has no config: that another dialect may have been meant. */
export function absenceOf({ dialect, request }: Subject, { processEnv }: Context): Warning[] {
  if (dialect === undefined) return [];
  const { cwd, filename: file } = request;
  return noConfigWarnings(dialect, usable(searchAll({ file }, cwd, processEnv), {}), cwd);
}

/** Gives a load's result or its error, and teaches the request's redactor the secrets of either. */
export async function tryToLoad(
  { loader, request, outcome }: Subject,
  { redactor }: ServedContext,
  more?: LoadOptions,
): Promise<Outcome> {
  const result = (!more && outcome) || (await loader.load({ ...request, ...more }).catch(asError));
  redactor?.include(redactorOf(result));
  return result;
}

/** Loads, and leaves the warnings to the caller. */
export async function loadQuietly(
  subject: Subject,
  context: ServedContext,
  more?: LoadOptions,
): Promise<Loaded> {
  const result = await tryToLoad(subject, context, more);
  if (result instanceof PresetkitError) throw result;
  context.logger.debug('Loaded', { file: result.file, files: result.files.length });
  return result;
}

/** Throws a load's error, or logs its warnings. A request with several loads does so after the last, when it knows all secrets. */
export function report(outcome: Outcome, subject: Subject, context: Context): Loaded {
  if (outcome instanceof PresetkitError) throw outcome;
  const absence = outcome.file === null ? absenceOf(subject, context) : [];
  for (const { message, code } of [...outcome.warnings, ...absence])
    context.logger.warn(message, { code });
  return outcome;
}

/** Like `loadQuietly`, and logs the warnings. */
export async function load(
  subject: Subject,
  context: ServedContext,
  more?: LoadOptions,
): Promise<Loaded> {
  return report(await loadQuietly(subject, context, more), subject, context);
}
