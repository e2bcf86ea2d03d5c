import { isPlain, ownValue, type Plain } from '@presetkit/merge-deep';

/** What an `$id` is resolved against if the schema has none. Nothing is ever fetched. */
const BASE = 'presetkit:/schema';
/** These hold values, in which `$id` is a key like any other. */
const DATA = new Set(['const', 'enum', 'default', 'examples']);
/** These hold subschemas by name, and a name may look like a keyword. */
const BY_NAME = /^(properties|patternProperties|dependen(cies|tSchemas)|\$defs|definitions)$/;

function split(reference: string, base: string): [resource: string, fragment: string] {
  const url = URL.canParse(reference, base) ? new URL(reference, base).href : reference;
  const [resource = '', fragment = ''] = url.split('#');
  return [resource, decodeURIComponent(fragment)];
}

/** Finds what the references of one JSON Schema lead to. */
export class References {
  private readonly bases = new Map<unknown, string>();
  private readonly named = new Map<string, Plain>();

  constructor(root: Plain) {
    this.named.set(`${BASE}#`, root);
    this.index(root, BASE);
  }

  /** The subschema that `node` refers to, if that is in this schema. */
  targetOf(node: Plain): unknown {
    const reference = node.$ref ?? node.$dynamicRef ?? node.$recursiveRef;
    if (typeof reference !== 'string') return undefined;
    const [resource, fragment] = split(reference, this.bases.get(node) ?? BASE);
    if (!fragment.startsWith('/'))
      return (
        (node.$dynamicRef ? this.named.get(`dynamic ${fragment}`) : undefined) ??
        this.named.get(`${resource}#${fragment}`)
      );
    const keys = fragment.split('/').map((key) => key.replaceAll('~1', '/').replaceAll('~0', '~'));
    return keys.slice(1).reduce(ownValue, this.named.get(`${resource}#`));
  }

  private index(node: unknown, outer: string): void {
    if (Array.isArray(node)) for (const item of node) this.index(item, outer);
    if (!isPlain(node)) return;
    const id = node.$id ?? node.id;
    const [base, fragment] = typeof id === 'string' ? split(id, outer) : [outer];
    this.bases.set(node, base);
    const { $anchor, $dynamicAnchor } = node;
    const names = [fragment, $anchor, $dynamicAnchor].flatMap((name) =>
      typeof name === 'string' ? `${base}#${name}` : [],
    );
    if (typeof $dynamicAnchor === 'string') names.push(`dynamic ${$dynamicAnchor}`);
    for (const name of names) if (!this.named.has(name)) this.named.set(name, node);
    for (const [key, child] of Object.entries(node))
      if (!DATA.has(key))
        this.index(BY_NAME.test(key) && isPlain(child) ? Object.values(child) : child, base);
  }
}
