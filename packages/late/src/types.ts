import type { ErrorDetails, Key } from '@presetkit/errors';

/** What settling needs of the run that it is a part of. */
export interface Host {
  sync: boolean;
  /** Whether `${…}` in a string is a reference. */
  references: boolean;
  limits: { valueDepth: number; objects: number; fileBytes: number };
  /** Whether a value is an object or a list that is copied key by key, and not kept by reference. */
  isData(value: unknown): value is object;
  /** Copies what a user's function gave, and refuses what no config may hold. */
  copyAndCheck(value: unknown): unknown;
  /** The value of `${env:NAME}`. */
  variable(name: string, fallback: (() => string) | undefined): string | undefined;
  /** Whether the value at a path counts as a variable's. */
  isVariable?(path: Key[]): boolean;
  isSecret(path: Key[]): boolean;
  /** Told of each outcome at once, since the next may fail and quote it. `secrets` are its parts that were made from secrets. */
  learn(path: Key[], value: unknown, secrets: Key[][]): void;
  /** Today's name of a path that a reference has. */
  newPathOf(path: Key[]): Key[];
  /** Where the late value at a path is written. */
  placeOf(path: Key[]): ErrorDetails;
  /** Does to a value what would have been done had it been written there. `isText` if it is one variable's. */
  finish(path: Key[], value: unknown, isText: boolean): unknown;
}

/** What a late value was made from. */
export interface Inputs {
  /** The paths that it read. */
  uses: Key[][];
  /** The environment variables that it read, itself or through other late values. */
  variables: string[];
}

/** A late value, and what came of it. */
export interface Settled extends Inputs {
  path: Key[];
  written: unknown;
  value: unknown;
}
