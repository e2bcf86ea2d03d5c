// A template may print a variable with <%= %>, which doesn't escape, or with <%- %>, which does. To
// be escaped exactly once either way, each special character passes through the template as one of
// Unicode's noncharacters, which are set aside for such use. Afterwards it is escaped as its place
// in the page demands.
const SPECIAL = `&<>"'`;
const ENTITIES = ['&amp;', '&lt;', '&gt;', '&quot;', '&#39;'];
const FIRST = 0xfdd0;
const HIDDEN = /[\uFDD0-\uFDD4]/g;

const indexOf = (hidden: string): number => hidden.charCodeAt(0) - FIRST;
const hexOf = (index: number): string => SPECIAL.charCodeAt(index).toString(16).toUpperCase();

/** A copy in which `map` has changed the strings and keys of lists and plain objects. */
function mapText<T>(value: T, map: (text: string) => string): T {
  if (typeof value === 'string') return map(value) as T;
  if (Array.isArray(value)) return value.map((item: unknown) => mapText(item, map)) as T;
  // A template runs in a realm of its own, whose objects have another prototype.
  if (Object.prototype.toString.call(value) !== '[object Object]') return value;
  return Object.fromEntries(
    Object.entries(value as object).map(([key, inner]) => [map(key), mapText(inner, map)]),
  ) as T;
}

/** A copy of a JSON value, in whose strings and keys nothing is markup. */
export function hideMarkup<T>(value: T): T {
  return mapText(value, (text) =>
    text.replace(/[&<>"']/g, (character) =>
      String.fromCharCode(FIRST + SPECIAL.indexOf(character)),
    ),
  );
}

/** Undoes `hideMarkup`. If nothing was hidden, it gives the very same value. */
export function revealMarkup<T>(value: T): T {
  let count = 0;
  const revealed = mapText(value, (text) =>
    text.replace(HIDDEN, (hidden) => (count++, SPECIAL.charAt(indexOf(hidden)))),
  );
  return count > 0 ? revealed : value;
}

/** For the inside of a string in JSON or JavaScript. */
export function escapeForScript(text: string): string {
  return text.replace(HIDDEN, (hidden) => `\\u00${hexOf(indexOf(hidden))}`);
}

/** In these elements a browser reads no entities. A comment is matched only to be passed over. */
const RAW_TEXT =
  /<!--.*?-->|(<(script|style)(?=[\s>])(?:"[^"]*"|'[^']*'|[^'">])*>)(.*?)(?=<\/\2)/gis;
/** A script such as `text/template` holds markup. */
const HOLDS_MARKUP = /\stype\s*=\s*["']?[^\s"'>]*(template|html)/i;

function escapeRawText(whole: string, tag?: string, name = '', text = ''): string {
  if (!tag || HOLDS_MARKUP.test(tag)) return whole;
  if (name.toLowerCase() === 'script') return tag + escapeForScript(text);
  return tag + text.replace(HIDDEN, (hidden) => `\\${hexOf(indexOf(hidden))} `);
}

export function escapeHidden(html: string): string {
  return (
    html
      // What a URL encoder made of a hidden character.
      .replace(/%EF%B7%9([0-4])/g, (_, index: string) => `%${hexOf(Number(index))}`)
      .replace(RAW_TEXT, escapeRawText)
      .replace(HIDDEN, (hidden) => ENTITIES[indexOf(hidden)] ?? '')
  );
}
