/** `npm run docs-test`: uses the built manual in Chromium, and saves screenshots in docs/.vitepress/generated. */
import assert from 'node:assert/strict';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { type Page, visit } from '@sf/tools-engines/browser';
import { ROOT } from '@sf/tools-installs/workspace';
import type { Entry } from './entry';
import { manualPages, readFile } from './pages';
import { Reader } from './reader';
import { usePlayground } from './usePlayground';

const SITE = join(ROOT, 'docs/.vitepress/dist');
if (!existsSync(SITE)) throw new Error('the manual is not built; run npm run docs');

const entries = JSON.parse(readFile('docs/.vitepress/generated/catalogue.json')) as Entry[];

const brokenImages = (page: Page): Promise<string[]> =>
  page.evaluate(
    'Promise.all([...document.images].map((image) => image.decode().then(() => [], () => [image.src]))).then((all) => all.flat())',
  );

async function readPages(reader: Reader): Promise<void> {
  const { page } = reader;
  const anchors = new Map<string, string[]>();
  const links: URL[] = [];
  await reader.use('phone');
  await reader.open('index.html');
  for (const file of manualPages()) {
    await reader.follow(file.replace(/^docs\/(.*)md$/, '$1html'));
    assert.equal(await page.locator('main h1').count(), 1, `${file} has one title`);
    assert.deepEqual(await brokenImages(page), [], file);
    assert.equal(await page.locator('.katex-error').count(), 0, file);
    if (readFile(file).includes('$$')) assert.ok(await page.locator('.katex-display math').count(), file);
    anchors.set(
      new URL(page.url()).pathname,
      await page.evaluate("[...document.querySelectorAll('[id]')].map((e) => e.id)"),
    );
    for (const link of await page.evaluate<string[]>(
      `[...document.querySelectorAll('main a[href*="#"]')].map((a) => a.href)`,
    ))
      links.push(new URL(link));
    await reader.fits(file);
  }
  // VitePress finds the links to pages that do not exist, but not those to headings.
  const dead = links.filter(({ pathname, hash }) => anchors.get(pathname)?.includes(hash.slice(1)) === false);
  assert.deepEqual(dead.map(String), []);

  await reader.follow('guides/fit-a-curve.html');
  await reader.look('guide');
  await page.getByRole('link', { name: 'Reference', exact: true }).first().click();
  await page.waitForURL(/reference/);
  assert.match(await page.locator('body').innerText(), /@sf\/distributions/);
}

async function useIndex(reader: Reader): Promise<void> {
  const { page } = reader;
  await reader.open('functions.html');
  assert.equal(await page.locator('article').count(), entries.length);
  assert.equal(await page.locator('article math').count(), entries.filter(({ formula }) => formula).length);
  await reader.field('Find a function').fill('gammainc');
  await page.locator('#matches').waitFor();
  const first = page.locator('article').first();
  assert.match(await first.innerText(), /^gammaP\(a, x\)[^]*a > 0, x ≥ 0[^]*4 ulp[^]*gamma_p[^]*pgamma[^]*GAMMA\.DIST/);
  await reader.look('index');
  await first.getByRole('link', { name: 'Plot' }).click();
  await page.getByAltText('The curve of gammaP').waitFor();
  console.log(`The index has all ${entries.length} functions and laws.`);
}

await visit(SITE, async (page, address) => {
  const reader = new Reader(page, address);
  await readPages(reader);
  await useIndex(reader);
  await usePlayground(reader, entries);
});
