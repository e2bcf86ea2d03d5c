import { join } from 'node:path';
import { inNode } from './support/node';
import { link, project, repository } from './support/project';

const modules = link(join(repository, 'examples/shop-app/node_modules'));
const exporting = (...names) =>
  Object.fromEntries(names.map((name) => [name, `module.exports = ${JSON.stringify(name)};`]));

const BUILD = `const webpack = require('webpack');
  const here = (path) => require('node:path').join(__dirname, path);
  let count = 0;
  async function build(source, ...layers) {
    const name = 'n' + count++;
    fs.writeFileSync(name + '.js', source);
    const base = { mode: 'none', target: 'node', entry: './' + name + '.js', output: { path: here(name), library: { type: 'commonjs2' } } };
    const compiler = webpack(kit.webpackMerge(base, ...layers));
    const stats = await new Promise((resolve, reject) => compiler.run((error, stats) => error ? reject(error) : resolve(stats)));
    if (stats.hasErrors()) throw new Error(stats.toString('errors-only'));
    return here(name);
  }
  const request = async (id, ...layers) => require(await build('module.exports = require("' + id + '");', ...layers) + '/main.js');`;

test('in a build, the later layer decides what a request gives', () => {
  const cwd = project({
    node_modules: modules,
    ...exporting(
      'old/u.js',
      'old/v.js',
      'new/u.js',
      'x.js',
      'x.web.js',
      'old/p/a.js',
      'old/p/b.js',
    ),
    'old/p/package.json': { main: 'a.js', custom: 'b.js' },
    'say.js': 'module.exports = function () { return `module.exports = "${this.query}"`; };',
  });
  const body = `${BUILD}
    const resolving = (id, key, ...values) => request(id, ...values.map((value) => ({ resolve: { [key]: value } })));
    const external = (...values) => request('dep', { resolve: { alias: { dep: here('x.js') } } }, ...values.map((externals) => ({ externals })));
    const says = (text) => async ({ request }) => (request === 'dep' ? 'var "' + text + '"' : undefined);
    const oneOf = (...oneOf) => ({ module: { rules: [{ test: /x\\.js$/, oneOf }] } });
    const aliases = [{ '@': here('old') }, { '@/u': here('new/u.js') }];
    return {
      alias: await resolving('@/u', 'alias', ...aliases),
      otherAlias: await resolving('@/v', 'alias', ...aliases),
      fallback: await resolving('@/u', 'fallback', ...aliases),
      extensions: await resolving('./x', 'extensions', ['.js'], ['.web.js', '.js']),
      modules: await resolving('u', 'modules', [here('old')], [here('new')]),
      mainFields: await resolving('./old/p', 'mainFields', ['main'], ['custom']),
      objectOverFunction: await external(says('old'), { dep: 'var "new"' }),
      functionOverObject: await external({ dep: 'var "old"' }, says('new')),
      bundledAgain: await external(['dep', { dep: 'var "old"' }], { dep: false }),
      oneOf: await request('./x.js?q', oneOf({ include: here(''), use: './say.js?old' }), oneOf({ resourceQuery: /q/, use: './say.js?new' })),
    };`;
  expect(inNode(cwd, body)).toEqual({
    alias: 'new/u.js',
    otherAlias: 'old/v.js',
    fallback: 'new/u.js',
    extensions: 'x.web.js',
    modules: 'new/u.js',
    mainFields: 'old/p/b.js',
    objectOverFunction: 'new',
    functionOverObject: 'new',
    bundledAgain: 'x.js',
    oneOf: '?new',
  });
});

test('in a build, a later cache group gets a module, and a later kind of cache or library works', () => {
  const cwd = project({ node_modules: modules, ...exporting('x.js') });
  const body = `${BUILD}
    const group = (name) => ({ optimization: { splitChunks: { cacheGroups: { [name]: { name, test: /x\\.js/, chunks: 'all', enforce: true } } } } });
    const library = (library) => ({ output: { library: { $replace: library } } });
    const files = async (...layers) => fs.readdirSync(await build('require("./x.js");', ...layers)).sort().join();
    const umd = library({ type: 'umd', name: { root: 'A' } });
    return [
      await files(group('old'), group('new')),
      await files({ cache: { type: 'filesystem', name: 'a' } }, { cache: { type: 'memory' } }),
      await files(umd, { output: { library: { type: 'amd' } } }),
      await files(umd, { output: { library: { type: 'commonjs' } } }),
      await files(umd, { experiments: { outputModule: true }, output: { module: true, library: { type: 'module' } } }),
    ];`;
  expect(inNode(cwd, body)).toEqual([
    'main.js,new.js',
    'main.js',
    'main.js',
    'main.js',
    'main.mjs',
  ]);
});

test('in the dev server, the later layer answers', () => {
  const cwd = project({
    node_modules: modules,
    'empty.js': '',
    'old/page.txt': 'old page',
    'old/only.txt': 'only old',
    'old/old.html': 'old fallback',
    'new/page.txt': 'new page',
    'new/new.html': 'new fallback',
  });
  const body = `const host = '127.0.0.1';
    const backends = [];
    async function layer(name, more) {
      const backend = require('node:http').createServer((_, response) => response.end(name + ' api'));
      await new Promise((resolve) => backend.listen(0, host, resolve));
      backends.push(backend);
      const target = 'http://' + host + ':' + backend.address().port;
      return { devServer: {
        proxy: [{ context: ['/api'], target }, { context: [more], target }],
        static: [{ directory: name, watch: false }],
        historyApiFallback: { rewrites: [{ from: new RegExp('^/app|' + name), to: '/' + name + '.html' }] },
        headers: { [name === 'old' ? 'X-Layer' : 'x-layer']: name },
      } };
    }
    const config = kit.webpackMerge(
      { mode: 'none', entry: './empty.js', stats: 'none', infrastructureLogging: { level: 'none' }, devServer: { host, port: 0, hot: false, client: false } },
      await layer('old', '/v1'),
      await layer('new', '/v1/users'),
    );
    const Server = require('webpack-dev-server');
    const server = new Server(config.devServer, require('webpack')(config));
    await server.start();
    const get = (path) => fetch('http://' + host + ':' + server.server.address().port + path, { headers: { accept: 'text/html' } });
    const answers = [(await get('/page.txt')).headers.get('x-layer')];
    for (const path of ['/api', '/v1/users', '/v1/other', '/page.txt', '/only.txt', '/app'])
      answers.push(await (await get(path)).text());
    await server.stop();
    for (const backend of backends) backend.close();
    return answers;`;
  expect(inNode(cwd, body, { flags: ['--no-deprecation'] })).toEqual([
    'new',
    'new api',
    'new api',
    'old api',
    'new page',
    'only old',
    'new fallback',
  ]);
});
