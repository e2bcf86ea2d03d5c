import { accessSync, constants, statSync } from 'node:fs';
import { delimiter, isAbsolute, join } from 'node:path';

const COMMANDS = [
  'google-chrome',
  'google-chrome-stable',
  'chromium',
  'chromium-browser',
  'chrome',
];

function isProgram(file: string): boolean {
  try {
    accessSync(file, constants.X_OK);
    return statSync(file).isFile();
  } catch {
    return false;
  }
}

/** The browser that `CHROME_BIN` names, or else Chrome or Chromium on `PATH`. */
export function findChrome(
  { CHROME_BIN, PATH = '' }: Record<string, string | undefined> = process.env,
): string | undefined {
  const folders = PATH.split(delimiter).filter(isAbsolute);
  const ending = process.platform === 'win32' ? '.exe' : '';
  return (
    CHROME_BIN ||
    COMMANDS.flatMap((name) => folders.map((folder) => join(folder, name + ending))).find(isProgram)
  );
}

type Launcher = ((this: object, decorate: unknown, args: unknown) => void) & {
  $inject: string[];
  prototype: { DEFAULT_CMD: object };
};

/**
 * A Karma plugin whose ChromeHeadless also knows Chromium. The usual way, setting CHROME_BIN, would
 * change the environment of the whole process.
 */
export function headlessLauncher(launcherFile: string): object {
  const {
    'launcher:ChromeHeadless': [, Base],
  } = require(launcherFile) as { 'launcher:ChromeHeadless': ['type', Launcher] };
  const found = findChrome();
  function ChromeHeadless(this: object, decorate: unknown, args: unknown): void {
    Base.call(this, decorate, args);
  }
  const prototype = {
    ...Base.prototype,
    ...(found && { DEFAULT_CMD: { [process.platform]: found } }),
  };
  return {
    'launcher:ChromeHeadless': [
      'type',
      Object.assign(ChromeHeadless, { $inject: Base.$inject, prototype }),
    ],
  };
}
