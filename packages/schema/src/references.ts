import { isPlain, ownValue, type Plain } from '@presetkit/merge-deep';
import { remember } from '@presetkit/task';
import { idOf, mapSubschemas, objectsIn, pointerKeys } from './keywords';
import type { OtherSchemas } from './types';

/** What a schema without an `$id` is resolved against. */
const NO_BASE = 'schema:///';

/** Where a subschema stands. */
interface Location {
  /** The whole schema that it is a part of. */
  document: Plain;
  parent: Plain | undefined;
  /** Several, if one object was put in several places. */
  bases: Set<string>;
}

/** An absolute URI and its fragment. */
function resolve(reference: string, base: string): [uri: string, fragment: string] {
  const [, uri = '', fragment = ''] = /^([^#]*)#?(.*)$/s.exec(reference) ?? [];
  const absolute = uri === '' ? base : URL.canParse(uri, base) ? new URL(uri, base).href : uri;
  try {
    return [absolute, fragment === '/' ? '' : decodeURIComponent(fragment)];
  } catch {
    return [absolute, fragment];
  }
}

/** Follows the references of some schemas. It reads those only when it is first asked. */
export class References {
  private readonly locations = new Map<Plain, Location>();
  private readonly byUri = new Map<string, Plain>();
  private readonly dynamicAnchors = new Map<string, Plain[]>();
  private readonly targets = new Map<Plain, unknown[]>();
  private entries: Set<unknown> | undefined;

  constructor(
    private readonly roots: readonly unknown[],
    readonly others: OtherSchemas = {},
  ) {}

  /** The whole schema that `node` is a part of. */
  documentOf(node: Plain): Plain | undefined {
    return this.locate(node)?.document;
  }

  /** What the `$ref` of `node` names; nothing if that is not known. */
  targetsOf(node: Plain): unknown[] {
    const { $ref } = node;
    if (typeof $ref !== 'string') return [];
    return remember(this.targets, node, () => this.follow($ref, node));
  }

  /** What a `$dynamicRef` or `$recursiveRef` may name, which depends on the way to it. */
  dynamicTargetsOf(node: Plain): unknown[] {
    const reference = node.$dynamicRef ?? node.$recursiveRef;
    if (typeof reference !== 'string') return [];
    const named = this.follow(reference, node);
    const anchors = this.dynamicAnchors.get(resolve(reference, NO_BASE)[1]) ?? [];
    return [...new Set([...named, ...anchors])];
  }

  /** Where ajv has not met a dynamic reference's anchor, it applies one of these schemas around it. */
  fallbacksOf(node: Plain): Plain[] {
    if ((node.$dynamicRef ?? node.$recursiveRef) === undefined) return [];
    const around: Plain[] = [];
    for (let at: Plain | undefined = node; at; at = this.locate(at)?.parent) around.push(at);
    const entries = (this.entries ??= new Set([
      ...[...this.locations.keys()].flatMap((one) => this.targetsOf(one)),
      ...[...this.dynamicAnchors.values()].flat(),
    ]));
    return around.filter((one) => entries.has(one) || one === around.at(-1));
  }

  /** Every object inside `nodes`, and inside all that they refer to. */
  reachableFrom(nodes: unknown[]): Plain[] {
    return objectsIn(nodes, (node) => [...this.targetsOf(node), ...this.dynamicTargetsOf(node)]);
  }

  /** What a reference names where `from` stands. */
  follow(reference: string, from: Plain): unknown[] {
    return [...(this.locate(from)?.bases ?? [])].flatMap((base) => {
      const [uri, fragment] = resolve(reference, base);
      const start = this.byUri.get(uri);
      if (!fragment.startsWith('/'))
        return (fragment ? this.byUri.get(`${uri}#${fragment}`) : start) ?? [];
      const target = pointerKeys(fragment).reduce<unknown>(ownValue, start);
      // It may stand where no subschema was looked for.
      if (start && isPlain(target) && !this.locations.has(target)) this.add(target, uri, start);
      return target === undefined ? [] : [target];
    });
  }

  private locate(node: Plain): Location | undefined {
    if (this.locations.size === 0) {
      const unnamed = this.roots.map((root, index) => [`~${index}`, root] as const);
      for (const [name, document] of [...unnamed, ...Object.entries(this.others)]) {
        if (!isPlain(document)) continue;
        const [uri] = resolve(name, NO_BASE);
        this.byUri.set(uri, document);
        if (!this.locations.has(document)) this.add(document, uri);
      }
    }
    return this.locations.get(node);
  }

  private add(node: Plain, outerBase: string, parent?: Plain): void {
    const document = (parent && this.locations.get(parent)?.document) ?? node;
    const id = idOf(node, document.$schema);
    const [base, idFragment] = id === undefined ? [outerBase, ''] : resolve(id, outerBase);
    const { bases } = remember(this.locations, node, () => ({
      document,
      parent,
      bases: new Set<string>(),
    }));
    if (bases.has(base) || (id !== undefined && bases.size > 0)) return;
    bases.add(base);
    if (!this.byUri.has(base)) this.byUri.set(base, node);
    for (const anchor of [idFragment, node.$anchor, node.$dynamicAnchor])
      if (anchor && typeof anchor === 'string') this.byUri.set(`${base}#${anchor}`, node);
    const dynamic = node.$recursiveAnchor === true ? '' : node.$dynamicAnchor;
    if (typeof dynamic === 'string') remember(this.dynamicAnchors, dynamic, () => []).push(node);
    mapSubschemas(node, (inner) => isPlain(inner) && this.add(inner, base, node));
  }
}
