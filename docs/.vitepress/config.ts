import { defineConfig } from 'vitepress';
import { packageNames } from '../../tools/installs/src/workspace';

const page = (text: string, link: string): { text: string; link: string } => ({ text, link });

export default defineConfig({
  title: 'sf',
  description: 'Special functions, distributions, quadrature and optimisers for TypeScript',
  base: process.env.SF_DOCS_BASE ?? '/',
  srcExclude: ['public/**'],
  head: [['link', { rel: 'icon', href: 'data:,' }]],
  // The playground's chunk holds every package.
  vite: { build: { chunkSizeWarningLimit: 1500 } },
  themeConfig: {
    nav: [page('Playground', '/playground'), { ...page('Reference', '/reference/index.html'), target: '_self' }],
    search: { provider: 'local' },
    sidebar: [
      {
        text: 'Guide',
        items: [
          page('Start', '/'),
          page('Errors and policies', '/errors'),
          page('Batch calls', '/batch'),
          page('Complex arguments', '/complex'),
          page('Coming from elsewhere', '/names'),
          page('Playground', '/playground'),
        ],
      },
      {
        text: 'Packages',
        items: packageNames().map((name) => page(`@sf/${name}`, `/families/${name}`)),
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
