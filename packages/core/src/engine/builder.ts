import type { Plain } from '@presetkit/merge-deep';
import type { SchemaShape } from '@presetkit/schema';
import type { Task } from '@presetkit/task';
import type { JournalEntry } from '../fold/journal';
import type { Snapshot } from '../model/context';
import { siteIn, topOrigin, originUnder, type Origin, type Site, type Warn } from '../model/origin';
import type { Project } from '../model/project';
import type { Warning } from '../model/result';
import type { Settings } from '../options/settings';
import type { Target } from '../resolve/targets';
import type { SecretPaths } from '../secrets/secret-paths';
import type { UsedFunction } from '../validate/owners';
import { ItemCall } from '../walk/items';
import type { OpenPreset } from '../walk/open';
import { ignoringErrors, type PresetOverride } from '../walk/overrides';
import { Run } from './run';

/** A config in a file, or under some keys of one. */
export interface ConfigFile {
  file: string;
  inside?: string[];
  /** What its `<rootDir>` and globs start from. Default: the project's folder. */
  project?: string;
}

/** One layer of a config, as it is written. */
export interface WrittenLayer {
  value: unknown;
  origin: Origin;
}

/** Gives the configs that are stronger than the one being added, the strongest first. */
type Stronger = () => Task<OpenPreset[]>;

/** How another package feeds a run: it opens configs, and adds them from the weakest to the strongest. */
export class ConfigBuilder {
  readonly sync: boolean;
  readonly settings: Settings;
  readonly project: Readonly<Project>;
  readonly secrets: Pick<SecretPaths, 'exist' | 'covers' | 'add'>;
  /** The result's `files`. A source that reads one itself adds it. */
  readonly files: Set<string>;
  readonly warnings: readonly Warning[];
  readonly warn: Warn;

  constructor(private readonly run: Run) {
    ({ sync: this.sync, project: this.project, warnings: this.warnings, warn: this.warn } = run);
    this.settings = run.settings;
    this.secrets = run.redactor.paths;
    this.files = run.exports.files;
  }

  /** The config so far. It must not be changed. */
  get draft(): unknown {
    return this.run.fold.draft;
  }

  /** What has been written to `draft`, in order. The list only grows. */
  get writes(): readonly JournalEntry[] {
    return this.run.journal.entries;
  }

  /** Every layer so far, also those that still wait for their presets. */
  get layers(): readonly { value: unknown; own: unknown; origin: Origin }[] {
    return this.run.preparer.layers;
  }

  /** The preset functions and the plugins' factories that are known so far. */
  get functions(): UsedFunction[] {
    return this.run.owners.used;
  }

  /** Adds the keys of the plugins so far to `settings.shape`. A source that goes by known keys needs that first. */
  *learnKeys(): Task<void> {
    yield* this.run.plugins.learnKeys();
  }

  /** The config so far, for a user's code. */
  snapshot(): Snapshot {
    return this.run.journal.snapshot();
  }

  /** Says that the run has secrets, whatever their paths. `find` is called when something is first masked. */
  expectSecrets(find: () => string[]): void {
    this.run.redactor.inherit(find);
  }

  /** Says which project the run is for, before any config is opened. */
  setProject(folder: string, configFile?: string): void {
    const { project } = this.run;
    project.folder = folder;
    project.configFile = configFile && project.disk.realPath(configFile);
  }

  openFile({ file: reached, inside = [], project: folder }: ConfigFile): Task<OpenPreset> {
    const { project, opener } = this.run;
    const file = this.run.caches.resolver.fileOf(reached);
    const target = {
      file,
      reached,
      inside,
      key: [file, ...inside].join('\0'),
      source: project.nameOf(file),
    };
    return opener.preset(target, reached, siteIn({ ...project.top, project: folder }));
  }

  /** A config without a file. Its ids and paths start from the project's folder. */
  openValue(source: string, value: unknown): Task<OpenPreset> {
    const site = siteIn(topOrigin(this.project.folder));
    return this.run.opener.preset({ key: `source:${source}`, source, value }, source, site);
  }

  /** What a preset's id means, as if the source `lister` in the working folder had it. Nothing is loaded. */
  *findPreset(id: string, lister?: string): Task<Target> {
    const { finder } = this.run;
    const site = this.siteOf(lister);
    const target = yield* finder.find(id, site);
    if (!target) throw finder.notFound(id, site);
    return target;
  }

  /** What a preset exports. A function is not called. */
  *exportOf(target: Target): Task<unknown> {
    return (yield* this.run.exports.load('preset', target, this.project.top)).value;
  }

  /** Opens what `findPreset` gave. */
  openPreset(target: Target, id: string, options: Plain, lister?: string): Task<OpenPreset> {
    const site = this.siteOf(lister);
    return this.run.opener.preset(target, id, site, [{ options, site }]);
  }

  /** Learns the secrets of a value that has a schema of its own, and says where they are. */
  addSecrets(value: unknown, shape: SchemaShape): Pick<SecretPaths, 'covers' | 'mask'> {
    return this.run.redactor.addOptions(value, shape);
  }

  /** The layers that a config itself consists of. A function is called for them. */
  *ownLayers(config: OpenPreset): Task<WrittenLayer[]> {
    const { origin } = config;
    const value = yield* config.content();
    const items = this.run.reader.items(value, origin);
    if (!items) return [{ value, origin }];
    const layers: WrittenLayer[] = [];
    for (const listed of items) {
      const item = listed.call ? yield* listed.call() : listed;
      if (item?.applies) layers.push(item);
    }
    return layers;
  }

  /** Folds a config over its presets. The stronger configs may override those, so they are opened if it lists any. */
  *add(config: OpenPreset, stronger: Stronger): Task<void> {
    const { walk, reader } = this.run;
    const overrides: PresetOverride[] = [];
    for (const other of (yield* this.listsPresets(config)) ? yield* stronger() : [])
      for (const { value, origin } of (yield* this.ownLayers(other)).toReversed())
        overrides.push(...ignoringErrors(() => reader.overrides(value, origin)));
    yield* walk.preset(config, overrides);
    for (const { matched, matcher } of overrides)
      if (matched) walk.matchedInWeakerSource.add(matcher.key);
  }

  /** Like `add`, but the config's lists give way to the first later layer that sets them. */
  *addDefaults(config: OpenPreset, stronger: Stronger): Task<void> {
    const { preparer, fold } = this.run;
    const earlier = preparer.layers.length;
    yield* this.add(config, stronger);
    for (const { own } of preparer.layers.slice(earlier)) fold.defaultLists.add(own);
  }

  /** Folds a layer that sets single paths, as a variable does. The merger is not asked. */
  setPaths(
    value: Plain,
    { source, file, dirname, locate }: Pick<Origin, 'source' | 'file' | 'dirname' | 'locate'>,
  ): Task<void> {
    const origin = originUnder(this.project.top, source, file, dirname);
    return this.run.walk.value(value, { ...origin, locate, skipsMerger: true }, { overrides: [] });
  }

  /** All the layers of a config that lists presets, from a run of their own that is for no one file. */
  *dryRun(config: OpenPreset): Task<WrittenLayer[]> {
    if (!(yield* this.listsPresets(config))) return [];
    const { cwd, env, folder } = this.project;
    const readVariables = (): Project['processEnv'] => this.project.processEnv;
    const run = new Run(this.run.caches, { cwd, env, processEnv: {}, readVariables }, this.sync);
    run.project.folder = folder;
    yield* run.walk.preset(config, []);
    return run.journal.layers;
  }

  private siteOf(lister: string | undefined): Site {
    const { top } = this.project;
    return siteIn(lister === undefined ? top : originUnder(top, lister));
  }

  private *listsPresets(config: OpenPreset): Task<boolean> {
    const { reader } = this.run;
    const content = yield* config.content();
    // A function in a list may list some, and it is too early to call it.
    if (Array.isArray(content) && content.some((item) => item instanceof ItemCall)) return true;
    const lists = ({ value, origin }: WrittenLayer): boolean =>
      ignoringErrors(() => reader.entries(value, origin)).length > 0;
    return (yield* this.ownLayers(config)).some((layer) =>
      [
        layer,
        ...ignoringErrors(() => reader.blocks(layer.value, layer.origin)).filter(
          ({ applies }) => applies,
        ),
      ].some(lists),
    );
  }
}
