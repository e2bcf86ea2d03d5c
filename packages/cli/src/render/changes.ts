import { displayFile } from '@presetkit/errors';
import { placeOfStep, type Change, type LockReport } from '@presetkit/operations';
import { aligned, count, inline, oneLine } from './terminal';
import type { View } from './view';

function renderChange({ path, before, after, causes }: Change, { paint, cwd }: View): string[] {
  const sides = [before && (['-', before] as const), after && (['+', after] as const)].flatMap(
    (side) => (side ? [side] : []),
  );
  const rows = aligned(
    sides.map(([sign, side]) => [`${sign} ${inline(side.value)}`, oneLine(placeOfStep(side, cwd))]),
  );
  return [
    `${paint('bold', oneLine(path))}   by ${oneLine(causes.join(', '))}`,
    ...rows.map(
      ([value = '', place = '']) =>
        `  ${paint(value.startsWith('-') ? 'red' : 'green', value)}   ${paint('dim', place)}`,
    ),
  ];
}

export function renderChanges(changes: Change[], view: View): string {
  return changes.flatMap((change) => renderChange(change, view)).join('\n') || 'No differences';
}

export function renderLock(
  { lock, keys, written, changes, upgrades, overridden = [] }: LockReport,
  view: View,
): string {
  const file = oneLine(displayFile(lock, view.cwd));
  const versions = upgrades.map(({ package: name, before = '(none)', after = '(none)' }) =>
    oneLine(`${name} ${before} → ${after}`),
  );
  const outcome =
    changes.length > 0
      ? renderChanges(changes, view)
      : `${written ? `Wrote ${file}` : `${file} is up to date`} (${count(keys, 'key')})`;
  const hidden = overridden
    .flatMap((change) => renderChange(change, view))
    .map((line) => `  ${line}`);
  const heading = hidden.length > 0 ? ['Changed in presets, but overridden by the project:'] : [];
  return [...versions, ...heading, ...hidden, outcome].join('\n');
}
