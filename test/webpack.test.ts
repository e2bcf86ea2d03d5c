import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { stripVTControlCharacters } from 'node:util';
import { browserTest, inBrowser } from './support/browser';
import { inNode, node } from './support/node';
import { link, project, repository, write } from './support/project';

const WEBPACK = 'node_modules/webpack/bin/webpack.js';
const KARMA = 'node_modules/karma/bin/karma';

/** A copy of an example app, with its dependencies. */
function app(name, files = {}) {
  const source = join(repository, 'examples', `${name}-app`);
  const cwd = project({ node_modules: link(join(source, 'node_modules')) });
  cpSync(source, cwd, {
    recursive: true,
    filter: (path) => !/^.(node_modules|dist|coverage)/.test(path.slice(source.length)),
  });
  return write(cwd, files);
}

/** An app of plain JavaScript on the team's preset, with a lazy chunk and the packages for coverage. */
const till = () =>
  project({
    node_modules: link(join(repository, 'examples/shop-app/node_modules')),
    'webpack.config.js': `const { presets, webpackMerge } = require('presetkit');
      module.exports = (_, { mode }) => {
        const pipe = presets({ mode });
        if (mode === 'production') pipe.hooks.configuration('@presetkit/webpack-production', { sourceMaps: true });
        return pipe(['acme', { title: 'Tea & <Co>' }])(webpackMerge);
      };`,
    'karma.conf.js': `const { karmaMerge, presets } = require('presetkit');
      const pipe = presets();
      pipe.hooks.configuration('@presetkit/karma', { coverage: { lines: 100 } });
      module.exports = (config) => config.set(pipe('acme/karma')(karmaMerge));`,
    'src/index.js': `import './style.css';
      import('./total.js').then(({ total }) => document.querySelector('main').append('Total: ' + total([900, 199])));`,
    'src/style.css': 'h1 { color: rgb(0, 128, 0); }',
    'src/total.js': `export function total(prices) {
      const sumInCents = prices.reduce((sum, cents) => sum + cents);
      return '€' + sumInCents / 100;
    }`,
    'test/total.test.js':
      'import { total } from "../src/total.js";\nit("adds", () => void total([1, 2]));',
  });

/** Builds with webpack-cli, and gives the text of each file by name. */
function build(cwd, mode) {
  const { status, stdout, stderr } = node([WEBPACK, '--mode', mode, '--output-clean'], { cwd });
  expect({ status, stderr, stdout }).toEqual({
    status: 0,
    stderr: '',
    stdout: expect.stringContaining('compiled successfully'),
  });
  return Object.fromEntries(
    readdirSync(join(cwd, 'dist')).map((name) => [
      name,
      readFileSync(join(cwd, 'dist', name), 'utf8'),
    ]),
  );
}

const namesOf = (files) =>
  Object.keys(files)
    .map((name) => name.replace(/\.[\da-f]{8}\./, '.HASH.').replace(/^\d+(?=\.HASH)/, 'N'))
    .sort();
const scriptsOf = (files) =>
  Object.entries(files)
    .flatMap(([name, text]) => (name.endsWith('.js') ? text : []))
    .join();
const colourOf = (page, selector) =>
  page.$eval(
    selector,
    (element) => element.ownerDocument.defaultView.getComputedStyle(element).color,
  );

describe('a build', () => {
  test('for production is minified and split, and a change renames only what it touches', () => {
    const cwd = till();
    const files = build(cwd, 'production');
    expect(namesOf(files)).toEqual([
      'N.HASH.js',
      'N.HASH.js.map',
      'index.html',
      'main.HASH.js',
      'main.HASH.js.map',
      'runtime.HASH.js',
      'runtime.HASH.js.map',
    ]);
    expect(scriptsOf(files)).not.toContain('sumInCents');
    expect(files['index.html']).toMatch(/<h1>Tea &(amp;)? &lt;Co/);

    write(cwd, { 'src/total.js': 'export const total = () => 0;' });
    const kept = Object.keys(build(cwd, 'production')).filter((name) => name in files);
    expect(namesOf(Object.fromEntries(kept.map((name) => [name])))).toEqual([
      'index.html',
      'main.HASH.js',
      'main.HASH.js.map',
    ]);
  });

  test('for development has plain names and inline maps', () => {
    const files = build(till(), 'development');
    expect(namesOf(files)).toEqual(['index.html', 'main.js', 'src_total_js.js']);
    expect(files['src_total_js.js']).toMatch(/sumInCents[^]*sourceMappingURL=data:/);
  });

  test('with the page preset twice has two pages', () => {
    const files = build(app('blog'), 'production');
    expect(namesOf(files)).toEqual(['404.html', 'index.html', 'main.HASH.js', 'runtime.HASH.js']);
    expect([
      files['404.html'].includes('<title>Not found</title>'),
      files['404.html'].includes('<script'),
    ]).toEqual([true, false]);
  });

  test('of several compilers takes hidden maps, a big library, and no minifying', () => {
    const config = `const { presets, webpackMerge } = require('presetkit');
      module.exports = [['a', { sourceMaps: 'hidden' }], ['b', { minify: false, splitChunks: false }]].map(([name, options]) =>
        presets()(['@presetkit/webpack-production', options], { name, entry: { [name]: './big.js' }, output: { clean: false } })(webpackMerge));`;
    const cwd = app('blog', {
      'webpack.config.js': config,
      'big.js':
        'import text from "./lib/node_modules/big.js";\nconst someLongName = text;\nconsole.log(someLongName);',
      'lib/node_modules/big.js': `export default ${JSON.stringify('x'.repeat(60_000))} + Date.now();`,
    });
    expect(node([WEBPACK], { cwd }).status).toBe(0);
    const files = Object.fromEntries(
      readdirSync(join(cwd, 'dist')).map((name) => [
        name,
        readFileSync(join(cwd, 'dist', name), 'utf8'),
      ]),
    );
    expect(namesOf(files)).toEqual([
      'N.HASH.js',
      'N.HASH.js.map',
      'a.HASH.js',
      'a.HASH.js.map',
      'b.HASH.js',
      'runtime.HASH.js',
      'runtime.HASH.js.map',
    ]);
    expect([
      scriptsOf(files).includes('sourceMappingURL'),
      scriptsOf(files).includes('someLongName'),
    ]).toEqual([false, true]);
  });
});

for (const mode of ['production', 'development']) {
  browserTest(`both apps work in a browser, built for ${mode}`, async () => {
    const seen = [];
    for (const [cwd, selector] of [
      [till(), 'h1'],
      [app('blog'), 'p'],
    ]) {
      build(cwd, mode);
      await inBrowser(pathToFileURL(join(cwd, 'dist/index.html')).href, async (page, errors) => {
        seen.push([
          await page.title(),
          await page.textContent('main:not(:empty)'),
          await colourOf(page, selector),
          errors,
        ]);
      });
    }
    expect(seen).toEqual([
      ['Tea & <Co>', 'Total: €10.99', 'rgb(0, 128, 0)', []],
      ['Blog', 'Hello, presets.', 'rgb(90, 90, 90)', []],
    ]);
  });
}

browserTest("a page's variables stay text", async () => {
  const text = `</title><img src=x onerror="alert('$&')"> &amp; <%= 1 %>`;
  const variables = { title: text, nested: { list: [text] } };
  const cwd = app('blog', {
    'page.ejs': `<title><%- title %></title><p title="<%= title %>" lang='<%- title %>'><%= nested.list[0] %></p>`,
    'empty.js': '',
    'webpack.config.js': `const { presets, webpackMerge } = require('presetkit');
      const page = (options) => ['@presetkit/webpack-index-templates', { variables: ${JSON.stringify(variables)}, ...options }];
      module.exports = presets()(['acme', { title: '' }], page({ src: 'page.ejs', dest: 'a.html' }), page({ dest: 'b.html' }), { entry: './empty.js' })(webpackMerge);`,
  });
  const { status, stderr } = node([WEBPACK], { cwd });
  expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
  await inBrowser(pathToFileURL(join(cwd, 'dist/a.html')).href, async (page) => {
    const inPage = await page.$eval('p', (p) => [
      p.title,
      p.lang,
      p.textContent,
      p.childElementCount,
    ]);
    expect([await page.title(), ...inPage]).toEqual([text, text, text, text, 0]);
    await page.goto(pathToFileURL(join(cwd, 'dist/b.html')).href);
    expect(await page.title()).toBe(text);
  });
});

browserTest("a page's variables can be encoded for a URL, a script and a style", async () => {
  const q = `a&b</script><!--"'`;
  const variables = { q, url: 'https://a.test/x y?a=1&b=2', json: JSON.stringify({ q }) };
  const cwd = app('blog', {
    'page.ejs': `<!-- <script> --><style>p::after { content: "<%= q %>" }</style>
      <p data-json='<%= JSON.stringify({ q }) %>'><%= JSON.parse(json).q %></p>
      <i><%= encodeURIComponent(q) %></i><i><%- new URLSearchParams({ q }) %></i>
      <i><%= encodeURI(url) %></i><i><%= new URL(url).searchParams.get('b') %></i>
      <i><%= btoa(q) %></i><i><%= Buffer.from(q).toString('base64') %></i>
      <% const link = new URL('https://a.test'); link.searchParams.set('q', q) %><i><%= link.search %></i>
      <script type="application/json" id="data"><%= JSON.stringify({ [q]: 1 }) %></script>
      <script>window.seen = [<%= JSON.stringify(q) %>, '<%= q %>'];</script>`,
    'empty.js': '',
    'webpack.config.js': `const { presets, webpackMerge } = require('presetkit');
      module.exports = presets()(['@presetkit/webpack-index-templates', { src: 'page.ejs', variables: ${JSON.stringify(variables)} }], { entry: './empty.js' })(webpackMerge);`,
  });
  for (const mode of ['development', 'production']) {
    build(cwd, mode);
    await inBrowser(pathToFileURL(join(cwd, 'dist/index.html')).href, async (page, errors) => {
      const encoded = 'a%26b%3C%2Fscript%3E%3C%21--%22%27';
      expect(await page.locator('i').allTextContents()).toEqual([
        "a%26b%3C%2Fscript%3E%3C!--%22'",
        `q=${encoded}`,
        'https://a.test/x%20y?a=1&b=2',
        '2',
        btoa(q),
        btoa(q),
        `?q=${encoded}`,
      ]);
      const texts = await page.evaluate(`{
        const p = document.querySelector('p');
        [...seen, p.textContent, JSON.parse(p.dataset.json).q, ...Object.keys(JSON.parse(data.text)),
          JSON.parse(getComputedStyle(p, '::after').content)];
      }`);
      expect([texts, errors]).toEqual([[q, q, q, q, q, q], []]);
    });
  }
});

browserTest(
  'the dev server listens on loopback, and swaps a style into the page without a reload',
  async () => {
    const cwd = till();
    const server = spawn(
      process.execPath,
      [WEBPACK, 'serve', '--mode', 'development', '--port', '0'],
      { cwd },
    );
    const closed = once(server, 'close');
    try {
      let log = '';
      await new Promise((resolve, reject) => {
        for (const stream of [server.stdout, server.stderr])
          stream.on(
            'data',
            (data) =>
              /compiled successfully/.test((log += stripVTControlCharacters(String(data)))) &&
              resolve(),
          );
        closed.then(() => reject(new Error(log)));
      });
      const urls = log.match(/http:\/\/[^\s,]+/g);
      expect(urls.filter((url) => !/^http:\/\/(127\.0\.0\.1|localhost):/.test(url))).toEqual([]);
      await inBrowser(urls[0].replace('localhost', '127.0.0.1'), async (page) => {
        await page.waitForSelector('main:not(:empty)');
        await page.evaluate('window.isSamePage = true');
        write(cwd, { 'src/style.css': 'h1 { color: rgb(1, 2, 3); }' });
        await page.waitForFunction(
          'getComputedStyle(document.querySelector("h1")).color === "rgb(1, 2, 3)"',
        );
        expect(await page.evaluate('window.isSamePage')).toBe(true);
      });
    } finally {
      server.kill('SIGKILL');
      await closed;
    }
  },
);

function karma(cwd, env) {
  const { status, stdout, stderr } = node([KARMA, 'start', '--no-colors'], { cwd, env });
  return { status, log: stdout + stderr };
}

browserTest("Karma runs the blog's tests on loopback, and fails with one of them", () => {
  const cwd = app('blog');
  expect(karma(cwd)).toEqual({
    status: 0,
    log: expect.stringMatching(/started at http:\/\/127\.0\.0\.1:[^]*Executed 1 of 1 SUCCESS/),
  });
  write(cwd, {
    'test/more/bad.test.js': 'it("fails", () => { throw new Error("as it should"); });',
  });
  expect(karma(cwd)).toEqual({
    status: 1,
    log: expect.stringMatching(/as it should[^]*Executed 2 of 2 \(1 FAILED\)/),
  });
});

browserTest("Karma measures an app's sources, and fails below the threshold", () => {
  const cwd = till();
  expect(karma(cwd)).toEqual({
    status: 0,
    log: expect.stringContaining('Lines        : 100% ( 2/2 )'),
  });
  expect(readFileSync(join(cwd, 'coverage/lcov.info'), 'utf8').match(/^SF:.*/gm)).toEqual([
    'SF:src/total.js',
  ]);
  write(cwd, { 'test/total.test.js': 'import "../src/total.js";\nit("only imports", () => {});' });
  expect(karma(cwd)).toEqual({
    status: 1,
    log: expect.stringContaining('does not meet global threshold'),
  });
});

test('Karma takes the browser from CHROME_BIN before PATH', () => {
  const cwd = app('blog');
  const CHROME_BIN = join(cwd, 'no-such-chrome');
  expect(karma(cwd, { CHROME_BIN })).toEqual({
    status: 1,
    log: expect.stringContaining(CHROME_BIN),
  });
});

test('explain says which preset added each rule', () => {
  const explained = inNode(
    app('blog'),
    `const { explain, config } = kit.presets()('acme', './modules').result(kit.webpackMerge);
    const places = (path) => explain(path).steps.map(({ source, line }) => source + ':' + line);
    return [places('module.rules'), ...config.module.rules.map((_, index) => places(['module', 'rules', index]))];`,
  ).map((places) => places.map((place) => place.replace(/.*team-preset/, 'team')));
  expect(explained).toEqual([
    ['team/modules.js:5', 'modules.js:3'],
    ['team/modules.js:6', 'modules.js:5'],
    ['team/modules.js:7'],
    ['modules.js:6'],
  ]);
});

test('the team preset, packed and installed elsewhere, works by its short name', () => {
  const cwd = project({
    'package.json': {},
    'src/index.js': 'import "./a.css";',
    'src/a.css': 'h1 { color: teal; }',
    'build.cjs': `const { presets, webpackMerge } = require('presetkit');
      require('webpack')(presets()(['acme', { title: 'Packed' }])(webpackMerge), (error, stats) => console.log(error ?? stats.toString('errors-warnings')));`,
  });
  const npm = (...args) =>
    execFileSync('npm', [...args, '--ignore-scripts', '--loglevel=error'], {
      cwd,
      encoding: 'utf8',
    });
  const tarballs = [repository, join(repository, 'examples/team-preset')].map(
    (folder) => `./${npm('pack', folder).trim().split('\n').at(-1)}`,
  );
  npm('install', '--prefer-offline', '--no-audit', '--no-fund', ...tarballs);
  expect(existsSync(join(cwd, 'node_modules/karma'))).toBe(false);
  expect(node(['build.cjs'], { cwd })).toMatchObject({
    status: 0,
    stdout: 'webpack compiled successfully\n',
  });
  expect(readFileSync(join(cwd, 'dist/index.html'), 'utf8')).toMatch(
    /main\.\w{8}\.js.*<h1>Packed<\/h1>/,
  );
}, 300_000);
