import { splitName } from '@presetkit/modules';
import type { Naming } from '../options/naming';

export const OWN_SCOPE = '@presetkit';

function hasPrefix(name: string, prefix: string): boolean {
  return name.startsWith(prefix) && /^($|[-/])/.test(name.slice(prefix.length));
}

function prefixed(name: string, prefixes: readonly string[]): string[] {
  if (prefixes.length === 0 || prefixes.some((prefix) => prefix && hasPrefix(name, prefix)))
    return [name];
  return prefixes.map((prefix) => (prefix ? `${prefix}-${name}` : name));
}

function normalise(id: string, { kind, prefixes, org, orgPrefixes }: Naming): string[] {
  // A tool with a scoped name has a scoped prefix, which only suits unscoped ids.
  const [, scope, name = ''] = /^(@[^/]+)(?:\/(.*))?$/s.exec(id) ?? [];
  if (!scope || prefixes.some((prefix) => prefix.startsWith('@') && hasPrefix(id, prefix)))
    return prefixed(id, prefixes);
  const bare = prefixes.map((prefix) => prefix.replace(/^@[^/]*\//, ''));
  const inScope = (names: string[]): string[] => names.map((one) => `${scope}/${one}`);
  if (!name) return bare.some(Boolean) ? inScope(bare.filter(Boolean)) : [id];
  if (scope === OWN_SCOPE && kind === 'preset') return inScope(prefixed(name, ['preset']));
  const isComplete = bare.some((prefix) => prefix && hasPrefix(name, prefix));
  return inScope(prefixed(name, scope === org && !isComplete ? orgPrefixes : bare));
}

/** The package names, with any subpath, that an id may mean, in the order they are tried. */
export function packageNames(id: string, naming: Naming): string[] {
  if (id.startsWith('module:')) return [id.slice('module:'.length)];
  const names = normalise(id, naming);
  const triesBare = !naming.strict && !(naming.kind === 'preset' && id.startsWith(`${OWN_SCOPE}/`));
  return triesBare && !names.includes(id) ? [...names, id] : names;
}

/** The shortest id for an installed package, if it is one of this kind. */
export function shortId(name: string, naming: Naming): string | undefined {
  const shorter = [...naming.prefixes, ...naming.orgPrefixes].flatMap((prefix) => [
    name.replace(`${prefix}-`, ''),
    name.replace(`/${prefix}`, ''),
  ]);
  const strict = { ...naming, strict: true };
  return [...shorter, name]
    .sort((a, b) => a.length - b.length)
    .find((id) => packageNames(id, strict).includes(name));
}

/** Whether a whole package's name says that it is of this kind. Without a prefix, no name does. */
export function isNamedAs(name: string | undefined, naming: Naming): boolean {
  const { keys, prefixes } = naming;
  if (name === undefined || keys.length === 0) return false;
  if (name[0] !== '@' && !prefixes.some((prefix) => hasPrefix(name, prefix))) return false;
  const strict = { ...naming, strict: true, prefixes: prefixes.filter(Boolean) };
  return (
    strict.prefixes.length > 0 && !splitName(name)[1] && packageNames(name, strict).includes(name)
  );
}
