import { isDeepStrictEqual } from 'node:util';
import { formatPath } from '@presetkit/errors';
import { placeOfStep, winnerOf, type Explained } from '@presetkit/operations';
import { aligned, brief, oneLine } from './terminal';
import type { View } from './view';

const [LONGEST_VALUE, LONGEST_STEP] = [200, 60];

/** Where a value is written in another file than its layer's, the place does not name the layer. */
function routeOf({ via, source, through }: Explained['steps'][number]): string {
  // A block's or an item's source may start with its config's, which then need not be said twice.
  const route = (through ? [...via, source] : via).filter(
    (one, index, all) => !all.slice(index + 1).some((later) => later.startsWith(`${one} (`)),
  );
  return route.length > 0 ? `via ${route.join(' → ')}` : '';
}

function usesOf({ uses = [], variables = [] }: Partial<Explained['steps'][number]> = {}): string {
  const names = [
    ...uses.map((path) => formatPath(path) || 'the whole config'),
    ...variables.map((name) => `env:${name}`),
  ];
  return names.length > 0 ? oneLine(`uses ${names.join(' ')}`) : '';
}

export function renderExplanation(
  { path, value, steps, items = [] }: Explained,
  { paint, cwd }: View,
): string {
  const winner = winnerOf(steps);
  const last = steps[winner];
  // A rule's `"off"` is all of its `["off"]`.
  const wroteAll = [last?.wrote, [last?.wrote]].some((one) => isDeepStrictEqual(one, last?.value));
  const isMerged = winner > 0 && typeof last?.value === 'object' && !wroteAll && !last.uses;
  const rows = steps.map((step, index) => [
    `${index + 1}.`,
    oneLine(placeOfStep(step, cwd)),
    step.wrote === undefined
      ? step.value === undefined
        ? '(removed)'
        : '(changed from above)'
      : brief(step.wrote, LONGEST_STEP, cwd),
    oneLine(
      [step.renamedFrom && `as ${step.renamedFrom}`, routeOf(step)].filter(Boolean).join(', '),
    ),
  ]);
  const lines = aligned(rows).map(([number, place = '', wrote, via = ''], index) => {
    const notes = [
      index === winner && paint('green', isMerged ? 'merged' : 'wins'),
      usesOf(steps[index]),
      paint('dim', via),
    ];
    return `  ${number} ${paint('cyan', place)}   ${wrote}   ${notes.filter(Boolean).join(', ')}`.trimEnd();
  });
  // Where one step wrote the whole list, its line has said it all.
  const isFromElsewhere = ({ addedBy }: (typeof items)[number]): boolean =>
    addedBy?.source !== last?.source || addedBy?.file !== last?.file;
  const isWhole =
    isDeepStrictEqual([last?.wrote], value) ||
    (isDeepStrictEqual(last?.wrote, value) && !items.some(isFromElsewhere));
  const added = aligned(
    (isWhole ? [] : items).map(({ value: item, addedBy }, index) => [
      `[${index}]`,
      brief(item, LONGEST_STEP, cwd),
      addedBy ? oneLine(placeOfStep(addedBy, cwd)) : '',
    ]),
  );
  const name = paint('bold', oneLine(formatPath(path)) || '(the config)');
  return [
    value === undefined ? `${name} is not set` : `${name} = ${brief(value, LONGEST_VALUE, cwd)}`,
    ...lines,
    ...(added.length > 0 ? ['items, and who added each'] : []),
    ...added.map(([index, item, place = '']) => `  ${index} ${item}   ${paint('cyan', place)}`),
  ].join('\n');
}
