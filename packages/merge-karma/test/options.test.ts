import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { repository } from '../../../test/support/project';
import { KARMA_RULES } from '../src/karma-merge';

// Karma has no schema. Its defaults, and the types that are written from its docs, stand in for one.
const app = join(repository, 'examples/shop-app');

function listsIn(value, path = []) {
  if (Array.isArray(value)) return [path.join('.')];
  if (typeof value !== 'object' || value === null) return [];
  return Object.entries(value).flatMap(([key, inner]) => listsIn(inner, [...path, key]));
}

function documentedLists() {
  const types = readFileSync(join(app, 'node_modules/@types/karma/index.d.ts'), 'utf8');
  const places = {
    ConfigOptions: '',
    ClientOptions: 'client.',
    CustomLauncher: 'customLaunchers.*.',
  };
  return Object.entries(places).flatMap(([name, prefix]) => {
    const [body] = new RegExp(`^export interface ${name} \\{.*?^\\}`, 'ms').exec(types);
    return [...body.matchAll(/^ {4}(\w+)\??: (.*(?:\[\]|Array<).*)/gm)].map(
      ([, key, type]) => prefix + key + (/^\{[^}]*\[\] \}/.test(type) ? '.*' : ''),
    );
  });
}

test("every list in Karma's defaults and documented options has a decision", () => {
  const { Config } = createRequire(join(app, 'package.json'))('karma/lib/config');
  const defaults = listsIn({ ...new Config(), defaultClient: undefined });
  const lists = [...defaults, ...documentedLists()];
  expect(lists).toEqual(
    expect.arrayContaining(['client.allowedReturnUrlPatterns', 'mime.*', 'customHeaders']),
  );
  const undecided = lists.filter((path) => {
    const rules = path
      .split('.')
      .reduce((at, key) => (key === '*' ? at?.others : at?.named.get(key)), KARMA_RULES);
    return !rules?.form && !rules?.arrays;
  });
  expect(undecided).toEqual([]);
});
