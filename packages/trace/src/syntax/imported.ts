import type * as t from '@babel/types';
import { importIn, roleOf, type Import, type Role } from './calls';
import { isCall, isMember, memberChain, unwrap, type Call } from './nodes';
import type { Outline } from './outline';
import { keysOf, type Keys } from './variables';

/** An import, and the keys that are taken of it. With `isResult`, a function of it was called on the way. */
export type Imported = Import & { keys: Keys; isResult?: boolean };

/** The import that an expression starts from, through the first value of each variable. */
export function importBehind(node: t.Node, outline: Outline, hops = 4): Imported | undefined {
  const { root, keys } = memberChain(node);
  const taking = (from: Imported | undefined, more: Keys = []): Imported | undefined =>
    from && { ...from, keys: [...from.keys, ...more, ...keys] };
  const direct = importIn(root);
  if (direct || hops === 0) return direct && { ...direct, keys };
  if (isCall(root)) {
    const isResult = roleOf(root) !== 'wraps';
    const inner = isResult ? root.callee : root.arguments[0];
    const from = inner && importBehind(inner, outline, hops - 1);
    return taking(from && { ...from, isResult: isResult || from.isResult });
  }
  const { source } = outline.variableOf(root)?.assignments[0] ?? {};
  if (!source || 'of' in source) return undefined;
  return taking(
    'node' in source ? importBehind(source.node, outline, hops - 1) : { ...source, keys: [] },
    keysOf(source.pick),
  );
}

export function roleIn(call: Call, outline: Outline): Role | undefined {
  const from = importBehind(call.callee, outline);
  // A method of what a package's function gave, as in `merge(a, b).plugins.push`, is not the package's.
  const isMethod =
    from?.isResult &&
    isMember(unwrap(call.callee)) &&
    !/^(result|async)$/.test(String(from.keys.at(-1)));
  return roleOf(call, isMethod ? undefined : from);
}
