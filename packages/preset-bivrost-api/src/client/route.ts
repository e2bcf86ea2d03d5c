import { types } from 'node:util';
import { describeValue, didYouMean, invalidOption } from '@presetkit/errors';
import type { ApiRequest } from './types';

// Not after a letter, so that the colon of `/jobs/:id:cancel` is text.
const PARAMETER = /(?<=[/.,=-]):([A-Za-z_]\w*)/g;

export function splitRoute(route: string): { method: string; path: string } {
  const [, method = 'GET', path] =
    (typeof route === 'string' && /^\s*(?:([A-Za-z]+)\s+)?(\S+)\s*$/.exec(route)) || [];
  if (path === undefined)
    throw invalidOption('A route is a method and a path, such as "GET /users/:id"');
  return { method: method.toUpperCase(), path };
}

function textOf(value: unknown, what: string): string {
  if (types.isDate(value) && !Number.isNaN(value.getTime())) return value.toISOString();
  // A lone surrogate cannot be encoded.
  if (typeof value === 'string') return value.replace(/\p{Cs}/gu, '\uFFFD');
  if (Number.isFinite(value) || typeof value === 'boolean' || typeof value === 'bigint')
    return String(value);
  throw invalidOption(
    `${what} must be a string, a number or a boolean, not ${typeof value === 'number' ? value : describeValue(value)}`,
  );
}

function fillIn(template: string, params: NonNullable<ApiRequest['params']>): string {
  const segments = template.split(/(?=\/)/).map((segment) => {
    const filled = segment.replace(PARAMETER, (_, name: string) => {
      if (!Object.hasOwn(params, name))
        throw invalidOption(
          `The route ${template} needs params.${name}`,
          didYouMean(name, Object.keys(params))?.replace('Did you mean', 'Is it'),
        );
      return encodeURIComponent(textOf(params[name], `params.${name}`));
    });
    // No encoding keeps these from being read as a step to another path.
    if (filled !== segment && /^\/\.{0,2}$/.test(filled))
      throw invalidOption(
        `The value for ${segment.slice(1)} in ${template} cannot be empty, "." or ".."`,
      );
    return filled;
  });
  return segments.join('');
}

/** The URL of a call. A path value cannot change anything but its own part of it. */
export function urlOf(path: string, { params = {}, query = {}, baseUrl }: ApiRequest): URL {
  const isWhole = /^https?:\/\//i.test(path);
  const [, template = '', rest = ''] =
    /^([^?#]*)(.*)$/s.exec(isWhole || /^[/?]/.test(path) ? path : `/${path}`) ?? [];
  const start = isWhole ? fillIn(template, params) : baseUrl;
  if (!start || !URL.canParse(start))
    throw invalidOption(
      isWhole
        ? 'The route is not a valid URL'
        : `The route ${template} needs a baseUrl, such as "https://example.com/v1"`,
    );
  const url = new URL(start);
  if (!isWhole) url.pathname = url.pathname.replace(/\/$/, '') + fillIn(template, params);
  const written = rest
    .replace(/#.*/s, '')
    .slice(1)
    .replace(PARAMETER, (_, name: string) => fillIn(`=:${name}`, params).slice(1));
  const pairs = (Symbol.iterator in query ? [...query] : Object.entries(query)).flatMap(
    ([key, value]) =>
      [value]
        .flat()
        .flatMap((one) =>
          one == null ? [] : [[key, textOf(one, `query.${key}`)] as [string, string]],
        ),
  );
  url.search = [url.search.slice(1), written, String(new URLSearchParams(pairs))]
    .filter(Boolean)
    .join('&');
  return url;
}
