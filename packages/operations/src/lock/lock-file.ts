import { Disk, readFile } from '@presetkit/disk';
import { PresetkitError } from '@presetkit/errors';
import { decode, parseJson } from '@presetkit/formats';
import { isPlain } from '@presetkit/merge-deep';
import { canonical, type ConfigRecord, type Entry } from '../values/record';

/** Raise it when the format changes, and keep `readLock` reading every earlier one. */
const VERSION = 1;
const LARGEST_FILE = 256 * 1024 * 1024;
const REMAKE =
  'To make it anew, run lock without --check, and with the --env and --file that it was made for.';

export interface Lock extends ConfigRecord {
  tool: string;
  env?: string;
  file?: string;
  /** The version of each package that a preset is in, or that a config or a preset imports. */
  packages: Record<string, string>;
  /** By path: what the presets give where the project overrides them. Older locks have none. */
  overridden: Map<string, Entry>;
}

function block(entries: Iterable<[string, unknown]>): string {
  const lines = [...entries]
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .map(([key, value]) => `    ${JSON.stringify(key)}: ${String(value)}`);
  return lines.length > 0 ? `{\n${lines.join(',\n')}\n  }` : '{}';
}

/** JSON with one key to a line, in a fixed order, so that a change is a small diff. */
export function lockText({
  tool,
  env,
  file,
  packages,
  options,
  removed,
  overridden,
  values,
}: Lock): string {
  const entryText = ({ value, source, items, over }: Entry): string =>
    `{ ${Object.entries({ value, source, items, over })
      .flatMap(([key, part]) => (part === undefined ? [] : `"${key}": ${canonical(part)}`))
      .join(', ')} }`;
  const entriesText = (entries: Map<string, Entry>): string =>
    block(Array.from(entries, ([path, entry]) => [path, entryText(entry)]));
  const fields = [
    ...Object.entries({ lockfileVersion: VERSION, tool, env, file }).flatMap(([key, value]) =>
      value === undefined ? [] : [[key, JSON.stringify(value)]],
    ),
    ...Object.entries({ packages, options, removed })
      .filter(([key, texts]) => key === 'packages' || Object.keys(texts).length > 0)
      .map(([key, texts]) => [
        key,
        block(Object.entries(texts).map(([name, text]) => [name, JSON.stringify(text)])),
      ]),
    ...(overridden.size > 0 ? [['overridden', entriesText(overridden)]] : []),
    ['values', entriesText(values)],
  ];
  return `{\n${fields.map(([key, text]) => `  "${key}": ${text}`).join(',\n')}\n}\n`;
}

function textOf(file: string): string | undefined {
  return new Disk().kind(file) ? decode(readFile(file, LARGEST_FILE), file) : undefined;
}

function refuseNewer(text: string, file: string): void {
  const version = Number(/"lockfileVersion"\s*:\s*(\d+)/.exec(text)?.[1]);
  if (!(version > VERSION) || !text.includes('"tool"')) return;
  throw new PresetkitError(
    'UNSUPPORTED_VERSION',
    `The lock file has format ${version}, and this presetkit reads up to ${VERSION}`,
    { file, hint: 'Upgrade presetkit.' },
  );
}

/** A damaged lock may be replaced, but not a newer one, nor some other file. Gives the text that is there. */
export function checkReplaceable(file: string): string | undefined {
  const text = textOf(file);
  if (!text?.trim()) return text;
  refuseNewer(text, file);
  if (/"lockfileVersion"[^]*"tool"|"tool"[^]*"lockfileVersion"/.test(text)) return text;
  throw new PresetkitError(
    'ALREADY_EXISTS',
    'This file is not a lock of presetkit, and is left as it is',
    { file, hint: 'Name another file with --lock.' },
  );
}

/** The `env` and `file` in a lock's text, which may be damaged, as by a merge conflict. */
export function caseOf(text: string): Pick<Lock, 'env' | 'file'> {
  const fields = text.matchAll(/^ {2}"(env|file)": "(.*)",$/gm);
  return Object.fromEntries(
    Array.from(fields, ([, key = '', value = '']) => [key, value.replace(/\\(["\\])/g, '$1')]),
  );
}

export function readLock(file: string): Lock {
  const text = textOf(file);
  if (text === undefined)
    throw new PresetkitError('LOCK_NOT_FOUND', 'There is no lock file', {
      file,
      hint: 'To make it, run lock without --check.',
    });
  refuseNewer(text, file);
  let lock: unknown;
  try {
    lock = parseJson(text, file);
  } catch (error) {
    throw error instanceof PresetkitError ? error.with({ hint: REMAKE }) : error;
  }
  const {
    lockfileVersion,
    tool,
    env,
    file: filename,
    packages,
    options = {},
    removed = {},
    overridden = {},
    values,
  } = isPlain(lock) ? lock : ({} as Record<string, unknown>);
  const isEntry = (entry: unknown): boolean =>
    isPlain(entry) &&
    'value' in entry &&
    typeof entry.source === 'string' &&
    [entry.items, entry.over].every((list) => list === undefined || Array.isArray(list));
  const isWhole =
    lockfileVersion === VERSION &&
    typeof tool === 'string' &&
    [env, filename].every((one) => one === undefined || typeof one === 'string') &&
    [packages, options, removed].every(
      (texts) => isPlain(texts) && Object.values(texts).every((text) => typeof text === 'string'),
    ) &&
    isPlain(overridden) &&
    Object.values(overridden).every(isEntry) &&
    isPlain(values) &&
    Object.values(values).every(isEntry);
  if (!isWhole)
    throw new PresetkitError('PARSE_FAILED', 'This is not a whole lock file of presetkit', {
      file,
      hint: REMAKE,
    });
  return {
    tool,
    env,
    file: filename,
    packages,
    options,
    removed,
    overridden: new Map(Object.entries(overridden)),
    values: new Map(Object.entries(values)),
  } as Lock;
}
