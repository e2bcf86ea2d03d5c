import type { ConfigBuilder } from '@presetkit/core/internal';
import { formatPath, parsePath, PresetkitError, type Key } from '@presetkit/errors';
import { isDirective, isPlain, tooDeep } from '@presetkit/merge-deep';
import type { Task } from '@presetkit/task';
import { firstKeyOf, pathsNamed } from '../text/known-paths';
import { camelCase, constantCase, inNaturalOrder, kebabCase } from '../text/names';
import { Slot } from '../text/slot';
import { write } from '../text/write';

/** Where yargs and minimist put the other arguments, and the program's name. */
const NOT_FLAGS = ['_', '--', '$0'];

interface Flag {
  /** The keys as they were given. */
  keys: Key[];
  value: unknown;
}

/** Puts together again a known key that has dots of its own. */
function rejoin(slot: Slot, keys: Key[]): Key[] {
  if (keys.length === 0) return keys;
  const known = firstKeyOf(slot, keys.join('.'));
  const dotted = known?.includes('.') ? known : undefined;
  const key = dotted ?? keys[0] ?? '';
  return slot.isAtDepthLimit
    ? keys
    : [key, ...rejoin(slot.child(key), keys.slice(dotted?.split('.').length ?? 1))];
}

function flatten(flags: object, root: Slot): Flag[] {
  const { valueDepth } = root.builder.settings.limits;
  const visit = (keys: Key[], value: unknown): Flag[] => {
    if (value === undefined) return [];
    if (keys.length > valueDepth) throw tooDeep(flags, keys, valueDepth).with({ via: ['flags'] });
    if (!isPlain(value) || isDirective(value)) return [{ keys, value }];
    return Object.entries(value).flatMap(([key, inner]) => visit([...keys, key], inner));
  };
  return Object.entries(flags).flatMap(([name, value]) => {
    if (NOT_FLAGS.includes(name)) return [];
    const keys = /[.[]/.test(name) ? parsePath(name) : [];
    return visit(keys.length > 0 ? rejoin(root, keys) : [name], value);
  });
}

/** The config's keys for one key of a flag: more than one, if it is a path in kebab-case. */
function keysFor(slot: Slot, key: Key): Key[] {
  if (typeof key === 'number' || slot.isList || slot.has(key)) return [key];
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
  const { isRecord } = slot.schema;
  return path && !isRecord ? path : [isRecord || slot.hasDashedKey ? key : camelCase(key)];
}

export function* addFlags(builder: ConfigBuilder, flags: object): Task<void> {
  const root = Slot.root(builder);
  // By path, since yargs gives each flag in kebab-case and in camelCase.
  const writes = new Map<string, Flag & { path: Key[] }>();
  for (const flag of inNaturalOrder(flatten(flags, root), ({ keys }) => keys.join('.'))) {
    const { path } = flag.keys.reduce((slot, key) => slot.at(keysFor(slot, key)), root);
    const name = path.map((key) => camelCase(String(key))).join('\0');
    // Of two spellings of a new key, the first is the dashed one.
    writes.set(name, { ...flag, path: writes.get(name)?.path ?? path });
  }
  for (const [, { keys, path, value }] of inNaturalOrder([...writes], ([name]) => name))
    yield* write(builder, { source: `flag --${keys.map(kebabCase).join('.')}` }, path, value);
}
