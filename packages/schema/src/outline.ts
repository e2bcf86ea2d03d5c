import { types } from 'node:util';
import { mapValues, type Plain } from '@presetkit/merge-deep';
import { isThenable } from '@presetkit/task';
import { fieldsOf, itemsOf, objectsIn } from './keywords';
import type { StandardSchema } from './types';

const MOST_OBJECTS_SEARCHED = 100_000;
const SCALAR = /^(string|number|boolean|null)$/;

type Read = (schema: unknown) => Plain;

/** Gives the keywords for one schema of a library. It throws if those cannot be known. */
type Describe = (schema: Plain, read: Read) => Plain;

export const hasMark = (roots: unknown[]): boolean =>
  objectsIn(roots).some((node) => node.writeOnly === true);

/** No path leads into a Map or a Set, so one with a secret inside is a secret itself. */
const sealed = (inner: Plain[]): Plain => ({ writeOnly: hasMark(inner) || undefined });

/** Zod has shared its metadata among its copies since 4.1.13. */
function metadataOfZod(schema: Plain): unknown {
  if (typeof schema.meta === 'function') return (schema.meta as () => unknown).call(schema);
  const { minor, patch } = fieldsOf((schema._zod as Plain).version);
  const registry = Reflect.get(globalThis, '__zod_globalRegistry') as Map<unknown, unknown>;
  if (Number(minor) > 1 || (minor === 1 && Number(patch) >= 13)) return registry.get(schema);
  throw new Error('zod/mini shows its metadata only from version 4.1.13');
}

function structureOfZod(internals: Plain, read: Read): Plain {
  const def = internals.def as Plain;
  const all = (schemas: unknown): Plain[] => itemsOf(schemas).filter(Boolean).map(read);
  switch (def.type) {
    case 'object': {
      const additionalProperties = all([def.catchall])[0];
      return { properties: mapValues(def.shape as object, read), additionalProperties };
    }
    case 'record':
      return { type: 'object', additionalProperties: read(def.valueType) };
    case 'array':
      return { items: read(def.element) };
    case 'tuple':
      return { prefixItems: all(def.items), items: all([def.rest])[0] };
    case 'union':
      return { anyOf: all(def.options) };
    case 'enum':
    case 'literal':
      return { enum: [...(internals.values as Set<unknown>)] };
    case 'map':
    case 'set':
      return sealed(all([def.keyType, def.valueType]));
    case 'lazy':
      return { allOf: [read(internals.innerType)] };
    case 'pipe': {
      const isPreprocessed = ((def.in as Plain)._zod as { def: Plain }).def.type === 'transform';
      const [first, second] = all(isPreprocessed ? [def.out, def.in] : [def.in, def.out]);
      return { allOf: [first], if: second };
    }
    default:
      return {
        type: SCALAR.test(String(def.type)) ? def.type : undefined,
        allOf: all([def.innerType, def.left, def.right]),
      };
  }
}

const describeZod: Describe = (schema, read) => {
  const internals = schema._zod as Plain & { def: Plain };
  const node = { ...structureOfZod(internals, read), ...fieldsOf(metadataOfZod(schema)) };
  return 'defaultValue' in internals.def
    ? withDefault(node, () => internals.def.defaultValue)
    : node;
};

function structureOfValibot(schema: Plain, read: Read): Plain {
  const { type, entries, rest, item, items, options, wrapped, key, value, getter } = schema;
  const all = (schemas: unknown): Plain[] => itemsOf(schemas).filter(Boolean).map(read);
  if (entries)
    return { properties: mapValues(entries, read), additionalProperties: all([rest])[0] };
  if (item || items) return { prefixItems: items && all(items), items: all([item, rest])[0] };
  if (type === 'record') return { type: 'object', additionalProperties: read(value) };
  if (type === 'map' || type === 'set') return sealed(all([key, value]));
  if (type === 'union' || type === 'variant') return { anyOf: all(options) };
  if (type === 'intersect') return { allOf: all(options) };
  if (type === 'literal') return { const: schema.literal };
  if (options) return { enum: options };
  if (typeof getter !== 'function')
    return { type: SCALAR.test(String(type)) ? type : undefined, allOf: all([wrapped]) };
  if (getter.length > 0 || schema.async) throw new Error('a lazy schema is known only in use');
  return { allOf: [read((getter as () => unknown)())] };
}

const describeValibot: Describe = (schema, read) => {
  const [first, ...steps] = itemsOf(schema.pipe) as Plain[];
  if (!first) {
    const node = structureOfValibot(schema, read);
    const given = schema.default;
    if (given === undefined) return node;
    return withDefault(node, typeof given === 'function' ? (given as () => unknown) : () => given);
  }
  const later = steps.filter(({ kind }) => kind === 'schema').map(read);
  const node: Plain = { allOf: [read(first)], if: { allOf: later } };
  for (const { kind, metadata, description } of steps)
    if (kind === 'metadata') Object.assign(node, metadata, description && { description });
  return node;
};

/** A default may be a user's function, so it is called only if it is needed. */
function withDefault(node: Plain, compute: () => unknown): Plain {
  const get = (): unknown => {
    try {
      const value = compute();
      return isThenable(value) ? void Promise.resolve(value).catch(() => undefined) : value;
    } catch {
      // The library reports it, if it needs the default too.
      return undefined;
    }
  };
  return Object.defineProperty(node, 'default', { get, enumerable: false });
}

/**
 * What the objects of Zod 4 and Valibot show of their keys, defaults and metadata, in the words of JSON
 * Schema. It may contain itself, and is not for validating. For another library it is `undefined`.
 */
export function outlineOf(root: StandardSchema): Plain | undefined {
  const isValibot = root['~standard'].vendor === 'valibot' && 'kind' in root;
  const describe = '_zod' in root ? describeZod : isValibot ? describeValibot : undefined;
  if (!describe) return undefined;
  const nodes = new Map<unknown, Plain>();
  const read: Read = (schema) => {
    let node = nodes.get(schema);
    if (node) return node;
    nodes.set(schema, (node = {}));
    const described = describe(schema as Plain, read);
    return Object.defineProperties(node, Object.getOwnPropertyDescriptors(described));
  };
  return read(root);
}

/** Whether `writeOnly: true` stands anywhere in a library's objects. No getter is called. */
export function showsMark(schema: object): boolean {
  const found = new Set<object>([schema]);
  for (const holder of found) {
    if (types.isProxy(holder) || found.size > MOST_OBJECTS_SEARCHED) continue;
    const inside: unknown[] = types.isMap(holder) ? [...holder.values()] : [];
    for (const key of Reflect.ownKeys(holder)) {
      const value: unknown = Object.getOwnPropertyDescriptor(holder, key)?.value;
      if (key === 'writeOnly' && value === true) return true;
      inside.push(value);
    }
    for (const value of inside) if (Object(value) === value) found.add(value as object);
  }
  return false;
}
