// node play.cjs LIBRARY FUNCTION: makes the calls of ./cases.json, each case in a new folder, and prints what they gave.
const fs = require('node:fs');
const { dirname, join, relative } = require('node:path');

const [library, name] = process.argv.slice(2);
const cases = JSON.parse(fs.readFileSync('cases.json', 'utf8'));
const base = fs.mkdtempSync(join(process.cwd(), 'play-'));
const make = require(library)[name];
const later = (value) => (name === 'cosmiconfig' ? Promise.resolve(value) : value);
// Every text that a file has had: a cached result may be older than an edit.
const texts = new Map();

function write(file, text) {
  fs.mkdirSync(dirname(file), { recursive: true });
  fs.writeFileSync(file, text);
  texts.set(file, [...(texts.get(file) ?? []), text]);
}

function* scalarsOf(value, path = []) {
  if (/^v\d+v$/.test(typeof value === 'string' ? value : '')) yield [path, value];
  else if (typeof value === 'object' && value)
    for (const [key, inner] of Object.entries(value)) yield* scalarsOf(inner, [...path, key]);
}

/** For each scalar: whether `explain` has its line, or for the tool's own format its file. */
function explained({ config, explain }) {
  return [...scalarsOf(config)].map(([path, value]) => {
    const { file = '', line } = explain(path).steps.at(-1) ?? {};
    const has = (text) =>
      (file.endsWith('.own') ? text : text.split('\n')[line - 1])?.includes(value);
    return texts.get(file)?.some(has) || `${path.join('.')} = ${value} at ${file}:${line}`;
  });
}

async function play({ files, folders, cwd, options, calls }, root, checks) {
  for (const folder of folders) fs.mkdirSync(join(root, folder), { recursive: true });
  for (const [file, text] of Object.entries(files)) write(join(root, file), text);
  process.chdir(join(root, cwd));
  process.env.HOME = join(root, 'home');
  process.env.XDG_CONFIG_HOME = join(root, 'home/.config');
  let transforms = 0;
  const transform = {
    counts: (result) => later(result && { ...result, call: transforms++ }),
    fills: (result) => result ?? { config: 'default', filepath: root },
  }[options.transform];
  const explorer = make('t', {
    ...options,
    stopDir: options.stopDir && join(root, options.stopDir),
    loaders: options.loaders && { [options.loaders]: (_, text) => later(JSON.parse(text)) },
    transform,
  });

  const hasMeta = Object.keys(files).some((file) =>
    /^(package|\.config\/config)\./.test(relative(cwd, file)),
  );
  const [outcomes, seen] = [[], []];
  for (const [method, path, text] of calls) {
    try {
      const file = path ? join(root, path) : undefined;
      const result = method === 'write' ? write(file, text) : await explorer[method](file);
      if (result && !library.includes('node_modules/cosmiconfig'))
        checks.push(...explained(result));
      seen.push(result);
      outcomes.push(
        result && {
          ...result,
          filepath: relative(root, result.filepath),
          // Its keys in order, and the first call that gave this very object.
          shape: Object.keys(result).join(),
          json: JSON.stringify(result.config),
          sameAs: seen.indexOf(result),
        },
      );
    } catch (error) {
      outcomes.push({ error: error.syscall ? error.code : true });
      // Once its meta config has failed, cosmiconfig takes every later file for a meta config.
      if (method === 'search' && hasMeta) break;
    }
  }
  return outcomes;
}

(async () => {
  const [outcomes, checks] = [[], []];
  for (const [index, one] of cases.entries())
    outcomes.push(await play(one, join(base, String(index)), checks).catch(() => 'refused'));
  console.log(JSON.stringify({ outcomes, checks }));
})();
