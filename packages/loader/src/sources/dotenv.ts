import { Disk, orNothing, readFile, type Variables } from '@presetkit/disk';
import { displayFile, PresetkitError } from '@presetkit/errors';
import { decode, parseDotenv, readDotenv } from '@presetkit/formats';
import { remember, type Task } from '@presetkit/task';
import { dotenvOptions } from '../options/dotenv';
import type { Search } from '../search/search';
import { Slot } from '../text/slot';
import { placeOfSetter } from '../text/write';
import { Expander, type Expanded } from './expand';
import type { Loading } from './loading';
import { isRead, meaningOf, type VariableNaming } from './variable-names';
import { variablesIn } from './environment';
import { writeVariables, type Variable } from './variables';

type DotenvVariable = Variable & Partial<Expanded>;

/** The `.env` files of one load. Like the environment itself, they are read anew at every load. */
export class DotenvFiles {
  readonly expands: boolean;
  private readonly texts = new Map<string, string>();
  private expander: Expander | undefined;

  constructor(
    private readonly search: Search,
    private readonly project = (): string | undefined => search.nearest()?.project,
  ) {
    this.expands = dotenvOptions(search.options).expand === true;
  }

  /** Those that may exist, the weakest first. */
  get paths(): string[] {
    return this.search.options.dotenv ? this.search.dotenvFiles(this.project()) : [];
  }

  get found(): string[] {
    // A folder named .env is usually a Python environment.
    return this.paths.filter((file) => new Disk().isFile(file));
  }

  /** A file's variables by name, also other programs' and those that `variablesOf` would refuse. */
  raw(file: string): Record<string, string> {
    return parseDotenv(this.textOf(file));
  }

  /** The tool's own variables in one file. */
  variablesOf(file: string, naming: VariableNaming): DotenvVariable[] {
    const { folders, realCwd } = this.search;
    const shown = displayFile(file, folders.disk.realPath(this.project() ?? realCwd));
    const entries = readDotenv(this.textOf(file), file, (name) => isRead(naming, name));
    return Array.from(entries, ([name, { value, position }]) => {
      const variable = { name, value, position, file, source: `${shown} ${name}` };
      if (!this.expands || !value.includes('$')) return variable;
      try {
        return { ...variable, ...this.expansion().expand(name, value) };
      } catch (error) {
        throw error instanceof PresetkitError ? error.with(placeOfSetter(variable)) : error;
      }
    });
  }

  /** The tool's own variables in all the files that have no fault. */
  variables(naming: VariableNaming): DotenvVariable[] {
    return this.found.flatMap((file) => orNothing(() => this.variablesOf(file, naming)) ?? []);
  }

  /** The environment, over the variables of all the files. */
  all(): Variables {
    const outer = Object.entries(this.search.processEnv).filter(([, value]) => value !== undefined);
    const written = this.written();
    const all = Object.fromEntries([...written, ...outer]);
    // Each when it is read, so that a fault in another program's variable stops nothing.
    for (const [name, text] of this.expands ? written : [])
      if (text.includes('$'))
        Object.defineProperty(all, name, { get: () => this.expansion().valueOf(name)?.value });
    return all;
  }

  private written(): Map<string, string> {
    return new Map(this.found.flatMap((file) => Object.entries(this.raw(file))));
  }

  private expansion(): Expander {
    const { processEnv, folders } = this.search;
    return (this.expander ??= new Expander(
      processEnv,
      this.written(),
      folders.settings.limits.fileBytes,
    ));
  }

  private textOf(file: string): string {
    const { fileBytes } = this.search.folders.settings.limits;
    return remember(this.texts, file, () => decode(readFile(file, fileBytes), file));
  }
}

/** Gives a test of whether a variable was expanded from a secret. */
function secretTest(
  { builder, processEnv }: Loading,
  naming: VariableNaming,
  written: Variable[],
): (variable: DotenvVariable) => boolean {
  const { secrets, settings } = builder;
  const isSecret = ({ name }: Variable): boolean =>
    meaningOf(Slot.root(builder), naming, name).paths.some((path) =>
      secrets.covers(Slot.root(builder).at(path).forSingleValue.newPath),
    );
  // By value, since `DEMO_TOKEN=${TOKEN}` makes a secret of TOKEN too.
  const own = secrets.exist ? [...written, ...variablesIn(processEnv, naming)] : [];
  const values = new Set(own.filter(isSecret).map(({ value }) => value));
  // A project whose code is not trusted doesn't get to show the environment either.
  return ({ uses = [] }) =>
    [...uses].some(
      ([name, value]) => values.has(value) || (!settings.allowCode && processEnv[name] === value),
    );
}

export function* addDotenv(
  loading: Loading,
  dotenv: DotenvFiles,
  naming: VariableNaming,
): Task<void> {
  const { builder } = loading;
  const byFile = dotenv.found.map((file) => {
    builder.files.add(file);
    return dotenv.variablesOf(file, naming);
  });
  const all = byFile.flat();
  if (all.some(({ uses }) => uses)) {
    const isSecret = secretTest(loading, naming, all);
    for (const variable of all) variable.isSecret = isSecret(variable);
  }
  for (const variable of dotenv.expands ? [] : all) {
    const start = variable.value.indexOf('${');
    if (start < 0 || !variable.value.includes('}', start)) continue;
    builder.warn('UNEXPANDED_VARIABLE', `${variable.name} has a "\${…}", which is not expanded`, {
      ...placeOfSetter(variable),
      via: undefined,
      hint: 'Write the value out. A tool can turn expansion on with "dotenv: { expand: true }".',
    });
  }
  for (const variables of byFile) yield* writeVariables(loading, naming, variables);
}
