import type { Key } from '@presetkit/errors';
import { isPlain, ownValue, type Plain } from '@presetkit/merge-deep';
import { remember } from '@presetkit/task';
import { fieldsOf, itemsOf, literalsOf, regExpOf } from './keywords';
import type { References } from './references';

/** How surely a subschema describes a value. Of several ways to it, the surest counts. */
export const Certainty = {
  always: 0,
  /** It is a branch of a union or a condition. */
  maybe: 1,
  /** It is a branch that the config so far speaks against. */
  unlikely: 2,
  /** The value is only tested against it, as by `if`, `not` and `contains`. */
  tested: 3,
} as const;

const { always, maybe, unlikely, tested } = Certainty;

export type Applied = readonly [subschema: unknown, certainty: number];

const each = (subschemas: unknown[], certainty: number): Applied[] =>
  subschemas.map((subschema) => [subschema, certainty]);

const fieldIn = (objects: unknown[], key: string): unknown =>
  objects.map((one) => ownValue(one, key)).find((value) => value !== undefined);

/** Knows the keywords that apply a subschema, to the same value or to a part of it. */
export class Applicators {
  private readonly tags = new Map<unknown, [string, unknown[]][]>();
  private readonly patterns = new Map<string, RegExp | undefined>();

  constructor(readonly references: References) {}

  /** These subschemas, and all that they apply to the same value. `soFar` is what layers have there, the strongest first. */
  expand(start: Applied[], soFar: unknown[] = [], least: number = tested): Map<Plain, number> {
    const found = new Map<Plain, number>();
    const open = [...start];
    for (const [node, certainty] of open) {
      if (!isPlain(node) || certainty > least || (found.get(node) ?? Infinity) <= certainty)
        continue;
      found.set(node, certainty);
      for (const [inner, own] of this.inPlace(node, soFar))
        open.push([inner, Math.max(certainty, own)]);
    }
    return found;
  }

  /** What `node` applies to one key or item. */
  below(node: Plain, key: Key): Applied[] {
    const own = [...this.named(node, key), ...this.unevaluated(node, key)];
    // A path does not always tell an index from a key.
    const other = typeof key === 'number' ? String(key) : /^\d+$/.test(key) ? Number(key) : key;
    if (other === key) return own;
    const others = [...this.named(node, other), ...this.unevaluated(node, other)];
    return [...own, ...others.map(([subschema]): Applied => [subschema, tested])];
  }

  private inPlace(node: Plain, soFar: unknown[]): Applied[] {
    const { references } = this;
    const holds = this.fits(node.if, soFar);
    // Tags can refute any condition, but prove only one that asks nothing else.
    const isProven = holds && this.hasOnlyTags(fieldsOf(node.if), soFar);
    const dependent = [node.dependencies, node.dependentSchemas].map(fieldsOf);
    return [
      ...each([...references.targetsOf(node), ...itemsOf(node.allOf)], always),
      ...each(references.dynamicTargetsOf(node), maybe),
      ...this.branches(itemsOf(node.anyOf), soFar),
      ...this.branches(itemsOf(node.oneOf), soFar),
      [node.then, holds === false ? unlikely : maybe],
      [node.else, isProven ? unlikely : maybe],
      ...each(dependent.flatMap(Object.values), maybe),
      ...each([node.if, node.not, ...references.fallbacksOf(node)], tested),
    ];
  }

  /** A union's tag, such as `type: 'file'`, picks its branch. */
  private branches(all: unknown[], soFar: unknown[]): Applied[] {
    const verdicts = all.map((branch) => this.fits(branch, soFar));
    const isPicked = verdicts.includes(true);
    return all.map((one, index) => [one, isPicked && verdicts[index] === false ? unlikely : maybe]);
  }

  /** Whether the value so far agrees with a subschema's tags, if it has any of them. */
  private fits(node: unknown, soFar: unknown[]): boolean | undefined {
    if (!isPlain(node) || !soFar.some(isPlain)) return undefined;
    const tags = this.tagsOf(node).filter(([key]) => fieldIn(soFar, key) !== undefined);
    if (tags.length === 0) return undefined;
    return tags.every(([key, literals]) => literals.includes(fieldIn(soFar, key)));
  }

  private hasOnlyTags({ properties, required, type, ...rest }: Plain, soFar: unknown[]): boolean {
    const isTag = (tag: unknown): boolean => /^(const|enum)$/.test(String(Object.keys(tag ?? {})));
    return (
      Object.keys(rest).length === 0 &&
      Object.values(fieldsOf(properties)).every(isTag) &&
      itemsOf(required).every((key) => fieldIn(soFar, String(key)) !== undefined)
    );
  }

  /** The keys that a subschema allows only some values for. */
  private tagsOf(branch: Plain): [string, unknown[]][] {
    const sure = (node: unknown): Plain[] => [...this.expand([[node, always]], [], always).keys()];
    return remember(this.tags, branch, () =>
      sure(branch)
        .flatMap(({ properties }) => Object.entries(fieldsOf(properties)))
        .map(([key, tag]): [string, unknown[]] => [key, sure(tag).flatMap(literalsOf)])
        .filter(([, literals]) => literals.length > 0),
    );
  }

  private named(node: Plain, key: Key): Applied[] {
    if (typeof key === 'number') return [...this.item(node, key), [node.contains, tested]];
    const named = each([ownValue(node.properties, key)], always);
    for (const [pattern, inner] of Object.entries(fieldsOf(node.patternProperties))) {
      const matches = this.compile(pattern)?.test(key);
      if (matches !== false) named.push([inner, matches ? always : tested]);
    }
    const isNamed = named.some(([inner, certainty]) => inner !== undefined && certainty === always);
    return isNamed ? named : [...named, [node.additionalProperties, always]];
  }

  private item(node: Plain, index: number): Applied[] {
    const { prefixItems, items, additionalItems } = node;
    if (Array.isArray(items)) return [[(items[index] as unknown) ?? additionalItems, always]];
    const first = itemsOf(prefixItems)[index];
    if (first === undefined) return [[items, always]];
    const isOlder = /draft-0|2019-09/.test(String(this.references.documentOf(node)?.$schema));
    return isOlder ? [...each([items], always), [first, tested]] : [[first, always]];
  }

  /** `unevaluated…` applies to what no other subschema of the same value has a word for. */
  private unevaluated(node: Plain, key: Key): Applied[] {
    const keyword = typeof key === 'number' ? 'unevaluatedItems' : 'unevaluatedProperties';
    if (!isPlain(node[keyword])) return [];
    const evaluates = (one: Plain): boolean =>
      (one !== node && one[keyword] !== undefined) ||
      this.named(one, key).some(([inner, sure]) => inner !== undefined && sure === always);
    const all = [...this.expand([[node, always]])];
    const rivals = all.filter(([one]) => evaluates(one));
    const mayContain = typeof key === 'number' && all.some(([one]) => one.contains !== undefined);
    if (rivals.length === 0) return [[node[keyword], mayContain ? maybe : always]];
    return rivals.some(([, sure]) => sure === always) ? [] : [[node[keyword], unlikely]];
  }

  /** A pattern that is broken is reported when the schema is compiled. */
  private compile(pattern: string): RegExp | undefined {
    return remember(this.patterns, pattern, () => {
      try {
        return regExpOf(pattern);
      } catch {
        return undefined;
      }
    });
  }
}
