import { addChild, appendChild, duplicateKey, openChild, type KeyTree } from '../keys/key-tree';
import { loadIni } from './libraries';
import { SourceText } from '../text/position';
import { DEEPEST } from './bounds';
import { nestedTooDeep, refuseConflict } from './guard';

const SECTION = /^[ \t]*\[([^\]\n]*)\][ \t]*(?:[;#].*)?$/;

/** Finds the keys of an INI file, and refuses the lines that its parser would drop or misread. */
export function keysOfIni(source: SourceText): KeyTree {
  const ini = loadIni();
  const root: KeyTree = { offset: 0 };
  const kinds = new Map<KeyTree, 'section' | 'list'>();
  const open = (
    parent: KeyTree,
    key: string,
    offset: number,
    kind: 'section' | 'list',
  ): KeyTree => {
    const tree = openChild(parent, key, offset);
    if (tree.offset !== offset && kinds.get(tree) !== kind)
      throw duplicateKey(source, key, tree.offset, offset);
    kinds.set(tree, kind);
    return tree;
  };

  let section = root;
  for (const { 0: line, index: offset } of source.text.matchAll(/\S.*/g)) {
    if (/^[;#]/.test(line)) continue;
    const name = SECTION.exec(line)?.[1];
    if (name !== undefined) {
      const parts = String(ini.unsafe(name)).split(/(?<!\\)\./);
      if (parts.length > DEEPEST) throw nestedTooDeep(source);
      section = parts.reduce(
        (parent, part) => open(parent, part.replaceAll('\\.', '.'), offset, 'section'),
        root,
      );
      continue;
    }
    if (line.startsWith('['))
      throw source.error('Invalid INI: a section is written as [name]', offset);
    const [written = ''] = line.split('=', 1);
    // A key alone means true, but prose and YAML's "key: value" are mistakes.
    if (!written || (written === line && /[\s:]/.test(String(ini.unsafe(line))))) {
      throw source.error('Invalid INI: expected key = value', offset);
    }
    const key = String(ini.unsafe(written));
    if (/.\[\]$/.test(key)) appendChild(open(section, key.slice(0, -2), offset, 'list'), offset);
    else addChild(source, section, key, offset);
  }
  return root;
}

/** Parses INI. `[a.b]` nests, `key[]` makes a list, and only `true`, `false` and `null` aren't strings. */
export function parseIni(text: string, filename?: string): unknown {
  const source = new SourceText(text, filename);
  refuseConflict(source);
  keysOfIni(source);
  // The parser takes a section line that is indented, or has a comment, for a key.
  return loadIni().parse(source.text.replace(new RegExp(SECTION, 'gm'), '[$1]'));
}
