import { double } from './helper';

enum Level {
  Quiet,
  Loud,
}

export default {
  presets: [['./web.cjs', { tls: true }]],
  port: 8443,
  hosts: ['own'],
  old: { $delete: true },
  level: Level.Loud,
  match: /\.tsx?$/,
  retry: (attempt: number): number => double(attempt) * 100,
  async ready<T>(value: T, { quiet = false }: { quiet?: boolean } = {}) {
    // A comment is a part of the source.
    return quiet ? undefined : (value as unknown as string);
  },
  Reporter: class Reporter {
    lines: string[] = [];
    constructor(private readonly name: string) {}
  },
};
