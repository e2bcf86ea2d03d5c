import { isAbsolute } from 'node:path';
import { inspect } from 'node:util';
import { describeThrown, PresetkitError } from '@presetkit/errors';
import { SecretTexts, type TextKind } from './secret-texts';
import { mapStrings } from './strings';

/** The fields of an answer that name a file, which stays usable if its folder is called like a password. */
const FILE_FIELDS = ['file', 'cwd', 'lock', 'out', 'through', 'importedFiles'];
const MESSAGE_FIELDS = ['message', 'hint', 'notes', 'error'];

/** Takes the secrets that it knows out of every text that leaves presetkit. */
export class Redactor {
  protected readonly texts = new SecretTexts();

  /** Learns the secrets of a run that has ended. */
  include(other: Redactor | undefined): void {
    if (other) this.texts.add(() => other.texts.all);
  }

  /** Masks the secrets, and each line of one, wherever they stand in a message. */
  maskText(text: string): string {
    return this.texts.mask(text, 'message');
  }

  /** Masks secrets where the strings of a value quote them, as a URL does a password. */
  maskQuotes(value: unknown): unknown {
    return this.mask(value, () => 'value');
  }

  /** For an answer or an error's details, which have both values and messages. */
  maskAnswer<T>(answer: T): T {
    return this.mask(answer, (text, key = '') => {
      if (FILE_FIELDS.includes(key) && isAbsolute(text)) return undefined;
      return key === 'path' ? 'key' : MESSAGE_FIELDS.includes(key) ? 'message' : 'value';
    }) as T;
  }

  /** A schema library, a hook or a preset may have quoted a secret in an error. */
  maskError(error: PresetkitError): PresetkitError {
    if (this.texts.all.size === 0) return error;
    const { cause, ...details } = error.details;
    const whole = inspect(cause, { depth: 8, maxStringLength: null, maxArrayLength: null });
    const isSafe = this.maskText(whole) === whole;
    return new PresetkitError(error.code, this.maskText(error.summary), {
      ...this.maskAnswer(details),
      ...('cause' in error.details && {
        cause: isSafe ? cause : new Error(this.maskText(describeThrown(cause))),
      }),
    });
  }

  private mask(
    value: unknown,
    kindOf: (text: string, key?: string) => TextKind | undefined,
  ): unknown {
    const { texts } = this;
    if (texts.all.size === 0) return value;
    const change = (text: string, key?: string): string => {
      const kind = kindOf(text, key);
      return kind ? texts.mask(text, kind) : text;
    };
    return mapStrings(value, change, (key) => texts.mask(key, 'key'));
  }
}
