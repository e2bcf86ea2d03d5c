// How the team's sources are read, in a build and in tests alike. The loaders are named by their
// paths, because this package depends on them and an app need not.
module.exports = {
  module: {
    rules: [
      { test: /\.css$/, use: [require.resolve('style-loader'), require.resolve('css-loader')] },
      { test: /\.svg$/, type: 'asset/resource' },
    ],
  },
};
