import type { ConfigBuilder } from '@presetkit/core/internal';
import { readFile } from '@presetkit/disk';
import { formatPath, PresetkitError, type ErrorDetails, type Key } from '@presetkit/errors';
import { decode } from '@presetkit/formats';
import type { Task } from '@presetkit/task';
import { Slot } from '../text/slot';
import { write, type Setter } from '../text/write';

/** The path that a name means, if any. A name that fits several is an error. */
export function onlyPath(paths: Key[][], name: string, details: ErrorDetails): Key[] | undefined {
  if (paths.length < 2) return paths[0];
  const summary = `${name} could mean ${paths.map(formatPath).join(' or ')}`;
  throw new PresetkitError('INVALID_CONFIG', summary, details);
}

/** Writes the text of a variable, or of a file that stands for one. */
export function writeText(
  builder: ConfigBuilder,
  setter: Setter,
  path: Key[],
  text: string,
): Task<void> {
  // A password may have "${" in it, and only a config's own text may refer to others.
  const literal = builder.settings.references ? text.replaceAll('${', '$$${') : text;
  return write(builder, setter, path, literal);
}

/** Marks a path as secret, also where `renamed` moves its value. */
export function markSecret(builder: ConfigBuilder, path: Key[]): void {
  const slot = Slot.root(builder).at(path);
  for (const one of [path, slot.newPath, slot.forSingleValue.newPath]) builder.secrets.add(one);
}

/** A file's text, less its last line end. */
export function readSecret({ settings }: ConfigBuilder, file: string): string {
  return decode(readFile(file, settings.limits.fileBytes), file).replace(/\r?\n$/, '');
}

/** Sets a path to the text of a file, as a secret. It is read anew at every load, since secrets are rotated. */
export function* writeSecretFile(
  builder: ConfigBuilder,
  source: string,
  path: Key[],
  file: string,
): Task<void> {
  // First, so that a watcher sees a missing file appear.
  builder.files.add(file);
  markSecret(builder, path);
  let text: string;
  try {
    text = readSecret(builder, file);
  } catch (error) {
    if (!(error instanceof PresetkitError)) throw error;
    // Without a line, which a code frame would show.
    const { cause, category, hint } = error.details;
    throw new PresetkitError(error.code, error.summary, {
      file,
      via: [source],
      cause,
      category,
      hint,
    });
  }
  builder.expectSecrets(() => [text]);
  yield* writeText(builder, { source, file }, path, text);
}
