import { mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { packageNames, settingsOf } from '@presetkit/core/internal';
import { Disk, writeFailed } from '@presetkit/disk';
import { invalidOption, PresetkitError } from '@presetkit/errors';
import type { Context } from '../request/context';
import { defineOperation } from '../request/operation';
import { chooseTool } from '../tool/choose';
import type { Tool } from '../tool/dialects';
import { SELECTION, type Selection } from '../request/selection';
import { folderOf } from '../tool/subject';
import { installedAs } from './installed-as';
import { DIALECT_SAMPLES, sampleForTool, type Sample } from './samples';
import { presetFiles } from './template';

const PACKAGE_NAME = /^(@[a-z\d][a-z\d._-]*\/)?[a-z\d][a-z\d._-]*$/;

/** Without a tool, the preset is for the `presets()` pipe. */
const PIPE: Tool = { name: 'pipe', presets: { prefix: 'preset', orgPrefix: 'preset' } };

/** The name of the package that the tool will look for, and what it is to hold. */
async function planOf(
  input: Selection & { preset: string },
  cwd: string,
  context: Context,
): Promise<{ name: string; sample: Sample }> {
  const { tool = PIPE, selection } = await chooseTool(input, cwd, context);
  const dialect = DIALECT_SAMPLES[selection.dialect ?? ''];
  const presets = dialect && { prefix: dialect.prefix, orgPrefix: dialect.prefix };
  const settings = settingsOf(presets ? { presets } : tool);
  const naming = settings.naming.preset;
  if (naming.keys.length === 0)
    throw invalidOption(`${tool.name} takes no presets, since its option "presets" is false`);
  if (naming.alias.has(input.preset))
    throw invalidOption(
      `"${input.preset}" is already an alias of ${tool.name}`,
      'Choose another name.',
    );
  const [name = ''] = packageNames(input.preset, naming);
  if (!PACKAGE_NAME.test(input.preset) || !PACKAGE_NAME.test(name) || name.length > 214)
    throw invalidOption(
      `"${input.preset}" cannot be part of a package's name`,
      'Use lower-case letters, digits and dashes, with a @scope/ if you like.',
    );
  const sample =
    dialect?.sample(name) ?? sampleForTool(settings, !!tool.use?.length, input.preset, name);
  return { name, sample };
}

export const initPreset = defineOperation<
  Selection & { preset: string; folder?: string },
  { name: string; folder: string; files: string[] }
>({
  name: 'initPreset',
  description: 'Makes a preset package with types and a test. It never overwrites.',
  fields: {
    ...SELECTION,
    preset: { type: 'string', description: "The preset's short name, such as team or @acme/team." },
    folder: {
      type: 'string',
      description: "Where to make it. Default: a folder with the package's name.",
    },
  },
  required: ['preset'],
  writes: true,
  async run(input, context) {
    const cwd = folderOf(input, context);
    const { name, sample } = await planOf(input, cwd, context);
    const folder = resolve(cwd, input.folder ?? basename(name));
    const kind = new Disk().kind(folder);
    const files = presetFiles(name, sample, installedAs(folder, cwd));
    try {
      if (kind === 'file' || (kind && readdirSync(folder).some((one) => one !== '.git')))
        throw new PresetkitError(
          'ALREADY_EXISTS',
          'Something is already there, and is left as it is',
          { file: folder, cwd, hint: 'Choose another name, or another folder.' },
        );
      for (const [path, text] of Object.entries(files)) {
        mkdirSync(dirname(join(folder, path)), { recursive: true });
        writeFileSync(join(folder, path), text, { flag: 'wx' });
      }
    } catch (cause) {
      throw cause instanceof PresetkitError ? cause : writeFailed(folder, cause);
    }
    return { name, folder, files: Object.keys(files) };
  },
});
