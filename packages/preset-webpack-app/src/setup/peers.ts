import type { JsonSchema, PresetContext } from '@presetkit/core';
import { foldersOfChain } from '@presetkit/core/internal';
import { findPeers } from '@presetkit/modules';
import { projectOf } from './project';

/** The packages that a part uses. */
export interface Needs {
  /** This build fails without them. */
  now: string[];
  /** Those of every mode. An error lists them too, so that one install is enough. */
  ever: string[];
}

export interface PeerOptions {
  /** The app sets this, and then reports what all its parts lack in one error. */
  deferPeers?: boolean;
}

export const peerProperties = {
  deferPeers: {
    type: 'boolean',
    description: 'The app sets this, and then reports what all its parts lack in one error.',
  },
} satisfies Record<string, JsonSchema>;

/**
 * A part's note to the app, among the plugins of the config so far. The app cannot ask its parts
 * beforehand, since a config above it may switch them off or give them other options.
 */
export interface PeerNote {
  peersOfPart: Needs;
}

/** By its shape, since the part may come from another copy of this package. */
export function isPeerNote(plugin: unknown): plugin is PeerNote {
  return 'peersOfPart' in Object(plugin);
}

/** Finds optional packages: in the project, and then beside each preset that led here. */
export class Peers {
  private readonly folders: string[];

  constructor(context: PresetContext | undefined) {
    this.folders = [projectOf(context), ...foldersOfChain(context), __dirname];
  }

  file(name: string): string {
    return findPeers([name], ...this.folders)[name] as string;
  }

  has(name: string): boolean {
    try {
      return Boolean(this.file(name));
    } catch {
      return false;
    }
  }

  load<Exports>(name: string): Exports {
    return require(this.file(name)) as Exports;
  }

  /** Throws if this build lacks a package, with all that any build would lack. */
  check(all: Needs[]): void {
    if (all.every(({ now }) => now.every((name) => this.has(name)))) return;
    findPeers(
      all.flatMap(({ ever }) => ever),
      ...this.folders,
    );
  }

  /** For a part: the notes that it must leave, and whether it can go on. */
  report(needs: Needs, { deferPeers }: PeerOptions): { notes: PeerNote[]; isReady: boolean } {
    if (!deferPeers) this.check([needs]);
    const missing = needs.ever.filter((name) => !this.has(name));
    return {
      notes: deferPeers && missing.length > 0 ? [{ peersOfPart: needs }] : [],
      isReady: !needs.now.some((name) => missing.includes(name)),
    };
  }
}
