import { resolve } from 'node:path';
import { assembleEngine, redactorOf } from '@presetkit/core/internal';
import type { BlockChooser, ConfigBuilder, Session } from '@presetkit/core/internal';
import { asError, PresetkitError } from '@presetkit/errors';
import { typeText, typeVariable } from '@presetkit/loader';
import type { Plain } from '@presetkit/merge-deep';
import { isPathId } from '@presetkit/modules';
import { done, runAsync, type Task } from '@presetkit/task';
import { checkInside, checkToolModule } from '../request/confinement';
import type { ServedContext } from '../request/context';
import type { Outcome } from '../tool/by-key';
import type { Subject } from '../tool/subject';
import { chainKey } from '../values/writes';

/** The source that lists the preset, and so gives its options. */
const LISTER = 'describe';

type Target = Parameters<ConfigBuilder['exportOf']>[0];

/** One run of a preset alone, whether it failed or not. */
export interface PresetRun {
  outcome: Outcome;
  builder: ConfigBuilder;
  target: Target;
  exported: unknown;
  /** The sources that lead to the preset. */
  via: string[];
}

/** Runs one preset by a tool's rules, without the project's config and the tool's defaults. */
export class PresetLoader {
  /** By `chainKey`: the blocks and the items with a condition that the runs have met. */
  readonly blocks = new Set<string>();
  private readonly session: Session;
  /** While blocks are applied: those to leave out. */
  private except: ReadonlySet<string> | undefined;

  constructor(
    private readonly id: string,
    private readonly subject: Pick<Subject, 'tool' | 'request'>,
    private readonly context: ServedContext,
  ) {
    const { tool } = subject;
    const items = tool.items && {
      ...tool.items,
      when: ((item, at) =>
        tool.items?.when?.(item, at) !== false || !!this.except) satisfies NonNullable<
        typeof tool.items
      >['when'],
    };
    const chooseBlocks: BlockChooser = (_, read) =>
      read().map((block) => {
        const key = chainKey(block.origin.chain);
        this.blocks.add(key);
        return { ...block, applies: this.except?.has(key) === false };
      });
    const { createSession } = assembleEngine({ ...tool, items }, tool.cascade ? ['root'] : []);
    this.session = createSession({ chooseBlocks });
  }

  /** No block applies; or with `except`, all but those. It throws if the preset cannot be found or loaded. */
  async run(options: Plain, except?: ReadonlySet<string>): Promise<PresetRun> {
    const { tool, request } = this.subject;
    this.except = except;
    let loaded: Omit<PresetRun, 'outcome'> | undefined;
    const { id } = this;
    const find = (builder: ConfigBuilder, lister?: string): Task<Target> =>
      this.find(builder, lister);
    function* addLayers(builder: ConfigBuilder): Task<void> {
      // A tool without presets has their items spread into the config itself.
      const via = builder.settings.naming.preset.keys.length > 0 ? [LISTER] : [];
      const target = yield* find(builder, via[0]);
      loaded = { builder, target, via, exported: yield* builder.exportOf(target) };
      yield* builder.add(yield* builder.openPreset(target, id, options, via[0]), () => done([]));
    }
    // A README must not depend on the NODE_ENV of whoever writes it.
    const processEnv = { ...request.processEnv, NODE_ENV: undefined };
    const {
      cwd,
      filename,
      env = typeof tool.defaultEnv === 'function' ? tool.defaultEnv(processEnv) : tool.defaultEnv,
    } = request;
    const feed = { addLayers, convertStrings: typeText, convertText: typeVariable };
    const outcome = await runAsync(
      this.session.run(feed, { cwd, env, filename, processEnv, isPartial: true }, false),
    ).then((result) => Object.assign(result, { file: null }), asError);
    this.context.redactor?.include(redactorOf(outcome));
    if (!loaded) throw outcome as PresetkitError;
    return { ...loaded, outcome };
  }

  /** The id, and what else it may mean: a package under another name, or the entry of a package's folder. */
  private spellings(): string[] {
    const { id, session, subject } = this;
    if (!isPathId(id)) return id.startsWith('module:') ? [id] : [id, `module:${id}`];
    const folder = resolve(subject.request.cwd, id);
    if (session.disk.kind(folder) !== 'folder') return [id];
    const { name, exports } = session.disk.manifest(folder) ?? {};
    const entry = !!exports && typeof name === 'string' && session.find(`module:${name}`, folder);
    const config = subject.tool.name === 'tsconfig' ? [resolve(folder, 'tsconfig.json')] : [];
    return [...(entry ? [entry.file] : []), id, ...config];
  }

  private *find(builder: ConfigBuilder, lister?: string): Task<Target> {
    const { confinement } = this.context;
    const bare = this.id.replace(/^module:/, '');
    checkInside(confinement, this.subject.request.cwd, bare);
    const errors: unknown[] = [];
    for (const id of this.spellings()) {
      try {
        const target = yield* builder.findPreset(id, lister);
        const { file, name } = target;
        checkToolModule(confinement, bare, file === undefined ? undefined : { file, name });
        return target;
      } catch (error) {
        if (!(error instanceof PresetkitError) || error.code !== 'PRESET_NOT_FOUND') throw error;
        errors.push(error);
      }
    }
    throw errors[0];
  }
}
