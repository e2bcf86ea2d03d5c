import { isList, isPlain, matches } from '@presetkit/merge-deep';
import { remember } from '@presetkit/task';
import type { Forms } from '../model/merger-traits';

/** A way to tell which written item a merged one was made from. */
interface Test {
  fits(merged: unknown, written: unknown): boolean;
  /** A written item can fit only a merged one that has all its clues. They spare trying every pair. */
  cluesOfWritten(written: unknown): unknown[];
  cluesOfMerged(merged: unknown): unknown[];
}

const ANY = Symbol('any');

const scalarsIn = (value: unknown): unknown[] =>
  (typeof value === 'object' && value ? Object.values(value) : [value]).filter(
    (part) => part !== undefined && Object(part) !== part,
  );

const idOf = (entry: unknown): unknown => (isList(entry) ? entry[0] : entry);

const HAS_FIELDS: Test = { fits: matches, cluesOfWritten: scalarsIn, cluesOfMerged: scalarsIn };

// An id is often kept as one field of what a hook makes of it.
const KEEPS_ID: Test = {
  fits: (merged, written) => isPlain(merged) && !isPlain(idOf(written)),
  cluesOfWritten: (written) => [idOf(written)],
  cluesOfMerged: (merged) => (isPlain(merged) ? Object.values(merged) : []),
};

const IS_NEXT: Test = { fits: () => true, cluesOfWritten: () => [], cluesOfMerged: () => [] };

function sameIdentity(forms: Forms): Test {
  const clues = (item: unknown): unknown[] => [forms.identify(item)];
  return {
    fits: () => true,
    cluesOfWritten: clues,
    cluesOfMerged: (merged) => clues(merged).filter((id) => id !== undefined),
  };
}

/** The indexes of `left`, each under the rarest of its item's clues. */
function byClue(written: unknown[], left: Set<number>, test: Test): Map<unknown, Set<number>> {
  const all = [...left].map((index) => [index, test.cluesOfWritten(written[index])] as const);
  const counts = new Map<unknown, number>();
  for (const clue of all.flatMap(([, clues]) => clues))
    counts.set(clue, (counts.get(clue) ?? 0) + 1);
  const groups = new Map<unknown, Set<number>>();
  for (const [index, clues] of all) {
    clues.sort((a, b) => (counts.get(a) ?? 0) - (counts.get(b) ?? 0));
    remember(groups, clues.length > 0 ? clues[0] : ANY, () => new Set()).add(index);
  }
  return groups;
}

/** For each merged item, the index of the written one that it was most probably made from. */
export function pairRewritten(
  merged: unknown[],
  written: unknown[],
  forms: Forms | undefined,
): (number | undefined)[] {
  const found: (number | undefined)[] = [];
  const left = new Set(written.keys());
  for (const test of [...(forms ? [sameIdentity(forms)] : []), HAS_FIELDS, KEEPS_ID, IS_NEXT]) {
    const groups = byClue(written, left, test);
    for (const [at, item] of merged.entries()) {
      if (found[at] !== undefined || left.size === 0) continue;
      let best: { index: number; group: Set<number> } | undefined;
      for (const group of [ANY, ...test.cluesOfMerged(item)].flatMap(
        (clue) => groups.get(clue) ?? [],
      )) {
        for (const index of group) {
          if (best && index >= best.index) break;
          if (test.fits(item, written[index])) best = { index, group };
        }
      }
      if (!best) continue;
      found[at] = best.index;
      best.group.delete(best.index);
      left.delete(best.index);
    }
  }
  return found;
}
