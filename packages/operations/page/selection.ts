import { data } from './data';

/** Each has a control with its name as the id. A box that is ticked is `'1'`. */
export const NO_FILTERS = {
  filter: '',
  layer: '',
  wins: '',
  own: '',
  overridden: '',
  severity: '',
  plugin: '',
};

/** What is selected when the URL says nothing. */
const USUAL = { ...data.first, ...NO_FILTERS, key: '' };

export type Selection = typeof USUAL;

const NAMES = Object.keys(USUAL) as (keyof Selection)[];

function fromUrl(): Selection {
  const given = new URLSearchParams(location.hash.slice(1));
  return Object.fromEntries(
    NAMES.map((name) => [name, given.get(name) ?? USUAL[name]]),
  ) as Selection;
}

/** Keeps the selection in the URL's hash. */
export class Selected {
  now = fromUrl();
  private lastGesture: string | undefined;

  constructor(private readonly onChange: () => void) {
    addEventListener('hashchange', () => {
      this.now = fromUrl();
      this.lastGesture = undefined;
      onChange();
    });
  }

  /** Changes in a row with one `gesture`, such as typing, are one step for the Back button. */
  change(changes: Partial<Selection>, gesture?: string): void {
    const [before, next] = [this.now, { ...this.now, ...changes }];
    if (NAMES.every((name) => next[name] === before[name])) return;
    const fields = NAMES.filter((name) => next[name] !== USUAL[name]).map((name) =>
      new URLSearchParams({ [name]: next[name] }).toString().replaceAll('%2F', '/'),
    );
    const goesOn = gesture !== undefined && gesture === this.lastGesture;
    this.now = next;
    this.lastGesture = gesture;
    // The page comes first: a browser may refuse a quick run of changes to its history.
    this.onChange();
    history[goesOn ? 'replaceState' : 'pushState'](null, '', `#${fields.join('&')}`);
  }
}
