import { dirname } from 'node:path';
import { PresetkitError, type ErrorDetails, type Key } from '@presetkit/errors';
import type * as Late from '@presetkit/late';
import { isDeferInUse, ownValue, valueAt, type Plain } from '@presetkit/merge-deep';
import type { Task } from '@presetkit/task';
import type { History } from '../explain/history';
import type { Fold } from '../fold/fold';
import { withDefaults } from '../fold/with-defaults';
import { pathId } from '../model/path-id';
import type { Project } from '../model/project';
import { renamePath } from '../model/renames';
import type { Values } from '../model/values';
import type { Settings } from '../options/settings';
import type { RunRedactor } from '../secrets/run-redactor';
import { absolutePath, rewritePaths, withDefaultPaths } from '../walk/file-paths';

/** What another package may say about `${env:NAME}`. */
export interface VariableReading {
  /** Leaves every deferred value and reference as it is written, for a run that lacks some layers. */
  leavesUnsettled?: boolean;
  /** Stands in for the project's variables. One that it lacks is no error, and the result has all as they are written. */
  variableOf?: (name: string) => string | undefined;
  /** With `variableOf`: the paths whose values count as variables too. */
  isVariable?: (path: Key[]) => boolean;
  /** Gives a variable's text the type that is known for a path. */
  convertText?: (text: string, path: Key[]) => unknown;
}

export interface Stages extends VariableReading {
  settings: Settings;
  project: Project;
  values: Values;
  history: History;
  redactor: RunRedactor;
  sync: boolean;
}

/** The smallest config that has `value` at `path`. */
function nested(path: readonly Key[], value: unknown): Plain {
  return path.reduceRight(
    (inner, key) =>
      typeof key === 'number' ? Object.assign([], { [key]: inner }) : { [key]: inner },
    value,
  ) as Plain;
}

function hostOf(stages: Stages): Late.Host {
  const { settings, project, values, history, redactor, sync, convertText, variableOf } = stages;

  function placeOf(path: Key[]): ErrorDetails {
    const { file, line, column, via = [], source = 'schema' } = history.blame(path) ?? {};
    return { file, line, column, path, via: [...via, source] };
  }

  function variable(name: string, fallback?: () => string): string | undefined {
    if (!settings.allowCode) {
      const summary = 'A config cannot read variables where code is not allowed (allowCode: false)';
      throw new PresetkitError('CODE_NOT_ALLOWED', summary, { hint: 'Write the value itself.' });
    }
    const value = variableOf
      ? variableOf(name)
      : (ownValue(project.processEnv, name) as string | undefined);
    return (value || fallback?.()) ?? value ?? (variableOf && `\${env:${name}}`);
  }

  function finish(path: Key[], value: unknown, isText: boolean): unknown {
    const isTyped = isText && convertText && !(variableOf && String(value).startsWith('${env:'));
    const config = nested(path, isTyped ? convertText(value as string, path) : value);
    // Only a relative path needs to know who wrote it, which takes a look at the file.
    const change = (text: string): string => {
      if (absolutePath(text, '/', '/') === text) return text;
      const { through, file } = history.blame(path) ?? {};
      return absolutePath(
        text,
        file ? dirname(through?.[0] ?? file) : project.folder,
        project.folder,
      );
    };
    return valueAt(rewritePaths(config, change, settings, values) ?? config, path);
  }

  return {
    sync,
    references: settings.references ?? false,
    limits: settings.limits,
    isData: (value) => values.isPlain(value) || values.isList(value),
    copyAndCheck: (value) => values.copyMerged(value),
    isSecret: (path) => redactor.paths.covers(path),
    learn: (path, value, secrets) => redactor.addLateValue(path, value, secrets),
    newPathOf: (path) => [...renamePath(settings.renames, path)],
    isVariable: stages.isVariable,
    placeOf,
    variable,
    finish,
  };
}

/** Puts a value into `config`. Where that lacks an object on the way, it gets the one of `filled`. */
function put(config: Plain, filled: unknown, { path, value }: Late.Settled, values: Values): void {
  let holder = config;
  for (const [depth, key] of path.slice(0, -1).entries()) {
    if (!Object.hasOwn(holder, key))
      holder[key] = values.copy(valueAt(filled, path.slice(0, depth + 1)));
    holder = holder[key] as Plain;
  }
  const key = path.at(-1) ?? '';
  if (value === undefined && typeof key === 'string') delete holder[key];
  else holder[key] = value;
}

/** Replaces each deferred value and each reference in the draft by what it stands for. */
export function* settleLateValues(fold: Fold, stages: Stages): Task<Late.Settled[]> {
  const { settings, project, values } = stages;
  const { draft } = fold;
  if (stages.leavesUnsettled) return [];
  if (!(settings.references || isDeferInUse()) || !values.isPlain(draft)) return [];
  const defaults = withDefaults(draft, settings.shape.read([], draft), values) as Plain;
  const filled = withDefaultPaths(defaults, draft, project.folder, settings, values);
  const { settle } = require('@presetkit/late') as typeof Late;
  const all = yield* settle(filled, hostOf(stages));
  if (all.length === 0) return all;

  const config = values.copy(draft);
  for (const one of all) put(config, filled, one, values);
  const byPath = new Map(all.map((one) => [pathId(one.path), one]));
  const settledAt = (path: readonly Key[]): Late.Settled | undefined =>
    path.map((_, depth) => byPath.get(pathId(path.slice(0, depth + 1)))).find(Boolean);
  fold.replace({ source: 'late values', kind: 'engine', settledAt }, values.copyMerged(config));
  return all;
}

/** Puts back as they are written the values that were made from variables, which differ from machine to machine. */
export function unsettleVariables(fold: Fold, all: Late.Settled[], values: Values): void {
  const config = values.copy(fold.draft);
  for (const { path, written, variables } of all) {
    const holder = valueAt(config, path.slice(0, -1));
    if (variables.length > 0 && (values.isPlain(holder) || values.isList(holder)))
      (holder as Plain)[path.at(-1) ?? ''] = written;
  }
  fold.replace({ source: 'late values', kind: 'silent' }, config);
}
