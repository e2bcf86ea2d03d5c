import fc from 'fast-check';
import { loadConfigSync } from 'presetkit';
import { tsconfig } from 'presetkit/dialects';
import { failure } from '../support/project';
import { agreed, app, describeMajors, graph, sample, some } from './support';

const SOURCES = Object.fromEntries(
  ['a.ts', 'src/b.ts', 'src/gen/c.ts', 'cfg/d.ts', 'cfg/src/e.ts'].map((name) => [name, '']),
);

const solution = (...paths) => ({ files: [], references: paths.map((path) => ({ path })) });

describeMajors('TypeScript', 6, ({ app, agreed, lines, major }) => {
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
    const paths = fc.array(path, { minLength: 1, maxLength: 2 });
    const list = orNull(paths);
    // The majors differ in what a `null` at the top level does, and the dialect keeps to 6.
    const atTop = major === 6 ? orNull : (arbitrary) => arbitrary;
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
        include: atTop(paths),
        exclude: atTop(paths),
        files: atTop(fc.constantFrom(['a.ts'], ['${configDir}/src/b.ts'])),
        references: fc.constant([{ path: './x' }]),
        ...(major === 7 && { contentMappers: fc.constant([]) }),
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
      expect([
        all.length > 150,
        all.filter(({ key, text }) => !text?.includes(`"${key}"`)),
      ]).toEqual([true, []]);
    });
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

test("a referenced project's config has its lines and its own configDir, unless a file is asked for", () => {
  const cwd = app({
    'tsconfig.json': solution('./cfg/app.json'),
    'base.json': '{ "compilerOptions": {\n"outDir": "${configDir}/out" } }',
    'cfg/app.json': { extends: '../base.json', include: ['../src'] },
  });
  const request = { ...tsconfig, cwd, filename: 'src/new.vue' };
  const { file, explain } = loadConfigSync(request);
  expect([file, explain('compilerOptions.outDir').steps]).toMatchObject([
    `${cwd}/cfg/app.json`,
    [{ file: `${cwd}/base.json`, line: 2, value: `${cwd}/cfg/out` }],
  ]);
  expect(loadConfigSync({ ...request, file: 'tsconfig.json' }).file).toBe(`${cwd}/tsconfig.json`);
});

test('a broken nearest tsconfig is an error, though the one above includes the file', () => {
  const cwd = app({ 'tsconfig.json': {}, 'a/tsconfig.json': '{ "files": ' });
  expect(failure(() => loadConfigSync({ ...tsconfig, cwd, filename: 'a/b.ts' }))).toMatchObject({
    code: 'PARSE_FAILED',
    file: `${cwd}/a/tsconfig.json`,
  });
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

// With tsserver 6 alone: the API of TypeScript 7.1 crashes when it is asked to open these files.
describe('the project of a file', () => {
  const FILES = [
    'a.ts',
    'src/b.ts',
    'src/gen/c.ts',
    'src/.hid/d.ts',
    'src/e.js',
    'p/f.ts',
    'p/src/g.tsx',
  ];
  // Without its libraries, a project opens in a moment.
  const withoutLibs = (config) => ({
    ...config,
    compilerOptions: { noLib: true, types: [], composite: true, ...config.compilerOptions },
  });
  const projectsOf = (layouts, filenames) =>
    agreed(
      'tsconfig',
      layouts.flatMap((configs) => {
        const cwd = app(
          Object.fromEntries([
            ...FILES.map((name) => [name, '']),
            ...Object.entries(configs).map(([name, one]) => [
              name,
              typeof one === 'string' ? one : withoutLibs(one),
            ]),
          ]),
        );
        return filenames.map((filename) => ({ cwd, filename }));
      }),
      'tsProject',
    );

  test('is the referenced one that includes it, past a circle and broken references', () => {
    const layout = {
      'tsconfig.json': solution('./gone', './broken.json', './cfg', './tsconfig.node.json'),
      'broken.json': '{ "files": [], ',
      'cfg/tsconfig.json': solution('..', './app.json'),
      'cfg/app.json': { include: ['../src'] },
      'tsconfig.node.json': { files: ['a.ts'] },
    };
    expect(projectsOf([layout], ['src/b.ts', 'a.ts', 'p/f.ts'])).toEqual([
      'cfg/app.json',
      'tsconfig.node.json',
      'tsconfig.json',
    ]);
  });

  test('is the one that an editor picks, in generated projects', () => {
    const patterns = fc.subarray(
      [
        'src',
        '*.ts',
        '**/*',
        'src/*',
        '**/gen',
        'p',
        'src/.hid',
        '**/?.tsx',
        '${configDir}/s*/**/*',
      ],
      { maxLength: 2 },
    );
    const config = (paths) =>
      some({
        references: fc.shuffledSubarray(paths.map((path) => ({ path }))),
        include: patterns,
        exclude: patterns,
        files: fc.constantFrom([], ['src/b.ts']),
        compilerOptions: some({
          allowJs: fc.boolean(),
          outDir: fc.constant('src/gen'),
          disableSolutionSearching: fc.boolean(),
        }),
      });
    const layouts = fc.record({
      'x.json': config([]),
      'p/tsconfig.json': config(['../x.json']),
      'y.json': config(['./x.json', './p']),
      'tsconfig.json': config(['./x.json', './y.json', './p']),
    });
    expect(new Set(projectsOf(sample(layouts, 30), FILES)).size).toBe(4);
  });
});
