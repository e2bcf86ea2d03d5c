/** @param {{ mode?: string, title: string }} options */
function acme({ mode = 'production', title }) {
  const page = { src: require.resolve('./page.ejs'), variables: { title } };
  return {
    presets: [
      mode === 'development' ? '@presetkit/webpack-development' : '@presetkit/webpack-production',
      ['@presetkit/webpack-index-templates', page],
      './modules',
      ['./budget', { mode }],
    ],
    entry: './src/index.js',
  };
}

acme.optionsSchema = {
  properties: {
    title: { type: 'string', default: 'Acme' },
    mode: { enum: ['development', 'production'] },
  },
  additionalProperties: false,
};

module.exports = acme;
