import { relative, sep } from 'node:path';
import { foldersUp } from '@presetkit/disk';

const literal = (text: string): string => text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');

/**
 * Makes a function that rewrites the paths in a value, so that it is the same in every checkout:
 * `<root>` is the lock's folder, and a package is in `<node_modules>`, whichever manager installed it.
 */
export function portableFrom(
  folder: string,
  workspaceRoot: string,
  label = '<root>',
): <T>(value: T) => T {
  const above = [...foldersUp(folder)];
  const roots = above
    .slice(0, Math.max(above.indexOf(workspaceRoot), 0) + 1)
    .filter((root) => root !== above.at(-1));
  // As it is, with slashes, and as the source of a RegExp has it.
  const spellings = new Map(
    roots.flatMap((root) =>
      [
        root,
        root.replaceAll(sep, '/'),
        root.replaceAll('/', '\\/'),
        literal(root).replaceAll('/', '\\/'),
      ].map((one) => [one, root] as const),
    ),
  );
  // A root starts a word or follows a flag such as -I, and ends where a folder's name would.
  const inRoots = new RegExp(
    `(?:(?<![\\w.-])|(?<=(?:^|\\s)-\\w))(${[...spellings.keys()].map(literal).join('|') || '(?!)'})(?![\\w.@~+-]|[^\\0-\\x7f])([^"'\\s:;,!]*)`,
    'g',
  );

  function installed(path: string): string {
    const inside = /^(?:<root>|<package>|\/|[a-z]:)(?:[^:;]*[/\\])?node_modules[/\\](.+)$/i.exec(
      path,
    )?.[1];
    return inside ? `<node_modules>/${inside.replaceAll(sep, '/')}` : path;
  }

  const text = (given: string): string =>
    installed(
      given.replace(inRoots, (_, root: string, rest: string) => {
        const up = relative(folder, spellings.get(root) ?? root);
        return installed(`${label}${up && sep}${up}${rest}`.replaceAll(sep, '/'));
      }),
    );

  function visit(value: unknown): unknown {
    if (typeof value === 'string') return text(value);
    if (Array.isArray(value)) return value.map(visit);
    if (typeof value !== 'object' || value === null) return value;
    return Object.fromEntries(
      Object.entries(value).map(([key, inner]) => [text(key), visit(inner)]),
    );
  }
  return visit as <T>(value: T) => T;
}
