const MAIN_FILE = /^((dist|lib|src)\/)?(cjs\/)?(index|cjs|loader|main)$/;

export function isPath(id: unknown): boolean {
  return typeof id === 'string' && /^(\.{0,2}[/\\]|[a-z]:[/\\])/i.test(id);
}

/**
 * What a module is called, whether it is written as a name or as the path that `require.resolve`
 * gives. Another file than a package's main one keeps its subpath, since it is another module.
 */
export function moduleName(id: string): string {
  const path = id.replaceAll('\\', '/').replace(/^.*(^|\/)node_modules\//, '');
  const [, name, subpath = ''] =
    /^((?:@[^/]+\/)?[^/.][^/:]*)\/(.*?)(?:\.[cm]?js)?$/.exec(path) ?? [];
  if (!name || /^@[^/]*$/.test(name)) return path;
  return MAIN_FILE.test(subpath) ? name : `${name}/${subpath}`;
}

/** A bare name may not resolve from the project, so it doesn't displace the path that a preset found. */
export function betterId(current: unknown, next: unknown): unknown {
  return isPath(current) && typeof next === 'string' && !isPath(next) ? current : next;
}
