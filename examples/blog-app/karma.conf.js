const { karmaMerge, presets } = require('presetkit');

const pipe = presets({}, { cwd: __dirname });

/** @param {import('karma').Config} config */
module.exports = (config) =>
  config.set(pipe('acme/karma', { webpack: require('./modules') })(karmaMerge));
