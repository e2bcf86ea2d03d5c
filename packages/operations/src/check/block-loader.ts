import { setImmediate as nextTurn } from 'node:timers/promises';
import type { BlockChooser, ConfigBuilder, NamedBlock, Origin } from '@presetkit/core/internal';
import { PresetkitError, type Key } from '@presetkit/errors';
import { assembleLoader } from '@presetkit/loader';
import type { Context } from '../request/context';
import { throwIfCancelled } from '../request/operation';
import { loadQuietly, type Subject } from '../tool/subject';
import type { Loaded } from '../values/shown';

/** A block, as it is known from one load to the next. */
export interface KnownBlock {
  /** The sources that lead to it, and its own. */
  chain: string[];
  /** The environment that it or a block around it is for, if any. */
  env: string | undefined;
  /** The nearest block that it is in, perhaps through presets. */
  outer: KnownBlock | undefined;
  list: BlockList;
  name: Key;
  /** Whether a load has gone into it, or will by another way. */
  isCovered: boolean;
}

/** The blocks under one key of one config. */
interface BlockList {
  /** The load that met it first, and read all of it. */
  load: number;
  /** The names of the blocks that applied in that load. */
  applying: Set<Key>;
}

/** One load, whether it failed or not. */
export interface Attempt extends Pick<ConfigBuilder, 'draft' | 'layers'> {
  outcome: Loaded | PresetkitError;
  /** With the keys that its presets and plugins own. Absent if no run began. */
  settings?: ConfigBuilder['settings'];
}

/** Whether a load failed at a `${env:NAME}` that is not set. By then it has met every layer. */
export const lacksVariable = ({ summary }: PresetkitError): boolean =>
  /^".*" refers to (the variable \S+|a variable), which is not set$/.test(summary);

export const keyOf = (chain: readonly string[]): string => chain.join('\0');

/** The same for a block by whichever way its file is reached. */
function placeInFile({ file, source, parent }: Origin): string {
  return parent && parent.file === file ? keyOf([placeInFile(parent), source]) : (file ?? source);
}

function byPosition(a: Key, b: Key): number {
  return typeof a === 'number' && typeof b === 'number' ? a - b : 0;
}

/** Loads a config as it is, and then again as if blocks applied that do not. */
export class BlockLoader {
  /** By `keyOf` their chain. A load adds those that it meets. */
  readonly blocks = new Map<string, KnownBlock>();
  private readonly lists = new Map<string, BlockList>();
  private readonly places = new Set<string>();
  private readonly subject: Subject;
  private forced = new Map<BlockList, Set<Key>>();
  private builder: ConfigBuilder | undefined;
  private cwd = '';
  private loads = 0;

  constructor(
    subject: Subject,
    private readonly context: Context,
  ) {
    const { loader } = assembleLoader(subject.tool, {
      chooseBlocks: this.choose,
      onRun: (builder) => (this.builder = builder),
    });
    this.subject = { ...subject, loader };
  }

  /** Loads the config of a folder, and forgets the blocks of the last. */
  start(cwd: string): Promise<Attempt> {
    this.cwd = cwd;
    this.blocks.clear();
    this.lists.clear();
    this.places.clear();
    this.forced.clear();
    return this.load();
  }

  /** Loads it again in `env`, with these blocks and those around them. */
  async loadWith(blocks: KnownBlock[], env: string | undefined): Promise<Attempt> {
    await nextTurn();
    throwIfCancelled(this.context);
    this.forced = new Map();
    for (const block of blocks)
      for (let one: KnownBlock | undefined = block; one; one = one.outer)
        this.forced.set(one.list, (this.forced.get(one.list) ?? new Set()).add(one.name));
    return this.load(env);
  }

  private async load(env = this.subject.request.env): Promise<Attempt> {
    this.loads++;
    const outcome = await loadQuietly(this.subject, this.context, { cwd: this.cwd, env }).catch(
      (error: unknown) => {
        if (error instanceof PresetkitError) return error;
        throw error;
      },
    );
    const { draft, layers = [], settings } = this.builder ?? {};
    for (const { origin } of layers) {
      const block = this.blocks.get(keyOf(origin.chain));
      if (block) block.isCovered = true;
    }
    return { outcome, draft, layers, settings };
  }

  private readonly choose: BlockChooser = ({ origin, path: [key = ''] }, read) => {
    const id = keyOf([...origin.chain, String(key)]);
    const list = this.lists.get(id) ?? { load: this.loads, applying: new Set() };
    if (list.load === this.loads) {
      const blocks = read();
      // Only now, so that a list with a malformed block fails every load.
      this.lists.set(id, list);
      for (const block of blocks) this.note(block, list, key === '$env');
      return blocks;
    }
    // To read every block in every load would take quadratic time.
    const forced = this.forced.get(list) ?? new Set();
    const usual = key === '$env' ? [this.builder?.project.env ?? []].flat() : list.applying;
    const names = [...new Set([...usual, ...forced])].sort(byPosition);
    return read(names).map((block) =>
      forced.has(block.name) ? { ...block, applies: true } : block,
    );
  };

  private note({ origin, name, applies }: NamedBlock, list: BlockList, isEnv: boolean): void {
    const { chain } = origin;
    if (applies) list.applying.add(name);
    if (this.blocks.has(keyOf(chain))) return;
    let outer: KnownBlock | undefined;
    for (let length = chain.length - 1; length > 0 && !outer; length--)
      outer = this.blocks.get(keyOf(chain.slice(0, length)));
    const env = isEnv ? String(name) : outer?.env;
    // Blocks that list the same presets would double the ways to a block at each level.
    const place = keyOf([env ?? '', placeInFile(origin)]);
    const isCovered = this.forced.size > 0 && this.places.has(place);
    this.places.add(place);
    this.blocks.set(keyOf(chain), { chain, env, outer, list, name, isCovered });
  }
}
