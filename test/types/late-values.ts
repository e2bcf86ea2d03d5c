import { defer, defineConfig } from 'presetkit';

type Mode = 'fast' | 'safe';
interface Config {
  mode: Mode;
  modes: Mode[];
  build: { mode: Mode };
  servers: { port: number }[];
}

export const literals = defineConfig<Config>({
  mode: defer(() => 'fast'),
  modes: defer(() => ['safe']),
  build: defer(async () => ({ mode: 'safe' })),
});

export const inLists = defineConfig<Config>({
  modes: { $append: [defer((config: Config) => config.mode)] },
  servers: [{ port: defer(() => 80) }],
});

export const untyped = defer((config) => config.mode);

// @ts-expect-error: that is no mode
export const wrong = defineConfig<Config>({ modes: [defer(() => 'slow')] });
