import type { PageKey } from '../src/inspect/page-data';
import { byId, html } from './dom';

const [HEAD, ONE_LINE, TWO_LINES] = [28, 28, 44];
const SPARE = 10;
const LONGEST_CELL = 300;
/** In characters. */
const [PADDING, LEAST_VALUE] = [2, 22];

const placeOf = ({ steps, winner }: PageKey): string => steps[winner]?.place ?? '';

function cell(text: string, name: string): HTMLElement {
  const cut = text.slice(0, LONGEST_CELL);
  return html(
    'span',
    { role: 'gridcell', class: name, title: cut },
    html('bdi', { dir: 'ltr' }, cut),
  );
}

/** Only the rows in view exist, so the number of keys doesn't matter. */
export class Table {
  private readonly frame = byId('table');
  private readonly rows = byId('rows');
  private keys: PageKey[] = [];
  private selected = -1;
  private height = ONE_LINE;

  constructor(private readonly onSelect: (key: PageKey, gesture?: string) => void) {
    this.frame.addEventListener('scroll', () => this.draw());
    new ResizeObserver(() => this.layOut()).observe(this.frame);
    this.rows.addEventListener('click', ({ target }) => {
      const row = (target as Element).closest<HTMLElement>('.row');
      if (row) this.select(Number(row.dataset.index));
    });
    this.frame.addEventListener('keydown', (event) => {
      const page = Math.floor(this.frame.clientHeight / this.height) - 1;
      const moves: Record<string, number> = {
        ArrowDown: 1,
        ArrowUp: -1,
        PageDown: page,
        PageUp: -page,
        Home: -Infinity,
        End: Infinity,
        Enter: 0,
      };
      const move = moves[event.key];
      if (move === undefined) return;
      event.preventDefault();
      this.select(this.selected + move, 'moving');
    });
  }

  show(keys: PageKey[], chosen: PageKey | undefined): void {
    const isSame =
      keys.length === this.keys.length && keys.every((key, at) => key === this.keys[at]);
    if (!isSame) this.frame.scrollTop = 0;
    this.keys = keys;
    this.selected = chosen ? keys.indexOf(chosen) : -1;
    this.frame.setAttribute('aria-rowcount', String(keys.length + 1));
    this.frame.setAttribute(
      'aria-activedescendant',
      this.selected < 0 ? '' : `row-${this.selected}`,
    );
    this.layOut();
  }

  enter(): void {
    this.frame.focus();
    this.select(this.selected, 'moving');
  }

  private select(wanted: number, gesture?: string): void {
    const key = this.keys[Math.max(0, Math.min(this.keys.length - 1, wanted))];
    if (key) this.onSelect(key, gesture);
  }

  /** Columns are as wide as their longest path. If they then don't fit, places get a line of their own. */
  private layOut(): void {
    const { frame, keys, selected } = this;
    const character = byId('ruler').getBoundingClientRect().width / 100;
    const widest = (textOf: (key: PageKey) => string): number =>
      character * (keys.reduce((most, key) => Math.max(most, textOf(key).length), 8) + PADDING);
    const [paths, places] = [widest(({ path }) => path), widest(placeOf)];
    const isStacked = paths + places + LEAST_VALUE * character > frame.clientWidth;
    const height = (this.height = isStacked ? TWO_LINES : ONE_LINE);
    frame.classList.toggle('stacked', isStacked);
    for (const [name, pixels] of Object.entries({ paths, places, height }))
      frame.style.setProperty(`--${name}`, `${Math.ceil(pixels)}px`);
    this.rows.style.height = `${keys.length * height}px`;
    if (selected >= 0) {
      const least = HEAD + (selected + 1) * height - frame.clientHeight;
      frame.scrollTop = Math.min(selected * height, Math.max(frame.scrollTop, least));
    }
    this.draw();
  }

  private draw(): void {
    const { frame, height } = this;
    const first = Math.max(0, Math.floor(frame.scrollTop / height) - SPARE);
    const visible = this.keys.slice(
      first,
      first + Math.ceil(frame.clientHeight / height) + 2 * SPARE,
    );
    const rows = visible.map((key, offset) => {
      const index = first + offset;
      const attributes = {
        class: 'row',
        role: 'row',
        id: `row-${index}`,
        'data-index': index,
        'data-severity': key.rule?.severity ?? '',
        'aria-rowindex': index + 2,
        'aria-selected': String(index === this.selected),
      };
      const cells = [
        cell(key.path, 'path'),
        cell(key.value, 'value'),
        cell(placeOf(key), 'set-by'),
      ];
      const row = html('div', attributes, ...cells);
      row.style.top = `${index * height}px`;
      return row;
    });
    this.rows.replaceChildren(...rows);
  }
}
