// A production build fails if a page would have to load more than this.
const BYTES = 300_000;

/** @param {{ mode?: string }} options */
module.exports = ({ mode = 'production' }) => ({
  performance: mode === 'production' && {
    hints: 'error',
    maxEntrypointSize: BYTES,
    maxAssetSize: BYTES,
  },
});
