import type * as t from '@babel/types';
import { FALSY } from '../shapes/leaves';
import type { Shape } from '../shapes/shape';
import { unwrap } from '../syntax/nodes';

type Evaluate = (node: t.Node) => Shape[];

/** Whether a condition holds, if the code says so: as for an option that a call gives, or leaves out. */
function truthOf(written: t.Node, of: Evaluate): boolean | undefined {
  const node = unwrap(written);
  if (node.type === 'UnaryExpression' && node.operator === '!') {
    const inner = truthOf(node.argument, of);
    return inner === undefined ? undefined : !inner;
  }
  // Only a name is looked up, or every test would be followed into the modules that it calls.
  const all = node.type === 'Identifier' ? of(node) : [];
  const truths = all.map((shape) =>
    shape.kind === 'leaf' && shape.literal ? !!shape.literal.value : undefined,
  );
  return new Set(truths).size === 1 ? truths[0] : undefined;
}

/** What `a ? b : c`, `a && b`, `a || b` or `a ?? b` may be. */
export function branchesOf(
  node: t.ConditionalExpression | t.LogicalExpression,
  of: Evaluate,
): Shape[] {
  if (node.type === 'LogicalExpression' && node.operator !== '&&')
    return [...of(node.left), ...of(node.right)];
  const isLogical = node.type === 'LogicalExpression';
  const truth = truthOf(isLogical ? node.left : node.test, of);
  return [
    ...(truth === false ? [] : of(isLogical ? node.right : node.consequent)),
    ...(truth === true ? [] : isLogical ? FALSY : of(node.alternate)),
  ];
}
