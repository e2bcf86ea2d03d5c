import { execFileSync } from 'node:child_process';
import { project, repository } from './support/project';

const FILES = {
  'inner.cjs': `module.exports = require(${JSON.stringify(repository)}).presets()(['typo', false], { a: 1 })();`,
  '.trc.json': { $import: 'base.json' },
  'base.json': {},
};

/** Runs code, and gives what it returns and the process warnings that it causes. */
function run(code) {
  const script = `
    const kit = require('node:module').createRequire(${JSON.stringify(`${repository}/package.json`)});
    const { presets, createEngine, deepMerge, rootMerge, webpackMerge, karmaMerge, pipeMerge, functionalMerge } = kit('presetkit');
    const warnings = [];
    process.on('warning', ({ name, code }) => warnings.push(name + ' ' + code));
    (async () => ${code})().then((value) => setImmediate(() => console.log(JSON.stringify([value, warnings]))));`;
  const options = { cwd: project(FILES), encoding: 'utf8' };
  return JSON.parse(execFileSync(process.execPath, ['--no-warnings', '-e', script], options));
}

const UNMATCHED = 'PresetkitWarning UNMATCHED_PRESET';

test.each([
  ['the plain pipe', `presets()(['typo', false])()`, {}, [UNMATCHED]],
  ['the async pipe', `presets()(['typo', false]).async()`, {}, [UNMATCHED]],
  ["the pipe's result", `presets()(['typo', false]).result().warnings.length`, 1, []],
  [
    'a pipe whose config another pipe lists',
    `presets()(require('./inner.cjs'))()`,
    { a: 1 },
    [UNMATCHED],
  ],
  ['a pipe in a file that another pipe loads', `presets()('./inner.cjs')()`, { a: 1 }, [UNMATCHED]],
  [
    'a pipe in a file that an engine loads',
    `(await createEngine().resolve('./inner.cjs')).warnings.length`,
    1,
    [],
  ],
  [
    'a pipe whose history is lost on the way to an engine',
    `createEngine().resolveSync(() => ({ b: require('./inner.cjs').a })).warnings.length`,
    0,
    [UNMATCHED],
  ],
  [
    'a direct call',
    `deepMerge({ k: [1] }, { k: { $remove: [2] } }, { k: { $remove: [2] } })`,
    { k: [1] },
    ['PresetkitWarning UNMATCHED_ITEM'],
  ],
  [
    'the explorer',
    `kit('presetkit/compat').createExplorer('t').loadSync('.trc.json').config`,
    { $import: 'base.json' },
    ['PresetkitWarning SUSPECT_KEY'],
  ],
])('each warning of %s is reported once', (_, code, value, warnings) => {
  expect(run(code)).toEqual([value, warnings]);
});

test('every merger skips falsy arguments', () => {
  const code = `[
    ...[deepMerge, rootMerge, webpackMerge, karmaMerge].map((merge) => merge(false, { a: 1 }, 0, '', null, { b: 2 })),
    pipeMerge(false, (n) => n + 1, 0, (n) => n * 2, '')(1),
    functionalMerge('', (n) => n + 1, false, (inner) => (n) => inner(n) * 2)(1),
  ]`;
  expect(run(code)).toEqual([[...Array(4).fill({ a: 1, b: 2 }), 4, 4], []]);
});
