import { isDeepStrictEqual } from 'node:util';
import { isFields, type Fields } from '../values';
import { karmaDefaults } from './defaults';

function isPlain(value: unknown): value is Fields {
  const prototype = isFields(value) && (Object.getPrototypeOf(value) as object | null);
  return prototype === null || (prototype !== false && Object.getPrototypeOf(prototype) === null);
}

/** A copy to compare with later. The items of lists are shared, since they may be plugins. */
function snapshot<T>(value: T, copies = new Map<unknown, unknown>()): T {
  if (!Array.isArray(value) && !isPlain(value)) return value;
  if (copies.has(value)) return copies.get(value) as T;
  if (Array.isArray(value)) return value.slice() as T;
  const copy = Object.create(Object.getPrototypeOf(value) as object | null) as Fields;
  copies.set(value, copy);
  for (const [key, inner] of Object.entries(value))
    if (key !== '__proto__') copy[key] = snapshot(inner, copies);
  return copy as T;
}

/** The layer that makes `after` of `before`. A key that was `assigned` is in it whole. */
function changesOf(before: Fields, after: Fields, assigned?: Set<unknown>): Fields {
  const changes = Object.keys({ ...before, ...after }).flatMap((key) => {
    const [old, now] = [before[key], after[key]];
    const isWhole = assigned?.has(key);
    if (now === undefined) return old === undefined ? [] : [[key, { $delete: true }]];
    if (!isWhole && isDeepStrictEqual(old, now)) return [];
    if (!isPlain(old) || !isPlain(now)) return [[key, now]];
    return [[key, isWhole ? { $replace: now } : changesOf(old, now)]];
  });
  return Object.fromEntries(changes) as Fields;
}

/** Stands in for Karma's `config`, and turns what a config function does to it into layers. */
export class Recorder {
  readonly config: Fields;
  private readonly state = karmaDefaults();
  private before = snapshot(this.state);
  private readonly assigned = new Set<unknown>();
  /** Each layer as it was at its time, and the object that was given to `set` for it. */
  private readonly writes: { then: Fields; given?: Fields }[] = [];
  /** Karma keeps the very lists that it is given, so `config.files.push` changes the caller's. */
  private readonly lists = new Map<unknown[], unknown[]>();

  constructor() {
    Object.defineProperty(this.state, 'set', {
      value: (given: unknown) => this.set(given),
      writable: true,
    });
    this.config = new Proxy(this.state, {
      set: (state, key, value) => (this.assigned.add(key), Reflect.set(state, key, value)),
    });
  }

  /** Each argument of `set` is a layer itself, unless the function has changed it since. */
  finish(): Fields[] {
    this.noteDirectWrites();
    for (const [list, items] of this.lists)
      if (!isDeepStrictEqual(list, items)) list.splice(0, list.length, ...items);
    return this.writes.map(({ then, given }) =>
      given && isDeepStrictEqual(snapshot(given), then) ? given : then,
    );
  }

  private set(given: unknown): void {
    // Karma passes over what is no object, as in `config.set(isCi && { ... })`.
    if (!isFields(given)) return;
    this.noteDirectWrites();
    const fields = isPlain(given) ? given : { ...(given as Fields) };
    this.writes.push({ then: snapshot(fields), given: fields });
    this.merge(this.state, fields, []);
    this.before = snapshot(this.state);
  }

  private merge(target: Fields, source: Fields, above: Fields[]): Fields {
    if (above.includes(source)) return source;
    for (const [key, value] of Object.entries(source)) {
      if (value === undefined || key === '__proto__') continue;
      if (Array.isArray(value) && !this.lists.has(value)) this.lists.set(value, value.slice());
      const current = Object.hasOwn(target, key) ? target[key] : undefined;
      target[key] = isPlain(value)
        ? this.merge(isPlain(current) ? current : {}, value, [...above, source])
        : value;
    }
    return target;
  }

  private noteDirectWrites(): void {
    const then = changesOf(this.before, snapshot(this.state), this.assigned);
    if (Object.keys(then).length > 0) this.writes.push({ then });
    this.assigned.clear();
  }
}
