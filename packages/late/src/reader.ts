import { formatPath, limitExceeded, PresetkitError, type Key } from '@presetkit/errors';
import { mapValues, ownValue } from '@presetkit/merge-deep';
import { Slot } from './slots';
import type { Host, Inputs } from './types';

/** How much all late values of a config have expanded to so far. */
export class Budget {
  private values = 0;
  private characters = 0;

  constructor(private readonly limits: Host['limits']) {}

  spend(value: unknown): void {
    const { objects, fileBytes } = this.limits;
    if (++this.values > objects)
      throw limitExceeded('objects', `References expand to more than ${objects} values`);
    if (typeof value === 'string' && (this.characters += value.length) > fileBytes)
      throw limitExceeded('fileBytes', `References expand to more than ${fileBytes} characters`);
  }
}

/** Reads the config for one late value, and notes what it has read. */
export class Reader {
  isSecret = false;
  readonly variables = new Set<string>();
  /** By their text: the paths that were read, and whether each was read as a whole. */
  private readonly paths = new Map<string, { path: Key[]; isWhole: boolean }>();

  /** `force` settles a slot, or throws. */
  constructor(
    private readonly root: unknown,
    private readonly host: Pick<Host, 'isData' | 'isSecret'>,
    private readonly budget: Budget,
    private readonly force: (slot: Slot) => Inputs & { value: unknown },
  ) {}

  /** Without the objects on the way to a value, and without the parts of what was read as a whole. */
  get inputs(): Inputs {
    const all = [...this.paths.values()];
    const above = ({ path }: (typeof all)[number]): string[] =>
      path.map((_, length) => formatPath(path.slice(0, length)));
    const passed = new Set(all.flatMap(above));
    const uses = all
      .filter((one) => one.isWhole || !passed.has(formatPath(one.path)))
      .filter((one) => !above(one).some((text) => this.paths.get(text)?.isWhole));
    return {
      uses: uses.map(({ path }) => path),
      variables: [...this.variables],
      isSecret: this.isSecret,
    };
  }

  /** The value at a path. What is inside it is not settled yet. */
  at(path: readonly Key[]): unknown {
    let value = this.open(this.root, []);
    const typed: Key[] = [];
    for (const key of path) {
      typed.push(Array.isArray(value) && /^\d+$/.test(String(key)) ? Number(key) : String(key));
      value = this.open(ownValue(value, key), typed);
    }
    this.note(typed);
    return value;
  }

  /** A copy of what `at` gave, with all that is inside it settled. */
  whole(value: unknown, path: Key[]): unknown {
    this.budget.spend(value);
    if (!this.host.isData(value)) return value;
    const child = (inner: unknown, key: Key): unknown =>
      this.whole(this.open(inner, [...path, key]), [...path, key]);
    if (Array.isArray(value)) return value.map(child);
    const copy = { ...value, ...mapValues(value, child) };
    for (const key in copy) if (copy[key] === undefined) delete copy[key];
    return copy;
  }

  /** The config as a function sees it: read-only, with each value settled when it is read. */
  view(): unknown {
    return this.viewOf(this.root, []);
  }

  private viewOf(value: unknown, path: Key[]): unknown {
    if (!this.host.isData(value)) return value;
    const isList = Array.isArray(value);
    const known = new Map<string, unknown>();
    const get = (key: string | symbol): unknown => {
      const isOwn = Object.hasOwn(value, key);
      // Whoever awaits a value asks for `then`.
      const isMachinery = typeof key === 'symbol' || (!isOwn && (key in value || key === 'then'));
      if (isList && key === 'length') this.note(path, true);
      if (isMachinery || (isList && key === 'length')) return Reflect.get(value, key);
      const at = [...path, isList && /^\d+$/.test(key) ? Number(key) : key];
      this.note(at);
      if (!known.has(key)) known.set(key, this.viewOf(this.open(ownValue(value, key), at), at));
      return known.get(key);
    };
    const refuse = (): never => {
      throw new PresetkitError('INVALID_CONFIG', 'The config that it gets cannot be changed');
    };
    // The target is what Node shows to whoever logs the config.
    return new Proxy(isList ? [...(value as unknown[])] : { ...value }, {
      get: (_, key) => get(key),
      ownKeys: (target) => (this.note(path, true), Reflect.ownKeys(target)),
      getOwnPropertyDescriptor: (target, key) => {
        const own = Reflect.getOwnPropertyDescriptor(target, key);
        return own?.configurable
          ? { configurable: true, enumerable: true, get: () => get(key) }
          : own;
      },
      set: refuse,
      defineProperty: refuse,
      deleteProperty: refuse,
      preventExtensions: refuse,
      setPrototypeOf: refuse,
    });
  }

  private open(stored: unknown, path: Key[]): unknown {
    let value = stored;
    while (value instanceof Slot) {
      const outcome = this.force(value);
      this.isSecret ||= outcome.isSecret;
      for (const name of outcome.variables) this.variables.add(name);
      value = outcome.value;
    }
    if (value !== undefined && !this.isSecret) this.isSecret = this.host.isSecret(path);
    return value;
  }

  private note(path: Key[], isWhole = false): void {
    const text = formatPath(path);
    if (isWhole || !this.paths.has(text)) this.paths.set(text, { path, isWhole });
  }
}
