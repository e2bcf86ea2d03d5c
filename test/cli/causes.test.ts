import { installed, project, write } from '../support/project';
import { cli, json } from './support';

const preset = (port, properties) =>
  `module.exports = ({ tls }) => ({ port: tls ? 443 : ${port} });
  module.exports.optionsSchema = ${JSON.stringify(properties && { properties })};`;
const TLS = { tls: { type: 'boolean', default: false } };
const causesIn = (changes) => changes.flatMap(({ causes }) => causes);

test('a function that gains an option with a default is itself the cause of its change', () => {
  const cwd = project({
    '.git': '',
    ...installed('old', preset(8080)),
    'index.js': preset(80, TLS),
  });
  expect(causesIn(json(cwd, 'diff node_modules/old/index.js index.js --name t'))).toEqual([
    'index.js',
  ]);
});

const web = (options, ...args) => ({
  't.config.json': { presets: [['web', options]] },
  ...installed('t-preset-web', preset(...args)),
});

describe.each([{}, { props: { mode: 'a' } }])('for a tool with %j', (tool) => {
  test.each([
    ['another default', web({}, 80, { tls: { default: true } }), 't-preset-web'],
    ['a new default', web({}, 81, { ...TLS, size: { default: 1 } }), 't-preset-web'],
    ['another option', web({ tls: true }, 80, TLS), 'the options of t-preset-web'],
  ])('the check names the cause after %s', (_, edits, cause) => {
    const cwd = project({ '.git': '', 'tool.json': { name: 't', ...tool }, ...web({}, 80, TLS) });
    cli(cwd, 'lock --tool ./tool.json');
    write(cwd, edits);
    expect(causesIn(json(cwd, 'lock --check --tool ./tool.json').error.changes)).toEqual([cause]);
  });
});

test('a lock whose digest of options has the defaults in it is kept, and names the same causes', () => {
  const lock = `{
  "lockfileVersion": 1,
  "tool": "t",
  "packages": {
    "t-preset-web": "1.0.0"
  },
  "options": {
    "t-preset-web": "e463668e"
  },
  "values": {
    "port": { "value": 80, "source": "t-preset-web" }
  }
}
`;
  const cwd = project({ '.git': '', 't.lock.json': lock, ...web({}, 80, TLS) });
  expect(json(cwd, 'lock --name t').written).toBe(false);
  write(cwd, web({}, 81, TLS));
  expect(causesIn(json(cwd, 'lock --check --name t').error.changes)).toEqual(['t-preset-web']);
});
