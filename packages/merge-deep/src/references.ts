import { isDirective, operandsOf } from './directives';
import { rulesAt, type Rules } from './rules';
import { isList, isPlain, keysOf, ownValue } from './values';

/** Calls `keep` for each value of a layer that the rules keep by reference. The layer may contain itself. */
export function findReferences(
  layer: unknown,
  root: Rules | undefined,
  keep: (value: unknown) => void,
): void {
  const seen = new Map<Rules, Set<unknown>>();
  const visit = (value: unknown, rules: Rules | undefined): void => {
    if (!rules || (!isPlain(value) && !isList(value)) || seen.get(rules)?.has(value)) return;
    seen.set(rules, (seen.get(rules) ?? new Set()).add(value));
    if (isDirective(value)) {
      for (const { role, value: operand } of operandsOf(value))
        visit(operand, role === 'item' && rules.strategy !== 'reference' ? rules.others : rules);
    } else if (rules.strategy === 'reference') keep(value);
    else for (const key of keysOf(value)) visit(ownValue(value, key), rulesAt(rules, String(key)));
  };
  visit(layer, root);
}
