import type { PageKey } from '../src/inspect/page-data';
import { byId, html } from './dom';

/** The height of `.row` in the style sheet. */
const ROW = 28;
const SPARE = 10;
const LONGEST_CELL = 200;

/** Only the rows in view exist, so the number of keys doesn't matter. */
export class Table {
  private readonly frame = byId('table');
  private readonly rows = byId('rows');
  private keys: PageKey[] = [];
  private selected = -1;

  constructor(private readonly onSelect: (key: PageKey) => void) {
    this.frame.addEventListener('scroll', () => this.draw());
    new ResizeObserver(() => this.draw()).observe(this.frame);
    this.rows.addEventListener('click', ({ target }) => {
      const row = (target as Element).closest<HTMLElement>('.row');
      if (row) this.select(Number(row.dataset.index));
    });
    this.frame.addEventListener('keydown', (event) => {
      const page = Math.floor(this.frame.clientHeight / ROW) - 1;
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
      this.select(this.selected + move);
    });
  }

  show(keys: PageKey[]): void {
    const chosen = this.keys[this.selected];
    this.keys = keys;
    this.selected = chosen ? keys.indexOf(chosen) : -1;
    this.rows.style.height = `${keys.length * ROW}px`;
    this.frame.setAttribute('aria-rowcount', String(keys.length + 1));
    this.frame.scrollTop = 0;
    this.draw();
  }

  enter(): void {
    this.frame.focus();
    this.select(this.selected);
  }

  private select(wanted: number): void {
    const index = Math.max(0, Math.min(this.keys.length - 1, wanted));
    const key = this.keys[index];
    if (!key) return;
    this.selected = index;
    const { frame } = this;
    // The heading takes one row of the frame.
    frame.scrollTop = Math.min(
      index * ROW,
      Math.max(frame.scrollTop, (index + 2) * ROW - frame.clientHeight),
    );
    frame.setAttribute('aria-activedescendant', `row-${index}`);
    this.draw();
    this.onSelect(key);
  }

  private draw(): void {
    const first = Math.max(0, Math.floor(this.frame.scrollTop / ROW) - SPARE);
    const visible = this.keys.slice(
      first,
      first + Math.ceil(this.frame.clientHeight / ROW) + 2 * SPARE,
    );
    const cell = (text: string): HTMLElement =>
      html(
        'span',
        { role: 'gridcell', title: text.slice(0, LONGEST_CELL) },
        html('bdi', { dir: 'ltr' }, text.slice(0, LONGEST_CELL)),
      );
    const rows = visible.map(({ path, value, steps, winner }, offset) => {
      const index = first + offset;
      const attributes = {
        class: 'row',
        role: 'row',
        id: `row-${index}`,
        'data-index': index,
        'aria-rowindex': index + 2,
        'aria-selected': String(index === this.selected),
      };
      const row = html(
        'div',
        attributes,
        cell(path),
        cell(value),
        cell(steps[winner]?.place ?? ''),
      );
      row.style.top = `${index * ROW}px`;
      return row;
    });
    this.rows.replaceChildren(...rows);
  }
}
