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
import { presetFiles } from './template';

/** Set by the build. */
declare const PRESETKIT_VERSION: string;

const PACKAGE_NAME = /^(@[a-z\d][a-z\d._-]*\/)?[a-z\d][a-z\d._-]*$/;

/** Without a tool, the preset is for the `presets()` pipe. */
async function toolOf(input: Selection, cwd: string, context: Context): Promise<Partial<Tool>> {
  const { tool } = await chooseTool(input, cwd, context);
  return tool ?? { name: 'pipe', presets: { prefix: 'preset', orgPrefix: 'preset' } };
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
    const settings = settingsOf(await toolOf(input, cwd, context));
    const [name = ''] = packageNames(input.preset, settings.naming.preset);
    if (!PACKAGE_NAME.test(input.preset) || !PACKAGE_NAME.test(name) || name.length > 214)
      throw invalidOption(
        `"${input.preset}" cannot be part of a package's name`,
        'Use lower-case letters, digits and dashes, with a @scope/ if you like.',
      );

    const folder = resolve(cwd, input.folder ?? basename(name));
    const kind = new Disk().kind(folder);
    const files = presetFiles(name, input.preset, PRESETKIT_VERSION);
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
