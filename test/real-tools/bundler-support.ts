import { join } from 'node:path';
import { node } from '../support/node';
import { link, project } from '../support/project';

/** The folder `app` of a new project, above which the newest tools are installed. */
export function app(files) {
  const inApp = Object.entries(files).map(([name, content]) => [`app/${name}`, content]);
  const node_modules = link(join(__dirname, 'newest/node_modules'));
  return join(project({ node_modules, ...Object.fromEntries(inApp) }), 'app');
}

export function answers(dialect, side, requests) {
  const { stdout, stderr } = node([join(__dirname, 'bundler-answer.cjs'), dialect, side], {
    input: JSON.stringify(requests),
  });
  if (!stdout) throw new Error(stderr);
  return JSON.parse(stdout);
}

/** Gives the requests to the dialect and to the real tool, and returns what both answered. */
export function agreed(dialect, requests) {
  const [ours, theirs] = ['dialect', 'tool'].map((side) => answers(dialect, side, requests));
  for (const [index, request] of requests.entries())
    expect([request, ours[index]]).toEqual([request, theirs[index]]);
  return ours;
}
