import { isPlain, mapValues, type Plain } from '@presetkit/merge-deep';

/** Keywords that hold subschemas by name. A name there is no keyword. */
const BY_NAME = /^(properties|patternProperties|definitions|\$defs|dependencies|dependentSchemas)$/;
/** Keywords that hold values, however much those look like schemas. */
const VALUES = /^(default|const|enum|examples)$/;

export const fieldsOf = (value: unknown): Plain => (isPlain(value) ? value : {});

export const itemsOf = (value: unknown): unknown[] => (Array.isArray(value) ? value : []);

/**
 * A copy of a schema with what `map` makes of each subschema. A `$ref` may point into an unknown
 * keyword, so what such a keyword holds counts too.
 */
export function mapSubschemas(node: object, map: (inner: object, key: string) => unknown): Plain {
  const visit = (inner: unknown, key: string): unknown => {
    if (Array.isArray(inner)) return inner.map((item) => visit(item, key));
    return Object(inner) === inner ? map(inner as object, key) : inner;
  };
  return mapValues(node, (value, key) => {
    if (VALUES.test(key)) return value;
    return BY_NAME.test(key) && isPlain(value) ? mapValues(value, visit) : visit(value, key);
  });
}

/** Every plain object in `roots`, and in whatever `more` finds from one. */
export function objectsIn(roots: unknown[], more?: (node: Plain) => unknown[]): Plain[] {
  const found = new Set(roots);
  for (const value of found) {
    if (isPlain(value) || Array.isArray(value))
      for (const child of Object.values(value)) if (typeof child === 'object') found.add(child);
    if (more && isPlain(value)) for (const other of more(value)) found.add(other);
  }
  return [...found].filter(isPlain);
}

/** The values of `enum` and `const`. */
export function literalsOf(node: Plain): unknown[] {
  return 'const' in node ? [...itemsOf(node.enum), node.const] : itemsOf(node.enum);
}

/** A subschema's URI. Draft-04 calls it `id`. */
export function idOf({ $id, id }: Plain, draft: unknown): string | undefined {
  if (typeof $id === 'string') return $id;
  const mayBeOld = draft === undefined || /draft-04|org\/schema/.test(String(draft));
  return mayBeOld && typeof id === 'string' ? id : undefined;
}

/** The keys of a JSON Pointer. */
export function pointerKeys(pointer: string): string[] {
  return pointer
    .split('/')
    .slice(1)
    .map((key) => key.replaceAll('~1', '/').replaceAll('~0', '~'));
}

/** JSON Schema's patterns are Unicode ones. Many were written for the older syntax, which allows `\_`. */
export function regExpOf(pattern: string): RegExp {
  const escaped = (text: string, sign: string): string =>
    /[a-z\d]/i.test(sign) ? text : `\\u{${sign.codePointAt(0)?.toString(16)}}`;
  for (const source of [pattern, pattern.replace(/\\(.)/gsu, escaped)]) {
    try {
      return new RegExp(source, 'u');
    } catch {
      // The next spelling may do.
    }
  }
  return new RegExp(pattern);
}

/** `multipleOf` for decimal numbers, whose quotient is off in its last bits: 0.07 / 0.01 is not 7. */
export function isMultipleOf(value: number, step: number): boolean {
  if (Number.isInteger(step)) return value % step === 0;
  const quotient = value / step;
  return Math.abs(quotient - Math.round(quotient)) <= Math.abs(quotient) * 2 * Number.EPSILON;
}
