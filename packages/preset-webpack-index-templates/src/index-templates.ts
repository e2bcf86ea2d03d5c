import type { JsonSchema, PresetContext } from '@presetkit/core';
import { foldersOfChain } from '@presetkit/core/internal';
import { findPeers } from '@presetkit/modules';
import type Html from 'html-webpack-plugin';
import { encoders } from './encoders';
import { escapeHidden, hideMarkup } from './escape';

export interface Options {
  /** The template: an absolute path, or one from webpack's `context`. Default: an empty page. */
  src?: string;
  /** The page's name in the output folder. Default: `index.html`. */
  dest?: string;
  /** JSON values for the template. They are printed as text, never as markup. */
  variables?: Record<string, unknown>;
  /** The entries whose scripts the page gets. Default: all. */
  chunks?: string[];
  /** Makes the empty page one for an app, with an element of this id and a viewport for phones. */
  root?: string | false;
}

const optionsSchema: JsonSchema = {
  properties: {
    src: { type: 'string', minLength: 1 },
    dest: { type: 'string', minLength: 1 },
    variables: {
      type: 'object',
      // The plugin's own parameters, which a template may need.
      properties: { htmlWebpackPlugin: false, compilation: false, webpackConfig: false },
      additionalProperties: { $ref: '#/definitions/json' },
    },
    chunks: { type: 'array', items: { type: 'string' } },
    root: {
      anyOf: [{ type: 'string', pattern: '^[\\w-]+$' }, { const: false }],
      description: 'The id of an element that the empty page gets, for an app to render into.',
    },
  },
  additionalProperties: false,
  definitions: {
    json: {
      type: ['string', 'number', 'boolean', 'null', 'array', 'object'],
      items: { $ref: '#/definitions/json' },
      additionalProperties: { $ref: '#/definitions/json' },
    },
  },
};

const VIEWPORT = '<meta name="viewport" content="width=device-width, initial-scale=1">';

function withRoot(emptyPage: string, id: string): string {
  return emptyPage
    .replace('<title>', `${VIEWPORT}$&`)
    .replace('<body>', `$&<div id="${id}"></div>`);
}

/** Adds one HTML page to a webpack build. List it again, with other options, for another page. */
export function indexTemplates(
  { src = 'auto', dest = 'index.html', variables = {}, chunks, root }: Options = {},
  context?: PresetContext,
): Record<string, unknown> {
  const Base = require(
    findPeers(['html-webpack-plugin'], __dirname, ...foldersOfChain(context))[
      'html-webpack-plugin'
    ],
  ) as typeof Html;

  // Under the same name, by which `unique` and directives know it.
  class HtmlWebpackPlugin extends Base {
    override apply(compiler: Parameters<Html['apply']>[0]): void {
      super.apply(compiler);
      compiler.hooks.thisCompilation.tap('presetkit', (compilation) => {
        Base.getHooks(compilation).afterTemplateExecution.tap('presetkit', (page) => {
          if (page.plugin !== this) return page;
          const html = escapeHidden(page.html);
          const isEmpty = /[/\\]default_index\.ejs/.test(this.options?.template ?? '');
          return { ...page, html: root && isEmpty ? withRoot(html, root) : html };
        });
      });
    }
  }

  const templateParameters = hideMarkup(JSON.parse(JSON.stringify(variables)) as typeof variables);
  const title = String(templateParameters.title ?? 'App');
  return {
    plugins: [
      new HtmlWebpackPlugin({
        template: src,
        filename: dest,
        title,
        templateParameters: { ...encoders(), ...templateParameters },
        chunks: chunks ?? 'all',
      }),
    ],
  };
}
indexTemplates.optionsSchema = optionsSchema;
