import { parse as parseQuery } from 'node:querystring';
import { PresetkitError } from '@presetkit/errors';
import {
  fingerprint,
  isList,
  isPlain,
  matches,
  overlayRules,
  ownValue,
  rulesOf,
  withoutForm,
  type Form,
  type Plain,
} from '@presetkit/merge-deep';
import { BABEL_LOADER } from './babel';
import { listOf, mergeWritten, pairByName, writtenItems } from './lists';
import { betterId, moduleName } from './module-names';

function idOf(item: unknown): unknown {
  return isPlain(item) ? item.loader : item;
}

/** The name of a loader in any of its forms. A function in its place is known by identity. */
export function loaderName(item: unknown): string {
  const id = idOf(item);
  return typeof id === 'string' ? moduleName(id.replace(/\?.*/s, '')) : fingerprint(item);
}

/** Options in a string, read as webpack reads them for a loader. */
function readQuery(query: string): unknown {
  if (!/^\{.*\}$/s.test(query)) return { ...parseQuery(query, '&', '=', { maxKeys: 0 }) };
  try {
    return JSON.parse(query);
  } catch {
    return query;
  }
}

/** A loader as `{ loader, options }`, with options that can be merged. */
function longForm(item: unknown): Plain {
  const long: Plain = isPlain(item) ? { ...item } : { loader: item };
  const [, loader, query] =
    (typeof long.loader === 'string' && /^([^?]*)\?(.*)/s.exec(long.loader)) || [];
  if (loader !== undefined) Object.assign(long, { loader, options: long.options ?? query });
  if (typeof long.options === 'string') long.options = readQuery(long.options);
  return long;
}

const ITEM: Form = {
  merge(current, next, own, merging) {
    const isBabel = loaderName(idOf(next) ? next : current) === 'babel-loader';
    const rules = overlayRules(isBabel ? BABEL_LOADER : undefined, withoutForm(own));
    if (!current || typeof next === 'function') return merging.merge(undefined, next, rules);
    if (
      typeof next === 'string' &&
      !next.includes('?') &&
      typeof current === 'string' &&
      !current.includes('?')
    )
      return betterId(current, next);
    const [old, now] = [longForm(current), longForm(next)];
    if (now.loader && loaderName(now) === loaderName(old))
      now.loader = betterId(old.loader, now.loader);
    return merging.merge(old, now, rules);
  },
};

const LIST: Form = {
  merge(current, next, rules, merging) {
    if (!current && !isList(next))
      return mergeWritten(undefined, { value: next, at: [] }, rules, merging);
    const inherited = listOf(current);
    const written = writtenItems(next);
    const pairs = pairByName(inherited, written, loaderName);
    const merged: unknown[] = [];
    // New loaders wait for the next one that both lists have.
    let waiting: unknown[] = [];
    let taken = 0;
    for (const [index, item] of written.entries()) {
      const position = pairs[index];
      if (position === undefined) {
        waiting.push(mergeWritten(undefined, item, rules, merging));
        continue;
      }
      if (position < taken) {
        const [first, second] = [inherited[position], inherited[taken - 1]].map(loaderName);
        throw new PresetkitError(
          'INVALID_CONFIG',
          `The loader ${first} is listed after ${second} here, but before it in the rule that this one is merged with`,
          {
            path: [...merging.path, ...item.at],
            hint: `Keep that order, or move it on purpose: use: { $patch: { match: "${first}", after: "${second}" } }.`,
          },
        );
      }
      merged.push(
        ...inherited.slice(taken, position),
        ...waiting,
        mergeWritten(inherited[position], item, rules, merging),
      );
      [waiting, taken] = [[], position + 1];
    }
    return [...merged, ...inherited.slice(taken), ...waiting];
  },
  asList: listOf,
  testFor(pattern) {
    if (typeof idOf(pattern) !== 'string') return undefined;
    const options = ownValue(pattern, 'options');
    return (item) =>
      loaderName(item) === loaderName(pattern) &&
      (!options || matches(longForm(item).options, options));
  },
};

/** Lists are replaced at every depth, and a compiler that is handed to a loader stays as it is. */
export const LOADER_OPTIONS = rulesOf(
  { arrays: 'replace' },
  { implementation: rulesOf({ strategy: 'reference' }) },
);
LOADER_OPTIONS.others = LOADER_OPTIONS;

const LOADER_KEYS = { options: LOADER_OPTIONS, sourceTest: rulesOf({ strategy: 'replace' }) };

/** `use`: a list of loaders, or one of them. */
export const USE = rulesOf(
  { form: LIST },
  { ...LOADER_KEYS, '*': rulesOf({ form: ITEM }, LOADER_KEYS) },
);
