const { karmaMerge, presets } = require('presetkit');

const pipe = presets({}, { cwd: __dirname });
pipe.hooks.configuration('@presetkit/karma', { coverage: { lines: 100 } });

/** @param {import('karma').Config} config */
module.exports = (config) => config.set(pipe('acme/karma')(karmaMerge));
