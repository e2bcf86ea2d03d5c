import { dirname } from 'node:path';
import { didYouMean, displayFile, formatPath, PresetkitError } from '@presetkit/errors';
import type { Plain } from '@presetkit/merge-deep';
import { valueAt } from '../graph/layer';
import { locatorAt, originUnder, placeOf, type Origin, type Site } from '../graph/origin';
import type { AnyConfig, PresetContext } from '../options/types';
import type { EntryKind } from '../resolve/names';
import type { Target } from '../resolve/target';
import type { Run } from '../run/run';
import { surrounded } from '../run/surroundings';
import type { Task } from '../run/task';
import { runUserCode, type UserCode } from '../run/user-code';

export type ExportedFunction = ((...args: unknown[]) => unknown) & { optionsSchema?: unknown };

export function codeOf(kind: EntryKind, origin: Origin): UserCode {
  const name = `${kind === 'preset' ? 'Preset' : 'Plugin'} "${origin.source}"`;
  return { name, code: 'LOAD_FAILED', details: () => placeOf({ origin, path: [] }) };
}

function missingKey(
  kind: EntryKind,
  { source, file = '', inside = [] }: Target,
  site: Site,
  whole: unknown,
): PresetkitError {
  const known = Object.keys(valueAt(whole, inside.slice(0, -1)) ?? {});
  return new PresetkitError(
    kind === 'preset' ? 'PRESET_NOT_FOUND' : 'PLUGIN_NOT_FOUND',
    `Cannot find ${kind} "${source}"`,
    {
      ...placeOf(site),
      path: undefined,
      notes: [`${displayFile(file, site.origin.dirname)} has no ${formatPath(inside)}`],
      hint:
        didYouMean(inside.at(-1) ?? '', known) ??
        (known.length > 0 ? `It has: ${known.join(', ')}.` : undefined),
    },
  );
}

/** What a preset or plugin exports, once any promise for it has settled. */
export function* loadExport(
  run: Run,
  kind: EntryKind,
  target: Target,
  parent: Origin,
): Task<{ value: unknown; origin: Origin }> {
  const { file, source, inside = [] } = target;
  let origin = originUnder(parent, {
    source,
    file,
    dirname: file ? dirname(file) : parent.dirname,
  });
  let { value } = target;
  try {
    if (file !== undefined) {
      run.files.add(file);
      const loaded = yield* run.caches.files.load(file, run);
      for (const read of loaded.files) run.files.add(read);
      // A plugin may be all of a module's named exports. For a preset that is more likely a slip.
      const needsDefault = kind === 'preset' && inside.length === 0;
      if (loaded.fault && (needsDefault || loaded.fault === 'exports nothing')) {
        const hint = `Give the ${kind} to "export default" or "module.exports".`;
        throw new PresetkitError('LOAD_FAILED', `${codeOf(kind, origin).name} ${loaded.fault}`, {
          file,
          hint,
        });
      }
      origin.locate = loaded.locate;
      origin.isText = loaded.isText;
      value = valueAt(loaded.value, inside);
      if (value === undefined && inside.length > 0) value = valueAt(loaded.exports, inside);
      if (inside.length > 0) {
        const exporter = run.caches.files.exporterOf(value, loaded.files);
        origin = { ...origin, locate: locatorAt({ origin, path: inside }), ...exporter };
      }
      if (value === undefined && target.site)
        throw missingKey(kind, target, target.site, loaded.value);
    }
  } catch (error) {
    throw error instanceof PresetkitError ? error.with({ via: origin.chain }) : error;
  }
  return { value: yield* runUserCode(run.sync, codeOf(kind, origin), () => value), origin };
}

/** Calls a preset function or a plugin factory. `options` must be its own copy. */
export function callExport(
  run: Run,
  kind: EntryKind,
  fn: ExportedFunction,
  options: Plain,
  origin: Origin,
): Task<unknown> {
  const { journal, settings, env } = run;
  const moment = journal.length;
  const context: PresetContext = surrounded(run, origin, {
    api: settings.api,
    env,
    dirname: origin.dirname,
    file: origin.file,
    get config() {
      return journal.frozenAt(moment) as AnyConfig;
    },
  });
  return runUserCode(run.sync, codeOf(kind, origin), () => {
    if (settings.call) return settings.call(fn, options, context);
    const isClass = kind === 'plugin' && /^class\b/.test(Function.prototype.toString.call(fn));
    return isClass ? Reflect.construct(fn, [options, context]) : fn(options, context);
  });
}

export function yieldsNothing(
  kind: EntryKind,
  origin: Origin,
  value: null | undefined,
): PresetkitError {
  const hint =
    kind === 'preset'
      ? 'A preset with nothing to set gives {}. Is a "return" missing?'
      : 'Is a "return" missing?';
  const { name, details } = codeOf(kind, origin);
  return new PresetkitError('INVALID_CONFIG', `${name} gave ${value} and no value`, {
    ...details?.(),
    hint,
  });
}
