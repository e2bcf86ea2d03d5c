// What a package adds to an empty project.
import assert from 'node:assert/strict';
import { lstatSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { installed, step } from './user-shell.mjs';

/** What ext4 gives as the size of a folder. It is fixed here, so that every file system gets the same figure. */
const FOLDER = 4096;

export const inMegabytes = (/** @type {number} */ bytes) => `${(bytes / 1e6).toFixed(1)} MB`;

/**
 * Installs nothing else, and counts the bytes of node_modules as `du --bytes` does.
 * @param {string} name
 * @param {string[]} tarballs
 * @param {number} limit in bytes
 * @returns {string} the project, with the files of test/install
 */
export function checkSize(name, tarballs, limit) {
  const cwd = installed(`size-${name.replace(/\W/g, '')}`, tarballs);
  const modules = join(cwd, 'node_modules');
  const bytes = readdirSync(modules, { recursive: true, withFileTypes: true })
    .map((one) => (one.isDirectory() ? FOLDER : lstatSync(join(one.parentPath, one.name)).size))
    .reduce((sum, size) => sum + size, FOLDER);
  const { packages } = JSON.parse(readFileSync(join(modules, '.package-lock.json'), 'utf8'));
  const size = `${inMegabytes(bytes)} in ${Object.keys(packages).length} packages`;
  step(`${name} installs as ${size}, of ${inMegabytes(limit)} at most`, () =>
    assert.ok(bytes <= limit, `${name} installs as ${bytes} bytes, but the limit is ${limit}`),
  );
  return cwd;
}
