import { MASK } from '@presetkit/core/internal';
import { formatPath, type Place } from '@presetkit/errors';
import { isPlain, ownValue, valueAt } from '@presetkit/merge-deep';
import { remember } from '@presetkit/task';
import { presetFinder, type Preset } from '../values/presets';
import type { Loaded } from '../values/shown';
import { placeOfStep } from '../values/steps';
import { chainKey, hasItemsOf, sharedPaths, textOf, writesAt, type Write } from '../values/writes';

const MOST_SHOWN = 5;
const SEVERITIES = ['off', 'warn', 'error'];

/** A key that two presets set differently. */
export interface Conflict {
  path: string[];
  loser: Place & { source: string };
  winner: Place & { source: string };
}

interface Hint extends Place {
  severity: 'hint';
  code: string;
  message: string;
  path?: string[];
  hint: string;
  conflicts: Conflict[];
}

const listers = new WeakMap<Preset, Set<Preset>>();

/** The preset, and those that list it, directly or not. */
function listersOf(preset: Preset): Set<Preset> {
  return remember(listers, preset, () => {
    const found = new Set([preset]);
    for (const one of found) for (const above of one.listedBy) found.add(above);
    return found;
  });
}

function overlap(a: Set<Preset>, b: Set<Preset>): boolean {
  return a.size > b.size ? overlap(b, a) : [...a].some((one) => b.has(one));
}

/** To ESLint, 0 is "off", and the options of a rule that is off mean nothing. */
function ruleText(rule: unknown): string {
  const [given, ...options] = [rule].flat();
  const severity = typeof given === 'number' ? SEVERITIES[given] : given;
  return textOf(severity === 'off' ? [severity] : [severity, ...options]);
}

/** Makes a test of whether `winner` has undone an earlier write. There is none where it only adds. */
function lossTest(winner: Write, isRule: boolean): ((earlier: Write) => boolean) | undefined {
  const { wrote, value } = winner.last;
  const text = (isRule ? ruleText : textOf)(value);
  if (isRule) return ({ last }) => ruleText(last.value) !== text;
  if (Array.isArray(value) && textOf(ownValue(wrote, '$replace') ?? wrote) !== text)
    return undefined;
  const isMerged = (old: unknown): boolean =>
    hasItemsOf(value, old) || (isPlain(old) && isPlain(value) && !ownValue(wrote, '$replace'));
  return ({ last }) => textOf(last.value) !== text && !isMerged(last.value);
}

/** By winner and loser: the keys that two presets set differently, where neither lists the other and nothing later settles it. */
function conflictsOf(
  result: Loaded,
  tool: string,
  cwd: string,
): Map<Preset, Map<Preset, Conflict[]>> {
  const presetOf = presetFinder(result, cwd);
  const layers = result.layers.filter(({ via, source }) => presetOf([...via, source]));
  const written = new Map(layers.map((one) => [chainKey([...one.via, one.source]), one.value]));
  const sideOf = ({ source, file, line, column }: Write): Conflict['loser'] => ({
    source,
    file,
    line,
    column,
  });
  const pairs = new Map<Preset, Map<Preset, Conflict[]>>();

  for (const path of sharedPaths(layers.map(({ value }) => value))) {
    const [last, ...earlier] = writesAt(result, path).reverse();
    const winner = last && presetOf(last.chain);
    if (!winner) continue;
    // Two masks are equal whatever they hide.
    const secretOf = ({ chain }: Write): string =>
      textOf(valueAt(written.get(chainKey(chain)), path));
    const isLost =
      last.last.value === MASK
        ? (write: Write) => secretOf(write) !== secretOf(last)
        : lossTest(last, tool === 'eslint' && path[0] === 'rules');
    if (!isLost) continue;
    const later = new Set([winner]);
    for (const write of earlier) {
      const loser = presetOf(write.chain);
      // A stronger source is meant to override a weaker one, presets and all.
      if (!loser || write.chain[0] !== last.chain[0]) break;
      const isSettled = overlap(listersOf(loser), later) || listersOf(winner).has(loser);
      later.add(loser);
      if (isSettled || !isLost(write)) continue;
      const byLoser = remember(pairs, winner, () => new Map<Preset, Conflict[]>());
      remember(byLoser, loser, () => []).push({ path, loser: sideOf(write), winner: sideOf(last) });
      break;
    }
  }
  return pairs;
}

function hintOf(winner: string, loser: string, conflicts: Conflict[], cwd: string): Hint {
  const [first] = conflicts as [Conflict];
  const isOne = conflicts.length === 1;
  const more = conflicts.length - MOST_SHOWN;
  const lines = [
    `${winner} overrides ${isOne ? formatPath(first.path) : `${conflicts.length} keys`} of ${loser}, and neither lists the other`,
    ...conflicts
      .slice(0, MOST_SHOWN)
      .map(
        (one) =>
          `${formatPath(one.path)}: ${placeOfStep(one.loser, cwd)} loses to ${placeOfStep(one.winner, cwd)}`,
      ),
    ...(more > 0 ? [`and ${more} more, which --json lists`] : []),
  ];
  const { file, line, column } = first.winner;
  return {
    severity: 'hint',
    code: 'PRESET_CONFLICT',
    message: lines.join('\n'),
    file,
    line,
    column,
    ...(isOne && { path: first.path }),
    hint: 'Only their order decides. If that is not intended, swap them, or set the key in the config.',
    conflicts,
  };
}

/** One hint for each pair of presets that disagree. */
export function conflictHints(result: Loaded, tool: string, cwd: string): Hint[] {
  return [...conflictsOf(result, tool, cwd)].flatMap(([winner, byLoser]) =>
    Array.from(byLoser, ([loser, all]) => hintOf(winner.source, loser.source, all, cwd)),
  );
}
