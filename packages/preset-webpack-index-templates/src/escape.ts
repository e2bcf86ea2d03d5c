// A template may print a variable with <%= %>, which doesn't escape, or with <%- %>, which does. To
// be escaped exactly once either way, each special character passes through the template as one of
// Unicode's noncharacters, which are set aside for such use, and becomes an entity afterwards.
const SPECIAL = `&<>"'`;
const ENTITIES = ['&amp;', '&lt;', '&gt;', '&quot;', '&#39;'];
const FIRST = 0xfdd0;

function hideText(text: string): string {
  return text.replace(/[&<>"']/g, (character) =>
    String.fromCharCode(FIRST + SPECIAL.indexOf(character)),
  );
}

/** A copy of a JSON value, in whose strings and keys nothing is markup. */
export function hideMarkup<T>(value: T): T {
  if (typeof value === 'string') return hideText(value) as T;
  if (Array.isArray(value)) return value.map(hideMarkup) as T;
  if (typeof value !== 'object' || value === null) return value;
  return Object.fromEntries(
    Object.entries(value).map(([key, inner]) => [hideText(key), hideMarkup(inner)]),
  ) as T;
}

export function escapeHidden(html: string): string {
  return html.replace(
    /[\uFDD0-\uFDD4]/g,
    (character) => ENTITIES[character.charCodeAt(0) - FIRST] ?? '',
  );
}
