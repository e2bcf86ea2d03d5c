import { formatPath, invalidOption, parsePath, type Key } from '@presetkit/errors';
import { isDirectiveKey } from '@presetkit/merge-deep';
import { isInside, overlap, sharedLength, unwraps, wraps, type Rename } from '../model/renames';

function check(rename: Rename, engineKeys: ReadonlySet<string>): void {
  const { from, to } = rename;
  const refuse = (fault: string, hint?: string): never => {
    const names = `"${formatPath(from)}" to "${formatPath(to)}"`;
    throw invalidOption(`"renamed" cannot move ${names}: ${fault}`, hint);
  };
  const isReserved = (key: Key): boolean => key === '__proto__' || isDirectiveKey(String(key));
  if ([from, to].some((path) => path.length === 0 || path.some(isReserved)))
    refuse('each must be the path of a key');
  if (wraps(rename) && unwraps(rename)) refuse('they are the same');
  const own = [from[0], to[0]].find((key) => engineKeys.has(String(key)));
  if (own !== undefined)
    refuse(`the engine reads "${own}" itself`, 'The option "presets.key" takes several keys.');
  const differing = [from, to].flatMap((path) => path.slice(sharedLength(rename)));
  if (differing.some((key) => key === '*' || typeof key === 'number'))
    refuse(
      'a * or an index may stand only in the part with which both begin',
      'Take two steps: { "a": "b", "b.*.old": "b.*.new" }.',
    );
}

/** Whether `a` must be applied before `b`: it leads to `b`, takes a key out of it, or makes room for it. */
function precedes(a: Rename, b: Rename): boolean {
  const makesRoom = (one: Rename, other: Rename): boolean =>
    (wraps(one) && [other.from, other.to].some((path) => isInside(path, one.from))) ||
    (unwraps(other) && isInside(one.from, other.to));
  if (makesRoom(a, b)) return true;
  return !makesRoom(b, a) && (overlap(a.to, b.from) || isInside(a.from, b.from));
}

/** The option `renamed`, checked, and in the order in which one pass follows every chain to its end. */
export function renamesOf(
  renamed: Readonly<Record<string, string>> = {},
  engineKeys: ReadonlySet<string>,
): Rename[] {
  const all = Object.entries(renamed).map(([from, to]) => ({
    from: parsePath(from),
    to: parsePath(to),
  }));
  const ordered = new Set<Rename>();
  function add(rename: Rename, waiting: Rename[]): void {
    if (ordered.has(rename)) return;
    if (waiting.includes(rename)) {
      const circle = [rename, ...waiting.slice(0, waiting.indexOf(rename) + 1)];
      throw invalidOption(
        `"renamed" leads in a circle: ${circle.map(({ from }) => formatPath(from)).join(' → ')}`,
        'An old name cannot be used again, since a config does not say which of the two it means.',
      );
    }
    for (const other of all)
      if (other !== rename && precedes(other, rename)) add(other, [rename, ...waiting]);
    ordered.add(rename);
  }
  for (const rename of all) check(rename, engineKeys);
  for (const rename of all) add(rename, []);
  return [...ordered];
}
