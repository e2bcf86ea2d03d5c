import { resolve } from 'node:path';
import { Disk } from '@presetkit/disk';
import { ownValue } from '@presetkit/merge-deep';
import { isPathId } from '@presetkit/modules';
import { dialectNamed, type Tool } from '../tool/dialects';

const DIALECT_BY_NAME: [RegExp, string][] = [
  [/(^|\/)eslint-config(-|\/|$)|^(eslint|plugin):/, 'eslintrc'],
  [/(^|\/)stylelint-config(-|\/|$)/, 'stylelint'],
  [/(^|\/)babel-preset(-|\/|$)|^@babel\/preset-/, 'babel'],
  [/(^|\/)tsconfig(\/|$)|^@tsconfig\//, 'tsconfig'],
];

/** The plugins of the ready presets are webpack's and Karma's, and so are data. The API preset is one function. */
function readyTool(name: string): Tool {
  const merger = (_: unknown, next: unknown): unknown => next;
  return { name: 'presetkit', plugins: false, ...(name.includes('bivrost') && { merger }) };
}

/** The tool that a preset's name tells, with the flag that names it. A folder has the name of its package. */
export function guessTool(id: string, cwd: string): { tool: Tool; flag: string } | undefined {
  const name = isPathId(id)
    ? new Disk().manifest(resolve(cwd, id))?.name
    : id.replace(/^module:/, '');
  if (typeof name !== 'string') return undefined;
  const [, dialect] = DIALECT_BY_NAME.find(([pattern]) => pattern.test(name)) ?? [];
  if (dialect) return { tool: dialectNamed(dialect), flag: `--dialect ${dialect}` };
  const [, prefix, scope] =
    /^(?:@[^/]+\/)?([\w.-]+?)-preset(?:-|$)|^@([\w.-]+)\/preset(?:-|$)/.exec(name) ?? [];
  const tool = /^@?presetkit\//.test(name) ? 'presetkit' : (prefix ?? scope);
  if (tool === undefined) return undefined;
  return { tool: tool === 'presetkit' ? readyTool(name) : { name: tool }, flag: `--name ${tool}` };
}

/** Whether an ESLint preset has what only a flat config can have. */
export function isFlat(exported: unknown): boolean {
  const keys = ['name', 'files', 'ignores', 'languageOptions', 'linterOptions'];
  return Array.isArray(exported) || keys.some((key) => ownValue(exported, key) !== undefined);
}
