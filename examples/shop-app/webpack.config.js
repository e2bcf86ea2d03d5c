const { presets, webpackMerge } = require('presetkit');

/** @type {(env: unknown, argv: { mode?: string }) => object} */
module.exports = (_, { mode }) =>
  presets({ mode }, { cwd: __dirname })(
    [
      '@presetkit/webpack-app',
      { page: { variables: { title: 'Tea & <Co>' } }, production: { sourceMaps: true } },
    ],
    'acme/budget',
    { context: __dirname },
  )(webpackMerge);
