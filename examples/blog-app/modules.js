module.exports = {
  module: {
    rules: [
      // Merged into the team's rule for CSS, whose loaders stay as they are.
      { test: /\.css$/, loader: 'css-loader', options: { modules: true } },
      { test: /\.txt$/, type: 'asset/source' },
    ],
  },
};
