import type { Variables } from '@presetkit/disk';
import { PresetkitError } from '@presetkit/errors';
import { remember } from '@presetkit/task';

const MOST_LEVELS = 64;
const MOST_REFERENCES = 256;
/** Linux lets a variable be no longer. */
const LONGEST = 128 * 1024;

const LITERAL = /\\\$|\$(?![{A-Za-z_])|\0/g;
const REFERENCE = /\$\{([^{}$]*?)(?=:?[-+]|\})|\$([A-Za-z_]\w*)/g;
const COMPUTED_NAME = /\$\{[^{}$+-]*\$/;

export interface Expanded {
  value: string;
  /** The variables that went into it, at any depth, with their values. */
  uses: ReadonlyMap<string, string>;
}

// Not its release 1000, which runs the commands that a value has in `$(…)`.
const loadLibrary = (): typeof import('dotenv-expand') => require('dotenv-expand');

/**
 * Expands the values of `.env` files. The library reads the syntax, but sees a token in place of each
 * value: it would expand a value again, never end on a circle or a `$&`, and has no bound on size.
 */
export class Expander {
  private readonly known = new Map<string, Expanded>();
  private characters = 0;

  /** `outer` wins over `written`, and is taken as it is. All values together may grow to `mostCharacters`. */
  constructor(
    private readonly outer: Variables,
    private readonly written: ReadonlyMap<string, string>,
    private readonly mostCharacters: number,
  ) {}

  /** `open` has the variables whose expansion led to this one. */
  expand(name: string, text: string, open: string[] = []): Expanded {
    const chain = [...open, name];
    const tooMuch = (what: string): PresetkitError =>
      new PresetkitError('LIMIT_EXCEEDED', `Cannot expand ${chain[0]}: it ${what}`);
    if (open.includes(name))
      throw new PresetkitError('CYCLE', `The variables form a cycle: ${chain.join(' → ')}`);
    if (!text.includes('$')) return { value: text, uses: new Map() };
    if (chain.length > MOST_LEVELS) throw tooMuch(`is nested more than ${MOST_LEVELS} levels deep`);
    if (text.length > LONGEST) throw tooMuch(`has more than ${LONGEST} characters`);

    const parts: (Expanded & { name?: string })[] = [];
    const tokenOf = (part: (typeof parts)[number]): string => `\0${parts.push(part) - 1}\0`;
    const template = text.replace(LITERAL, (one) =>
      tokenOf({ value: one.slice(-1), uses: new Map() }),
    );
    if (template.split('$').length - 1 > MOST_REFERENCES)
      throw tooMuch(`has more than ${MOST_REFERENCES} references`);
    if (COMPUTED_NAME.test(template))
      throw new PresetkitError(
        'INVALID_CONFIG',
        `Cannot expand ${name}: it makes a variable's name from another variable`,
      );

    // The library would take what every object inherits, such as `constructor`, for variables.
    const tokens = new Map(Object.getOwnPropertyNames(Object.prototype).map((key) => [key, '']));
    for (const [, braced, bare = ''] of template.matchAll(REFERENCE)) {
      const used = braced ?? bare;
      const part = this.valueOf(used, chain);
      tokens.set(used, part?.value ? tokenOf({ ...part, name: used }) : '');
    }
    const parsed = { '\0': template };
    loadLibrary().expand({ parsed, processEnv: Object.fromEntries(tokens) });

    const uses = new Map<string, string>();
    let value = '';
    for (const [index, piece] of parsed['\0'].split('\0').entries()) {
      const part = index % 2 === 1 ? parts[Number(piece)] : undefined;
      value += part?.value ?? piece;
      if (value.length > LONGEST) throw tooMuch(`grows to more than ${LONGEST} characters`);
      if (part?.name !== undefined) uses.set(part.name, part.value);
      for (const [inner, innerValue] of part?.uses ?? []) uses.set(inner, innerValue);
    }
    if ((this.characters += value.length + uses.size) > this.mostCharacters)
      throw tooMuch(`takes all variables to more than ${this.mostCharacters} characters`);
    return { value, uses };
  }

  /** A variable's value as other variables see it. */
  valueOf(name: string, open: string[] = []): Expanded | undefined {
    const outer = this.outer[name];
    if (typeof outer === 'string') return { value: outer, uses: new Map() };
    const text = this.written.get(name);
    // In `PORT=${PORT:-80}`, only the environment is meant.
    if (text === undefined || open.at(-1) === name) return undefined;
    return remember(this.known, name, () => this.expand(name, text, open));
  }
}
