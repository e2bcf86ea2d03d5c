import { defineConfig, definePreset, presets } from 'presetkit';
import type { ListEntry, PresetFunction, UserConfig } from 'presetkit';
import { z } from 'zod';

interface Config {
  port: number;
  db: { hosts: string[] };
}
interface WebOptions {
  tls: boolean;
  hosts?: string[];
}

const web = definePreset(({ tls }: WebOptions) => ({ port: tls ? 443 : 80 }));
const sized = definePreset(
  ({ size }) => ({ size: size + 1 }),
  z.object({ size: z.string().transform(Number) }),
);
const loose = definePreset(() => ({ anything: 1 }));
const typed = definePreset<WebOptions, Config>(() => ({ port: 1 }), { type: 'object' });

declare module 'presetkit' {
  interface Presets {
    web: WebOptions;
    sized: typeof sized;
  }
}

// Options may be given in part, with directives, and in the form that the schema takes.
defineConfig({
  presets: [
    web,
    [web],
    [web, {}],
    [web, { tls: true }, 'second'],
    [web, { hosts: { $append: ['a'] } }],
    [web, false],
    [sized, { size: '1' }],
    [loose, { any: 1 }],
    ['web', { tls: true }],
    ['sized', { size: '1' }],
    ['unknown', { tls: 'yes' }],
    Math.random() > 0.5 && [web, { tls: true }],
    Math.random() > 0.5 ? 'a' : ['web', { tls: false }],
    (_, { env }) => ({ env }),
    [(api: { version: string }) => ({ api }), { other: 1 }],
  ],
  plugins: [['web', { tls: 'yes' }], new Map().set, new URL('file:///')],
  presetOptions: { web: { tls: true }, unknown: { tls: 'yes' } },
  build: ({ length }: string) => length,
});

// @ts-expect-error an option of the wrong type
defineConfig({ presets: [[web, { tls: 'yes' }]] });
// @ts-expect-error a misspelt option
defineConfig({ presets: [[web, { tls: true, host: [] }]] });
// @ts-expect-error a wrong option, by name
defineConfig({ extends: ['a', ['web', { tls: 'yes' }]] });
// @ts-expect-error what the schema gives is not what it takes
defineConfig({ presets: [['sized', { size: 1 }]] });
// @ts-expect-error behind a condition
defineConfig({ presets: [Math.random() > 0.5 && [typed, { tls: 'yes' }], 'a'] });
// @ts-expect-error a plugin's options
defineConfig({ plugins: [[web, { tls: 'yes' }]] });
// @ts-expect-error in a block
defineConfig({ $env: { test: { presets: [[web, { tls: 'yes' }]] } } });
// @ts-expect-error in a block for files
defineConfig({ $overrides: [{ files: '*', presets: [[web, { tls: 'yes' }]] }] });
// @ts-expect-error in an inline preset
defineConfig({ presets: [{ presets: [[web, { tls: 'yes' }]] }] });
// @ts-expect-error in a list of layers
defineConfig([{}, { presets: [[web, { tls: 'yes' }]] }]);
// @ts-expect-error in a function
defineConfig(() => ({ presets: [[web, { tls: 'yes' }]] }));
// @ts-expect-error in an async function
defineConfig(async (_, { env }) => ({ env, presets: [['web', { tls: 'yes' }]] }));
// @ts-expect-error in a preset
definePreset({ presets: [[web, { tls: 'yes' }]] });
// @ts-expect-error in a preset function
definePreset(({ tls }: { tls: string }) => ({ presets: [[web, { tls }]] }));
// @ts-expect-error in presetOptions, also with a type argument
defineConfig<Config>({ presetOptions: { web: { tls: 'yes' } } });

// A type argument turns inference off. `satisfies` checks both the keys and the entries.
defineConfig({ port: 1, presets: [['web', { tls: true }]] } satisfies UserConfig<Config>);
// @ts-expect-error a wrong option, by name
defineConfig({ presets: [['web', { tls: 'yes' }]] } satisfies UserConfig<Config>);
// @ts-expect-error by function
defineConfig({ presets: [[web, { tls: 'yes' }]] } satisfies UserConfig<Config>);

declare const entries: ListEntry[];
declare const untyped: UserConfig;
declare const record: Record<string, unknown>;
declare const id: string;
// eslint-disable-next-line @typescript-eslint/no-explicit-any
declare const anything: any;
defineConfig<Config>({ presets: entries });
defineConfig<Config>({ presets: [web, loose, typed] });
defineConfig<Config>({ presets: [record] });
defineConfig<Config>({ presets: [untyped] });
defineConfig(async (_, { env }) => ({ env, presets: [['web', { tls: true }], [web, {}], 'a'] }));
definePreset(({ on }) => ({ on, presets: [['web', { tls: true }], (_, { env }) => ({ env })] }));
defineConfig<Config>({ presets: [{ port: 1 }, async (_, { env }) => ({ port: env ? 1 : 2 })] });
defineConfig({ presets: [...entries, [id, { tls: 'yes' }], [anything, { a: 1 }], anything] });
defineConfig(anything);
defineConfig(untyped);
defineConfig<Config>(defineConfig<Config>({ port: 1 }));
definePreset<object, Config>(() => defineConfig<Config>({ port: 1 }));
defineConfig(loose);
defineConfig({ presets: anything, $env: anything, plugins: { $append: ['a'] } });
// @ts-expect-error a misspelt key in an inline preset
defineConfig<Config>({ presets: [{ port: 1, prot: 80 }] });
// @ts-expect-error a wrong value in an inline function
defineConfig<Config>({ presets: [() => ({ port: '80' })] });
// @ts-expect-error a wrong value in a function config
defineConfig<Config>(() => ({ port: '80' }));
// @ts-expect-error no key of a function config is known
defineConfig<Config>(() => ({ prot: 80 }));

// Of a caller's type parameter nothing is known, so it passes.
export const whole = <C extends UserConfig>(config: C) => defineConfig(config);
export const spread = <C extends UserConfig>(config: C) => defineConfig({ ...config, a: 1 });
export const list = <L extends ListEntry[]>(all: L) => defineConfig({ presets: all });
export const longer = <L extends ListEntry[]>(all: L) => defineConfig({ presets: ['a', ...all] });
export const one = <E extends ListEntry>(entry: E) => defineConfig({ presets: [entry] });
export const named = <N extends string>(name: N) => defineConfig({ presets: [[name, { a: 1 }]] });
export const given = <O extends WebOptions>(all: O) => defineConfig({ presets: [[web, all]] });
export const keyed = <C>(config: UserConfig<C>) => defineConfig<C>(config);
export const called = <C>(fn: PresetFunction<Record<string, unknown>, C>) => defineConfig<C>(fn);
export const piped = <L extends string[]>(...all: L) => presets()(...all);
export const declared: PresetFunction<{ size: number }> = sized;
export const each = [{ a: 1 }].map(defineConfig);

const pipe = presets({ mode: 'production' });
pipe('a', [web, { tls: true }], ['web', {}], ['other', { tls: 'yes' }], ({ mode }) => ({ mode }));
pipe(...entries);
pipe(...['a', 'b'], { port: 1 });
// @ts-expect-error in the pipe
pipe('a', [web, { tls: 'yes' }]);
// @ts-expect-error in the pipe, by name
pipe(['web', { tls: 'yes' }], ({ mode }) => ({ mode }));

web.configSchema = { cache: z.boolean(), level: { type: 'integer' } };
// @ts-expect-error a key needs a schema
web.configSchema = { type: 'object' };

// Each branch is checked by its own entries.
const either = Math.random() > 0.5;
defineConfig(either ? { presets: ['a'] } : { presets: [[web, {}], 'b'], port: 1 });
defineConfig(async () => (either ? { presets: [[web, {}]] } : [{ presets: [[sized, {}], 'b'] }]));
definePreset(() => (either ? { presets: ['a'] } : { presets: [['web', {}], 'b'] }));
definePreset(() => (config: { port: number }) => config);
export const inferred: UserConfig<Config> = defineConfig({ db: { hosts: ['a'] } });
