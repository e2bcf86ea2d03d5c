import { describeValue, didYouMean, PresetkitError, type Issue, type Key } from '@presetkit/errors';
import { isPlain } from '@presetkit/merge-deep';
import { valueAt } from '../graph/layer';
import type { Site } from '../graph/origin';
import type { Problem } from './problem';
import type { Structure } from './structure';

const LONGEST_SHOWN = 60;

export type Blame = Pick<Issue, 'source' | 'file' | 'line' | 'column' | 'via'>;

/** What was checked, and how to tell who set a part of it. */
export interface Checked {
  value: unknown;
  structure: Structure;
  isSecret(path: Key[]): boolean;
  blame(path: Key[]): Blame | undefined;
}

export function blameSite({ origin, path }: Site): Blame {
  const { source, file, via } = origin;
  return source ? { source, file, ...origin.locate(path), via } : {};
}

function show(value: unknown): string {
  if (typeof value === 'number') return String(value);
  return typeof value === 'string' && value.length <= LONGEST_SHOWN
    ? JSON.stringify(value)
    : describeValue(value);
}

function issueOf(problem: Problem, problems: Problem[], checked: Checked): Issue {
  const { path, isUnknownKey, showsValue, allowed = [] } = problem;
  const value = valueAt(checked.value, path);
  const secret = checked.isSecret(path);
  let hint: string | undefined;
  if (isUnknownKey) {
    const parent = path.slice(0, -1);
    const holder = valueAt(checked.value, parent);
    const known = checked.structure.keysAt(parent);
    // Without a structure, the keys that the schema took or missed here are the best guess.
    const here =
      problems.length > 100 || known.length > 0
        ? []
        : problems.filter((other) => String(other.path.slice(0, -1)) === String(parent));
    const refused = here.filter((other) => other.isUnknownKey).map((other) => other.path.at(-1));
    const seen = [
      ...(isPlain(holder) && here.length > 0 ? Object.keys(holder) : []),
      ...here.map((other) => String(other.path.at(-1))),
    ];
    hint = didYouMean(String(path.at(-1)), [
      ...known,
      ...seen.filter((key) => !refused.includes(key)),
    ]);
  } else if (typeof value === 'string' && !secret) {
    hint = didYouMean(
      value,
      allowed.filter((one) => typeof one === 'string'),
    );
  }
  const message =
    showsValue && !secret ? `${problem.message}, but is ${show(value)}` : problem.message;
  const { source, file, line, column, via } = checked.blame(path) ?? {};
  const known = Object.entries({ source, file, line, column, via, hint }).filter(
    ([, detail]) => detail !== undefined,
  );
  return { path, message, ...Object.fromEntries(known) };
}

export function schemaFailure(
  summary: string,
  problems: Problem[],
  checked: Checked,
): PresetkitError {
  const distinct = [
    ...new Map(
      problems.map((problem) => [JSON.stringify([problem.path, problem.message]), problem]),
    ).values(),
  ];
  const issues = distinct.map((problem) => issueOf(problem, distinct, checked));
  const { file, line, column, path, via = [], source, hint } = issues[0] ?? {};
  return new PresetkitError('INVALID_CONFIG', summary, {
    file,
    line,
    column,
    path,
    via: source ? [...via, source] : undefined,
    hint,
    issues,
  });
}
