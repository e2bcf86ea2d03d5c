import type { Key } from '@presetkit/errors';
import {
  isDirective,
  mapValues,
  operandsAndPatternsOf,
  valueAt,
  type Plain,
} from '@presetkit/merge-deep';
import type { SchemaShape } from '@presetkit/schema';
import { renamePath, type Rename } from '../model/renames';
import { pathId } from '../model/path-id';
import type { Values } from '../model/values';
import { MASK } from './secret-texts';

/** Knows which paths hold secrets: those of the `secrets` option, and a schema's `writeOnly` ones. */
export class SecretPaths {
  /** The paths of the values that were made from secrets, as JSON. */
  private readonly derived = new Set<string>();

  constructor(
    private readonly patterns: readonly Key[][],
    private readonly shapes: readonly SchemaShape[],
    private readonly values: Values,
    /** A secret is one under its old name too, which blocks that don't apply and the text of files still have. */
    private readonly renames: readonly Rename[] = [],
  ) {}

  add(path: readonly Key[]): void {
    this.derived.add(pathId(path));
  }

  /** These paths, without those that were added in this run. */
  get declared(): SecretPaths {
    return new SecretPaths(this.patterns, this.shapes, this.values, this.renames);
  }

  get exist(): boolean {
    return (
      this.derived.size > 0 ||
      this.patterns.length > 0 ||
      this.shapes.some((shape) => shape.hasWriteOnly)
    );
  }

  /** The last key of each secret's path. */
  get names(): string[] {
    const old = this.renames
      .filter(({ to }) =>
        ['*', 0].some((any) => this.covers(to.map((key) => (key === '*' ? any : key)))),
      )
      .map(({ from }) => from);
    const last = [...this.patterns, ...old].flatMap(
      (pattern) => pattern.findLast((key) => typeof key === 'string' && key !== '*') ?? [],
    );
    return [...last.map(String), ...this.shapes.flatMap((shape) => shape.writeOnlyKeys)];
  }

  /** Whether the value at a path is a secret, or a part of one. */
  covers(path: readonly Key[]): boolean {
    return this.exist && [...path, ''].some((_, length) => this.startsAt(path.slice(0, length)));
  }

  /** A copy of the value found at `path`, with its secrets masked. `found` is told of each. */
  mask(value: unknown, path: readonly Key[], found?: (secret: unknown) => void): unknown {
    if (!this.exist) return this.values.copy(value);
    const visit = (one: unknown, at: Key[], isSecret: boolean): unknown => {
      if (one === undefined) return one;
      if (isSecret) {
        found?.(one);
        return MASK;
      }
      if (typeof one !== 'object' || one === null) return one;
      const child = (inner: unknown, key: Key): unknown =>
        visit(inner, [...at, key], this.startsAt([...at, key]));
      if (this.values.isList(one)) return one.map(child);
      if (this.values.isPlain(one) && isDirective(one)) {
        const copy = this.values.copy(one);
        for (const { path: inside, value: part, role } of operandsAndPatternsOf(one)) {
          (valueAt(copy, inside.slice(0, -1)) as Plain)[inside.at(-1) ?? ''] =
            role === 'item' ? child(part, 0) : visit(part, at, false);
        }
        return copy;
      }
      // What is kept by reference stays so, unless a secret may lie inside it.
      if (!this.values.isPlain(one) && !this.leadsToSecret(at, one)) return one;
      return mapValues(one, child);
    };
    return visit(value, [...path], this.covers(path));
  }

  private startsAt(path: readonly Key[]): boolean {
    const renamed = renamePath(this.renames, path);
    if (renamed !== path && renamed.some((_, at) => this.isSecret(renamed.slice(0, at + 1))))
      return true;
    return this.isSecret(path);
  }

  private isSecret(path: readonly Key[]): boolean {
    return (
      (this.derived.size > 0 && this.derived.has(pathId(path))) ||
      this.patterns.some((pattern) => pattern.length === path.length && agrees(pattern, path)) ||
      this.shapes.some(
        (shape) => shape.hasWriteOnly && shape.at(path).some((node) => node.writeOnly === true),
      )
    );
  }

  private leadsToSecret(path: Key[], holder: object): boolean {
    return Object.keys(holder).some(
      (key) =>
        this.startsAt([...path, key]) ||
        this.patterns.some(
          (pattern) => pattern.length > path.length && agrees(pattern, [...path, key]),
        ),
    );
  }
}

function agrees(pattern: readonly Key[], path: readonly Key[]): boolean {
  return path.every(
    (key, depth) => pattern[depth] === '*' || String(pattern[depth]) === String(key),
  );
}
