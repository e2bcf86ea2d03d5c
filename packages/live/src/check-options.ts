import { checkOptions, invalidOption, is, type OptionCheck } from '@presetkit/errors';
import { checkLoaderOptions, LOAD_OPTIONS, LOADER_OPTIONS } from '@presetkit/loader';
import { readPath } from './state/runtime-layer';
import type { StoreOptions } from './state/types';

export const MILLISECONDS: OptionCheck = [
  'a number of milliseconds',
  (value) => typeof value === 'number' && value >= 0 && value < 2 ** 31,
];

export function checkStoreOptions(options: StoreOptions<unknown>): void {
  const own = {
    watch: is.boolean,
    debounceMs: MILLISECONDS,
    autoSave: is.boolean,
    rules: ['a list of rules', Array.isArray] as const,
  };
  checkLoaderOptions('createStore', options, {
    ...LOADER_OPTIONS,
    ...LOAD_OPTIONS,
    ...own,
  } as typeof LOADER_OPTIONS);
  for (const [index, rule] of (options.rules ?? []).entries()) {
    checkOptions(`rules[${index}]`, rule, {
      key: is.anything,
      required: is.boolean,
      validator: is.function,
    });
    if (rule.key === undefined || readPath(rule.key).length === 0)
      throw invalidOption(`rules[${index}] needs a "key"`);
  }
}
