import { pathToFileURL } from 'node:url';
import type { Syntax } from '../compile/syntax';
import type { Mode } from '../host/runtime';
import type { Target } from '../resolve/imports';

/** One import or `require` of a module, and what it led to. */
export interface Link {
  specifier: string;
  mode: Mode;
  /** Absent if nothing was found, which a new file may change. */
  target: Target | undefined;
  /** For an own file, or a library that Node cannot run. */
  module?: Module;
  /** False for an `import()` that is written, but has not been called. */
  isLoaded: boolean;
}

/** One version of a file, which runs at most once. */
export class Module {
  readonly links = new Map<string, Link>();
  state: 'new' | 'running' | 'done' | 'failed' = 'new';
  runBy: 'node' | 'evaluator' | undefined;
  /** An ES module's namespace, or `module.exports`. */
  exports: unknown;
  /** Whether `exports` is a namespace. Until it has run, that is what its syntax suggests. */
  isNamespace: boolean;
  /** What Node threw when it would not link this module. */
  refusal: unknown;
  /** It is to run again, though nothing has changed. */
  isExpired = false;
  /** Whether the host program has loaded this version too. For an ES module that is often not known. */
  isShared: boolean | undefined;
  /** It is the host's, and its file has changed since the process started: maybe after the host loaded it. */
  mayBeStale = false;

  /** `version` counts from 0 in this process. `extension` is in lower case, and may be that of a link to the file. */
  constructor(
    readonly file: string,
    readonly extension: string,
    readonly text: string,
    readonly syntax: Syntax,
    readonly version: number,
  ) {
    this.isNamespace = syntax.format === 'module';
  }

  get plainUrl(): string {
    return pathToFileURL(this.file).href;
  }

  /** Node never forgets an ES module, so each later version has a URL of its own. */
  get url(): string {
    return this.urlFor(this.plainUrl);
  }

  get isTypeScript(): boolean {
    return this.extension.includes('ts');
  }

  /** Whether its text has a word by which it could call `require`. */
  get mayRequire(): boolean {
    return this.extension !== '.json' && /\b(require|createRequire)\b/.test(this.text);
  }

  /** This version's form of a URL of its file, which may have a query of its own. */
  urlFor(plain: string): string {
    if (this.version === 0) return plain;
    const url = new URL(plain);
    url.searchParams.append('presetkit', String(this.version));
    return url.href;
  }
}

/** The modules, and all that they lead to by the links that `follows` accepts. */
export function closureOf(
  start: Iterable<Module>,
  follows: (link: Link) => unknown = () => true,
): Set<Module> {
  const found = new Set(start);
  for (const { links } of found)
    for (const link of links.values()) if (link.module && follows(link)) found.add(link.module);
  return found;
}
