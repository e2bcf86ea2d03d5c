import { dirname } from 'node:path';
import type { Task } from '@presetkit/core';
import type { Key } from '@presetkit/errors';
import { isPlain } from '@presetkit/merge-deep';
import { write } from '../text/write';
import { Layers } from './types';

/** What a source's `load` gives to set single paths to exactly these values, as if the project's file had them. */
export function pathWrites(writes: readonly { path: readonly Key[]; value: unknown }[]): unknown {
  return new Layers(function* add(loading, { name }): Task<void> {
    const { rootFile, project } = loading.run;
    const setter = { source: name, isTyped: true, folder: rootFile ? dirname(rootFile) : project };
    for (const { path, value } of writes)
      yield* write(loading, setter, path, isPlain(value) ? { $replace: value } : value);
  });
}
