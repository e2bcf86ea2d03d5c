export function byId<T extends Element = HTMLElement>(id: string): T {
  return document.getElementById(id) as Element as T;
}

/** Strings become text nodes, so nothing from a config is ever read as markup. */
export function html(
  tag: string,
  attributes: Record<string, string | number>,
  ...children: (Node | string | false | undefined)[]
): HTMLElement {
  const made = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) made.setAttribute(name, String(value));
  made.append(...children.filter((child) => child !== false && child !== undefined));
  return made;
}

export function button(
  attributes: Record<string, string | number>,
  onClick: () => void,
  ...children: (Node | string | false)[]
): HTMLElement {
  const made = html('button', { type: 'button', ...attributes }, ...children);
  made.addEventListener('click', onClick);
  return made;
}

/** Lets the up and down arrows move the focus among the controls in `holder`. */
export function moveByArrows(holder: HTMLElement, selector: string): void {
  holder.addEventListener('keydown', (event) => {
    const all = [...holder.querySelectorAll<HTMLElement>(selector)];
    const move = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (!move) return;
    event.preventDefault();
    all[all.indexOf(event.target as HTMLElement) + move]?.focus();
  });
}

export const number = (value: number): string => value.toLocaleString('en');

export const count = (value: number, noun: string): string =>
  `${number(value)} ${noun}${value === 1 ? '' : 's'}`;
