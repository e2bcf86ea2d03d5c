// Writes API.md: every public type, flag and route, so that a change to one shows in a review.
//   --check [FOLDER]  writes nothing, and fails if API.md is stale or the last release's API is not kept
//   --release         also records this API as the one to keep
import { readFileSync, writeFileSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { breaksSince, recordRelease } from './api/released.mjs';
import { commands, declarations, entries, print, routes } from './api/surface.mjs';
import { root } from './repository.mjs';

process.chdir(root);
const { values: flags, positionals } = parseArgs({
  options: { check: { type: 'boolean' }, release: { type: 'boolean' } },
  allowPositionals: true,
});
const [released = 'test/released'] = positionals;

/**
 * @param {string} title
 * @param {string} language
 * @param {string[]} lines
 */
function section(title, language, lines) {
  return `## ${title}\n\n\`\`\`${language}\n${lines.join('\n')}\n\`\`\`\n`;
}

const nameOf = (/** @type {string} */ text) => /^\w+ (\w+)/.exec(text)?.[1] + text;
const report = [
  '# The public API\n\nWritten by `npm run api`. A declaration that no entry exports is listed because a public one uses it.\n',
  ...entries.map(({ name, exports }) => {
    const lines = exports.map(
      ({ name, isValue, symbol }) =>
        `${isValue ? '' : 'type '}${name}${symbol.name === name ? '' : ` (${symbol.name})`}`,
    );
    return section(name, 'text', lines.sort());
  }),
  section('Commands', 'text', commands),
  section("The daemon's operations, and the MCP tools", 'text', routes),
  section(
    'Declarations',
    'ts',
    declarations.map((node) => print(node)).sort((a, b) => (nameOf(a) < nameOf(b) ? -1 : 1)),
  ),
].join('\n');

if (flags.check) {
  // A context's tool is the options that its maker gave, so it takes each new form that those do.
  const isOwnInput = (/** @type {string} */ text) =>
    /createContext\(\)\.tool\..* may now be/.test(text);
  const faults = breaksSince(released)
    .filter((text) => !isOwnInput(text))
    .map((text) => `Since the last release, ${text}`);
  if (readFileSync('API.md', 'utf8') !== report)
    faults.push(
      'The public API is not as API.md has it. If that is intended, run "npm run api", and commit the file.',
    );
  for (const fault of faults) console.error(fault);
  if (faults.length > 0) process.exitCode = 1;
} else {
  writeFileSync('API.md', report);
  if (flags.release) recordRelease(released);
}
