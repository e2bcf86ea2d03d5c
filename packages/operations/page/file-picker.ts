import type { PageView } from '../src/inspect/page-data';
import { data, groupsIn, matcherFor } from './data';
import { button, byId, count, html, moveByArrows, number } from './dom';
import type { Selected } from './selection';

const AT_FIRST = 4;
const AT_A_TIME = 200;

function summaryOf({ error, isIgnored, keys }: PageView): string {
  return error ? 'does not load' : isIgnored ? 'ignored' : count(keys.length, 'key');
}

/** What tells a group from the others: the first condition of each layer that applies to it. */
function conditionsOf({ nodes, config }: PageView): string {
  const conditions = nodes.flatMap(({ layer, status }) =>
    status === 'applied' ? (data.layers[layer]?.condition[0] ?? []) : [],
  );
  // The line is cut short, so the long ones go last.
  conditions.sort((a, b) => a.length - b.length);
  const isOnlyConfig = data.views.every((view) => !view.config || view.config === config);
  return [...new Set(isOnlyConfig ? conditions : [config ?? 'no config file', ...conditions])].join(
    ' · ',
  );
}

/** Sets up the dialog that lists the project's files, grouped by their config. */
export function setUpFilePicker(selected: Selected): void {
  const dialog = byId<HTMLDialogElement>('picker');
  const search = byId<HTMLInputElement>('file-search');
  const list = byId('groups');

  function choice(file: string): HTMLElement {
    const pick = (): void => {
      dialog.close();
      selected.change({ file });
    };
    const isCurrent = String(file === selected.now.file);
    return button({ class: 'choice', 'aria-current': isCurrent }, pick, file || 'No file');
  }

  function choices(files: string[], most: number): HTMLElement[] {
    const rest = files.slice(most);
    const showMore = (): void => {
      const next = choices(rest, AT_A_TIME);
      more.replaceWith(...next);
      next[0]?.focus();
    };
    const more = button({ class: 'more' }, showMore, `${number(rest.length)} more`);
    return [...files.slice(0, most).map(choice), ...(rest.length > 0 ? [more] : [])];
  }

  function draw(): void {
    const matches = matcherFor(search.value);
    const sections = [...groupsIn(selected.now.env)]
      .sort(([a], [b]) => Number(!!a.isIgnored) - Number(!!b.isIgnored))
      .flatMap(([view, all]) => {
        const files = all.filter(matches);
        if (files.length === 0) return [];
        const share = files.length < all.length ? `${number(files.length)} of ` : '';
        return html(
          'section',
          {},
          html('h3', {}, `${share}${count(all.length, 'file')}: ${summaryOf(view)}`),
          html('code', { title: conditionsOf(view) }, conditionsOf(view)),
          ...choices(files, AT_FIRST),
        );
      });
    if (!search.value) sections.unshift(choice(''));
    list.replaceChildren(...sections, sections.length > 0 ? '' : 'No file matches.');
  }

  byId('file').hidden = data.files.length < 2;
  byId('file').addEventListener('click', () => {
    search.value = '';
    draw();
    dialog.showModal();
  });
  if (data.cutAt !== undefined)
    byId('cut').textContent =
      `The list is cut after ${count(data.cutAt, 'file')}. For another, run inspect with --file, or in its folder.`;
  search.addEventListener('input', draw);
  search.addEventListener('keydown', (event) => {
    if (event.key !== 'Enter') return;
    event.preventDefault();
    const all = [...list.querySelectorAll<HTMLElement>('.choice')];
    (all.find(({ textContent }) => textContent === search.value) ?? all[0])?.click();
  });
  moveByArrows(dialog, 'input, #groups button');
  byId('close-picker').addEventListener('click', () => dialog.close());
  dialog.addEventListener('click', ({ target }) => target === dialog && dialog.close());
}
