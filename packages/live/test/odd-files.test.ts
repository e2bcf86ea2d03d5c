import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { createStore } from '@presetkit/live';
import { parse as parseJsonc } from 'jsonc-parser';
import { parseAllDocuments } from 'yaml';
import { project } from '../../../test/support/project';
import { chanceFrom, changed, objectFrom, oddJson, oddYaml } from './odd-files';

const [FIRST, COUNT] = (process.env.PRESETKIT_SEEDS ?? '0 120').split(' ').map(Number);

const FORMATS = {
  json: { write: (chance, value) => oddJson(chance, value, false), read: JSON.parse },
  jsonc: {
    write: (chance, value) => oddJson(chance, value, true),
    read(text) {
      const errors = [];
      const value = parseJsonc(text, errors, { allowTrailingComma: true });
      return errors.length > 0 ? errors : value;
    },
  },
  yaml: {
    write: oddYaml,
    read(text) {
      const documents = parseAllDocuments(text.replace(/\r\n?/g, '\n'), { merge: true });
      const errors = documents.flatMap((document) => document.errors);
      return errors.length > 0 ? errors : documents.map((one) => one.toJS()).find(Boolean);
    },
  },
};

async function saved(name, text, values) {
  const cwd = project({ '.git': '', [name]: text });
  const store = createStore({ name: 't', cwd, user: false, processEnv: {} });
  await store.reload();
  for (const [path, value] of values) await store.set(path, value);
  await store.save();
  return readFileSync(join(cwd, name), 'utf8');
}

test.each(Object.keys(FORMATS))(
  'the library reads an oddly written %s file as it was set, and no comment is lost',
  async (format) => {
    const { write, read } = FORMATS[format];
    const notesIn = (text) => text.match(/note\d+\./g)?.sort();
    for (let seed = FIRST; seed < FIRST + COUNT; seed++) {
      const chance = chanceFrom(seed);
      const text = write(chance, objectFrom(chance, 3));
      const before = read(text);
      const values = changed(chance, before);
      const paths = Object.entries(values).map(([key, value]) => [[key], value]);
      const after = await saved(`.trc.${format}`, text, paths).catch((error) => error.message);
      expect({ seed, text, value: read(after), notes: notesIn(after) }).toEqual({
        seed,
        text,
        value: { ...before, ...values },
        notes: notesIn(text),
      });
    }
  },
);

test.each([
  ['a: |+\n  x\n\n', { b: 1 }, 'a: |+\n  x\n\nb: 1\n'],
  ['a: |+\n  x\n\n\nb: 1\n', { b: 2 }, 'a: |+\n  x\n\n\nb: 2\n'],
  ['l:\n- >+\n  x\n\n- y\n', { l: ['x\n\n', 'z', 'y'] }, 'l:\n- >+\n  x\n\n- z\n- y\n'],
  ['o:\n  a: |+\n    x\n  b: 1\n\nc: 1\n', { o: { a: 'x\n' } }, 'o:\n  a: |+\n    x\nc: 1\n'],
  ['o:\n  a: |\n    x\n  b: 1   # why\n', { o: { a: 'x\n' } }, 'o:\n  a: |\n    x\n  # why\n'],
  ['a: x\u2028\n', { b: 'y\u2028z' }, 'a: x\u2028\nb: "y\\u2028z"\n'],
  ["a: 'x'\n", { a: '\u0085', b: '"q"\n' }, 'a: "\\u0085"\nb: "\\"q\\"\\n"\n'],
  ['a: !!str 1\nb: { c, d }\n', { a: 2, 'b.c': 3 }, 'a: 2\nb: { c: 3, d }\n'],
  ['a: &a { p: 1 }\nb:\n  <<: *a\n', { 'b.p': 2 }, 'a: &a { p: 1 }\nb:\n  <<: *a\n  p: 2\n'],
  ['l:\n# why\n- x\nb: 1\n', { l: null }, 'l: null\n# why\nb: 1\n'],
  ['a: 1\r...\r', { b: 2 }, 'a: 1\rb: 2\r...\r'],
])('YAML %j with %j set is %j', async (before, values, after) => {
  expect(await saved('.trc.yaml', before, Object.entries(values))).toBe(after);
});
