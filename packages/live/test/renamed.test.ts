import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { moveKeys, settingsOf } from '@presetkit/core/internal';
import { parse, stringify } from '@presetkit/formats';
import { createStore, withMoves } from '@presetkit/live';
import fc from 'fast-check';
import { project } from '../../../test/support/project';

function migrated(format, text, renamed) {
  const file = `a.${format}`;
  const whole = parse(text, file);
  const { renames, engineKeys } = settingsOf({ renamed });
  const { moves } = moveKeys(whole, renames, engineKeys);
  return withMoves({ file, format, text, whole }, [], moves)?.text;
}

test.each([
  ['yaml', { a: 'b' }, '# A\na: 0x10 # one\nc: 1\n', '# A\nb: 0x10 # one\nc: 1\n'],
  [
    'yaml',
    { a: 'o.b' },
    'x: 1\n# A\na: # list\n  # first\n  - 0x10 # one\no:\n  c: 1 # C\n',
    'x: 1\no:\n  c: 1 # C\n  # A\n  b: # list\n    # first\n    - 0x10 # one\n',
  ],
  [
    'yaml',
    { 'o.a': 'b' },
    'o:\r\n  # A\r\n  a: 1 # one\r\nc: 2\r\n',
    'c: 2\r\n# A\r\nb: 1 # one\r\n',
  ],
  ['yaml', { a: 'o.a' }, '# A\na: |\n  text\n', 'o:\n  # A\n  a: |\n    text\n'],
  ['yaml', { s: 's.host' }, '# S\ns: h # one\nc: 1\n', '# S\ns: {host: h} # one\nc: 1\n'],
  ['yaml', { a: 'o.a' }, 'a:\n  - 1\no: { c: 1 }\n', 'o: { c: 1, a: [1] }\n'],
  [
    'json',
    { a: 'o.b' },
    '{\n  /* A,\n     more */\n  "a": [\n    1.0 // one\n  ], // list\n  "o": {\n    "c": 1 // C\n  }\n}\n',
    '{\n  "o": {\n    "c": 1, // C\n    /* A,\n       more */\n    "b": [\n      1.0 // one\n    ] // list\n  }\n}\n',
  ],
  ['json', { 'o.a': 'b' }, '{ "o": { "a": 1 }, "c": 2 }', '{ "c": 2, "b": 1 }'],
])('a key in %s moves with its text and its comments: %j', (format, renamed, before, after) => {
  expect(migrated(format, before, renamed)).toBe(after);
});

test('no comment is lost, wherever a key moves', () => {
  const leaf = fc.constantFrom(1, 'x', [1, 2], 'two\nlines\n');
  const objectOf = (value) =>
    fc.dictionary(fc.constantFrom('a', 'b', 'c'), value, { minKeys: 1, noNullPrototype: true });
  const config = objectOf(fc.oneof(leaf, objectOf(fc.oneof(leaf, objectOf(leaf)))));
  const from = fc.constantFrom('a', 'a.b', 'b.c.a');
  const to = fc.constantFrom('z', 'a.z', 'y.z', 'b.z');
  const check = (value, format, old, name) => {
    let count = 0;
    const mark = format === 'json' ? '//' : '#';
    const text = stringify(value, format).replace(
      /^( *)"?[abc]"?:.*$/gm,
      (line, margin) => `${margin}${mark} n${count++};\n${line} ${mark} n${count++};`,
    );
    let edited;
    try {
      edited = migrated(format, text, { [old]: name });
    } catch (error) {
      fc.pre(!error.message.includes('is not an object here'));
      throw error;
    }
    expect(edited.match(/n\d+;/g).sort()).toEqual(text.match(/n\d+;/g).sort());
  };
  fc.assert(fc.property(config, fc.constantFrom('json', 'yaml'), from, to, check), {
    seed: 1,
    numRuns: 300,
  });
});

test.each(['server.port', 'port'])(
  'a save of %s renames that key in the file, and no other',
  async (path) => {
    const cwd = project({ '.git': '', 't.config.yaml': 'old: 0\n# The port\nport: 1 # low\n' });
    const renamed = { port: 'server.port', old: 'new' };
    const store = createStore({ name: 't', cwd, user: false, processEnv: {}, renamed });
    await store.reload();
    const { config, warnings } = await store.set(path, 2);
    expect(config).toEqual({ new: 0, server: { port: 2 } });
    expect(warnings).toHaveLength(path === 'port' ? 3 : 2);
    expect((await store.save()).paths).toEqual(['server.port']);
    expect(readFileSync(join(cwd, 't.config.yaml'), 'utf8')).toBe(
      'old: 0\nserver:\n  # The port\n  port: 2 # low\n',
    );
    await store.close();
  },
);
