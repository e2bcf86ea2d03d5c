import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const PNPM = 'pnpm@10.34.10';
export const root = fileURLToPath(new URL('..', import.meta.url));

/**
 * @param {string} folder
 * @returns {string[]} the folders directly inside it
 */
export function foldersIn(folder) {
  return readdirSync(folder, { withFileTypes: true })
    .filter((entry) => entry.isDirectory())
    .map((entry) => join(folder, entry.name))
    .sort();
}

/**
 * @param {string} folder
 * @returns {string[]} the files inside it, at any depth
 */
export function filesIn(folder) {
  return readdirSync(folder, { withFileTypes: true, recursive: true })
    .filter((entry) => entry.isFile())
    .map((entry) => join(entry.parentPath, entry.name))
    .sort();
}
