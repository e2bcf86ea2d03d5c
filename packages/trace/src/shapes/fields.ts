import { remember } from '@presetkit/task';
import { spend } from './budget';
import { isIndex } from './keys';
import {
  ANYTHING,
  eitherOf,
  isExposure,
  mayBeUndefined,
  UNDEFINED,
  unknown,
  withWrites,
} from './shape';
import type { Entry, Lazy, Part, Place, Shape, Write } from './shape';

/** Something that may have set a key. It has no place if it is code that cannot be followed. */
export interface Field {
  place?: Place;
  value: Lazy;
  /** It sets the key whenever the object is made, and so hides what comes before it. */
  isCertain?: boolean;
  /** It may not have run. */
  isConditional?: boolean;
  /** It is an item that is surely in its list, though its index is not known. */
  isAdrift?: boolean;
}

type Container = Extract<Shape, { parts: Part[] }>;

const conditional = (field: Field): Field => ({ ...field, isCertain: false, isConditional: true });

/** The parts that are being read right now, by key. A variable may be spread into its own next value. */
const active = new WeakMap<Part[], Set<string>>();

function guarded<T>(parts: Part[], key: string, work: () => T[]): T[] {
  const keys = remember(active, parts, () => new Set<string>());
  if (keys.has(key)) return [];
  keys.add(key);
  try {
    return work();
  } finally {
    keys.delete(key);
  }
}

/** The fields of a value that is one of these shapes. */
export function fieldsOfAny(shapes: Shape[], key: string): Field[] {
  const fields = shapes.flatMap((shape) => fieldsOf(shape, key));
  if (shapes.length <= 1) return fields;
  // What may have replaced a value is no branch: the value's own code has run.
  const isBranch = shapes.filter((shape) => !isExposure(shape)).length > 1;
  return fields.map(isBranch ? conditional : (field) => ({ ...field, isCertain: false }));
}

export function memberOf(shapes: Shape[], key: string | undefined): Shape[] {
  if (key === undefined) return unknown({ inputs: () => [shapes] });
  const fields = fieldsOfAny(shapes, key);
  const found = eitherOf(fields.flatMap((field) => field.value()));
  if (shapes.length === 0 || fields.some((field) => !field.isConditional)) return found;
  if (fields.length > 0) return [...found, ...UNDEFINED];
  // Strings, lists and functions have members of their own.
  const hasNoMore = (shape: Shape): boolean =>
    shape.kind === 'object' ||
    (shape.kind === 'list' && isIndex(key)) ||
    (shape.kind === 'leaf' && !!shape.literal && shape.literal.value == null);
  return shapes.every(hasNoMore) ? UNDEFINED : ANYTHING;
}

/** What may have set `key` in a value of this shape, the strongest first. `length` is that of a list. */
export function fieldsOf(shape: Shape, key: string, length?: number): Field[] {
  spend();
  const { writes = [] } = shape;
  let fields: Field[] = [];
  if (shape.kind === 'unknown') {
    const isItem = isIndex(key);
    const at = [...(shape.at ?? []), ...(isItem ? [] : [key])];
    const made = { value: (): Shape[] => [{ kind: 'unknown', maker: shape.maker, at }] };
    fields = [made, ...(isItem ? addedBy(writes) : [])];
  } else if (shape.kind === 'leaf')
    fields = shape.members ? [{ value: () => shape.members ?? [] }] : [];
  else if (shape.kind === 'object' && shape.without?.includes(key)) fields = [];
  else if (shape.kind === 'object') fields = guarded(shape.parts, key, () => inObject(shape, key));
  else if (shape.kind === 'list')
    fields = isIndex(key) ? inList(shape, Number(key), length) : [{ value: () => ANYTHING }];
  return writes.length === 0 ? fields : afterWrites(fields, writes, key);
}

const indexes = new WeakMap<Part[], { named: Map<string, number>; open: number[] }>();

/** The parts that may hold `key`, the last first. They are indexed, since an object may have thousands. */
function partsFor(parts: Part[], key: string): Part[] {
  const { named, open } = remember(indexes, parts, () => {
    const index = { named: new Map<string, number>(), open: [] as number[] };
    for (const [position, part] of parts.entries()) {
      if ('spread' in part || part.key === undefined) index.open.unshift(position);
      else index.named.set(part.key, position);
    }
    return index;
  });
  const last = named.get(key) ?? -1;
  return [...open.filter((position) => position > last), last].flatMap((at) => parts[at] ?? []);
}

/** In a merge, `undefined` leaves the earlier value. */
function unlessUndefined(field: Field): Field {
  return field.value().some(mayBeUndefined) ? { ...field, isCertain: false } : field;
}

function inObject({ parts, isMerge }: Container & { isMerge?: boolean }, key: string): Field[] {
  const found: Field[] = [];
  for (const part of partsFor(parts, key)) {
    if ('spread' in part)
      found.push(...fieldsOfAny(part.spread(), key).map(isMerge ? unlessUndefined : (one) => one));
    else if (part.key === undefined)
      found.push({ value: () => unknown({ inputs: () => [part.value()] }) });
    else found.push({ place: part.place, value: part.value, isCertain: true });
    if (found.some((field) => field.isCertain)) break;
  }
  return isMerge
    ? found.map((field) => ({ ...field, value: () => joined(parts, key, field.value()) }))
    : found;
}

const merges = new WeakMap<Part[], Map<string, Shape>>();

/** In a merge, a list or an object is joined with those that the other parts have under its key. */
function joined(parts: Part[], key: string, own: Shape[]): Shape[] {
  const inner = (): Part[] =>
    parts.flatMap((part) => {
      if (!('spread' in part) || fieldsOfAny(part.spread(), key).length === 0) return [];
      const isCertain = fieldsOfAny(part.spread(), key).some((field) => field.isCertain);
      return {
        spread: () => [...memberOf(part.spread(), key), ...(isCertain ? [] : UNDEFINED)],
      };
    });
  return own.flatMap((shape) => {
    const { kind } = shape;
    if (kind !== 'object' && kind !== 'list') return shape;
    const known = remember(merges, parts, () => new Map<string, Shape>());
    return remember(known, `${kind} ${key}`, () => ({ kind, parts: inner(), isMerge: true }));
  });
}

const isAdded = ({ how, keys }: Write): boolean => how === 'adds' && keys.length === 0;

/** A list's parts, with each spread of a list that is known in full replaced by its items. */
function slotsOf(parts: Part[]): Part[] {
  return parts.flatMap((part) => {
    spend();
    if (!('spread' in part)) return part;
    const [only, ...others] = part.spread();
    if (only?.kind !== 'list' || others.length > 0 || only.isLoose || only.writes) return part;
    const inner = guarded(only.parts, '', () => [slotsOf(only.parts)]);
    return inner[0] ?? part;
  });
}

const isEntry = (part: Part): part is Entry => !('spread' in part);

/** The least and the most items that a list may have. */
export function lengthsOf({
  parts,
  isLoose,
  writes,
}: Container & { isLoose?: boolean }): [number, number] {
  const slots = slotsOf(parts);
  const least = slots.filter(isEntry).length;
  const mayChange = writes?.some(({ keys }) => keys.length <= 1);
  return [isLoose || mayChange ? 0 : least, mayChange || least < slots.length ? Infinity : least];
}

/** Whatever may be an item of a value of this shape. */
export function itemsOf(shape: Shape): Field[] {
  spend();
  if (shape.kind === 'unknown') return fieldsOf(shape, '0');
  if (shape.kind !== 'list') return [];
  const { parts, writes = [] } = shape;
  const items = guarded(parts, 'items', () => parts.flatMap(itemsOfPart));
  const changes = writes.filter((write) => write.keys.length > 0 || !isAdded(write));
  const unindexed = changes.map((write) => ({
    ...write,
    keys: write.keys.map((key, depth) => (depth ? key : undefined)),
  }));
  return afterWrites([...items, ...addedBy(writes)], unindexed, '').map(conditional);
}

function itemsOfPart(part: Part): Field[] {
  return isEntry(part)
    ? [{ place: part.place, value: part.value }]
    : part.spread().flatMap(itemsOf);
}

/** The value of an `adds` is the list of what it adds. */
function addedBy(writes: Write[]): Field[] {
  return writes.filter(isAdded).flatMap((write) => {
    const [list] = write.value();
    const isAdrift = !write.isConditional && list?.kind === 'list' && list.parts.every(isEntry);
    return (list ? itemsOf(list) : []).map((field) => ({ ...field, isAdrift }));
  });
}

function inList(shape: Container & { isLoose?: boolean }, index: number, length?: number): Field[] {
  const added = addedBy(shape.writes ?? []);
  if (shape.isLoose) return [...shape.parts.flatMap(itemsOfPart), ...added].map(conditional);
  const slots = slotsOf(shape.parts);
  const firstOpen = slots.findIndex((slot) => !isEntry(slot));
  const head = firstOpen < 0 ? slots.length : firstOpen;
  const canCountBack = firstOpen >= 0 && length !== undefined && added.length === 0;
  const tail = canCountBack ? slots.findLastIndex((slot) => !isEntry(slot)) + 1 : slots.length;
  const fromEnd = slots.length - ((length ?? 0) - index);
  const exact =
    index < head ? slots[index] : canCountBack && fromEnd >= tail ? slots[fromEnd] : undefined;
  const isMoved = shape.writes?.some(({ how, keys }) => how === 'exposes' && keys.length === 0);
  if (exact) return [...itemsOfPart(exact), ...(isMoved ? added : [])];
  const between = slots
    .slice(isMoved ? 0 : head, tail)
    .flatMap((slot) =>
      itemsOfPart(slot).map((field) => ({ ...conditional(field), isAdrift: isEntry(slot) })),
    );
  return [...between, ...added];
}

function afterWrites(given: Field[], writes: Write[], key: string): Field[] {
  let fields = [...given];
  const deeper: Write[] = [];
  for (const write of writes) {
    const { keys, how, place, value, isConditional } = write;
    const [first, ...rest] = keys;
    if (keys.length === 0 && how === 'spreads') {
      const spread = guarded(writes as never, key, () => fieldsOfAny(value(), key));
      fields.push(...(isConditional ? spread.map(conditional) : spread));
    } else if (keys.length === 0 && how === 'exposes') {
      fields.push({ value });
      deeper.push(write);
    } else if (keys.length === 0 || (first !== undefined && first !== key)) continue;
    else if (rest.length > 0 || (how !== 'sets' && how !== 'deletes'))
      deeper.push({ ...write, keys: rest, isConditional: isConditional || first === undefined });
    else if (first === undefined)
      fields.push({ value: () => unknown({ inputs: () => [value()] }) });
    else if (how === 'deletes')
      fields = [...fields.map((field) => ({ ...field, isCertain: false })), { place, value }];
    else fields.push({ place, value, isConditional });
  }
  if (deeper.length === 0) return fields;
  return fields.map((field) => ({
    ...field,
    value: () => withWrites(field.value(), [...new Set(deeper)]),
  }));
}
