// Answers a list of { cwd, filename, env } from stdin, as a real tool or as its dialect does.
// It is a process of its own, because the tools load modules as only Node does, and change them.
const { existsSync, readFileSync } = require('node:fs');
const { createRequire } = require('node:module');
const { basename, dirname, join, relative } = require('node:path');
const { pathToFileURL } = require('node:url');

// `question` is a key of `tools` or, for the side `lines`, a key of the config.
const [folder, dialect, side, question] = process.argv.slice(2);
const installed = createRequire(join(folder, 'package.json'));

const pick = (object, keys) =>
  Object.fromEntries(keys.map((key) => [key, object[key] ?? undefined]));
const ESLINT_KEYS = [
  'rules',
  'env',
  'globals',
  'settings',
  'parserOptions',
  'plugins',
  'parser',
  'noInlineConfig',
];
const BABEL_KEYS = ['comments', 'sourceMaps', 'parserOpts'];

function stylelintAnswer({ plugins, ...config }) {
  const own = Object.entries(config).filter(([key]) => !key.startsWith('_'));
  return { ...Object.fromEntries(own), plugins: plugins && [...new Set(plugins)].sort() };
}

const pluginOrder = ({ plugins }) =>
  plugins.map(({ key, options }) => [key.replace(/.*\$\d+$/, 'unnamed'), options]);

const tsconfigAnswer = ({ options, watchOptions, fileNames, projectReferences, raw }) => ({
  options,
  watchOptions: watchOptions ?? {},
  fileNames,
  references: projectReferences?.length,
  contentMappers: raw.contentMappers,
});

function typescript6() {
  const ts = installed('typescript');
  return {
    parseFile: (file) => ts.getParsedCommandLineOfConfigFile(file, {}, ts.sys),
    parseValue: (value, file) =>
      ts.parseJsonConfigFileContent(value, ts.sys, dirname(file), {}, file),
    projectOf(file) {
      // A new one each time, since it would keep to a project that another file had opened.
      const nothing = () => {};
      const unwatched = () => ({ close: nothing });
      const service = new ts.server.ProjectService({
        host: { ...ts.sys, watchFile: unwatched, watchDirectory: unwatched, setTimeout: nothing },
        logger: new Proxy({}, { get: () => nothing }),
        cancellationToken: ts.server.nullCancellationToken,
      });
      service.setCompilerOptionsForInferredProjects({ noLib: true, types: [] });
      service.openClientFile(file);
      return service.getDefaultProjectForFile(file, false)?.getConfigFilePath?.();
    },
  };
}

function typescript7() {
  const api = new (installed('typescript-7/sync').API)();
  return {
    parseFile: (file) => api.parseConfigFile(file),
    parseValue: (value, configFileName) =>
      api.parseJsonConfigFileContent(value, { configFileName }),
    close: () => api.close(),
  };
}

const typescript =
  dialect === 'tsconfig' && side !== 'lines'
    ? (basename(folder) === 'newest' ? typescript7 : typescript6)()
    : undefined;

const tools = {
  async eslintrc({ cwd, filename }) {
    // Checking a rule's options also fills in their defaults, which are no part of any config.
    createRequire(installed.resolve('eslint'))(
      '@eslint/eslintrc',
    ).Legacy.ConfigValidator.prototype.validateRuleSchema = () => {};
    return pick(
      await new (installed('eslint').ESLint)({ cwd }).calculateConfigForFile(filename),
      ESLINT_KEYS,
    );
  },
  babel({ cwd, filename, env }) {
    const partial = installed('@babel/core').loadPartialConfigSync({ cwd, filename, envName: env });
    const entries = (items) =>
      items.map(({ file, options, name }) => [file?.resolved, options, name]);
    return (
      partial && {
        ...pick(partial.options, BABEL_KEYS),
        presets: entries(partial.options.presets),
        plugins: entries(partial.options.plugins),
      }
    );
  },
  babelExpanded: ({ cwd, filename, env }) =>
    pluginOrder(installed('@babel/core').loadOptionsSync({ cwd, filename, envName: env })),
  async stylelint({ cwd, filename }) {
    const { default: stylelint } = await import(pathToFileURL(installed.resolve('stylelint')));
    return stylelintAnswer(await stylelint.resolveConfig(filename, { cwd }));
  },
  tsconfig({ cwd }) {
    const parsed = typescript.parseFile(join(cwd, 'tsconfig.json'));
    const faults = parsed.errors.filter(({ code }) => ![18002, 18003].includes(code));
    if (faults.length > 0) throw new Error(faults[0].text ?? JSON.stringify(faults[0].messageText));
    return tsconfigAnswer(parsed);
  },
  tsProject({ cwd, filename }) {
    const file = typescript.projectOf(join(cwd, filename));
    // For a file that is in no project, an editor has no tsconfig, and the dialect has the nearest.
    return relative(
      cwd,
      file ?? installed('typescript').findConfigFile(dirname(join(cwd, filename)), existsSync),
    );
  },
};

/** Puts a dialect's config into the form of the tool's answer, and decides nothing. */
const asAnswer = {
  eslintrc: (config) => pick(config, ESLINT_KEYS),
  babel(config) {
    const entries = (items) =>
      items.map(({ file, value, options, instance }) => [
        value ? undefined : file,
        options,
        instance,
      ]);
    return config.ignored
      ? null
      : {
          ...pick(config, BABEL_KEYS),
          presets: entries(config.presets),
          plugins: entries(config.plugins),
        };
  },
  babelExpanded(config, { cwd, filename }) {
    const plugins = config.plugins.map(({ file, value = file, options }, index) => [
      value,
      options,
      String(index),
    ]);
    return pluginOrder(
      installed('@babel/core').loadOptionsSync({
        cwd,
        filename,
        configFile: false,
        babelrc: false,
        plugins,
      }),
    );
  },
  stylelint: stylelintAnswer,
  tsconfig({ compilerOptions: { pathsBasePath, ...compilerOptions } = {}, ...config }, { cwd }) {
    const parsed = typescript.parseValue(
      { ...config, compilerOptions },
      join(cwd, 'tsconfig.json'),
    );
    return tsconfigAnswer({ ...parsed, options: { ...parsed.options, pathsBasePath } });
  },
  tsProject: (_, { cwd }, file) => relative(cwd, file),
};

/** The text of the line behind each of these paths' last step. */
function linesOf({ config, explain }, under) {
  return Object.keys(config[under] ?? {}).map((key) => {
    const { source, file, line } = explain([under, key]).steps.at(-1);
    return { key, source, file, text: line && readFileSync(file, 'utf8').split('\n')[line - 1] };
  });
}

async function main() {
  const answers = [];
  for (const request of JSON.parse(readFileSync(0, 'utf8'))) {
    if (side === 'tool') {
      answers.push(await tools[question](request));
      continue;
    }
    const result = await require('presetkit').loadConfig({
      ...require('presetkit/dialects')[dialect],
      ...request,
    });
    answers.push(
      side === 'lines'
        ? linesOf(result, question)
        : asAnswer[question](result.config, request, result.file),
    );
  }
  console.log(JSON.stringify(answers));
}

main().finally(() => typescript?.close?.());
