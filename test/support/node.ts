import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { link, project, repository, write } from './project';

/** A project in which the built package is installed. */
export function projectWithPresetkit(files = {}) {
  return project({ 'node_modules/presetkit': link(repository), ...files });
}

const node24 = join(repository, 'test/node_modules/node-24/bin/node');

/** The judge of what TypeScript gives. It is installed on Linux x64 alone, and its tests are skipped elsewhere, except in CI. */
export const NODE_24 = existsSync(node24) || process.env.CI ? node24 : undefined;

export function node(
  args,
  { cwd = repository, env = {}, input = undefined, command = process.execPath } = {},
) {
  const options = {
    cwd,
    env: { ...process.env, ...env },
    encoding: 'utf8',
    input,
    timeout: 100_000,
    maxBuffer: 1 << 28,
  };
  return spawnSync(command, args, options);
}

/**
 * Runs the body of an async function in a real Node process, where modules load and are cached as
 * they are for users, and gives what it returns. `kit` is the built package.
 */
export function inNode(cwd, body, { env = {}, flags = [] } = {}) {
  write(cwd, {
    'run.cjs': `const kit = require('presetkit');
      const fs = require('node:fs');
      (async () => { ${body} })().then((value) => console.log(JSON.stringify(value)));`,
  });
  const { status, stdout, stderr } = node([...flags, 'run.cjs'], { cwd, env });
  expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
  return JSON.parse(stdout);
}
