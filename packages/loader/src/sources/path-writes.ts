import { dirname } from 'node:path';
import type { Key } from '@presetkit/errors';
import { isPlain } from '@presetkit/merge-deep';
import type { Task } from '@presetkit/task';
import { write } from '../text/write';
import { Layers } from './loading';

/** What a source's `load` gives to set single paths to exactly these values, as if `file` had them, or else the project's. */
export function pathWrites(
  writes: readonly { path: readonly Key[]; value: unknown }[],
  file?: string,
): unknown {
  return new Layers(function* add({ builder }, { name }): Task<void> {
    const { folder } = builder.project;
    const configFile = file ?? builder.project.configFile;
    const setter = {
      source: name,
      isTyped: true,
      folder: configFile ? dirname(configFile) : folder,
    };
    for (const { path, value } of writes)
      yield* write(builder, setter, path, isPlain(value) ? { $replace: value } : value);
  });
}
