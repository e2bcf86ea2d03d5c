import {
  checkOptions,
  describeValue,
  invalidOption,
  is,
  parsePath,
  type KeyPath,
} from '@presetkit/errors';
import type { History } from '../explain/history';
import { mapSteps } from '../explain/lazy-step';
import type { Journal } from '../fold/journal';
import type { AnyConfig } from '../model/context';
import { keepHistory } from '../model/histories';
import { without } from '../model/layer';
import type { Explanation, GraphOptions, Result, ResultLayer } from '../model/result';
import type { RunRedactor } from '../secrets/run-redactor';
import type { PresetGraph } from '../walk/graph';

const redactors = new WeakMap<object, RunRedactor>();

export function withRedactor<T extends object>(outcome: T, redactor: RunRedactor): T {
  redactors.set(outcome, redactor);
  return outcome;
}

/** What masks the secrets of a run's result or error, for whoever shows more of it. A run without secrets has none. */
export function redactorOf(outcome: object): RunRedactor | undefined {
  const redactor = redactors.get(outcome);
  return redactor?.hasSecrets ? redactor : undefined;
}

function explain(given: KeyPath, history: History, redactor: RunRedactor): Explanation {
  const isKey = (key: unknown): boolean => typeof key === 'string' || typeof key === 'number';
  if (typeof given !== 'string' && !(Array.isArray(given) && given.every(isKey)))
    throw invalidOption(
      `explain takes a key path such as "a.b" or ["a", "b"], not ${describeValue(given)}`,
    );
  const { path, value, writes } = history.of(parsePath(given));
  // In a plugin's options or in a directive, a secret stands at another path than in the config.
  const hasPlugins = path.length === 0 || history.pluginKeys.includes(String(path[0]));
  const hasDirectives = (shown: unknown): boolean =>
    redactor.paths.exist && history.values.copyAndCheck(shown).directives.length > 0;
  const mask = (shown: unknown): unknown =>
    redactor.maskValue(shown, path, hasPlugins || hasDirectives(shown));
  const steps = mapSteps(
    writes.map(({ step }) => step),
    (fields) => ({ ...fields, via: [...fields.via], wrote: mask(fields.wrote) }),
    mask,
  );
  return { path, value: mask(value), steps };
}

/** Adds to a run's plain fields those that are worked out when they are asked for. */
export function resultOf(
  fields: Pick<Result<unknown>, 'config' | 'plugins' | 'files' | 'warnings'>,
  journal: Journal,
  history: History,
  graph: PresetGraph,
  redactor: RunRedactor,
): Result<unknown> {
  let layers: ResultLayer[] | undefined;
  const result: Result<unknown> = {
    ...fields,
    explain: (path) => explain(path, history, redactor),
    graph: ((options: GraphOptions = {}) => {
      checkOptions('graph', options, { skipped: is.boolean, imports: is.boolean });
      return graph.tree((fields) => redactor.maskValue(fields, [], true) as AnyConfig, options);
    }) as Result['graph'],
    masked: () => redactor.maskValue(journal.stateAt(), []),
    get layers() {
      // Copies, so that changing one cannot change what `explain` says.
      return (layers ??= journal.layers.map(({ origin: { source, file, via }, value }) => {
        const copy = history.values.copy(without(value, history.engineKeys));
        return { source, file, via: [...via], value: copy };
      }));
    },
  };
  keepHistory(
    fields.config,
    {
      config: () => journal.stateAt(),
      steps: (path) => explain(path, history, redactor).steps,
      graph: result.graph,
      warnings: fields.warnings,
      files: fields.files,
      secrets: redactor.hasSecrets ? () => redactor.secrets : undefined,
    },
    history.values,
  );
  return withRedactor(result, redactor);
}
