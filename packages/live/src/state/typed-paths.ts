type Leaf =
  | string
  | number
  | boolean
  | bigint
  | symbol
  | null
  | undefined
  | Date
  | RegExp
  | ((...args: never[]) => unknown);

/** Every dotted path of `T`. Below eight levels, which a recursive type has, any path will do. */
export type PathOf<T, Depth extends unknown[] = []> = unknown extends T
  ? string
  : Depth['length'] extends 8
    ? string
    : T extends Leaf
      ? never
      : T extends readonly (infer Item)[]
        ? `${number}` | `${number}.${PathOf<Item, [...Depth, 0]>}`
        : { [K in keyof T & string]-?: K | `${K}.${PathOf<T[K], [...Depth, 0]>}` }[keyof T &
            string];

type Child<T, K extends string> = unknown extends T
  ? unknown
  : T extends readonly (infer Item)[]
    ? Item | undefined
    : K extends keyof T
      ? string extends keyof T
        ? T[K] | undefined
        : T[K]
      : undefined;

/** The type at a dotted key path. */
export type ValueAt<T, Path extends string> = Path extends `${infer K}.${infer Rest}`
  ? ValueAt<Child<T, K>, Rest>
  : Child<T, Path>;

/** A type that is read-only at every depth. */
export type Frozen<T> = unknown extends T
  ? T
  : T extends Leaf
    ? T
    : { readonly [K in keyof T]: Frozen<T[K]> };
