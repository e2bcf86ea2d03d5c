import { formatPath } from '@presetkit/errors';
import type { Loaded } from '../tool/subject';
import { display } from './display';
import { leavesOf } from './leaves';
import { winnerOf } from './steps';

/** A value, and who set it. */
export interface Entry {
  value: unknown;
  source: string;
  /** For a list that several layers made: who added each item. */
  items?: string[];
  /** Every source that wrote there. A lock doesn't record them. */
  writers?: string[];
}

/** An entry of a config that is at hand. */
export interface LiveEntry extends Entry {
  keys: string[];
  file?: string;
  line?: number;
  writers: string[];
}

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

/** Every leaf of a config by its path, masked and displayed. */
export function entriesOf(result: Loaded): Map<string, LiveEntry> {
  const entries = new Map<string, LiveEntry>();
  for (const [keys, value] of leavesOf(display(result.masked(), true))) {
    const { steps } = result.explain(keys);
    const { source = '', file, line } = steps[winnerOf(steps)] ?? {};
    const addedBy =
      Array.isArray(value) && steps.length > 1
        ? value.map((_, index) => {
            const own = result.explain([...keys, index]).steps;
            return own[winnerOf(own)]?.source ?? source;
          })
        : [];
    const items = addedBy.some((one) => one !== source) ? addedBy : undefined;
    entries.set(formatPath(keys), {
      keys,
      value,
      source,
      file,
      line,
      items,
      writers: steps.map((step) => step.source),
    });
  }
  return entries;
}

/** The same text for equal values, whatever the order of their keys. */
export function canonical(value: unknown): string {
  const sorted = (_: string, inner: unknown): unknown =>
    typeof inner === 'object' && inner !== null && !Array.isArray(inner)
      ? Object.fromEntries(Object.entries(inner).sort(([a], [b]) => (a < b ? -1 : 1)))
      : inner;
  return JSON.stringify(value, sorted);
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

function causesOf(
  before: Entry | undefined,
  after: LiveEntry | undefined,
  remover: string | undefined,
): string[] {
  if (!before || !after) return [after?.source ?? remover ?? before?.source ?? ''];
  // A source that has stopped overriding is the cause, and not the one that now shows through.
  const showsThrough =
    !after.writers.includes(before.source) && (before.writers?.includes(after.source) ?? true);
  const whole = showsThrough ? before.source : after.source;
  const isList = Array.isArray(before.value) && Array.isArray(after.value);
  if (!isList || (!before.items && !after.items)) return [whole];
  const stillHas = (source: string): boolean =>
    (after.items ?? [after.source]).includes(source) || !after.writers.includes(source);
  const causes = [
    ...sourcesOfExtra(after, before),
    ...sourcesOfExtra(before, after).map((source) => (stillHas(source) ? source : after.source)),
  ];
  return causes.length > 0 ? [...new Set(causes)] : [whole];
}

function sideOf(entry: (Entry & Partial<LiveEntry>) | undefined): Side | undefined {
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
  before: ReadonlyMap<string, Entry>,
  after: ReadonlyMap<string, LiveEntry>,
  result: Loaded,
  isHidden: (entry: LiveEntry) => boolean = () => false,
): Change[] {
  return [...new Set([...before.keys(), ...after.keys()])].sort().flatMap((path) => {
    const [old, now] = [before.get(path), after.get(path)];
    if (old && now && canonical(old.value) === canonical(now.value) && !isHidden(now)) return [];
    const last = now ? undefined : result.explain(path).steps.at(-1);
    const causes = causesOf(old, now, last?.value === undefined ? last?.source : undefined);
    return {
      path,
      ...(old && { before: sideOf(old) }),
      ...(now && { after: sideOf(now) }),
      causes,
    };
  });
}
