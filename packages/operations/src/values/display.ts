import type * as Crypto from 'node:crypto';
import { types } from 'node:util';
import { MASK } from '@presetkit/core/internal';
import { describeThrown } from '@presetkit/errors';
import { computeOf, isPlain, labelOf } from '@presetkit/merge-deep';
import { compiledSourceOf } from '@presetkit/modules';

/** The key under which an object that is not plain has the name of its class. */
export const INSTANCE = '$instance';

const DEEPEST_IN_INSTANCE = 6;
const DEEPEST = 300;
const MOST_REPEATS = 10_000;

export function digestOf(text: string, length = 8): string {
  return (require('node:crypto') as typeof Crypto)
    .createHash('sha256')
    .update(text)
    .digest('hex')
    .slice(0, length);
}

function leafOf(value: unknown, isExact: boolean): unknown {
  if (typeof value === 'function') {
    const own = Function.prototype.toString.call(value);
    const compiled = isExact ? compiledSourceOf(own) : undefined;
    const source = compiled ?? own;
    // That is what jiti calls a default export without a name.
    const given = compiled !== undefined && value.name === 'default' ? '_default' : value.name;
    const name = typeof given === 'string' && given ? `: ${given}` : '';
    return `[${/^class\b/.test(source) ? 'Class' : 'Function'}${name}${isExact ? ` #${digestOf(source.replaceAll('\r\n', '\n'))}` : ''}]`;
  }
  if (typeof value === 'bigint') return `[BigInt: ${value}]`;
  if (
    typeof value === 'symbol' ||
    value === undefined ||
    (typeof value === 'number' && !Number.isFinite(value))
  )
    return `[${String(value)}]`;
  if (typeof value !== 'object' || value === null) return value;
  if (computeOf(value))
    return String(leafOf(computeOf(value), isExact)).replace(/^\[\w+/, '[Deferred');
  if (labelOf(value)) return `[${labelOf(value)}]`;
  if (types.isRegExp(value)) return `[RegExp: ${String(value)}]`;
  if (types.isDate(value)) return value.toJSON() ?? '[Invalid Date]';
  if (types.isNativeError(value)) return `[${value.name}: ${value.message}]`;
  if (value instanceof URL) return `[URL: ${value.href.replaceAll(encodeURI(MASK), MASK)}]`;
  if (!ArrayBuffer.isView(value)) return undefined;
  const bytes = Buffer.from(value.buffer, value.byteOffset, value.byteLength);
  return `[${value.constructor.name}: ${bytes.length} bytes${isExact ? ` #${digestOf(bytes.toString('latin1'))}` : ''}]`;
}

function classOf(value: object): string {
  if (Reflect.get(value, Symbol.toStringTag) === 'Module' || Object.hasOwn(value, '__esModule'))
    return 'Module';
  return (Object.getPrototypeOf(value) as object | null)?.constructor?.name || 'Object';
}

/**
 * A value as JSON, in which what JSON lacks is shown for what it is. With `isExact`, a function or
 * a buffer has a digest of its content, so that a change to it shows.
 */
export function display(root: unknown, isExact = false): unknown {
  const open = new Set<unknown>();
  const seen = new Set<unknown>();
  let repeats = 0;

  function fieldsOf(value: object, left: number): [string, unknown][] {
    return Object.keys(value).flatMap((key): [string, unknown][] => {
      try {
        const inner: unknown = Reflect.get(value, key);
        return inner === undefined ? [] : [[key, visit(inner, left)]];
      } catch (thrown) {
        return [[key, `[Throws: ${describeThrown(thrown)}]`]];
      }
    });
  }

  function inside(value: object, left: number): unknown {
    if (Array.isArray(value)) return Array.from(value, (item) => visit(item, left - 1));
    if (isPlain(value)) return Object.fromEntries(fieldsOf(value, left - 1));
    const name = classOf(value);
    // An `opaque()` object is data all the same.
    if (name === 'Object') return Object.fromEntries(fieldsOf(value, left - 1));
    const below = Math.min(left - 1, DEEPEST_IN_INSTANCE);
    const items =
      types.isMap(value) || types.isSet(value)
        ? [['items', Array.from(value as Iterable<unknown>, (item) => visit(item, below))]]
        : [];
    return Object.fromEntries([[INSTANCE, name], ...items, ...fieldsOf(value, below)]);
  }

  function visit(value: unknown, left: number): unknown {
    const leaf = leafOf(value, isExact);
    if (leaf !== undefined) return leaf;
    const object = value as object;
    if (open.has(object)) return '[Circular]';
    // What is kept by reference may be a whole library.
    if (left <= 0 || (seen.has(object) && ++repeats > MOST_REPEATS)) return `[${classOf(object)}]`;
    seen.add(object);
    open.add(object);
    const shown = inside(object, left);
    open.delete(object);
    return shown;
  }

  return visit(root, DEEPEST);
}
