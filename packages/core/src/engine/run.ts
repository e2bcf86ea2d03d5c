import { resolve } from 'node:path';
import type { Variables } from '@presetkit/disk';
import { PresetkitError } from '@presetkit/errors';
import type { Task } from '@presetkit/task';
import { History } from '../explain/history';
import { Fold } from '../fold/fold';
import { Journal } from '../fold/journal';
import { KeyProcessor } from '../fold/process';
import { SchemaDefaults } from '../fold/schema-defaults';
import { HookCaller } from '../hooks/caller';
import type { Hooks } from '../hooks/hooks';
import { surroundingsAdder } from '../hooks/surroundings';
import { ExportLoader } from '../load/exports';
import type { FileLoader } from '../load/files';
import type { Warn } from '../model/origin';
import { Project } from '../model/project';
import type { Result, Warning } from '../model/result';
import { Values } from '../model/values';
import type { Settings } from '../options/settings';
import type { ResolveOptions } from '../options/types';
import type { Resolver } from '../resolve/resolver';
import { TargetFinder } from '../resolve/targets';
import { RunRedactor } from '../secrets/run-redactor';
import { EarlyLayers } from '../validate/early-layers';
import { KeyOwners } from '../validate/owners';
import { warnIfUnreadable } from '../validate/unreadable';
import { Validator } from '../validate/validator';
import { blockPicker, type BlockChooser } from '../walk/blocks';
import { LayerCopier } from '../walk/copy-layer';
import { withDefaultPaths } from '../walk/file-paths';
import { itemPicker } from '../walk/items';
import { Opener } from '../walk/open';
import { OptionsResolver } from '../walk/options';
import { PresetReader } from '../walk/overrides';
import { Plugins } from '../walk/plugins';
import { LayerPreparer, type ConvertStrings } from '../walk/prepare';
import { SuspectEntries } from '../walk/suspect-entries';
import { SuspectKeys } from '../walk/suspect-keys';
import { Walk } from '../walk/walk';
import { finishConfig } from './finish';
import type { VariableReading } from './late-values';
import { holdWarnings, withdrawWarnings } from './process-warnings';
import { resultOf, withRedactor } from './result';
import { sparingly, withSuspicions } from './suspicions';

/** What runs may share, for as long as the disk is taken to stand still. */
export interface Caches {
  settings: Settings;
  hooks: Hooks;
  resolver: Resolver;
  files: FileLoader;
}

export interface RunOptions extends ResolveOptions {
  /** Stands in for `process.env`. */
  processEnv?: Variables;
  /** Gives a new object for `context.processEnv`. Default: a copy of `processEnv`. */
  readVariables?: () => Variables;
  chooseBlocks?: BlockChooser;
  /** The layers are only a part of a config, so plugins, late values, `postProcess` and the schema are left out. */
  isPartial?: boolean;
}

let hasFinished = false;

/** Whether this process has finished any run. */
export const hasFinishedARun = (): boolean => hasFinished;

/** One resolution: the stages of the engine, each given the others that it needs. */
export class Run {
  readonly warnings: Warning[] = [];
  /** The tool's, with a `shape` that also has the keys which this run's presets and plugins own. */
  readonly settings: Settings;
  readonly owners: KeyOwners;
  readonly project: Project;
  readonly values: Values;
  readonly journal: Journal;
  readonly fold: Fold;
  readonly redactor: RunRedactor;
  readonly finder: TargetFinder;
  readonly exports: ExportLoader;
  readonly reader: PresetReader;
  readonly opener: Opener;
  readonly preparer: LayerPreparer;
  readonly walk: Walk;
  variableReading: VariableReading = {};
  private readonly caller: HookCaller;
  private readonly validator: Validator;
  readonly plugins: Plugins;
  private readonly isPartial: boolean;

  constructor(
    readonly caches: Caches,
    {
      cwd = '',
      processEnv = process.env,
      env = processEnv.NODE_ENV,
      readVariables = () => ({ ...processEnv }),
      filename,
      chooseBlocks,
      isPartial = false,
    }: RunOptions,
    readonly sync: boolean,
    private readonly convertStrings: ConvertStrings = (value) => value,
  ) {
    const { hooks, resolver, files } = caches;
    const settings = (this.settings = {
      ...caches.settings,
      shape: caches.settings.shape.forRun(),
    });
    const { naming, traits } = settings;
    this.isPartial = isPartial;
    const { warn } = this;
    const warnOnce = sparingly(warn, settings);
    const project = (this.project = new Project(
      resolver.finder.disk,
      resolve(cwd),
      env,
      filename,
      readVariables,
    ));
    const values = (this.values = new Values(settings.limits, traits.forms, !settings.plain));
    const journal = (this.journal = new Journal(values));
    const addSurroundings = surroundingsAdder({
      project,
      resolver,
      modules: files.modules,
      warn: warnOnce,
    });
    const caller = (this.caller = new HookCaller(hooks, sync, settings.api, addSurroundings, () =>
      journal.snapshot(),
    ));
    const processor = new KeyProcessor(settings.keys, caller, values);
    const defaults = new SchemaDefaults(settings.shape, values, (config) =>
      withDefaultPaths(config, {}, project.folder, settings, values),
    );
    const fold = (this.fold = new Fold(
      settings.merger,
      values,
      journal,
      sync,
      processor,
      warnOnce,
      defaults,
    ));
    const redactor = (this.redactor = new RunRedactor(settings, values));
    const validator = (this.validator = new Validator(values, sync, (path) =>
      redactor.paths.covers(path),
    ));

    const finder = (this.finder = new TargetFinder(naming.preset, resolver, project, caller));
    const pluginFinder = new TargetFinder(naming.plugin, resolver, project, caller);
    this.exports = new ExportLoader(files, project, caller, settings.call, warn);
    const suspects = new SuspectEntries(settings, this.exports, fold, warnOnce);
    const options = new OptionsResolver(
      settings.props,
      project.top,
      caller,
      values,
      redactor,
      warnOnce,
    );
    const copier = new LayerCopier(settings, values, files.copies);
    const preparer = (this.preparer = new LayerPreparer(
      settings,
      project,
      copier,
      caller,
      validator,
      warnOnce,
      new SuspectKeys(settings, { preset: finder, plugin: pluginFinder }, warnOnce),
      convertStrings,
    ));
    const owners = (this.owners = new KeyOwners(settings, journal, project.cwd, warnOnce));
    this.opener = new Opener(this.exports, options, values, settings, owners);
    const plugins = (this.plugins = new Plugins(
      pluginFinder,
      values,
      warn,
      project.cwd,
      suspects,
      this.opener,
      owners,
    ));
    this.reader = new PresetReader(
      settings,
      finder,
      blockPicker(settings, project, addSurroundings, chooseBlocks),
      itemPicker(settings, addSurroundings),
    );
    this.walk = new Walk(
      settings,
      values,
      this.reader,
      finder,
      this.opener,
      preparer,
      plugins,
      fold,
      warn,
      suspects,
    );
  }

  readonly warn: Warn = (code, summary, { file, line, column, via, hint }) => {
    const details = { file, line, column, via, hint, cwd: this.project.cwd };
    const owner = file && this.project.installedPackageOf(file);
    const text = owner ? summary.replace(/$/m, () => ` (in ${owner})`) : summary;
    const { message } = new PresetkitError('INVALID_CONFIG', text, details);
    this.warnings.push({ code, message, file, line, column, via });
  };

  /** Lets `addLayers` feed the walk, and then finishes the config. `rawSources` is as in a `Feed`. */
  *complete(addLayers: Task<void>, rawSources = (): unknown => process.env): Task<Result<unknown>> {
    const { settings, project, values, journal, fold, redactor, warnings } = this;
    const { shape, layerShape, engineKeys, naming } = settings;
    const { layers, checker } = this.preparer;
    const history = new History(journal, values, engineKeys, naming.plugin.keys);
    const release = holdWarnings();
    try {
      warnIfUnreadable(shape, 'schema', this.warn);
      warnIfUnreadable(layerShape, 'layerSchema', this.warn);
      yield* checker.around(addLayers);
      for (const inner of this.walk.graph.innerRuns.keys()) {
        warnings.push(...inner.warnings);
        withdrawWarnings(inner.warnings);
        for (const file of inner.files) this.exports.files.add(file);
      }
      if (!this.isPartial) yield* this.plugins.settleKeys();
      yield* checker.finish();
      this.catchUpWithOwners(history);
      const plugins = this.isPartial ? [] : yield* this.plugins.load(fold);
      const stages = { settings, project, values, history, redactor, sync: this.sync };
      if (!this.isPartial)
        yield* finishConfig(
          fold,
          { ...stages, ...this.variableReading },
          this.caller,
          this.validator,
          this.warn,
        );
      hasFinished = true;
      this.learnSecrets();
      const fields = {
        config: fold.draft,
        plugins,
        files: [...this.exports.files],
        warnings: warnings.map((warning) => redactor.maskAnswer(warning)),
      };
      return resultOf(fields, journal, history, this.walk.graph, redactor);
    } catch (error) {
      const { cwd, disk } = project;
      if (error instanceof PresetkitError) {
        this.learnSecrets();
        redactor.addFailure(error, layers, rawSources);
        throw withRedactor(
          redactor.maskError(withSuspicions(error, warnings).with({ cwd: disk.realPath(cwd) })),
          redactor,
        );
      }
      if (!/Maximum call stack/.test(String((error as Error | undefined)?.message))) throw error;
      const details = { file: layers.at(-1)?.origin.file, cwd, cause: error };
      const summary = 'The config is nested too deep for the call stack';
      throw new PresetkitError('LIMIT_EXCEEDED', summary, details);
    } finally {
      release();
    }
  }

  /** What a layer could not be told of its keys, because their owners were not known yet. */
  private catchUpWithOwners(history: History): void {
    const { settings, journal, fold, convertStrings, warn } = this;
    if (settings.shape.owned.size === 0) return;
    new EarlyLayers(settings.shape, journal, history, fold, convertStrings, warn).catchUp(
      this.owners.since,
    );
    this.preparer.warnOfDeprecatedOwnedKeys();
  }

  private learnSecrets(): void {
    for (const { secrets } of this.walk.graph.innerRuns.keys())
      if (secrets) this.redactor.inherit(secrets);
    this.redactor.addConfig(this.fold.draft, this.preparer.layers);
  }
}
