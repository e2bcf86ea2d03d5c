import type { Key } from '@presetkit/errors';
import { isDirective, operandsOf } from './directives';
import { isList, isPlain } from './values';

const MOST_NESTED_DIRECTIVES = 256;

/**
 * Calls `visit` for each value in `root` that the pattern names, with its path as written. A `*`
 * is any key or index, and a directive is looked through, at its operands.
 */
export function visitPattern(
  root: unknown,
  pattern: readonly Key[],
  visit: (value: unknown, path: Key[]) => void,
  partsOf = operandsOf,
): void {
  const walk = (value: unknown, depth: number, path: Key[]): void => {
    const wanted = pattern[depth];
    if (isDirective(value)) {
      // The value may not have been checked for circles yet.
      if (path.length - depth > MOST_NESTED_DIRECTIVES) return;
      for (const operand of partsOf(value)) {
        const at = [...path, ...operand.path];
        if (operand.role !== 'item' || wanted === undefined) walk(operand.value, depth, at);
        else if (wanted === '*') walk(operand.value, depth + 1, at);
      }
    } else if (wanted === undefined) {
      if (value !== undefined) visit(value, path);
    } else if (isList(value)) {
      value.forEach((item, index) => {
        if (wanted === '*' || String(wanted) === String(index))
          walk(item, depth + 1, [...path, index]);
      });
    } else if (isPlain(value)) {
      for (const key of wanted === '*' ? Object.keys(value) : [String(wanted)]) {
        if (Object.hasOwn(value, key)) walk(value[key], depth + 1, [...path, key]);
      }
    }
  };
  walk(root, 0, []);
}
