import { types } from 'node:util';
import { describeValue, PresetkitError, type ErrorDetails, type Key } from '@presetkit/errors';
import type { Locator } from '@presetkit/formats';
import type { Plain } from '@presetkit/merge-deep';
import { failureOf, type UserCode } from '@presetkit/task';
import type { Move } from './moves';

/** Where a value comes from. */
export interface Origin {
  /** The name that a person would use. */
  source: string;
  file: string | undefined;
  /** The folder from which its ids and relative paths are resolved. */
  dirname: string;
  /** The sources that led to it, outermost first. */
  via: string[];
  /** `via`, and then `source`. */
  chain: string[];
  /** Finds the line of a key path in the value. */
  locate: Locator;
  /** The origin that led to it. */
  parent?: Origin;
  /** What `<rootDir>` and globs start from, if that is not the run's project. */
  project?: string;
  /** Its format has no types, as INI has none, so a string may stand for a number or a list. */
  isUntyped?: boolean;
  /** For a file: the files of other packages that it imports. */
  imports?(): string[];
  /** For a block or an item: the keys that say when it applies. */
  condition?: Plain;
  /** It sets single paths, as a variable or a flag does, and the merger is not asked. */
  skipsMerger?: boolean;
  /** For a layer with old keys: how `renamed` moved them, and what finds the line of a path as it is written. */
  renamed?: { moves: Move[]; locateOld: Locator };
}

/** A place inside a value. */
export interface Site {
  origin: Origin;
  path: Key[];
}

/** Reports something that is probably a mistake, and lets the run go on. */
export type Warn = (code: string, summary: string, details: ErrorDetails) => void;

const nowhere: Locator = () => undefined;

/** Stands above the outermost sources, and is in no chain. */
export function topOrigin(dirname: string): Origin {
  return { source: '', file: undefined, dirname, via: [], chain: [], locate: nowhere };
}

/** The origin of something that `parent` leads to. */
export function originUnder(
  parent: Origin,
  source: string,
  file?: string,
  dirname = parent.dirname,
): Origin {
  const { chain: via, project } = parent;
  return { source, file, dirname, via, chain: [...via, source], locate: nowhere, parent, project };
}

/** A key's value. A getter is not called a second time. */
export function stored(holder: unknown, key: Key): unknown {
  return Object(holder) === holder && !types.isProxy(holder)
    ? Object.getOwnPropertyDescriptor(holder, key)?.value
    : undefined;
}

/** The values on the way to a path. They are the written ones, unless those have changed since `copy` was made. */
export function valuesAlong(path: readonly Key[], written: unknown, copy = written): unknown[] {
  const [own, copied] = [[written], [copy]];
  for (const key of path) {
    copied.push(stored(copied.at(-1), key));
    own.push(stored(own.at(-1), key) ?? copied.at(-1));
  }
  const last = copied.at(-1);
  return typeof last === 'object' || Object.is(own.at(-1), last) ? own : copied;
}

/** Code may have several places for one path. This tells the locator the values on the way, which single one out. */
export function locatorWith(origin: Origin, written: unknown, copy = written): Locator {
  return (path, known = []) =>
    origin.locate(
      path,
      valuesAlong(path, written, copy).map((value, depth) => known[depth] ?? value),
    );
}

export function withValue(origin: Origin, written: unknown): Origin {
  return { ...origin, locate: locatorWith(origin, written) };
}

/** Finds the lines of the value at a site. */
export function locatorAt({ origin, path: base }: Site): Locator {
  return (path, values = []) =>
    origin.locate([...base, ...path], [...base.map(() => undefined), ...values]);
}

/** The origin of a layer that is written inside another: an inline preset, or a block. */
export function originWithin(site: Site, source: string): Origin {
  const { file, isUntyped } = site.origin;
  return { ...originUnder(site.origin, source, file), locate: locatorAt(site), isUntyped };
}

export function siteIn(origin: Origin, ...path: Key[]): Site {
  return { origin, path };
}

/** The site of a key deeper in the same value. */
export function below({ origin, path }: Site, ...keys: Key[]): Site {
  return { origin, path: [...path, ...keys] };
}

/** The file, line, key path and chain of a site, as an error has them. */
export function placeOf({ origin, path }: Site): ErrorDetails {
  const via = origin.chain.length > 0 ? origin.chain : undefined;
  return {
    file: origin.file,
    ...origin.locate(path),
    path: path.length > 0 ? path : undefined,
    via,
  };
}

export function invalidAt(site: Site, summary: string, hint?: string): PresetkitError {
  return new PresetkitError('INVALID_CONFIG', summary, { ...placeOf(site), hint });
}

/** The error for a value that breaks a rule: "RULE, not a number". */
export function wrongValue(
  site: Site,
  rule: string,
  value: unknown,
  hint?: string,
): PresetkitError {
  return invalidAt(site, `${rule}, not ${describeValue(value)}`, hint);
}

/**
 * Runs `work`, whose errors know at most a key path below `site`, and gives them a file and a line.
 * If it may run a user's code, `culprit` is blamed for whatever else it throws.
 */
export function withLocation<T>(site: Site, work: () => T, culprit?: UserCode): T {
  try {
    return work();
  } catch (error) {
    if (error instanceof PresetkitError) {
      if (error.via) throw error;
      const place = placeOf(below(site, ...(error.path ?? [])));
      throw new PresetkitError(error.code, error.summary, { ...error.details, ...place });
    }
    // A full call stack is reported by the run.
    if (!culprit || (error as Error | undefined)?.name === 'RangeError') throw error;
    throw failureOf({ details: () => placeOf(site), ...culprit }, error);
  }
}
