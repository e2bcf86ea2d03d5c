import type { PageData, PageStep } from '../src/inspect/page-data';
import { byId, html } from './dom';
import { drawGraph } from './graph';
import { showHistory } from './history';
import { Table } from './table';

const { title, subtitle, nodes, keys } = JSON.parse(byId('data').textContent) as PageData;
const search = byId<HTMLInputElement>('search');
const preset = byId<HTMLSelectElement>('preset');
const onlyWins = byId<HTMLInputElement>('wins');
const texts = keys.map(({ path, value }) => `${path} ${value}`.toLowerCase());

/** A step's node, and every node above it. */
function* nodesAbove(step: PageStep | undefined): Generator<number> {
  for (let index = step?.node; index !== undefined; index = nodes[index]?.parent) yield index;
}

function filter(): void {
  const words = search.value.toLowerCase().split(/\s+/).filter(Boolean);
  const picked = preset.value === '' ? undefined : Number(preset.value);
  const isFromPicked = (step: PageStep | undefined): boolean =>
    [...nodesAbove(step)].includes(picked ?? -1);
  const shown = keys.filter(
    ({ steps, winner }, index) =>
      words.every((word) => texts[index]?.includes(word)) &&
      (picked === undefined ||
        (onlyWins.checked ? isFromPicked(steps[winner]) : steps.some(isFromPicked))),
  );
  onlyWins.disabled = picked === undefined;
  byId('count').textContent =
    `${shown.length.toLocaleString('en')} of ${keys.length.toLocaleString('en')} keys`;
  graph.pick(picked);
  table.show(shown);
}

document.title = `${title}: ${subtitle}`;
byId('title').textContent = title;
byId('subtitle').textContent = subtitle;

const system = matchMedia('(prefers-color-scheme: dark)');
const { dataset } = document.documentElement;
const followSystem = (): void => void (dataset.theme = system.matches ? 'dark' : 'light');
followSystem();
system.addEventListener('change', followSystem);
byId('theme').addEventListener(
  'click',
  () => (dataset.theme = dataset.theme === 'dark' ? 'light' : 'dark'),
);

const wins = nodes.map(() => 0);
for (const { steps, winner } of keys)
  for (const index of nodesAbove(steps[winner])) wins[index] = (wins[index] ?? 0) + 1;
const graph = drawGraph(nodes, wins, keys.length, (index) => {
  preset.value = preset.value === String(index) ? '' : String(index);
  filter();
});
const table = new Table((key) => {
  showHistory(key);
  graph.trace(key);
});

for (const [index, { label, isApplied }] of nodes.entries())
  if (isApplied) preset.append(html('option', { value: index }, label));
for (const control of [search, preset, onlyWins]) control.addEventListener('input', filter);
document.addEventListener('keydown', (event) => {
  const isSearching = event.target === search;
  if (event.key === '/' && !isSearching) search.focus();
  else if (isSearching && (event.key === 'ArrowDown' || event.key === 'Enter')) table.enter();
  else if (event.key === 'Escape') {
    search.value = preset.value = '';
    filter();
  } else return;
  event.preventDefault();
});
filter();
