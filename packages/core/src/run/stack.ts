import type { Plain } from '@presetkit/merge-deep';
import { matchingBlocks } from '../graph/blocks';
import { openPreset, type OpenPreset } from '../graph/open';
import { originOfItem, originUnder, topOrigin, type Origin } from '../graph/origin';
import { peek, presetEntries, reachesOf, type Reach } from '../graph/reach';
import { sourceOfFile } from '../resolve/target';
import type { Run } from './run';
import type { Task } from './task';

/** A config in a file, or under some keys of one. */
export interface ConfigFile {
  file: string;
  inside?: string[];
  /** What its `<rootDir>` and globs start from. Default: the run's project. */
  project?: string;
}

/** One layer of a config, as it is written. */
export interface WrittenLayer {
  value: unknown;
  origin: Origin;
}

/** Puts several configs into one run, the weakest first. None of them is in another's chain. */
export class Stack {
  constructor(private readonly run: Run) {}

  openFile({ file: reached, inside = [], project }: ConfigFile): Task<OpenPreset> {
    const { run } = this;
    const file = run.caches.resolver.disk.realPath(reached);
    const target = {
      file,
      inside,
      key: [file, ...inside].join('\0'),
      source: sourceOfFile(run, file),
    };
    return openPreset(run, target, {
      target: reached,
      site: { origin: { ...run.top, project }, path: [] },
    });
  }

  /** A config without a file. Its ids and paths start from the project. */
  openValue(source: string, value: unknown): Task<OpenPreset> {
    const site = { origin: topOrigin(this.run.project), path: [] };
    return openPreset(
      this.run,
      { key: `source:${source}`, source, value },
      { target: source, site },
    );
  }

  /** The layers that a config itself consists of. A function is called for them. */
  *written(config: OpenPreset): Task<WrittenLayer[]> {
    const { origin } = config;
    const value = yield* config.content();
    return this.run.data.isList(value)
      ? value.map((item, index) => ({ value: item, origin: originOfItem(origin, index) }))
      : [{ value, origin }];
  }

  /**
   * Folds a config over its presets. The configs `above` it, the strongest first, may switch those
   * off or give them options; they are asked for only if it lists any.
   */
  *add(config: OpenPreset, above: () => Task<OpenPreset[]>): Task<void> {
    const { run } = this;
    const reaches: Reach[] = [];
    if ((yield* this.written(config)).some((layer) => this.listsPresets(layer))) {
      for (const other of yield* above()) {
        for (const { value, origin } of (yield* this.written(other)).toReversed())
          reaches.push(...peek(() => reachesOf(run, value, origin)));
      }
    }
    yield* run.walk.preset(config, reaches);
    for (const { matched, selector } of reaches)
      if (matched) run.walk.matchedBelow.add(selector.key);
  }

  /** All the layers of a config and its presets, from a run of their own that is for no one file. */
  *rehearse(config: OpenPreset): Task<WrittenLayer[]> {
    if (!(yield* this.written(config)).some((layer) => this.listsPresets(layer))) return [];
    const run = this.run.fork();
    yield* run.walk.preset(config, []);
    return run.journal.entries.flatMap(({ by }) =>
      'versions' in by ? { value: by.value, origin: by } : [],
    );
  }

  /** Folds a layer that sets single paths. */
  write(
    value: Plain,
    own: Pick<Origin, 'source' | 'file' | 'dirname'> & Partial<Origin>,
  ): Task<void> {
    const { top, walk } = this.run;
    return walk.value(value, { ...originUnder(top, own), ...own, isWrite: true }, { reaches: [] });
  }

  private listsPresets({ value, origin }: WrittenLayer): boolean {
    const { run } = this;
    const blocks = peek(() => matchingBlocks(run, value, origin));
    return [{ value, origin }, ...blocks].some(
      (layer) => peek(() => presetEntries(run, layer.value, layer.origin)).length > 0,
    );
  }
}
