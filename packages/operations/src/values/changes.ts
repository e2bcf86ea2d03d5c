import { ownValue } from '@presetkit/merge-deep';
import { remember } from '@presetkit/task';
import {
  canonical,
  type ConfigRecord,
  type Entry,
  type LiveEntry,
  type LiveRecord,
} from './record';

type Side = Pick<LiveEntry, 'value' | 'source' | 'file' | 'line'>;

export interface Change {
  path: string;
  /** Absent if the key is new. */
  before?: Side;
  /** Absent if the key is gone. */
  after?: Side;
  /** The layers whose own change made this one. */
  causes: string[];
}

/** The sources of the items that `own` has and `other` lacks. */
function sourcesOfExtra(own: Entry, other: Entry): string[] {
  const counts = new Map<string, number>();
  for (const item of (other.value as unknown[]).map(canonical))
    counts.set(item, (counts.get(item) ?? 0) + 1);
  return (own.value as unknown[]).map(canonical).flatMap((item, index) => {
    const left = counts.get(item) ?? 0;
    counts.set(item, left - 1);
    return left > 0 ? [] : (own.items?.[index] ?? own.source);
  });
}

const writers = new WeakMap<Entry, Set<string>>();

export function wrote(entry: Entry, writer: string): boolean {
  return remember(writers, entry, () => new Set([entry.source, ...(entry.over ?? [])])).has(writer);
}

function causesOf(
  before: Entry | undefined,
  after: LiveEntry | undefined,
  remover: string | undefined,
): string[] {
  if (!before || !after) return [remover ?? after?.source ?? before?.source ?? ''];
  // A source that has stopped overriding is the cause, and not the one that now shows through.
  const showsThrough = !wrote(after, before.source) && wrote(before, after.source);
  const whole = showsThrough ? before.source : after.source;
  const isList = Array.isArray(before.value) && Array.isArray(after.value);
  if (!isList || (!before.items && !after.items)) return [whole];
  const adders = new Set(after.items ?? [after.source]);
  const stillHas = (source: string): boolean => adders.has(source) || !wrote(after, source);
  const causes = [
    ...sourcesOfExtra(after, before),
    ...sourcesOfExtra(before, after).map((source) => (stillHas(source) ? source : after.source)),
  ];
  return causes.length > 0 ? [...new Set(causes)] : [whole];
}

/** A schema's defaults are the preset's own, so a change of those alone is no change of options. */
function haveSameOptions(before: ConfigRecord, after: ConfigRecord, source: string): boolean {
  const digestsIn = ({ options, filledOptions = options }: ConfigRecord): unknown[] =>
    [options, filledOptions].map((digests) => ownValue(digests, source));
  return digestsIn(before).some((digest) => digestsIn(after).includes(digest));
}

export function sideOf(entry: (Entry & Partial<LiveEntry>) | undefined): Side | undefined {
  return (
    entry && {
      value: entry.value,
      source: entry.source,
      ...(entry.file && { file: entry.file }),
      ...(entry.line && { line: entry.line }),
    }
  );
}

/** `isHidden` says whether two equal masks stand for different secrets. */
export function changesBetween(
  before: ConfigRecord,
  after: LiveRecord,
  isHidden: (entry: LiveEntry) => boolean = () => false,
): Change[] {
  return [...new Set([...before.values.keys(), ...after.values.keys()])].sort().flatMap((path) => {
    const [old, now] = [before.values.get(path), after.values.get(path)];
    if (old && now && canonical(old.value) === canonical(now.value) && !isHidden(now)) return [];
    const remover = ownValue((old ? after : before).removed, path) as string | undefined;
    // A preset that set the key on both sides may only have been asked for something else.
    const causes = causesOf(old, now, remover).map((source) =>
      old &&
      now &&
      wrote(old, source) &&
      wrote(now, source) &&
      !haveSameOptions(before, after, source)
        ? `the options of ${source}`
        : source,
    );
    return {
      path,
      ...(old && { before: sideOf(old) }),
      ...(now && { after: sideOf(now) }),
      causes,
    };
  });
}
