import type { Run } from '../run/run';
import { cleanerOf, secretTexts } from './scrub';

/** What a run knew of its secrets, for whoever quotes its files or writes a log. */
export interface Redactor {
  /** Masks the secret values, and each line of one, wherever they stand in a text. */
  clean(text: string): string;
  /** The last keys of the secrets' paths. */
  names: string[];
}

const runs = new WeakMap<object, Run>();

export function withRedactor<T extends object>(outcome: T, run: Run): T {
  runs.set(outcome, run);
  return outcome;
}

/** For a run's result or error. There is none if nothing in that run is a secret. */
export function redactorOf(outcome: object): Redactor | undefined {
  const run = runs.get(outcome);
  const all = run ? [run.secrets, ...run.secretHolders.map(({ secrets }) => secrets)] : [];
  if (!run || !all.some((secrets) => secrets.exist)) return undefined;
  const texts = secretTexts(run);
  const lines = texts.flatMap((text) =>
    text.includes('\n') ? text.split('\n').map((line) => line.trim()) : [],
  );
  return {
    clean: cleanerOf([...texts, ...lines.filter(Boolean)]),
    names: all.flatMap((secrets) => secrets.names),
  };
}
