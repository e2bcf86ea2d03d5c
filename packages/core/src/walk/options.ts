import { isPlain, mapValues, ownValue, valueAt, type Plain } from '@presetkit/merge-deep';
import { SchemaShape } from '@presetkit/schema';
import { remember, type Task } from '@presetkit/task';
import { warnAt } from '../fold/fold';
import { checkAnswer, type HookCaller } from '../hooks/caller';
import type { ExportedFunction } from '../load/exports';
import { overlay } from '../model/merger-traits';
import {
  below,
  invalidAt,
  wrongValue,
  originUnder,
  siteIn,
  withLocation,
  type Origin,
  type Site,
  type Warn,
} from '../model/origin';
import type { Values } from '../model/values';
import type { RunRedactor } from '../secrets/run-redactor';
import { asSchema } from '../validate/owners';
import { warnIfUnreadable } from '../validate/unreadable';
import { blameSite, Validator } from '../validate/validator';
import { warnOfDeprecated } from './deprecated-keys';

/** Options, and where they are written. */
export interface GivenOptions {
  options: Plain;
  site: Site;
}

/** A function that takes options. `origin` is its own, and `site` is where it is listed. */
export interface Callee {
  fn: ExportedFunction;
  origin: Origin;
  site: Site;
}

/** Deep-merges options into a new object. Later ones win, and lists replace. */
export function mergeOptions(all: readonly GivenOptions[], values: Values, warn?: Warn): Plain {
  const merged: Plain = {};
  for (const { options, site } of all)
    withLocation(site, () =>
      overlay(merged, values.copyAndCheck(options).value, { warn: warnAt(site, warn) }),
    );
  return merged;
}

/** The part of `checked` that was given, and not filled in by a schema. */
function givenPart(checked: unknown, given: unknown): unknown {
  if (!isPlain(checked) || !isPlain(given)) return checked;
  const keys = Object.keys(checked).filter((key) => ownValue(given, key) !== undefined);
  return Object.fromEntries(keys.map((key) => [key, givenPart(checked[key], given[key])]));
}

/** By a preset's final options: those that it was given, if its schema may have added to them. */
export const withoutDefaults = new WeakMap<object, Plain>();

/** Works out the options that a preset function or a plugin's factory is called with. */
export class OptionsResolver {
  private readonly shapes = new Map<unknown, SchemaShape>();

  constructor(
    private readonly props: object | undefined,
    private readonly top: Origin,
    private readonly caller: HookCaller,
    private readonly values: Values,
    private readonly redactor: RunRedactor,
    private readonly warn: Warn,
  ) {}

  /** Like `mergeOptions`, for the final options, whose warnings count. */
  merge(given: readonly GivenOptions[]): Plain {
    return mergeOptions(given, this.values, this.warn);
  }

  /** From the weakest: the schema's defaults, the tool's props, `written` in order, and the `options` hook. */
  *forPreset(callee: Callee, id: string | undefined, written: GivenOptions[]): Task<Plain> {
    const { caller, values, top } = this;
    const { origin, site } = callee;
    const given = [...written];
    let options = this.merge(given);
    const args = (): unknown[] => [
      values.copy(options),
      caller.addSurroundings(origin, {
        id,
        source: origin.source,
        file: origin.file,
        api: caller.api,
      }),
    ];
    yield* caller.each('options', site, args, function* step(tap) {
      const [before, own] = [options, args()];
      const answer = (yield* caller.call(tap, site, own)) ?? own[0];
      if (!isPlain(answer))
        throw invalidAt(site, `${tap.name} must return an object of options, or undefined`);
      options = checkAnswer(tap, site, () => values.copyAndCheck(answer).value);
      const changed = mapValues(options, (one, key) =>
        values.equal(ownValue(before, key), one) ? undefined : one,
      );
      given.push({ options: changed, site: siteIn(originUnder(top, tap.name)) });
      return answer;
    });
    const checked = yield* this.check(callee, options, given);
    if (!this.props) {
      if (callee.fn.optionsSchema)
        withoutDefaults.set(checked, givenPart(checked, options) as Plain);
      return checked;
    }
    const props = { options: { ...this.props }, site: siteIn(top, 'props') };
    const own = { options: givenPart(checked, options) as Plain, site };
    const final = mergeOptions([{ options: checked, site }, props, own], values);
    if (callee.fn.optionsSchema) withoutDefaults.set(final, mergeOptions([props, own], values));
    return final;
  }

  /** Checks options against the function's `optionsSchema`, and fills in its defaults. `given` is what they were merged from. */
  *check({ fn, origin, site }: Callee, options: Plain, given: GivenOptions[]): Task<Plain> {
    const schema = fn.optionsSchema;
    if (schema === undefined) {
      this.redactor.addOptions(options);
      return options;
    }
    const name = `optionsSchema of "${origin.source}"`;
    const shape = remember(this.shapes, schema, () => this.shapeOf(schema, name, origin));
    const secrets = this.redactor.addOptions(options, shape);
    const subject = (key: string): string => `The option ${key} of "${origin.source}"`;
    for (const one of given)
      warnOfDeprecated(one.options, one.site, { shapes: [shape] }, this.values, this.warn, subject);
    const validator = new Validator(this.values, this.caller.sync, (path) => secrets.covers(path));
    const checked = yield* validator.check(options, shape, {
      name,
      summary: `The options of "${origin.source}" are not valid`,
      origin,
      blame(path) {
        const last = given.findLast((one) => valueAt(one.options, path) !== undefined);
        return blameSite(last ? below(last.site, ...path) : site);
      },
    });
    if (isPlain(checked)) return checked;
    throw wrongValue(siteIn(origin), `The ${name} must give an object`, checked);
  }

  private shapeOf(schema: unknown, name: string, origin: Origin): SchemaShape {
    const shape = new SchemaShape(asSchema(schema, name, origin));
    warnIfUnreadable(shape, name, this.warn, { file: origin.file, via: origin.chain });
    return shape;
  }
}
