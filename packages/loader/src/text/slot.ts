import { types } from 'node:util';
import type { ConfigBuilder } from '@presetkit/core/internal';
import type { Key } from '@presetkit/errors';
import {
  isDirective,
  isList,
  isPlain,
  operandsOf,
  ownValue,
  type Plain,
} from '@presetkit/merge-deep';

export type Kind = 'string' | 'number' | 'bigint' | 'boolean' | 'null' | 'date' | 'list' | 'object';

const MOST_SHAPES = 20;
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

function kindOf(value: unknown): Kind | [] {
  if (value === null) return 'null';
  if (isList(value)) return 'list';
  if (isPlain(value)) return 'object';
  if (types.isDate(value)) return 'date';
  const type = typeof value;
  return type === 'string' || type === 'number' || type === 'bigint' || type === 'boolean'
    ? type
    : [];
}

function literalsOf(node: Plain): unknown[] {
  return [
    ...(Array.isArray(node.enum) ? (node.enum as unknown[]) : []),
    ...('const' in node ? [node.const] : []),
  ];
}

function kindsOf(node: Plain): Kind[] {
  if (node.enum || 'const' in node) return literalsOf(node).flatMap(kindOf);
  if (node.type) return [node.type].flat().flatMap((type) => SCHEMA_KINDS[String(type)] ?? []);
  return node.properties ? ['object'] : node.items || node.prefixItems ? ['list'] : [];
}

function lookThrough(value: unknown): unknown[] {
  if (!isDirective(value)) return value === undefined ? [] : [value];
  return operandsOf(value).flatMap(({ role, value: operand }) =>
    role === 'item' ? [] : lookThrough(operand),
  );
}

/** A value with the keys that one of the tool's own key paths names, and no type at their end. */
function exampleOf([key, ...rest]: Key[]): unknown {
  return key === undefined || key === '*' || typeof key === 'number'
    ? UNTYPED
    : { [key]: exampleOf(rest) };
}

/** The first item of each shape, since a long list would otherwise be read again for each of its items. */
function representatives(items: unknown[]): unknown[] {
  const byShape = new Map<string, unknown>();
  for (const item of items) {
    const shape = JSON.stringify(
      isPlain(item)
        ? Object.entries(item).map(([key, value]) => [key, kindOf(value)])
        : kindOf(item),
    );
    if (!byShape.has(shape)) byShape.set(shape, item);
    if (byShape.size === MOST_SHAPES) break;
  }
  return [...byShape.values()];
}

/** What the schema and the lower layers say about one path of the config. */
export class Slot {
  private known: {
    nodes?: Plain[];
    keys?: string[];
    kinds?: Set<Kind>;
    values?: unknown[];
    items?: unknown[];
  } = {};

  private constructor(
    readonly builder: ConfigBuilder,
    readonly path: Key[],
    /** The value so far. */
    readonly current: unknown,
    /** Every value that a lower layer or a schema's default has here. */
    private readonly examples: unknown[],
  ) {}

  static root(builder: ConfigBuilder): Slot {
    const { draft, layerValues } = builder;
    const named = [...builder.settings.secrets, ...builder.settings.paths].map(exampleOf);
    return new Slot(builder, [], draft, [draft, ...layerValues, ...named]);
  }

  get keys(): string[] {
    const { path, values } = this;
    const { shape, engineKeys } = this.builder.settings;
    return (this.known.keys ??= [
      ...new Set([...shape.keysAt(path), ...values.filter(isPlain).flatMap(Object.keys)]),
    ].filter((key) => path.length > 0 || !engineKeys.has(key)));
  }

  /** Empty if nothing is known. The schema's word counts; a lower `null` tells no type. */
  get kinds(): ReadonlySet<Kind> {
    if (this.known.kinds) return this.known.kinds;
    const declared = this.nodes.flatMap(kindsOf);
    const seen = this.values.flatMap(kindOf);
    const kinds = declared.length > 0 ? declared : seen.some((kind) => kind !== 'null') ? seen : [];
    return (this.known.kinds = new Set(kinds));
  }

  get literals(): unknown[] {
    return this.nodes.flatMap(literalsOf);
  }

  /** Whether any string will do, and not only some words. */
  get takesAnyString(): boolean {
    const declared = this.nodes.filter((node) => kindsOf(node).includes('string'));
    return (
      this.kinds.has('string') &&
      (declared.length === 0 || declared.some((node) => literalsOf(node).length === 0))
    );
  }

  get schemaDefault(): unknown {
    return this.nodes.find((node) => 'default' in node)?.default;
  }

  get isList(): boolean {
    return isList(this.current) || (this.kinds.has('list') && !this.kinds.has('object'));
  }

  /** Whether the schema leaves the keys here to the user. */
  get isRecord(): boolean {
    const { nodes } = this;
    return (
      nodes.some(
        (node) => node.type === 'object' || node.additionalProperties || node.patternProperties,
      ) && nodes.every((node) => !node.properties)
    );
  }

  get isAtDepthLimit(): boolean {
    return this.path.length >= this.builder.settings.limits.valueDepth;
  }

  child(given: Key): Slot {
    const isIndex = this.isList && /^\d+$/.test(String(given));
    const key = isIndex ? Number(given) : String(given);
    const current = isList(this.current) === isIndex ? ownValue(this.current, key) : undefined;
    // A layer's own indexes are not those of the merged list, so an item is like any other item.
    const examples = !isIndex
      ? this.values.filter(isPlain).flatMap((value) => lookThrough(ownValue(value, key)))
      : current === undefined || isPlain(current)
        ? [current ?? [], this.items].flat()
        : [current];
    return new Slot(this.builder, [...this.path, key], current, examples);
  }

  /** An item of a list that takes the place of the one here. */
  newItem(index: number): Slot {
    return new Slot(this.builder, [...this.path, index], undefined, this.items);
  }

  at(path: readonly Key[]): Slot {
    return path.reduce<Slot>((slot, key) => slot.child(key), this);
  }

  /** Every known path below this one, each before those inside it. */
  *descendants(above: Plain[] = []): Generator<Slot> {
    const { nodes, current } = this;
    // A recursive schema is followed only as far as the values go.
    if (
      this.isAtDepthLimit ||
      (current === undefined && nodes.some((node) => above.includes(node)))
    )
      return;
    for (const key of isList(current) ? current.keys() : this.keys) {
      const child = this.child(key);
      yield child;
      yield* child.descendants([...above, ...nodes]);
    }
  }

  private get nodes(): Plain[] {
    return (this.known.nodes ??= this.builder.settings.shape.at(this.path, this.builder.draft));
  }

  private get values(): unknown[] {
    return (this.known.values ??= [...this.examples, this.schemaDefault].filter(
      (value) => value !== undefined,
    ));
  }

  private get items(): unknown[] {
    return (this.known.items ??= representatives(this.values.filter(isList).flat()));
  }
}
