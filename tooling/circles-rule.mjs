import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join, relative, resolve } from 'node:path';
import ts from 'typescript';

/** @typedef {Map<string, string[]>} Graph */

/** An entry point gathers from every folder, and nothing in its package imports it. */
const ENTRY = /[/\\]src[/\\](index|internal)\.ts$/;

/**
 * The files that a text imports by a relative path, in any way, types included.
 * @param {string} file
 * @param {string} text
 */
function importsOf(file, text) {
  return ts.preProcessFile(text, true, true).importedFiles.flatMap(({ fileName, pos }) => {
    const path = resolve(dirname(file), fileName);
    const target = [`${path}.ts`, join(path, 'index.ts')].find(existsSync) ?? path;
    return fileName.startsWith('.') ? { target, pos } : [];
  });
}

/**
 * @param {string} folder
 * @returns {Graph} what each source file in it imports
 */
function graphOf(folder) {
  const files = readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((name) => name.endsWith('.ts'))
    .map((name) => join(folder, name));
  return new Map(
    files.map((file) => [
      file,
      importsOf(file, readFileSync(file, 'utf8')).map((one) => one.target),
    ]),
  );
}

/**
 * @param {Graph} files
 * @returns {Graph} which other folders each folder imports
 */
function byFolder(files) {
  const folders = new Map();
  for (const [file, targets] of files) {
    const others = ENTRY.test(file)
      ? []
      : targets.map(dirname).filter((one) => one !== dirname(file));
    folders.set(dirname(file), [...(folders.get(dirname(file)) ?? []), ...others]);
  }
  return folders;
}

/**
 * @param {Graph} graph
 * @param {string} start
 * @param {string} end
 * @returns {string[] | undefined} a shortest way, with both ends
 */
function wayBetween(graph, start, end) {
  const ways = new Map([[start, [start]]]);
  for (const [node, way] of ways)
    for (const next of graph.get(node) ?? []) if (!ways.has(next)) ways.set(next, [...way, next]);
  return ways.get(end);
}

/**
 * Refuses an import that closes a circle among the files of one `src`, or among its folders.
 * @type {import('eslint').Rule.RuleModule}
 */
export const circles = {
  meta: { type: 'problem', schema: [] },
  create(context) {
    const { filename: file, sourceCode } = context;
    const src = file.replace(/(?<=[/\\]src)[/\\](?!.*[/\\]src[/\\]).*/, '');
    const files = graphOf(src);
    const folders = byFolder(files);
    for (const { target, pos } of importsOf(file, sourceCode.text)) {
      const [own, other] = [dirname(file), dirname(target)];
      const crosses = own !== other && !ENTRY.test(file);
      const way = wayBetween(files, target, file) ?? (crosses && wayBetween(folders, other, own));
      if (!way) continue;
      const names = [...way.slice(-1), ...way].map((path) => relative(dirname(src), path));
      const message = `This import closes a circle: ${names.join(' → ')}`;
      context.report({ loc: sourceCode.getLocFromIndex(pos), message });
    }
    return {};
  },
};
