import { describeValue, didYouMean, formatPath, PresetkitError, type Key } from '@presetkit/errors';
import type { Reader } from './reader';
import { parseTemplate, type Reference, type Template } from './template';
import type { Host } from './types';

/** The value of the string at `path`. One that is a single reference keeps that value's type. */
export function expand(text: string, path: Key[], reader: Reader, host: Host): unknown {
  const template = parseTemplate(text, host.limits.valueDepth);
  const owner = `"${formatPath(path)}"`;
  // In a password, what looks like a reference may be a part of it.
  const isQuotable = template.length === 1 || !host.isSecret(path);
  const named = (name: string): string => (isQuotable ? name : 'something');

  function missing(target: Key[]): PresetkitError {
    const depth = target.findIndex((_, at) => reader.at(target.slice(0, at + 1)) === undefined);
    const above = target.slice(0, depth);
    const known = Object.keys(Object(reader.at(above)) as object).map((key) =>
      formatPath([...above, key, ...target.slice(depth + 1)]),
    );
    const name = formatPath(target);
    return new PresetkitError(
      'INVALID_CONFIG',
      `${owner} refers to ${named(`"${name}"`)}, which is not set`,
      {
        hint:
          didYouMean(name, known) ??
          'For a variable, write ${env:NAME}. For a literal "${", write "$${".',
      },
    );
  }

  function valueOf(reference: Reference): unknown {
    if ('path' in reference) {
      const target = host.newPathOf(reference.path);
      const value = reader.at(target);
      if (value === undefined) throw missing(target);
      return reader.whole(value, target);
    }
    const { variable, fallback } = reference;
    reader.variables.add(variable);
    const value = host.variable(variable, fallback && (() => joined(fallback)));
    if (value !== undefined) return reader.whole(value, path);
    throw new PresetkitError(
      'INVALID_CONFIG',
      `${owner} refers to ${isQuotable ? `the variable ${variable}` : 'a variable'}, which is not set`,
      {
        hint: 'Set it, or give it a fallback: ${env:NAME:-fallback}.',
      },
    );
  }

  function joined(parts: Template): string {
    return parts
      .map((part) => {
        const value = typeof part === 'string' ? part : valueOf(part);
        if (/^(string|number|boolean|bigint)$/.test(typeof value)) return String(value);
        const name = formatPath((part as { path: Key[] }).path);
        throw new PresetkitError(
          'INVALID_CONFIG',
          `${owner} has ${named(`"${name}"`)} inside a text, but that is ${describeValue(value)}`,
          { hint: 'Only a string that is nothing but the reference can stand for such a value.' },
        );
      })
      .join('');
  }

  const [only] = template;
  if (template.length !== 1 || typeof only !== 'object')
    return host.finish(path, joined(template), false);
  return host.finish(path, valueOf(only), 'variable' in only);
}
