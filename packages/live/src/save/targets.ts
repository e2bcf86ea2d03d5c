import type { AnyConfig } from '@presetkit/core';
import { nameGivingFormat } from '@presetkit/core/internal';
import { readFile, targetOf, writeAtomically } from '@presetkit/disk';
import { describeThrown, PresetkitError } from '@presetkit/errors';
import { decode, extensionOf, formatOf, isCode, parse, stringify } from '@presetkit/formats';
import { listingOf, type Source } from '@presetkit/loader';
import { isPlain, valueAt } from '@presetkit/merge-deep';
import { cannotSave, type FileDestination } from '../state/destination';
import type { Reading } from '../state/reading';
import type { Write } from '../state/runtime-layer';
import { isSame, withValue } from '../state/values';
import { editText } from './edit-text';
import { JSON_SYNTAX } from './json-syntax';
import { previewOf } from './preview';
import { renamedForWrites, withMoves } from './renamed-text';
import type { Target } from './target';
import { YAML_SYNTAX } from './yaml-syntax';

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
    own: renamedForWrites(own, writes, reading.session.settings).value,
    preview(value, extent) {
      const preview = previewOf(reading, extent ? undefined : { priority, source });
      preview.answers.set(source, value);
      return preview;
    },
    isOwn: (step) => step.source === name || step.source.startsWith(`${name} (`),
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

/** Refuses a format that cannot be edited. `file` is where `path` leads. */
export function savableFormat(
  reading: Reading,
  path: string,
  file = path,
  text = '{}',
): 'json' | 'yaml' {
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
        file: path,
        cwd: reading.options.cwd,
        hint: 'Keep the config in JSON, JSONC or YAML, or give the store a source with "save".',
      },
    );
  }
  return format;
}

/** `bytes` must be read before `reading` was loaded, so that no edit can come between unseen. */
export function fileTarget(
  reading: Reading,
  destination: FileDestination,
  bytes: Uint8Array,
  writes: readonly Write[],
): Target {
  const { file: path, inside = [], isRead } = destination;
  const { name, cwd } = reading.options;
  const file = targetOf(path);
  const details = { file: path, cwd };
  const text = decode(bytes, file);
  const format = savableFormat(reading, path, file, text);
  if (!isRead)
    throw cannotSave(`${name} passes over this file, and would not read what is saved`, details);
  const whole = parse(text, file, { format, inside });
  // A fileSource's key may be missing, but nothing else may stand in its way.
  const isInTheWay = (depth: number): boolean => {
    const holder = valueAt(whole, inside.slice(0, depth));
    return holder != null && !isPlain(holder) && valueAt(whole, inside.slice(0, depth + 1)) == null;
  };
  const { settings } = reading.session;
  const written = inside.length > 0 ? (valueAt(whole, inside) ?? {}) : whole;
  const own = listingOf(written, settings) ?? written;
  if (!isPlain(own) || inside.some((_, depth) => isInTheWay(depth)))
    throw cannotSave('the config is not an object', details);

  const renamed = renamedForWrites(own, writes, settings);
  const data = { file, format, text, whole };
  const start = withMoves(data, inside, renamed.moves) ?? data;

  let last: { value: unknown; text: string } | undefined;
  /** What is written is what was last previewed. */
  const textWith = (value: unknown): string =>
    (last = last && last.value === value ? last : { value, text: checkedText(value) }).text;

  function checkedText(value: unknown): string {
    if (value === own) return text;
    const wanted = withValue(whole, inside, value);
    try {
      const edited = editText(
        start.text,
        format === 'json' ? JSON_SYNTAX : YAML_SYNTAX,
        start.whole,
        wanted,
      );
      if (isSame(parse(edited, file, { format, inside }), wanted)) return edited;
    } catch {
      // Refused below, like any other text that doesn't say what was meant.
    }
    try {
      stringify(value, format);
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
    own: renamed.value,
    preview: (value, extent) =>
      previewOf(reading, extent ? undefined : destination, new Map([[file, textWith(value)]])),
    isOwn: (step) => step.file === file,
    async write(value) {
      const content = encodeLike(textWith(value), bytes);
      if (!Buffer.from(readFile(path, Infinity)).equals(bytes)) return false;
      if (!content.equals(bytes)) writeAtomically(path, content);
      return true;
    },
  };
}
