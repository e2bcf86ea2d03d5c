import { types } from 'node:util';
import type * as t from '@babel/types';
import { dottedName, literalOf } from '../syntax/nodes';
import { isData } from './fit';
import { FIT, literal, UNDEFINED, type Shape } from './shape';

const leaf = (fit: (value: unknown) => number): Shape[] => [{ kind: 'leaf', fit }];

/** What `condition && x` is when it is not `x`. */
export const FALSY = leaf((value) => (value ? FIT.no : FIT.maybe));

export const PRIMITIVE = leaf((value) =>
  Object(value) === value || value === undefined ? FIT.no : FIT.maybe,
);

/** The shape of an expression that has no keys to follow. */
export function leafOf(node: t.Node): Shape[] | undefined {
  const known = literalOf(node);
  if (known) return literal(known.value);
  switch (node.type) {
    // It stands for a `return` without a value.
    case 'ReturnStatement':
      return UNDEFINED;
    case 'TemplateLiteral':
    case 'BinaryExpression':
    case 'UnaryExpression':
    case 'UpdateExpression':
      return PRIMITIVE;
    case 'RegExpLiteral':
      return leaf((value) =>
        types.isRegExp(value) &&
        value.source === node.pattern &&
        value.flags === [...node.flags].sort().join('')
          ? FIT.yes
          : FIT.no,
      );
    default:
      return undefined;
  }
}

/** What `new X()` makes, if that is an instance. Only its class can be compared. */
export function instanceOf({ callee }: t.NewExpression, members: Shape[]): Shape[] {
  const name = dottedName(callee).replace(/.*\./, '');
  const fit = (value: unknown): number => {
    if (Object(value) !== value) return FIT.no;
    if (isData(value) || Array.isArray(value)) return FIT.unlike;
    const { constructor } = Object.getPrototypeOf(value) as { constructor?: { name?: unknown } };
    return constructor?.name === name ? FIT.partly : FIT.unlike;
  };
  return [{ kind: 'leaf', fit, members }];
}
