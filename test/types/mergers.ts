import {
  deepMerge,
  functionalMerge,
  karmaMerge,
  pipeMerge,
  rootMerge,
  webpackMerge,
} from 'presetkit';

declare const condition: boolean | string | number | undefined;

for (const merge of [deepMerge, rootMerge, webpackMerge, karmaMerge])
  merge({}, condition && { a: 1 });
for (const merge of [functionalMerge, pipeMerge]) merge(() => 1, condition && (() => 2));

// @ts-expect-error Only a falsy argument is skipped.
deepMerge({}, true);
