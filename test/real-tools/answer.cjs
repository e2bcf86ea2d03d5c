// Answers a list of { cwd, filename, env } from stdin, as a real tool or as its dialect does.
// It is a process of its own, because the tools load modules as only Node does, and change them.
const { readFileSync } = require('node:fs');
const { createRequire } = require('node:module');
const { join } = require('node:path');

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

const tools = {
  async eslintrc({ cwd, filename }) {
    // Checking a rule's options also fills in their defaults, which are no part of any config.
    createRequire(require.resolve('eslint'))(
      '@eslint/eslintrc',
    ).Legacy.ConfigValidator.prototype.validateRuleSchema = () => {};
    return pick(
      await new (require('eslint').ESLint)({ cwd }).calculateConfigForFile(filename),
      ESLINT_KEYS,
    );
  },
  babel({ cwd, filename, env }) {
    const partial = require('@babel/core').loadPartialConfig({ cwd, filename, envName: env });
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
    pluginOrder(require('@babel/core').loadOptions({ cwd, filename, envName: env })),
  stylelint: async ({ cwd, filename }) =>
    stylelintAnswer(await (await import('stylelint')).default.resolveConfig(filename, { cwd })),
  tsconfig({ cwd }) {
    const ts = require('typescript');
    const { options, watchOptions, fileNames, projectReferences, errors } =
      ts.getParsedCommandLineOfConfigFile(join(cwd, 'tsconfig.json'), {}, ts.sys);
    const faults = errors.filter(({ code }) => ![18002, 18003].includes(code));
    if (faults.length > 0)
      throw new Error(ts.flattenDiagnosticMessageText(faults[0].messageText, ' '));
    return {
      options,
      watchOptions: watchOptions ?? {},
      fileNames,
      references: projectReferences?.length,
    };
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
      require('@babel/core').loadOptions({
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
    const ts = require('typescript');
    const { options, watchOptions, fileNames, projectReferences } = ts.parseJsonConfigFileContent(
      { ...config, compilerOptions },
      ts.sys,
      cwd,
      {},
      join(cwd, 'tsconfig.json'),
    );
    return {
      options: { ...options, pathsBasePath },
      watchOptions: watchOptions ?? {},
      fileNames,
      references: projectReferences?.length,
    };
  },
};

/** The text of the line behind each of these paths' last step. */
function linesOf({ config, explain }, under) {
  return Object.keys(config[under] ?? {}).map((key) => {
    const { source, file, line } = explain([under, key]).steps.at(-1);
    return { key, source, file, text: line && readFileSync(file, 'utf8').split('\n')[line - 1] };
  });
}

async function main(name, side, under) {
  const answers = [];
  for (const request of JSON.parse(readFileSync(0, 'utf8'))) {
    if (side === 'tool') {
      answers.push(await tools[name](request));
      continue;
    }
    const result = await require('presetkit').loadConfig({
      ...require('presetkit/dialects')[name],
      ...request,
    });
    answers.push(
      side === 'lines' ? linesOf(result, under) : asAnswer[name](result.config, request),
    );
  }
  console.log(JSON.stringify(answers));
}

main(...process.argv.slice(2));
