import type { PageKey } from '../src/inspect/page-data';
import { byId, html } from './dom';

const LONGEST_ON_A_LINE = 60;

function block(json: string): HTMLElement {
  return html(
    'pre',
    {},
    json.length > LONGEST_ON_A_LINE ? JSON.stringify(JSON.parse(json), null, 2) : json,
  );
}

export function showHistory({ path, value, steps, winner }: PageKey): void {
  const items = steps.map(({ place, via, wrote }, index) =>
    html(
      'li',
      { class: index === winner ? 'wins' : '' },
      index === winner ? html('strong', {}, 'wins') : '',
      html('div', { class: 'place' }, `${index + 1}. ${place}`),
      block(wrote),
      via ? html('small', {}, `via ${via}`) : '',
    ),
  );
  byId('history').replaceChildren(html('h2', {}, path), block(value), html('ol', {}, ...items));
}
