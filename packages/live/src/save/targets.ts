import { existsSync, rmSync, writeFileSync } from 'node:fs';
import { basename } from 'node:path';
import type { AnyConfig } from '@presetkit/core';
import { nameGivingFormat } from '@presetkit/core/internal';
import { readFile, targetOf, writeAtomically, writeFailed } from '@presetkit/disk';
import { describeThrown, parsePath, PresetkitError } from '@presetkit/errors';
import { decode, extensionOf, formatOf, isCode, parse, stringify } from '@presetkit/formats';
import { FILE_PRIORITIES, type Source } from '@presetkit/loader';
import { isPlain, valueAt } from '@presetkit/merge-deep';
import { Reading } from '../state/reading';
import type { Write } from '../state/runtime-layer';
import { isSame, withValue } from '../state/values';
import { editText } from './edit-text';
import { JSON_SYNTAX } from './json-syntax';
import { renamedForWrites, withMoves } from './renamed-text';
import { cannotSave, type Target } from './target';
import { YAML_SYNTAX } from './yaml-syntax';

/** A reading without the sources above `priority`, and so without the checks, which may need those. */
function upTo(reading: Reading, priority: number, previews?: Map<string, string>): Reading {
  const { options, sources, answers, session } = reading;
  const lower = new Reading(
    {
      ...options,
      schema: undefined,
      jsonSchema: session.settings.shape.root as AnyConfig | undefined,
      rules: [],
      ...(priority < 40 && { dotenv: false }),
      ...(priority < 50 && { variables: false }),
      ...(priority < 60 && { flags: undefined }),
    },
    sources.filter((source) => source.priority <= priority),
    previews,
  );
  for (const [source, answer] of answers) lower.answers.set(source, answer);
  return lower;
}

export async function sourceTarget(
  reading: Reading,
  source: Source,
  writes: readonly Write[],
): Promise<Target> {
  const { name, priority } = source;
  const own = (await reading.answers.get(source)) ?? {};
  if (!isPlain(own)) throw cannotSave(`the source "${name}" does not give a plain object`, {});
  return {
    name,
    priority,
    own: renamedForWrites(own, writes, reading.session.settings).value,
    preview(value) {
      const lower = upTo(reading, priority);
      lower.answers.set(source, value);
      return lower;
    },
    async write(value) {
      try {
        await source.save?.(structuredClone(value) as AnyConfig);
        return true;
      } catch (cause) {
        throw new PresetkitError(
          'WRITE_FAILED',
          `The source "${name}" failed to save: ${describeThrown(cause)}`,
          { cause },
        );
      }
    },
  };
}

/** A text in the encoding that these bytes have. */
export function encodeLike(text: string, [a, b]: Uint8Array): Buffer {
  const mark = a === 0xef || a === 0xfe || a === 0xff ? '\uFEFF' : '';
  const isBig = a === 0xfe || a === 0;
  const bytes = Buffer.from(mark + text, isBig || a === 0xff || b === 0 ? 'utf16le' : 'utf8');
  return isBig ? bytes.swap16() : bytes;
}

/** `bytes` must be read before `reading` was loaded, so that no edit can come between unseen. */
export function fileTarget(
  reading: Reading,
  path: string,
  bytes: Uint8Array,
  writes: readonly Write[],
): Target {
  const { name, packageKey = [name], cwd } = reading.options;
  const file = targetOf(path);
  const details = { file: path, cwd };
  const text = decode(bytes, file);
  const { formats } = reading.session.settings;
  const named = nameGivingFormat(file, path, formats);
  const format = isCode(named) ? undefined : formatOf(named, text);
  if (
    (format !== 'json' && format !== 'yaml') ||
    typeof formats.get(extensionOf(named)) === 'function'
  ) {
    throw cannotSave(
      isCode(named)
        ? 'the config is code'
        : `the comments and layout of ${format?.toUpperCase() ?? 'this format'} would be lost`,
      {
        ...details,
        hint: 'Keep the config in JSON, JSONC or YAML, or give the store a source with "save".',
      },
    );
  }
  const whole = parse(text, file, { format });
  const key =
    basename(path) === 'package.json' && packageKey !== false ? parsePath(packageKey) : [];
  const inside = key.length > 1 && valueAt(whole, key) == null ? [key.join('.')] : key;
  const own = valueAt(whole, inside);
  if (!isPlain(own)) throw cannotSave('the config is not an object', details);

  const renamed = renamedForWrites(own, writes, reading.session.settings);
  const data = { file, format, text, whole };
  const start = withMoves(data, inside, renamed.moves) ?? data;

  let last: { value: unknown; text: string } | undefined;
  /** What is written is what was last previewed. */
  const textWith = (value: unknown): string =>
    (last = last && last.value === value ? last : { value, text: checkedText(value) }).text;

  function checkedText(value: unknown): string {
    const wanted = withValue(whole, inside, value);
    try {
      const edited = editText(
        start.text,
        format === 'json' ? JSON_SYNTAX : YAML_SYNTAX,
        start.whole,
        wanted,
      );
      if (isSame(parse(edited, file, { format }), wanted)) return edited;
    } catch {
      // Refused below, like any other text that doesn't say what was meant.
    }
    try {
      stringify(value, format as 'json' | 'yaml');
    } catch (error) {
      throw cannotSave((error as PresetkitError).summary, {
        ...details,
        path: (error as PresetkitError).path,
      });
    }
    throw cannotSave('the change cannot be written without changing other keys', {
      ...details,
      hint: `${/(^|\s)&\S/.test(text) ? 'An anchor or an alias may share the value' : 'Its syntax there is too unusual to edit safely'}. Edit the file by hand.`,
    });
  }

  return {
    name: path,
    file: path,
    priority: FILE_PRIORITIES.project,
    own: renamed.value,
    preview: (value) => upTo(reading, FILE_PRIORITIES.project, new Map([[file, textWith(value)]])),
    async write(value) {
      const content = encodeLike(textWith(value), bytes);
      if (!Buffer.from(readFile(path, Infinity)).equals(bytes)) return false;
      if (!content.equals(bytes)) writeAtomically(path, content);
      return true;
    },
  };
}

/** The project's config, or else the first place where a JSON or YAML one would be found. */
export function fileToSave({ loader, request, options }: Reading): string {
  const found =
    loader.search(request) ??
    loader
      .locations(request)
      .find(
        ({ file, kind }) => kind === 'project' && /(?<![/\\]package)\.(jsonc?|ya?ml)$/.test(file),
      )?.file;
  if (found) return found;
  throw cannotSave(
    `${options.name} has no config file, and searches no place for one in JSON or YAML`,
    {},
  );
}

/** Makes a missing file, empty, for as long as `work` doesn't fail. */
export async function withFile<T>(file: string, work: () => Promise<T>): Promise<T> {
  if (existsSync(file)) return work();
  const empty = /\.ya?ml$/.test(file) ? '' : '{}\n';
  try {
    writeFileSync(file, empty, { flag: 'wx' });
  } catch (cause) {
    throw writeFailed(file, cause);
  }
  try {
    return await work();
  } catch (error) {
    if (existsSync(file) && String(readFile(file, Infinity)) === empty) rmSync(file);
    throw error;
  }
}
