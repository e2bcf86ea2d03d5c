import { types } from 'node:util';
import type { Run } from '@presetkit/core';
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

/** What the schema and the lower layers say about one path of the config. */
export class Slot {
  private known: { nodes?: Plain[]; keys?: string[]; kinds?: Set<Kind> } = {};

  private constructor(
    readonly run: Run,
    readonly path: Key[],
    /** The value so far. */
    readonly current: unknown,
    /** Every value that a lower layer or a schema's default has here. */
    private readonly examples: unknown[],
  ) {}

  static root(run: Run): Slot {
    const layers = run.journal.entries.flatMap(({ by }) => ('versions' in by ? [by.own] : []));
    return new Slot(run, [], run.fold.draft, [run.fold.draft, ...layers]);
  }

  get keys(): string[] {
    const { run, path, values } = this;
    return (this.known.keys ??= [
      ...new Set([...run.structure.keysAt(path), ...values.filter(isPlain).flatMap(Object.keys)]),
    ].filter((key) => path.length > 0 || !run.settings.engineKeys.has(key)));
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
    return this.path.length >= this.run.settings.limits.valueDepth;
  }

  child(given: Key): Slot {
    const isIndex = this.isList && /^\d+$/.test(String(given));
    const key = isIndex ? Number(given) : String(given);
    const current = isList(this.current) === isIndex ? ownValue(this.current, key) : undefined;
    // A layer's own indexes are not those of the merged list, so an item is like any other item.
    const examples = !isIndex
      ? this.values.filter(isPlain).flatMap((value) => lookThrough(ownValue(value, key)))
      : current === undefined || isPlain(current)
        ? [current ?? [], this.values.filter(isList).flat()].flat()
        : [current];
    return new Slot(this.run, [...this.path, key], current, examples);
  }

  /** An item of a list that takes the place of the one here. */
  newItem(index: number): Slot {
    return new Slot(this.run, [...this.path, index], undefined, this.values.filter(isList).flat());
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
    return (this.known.nodes ??= this.run.structure.at(this.path));
  }

  private get values(): unknown[] {
    return [
      ...this.examples,
      ...this.nodes.flatMap((node) => ('default' in node ? [node.default] : [])),
    ];
  }
}
