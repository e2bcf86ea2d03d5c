const { presets, webpackMerge } = require('presetkit');

/** @type {(env: unknown, argv: { mode?: string }) => object} */
module.exports = (_, { mode }) =>
  presets({ mode }, { cwd: __dirname })(
    ['acme', { title: 'Blog' }],
    [
      '@presetkit/webpack-index-templates',
      { dest: '404.html', variables: { title: 'Not found' }, chunks: [] },
    ],
    './modules',
    { context: __dirname },
  )(webpackMerge);
