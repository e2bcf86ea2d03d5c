import { displayFile } from '@presetkit/errors';
import type { CheckReport, Problem } from '@presetkit/operations';
import { count, oneLine, safe } from './terminal';
import type { View } from './view';

const COLOURS = { error: 'red', warning: 'yellow', hint: 'blue' } as const;
const MOST_PACKAGES = 5;

function renderProblem(
  { severity, message, file, line, column, via = [], hint, frame, packages = [] }: Problem,
  { paint, cwd }: View,
): string {
  const place = [file && displayFile(file, cwd), line, column].filter(Boolean).join(':');
  const more =
    packages.length > MOST_PACKAGES ? `, and ${packages.length - MOST_PACKAGES} more` : '';
  const lines = [
    place && `in   ${paint('cyan', oneLine(place))}`,
    via.length > (place ? 1 : 0) && `via  ${oneLine(via.join(' → '))}`,
    packages.length > 0 && `for  ${oneLine(packages.slice(0, MOST_PACKAGES).join(', '))}${more}`,
    frame && safe(frame),
    hint && safe(hint),
  ];
  return [`${paint(COLOURS[severity], severity)}: ${safe(message)}`, ...lines.filter(Boolean)]
    .join('\n')
    .replaceAll('\n', '\n  ');
}

export function renderReport({ checked, problems }: CheckReport, view: View): string {
  const counts = Object.keys(COLOURS).flatMap((severity) => {
    const { length } = problems.filter((problem) => problem.severity === severity);
    return length > 0 ? count(length, severity) : [];
  });
  const [only] = checked;
  const file = only?.file && oneLine(displayFile(only.file, view.cwd));
  const what =
    checked.length !== 1
      ? count(checked.length, 'package')
      : (file ?? (only?.file === null ? 'No config file' : 'The config'));
  return [
    ...problems.map((problem) => renderProblem(problem, view)),
    `${what}: ${counts.join(', ') || view.paint('green', 'no problems')}`,
  ].join('\n\n');
}
