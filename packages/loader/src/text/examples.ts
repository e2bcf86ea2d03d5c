import { types } from 'node:util';
import { isDirective, isList, isPlain, operandsOf } from '@presetkit/merge-deep';
import { remember } from '@presetkit/task';
import { constantCase } from './names';

export type Kind = 'string' | 'number' | 'bigint' | 'boolean' | 'null' | 'date' | 'list' | 'object';

const MOST_SHAPES = 20;

function kindOf(value: unknown): Kind | [] {
  if (value === null) return 'null';
  if (isList(value)) return 'list';
  if (isPlain(value)) return 'object';
  if (types.isDate(value)) return 'date';
  const type = typeof value;
  return type === 'string' || type === 'number' || type === 'bigint' || type === 'boolean'
    ? type
    : [];
}

function lookThrough(value: unknown): unknown[] {
  if (!isDirective(value)) return [value];
  return operandsOf(value).flatMap(({ role, value: operand }) =>
    role === 'item' ? [] : lookThrough(operand),
  );
}

/** What the values at one path show. */
class Summary {
  readonly kinds = new Set<Kind>();
  readonly fields = new Map<string, Examples>();
  /** The keys by their names in a variable. */
  readonly keysByName = new Map<string, string[]>();
  /** The length of the longest key or name. */
  longest = 0;
  hasDashedKey = false;
  /** The first item of each shape, so that the items of a long list don't all get each other's keys. */
  readonly items = new Examples();
  private readonly shapes = new Set<string>();

  add(value: unknown): void {
    for (const kind of [kindOf(value)].flat()) this.kinds.add(kind);
    if (isList(value)) this.addItems(value);
    if (!isPlain(value)) return;
    for (const [key, inner] of Object.entries(value)) {
      const field = remember(this.fields, key, () => this.newField(key));
      for (const one of lookThrough(inner)) field.add(one);
    }
  }

  private newField(key: string): Examples {
    const name = constantCase(key);
    remember(this.keysByName, name, () => []).push(key);
    this.longest = Math.max(this.longest, key.length, name.length);
    this.hasDashedKey ||= key.includes('-');
    return new Examples();
  }

  private addItems(list: unknown[]): void {
    for (const item of list) {
      if (this.shapes.size === MOST_SHAPES) return;
      const shape = JSON.stringify(
        isPlain(item)
          ? Object.entries(item).map(([key, value]) => [key, kindOf(value)])
          : kindOf(item),
      );
      if (!this.shapes.has(shape)) this.items.add(item);
      this.shapes.add(shape);
    }
  }
}

/** The values that have stood at one path. Each is read once, and only if that path is asked about. */
export class Examples {
  private readonly unread: unknown[];
  private read: Summary | undefined;

  constructor(...values: unknown[]) {
    this.unread = values;
  }

  get summary(): Readonly<Summary> {
    const summary = (this.read ??= new Summary());
    for (const value of this.unread.splice(0)) summary.add(value);
    return summary;
  }

  add(value: unknown): void {
    this.unread.push(value);
  }
}
