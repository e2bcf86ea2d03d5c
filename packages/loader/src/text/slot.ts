import { overlap, renamePath, type ConfigBuilder } from '@presetkit/core/internal';
import { formatPath, type Key } from '@presetkit/errors';
import { isList, isPlain, ownValue } from '@presetkit/merge-deep';
import type { Subschemas } from '@presetkit/schema';
import { remember } from '@presetkit/task';
import { Examples, type Kind } from './examples';

const UNTYPED = Symbol('untyped');
const SCHEMA_KINDS: Readonly<Record<string, Kind>> = {
  string: 'string',
  number: 'number',
  integer: 'number',
  boolean: 'boolean',
  null: 'null',
  array: 'list',
  object: 'object',
};

const ofSchemas = new WeakMap<Subschemas, { keys: Examples; default: Examples }>();
const ofLayers = new WeakMap<ConfigBuilder, { examples: Examples; writes: number }>();

/** A value with the keys that one of the tool's own key paths names, and no type at their end. */
function exampleOf([key, ...rest]: Key[]): unknown {
  return key === undefined || key === '*' || typeof key === 'number'
    ? UNTYPED
    : { [key]: exampleOf(rest) };
}

/** All that a run has folded so far. Each variable is a layer, so only the new ones are read. */
function examplesIn(builder: ConfigBuilder): Examples {
  const { settings, draft, writes } = builder;
  const known = remember(ofLayers, builder, () => ({
    examples: new Examples(...[...settings.secrets, ...settings.paths].map(exampleOf)),
    writes: 0,
  }));
  const layers = writes.slice(known.writes).flatMap(({ by }) => ('own' in by ? by : []));
  // A merger or a hook may have made more of a layer than it has.
  if (known.writes === 0 || layers.some(({ origin }) => !origin.skipsMerger))
    known.examples.add(draft);
  for (const { own } of layers) known.examples.add(own);
  known.writes = writes.length;
  return known.examples;
}

/** What the schema and the lower layers say about one path of the config. */
export class Slot {
  private knownKinds: Set<Kind> | undefined;
  /** Of the lower layers, and of the schema's defaults here and above. */
  private readonly examples: Examples[];
  /** The examples, and before them one with the schema's keys. */
  private readonly keySources: Examples[];
  /** Those, and the old keys that `renamed` has here, which are understood but never suggested. */
  private readonly nameSources: Examples[];

  private constructor(
    readonly builder: ConfigBuilder,
    readonly path: Key[],
    /** The value so far. */
    readonly current: unknown,
    readonly schema: Subschemas,
    inherited: Examples[],
    private readonly parent?: Slot,
    /** Today's name of `path`. All that is known of the slot is known of that. */
    readonly newPath: readonly Key[] = path,
  ) {
    const own = remember(ofSchemas, schema, () => ({
      keys: new Examples(Object.fromEntries(schema.keys.map((key) => [key, UNTYPED]))),
      default: new Examples(schema.default),
    }));
    this.examples = [...inherited, own.default];
    this.keySources = [own.keys, ...this.examples];
    const old = builder.settings.renames
      .flatMap(({ from }) =>
        [path, newPath].map((at) => (overlap(from, at) ? from[at.length] : undefined)),
      )
      .flatMap((key) => (key === undefined ? [] : exampleOf([key])));
    this.nameSources =
      old.length > 0 ? [...this.keySources, new Examples(...old)] : this.keySources;
  }

  static root(builder: ConfigBuilder): Slot {
    const { draft, settings } = builder;
    // A tool opts in to variables for a library without a JSON Schema by giving `jsonSchema`.
    return new Slot(builder, [], draft, settings.shape.readOffered(draft), [examplesIn(builder)]);
  }

  get keys(): string[] {
    return this.usable(this.keySources.flatMap(({ summary }) => [...summary.fields.keys()]));
  }

  get hasDashedKey(): boolean {
    return this.keySources.some(({ summary }) => summary.hasDashedKey);
  }

  /** Empty if nothing is known. The schema's word counts; a lower `null` tells no type. */
  get kinds(): ReadonlySet<Kind> {
    if (this.knownKinds) return this.knownKinds;
    const declared = this.schema.types.flatMap((type) => SCHEMA_KINDS[type] ?? []);
    const seen = this.examples.flatMap(({ summary }) => [...summary.kinds]);
    const kinds = declared.length > 0 ? declared : seen.some((kind) => kind !== 'null') ? seen : [];
    return (this.knownKinds = new Set(kinds));
  }

  /** Whether any string will do, and not only some words. */
  get takesAnyString(): boolean {
    const { schema } = this;
    return this.kinds.has('string') && (schema.types.length === 0 || schema.takesAnyString);
  }

  get isList(): boolean {
    return isList(this.current) || (this.kinds.has('list') && !this.kinds.has('object'));
  }

  get isAtDepthLimit(): boolean {
    return this.path.length >= this.builder.settings.limits.valueDepth;
  }

  has(key: string): boolean {
    const isKnown = this.nameSources.some(({ summary }) => summary.fields.has(key));
    return isKnown && this.usable([key]).length > 0;
  }

  /** The known keys whose name in a variable is `name`. */
  keysNamed(name: string): string[] {
    return this.usable(
      this.nameSources.flatMap(({ summary }) => summary.keysByName.get(name) ?? []),
    );
  }

  /** The beginnings of `text` that end at a `separator` or its end, and are short enough for a known key. */
  beginningsOf(text: string, separator: string): string[] {
    const longest = Math.max(...this.nameSources.map(({ summary }) => summary.longest));
    const beginnings: string[] = [];
    for (let end = 1; end <= Math.min(longest, text.length); end++)
      if (end === text.length || text.startsWith(separator, end))
        beginnings.push(text.slice(0, end));
    return beginnings;
  }

  child(given: Key): Slot {
    return this.childAsNamed(given).renamed(true);
  }

  /** The slot for a value that is no object. It differs where `renamed` moves such a value into an object. */
  get forSingleValue(): Slot {
    return this.renamed(false);
  }

  private renamed(isObject: boolean): Slot {
    const { builder, path } = this;
    const newPath = renamePath(builder.settings.renames, path, isObject);
    if (newPath === path || formatPath(newPath) === formatPath(this.newPath)) return this;
    const { current, schema, examples } = newPath.reduce<Slot>(
      (slot, key) => slot.childAsNamed(key),
      Slot.root(builder),
    );
    return new Slot(builder, path, current, schema, examples, this.parent, newPath);
  }

  private childAsNamed(given: Key): Slot {
    const isIndex = /^\d+$/.test(String(given)) && this.isList;
    const key = isIndex ? Number(given) : String(given);
    const current = isList(this.current) === isIndex ? ownValue(this.current, key) : undefined;
    // A layer's own indexes are not those of the merged list, so an item is like any other item.
    const examples = !isIndex
      ? this.examples.flatMap(({ summary }) => summary.fields.get(String(key)) ?? [])
      : [new Examples(current), ...(current === undefined || isPlain(current) ? this.items : [])];
    const schema = this.schema.child(key, current);
    return new Slot(this.builder, [...this.path, key], current, schema, examples, this, [
      ...this.newPath,
      key,
    ]);
  }

  /** An item of a list that takes the place of the one here. */
  newItem(index: number): Slot {
    const { builder, path, schema, items } = this;
    return new Slot(builder, [...path, index], undefined, schema.child(index), items, undefined, [
      ...this.newPath,
      index,
    ]);
  }

  at(path: readonly Key[]): Slot {
    return path.reduce<Slot>((slot, key) => slot.child(key), this);
  }

  /** The known paths right below this one. A recursive schema is followed only as far as the values go. */
  *children(): Generator<Slot> {
    const { current } = this;
    if (this.isAtDepthLimit || (current === undefined && this.isRepeated)) return;
    for (const key of isList(current) ? current.keys() : this.keys) yield this.child(key);
  }

  /** Every known path below this one, each before those inside it. */
  *descendants(): Generator<Slot> {
    for (const child of this.children()) {
      yield child;
      yield* child.descendants();
    }
  }

  private get isRepeated(): boolean {
    const nodes = new Set(this.schema.nodes);
    for (let above = this.parent; above; above = above.parent)
      if (above.schema.nodes.some((node) => nodes.has(node))) return true;
    return false;
  }

  private get items(): Examples[] {
    return this.examples.flatMap(({ summary }) => (summary.kinds.has('list') ? summary.items : []));
  }

  private usable(keys: string[]): string[] {
    const { engineKeys } = this.builder.settings;
    return [...new Set(keys)].filter((key) => this.path.length > 0 || !engineKeys.has(key));
  }
}
