import { isPlain, ownValue, type Plain } from '@presetkit/merge-deep';
import { overlay } from '../fold/merger-traits';
import { blamingTap } from '../hooks/lifecycle';
import type { ExportedFunction } from '../load/exported';
import type { Run } from '../run/run';
import type { Task } from '../run/task';
import { runUserCode } from '../run/user-code';
import { checkPresetOptions } from '../validate/options-schema';
import { invalidAt, originUnder, placeOf, placing, type Origin, type Site } from './origin';

/** Options, and where they are written. */
export interface GivenOptions {
  options: Plain;
  site: Site;
}

/** Deep-merges options into a new object. Later ones win, and lists replace. */
export function mergeOptions(run: Run, all: readonly GivenOptions[]): Plain {
  const merged: Plain = {};
  for (const { options, site } of all)
    placing(site.origin, site.path, () => overlay(merged, run.data.admit(options).value));
  return merged;
}

/** The part of `checked` that was given, and not filled in by a schema. */
function givenPart(checked: Plain, given: Plain): Plain {
  const keys = Object.keys(checked).filter((key) => ownValue(given, key) !== undefined);
  return Object.fromEntries(
    keys.map((key) => {
      const [value, written] = [checked[key], given[key]];
      return [key, isPlain(value) && isPlain(written) ? givenPart(value, written) : value];
    }),
  );
}

/** The options that a preset function is called with. `id` and `site` are those of its entry. */
export function* presetOptions(
  run: Run,
  preset: { fn: ExportedFunction; origin: Origin; id: string | undefined; site: Site },
  written: readonly GivenOptions[],
): Task<Plain> {
  const { fn, origin, id, site } = preset;
  const { data, settings } = run;
  const given = [...written];
  let options = mergeOptions(run, given);

  for (const tap of run.hooks.taps('options')) {
    const value = data.copy(options);
    const who = { name: tap.name, code: 'HOOK_FAILED', details: () => placeOf(site) } as const;
    const context = { id, source: origin.source, file: origin.file, api: settings.api };
    const answer = (yield* runUserCode(run.sync, who, () => tap.call(value, context))) ?? value;
    if (!isPlain(answer))
      throw invalidAt(site, `${tap.name} must return an object of options, or undefined`);
    const before = options;
    options = blamingTap(tap, who.details, () => data.admit(answer).value);
    const changed = Object.entries(options).filter(
      ([key, option]) => !data.equal(ownValue(before, key), option),
    );
    const hook = originUnder(run.top, { source: tap.name, file: undefined, dirname: run.cwd });
    given.push({ options: Object.fromEntries(changed), site: { origin: hook, path: [] } });
  }

  const checked = yield* checkPresetOptions(run, fn.optionsSchema, options, given, origin, site);
  if (!settings.props) return checked;
  // A prop is the user's own word, so it wins over a default from the schema.
  const props = { options: { ...settings.props }, site: { origin: run.top, path: ['props'] } };
  return mergeOptions(run, [
    { options: checked, site },
    props,
    { options: givenPart(checked, options), site },
  ]);
}
