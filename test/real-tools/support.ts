import { join } from 'node:path';
import fc from 'fast-check';
import { node, NODE_24 } from '../support/node';
import { link, project } from '../support/project';

/** Comparisons with the tools that are installed in a folder. Both sides are run by the Node `command`. */
function toolsIn(folder, command) {
  function answers(requests, ...args) {
    const { stdout, stderr } = node([join(__dirname, 'answer.cjs'), folder, ...args], {
      command,
      input: JSON.stringify(requests),
      env: { BROWSERSLIST_IGNORE_OLD_DATA: '1' },
    });
    if (!stdout) throw new Error(stderr);
    return JSON.parse(stdout);
  }

  return {
    folder,
    command,

    /** The folder `app` of a new project, above which the real tools and presets are installed. */
    app(files) {
      const inApp = Object.entries(files).map(([name, content]) => [`app/${name}`, content]);
      const tools = link(join(folder, 'node_modules'));
      return join(project({ node_modules: tools, ...Object.fromEntries(inApp) }), 'app');
    },

    /** Gives the requests to the dialect and to the real tool, and returns what both answered. */
    agreed(dialect, requests, question = dialect) {
      const [ours, theirs] = ['dialect', 'tool'].map((side) =>
        answers(requests, dialect, side, question),
      );
      for (const [index, request] of requests.entries())
        expect([request, ours[index]]).toEqual([request, theirs[index]]);
      return ours;
    },

    /** For each key under `under`: the source that set it last, and the text of that line. */
    lines: (dialect, requests, under) => answers(requests, dialect, 'lines', under).flat(),
  };
}

const established = toolsIn(__dirname, process.execPath);
export const { app, agreed, lines } = established;

/** Runs the same tests with a tool's `major` and with the next, which needs a newer Node. */
export function describeMajors(tool, major, tests) {
  describe(`${tool} ${major}`, () => tests({ ...established, major }));
  (NODE_24 ? describe : describe.skip)(`${tool} ${major + 1}`, () =>
    tests({ ...toolsIn(join(__dirname, 'newest'), NODE_24), major: major + 1 }),
  );
}

export const some = (fields) => fc.record(fields, { requiredKeys: [], noNullPrototype: true });
export const keyed = (keys, value) => some(Object.fromEntries(keys.map((key) => [key, value])));
export const sample = (arbitrary, numRuns = 60) => fc.sample(arbitrary, { seed: 11, numRuns });

/** Configs for these ids, each of which may extend those before it. `config` gets the ids that it may use. */
export const graph = (ids, config) =>
  fc.tuple(...ids.map((_, index) => config(ids.slice(0, index))));
