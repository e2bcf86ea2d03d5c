import { resolve } from 'node:path';
import { PresetkitError, type ErrorDetails } from '@presetkit/errors';
import { History } from '../explain/history';
import { Data } from '../fold/data';
import { Fold } from '../fold/fold';
import { Journal } from '../fold/journal';
import type { Layer } from '../graph/layer';
import { placeOf, topOrigin, type Origin, type Site } from '../graph/origin';
import { Plugins } from '../graph/plugins';
import { Walk } from '../graph/walk';
import type { Hooks } from '../hooks/hooks';
import { postProcess } from '../hooks/post-process';
import type { Variables } from '../load/folders';
import { limitExceeded } from '../options/limits';
import type { Settings } from '../options/settings';
import type { ResolveOptions } from '../options/types';
import { checkConfig } from '../validate/config-schema';

import { scrub } from '../validate/scrub';
import { Secrets } from '../validate/secrets';
import type { Structure } from '../validate/structure';
import type { Caches } from './caches';
import { outcomeOf } from './outcomes';
import { resultOf, type Result, type ResultLayer, type Warning } from './result';
import type { Task } from './task';

/** What all runs of one engine have in common. */
export interface Setup {
  settings: Settings;
  hooks: Hooks;
  structure: Structure;
  layerStructure: Structure;
}

/** The state of one resolution. Runs share nothing but their `Setup` and, if they like, `Caches`. */
export class Run {
  /** Whether this process has finished any. */
  static hasRun = false;

  readonly settings: Settings;
  readonly hooks: Hooks;
  readonly structure: Structure;
  readonly cwd: string;
  readonly env: string | undefined;
  readonly filename: string | undefined;
  readonly top: Origin;
  /** The folder of the outermost config file, or else `cwd`. */
  project: string;
  rootFile: string | undefined;
  /**
   * Gives the strings of a text layer their types. It must leave `value` as it is. Not a closure
   * over the run: V8 takes one that is assigned to a property for long-lived, and keeps all it holds.
   */
  typeText: ((run: Run, value: unknown, origin: Origin) => unknown) | undefined;

  readonly data: Data;
  readonly journal: Journal;
  readonly secrets: Secrets;
  readonly fold = new Fold(this);
  readonly history = new History(this);
  readonly plugins = new Plugins(this);
  readonly walk = new Walk(this);

  /** Every layer so far, also those that still wait for their presets. */
  readonly prepared: Layer[] = [];
  /** Values outside the layers that may hold secrets, such as a preset's options. */
  readonly secretHolders: { secrets: Secrets; value: unknown }[] = [];
  readonly files = new Set<string>();
  readonly warnings: Warning[] = [];
  /** The result's `layers`, once they are asked for. */
  shownLayers: ResultLayer[] | undefined;
  private revisits = 0;

  constructor(
    private readonly setup: Setup,
    readonly caches: Caches,
    {
      cwd = '',
      processEnv = process.env,
      env = processEnv.NODE_ENV,
      filename,
    }: ResolveOptions & { processEnv?: Variables },
    readonly sync: boolean,
  ) {
    const { settings, hooks, structure, layerStructure } = setup;
    this.settings = settings;
    this.hooks = hooks;
    this.structure = structure;
    this.project = this.cwd = resolve(cwd);
    this.env = env;
    this.filename = filename;
    this.top = topOrigin(this.cwd);
    this.data = new Data(settings.limits, settings.traits.forms, !settings.plain);
    this.journal = new Journal(this.data);
    this.secrets = new Secrets(settings.secrets, [structure, layerStructure], this.data);
  }

  /** An empty run in the same project, without a `filename`. */
  fork(): Run {
    const { setup, caches, cwd, env, sync, project } = this;
    return Object.assign(new Run(setup, caches, { cwd, env, processEnv: {} }, sync), { project });
  }

  /** Lets `addLayers` feed the fold, and then finishes the config. */
  *complete(addLayers: Task<void>): Task<Result<unknown>> {
    try {
      yield* addLayers;
      const plugins = yield* this.plugins.load();
      yield* postProcess(this);
      yield* checkConfig(this);
      Run.hasRun = true;
      return resultOf(this, plugins);
    } catch (error) {
      if (error instanceof PresetkitError)
        throw outcomeOf(
          this,
          scrub(this, error.with({ cwd: this.caches.resolver.disk.realPath(this.cwd) })),
        );
      if (!/Maximum call stack/.test(String((error as Error | undefined)?.message))) throw error;
      const details = { file: this.prepared.at(-1)?.file, cwd: this.cwd, cause: error };
      throw new PresetkitError(
        'LIMIT_EXCEEDED',
        'The config is nested too deep for the call stack',
        details,
      );
    }
  }

  warn(code: string, summary: string, site: Site, hint?: string): void {
    this.report(code, summary, { ...placeOf(site), path: undefined, hint });
  }

  report(code: string, summary: string, { file, line, column, via, hint }: ErrorDetails): void {
    const { message } = new PresetkitError('INVALID_CONFIG', summary, {
      file,
      line,
      column,
      via,
      hint,
      cwd: this.cwd,
    });
    this.warnings.push({ code, message, file, line, column, via });
  }

  /** Following a preset's edges again adds no layer of its own, but must come to an end as well. */
  countRevisit(origin: Origin): void {
    const { layers } = this.settings.limits;
    if (++this.revisits <= layers) return;
    throw limitExceeded(
      'layers',
      `Presets are reached in more than ${layers} different ways`,
      placeOf({ origin, path: [] }),
    );
  }
}
