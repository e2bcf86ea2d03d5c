import { isList, isPlain, ownValue, rulesOf } from '@presetkit/merge-deep';
import { listOf, LISTS_REPLACE, mergeByName } from './lists';
import { orderedKeys, type KeyOrder } from './order';

/**
 * webpack takes the first key that fits a request. So a written key moves before the first inherited
 * one that takes its requests too, and every other key keeps its place.
 */
function narrowerFirst(widerAmong: (inherited: string[]) => (key: string) => string[]): KeyOrder {
  return (inherited, written) => {
    const widerOrSame = widerAmong(inherited);
    const widerThan = (key: string): string[] => widerOrSame(key).filter((other) => other !== key);
    if (written.every((key) => widerThan(key).length === 0)) return undefined;
    const keys = [...new Set([...inherited, ...written])];
    const positions = new Map(keys.map((key, index) => [key, index]));
    const moved = new Map<string, number>();
    const groups = keys.map((): string[] => []);
    const placeOf = (key: string): number => moved.get(key) ?? positions.get(key) ?? Infinity;
    for (const key of written) {
      const place = Math.min(...widerThan(key).map(placeOf));
      if (place >= placeOf(key)) continue;
      moved.set(key, place);
      groups[place]?.push(key);
    }
    return keys.flatMap((key, index) => [
      ...(groups[index] ?? []),
      ...(moved.has(key) ? [] : [key]),
    ]);
  };
}

const aliasOrder = narrowerFirst((inherited) => {
  const known = new Set(inherited);
  const wildcards = inherited.filter((key) => key.includes('*')).map((key) => key.split('*'));
  return (key) => {
    const name = key.replace(/\$$/, '');
    const folders = [...name.matchAll(/[/\\]|$/g)].map(({ index }) => name.slice(0, index));
    const fitting = wildcards.filter(
      ([start = '', end = '']) => name.startsWith(start) && name.endsWith(end),
    );
    return [...folders.filter((one) => known.has(one)), ...fitting.map((one) => one.join('*'))];
  };
});

/** Aliases in their list form. In the object form, a closing `$` is `onlyModule`. */
function aliasList(aliases: unknown): unknown[] {
  if (!isPlain(aliases)) return isList(aliases) ? listOf(aliases) : [];
  return Object.entries(aliases).flatMap(([name, alias]) => {
    if (alias === undefined) return [];
    return name.endsWith('$')
      ? { name: name.slice(0, -1), alias, onlyModule: true }
      : { name, alias };
  });
}

const keyOf = (item: unknown): string =>
  `${String(ownValue(item, 'name'))}${ownValue(item, 'onlyModule') ? '$' : ''}`;

const AS_OBJECT = orderedKeys(aliasOrder);

/** `resolve.alias` and `resolve.fallback`. */
export const ALIASES = rulesOf(
  {
    form: {
      merge(current, next, rules, merging) {
        if (!isList(next) && !(isList(current) && isPlain(next)))
          return AS_OBJECT.merge(current, next, rules, merging);
        const [inherited, written] = [aliasList(current), isList(next) ? next : aliasList(next)];
        const order = aliasOrder(inherited.map(keyOf), listOf(written).map(keyOf));
        const merged = mergeByName(keyOf)(inherited, written, rules, merging);
        if (!order) return merged;
        const ranks = new Map(order.map((key, index) => [key, index]));
        const rankOf = (item: unknown): number => ranks.get(keyOf(item)) ?? order.length;
        return merged.sort((a, b) => rankOf(a) - rankOf(b));
      },
    },
  },
  { '*': LISTS_REPLACE },
);

/** `resolve.extensionAlias`, whose keys fit the end of a request. */
export const EXTENSION_ALIASES = rulesOf(
  {
    form: orderedKeys(
      narrowerFirst((inherited) => (key) => inherited.filter((other) => key.endsWith(other))),
    ),
  },
  { '*': LISTS_REPLACE },
);
