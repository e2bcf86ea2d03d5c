import { dirname, relative, resolve, sep } from 'node:path';
import { fileURLToPath } from 'node:url';

const root = fileURLToPath(new URL('..', import.meta.url));

/** A package may import those in the rows above its own. See docs/architecture.md. */
const ROWS = [
  /^errors$/,
  /^result$/,
  /^merge-(root|functional)$/,
  /^merge-deep$/,
  /^merge-webpack$/,
  /^merge-karma$/,
  /^formats$/,
  /^core$/,
  /^loader$/,
  /^dialects$/,
  /^compat$/,
  /^live$/,
  /^search$/,
  /^(preset-.+|testing)$/,
  /^operations$/,
  /^daemon$/,
  /^mcp$/,
  /^cli$/,
  /^presetkit$/,
];

/** @param {string} name */
const rowOf = (name) => ROWS.findIndex((row) => row.test(name));

/** @param {string} file */
function packageOf(file) {
  const [top, name = ''] = relative(root, file).split(sep);
  return top === 'packages' ? name : 'presetkit';
}

/**
 * @param {string} file
 * @param {string} specifier
 * @returns {string | undefined} what is wrong with the import
 */
function faultOf(file, specifier) {
  const own = packageOf(file);
  if (specifier.startsWith('.')) {
    const stays = packageOf(resolve(dirname(file), specifier)) === own;
    return stays ? undefined : `"${specifier}" leaves ${own}: import the other package by name.`;
  }
  const match = /^(?:@presetkit\/([^/]+)|presetkit)(\/.*)?$/.exec(specifier);
  if (!match) return undefined;
  const [, name = 'presetkit', subpath] = match;
  if (subpath) return `Import ${name} at its entry point.`;
  const allowed = rowOf(name) >= 0 && rowOf(name) < rowOf(own);
  return allowed ? undefined : `${own} may not import ${name}, which is not above it.`;
}

/** @type {import('eslint').Rule.RuleModule} */
export const tiers = {
  meta: { type: 'problem', schema: [] },
  create(context) {
    /** @param {import('estree').Literal} node */
    const check = (node) => {
      const message = faultOf(context.filename, String(node.value));
      if (message) context.report({ node, message });
    };
    return {
      ':matches(ImportDeclaration, ExportNamedDeclaration, ExportAllDeclaration, ImportExpression, TSImportType) > Literal.source':
        check,
      'CallExpression[callee.name="require"] > Literal': check,
    };
  },
};
