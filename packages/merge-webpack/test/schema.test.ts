import { rulesAt } from '@presetkit/merge-deep';
import { configRules, LISTS_REPLACE, webpackMerge } from '@presetkit/merge-webpack';
import fc from 'fast-check';
import { formsOf, generatePair, TOOLS } from './schemas';

/** Steps through a schema and the merger's rules together, to each place where two values can meet. */
function survey(root, top) {
  const found = { lists: [], undecided: [], maps: [] };
  const seen = new Map();

  function visit(schema, rules, path, isNamed) {
    // Below here every list is replaced.
    if (isNamed && (rules === LISTS_REPLACE || rules?.strategy === 'replace')) return;
    for (const form of formsOf(schema, root)) {
      if (form.type === 'array') {
        const isDecided = isNamed && (rules?.form ?? rules?.arrays);
        found[isDecided ? 'lists' : 'undecided'].push(path);
      }
      if (form.type !== 'array' && form.type !== 'object') continue;
      if (seen.get(form)?.has(rules) && path.split('.').length > 3) continue;
      seen.set(form, (seen.get(form) ?? new Set()).add(rules));

      // Items are merged with each other only where there are rules for them.
      if (form.items && rules?.form && rules.others?.form && /(ules|oneOf|use)$/.test(path))
        visit(form.items, rules.others, `${path}.*`, true);
      for (const [key, inner] of Object.entries(form.properties ?? {})) {
        // What a rule has beyond its effects is a condition, and each parser has the same rules.
        const isAnyKey = 'oneOf' in form.properties || /(parser|library)$/.test(path);
        visit(inner, rulesAt(rules, key), `${path}.${key}`, isAnyKey || rules?.named.has(key));
      }
      if (form.additionalProperties?.constructor === Object) {
        found.maps.push(path);
        visit(form.additionalProperties, rules?.others, `${path}.*`, true);
      }
    }
  }
  visit(root, top, '', true);
  return found;
}

afterEach(() => jest.restoreAllMocks());

describe.each(Object.entries(TOOLS))('the schema of %s', (_, { root, key, validate }) => {
  const rules = key ? rulesAt(configRules(), key) : configRules();

  test('has no list without a decision', () => {
    const { lists, undecided } = survey(root, rules);
    expect(undecided).toEqual([]);
    expect(lists).toContain(key ? '.server.options.ca' : '.output.resourceHints.urlHints');
  });

  test('is found out once it gains a list', () => {
    const grown = { ...root, properties: { ...root.properties, more: { type: 'array' } } };
    expect(survey(grown, rules).undecided).toEqual(['.more']);
  });

  test('accepts the merge of two configs that it accepts', () => {
    const merge = (a, b) =>
      key ? webpackMerge({ [key]: a }, { [key]: b })[key] : webpackMerge(a, b);
    const problemOf = (work) => {
      try {
        work();
      } catch (error) {
        return error.message;
      }
    };
    jest.spyOn(process, 'emitWarning').mockImplementation(() => {});
    let merged = 0;
    for (let seed = 1; seed <= 500; seed++) {
      const pair = generatePair(root, seed);
      if (pair.some((config) => problemOf(() => validate(config)))) continue;
      const before = fc.stringify(pair);
      const problem = problemOf(() => validate(merge(...pair)));
      // Loaders in two orders are an error on purpose.
      if (problem?.includes('is listed after')) continue;
      expect([seed, problem, fc.stringify(pair) === before]).toEqual([seed, undefined, true]);
      merged++;
    }
    expect(merged).toBeGreaterThan(400);
  });
});

test("each map in webpack's schema is known to be ordered or not", () => {
  const names = survey(TOOLS.webpack.root, configRules()).maps.map(
    (path) => /([^.*]+)[.*]*$/.exec(path)[1],
  );
  const ordered = ['alias', 'fallback', 'extensionAlias', 'cacheGroups'];
  const unordered = `attributes buildDependencies byDependency byLayer enforceSizeThreshold entry
    externals generator importMeta meta parser pseudoClasses`.split(/\s+/);
  expect(new Set(names)).toEqual(new Set([...ordered, ...unordered]));
});
