import { canonical } from '../values/record';
import { exactValues } from './contents';
import type { DescribedBlock, Description, Difference, ListedPreset } from './description';

interface Fact extends Pick<Difference, 'kind' | 'name' | 'block'> {
  value: unknown;
  /** What is compared, if that says more than `value`. */
  exact?: string;
}

function presetFacts(presets: ListedPreset[], block?: string): Fact[] {
  return presets.flatMap(({ name, version, options, status, presets: inner }): Fact[] => [
    ...(status === 'applied'
      ? [{ kind: 'preset' as const, name, block, value: { version, options } }]
      : []),
    ...presetFacts(inner, block),
  ]);
}

function contentFacts(
  { presets, plugins, keys }: Omit<DescribedBlock, 'name'>,
  block?: string,
): Fact[] {
  return [
    ...presetFacts(presets, block),
    ...plugins.map((name): Fact => ({ kind: 'plugin', name, block, value: {} })),
    ...keys.map((key): Fact => ({
      kind: 'key',
      name: key.path,
      block,
      value: key.value,
      exact: exactValues.get(key),
    })),
  ];
}

function factsOf(description: Description, withContents: boolean): Map<string, Fact> {
  const { options, definitions, blocks } = description;
  const facts = [
    ...options.map(({ path, ...value }): Fact => ({ kind: 'option', name: path, value })),
    ...definitions.map(({ path, ...value }): Fact => ({ kind: 'definition', name: path, value })),
    ...(withContents ? contentFacts(description) : []),
    ...(withContents ? blocks.flatMap((block) => contentFacts(block, block.name)) : []),
  ];
  return new Map(facts.map((fact) => [JSON.stringify([fact.kind, fact.block, fact.name]), fact]));
}

/** What changes from one preset to another. Where a key is written does not count. */
export function differencesBetween(before: Description, after: Description): Difference[] {
  // Keys that are not known are not thereby new or gone.
  const withContents = before.isComplete && after.isComplete;
  const [olds, news] = [factsOf(before, withContents), factsOf(after, withContents)];
  const textOf = ({ exact, value }: Fact): string => exact ?? canonical(value);
  return [...new Map([...news, ...olds])].flatMap(([id, { kind, name, block }]) => {
    const [old, now] = [olds.get(id), news.get(id)];
    if (old && now && textOf(old) === textOf(now)) return [];
    return { kind, name, block, before: old?.value, after: now?.value };
  });
}
