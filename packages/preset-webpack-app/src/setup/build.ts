import { parse } from 'node:path';
import type { JsonSchema, PresetContext } from '@presetkit/core';
import { invalidOption } from '@presetkit/errors';
import { dependsOn, projectOf } from './project';

const MODES = ['development', 'production', 'test', 'none'] as const;
const BUNDLERS = ['webpack', 'rspack'] as const;

export type Mode = (typeof MODES)[number];
export type Bundler = (typeof BUNDLERS)[number];

/** What the app and its parts must agree on. */
export interface BuildOptions {
  /** `'test'` is for Karma. Default: `'development'` if that is `NODE_ENV`, or else `'production'`. */
  mode?: Mode;
  /** Default: the one whose command is running, or else the one that the project depends on, webpack first. */
  bundler?: Bundler;
}

export const buildProperties = {
  mode: {
    enum: [...MODES],
    description:
      '"test" is for Karma. Default: "development" if that is NODE_ENV, or else "production".',
  },
  bundler: {
    enum: [...BUNDLERS],
    description:
      'Default: the one whose command is running, or else the one that the project depends on, webpack first.',
  },
} satisfies Record<string, JsonSchema>;

/** These options mostly come as the pipe's props, which no schema checks. */
function oneOf<Choice>(name: string, value: Choice, choices: readonly Choice[]): Choice {
  if (choices.includes(value)) return value;
  throw invalidOption(`The option "${name}" must be one of: ${choices.join(', ')}`);
}

export function modeOf({ mode }: BuildOptions, context: PresetContext | undefined): Mode {
  const env = context ? context.env : process.env.NODE_ENV;
  return oneOf('mode', mode ?? (env === 'development' ? env : 'production'), MODES);
}

export function bundlerOf(
  { mode, bundler }: BuildOptions,
  context: PresetContext | undefined,
): Bundler {
  if (bundler !== undefined) return oneOf('bundler', bundler, BUNDLERS);
  // karma-webpack runs webpack, whatever builds the app.
  if (mode === 'test') return 'webpack';
  const running = BUNDLERS.find((name) => parse(process.argv[1] ?? '').name === name);
  const has = (name: string): boolean => dependsOn(projectOf(context), name);
  return running ?? (has('@rspack/core') && !has('webpack') ? 'rspack' : 'webpack');
}

/** One bundler fails on the other's loaders and plugins in ways that don't name the cause. */
export class BundlerCheck {
  constructor(private readonly expected: Bundler) {}

  apply(compiler: object): void {
    const running = 'rspack' in compiler ? 'rspack' : 'webpack';
    if (running === this.expected) return;
    throw invalidOption(
      `@presetkit/webpack-app made this config for ${this.expected}, but ${running} runs it`,
      `Give it the option { bundler: '${running}' }.`,
    );
  }
}
