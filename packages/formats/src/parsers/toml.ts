import type { ParseOptions } from '../text/format';
import type { KeyTree } from '../keys/key-tree';
import { tomlKeys } from '../keys/toml-keys';
import { loadToml } from './libraries';
import { SourceText } from '../text/position';
import { checkBrackets } from './bounds';
import { guarded, nestedTooDeep } from './guard';

export function keysOfToml(source: SourceText): KeyTree {
  return tomlKeys(source, (token) => loadToml().parse(`key = ${token}`).key as string);
}

/** Parses TOML. An integer too large for a number is a bigint, and a date is a `Date`. */
export function parseToml(
  text: string,
  filename?: string,
  options: Pick<ParseOptions, 'objects'> = {},
): unknown {
  const source = new SourceText(text, filename);
  checkBrackets(source, 'toml', options.objects);
  const toml = loadToml();
  return guarded(source, () => {
    try {
      return toml.parse(source.text, { integersAsBigInt: 'asNeeded' });
    } catch (error) {
      if (!(error instanceof toml.TomlError)) throw error;
      const reason = error.message.replace(/^Invalid TOML document: |\n[^]*/g, '');
      if (/excessively nested/.test(reason)) throw nestedTooDeep(source);
      const summary = /redefine/.test(reason)
        ? 'Duplicate key: it is already defined above'
        : `Invalid TOML: ${reason}`;
      throw source.error(summary, { line: error.line, column: error.column });
    }
  });
}
