import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { repository } from '../support/project';

export const PAGES = [
  'README.md',
  'CONTRIBUTING.md',
  ...readdirSync(join(repository, 'docs'), { recursive: true })
    .filter((name) => name.endsWith('.md'))
    .map((name) => join('docs', name)),
];

export const read = (page) => readFileSync(join(repository, page), 'utf8');

/** A page without its code blocks, in which a `#` or a `[…](…)` is only text. */
export const proseOf = (page) => read(page).replace(/^ *(`{3,})[^]*?^ *\1$/gm, '');
