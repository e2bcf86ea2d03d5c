import type * as t from '@babel/types';
import { fieldsOf, itemsOf, memberOf } from '../shapes/fields';
import { PRIMITIVE } from '../shapes/leaves';
import {
  ANYTHING,
  mayBeUndefined,
  UNDEFINED,
  unknown,
  valueOfPart,
  withWrites,
} from '../shapes/shape';
import type { Maker, Part, Place, Shape } from '../shapes/shape';
import type { Role } from '../syntax/calls';
import type { Pick } from '../syntax/variables';

/** What `import x from` gives of a module's exports. Node and compilers differ on CommonJS, so it may be two things. */
export function defaultOf(exports: Shape[]): Shape[] {
  const named = memberOf(exports, 'default').filter(
    ({ kind }) => kind !== 'unknown' && kind !== 'leaf',
  );
  return [...named, ...exports];
}

const MOST_MEMBERS = 12;

/** What `table[name]` may be, if the table is a small literal. */
export function anyMemberOf(tables: Shape[]): Shape[] | undefined {
  const [table] = tables;
  if (
    tables.length > 1 ||
    table?.kind !== 'object' ||
    table.writes ||
    table.parts.length > MOST_MEMBERS
  )
    return undefined;
  const keys = table.parts.flatMap((part) => ('key' in part ? (part.key ?? []) : []));
  return keys.length === table.parts.length
    ? [...keys.flatMap((key) => memberOf(tables, key)), ...UNDEFINED]
    : undefined;
}

/** One step of a destructuring. */
export function picked(shapes: Shape[], pick: Pick, evaluate: (node: t.Node) => Shape[]): Shape[] {
  if (typeof pick !== 'object') return memberOf(shapes, pick);
  if ('without' in pick)
    return [{ kind: 'object', parts: [{ spread: () => shapes }], without: pick.without }];
  const defined = shapes.filter(
    (shape) => shape.kind !== 'leaf' || !shape.literal || shape.literal.value !== undefined,
  );
  return shapes.some(mayBeUndefined) ? [...defined, ...evaluate(pick.orElse)] : shapes;
}

const spreadOf = (part: Part): Part => ({ spread: () => valueOfPart(part) });

/** What `{ a: () => x }` stands for in a bundle: `{ a: x }`. */
function namespaceOf(getters: Shape[]): Shape[] {
  const called = (part: Part): Part =>
    'spread' in part
      ? part
      : {
          ...part,
          value: () =>
            part.value().flatMap((one) => (one.kind === 'function' ? one.call([]) : ANYTHING)),
        };
  return getters.map((shape) =>
    shape.kind === 'object' ? { ...shape, parts: shape.parts.map(called) } : shape,
  );
}

/** What a function that is known by its name gives. */
export function resultOfRole(role: Role, args: Part[], place: Place, maker: Maker): Shape[] {
  const [first] = args;
  const copied = unknown({ ...maker, copies: true, runsCode: false });
  if (role === 'computes') return PRIMITIVE;
  if (role === 'mixes') return unknown({ ...maker, derives: true, runsCode: false });
  if (role === 'reads') return unknown({ ...maker, derives: true, runsCode: false });
  if (role === 'copies' || !first || args.some((part) => 'spread' in part)) return copied;
  const given = valueOfPart(first);
  if (role === 'passes') return given;
  if (role === 'exports') return namespaceOf(given);
  if (role === 'wraps') {
    if (
      given.some(
        (shape) =>
          shape.kind === 'object' && fieldsOf(shape, '__esModule').some((one) => one.place),
      )
    )
      return given;
    const parts = [spreadOf(first), { key: 'default', place, value: () => defaultOf(given) }];
    return [{ kind: 'object', parts }];
  }
  if (role === 'merges') {
    if (args.length === 1) return given.some(({ kind }) => kind === 'list') ? copied : given;
    return [{ kind: 'object', parts: args.map(spreadOf), isMerge: true }];
  }
  // A function with properties, such as `optionsSchema`, is still that function.
  if (!given.some(({ kind }) => kind === 'function'))
    return [{ kind: 'object', parts: args.map(spreadOf) }];
  return withWrites(
    given,
    args.slice(1).map((part) => ({ keys: [], how: 'spreads', value: () => valueOfPart(part) })),
  );
}

/** A list stands for its items, and anything else for itself. */
function flattened(part: Part): Part {
  if ('spread' in part) return { spread: () => unknown({ inputs: () => [part.spread()] }) };
  const asList = (shape: Shape): Shape =>
    shape.kind === 'list' || shape.kind === 'unknown'
      ? shape
      : { kind: 'list', parts: [{ ...part, value: () => [shape] }] };
  return { spread: () => part.value().map(asList) };
}

/** What a method of lists gives, if the receiver is known to be one. */
export function resultOfMethod(
  method: string,
  receiver: Shape[],
  args: Part[],
  place: Place,
): Shape[] | undefined {
  if (receiver.length === 0 || receiver.some(({ kind }) => kind !== 'list')) return undefined;
  const own = { spread: () => receiver };
  const loose = (parts: Part[]): Shape[] => [{ kind: 'list', parts, isLoose: true }];
  if (method === 'join') return PRIMITIVE;
  if (method === 'concat') return [{ kind: 'list', parts: [own, ...args.map(flattened)] }];
  if (/^(filter|slice|sort|toSorted|reverse|toReversed)$/.test(method)) return loose([own]);
  const items = (): Part[] => receiver.flatMap(itemsOf).map((item) => ({ place, ...item }));
  if (method === 'flat' && args.length === 0) return loose(items().map(flattened));
  const [callback] = args[0] ? valueOfPart(args[0]) : [];
  if (!/^(map|flatMap)$/.test(method) || callback?.kind !== 'function') return undefined;
  const results = items().map((item): Part => {
    let known: Shape[] | undefined;
    const rest = { spread: () => ANYTHING };
    return { place, value: () => (known ??= callback.call([item, rest])) };
  });
  return loose(method === 'map' ? results : results.map(flattened));
}
