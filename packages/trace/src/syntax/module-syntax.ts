import type * as t from '@babel/types';
import { nameOf } from './nodes';
import { declare, targetsOf, type Assignment, type Scope, type Source } from './variables';

export function declareImports(scope: Scope, node: t.Node): void {
  if (node.type === 'TSImportEqualsDeclaration') {
    const { moduleReference: from } = node;
    const isFile = from.type === 'TSExternalModuleReference';
    declare(
      scope,
      node.id,
      isFile ? { specifier: from.expression.value, mode: 'require' } : undefined,
    );
  }
  if (node.type !== 'ImportDeclaration') return;
  for (const one of node.specifiers) {
    const name = one.type === 'ImportSpecifier' ? nameOf(one.imported, false) : 'default';
    const pick = one.type === 'ImportNamespaceSpecifier' ? [] : [name];
    declare(scope, one.local, { specifier: node.source.value, mode: 'import', pick });
  }
}

function exported(name: t.Node, source: Source): Assignment {
  return { keys: [nameOf(name, false)], source, how: 'sets', offset: name.start ?? undefined };
}

/** What an `export` statement assigns to its module's exports. */
export function exportsIn(node: t.Node): Assignment[] {
  if (node.type === 'TSExportAssignment')
    return [{ keys: [], source: { node: node.expression }, how: 'sets' }];
  if (node.type === 'ExportDefaultDeclaration')
    return [{ keys: ['default'], source: { node: node.declaration }, how: 'sets' }];
  if (node.type === 'ExportAllDeclaration')
    return [{ keys: [], source: { specifier: node.source.value, mode: 'import' }, how: 'spreads' }];
  if (node.type !== 'ExportNamedDeclaration') return [];
  const { declaration, specifiers, source } = node;
  if (declaration) {
    const names =
      declaration.type === 'VariableDeclaration'
        ? declaration.declarations.flatMap(({ id }) => targetsOf(id).map(([name]) => name))
        : [(declaration as { id?: t.Node }).id ?? []].flat();
    return names.map((name) => exported(name, { node: name }));
  }
  return specifiers.map((one) => {
    const local = one.type === 'ExportSpecifier' ? one.local : undefined;
    const pick = local ? [nameOf(local, false)] : [];
    return exported(
      one.exported,
      source ? { specifier: source.value, mode: 'import', pick } : { node: local ?? one },
    );
  });
}
