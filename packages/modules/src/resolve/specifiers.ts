import { isAbsolute, resolve, sep } from 'node:path';
import { fileURLToPath } from 'node:url';

/** Whether an id is a path or a file URL, and not a package's name. */
export function isPathId(id: string): boolean {
  return /^(\.\.?([/\\]|$)|file:)/.test(id) || isAbsolute(id);
}

/** Splits `@scope/name/sub` into the package's name and `/sub`. */
export function splitName(specifier: string): [name: string, subpath: string] {
  const [name = specifier] = /^(@[^/]*\/)?[^/]*/.exec(specifier) ?? [];
  return [name, specifier.slice(name.length)];
}

/** The absolute path that such an id means in the folder `from`. */
export function pathOf(id: string, from: string): string {
  try {
    const path = id.startsWith('file:') ? fileURLToPath(id) : id;
    // A closing separator, `.` or `..` says that a folder is meant.
    return resolve(from, path) + (/(^|[/\\])\.{0,2}$/.test(path) ? sep : '');
  } catch {
    return resolve(from, id);
  }
}

export function isTypeScript(file: string): boolean {
  return /\.([cm]?ts|tsx)$/i.test(file);
}
