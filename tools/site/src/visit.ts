/** `npm run docs-test`: uses the built manual in Chromium, and saves screenshots in docs/.vitepress/generated. */
import assert from 'node:assert/strict';
import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { type Page, visit } from '@sf/tools-engines/browser';
import { ROOT } from '@sf/tools-numerics/modules';

const SITE = join(ROOT, 'docs/.vitepress/dist');
if (!existsSync(SITE)) throw new Error('the manual is not built; run npm run docs');

const screenshot = (page: Page, name: string): Promise<unknown> =>
  page.screenshot({ path: join(ROOT, 'docs/.vitepress/generated', `${name}.png`) });

const brokenImages = (page: Page): Promise<string[]> =>
  page.evaluate(
    'Promise.all([...document.images].map((image) => image.decode().then(() => [], () => [image.src]))).then((all) => all.flat())',
  );

async function usePlayground(page: Page): Promise<void> {
  const text = (name: string): Promise<string> => page.locator(`[data-test=${name}]`).innerText();
  const field = (label: string): ReturnType<Page['locator']> => page.getByLabel(label, { exact: true });
  const curve = (): Promise<string | null> => page.locator('.playground img').getAttribute('src', { timeout: 2000 });

  // Abramowitz and Stegun, table 9.1.
  await field('v').fill('0');
  await field('x').fill('1');
  assert.match(await text('result'), /^0\.76519768655796/);
  const before = await curve();
  await field('Slide v').fill('5');
  assert.notEqual(await curve(), before);
  await page.getByRole('button', { name: 'Copy', exact: true }).click();
  assert.equal(
    await page.evaluate('navigator.clipboard.readText()'),
    "import { besselJ } from '@sf/bessel';\n\nbesselJ(5, 1);",
  );
  await screenshot(page, 'function');

  await field('Function or law').selectOption('gamma');
  await field('x').fill('-2');
  assert.match(await text('result'), /^PoleError: gamma\(-2\): this is a pole/);
  await screenshot(page, 'error');
  await field('x').fill('<b>2</b>');
  assert.match(await text('result'), /^BadLexicalCast: .*<b>2<\/b>/);
  await field('x').fill('2');
  await field('To').fill('-100');
  assert.match(await text('plot-error'), /^RangeError/);

  await field('Function or law').selectOption('PoissonDistribution');
  await field('mean').fill('4');
  await field('x').fill('0');
  assert.equal(Number(await text('result')).toFixed(15), Math.exp(-4).toFixed(15));
  await screenshot(page, 'law');
  await field('mean').fill('-1');
  assert.match(await text('result'), /^DomainError: PoissonDistribution\(-1\)/);

  const names = await field('Function or law').locator('option').allInnerTexts();
  for (const name of names) {
    await field('Function or law').selectOption(name);
    assert.ok(!Number.isNaN(Number(await text('result'))), `${name}: ${await text('result')}`);
    assert.ok(await curve(), name);
  }
  console.log(`The playground draws all ${names.length} functions and laws.`);
}

async function useComplexPlayground(page: Page): Promise<void> {
  const field = (label: string): ReturnType<Page['locator']> => page.getByLabel(label, { exact: true });
  const result = (): Promise<string> => page.locator('[data-test=complex-result]').innerText();
  const drawn = (): Promise<void> => page.locator('canvas[data-done=true]').waitFor();
  /** The red, green and blue at shares of the width and of the height. */
  const colour = (x: number, y: number): Promise<number[]> =>
    page.evaluate(
      `((c) => [...c.getContext('2d').getImageData(${x} * c.width, ${y} * c.height, 1, 1).data])(document.querySelector('canvas'))`,
    );

  // Abramowitz and Stegun, table 6.7.
  await field('Complex function').selectOption('logGamma');
  await field('Re z').fill('1');
  await field('Im z').fill('1');
  assert.match(await result(), /re: -0\.650923199301.*im: -0\.301640320467/);
  await field('Complex function').selectOption('gamma');
  await drawn();
  await page.locator('.complex').screenshot({ path: join(ROOT, 'docs/.vitepress/generated/complex.png') });
  await field('Im z').fill('0');
  await field('Re z').fill('-2');
  assert.match(await result(), /^PoleError: gamma\(\{ re: -2, im: 0 \}\)/);

  // The logarithm is positive on the right, and next to πi above its cut.
  await field('Complex function').selectOption('log');
  await drawn();
  const [right, above, below] = [await colour(0.9, 0.5), await colour(0.4, 0.49), await colour(0.4, 0.51)];
  assert.ok(right[0] > 2 * right[1] && above[1] > 2 * above[2] && below[2] > 2 * below[1], `${[right, above, below]}`);
  await field('Half width').fill('-1');
  assert.match(await page.locator('[data-test=complex-error]').innerText(), /^RangeError/);
  await field('Half width').fill('5');

  await field('Im z').fill('1');
  const names = await field('Complex function').locator('option').allInnerTexts();
  for (const name of names) {
    await field('Complex function').selectOption(name);
    await drawn();
    assert.match(await result(), /^\{ re: /, name);
    const colours = [await colour(0.3, 0.3), await colour(0.6, 0.7), await colour(0.9, 0.45)];
    assert.ok(new Set(colours.map(String)).size > 1, name);
  }
  console.log(`The playground colours all ${names.length} complex functions.`);
}

await visit(SITE, async (page, address) => {
  const pages = readdirSync(join(ROOT, 'docs'), { withFileTypes: true })
    .filter((file) => file.name.endsWith('.md'))
    .map(({ name }) => name);
  for (const file of [...pages, ...readdirSync(join(ROOT, 'docs/families')).map((name) => `families/${name}`)]) {
    await page.goto(address + file.replace(/md$/, 'html'));
    assert.equal(await page.locator('main h1').count(), 1, `${file} has one title`);
    assert.deepEqual(await brokenImages(page), [], file);
    if (/index|gamma/.test(file)) await screenshot(page, file.replace(/.*\/|\.md/g, ''));
  }
  await page.getByRole('link', { name: 'Reference', exact: true }).first().click();
  await page.waitForURL(/reference/);
  assert.match(await page.locator('body').innerText(), /@sf\/distributions/);

  await page.goto(`${address}playground.html`);
  await usePlayground(page);
  await useComplexPlayground(page);
});
