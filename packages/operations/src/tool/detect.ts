import { basename, dirname, resolve } from 'node:path';
import type { Variables } from '@presetkit/disk';
import { createLoader } from '@presetkit/loader';
import type { Selection } from '../request/selection';
import { BUNDLERS, dialectNamed, TRAITS } from './dialects';

/** A config that a dialect reads. */
export interface Candidate {
  dialect: string;
  file: string;
}

const loaderOf = (dialect: string): ReturnType<typeof createLoader<unknown>> =>
  createLoader({ ...dialectNamed(dialect), use: undefined });

/** Where in its file's name the candidate's tool is named, or -1. */
const namedAt = ({ dialect, file }: Candidate): number =>
  basename(file).search(TRAITS[dialect]?.names ?? /$^/);

/** The dialect `webpack` finds Rspack's config too, which is not to be offered twice. */
const isOwn = (one: Candidate): boolean => one.dialect !== 'webpack' || namedAt(one) >= 0;

/** What each dialect's search finds. Nothing is run. */
export function searchAll({ file }: Selection, cwd: string, processEnv: Variables): Candidate[] {
  return Object.keys(TRAITS)
    .flatMap((dialect) => {
      const found = loaderOf(dialect).search({ cwd, filename: file, processEnv });
      return found === null ? [] : { dialect, file: found };
    })
    .filter(isOwn);
}

/** The dialects that would find this file, or else the one whose configs are named like it. */
export function candidatesFor(path: string, cwd: string, processEnv: Variables): Candidate[] {
  const file = resolve(cwd, path);
  const all = Object.keys(TRAITS).map((dialect) => ({ dialect, file }));
  const searched = all.filter(isOwn).filter(({ dialect }) =>
    loaderOf(dialect)
      .locations({ cwd: dirname(file), processEnv })
      .some((place) => place.found && place.file === file),
  );
  if (searched.length > 0) return searched;
  // webpack.karma.js is webpack's, and karma.webpack.js is Karma's.
  const named = all.filter((one) => namedAt(one) >= 0);
  return named.sort((a, b) => namedAt(a) - namedAt(b)).slice(0, 1);
}

/** ESLint reads no eslintrc where there is a flat config. */
export function isStale({ dialect }: Candidate, all: Candidate[]): boolean {
  return dialect === 'eslintrc' && all.some((other) => other.dialect === 'eslint');
}

/** Those that a command may use. Only a bundler has compilers to pick by name. */
export function usable(all: Candidate[], { configName }: Selection): Candidate[] {
  const bundlers = all.filter(({ dialect }) => configName && BUNDLERS.includes(dialect));
  return bundlers.length > 0 ? bundlers : all.filter((one) => !isStale(one, all));
}

/** A tsconfig far above says little where another tool has a config in this very folder. */
function onlyNearest(candidates: Candidate[], cwd: string): Candidate | undefined {
  const here = candidates.filter(({ file }) => dirname(file) === cwd);
  const choices = here.length > 0 ? here : candidates;
  return choices.length === 1 ? choices[0] : undefined;
}

/** The choice of a command that has no key to go by, if there is one. */
export function usualChoice(
  all: Candidate[],
  selection: Selection,
  cwd: string,
): Candidate | undefined {
  const choices = usable(all, selection);
  const preferred = onlyNearest(
    all.filter(({ dialect }) => TRAITS[dialect]?.isPreferred),
    cwd,
  );
  const name = preferred && isStale(preferred, all) ? 'eslint' : preferred?.dialect;
  return choices.find(({ dialect }) => dialect === name) ?? onlyNearest(choices, cwd);
}
