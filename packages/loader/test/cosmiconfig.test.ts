import { join } from 'node:path';
import { cosmiconfigSync } from 'cosmiconfig';
import fc from 'fast-check';
import { load, repo } from './support';

// The places that both read. Each file says which it is.
const PLACES = [
  'package.json',
  't.config.js',
  't.config.cjs',
  ...['.trc', '.config/trc'].flatMap((stem) =>
    ['', '.json', '.yaml', '.yml', '.js', '.cjs'].map((extension) => stem + extension),
  ),
];
const FOLDERS = ['.', 'a', 'a/b'];

const theirs = (root, cwd) =>
  cosmiconfigSync('t', { stopDir: root, searchStrategy: 'global' }).search(cwd);

test('on generated folders, it finds the file and the config that cosmiconfig does', () => {
  const files = fc.subarray(
    FOLDERS.flatMap((folder) => PLACES.map((place) => join(folder, place))),
    { maxLength: 6 },
  );
  fc.assert(
    fc.property(files, fc.constantFrom(...FOLDERS), (names, start) => {
      const contents = names.map((name) => [
        name,
        name.endsWith('package.json') ? { t: { name } } : { name },
      ]);
      const root = repo({ 'a/b/package.json': {}, ...Object.fromEntries(contents) });
      const cwd = join(root, start);
      const { filepath = null, config = {} } = theirs(root, cwd) ?? {};
      expect(load({ cwd })).toMatchObject({ file: filepath, config });
    }),
    { seed: 9, numRuns: 150 },
  );
});

test.each([
  ['an empty file is a config', { 'a/.trc': '', '.trc': 'n: 1' }, {}, { n: 1 }],
  ['an rc file may be INI', { '.trc': 'n = x' }, { n: 'x' }, 'n = x'],
  [
    '$import is data',
    { '.trc': '$import: ./b.yml', 'b.yml': 'n: 1' },
    { $import: './b.yml' },
    { n: 1 },
  ],
  [
    'a YAML date stays text',
    { '.trc': 'n: 2030-01-31' },
    { n: '2030-01-31' },
    { n: new Date('2030-01-31') },
  ],
])('as the docs say, it differs in that %s', (_, files, ours, other) => {
  const root = repo({ 'a/x': '', ...files });
  const cwd = join(root, 'a');
  expect([load({ cwd }).config, theirs(root, cwd).config]).toEqual([ours, other]);
});
