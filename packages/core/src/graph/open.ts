import type { Plain } from '@presetkit/merge-deep';
import { callExport, loadExport, type ExportedFunction } from '../load/exported';
import type { Target } from '../resolve/target';
import type { Run } from '../run/run';
import { done, type Task } from '../run/task';
import type { Entry } from './entries';
import { presetOptions, type GivenOptions } from './options';
import { invalidAt, type Origin, type Site } from './origin';

/** A preset that is loaded and has its options, but is not yet called or applied. */
export interface OpenPreset {
  /** Equal for two that would be applied only once. */
  key: string;
  origin: Origin;
  options: Plain;
  /** Where it is listed. */
  site: Site;
  /** It is applied even if it has been before. */
  isRepeated?: boolean;
  /** Gives its value, for which a function is called once. */
  content(): Task<unknown>;
}

function once(start: () => Task<unknown>): () => Task<unknown> {
  let returned: { value: unknown } | undefined;
  return function* content() {
    return (returned ??= { value: yield* start() }).value;
  };
}

export function* openPreset(
  run: Run,
  target: Target,
  { target: id, site, instance }: Pick<Entry, 'target' | 'site' | 'instance'>,
  given: GivenOptions[] = [],
): Task<OpenPreset> {
  const { value, origin } = yield* loadExport(run, 'preset', target, site.origin);
  const fn = typeof value === 'function' ? (value as ExportedFunction) : undefined;
  const refused =
    fn || run.settings.ignoresUnusedOptions
      ? undefined
      : given.find(({ options }) => Object.keys(options).length > 0);
  if (refused) {
    throw invalidAt(
      refused.site,
      `Preset "${origin.source}" takes no options, because it is not a function`,
      'Remove them, or set those keys in the config itself.',
    );
  }
  const options = fn ? yield* presetOptions(run, { fn, origin, id: String(id), site }, given) : {};
  return {
    key:
      fn || instance !== undefined
        ? run.data.fingerprint([target.key, instance, options])
        : target.key,
    origin,
    options,
    site,
    content: fn
      ? once(() => callExport(run, 'preset', fn, run.data.copy(options), origin))
      : () => done(value),
  };
}
