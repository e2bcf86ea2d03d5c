import type { PageKey, PageNode } from '../src/inspect/page-data';
import { byId, svg } from './dom';

const [INDENT, MARGIN, GAP, CHARACTER] = [16, 2, 6, 6.6];

export interface Graph {
  /** Marks the node that the table is filtered by. */
  pick(index: number | undefined): void;
  /** Marks the nodes that wrote at a key. */
  trace(key: PageKey): void;
}

function fit(text: string, width: number, keepsEnd: boolean): string {
  const length = Math.max(4, Math.floor(width / CHARACTER));
  return text.length <= length
    ? text
    : keepsEnd
      ? `…${text.slice(1 - length)}`
      : `${text.slice(0, length - 1)}…`;
}

/** Draws the presets as a tree. `wins` is the number of keys that each decides, with those below it. */
export function drawGraph(
  nodes: PageNode[],
  wins: number[],
  total: number,
  onPick: (index: number) => void,
): Graph {
  const picture = byId<SVGElement>('graph');
  const deepest = nodes.reduce((most, { depth }) => Math.max(most, depth), 0);
  const right = Math.max((picture.parentElement?.clientWidth ?? 0) - 20, deepest * INDENT + 160);
  let bottom = MARGIN;
  const boxes = nodes.map(({ depth, detail }) => {
    const box = { x: MARGIN + depth * INDENT, y: bottom, height: detail ? 42 : 28 };
    bottom += box.height + GAP;
    return box;
  });
  picture.setAttribute('width', String(right + 18));
  picture.setAttribute('height', String(bottom));

  const drawn: SVGElement[] = nodes.map(
    ({ label, detail, parent = -1, repeats = -1, isApplied }, index) => {
      const { x = 0, y = 0, height = 0 } = boxes[index] ?? {};
      const [above, first, width, count] = [
        boxes[parent],
        boxes[repeats],
        right - x,
        wins[index] ?? 0,
      ];
      if (above)
        picture.prepend(
          svg('path', {
            class: 'edge',
            d: `M${above.x + 8} ${above.y + above.height}V${y + 14}H${x}`,
          }),
        );
      if (first)
        picture.prepend(
          svg('path', { class: 'edge repeat', d: `M${right} ${y + 14}h12V${first.y + 14}h-12` }),
        );
      // A preset's own files repeat its name, which the tree already shows.
      const start = `${nodes[parent]?.label}/`;
      const node = svg(
        'g',
        {
          class: isApplied ? 'node' : 'node unapplied',
          transform: `translate(${x} ${y})`,
          role: 'button',
          tabindex: index === 0 ? 0 : -1,
          'aria-pressed': 'false',
        },
        svg('title', {}, `${label} ${detail}`),
        svg('rect', { class: 'box', width, height, rx: 6 }),
        svg('rect', {
          class: 'share',
          x: 6,
          y: height - 4,
          width: ((width - 12) * count) / (total || 1),
          height: 2,
        }),
        svg(
          'text',
          { x: 8, y: 18 },
          fit(label.startsWith(start) ? label.slice(start.length) : label, width - 52, true),
        ),
        svg(
          'text',
          { class: 'count', x: width - 8, y: 18 },
          isApplied ? count.toLocaleString('en') : '',
        ),
        svg('text', { class: 'detail', x: 8, y: 33 }, fit(detail, width - 16, false)),
      );
      node.addEventListener('click', () => onPick(first ? repeats : index));
      node.addEventListener('keydown', (event) => {
        const next = drawn[index + ({ ArrowDown: 1, ArrowUp: -1 }[event.key] ?? NaN)];
        if (next) {
          node.setAttribute('tabindex', '-1');
          next.setAttribute('tabindex', '0');
          next.focus();
        } else if (event.key === 'Enter' || event.key === ' ') onPick(first ? repeats : index);
        else return;
        event.preventDefault();
      });
      return picture.appendChild(node);
    },
  );

  return {
    pick: (picked) =>
      drawn.forEach((node, index) => node.setAttribute('aria-pressed', String(index === picked))),
    trace: ({ steps }) =>
      drawn.forEach((node, index) =>
        node.classList.toggle(
          'wrote',
          steps.some((step) => step.node === index),
        ),
      ),
  };
}
