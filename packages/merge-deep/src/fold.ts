import { formatPath, type Key } from '@presetkit/errors';
import { applyDirectives } from './apply-directives';
import { mergeCustomized, type Customizer } from './customized';
import { computeOf, isDeferInUse } from './deferred';
import { badDirective, DELETED, isDirectiveKey } from './directives';
import { mergeLists } from './lists';
import { warnOfMisspelt } from './misspelt';
import { rulesAt, type ArrayStrategy, type Merging, type Rules } from './rules';
import { tooDeep } from './too-deep';
import { isList, isPlain, ownValue, symbolsOf, type Fields, type Plain } from './values';

export interface FoldSettings {
  arrays: ArrayStrategy;
  rules: Rules | undefined;
  customizer: Customizer | undefined;
  maxDepth: number;
}

/** Those who follow a fold. */
export interface FoldListeners {
  /** Told of each path whose value was set as a whole, as opposed to merged key by key. */
  report?: (path: readonly Key[]) => void;
  /** Told of what is probably a mistake, at a path in the layer. */
  warn?: (code: string, summary: string, path: Key[], hint?: string) => void;
}

/** One layer on its way into a draft. The draft is changed, and shares no data with the layer. */
export class Fold implements Merging {
  readonly path: Key[] = [];
  readonly warn: Merging['warn'];
  readonly report: FoldListeners['report'];
  private customizer: Customizer | undefined;

  constructor(
    private readonly settings: FoldSettings,
    private readonly layer: Plain,
    { report, warn }: FoldListeners = {},
  ) {
    this.report = report;
    this.warn =
      warn && ((code, summary, keys, hint) => warn(code, summary, [...this.path, ...keys], hint));
    this.customizer = settings.customizer;
  }

  into(draft: Plain): Plain {
    return this.value(draft, this.layer, this.settings.rules) as Plain;
  }

  merge(current: unknown, next: unknown, rules: Rules | undefined, ...keys: Key[]): unknown {
    const depth = this.path.length;
    this.path.push(...keys);
    const merged = this.value(current, next, rules);
    this.path.length = depth;
    return merged;
  }

  mergeItem(current: unknown, next: unknown, rules: Rules | undefined, ...keys: Key[]): unknown {
    const merged = this.merge(current, next, rules, ...keys);
    if (merged !== DELETED) return merged;
    const hint = 'To take an item out of a list, write $remove: [item] in place of the list.';
    throw badDirective('An item of a list cannot delete itself', [...this.path, ...keys], hint);
  }

  private value(current: unknown, next: unknown, rules: Rules | undefined): unknown {
    const strategy = rules?.strategy;
    const form = next === null || next === false ? undefined : rules?.form;
    if (!form && (typeof next !== 'object' || next === null)) {
      return strategy === 'keep' && current !== undefined ? current : next;
    }
    const { maxDepth, arrays } = this.settings;
    if (this.path.length >= maxDepth) throw tooDeep(this.layer, this.path, maxDepth);
    const keys = isPlain(next) ? Object.keys(next) : undefined;
    if (keys?.some(isDirectiveKey)) return applyDirectives(current, next as Plain, rules, this);
    if (isDeferInUse() && strategy !== 'keep' && (computeOf(current) || computeOf(next)))
      return this.deferred(next, rules);
    if (keys && (keys[0]?.[0] === '$' || Array.isArray(current)))
      warnOfMisspelt(current, next as Plain, keys, rules, this);
    if (form) return form.merge(current, next, rules as Rules, this);
    if (strategy === 'reference') return next;
    if (strategy === 'keep' && current !== undefined) return current;
    if (isList(next)) {
      const isDefault = strategy === undefined || strategy === 'deep' || strategy === 'keep';
      return mergeLists(
        isList(current) ? current : [],
        next,
        isDefault ? (rules?.arrays ?? arrays) : strategy,
        rules,
        this,
      );
    }
    if (!keys) return next;
    if (rules?.isForKey && isPlain(current)) this.warnOfListRule(rules);
    return this.object(
      strategy !== 'replace' && isPlain(current) ? current : {},
      next as Plain,
      keys,
      rules,
    );
  }

  /** Nothing is known of a deferred value yet, so it cannot be merged: the later side replaces the earlier. */
  private deferred(next: unknown, rules: Rules | undefined): unknown {
    if (computeOf(next)) return next;
    if ((isPlain(next) || isList(next)) && rules?.strategy !== 'replace') {
      const summary = `"${formatPath(this.path)}" replaces a deferred value, and is not merged with it`;
      const hint = 'If that is meant, use $replace. If not, defer the keys or items one by one.';
      this.warn?.('REPLACED_DEFERRED', summary, [], hint);
    }
    return this.value(undefined, next, rules);
  }

  /** Two objects have met. `append` describes what happens to their keys, so it gets no warning. */
  private warnOfListRule({ strategy }: Rules): void {
    const name = typeof strategy === 'object' ? 'matchBy' : strategy;
    if (name !== 'prepend' && name !== 'unique' && name !== 'matchBy') return;
    const at = formatPath(this.path);
    const summary = `The merger's rule "${name}" is for lists, but "${at}" is an object, and is merged key by key`;
    const hint = 'For the lists inside it, end the rule\'s path with ".*".';
    this.warn?.('UNUSED_RULE', summary, [], hint);
  }

  private object(draft: Plain, next: Plain, keys: string[], rules: Rules | undefined): Plain {
    if (this.customizer) mergeCustomized(draft, next, rules, this.customizer, this);
    else {
      // Most loads end before V8 optimises this, and until then `for…of` allocates at every step.
      for (let index = 0; index < keys.length; index++) {
        const key = keys[index] as string;
        this.key(draft, key, next[key], rules);
      }
    }
    const symbols = symbolsOf(next);
    if (symbols.length > 0) this.symbols(draft, next, symbols, rules);
    return draft;
  }

  private symbols(draft: Plain, next: Plain, symbols: symbol[], rules: Rules | undefined): void {
    for (const symbol of symbols) {
      this.key(draft, symbol, ownValue(next, symbol), rules);
      // A path has only a symbol's text, which doesn't lead to the value.
      this.report?.(this.path);
    }
  }

  /** Merges one key of a layer's object into the draft's. */
  key(draft: Fields, key: string | symbol, next: unknown, rules: Rules | undefined): void {
    if (next === undefined || key === '__proto__') return;
    if (typeof next !== 'object' && !rules && !this.report) return void (draft[key] = next);
    const current = ownValue(draft, key);
    const name = typeof key === 'string' ? key : String(key);
    this.path.push(name);
    const merged = this.value(current, next, rulesAt(rules, name));
    if (merged === DELETED) delete draft[key];
    else draft[key] = merged;
    if (this.report && (merged !== current || !isPlain(merged))) this.report(this.path);
    this.path.pop();
  }

  /** Sets a key to what a customizer gave. That is copied, and the customizer is not asked about its parts. */
  answer(draft: Plain, key: string, answer: unknown, rules: Rules | undefined): void {
    const { customizer } = this;
    this.customizer = undefined;
    if (Object.hasOwn(draft, key)) draft[key] = undefined;
    this.key(draft, key, answer, rules);
    this.customizer = customizer;
  }
}
