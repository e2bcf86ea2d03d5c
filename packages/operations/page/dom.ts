export function byId<T extends Element = HTMLElement>(id: string): T {
  return document.getElementById(id) as Element as T;
}

/** Strings become text nodes, so nothing from a config is ever read as markup. */
function fill<T extends Element>(
  made: T,
  attributes: Record<string, string | number>,
  children: (Node | string)[],
): T {
  for (const [name, value] of Object.entries(attributes)) made.setAttribute(name, String(value));
  made.append(...children);
  return made;
}

export function html(
  tag: string,
  attributes: Record<string, string | number>,
  ...children: (Node | string)[]
): HTMLElement {
  return fill(document.createElement(tag), attributes, children);
}

export function svg(
  tag: string,
  attributes: Record<string, string | number>,
  ...children: (Node | string)[]
): SVGElement {
  return fill(document.createElementNS('http://www.w3.org/2000/svg', tag), attributes, children);
}
