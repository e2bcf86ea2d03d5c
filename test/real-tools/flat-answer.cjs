// Answers a list of { cwd, filename } from stdin, as one major of ESLint or as the dialect does.
const { readFileSync } = require('node:fs');
const { createRequire } = require('node:module');
const { join } = require('node:path');

const installed = createRequire(join(__dirname, 'newest/package.json'));

const numberOf = (severity) =>
  ({ off: 0, warn: 1, error: 2, false: 0, true: 1 })[severity] ?? severity;
const mapped = (object = {}, map) =>
  Object.fromEntries(Object.entries(object).map(([key, value]) => [key, map(value, key)]));

/** A library is told by its name and its keys. */
function describe(value) {
  if (typeof value !== 'object' || value === null) return value;
  if (Array.isArray(value)) return value.map(describe);
  const isLibrary = value.meta || Object.values(value).some((one) => typeof one === 'function');
  return isLibrary ? [value.meta?.name, ...Object.keys(value).sort()] : mapped(value, describe);
}

function answerOf({
  rules,
  plugins,
  language,
  languageOptions,
  linterOptions,
  processor,
  settings,
}) {
  const { '@': own, ...others } = plugins ?? {};
  return {
    rules: mapped(rules, ([severity, ...options]) => [numberOf(severity), ...options]),
    plugins: mapped(others, (plugin) => plugin.meta?.name ?? null),
    language,
    languageOptions: mapped(languageOptions, describe),
    linterOptions: mapped(linterOptions, (value, key) =>
      key === 'noInlineConfig' ? value : numberOf(value),
    ),
    processor: describe(processor),
    settings: mapped(settings, describe),
  };
}

function askerOf(major) {
  const { ESLint } = installed(major);
  // Its last step fills in the defaults of rules and of the language, which are no part of any config.
  const inside = createRequire(installed.resolve(major));
  const { ConfigArraySymbol } = inside('@eslint/config-array');
  inside('./config/flat-config-array').FlatConfigArray.prototype[ConfigArraySymbol.finalizeConfig] =
    (config) => config;
  return ({ cwd, filename, file }) =>
    new ESLint({ cwd, overrideConfigFile: file }).calculateConfigForFile(filename);
}

async function ours(request) {
  const { eslint } = installed('presetkit/dialects');
  const { config } = await installed('presetkit').loadConfig({ ...eslint, ...request });
  return config.ignored ? undefined : config;
}

async function main(side) {
  const ask = side === 'dialect' ? ours : askerOf(side);
  const answers = [];
  for (const { mayFail, ...request } of JSON.parse(readFileSync(0, 'utf8')))
    answers.push(
      await ask(request).then(
        (config) => (config ? answerOf(config) : 'not linted'),
        (error) => (mayFail ? 'refused' : Promise.reject(error)),
      ),
    );
  console.log(JSON.stringify(answers));
}

main(process.argv[2]);
