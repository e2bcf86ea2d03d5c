import type { PageKey, PageNode, PageView } from '../src/inspect/page-data';
import { appliesIn, data, groupsIn, keysOf, layersAbove, viewsIn } from './data';
import { button, byId, count, html, moveByArrows, number } from './dom';
import type { Selected, Selection } from './selection';

const INDENT = 14;
const DEEPEST_INDENT = 8;

/** How many keys each layer decides itself, and how many with the layers under it. */
function countWins(keys: PageKey[]): Record<'own' | 'all', number[]> {
  const [own, all]: [number[], number[]] = [[], []];
  for (const { steps, winner } of keys) {
    const layer = steps[winner]?.layer;
    if (layer !== undefined) own[layer] = (own[layer] ?? 0) + 1;
    for (const above of layersAbove(layer)) all[above] = (all[above] ?? 0) + 1;
  }
  return { own, all };
}

/** The file and environment nearest to the selected ones in which a layer applies. */
function whereApplies(layer: number, now: Selection): Partial<Selection> | undefined {
  for (const env of [now.env, ...data.envs]) {
    const views = viewsIn(env);
    const applies = data.files.filter((_, at) => views[at] && appliesIn(views[at], layer));
    const file = applies.includes(now.file) ? now.file : applies[0];
    if (file !== undefined) return { file, env };
  }
  return undefined;
}

/** The tree of sources, presets, blocks and items. */
export class Graph {
  private readonly frame = byId('graph');
  private drawn = new Map<number, HTMLElement>();

  constructor(private readonly selected: Selected) {
    moveByArrows(this.frame, '.node');
    // The tree is one stop for the Tab key.
    this.frame.addEventListener('focusin', ({ target }) => {
      for (const node of this.drawn.values()) node.tabIndex = node === target ? 0 : -1;
    });
  }

  draw(view: PageView): void {
    const [focused] = [...this.drawn].find(([, node]) => node === document.activeElement) ?? [];
    const wins = countWins(keysOf(view));
    const groups = [...groupsIn(this.selected.now.env)];
    const nodes = view.nodes.map((node, index): [number, HTMLElement] => {
      const { layer, status, details } = node;
      const { label = '', parent = -1, condition = [] } = data.layers[layer] ?? {};
      const [own, all] = [wins.own[layer] ?? 0, wins.all[layer] ?? 0];
      const files = groups.reduce(
        (sum, [one, { length }]) => sum + (appliesIn(one, layer) ? length : 0),
        0,
      );
      const hasChildren = data.layers[view.nodes[index + 1]?.layer ?? -1]?.parent === layer;
      const counts = `${number(own)} own${hasChildren ? ` + ${number(all - own)} under it` : ''}`;
      const reach =
        condition.length > 0 && groups.length > 0 ? [`applies to ${count(files, 'file')}`] : [];
      // A preset's own files repeat its name, which the tree already shows.
      const start = `${data.layers[parent]?.label}/`;
      const made = button(
        { class: `node ${status}`, tabindex: index === 0 ? 0 : -1 },
        () => this.pick(node),
        status === 'applied' && html('small', { class: 'count' }, counts),
        html(
          'span',
          { class: 'label' },
          label.startsWith(start) ? label.slice(start.length) : label,
        ),
        ...condition.map((text) => html('code', { title: text }, text)),
        html('small', { class: 'detail' }, [...details, ...reach].join(' · ')),
      );
      const depth = Math.min(layersAbove(layer).length - 1, DEEPEST_INDENT);
      made.style.marginLeft = `${depth * INDENT}px`;
      made.style.setProperty('--own', `${(100 * own) / (view.keys.length || 1)}%`);
      made.style.setProperty('--all', `${(100 * all) / (view.keys.length || 1)}%`);
      return [layer, made];
    });
    this.drawn = new Map(nodes);
    this.frame.replaceChildren(...this.drawn.values());
    this.drawn.get(focused ?? -1)?.focus();
    const applied = view.nodes.filter(({ status }) => status === 'applied').length;
    byId('applied').textContent = `${applied} of ${nodes.length} apply`;
  }

  /** Marks the layer that the table is filtered by, and those that wrote at a key. */
  mark(key: PageKey | undefined): void {
    for (const [layer, node] of this.drawn) {
      const isPicked = data.layers[layer]?.name === this.selected.now.layer;
      node.setAttribute('aria-pressed', String(isPicked));
      node.classList.toggle('wrote', !!key?.steps.some((step) => step.layer === layer));
    }
  }

  private pick({ layer, status, repeats }: PageNode): void {
    const { selected } = this;
    const name = data.layers[repeats ?? layer]?.name ?? '';
    const elsewhere = status === 'skipped' && whereApplies(layer, selected.now);
    if (elsewhere) selected.change({ ...elsewhere, layer: name });
    else selected.change({ layer: name === selected.now.layer ? '' : name });
  }
}
