// Makes projects that have one secret in one source, and one thing that goes wrong.
import { stringify } from 'presetkit/formats';
import { randomFrom } from '../support/random';

const json = JSON.stringify;
const ODD = ['-', '/@', "'", '"', '\\', ' ', '&=?', 'é€', '%41', '+', '<>', ':', '$1', '\n'];

/** Each gives a file's text. Some spell the secret as no writer of ours would. */
const FORMATS = {
  json: (value) => json(value, null, 2).replaceAll('/', '\\/'),
  jsonc: (value) =>
    json(value).replace(
      /[^\0-~]/g,
      (one) => `\\u${one.charCodeAt(0).toString(16).padStart(4, '0')}`,
    ),
  json5: (value) => json(value, null, 1),
  yaml: (value) => stringify(value, 'yaml'),
  yml: (value) =>
    Object.entries(value)
      .map(
        ([key, one]) =>
          `${key}: ${typeof one === 'string' && !one.includes('\n') ? `'${one.replaceAll("'", "''")}'` : json(one)}\n`,
      )
      .join(''),
  toml: (value) => stringify(value, 'toml'),
  ini: (value) =>
    Object.entries(value)
      .map(([key, one]) => `${key} = ${json(one)}\n`)
      .join(''),
  cjs: (value) => `module.exports = ${json(value, null, 2)};`,
  mjs: (value) => `export default ${json(value)};`,
  ts: (value) => `const config: object = ${json(value, null, 2)};\nexport default config;`,
};

/** Each puts `value`, which has the secret, into a project. `text` is that value in the format `ext`. */
export const SOURCES = {
  project: ({ ext, text }) => ({ files: { [`t.config.${ext}`]: text } }),
  user: ({ ext, text }) => ({ files: { [`home/.config/t/config.${ext}`]: text } }),
  system: ({ ext, text }) => ({ files: { [`etc/t/config.${ext}`]: text } }),
  preset: ({ ext, text }) => ({ files: { [`own.${ext}`]: text }, lists: [`./own.${ext}`] }),
  fileSource: ({ ext, text }) => ({
    files: { [`extra.${ext}`]: text },
    tool: `sources: [kit.fileSource({ file: __dirname + '/extra.${ext}', priority: 35 })],`,
  }),
  custom: ({ value }) => ({
    tool: `sources: [{ name: 'vault', priority: 45, load: () => (${json(value)}) }],`,
  }),
  defaults: ({ value }) => ({ tool: `defaults: ${json(value)},` }),
  block: ({ value }) => ({ own: { $env: { other: value } } }),
  option: ({ value }) => ({
    files: { 'takes.cjs': 'module.exports = (options) => options;' },
    lists: [['./takes.cjs', value]],
  }),
  variable: ({ secret }) => ({ env: { T_TOKEN: secret } }),
  dotenv: ({ secret }) => ({ files: { '.env': `T_TOKEN=\`${secret}\`\n` } }),
  expanded: ({ secret }) => ({
    files: { '.env': 'T_TOKEN=${KEY}\nT_COPY=<${T_TOKEN}>\n' },
    env: { KEY: secret },
    tool: 'dotenv: { expand: true },',
  }),
  namedFile: ({ secret }) => ({
    files: { 'run/token': `${secret}\n` },
    env: { T_TOKEN_FILE: 'run/token' },
    tool: 'variables: { files: true },',
  }),
  tree: ({ secret }) => ({
    files: { 'run/token': secret },
    tool: "sources: [kit.treeSource({ folder: __dirname + '/run', priority: 45 })],",
  }),
  flag: ({ secret }) => ({ flags: { token: secret } }),
};

/** Ways in which code passes the secret `s` on. */
const SPELLINGS = [
  's',
  'encodeURIComponent(s)',
  'JSON.stringify({ s })',
  'JSON.stringify(JSON.stringify(s))',
  "require('node:util').inspect(s)",
  "Object.assign(new URL('https://u@h'), { password: s }).href",
  'String(new URLSearchParams({ s }))',
  "'Basic ' + Buffer.from('user:' + s).toString('base64')",
  "Buffer.from(s).toString('hex')",
];

/** `code` is a preset, `tool` goes into the tool's options, and `value` changes the secret's own layer. */
export const FAILURES = {
  none: (said) => ({
    code: `module.exports = { url: 'x ' + ${said}, kept: [new URL('https://h/?' + encodeURIComponent(s)), new Map([[1, ${said}]]), new (class A { a = { b: ${said} } })()] };`,
  }),
  derivedIsInvalid: (said) => ({ code: `module.exports = { port: ${said} };` }),
  secretIsInvalid: () => ({ token: { maxLength: 3 } }),
  neighbourIsInvalid: () => ({ value: (value) => ({ ...value, port: 'x' }) }),
  misspeltKey: () => ({ value: ({ token }) => ({ tokne: token }) }),
  syntax: () => ({ text: (text, end) => text.replace(end, `${end}\0"'\n]]} = : [`) }),
  hookThrows: (said) => ({
    tool: `use: [{ name: 'h', apply: ({ hooks }) => hooks.postProcess.tap('h', () => { throw new Error('No ' + ${said}, { cause: ${said} }); }) }],`,
  }),
  parserQuotes: () => ({
    tool: `use: [{ name: 'h', apply: ({ hooks }) => hooks.postProcess.tap('h', () => JSON.parse('[' + s)) }],`,
  }),
  presetThrows: (said) => ({
    code: `module.exports = () => { throw Object.assign(new Error(${said}), { request: { s } }); };`,
    isEarly: true,
  }),
  missingPreset: (said) => ({
    code: `module.exports = { presets: ['./' + ${said}] };`,
    isEarly: true,
  }),
  warning: (said) => ({
    code: `module.exports = { presets: [['x' + encodeURIComponent(${said}), false]] };`,
  }),
};

/** A load that stops cannot know what a source would have given that it has not asked yet. */
const UNASKED = ['fileSource', 'custom'];

/** Their values are secrets although the tool doesn't say so. */
export const ALWAYS_SECRET = ['namedFile', 'tree'];

export function projectOf(seed, isGuarded = true) {
  const below = randomFrom(seed);
  const pick = (all) => all[below(all.length)];
  const word = () => Array.from({ length: 9 }, () => pick([...'BCDGHJKQVWXZ234679'])).join('');
  const [sources, failures] = [Object.keys(SOURCES), Object.keys(FAILURES)];
  // Every source meets every failure within the first 165 seeds.
  const source = sources[seed % sources.length];
  const failure = failures[Math.floor(seed / sources.length) % failures.length];
  const isShared = source === 'user' || source === 'system';
  const formats = Object.keys(FORMATS).filter((one) => !isShared || /^json|ml$/.test(one));
  const [ext, spelling, halves] = [pick(formats), pick(SPELLINGS), [word(), word()]];
  const secret = halves.join(pick(ODD));
  let fault = FAILURES[failure](spelling);
  if (fault.isEarly && UNASKED.includes(source)) fault = FAILURES.hookThrows(spelling);

  const value = (fault.value ?? ((same) => same))({ token: secret });
  const text = (fault.text ?? String)(FORMATS[ext](value), halves[1]);
  const {
    files,
    lists = [],
    own,
    tool = '',
    env,
    flags,
  } = SOURCES[source]({ ext, text, value, secret });
  const read = `const s = require('node:fs').readFileSync(__dirname + '/planted', 'utf8');`;
  const presets = [...lists, ...(fault.code ? ['./fault.cjs'] : [])];
  const isListed = below(2) === 0;
  const isDeclared = isGuarded && !ALWAYS_SECRET.includes(source);
  const token = { type: 'string', ...fault.token, writeOnly: isDeclared && !isListed };
  const properties = { token, port: { type: 'integer' }, url: {}, kept: {}, copy: {} };
  const options = {
    name: 't',
    dotenv: true,
    secrets: isDeclared && isListed ? ['token'] : [],
    schema: { type: 'object', properties, additionalProperties: false },
  };
  const config = source === 'project' ? { ...value, presets } : { ...own, presets };
  const main =
    source !== 'project'
      ? { 't.config.json': config }
      : fault.code
        ? { [`t.config.${ext}`]: FORMATS[ext]({ ...value, presets: './fault.cjs' }) }
        : {};
  const spelt = new Function('s', 'require', `return ${spelling}`)(secret, require);
  return {
    title: `${seed}: ${source}, ${ext}, ${failure}, ${spelling}`,
    files: {
      planted: secret,
      'tool.cjs': `const kit = require('presetkit');\n${read}\nmodule.exports = { ...${json(options)}, ${tool} ${fault.tool ?? ''} };`,
      'fault.cjs': `${read}\n${fault.code}`,
      ...files,
      ...main,
    },
    failure,
    env,
    flags,
    traces: [...halves, spelt.slice(-16, -4)].filter(
      (one, index) => index < 2 || !spelt.includes(halves[0]),
    ),
  };
}
