import type { Key } from '@presetkit/errors';
import { isPlain, ownValue, type Plain } from '@presetkit/merge-deep';
import type { JsonSchema, Schema, StandardSchema } from './types';

export function isStandard(schema: Schema): schema is StandardSchema {
  return '~standard' in schema;
}

/** The JSON Schema that a Standard Schema offers of its input, if it can. */
function offeredBy(schema: StandardSchema): unknown {
  const { jsonSchema } = schema['~standard'] as {
    jsonSchema?: { input(options: object): unknown };
  };
  const libraryOptions = { unrepresentable: 'any' };
  try {
    return jsonSchema?.input({ target: 'draft-2020-12', libraryOptions });
  } catch {
    return undefined;
  }
}

const fieldsOf = (value: unknown): Plain => (isPlain(value) ? value : {});

function objectsIn(root: unknown): Plain[] {
  const found = new Set([root]);
  for (const value of found)
    if (isPlain(value) || Array.isArray(value))
      for (const child of Object.values(value)) found.add(child);
  return [...found].filter(isPlain);
}

function childrenOf(node: Plain, key: Key): unknown[] {
  if (typeof key === 'number') {
    const tuple = node.prefixItems ?? node.items;
    const rest = Array.isArray(node.items) ? node.additionalItems : node.items;
    return [(Array.isArray(tuple) ? tuple[key] : undefined) ?? rest];
  }
  const patterns = Object.entries(fieldsOf(node.patternProperties));
  const named = [
    ownValue(node.properties, key),
    ...patterns.map(([pattern, child]) => (new RegExp(pattern).test(key) ? child : undefined)),
  ];
  return named.some((child) => child !== undefined)
    ? named
    : [node.additionalProperties, node.unevaluatedProperties];
}

/** What a schema says about the shape of a value. It is empty for a schema that cannot say. */
export class SchemaShape {
  private loaded: { root: unknown } | undefined;
  private secretive: boolean | undefined;

  constructor(
    readonly schema: Schema | undefined,
    private readonly jsonSchema?: JsonSchema,
  ) {}

  /** The schema as a JSON Schema. */
  get root(): unknown {
    const { schema, jsonSchema } = this;
    return (this.loaded ??= {
      root: jsonSchema ?? (schema && isStandard(schema) ? offeredBy(schema) : schema),
    }).root;
  }

  get hasWriteOnly(): boolean {
    return (this.secretive ??= objectsIn(this.root).some((node) => node.writeOnly === true));
  }

  get writeOnlyKeys(): string[] {
    return objectsIn(this.root).flatMap(({ properties }) =>
      Object.entries(fieldsOf(properties)).flatMap(([key, node]) =>
        this.expand([node]).some((one) => one.writeOnly === true) ? key : [],
      ),
    );
  }

  /** Every subschema that may apply at a path. With the `config` so far, a union's tag picks its branch. */
  at(path: readonly Key[], config?: unknown): Plain[] {
    let [nodes, value] = [this.expand([this.root]), config];
    for (const key of path) {
      nodes = this.expand(this.fitting(nodes, value).flatMap((node) => childrenOf(node, key)));
      value = ownValue(value, key);
    }
    return nodes;
  }

  keysAt(path: readonly Key[]): string[] {
    return this.at(path).flatMap((node) => Object.keys(fieldsOf(node.properties)));
  }

  /** Of the branches of a union, those whose `const` and `enum` keys agree with `value`. */
  private fitting(nodes: Plain[], value: unknown): Plain[] {
    if (nodes.length < 2 || !isPlain(value)) return nodes;
    const verdicts = nodes.map((node) =>
      Object.entries(fieldsOf(node.properties)).flatMap(([key, tag]) => {
        const tags = !isPlain(tag) ? undefined : 'const' in tag ? [tag.const] : tag.enum;
        return Array.isArray(tags) && Object.hasOwn(value, key) ? tags.includes(value[key]) : [];
      }),
    );
    const isPicked = verdicts.some((fits) => fits.length > 0 && fits.every(Boolean));
    return isPicked ? nodes.filter((_, index) => verdicts[index]?.every(Boolean)) : nodes;
  }

  /** These subschemas, and all that they refer to or combine. */
  private expand(nodes: unknown[]): Plain[] {
    const found = new Set(nodes);
    for (const node of found) {
      if (!isPlain(node)) continue;
      const { $ref, allOf, anyOf, oneOf, then, else: otherwise, dependentSchemas } = node;
      const target = typeof $ref === 'string' ? this.follow($ref) : undefined;
      const dependent = Object.values(dependentSchemas ?? {});
      for (const other of [target, allOf, anyOf, oneOf, then, otherwise, dependent].flat())
        found.add(other);
    }
    return [...found].filter(isPlain);
  }

  private follow(reference: string): unknown {
    const [base = '', fragment = ''] = reference.split('#');
    const named = (test: (node: Plain) => boolean): unknown => objectsIn(this.root).find(test);
    if (fragment && !fragment.startsWith('/'))
      return named(({ $anchor, $id }) => $anchor === fragment || $id === `#${fragment}`);
    const start = base
      ? named(({ $id }) => typeof $id === 'string' && $id.replace(/#$/, '').endsWith(base))
      : this.root;
    return pointerKeys(decodeURIComponent(fragment)).reduce(ownValue, start);
  }
}

/** The keys of a JSON Pointer. */
export function pointerKeys(pointer: string): string[] {
  return pointer
    .split('/')
    .slice(1)
    .map((key) => key.replaceAll('~1', '/').replaceAll('~0', '~'));
}
