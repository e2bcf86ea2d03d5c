import { createEngine } from '@presetkit/core';
import { karmaMerge } from '@presetkit/merge-karma';

test.each([
  ['files', ['a', 'b'], ['c', './a', false], ['c', 'a', 'b']],
  ['files', ['a', 'b'], ['c'], ['a', 'b', 'c']],
  [
    'files',
    ['a', 'b'],
    [{ pattern: 'a', watched: false }],
    [{ pattern: 'a', watched: false }, 'b'],
  ],
  ['files', [{ pattern: 'a', served: true }], ['a', 'b'], [{ pattern: 'a', served: true }, 'b']],
  [
    'files',
    [{ pattern: 'a', served: true }],
    [{ pattern: 'a', included: false }],
    [{ pattern: 'a', served: true, included: false }],
  ],
  ['files', [{ pattern: 'a' }, 'b'], { $remove: ['a'], $prepend: ['setup'] }, ['setup', 'b']],
  ...['browsers', 'plugins', 'exclude'].map((key) => [
    key,
    ['a', 'b'],
    ['c', 'a'],
    ['a', 'b', 'c'],
  ]),
  ...['frameworks', 'reporters'].map((key) => [
    key,
    ['a', 'b'],
    ['c', 'b', 'd'],
    ['a', 'c', 'b', 'd'],
  ]),
  [
    'preprocessors',
    { '*.ts': 'webpack' },
    { '*.ts': ['ts', 'webpack'] },
    { '*.ts': ['ts', 'webpack'] },
  ],
  ['middleware', ['a', 'b'], ['c'], ['c', 'a', 'b']],
  ['transports', ['polling', 'websocket'], ['websocket'], ['websocket']],
  ...['coverageReporter', 'coverageIstanbulReporter'].map((key) => [
    key,
    { watermarks: { lines: [60, 85], branches: [1, 2] }, reporters: [{ type: 'lcov' }] },
    { watermarks: { lines: [70, 90] }, reporters: [{ type: 'lcov' }, { type: 'text' }] },
    {
      watermarks: { lines: [70, 90], branches: [1, 2] },
      reporters: [{ type: 'lcov' }, { type: 'text' }],
    },
  ]),
  [
    'loggers',
    { a: { type: 'file', filename: 'x' } },
    { a: { type: 'console' } },
    { a: { type: 'console' } },
  ],
  [
    'httpsServerOptions',
    { ca: ['a'], cert: ['a'] },
    { ca: ['b'], cert: ['b'] },
    { ca: ['a', 'b'], cert: ['b'] },
  ],
  ['reporters', 'dots,junit', ['junit', 'coverage'], ['dots', 'junit', 'coverage']],
  ['browsers', ['Chrome'], { $replace: ['Firefox'] }, ['Firefox']],
  [
    'preprocessors',
    { '*.js': 'webpack', '*.ts': ['ts'] },
    { '*.js': ['webpack', 'map'] },
    { '*.js': ['webpack', 'map'], '*.ts': ['ts'] },
  ],
  ['client', { args: ['-a', '1'] }, { args: ['-b', '1'] }, { args: ['-a', '1', '-b', '1'] }],
  [
    'webpack',
    { module: { rules: [{ test: /a/, loader: 'x' }] } },
    { module: { rules: [{ test: /a/, use: 'y' }] } },
    { module: { rules: [{ test: /a/, use: ['x', 'y'] }] } },
  ],
])('%s: %j and %j give %j', (key, a, b, expected) => {
  expect(karmaMerge({ [key]: a }, { [key]: b })).toEqual({ [key]: expected });
});

test('a type that names an extension again is the last to name it', () => {
  const { mime } = karmaMerge({ mime: { a: ['ts'], b: ['ts'] } }, { mime: { a: ['ts', 'tsx'] } });
  expect(Object.entries(mime)).toEqual([
    ['b', ['ts']],
    ['a', ['ts', 'tsx']],
  ]);
});

test('in the engine, plugins are data and stay by reference, and a file keeps its history', () => {
  const plugin = { 'framework:x': ['factory', () => {}] };
  const { config, explain } = createEngine({ merger: karmaMerge }).resolveSync({
    presets: [{ plugins: ['karma-*', plugin], files: ['a', 'b'] }],
    plugins: [plugin],
    files: [{ pattern: 'b', watched: false }],
  });
  expect([config.plugins.length, config.plugins[1] === plugin]).toEqual([2, true]);
  expect(explain('files[1].pattern').steps.map(({ source }) => source)).toEqual([
    'inline preset #1',
    'inline config',
  ]);
});
