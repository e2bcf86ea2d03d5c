import fc from 'fast-check';
import { installed } from '../support/project';
import { node } from '../support/node';
import { describeMajors, graph, keyed, sample, some } from './support';

const requestsOf = (cwds) =>
  cwds.flatMap((cwd) =>
    ['a.css', 'src/b.scss', 'src/deep/c.css'].map((filename) => ({ cwd, filename })),
  );

describeMajors('Stylelint', 17, ({ app, agreed, lines, folder, command }) => {
  describe('published presets', () => {
    const requests = requestsOf(
      [
        {
          '.stylelintrc.json': {
            extends: 'stylelint-config-standard',
            rules: { 'color-hex-length': null },
          },
        },
        {
          'stylelint.config.mjs':
            "export default { extends: ['stylelint-config-standard-scss'], ignoreFiles: ['dist/**', '!dist/x'] };",
        },
        {
          '.stylelintrc': '',
          'package.json': {},
          '.stylelintrc.yml':
            'extends: stylelint-config-standard\nrules: { "length-zero-no-unit": null }\noverrides:\n  - { files: "*.scss", extends: stylelint-config-standard-scss }',
        },
      ].map(app),
    );

    test('give what resolveConfig gives', () => {
      expect(
        agreed('stylelint', requests).map(({ rules }) => 'scss/at-rule-no-unknown' in rules),
      ).toEqual([false, false, false, true, true, true, false, true, false]);
    });

    test('have the line of every rule', () => {
      const all = lines('stylelint', requests, 'rules');
      expect([all.length > 500, all.filter(({ key, text }) => !text?.includes(key))]).toEqual([
        true,
        [],
      ]);
    });
  });

  test("a list is read as Stylelint reads it, for each of its own and stylelint-scss's rules", () => {
    const script = `import stylelint from 'stylelint';
    const { rules } = await stylelint.resolveConfig('a.css', { config: { extends: 'stylelint-config-standard-scss' } });
    console.log(JSON.stringify([...Object.keys(stylelint.rules), ...Object.keys(rules)]));`;
    const names = JSON.parse(
      node(['--input-type=module', '-e', script], { cwd: folder, command }).stdout,
    );
    // For these the primary option is an object, and a list is no valid setting.
    const takesObject =
      /^(declaration-property|media-feature-name-(value|unit)|rule-selector|at-rule-(property|descriptor))-.*list$/;
    const config = (setting, skipped = /^$/) => ({
      extends: 'stylelint-config-standard-scss',
      rules: Object.fromEntries(
        names.filter((name) => !skipped.test(name)).map((name) => [name, setting]),
      ),
    });
    const configs = [
      config(['a'], takesObject),
      config(['a', { b: 1 }]),
      config([['a']]),
      config([{ a: 1 }], /-list$/),
      config([null]),
    ];
    expect(
      agreed(
        'stylelint',
        configs.map((one) => ({ cwd: app({ '.stylelintrc.json': one }), filename: 'a.css' })),
      ).length,
    ).toBe(5);
  });

  describe('generated projects', () => {
    const own = (ids) => ({
      ...(ids.length > 0 && {
        extends: fc.oneof(fc.constantFrom(...ids), fc.shuffledSubarray(ids)),
      }),
      rules: fc
        .tuple(
          keyed(
            ['color-named', 'color-hex-length'],
            fc.constantFrom('a', null, ['b'], ['c', { severity: 'warning' }]),
          ),
          keyed(
            ['unit-allowed-list'],
            fc.constantFrom('px', ['px'], ['px', 'em'], [['px'], { a: 1 }]),
          ),
        )
        .map((parts) => Object.assign({}, ...parts)),
      plugins: fc.shuffledSubarray(['plugin-p', 'plugin-q']),
      ignoreFiles: fc.constantFrom('x/*', ['!y', '/z']),
      defaultSeverity: fc.constantFrom('warning', 'error'),
    });
    const globs = fc.constantFrom(
      '*.scss',
      '**/*.css',
      ['src/*', 'a.css'],
      '!**/deep/*',
      './src/**',
    );
    const config = (ids) =>
      some({
        ...own(ids),
        overrides: fc.array(
          fc.tuple(globs, some(own(ids))).map(([files, rest]) => ({ files, ...rest })),
          { maxLength: 2 },
        ),
      }).map((one) => ({ rules: {}, ...one }));
    const IDS = ['base-a', '@s/b', 'base-a/more.json'];
    const requests = requestsOf(
      sample(fc.tuple(graph(IDS, config), config(IDS), config(IDS))).map(
        ([[a, b, more], top, deep]) =>
          app({
            ...installed('base-a', a),
            ...installed('@s/b', b),
            'node_modules/base-a/more.json': more,
            ...installed('plugin-p', { ruleName: 'p/r' }),
            ...installed('plugin-q', { ruleName: 'q/r' }),
            'package.json': { stylelint: top },
            'src/deep/.stylelintrc': JSON.stringify(deep, null, 1),
          }),
      ),
    );

    test('give what resolveConfig gives', () => {
      expect(agreed('stylelint', requests).length).toBe(180);
    });

    test('have the line of every rule', () => {
      const all = lines('stylelint', requests, 'rules');
      expect([
        all.length > 200,
        all.filter(({ key, text }) => !text?.includes(`"${key}"`)),
      ]).toEqual([true, []]);
    });
  });

  test('of a preset or a plugin with two builds, the one for import counts', () => {
    const dual = (name, valueOf) => ({
      [`node_modules/${name}/package.json`]: { exports: { require: './a.cjs', import: './a.mjs' } },
      [`node_modules/${name}/a.cjs`]: valueOf('require'),
      [`node_modules/${name}/a.mjs`]: `export default ${JSON.stringify(valueOf('import'))};`,
    });
    const cwd = app({
      ...dual('base', (build) => ({ rules: { 'color-named': build } })),
      ...dual('plugin', (build) => ({ ruleName: `p/${build}` })),
      '.stylelintrc.json': { extends: 'base', plugins: ['plugin'] },
    });
    const requests = [{ cwd, filename: 'a.css' }];
    expect(agreed('stylelint', requests)).toEqual([
      { rules: { 'color-named': ['import'] }, plugins: [`${cwd}/node_modules/plugin/a.mjs`] },
    ]);
    expect(lines('stylelint', requests, 'rules')).toMatchObject([{ source: 'base' }]);
  });

  test.each([
    "# c\n{ rules: { 'color-named': never } }",
    '{\n\t"rules": {\n\t\t"color-named": "never"\n\t}\n}',
  ])('.stylelintrc may be %j', (text) => {
    expect(
      agreed('stylelint', [{ cwd: app({ '.stylelintrc': text }), filename: 'a.css' }]),
    ).toEqual([{ rules: { 'color-named': ['never'] } }]);
  });
});
