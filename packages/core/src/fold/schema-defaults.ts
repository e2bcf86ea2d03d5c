import { isDirective, ownValue, valueAt, type Plain } from '@presetkit/merge-deep';
import type { SchemaShape } from '@presetkit/schema';
import type { Layer } from '../model/layer';
import type { Values } from '../model/values';
import { patchOfPaths, type Patch } from './patch';

/** A schema fills in its defaults last, but a directive such as `$append` must find them in place. */
export class SchemaDefaults {
  /** The paths that a directive has set or deleted. No default comes back there. */
  private readonly settled = new Set<string>();

  /** `withPaths` makes the file paths of a config absolute. */
  constructor(
    private readonly shape: SchemaShape,
    private readonly values: Values,
    private readonly withPaths: (config: Plain) => Plain,
  ) {}

  /** The defaults that the directives of `layer` work on and `draft` lacks: as a config, and as the patch that adds them. */
  neededBy(
    { own, directives }: Pick<Layer, 'own' | 'directives'>,
    draft: unknown,
  ): { config: Plain; patch: Patch } | undefined {
    if (directives.length === 0 || !this.shape.checksAnything) return undefined;
    const needed: Plain = {};
    const added = [...this.editedPaths(own, [])].flatMap((path) => [
      ...this.addAlong(path, needed, own, draft),
    ]);
    if (added.length === 0) return undefined;
    const config = this.withPaths(needed);
    return { config, patch: patchOfPaths(added, config, this.values) };
  }

  private *editedPaths(value: unknown, path: string[]): Generator<string[]> {
    if (!this.values.isPlain(value) || this.settled.has(JSON.stringify(path))) return;
    if (isDirective(value)) {
      this.settled.add(JSON.stringify(path));
      // `$delete` needs only the object around its key.
      if (value.$replace === undefined) yield value.$delete ? path.slice(0, -1) : path;
      return;
    }
    for (const [key, inner] of Object.entries(value))
      yield* this.editedPaths(inner, [...path, key]);
  }

  /** Puts the missing defaults on the way to `path` into `needed`, and gives their paths. */
  private *addAlong(
    path: string[],
    needed: Plain,
    layer: unknown,
    draft: unknown,
  ): Generator<string[]> {
    const { values } = this;
    // Either may have the tag that picks a union's branch.
    let subschemas = this.shape.read([], layer, draft);
    for (const [depth, key] of path.entries()) {
      const at = path.slice(0, depth + 1);
      const current = valueAt(draft, at);
      if (current !== undefined && !values.isPlain(current)) return;
      subschemas = subschemas.child(key, valueAt(layer, at), current);
      if (current !== undefined || valueAt(needed, at) !== undefined) continue;
      const value = subschemas.default;
      if (!values.isPlain(value) && !values.isList(value)) continue;
      let holder = needed;
      for (const outer of at.slice(0, -1)) {
        if (!values.isPlain(ownValue(holder, outer))) holder[outer] = {};
        holder = holder[outer] as Plain;
      }
      holder[key] = values.copyAndCheck(value).value;
      yield at;
    }
  }
}
