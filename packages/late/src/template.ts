import { limitExceeded, parsePath, PresetkitError, type Key } from '@presetkit/errors';

export type Reference = { path: Key[] } | { variable: string; fallback?: Template };

/** A string's literal pieces and references, in order. */
export type Template = (string | Reference)[];

const SPECIAL = /\$\$\{|\$\{|\}/g;
const VARIABLE = /env:([^\s:{}$]+)(:-|\})/y;
const PATH = /((?:"(?:[^"\\]|\\.)*"|[^"{}$]|\$(?!\{))+)\}/y;

function matchAt(pattern: RegExp, text: string, offset: number): RegExpExecArray | null {
  pattern.lastIndex = offset;
  return pattern.exec(text);
}

function malformed(): PresetkitError {
  return new PresetkitError('INVALID_CONFIG', 'This text has a "${" that starts no reference', {
    hint: 'Write ${a.b}, ${env:NAME} or ${env:NAME:-fallback}. For a literal "${", write "$${".',
  });
}

/** Its errors don't quote the text, which may be a secret. */
export function parseTemplate(text: string, deepest: number): Template {
  let at = 0;

  function reference(depth: number): Reference {
    const [head, variable, end] = matchAt(VARIABLE, text, at) ?? [];
    if (head && variable) {
      at += head.length;
      return end === '}' ? { variable } : { variable, fallback: parts(depth + 1) };
    }
    const [whole, path = ''] = matchAt(PATH, text, at) ?? [];
    const keys = parsePath(path.trim());
    if (!whole || keys.length === 0 || path.startsWith('env:')) throw malformed();
    at += whole.length;
    return { path: keys };
  }

  /** Up to the end of the text or, in a fallback, to its closing brace. */
  function parts(depth: number): Template {
    if (depth > deepest)
      throw limitExceeded('valueDepth', `Fallbacks are nested more than ${deepest} levels deep`);
    const template: Template = [];
    for (;;) {
      const { 0: mark, index = text.length } = matchAt(SPECIAL, text, at) ?? {};
      if (index > at) template.push(text.slice(at, index));
      at = index + (mark?.length ?? 0);
      if (!mark && depth > 0) throw malformed();
      if (!mark || (mark === '}' && depth > 0)) return template;
      template.push(mark === '${' ? reference(depth) : mark.replace('$$', '$'));
    }
  }

  return parts(0);
}
