import type * as Os from 'node:os';
import { posix, win32 } from 'node:path';

/** Environment variables, like `process.env`. */
export type Variables = Readonly<Record<string, string | undefined>>;

/** Where one tool keeps a user's files. None of the folders need exist. */
export interface ToolFolders {
  config: string;
  /** The system's config folders, the most important first. */
  systemConfig: string[];
  data: string;
  cache: string;
  state: string;
  /** For sockets and locks. Without `XDG_RUNTIME_DIR` it is `run` inside `state`. */
  runtime: string;
}

export interface FolderOptions {
  /** Default: `process.env`. */
  processEnv?: Variables;
  /** Default: `process.platform`. */
  platform?: string;
}

export function homeFolder({
  processEnv = process.env,
  platform = process.platform,
}: FolderOptions): string {
  const given = processEnv[platform === 'win32' ? 'USERPROFILE' : 'HOME'];
  if (given && (platform === 'win32' ? win32 : posix).isAbsolute(given)) return given;
  let home = '';
  try {
    home = (require('node:os') as typeof Os).homedir();
  } catch {
    // A container's user may have no entry in the password file.
  }
  // Never a relative one, or the working folder could pass for the user's own.
  return win32.isAbsolute(home) ? home : '/';
}

/** `toolFolders`, for arguments that are known to be right. */
export function foldersOf(name: string, options: FolderOptions = {}): ToolFolders {
  const { processEnv = process.env, platform = process.platform } = options;
  const { join, isAbsolute, delimiter } = platform === 'win32' ? win32 : posix;
  const inside = (base: string | undefined): string | undefined =>
    base && isAbsolute(base) ? join(base, name) : undefined;
  const home = homeFolder(options);
  const inHome = (base: string): string => join(home, base, name);

  function platformFolders(): [
    config: string,
    system: string,
    data: string,
    cache: string,
    state: string,
  ] {
    if (platform === 'win32') {
      const local = inside(processEnv.LOCALAPPDATA) ?? inHome('AppData/Local');
      return [
        inside(processEnv.APPDATA) ?? inHome('AppData/Roaming'),
        inside(processEnv.ProgramData ?? processEnv.PROGRAMDATA) ?? join('C:/ProgramData', name),
        join(local, 'Data'),
        join(local, 'Cache'),
        join(local, 'State'),
      ];
    }
    if (platform !== 'darwin')
      return [
        inHome('.config'),
        join('/etc/xdg', name),
        inHome('.local/share'),
        inHome('.cache'),
        inHome('.local/state'),
      ];
    const support = '/Library/Application Support';
    return [
      inHome(support),
      join(support, name),
      inHome(support),
      inHome('Library/Caches'),
      inHome(support),
    ];
  }

  const [config, system, data, cache, ownState] = platformFolders();
  const systemConfig = (processEnv.XDG_CONFIG_DIRS ?? '')
    .split(delimiter)
    .flatMap((base) => inside(base) ?? []);
  const state = inside(processEnv.XDG_STATE_HOME) ?? ownState;
  return {
    config: inside(processEnv.XDG_CONFIG_HOME) ?? config,
    systemConfig: systemConfig.length > 0 ? systemConfig : [system],
    data: inside(processEnv.XDG_DATA_HOME) ?? data,
    cache: inside(processEnv.XDG_CACHE_HOME) ?? cache,
    state,
    runtime: inside(processEnv.XDG_RUNTIME_DIR) ?? join(state, 'run'),
  };
}
