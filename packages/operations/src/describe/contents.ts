import { relative, sep } from 'node:path';
import type { FullGraphNode } from '@presetkit/core';
import { redactorOf } from '@presetkit/core/internal';
import { formatPath } from '@presetkit/errors';
import { isDirective, isPlain, operandsOf, ownValue, valueAt } from '@presetkit/merge-deep';
import { portableFrom } from '../lock/portable';
import { display, INSTANCE } from '../values/display';
import { packageFinder, type Owner } from '../values/package-of';
import { canonical } from '../values/record';
import { shown, type Loaded } from '../values/shown';
import { winnerOf } from '../values/steps';
import { chainKey, writesAt } from '../values/writes';
import type { DescribedBlock, DescribedKey, Description, ListedPreset } from './description';
import type { PresetRun } from './preset-loader';

/** Each key's value with its secrets and its functions' code, for comparing. It is no part of an answer. */
export const exactValues = new WeakMap<DescribedKey, string>();

type Part = Pick<DescribedBlock, 'presets' | 'plugins' | 'keys'>;

/** Where the reading of the graph is. */
interface Position {
  chain: string[];
  /** The listed preset that it is in, if any. */
  from?: string;
  /** The block that it is in, if any. */
  block?: DescribedBlock;
}

/** Like `leavesOf`, but a directive is one value. */
function* pathsOf(value: unknown, path: string[] = []): Generator<string[]> {
  const isOpen = isPlain(value) && !isDirective(value) && !Object.hasOwn(value, INSTANCE);
  const keys = isOpen ? Object.keys(value) : [];
  if (keys.length === 0 && (path.length > 0 || !isOpen) && value !== '[undefined]') yield path;
  for (const key of keys) yield* pathsOf(ownValue(value, key), [...path, key]);
}

/** Without their options, whose secrets only a loaded plugin could tell. */
function pluginNames(list: unknown): string[] {
  if (isDirective(list)) return operandsOf(list).flatMap(({ value }) => pluginNames(value));
  return [list].flat().flatMap((entry: unknown) => {
    const [target, options] = [entry].flat() as unknown[];
    if (!target || options === false) return [];
    const name: unknown = typeof target === 'string' ? target : (target as { name?: unknown }).name;
    return typeof name === 'string' && name ? name : target.constructor?.name || 'inline plugin';
  });
}

/** Reads the graph and the keys of one successful run. */
export class Contents {
  readonly top: Part = { presets: [], plugins: [], keys: [] };
  readonly blocks: DescribedBlock[] = [];
  private readonly positions = new Map<string, Position>();
  private readonly packageOf = packageFinder({ file: null }, '');
  private readonly owner: Owner | undefined;
  private readonly portable: <T>(value: T) => T;

  /** `blockChains` has the `chainKey` of each block. */
  constructor(
    private readonly result: Loaded,
    private readonly run: Omit<PresetRun, 'outcome'>,
    private readonly blockChains: ReadonlySet<string>,
  ) {
    const { cwd } = run.builder.project;
    const owner = (this.owner = this.packageOf(run.target.file));
    const inPackage = owner && portableFrom(owner.folder, owner.folder, '<package>');
    const inProject = portableFrom(cwd, cwd);
    this.portable = (value) => inProject(inPackage ? inPackage(value) : value);
    const [root] = result.graph({ skipped: true });
    if (root) this.visit(root, { chain: [...run.via, root.source] }, this.top.presets);
    for (const { origin, value } of run.builder.layers) {
      const { plugins } = this.positions.get(chainKey(origin.chain))?.block ?? this.top;
      for (const key of run.builder.settings.naming.plugin.keys)
        plugins.push(...pluginNames(ownValue(value, key)));
    }
  }

  /** The merged keys, each with the layer that set it. */
  mergedKeys(): Description['keys'] {
    const { result } = this;
    return this.keysOf(result.config, (path) => {
      const writes = writesAt(result, path);
      const {
        chain = [],
        file,
        line,
      } = writes[winnerOf(writes.map(({ last }) => last))] ?? writes.at(-1) ?? {};
      return { from: this.positions.get(chainKey(chain))?.from, file, line };
    });
  }

  /** The blocks, each with the keys that it and its presets write. */
  blocksWithKeys(): DescribedBlock[] {
    const layers = new Map(this.run.builder.layers.map((one) => [chainKey(one.origin.chain), one]));
    const written = new Map(this.blocks.map((block) => [block, new Map<string, DescribedKey>()]));
    // In the order of the fold, so that a block's own key replaces that of its presets.
    for (const { via, source } of this.result.layers) {
      const key = chainKey([...via, source]);
      const [layer, { block, from } = {} as Partial<Position>] = [
        layers.get(key),
        this.positions.get(key),
      ];
      if (!layer || !block) continue;
      const { file, locate } = layer.origin;
      const place = (path: string[]): Partial<DescribedKey> => {
        const at = { file, ...locate(path) };
        return { from, file: at.file, line: at.line };
      };
      for (const one of this.keysOf(layer.own, place)) written.get(block)?.set(one.path, one);
    }
    return Array.from(written, ([block, keys]) => ({ ...block, keys: [...keys.values()] }));
  }

  private keysOf(value: unknown, place: (path: string[]) => Partial<DescribedKey>): DescribedKey[] {
    const { result, portable } = this;
    const masked = shown(result, redactorOf(result)?.maskValue(value, [], true) ?? value);
    return Array.from(pathsOf(masked), (path) => {
      const key = {
        path: formatPath(portable(path)),
        value: portable(valueAt(masked, path)),
        ...place(path),
      };
      exactValues.set(key, canonical(portable(display(valueAt(value, path), true))));
      return key;
    });
  }

  private nameOf({ file, source }: FullGraphNode): string {
    const { owner } = this;
    if (!owner || !file || this.packageOf(file)?.folder !== owner.folder) return source;
    // The ready presets share a package, and have names of their own.
    if (source.startsWith('@presetkit/')) return source;
    return `./${relative(owner.folder, file).replaceAll(sep, '/')}`;
  }

  private visit(node: FullGraphNode, position: Position, presets: ListedPreset[]): void {
    this.positions.set(chainKey(position.chain), position);
    for (const child of node.children) {
      const { source, file, status, options } = child;
      const chain = [...position.chain, source];
      const name = this.blockName(child, node, chain);
      if (name !== undefined) {
        const { from, block: outer } = position;
        const whole = outer ? `${outer.name} › ${name}` : name;
        const block: DescribedBlock = { name: whole, from, presets: [], plugins: [], keys: [] };
        this.blocks.push(block);
        this.visit(child, { chain, from, block }, block.presets);
      } else if (file === node.file && status === 'applied' && !source.includes(':')) {
        this.visit(child, { ...position, chain }, presets);
      } else if (status !== 'skipped') {
        const owner = this.packageOf(file);
        const listed: ListedPreset = {
          name: this.nameOf(child),
          version: owner?.folder === this.owner?.folder ? undefined : owner?.version,
          status,
          options: options && this.portable(shown(this.result, options) as typeof options),
          presets: [],
        };
        presets.push(listed);
        this.visit(child, { ...position, chain, from: listed.name }, listed.presets);
      }
    }
  }

  /** By its condition if it has one, since an index shifts from one version to the next. */
  private blockName(
    node: FullGraphNode,
    parent: FullGraphNode,
    chain: string[],
  ): string | undefined {
    const { name: _, ...condition } = node.condition ?? {};
    if (Object.keys(condition).length > 0)
      return Object.entries(this.portable(shown(this.result, condition) as object))
        .map(
          ([key, value]) =>
            `${key} ${[value]
              .flat()
              .map((one) => (typeof one === 'string' ? one : canonical(one)))
              .join(', ')}`,
        )
        .join('; ');
    if (!this.blockChains.has(chainKey(chain))) return undefined;
    return node.source.slice(parent.source.length + ' ('.length, -1);
  }
}
