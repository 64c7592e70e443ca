import plugin from '@vscode/markdown-it-katex';
import { defineConfig } from 'vitepress';
import { packageNames } from '../../tools/installs/src/workspace';

/** It is CommonJS, so Node gives its whole `exports` as the default. */
const katex = (plugin as unknown as { default: (markdown: unknown, options: unknown) => void }).default;

const page = (text: string, link: string): { text: string; link: string } => ({ text, link });

export default defineConfig({
  title: 'sf',
  description: 'Special functions, distributions, quadrature and optimisers for TypeScript',
  base: process.env.SF_DOCS_BASE ?? '/',
  srcExclude: ['public/**'],
  head: [['link', { rel: 'icon', href: 'data:,' }]],
  markdown: { config: (markdown) => markdown.use(katex, { throwOnError: true }) },
  // The playground's chunk holds every package.
  vite: { build: { chunkSizeWarningLimit: 3000 } },
  themeConfig: {
    nav: [
      page('Functions', '/functions'),
      page('Playground', '/playground'),
      { ...page('Reference', '/reference/index.html'), target: '_self' },
    ],
    search: { provider: 'local' },
    sidebar: [
      { items: [page('Start', '/'), page('Index of functions', '/functions'), page('Playground', '/playground')] },
      {
        text: 'Guides',
        items: [
          page('Fit a law', '/guides/fit-a-law'),
          page('Fit a curve', '/guides/fit-a-curve'),
          page('A p-value, or power', '/guides/p-value-and-power'),
          page('An awkward integral', '/guides/awkward-integral'),
          page('A Monte Carlo run', '/guides/monte-carlo'),
          page('Test your own function', '/guides/test-a-function'),
          page('DuckDB and Arrow', '/duckdb'),
        ],
      },
      {
        text: 'Conventions',
        items: [
          page('Errors and policies', '/errors'),
          page('Batch calls', '/batch'),
          page('Complex arguments', '/complex'),
          page('Coming from elsewhere', '/names'),
        ],
      },
      {
        text: 'Packages',
        items: packageNames()
          .sort()
          .map((name) => page(`@sf/${name}`, `/families/${name}`)),
      },
      { text: 'Figures', items: [page('Accuracy', '/accuracy'), page('Speed', '/speed')] },
      {
        text: 'More',
        items: [
          page('Test kit reference', '/testkit'),
          page('Architecture', '/architecture'),
          page('Releases', '/releasing'),
        ],
      },
    ],
  },
});
