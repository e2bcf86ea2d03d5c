// Prints the severity of every rule for a file, and the line that set it.
const { loadConfig } = require('presetkit');
const { eslint } = require('presetkit/dialects');

void loadConfig({ ...eslint, filename: process.argv[2] }).then(({ config, explain }) => {
  const rules = Object.entries(config.rules).map(([rule, [written]]) => {
    const severity =
      typeof written === 'string' ? ['off', 'warn', 'error'].indexOf(written) : written;
    return [rule, { severity, line: explain(['rules', rule]).steps.at(-1)?.line }];
  });
  console.log(JSON.stringify(Object.fromEntries(rules)));
});
