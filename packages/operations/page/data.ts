import type { PageData, PageKey, PageView } from '../src/inspect/page-data';
import { byId } from './dom';

export const data = JSON.parse(byId('data').textContent) as PageData;

/** The view of each of `data.files` in an environment. */
export function viewsIn(env: string): (PageView | undefined)[] {
  return (data.viewIndexes[data.envs.indexOf(env)] ?? []).map((index) => data.views[index]);
}

export function keysOf(view: PageView): PageKey[] {
  return view.keys.flatMap((index) => data.keys[index] ?? []);
}

/** A layer, and every layer above it. */
export function layersAbove(layer: number | undefined): number[] {
  return layer === undefined ? [] : [layer, ...layersAbove(data.layers[layer]?.parent)];
}

/** The files that have each view in an environment. */
export function groupsIn(env: string): Map<PageView, string[]> {
  const groups = new Map<PageView, string[]>();
  for (const [index, view] of viewsIn(env).entries()) {
    const file = data.files[index];
    if (!view || !file) continue;
    const files = groups.get(view) ?? [];
    files.push(file);
    groups.set(view, files);
  }
  return groups;
}

export const appliesIn = ({ nodes }: PageView, layer: number): boolean =>
  nodes.some((node) => node.layer === layer && node.status === 'applied');

/** Makes a test for texts that have all the words of a search. */
export function matcherFor(search: string): (text: string) => boolean {
  const words = search.toLowerCase().split(/\s+/);
  return (text) => words.every((word) => text.toLowerCase().includes(word));
}
