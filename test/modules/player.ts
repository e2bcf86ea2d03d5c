import { inNode, projectWithPresetkit } from '../support/node';

/** Ways to load a project in a child process, by a loader's `load` or `loadSync`. */
export function playerOf(method) {
  /** Runs a script in which `load()` gives the config of `file` after the cache is cleared. */
  const play = (file, files, body, { options = {}, ...how } = {}) =>
    inNode(
      projectWithPresetkit({ '.git': '', ...files }),
      `const loader = kit.createLoader({ name: 't', user: false, ...${JSON.stringify(options)} });
      const result = async () => (loader.clearCache(), loader.${method}({ file: '${file}' }));
      const load = async () => (await result()).config;
      const failure = () => load().then(() => 'loaded', ({ code, summary, line }) => ({ code, summary, line }));
      const filesOf = async () => (await result()).files.map((one) => require('path').relative('.', one)).sort();
      const edit = (name, from, to) => fs.writeFileSync(name, fs.readFileSync(name, 'utf8').replace(from, to));
      ${body}`,
      how,
    );
  /** The config, which must be the same at each of three loads. */
  function thrice(file, files, how) {
    const [first, ...later] = play(
      file,
      files,
      'return [await load(), await load(), await load()];',
      how,
    );
    expect(later).toEqual([first, first]);
    return first;
  }

  return { play, thrice };
}
