import type { Key } from '@presetkit/errors';
import { ownValue, valueAt, type Plain } from '@presetkit/merge-deep';
import type { SchemaShape } from '@presetkit/schema';
import type { History } from '../explain/history';
import type { Fold } from '../fold/fold';
import type { Journal } from '../fold/journal';
import { SchemaDefaults } from '../fold/schema-defaults';
import { Layer } from '../model/layer';
import { placeOf, siteIn, type Origin, type Warn } from '../model/origin';

/** A layer may set a key before its owner is listed, as a user's file does for a project's plugin. */
export class EarlyLayers {
  constructor(
    private readonly shape: SchemaShape,
    private readonly journal: Journal,
    private readonly history: History,
    private readonly fold: Fold,
    private readonly convertStrings: (value: unknown, origin: Origin) => unknown,
    private readonly warn: Warn,
  ) {}

  /** `since` has the length that the journal had when each key got an owner. */
  catchUp(since: ReadonlyMap<string, number>): void {
    for (const key of this.shape.owned.keys())
      for (const [position, { by }] of this.journal.entries.slice(0, since.get(key)).entries()) {
        if (!(by instanceof Layer) || ownValue(by.own, key) === undefined) continue;
        const own = { [key]: ownValue(by.own, key) };
        if (by.origin.isUntyped)
          this.retype(own, this.convertStrings(own, by.origin), [], by.origin);
        const directives = by.directives.filter(([first]) => first === key);
        if (directives.length > 0) this.checkDirectives({ own, directives }, by.origin, position);
      }
  }

  /** Gives its type to each text of an INI layer that is still in the config. */
  private retype(written: unknown, typed: unknown, path: Key[], origin: Origin): void {
    const { fold, history } = this;
    const { values } = history;
    if (values.isPlain(written) && values.isPlain(typed)) {
      for (const [key, inner] of Object.entries(written))
        this.retype(inner, ownValue(typed, key), [...path, key], origin);
      return;
    }
    if (typed === undefined || values.equal(written, typed)) return;
    if (!values.equal(valueAt(fold.draft, path), written)) return;
    if (history.blame(path)?.file !== origin.file) return;
    const config = values.copy(fold.draft);
    (valueAt(config, path.slice(0, -1)) as Plain)[String(path.at(-1))] = typed;
    fold.replace({ source: 'schema', kind: 'engine' }, config);
  }

  private checkDirectives(
    part: Pick<Layer, 'own' | 'directives'>,
    origin: Origin,
    position: number,
  ): void {
    const defaults = new SchemaDefaults(this.shape, this.history.values, (config) => config);
    if (!defaults.neededBy(part, this.journal.stateAt(position))) return;
    const [path = []] = part.directives;
    const summary = `This directive does not see the defaults of "${path[0]}", whose owner is listed after it`;
    const hint = 'List the preset or plugin that owns the key in this file too.';
    this.warn('MISSED_DEFAULT', summary, { ...placeOf(siteIn(origin, ...path)), hint });
  }
}
