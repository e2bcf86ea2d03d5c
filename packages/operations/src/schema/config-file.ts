import type { Settings } from '@presetkit/core/internal';
import { isPlain, type Plain } from '@presetkit/merge-deep';
import { inDraft2020 } from '@presetkit/schema';
import { Definitions, refTo } from './definitions';
import { ANY_VALUE, directiveDefinitions, DIRECTIVES, IS_DIRECTIVE, operands } from './directives';
import { entriesSchema, SKIPPED, type KnownOptions } from './entries';
import type { InUse } from './in-use';
import { PartialSchema } from './partial';

const LAYER = { type: 'object', allOf: [{ $ref: '#' }] };
const GLOB = { type: 'string', pattern: '^[^!]|^![\\s\\S]' };
const GLOBS = { anyOf: [GLOB, { type: 'array', items: GLOB }] };
const DRAFT_2020 = 'https://json-schema.org/draft/2020-12/schema';
const NEW_KEYWORD = /"(prefixItems|unevaluated\w+|dependentSchemas|\$dynamicRef)":/;

const every = (keys: Iterable<string>, schema: unknown): Plain =>
  Object.fromEntries(Array.from(keys, (key) => [key, schema]));
const orSkipped = (schema: Plain): Plain => ({ if: SKIPPED, else: schema });

/** The tool's own draft, but none before draft-07, which brought `if`. What presets and plugins add may need a later one. */
function draftOf(roots: Plain[], added: unknown[]): string {
  if (NEW_KEYWORD.test(JSON.stringify(added))) return DRAFT_2020;
  const named = roots
    .map(({ $schema }) => String($schema))
    .find((one) => /2019-09|2020-12/.test(one));
  const isNew = roots.some((root) => !root.$schema && NEW_KEYWORD.test(JSON.stringify(root)));
  if (named) return named;
  return isNew ? DRAFT_2020 : 'http://json-schema.org/draft-07/schema#';
}

/** The keys that the engine reads itself. `block` gives the schema of a block whose condition has these keys. */
function engineKeys(
  settings: Settings,
  draft: string,
  block: (condition: Plain) => Plain,
  options: Record<'preset' | 'plugin', KnownOptions[]>,
): Plain {
  const { naming, blocks, plain } = settings;
  const keys: Plain = {
    ...every(settings.engineKeys, true),
    ...every(naming.preset.keys, {
      description: 'The presets that this config builds on.',
      ...entriesSchema(LAYER, draft, options.preset),
    }),
  };
  const plugins = entriesSchema({ type: 'object' }, draft, options.plugin);
  const { properties: edits } = operands(plugins, plugins) as { properties: Plain };
  for (const key of naming.plugin.keys)
    keys[key] = {
      if: IS_DIRECTIVE,
      then: { allOf: [ANY_VALUE], properties: { ...edits, $remove: plugins, $patch: false } },
      else: plugins,
    };
  for (const [key, { omit = [] }] of blocks) {
    const one = orSkipped(block(every(omit, true)));
    keys[key] = { type: ['array', 'object', 'null'], items: one, additionalProperties: one };
  }
  if (keys.presetOptions)
    keys.presetOptions = {
      description: 'Options by preset id, for presets at any depth.',
      type: ['object', 'null'],
      properties: {
        $schema: true,
        ...Object.fromEntries(
          options.preset.flatMap(({ ids, schema }) =>
            ids.map((id) => [
              id,
              { if: { type: 'null' }, else: { type: 'object', allOf: [schema] } },
            ]),
          ),
        ),
      },
      additionalProperties: { type: ['object', 'null'] },
    };
  if (keys.root === true)
    keys.root = {
      description: 'Leaves the configs of the folders above unread.',
      type: ['boolean', 'null'],
    };
  if (plain) return keys;
  const condition = { files: GLOBS, excludedFiles: { anyOf: [GLOBS, { type: 'null' }] } };
  return {
    ...keys,
    $env: {
      description: 'Blocks of this config by environment.',
      type: ['object', 'null'],
      additionalProperties: { if: { type: 'null' }, else: LAYER },
    },
    $overrides: {
      description: 'Blocks of this config for the files that match.',
      type: ['array', 'null'],
      items: orSkipped({ ...block(condition), required: ['files'] }),
    },
  };
}

/** The JSON Schema of a tool's config files and presets, if it or what is in use has any schema. */
export function configFileSchema(settings: Settings, inUse: InUse): Plain | undefined {
  const { shape, layerShape, traits, naming, plain, items, references } = settings;
  const sources = [shape, layerShape].flatMap((one) =>
    isPlain(one.root) ? { root: one.root, isFinal: one === shape } : [],
  );
  const added = [...inUse.keys.values(), ...inUse.options].map(({ root }) => root);
  if (sources.length + added.length === 0) return undefined;
  const definitions = new Definitions();
  const draft = draftOf(
    sources.map(({ root }) => root),
    added,
  );
  const directives = traits.directives ?? false;
  const copyOf = (root: unknown): Plain => {
    const copy = (one: unknown): Plain => JSON.parse(JSON.stringify(one)) as Plain;
    return draft.includes('2020-12') ? copy(inDraft2020(copy(root))) : copy(root);
  };
  const partialOf = (root: unknown): PartialSchema =>
    new PartialSchema(copyOf(root), definitions, directives, references);
  const rewritten = (isFinal: boolean): string[] =>
    [...settings.keys].flatMap(([key, { preprocess, process }]) =>
      preprocess || (isFinal && typeof process === 'function') ? key : [],
    );
  const partials = sources.map(({ root, isFinal }) => {
    const schema = partialOf(root);
    return (own: string[]): Plain =>
      schema.top({
        hidden: [
          ...settings.engineKeys,
          ...own,
          ...inUse.keys.keys(),
          ...rewritten(isFinal),
          ...(isFinal ? [] : naming.plugin.keys),
        ],
        changed: isFinal ? naming.plugin.keys : [],
      });
  });

  /** The tool's keys, beside which `own` may stand. */
  function layer(own: Plain): Plain {
    const [first = {}, ...others] = partials.map((top) => top(Object.keys(own)));
    const keys = {
      properties: { ...every([...settings.engineKeys, ...naming.plugin.keys], true), ...own },
      ...(!plain && {
        propertyNames: { not: { enum: DIRECTIVES } },
        additionalProperties: ANY_VALUE,
      }),
    };
    const allOf = [refTo('presetkit.keys'), keys, ...others];
    // That keyword would take the keys which these look at for the tool's own.
    if ('unevaluatedProperties' in first) return { allOf: [...allOf, first] };
    return { ...first, allOf: [...allOf, ...((first.allOf as unknown[] | undefined) ?? [])] };
  }
  const block = (own: Plain): Plain => ({ ...layer(own), type: 'object' });

  const owned = [...inUse.keys].map(([key, { root = {} }]): [string, unknown] => [
    key,
    rewritten(true).includes(key) || partialOf(root).key(key),
  ]);
  // Options take directives under every merger.
  const optionsOf = (kind: string): KnownOptions[] =>
    inUse.options
      .filter((one) => one.kind === kind)
      .map(({ ids, root }) => ({
        ids,
        schema: new PartialSchema(copyOf(root), definitions, true).options(`${ids[0]} options`),
      }));
  const options = { preset: optionsOf('preset'), plugin: optionsOf('plugin') };
  const properties = {
    ...Object.fromEntries(owned),
    ...engineKeys(settings, draft, block, options),
  };
  const condition = every(items?.omit ?? [], true);
  const isList = !plain && (items !== undefined || !traits.listHint);
  const item = {
    if: { type: 'array' },
    then: { $ref: '#' },
    else: items?.omit ? block(condition) : LAYER,
  };
  const top = layer(items?.single ? condition : {});
  return {
    $schema: draft,
    ...top,
    ...(isList ? { type: ['object', 'array'], items: orSkipped(item) } : { type: 'object' }),
    definitions: {
      ...Object.fromEntries(definitions.all),
      'presetkit.keys': { properties },
      ...directiveDefinitions(directives),
    },
  };
}
