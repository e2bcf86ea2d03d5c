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
  readonly variables = new Set<string>();
  /** The values that were read at the paths of secrets, and at other paths. */
  private readonly secrets = new Set<unknown>();
  private readonly others = new Set<unknown>();
  /** By their text: the paths that were read, and whether each was read as a whole. */
  private readonly paths = new Map<string, { path: Key[]; isWhole: boolean }>();

  /** `force` settles a slot, or throws. */
  constructor(
    private readonly root: unknown,
    private readonly host: Pick<Host, 'isData' | 'isSecret' | 'isVariable'>,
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
    };
  }

  /**
   * The parts of an outcome that count as made from a secret. Once one was read, that is all but the plain
   * values that it only passes on, or a copy of `db` would make a secret of its host, wherever that stands.
   */
  secretsIn(outcome: unknown, path: Key[]): Key[][] {
    const { secrets, others, host } = this;
    if (secrets.size === 0) return [];
    // The keys of a secret object are secret too.
    if (!host.isData(outcome) || [...secrets].some((one) => host.isData(one))) return [path];
    const texts = [...secrets].filter((one) => typeof one !== 'object').map(String);
    const visit = (value: unknown, at: Key[]): Key[][] => {
      if (!host.isData(value)) return others.has(value) && !secrets.has(value) ? [] : [at];
      if (Array.isArray(value)) return value.flatMap((item, index) => visit(item, [...at, index]));
      if (Object.keys(value).some((key) => texts.some((text) => key.includes(text)))) return [at];
      return Object.entries(value).flatMap(([key, inner]) => visit(inner, [...at, key]));
    };
    return visit(outcome, path);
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
      for (const name of outcome.variables) this.variables.add(name);
      value = outcome.value;
    }
    if (this.host.isVariable?.(path)) this.variables.add(formatPath(path));
    if (value !== undefined) (this.host.isSecret(path) ? this.secrets : this.others).add(value);
    return value;
  }

  private note(path: Key[], isWhole = false): void {
    const text = formatPath(path);
    if (isWhole || !this.paths.has(text)) this.paths.set(text, { path, isWhole });
  }
}
