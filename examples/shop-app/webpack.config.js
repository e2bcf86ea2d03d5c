const { presets, webpackMerge } = require('presetkit');

/** @type {(env: unknown, argv: { mode?: string }) => object} */
module.exports = (_, { mode }) => {
  const pipe = presets({ mode }, { cwd: __dirname });
  pipe.hooks.configuration('@presetkit/webpack-production', { sourceMaps: true });
  return pipe(['acme', { title: 'Tea & <Co>' }], { context: __dirname })(webpackMerge);
};
