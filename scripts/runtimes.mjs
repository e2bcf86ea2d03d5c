// The runtimes that presetkit is tested on. Each comes from the npm registry, at its first use.
import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from './repository.mjs';

/** The oldest supported Node, and one of each later line. */
export const NODES = ['node@20.19.0', 'node@22.23.3', 'node@24.21.0', 'node@26.10.0'];
export const OTHERS = ['bun@1.5.0', 'deno@2.9.6'];

/**
 * @param {string} runtime a package and its version
 * @returns {string} the path of its program
 */
export function programOf(runtime) {
  const [name = ''] = runtime.split('@');
  const cwd = join(root, 'node_modules/.runtimes', runtime);
  const program = join(cwd, 'node_modules/.bin', name);
  if (existsSync(program)) return program;
  mkdirSync(cwd, { recursive: true });
  // Their install scripts pick the binary for this platform.
  const manifest = { private: true, allowScripts: { [name]: true } };
  writeFileSync(join(cwd, 'package.json'), JSON.stringify(manifest));
  const flags = ['--prefix', cwd, '--no-audit', '--no-fund', '--no-package-lock'];
  execFileSync('npm', ['install', ...flags, runtime], { cwd, stdio: ['ignore', 2, 2] });
  return program;
}
