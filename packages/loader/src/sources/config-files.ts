import type { OpenPreset, Run, Stack, Task } from '@presetkit/core';
import { displayFile } from '@presetkit/errors';
import type { Search } from '../search/search';
import { saysRoot } from './cascade';

export const FILE_PRIORITIES = { project: 30, user: 20, system: 10 } as const;

type Kind = keyof typeof FILE_PRIORITIES;

/** The config files that a search finds. Each is opened once, and no sooner than it is needed. */
export class ConfigFiles {
  /** The strongest first. */
  private readonly opened: Partial<Record<Kind, OpenPreset[]>> = {};

  constructor(
    private readonly run: Run,
    private readonly stack: Stack,
    readonly search: Search,
  ) {}

  *add(kind: Kind): Task<void> {
    const configs = yield* this.open(kind);
    for (const [index, config] of [...configs.entries()].reverse())
      yield* this.addBelow(config, FILE_PRIORITIES[kind], configs.slice(0, index));
  }

  /** Adds a config whose presets take orders from `nearer`, and from the files above `priority`. */
  addBelow(config: OpenPreset, priority: number, nearer: OpenPreset[] = []): Task<void> {
    return this.stack.add(config, () => this.openFrom(priority, nearer));
  }

  /** Adds one of `sources`, which has its say at its own priority even if a config has listed its file. */
  addSource(config: OpenPreset, priority: number): Task<void> {
    return this.addBelow({ ...config, isRepeated: true }, priority);
  }

  /** Comes last, because a file that another lists as a preset is not passed over. */
  warnOfPassedOver(): void {
    const { run } = this;
    const show = (file: string): string => displayFile(file, this.search.realCwd);
    for (const {
      configs: [first, ...others],
      unusable,
    } of this.search.visited) {
      for (const { file, reason } of unusable)
        run.report('UNUSABLE_CONFIG', `${show(file)} is passed over: ${reason}`, { file });
      for (const { file } of others) {
        if (!first || run.files.has(run.caches.resolver.disk.realPath(file))) continue;
        run.report(
          'MULTIPLE_CONFIGS',
          `${show(first.file)} is used, and ${show(file)} is ignored`,
          {
            file,
            hint: 'Keep one config in a folder.',
          },
        );
      }
    }
  }

  private *openFrom(priority: number, nearer: OpenPreset[]): Task<OpenPreset[]> {
    const configs: OpenPreset[] = [];
    for (const kind of Object.keys(FILE_PRIORITIES) as Kind[])
      if (FILE_PRIORITIES[kind] > priority) configs.push(...(yield* this.open(kind)));
    return [...configs, ...nearer];
  }

  private *open(kind: Kind): Task<OpenPreset[]> {
    const { search, stack, opened } = this;
    if (opened[kind]) return opened[kind];
    const configs: OpenPreset[] = [];
    const { cascade } = search.options;
    for (const file of kind === 'project' ? search.projectConfigs() : search.sharedConfigs(kind)) {
      const config = yield* stack.openFile(file);
      configs.push(config);
      if (kind === 'project' && (!cascade || (yield* saysRoot(stack, config, cascade)))) break;
    }
    for (const file of kind === 'project' ? search.baseConfigs() : [])
      configs.push(yield* stack.openFile(file));
    return (opened[kind] = configs);
  }
}
