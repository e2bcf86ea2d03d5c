import { inspect } from 'node:util';
import { describeThrown, PresetkitError } from '@presetkit/errors';
import { ownValue } from '@presetkit/merge-deep';
import { without } from '../graph/prepare';
import type { Run } from '../run/run';
import { MASK } from './secrets';

const SHORTEST_FRAGMENT = 4;
/** A shorter secret would be found in other values by chance. */
const SHORTEST_IN_VALUES = 8;

/** The data of these layers, and of the blocks and inline presets in them, applied or not. */
function layersWithin({ data, settings, secrets }: Run, values: unknown[]): unknown[] {
  const found = new Set(secrets.exist ? values : []);
  for (const layer of found) {
    for (const key of settings.engineKeys) {
      const inner = ownValue(layer, key);
      if (data.isPlain(inner) || data.isList(inner))
        for (const one of Object.values(inner)) found.add(one);
    }
  }
  return [...found].flatMap((layer) => {
    try {
      return data.isPlain(layer) ? [data.admit(without(layer, settings.engineKeys)).value] : [];
    } catch {
      // It contains itself, which the walk reports if it gets there.
      return [];
    }
  });
}

/** Every secret that the run has seen, as it might be quoted in a message. */
export function secretTexts(run: Run): string[] {
  const texts = new Set<string>();
  const collect = (secret: unknown): void => {
    if (typeof secret === 'string') texts.add(secret).add(JSON.stringify(secret).slice(1, -1));
    else if (typeof secret === 'number' || typeof secret === 'bigint') texts.add(String(secret));
    else if (run.data.isPlain(secret) || run.data.isList(secret))
      Object.values(secret).forEach(collect);
  };
  const { secrets } = run;
  const written = layersWithin(
    run,
    run.prepared.flatMap(({ versions }) => versions.map(({ value }) => value)),
  );
  const holders = [
    ...[...written, run.fold.draft].map((value) => ({ secrets, value })),
    ...run.secretHolders,
  ];
  for (const holder of holders)
    if (holder.secrets.exist) holder.secrets.mask(holder.value, [], collect);
  return [...texts].filter(Boolean).sort((a, b) => b.length - a.length);
}

/** Makes a function that masks each of `texts` inside any string. */
export function cleanerOf(texts: string[]): <T extends string | undefined>(text: T) => T {
  if (texts.length === 0) return (text) => text;
  const patterns = texts.map((text) => {
    const literal = text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
    // A very short secret is masked only as a word, or little of the message would be left.
    return text.length < SHORTEST_FRAGMENT ? `(?<!\\w)${literal}(?!\\w)` : literal;
  });
  const pattern = new RegExp(patterns.join('|'), 'g');
  return <T extends string | undefined>(text: T): T => text?.replace(pattern, MASK) as T;
}

/** Takes secrets out of an error. A schema library, a hook or a preset may have quoted one. */
export function scrub(run: Run, error: PresetkitError): PresetkitError {
  const texts = secretTexts(run);
  if (texts.length === 0) return error;
  const clean = cleanerOf(texts);
  const { details } = error;
  const shown = inspect(details.cause, { depth: 8, maxStringLength: null, maxArrayLength: null });
  const isClean = !('cause' in details) || clean(shown) === shown;
  return new PresetkitError(error.code, clean(error.summary), {
    ...details,
    ...(isClean ? {} : { cause: new Error(clean(describeThrown(details.cause))) }),
    hint: clean(details.hint),
    notes: details.notes?.map(clean),
    issues: details.issues?.map((issue) => ({ ...issue, message: clean(issue.message) })),
  });
}

/** A copy in which each string that is one of `texts` is masked, wherever it stands. */
export function withoutTexts({ data }: Run, value: unknown, texts: ReadonlySet<string>): unknown {
  const visit = (one: unknown): unknown => {
    if (data.isList(one)) return one.map(visit);
    if (data.isPlain(one))
      return Object.fromEntries(Object.entries(one).map(([key, inner]) => [key, visit(inner)]));
    return (typeof one === 'string' || typeof one === 'number') && texts.has(String(one))
      ? MASK
      : one;
  };
  return visit(value);
}

const hiders = new WeakMap<Run, (value: unknown) => unknown>();

/** Masks a finished run's secrets where other values quote them, as a URL does a password. */
export function withoutQuotes(run: Run, value: unknown): unknown {
  let hide = hiders.get(run);
  if (!hide) hiders.set(run, (hide = hiderOf(run)));
  return hide(value);
}

function hiderOf(run: Run): (value: unknown) => unknown {
  const { data } = run;
  const texts = secretTexts(run).filter(({ length }) => length >= SHORTEST_IN_VALUES);
  if (texts.length === 0) return (value) => value;
  // Half of a surrogate pair cannot be encoded.
  const inUrls = texts.filter((text) => !/\p{Cs}/u.test(text)).map(encodeURIComponent);
  const clean = cleanerOf([...new Set([...inUrls, ...texts])].sort((a, b) => b.length - a.length));
  const visit = (one: unknown): unknown => {
    if (data.isList(one)) return one.map(visit);
    if (data.isPlain(one))
      return Object.fromEntries(Object.entries(one).map(([key, inner]) => [key, visit(inner)]));
    return typeof one === 'string' ? clean(one) : one;
  };
  return visit;
}
