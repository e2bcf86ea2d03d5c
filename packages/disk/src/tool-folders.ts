import { checkOptions, describeValue, invalidOption, is } from '@presetkit/errors';
import { foldersOf, type FolderOptions, type ToolFolders } from './folders';

/** A tool's folders: where the XDG variables say, and otherwise where the platform keeps them. */
export function toolFolders(name: string, options: FolderOptions = {}): ToolFolders {
  if (!is.name[1](name))
    throw invalidOption(`toolFolders takes a tool's name, not ${describeValue(name)}`);
  checkOptions('toolFolders', options, { processEnv: is.variables, platform: is.name });
  return foldersOf(name, options);
}
