import type { Key } from '@presetkit/errors';
import type MergeWith from 'lodash.mergewith';
import { DELETED, isDirective } from './directives';
import { rulesAt, type Rules } from './rules';
import { isPlain, ownValue, symbolsOf, type Plain } from './values';

/** As for lodash.mergewith: returns a key's merged value, or `undefined` to leave it to the merger. */
export type Customizer = {
  // A method's parameters may be annotated more narrowly than `unknown`.
  customize(
    objValue: unknown,
    srcValue: unknown,
    key: string,
    object: Plain,
    source: Plain,
    stack: unknown,
  ): unknown;
}['customize'];

/** What the fold does in lodash's place. */
interface KeyMerger {
  readonly path: Key[];
  readonly report?: (path: readonly Key[]) => void;
  key(draft: Plain, key: string, next: unknown, rules: Rules | undefined): void;
  answer(draft: Plain, key: string, answer: unknown, rules: Rules | undefined): void;
}

/** lodash's record of the objects that it is inside. */
type Stack = { has(value: unknown): boolean };

/** Whether lodash would merge an object into another as we do. It skips symbols, and keeps a circle in silence. */
function isOrdinary(value: Plain, stack: Stack): boolean {
  return (
    symbolsOf(value).length === 0 &&
    Object.entries(value).every(
      ([key, inner]) => key[0] !== '$' && inner !== value && !stack.has(inner),
    )
  );
}

/**
 * Has lodash.mergewith merge `next` into `draft`. Where the customizer has no answer, lodash goes on by itself;
 * but lists, directives, rules and what is kept by reference are the fold's.
 */
export function mergeCustomized(
  draft: Plain,
  next: Plain,
  rules: Rules | undefined,
  customizer: Customizer,
  fold: KeyMerger,
): void {
  const { path } = fold;
  const top = { depth: path.length, rules };
  const places = new Map([[next, top]]);
  /** lodash cannot leave a key out, so the last one that it had to set is removed at the next chance. */
  let unset: [Plain, string] | undefined;
  const tidy = (): void => {
    if (unset) delete unset[0][unset[1]];
    unset = undefined;
  };

  function ask(
    _: unknown,
    given: unknown,
    key: string,
    object: Plain,
    source: Plain,
    stack: Stack,
  ): unknown {
    tidy();
    const place = places.get(source) ?? top;
    path.length = place.depth;
    // lodash hides the value of "constructor" if it is a function.
    const [current, value] = [ownValue(object, key), given ?? ownValue(source, key)];
    const isAsked = key !== '__proto__' && !isDirective(value);
    const answer = isAsked ? customizer(current, value, key, object, source, stack) : undefined;
    const inner = rulesAt(place.rules, key);
    const isFree = isAsked && answer === undefined && !inner?.strategy && !inner?.form;
    if (isFree && value !== undefined && Object(value) !== value)
      return void fold.report?.([...path, key]);
    if (isFree && isPlain(current) && isPlain(value) && isOrdinary(value, stack))
      return void places.set(value, { depth: path.push(key), rules: inner });

    if (answer === undefined) fold.key(object, key, value, place.rules);
    else fold.answer(object, key, answer, place.rules);
    if (ownValue(object, key) !== undefined) return object[key];
    unset = [object, key];
    return DELETED;
  }

  (require('lodash.mergewith') as typeof MergeWith)(draft, next, ask);
  tidy();
  path.length = top.depth;
}
