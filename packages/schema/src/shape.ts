import { describeThrown, type Key } from '@presetkit/errors';
import { ownValue, type Plain } from '@presetkit/merge-deep';
import { remember } from '@presetkit/task';
import { Certainty, type Applied } from './applicators';
import { fieldsOf, objectsIn } from './keywords';
import { hasMark, outlineOf, showsMark } from './outline';
import { References } from './references';
import { SchemaReader, type Subschemas } from './subschemas';
import type { JsonSchema, OtherSchemas, Schema, StandardSchema } from './types';

/** Stands for a schema that has secrets at places that are not known. */
const ALL_SECRET = { additionalProperties: { writeOnly: true }, items: { writeOnly: true } };

/** What came of asking a library: an answer, none, or why there is none. */
interface Answer {
  value?: unknown;
  fault?: string;
}

export function isStandard(schema: Schema): schema is StandardSchema {
  return '~standard' in schema;
}

/** The JSON Schema that a Standard Schema offers of its input, if it does. */
function offeredBy(schema: StandardSchema): unknown {
  const { jsonSchema } = schema['~standard'] as {
    jsonSchema?: { input(options: object): unknown };
  };
  const libraryOptions = { unrepresentable: 'any' };
  return jsonSchema?.input({ target: 'draft-2020-12', libraryOptions });
}

function ask(schema: Schema | undefined, question: (schema: StandardSchema) => unknown): Answer {
  try {
    return schema && isStandard(schema) ? { value: question(schema) } : {};
  } catch (error) {
    return { fault: describeThrown(error).replace(/\n.*/s, '') };
  }
}

/** What a schema says about the shape of a value. It is empty for a schema that cannot say. */
export class SchemaShape {
  /** Top-level keys that have schemas of their own, and that `schema` has no say on. Only a shape from `forRun` gets any. */
  readonly owned = new Map<string, SchemaShape>();
  private tops: Map<Subschemas, { keys: string; top: Subschemas }> | undefined;
  private allSecret: Plain = ALL_SECRET;
  private known: {
    offered?: Answer;
    outline?: Answer;
    missing?: Answer;
    hidesSecrets?: boolean;
    hasWriteOnly?: boolean;
    hasDeprecated?: boolean;
    reader?: SchemaReader;
  } = {};

  /** `others` are the schemas that a `$ref` may name. */
  constructor(
    readonly schema: Schema | undefined,
    private readonly jsonSchema?: JsonSchema,
    readonly others?: OtherSchemas,
  ) {}

  /** The shape of one key's value, which may be a secret as a whole. */
  static ofKey(schema: Schema, others?: OtherSchemas): SchemaShape {
    const shape = new SchemaShape(schema, undefined, others);
    shape.allSecret = { writeOnly: true };
    return shape;
  }

  /** A shape that shares all that is worked out for this one, but has `owned` keys of its own. */
  forRun(): SchemaShape {
    const shape = new SchemaShape(this.schema, this.jsonSchema, this.others);
    shape.known = this.known;
    return shape;
  }

  /** The `owned` keys alone. */
  ownedPart(): SchemaShape {
    const shape = new SchemaShape(undefined);
    for (const [key, own] of this.owned) shape.owned.set(key, own);
    return shape;
  }

  /** Whether there is any schema, for the whole value or for a key. */
  get checksAnything(): boolean {
    return this.schema !== undefined || this.owned.size > 0;
  }

  /** The top-level keys that `schema` itself names. */
  get ownKeys(): readonly string[] {
    return this.reader.read(this.start).keys;
  }

  /** The schema as a JSON Schema, if there is one that says the same. */
  get root(): unknown {
    const { schema, jsonSchema } = this;
    return jsonSchema ?? (schema && isStandard(schema) ? this.offered.value : schema);
  }

  get hasWriteOnly(): boolean {
    if (this.isGiven && (this.known.hasWriteOnly ??= hasMark(this.documents))) return true;
    return this.owned.size > 0 && [...this.owned.values()].some((one) => one.hasWriteOnly);
  }

  get hasDeprecated(): boolean {
    if (this.owned.size > 0 && [...this.owned.values()].some((one) => one.hasDeprecated))
      return true;
    if (!this.isGiven) return false;
    // An outline has all the metadata, and spares the library's export.
    return (this.known.hasDeprecated ??= objectsIn(
      this.outline.value && !this.jsonSchema ? [this.outline.value] : this.documents,
    ).some((node) => node.deprecated === true));
  }

  /** The names of the keys that hold secrets, wherever they stand. */
  get writeOnlyKeys(): string[] {
    const isSecret = (node: unknown): boolean =>
      this.reader.read([[node, Certainty.always]]).all.some((one) => one.writeOnly === true);
    const fields = objectsIn(this.documents).flatMap((node) =>
      Object.entries(fieldsOf(node.properties)),
    );
    const owned = [...this.owned].flatMap(([key, shape]) => [
      ...(shape.at([]).some((one) => one.writeOnly === true) ? [key] : []),
      ...shape.writeOnlyKeys,
    ]);
    return [
      ...new Set([...fields.flatMap(([key, node]) => (isSecret(node) ? key : [])), ...owned]),
    ];
  }

  /**
   * Why its secrets may not all be known. A library that has no way to show its structure is
   * in doubt only if a `writeOnly` is seen in it.
   */
  get unreadable(): string | undefined {
    if (this.jsonSchema) return (this.known.missing ??= { fault: this.missingReference }).fault;
    if (this.outline.value || this.root) return undefined;
    if (this.hidesSecrets) return 'it has "writeOnly" at an unknown key, so all values are masked';
    return this.outline.fault ?? this.offered.fault;
  }

  /** What applies at a path. With the configs so far, the strongest first, a union's tag picks its branch. */
  read(path: readonly Key[] = [], ...configs: unknown[]): Subschemas {
    let [subschemas, values] = [this.top(this.start, configs), configs];
    for (const key of path) {
      values = values.map((value) => ownValue(value, key));
      subschemas = subschemas.child(key, ...values);
    }
    return subschemas;
  }

  /** Like `read` for the top level, but `schema` counts only if there is a JSON Schema of it. */
  readOffered(...configs: unknown[]): Subschemas {
    return this.top(this.root ? this.start : [], configs);
  }

  /** Every subschema that a validator may apply at a path. */
  at(path: readonly Key[]): Plain[] {
    return this.read(path).all;
  }

  /** The same object for the same keys, since callers keep what they work out by it. */
  private top(start: Applied[], configs: unknown[]): Subschemas {
    const { owned } = this;
    const own = this.reader.read(start, configs);
    if (owned.size === 0) return own;
    const tops = (this.tops ??= new Map<Subschemas, { keys: string; top: Subschemas }>());
    const keys = JSON.stringify([...owned.keys()]);
    if (tops.get(own)?.keys !== keys) tops.delete(own);
    return remember(tops, own, () => ({
      keys,
      top: own.with([...owned.keys()], (key, soFar) => owned.get(key)?.read([], ...soFar)),
    })).top;
  }

  /** An export may leave out secrets that the outline has, as Zod's does after a transform. */
  private get start(): Applied[] {
    const { always, tested } = Certainty;
    return [
      [this.root, always],
      [this.outline.value, this.root ? tested : always],
      [this.hidesSecrets ? this.allSecret : undefined, tested],
    ];
  }

  /** Without a schema, the code that reads one is not even loaded. */
  private get isGiven(): boolean {
    return this.schema !== undefined || this.jsonSchema !== undefined;
  }

  private get documents(): unknown[] {
    const own = this.start.map(([node]) => node);
    return this.others ? this.reader.applicators.references.reachableFrom(own) : own;
  }

  private get reader(): SchemaReader {
    return (this.known.reader ??= new SchemaReader(new References([this.root], this.others)));
  }

  private get offered(): Answer {
    return (this.known.offered ??= ask(this.schema, offeredBy));
  }

  private get outline(): Answer {
    return (this.known.outline ??= ask(this.schema, (schema) => outlineOf(schema)));
  }

  private get hidesSecrets(): boolean {
    const { schema } = this;
    return (this.known.hidesSecrets ??=
      schema !== undefined && !this.outline.value && !this.root && showsMark(schema));
  }

  private get missingReference(): string | undefined {
    const { references } = this.reader.applicators;
    const missing = references
      .reachableFrom([this.root])
      .find(
        (node) =>
          typeof node.$ref === 'string' &&
          references.documentOf(node) &&
          references.targetsOf(node).length === 0,
      );
    return missing && `the $ref "${String(missing.$ref)}" names no known schema`;
  }
}
