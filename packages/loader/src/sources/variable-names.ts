import { parsePath, type Key } from '@presetkit/errors';
import { isDirectiveKey } from '@presetkit/merge-deep';
import type { VariableOptions } from '../options/types';
import { shortName } from '../search/places';
import { pathsNamed } from '../text/known-paths';
import { camelCase, constantCase } from '../text/names';
import type { Slot } from '../text/slot';

const FILE_SUFFIX = '_FILE';

export interface VariableNaming {
  /** Absent if only explicit names are read. */
  prefix: string | undefined;
  separator: string;
  names: ReadonlyMap<string, Key[] | false>;
  files: boolean;
}

export function variableNaming(
  tool: string,
  options: VariableOptions | false = {},
): VariableNaming {
  const {
    prefix = constantCase(shortName(tool)),
    separator = '__',
    names = {},
    files = false,
  } = options || { prefix: false };
  return {
    prefix:
      prefix === false
        ? undefined
        : /\w$/.test(prefix)
          ? prefix.replace(/(?<!_)$/, '_')
          : prefix.replace(/(?<=\p{L})$/u, '_'),
    separator,
    files,
    names: new Map(
      Object.entries(names).map(([name, path]) => [name, path !== false && parsePath(path)]),
    ),
  };
}

function isOwn({ prefix, names }: VariableNaming, name: string): boolean {
  return names.has(name)
    ? names.get(name) !== false
    : prefix !== undefined && name.startsWith(prefix);
}

/** `DEMO_TOKEN` for `DEMO_TOKEN_FILE`, if such a variable may name a file. */
export function withoutFileSuffix(naming: VariableNaming, name: string): string | undefined {
  if (!naming.files || !name.endsWith(FILE_SUFFIX) || naming.names.has(name)) return undefined;
  const plain = name.slice(0, -FILE_SUFFIX.length);
  return isOwn(naming, plain) ? plain : undefined;
}

export function isRead(naming: VariableNaming, name: string): boolean {
  return isOwn(naming, name) || withoutFileSuffix(naming, name) !== undefined;
}

/** Whether a name from outside the config may add this key. */
export function takesNewKey({ schema, path, builder, isList }: Slot, key: string): boolean {
  if (!schema.isRecord || isList || !key || key === '__proto__' || isDirectiveKey(key))
    return false;
  if (path.length > 0) return true;
  // A schema that only says that the config is an object doesn't ask for all of a tool's variables.
  const { engineKeys, naming } = builder.settings;
  return (
    schema.nodes.some((node) => node.additionalProperties || node.patternProperties) &&
    !engineKeys.has(key) &&
    !naming.plugin.keys.includes(key)
  );
}

/** `EU_WEST` is `euWest`, whose variable has that very name. A word that is not all in capitals stays as it is. */
function newKey(word: string): string {
  return word === constantCase(word) ? camelCase(word.toLowerCase().replaceAll('_', '-')) : word;
}

/** The paths below `slot` that a name may mean: the known ones, or else those with new keys in records. */
export function pathsOfName(slot: Slot, name: string, separator: string): Key[][] {
  const known = pathsNamed(slot, name, separator);
  if (known.length > 0 || slot.isAtDepthLimit) return known;
  const [word = ''] = name.split(separator, 1);
  const words = slot.isList ? [word] : slot.beginningsOf(name, separator);
  const steps = words.flatMap((one) =>
    pathsNamed(slot, one, separator).flatMap(([key, inner]): [Key, string][] =>
      key === undefined || inner !== undefined ? [] : [[key, one]],
    ),
  );
  if (steps.length === 0 && takesNewKey(slot, newKey(word))) steps.push([newKey(word), word]);
  return steps.flatMap(([key, used]) =>
    used === name
      ? [[key]]
      : pathsOfName(slot.child(key), name.slice(used.length + separator.length), separator).map(
          (rest) => [key, ...rest],
        ),
  );
}

/** The paths that a variable may mean. With `fileOf`, it names a file, and stands in for the variable of that name. */
export function meaningOf(
  root: Slot,
  naming: VariableNaming,
  name: string,
): { paths: Key[][]; fileOf?: string } {
  const { prefix, separator, names } = naming;
  const pathsOf = (one: string): Key[][] => {
    const explicit = names.get(one);
    if (explicit) return [explicit];
    if (!isOwn(naming, one)) return [];
    // Without a prefix, nearly every variable is another program's.
    return pathsOfName(root, one.slice(prefix?.length), separator).filter(
      ([key]) => prefix || root.has(String(key)),
    );
  };
  const paths = pathsOf(name);
  const fileOf = withoutFileSuffix(naming, name);
  const endsInKnownKey = (path: Key[]): boolean =>
    root.at(path.slice(0, -1)).has(String(path.at(-1)));
  if (fileOf === undefined || paths.some(endsInKnownKey)) return { paths };
  const filled = pathsOf(fileOf);
  return filled.length > 0 ? { paths: filled, fileOf } : { paths };
}
