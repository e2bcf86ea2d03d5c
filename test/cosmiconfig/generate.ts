// Seeded folders with configs, and the calls to make on them. Each scalar is written once, so its line can be checked.
import { posix } from 'node:path';
import { stringify } from 'presetkit/formats';

const FOLDERS = ['.', 'home', 'home/app', 'home/app/src', 'home/other'];
const PLACES = [
  ...['package.json', 'package.yaml', 't.own', 't.config.js', 't.config.ts', 't.config.mjs'],
  ...['', '.json', '.yaml', '.yml', '.js', '.cjs', '.mjs'].map((end) => `.trc${end}`),
  ...['', '.json', '.yml', '.cjs'].map((end) => `.config/trc${end}`),
];
const USERS = ['', '.json', '.yaml', '.js', '.mjs'].map((end) => `home/.config/t/config${end}`);
// No JS: cosmiconfig's async merge changes the exports that Node has cached.
const SHARED = ['a.json', 'b.yaml', 'c', 'd.ts', 'package.json', 'e.yml'].map(
  (one) => `lib/${one}`,
);
const KEYS = ['a', 'a', 'b', 'b', 'c', 'extends', 'presets', '$env', '$replace', '$production'];

export function caseOf(seed) {
  let state = seed * 2654435761;
  const next = () => (state = (Math.imul(state, 1664525) + 1013904223) >>> 0) / 2 ** 32;
  const chance = (share) => next() < share;
  const pick = (list) => list[Math.floor(next() * list.length)];
  const some = (most, make) => Array.from({ length: Math.floor(next() * (most + 1)) }, make);
  const maybe = (share, value) => (chance(share) ? value : undefined);
  let count = 0;

  const objectOf = (depth) => Object.fromEntries(some(4, () => [pick(KEYS), valueOf(depth + 1)]));
  function valueOf(depth) {
    if (depth > 2 || chance(0.3)) return chance(0.15) ? pick([null, false]) : `v${count++}v`;
    return chance(0.5) ? some(2, () => valueOf(depth + 1)) : objectOf(depth);
  }

  function configOf(file) {
    if (chance(0.06)) return pick([null, false, 'text', ['item']]);
    // Mostly those further down the list, so that circles are rare.
    const below = SHARED.slice(SHARED.indexOf(file) + 1);
    const targets = some(3, () => (chance(0.03) ? pick([...SHARED, 'gone.json']) : pick(below)));
    const paths = targets.flatMap((one) => (one ? posix.relative(posix.dirname(file), one) : []));
    const $import = chance(0.02) ? 1 : paths.length === 1 && chance(0.5) ? paths[0] : paths;
    return { ...objectOf(0), ...maybe(0.5, { $import }) };
  }

  function textOf(file, whole) {
    const { name, ext } = posix.parse(file);
    const isShared = SHARED.includes(file);
    // Beside a broken manifest the two differ, a broken meta module ends
    // cosmiconfig's process, and TypeScript's compiler passes over syntax errors.
    if (!/(package\.\w+|\/config\.cjs|\.ts)$/.test(file) && chance(isShared ? 0.01 : 0.12))
      return pick(['', ' \n', '# nothing\n', '{ "a": [']);
    const holders = [
      { t: configOf(file), x: { y: configOf(file) } },
      { 'x.y': configOf(file) },
      {},
    ];
    const value =
      whole ?? (name === 'package' ? pick(holders.slice(0, isShared ? 1 : 3)) : configOf(file));
    const json = JSON.stringify(value, null, 1);
    if (ext === '.json' || ext === '.own' || (ext === '' && chance(0.5))) return json;
    if (!/[jt]s$/.test(ext)) return stringify({ value }, 'yaml').replace(/^value:\s|^ {2}/gm, '');
    const isModule = ext === '.mjs' || ext === '.ts' || (ext === '.js' && chance(0.3));
    return `${isModule ? 'export default' : 'module.exports ='} ${json};`;
  }

  const inFolders = FOLDERS.flatMap((folder) => some(3, () => posix.join(folder, pick(PLACES))));
  const names = [...SHARED, ...inFolders, ...some(2, () => pick(USERS))];
  const files = Object.fromEntries(names.map((file) => [file, textOf(file)]));
  const cwd = pick(FOLDERS);
  const flags = () => ({
    cache: maybe(0.2, false),
    ignoreEmptySearchPlaces: maybe(0.3, false),
    mergeImportArrays: maybe(0.3, false),
    mergeSearchPlaces: maybe(0.3, false),
    packageProp: maybe(0.2, pick(['x.y', ['x', 'y']])),
  });
  if (chance(0.35)) {
    const cosmiconfig = {
      ...flags(),
      searchPlaces: maybe(0.7, ['.config/{name}rc.yml', 'package.yaml', '.{name}rc.cjs']),
      searchStrategy: maybe(0.05, 'global'),
    };
    const file = posix.join(
      cwd,
      pick(['.json', '.yml', '.cjs'].map((end) => `.config/config${end}`)),
    );
    const meta = JSON.parse(JSON.stringify({ cosmiconfig, t: maybe(0.3, objectOf(0)) }));
    files[file] = textOf(file, meta);
    if (chance(0.2))
      files[posix.join(cwd, 'package.json')] = JSON.stringify({
        cosmiconfig: pick([meta, cosmiconfig]),
      });
  }

  const stopDir = maybe(0.3, pick(FOLDERS));
  const options = {
    ...flags(),
    stopDir,
    searchStrategy: maybe(stopDir ? 0.05 : 0.8, pick(['none', 'project', 'global', 'global'])),
    searchPlaces: maybe(0.3, ['t.own', ...some(8, () => pick(PLACES))]),
    loaders: maybe(0.9, pick(['.own', 'default'])),
    transform: maybe(0.3, pick(['counts', 'fills'])),
  };
  const all = Object.keys(files);
  const data = all.filter((file) => !/\.[cm]?js$/.test(file));
  const calls = Array.from({ length: 12 }, () => {
    if (chance(0.45))
      return [
        'search',
        pick([...FOLDERS, ...FOLDERS, 'gone', pick([...SHARED, ...inFolders]), null]),
      ];
    if (chance(0.6)) return ['load', pick([...all, 'gone.json', 'lib'])];
    if (chance(0.5)) return [pick(['clearCaches', 'clearLoadCache', 'clearSearchCache'])];
    const file = pick(data);
    return ['write', file, textOf(file)];
  });
  // A package.json at the top ends each `project` search.
  return { files: { 'package.json': '{}', ...files }, folders: FOLDERS, cwd, options, calls };
}
