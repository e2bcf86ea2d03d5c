import { isPlain, mapValues, type Plain } from '@presetkit/merge-deep';
import { References } from '@presetkit/schema';
import { refTo, type Definitions } from './definitions';
import { IS_DIRECTIVE, operands } from './directives';

/** The keys at the top of a layer that the tool's schema has no say on. */
export interface FreeKeys {
  /** The schema never sees these. */
  hidden: string[];
  /** It sees these with another value than was written, so it only says whether they may be there. */
  changed: string[];
}

/** These say where a subschema is, and every subschema gets a new place. */
const PLACING =
  /^(\$(schema|id|defs|anchor|(dynamic|recursive)(Anchor|Ref)|vocabulary)|id|definitions)$/;
/** These ask for what another layer may bring. */
const DEMANDING = /^(required|dependentRequired|min(Properties|Items|Contains)|(max)?[cC]ontains)$/;
const BY_KEY = /^(properties|patternProperties)$/;
const INSIDE = /^((additional|unevaluated)(Properties|Items)|items|prefixItems)$/;
const IN_PLACE = /^(allOf|anyOf|oneOf|not|if|then|else|contains|propertyNames)$/;
const DEPENDENT = /^dependen(cies|tSchemas)$/;
const NOTES = ['title', 'description', 'markdownDescription', 'deprecated', 'default', 'examples'];
/** What an editor makes a list of values from. */
const OFFERING =
  /^(type|enum|const|default|examples|defaultSnippets|(markdownE|e)numDescriptions)$/;

/** A string with a `${…}` that is not escaped as `$${`. It may come to be a value of any type. */
const REFERENCE = { type: 'string', pattern: '(^|[^$])\\$\\{[^}]+\\}' };

const fieldsOf = (value: unknown): Plain => (isPlain(value) ? value : {});
const listOf = (value: unknown): unknown[] => (value === undefined ? [] : [value].flat());
const each = (value: unknown, change: (one: unknown) => unknown): unknown =>
  Array.isArray(value) ? value.map(change) : change(value);

/** Draft-04 has `exclusiveMinimum: true` beside the bound, and later drafts have the bound itself. */
function withNumericBounds({ ...node }: Plain): Plain {
  for (const side of ['Minimum', 'Maximum']) {
    const key = `exclusive${side}`;
    if (node[key] === true) node[key] = node[side.toLowerCase()];
    if (node[key] === false) delete node[key];
  }
  return node;
}

function freeing({ type, ...schema }: Plain, { hidden, changed }: FreeKeys): Plain {
  const properties = { ...fieldsOf(schema.properties) };
  const others = [schema.additionalProperties, schema.unevaluatedProperties];
  const isClosed = others.some((one) => isPlain(one) && one.$ref === refTo('unknownKey').$ref);
  const free = [...hidden, ...changed.filter((key) => key in properties || !isClosed)];
  for (const key of free)
    if (key in properties || others.some((one) => one !== undefined)) properties[key] = true;
  if (Object.keys(properties).length > 0) schema.properties = properties;
  if (schema.propertyNames !== undefined && free.length > 0)
    schema.propertyNames = { anyOf: [{ enum: free }, schema.propertyNames] };
  const names = free.map((key) => key.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&')).join('|');
  if (isPlain(schema.patternProperties))
    schema.patternProperties = Object.fromEntries(
      Object.entries(schema.patternProperties).map(([pattern, child]) => [
        `^(?!(?:${names})$)[\\s\\S]*?(?:${pattern})`,
        child,
      ]),
    );
  return schema;
}

/** Turns the schema of a merged config into that of one layer, which may leave keys to others and write directives. */
export class PartialSchema {
  private readonly references: References;

  constructor(
    private readonly root: Plain,
    private readonly definitions: Definitions,
    private readonly hasDirectives: boolean,
    private readonly hasReferences = false,
  ) {
    this.references = new References([root]);
    this.value(false, 'unknownKey');
  }

  /** The schema of a layer's top level. It says nothing of the layer's own type. */
  top(free: FreeKeys): Plain {
    return this.partial(this.root, 'config', free) as Plain;
  }

  /** The schema of one key, if `root` is that of its value. */
  key(name: string): Plain {
    return this.value(this.root, name);
  }

  /** The schema of options, which other entries may add to. */
  options(label: string): Plain {
    const { definitions, root } = this;
    return refTo(definitions.nameOf(root, 'options', label, () => this.partial(root, label)));
  }

  /** Of a dynamic reference, the one that it names where it stands. */
  private targetOf(node: Plain): unknown {
    return this.references.targetsOf(node)[0] ?? this.references.dynamicTargetsOf(node)[0];
  }

  /** For the value of a key or an item, in whose place a directive may stand. */
  private value(node: unknown, label: string): Plain {
    const name = this.definitions.nameOf(node, 'value', label, (own) => {
      const notes = Object.entries(fieldsOf(node)).filter(([key]) => NOTES.includes(key));
      let plain = this.partial(node, label);
      const forEditors = { ...Object.fromEntries(notes), ...this.offers(node) };
      if (this.hasReferences && isPlain(node))
        plain = { ...(!this.hasDirectives && forEditors), if: REFERENCE, else: plain };
      if (!this.hasDirectives) return plain;
      const lists = this.listsIn(node);
      const isTuple = lists.some(({ items, prefixItems }) => Array.isArray(prefixItems ?? items));
      // Where an added item comes to stand in a tuple depends on the other layers.
      const list = isTuple ? {} : refTo(`${own}/else`);
      const items = isTuple ? [] : lists.flatMap(({ items: item }) => listOf(item));
      const item =
        items.length > 0 ? { anyOf: items.map((one) => this.value(one, label)) } : undefined;
      const then = operands(refTo(own), lists.length > 0 ? list : undefined, item);
      return { ...forEditors, if: IS_DIRECTIVE, then, else: plain };
    });
    return refTo(name);
  }

  /** Editors look for values in `anyOf`, but not behind an `if`. Beside `true`, these are offered and refuse nothing. */
  private offers(node: unknown): Plain {
    const offers: Plain[] = [];
    const nodes = new Set([node]);
    for (const one of nodes) {
      if (!isPlain(one)) continue;
      const offer = Object.entries(one).filter(
        ([key]) => OFFERING.test(key) && !(one === node && NOTES.includes(key)),
      );
      const hasValues = ([key, inner]: [string, unknown]): boolean =>
        key !== 'type' || listOf(inner).some((type) => type === 'boolean' || type === 'null');
      if (offer.some(hasValues)) offers.push(Object.fromEntries(offer));
      for (const part of [this.targetOf(one), one.allOf, one.anyOf, one.oneOf].flatMap(listOf))
        nodes.add(part);
    }
    return offers.length > 0 ? { anyOf: [...offers, true] } : {};
  }

  /** Those of `node` and the subschemas that it combines which allow a list. */
  private listsIn(node: unknown, seen = new Set<unknown>()): Plain[] {
    if (!isPlain(node) || seen.has(node)) return node === true ? [{}] : [];
    seen.add(node);
    if (node.type !== undefined && !listOf(node.type).includes('array')) return [];
    const parts = [this.targetOf(node), node.allOf, node.anyOf, node.oneOf].flatMap(listOf);
    const inner = parts.flatMap((part) => this.listsIn(part, seen));
    const choices = 'const' in node ? [node.const] : (node.enum as unknown[] | undefined);
    if (choices && !choices.some(Array.isArray)) return [];
    return parts.length > 0 && inner.length === 0 && node.type === undefined
      ? []
      : [node, ...inner];
  }

  /** `free` is given for the subschemas that apply to the layer's top level. */
  private partial(node: unknown, label: string, free?: FreeKeys): unknown {
    if (!isPlain(node)) return node;
    const same = (inner: unknown): unknown => this.partial(inner, label, free);
    const schema: Plain = {};
    const parts: unknown[] = [];
    for (const [key, inner] of Object.entries(withNumericBounds(node))) {
      if (PLACING.test(key) || DEMANDING.test(key) || /^(\$ref|then|else)$/.test(key)) continue;
      if (BY_KEY.test(key))
        schema[key] = mapValues(fieldsOf(inner), (one, name) => this.value(one, name));
      else if (INSIDE.test(key))
        schema[key] =
          inner === false && key.endsWith('tems')
            ? false
            : each(inner, (one) => this.value(one, label));
      else if (DEPENDENT.test(key))
        schema[key] = mapValues(fieldsOf(inner), (one) => Array.isArray(one) || same(one));
      else if (key === 'allOf') parts.push(...listOf(inner).map(same));
      // Without their required keys, several branches of a `oneOf` may fit.
      else if (key === 'anyOf' || key === 'oneOf') parts.push({ anyOf: listOf(inner).map(same) });
      else if (key === 'not') parts.push({ not: this.decided(inner, free) });
      else if (key === 'if') {
        // If the layer has only some of what the condition asks about, either branch may come to apply.
        const [then, otherwise] = [same(node.then ?? true), same(node.else ?? true)];
        const isMet = this.decided(inner, free);
        const anyOf = [{ allOf: [same(inner), then] }, { allOf: [{ not: isMet }, otherwise] }];
        parts.push({ anyOf });
      } else schema[key] = key === 'propertyNames' ? this.exact(inner) : inner;
    }
    parts.push(...this.referred(node, JSON.stringify(['partial', free]), same));
    if (parts.length > 0) schema.allOf = parts;
    return free ? freeing(schema, free) : schema;
  }

  /** Holds only if the layer alone fulfils a condition, whatever the other layers add. */
  private decided(condition: unknown, free?: FreeKeys): Plain {
    const required = new Set<string>();
    const nodes = new Set([condition]);
    for (const node of nodes) {
      if (!isPlain(node)) continue;
      for (const key of Object.keys(fieldsOf(node.properties))) required.add(key);
      for (const part of [this.targetOf(node), ...listOf(node.allOf)]) nodes.add(part);
    }
    const allOf = [this.exact(condition)];
    return {
      ...(free && { type: 'object' }),
      ...(required.size > 0 && { required: [...required] }),
      allOf,
    };
  }

  /** A subschema as it is, but for its references. */
  private exact(node: unknown): unknown {
    if (!isPlain(node)) return node;
    const same = (inner: unknown): unknown => this.exact(inner);
    const schema: Plain = {};
    for (const [key, inner] of Object.entries(withNumericBounds(node))) {
      if (PLACING.test(key) || key === '$ref') continue;
      if (BY_KEY.test(key) || DEPENDENT.test(key)) schema[key] = mapValues(fieldsOf(inner), same);
      else schema[key] = INSIDE.test(key) || IN_PLACE.test(key) ? each(inner, same) : inner;
    }
    const allOf = [...listOf(schema.allOf), ...this.referred(node, 'exact', same)];
    return allOf.length > 0 ? { ...schema, allOf } : schema;
  }

  /** A reference to what `node` refers to, as `change` makes it. One to another schema stays as it is. */
  private referred(node: Plain, variant: string, change: (target: unknown) => unknown): Plain[] {
    const { $ref } = node;
    const target = this.targetOf(node);
    if (target === undefined) return $ref === undefined ? [] : [{ $ref }];
    const label = typeof $ref === 'string' ? $ref.replace(/.*[#/]/s, '') : '';
    return [refTo(this.definitions.nameOf(target, variant, label, () => change(target)))];
  }
}
