import { inspect } from 'node:util';
import { describeThrown, PresetkitError } from '@presetkit/errors';
import { without } from '../graph/prepare';
import type { Run } from '../run/run';
import { MASK } from './secrets';

const SHORTEST_FRAGMENT = 4;

/** Every secret that the run has seen, as it might be quoted in a message. */
function secretTexts(run: Run): string[] {
  const texts = new Set<string>();
  const collect = (secret: unknown): void => {
    if (typeof secret === 'string') texts.add(secret).add(JSON.stringify(secret).slice(1, -1));
    else if (typeof secret === 'number' || typeof secret === 'bigint') texts.add(String(secret));
    else if (run.data.isPlain(secret) || run.data.isList(secret))
      Object.values(secret).forEach(collect);
  };
  const { secrets, settings } = run;
  const written = run.prepared.flatMap(({ versions }) =>
    versions.map(({ value }) => without(value, settings.engineKeys)),
  );
  const holders = [
    ...[...written, run.fold.draft].map((value) => ({ secrets, value })),
    ...run.secretHolders,
  ];
  for (const holder of holders)
    if (holder.secrets.exist) holder.secrets.mask(holder.value, [], collect);
  return [...texts].filter(Boolean).sort((a, b) => b.length - a.length);
}

/** Takes secrets out of an error. A schema library, a hook or a preset may have quoted one. */
export function scrub(run: Run, error: PresetkitError): PresetkitError {
  const texts = secretTexts(run);
  if (texts.length === 0) return error;
  const patterns = texts.map((text) => {
    const literal = text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
    // A very short secret is masked only as a word, or little of the message would be left.
    return text.length < SHORTEST_FRAGMENT ? `(?<!\\w)${literal}(?!\\w)` : literal;
  });
  const pattern = new RegExp(patterns.join('|'), 'g');
  const clean = <T extends string | undefined>(text: T): T => text?.replace(pattern, MASK) as T;

  const { details } = error;
  const shown = inspect(details.cause, { depth: 8, maxStringLength: null, maxArrayLength: null });
  const isClean = !('cause' in details) || clean(shown) === shown;
  return new PresetkitError(error.code, clean(error.summary), {
    ...details,
    ...(isClean ? {} : { cause: new Error(clean(describeThrown(details.cause))) }),
    hint: clean(details.hint),
    notes: details.notes?.map(clean),
    issues: details.issues?.map((issue) => ({ ...issue, message: clean(issue.message) })),
  });
}
