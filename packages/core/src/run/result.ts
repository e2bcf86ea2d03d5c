import {
  describeValue,
  invalidOption,
  parsePath,
  type Key,
  type KeyPath,
  type Place,
} from '@presetkit/errors';
import type { Step } from '../explain/history';
import type { ResolvedPlugin } from '../graph/plugins';
import { without } from '../graph/prepare';
import type { GraphNode } from '../graph/trace';
import type { AnyConfig } from '../options/types';
import { secretTexts, withoutQuotes, withoutTexts } from '../validate/scrub';
import { outcomeOf, runOf } from './outcomes';
import type { Run } from './run';

/** A value that went into the config, and where it came from. */
export interface ResultLayer {
  /** The name that a person would use: `demo-preset-react`, `demo.config.ts`. */
  source: string;
  file: string | undefined;
  /** The sources that led to it, outermost first. */
  via: string[];
  /** As the fold got it: after `preprocess` and `paths`, without the keys that steer the walk. */
  value: unknown;
}

/** Something that is probably a mistake, but doesn't stop a run. */
export interface Warning extends Place {
  /** A stable name, such as `UNMATCHED_PRESET`. */
  code: string;
  /** Says what and where, like an error's message. */
  message: string;
  via?: string[];
}

/** The history of one path. Secrets are masked in it. */
export interface Explanation {
  path: Key[];
  value: unknown;
  /** Oldest first. Empty for a path that nothing wrote. */
  steps: Step[];
}

export interface Result<Config = AnyConfig> {
  config: Config;
  /** In the order in which they were folded. */
  layers: ResultLayer[];
  plugins: ResolvedPlugin[];
  /** Every config, preset and plugin file that was read, and the own files that those import. */
  files: string[];
  warnings: Warning[];
  /** Who wrote at `'a.b'` or `['a', 'b']`, and from which file and line. */
  explain(path: KeyPath): Explanation;
  /** The sources, each with the tree of its presets and blocks. */
  graph(): GraphNode[];
  /** A copy of the config that is safe to print: its secrets are masked. */
  masked(): unknown;
}

function explain(run: Run, given: KeyPath): Explanation {
  const isKey = (key: unknown): boolean => typeof key === 'string' || typeof key === 'number';
  if (typeof given !== 'string' && !(Array.isArray(given) && given.every(isKey))) {
    throw invalidOption(
      `explain takes a key path such as "a.b" or ["a", "b"], not ${describeValue(given)}`,
    );
  }
  const { path, value, writes } = run.history.of(parsePath(given));
  // In a plugin's options or in a directive, a secret stands at another path than in the config.
  const hasPlugins = path.length === 0 || run.settings.naming.plugin.keys.includes(String(path[0]));
  let texts: Set<string> | undefined;
  const mask = (shown: unknown): unknown => {
    const masked = withoutQuotes(run, run.secrets.mask(shown, path));
    if (!hasPlugins && !(run.secrets.exist && run.data.admit(shown).directives.length > 0))
      return masked;
    texts ??= new Set(secretTexts(run));
    return texts.size > 0 ? withoutTexts(run, masked, texts) : masked;
  };
  const steps = writes.map(({ step }) => ({
    ...step,
    via: [...step.via],
    wrote: mask(step.wrote),
    value: mask(step.value),
  }));
  return { path, value: mask(value), steps };
}

/** Copies, so that changing one cannot change what `explain` says. */
function layersOf({ data, journal, settings }: Run): ResultLayer[] {
  return journal.entries.flatMap(({ by }) =>
    'versions' in by
      ? {
          source: by.source,
          file: by.file,
          via: [...by.via],
          value: data.copy(without(by.value, settings.engineKeys)),
        }
      : [],
  );
}

// One getter for all results. V8 keeps an object's own getter, and with it the whole run, until a full collection.
const LAZY_LAYERS = {
  enumerable: true,
  configurable: true,
  get(this: Result): ResultLayer[] | undefined {
    // A copy of the named properties has no mark of its own, but it has `explain`.
    const run = runOf(this) ?? runOf(Reflect.get(this, 'explain'));
    return run && (run.shownLayers ??= layersOf(run));
  },
};

export function resultOf(run: Run, plugins: ResolvedPlugin[]): Result<unknown> {
  const { journal } = run;
  const result: Omit<Result<unknown>, 'layers'> = {
    config: run.fold.draft,
    plugins,
    files: [...run.files],
    warnings: run.warnings,
    explain: outcomeOf(run, (path: KeyPath) => explain(run, path)),
    graph() {
      const texts = new Set(secretTexts(run));
      return run.walk.trace.tree(
        (options) =>
          withoutQuotes(run, withoutTexts(run, run.secrets.mask(options, []), texts)) as AnyConfig,
      );
    },
    masked: () => withoutQuotes(run, run.secrets.mask(journal.stateAt(journal.length), [])),
  };
  return outcomeOf(run, Object.defineProperty(result, 'layers', LAZY_LAYERS) as Result<unknown>);
}
