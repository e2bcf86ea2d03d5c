import { runOf } from '../run/outcomes';
import { cleanerOf, secretTexts, withoutQuotes } from './scrub';

/** What a run knew of its secrets, for whoever quotes its files or writes a log. */
export interface Redactor {
  /** Masks the secret values, and each line of one, wherever they stand in a text. */
  clean(text: string): string;
  /** The last keys of the secrets' paths. */
  names: string[];
}

/** For a run's result or error. There is none if nothing in that run is a secret. */
export function redactorOf(outcome: object): Redactor | undefined {
  const run = runOf(outcome);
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

/** Masks a result's secrets in the strings of plain data, such as what is shown of an instance. */
export function withoutSecretsOf(result: object, value: unknown): unknown {
  const run = runOf(result);
  return run ? withoutQuotes(run, value) : value;
}
