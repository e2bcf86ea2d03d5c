import { PresetkitError } from '@presetkit/errors';
import type * as Yaml from 'yaml';
import type { ParseOptions } from '../text/format';
import { addChild, appendChild, type KeyTree } from '../keys/key-tree';
import { loadYaml } from './libraries';
import { SourceText } from '../text/position';
import { checkAliases, checkYaml } from './bounds';
import { guarded, nestedTooDeep, refuseConflict } from './guard';
import { checkScalar } from './yaml-scalars';

const MAX_ALIASES = 10_000;
const MOST_MERGED_KEYS = 1_000_000;
const QUOTE_IT = 'If it is meant as text, put it in quotes.';

/** The library lacks `!!float 1`. After the core schema's tags, this never gets a number without a tag. */
const WHOLE_FLOAT: Yaml.ScalarTag = {
  tag: 'tag:yaml.org,2002:float',
  default: true,
  test: /^[-+]?\d+$/,
  resolve: (text) => Number(text),
};

function syntaxError(source: SourceText, { code, message, pos }: Yaml.YAMLError): PresetkitError {
  if (code === 'RESOURCE_EXHAUSTION') return nestedTooDeep(source);
  // What the library says after a colon is a piece of the file, and may be a secret.
  const reason = message.replace(/: [^]*/, '');
  const hint = code === 'TAG_RESOLVE_FAILED' || code === 'BAD_SCALAR_START' ? QUOTE_IT : undefined;
  return source.error(`Invalid YAML: ${reason}`, pos[0], { hint });
}

/**
 * The file's one document that has content. A stray `---` makes an empty one, which is no fault.
 * Without `tags`, only its keys are wanted, and any tag passes.
 */
function documentOf(source: SourceText, tags?: Yaml.Tags): Yaml.Document.Parsed | undefined {
  const yaml = loadYaml();
  // The core schema leaves dates and words like "no" as text. The library's own check for
  // duplicate keys takes quadratic time.
  const options = {
    merge: true,
    schema: 'core',
    customTags: (core: Yaml.Tags) => [...(tags ?? []), ...core, WHOLE_FLOAT],
    uniqueKeys: false,
    prettyErrors: false,
    logLevel: 'error',
  } as const;
  const all = yaml.parseAllDocuments(source.text, options);
  for (const { errors, warnings } of 'empty' in all ? [all] : all) {
    const fault = errors[0] ?? (tags && warnings.find(({ code }) => code === 'TAG_RESOLVE_FAILED'));
    if (fault) throw syntaxError(source, fault);
  }
  const [first, second] = all.filter(
    ({ contents }) => contents && contents.range[0] < contents.range[1],
  );
  if (second) {
    throw source.error(
      'The file has several YAML documents, but a config is one',
      second.range[0],
      {
        hint: 'Remove the "---" line, or make each document a preset of its own.',
      },
    );
  }
  return first;
}

/** Finds the keys of a document. What an alias or `<<` brings in stands where its anchor does. */
function keysOf(source: SourceText, document: Yaml.Document.Parsed | undefined): KeyTree {
  const yaml = loadYaml();
  const anchors = new Map<string, KeyTree>();
  const isOld = document?.directives.yaml.version === '1.1';
  let mergedKeys = 0;
  const offsetOf = (node: unknown, fallback: number): number =>
    (yaml.isNode(node) ? node.range?.[0] : undefined) ?? fallback;

  const fillMap = (tree: KeyTree, map: Yaml.YAMLMap): void => {
    const merged: KeyTree[] = [];
    for (const { key, value } of map.items) {
      const offset = offsetOf(key, tree.offset);
      const scalar = yaml.isAlias(key) && document ? key.resolve(document) : key;
      if (!yaml.isScalar(scalar))
        throw source.error('Invalid YAML: a key must be text', offset, { hint: QUOTE_IT });
      // A key is text in the end, so `on` or `y` is as it was meant.
      if (scalar === key) checkScalar(source, scalar, false);
      if (scalar.anchor) anchors.set(scalar.anchor, { offset });
      if (typeof scalar.value !== 'symbol') {
        fill(addChild(source, tree, String(scalar.value ?? ''), offset), value);
      } else {
        for (const part of yaml.isSeq(value) ? value.items : [value])
          merged.push(fill({ offset }, part));
      }
    }
    for (const [key, child] of merged.flatMap(({ children = [] }) => [...children])) {
      if (++mergedKeys > MOST_MERGED_KEYS)
        throw new PresetkitError(
          'LIMIT_EXCEEDED',
          `YAML merges bring in more than ${MOST_MERGED_KEYS} keys (limits.yamlAliases)`,
          { file: source.file },
        );
      if (!tree.children?.has(key)) (tree.children ??= new Map()).set(key, child);
    }
  };

  const fill = (tree: KeyTree, node: unknown): KeyTree => {
    if (yaml.isAlias(node)) {
      const anchor = anchors.get(node.source);
      if (!anchor) {
        const summary = 'Invalid YAML: a value starts with *, but no anchor above has that name';
        throw source.error(summary, offsetOf(node, tree.offset), { hint: QUOTE_IT });
      }
      tree.children = anchor.children;
    } else if (yaml.isNode(node) && node.anchor) {
      anchors.set(node.anchor, tree);
    }
    if (yaml.isScalar(node)) checkScalar(source, node, isOld);
    else if (yaml.isMap(node)) fillMap(tree, node);
    else if (yaml.isSeq(node))
      for (const item of node.items) fill(appendChild(tree, offsetOf(item, tree.offset)), item);
    return tree;
  };
  return fill({ offset: 0 }, document?.contents);
}

export function keysOfYaml(source: SourceText): KeyTree {
  return keysOf(source, documentOf(source));
}

/** Parses one YAML document, with `<<` merges. Dates, and words like `no`, stay text. */
export function parseYaml(text: string, filename?: string, options: ParseOptions = {}): unknown {
  return parseYamlWith([], text, filename, options);
}

/** Like `parseYaml`. `tags` are tried on each scalar before those of the core schema. */
export function parseYamlWith(
  tags: readonly unknown[],
  text: string,
  filename?: string,
  options: ParseOptions = {},
): unknown {
  const source = new SourceText(text, filename, options);
  refuseConflict(source);
  return guarded(source, (): unknown => {
    checkYaml(source);
    const document = documentOf(source, tags as Yaml.Tags);
    keysOf(source, document);
    const { yamlAliases = MAX_ALIASES } = options;
    let value: unknown;
    try {
      value = document ? document.toJS({ maxAliasCount: yamlAliases }) : {};
    } catch (error) {
      const { name, message } = error as Error;
      if (name === 'RangeError') throw error;
      if (!/alias count/.test(message))
        throw source.error(`Invalid YAML: ${message}`, Math.max(source.text.indexOf('<<'), 0));
      const summary = `YAML aliases expand more than ${yamlAliases} times (limits.yamlAliases)`;
      throw new PresetkitError('LIMIT_EXCEEDED', summary, { file: filename });
    }
    checkAliases(source, value, options.objects);
    return value;
  });
}
