import type { ConfigBuilder } from '@presetkit/core/internal';
import { Disk, readFile } from '@presetkit/disk';
import { displayFile } from '@presetkit/errors';
import { decode, loadDotenv, readDotenv } from '@presetkit/formats';
import type { Task } from '@presetkit/task';
import { isRead, writeVariables, type VariableNaming } from './variables';

/** Like the environment itself, these files are read anew at every load. */
export function* addDotenv(
  builder: ConfigBuilder,
  files: string[],
  naming: VariableNaming,
): Task<void> {
  const { disk, folder } = builder.project;
  for (const file of files) {
    // A folder named .env is usually a Python environment.
    if (!new Disk().isFile(file)) continue;
    const text = decode(readFile(file, builder.settings.limits.fileBytes), file);
    builder.files.add(file);
    const shown = displayFile(file, disk.realPath(folder));
    const entries = readDotenv(text, file, (name) => isRead(naming, name));
    const variables = Array.from(entries, ([name, { value, position }]) => ({
      name,
      value,
      position,
      file,
      source: `${shown} ${name}`,
    }));
    yield* writeVariables(builder, naming, variables);
  }
}

/** A file's variables by name, also other programs' and those that `addDotenv` would refuse. */
export function rawDotenv(file: string, maxBytes: number): Record<string, string> {
  return loadDotenv().parse(decode(readFile(file, maxBytes), file));
}
