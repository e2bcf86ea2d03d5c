import { dirname, resolve } from 'node:path';
import type { ConfigBuilder } from '@presetkit/core/internal';
import { orNothing } from '@presetkit/disk';
import { PresetkitError, Speller } from '@presetkit/errors';
import type { Task } from '@presetkit/task';
import type { Search } from '../search/search';
import { constantCase, inNaturalOrder } from '../text/names';
import { Slot } from '../text/slot';
import { placeOfSetter, type Setter } from '../text/write';
import type { Loading } from './loading';
import { markSecret, onlyPath, readSecret, writeSecretFile, writeText } from './texts';
import { meaningOf, withoutFileSuffix, type VariableNaming } from './variable-names';

/** A schema whose definitions refer to each other may have millions of paths. The shortest are suggested. */
const MOST_SUGGESTED = 5000;

/** A variable, and where it is set. */
export interface Variable extends Setter {
  name: string;
  value: string;
  /** It is a secret, whatever its path. */
  isSecret?: boolean;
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

/** The file of a variable such as `DEMO_TOKEN_FILE`. A relative path in a `.env` file starts from that file. */
export function namedFile(
  search: Search,
  naming: VariableNaming,
  { name, value, file }: Variable,
): string | undefined {
  if (!value || withoutFileSuffix(naming, name) === undefined) return undefined;
  return file && !value.startsWith('~') ? resolve(dirname(file), value) : search.pathOf(value);
}

/** What the files that variables name have in them, as far as that can be read. */
export function secretsNamedBy(
  { builder, files }: Loading,
  naming: VariableNaming,
  variables: Variable[],
): string[] {
  return variables.flatMap((variable) => {
    const file = namedFile(files.search, naming, variable);
    if (!file || !meaningOf(Slot.root(builder), naming, variable.name).fileOf) return [];
    return orNothing(() => readSecret(builder, file)) ?? [];
  });
}

/** Writes variables in an order that their names alone decide: an object before the keys inside it. */
export function* writeVariables(
  { builder, files }: Loading,
  naming: VariableNaming,
  variables: Variable[],
): Task<void> {
  const rank = ({ name }: Variable): string => {
    const explicit = naming.names.get(withoutFileSuffix(naming, name) ?? name);
    // Explicit names go first, so that the tool's own name for a key wins over a common one.
    return explicit ? `a ${explicit.length} ${name}` : `b ${name}`;
  };
  const { prefix } = naming;
  const filled = new Set(variables.flatMap(({ name, value }) => (value ? name : [])));
  const hasFile = (name: string): boolean =>
    filled.has(`${name}_FILE`) &&
    meaningOf(Slot.root(builder), naming, `${name}_FILE`).fileOf === name;
  let speller: Speller | undefined;
  for (const variable of inNaturalOrder(variables, rank)) {
    const { name, value, isSecret } = variable;
    const { paths, fileOf } = meaningOf(Slot.root(builder), naming, name);
    const hint = 'Set the key in a config file. A tool can settle the name in "variables.names".';
    const path = onlyPath(paths, name, { ...placeOfSetter(variable), hint });
    // Of `NAME` and `NAME_FILE`, an empty one counts as unset: Compose passes on both.
    if (path && fileOf !== undefined) {
      const file = namedFile(files.search, naming, variable);
      if (file && filled.has(fileOf))
        throw new PresetkitError('INVALID_CONFIG', `${fileOf} and ${name} are both set`, {
          ...placeOfSetter(variable),
          hint: 'Keep one of the two.',
        });
      if (file) yield* writeSecretFile(builder, variable.source, path, file);
    } else if (path) {
      if (isSecret) markSecret(builder, path);
      if (!hasFile(name)) yield* writeText(builder, variable, path, value);
    }
    // Without a prefix, nearly every variable is another program's.
    else if (prefix && name.startsWith(prefix))
      warnOfUnknown(builder, prefix, (speller ??= spellerOf(builder, naming)), variable);
  }
}
