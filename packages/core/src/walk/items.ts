import { isList, isPlain, type Plain } from '@presetkit/merge-deep';
import type { Task } from '@presetkit/task';
import type { AddSurroundings } from '../hooks/surroundings';
import {
  invalidAt,
  locatorAt,
  originWithin,
  siteIn,
  withLocation,
  withValue,
} from '../model/origin';
import type { Origin, Site } from '../model/origin';
import type { Settings } from '../options/settings';
import { ask, splitCondition, type Block } from './blocks';
import { isSkipped } from './entries';

/** Stands in a list for a function that is yet to be called, since it must see the items before it. */
export class ItemCall {
  /** `run` gives the function's value, and puts that in the list. */
  constructor(readonly run: () => Task<unknown>) {}
}

export interface Item extends Block {
  site: Site;
  /** Of an `ItemCall`: gives the item that its function makes, unless that is one to skip. */
  call?(): Task<Item | undefined>;
}

/** Gives the layers that a value is a list of; or nothing, if it is a layer itself. */
export type ItemPicker = (value: unknown, origin: Origin) => Item[] | undefined;

/** Some packages publish a config as the named exports of a module. */
function withoutNamespace(item: unknown): unknown {
  const { __esModule, [Symbol.toStringTag]: tag } = Object(item) as Record<PropertyKey, unknown>;
  if (tag !== 'Module' && __esModule !== true) return item;
  const fields = Object.entries(item as Plain).filter(([key]) => key !== '__esModule');
  return (item as Plain).default ?? Object.fromEntries(fields);
}

const NAMING = { name: '"items.name"', code: 'INVALID_CONFIG' } as const;

export function itemPicker(
  { items: options, traits, plain, api }: Pick<Settings, 'items' | 'traits' | 'plain' | 'api'>,
  addSurroundings: AddSurroundings,
): ItemPicker {
  function itemAt(site: Site, items: unknown[], index: number): Block {
    const { source, dirname, file } = site.origin;
    const written = items[index];
    if (!options || !isPlain(written)) {
      const origin = { ...site.origin, locate: locatorAt(site) };
      return { value: written, written, origin, applies: true };
    }
    const context = { index, items, dirname, file, api };
    const when = (): unknown =>
      options.when?.({ ...written }, addSurroundings(site.origin, context));
    const applies = !options.when || ask(when, site, 'items', 'This config');
    const name = withLocation(site, () => options.name?.({ ...written }), NAMING);
    const origin = originWithin(
      site,
      typeof name === 'string' && name ? name : `${source} (item ${index + 1})`,
    );
    return { ...splitCondition(written, origin, options.omit ?? []), applies };
  }

  return (value, origin) => {
    if (plain) return undefined;
    if (!isList(value)) {
      const isSingle =
        options?.single && origin.file && origin.via.length === 0 && !origin.skipsMerger;
      if (!isSingle || !isPlain(value)) return undefined;
      const site = siteIn(withValue(origin, value));
      return [{ ...itemAt(site, [value], 0), site }];
    }
    const summary = `${origin.source} is a list of configs, which this merger would fuse into one`;
    if (traits.listHint && !options) throw invalidAt(siteIn(origin), summary, traits.listHint);
    const items = traits.takes === 'objects' ? value.map(withoutNamespace) : value;
    const list = withValue(origin, value);
    const pick = (index: number): Item | undefined => {
      const [item, site] = [items[index], siteIn(list, index)];
      if (isSkipped(item)) return undefined;
      const picked = { ...itemAt(site, items, index), site };
      if (!(item instanceof ItemCall)) return picked;
      return {
        ...picked,
        *call() {
          (items as unknown[])[index] = withoutNamespace(yield* item.run());
          return pick(index);
        },
      };
    };
    return items.flatMap((_, index) => pick(index) ?? []);
  };
}
