import { Disk, readFile, type Task } from '@presetkit/core';
import { displayFile } from '@presetkit/errors';
import { decode, readDotenv } from '@presetkit/formats';
import type { Loading } from './types';
import { isRead, writeVariables, type VariableNaming } from './variables';

/** Like the environment itself, these files are read anew at every load. */
export function* addDotenv(loading: Loading, files: string[], naming: VariableNaming): Task<void> {
  const { run } = loading;
  for (const file of files) {
    // A folder named .env is usually a Python environment.
    if (!new Disk().isFile(file)) continue;
    const text = decode(readFile(file, run.settings.limits.fileBytes), file);
    run.files.add(file);
    const shown = displayFile(file, run.caches.resolver.disk.realPath(run.project));
    const entries = readDotenv(text, file, (name) => isRead(naming, name));
    const variables = Array.from(entries, ([name, { value, position }]) => ({
      name,
      value,
      position,
      file,
      source: `${shown} ${name}`,
    }));
    yield* writeVariables(loading, naming, variables);
  }
}
