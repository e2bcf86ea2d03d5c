import type { PageKey, PageStep, RuleDocs } from '../src/inspect/page-data';
import { data } from './data';
import { byId, html } from './dom';

const LONGEST_ON_A_LINE = 60;

function block(json: string): HTMLElement {
  return html(
    'pre',
    {},
    json.length > LONGEST_ON_A_LINE ? JSON.stringify(JSON.parse(json), null, 2) : json,
  );
}

function about({ description, url, tags }: RuleDocs): HTMLElement {
  return html(
    'p',
    { class: 'about' },
    description && html('span', {}, description),
    ...tags.map((tag) => html('small', {}, tag)),
    url && html('a', { href: url, target: '_blank', rel: 'noreferrer' }, 'Docs'),
  );
}

function item({ place, layer, via, through, wrote }: PageStep, index: number, wins: boolean): Node {
  const label = data.layers[layer ?? -1]?.label;
  // An item's name is in neither its place nor its chain.
  const isNamed =
    label !== undefined && !place.replace(/:\d+/, '').startsWith(label) && !via.endsWith(label);
  return html(
    'li',
    { class: wins ? 'wins' : '' },
    wins && html('strong', {}, 'wins'),
    html('div', { class: 'place' }, `${index + 1}. ${place}`),
    block(wrote),
    isNamed && html('small', {}, `in ${label}`),
    via && html('small', {}, `via ${via}`),
    through && html('small', {}, `through ${through}`),
  );
}

/** `key` is missing if no path is selected, or if the view does not have that path. */
export function showHistory(path: string, key: PageKey | undefined): void {
  const docs = key?.rule && data.docs[key.rule.docs];
  const hint = path
    ? 'Nothing sets it for this file and environment.'
    : 'Click a key, or move through them with the arrow keys.';
  const steps = key?.steps.map((step, index) => item(step, index, index === key.winner));
  byId('steps').replaceChildren(
    html('h2', {}, path || 'History'),
    docs ? about(docs) : '',
    key ? block(key.value) : html('p', { class: 'quiet' }, hint),
    html('ol', {}, ...(steps ?? [])),
  );
  document.body.classList.toggle('has-key', path !== '');
}
