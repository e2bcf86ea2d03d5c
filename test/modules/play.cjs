// Loads generated graphs, state by state, and describes what each load gave.
const { mkdirSync, readFileSync, writeFileSync } = require('node:fs');
const { dirname, join } = require('node:path');

/** Of a namespace's keys, `'module.exports'` is left out, since it depends on the version of Node. */
function describe(value, root, open = []) {
  const inner = (one) => describe(one, root, [...open, value]);
  if (typeof value === 'string') return value.replaceAll(root, '<root>');
  if (Object(value) !== value) return value ?? String(value);
  if (open.includes(value)) return '[circular]';
  if (Array.isArray(value)) return value.filter((one) => one !== 'module.exports').map(inner);
  const keys = Object.keys(value).filter((key) => key !== 'module.exports');
  return [typeof value, ...keys.sort().map((key) => [key, inner(value[key])])];
}

/** `rootOf` gives the folder for one state of a graph, and `load` a file's value. */
exports.play = async (graphs, rootOf, load) => {
  const outcomes = [];
  for (const [index, { entry, states }] of graphs.entries()) {
    const loads = [];
    for (const [state, files] of states.entries()) {
      const root = rootOf(index, state);
      for (const [name, text] of Object.entries(files)) {
        mkdirSync(dirname(join(root, name)), { recursive: true });
        writeFileSync(join(root, name), text);
      }
      globalThis.order = [];
      try {
        const value = describe(await load(join(root, entry)), root);
        // Later, only what was edited and its importers run.
        loads.push({ value, order: state === 0 ? globalThis.order : undefined });
      } catch (error) {
        loads.push({ error: error.message });
      }
    }
    outcomes.push(loads);
  }
  return JSON.parse(JSON.stringify(outcomes));
};

if (require.main === module) {
  const [how] = process.argv.slice(2);
  const graphs = JSON.parse(readFileSync('graphs.json', 'utf8'));
  // Node 20 reports some failed imports a second time, in this way.
  if (how === 'import') process.on('unhandledRejection', () => {});
  const engine =
    how === 'import'
      ? undefined
      : require(join(process.cwd(), 'node_modules/presetkit')).createEngine({
          plain: true,
          merger: (_, next) => next,
        });
  const load = async (file) =>
    engine ? (await engine[how](file)).config : (await import(file)).default;
  // Plain Node gets each state in a folder of its own. presetkit gets edits.
  const rootOf = (index, state) => join(process.cwd(), `${how}-${index}-${engine ? '' : state}`);
  void exports.play(graphs, rootOf, load).then((outcomes) => console.log(JSON.stringify(outcomes)));
}
