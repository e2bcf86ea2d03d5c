import type { FunctionNode } from '../syntax/nodes';
import type { Assignment, Keys } from '../syntax/variables';

export interface Place {
  file: string;
  offset: number;
}

/** How well a value agrees with what the code says. */
export const FIT = {
  no: 0,
  /** It may be an instance that `new X()` made, but its class has another name. */
  unlike: 1,
  /** The code says nothing of it. */
  maybe: 2,
  /** The code spells a part of it. */
  partly: 3,
  /** The code spells all of it. */
  yes: 4,
} as const;

export type Lazy = () => Shape[];

/** What is known of code that cannot be followed. */
export interface Maker {
  /** Each thing that went into it. */
  inputs(): Shape[][];
  /** The module that is known to hold what it made. */
  file?: () => string | undefined;
  /** The module of the function that `file` called for it. */
  called?: () => string | undefined;
  /** It is known to leave the values of its inputs as they are. */
  copies?: boolean;
  /** It makes its values of its inputs alone, but may change them. */
  derives?: boolean;
  /** It runs functions of a module, so it may give a literal that is no input. */
  runsCode?: boolean;
}

/** A key of an object literal, or an item of a list. A key that is computed is absent. */
export interface Entry {
  key?: string;
  place: Place;
  value: Lazy;
  /** Its value is an object or a list that is written in place. */
  isLiteral?: boolean;
}

export type Part = Entry | { spread: Lazy };

/** An assignment, with the shapes of its value. It may or may not have run. */
export interface Write extends Pick<Assignment, 'keys' | 'how'> {
  place?: Place;
  value: Lazy;
  isConditional?: boolean;
}

export interface FunctionShape {
  kind: 'function';
  node: FunctionNode;
  file: string;
  /** What it may return. Without arguments, nothing is known of them. */
  call(args?: Part[], caller?: object): Shape[];
}

/** One of the things that a value may be, as far as reading the code can tell. */
export type Shape =
  /** `at` has the names of the keys that were taken of what the maker made. */
  (
    | { kind: 'unknown'; maker: Maker; at?: string[] }
    | { kind: 'leaf'; fit(value: unknown): number; literal?: { value: unknown }; members?: Shape[] }
    | FunctionShape
    /** With `isMerge`, the objects and lists under one key of its parts are joined too. It lacks the keys in `without`. */
    | { kind: 'object'; parts: Part[]; place?: Place; isMerge?: boolean; without?: Keys }
    /** With `isLoose`, any of its items may be missing, or stand anywhere. */
    | { kind: 'list'; parts: Part[]; place?: Place; isLoose?: boolean }
  ) & { writes?: Write[] };

export type Unknown = Extract<Shape, { kind: 'unknown' }>;

export function unknown(maker: Partial<Maker> = {}): Shape[] {
  return [{ kind: 'unknown', maker: { inputs: () => [], ...maker } }];
}

/** What other code may have put into an object. */
export const UNKNOWN = unknown();

/** Whether it stands for whatever other code may have put into an object. */
export const isExposure = (shape: Shape): boolean =>
  originOf(shape) === originOf(UNKNOWN[0] as Shape);

export const mayBeUndefined = (shape: Shape): boolean =>
  shape.kind === 'unknown' || (shape.kind === 'leaf' && shape.fit(undefined) > FIT.no);

export function literal(value: unknown): Shape[] {
  return [{ kind: 'leaf', literal: { value }, fit: (one) => (one === value ? FIT.yes : FIT.no) }];
}

/** There is one of each, so that the same answer from many branches stays one shape. */
export const [UNDEFINED, ANYTHING] = [literal(undefined), unknown()];

/** Any key of the object, at any depth, may have been set from elsewhere. */
export const EXPOSED: Write = { keys: [], how: 'exposes', value: () => UNKNOWN };

const MOST_ALTERNATIVES = 64;

/** Alternatives without repeats. Very many say nothing, and would multiply in all that is made of them. */
export function eitherOf(shapes: Shape[]): Shape[] {
  const distinct = [...new Set(shapes)];
  return distinct.length > MOST_ALTERNATIVES
    ? unknown({ inputs: () => [distinct], derives: true })
    : distinct;
}

export function withWrites(shapes: Shape[], writes: Write[] = []): Shape[] {
  if (writes.length === 0) return shapes;
  return shapes.map((shape) =>
    shape.kind === 'leaf'
      ? shape
      : { ...shape, writes: [...new Set([...(shape.writes ?? []), ...writes])] },
  );
}

/** An object is known by its keys and values, whatever may have been done to it since. */
export function asWritten(shape: Shape): Shape {
  const writes = shape.writes?.filter(({ how }) => how !== 'exposes');
  return { ...shape, writes: writes?.length ? writes : undefined };
}

export const idOf = ({ file, offset }: Place): string => `${offset} ${file}`;

/** Equal for the shapes of one literal, or of one maker. */
export function originOf(shape: Shape): unknown {
  if (shape.kind === 'unknown') return shape.maker;
  if (shape.kind !== 'object' && shape.kind !== 'list') return shape;
  return shape.place ? idOf(shape.place) : shape.parts;
}

/** Whether two shapes stand for the same part of the same code. */
export function isSame(a: Shape, b: Shape): boolean {
  const [atA, atB] = [a, b].map(
    (shape) => (shape.kind === 'unknown' && shape.at?.join('\0')) || '',
  );
  return originOf(a) === originOf(b) && atA === atB;
}

export const valueOfPart = (part: Part): Shape[] =>
  'spread' in part ? part.spread() : part.value();
