const { karmaMerge, presets } = require('presetkit');
const webpackConfig = require('./webpack.config');

/** @param {import('karma').Config} config */
module.exports = (config) =>
  config.set(
    presets({}, { cwd: __dirname })(
      ['@presetkit/karma', { files: ['test/**/*.test.{ts,tsx}'], coverage: { lines: 100 } }],
      { webpack: webpackConfig({}, { mode: 'test' }) },
    )(karmaMerge),
  );
