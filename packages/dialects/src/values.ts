export type Fields = Record<string, unknown>;

export function isFields(value: unknown): value is Fields {
  return Object.prototype.toString.call(value) === '[object Object]';
}

/** The value of a key that must be an object. What is thrown here is reported with the key's line. */
export function fieldsOf(value: unknown, key: string | undefined): Fields {
  if (value != null && !isFields(value)) throw new Error(`"${key}" must be an object`);
  return value ?? {};
}

/** The value of a key that must be a string or a list of them. */
export function stringsOf(value: unknown, key: string | undefined): string[] {
  const all = [value ?? []].flat();
  if (all.some((one) => typeof one !== 'string'))
    throw new Error(`"${key}" must be a string or a list of strings`);
  return all as string[];
}

export function mapFields(fields: Fields, map: (value: unknown, key: string) => unknown): Fields {
  return Object.fromEntries(Object.entries(fields).map(([key, value]) => [key, map(value, key)]));
}

export function withSlashes(path: string): string {
  return process.platform === 'win32' ? path.replaceAll('\\', '/') : path;
}
