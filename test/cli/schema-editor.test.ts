// The printed schema, in the library with which VS Code completes and checks JSON.
import { getLanguageService, TextDocument } from 'vscode-json-languageservice';
import { installed, project } from '../support/project';
import { json } from './support';

const LEVELS = ['debug', 'info', 'warn'];
const schema = {
  type: 'object',
  properties: {
    logLevel: { type: 'string', enum: LEVELS, default: 'info', description: 'How much to log' },
    tls: { type: 'boolean' },
    size: { anyOf: [{ type: 'integer' }, { const: 'auto' }] },
    levels: { type: 'array', items: { $ref: '#/definitions/level' } },
    db: { type: 'object', properties: { log: { allOf: [{ $ref: '#/definitions/level' }] } } },
  },
  definitions: { level: { enum: LEVELS } },
};

describe.each([
  ['directives', {}],
  ['directives and references', { references: true }],
])('for a tool with %s', (_, options) => {
  const service = getLanguageService({});
  beforeAll(() => {
    const cwd = project({
      '.git': '',
      'tool.json': { name: 't', schema, ...options },
      't.config.json': { presets: ['web'] },
      ...installed(
        't-preset-web',
        "module.exports = Object.assign(() => ({}), { optionsSchema: { properties: { mode: { enum: ['a', 'b'] } } } });",
      ),
    });
    const printed = json(cwd, 'schema --tool ./tool.json');
    service.configure({ schemas: [{ uri: 'file:///t.json', fileMatch: ['*'], schema: printed }] });
  });

  /** `|` marks the cursor. */
  function opened(text) {
    const document = TextDocument.create('file:///a.json', 'json', 1, text.replace('|', ''));
    return [document, document.positionAt(text.indexOf('|')), service.parseJSONDocument(document)];
  }

  const levels = LEVELS.map((level) => `"${level}"`);
  test.each([
    ['{ "logLevel": "|" }', levels],
    ['{ "logLevel": { "$replace": "|" } }', levels],
    ['{ "tls": | }', ['false', 'true']],
    ['{ "size": | }', ['"auto"']],
    ['{ "levels": ["|"] }', levels],
    ['{ "levels": { "$append": ["|"] } }', levels],
    ['{ "db": { "log": "|" } }', levels],
    ['{ "$env": { "ci": { "logLevel": "|" } } }', levels],
    ['{ "presets": [["web", { "mode": "|" }]] }', ['"a"', '"b"']],
    ['{ "presetOptions": { "web": { "mode": "|" } } }', ['"a"', '"b"']],
  ])('an editor completes the value in %s', async (text, expected) => {
    const { items } = await service.doComplete(...opened(text));
    expect(items.map(({ label }) => label).sort()).toEqual(expected);
  });

  test.each([
    ['{ "logLevel": "dbug" }', ['Value is not accepted. Valid values: "debug", "info", "warn".']],
    ['{ "logLevel": { "$delete": true }, "tls": { "$replace": true }, "size": 1 }', []],
  ])('an editor checks %s', async (text, expected) => {
    const [document, , parsed] = opened(text);
    const problems = await service.doValidation(document, parsed);
    expect(problems.map(({ message }) => message)).toEqual(expected);
  });
});
