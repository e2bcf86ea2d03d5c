import { Reading } from '../state/reading';
import { isStronger, type Rank } from '../state/destination';

/**
 * Reads again, with other texts in place of files. With `upTo`, it leaves out the stronger sources,
 * and so the checks and the settling of references, which may need those.
 */
export function previewOf(reading: Reading, upTo?: Rank, previews?: Map<string, string>): Reading {
  const { options, sources, answers } = reading;
  const preview = upTo
    ? new Reading(
        { ...options, rules: [] },
        sources.filter((source) => !isStronger(source, upTo)),
        { previews, upTo: upTo.priority },
      )
    : new Reading(options, sources, { previews });
  for (const [source, answer] of answers) preview.answers.set(source, answer);
  return preview;
}
