import { isPlain, type Plain } from '@presetkit/merge-deep';
import { Applicators, Certainty } from './applicators';
import { fieldsOf, idOf, itemsOf, mapSubschemas } from './keywords';
import { isOfLibrary } from './not-a-schema';
import { References } from './references';

/** By these, a schema that names no draft is known to be of a newer one than draft-07. */
const OF_2020 =
  /"(prefixItems|unevaluated\w+|dependent(Required|Schemas)|\$dynamicRef|\$anchor|m(in|ax)Contains)":/;
const OF_2019 = /"\$recursiveRef":/;

/** The years of the drafts for which ajv has a class. The first reads the older ones too. */
export type Draft = 2017 | 2019 | 2020;

export function draftOf(document: object): Draft {
  const { $schema: name } = document as Plain;
  if (/draft-0[0-3]/.test(String(name)))
    throw new Error(`its $schema is ${String(name)}, and the oldest that is known is draft-04`);
  if (name !== undefined)
    return /2020-12/.test(String(name)) ? 2020 : /2019-09/.test(String(name)) ? 2019 : 2017;
  const text = JSON.stringify(document);
  return OF_2019.test(text) && !text.includes('"prefixItems":')
    ? 2019
    : OF_2020.test(text)
      ? 2020
      : 2017;
}

/** For each key whose default stands behind a `$ref` or in an `allOf`, that default. ajv looks only at the key itself. */
export function referredDefaults(root: object, references: References): Map<object, unknown> {
  const applicators = new Applicators(references);
  const { always } = Certainty;
  const defaults = new Map<object, unknown>();
  for (const { properties } of references.reachableFrom([root])) {
    for (const node of Object.values(fieldsOf(properties))) {
      if (!isPlain(node) || node.default !== undefined || !(node.$ref || node.allOf)) continue;
      const sure = [...applicators.expand([[node, always]], [], always).keys()];
      const value = sure.find((one) => one.default !== undefined)?.default;
      // In a schema that contains itself, each default would get another inside it.
      const isEndless =
        (isPlain(value) || itemsOf(value).length > 0) &&
        references.reachableFrom([node.allOf, ...references.targetsOf(node)]).includes(node);
      if (value !== undefined && !isEndless) defaults.set(node, value);
    }
  }
  return defaults;
}

function upgradeLimit(node: Plain, limit: string, exclusive: string): void {
  if (typeof node[exclusive] !== 'boolean') return;
  node[exclusive] = node[exclusive] ? node[limit] : undefined;
  if (node[exclusive] !== undefined) delete node[limit];
}

/** A schema of any draft, as draft 2020-12 writes it. */
export function inDraft2020(document: Plain): Plain {
  if (draftOf(document) === 2020) return document;
  const { $async, ...upgraded } = prepare(document, 2020, new References([document]));
  return upgraded;
}

/** A copy of a schema that means the same to ajv's class for `draft`, with `defaults` written into it. */
export function prepare(
  document: object,
  draft: Draft,
  references: References,
  defaults?: ReadonlyMap<object, unknown>,
): Plain {
  const { $schema: name } = document as Plain;
  const hasOldTuples = draft === 2020 && draftOf(document) < 2020;

  const visit = (given: object, key: string): unknown => {
    if (isOfLibrary(given))
      throw new Error(`"${key}" holds a library's schema, which cannot stand in a JSON Schema`);
    if (given !== document && !isPlain(given)) return given;
    const node = mapSubschemas(given, visit);
    if (typeof node.id === 'string') [node.$id, node.id] = [idOf(node, name), undefined];
    upgradeLimit(node, 'minimum', 'exclusiveMinimum');
    upgradeLimit(node, 'maximum', 'exclusiveMaximum');
    if (hasOldTuples && Array.isArray(node.items))
      [node.prefixItems, node.items] = [node.items, node.additionalItems];
    // ajv finds a dynamic anchor only after a value has passed through it.
    const [target, other] = node.$dynamicRef ? references.dynamicTargetsOf(given as Plain) : [];
    if (isPlain(target) && !other && target !== document && isInScope(given as Plain, target)) {
      node.allOf = [...itemsOf(node.allOf), { $ref: node.$dynamicRef }];
      delete node.$dynamicRef;
    }
    if (defaults?.has(given)) node.default = defaults.get(given);
    return node;
  };
  const isInScope = (node: Plain, target: Plain): boolean =>
    references.follow(String(node.$dynamicRef), node).includes(target);

  const { $schema, ...prepared } = visit(document, '') as Plain;
  return { ...prepared, $async: false };
}
