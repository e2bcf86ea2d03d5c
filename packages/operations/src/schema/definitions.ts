import type { Plain } from '@presetkit/merge-deep';

/** A reference to one of the printed schema's definitions. */
export const refTo = (name: string): Plain => ({ $ref: `#/definitions/${name}` });

/** The definitions of the printed schema. Each is made once, so a schema may refer to itself. */
export class Definitions {
  readonly all = new Map<string, unknown>();
  private readonly names = new Map<string, Map<unknown, string>>();
  private readonly uses = new Map<string, number>();

  /** The name of the definition that is this `variant` of `node`. `label` is a wish for that name. */
  nameOf(node: unknown, variant: string, label: string, make: (name: string) => unknown): string {
    const names = this.names.get(variant) ?? new Map<unknown, string>();
    this.names.set(variant, names);
    const known = names.get(node);
    if (known !== undefined) return known;
    // Neither a dot nor a dash is left, so a name cannot equal a numbered one or one of presetkit's.
    const word = label.replace(/\W/g, '_').replace(/^_*$|^__proto__$/, 'value');
    const count = (this.uses.get(word) ?? 0) + 1;
    const name = count > 1 ? `${word}-${count}` : word;
    this.uses.set(word, count);
    names.set(node, name);
    this.all.set(name, make(name));
    return name;
  }
}
