import { PresetkitError, type ErrorCode, type ErrorDetails } from '@presetkit/errors';

import type { Layer } from '../graph/layer';
import { placeOf, type Origin } from '../graph/origin';
import type { AnyConfig } from '../options/types';
import type { Run } from '../run/run';
import { surrounded } from '../run/surroundings';
import type { Task } from '../run/task';
import { runUserCode } from '../run/user-code';
import type { Tap } from './hooks';

/** A tap of a whole layer, or of one key. */
export interface KeyedTap extends Tap {
  key?: string;
}

/** The taps of a hook, followed by those that `keys` adds to it. */
export function layerTaps(run: Run, hook: 'preprocess' | 'validate'): KeyedTap[] {
  const taps: KeyedTap[] = run.hooks.taps(hook);
  for (const [key, options] of run.settings.keys) {
    const call = options[hook] as Tap['call'] | undefined;
    if (call) taps.push({ name: `keys.${key}.${hook}`, key, call });
  }
  return taps;
}

export function tapPlace(origin: Origin, key: string | undefined): ErrorDetails {
  return placeOf({ origin, path: key === undefined ? [] : [key] });
}

/** Calls a tap with `value`, which must be its own copy. */
export function callTap(
  run: Run,
  tap: KeyedTap,
  origin: Layer,
  value: unknown,
  code: ErrorCode,
): Task<unknown> {
  const { key } = tap;
  const { journal } = run;
  const moment = journal.length;
  let current: unknown;
  // Getters, because each takes a copy of the config, and most taps use neither.
  const own = {
    value,
    get current() {
      return (current ??= journal.copyAt(moment, key));
    },
    get config() {
      return journal.frozenAt(moment) as AnyConfig;
    },
    key,
    dirname: origin.dirname,
    file: origin.file,
    api: run.settings.api,
  };
  const layer = { get: () => run.data.copy(origin.own) };
  const context = surrounded(run, origin, Object.defineProperty(own, 'layer', layer));
  const who = { name: tap.name, code, details: () => tapPlace(origin, key) };
  return runUserCode(run.sync, who, () => tap.call(context));
}

/** Says which tap made the value that `check` refuses. */
export function blamingTap<T>(tap: Tap, details: () => ErrorDetails, check: () => T): T {
  try {
    return check();
  } catch (error) {
    if (!(error instanceof PresetkitError)) throw error;
    throw error.with({ ...details(), notes: [`made by ${tap.name}`] });
  }
}
