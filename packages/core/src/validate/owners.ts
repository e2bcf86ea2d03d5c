import { displayFile } from '@presetkit/errors';
import { isPlain } from '@presetkit/merge-deep';
import { SchemaShape, whyNoSchema, type Schema } from '@presetkit/schema';
import { remember } from '@presetkit/task';
import type { Journal } from '../fold/journal';
import type { ExportedFunction } from '../load/exports';
import type { EntryKind } from '../model/context';
import { invalidAt, siteIn, wrongValue, type Origin, type Site, type Warn } from '../model/origin';
import type { Settings } from '../options/settings';
import { warnIfUnreadable } from './unreadable';

/** A preset function or a plugin's factory that a run uses. */
export interface UsedFunction {
  kind: EntryKind;
  fn: ExportedFunction;
  origin: Origin;
  /** Where it is listed. */
  site: Site;
  /** The id as it is written there, and the full name of its package. */
  id?: string;
  name?: string;
}

const HINT = 'Write configSchema = { key: schema }, with one schema for each top-level key.';

/** Refuses what is given as a schema, but is none. `name` says where it is given. */
export function asSchema(schema: unknown, name: string, origin: Origin, hint?: string): Schema {
  const rule = `The ${name} must be a JSON Schema or a Standard Schema`;
  if (!isPlain(schema) && !('~standard' in Object(schema)))
    throw wrongValue(siteIn(origin), rule, schema, hint);
  const reason = whyNoSchema(schema as object);
  if (reason) throw invalidAt(siteIn(origin), `${rule}, but ${reason}`, hint);
  return schema as Schema;
}

/** Knows which presets and plugins own top-level keys, and keeps the run's shape in step with them. */
export class KeyOwners {
  /** The length that the journal had when each key first got an owner. */
  readonly since = new Map<string, number>();
  private readonly presets: UsedFunction[] = [];
  private plugins: UsedFunction[] = [];
  private readonly shapes = new Map<ExportedFunction, [key: string, shape: SchemaShape][]>();
  private readonly presetOwners = new Map<ExportedFunction, UsedFunction>();

  /** `settings.shape` must be the run's own. */
  constructor(
    private readonly settings: Pick<Settings, 'shape' | 'layerShape' | 'engineKeys' | 'naming'>,
    private readonly journal: Pick<Journal, 'entries'>,
    private readonly cwd: string,
    private readonly warn: Warn,
  ) {}

  get used(): UsedFunction[] {
    return [...this.presets, ...this.plugins];
  }

  addPreset(preset: UsedFunction): void {
    this.presets.push(preset);
    if (preset.fn.configSchema === undefined || this.presetOwners.has(preset.fn)) return;
    this.presetOwners.set(preset.fn, preset);
    this.addKeysOf(preset);
  }

  /** Takes the place of the plugins so far, since a later layer may switch one off. */
  setPlugins(plugins: UsedFunction[]): void {
    this.plugins = plugins;
    this.settings.shape.owned.clear();
    for (const owner of this.owners) this.addKeysOf(owner);
  }

  /** Refuses a key with two owners. That must wait until no plugin can be switched off any more. */
  checkEachHasOne(): void {
    const byKey = new Map<string, UsedFunction>();
    for (const owner of this.owners) {
      for (const [key] of this.keysOf(owner)) {
        const other = byKey.get(key);
        if (other?.fn === owner.fn) continue;
        const isCopy = other?.origin.source === owner.origin.source;
        const rival = other ? this.nameOf(other, isCopy) : this.partOfToolWith(key);
        byKey.set(key, owner);
        if (rival === undefined) continue;
        const summary = `The key "${key}" has two owners: ${rival} and ${this.nameOf(owner, isCopy)}`;
        const hint = !other
          ? `The ${owner.kind} must give its key another name in its configSchema.`
          : isCopy && owner.name
            ? 'Install one version for both, for example with "npm dedupe".'
            : 'Switch one of them off with ["id", false].';
        throw invalidAt(owner.site, summary, hint);
      }
    }
  }

  private get owners(): UsedFunction[] {
    const plugins = this.plugins.filter(({ fn }) => fn.configSchema !== undefined);
    return [...this.presetOwners.values(), ...plugins];
  }

  private addKeysOf(owner: UsedFunction): void {
    for (const [key, shape] of this.keysOf(owner)) {
      this.settings.shape.owned.set(key, shape);
      remember(this.since, key, () => this.journal.entries.length);
    }
  }

  private partOfToolWith(key: string): string | undefined {
    const { shape, layerShape, engineKeys, naming } = this.settings;
    if (engineKeys.has(key) || naming.plugin.keys.includes(key)) return 'presetkit itself';
    if (shape.ownKeys.includes(key)) return "the tool's schema";
    return layerShape.ownKeys.includes(key) ? "the tool's layerSchema" : undefined;
  }

  private nameOf({ kind, origin: { source, file } }: UsedFunction, withFile: boolean): string {
    return `${kind} "${source}"${withFile && file ? ` in ${displayFile(file, this.cwd)}` : ''}`;
  }

  private keysOf({ fn, origin }: UsedFunction): [key: string, shape: SchemaShape][] {
    return remember(this.shapes, fn, () => {
      const { configSchema } = fn;
      const whole = `configSchema of "${origin.source}"`;
      if (!isPlain(configSchema) || '~standard' in configSchema)
        throw invalidAt(siteIn(origin), `The ${whole} must be an object of schemas by key`, HINT);
      return Object.entries(configSchema).map(([key, given]) => {
        const name = `key "${key}" in the ${whole}`;
        if (key === '__proto__') throw invalidAt(siteIn(origin), `The ${name} is not allowed`);
        // For one key, a default alone is a schema of some use.
        const isDefault = isPlain(given) && 'default' in given && !('~standard' in given);
        asSchema(isDefault ? { type: [], ...given } : given, name, origin, HINT);
        const shape = SchemaShape.ofKey(given as Schema, this.settings.shape.others);
        warnIfUnreadable(shape, name, this.warn, { file: origin.file, via: origin.chain });
        return [key, shape];
      });
    });
  }
}
