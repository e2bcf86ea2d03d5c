import { formatPath, Speller, type Key } from '@presetkit/errors';
import { ownValue } from '@presetkit/merge-deep';
import { isStandard, type SchemaShape } from '@presetkit/schema';
import { remember, type Task } from '@presetkit/task';
import type { History } from '../explain/history';
import type { Warn } from '../model/origin';
import type { Validator } from './validator';

/** Checks the final config, and gives it with the schema's defaults. */
export function* checkConfig(
  config: unknown,
  shape: SchemaShape,
  validator: Validator,
  history: History,
  warn: Warn,
): Task<unknown> {
  const { values } = validator;
  const spellers = new Map<object, { keys: Set<string>; speller: Speller }>();

  /** Some schemas drop unknown keys in silence. One that looks like a misspelling gets a warning. */
  function warnOfDropped(input: unknown, output: unknown, path: Key[]): void {
    const areLists = values.isList(input) && values.isList(output);
    if (!areLists && !(values.isPlain(input) && values.isPlain(output))) return;
    for (const key of Object.keys(input)) {
      const value = ownValue(input, key);
      const isKept = Object.hasOwn(output, key);
      if (isKept && typeof value !== 'object') continue;
      const at = [...path, areLists ? Number(key) : key];
      if (isKept) {
        warnOfDropped(value, ownValue(output, key), at);
        continue;
      }
      const { nodes, keys: named } = shape.read(path);
      const isDescribed = nodes.length > 0 || shape.root;
      const { keys, speller } = remember(spellers, isDescribed ? named : output, () => {
        const known = isDescribed ? named : Object.keys(output);
        return { keys: new Set(known), speller: new Speller(known) };
      });
      const hint = keys.has(key) ? undefined : speller.didYouMean(key);
      const step = hint && history.blame(at);
      if (!step) continue;
      const details = { ...step, via: [...step.via, step.source], hint };
      warn('UNKNOWN_KEY', `The schema drops the unknown key "${formatPath(at)}"`, details);
    }
  }

  const output = yield* validator.check(config, shape, {
    name: 'schema',
    summary: 'The config is not valid',
    // For a missing key, the layer that wrote the object which lacks it.
    blame: (path) =>
      history.blame(path) ?? (path.length > 1 ? history.blame(path.slice(0, -1)) : undefined),
  });
  const shapes = [shape, ...shape.owned.values()];
  if (shapes.some(({ schema }) => schema && isStandard(schema))) warnOfDropped(config, output, []);
  return output;
}
