// Work that is easily made quadratic. Each case writes a project of a size, and gives the work to measure.
const { mkdirSync, readFileSync, writeFileSync } = require('node:fs');
const { dirname } = require('node:path');
const { isDeepStrictEqual } = require('node:util');

/**
 * @typedef {{ args: string[], isRight(output: string): boolean, canBeRefused?: boolean }} Command
 * @typedef {Command | (() => Promise<boolean> | boolean)} Work A function gives whether its answer is right.
 * @typedef {{ size: number, unit: string, heapMb?: number, prepare(size: number): Work | Promise<Work> }} Case
 */

const TOOL = { name: 'demo', user: false, processEnv: {} };
/** A tenth of a little less than `limits.fileBytes`. */
const LARGE_KB = 1630;

/** @type {<T>(length: number, make: (n: number) => T) => T[]} */
const times = (length, make) => Array.from({ length }, (_, n) => make(n));
/** @type {(length: number, value: (n: number) => unknown, name?: string) => Record<string, any>} */
const keyed = (length, value, name = 'key') =>
  Object.fromEntries(times(length, (n) => [`${name}${n}`, value(n)]));

/** @type {(file: string, content: string | object) => void} */
function write(file, content) {
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, typeof content === 'string' ? content : JSON.stringify(content, null, 2));
}

/** @type {(file: string, text: string, key: string, value: unknown) => Promise<Work>} */
async function saving(file, text, key, value) {
  write(file, text);
  const store = require('presetkit/live').createStore(TOOL);
  await store.reload();
  return async () => {
    await store.set(key, value);
    await store.save();
    return isDeepStrictEqual(store.get(key), value) && readFileSync(file, 'utf8') !== text;
  };
}

/** @type {(size: number, valuesOf: (n: number) => object) => void} */
function writePresets(size, valuesOf) {
  for (let n = 0; n < size; n++) write(`presets/${n}.json`, valuesOf(n));
  write('.demorc.json', { presets: times(size, (n) => `./presets/${n}.json`) });
}

/** @type {(size: number) => Command} */
const locking = (size) => ({
  args: ['lock'],
  isRight: () => readFileSync('demo.lock.json', 'utf8').includes(`presets/${size - 1}.json`),
});

/** @type {(extension: string, line: (n: number) => string, around?: string[]) => Case} */
const largeFile = (extension, line, [start, end] = ['', '']) => ({
  size: LARGE_KB,
  unit: 'KB',
  heapMb: 256,
  prepare(size) {
    let text = start ?? '';
    const file = `.demorc.${extension}`;
    write(file, '');
    // In pieces, so that the text is not on the heap when the work starts.
    for (let [n, length] = [0, 0]; length < size * 1024; text = '') {
      while (text.length < 10_000) text += line(n++);
      writeFileSync(file, text, { flag: 'a' });
      length += text.length;
    }
    writeFileSync(file, end ?? '', { flag: 'a' });
    return {
      args: ['explain', 'key1'],
      isRight: (output) => output.startsWith('key1 = '),
      canBeRefused: true,
    };
  },
});

/** @type {Record<string, Case>} */
exports.CASES = {
  'saving a key after a long line': {
    size: 50,
    unit: 'KB',
    prepare: (size) =>
      saving('.demorc.yaml', `long: ${'x'.repeat(size * 1024)}\nport: 1\n`, 'port', 2),
  },
  'saving a changed map, YAML': {
    size: 500,
    unit: 'keys',
    prepare: (size) =>
      saving(
        '.demorc.yaml',
        `map:\n${times(size, (n) => `  key${n}: 0\n`).join('')}`,
        'map',
        keyed(size, (n) => n + 1),
      ),
  },
  'saving a changed map, JSON': {
    size: 2000,
    unit: 'keys',
    prepare: (size) =>
      saving(
        '.demorc.json',
        JSON.stringify({ map: keyed(size, () => 0) }, null, 2),
        'map',
        keyed(size, (n) => n + 1),
      ),
  },
  'saving a changed list on one line': {
    size: 2000,
    unit: 'items',
    prepare: (size) =>
      saving(
        '.demorc.json',
        JSON.stringify({ list: times(size, (n) => n * 2) }),
        'list',
        times(size, (n) => n * 3),
      ),
  },
  'variables that set known keys': {
    size: 240,
    unit: 'variables',
    prepare(size) {
      const { loadConfigSync } = require('presetkit');
      const options = {
        ...TOOL,
        defaults: keyed(size, () => 0),
        processEnv: keyed(size, String, 'DEMO_KEY'),
      };
      return () => isDeepStrictEqual(loadConfigSync(options).config, keyed(size, Number));
    },
  },
  'explain of a list that all add to': {
    size: 200,
    unit: 'presets',
    prepare(size) {
      writePresets(size, (n) => ({ list: [`item${n}`] }));
      const last = new RegExp(`"item${size - 1}" +presets/${size - 1}.json:3\n$`);
      return { args: ['explain', 'list'], isRight: (output) => last.test(output) };
    },
  },
  'lock of a list that all add to': {
    size: 200,
    unit: 'presets',
    prepare: (size) => (writePresets(size, (n) => ({ list: [`item${n}`] })), locking(size)),
  },
  'lock of a map that all add to': {
    size: 200,
    unit: 'presets',
    prepare: (size) => (writePresets(size, (n) => ({ map: { [`key${n}`]: n } })), locking(size)),
  },
  'unknown keys against as many known': {
    size: 300,
    unit: 'keys',
    prepare(size) {
      const { loadConfigSync, PresetkitError } = require('presetkit');
      write('.demorc.json', keyed(size, Number, 'unknown'));
      const properties = keyed(size, () => ({ type: 'integer' }), 'setting');
      return () => {
        try {
          loadConfigSync({ ...TOOL, schema: { properties, additionalProperties: false } });
          return false;
        } catch (error) {
          return error instanceof PresetkitError && error.code === 'INVALID_CONFIG';
        }
      };
    },
  },
  'a $patch for each item of a list': {
    size: 1000,
    unit: 'items',
    prepare(size) {
      const { loadConfigSync } = require('presetkit');
      write('base.json', { list: times(size, (id) => ({ id })) });
      const $patch = times(size, (id) => ({ match: { id }, set: { on: true } }));
      write('.demorc.json', { presets: ['./base.json'], list: { $patch } });
      return () =>
        isDeepStrictEqual(
          loadConfigSync(TOOL).config.list,
          times(size, (id) => ({ id, on: true })),
        );
    },
  },
  'explain in TOML of empty tables': {
    ...largeFile('toml', () => '{},', ['key1=1\nl=[', ']\n']),
    size: 300,
  },
  'explain in a large TOML file': largeFile('toml', (n) => `key${n} = ${n}\n`),
  'explain in a large JSON5 file': largeFile('json5', (n) => `key${n}: ${n},\n`, ['{\n', '}\n']),
  'explain in a large INI file': largeFile('ini', (n) => `key${n} = ${n}\n`),
  'explain in a large JS file': largeFile('js', (n) => `key${n}: ${n},\n`, [
    'module.exports = {\n',
    '};\n',
  ]),
  'explain in a large TypeScript file': largeFile('ts', (n) => `key${n}: ${n},\n`, [
    'export default {\n',
    '} as object;\n',
  ]),
};
