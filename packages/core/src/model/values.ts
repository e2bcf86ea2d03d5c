import { limitExceeded, PresetkitError, type Key } from '@presetkit/errors';
import { VALUES_PER_OBJECT } from '@presetkit/formats';
import {
  fingerprint,
  isDirective,
  isDirectiveKey,
  isList,
  isPlain,
  keysOf,
  ownValue,
  symbolsOf,
  tooDeep,
  type Directives,
  type Fields,
  type Plain,
} from '@presetkit/merge-deep';
import type { Limits } from './limits';
import type { Forms } from './merger-traits';

/** A value from outside, checked and copied. */
export interface CheckedCopy<T = unknown> {
  value: T;
  /** The path of the first directive under each top-level key. */
  directives: Key[][];
  /** The paths of the `__proto__` keys that were left out. */
  dropped: Key[][];
}

type Leaf = (value: object) => unknown;

export function strayDirective(path: Key[], reason: string): PresetkitError {
  return new PresetkitError('INVALID_CONFIG', `The directive ${path.at(-1)} ${reason}`, {
    path,
    hint: 'Write a plain value. Directives are applied by deepMerge and the mergers built on it.',
  });
}

/** Copies and compares a run's values. Plain objects and lists are data; all else is kept by reference. */
export class Values {
  /** Plain objects and lists that this run keeps by reference all the same. */
  private kept: WeakSet<object> | undefined;

  /** How many values `copy` has copied, for whoever must bound that cost. */
  copied = 0;

  constructor(
    readonly limits: Limits,
    readonly forms?: Forms,
    /** Without them, a key such as `$replace` is data. */
    private readonly hasDirectives = true,
  ) {}

  keepByReference(value: unknown): void {
    if (typeof value === 'object' && value !== null) (this.kept ??= new WeakSet()).add(value);
  }

  isPlain(value: unknown): value is Plain {
    return isPlain(value) && !this.kept?.has(value);
  }

  isList(value: unknown): value is unknown[] {
    return isList(value) && !this.kept?.has(value);
  }

  isDirective(value: unknown): value is Plain & Directives {
    return this.hasDirectives && isDirective(value);
  }

  fingerprint(value: unknown): string {
    return fingerprint(value, this.kept);
  }

  equal(a: unknown, b: unknown): boolean {
    if (Object.is(a, b)) return true;
    if (typeof a !== 'object' || typeof b !== 'object') return false;
    return this.fingerprint(a) === this.fingerprint(b);
  }

  /** Copies a value that has passed `copyAndCheck`. `leaf` may stand in for what is kept by reference. */
  copy<T>(value: T, leaf?: Leaf): T {
    this.copied++;
    if (typeof value !== 'object' || value === null) return value;
    if (this.isList(value)) return this.copyItems(value, leaf) as T;
    if (!this.isPlain(value)) return (leaf ? leaf(value) : value) as T;
    const copy: Fields = { ...value };
    for (const key in copy) {
      const inner = copy[key];
      if (typeof inner !== 'object') this.copied++;
      else if (Object.hasOwn(copy, key)) copy[key] = this.copy(inner, leaf);
    }
    const symbols = symbolsOf(copy);
    if (symbols.length > 0) for (const key of symbols) copy[key] = this.copy(copy[key], leaf);
    return copy as T;
  }

  freeze<T>(value: T): T {
    if (!this.isPlain(value) && !this.isList(value)) return value;
    if (Array.isArray(value)) for (const item of value) this.freeze(item);
    else for (const key of keysOf(value)) this.freeze(ownValue(value, key));
    return Object.freeze(value);
  }

  /** Copies a value from outside, which may be circular, endless or hostile. */
  copyAndCheck<T>(root: T, leaf?: Leaf): CheckedCopy<T> {
    const { valueDepth, objects } = this.limits;
    const directives: Key[][] = [];
    const dropped: Key[][] = [];
    const path: Key[] = [];
    let count = 0;
    let values = 0;

    const { kept, hasDirectives } = this;
    const child = (value: unknown, key: Key): unknown => {
      if (typeof value !== 'object' || value === null) return value;
      path.push(key);
      const copy = visit(value);
      path.pop();
      return copy;
    };
    const visit = (value: object): unknown => {
      const list = Array.isArray(value);
      if (!(list ? isList(value) : isPlain(value)) || kept?.has(value))
        return leaf ? leaf(value) : value;
      if (path.length >= valueDepth || ++count > objects) throw this.tooLarge(root, path);
      values += list ? value.length : 0;
      if (values > objects * VALUES_PER_OBJECT) throw this.tooLarge(root, path);
      if (list) return Array.from(value, child);
      // A spread takes symbols along, reads each getter once, and makes "__proto__" a key like any other.
      const copy: Fields = { ...value };
      for (const key in copy) {
        const inner = copy[key];
        values++;
        if (key === '__proto__') {
          dropped.push([...path, key]);
          delete copy[key];
        } else if (typeof inner === 'object' && Object.hasOwn(copy, key))
          copy[key] = child(inner, key);
        const isDirective = key[0] === '$' && hasDirectives && isDirectiveKey(key);
        if (isDirective && directives.at(-1)?.[0] !== (path[0] ?? key))
          directives.push([...path, key]);
      }
      const symbols = symbolsOf(copy);
      if (symbols.length > 0) for (const key of symbols) copy[key] = child(copy[key], String(key));
      return copy;
    };
    const value = (typeof root === 'object' && root !== null ? visit(root) : root) as T;
    return { value, directives, dropped };
  }

  /** Like `copyAndCheck`, for what a user's code gives as a merged value: no directive may be left in it. */
  copyMerged<T>(value: T, leaf?: Leaf): T {
    const checked = this.copyAndCheck(value, leaf);
    const [directive] = checked.directives;
    if (directive) throw strayDirective(directive, 'would be left in the result');
    return checked.value;
  }

  private copyItems(list: unknown[], leaf?: Leaf): unknown[] {
    return list.map((item) => this.copy(item, leaf));
  }

  private tooLarge(root: unknown, path: Key[]): PresetkitError {
    const { valueDepth, objects } = this.limits;
    const error = tooDeep(root, path, valueDepth);
    if (error.code !== 'LIMIT_EXCEEDED' || path.length >= valueDepth) return error;
    const summary = `A value expands to more than ${objects} objects and lists, or ${objects * VALUES_PER_OBJECT} values`;
    return limitExceeded('objects', summary, { path: path.slice(0, 1) });
  }
}
