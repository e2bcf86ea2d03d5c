import type { ConfigBuilder } from '@presetkit/core/internal';
import { formatPath, parsePath, PresetkitError, Speller, type Key } from '@presetkit/errors';
import type { Task } from '@presetkit/task';
import type { VariableOptions } from '../options/types';
import { shortName } from '../search/places';
import { pathsNamed } from '../text/known-paths';
import { constantCase, inNaturalOrder } from '../text/names';
import { Slot } from '../text/slot';
import { placeOfSetter, write, type Setter } from '../text/write';
import type { Loading } from './loading';

/** A schema whose definitions refer to each other may have millions of paths. The shortest are suggested. */
const MOST_SUGGESTED = 5000;

export interface VariableNaming {
  /** Absent if only explicit names are read. */
  prefix: string | undefined;
  separator: string;
  names: ReadonlyMap<string, Key[] | false>;
}

/** A variable, and where it is set. */
export interface Variable extends Setter {
  name: string;
  value: string;
}

export function variableNaming(
  tool: string,
  options: VariableOptions | false = {},
): VariableNaming {
  const {
    prefix = constantCase(shortName(tool)),
    separator = '__',
    names = {},
  } = options || { prefix: false };
  return {
    prefix:
      prefix === false
        ? undefined
        : /\w$/.test(prefix)
          ? prefix.replace(/(?<!_)$/, '_')
          : prefix.replace(/(?<=\p{L})$/u, '_'),
    separator,
    names: new Map(
      Object.entries(names).map(([name, path]) => [name, path !== false && parsePath(path)]),
    ),
  };
}

export function isRead({ prefix, names }: VariableNaming, name: string): boolean {
  return names.has(name)
    ? names.get(name) !== false
    : prefix !== undefined && name.startsWith(prefix);
}

/** Knows the names without their prefix, or every two short names would look alike. */
function spellerOf(builder: ConfigBuilder, naming: VariableNaming): Speller {
  const { prefix = '', separator, names } = naming;
  const slots = [Slot.root(builder)];
  for (const slot of slots)
    if (slots.length < MOST_SUGGESTED) for (const child of slot.children()) slots.push(child);
  const known = slots.slice(1).map(({ path }) => path.map(constantCase).join(separator));
  for (const [name, path] of names)
    if (path && name.startsWith(prefix)) known.push(name.slice(prefix.length));
  return new Speller(known);
}

function warnOfUnknown(
  builder: ConfigBuilder,
  prefix: string,
  speller: Speller,
  variable: Variable,
): void {
  const hint = speller
    .didYouMean(variable.name.slice(prefix.length))
    ?.replace('"', () => `"${prefix}`);
  builder.warn('UNKNOWN_VARIABLE', `${variable.name} names no known key, and is ignored`, {
    ...placeOfSetter(variable),
    via: undefined,
    hint: hint ?? 'A key has a variable only if the schema, the defaults or a config has that key.',
  });
}

function pathOf(
  builder: ConfigBuilder,
  naming: VariableNaming,
  variable: Variable,
): Key[] | undefined {
  const { prefix = '', separator, names } = naming;
  const { name } = variable;
  const explicit = names.get(name);
  if (explicit) return explicit;
  const paths = pathsNamed(Slot.root(builder), name.slice(prefix.length), separator);
  if (paths.length > 1) {
    throw new PresetkitError(
      'INVALID_CONFIG',
      `${name} could mean ${paths.map(formatPath).join(' or ')}`,
      {
        ...placeOfSetter(variable),
        hint: 'Set the key in a config file. A tool can settle the name in "variables.names".',
      },
    );
  }
  return paths[0];
}

/** Writes variables in an order that their names alone decide: an object before the keys inside it. */
export function* writeVariables(
  builder: ConfigBuilder,
  naming: VariableNaming,
  variables: Variable[],
): Task<void> {
  const rank = ({ name }: Variable): string => {
    const explicit = naming.names.get(name);
    // Explicit names go first, so that the tool's own name for a key wins over a common one.
    return explicit ? `a ${explicit.length} ${name}` : `b ${name}`;
  };
  const { prefix } = naming;
  // A password may have "${" in it, and only a config's own text may refer to others.
  const asLiteral = (text: string): string =>
    builder.settings.references ? text.replaceAll('${', '$$${') : text;
  let speller: Speller | undefined;
  for (const variable of inNaturalOrder(variables, rank)) {
    const path = pathOf(builder, naming, variable);
    if (path) yield* write(builder, variable, path, asLiteral(variable.value));
    // Without a prefix, nearly every variable is another program's.
    else if (prefix)
      warnOfUnknown(builder, prefix, (speller ??= spellerOf(builder, naming)), variable);
  }
}

export function addVariables(loading: Loading, naming: VariableNaming): Task<void> {
  const { builder, processEnv } = loading;
  const variables = Object.keys(processEnv).flatMap((given) => {
    const isAnyCase = process.platform === 'win32' && !isRead(naming, given);
    const name = isAnyCase ? given.toUpperCase() : given;
    const value = isRead(naming, name) ? processEnv[given] : undefined;
    return value === undefined ? [] : { name, value, source: `env ${name}` };
  });
  return writeVariables(builder, naming, variables);
}
