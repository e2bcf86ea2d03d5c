import {
  createDeepMerge,
  createEngine,
  defineConfig,
  definePreset,
  functionalMerge,
  opaque,
  presets,
  PresetkitError,
  rootMerge,
} from 'presetkit';
import { parse } from 'presetkit/formats';
import * as v from 'valibot';
import { z } from 'zod';
import { exactly } from './exactly';

const zod = createEngine({ schema: z.object({ port: z.number().default(80) }) }).resolveSync({});
exactly<{ port: number }>()(zod.config, true);

const valibot = createEngine({ schema: v.object({ on: v.boolean() }) }).resolveSync({});
exactly<{ on: boolean }>()(valibot.config, true);

const json = createEngine({ schema: { type: 'object' }, merger: rootMerge }).resolveSync({});
exactly<Record<string, unknown>>()(json.config, true);

interface Config {
  port: number;
  db: { hosts: string[] };
}
exactly<Config>()(createEngine<Config>({ merger: Object.assign }).resolveSync('x').config, true);

// @ts-expect-error a misspelt option
createEngine({ preset: {} });
// @ts-expect-error an unknown strategy
createDeepMerge({ rules: { a: 'concat' } });
createDeepMerge({ customizer: (a: number, b: number) => a + b });

const engine = createEngine({ keys: { a: { process: ({ value, current }) => [current, value] } } });
engine.hooks.preprocess.tap('rename', ({ value: { old, ...rest } }) => ({ ...rest, fresh: old }));
engine.hooks.resolve.tap('built-in', ({ id }) => (id === 'x' ? { value: {} } : undefined));

defineConfig<Config>({
  presets: ['a', ['b', { n: 1 }], ['c', false], false, { port: 1 }],
  db: { hosts: { $append: ['h'] } },
  $env: { production: { port: 443 } },
  $overrides: [{ files: '*.ts', port: 1 }],
});
defineConfig<Config>((_, { env }) => ({ port: env === 'production' ? 443 : 80 }));
defineConfig({ presets: ['a'], anything: 1 });
// @ts-expect-error a value of the wrong type
defineConfig<Config>({ port: '80' });
// @ts-expect-error a misspelt key
defineConfig<Config>({ prot: 80 });
// @ts-expect-error an item of the wrong type
defineConfig<Config>({ db: { hosts: { $append: [1] } } });

definePreset(
  (options) => {
    exactly<{ level: number }>()(options, true);
    return { level: options.level };
  },
  z.object({ level: z.number().default(1) }),
);
definePreset<Config>({ port: 1 });
// @ts-expect-error a preset's result is typed too
definePreset<{ n: string }, Config>(({ n }) => ({ port: n }));

const pipe = presets({ mode: 'production' });
pipe.hooks.configuration('a', ({ mode }) => ({ upper: mode.toUpperCase() }));
pipe('a', (props) => ({ mode: props.mode.length }))<() => void>(functionalMerge)();

try {
  exactly<unknown>()(parse('', 'a.json'), true);
} catch (error) {
  if (error instanceof PresetkitError) exactly<number | undefined>()(error.issues?.[0]?.line, true);
}

// A callback gets an index too, which is no label.
export const kept: { a: number }[] = [{ a: 1 }].map(opaque);
