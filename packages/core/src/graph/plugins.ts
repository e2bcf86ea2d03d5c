import { displayFile, didYouMean } from '@presetkit/errors';
import { checkDirectives, isDirective, ownValue, type Plain } from '@presetkit/merge-deep';
import type { Change } from '../fold/journal';
import { diff, patchAt } from '../fold/patch';
import { callExport, loadExport, yieldsNothing, type ExportedFunction } from '../load/exported';
import type { AnyConfig } from '../options/types';
import { findTarget, missing, type Target } from '../resolve/target';
import type { Run } from '../run/run';
import type { Task } from '../run/task';
import { checkPresetOptions } from '../validate/options-schema';
import { readEntries, type Entry } from './entries';
import type { Layer } from './layer';
import { mergeOptions, type GivenOptions } from './options';
import { below, invalidAt, originWithin, placing, type Site } from './origin';
import { Selector, type Identity } from './selector';

/** A plugin of the result. */
export interface ResolvedPlugin {
  /** The package name or file; for an inline plugin, its own name if it has one. */
  name: string;
  file: string | undefined;
  options: AnyConfig;
  value: unknown;
}

/** A plugin that is listed so far. It is loaded only if it is still there in the end. */
interface Listed {
  /** The entry that gave it its place. */
  entry: Entry;
  named?: { target: Target; identity: Identity };
  given: GivenOptions[];
  /** How it stands in the config so far. */
  shown: unknown;
}

function inlineName(plugin: object): string {
  const { name } = plugin as { name?: unknown };
  const className = plugin.constructor?.name;
  return typeof name === 'string' && name
    ? name
    : className && !/^(Object|\w*Function)$/.test(className)
      ? className
      : 'inline plugin';
}

/** Gathers the plugin entries of all layers, and loads those that remain. */
export class Plugins {
  private list: Listed[] = [];
  /** The list as the journal knows it; absent until a layer has the key. */
  private shown: unknown[] | undefined;

  constructor(private readonly run: Run) {}

  /** Takes in a layer's entries, and gives the change for the journal. */
  *add(layer: Layer): Task<Change[]> {
    const { keys } = this.run.settings.naming.plugin;
    const listed = keys.filter((key) => ownValue(layer.value, key) !== undefined);
    if (listed.length === 0) return [];
    let deleted = false;
    for (const key of listed) {
      const written = ownValue(layer.value, key);
      deleted = isDirective(written) && written.$delete === true;
      yield* this.read(written, { origin: layer, path: [key] });
    }
    const before = this.shown;
    this.shown = deleted ? undefined : this.list.map(({ shown }) => shown);
    const patch = deleted ? ({ kind: 'delete' } as const) : diff(before, this.shown, this.run.data);
    return patch ? [{ patch: patchAt(keys.slice(0, 1), patch) }] : [];
  }

  /** Loads the plugins, and puts their values into the config. */
  *load(): Task<ResolvedPlugin[]> {
    const { data, fold, settings } = this.run;
    const plugins: ResolvedPlugin[] = [];
    for (const listed of this.list) plugins.push(yield* this.instantiate(listed));
    const [key] = settings.naming.plugin.keys;
    if (key === undefined || !this.shown || !data.isPlain(fold.draft)) return plugins;
    for (const { value } of plugins) data.keep(value);
    const config = { ...fold.draft, [key]: plugins.map(({ value }) => value) };
    fold.draft[key] = this.shown;
    fold.replace({ source: 'plugin loading', kind: 'engine' }, config);
    return plugins;
  }

  private *read(written: unknown, site: Site): Task<void> {
    if (!isDirective(written)) return yield* this.addAll(readEntries(written, 'plugin', site));
    placing(site.origin, [], () => checkDirectives(written, site.path));
    if (written.$patch)
      throw invalidAt(
        below(site, '$patch'),
        '$patch does not apply to plugins',
        'To change a plugin\'s options, list ["id", options].',
      );
    const entries = (name: string): Entry[] =>
      readEntries(written[name], 'plugin', below(site, name));
    if (written.$delete || written.$replace !== undefined) this.list = [];
    yield* this.addAll([
      ...entries('$replace'),
      ...entries('$remove').map((entry) => ({ ...entry, off: true })),
    ]);
    const earlier = new Set(this.list);
    yield* this.addAll(entries('$prepend'));
    this.list.sort((a, b) => Number(earlier.has(a)) - Number(earlier.has(b)));
    yield* this.addAll(entries('$append'));
  }

  private *addAll(entries: Entry[]): Task<void> {
    for (const entry of entries) {
      if (entry.off) this.remove(entry);
      else for (const listed of yield* this.place(entry)) this.addOptions(listed, entry);
    }
  }

  private remove(entry: Entry): void {
    const { target, site } = entry;
    const removed = this.inherited(entry);
    if (removed.length === 0) {
      const ids = this.list.flatMap(({ named }) => named?.identity.id ?? []);
      const name = typeof target === 'string' ? target : inlineName(target);
      this.run.warn(
        'UNMATCHED_PLUGIN',
        `There is no plugin "${name}" to remove`,
        site,
        didYouMean(name, ids),
      );
    }
    this.list = this.list.filter((listed) => !removed.includes(listed));
  }

  private inherited({ target, instance, site }: Entry): Listed[] {
    if (typeof target !== 'string') {
      return this.list.filter(
        ({ entry }) =>
          entry.target === target && (instance === undefined || entry.instance === instance),
      );
    }
    const selector = new Selector(this.run, { id: target, kind: 'plugin', site }, instance);
    return this.list.filter(({ named }) => named && selector.matches(named.identity));
  }

  /** The listed plugins that an entry means. If there are none, it is added. */
  private *place(entry: Entry): Task<Listed[]> {
    const { target: id, instance, site, isTuple } = entry;
    const same = (listed: Listed): boolean => listed.entry.instance === instance;
    const append = (named?: Listed['named']): Listed[] => {
      const listed = { entry, named, given: [], shown: id };
      this.list.push(listed);
      return [listed];
    };
    if (typeof id !== 'string') {
      const known = isTuple
        ? this.inherited(entry).filter((listed) => same(listed) && listed.entry.isTuple)
        : [];
      return known.length > 0 ? known : append();
    }

    const reference = { id, kind: 'plugin', site } as const;
    const target = yield* findTarget(this.run, reference);
    if (!target) {
      const copies = this.inherited({ ...entry, instance: undefined });
      const named = copies[0]?.named;
      if (!named) throw missing(this.run, reference);
      return copies.some(same)
        ? copies.filter(same)
        : append({ ...named, identity: { ...named.identity, instance } });
    }
    const known = this.list.find(
      (listed) => same(listed) && listed.named?.target.key === target.key,
    );
    if (known) return [known];
    this.warnOfCopy(target, entry);
    const { names } = new Selector(this.run, reference, instance);
    return append({ target, identity: { id, names, file: target.file, instance } });
  }

  private warnOfCopy({ name, file }: Target, { site }: Entry): void {
    const other = this.list.find(
      ({ named }) => named?.target.name === name && named?.target.file !== file,
    )?.named?.target.file;
    if (name === undefined || file === undefined || other === undefined) return;
    const files = [other, file].map((one) => displayFile(one, this.run.cwd)).join(' and ');
    this.run.warn(
      'DUPLICATE_PLUGIN',
      `Two copies of ${name} are in use: ${files}`,
      site,
      'Install one version for both, for example with "npm dedupe".',
    );
  }

  private addOptions(listed: Listed, { options, optionsSite }: Entry): void {
    if (!options) return;
    listed.given.push({ options, site: optionsSite });
    const { target, instance } = listed.entry;
    listed.shown = [
      target,
      mergeOptions(this.run, listed.given),
      ...(instance === undefined ? [] : [instance]),
    ];
  }

  private *instantiate({ entry, named, given }: Listed): Task<ResolvedPlugin> {
    const { run } = this;
    const name = named?.target.source ?? inlineName(entry.target as object);
    const file = named?.target.file;
    let options: Plain = mergeOptions(run, given);
    if (!named && !entry.isTuple) return { name, file, options, value: entry.target };

    const loaded = named
      ? yield* loadExport(run, 'plugin', named.target, entry.site.origin)
      : undefined;
    const origin = loaded?.origin ?? originWithin(entry.site, name);
    let value = loaded ? loaded.value : entry.target;
    if (typeof value === 'function') {
      const factory = value as ExportedFunction;
      options = yield* checkPresetOptions(
        run,
        factory.optionsSchema,
        options,
        given,
        origin,
        entry.site,
      );
      value = yield* callExport(run, 'plugin', factory, run.data.copy(options), origin);
    }
    if (value === undefined || value === null) throw yieldsNothing('plugin', origin, value);
    return { name, file, options, value };
  }
}
