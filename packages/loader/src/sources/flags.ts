import type { Task } from '@presetkit/core';
import { formatPath, parsePath, PresetkitError, type Key } from '@presetkit/errors';
import { isDirective, isPlain, tooDeep } from '@presetkit/merge-deep';
import { camelCase, constantCase, inNaturalOrder, kebabCase, pathsNamed } from '../text/names';
import { Slot } from '../text/slot';
import { write } from '../text/write';
import type { Loading } from './types';

/** Where yargs and minimist put the other arguments, and the program's name. */
const NOT_FLAGS = ['_', '--', '$0'];

interface Flag {
  /** The keys as they were given. */
  keys: Key[];
  value: unknown;
}

function flatten({ run }: Loading, flags: object, root: Slot): Flag[] {
  const { valueDepth } = run.settings.limits;
  const visit = (keys: Key[], value: unknown): Flag[] => {
    if (value === undefined) return [];
    if (keys.length > valueDepth) throw tooDeep(flags, keys, valueDepth).with({ via: ['flags'] });
    if (!isPlain(value) || isDirective(value)) return [{ keys, value }];
    return Object.entries(value).flatMap(([key, inner]) => visit([...keys, key], inner));
  };
  return Object.entries(flags).flatMap(([name, value]) => {
    if (NOT_FLAGS.includes(name)) return [];
    const keys = /[.[]/.test(name) && !root.keys.includes(name) ? parsePath(name) : [name];
    return visit(keys.length > 0 ? keys : [name], value);
  });
}

/** The config's keys for one key of a flag: more than one, if it is a path in kebab-case. */
function keysFor(slot: Slot, key: Key): Key[] {
  if (typeof key === 'number' || slot.isList || slot.keys.includes(key)) return [key];
  const paths = pathsNamed(slot, constantCase(key), '_');
  const [path, other] = paths.filter(
    ({ length }) => length === 1 || paths.every((one) => one.length > 1),
  );
  if (path && other)
    throw new PresetkitError(
      'INVALID_CONFIG',
      `The flag --${kebabCase(key)} could mean ${formatPath(path)} or ${formatPath(other)}`,
    );
  // Keys that users make up, such as a linter's rules, stay as they are typed.
  const isFree = slot.isRecord || slot.keys.some((known) => known.includes('-'));
  return path && !slot.isRecord ? path : [isFree ? key : camelCase(key)];
}

export function* addFlags(loading: Loading, flags: object | undefined): Task<void> {
  if (!flags) return;
  const root = Slot.root(loading.run);
  // By path, since yargs gives each flag in kebab-case and in camelCase.
  const writes = new Map<string, Flag & { path: Key[] }>();
  for (const flag of inNaturalOrder(flatten(loading, flags, root), ({ keys }) => keys.join('.'))) {
    const { path } = flag.keys.reduce((slot, key) => slot.at(keysFor(slot, key)), root);
    writes.set(path.join('\0'), { ...flag, path });
  }
  for (const [, { keys, path, value }] of inNaturalOrder([...writes], ([name]) => name))
    yield* write(loading, { source: `flag --${keys.map(kebabCase).join('.')}` }, path, value);
}
