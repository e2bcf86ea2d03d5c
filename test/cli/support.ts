import { join } from 'node:path';
import { node } from '../support/node';
import { installed, link, project, repository } from '../support/project';

export const BIN = join(repository, 'dist/cli.js');

export function cli(cwd, args, env = {}) {
  const given = typeof args === 'string' ? args.split(' ') : args;
  const { status, stdout, stderr } = node([BIN, ...given], {
    cwd,
    env: { NODE_ENV: undefined, FORCE_COLOR: undefined, NO_COLOR: undefined, ...env },
  });
  return { status, stdout, stderr };
}

export function json(cwd, args, env) {
  return JSON.parse(
    cli(cwd, [...(typeof args === 'string' ? args.split(' ') : args), '--json'], env).stdout,
  );
}

export const TOOL = {
  name: 't',
  secrets: ['db.password'],
  dotenv: true,
  schema: {
    type: 'object',
    properties: {
      port: { type: 'integer' },
      log: { enum: ['info', 'debug'] },
      hosts: { type: 'array', items: { type: 'string' } },
      db: {
        type: 'object',
        properties: { user: { type: 'string' }, password: { type: 'string' } },
        additionalProperties: false,
      },
      token: { type: 'string', writeOnly: true },
    },
    required: ['port'],
    additionalProperties: false,
  },
};

/** A repository of the tool `t`, whose config has two presets that share a third. */
export function demo(files = {}) {
  return project({
    '.git': '',
    'node_modules/presetkit': link(repository),
    'presetkit.config.json': { tool: './tool.json' },
    'tool.json': TOOL,
    ...installed('t-preset-base', { port: 80, log: 'info', hosts: ['base'] }),
    ...installed(
      't-preset-web',
      "module.exports = ({ port }) => ({\n  presets: ['base', 'gone'],\n  port,\n});",
    ),
    ...installed('t-preset-db', { presets: ['base'], db: { user: 'u' } }),
    't.config.yaml':
      'presets: [[web, { port: 443 }], db, [gone, false]]\nport: 8080\nhosts: [own]\n$env:\n  dev: { log: debug }\n',
    ...files,
  });
}
