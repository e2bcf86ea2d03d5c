import { dirname } from 'node:path';
import { displayFile, parsePath, PresetkitError } from '@presetkit/errors';
import { isCode } from '@presetkit/formats';
import { valueAt } from '@presetkit/merge-deep';
import type { Logger } from '../request/logger';
import { readPath } from '../values/leaves';
import type { Loaded } from '../values/shown';
import { isIgnored, skippedFor } from '../values/why-unset';
import type { Candidate } from './detect';
import { TRAITS } from './dialects';

export type Outcome = Loaded | PresetkitError;

export interface Question {
  path: string;
  candidates: Candidate[];
  /** The choice without a key. */
  usual: Candidate | undefined;
  cwd: string;
  /** With `isDataOnly`, it runs no code, and fails where it would have to. */
  load(candidate: Candidate, isDataOnly: boolean): Promise<Loaded>;
}

export interface Answer {
  candidate: Candidate;
  /** Of a config that was run, so that it need not run again. */
  outcome?: Outcome;
  score: number;
}

const HAS_KEY = Infinity;
/** A config that failed may have the key, which says more than one that is known to lack it. */
const FAILED = Number.MAX_SAFE_INTEGER;

/** For a config that lacks the key: how well it can say why. */
function scoreOf(outcome: Outcome, text: string): number {
  if (outcome instanceof PresetkitError) return FAILED;
  const path = readPath(text, outcome.config);
  const values = path.map((_, last) => valueAt(outcome.config, path.slice(0, last + 1)));
  const depth = values.filter((value) => value !== undefined).length;
  // A dialect fills in `plugins: []` and `rules: {}` where no file has them.
  const isFilledIn = Object(values[0]) === values[0] && Object.keys(values[0] ?? {}).length === 0;
  if (depth === path.length && !isFilledIn) return HAS_KEY;
  return depth > 0 && (isIgnored(outcome) || skippedFor(outcome).file) ? depth + 0.5 : depth;
}

function outcomeOf(loading: Promise<Loaded>): Promise<Outcome> {
  return loading.catch((error: unknown) => {
    if (error instanceof PresetkitError) return error;
    throw error;
  });
}

/** Asks one config after another, until one has the key. Code runs only if its tool can have such a key. */
async function askInTurn({ path, candidates, usual, cwd, load }: Question): Promise<Answer[]> {
  const first = String(parsePath(path)[0]);
  const defines = (dialect: string): boolean => !!TRAITS[dialect]?.keys.includes(first);
  const isUnknown = !Object.keys(TRAITS).some(defines);
  const mayHave = (one: Candidate): boolean =>
    defines(one.dialect) || (isUnknown && (one === usual || !!TRAITS[one.dialect]?.isOpen));
  const rank = (one: Candidate): string =>
    [defines(one.dialect), one === usual, dirname(one.file) === cwd, !isCode(one.file)]
      .map((isSo) => (isSo ? 'a' : 'b'))
      .join('');

  const answers: Answer[] = [];
  for (const candidate of candidates.toSorted((a, b) => rank(a).localeCompare(rank(b)))) {
    const data = isCode(candidate.file) ? undefined : await outcomeOf(load(candidate, true));
    if (data && !(data instanceof PresetkitError))
      answers.push({ candidate, score: scoreOf(data, path) });
    else if (mayHave(candidate)) {
      const outcome = await outcomeOf(load(candidate, false));
      answers.push({ candidate, outcome, score: scoreOf(outcome, path) });
    }
    if (answers.at(-1)?.score === HAS_KEY) break;
  }
  return answers;
}

/** The config that has the key, or else the one that can best say why none does. */
export async function chooseByKey(question: Question, logger: Logger): Promise<Answer | undefined> {
  const answers = await askInTurn(question);
  const most = Math.max(...answers.map(({ score }) => score));
  const best = answers.find(({ score }) => score === most);
  for (const { candidate, outcome } of answers) {
    if (candidate === best?.candidate || !(outcome instanceof PresetkitError)) continue;
    const file = displayFile(candidate.file, question.cwd);
    logger.warn(`${file} may have ${question.path} too, but does not load: ${outcome.summary}`, {
      code: outcome.code,
    });
  }
  return best;
}
