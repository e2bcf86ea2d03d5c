import { join } from 'node:path';
import fc from 'fast-check';
import { node } from '../support/node';
import { link, project } from '../support/project';

/** The folder `app` of a new project, above which the real tools and presets are installed. */
export function app(files) {
  const inApp = Object.entries(files).map(([name, content]) => [`app/${name}`, content]);
  return join(
    project({ node_modules: link(join(__dirname, 'node_modules')), ...Object.fromEntries(inApp) }),
    'app',
  );
}

function answers(requests, ...args) {
  const { stdout, stderr } = node([join(__dirname, 'answer.cjs'), ...args], {
    input: JSON.stringify(requests),
    env: { BROWSERSLIST_IGNORE_OLD_DATA: '1' },
  });
  if (!stdout) throw new Error(stderr);
  return JSON.parse(stdout);
}

/** Gives the requests to the dialect and to the real tool, and returns what both answered. */
export function agreed(dialect, requests) {
  const [ours, theirs] = ['dialect', 'tool'].map((side) => answers(requests, dialect, side));
  for (const [index, request] of requests.entries())
    expect([request, ours[index]]).toEqual([request, theirs[index]]);
  return ours;
}

/** For each key under `under`: the source that set it last, and the text of that line. */
export function lines(dialect, requests, under) {
  return answers(requests, dialect, 'lines', under).flat();
}

export const some = (fields) => fc.record(fields, { requiredKeys: [], noNullPrototype: true });
export const keyed = (keys, value) => some(Object.fromEntries(keys.map((key) => [key, value])));
export const sample = (arbitrary, numRuns = 60) => fc.sample(arbitrary, { seed: 11, numRuns });

/** Configs for these ids, each of which may extend those before it. `config` gets the ids that it may use. */
export const graph = (ids, config) =>
  fc.tuple(...ids.map((_, index) => config(ids.slice(0, index))));
