import { formatPath, PresetkitError, type Key } from '@presetkit/errors';
import {
  isDirective,
  isDirectiveKey,
  isList,
  isPlain,
  operandsAndPatternsOf,
  ownValue,
  valueAt,
  visitPattern,
  type Plain,
} from '@presetkit/merge-deep';
import { isObjectForm, sharedLength, unwraps, wraps, type Rename } from './renames';

/** One key's move inside a written value. Its paths lead through directives, and have no patterns. */
export interface Move extends Rename {
  /** The length of the first path on the way to `to` that the move adds. */
  added: number;
}

const startsWith = (path: readonly Key[], start: readonly Key[]): boolean =>
  start.every((key, at) => at < path.length && String(key) === String(path[at]));

/** A written path as the config has it, in quotes. */
export function quotePath(path: readonly Key[]): string {
  const keys = formatPath(path).replace(/\.\$patch(\[\d+\])?\.\w+(\[\d+\])?/g, '[*]');
  return `"${keys.replace(/\.\$(replace|append|prepend|remove)\b/g, '')}"`;
}

function put(holder: unknown, [key, ...rest]: readonly Key[], value: unknown): unknown {
  if (key === undefined) return value;
  const inner = put(ownValue(holder, key), rest, value);
  return isList(holder) ? holder.with(Number(key), inner) : { ...(holder as Plain), [key]: inner };
}

/** `root` without the key at `path`, and without the objects below `depth` that had nothing else. */
function take(root: unknown, path: readonly Key[], depth: number): unknown {
  const outer = path.slice(0, -1);
  const { [path.at(-1) ?? '']: taken, ...others } = valueAt(root, outer) as Plain;
  const isSpent = Object.keys(others).length === 0 && outer.at(-1) !== '$replace';
  return isSpent && outer.length > depth ? take(root, outer, depth) : put(root, outer, others);
}

/** A copy of `root` in which one key has moved. It shares all that is not on the way. */
export function withMove(root: unknown, move: Rename): unknown {
  const { from, to } = move;
  const [value, shared] = [valueAt(root, from), sharedLength(move)];
  if (wraps(move)) return put(root, from, put(undefined, to.slice(shared), value));
  const rest = take(root, from, shared);
  if (!unwraps(move) && valueAt(root, to) !== undefined) return rest;
  if (from.length > shared + 1 || to.length !== from.length) return put(rest, to, value);
  // The order of keys matters to some tools.
  const outer = from.slice(0, -1);
  const fields = Object.keys(valueAt(root, outer) as Plain).map((key) => [
    key === from[shared] ? to[shared] : key,
    undefined,
  ]);
  const ordered = { ...Object.fromEntries(fields), ...(valueAt(rest, outer) as Plain) } as Plain;
  return put(put(rest, outer, ordered), to, value);
}

/** Where a path was before the moves. An object that a move added is where the moved key was. */
export function pathBefore(moves: readonly Move[], after: readonly Key[]): Key[] {
  return moves.reduceRight<Key[]>(
    (path, { from, to, added }) =>
      startsWith(path, to) || (path.length >= added && startsWith(to, path))
        ? [...from, ...path.slice(to.length)]
        : path,
    [...after],
  );
}

/** Each key that moved, once: where it is written, and where it ends up. */
export function movedKeys(moves: readonly Move[]): Rename[] {
  const keys = new Map<string, Rename>();
  for (const [index, move] of moves.entries()) {
    const from = pathBefore(moves.slice(0, index), move.from);
    const to = moves
      .slice(index + 1)
      .reduce(
        (path, next) =>
          startsWith(path, next.from) ? [...next.to, ...path.slice(next.from.length)] : path,
        move.to,
      );
    if (!keys.has(formatPath(from))) keys.set(formatPath(from), { from, to });
  }
  return [...keys.values()];
}

/** Moves the keys of one layer, and never changes what it was given. */
class Mover {
  readonly moves: Move[] = [];

  constructor(public value: unknown) {}

  apply(rename: Rename, engineKeys: ReadonlySet<string>): void {
    const shared = sharedLength(rename);
    // A directive moves with its key, so that key must not be looked through.
    const isNested = wraps(rename) || unwraps(rename);
    const depth = isNested && rename.from[shared - 1] !== '*' ? shared - 1 : shared;
    const visit = (_: unknown, found: Key[]): void => {
      if (engineKeys.has(String(found[0]))) return;
      const isOperand = depth === rename.from.length && isDirectiveKey(String(found.at(-1)));
      const base = isOperand ? found.slice(0, -1) : found;
      const from = this.written(base, rename.from.slice(depth));
      const value = valueAt(this.value, from);
      if (value === undefined || this.obstacle(from, base.length)) return;
      if (wraps(rename)) {
        const to = [...from, ...rename.to.slice(shared)];
        if (!isObjectForm(value)) this.add({ from, to, added: from.length });
      } else if (unwraps(rename))
        this.move(from, this.inside([...base, ...rename.to.slice(depth)]));
      else this.move(from, this.written(base, rename.to.slice(depth)));
    };
    visitPattern(this.value, rename.from.slice(0, depth), visit, operandsAndPatternsOf);
  }

  /** The path of the object at `path`, which may be inside a `$replace`. */
  private inside(path: Key[]): Key[] {
    return isPlain(valueAt(this.value, [...path, '$replace'])) ? [...path, '$replace'] : path;
  }

  private written(base: Key[], keys: Key[]): Key[] {
    return keys.reduce<Key[]>((path, key) => [...this.inside(path), key], base);
  }

  /** The first path on the way, from `depth` on, whose value can have no keys. */
  private obstacle(path: Key[], depth: number): Key[] | undefined {
    for (let length = depth; length < path.length; length++) {
      const holder = valueAt(this.value, path.slice(0, length));
      const isOpen = isPlain(holder) && (!isDirective(holder) || path[length] === '$replace');
      if (holder !== undefined && !isOpen) return path.slice(0, length);
    }
    return undefined;
  }

  private move(from: Key[], to: Key[]): void {
    const shared = sharedLength({ from, to });
    const isOuter = shared === to.length;
    const rest = take(this.value, from, shared);
    const [value, present] = [valueAt(this.value, from), valueAt(rest, to)];
    const obstacle = this.obstacle(to, shared);
    if (obstacle) throw this.clash(from, to, obstacle);
    if (present === undefined || (isOuter && Object.keys(present as Plain).length === 0)) {
      const there = to.findIndex((_, at) => valueAt(this.value, to.slice(0, at + 1)) === undefined);
      return this.add({ from, to, added: there < 0 ? to.length : there + 1 });
    }
    // An object that is there only to hold other keys is no second value.
    const isAdded = this.moves.some(
      (one) => one.added <= to.length && to.length < one.to.length && startsWith(one.to, to),
    );
    if (!(isOuter || isAdded) || !isPlain(value) || isDirective(value))
      throw this.clash(from, to, to);
    const keys = Object.keys(value).filter((key) => value[key] !== undefined);
    for (const key of keys) this.move([...from, key], [...to, key]);
    if (keys.length === 0 && !isOuter) this.add({ from, to, added: to.length });
  }

  private add(move: Move): void {
    this.value = withMove(this.value, move);
    this.moves.push(move);
  }

  private clash(from: Key[], to: Key[], present: Key[]): PresetkitError {
    const path = pathBefore(this.moves, from);
    const [old, name, other] = [path, to, pathBefore(this.moves, present)].map(quotePath);
    const [fault, hint] =
      present !== to
        ? [`but ${other} is not an object here`, `Write the value under ${name}.`]
        : startsWith(from, to)
          ? ['which has other keys here', `Give ${name} one value.`]
          : [
              `and ${other === name ? 'both are set' : `${other} sets that too`}`,
              `Keep only ${name}.`,
            ];
    const summary = `${old} has been renamed to ${name}, ${fault}`;
    return new PresetkitError('INVALID_CONFIG', summary, { path, hint });
  }
}

/** One layer's value under today's names, and the moves that lead there, in order. */
export function moveKeys(
  written: unknown,
  renames: readonly Rename[],
  engineKeys: ReadonlySet<string>,
): { value: unknown; moves: Move[] } {
  const mover = new Mover(written);
  if (isPlain(written)) for (const rename of renames) mover.apply(rename, engineKeys);
  return mover;
}
