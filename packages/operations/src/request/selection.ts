import type { Field } from './field';

export const DIALECTS = [
  'eslint',
  'eslintrc',
  'babel',
  'babel-expanded',
  'stylelint',
  'tsconfig',
  'webpack',
  'rspack',
  'karma',
];

/** Which tool's config an operation is about, and for what. */
export interface Selection {
  name?: string;
  tool?: string;
  dialect?: string;
  cwd?: string;
  config?: string;
  env?: string;
  file?: string;
  set?: Record<string, unknown>;
  prop?: Record<string, unknown>;
  configName?: string;
  code?: boolean;
}

export const SELECTION: Record<keyof Selection, Field> = {
  name: { type: 'string', description: "A tool's name, for the loader's usual rules." },
  tool: {
    type: 'string',
    description: 'A module that exports loader options: a path, or a package.',
  },
  dialect: { type: 'string', enum: DIALECTS, description: "Another tool's rules." },
  cwd: { type: 'string', description: 'The folder to work in.' },
  config: { type: 'string', description: 'The config file, in place of a search.' },
  env: { type: 'string', description: 'The environment, such as production.' },
  file: {
    type: 'string',
    description: 'The file that the config is for, which picks the overrides.',
  },
  set: { type: 'object', description: 'Values by key path, over all other sources.' },
  prop: {
    type: 'object',
    description:
      "Options for config functions, such as webpack's env, by dotted keys. They lie over the tool's props, and null removes one.",
  },
  configName: {
    type: 'string',
    description: 'The name of one of several webpack or Rspack compilers.',
  },
  code: {
    type: 'boolean',
    description: 'With false, a JS or TS config or preset is refused unrun.',
  },
};
