import { dirname, join, relative, resolve, sep } from 'node:path';
import { fileURLToPath } from 'node:url';

const root = fileURLToPath(new URL('..', import.meta.url));

/** A package may import those in the rows above its own. See docs/architecture.md. */
const ROWS = [
  /^errors$/,
  /^(result|task)$/,
  /^merge-(root|functional)$/,
  /^merge-deep$/,
  /^merge-webpack$/,
  /^merge-karma$/,
  /^(trace|late)$/,
  /^formats$/,
  /^disk$/,
  /^(modules|schema)$/,
  /^core$/,
  /^loader$/,
  /^dialects$/,
  /^compat$/,
  /^live$/,
  /^search$/,
  /^(preset-(?!webpack-app$).+|testing)$/,
  /^preset-webpack-app$/,
  /^operations$/,
  /^daemon$/,
  /^mcp$/,
  /^cli$/,
  /^presetkit$/,
];

/** A folder of core may import those before it. */
const CORE = 'model hooks options resolve load fold explain validate secrets walk engine'.split(
  ' ',
);

/**
 * @param {string} file
 * @returns {number} the place of its folder among core's, where the entry points come last
 */
function folderRankOf(file) {
  const [folder = '', name] = relative(join(root, 'packages/core/src'), file).split(sep);
  return name === undefined ? CORE.length : CORE.indexOf(folder);
}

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
    const target = resolve(dirname(file), specifier);
    if (packageOf(target) !== own)
      return `"${specifier}" leaves ${own}: import the other package by name.`;
    const [from, to] = [folderRankOf(file), folderRankOf(target)];
    const isInOrder = own !== 'core' || (to >= 0 && to <= from);
    return isInOrder
      ? undefined
      : `A folder of core imports only those before it: ${CORE.join(', ')}.`;
  }
  if (own === 'core' && /^(node:)?(fs|vm)(\/|$)/.test(specifier))
    return 'core leaves files to @presetkit/disk, and running code to @presetkit/modules.';
  const match = /^(?:@presetkit\/([^/]+)|presetkit)(\/.*)?$/.exec(specifier);
  if (!match) return undefined;
  const [, name = 'presetkit', subpath] = match;
  if (subpath && specifier !== '@presetkit/core/internal')
    return `Import ${name} at its entry point.`;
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
