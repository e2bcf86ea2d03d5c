import fc from 'fast-check';
import { loadConfigSync } from 'presetkit';
import { tsconfig } from 'presetkit/dialects';
import { failure } from '../support/project';
import { agreed, app, graph, lines, sample, some } from './support';

const SOURCES = Object.fromEntries(
  ['a.ts', 'src/b.ts', 'src/gen/c.ts', 'cfg/d.ts', 'cfg/src/e.ts'].map((name) => [name, '']),
);

test('the @tsconfig bases give what TypeScript gives, and each option has its line', () => {
  const requests = [
    '{ "extends": "@tsconfig/node20" }',
    '// Two bases\n{ "extends": ["@tsconfig/strictest/tsconfig", "@tsconfig/recommended/tsconfig.json"],\n"compilerOptions": { "strict": null, "lib": ["dom"], }, }',
  ].map((text) => ({ cwd: app({ ...SOURCES, 'tsconfig.json': text }) }));
  expect(agreed('tsconfig', requests).map(({ options }) => options.strict)).toEqual([
    true,
    undefined,
  ]);
  const all = lines('tsconfig', requests, 'compilerOptions');
  expect([all.length > 20, all.filter(({ key, text }) => !text?.includes(`"${key}"`))]).toEqual([
    true,
    [],
  ]);
});

describe('generated projects', () => {
  const path = fc.constantFrom(
    'src',
    './src/gen',
    '../x',
    '${configDir}/src',
    '${configDir}',
    '.',
    'src\\gen',
  );
  const orNull = (arbitrary) => fc.option(arbitrary, { freq: 4 });
  const list = orNull(fc.array(path, { minLength: 1, maxLength: 2 }));
  const config = (ids) =>
    some({
      ...(ids.length > 0 && {
        extends: fc.oneof(fc.constantFrom(...ids), fc.shuffledSubarray(ids)),
      }),
      compilerOptions: some({
        strict: orNull(fc.boolean()),
        target: orNull(fc.constantFrom('ES2022', 'esnext')),
        lib: orNull(fc.subarray(['dom', 'es2023'])),
        outDir: orNull(path),
        rootDirs: list,
        paths: orNull(
          fc
            .tuple(fc.constantFrom('@a/*', 'b'), path)
            .map(([name, target]) => ({ [name]: [target] })),
        ),
      }),
      watchOptions: some({ synchronousWatchDirectory: fc.boolean(), excludeDirectories: list }),
      include: list,
      exclude: list,
      files: orNull(fc.constantFrom(['a.ts'], ['${configDir}/src/b.ts'])),
      references: fc.constant([{ path: './x' }]),
    });
  const PACKAGES = ['plain', 'named', 'exported', '@s/sub/base', '@s/sub/folder'];
  const LOCAL = [...PACKAGES, './cfg/base', './cfg/tsconfig.more.json'];
  const requests = sample(
    fc.tuple(
      graph(PACKAGES, config),
      config(PACKAGES),
      config([...PACKAGES, './base.json']),
      config(LOCAL),
    ),
    100,
  ).map(([[plain, named, exported, base, folder], local, more, top]) => ({
    cwd: app({
      ...SOURCES,
      'node_modules/plain/package.json': { main: 'index.js' },
      'node_modules/plain/index.js': '',
      'node_modules/plain/tsconfig.json': plain,
      'node_modules/named/package.json': { tsconfig: 'lib/ts.json' },
      'node_modules/named/lib/ts.json': named,
      'node_modules/exported/package.json': { exports: { '.': './out.json' } },
      'node_modules/exported/out.json': exported,
      'node_modules/@s/sub/base.js': '',
      'node_modules/@s/sub/base.json': base,
      'node_modules/@s/sub/folder/tsconfig.json': folder,
      'cfg/base.json': local,
      'cfg/tsconfig.more.json': more,
      'tsconfig.json': top,
    }),
  }));

  test('give the options and the files that TypeScript gives', () => {
    expect(
      new Set(agreed('tsconfig', requests).map(({ fileNames }) => fileNames.length)).size,
    ).toBeGreaterThan(3);
  });

  test('have the line of every option', () => {
    const all = lines('tsconfig', requests, 'compilerOptions').filter(
      ({ key }) => key !== 'pathsBasePath',
    );
    expect([all.length > 150, all.filter(({ key, text }) => !text?.includes(`"${key}"`))]).toEqual([
      true,
      [],
    ]);
  });
});

test('the nearest tsconfig of a file is used, and explain shows a null that unsets', () => {
  const cwd = app({
    'tsconfig.json': '{ "compilerOptions": { "outDir": "out" } }',
    'a/tsconfig.json': '{ "extends": "../tsconfig",\n"compilerOptions": { "outDir": null } }',
  });
  const { steps } = loadConfigSync({ ...tsconfig, cwd, filename: 'a/b/c.ts' }).explain(
    'compilerOptions.outDir',
  );
  expect(steps.map(({ source, line, wrote, value }) => [source, line, wrote, value])).toEqual([
    ['../tsconfig.json', 1, 'out', `${cwd}/out`],
    ['tsconfig.json', 2, null, undefined],
  ]);
});

test.each([
  ['./cfg', 'PRESET_NOT_FOUND'],
  ['gone', 'PRESET_NOT_FOUND'],
  ['./tsconfig', 'CYCLE'],
  ['./x.js', 'CODE_NOT_ALLOWED'],
])('to extend %s is %s', (id, code) => {
  const cwd = app({ 'tsconfig.json': { extends: id }, 'cfg/tsconfig.json': {}, 'x.js': 'throw 1' });
  expect(failure(() => loadConfigSync({ ...tsconfig, cwd })).code).toBe(code);
});

test("a package's main does not count, and its imports do", () => {
  const cwd = app({
    'package.json': { imports: { '#b': './b.json' } },
    'b.json': { compilerOptions: { noEmit: true } },
    'node_modules/p/package.json': { main: 'o.json' },
    'node_modules/p/o.json': { compilerOptions: { strict: false } },
    'node_modules/p/tsconfig.json': { compilerOptions: { strict: true } },
    'tsconfig.json': { extends: ['p', '#b'] },
  });
  expect(agreed('tsconfig', [{ cwd }])[0].options).toMatchObject({ strict: true, noEmit: true });
});
