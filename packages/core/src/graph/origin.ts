import { PresetkitError, type ErrorDetails, type Key } from '@presetkit/errors';
import type { Locator } from '@presetkit/formats';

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
  locate: Locator;
  /** The origin that led to it. */
  parent?: Origin;
  /** What `<rootDir>` and globs start from, if that is not the run's project. */
  project?: string;
  /** Its format has no types of its own, so a string may stand for a number or a list. */
  isText?: boolean;
  /** It sets single paths, without the merger. */
  isWrite?: boolean;
}

/** A place inside a value. */
export interface Site {
  origin: Origin;
  path: Key[];
}

const nowhere: Locator = () => undefined;

/** Stands above the outermost sources, and is in no chain. */
export function topOrigin(dirname: string): Origin {
  return { source: '', file: undefined, dirname, via: [], chain: [], locate: nowhere };
}

export function originUnder(
  parent: Origin,
  own: Pick<Origin, 'source' | 'file' | 'dirname'>,
): Origin {
  const { chain, project } = parent;
  const { source, file, dirname } = own;
  return {
    source,
    file,
    dirname,
    via: chain,
    chain: [...chain, source],
    locate: nowhere,
    parent,
    project,
    isText: undefined,
    isWrite: undefined,
  };
}

export function locatorAt({ origin, path: base }: Site): Locator {
  return (path, values = []) =>
    origin.locate([...base, ...path], [...base.map(() => undefined), ...values]);
}

/** The origin of a layer that is written inside another: an inline preset, or a block. */
export function originWithin(site: Site, source: string): Origin {
  const { file, dirname, isText } = site.origin;
  return {
    ...originUnder(site.origin, { source, file, dirname }),
    locate: locatorAt(site),
    isText,
  };
}

/** The origin of one item of a list of layers, which keeps the list's name. */
export function originOfItem(origin: Origin, index: number): Origin {
  return { ...origin, locate: locatorAt({ origin, path: [index] }) };
}

export function below({ origin, path }: Site, ...keys: Key[]): Site {
  return { origin, path: [...path, ...keys] };
}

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

/** Gives an error from `work`, which knows at most its key path below `base`, a file and a line. */
export function placing<T>(origin: Origin, base: Key[], work: () => T): T {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof PresetkitError) || error.via) throw error;
    const place = placeOf({ origin, path: [...base, ...(error.path ?? [])] });
    throw new PresetkitError(error.code, error.summary, { ...error.details, ...place });
  }
}
