// Runs commands as a user would, in a folder outside the checkout that is removed at the end.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { cpSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { root } from './repository.mjs';

/** What tool.mjs and reload.mjs of test/install print. */
export const ANSWER = '{"hosts":["web","own"],"port":8080,"log":"info"} demo.config.ts:5\n';
export const RELOADED = '1 1 1, 2 2 2, 3 3 3\n';

export const scratch = realpathSync(mkdtempSync(join(tmpdir(), 'presetkit-install-')));
process.on('exit', () => rmSync(scratch, { recursive: true, force: true }));
// A user's shell has none of what `npm run` sets, but for the way to the registry.
const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^(NODE_PATH|npm_(package|lifecycle|config_local_prefix))/.test(name),
  ),
);
export const tool = (/** @type {string[]} */ ...args) =>
  run(root, 'node', 'scripts/tool.mjs', ...args);

/**
 * @param {string} cwd
 * @param {string} command
 * @param {string[]} args
 */
export function run(cwd, command, ...args) {
  // npm and pnpm keep their own folders, and presetkit gets new ones.
  const own = !/^(np[mx]|git)$/.test(command)
    ? {
        XDG_CACHE_HOME: join(scratch, 'cache'),
        XDG_CONFIG_HOME: join(scratch, 'config'),
        XDG_RUNTIME_DIR: join(scratch, 'run'),
      }
    : {};
  const { status, stdout, stderr, error } = spawnSync(command, args, {
    cwd,
    env: { ...env, ...own },
    encoding: 'utf8',
  });
  assert.equal(
    status,
    0,
    `${command} ${args.join(' ')} failed in ${cwd}\n${error ?? stdout + stderr}`,
  );
  return stdout;
}

/**
 * @param {string} name
 * @param {string[]} packages
 * @returns {string} a project with these packages, and the files of test/install
 */
export function installed(name, packages) {
  const cwd = join(scratch, name);
  cpSync(join(root, 'test/install'), cwd, { recursive: true });
  writeFileSync(join(cwd, 'package.json'), '{ "private": true }');
  run(cwd, 'npm', 'install', '--prefer-offline', '--no-audit', '--no-fund', ...packages);
  return cwd;
}

/**
 * @param {string} what
 * @param {() => void} work
 */
export function step(what, work) {
  work();
  console.log(`ok  ${what}`);
}
