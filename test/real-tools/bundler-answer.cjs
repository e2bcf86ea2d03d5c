// Answers requests from stdin with what a dialect gives ("dialect"), or what the real tool does ("tool").
// Usage: node bundler-answer.cjs webpack|rspack|karma dialect|tool
const { readFileSync, writeFileSync } = require('node:fs');
const { createRequire } = require('node:module');
const { join } = require('node:path');
const { pathToFileURL } = require('node:url');

const load = createRequire(join(__dirname, 'newest/package.json'));
const [name, side] = process.argv.slice(2);

/** A request as the arguments of either CLI. Each side parses them in its own way. */
function argsOf({ config, mode, props = [], configName }, modeFlag, propFlag) {
  return [
    ...(config ? ['--config', config] : []),
    ...(mode ? [modeFlag, mode] : []),
    ...(configName ? ['--config-name', configName] : []),
    ...props.flatMap((prop) => [propFlag, prop]),
  ];
}

/** JSON in which `undefined` is absent. A function is what it returns, if it says that it can be called. */
function plain(value, calls = false) {
  if (typeof value === 'function') return calls ? { returns: plain(value()) } : '[function]';
  if (value instanceof RegExp || value === Infinity) return String(value);
  if (Array.isArray(value)) return value.map((item) => plain(item));
  if (typeof value !== 'object' || value === null) return value;
  if (/Plugin$/.test(value.constructor?.name))
    return `[${value.constructor.name} ${value.id ?? ''}]`;
  return Object.fromEntries(
    Object.entries(value).map(([key, inner]) => [key, plain(inner, key === 'callable')]),
  );
}

function only(configs) {
  const all = [configs].flat();
  if (all.length !== 1) throw new Error('several compilers');
  return all[0];
}

class Stop extends Error {}

async function webpackCli(request) {
  const { default: WebpackCli = load('webpack-cli') } = load('webpack-cli');
  const cli = new WebpackCli();
  // All instances would share one parser, with the arguments of the last request in it.
  cli.program = cli.program.createCommand();
  let answer;
  cli.createCompiler = async (options) => {
    const { plugins, stats, ...config } = only((await cli.loadConfig(options)).options);
    // The CLI adds a plugin of its own, and settles how stats are printed.
    answer = { ...config, ...(plugins.length > 1 && { plugins: plugins.slice(1) }) };
  };
  await cli.run(['node', 'webpack', ...argsOf(request, '--mode', '--env')]);
  if (!answer) throw new Error('no config');
  return answer;
}

async function rspackCli(request) {
  const { RspackCLI } = await import(pathToFileURL(load.resolve('@rspack/cli')).href);
  const cli = new RspackCLI();
  let answer;
  // What `buildConfig` would add are defaults, and the mode.
  cli.buildConfig = (config, _, { mode }) => {
    answer = { ...only(config), ...(mode && { mode }) };
    throw new Stop();
  };
  await cli
    .run(['node', 'rspack', 'build', ...argsOf(request, '--mode', '--env')])
    .catch((error) => {
      if (!answer) throw error;
    });
  return answer;
}

async function parseKarma(file) {
  const config = await load('karma').config.parseConfig(
    file,
    {},
    { promiseConfig: true, throwErrors: true },
  );
  return {
    ...config,
    defaultClient: undefined,
    exclude: config.exclude.filter((one) => one !== file),
  };
}

async function dialect({ cwd, config: file, mode: env, props = [], configName }) {
  const { loadConfig } = load('presetkit');
  const tool = load('presetkit/dialects')[name];
  const given = Object.fromEntries(
    props.map((prop) => [prop.split('=')[0], prop.split('=')[1] ?? true]),
  );
  const { config } = await loadConfig({
    ...tool,
    cwd,
    file,
    env,
    props: given,
    api: { configName },
  });
  if (name !== 'karma')
    return {
      ...config,
      stats: undefined,
      plugins: config.plugins?.length ? config.plugins : undefined,
    };
  // Karma adds its defaults to the dialect's result, and normalises it.
  globalThis.result = config;
  writeFileSync(
    join(cwd, 'replay.cjs'),
    'module.exports = (config) => config.set(globalThis.result);',
  );
  return parseKarma(join(cwd, 'replay.cjs'));
}

const TOOLS = {
  webpack: webpackCli,
  rspack: (request) =>
    rspackCli(request).then((config) => ({
      ...config,
      plugins: config.plugins?.length ? config.plugins : undefined,
    })),
  karma: ({ cwd }) => parseKarma(join(cwd, 'karma.conf.js')),
};

(async () => {
  const { write } = process.stdout;
  process.stdout.write = () => true;
  process.exit = () => {
    throw new Stop();
  };
  const answers = [];
  for (const request of JSON.parse(readFileSync(0, 'utf8'))) {
    process.chdir(request.cwd);
    delete process.env.NODE_ENV;
    const answer = side === 'tool' ? TOOLS[name](request) : dialect(request);
    answers.push(await answer.then(plain, (error) => (console.error(error), 'fails')));
  }
  process.exitCode = 0;
  write.call(process.stdout, JSON.stringify(answers));
})();
