import { settingsOf } from '@presetkit/core/internal';
import { PresetkitError } from '@presetkit/errors';
import { isPlain, mapValues, type Plain } from '@presetkit/merge-deep';
import { defineOperation } from '../request/operation';
import { SELECTION, type Selection } from '../request/selection';
import { subjectOf } from '../tool/subject';

const DIRECTIVE = '^\\$(replace|append|prepend|remove|delete|patch)$';
const ENTRIES = { type: ['string', 'array', 'object', 'null'] };
const STEERING: Plain = {
  $schema: { type: 'string' },
  $env: {
    description: 'Blocks of this config by environment.',
    type: 'object',
    additionalProperties: { $ref: '#' },
  },
  $overrides: {
    description: 'Blocks of this config for the files that match.',
    type: 'array',
    items: { type: 'object', required: ['files'] },
  },
  presetOptions: { description: 'Options by preset id, for presets at any depth.', type: 'object' },
  root: { description: 'Leaves the configs of the folders above unread.', type: 'boolean' },
};

/** One layer may leave any key to another, and may write a directive for an object or a list. */
function forOneLayer(node: unknown, hasDirectives: boolean): unknown {
  if (!isPlain(node)) return node;
  const { required, minProperties, ...schema } = node;
  const inner = (child: unknown): unknown => forOneLayer(child, hasDirectives);
  for (const key of ['properties', 'patternProperties', '$defs', 'definitions'])
    if (schema[key]) schema[key] = isPlain(schema[key]) ? mapValues(schema[key], inner) : {};
  for (const key of ['allOf', 'anyOf', 'oneOf']) {
    const branches = schema[key];
    if (!Array.isArray(branches)) continue;
    // Without their required keys, several branches may fit.
    const own = key === 'oneOf' && !node.anyOf ? 'anyOf' : key;
    delete schema[key];
    schema[own] = branches.map(inner);
  }
  if ('additionalProperties' in schema)
    schema.additionalProperties = inner(schema.additionalProperties);
  if (hasDirectives && 'additionalProperties' in schema)
    schema.patternProperties = { ...(schema.patternProperties as Plain), [DIRECTIVE]: {} };
  if (hasDirectives && schema.type === 'array')
    Object.assign(schema, { type: ['array', 'object'], propertyNames: { pattern: DIRECTIVE } });
  return schema;
}

export const schema = defineOperation<Selection & { final?: boolean }, Plain>({
  name: 'schema',
  description: "Gives the JSON Schema of the tool's config files, for editors.",
  fields: {
    ...SELECTION,
    final: {
      type: 'boolean',
      description: 'Give the schema of the merged config, as the tool wrote it.',
    },
  },
  async run(input, context) {
    const { tool } = await subjectOf(input, context);
    const settings = settingsOf(tool, tool.cascade ? ['root'] : []);
    const root = settings.shape.root ?? settings.layerShape.root;
    if (!isPlain(root)) {
      const hint =
        tool.schema &&
        'Its schema library offers no JSON Schema. Give the tool one as the option "jsonSchema".';
      throw new PresetkitError('SCHEMA_NOT_FOUND', `${tool.name} has no JSON Schema`, { hint });
    }
    const whole = JSON.parse(JSON.stringify(root)) as Plain;
    if (input.final) return whole;
    const { preset, plugin } = settings.naming;
    const own = [...settings.engineKeys, ...plugin.keys].map((key) => [
      key,
      STEERING[key] ??
        (preset.keys.includes(key)
          ? { description: 'The presets that this config builds on.', ...ENTRIES }
          : ENTRIES),
    ]);
    const layer = forOneLayer(whole, settings.traits.directives ?? false) as Plain;
    return {
      ...layer,
      properties: { ...(layer.properties as Plain), ...(Object.fromEntries(own) as Plain) },
    };
  },
});
