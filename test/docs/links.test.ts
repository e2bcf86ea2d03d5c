import { execFileSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { repository } from '../support/project';
import { PAGES, proseOf, read } from './pages';

/** The files of the tarball. A link to anything else is dead for whoever installs the package. */
let packed;
beforeAll(() => {
  const args = ['pack', '--dry-run', '--json', '--ignore-scripts'];
  const [{ files }] = JSON.parse(execFileSync('npm', args, { cwd: repository, encoding: 'utf8' }));
  packed = files.map(({ path }) => path);
});

const linksOf = (page) =>
  [...proseOf(page).matchAll(/\]\((?!https:)([^)#]*)#?([^)]*)\)/g)].map(([text, path, anchor]) => ({
    text,
    file: path ? join(dirname(page), path) : page,
    anchor,
  }));

const anchorsOf = (page) =>
  [...proseOf(page).matchAll(/^#+ (.*)/gm)].map(([, title]) =>
    title
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  );

test.each(PAGES)('each link in %s leads to one place in the packed package', (page) => {
  const dead = linksOf(page).filter(
    ({ file, anchor }) =>
      !packed.includes(file) ||
      (anchor && anchorsOf(file).filter((other) => other === anchor).length !== 1),
  );
  expect(dead.map(({ text }) => text)).toEqual([]);
});

test('every page is packed, and links lead to it from the README', () => {
  const reached = new Set(['README.md']);
  for (const page of reached)
    for (const { file } of linksOf(page)) if (PAGES.includes(file)) reached.add(file);
  expect(PAGES.filter((page) => !reached.has(page) || !packed.includes(page))).toEqual([]);
});

// A workspace's tarball has no docs, so its README names a page and does not link to it.
test.each(readdirSync(join(repository, 'packages')))(
  'the README of the workspace %s names a page of the manual',
  (name) => {
    const readme = `packages/${name}/README.md`;
    const named = read(readme).match(/docs\/[\w/-]+\.md/g) ?? ['no page'];
    expect([linksOf(readme), named.filter((page) => !PAGES.includes(page))]).toEqual([[], []]);
  },
);
