// Tools whose configs are recognised, but which have no dialect.
import { basename, join } from 'node:path';
import { Disk } from '@presetkit/disk';
import { ownValue } from '@presetkit/merge-deep';
import type { Tool } from './dialects';

export interface OtherConfig {
  /** The tool's name, as its makers write it. */
  title: string;
  file: string;
  /** The options with which a command reads it. */
  flags: string;
}

const TITLES = [
  ...['Vite', 'Vitest', 'Jest', 'Biome', 'Prettier', 'Oxlint', 'Rollup', 'Rolldown', 'Rsbuild'],
  ...['PostCSS', 'Tailwind', 'Playwright', 'Cypress', 'Mocha', 'SWC', 'Astro', 'Svelte', 'Next'],
  ...['tsup', 'commitlint'],
];
const IN_MANIFEST = ['Jest', 'Prettier', 'Mocha'];

/** What the tool itself gives to a config function. */
const PROPS: Record<string, string> = {
  Vite: ' --prop command=build --prop mode=production',
  Vitest: ' --prop command=serve --prop mode=test',
};

const ENDING = String.raw`\.([cm]?[jt]s|json[c5]?|ya?ml|toml)`;
const NAME = new RegExp(
  String.raw`^(?:(\w+)\.(?:.+\.)?config(?:\..+)?${ENDING}|\.(\w+)rc(?:${ENDING})?|(biome)\.jsonc?)$`,
);

function titleOf(file: string): string | undefined {
  const match = NAME.exec(basename(file));
  const name = match?.[1] ?? match?.[3] ?? match?.[5];
  return TITLES.find((title) => title.toLowerCase() === name);
}

export function otherConfigsIn(folder: string): OtherConfig[] {
  const disk = new Disk();
  const files = disk.list(folder).flatMap((name) => {
    const [title, file] = [titleOf(name), join(folder, name)];
    if (!title || !disk.isFile(file)) return [];
    return { title, file, flags: `--config ${name}${PROPS[title] ?? ''}` };
  });
  const keys = IN_MANIFEST.flatMap((title) => {
    const name = title.toLowerCase();
    if (typeof ownValue(disk.manifest(folder), name) !== 'object') return [];
    return { title, file: join(folder, 'package.json'), flags: `--name ${name}` };
  });
  return [...files.sort((a, b) => (a.file < b.file ? -1 : 1)), ...keys];
}

const takeWhole = (_: unknown, config: unknown): unknown => config;

/** For a file with a recognised name: a tool that gives what the file exports, and follows nothing in it. */
export function readerOf(file: string): { title: string; tool: Tool } | undefined {
  const title = titleOf(file);
  if (!title) return undefined;
  const options = { presets: false, plugins: false, user: false, variables: false } as const;
  return { title, tool: { name: title.toLowerCase(), ...options, plain: true, merger: takeWhole } };
}
