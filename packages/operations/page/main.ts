import type { PageView } from '../src/inspect/page-data';
import { data, keysOf, viewsIn } from './data';
import { byId, count, number } from './dom';
import { setUpFilePicker } from './file-picker';
import { applyFilters, listenToFilters } from './filters';
import { Graph } from './graph';
import { showHistory } from './history';
import { NO_FILTERS, Selected } from './selection';
import { Table } from './table';

const MISSING: PageView = {
  error: 'This page does not have that file or environment. Run inspect with --file or --env.',
  nodes: [],
  keys: [],
};

const selected = new Selected(show);
const graph = new Graph(selected);
const table = new Table(({ path }, gesture) => selected.change({ key: path }, gesture));
const envs = byId<HTMLSelectElement>('env');
const search = byId('filter');
let drawnFor: string | undefined;

function noticeOf(view: PageView, file: string): string {
  if (view.isIgnored) return `${data.title} ignores ${file || 'every file'}.`;
  const needsFile = !file && data.files.length > 1;
  return (
    view.error ??
    (needsFile ? 'This is the config for no file in particular. Pick a file to see its own.' : '')
  );
}

function show(): void {
  const { file, env, key: path } = selected.now;
  const view = viewsIn(env)[data.files.indexOf(file)] ?? MISSING;
  if (drawnFor !== JSON.stringify([file, env])) graph.draw(view);
  drawnFor = JSON.stringify([file, env]);

  const config = view.config ?? (view.error ? '' : 'no config file');
  const about = [config, env && `in ${env}`, file && `for ${file}`].filter(Boolean);
  document.title = `${data.title}: ${about.join(' ')}`;
  byId('subtitle').textContent = config;
  byId('file').textContent = file || `Pick one of ${count(data.files.length - 1, 'file')}`;
  envs.value = env;
  byId('notice').textContent = noticeOf(view, file);
  byId('notice').className = view.error ? 'error' : '';

  const keys = keysOf(view);
  const shown = applyFilters(view, keys, selected.now);
  const key = keys.find((one) => one.path === path);
  byId('count').textContent = `${number(shown.length)} of ${count(keys.length, 'key')}`;
  graph.mark(key);
  showHistory(path, key);
  table.show(shown, key);
}

const system = matchMedia('(prefers-color-scheme: dark)');
const { dataset } = document.documentElement;
const followSystem = (): void => void (dataset.theme = system.matches ? 'dark' : 'light');
followSystem();
system.addEventListener('change', followSystem);
byId('theme').addEventListener(
  'click',
  () => (dataset.theme = dataset.theme === 'dark' ? 'light' : 'dark'),
);

// The width is that of the style sheet's one column, where the tree would push the keys out of sight.
const narrow = matchMedia('(max-width: 900px)');
const foldTree = (): void => void (byId<HTMLDetailsElement>('tree').open = !narrow.matches);
foldTree();
narrow.addEventListener('change', foldTree);

byId('title').textContent = data.title;
envs.append(...data.envs.map((env) => new Option(env || 'No environment', env)));
envs.hidden = data.envs.join() === '';
envs.addEventListener('input', () => selected.change({ env: envs.value }));
byId('close-history').addEventListener('click', () => selected.change({ key: '' }));
listenToFilters(selected);
setUpFilePicker(selected);

document.addEventListener('keydown', (event) => {
  const { key, target, ctrlKey, metaKey, altKey } = event;
  if (ctrlKey || metaKey || altKey || byId<HTMLDialogElement>('picker').open) return;
  const isSearching = target === search;
  const isTyping = isSearching || target instanceof HTMLSelectElement;
  if (key === '/' && !isSearching) search.focus();
  else if (key === 'f' && !isTyping && data.files.length > 1) byId('file').click();
  else if (isSearching && (key === 'ArrowDown' || key === 'Enter')) table.enter();
  else if (key === 'Escape') selected.change(NO_FILTERS);
  else return;
  event.preventDefault();
});
show();
