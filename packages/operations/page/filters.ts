import type { PageKey, PageStep, PageView } from '../src/inspect/page-data';
import { data, layersAbove, matcherFor } from './data';
import { byId, number } from './dom';
import { NO_FILTERS, type Selected, type Selection } from './selection';

const NAMES = Object.keys(NO_FILTERS) as (keyof typeof NO_FILTERS)[];
const hasRules = data.keys.some(({ rule }) => rule);

function textOf({ path, value, rule }: PageKey): string {
  const docs = rule && data.docs[rule.docs];
  return [path, value, docs?.description, ...(docs?.tags ?? [])].join(' ');
}

function hasSeverity({ rule }: PageKey, wanted: string): boolean {
  const severity = rule?.severity;
  return !wanted || severity === wanted || (wanted === 'on' && !!severity && severity !== 'off');
}

const hasPlugin = ({ rule }: PageKey, wanted: string): boolean =>
  !wanted || rule?.plugin === wanted;

/** A choice from the URL stays on show in a view that lacks it, since it still filters. */
function offer(id: string, all: string, choices: [string, string][], chosen: string): void {
  const lacks = chosen && !choices.some(([value]) => value === chosen);
  const options = [['', all], ...choices, ...(lacks ? [[chosen, `${chosen} (0)`]] : [])];
  byId(id).replaceChildren(...options.map(([value, text]) => new Option(text, value)));
}

export function listenToFilters(selected: Selected): void {
  byId('severity').hidden = byId('plugin').hidden = !hasRules;
  for (const name of NAMES) {
    const control = byId<HTMLInputElement>(name);
    control.addEventListener('input', () => {
      const value = control.type === 'checkbox' ? (control.checked ? '1' : '') : control.value;
      selected.change({ [name]: value }, name === 'filter' ? 'typing' : undefined);
    });
  }
}

/** Gives the keys that pass, and sets the controls. Each choice says how many rules it would leave. */
export function applyFilters(view: PageView, keys: PageKey[], selection: Selection): PageKey[] {
  const { filter, layer, wins, own, overridden, severity, plugin } = selection;
  const picked = data.layers.findIndex(({ name }) => name === layer);
  const isFromPicked = (step: PageStep | undefined): boolean =>
    own ? step?.layer === picked : layersAbove(step?.layer).includes(picked);
  const matches = matcherFor(filter);
  const found = keys.filter((key) => {
    const { steps, winner } = key;
    return (
      matches(textOf(key)) &&
      (!overridden || new Set(steps.flatMap((step) => step.layer ?? [])).size > 1) &&
      (!layer || (wins ? isFromPicked(steps[winner]) : steps.some(isFromPicked)))
    );
  });
  const leftBy = (oneSeverity: string, onePlugin: string): PageKey[] =>
    found.filter((key) => hasSeverity(key, oneSeverity) && hasPlugin(key, onePlugin));
  const counted = (name: string, left: PageKey[]): [string, string] => [
    name,
    `${name} (${number(left.length)})`,
  ];

  const applied = view.nodes.flatMap((node) =>
    node.status === 'applied' ? (data.layers[node.layer] ?? []) : [],
  );
  const plugins = [...new Set(keys.flatMap(({ rule }) => rule?.plugin ?? []))].sort();
  const severities = ['on', 'error', 'warn', 'off'];
  offer(
    'layer',
    'All layers',
    applied.map(({ name }) => [name, name]),
    layer,
  );
  offer(
    'severity',
    'Any severity',
    severities.map((one) => counted(one, leftBy(one, plugin))),
    severity,
  );
  offer(
    'plugin',
    'Any plugin',
    plugins.map((one) => counted(one, leftBy(severity, one))),
    plugin,
  );
  for (const name of NAMES) {
    const control = byId<HTMLInputElement>(name);
    if (control.type === 'checkbox') control.checked = !!selection[name];
    else control.value = selection[name];
  }
  byId('of-layer').hidden = !layer;
  return leftBy(severity, plugin);
}
