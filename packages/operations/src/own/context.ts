import { checkOptions, is } from '@presetkit/errors';
import type { LoadResult } from '@presetkit/loader';
import { checkInside } from '../request/confinement';
import type { ServedContext } from '../request/context';
import { checksOf } from '../request/operation';
import { SELECTION, type Selection } from '../request/selection';
import type { Tool } from '../tool/dialects';
import { folderOf, load, subjectOf } from '../tool/subject';
import type { OperationContext } from './types';

const { cwd, config, env, file, set, prop, code } = SELECTION;

/** The fields that select a config. The tool is the server's, so those that name one are left out. */
export const SELECTING = { cwd, config, env, file, set, prop, code };

async function loadSelected(
  selection: Selection,
  context: ServedContext,
  options: { tool?: Tool } = {},
): Promise<LoadResult<unknown>> {
  checkOptions('loadConfig', options, {
    tool: is.object,
    ...checksOf({ config, env, file, set, prop }),
  });
  const { tool, ...over } = options;
  const given = Object.entries(over).filter(([, value]) => value !== undefined);
  const asked: Selection = { ...selection, ...Object.fromEntries(given) };
  if (!tool) return load(await subjectOf(asked, context), context);
  const confinement = context.confinement && { ...context.confinement, selection: undefined };
  const unnamed = { ...asked, name: undefined, tool: undefined, dialect: undefined };
  return load(await subjectOf(unnamed, { ...context, confinement, tool }), context);
}

export function contextFor(
  name: string,
  asked: Selection,
  served: ServedContext,
): OperationContext {
  const whole = { ...served.selection, ...asked };
  checkOptions(name, whole, checksOf(SELECTION));
  const { cwd: _, ...selection } = whole;
  const context = { ...served, cwd: folderOf(whole, served), selection };
  for (const path of [selection.config, selection.file])
    checkInside(served.confinement, context.cwd, path);
  return {
    ...context,
    progress: (done, total, label) =>
      served.progress?.(done, total, served.redactor?.maskText(label) ?? label),
    loadConfig: ((options) =>
      loadSelected(
        selection,
        context,
        options as { tool?: Tool },
      )) as OperationContext['loadConfig'],
  };
}
