import type * as t from '@babel/types';
import type { Unit } from '../program/program';
import { valueOfPart, type Maker, type Part, type Shape } from '../shapes/shape';
import type { FunctionNode } from '../syntax/nodes';

/** The top level of a module, or one call of a function. */
export interface Frame {
  unit: Unit;
  fn?: FunctionNode;
  /** The frame in which the function was made. */
  outer?: Frame;
  caller?: Frame;
  /** Absent if nothing is known of them. */
  args?: Part[];
  shapes: Map<t.Node, Shape[] | 'busy'>;
}

export function* callersOf(start: Frame | undefined): Generator<Frame> {
  for (let frame = start; frame; frame = frame.caller) yield frame;
}

/** What code in this frame may make a value of, besides `inputs`, and which module then holds it. */
export function makerIn(frame: Frame, inputs: Maker['inputs'] = () => []): Maker {
  const argsOf = ({ args = [] }: Frame): Shape[][] => args.map(valueOfPart);
  const calls = [...callersOf(frame)];
  /** A function that is given objects may only be passing them on, and so may one that a call has wrapped around another. */
  const isSource = (one: Frame): boolean =>
    !(one.args === undefined && one.outer?.args) &&
    argsOf(one)
      .flat()
      .every(({ kind }) => kind === 'leaf');
  return {
    inputs: () => [...inputs(), ...calls.flatMap(argsOf)],
    file: () => calls.find(isSource)?.unit.file,
    called: () => calls[calls.findIndex(isSource) - 1]?.unit.file,
    runsCode: frame.caller !== undefined,
  };
}
