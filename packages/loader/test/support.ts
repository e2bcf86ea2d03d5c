import { loadConfigSync } from '@presetkit/loader';
import { project } from '../../../test/support/project';

/** A repository with these files. */
export const repo = (files = {}) => project({ '.git/HEAD': '', ...files });

/** Loads the tool `t`, out of reach of this machine's variables and user files. */
export const load = (options) =>
  loadConfigSync({
    name: 't',
    user: false,
    processEnv: {},
    ...options,
    cwd: options.cwd ?? repo(),
  });

export const codes = ({ warnings }) => warnings.map(({ code }) => code);
export const sourcesOf = ({ steps }) => steps.map(({ source }) => source);
