// A package name means the file that Node's require.resolve gives.
import { delimiter, join } from 'node:path';
import { inNode, projectWithPresetkit } from '../support/node';
import { installed, link, repository } from '../support/project';

/** Under `--preserve-symlinks`, the libraries that pnpm has linked find their own only here. */
const HOISTED = join(repository, 'node_modules/.pnpm/node_modules');

const data = (name) => ({ [name]: { name } });
const FILES = {
  'package.json': { name: 'own', exports: { './p': './own.json' } },
  ...data('own.json'),
  'node_modules/own/package.json': { exports: { './p': './other.json' } },
  ...data('node_modules/own/other.json'),
  'node_modules/a/package.json': {
    exports: {
      './v2/*': './two/*',
      './*.json': './all/*.json',
      './private/*': null,
      './list': ['invalid', './all/list.json'],
      './when': {
        browser: './all/no.json',
        dev: './all/dev.json',
        node: { import: './all/no.json', require: './all/list.json' },
      },
      './out': './../b/index.json',
    },
  },
  ...Object.assign(
    {},
    ...['two/s', 'all/v2/s', 'all/private/s', 'all/list', 'all/dev', 'all/no', 'all/x y'].map(
      (name) => data(`node_modules/a/${name}.json`),
    ),
  ),
  'node_modules/b/package.json': { main: 'lib' },
  ...data('node_modules/b/lib/index.json'),
  ...data('node_modules/b/index.json'),
  ...data('global/c/index.json'),
  ...data('linked/index.json'),
  'node_modules/d': link('linked'),
};
const IDS = [
  'own/p',
  'a',
  'a/v2/s.json',
  'a/private/s.json',
  'a/list',
  'a/when',
  'a/out',
  'a/x y.json',
  'b',
  'b/index',
  'c',
  'd',
  'none',
];

describe.each([
  ['Node is asked', {}],
  ['the libraries answer', { allowCode: false }],
])('where %s', (_, options) => {
  test.each([[[]], [['--conditions=dev']], [['--preserve-symlinks']]])(
    'each id has the file that Node gives, with the flags %j',
    (flags) => {
      const cwd = projectWithPresetkit(FILES);
      const [ours, nodes] = inNode(
        cwd,
        `const engine = kit.createEngine(${JSON.stringify(options)});
      const each = (find) => ${JSON.stringify(IDS)}.map((id) => { try { return find(id); } catch { return null; } });
      return [each((id) => engine.resolveSync({ presets: [id] }).files[0]), each((id) => require.resolve(id))];`,
        {
          flags,
          env: {
            NODE_PATH: [join(cwd, 'global'), HOISTED].join(delimiter),
          },
        },
      );
      expect(ours).toEqual(nodes);
      expect(nodes.filter(Boolean)).toHaveLength(9);
    },
  );
});

test('a preset that is upgraded, or linked elsewhere, is found anew, though Node remembers the old one', () => {
  const cwd = projectWithPresetkit({
    ...installed('a', { n: 1 }),
    'node_modules/a/new.js': { n: 2 },
    'v1/index.js': { m: 1 },
    'v2/index.js': { m: 2 },
    'node_modules/b': link('v1'),
  });
  const body = `const load = () => kit.createEngine().resolveSync({ presets: ['a', 'b'] }).config;
    const first = load();
    fs.writeFileSync('node_modules/a/package.json', '{ "main": "new.js" }');
    fs.rmSync('node_modules/b'); fs.symlinkSync('../v2', 'node_modules/b');
    return [first, load(), load()];`;
  expect(inNode(cwd, body)).toEqual([
    { n: 1, m: 1 },
    { n: 2, m: 2 },
    { n: 2, m: 2 },
  ]);
});
