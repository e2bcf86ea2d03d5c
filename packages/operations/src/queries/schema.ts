import { settingsOf } from '@presetkit/core/internal';
import { PresetkitError } from '@presetkit/errors';
import { isPlain, type Plain } from '@presetkit/merge-deep';
import { defineOperation } from '../request/operation';
import { SELECTION, type Selection } from '../request/selection';
import { configFileSchema } from '../schema/config-file';
import { inUseBy } from '../schema/in-use';
import { subjectOf } from '../tool/subject';

export const schema = defineOperation<Selection & { final?: boolean }, Record<string, unknown>>({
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
    const subject = await subjectOf(input, context);
    const { tool } = subject;
    const settings = settingsOf(tool, tool.cascade ? ['root'] : []);
    const root = input.final
      ? (settings.shape.root ?? settings.layerShape.root)
      : configFileSchema(settings, await inUseBy(subject, context));
    if (isPlain(root)) return JSON.parse(JSON.stringify(root)) as Plain;
    const hint =
      tool.schema &&
      'Its schema library offers no JSON Schema. Give the tool one as the option "jsonSchema".';
    throw new PresetkitError('SCHEMA_NOT_FOUND', `${tool.name} has no JSON Schema`, { hint });
  },
});
