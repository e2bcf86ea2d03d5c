import type * as t from '@babel/types';
import { instanceOf } from '../shapes/leaves';
import { unknown, valueOfPart, type FunctionShape, type Part, type Shape } from '../shapes/shape';
import { importIn, type Import } from '../syntax/calls';
import { roleIn } from '../syntax/imported';
import {
  dottedName,
  isMember,
  memberChain,
  nameOf,
  unwrap,
  type Call,
  type FunctionNode,
} from '../syntax/nodes';
import { resultOfMethod, resultOfRole } from './builtins';
import { callersOf, makerIn, type Frame } from './frame';

const DEEPEST_CALL = 8;
const LIST_METHODS = /^(map|flatMap|reduce|filter|slice|concat|flat|sort|toSorted)$/;

/** What calls need of the evaluator. */
export interface Reader {
  of(node: t.Node, frame: Frame): Shape[];
  partsOf(nodes: (t.Node | null)[], frame: Frame): Part[];
  ofImport(imported: Import, frame: Frame): Shape[];
  parameterOf(fn: Shape, index: number): Shape[];
}

export function functionOf(fn: FunctionNode, outer: Frame, reader: Reader): FunctionShape {
  const { unit } = outer;
  let anyCall: Frame | undefined;
  const call = (args?: Part[], caller = outer): Shape[] => {
    const frame: Frame = { unit, fn, outer, caller, args, shapes: new Map() };
    const calls = [...callersOf(caller)];
    if (fn.generator || calls.length > DEEPEST_CALL || calls.some((one) => one.fn === fn))
      return unknown(makerIn(frame));
    const own = args ? frame : (anyCall ??= { ...frame, caller: undefined });
    return (unit.outline.returns.get(fn) ?? []).flatMap((node) => reader.of(node, own));
  };
  return { kind: 'function', node: fn, file: unit.file, call };
}

export function resultOfCall(call: Call, frame: Frame, reader: Reader): Shape[] {
  const imported = importIn(call);
  if (imported) return reader.ofImport(imported, frame);
  const [callee, args] = [unwrap(call.callee), reader.partsOf(call.arguments, frame)];
  const place = { file: frame.unit.file, offset: call.start ?? 0 };
  const receiver = (): Shape[] => (isMember(callee) ? reader.of(callee.object, frame) : []);
  const role = roleIn(call, frame.unit.outline);
  if (role)
    return resultOfRole(
      role,
      args,
      place,
      makerIn(frame, () => args.map(valueOfPart)),
    );
  const method = (isMember(callee) && nameOf(callee.property, callee.computed)) || '';
  const builtIn = method && resultOfMethod(method, receiver(), args, place);
  if (builtIn) return builtIn;
  const maker = makerIn(frame, () => [receiver(), ...args.map(valueOfPart)]);
  const isGlobal =
    !frame.unit.outline.targetOf(callee) && memberChain(callee).root.type === 'Identifier';
  const opaque = unknown({
    ...maker,
    derives: LIST_METHODS.test(method),
    runsCode: maker.runsCode || !isGlobal,
  });
  const results = reader.of(callee, frame).flatMap((one) => {
    if (one.kind !== 'function') return one.kind === 'unknown' ? opaque : [];
    const returned = one.call(args, frame);
    // Of a function that only works on what it is given, as a deep copy does, its arguments tell most.
    const isGeneric =
      one.file !== frame.unit.file &&
      returned.some(({ kind }) => kind === 'unknown') &&
      args.flatMap(valueOfPart).some(({ kind }) => kind !== 'leaf') &&
      !returned.some((shape) => 'parts' in shape && shape.place?.file === one.file);
    return isGeneric ? unknown({ ...maker, runsCode: true, called: () => one.file }) : returned;
  });
  return results.length > 0 ? results : opaque;
}

/** What a function gives to the methods of a parameter, as a Karma config does to `config.set`. */
export function handedTo(fn: FunctionNode, index: number, frame: Frame, reader: Reader): Shape[][] {
  const { outline } = frame.unit;
  const isIt = (node: t.Node): boolean => {
    const { source } = outline.variableOf(memberChain(node).root)?.assignments[0] ?? {};
    return !!source && 'of' in source && source.of === fn && source.parameter === index;
  };
  return outline.calls.flatMap(({ node: { callee, arguments: args } }) => {
    if (isIt(callee)) return reader.partsOf(args, frame).map(valueOfPart);
    const at = args.findIndex((one) => one.type === 'Identifier' && isIt(one));
    return at < 0 ? [] : reader.of(callee, frame).map((one) => reader.parameterOf(one, at));
  });
}

/** A constructor may return anything, and a promise stands for what it gives. */
export function resultOfNew(node: t.NewExpression, frame: Frame, reader: Reader): Shape[] {
  const inputs = (): Shape[][] => reader.partsOf(node.arguments, frame).map(valueOfPart);
  const name = dottedName(node.callee);
  if (name === 'Proxy') return inputs()[0] ?? [];
  const made = unknown({ ...makerIn(frame, inputs), runsCode: true });
  return /^(Promise|Object|Array)$/.test(name) ? made : instanceOf(node, made);
}
