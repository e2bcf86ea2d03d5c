import type { ConfigBuilder, OpenPreset } from '@presetkit/core/internal';
import { displayFile } from '@presetkit/errors';
import type { Task } from '@presetkit/task';
import type { Search } from '../search/search';
import { saysRoot } from './cascade';
import { openConfig } from './preset-id';

export const FILE_PRIORITIES = { project: 30, user: 20, system: 10 } as const;

type Kind = keyof typeof FILE_PRIORITIES;

/** The config files that a search finds. Each is opened once, and no sooner than it is needed. */
export class ConfigFiles {
  /** The strongest first. */
  private readonly opened: Partial<Record<Kind, OpenPreset[]>> = {};

  constructor(
    private readonly builder: ConfigBuilder,
    readonly search: Search,
  ) {}

  *add(kind: Kind): Task<void> {
    const configs = yield* this.open(kind);
    for (const [index, config] of [...configs.entries()].reverse()) {
      const nearer = configs.slice(0, index);
      yield* this.builder.add(config, () => this.openAbove(FILE_PRIORITIES[kind], nearer));
    }
  }

  *addDefaults(defaults: object | undefined): Task<void> {
    if (!defaults) return;
    const config = yield* this.builder.openValue('defaults', defaults);
    yield* this.builder.addDefaults(config, () => this.openAbove(0));
  }

  /** One of `sources` is always applied at its own priority, even if a config has listed its file as a preset. */
  addSource(config: OpenPreset, priority: number): Task<void> {
    return this.builder.add({ ...config, isRepeated: true }, () => this.openAbove(priority));
  }

  /** Comes last, because a file that another lists as a preset is not passed over. */
  warnOfPassedOver(): void {
    const { warn, files, project } = this.builder;
    const show = (file: string): string => displayFile(file, this.search.realCwd);
    const ignored = (used: string, file: string, hint: string): void => {
      if (files.has(project.disk.realPath(file))) return;
      warn('MULTIPLE_CONFIGS', `${show(used)} is used, and ${show(file)} is ignored`, {
        file,
        hint,
      });
    };
    for (const {
      configs: [first, ...others],
      unusable,
    } of this.search.visited) {
      for (const { file, reason } of unusable)
        warn('UNUSABLE_CONFIG', `${show(file)} is passed over: ${reason}`, { file });
      for (const { file } of others)
        if (first) ignored(first.file, file, 'Keep one config in a folder.');
    }
    for (const { file } of this.search.shadowed()) {
      const hint = 'A file with this name is used only if the search finds no other config.';
      ignored(this.search.nearest()?.file ?? '', file, hint);
    }
  }

  /** The configs that may override a weaker one's presets: the files above `priority`, and then `nearer`. */
  private *openAbove(priority: number, nearer: OpenPreset[] = []): Task<OpenPreset[]> {
    const configs: OpenPreset[] = [];
    for (const kind of Object.keys(FILE_PRIORITIES) as Kind[])
      if (FILE_PRIORITIES[kind] > priority) configs.push(...(yield* this.open(kind)));
    return [...configs, ...nearer];
  }

  private *open(kind: Kind): Task<OpenPreset[]> {
    const { search, builder, opened } = this;
    if (opened[kind]) return opened[kind];
    const configs: OpenPreset[] = [];
    const { cascade } = search.options;
    for (const file of kind === 'project' ? search.projectConfigs() : search.sharedConfigs(kind)) {
      const config = yield* openConfig(builder, file);
      configs.push(config);
      if (kind === 'project' && (!cascade || (yield* saysRoot(builder, config, cascade)))) break;
    }
    for (const file of kind === 'project' ? search.baseConfigs() : [])
      configs.push(yield* openConfig(builder, file));
    return (opened[kind] = configs);
  }
}
