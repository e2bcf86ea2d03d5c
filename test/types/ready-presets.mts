import { createWebpackMerge, functionalMerge, karmaMerge, presets, webpackMerge } from 'presetkit';
import bivrostApi, { ApiError, retry, type Api } from 'presetkit/presets/bivrost-api';
import karma from 'presetkit/presets/karma';
import app, { styles, type StylesOptions } from 'presetkit/presets/webpack-app';
import development from 'presetkit/presets/webpack-development';
import page from 'presetkit/presets/webpack-index-templates';
import production, { type Options } from 'presetkit/presets/webpack-production';
import { exactly } from './exactly.js';

const options: Options = { sourceMaps: 'hidden' };
presets()([production, options], development({ port: 3000 }), page({ dest: 'a.html' }))(
  webpackMerge,
);
presets()(karma)(karmaMerge);
createWebpackMerge({ unique: ['HtmlWebpackPlugin', Map], rules: { entry: 'replace' } });
// @ts-expect-error not one of the choices
production({ sourceMaps: 'inline' });

const css: StylesOptions = { sass: false };
presets()(app({ styles: css, page: { root: 'app' }, assets: false }), [styles, css])(webpackMerge);
// @ts-expect-error a part's options are checked too
app({ development: { port: '80' } });

const api = presets()(bivrostApi, [retry, { retries: 1 }])<Api>(functionalMerge);
try {
  exactly<{ id: number }>()(await api<{ id: number }>('GET /:id', { params: { id: 1 } }), true);
} catch (error) {
  if (error instanceof ApiError) exactly<number | undefined>()(error.status, true);
}
