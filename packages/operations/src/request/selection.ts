import type { Field } from './field';

export const DIALECTS = ['eslint', 'eslintrc', 'babel', 'babel-expanded', 'stylelint', 'tsconfig'];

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
  code: {
    type: 'boolean',
    description: 'With false, a JS or TS config or preset is refused unrun.',
  },
};
