import { isPlain, ownValue, rulesOf, type Rules } from '@presetkit/merge-deep';
import { APPEND, each, listForm, listOf, LISTS_REPLACE, namesOr, SET } from './lists';
import { LATER_FIRST, laterFirst, laterLast } from './order';

function pathsOf(proxy: unknown): unknown {
  const paths = isPlain(proxy) && (proxy.context ?? proxy.path ?? proxy.pathFilter);
  return paths ? listOf(paths) : proxy;
}

function mountOf(folder: unknown): unknown {
  const directory = isPlain(folder) ? folder.directory : folder;
  return [directory, listOf(ownValue(folder, 'publicPath') ?? '/')];
}

/** The options of Node's TLS server. Authorities add up, but a later certificate is the one to show. */
export const TLS = rulesOf(
  {},
  { ...each(SET, 'ca', 'crl'), ...each(LISTS_REPLACE, 'cert', 'key', 'pfx') },
);

/** A header that is set twice, in whichever case, has the last value. */
const HEADERS = laterLast({ '*': LISTS_REPLACE });

const setOr = (below: Record<string, Rules>): Rules => rulesOf({ form: SET.form }, below);

/** webpack-dev-server gives a request to the first proxy, folder or rewrite that fits. */
export const DEV_SERVER = rulesOf(
  {},
  {
    allowedHosts: namesOr((value) => value === 'all' || value === 'auto'),
    // Never merged: the credentials for one target must not go to another.
    proxy: rulesOf({ form: listForm(laterFirst(pathsOf)) }),
    static: rulesOf(
      { form: listForm(laterFirst(mountOf)) },
      { publicPath: SET, staticOptions: rulesOf({}, each(LATER_FIRST, 'extensions', 'index')) },
    ),
    historyApiFallback: rulesOf(
      {},
      {
        rewrites: rulesOf({ form: listForm(laterFirst((one) => ownValue(one, 'from') ?? one)) }),
        htmlAcceptHeaders: SET,
      },
    ),
    headers: HEADERS,
    devMiddleware: rulesOf({}, { headers: HEADERS, methods: SET }),
    open: setOr({ target: SET, app: rulesOf({}, { name: LATER_FIRST, arguments: APPEND }) }),
    watchFiles: setOr({ paths: SET }),
    server: rulesOf({}, { options: TLS }),
  },
);
