import { computeOf, isDeferInUse, isList, type Plain } from '@presetkit/merge-deep';
import { done, isThenable, type Task } from '@presetkit/task';
import {
  gaveNothing,
  type Exported,
  type ExportedFunction,
  type ExportLoader,
} from '../load/exports';
import {
  invalidAt,
  locatorAt,
  originWithin,
  siteIn,
  type Origin,
  type Site,
} from '../model/origin';
import type { ResolvedPlugin } from '../model/result';
import type { Values } from '../model/values';
import type { Settings } from '../options/settings';
import type { Target } from '../resolve/targets';
import type { KeyOwners, UsedFunction } from '../validate/owners';
import type { Entry } from './entries';
import { ItemCall } from './items';
import type { Callee, GivenOptions, OptionsResolver } from './options';

/** A preset that is loaded and has its options, but is not yet called or applied. */
export interface OpenPreset {
  /** Equal for two that would be applied only once. */
  key: string;
  origin: Origin;
  options: Plain;
  /** Where it is listed. */
  site: Site;
  /** It is applied even if it has been before. */
  isRepeated?: boolean;
  /** Gives its value, for which a function is called once. */
  content(): Task<unknown>;
}

/** What to call a plugin that is listed without an id. */
export function inlineName(plugin: object): string {
  const { name } = plugin as { name?: unknown };
  if (typeof name === 'string' && name) return name;
  const className = plugin.constructor?.name;
  return className && !/^(Object|\w*Function)$/.test(className) ? className : 'inline plugin';
}

function refuseDeferred(value: object, plugin: string, site: Site): void {
  if (!computeOf(value)) return;
  const hint =
    'Plugins are loaded before deferred values are settled. Let the plugin read the key from the config.';
  throw invalidAt(site, `An option of the plugin "${plugin}" cannot be deferred`, hint);
}

/** Loads presets and plugins, and gives them their options. */
export class Opener {
  constructor(
    private readonly exports: ExportLoader,
    private readonly options: OptionsResolver,
    private readonly values: Values,
    private readonly settings: Pick<
      Settings,
      'ignoresUnusedOptions' | 'items' | 'traits' | 'plain'
    >,
    private readonly owners: Pick<KeyOwners, 'addPreset'>,
  ) {}

  *preset(
    target: Target,
    id: string,
    site: Site,
    given: GivenOptions[] = [],
    instance?: string,
  ): Task<OpenPreset> {
    const { value, origin } = yield* this.exports.load('preset', target, site.origin);
    if (typeof value === 'function')
      return yield* this.presetFunction(
        { fn: value as ExportedFunction, origin, site, name: target.name },
        id,
        given,
        [target.key, instance],
      );
    const unused = given.find(({ options }) => Object.keys(options).length > 0);
    if (unused && !this.settings.ignoresUnusedOptions) {
      const summary = `Preset "${origin.source}" takes no options, because it is not a function`;
      throw invalidAt(unused.site, summary, 'Remove them, or set those keys in the config itself.');
    }
    const key =
      instance === undefined ? target.key : this.values.fingerprint([target.key, instance]);
    const get = (): Task<unknown> => done(value);
    const content = isList(value) ? this.contentOf(get, origin) : get;
    return { key, origin, options: {}, site, content };
  }

  /** `identity` and the final options tell it from other presets. */
  *presetFunction(
    callee: Callee & Pick<UsedFunction, 'name'>,
    id: string | undefined,
    given: GivenOptions[],
    identity: unknown,
  ): Task<OpenPreset> {
    const { exports, values } = this;
    const { fn, origin, site } = callee;
    this.owners.addPreset({ ...callee, kind: 'preset', id });
    const options = yield* this.options.forPreset(callee, id, given);
    const content = this.contentOf(
      () => exports.call('preset', fn, values.copy(options), origin),
      origin,
    );
    return { key: values.fingerprint([identity, options]), origin, options, site, content };
  }

  /** What a plugin exports, before any factory is called. An inline plugin has no `target`. */
  *pluginExport({ target: written, site }: Entry, target: Target | undefined): Task<Exported> {
    if (target) return yield* this.exports.load('plugin', target, site.origin);
    return { value: written, origin: originWithin(site, inlineName(written as object)) };
  }

  /** An inline plugin is called only if it is listed as `[fn, options]`. */
  *plugin(
    entry: Entry,
    target: Target | undefined,
    given: GivenOptions[],
    { value, origin }: Exported,
  ): Task<ResolvedPlugin> {
    const { site } = entry;
    const [name, file] = [target?.source ?? inlineName(entry.target as object), target?.file];
    let options = this.options.merge(given);
    if (isDeferInUse()) this.values.copy(options, (kept) => refuseDeferred(kept, name, site));
    if (!target && !entry.isTuple) return { name, file, options, value: entry.target };
    if (typeof value === 'function') {
      const fn = value as ExportedFunction;
      options = yield* this.options.check({ fn, origin, site }, options, given);
      value = yield* this.exports.call('plugin', fn, this.values.copy(options), origin);
    }
    if (value === undefined || value === null) throw gaveNothing('plugin', origin, value);
    return { name, file, options, value };
  }

  /** Gets a preset's value once, however often it is asked for. */
  private contentOf(get: () => Task<unknown>, origin: Origin): () => Task<unknown> {
    let known: { value: unknown } | undefined;
    return () => (known ? done(known.value) : this.getContent(get, origin, (one) => (known = one)));
  }

  private *getContent(
    get: () => Task<unknown>,
    origin: Origin,
    keep: (known: { value: unknown }) => void,
  ): Task<unknown> {
    const value = yield* this.withItemsSettled(yield* get(), origin);
    keep({ value });
    return value;
  }

  /** In a list for a merger of objects, a promise is waited for, and a function is called like a preset. */
  private *withItemsSettled(list: unknown, origin: Origin): Task<unknown> {
    const { plain, traits } = this.settings;
    const isOpen = (item: unknown): boolean => typeof item === 'function' || isThenable(item);
    if (plain || traits.takes !== 'objects' || !isList(list) || !list.some(isOpen)) return list;
    const items: unknown[] = [];
    for (const [index, written] of list.entries()) {
      const site = siteIn(origin, index);
      const at = { ...origin, locate: locatorAt(site) };
      const item = yield* this.exports.settle('preset', written, at);
      const callee = { fn: item as ExportedFunction, origin: at, site };
      const run = (): Task<unknown> => this.callItem(callee, items, index);
      if (typeof item !== 'function') items.push(item);
      // A tool's `items.when` is shown the whole list, so it must have every function's value.
      else if (this.settings.items) yield* run();
      else items.push(new ItemCall(run));
    }
    return items;
  }

  private *callItem(callee: Callee, items: unknown[], index: number): Task<unknown> {
    this.owners.addPreset({ ...callee, kind: 'preset' });
    const options = yield* this.options.forPreset(callee, undefined, []);
    return (items[index] = yield* this.exports.call('preset', callee.fn, options, callee.origin));
  }
}
