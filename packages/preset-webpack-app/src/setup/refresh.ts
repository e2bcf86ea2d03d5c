import type { Compiler } from 'webpack';
import type { Bundler } from './build';
import type { Peers } from './peers';

type Plugin = new (options: object) => { apply(compiler: Compiler): void };

export const REFRESH_PACKAGE: Record<Bundler, string> = {
  webpack: '@pmmmwh/react-refresh-webpack-plugin',
  rspack: '@rspack/plugin-react-refresh',
};

/** The runtime of fast refresh, for the scripts that SWC has prepared for it. */
export function refreshPlugin(
  bundler: Bundler,
  peers: Peers,
  test: RegExp,
  exclude: RegExp,
): object {
  // Under NODE_ENV=production the plugins would stand down, and leave SWC's calls without a runtime.
  const options = { exclude, forceEnable: true };
  if (bundler === 'rspack') {
    const exported = peers.load<{ ReactRefreshRspackPlugin: Plugin }>(REFRESH_PACKAGE.rspack);
    return new exported.ReactRefreshRspackPlugin({ ...options, test });
  }

  class ReactRefreshPlugin extends peers.load<Plugin>(REFRESH_PACKAGE.webpack) {
    override apply(compiler: Compiler): void {
      super.apply(compiler);
      // A development build without a server is no mistake, but the plugin warns of it.
      compiler.hooks.infrastructureLog.tap('presetkit', (origin, _, [text] = []) =>
        origin === ReactRefreshPlugin.name && /is not enabled/.test(String(text))
          ? true
          : undefined,
      );
    }
  }
  // The dev server has an overlay of its own.
  return new ReactRefreshPlugin({ ...options, include: test, overlay: false });
}
