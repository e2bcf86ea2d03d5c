import { didYouMean, displayFile } from '@presetkit/errors';
import { checkDirectives, isDirective, ownValue } from '@presetkit/merge-deep';
import type { Task } from '@presetkit/task';
import type { Fold } from '../fold/fold';
import type { Change } from '../fold/journal';
import { diff, patchAt } from '../fold/patch';
import type { Exported, ExportedFunction } from '../load/exports';
import type { Layer } from '../model/layer';
import { below, invalidAt, placeOf, siteIn, withLocation } from '../model/origin';
import type { Site, Warn } from '../model/origin';
import type { ResolvedPlugin } from '../model/result';
import type { Values } from '../model/values';
import type { Identity } from '../resolve/matcher';
import type { Target, TargetFinder } from '../resolve/targets';
import type { KeyOwners, UsedFunction } from '../validate/owners';
import { readEntries, type Entry } from './entries';
import { inlineName, type Opener } from './open';
import { mergeOptions, type GivenOptions } from './options';
import type { SuspectEntries } from './suspect-entries';

/** A plugin that is listed so far. Its factory is called only if it is still there in the end. */
interface Listed {
  /** The entry that gave it its place. */
  entry: Entry;
  /** An inline plugin has neither. */
  target?: Target;
  identity?: Identity;
  given: GivenOptions[];
  /** How it stands in the config so far. */
  shown: unknown;
  /** What came of loading its module. A failure counts only if it is still there in the end. */
  loaded?: Exported | { error: unknown };
}

function functionOf({ entry: { target: id, site }, target, loaded }: Listed): UsedFunction[] {
  if (!loaded || 'error' in loaded || typeof loaded.value !== 'function') return [];
  const names = { id: typeof id === 'string' ? id : undefined, name: target?.name };
  const fn = loaded.value as ExportedFunction;
  return [{ kind: 'plugin', fn, origin: loaded.origin, site, ...names }];
}

/** Gathers the plugin entries of all layers, and loads those that remain. */
export class Plugins {
  private list: Listed[] = [];
  /** The list as the journal knows it; absent until a layer has the key. */
  private shown: unknown[] | undefined;

  constructor(
    private readonly finder: TargetFinder,
    private readonly values: Values,
    private readonly warn: Warn,
    private readonly cwd: string,
    private readonly suspects: SuspectEntries,
    private readonly opener: Opener,
    private readonly owners: KeyOwners,
  ) {}

  /** Whether a layer has a key that lists plugins. */
  areIn({ value }: Layer): boolean {
    return this.finder.naming.keys.some((key) => ownValue(value, key) !== undefined);
  }

  /** Takes in a layer's entries, and gives the change for the journal. */
  *add({ value, origin }: Layer): Task<Change[]> {
    const { keys } = this.finder.naming;
    let written: unknown;
    for (const key of keys.filter((one) => ownValue(value, one) !== undefined))
      yield* this.read((written = ownValue(value, key)), siteIn(origin, key));
    this.owners.setPlugins(this.list.flatMap(functionOf));
    const [before, isDeleted] = [this.shown, isDirective(written) && written.$delete === true];
    this.shown = isDeleted ? undefined : this.list.map(({ shown }) => shown);
    const patch = isDeleted ? ({ kind: 'delete' } as const) : diff(before, this.shown, this.values);
    return patch ? [{ patch: patchAt(keys.slice(0, 1), patch) }] : [];
  }

  /** Loads the modules of the plugins so far, for the keys that they own, and says whether any was new. No factory is called. */
  *learnKeys(): Task<boolean> {
    const fresh = this.list.filter(({ loaded }) => !loaded);
    for (const listed of fresh) {
      try {
        listed.loaded = yield* this.opener.pluginExport(listed.entry, listed.target);
      } catch (error) {
        listed.loaded = { error };
      }
    }
    if (fresh.length > 0) this.owners.setPlugins(this.list.flatMap(functionOf));
    return fresh.length > 0;
  }

  /** Like `learnKeys`, once the list is final. */
  *settleKeys(): Task<void> {
    yield* this.learnKeys();
    for (const { entry, target, loaded } of this.list) {
      if (!loaded || !('error' in loaded)) continue;
      if (target) this.suspects.checkKind('plugin', target, entry);
      throw loaded.error;
    }
    this.owners.checkEachHasOne();
  }

  /** Calls the factories, and puts the plugins into the fold's draft. It follows `settleKeys`. */
  *load(fold: Fold): Task<ResolvedPlugin[]> {
    const plugins: ResolvedPlugin[] = [];
    for (const { entry, target, given, loaded } of this.list) {
      const make = this.opener.plugin(entry, target, given, loaded as Exported);
      plugins.push(yield* this.suspects.watch('plugin', entry, target, make));
    }
    const [key] = this.finder.naming.keys;
    if (key === undefined || !this.shown || !this.values.isPlain(fold.draft)) return plugins;
    for (const { value } of plugins) this.values.keepByReference(value);
    const config = { ...fold.draft, [key]: plugins.map(({ value }) => value) };
    fold.draft[key] = this.shown;
    fold.replace({ source: 'plugin loading', kind: 'engine' }, config);
    return plugins;
  }

  private *read(written: unknown, site: Site): Task<void> {
    if (!isDirective(written)) return yield* this.addAll(readEntries(written, 'plugin', site));
    withLocation(siteIn(site.origin), () => checkDirectives(written, site.path));
    if (written.$patch) {
      const hint = 'To change a plugin\'s options, list ["id", options].';
      throw invalidAt(below(site, '$patch'), '$patch does not apply to plugins', hint);
    }
    const entries = (name: string): Entry[] =>
      readEntries(written[name], 'plugin', below(site, name));
    if (written.$delete || written.$replace !== undefined) this.list = [];
    yield* this.addAll([
      ...entries('$replace'),
      ...entries('$remove').map((one) => ({ ...one, off: true })),
    ]);
    const earlier = new Set(this.list);
    yield* this.addAll(entries('$prepend'));
    this.list.sort((a, b) => Number(earlier.has(a)) - Number(earlier.has(b)));
    yield* this.addAll(entries('$append'));
  }

  private *addAll(entries: Entry[]): Task<void> {
    for (const entry of entries) {
      if (entry.off) this.remove(entry);
      else for (const listed of yield* this.findOrAppend(entry)) this.addOptions(listed, entry);
    }
  }

  private remove(entry: Entry): void {
    const { target, site } = entry;
    const removed = this.matching(entry);
    this.list = this.list.filter((listed) => !removed.includes(listed));
    if (removed.length > 0) return;
    const ids = this.list.flatMap(({ identity }) => identity?.id ?? []);
    const name = typeof target === 'string' ? target : inlineName(target);
    const details = { ...placeOf(site), hint: didYouMean(name, ids) };
    this.warn('UNMATCHED_PLUGIN', `There is no plugin "${name}" to remove`, details);
  }

  /** The listed plugins that an entry names. Without an instance name, it names every instance. */
  private matching({ target, instance, site }: Entry): Listed[] {
    const matcher = typeof target === 'string' && this.finder.matcher(target, site, instance);
    return this.list.filter(({ entry, identity }) =>
      matcher
        ? identity && matcher.matches(identity)
        : entry.target === target && (instance ?? entry.instance) === entry.instance,
    );
  }

  private *findOrAppend(entry: Entry): Task<Listed[]> {
    const { target: id, instance, site, isTuple } = entry;
    const isSame = (listed: Listed): boolean => listed.entry.instance === instance;
    const orAppend = (known: Listed[], target?: Target, identity?: Identity): Listed[] => {
      if (known.length > 0) return known;
      this.list.push({ entry, target, identity, given: [], shown: id });
      return this.list.slice(-1);
    };
    if (typeof id !== 'string') {
      const known = isTuple ? this.matching(entry) : [];
      return orAppend(known.filter((one) => one.entry.isTuple && isSame(one)));
    }

    const target = yield* this.finder.find(id, site);
    if (!target) {
      // Under pnpm, a config can name a plugin that only the preset which listed it can find.
      const copies = this.matching({ ...entry, instance: undefined });
      const [first] = copies;
      if (!first?.identity) throw this.finder.notFound(id, site);
      return orAppend(copies.filter(isSame), first.target, { ...first.identity, instance });
    }
    const known = this.list.find((one) => isSame(one) && one.target?.key === target.key);
    if (known) return [known];
    this.warnOfCopy(target, site);
    return orAppend([], target, { ...this.finder.identify(id, site, instance), file: target.file });
  }

  private warnOfCopy({ name, file }: Target, site: Site): void {
    const other = this.list.find(({ target }) => target?.name === name && target?.file !== file);
    if (name === undefined || file === undefined || other?.target?.file === undefined) return;
    const files = [other.target.file, file].map((one) => displayFile(one, this.cwd)).join(' and ');
    const hint = 'Install one version for both, for example with "npm dedupe".';
    this.warn('DUPLICATE_PLUGIN', `Two copies of ${name} are in use: ${files}`, {
      ...placeOf(site),
      hint,
    });
  }

  private addOptions(listed: Listed, { options, optionsSite }: Entry): void {
    if (!options) return;
    listed.given.push({ options, site: optionsSite });
    const { target, instance = [] } = listed.entry;
    listed.shown = [target, mergeOptions(listed.given, this.values)].concat(instance);
  }
}
