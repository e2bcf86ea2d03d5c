import type * as t from '@babel/types';
import type { Assignment, Outline } from './outline';
import {
  calleeOf,
  isFunction,
  isObjectAssign,
  literalOf,
  nameOf,
  passesThrough,
  unwrap,
} from './syntax';

/** One of the things that a value may be, as far as reading the code can tell. */
export type Shape =
  | { kind: 'unknown' }
  | { kind: 'node'; node: t.Node }
  /** An object literal, or the arguments of `Object.assign`. */
  | { kind: 'parts'; parts: Part[] }
  /** One of `shapes`, after assignments to its keys that may or may not have run. */
  | { kind: 'written'; shapes: Shape[]; writes: Assignment[] };

type Part =
  | { spread: () => Shape[] }
  | { key: string | undefined; offset: number | undefined; value: () => Shape[] };

/** A place that may have set a key. `offset` is absent when the key comes from code we can't see. */
export interface Candidate {
  offset: number | undefined;
  shapes: Shape[];
  /** The key is set here whenever the object is made. */
  certain?: boolean;
}

const UNKNOWN: Shape[] = [{ kind: 'unknown' }];
const MAX_STEPS = 20_000;

/** Works out what a module's expressions may evaluate to, without running them. */
export class Shapes {
  private readonly active = new Set<unknown>();
  private readonly objects = new WeakMap<t.Node, Shape>();
  private readonly indexes = new WeakMap<Part[], { named: Map<string, number>; open: number[] }>();
  private steps = 0;

  constructor(private readonly outline: Outline) {}

  /** Starts a look-up. Each has a budget, since branches can multiply without end. */
  exported(): Shape[] {
    this.steps = 0;
    return this.assigned(this.outline.exported);
  }

  /** Replaces each function with what it may return. */
  called(shapes: Shape[]): Shape[] {
    return shapes.flatMap((shape) => {
      // A function with properties, such as `optionsSchema`, is still that function.
      const [base] = shape.kind === 'parts' ? shape.parts : [];
      const inner =
        shape.kind === 'written' ? shape.shapes : base && 'spread' in base ? base.spread() : [];
      if (inner.some((part) => part.kind === 'node' && isFunction(part.node)))
        return this.called(inner);
      const returns = shape.kind === 'node' && this.outline.returns.get(shape.node);
      return returns
        ? this.once(shape.node, () => returns.flatMap((node) => this.of(node)))
        : [shape];
    });
  }

  /** The places that may have set `key` in a value of this shape. */
  candidates(shape: Shape, key: string): Candidate[] {
    if (shape.kind === 'unknown' || ++this.steps > MAX_STEPS)
      return [{ offset: undefined, shapes: UNKNOWN }];
    if (shape.kind === 'node')
      return shape.node.type === 'ArrayExpression' ? this.item(shape.node, Number(key)) : [];
    if (shape.kind === 'written') return this.afterWrites(shape.shapes, shape.writes, key);
    const found: Candidate[] = [];
    for (const part of this.partsFor(shape.parts, key)) {
      if ('spread' in part) {
        const inner = part.spread().map((spread) => this.candidates(spread, key));
        const certain = inner.length === 1 && inner[0]?.length === 1 && inner[0][0]?.certain;
        found.push(...inner.flat().map((candidate) => ({ ...candidate, certain })));
        if (certain) break;
      } else if (part.key === undefined) {
        found.push({ offset: undefined, shapes: UNKNOWN });
      } else if (part.key === key) {
        found.push({ offset: part.offset, shapes: part.value(), certain: found.length === 0 });
        break;
      }
    }
    return found;
  }

  /** The parts that may hold `key`, the last first. They are indexed, since an object may have thousands. */
  private partsFor(parts: Part[], key: string): Part[] {
    let index = this.indexes.get(parts);
    if (!index) {
      this.indexes.set(parts, (index = { named: new Map(), open: [] }));
      for (const [position, part] of parts.entries()) {
        if ('key' in part && part.key !== undefined) index.named.set(part.key, position);
        else index.open.unshift(position);
      }
    }
    const named = index.named.get(key) ?? -1;
    return [...index.open.filter((position) => position > named), named].flatMap(
      (position) => parts[position] ?? [],
    );
  }

  private objectShape(node: t.ObjectExpression): Shape {
    const shape = this.objects.get(node) ?? {
      kind: 'parts',
      parts: node.properties.map((property) => this.partOf(property)),
    };
    this.objects.set(node, shape);
    return shape;
  }

  private afterWrites(shapes: Shape[], writes: Assignment[], key: string): Candidate[] {
    const found = shapes.flatMap((shape) => this.candidates(shape, key));
    const deeper: Assignment[] = [];
    for (const {
      keys: [first, ...keys],
      value,
      offset,
    } of writes) {
      if (first !== undefined && first !== key) continue;
      if (first === undefined) found.push({ offset: undefined, shapes: UNKNOWN });
      else if (keys.length > 0) deeper.push({ keys, value, offset });
      else found.push({ offset, shapes: this.of(value) });
    }
    return found.map(({ offset, shapes }) => ({ offset, shapes: withWrites(shapes, deeper) }));
  }

  private item({ elements }: t.ArrayExpression, index: number): Candidate[] {
    const element = elements[index];
    const shifted = elements.slice(0, index + 1).some((item) => item?.type === 'SpreadElement');
    if (shifted || !element) return [{ offset: undefined, shapes: UNKNOWN }];
    return [{ offset: element.start ?? undefined, shapes: this.of(element) }];
  }

  private once(key: unknown, work: () => Shape[]): Shape[] {
    if (this.active.has(key) || ++this.steps > MAX_STEPS) return UNKNOWN;
    this.active.add(key);
    const shapes = work();
    this.active.delete(key);
    return shapes;
  }

  private of(written: t.Node | undefined): Shape[] {
    if (!written) return UNKNOWN;
    const node = unwrap(written);
    switch (node.type) {
      case 'ObjectExpression':
        return [this.objectShape(node)];
      case 'Identifier':
        return this.assigned(this.outline.assignmentsTo(node) ?? [{ keys: [] }]);
      case 'ConditionalExpression':
        return [...this.of(node.consequent), ...this.of(node.alternate)];
      case 'LogicalExpression':
        // `condition && {...}` is that object or nothing.
        if (node.operator === '&&') return [{ kind: 'node', node }, ...this.of(node.right)];
        return [...this.of(node.left), ...this.of(node.right)];
      case 'AssignmentExpression':
        return node.operator === '=' ? this.of(node.right) : UNKNOWN;
      case 'SequenceExpression':
        return this.of(node.expressions.at(-1));
      case 'CallExpression':
        return this.result(node);
      default:
        return isFunction(node) || node.type === 'ArrayExpression' || literalOf(node)
          ? [{ kind: 'node', node }]
          : UNKNOWN;
    }
  }

  private partOf(property: t.ObjectExpression['properties'][number]): Part {
    if (property.type === 'SpreadElement') return { spread: () => this.of(property.argument) };
    const isGetter = property.type === 'ObjectMethod' && property.kind === 'get';
    return {
      key: nameOf(property.key, property.computed),
      offset: property.key.start ?? undefined,
      value: () =>
        isGetter ? UNKNOWN : this.of(property.type === 'ObjectMethod' ? property : property.value),
    };
  }

  private result(call: t.CallExpression): Shape[] {
    const local = this.of(calleeOf(call));
    if (local.some((shape) => shape.kind !== 'unknown')) return this.called(local);
    if (isObjectAssign(call)) {
      return [
        { kind: 'parts', parts: call.arguments.map((part) => ({ spread: () => this.of(part) })) },
      ];
    }
    return passesThrough(call) ? this.of(call.arguments[0]) : UNKNOWN;
  }

  /** A variable's shape: one of its values, with the assignments to its keys laid over it. */
  private assigned(assignments: Assignment[]): Shape[] {
    const own = assignments.filter(({ keys }) => keys.length === 0);
    const values = this.once(assignments, () => own.flatMap(({ value }) => this.of(value)));
    return withWrites(
      values,
      assignments.filter(({ keys }) => keys.length > 0),
    );
  }
}

function withWrites(shapes: Shape[], writes: Assignment[]): Shape[] {
  return writes.length === 0 ? shapes : [{ kind: 'written', shapes, writes }];
}
