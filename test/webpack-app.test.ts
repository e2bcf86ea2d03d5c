import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { stripVTControlCharacters } from 'node:util';
import { browserTest, inBrowser } from './support/browser';
import { inNode, node, projectWithPresetkit } from './support/node';
import { installed, link, project, repository, write } from './support/project';

const SHOP = join(repository, 'examples/shop-app');
const WORKSPACE = join(repository, 'packages/preset-webpack-app');
const COMMANDS = {
  webpack: join(SHOP, 'node_modules/webpack/bin/webpack.js'),
  rspack: join(SHOP, 'node_modules/@rspack/cli/bin/rspack.js'),
};
const BUNDLERS = Object.keys(COMMANDS);
const SASS = ['sass', 'sass-loader'];
const POSTCSS = ['postcss', 'postcss-loader'];

/** Links to these packages, as the example or the workspace has them. */
const packages = (names, under = '.') =>
  Object.fromEntries(
    names.map((name) => [
      `${under}/node_modules/${name}`,
      link(join([...SASS, ...POSTCSS].includes(name) ? WORKSPACE : SHOP, 'node_modules', name)),
    ]),
  );

/** The folder `app` of a new project, above which the example's packages are installed. */
function app(files = {}) {
  const root = project({ '.git': '', node_modules: link(join(SHOP, 'node_modules')) });
  return write(join(root, 'app'), { 'package.json': {}, ...files });
}

function shop(files = {}) {
  const cwd = app();
  const filter = (path) => !/^.(node_modules|dist|coverage)/.test(path.slice(SHOP.length));
  cpSync(SHOP, cwd, { recursive: true, filter });
  return write(cwd, files);
}

const configWith = (entries = "'@presetkit/webpack-app'") => ({
  'webpack.config.js': `const { presets, webpackMerge } = require('presetkit');
    module.exports = (env, { mode }) => presets({ mode })(${entries})(webpackMerge);`,
});

const argsOf = (bundler, command, mode) => [
  COMMANDS[bundler],
  command,
  '--config',
  'webpack.config.js',
  '--mode',
  mode,
];

/** Builds with the bundler's own command, and gives the text of each file by name. */
function build(bundler, cwd, mode, env = {}) {
  const { status, stdout, stderr } = node(argsOf(bundler, 'build', mode), { cwd, env });
  expect({ status, stderr, stdout: stripVTControlCharacters(stdout) }).toEqual({
    status: 0,
    stderr: '',
    stdout: expect.stringContaining('compiled successfully'),
  });
  const dist = join(cwd, 'dist');
  return Object.fromEntries(
    readdirSync(dist).map((name) => [name, readFileSync(join(dist, name), 'utf8')]),
  );
}

const namesOf = (files) =>
  Object.keys(files)
    .filter((name) => !/\.(map|txt)$/.test(name))
    .map((name) => name.replace(/\.[\da-f]{8}\./, '.HASH.').replace(/^\d+(?=\.HASH)/, 'N'))
    .sort();
const textOf = (files, ending) =>
  Object.entries(files)
    .flatMap(([name, text]) => (name.endsWith(ending) ? text : []))
    .join('\n');
const pageOf = (cwd) => pathToFileURL(join(cwd, 'dist/index.html')).href;
const colourOf = (selector) => `getComputedStyle(document.querySelector('${selector}')).color`;

async function whileServing(bundler, cwd, work) {
  const server = spawn(
    process.execPath,
    [...argsOf(bundler, 'serve', 'development'), '--port', '0'],
    { cwd },
  );
  const closed = once(server, 'close');
  try {
    let log = '';
    await new Promise((resolve, reject) => {
      const listen = (data) => {
        log += stripVTControlCharacters(String(data));
        if (/compiled/.test(log) && /http:/.test(log)) resolve();
      };
      for (const stream of [server.stdout, server.stderr]) stream.on('data', listen);
      closed.then(() => reject(new Error(log)));
    });
    const urls = log.match(/http:\/\/[^\s,]+/g).map((url) => url.replace('localhost', '127.0.0.1'));
    expect([log, urls.filter((url) => !url.startsWith('http://127.0.0.1:'))]).toEqual([
      expect.stringContaining('compiled successfully'),
      [],
    ]);
    await work(urls[0]);
  } finally {
    server.kill('SIGKILL');
    await closed;
  }
}

describe.each(BUNDLERS)('with %s', (bundler) => {
  browserTest(
    'the shop renders from a production build, with its CSS in minified files',
    async () => {
      const cwd = shop();
      const files = build(bundler, cwd, 'production');
      expect(namesOf(files)).toEqual([
        'N.HASH.css',
        'N.HASH.js',
        'N.HASH.js',
        'index.html',
        'main.HASH.css',
        'main.HASH.js',
        'runtime.HASH.js',
      ]);
      expect(textOf(files, '.css')).toContain('h1{color:green}');
      expect(textOf(files, '.js')).not.toMatch(/sumInCents|margin-right|\$Refresh|jsxDEV/);
      await inBrowser(pageOf(cwd), async (page, errors) => {
        await page.click('#root button');
        expect([
          await page.title(),
          await page.textContent('output'),
          await page.evaluate(
            `[${colourOf('h1')}, ${colourOf('output')}, document.images[0].naturalWidth]`,
          ),
          await page.getAttribute('meta[name=viewport]', 'content'),
          errors,
        ]).toEqual([
          'Tea & <Co>',
          'Total: €9.00',
          ['rgb(0, 128, 0)', 'rgb(90, 60, 30)', 24],
          expect.stringContaining('width=device-width'),
          [],
        ]);
      });
    },
  );

  browserTest(
    'edits of a component and of its styles arrive without a page load, and keep its state',
    async () => {
      const cwd = shop();
      const edit = (name, from, to) =>
        write(cwd, { [name]: readFileSync(join(cwd, name), 'utf8').replace(from, to) });
      await whileServing(bundler, cwd, (url) =>
        inBrowser(url, async (page) => {
          await page.click('button');
          await page.evaluate('window.isSamePage = true');
          edit('src/basket.tsx', 'Total:', 'To pay:');
          await page.waitForSelector('text=To pay');
          edit('src/basket.module.css', '90, 60, 30', '1, 2, 3');
          await page.waitForFunction(`${colourOf('output')} === 'rgb(1, 2, 3)'`);
          edit('src/style.css', '0, 128, 0', '4, 5, 6');
          await page.waitForFunction(`${colourOf('h1')} === 'rgb(4, 5, 6)'`);
          expect([
            await page.textContent('output'),
            await page.evaluate('window.isSamePage'),
          ]).toEqual(['To pay: €9.00', true]);
        }),
      );
    },
  );

  browserTest(
    'a development build runs every kind of script without a server, even under NODE_ENV=production',
    async () => {
      const cwd = app({
        ...configWith(),
        'package.json': { type: 'commonjs' },
        'src/index.js': `import { createRoot } from 'react-dom/client';
        import { View } from './view';
        createRoot(document.getElementById('root')).render(<View />);`,
        'src/view.jsx': `import { cast } from './cast.js';
        import { useWord } from './word.mjs';
        import old from './old.cjs';
        export const View = () => <p>{[cast, useWord(), old].join()}</p>;`,
        'src/cast.ts': 'enum Size { Large = 3 }\nexport const cast = <number>Size.Large;',
        'src/word.mts':
          "import { useState } from 'react';\nexport const useWord = (): string => useState('hook')[0];",
        'src/old.cjs': "module.exports = 'old';",
      });
      const files = build(bundler, cwd, 'development', { NODE_ENV: 'production' });
      expect(namesOf(files)).toEqual(['index.html', 'main.js']);
      await inBrowser(pageOf(cwd), async (page, errors) =>
        expect([await page.textContent('#root p'), errors]).toEqual(['3,hook,old', []]),
      );
    },
  );

  browserTest(
    'Sass, PostCSS and browserslist apply when the project has them, and large images and fonts are files',
    async () => {
      const svg = (padding) =>
        `<svg xmlns="http://www.w3.org/2000/svg" width="7" height="7">${' '.repeat(padding)}</svg>`;
      const cwd = app({
        ...configWith(),
        ...packages([...SASS, ...POSTCSS]),
        'package.json': {
          sideEffects: false,
          browserslist: 'chrome 70',
          devDependencies: { sass: '*' },
        },
        'postcss.config.js': `module.exports = { plugins: [{ postcssPlugin: 'brand', Declaration(one) { one.value = one.value.replace('brand', '#010203'); } }] };`,
        'src/index.ts': `import './page.scss';
        import card from './card.module.sass';
        import large from './large.svg';
        import small from './small.svg';
        document.body.innerHTML = \`<h1></h1><h2></h2><p class="\${card['wide-card']}"></p><img src="\${large}"><img src="\${small}">\`;
        document.title = window.name?.trim();`,
        'src/page.scss': `@import url('./plain.css');\n$ink: brand;\nh1 { color: $ink; }
        @font-face { font-family: Own; src: url('./own.woff2'); }`,
        'src/plain.css': 'h2 { color: brand; }',
        'src/card.module.sass': '.wide-card\n  color: rgb(2 * 2, 5, 6)\n',
        'src/large.svg': svg(5000),
        'src/small.svg': svg(0),
        'src/own.woff2': 'font',
      });
      const files = build(bundler, cwd, 'production');
      expect(namesOf(files).filter((name) => !name.endsWith('.js'))).toEqual([
        'index.html',
        'large.HASH.svg',
        'main.HASH.css',
        'own.HASH.woff2',
      ]);
      // Chrome 70 has template literals, and no optional chaining.
      expect(
        [/\?\.trim/, /innerHTML=`/].map((syntax) => syntax.test(textOf(files, '.js'))),
      ).toEqual([false, true]);
      await inBrowser(pageOf(cwd), async (page, errors) => {
        const seen = `[${['h1', 'h2', 'p'].map(colourOf)}, ...[...document.images].map((one) => one.naturalWidth)]`;
        expect([await page.evaluate(seen), errors]).toEqual([
          ['rgb(1, 2, 3)', 'rgb(1, 2, 3)', 'rgb(4, 5, 6)', 7, 7],
          [],
        ]);
      });
    },
  );

  test('the parts build alone, with their own options', () => {
    const cwd = app({
      ...configWith(`['@presetkit/webpack-app/scripts', { targets: 'chrome 70', swc: { jsc: { parser: { decorators: true } } } }],
        ['@presetkit/webpack-app/styles', { extract: false, modules: { localIdentName: 'own-[local]' } }],
        ['@presetkit/webpack-app/assets', { inlineLimit: 0 }],
        { output: { assetModuleFilename: '[name][ext]' } }`),
      'src/index.ts': `import styles from './a.module.css';
        import url from './a.png';
        @((one: unknown) => one) class A {}
        console.log(styles.title, url, A, window.name?.trim());`,
      'src/a.module.css': '.title { color: teal; }',
      'src/a.png': 'png',
    });
    const files = build(bundler, cwd, 'production');
    expect([
      namesOf(files),
      /own-title/.test(files['main.js']),
      /\?\.trim/.test(files['main.js']),
    ]).toEqual([['a.png', 'main.js'], true, false]);
  });

  test('a config that was made for the other bundler says so', () => {
    const other = BUNDLERS.find((name) => name !== bundler);
    const cwd = app(configWith(`['@presetkit/webpack-app', { bundler: '${other}' }]`));
    expect(node(argsOf(bundler, 'build', 'production'), { cwd }).stderr).toContain(
      `Give it the option { bundler: '${bundler}' }.`,
    );
  });
});

browserTest("Karma runs the shop's tests through the same rules, and measures its sources", () => {
  const cwd = shop({
    'src/large.svg': `<svg xmlns="http://www.w3.org/2000/svg" width="7" height="7">${' '.repeat(5000)}</svg>`,
    'test/image.test.ts': `import src from '../src/large.svg';
      it('loads an image', () => Object.assign(new Image(), { src }).decode());`,
  });
  const karma = () => {
    const { status, stdout, stderr } = node(
      [join(SHOP, 'node_modules/karma/bin/karma'), 'start', '--no-colors'],
      { cwd },
    );
    return { status, log: stdout + stderr };
  };
  expect(karma()).toEqual({
    status: 0,
    log: expect.stringMatching(/Executed 3 of 3 SUCCESS[^]*Lines +: 100% \( 4\/4 \)/),
  });
  expect(readFileSync(join(cwd, 'coverage/lcov.info'), 'utf8').match(/^SF:.*/gm)).toEqual([
    'SF:src/basket.tsx',
    'SF:src/total.ts',
  ]);
  write(cwd, { 'test/basket.test.tsx': 'import "../src/basket";\nit("only imports", () => {});' });
  expect(karma()).toEqual({
    status: 1,
    log: expect.stringContaining('does not meet global threshold'),
  });
});

test("presetkit explain names the preset's file, the line and the part behind the shop's rules", () => {
  const { stdout } = node([join(repository, 'dist/cli.js'), 'explain', 'module.rules'], {
    cwd: shop(),
  });
  const file = 'dist/packages/preset-webpack-app.js';
  const lines = readFileSync(join(repository, file), 'utf8').split('\n');
  const steps = [...stdout.matchAll(/^ +\d\. (\S+):(\d+) .* → @presetkit\/preset-(\S+)$/gm)];
  expect(
    steps.map(([, path, line, part]) => [
      path.slice(-file.length),
      lines[line - 1].includes('rules'),
      part,
    ]),
  ).toEqual([
    [file, true, 'webpack-app/scripts'],
    [file, true, 'webpack-app/styles'],
    [file, true, 'webpack-app/assets'],
  ]);
});

/** Gives, for each pipe, an outline of its config or else its error's message. */
const outlines = (cwd, pipes, env = {}) =>
  inNode(
    cwd,
    `const APP = '@presetkit/webpack-app';
    const [dev, prod] = ['development', 'production'].map((mode) => kit.presets({ mode }));
    const nameOf = (use) => (use.loader ?? use).replace(/.*node_modules.([^/]+).*/, '$1');
    return [${pipes.map((pipe) => `() => ${pipe}`)}].map((pipe) => {
      try {
        const { config, warnings } = pipe().result(kit.webpackMerge);
        const rulesFor = (file) => (config.module?.rules ?? []).filter(({ test }) => test.test(file));
        const [tsx, css, scss, png] = ['a.tsx', 'a.css', 'a.scss', 'a.png'].map((file) =>
          rulesFor(file).flatMap((rule) => rule.use?.map(nameOf) ?? nameOf(rule.loader ?? rule.type)).join(' '));
        const plugins = config.plugins.map((plugin) => plugin.constructor.name).join(' ');
        return { mode: config.mode, port: config.devServer?.port, tsx, css, scss, png, plugins, warnings };
      } catch (error) {
        return error.message;
      }
    });`,
    { env },
  );

test('a part is configured or switched off by an option, or by its id from above', () => {
  const files = installed('preset-team', { presets: ['@presetkit/webpack-app'] });
  expect(
    outlines(app(files), [
      'dev(APP)',
      'dev([APP, { scripts: { refresh: false }, assets: false, page: false, development: { port: 3000 } }])',
      "prod('team', [APP + '/styles', false], ['@presetkit/webpack-index-templates', false])",
      "prod({ presets: ['team'], presetOptions: { [APP + '/styles']: { extract: false } } })",
      "prod([require('presetkit/presets/webpack-app'), { scripts: false, production: false }])",
      "prod(APP, { module: { rules: [{ test: /\\.css$/, use: ['css-loader', 'own-loader'] }] } })",
      "kit.presets({ mode: 'test' })(APP)",
      "kit.presets({ mode: 'none' })(APP)",
    ]),
  ).toMatchObject([
    {
      mode: 'development',
      tsx: 'swc-loader',
      css: 'style-loader css-loader',
      scss: '',
      png: 'asset',
      plugins: 'BundlerCheck ReactRefreshPlugin HtmlWebpackPlugin',
      warnings: [],
    },
    { port: 3000, png: '', plugins: 'BundlerCheck' },
    { tsx: 'swc-loader', css: '', plugins: 'BundlerCheck', warnings: [] },
    { css: 'style-loader css-loader', warnings: [] },
    { mode: 'production', tsx: '', css: 'mini-css-extract-plugin css-loader' },
    { css: 'mini-css-extract-plugin css-loader own-loader' },
    { mode: 'development', css: 'style-loader css-loader', plugins: 'BundlerCheck' },
    { mode: 'none', plugins: 'BundlerCheck HtmlWebpackPlugin' },
  ]);
});

test('without options, the mode follows NODE_ENV, and the bundler what the project depends on', () => {
  const cwd = app({ 'package.json': { devDependencies: { '@rspack/core': '*' } } });
  expect(
    ['development', 'test'].map(
      (NODE_ENV) => outlines(cwd, ['kit.presets()(APP)'], { NODE_ENV })[0],
    ),
  ).toMatchObject([
    { mode: 'development', tsx: 'builtin:swc-loader' },
    { mode: 'production', plugins: 'BundlerCheck CssExtractRspackPlugin HtmlWebpackPlugin' },
  ]);
});

test('a bad option is named, with the line that gave it', () => {
  const files = installed(
    'preset-team',
    "module.exports = {\n  presets: [['@presetkit/webpack-app', { styles: { sas: true } }]],\n};",
  );
  expect(
    outlines(projectWithPresetkit(files), ["dev('team')", "kit.presets({ mode: 'dev' })(APP)"]),
  ).toEqual([
    expect.stringMatching(/styles\.sas: is not a known key[^]*preset-team\/index\.js:2:/),
    expect.stringContaining('"mode" must be one of: development, production, test, none'),
  ]);
});

describe.each(["f(o, { mode: 'none', env: {} })", 'f(o)'])('under a tool that calls %s', (call) => {
  const body = `try {
      const pipe = kit.presets({}, { call: (f, o) => ${call} });
      return pipe('@presetkit/webpack-app')(kit.webpackMerge).plugins.map((one) => one.constructor.name);
    } catch (error) { return error.message; }`;

  test('the app gives its config', () => {
    expect(inNode(app(), body)).toEqual([
      'BundlerCheck',
      'MiniCssExtractPlugin',
      'HtmlWebpackPlugin',
    ]);
  });

  test('a missing package is still named', () => {
    expect(inNode(projectWithPresetkit({ '.git': '' }), body)).toContain(
      'npm install --save-dev swc-loader',
    );
  });
});

describe('missing packages', () => {
  const commandsFor = (files, pipes) =>
    outlines(projectWithPresetkit({ '.git': '', ...files }), pipes).map(
      (outcome) => /npm install --save-dev (.*)/.exec(outcome)?.[1] ?? outcome,
    );
  const SCRIPTS = 'swc-loader @swc/core @pmmmwh/react-refresh-webpack-plugin react-refresh';
  const STYLES = 'css-loader style-loader mini-css-extract-plugin css-minimizer-webpack-plugin';
  const REST = 'html-webpack-plugin webpack-dev-server';

  test('are listed in one error, for every mode, and only for the parts that are on', () => {
    expect(
      commandsFor({}, [
        'prod(APP)',
        'dev(APP)',
        "dev([APP, { bundler: 'rspack' }])",
        "dev(APP, [APP + '/styles', false])",
        'prod([APP, { scripts: false, page: false, development: false }])',
        "dev(APP + '/scripts')",
      ]),
    ).toEqual([
      `${SCRIPTS} ${STYLES} ${REST}`,
      `${SCRIPTS} ${STYLES} ${REST}`,
      '@rspack/plugin-react-refresh react-refresh css-loader style-loader @rspack/core html-webpack-plugin @rspack/dev-server',
      `${SCRIPTS} ${REST}`,
      STYLES,
      SCRIPTS,
    ]);
  });

  test('stop only a build that uses them', () => {
    const names =
      'swc-loader @swc/core css-loader mini-css-extract-plugin css-minimizer-webpack-plugin html-webpack-plugin';
    expect(commandsFor(packages(names.split(' ')), ['prod(APP)', 'dev(APP)'])).toMatchObject([
      { plugins: 'BundlerCheck MiniCssExtractPlugin HtmlWebpackPlugin' },
      '@pmmmwh/react-refresh-webpack-plugin react-refresh style-loader webpack-dev-server',
    ]);
  });

  test.each([
    [
      { 'package.json': { devDependencies: { 'sass-embedded': '*' } } },
      'sass-loader sass-embedded',
    ],
    [{ 'package.json': { postcss: {} } }, 'postcss-loader postcss'],
    [{ '.config/postcssrc.yml': '' }, 'postcss-loader postcss'],
    [packages(['sass']), { css: 'style-loader css-loader', scss: '' }],
    [packages(SASS), { scss: 'style-loader css-loader sass-loader' }],
  ])(
    'include those for Sass and PostCSS only in a project that has them (%#)',
    (files, expected) => {
      const base = packages(['css-loader', 'style-loader']);
      expect(
        commandsFor({ ...base, ...files }, ["dev([APP + '/styles', { extract: false }])"]),
      ).toMatchObject([expected]);
    },
  );

  test("may come with a team's preset, here one on the workspace's own package", () => {
    const team = 'node_modules/preset-team';
    const files = {
      ...installed('preset-team', { presets: [['@presetkit/webpack-app', { scripts: false }]] }),
      ...packages(['css-loader', 'style-loader'], team),
      [`${team}/node_modules/@presetkit/preset-webpack-app`]: link(WORKSPACE),
    };
    expect(commandsFor(files, ["dev('team')"])).toMatchObject([
      { css: 'style-loader css-loader', png: 'asset', plugins: 'BundlerCheck HtmlWebpackPlugin' },
    ]);
  });
});
