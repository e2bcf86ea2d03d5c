import type * as t from '@babel/types';
import { remember } from '@presetkit/task';
import type { Program, Unit } from '../program/program';
import { spend } from '../shapes/budget';
import { memberOf } from '../shapes/fields';
import { leafOf, PRIMITIVE } from '../shapes/leaves';
import {
  ANYTHING,
  eitherOf,
  UNDEFINED,
  unknown,
  UNKNOWN,
  withWrites,
  type Part,
  type Shape,
  type Write,
} from '../shapes/shape';
import type { Import } from '../syntax/calls';
import { isCall, isFunction, isMember, nameOf, unwrap, type FunctionNode } from '../syntax/nodes';
import type { Assignment, Source, Variable } from '../syntax/variables';
import { branchesOf } from './branches';
import { anyMemberOf, defaultOf, picked } from './builtins';
import { functionOf, handedTo, resultOfCall, resultOfNew, type Reader } from './calls';
import { makerIn, type Frame } from './frame';

/** Works out what the expressions of a program may evaluate to, without running them. */
export class Evaluator implements Reader {
  private readonly frames = new Map<Unit | FunctionNode, Frame>();
  private readonly exported = new Map<string, Shape[]>();

  private readonly parameters = new Map<t.Node | undefined, Shape[]>();

  constructor(private readonly program: Program) {}

  /** The frame of a module or, for a function whose calls are not known, of any call of it. */
  frameOf(unit: Unit, fn?: FunctionNode): Frame {
    return remember(this.frames, fn ?? unit, () => ({ unit, fn, shapes: new Map() }));
  }

  /** A module's namespace, or its `module.exports`. */
  exportsOf(file: string): Shape[] {
    return remember(this.exported, file, () => {
      const unit = this.program.unit(file);
      if (!unit) return unknown({ file: () => file });
      // Modules may import each other.
      this.exported.set(file, UNKNOWN);
      const { exported } = unit.outline;
      const replacing = exported.assignments.filter(
        ({ keys, how }) => keys.length === 0 && how === 'sets',
      );
      const first: Shape[] = replacing.length > 0 ? [] : [{ kind: 'object', parts: [] }];
      const own = this.ofVariable(exported, this.frameOf(unit), Infinity, first);
      return withWrites(own, this.writesOfImporters(file));
    });
  }

  /** What a module stands for: its default export, or else all its exports. */
  mainOf(file: string): Shape[] {
    const { isEsModule, exported } = this.program.unit(file)?.outline ?? {};
    const hasDefault =
      isEsModule && exported?.assignments.some(({ keys }) => keys[0] === 'default');
    return hasDefault ? memberOf(this.exportsOf(file), 'default') : defaultOf(this.exportsOf(file));
  }

  of(written: t.Node, frame: Frame): Shape[] {
    spend();
    const known = frame.shapes.get(written);
    if (known) return known === 'busy' ? unknown(makerIn(frame)) : known;
    frame.shapes.set(written, 'busy');
    try {
      const shapes = eitherOf(this.evaluate(unwrap(written), frame));
      frame.shapes.set(written, shapes);
      return shapes;
    } finally {
      if (frame.shapes.get(written) === 'busy') frame.shapes.delete(written);
    }
  }

  /** The items of a list, or the arguments of a call. */
  partsOf(nodes: (t.Node | null)[], frame: Frame): Part[] {
    return nodes.map((node) => {
      if (node?.type === 'SpreadElement') return { spread: () => this.of(node.argument, frame) };
      const place = { file: frame.unit.file, offset: node?.start ?? 0 };
      return { place, value: () => (node ? this.of(node, frame) : UNDEFINED) };
    });
  }

  writeOf(
    { keys, how, source, offset, ...at }: Assignment,
    frame: Frame,
    readAt = Infinity,
  ): Write {
    const value = (): Shape[] => {
      if (how === 'exposes') return UNKNOWN;
      if (how === 'deletes') return UNDEFINED;
      if (how !== 'adds' || !source || !('node' in source)) return this.ofSource(source, frame);
      return [{ kind: 'list', parts: this.partsOf([source.node], frame) }];
    };
    // One that follows a read in the text may have come too late for a copy.
    const isConditional = at.isInBranch || at.in !== frame.fn || (offset ?? 0) > readAt;
    const place = offset === undefined ? undefined : { file: frame.unit.file, offset };
    return { keys, how, place, value, isConditional };
  }

  private evaluate(node: t.Node, frame: Frame): Shape[] {
    const { file, outline } = frame.unit;
    const place = { file, offset: node.start ?? 0 };
    const both = (a: t.Node, b: t.Node): Shape[] => [...this.of(a, frame), ...this.of(b, frame)];
    if (isFunction(node)) return [functionOf(node, frame, this)];
    if (isCall(node)) return resultOfCall(node, frame, this);
    if (node.type === 'Identifier' || isMember(node)) {
      const [variable, keys] = outline.targetOf(node) ?? [];
      if (variable === outline.exported && keys?.length === 0) return this.exportsOf(file);
      if (isMember(node)) return this.ofMember(node, frame);
      if (variable)
        return this.ofVariable(variable, this.frameFor(variable.owner, frame), place.offset);
      return node.name === 'undefined' ? UNDEFINED : unknown({ file: makerIn(frame).file });
    }
    switch (node.type) {
      case 'ObjectExpression':
        return [
          { kind: 'object', place, parts: node.properties.map((one) => this.partOf(one, frame)) },
        ];
      case 'ArrayExpression':
        return [{ kind: 'list', place, parts: this.partsOf(node.elements, frame) }];
      case 'ConditionalExpression':
      case 'LogicalExpression':
        return branchesOf(node, (one) => this.of(one, frame));
      case 'AssignmentExpression':
        if (node.operator === '=') return this.of(node.right, frame);
        return /^(\?\?|\|\|)=$/.test(node.operator) ? both(node.left, node.right) : PRIMITIVE;
      case 'NewExpression':
        return resultOfNew(node, frame, this);
      default:
        return leafOf(node) ?? unknown(makerIn(frame));
    }
  }

  /** A key's name, also if it is a constant's. */
  private keyOf(key: t.Node, computed: boolean, frame: Frame): string | undefined {
    const [only, ...others] = computed ? this.of(key, frame) : [];
    const known = only?.kind === 'leaf' && others.length === 0 ? only.literal : undefined;
    return known ? String(known.value) : nameOf(key, computed);
  }

  private ofMember(node: t.MemberExpression | t.OptionalMemberExpression, frame: Frame): Shape[] {
    const [holder, key] = [
      this.of(node.object, frame),
      this.keyOf(node.property, node.computed, frame),
    ];
    return key === undefined
      ? (anyMemberOf(holder) ?? unknown(makerIn(frame, () => [holder])))
      : memberOf(holder, key);
  }

  private partOf(property: t.ObjectExpression['properties'][number], frame: Frame): Part {
    if (property.type === 'SpreadElement')
      return { spread: () => this.of(property.argument, frame) };
    const node = property.type === 'ObjectMethod' ? property : property.value;
    const isGetter = property.type === 'ObjectMethod' && property.kind === 'get';
    return {
      key: this.keyOf(property.key, property.computed, frame),
      place: { file: frame.unit.file, offset: property.key.start ?? 0 },
      value: () => (isGetter ? functionOf(property, frame, this).call([]) : this.of(node, frame)),
      isLiteral: /^(Object|Array)Expression$/.test(unwrap(node).type),
    };
  }

  /** What the project's modules do to a module's exports, which every other importer sees too. */
  private writesOfImporters(file: string): Write[] {
    return this.program.changesTo(file).flatMap(({ unit, assignment }) => {
      const write = {
        ...this.writeOf(assignment, this.frameOf(unit, assignment.in)),
        isConditional: true,
      };
      // The default import of CommonJS may be all its exports.
      const isWhole = write.keys[0] === 'default' && !this.program.unit(file)?.outline.isEsModule;
      return isWhole ? [write, { ...write, keys: write.keys.slice(1) }] : write;
    });
  }

  private frameFor(fn: FunctionNode | undefined, from: Frame): Frame {
    for (let frame: Frame | undefined = from; frame; frame = frame.outer)
      if (frame.fn === fn) return frame;
    return this.frameOf(from.unit, fn);
  }

  /** One of a variable's values, with the assignments to its keys laid over it. */
  private ofVariable(
    { assignments }: Variable,
    frame: Frame,
    readAt: number,
    first: Shape[] = [],
  ): Shape[] {
    const isOwn = ({ keys, how }: Assignment): boolean => keys.length === 0 && how === 'sets';
    const values = assignments.filter(isOwn).flatMap(({ source }) => this.ofSource(source, frame));
    const writes = assignments
      .filter((one) => !isOwn(one))
      .map((one) => this.writeOf(one, frame, readAt));
    return withWrites([...first, ...values], writes);
  }

  private ofSource(source: Source | undefined, frame: Frame): Shape[] {
    if (!source) return unknown(makerIn(frame));
    const pick = [...(source.pick ?? [])];
    let shapes: Shape[];
    if ('node' in source) shapes = this.of(source.node, frame);
    else if ('of' in source) shapes = this.ofParameter(source.of, source.parameter, frame);
    else if (pick[0] === 'default') shapes = (pick.shift(), this.ofImport(source, frame, true));
    else shapes = this.ofImport(source, frame);
    return pick.reduce((all, step) => picked(all, step, (node) => this.of(node, frame)), shapes);
  }

  ofImport({ specifier, mode }: Import, frame: Frame, isMain = false): Shape[] {
    const file = this.program.resolve(specifier, frame.unit.file, mode);
    if (!file) return file === false ? [] : ANYTHING;
    return isMain ? this.mainOf(file) : this.exportsOf(file);
  }

  private ofParameter(fn: FunctionNode, index: number, frame: Frame): Shape[] {
    const { args } = frame;
    if (!args)
      return remember(this.parameters, fn.params[index], () =>
        unknown({ inputs: () => handedTo(fn, index, frame, this), copies: true }),
      );
    const list: Shape[] = [{ kind: 'list', parts: args }];
    return fn.params[index]?.type === 'RestElement' ? list : memberOf(list, String(index));
  }

  /** A parameter of a function whose arguments are not known. */
  parameterOf(shape: Shape, index: number): Shape[] {
    const unit = shape.kind === 'function' && this.program.unit(shape.file);
    if (!unit || shape.kind !== 'function') return [];
    return this.ofParameter(shape.node, index, this.frameOf(unit, shape.node));
  }
}
