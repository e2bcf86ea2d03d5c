import type { Plain } from '@presetkit/merge-deep';
import { refTo } from './definitions';

export const DIRECTIVES = ['$replace', '$append', '$prepend', '$remove', '$delete', '$patch'];
export const IS_DIRECTIVE = refTo('presetkit.isDirective');
/** A value of any kind, whose directives are well formed. */
export const ANY_VALUE = refTo('presetkit.value');

const has = (key: string): Plain => ({ required: [key] });
const ITEM = { allOf: [ANY_VALUE], not: { type: 'object', ...has('$delete') } };
const ITEMS = { type: 'array', items: ITEM };
const PATCH = {
  type: 'object',
  properties: { match: ITEM, set: ITEM, before: ITEM, after: ITEM },
  additionalProperties: false,
  required: ['match'],
  anyOf: ['set', 'before', 'after'].map(has),
  // An item can be moved to one side only.
  not: {
    required: ['before', 'after'],
    properties: { before: { not: { type: 'array' } }, after: { not: { type: 'array' } } },
  },
};
const DIRECTIVE = {
  type: 'object',
  properties: {
    $replace: { description: 'Replaces the inherited value.', allOf: [ANY_VALUE] },
    $append: { description: 'Adds to the end of the inherited list.', ...ITEMS },
    $prepend: { description: 'Adds to the start of the inherited list.', ...ITEMS },
    $remove: { description: 'Takes the matching items out of the inherited list.', ...ITEMS },
    $delete: { description: 'Removes the key.', const: true },
    $patch: {
      description: 'Changes the first matching item of the inherited list.',
      anyOf: [PATCH, { type: 'array', items: PATCH }],
    },
  },
  additionalProperties: false,
  if: has('$delete'),
  then: { maxProperties: 1 },
};

/** The definitions of `IS_DIRECTIVE` and `ANY_VALUE`. A merger that does not apply directives refuses them. */
export function directiveDefinitions(areApplied: boolean): Plain {
  return {
    'presetkit.isDirective': { type: 'object', anyOf: DIRECTIVES.map(has) },
    'presetkit.value': {
      if: IS_DIRECTIVE,
      then: areApplied && DIRECTIVE,
      else: { additionalProperties: ANY_VALUE, items: ITEM },
    },
  };
}

/** What a directive may bring in. `list` and `item` are absent if the value cannot be a list. */
export function operands(value: Plain, list?: Plain, item?: Plain): Plain {
  if (!list) return { properties: { $replace: value, $delete: true }, additionalProperties: false };
  const inserted = { if: { type: 'array' }, then: list };
  const patch = { properties: { set: item ?? true, before: inserted, after: inserted } };
  return {
    properties: {
      $replace: value,
      $append: list,
      $prepend: list,
      $patch: { ...patch, items: patch },
    },
  };
}
