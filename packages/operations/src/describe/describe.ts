import { settingsOf } from '@presetkit/core/internal';
import { invalidOption } from '@presetkit/errors';
import { checkInside } from '../request/confinement';
import type { ServedContext } from '../request/context';
import { defineOperation } from '../request/operation';
import { SELECTION, type Selection } from '../request/selection';
import { chooseTool } from '../tool/choose';
import { dialectNamed } from '../tool/dialects';
import { folderOf, subjectOf, tryToLoad, type Subject } from '../tool/subject';
import { differencesBetween } from './compare';
import type { Description } from './description';
import { guessTool, isFlat } from './guess-tool';
import { readPreset } from './read';

// No interface, which a user's declarations could not name.
type Input = Selection & {
  id: string;
  options?: Record<string, unknown>;
  against?: string;
};

/** A preset's own package has no config to tell the tool by, and its tsconfig would mislead. */
async function subjectFor(
  input: Input,
  context: ServedContext,
): Promise<Subject & { isGuessed?: boolean }> {
  const cwd = folderOf(input, context);
  checkInside(context.confinement, cwd, input.id);
  const { tool: named, selection } = await chooseTool(input, cwd, context);
  const guess = named ? undefined : guessTool(input.id, cwd);
  const tool = named ?? guess?.tool;
  if (!tool) return subjectOf(input, context);
  if (guess) context.logger.info(`Using ${guess.flag}, by the preset's name`);
  const rest = { ...selection, name: undefined, tool: undefined, dialect: undefined };
  // The choice is made, and the server's own must not replace it.
  const confinement = context.confinement && { ...context.confinement, selection: undefined };
  return { ...(await subjectOf(rest, { ...context, confinement, tool })), isGuessed: !named };
}

function mayHaveSecrets({ tool }: Subject): boolean {
  const { secrets, shape, layerShape } = settingsOf(tool);
  const hasSecretFiles = Boolean(tool.sources?.length || (tool.variables && tool.variables.files));
  return secrets.length > 0 || shape.hasWriteOnly || layerShape.hasWriteOnly || hasSecretFiles;
}

export const describe = defineOperation<Input, Description>({
  name: 'describe',
  description:
    "Gives a preset's package, its options with their types and defaults, the presets that it lists and the keys that it sets. It can also compare two presets or versions.",
  fields: {
    ...SELECTION,
    id: { type: 'string', description: 'The preset, as a config would list it, or a path.' },
    options: { type: 'object', description: 'The options to call it with.' },
    against: { type: 'string', description: 'The preset or the older version to compare it with.' },
  },
  required: ['id'],
  async run(input, context) {
    const { id, options = {}, against } = input;
    if ([id, against].some((one) => one?.replace(/^module:/, '').trim() === ''))
      throw invalidOption('The id of a preset is empty');
    const subject = await subjectFor(input, context);
    // The preset's code can build a value from a secret of the project's sources, which are left out.
    if (mayHaveSecrets(subject)) await tryToLoad(subject, context);

    async function read(one: string): Promise<Description> {
      const { description, exported } = await readPreset(one, options, subject, context);
      if (!subject.isGuessed || subject.tool.name !== 'eslint' || !isFlat(exported))
        return description;
      // ESLint's two kinds of presets have the same names.
      context.logger.info(`Using --dialect eslint, since ${description.name} is a flat config`);
      const tool = { ...dialectNamed('eslint'), allowCode: subject.tool.allowCode };
      return (await readPreset(one, options, { ...subject, tool }, context)).description;
    }

    const description = await read(id);
    if (against !== undefined) {
      const other = await read(against);
      const differences = differencesBetween(other, description);
      description.against = { name: other.name, version: other.version, differences };
    }
    return JSON.parse(JSON.stringify(description)) as Description;
  },
});
