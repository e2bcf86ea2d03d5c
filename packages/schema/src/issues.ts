import {
  describeValue,
  didYouMean,
  PresetkitError,
  Speller,
  type Issue,
  type Key,
} from '@presetkit/errors';
import { isPlain, valueAt } from '@presetkit/merge-deep';
import { remember } from '@presetkit/task';
import type { SchemaShape } from './shape';

const LONGEST_SHOWN = 60;

/** What a schema has against a value, in the same form for every schema library. */
export interface Problem {
  path: Key[];
  message: string;
  /** The path's last key is not in the schema. */
  isUnknownKey?: boolean;
  /** The message reads on with the value that was found. */
  showsValue?: boolean;
  /** The values that would have been right. */
  allowed?: unknown[];
}

/** Who set a value, and where. */
export type Blame = Pick<Issue, 'source' | 'file' | 'line' | 'column' | 'via'>;

/** A value that failed its schema, and what is known of its parts. */
interface Refused {
  value: unknown;
  shape: SchemaShape;
  isSecret(path: Key[]): boolean;
  blame(path: Key[]): Blame | undefined;
}

export function unknownKey(path: Key[]): Problem {
  return { path, message: 'is not a known key', isUnknownKey: true };
}

function show(value: unknown): string {
  if (typeof value === 'number') return String(value);
  const isShort = typeof value === 'string' && value.length <= LONGEST_SHOWN;
  return isShort ? JSON.stringify(value) : describeValue(value);
}

/** The keys that the object at `path` may have. */
function keysAt(path: Key[], problems: Problem[], { shape, value }: Refused): readonly string[] {
  const known = shape.read(path).keys;
  if (known.length > 0 || problems.length > 100) return known;
  // If the schema doesn't say, the keys that it took or missed here are the best guess.
  const here = problems.filter((other) => String(other.path.slice(0, -1)) === String(path));
  const refused = here.filter((other) => other.isUnknownKey).map((other) => other.path.at(-1));
  const taken = Object.keys([valueAt(value, path)].find(isPlain) ?? {});
  const missed = here.map((other) => String(other.path.at(-1)));
  return [...taken, ...missed].filter((key) => !refused.includes(key));
}

function issueOf(problem: Problem, refused: Refused, spellerAt: (path: Key[]) => Speller): Issue {
  const { path, isUnknownKey, showsValue, allowed = [] } = problem;
  const [value, isSecret] = [valueAt(refused.value, path), refused.isSecret(path)];
  const words = allowed.filter((one) => typeof one === 'string');
  let hint: string | undefined;
  if (isUnknownKey) hint = spellerAt(path.slice(0, -1)).didYouMean(String(path.at(-1)));
  else if (typeof value === 'string' && !isSecret) hint = didYouMean(value, words);
  const message =
    showsValue && !isSecret ? `${problem.message}, but is ${show(value)}` : problem.message;
  const { source, file, line, column, via } = refused.blame(path) ?? {};
  const details = Object.entries({ source, file, line, column, via, hint });
  return { path, message, ...Object.fromEntries(details.filter(([, one]) => one !== undefined)) };
}

/** One error with an issue for each problem. Its own place is that of the first. */
export function schemaFailure(summary: string, all: Problem[], refused: Refused): PresetkitError {
  const byText = new Map(all.map((one) => [JSON.stringify([one.path, one.message]), one]));
  const problems = [...byText.values()];
  const spellers = new Map<readonly string[], Speller>();
  const spellerAt = (path: Key[]): Speller => {
    const keys = keysAt(path, problems, refused);
    return remember(spellers, keys, () => new Speller(keys));
  };
  const issues = problems.map((problem) => issueOf(problem, refused, spellerAt));
  const { file, line, column, path, via = [], source, hint } = issues[0] ?? {};
  const place = { file, line, column, path, via: source ? [...via, source] : undefined };
  return new PresetkitError('INVALID_CONFIG', summary, { ...place, hint, issues });
}
