import { checkOptions, invalidOption, is, type OptionCheck } from '@presetkit/errors';
import { checkLoaderOptions, fileOfSource, LOAD_OPTIONS, LOADER_OPTIONS } from '@presetkit/loader';
import { readPath } from './state/runtime-layer';
import type { StoreOptions } from './state/types';

export const MILLISECONDS: OptionCheck = [
  'a number of milliseconds',
  (value) => typeof value === 'number' && value >= 0 && value < 2 ** 31,
];

/** A name that no source has is let through, since `addSource` may bring one. */
function checkSaveTo({ saveTo, sources = [], user }: StoreOptions<unknown>): void {
  const source = sources.find(({ name }) => name === saveTo);
  if (source && (saveTo === 'project' || saveTo === 'user'))
    throw invalidOption(
      `"saveTo" may mean the ${saveTo}'s file, or the source "${saveTo}"`,
      'Give the source another name.',
    );
  if (source && !source.save && !fileOfSource(source))
    throw invalidOption(
      `"saveTo" names the source "${source.name}", which cannot save`,
      'Name a fileSource, or a source with "save".',
    );
  if (saveTo === 'user' && user === false)
    throw invalidOption('"saveTo" is "user", but with "user: false" that file is never read');
}

export function checkStoreOptions(options: StoreOptions<unknown>): void {
  const own = {
    watch: is.boolean,
    debounceMs: MILLISECONDS,
    autoSave: is.boolean,
    saveTo: is.name,
    rules: ['a list of rules', Array.isArray] as const,
  };
  checkLoaderOptions('createStore', options, {
    ...LOADER_OPTIONS,
    ...LOAD_OPTIONS,
    ...own,
  } as typeof LOADER_OPTIONS);
  checkSaveTo(options);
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
