import type * as Yaml from 'yaml';
import type { SourceText } from '../text/position';
import { loadYaml } from './libraries';
import { checkNumber } from './numbers';

let oldTags: Yaml.ScalarTag[] | undefined;

/** What YAML 1.1 makes of plain text, if that is a number or a boolean. */
function inOldYaml(text: string): unknown {
  oldTags ??= new (loadYaml().Schema)({ schema: 'yaml-1.1' }).tags.filter(({ tag }) =>
    /:(?:bool|int|float)$/.test(tag),
  ) as Yaml.ScalarTag[];
  const read = oldTags.find(({ test }) => test?.test(text))?.resolve(text, () => {}, {});
  return loadYaml().isScalar(read) ? read.value : read;
}

/** Warns of a scalar that is probably not read as it was meant. `isOld`: the file says `%YAML 1.1`. */
export function checkScalar(source: SourceText, scalar: Yaml.Scalar, isOld: boolean): void {
  const { value, source: text = '', range, type, tag } = scalar;
  const offset = range?.[0] ?? 0;
  const doubt = (summary: string, hint: string): void =>
    source.warn('AMBIGUOUS_VALUE', summary, offset, hint);
  if (typeof value === 'number') checkNumber(source, text, offset);
  // Two digits, as of a month or an hour, are the same number in every reading.
  if (typeof value === 'number' && /^[-+]?0\d{2,}$/.test(text)) {
    doubt(
      'This number starts with 0, but is read as decimal and without its zeros',
      'Start an octal number with 0o. Put text in quotes.',
    );
  } else if (isOld && type === 'PLAIN' && !tag && typeof value === 'string') {
    const meant = inOldYaml(text);
    if (meant === undefined || Number.isNaN(meant)) return;
    doubt(
      `This is a ${typeof meant} in YAML 1.1, but the file is read as YAML 1.2, in which it is text`,
      'Write true, false or a decimal number, or put text in quotes.',
    );
  }
}
