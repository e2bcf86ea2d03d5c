import type { Key } from '@presetkit/errors';
import { fingerprint, type Plain } from '@presetkit/merge-deep';
import { remember } from '@presetkit/task';
import { Applicators, Certainty, type Applied } from './applicators';
import { fieldsOf, literalsOf } from './keywords';
import type { References } from './references';

const { always, maybe, unlikely, tested } = Certainty;

function typeOf(value: unknown): string {
  return value === null ? 'null' : Array.isArray(value) ? 'array' : typeof value;
}

function typesOf(node: Plain): string[] {
  if (node.enum || 'const' in node) return literalsOf(node).map(typeOf);
  if (node.type) return [node.type].flat().map(String);
  return node.properties ? ['object'] : node.items || node.prefixItems ? ['array'] : [];
}

type ReadKey = (key: string, soFar: unknown[]) => Subschemas | undefined;

/** Makes `Subschemas`. Paths that have the same ones share an object, and so all that is worked out for it. */
export class SchemaReader {
  readonly applicators: Applicators;
  private readonly ids = new Map<Plain, number>();
  private readonly made = new Map<string, Subschemas>();

  constructor(references: References) {
    this.applicators = new Applicators(references);
  }

  read(start: Applied[], soFar?: unknown[]): Subschemas {
    const found = this.applicators.expand(start, soFar);
    let name = '';
    for (const [node, certainty] of found)
      name += `${remember(this.ids, node, () => this.ids.size)}:${certainty} `;
    return remember(this.made, name, () => new Subschemas(this, found));
  }
}

/** The subschemas that may apply at one path, and what they say about its value. */
export class Subschemas {
  protected knownKeys: string[] | undefined;

  constructor(
    private readonly reader: SchemaReader,
    private readonly found: ReadonlyMap<Plain, number>,
  ) {}

  /** Every one that a validator may apply. For secrets, where a doubt counts. */
  get all(): Plain[] {
    return this.upTo(tested);
  }

  /** Those that may describe the value. */
  get nodes(): Plain[] {
    return this.upTo(unlikely);
  }

  /** The keys that are named here, in any branch. */
  get keys(): readonly string[] {
    return (this.knownKeys ??= [
      ...new Set(
        this.nodes.flatMap(({ properties, propertyNames }) => [
          ...Object.keys(fieldsOf(properties)),
          ...(propertyNames ? this.reader.read([[propertyNames, always]]).literals : []).map(
            String,
          ),
        ]),
      ),
    ]);
  }

  /** The names that JSON Schema has for the types allowed here. Empty if none is declared. */
  get types(): string[] {
    return this.typed.flatMap(typesOf);
  }

  /** The values of `enum` and `const`. */
  get literals(): unknown[] {
    return this.typed.flatMap(literalsOf);
  }

  /** Whether a string is allowed that is not among `literals`. */
  get takesAnyString(): boolean {
    return this.typed.some((one) => typesOf(one).includes('string') && !literalsOf(one).length);
  }

  /** Whether the keys here are left to the user. */
  get isRecord(): boolean {
    const nodes = this.likely(this.nodes);
    return (
      nodes.some(
        (node) => node.type === 'object' || node.additionalProperties || node.patternProperties,
      ) && nodes.every((node) => !node.properties)
    );
  }

  /** `undefined` also where the branches that are left have different ones. */
  get default(): unknown {
    const [sure] = this.annotations('default', always);
    if (sure !== undefined) return sure;
    const [first, ...others] = this.annotations('default');
    return others.every((other) => fingerprint(other) === fingerprint(first)) ? first : undefined;
  }

  /** What they give for a keyword such as `description` or `deprecated`, the nearest first. */
  annotations(keyword: string, least: number = maybe): unknown[] {
    return this.upTo(least)
      .map((node) => node[keyword])
      .filter((value) => value !== undefined);
  }

  /** Those of a key or an item. With its values so far, the strongest first, a union's tag picks its branch. */
  child(key: Key, ...soFar: unknown[]): Subschemas {
    const start: Applied[] = [];
    for (const [node, certainty] of this.found)
      for (const [inner, own] of this.reader.applicators.below(node, key))
        start.push([inner, Math.max(certainty, own)]);
    return this.reader.read(start, soFar);
  }

  /** These, with more keys that have schemas of their own. `read` gives those of one, or nothing for another key. */
  with(keys: Iterable<string>, read: ReadKey): Subschemas {
    return new WithMoreKeys(this.reader, this.found, keys, read);
  }

  private get typed(): Plain[] {
    return this.likely(this.nodes.filter((node) => typesOf(node).length > 0));
  }

  /** A later layer may still change a tag, so an unlikely branch is better than none. */
  private likely(nodes: Plain[]): Plain[] {
    const likely = nodes.filter((node) => this.found.get(node) !== unlikely);
    return likely.length > 0 ? likely : nodes;
  }

  private upTo(least: number): Plain[] {
    return [...this.found].filter(([, certainty]) => certainty <= least).map(([node]) => node);
  }
}

class WithMoreKeys extends Subschemas {
  constructor(
    reader: SchemaReader,
    found: ReadonlyMap<Plain, number>,
    private readonly moreKeys: Iterable<string>,
    private readonly readKey: ReadKey,
  ) {
    super(reader, found);
  }

  override get keys(): readonly string[] {
    return (this.knownKeys ??= [...new Set([...super.keys, ...this.moreKeys])]);
  }

  override child(key: Key, ...soFar: unknown[]): Subschemas {
    return this.readKey(String(key), soFar) ?? super.child(key, ...soFar);
  }
}
