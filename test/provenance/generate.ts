// Makes modules that build a config by spreads, branches, copies, calls and mutation. Each program
// comes twice: once with the values 1 and 2, which often coincide, and once as its twin, in which
// each value says where it is written. Running the twin gives the truth.
import { randomFrom } from '../support/random';

/** Code that presetkit can read, but not follow. */
const LIBRARY = `
const isObject = (value) => typeof value === 'object' && value !== null;
exports.clone = (value) => isObject(value) ? Object.keys(value).reduce((copy, key) => Object.assign(copy, { [key]: exports.clone(value[key]) }), {}) : value;
exports.merge = function merge(a, b) {
  const merged = { ...a };
  for (const key in b) merged[key] = isObject(a[key]) && isObject(b[key]) ? merge(a[key], b[key]) : b[key];
  return merged;
};
exports.set = (object, key, json) => { object[key] = JSON.parse(json); return object; };
exports.second = (...all) => all.at(1);
`;

/** `«1»` is a value that is written, `‹1›` one inside JSON text, and `«+»` an increment. */
function modulesOf(seed) {
  const below = randomFrom(seed);
  const pick = (...all) => all[below(all.length)];
  const key = () => pick('a', 'b');
  const value = () => `«${pick('1', '2', '1', '2', 'Number("1")', 'TWO')}»`;
  const condition = () => pick('Number("1")', 'Number("0")');
  const isEsm = below(2) === 0;

  function literal(names, depth, isInner = false) {
    const parts = [
      ...['a', 'b'].filter(() => below(3) > 0).map((name) => `${name}: ${value()}`),
      ...(!isInner && below(2) ? [`n: ${literal(names, 0, true)}`] : []),
    ];
    if (depth > 0 && below(2)) {
      const inner = object(names, depth - 1);
      parts.splice(
        below(parts.length + 1),
        0,
        pick(`...${inner}`, `...(${condition()} && ${inner})`),
      );
    }
    return `({\n${parts.join(',\n')}\n})`;
  }

  function object(names, depth) {
    if (depth <= 0) return names.length > 0 && below(3) > 0 ? pick(...names) : literal(names, 0);
    const one = () => object(names, depth - 1 - below(2));
    return pick(
      () => literal(names, depth),
      () => literal(names, depth),
      () => literal(names, depth),
      one,
      () => `(${condition()} ? ${one()} : ${one()})`,
      () => `JSON.parse('{"${key()}":‹${pick(1, 2)}›}')`,
      () => `JSON.parse(JSON.stringify(${one()}))`,
      () => `${pick('structuredClone', 'lib.clone')}(${one()})`,
      () => `Object.fromEntries(Object.entries(${one()}))`,
      () =>
        `${pick('lib.merge(', 'merge(', 'Object.assign({}, ', 'lib.second(')}${one()}, ${one()})`,
      () => `((p) => ${literal([...names, 'p', 'p'], 1)})(${one()})`,
      () =>
        `((o) => { let { on = ${pick(0, 1)} } = o; ${pick('', `if (${condition()}) on = !on;`)} return ${pick('', '!')}on ? ${one()} : ${one()}; })({ ${pick('', 'on: 0', 'on: 1', `...(${condition()} && { on: 1 })`)} })`,
      () => `(() => { if (${condition()}) return ${one()};\nreturn ${one()}; })()`,
      () =>
        `[${one()}, ${one()}]${pick('', '.reverse()', '.filter(Boolean)', '.map((p) => ({ ...p }))')}[${below(2)}]`,
    )();
  }

  function change(names) {
    const [name, at] = [pick(...names), key()];
    return pick(
      () => `${name}.${at} = ${value()};`,
      () => `if (${condition()}) ${name}.${at} = ${value()};`,
      () => `if (${name}.n) ${name}.n.${at} = ${value()};`,
      () => `if (${name}.${at}) ${name}.${at}«+»;`,
      () => `[${name}.${at}] = [${value()}];`,
      () => `${name}.${at} ??= ${value()};`,
      () => `delete ${name}.${at};`,
      () => `Object.assign(${name}, ${literal([], 0)});`,
      () => `lib.set(${name}, '${at}', '‹${pick(1, 2, 3)}›');`,
      () => `((p) => { p.${at} = ${value()}; })(${name});`,
      () => `{ const { n: alias = {} } = ${name}; alias.${at} = ${value()}; }`,
      () => `for (const key of ['${at}']) ${name}[key] = JSON.parse('‹3›');`,
    )();
  }

  const files = {};
  const ending = isEsm ? 'mjs' : 'cjs';
  const importOf = (name, from) =>
    isEsm ? `import ${name} from '${from}';` : `const ${name} = require('${from}');`;
  for (const index of [0, 1, 2]) {
    const names = [0, 1]
      .filter((other) => other < index && below(4) > 0)
      .map((other) => `m${other}`);
    const lines = [
      importOf('lib', 'lib'),
      importOf('{ merge }', 'webpack-merge'),
      ...names.map((name) => importOf(name, `./${name}.${ending}`)),
      'const TWO = 2;',
    ];
    for (let count = below(4); count > 0; count--) {
      if (names.length > 0 && below(2)) lines.push(change(names));
      else {
        lines.push(`let v${count} = ${object(names, 2)};`);
        names.push(`v${count}`);
      }
      if (names.at(-1)?.[0] === 'v' && below(6) === 0)
        lines.push(`${names.at(-1)} = ${object(names, 1)};`);
    }
    const one = () => object(names, below(3));
    const main =
      index < 2 || below(3) > 0
        ? one()
        : `[${one()}, ...[${one()}]${pick('', '.map(lib.clone)')}, ${one()}]`;
    files[`m${index}.${ending}`] = [
      ...lines,
      `${isEsm ? 'export default' : 'module.exports ='} ${main};`,
    ].join('\n');
  }
  return { entry: `m2.${ending}`, files };
}

const rendered = (files, folder, render) =>
  Object.entries(files).map(([name, text]) => [
    `${folder}/${name}`,
    text
      .split('\n')
      .map((line, index) => render(line, `${name}:${index + 1}`))
      .join('\n'),
  ]);

/** The files of these programs, each under `SEED/` and `SEED-twin/`, and their entries. */
export function programsOf(seeds) {
  const plain = (line) => line.replace('«+»', '++').replace(/[«»‹›]/g, '');
  const twin = (line, place) =>
    line.replace('«+»', ' = «»').replace(/«.*?»/g, `ran("${place}")`).replace(/‹.›/g, '"nowhere"');
  const all = seeds.map((seed) => ({ seed, ...modulesOf(seed) }));
  const files = all.flatMap(({ seed, files: own }) => [
    ...rendered(own, seed, plain),
    ...rendered(own, `${seed}-twin`, twin),
  ]);
  return {
    entries: all.map(({ seed, entry }) => [seed, entry]),
    files: { ...Object.fromEntries(files), 'node_modules/lib/index.js': LIBRARY },
  };
}
