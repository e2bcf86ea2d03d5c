import { join, relative } from 'node:path';
import { Disk } from '@presetkit/disk';
import { sync as resolve } from 'resolve';
import { project } from '../../../test/support/project';
import { randomFrom } from '../../../test/support/random';
import { fileAt } from '../src/resolve/paths';

const EXTENSIONS = ['.js', '.json', '.yaml'];

function found(files, path) {
  const cwd = project(files);
  const file = fileAt(join(cwd, path), EXTENSIONS, new Disk());
  return file && relative(cwd, file);
}

test.each([
  ['the first extension wins', { 'a.yaml': '', 'a.json': '' }, 'a', 'a.json'],
  ['a file wins over a folder', { 'a.yaml': '', 'a/index.js': '' }, 'a', 'a.yaml'],
  ['a slash at the end means the folder', { 'a.js': '', 'a/index.js': '' }, 'a/', 'a/index.js'],
  [
    'a main that is missing gives way to the index',
    { 'a/package.json': { main: 'gone' }, 'a/index.yaml': '' },
    'a',
    'a/index.yaml',
  ],
  [
    'mains that lead to each other end',
    { 'a/package.json': { main: 'b' }, 'a/b/package.json': { main: '..' }, 'a/index.js': '' },
    'a',
    'a/index.js',
  ],
  [
    "a broken package.json beside the main file doesn't hide it",
    { 'a/package.json': { main: 'b/c' }, 'a/b/package.json': '{', 'a/b/c.js': '' },
    'a',
    'a/b/c.js',
  ],
])('%s', (_, files, path, expected) => expect(found(files, path)).toBe(expected));

test('generated folders give the same files as with the package resolve', () => {
  const random = randomFrom(1);
  const pick = (list) => list[random(list.length)];
  const bases = ['a', 'a/index', 'a/b', 'a/b/index', 'a/b/c', 'a/index/index', 'd', 'd/index'];
  const mains = [undefined, '', '.', './', 'b', './b/', 'b.js', 'b/c', 'gone', '../d', 7];
  const answers = new Set();
  for (let round = 0; round < 300; round++) {
    const files = bases.filter(() => random(3) === 0).map((base) => [base + pick(EXTENSIONS), '']);
    const cwd = project({
      ...Object.fromEntries(files),
      'a/package.json': { main: pick(mains) },
      'a/b/package.json': { main: pick([undefined, 'c', '.', 7]) },
    });
    for (const path of ['a', 'a/', 'a/b', 'a/b.js', 'a/b/c', 'd/'].map((one) => join(cwd, one))) {
      let expected;
      try {
        expected = resolve(path, { extensions: EXTENSIONS, preserveSymlinks: true });
      } catch {
        expected = undefined;
      }
      expect([path, fileAt(path, EXTENSIONS, new Disk())]).toEqual([path, expected]);
      answers.add(expected && relative(cwd, expected));
    }
  }
  expect(answers.size).toBe(bases.length * EXTENSIONS.length + 1);
});
