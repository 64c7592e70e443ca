/** The part of `npm run docs-test` that uses the playground. */
import assert from 'node:assert/strict';
import type { Entry } from './entry';
import type { Reader } from './reader';

const curve = ({ page }: Reader): Promise<string | null> => page.locator('.playground img').getAttribute('src');

/** The red, green and blue at shares of the picture's width and height, once it is at least roughly drawn. */
async function colours({ page }: Reader, ...points: [x: number, y: number][]): Promise<number[][]> {
  await page.locator('canvas:not([data-progress=coarse])').waitFor();
  return page.evaluate(
    `${JSON.stringify(points)}.map(([x, y]) => ((c) => [...c.getContext('2d').getImageData(x * c.width, y * c.height, 1, 1).data])(document.querySelector('canvas')))`,
  );
}

async function copied({ page }: Reader, button: string): Promise<string> {
  await page.getByRole('button', { name: button }).click();
  await page.getByRole('button', { name: 'Copied' }).first().waitFor();
  return page.evaluate('navigator.clipboard.readText()');
}

async function find(reader: Reader, text: string): Promise<void> {
  await reader.field('Find a function').fill(text);
  await reader.field('Find a function').press('Enter');
}

async function realFunctions(reader: Reader): Promise<void> {
  await reader.follow('playground.html');
  await reader.page.getByAltText('The curve of besselJ').waitFor();
  // Abramowitz and Stegun, table 9.1.
  await reader.field('v').fill('0');
  await reader.field('x').fill('1');
  assert.match(await reader.text('result'), /^0\.76519768655796/);
  const before = await curve(reader);
  await reader.field('Slide v').fill('5');
  assert.notEqual(await curve(reader), before);
  assert.equal(await copied(reader, 'Copy code'), "import { besselJ } from '@sf/bessel';\n\nbesselJ(5, 1);");
  await reader.field('Find a function').fill('gam');
  await reader.look('playground');

  await find(reader, 'tgamma');
  await reader.field('x').fill('-2');
  assert.match(await reader.text('result'), /^PoleError: gamma\(-2\): this is a pole/);
  await reader.field('To').fill('-100');
  assert.match(await reader.text('plot-error'), /^RangeError/);

  await find(reader, 'dpois');
  await reader.field('mean').fill('-1');
  assert.match(await reader.text('result'), /^DomainError: PoissonDistribution\(-1\)/);
  await reader.field('mean').fill('4');
  await reader.field('x').fill('0');
  assert.equal(Number(await reader.text('result')).toFixed(15), Math.exp(-4).toFixed(15));
  await reader.look('playground-law');
}

async function complexFunctions(reader: Reader): Promise<void> {
  // Abramowitz and Stegun, table 6.7.
  await find(reader, 'loggamma');
  assert.match(await reader.text('result'), /re: -0\.650923199301.*im: -0\.301640320467/);
  await reader.page.getByRole('link', { name: 'complex.gamma' }).click();
  await reader.page.locator('canvas[aria-label$=" gamma"][data-progress=done]').waitFor();
  await reader.page.evaluate('scrollTo(0, 0)');
  await reader.look('playground-complex');
  await reader.field('Imaginary part').fill('0');
  await reader.field('Real part').fill('-2');
  assert.match(await reader.text('result'), /^PoleError: gamma\(\{ re: -2, im: 0 \}\)/);

  // The logarithm is positive on the right, and next to πi above its cut.
  await find(reader, 'complex.log');
  const [right, above, below] = await colours(reader, [0.9, 0.5], [0.4, 0.49], [0.4, 0.51]);
  assert.ok(right[0] > 2 * right[1] && above[1] > 2 * above[2] && below[2] > 2 * below[1], `${[right, above, below]}`);
}

/** The copied link is the address, and opens the same plot. */
async function sharing(reader: Reader): Promise<void> {
  await reader.follow('playground.html?f=GammaDistribution&shape=1&scale=2');
  await reader.field('Method').selectOption('quantile');
  await reader.field('Axis').selectOption('scale');
  await reader.field('probability').fill('0.75');
  const [link, drawn] = [await copied(reader, 'Copy link'), await curve(reader)];
  await reader.page.waitForURL((address) => address.href === link);
  await reader.open(link);
  assert.equal(Number(await reader.text('result')).toFixed(14), (2 * Math.log(4)).toFixed(14));
  assert.equal(await curve(reader), drawn);

  await find(reader, 'faddeeva');
  await reader.field('Half width').fill('2');
  await reader.page.locator('canvas').click({ position: { x: 360, y: 120 } });
  await reader.page.waitForURL(/f=complex\.faddeeva&re=[01][.\d]*&im=[01][.\d]*&.*halfWidth=2$/);
  const value = await reader.text('result');
  await reader.page.getByRole('link', { name: '?f=besselJ' }).click();
  await reader.page.getByAltText('The curve of besselJ').waitFor();
  await reader.page.goBack();
  await reader.page.locator('canvas').waitFor();
  assert.equal(await reader.text('result'), value);
}

const MARKUP = '<img src=x class=injected>{{1+1}}';

/** Each gives a message in the part of the page that it names. The last ones would take hours to draw in full. */
const ODD_ADDRESSES: [query: string, part: string, message: RegExp][] = [
  [`f=${MARKUP}`, 'notice', /no function "<img src=x class=injected>\{\{1\+1\}\}"/],
  [`f=erf&x=${MARKUP}`, 'result', /^BadLexicalCast: .*<img src=x/],
  [`f=complex.erf&halfWidth=${MARKUP}`, 'plot-error', /^BadLexicalCast: .*<img src=x/],
  ['f=erf&from=-1e308&to=1e308', 'plot-error', /^RangeError: the range must go up by a finite amount/],
  ['f=complex.exp&centreRe=1e308&halfWidth=1e308', 'plot-error', /^RangeError: .* edges of the square finite/],
  ['f=hermite&n=1e300', 'result', /^EvaluationError/],
  ['f=jacobiP&n=1000000&alpha=0.5&beta=0.25&x=0.5', 'result', /^-?0\.\d+$/],
  ['f=complex.zeta&centreRe=0.5&centreIm=29000&re=0.5&im=1e9', 'result', /^EvaluationError/],
];

async function oddAddresses(reader: Reader): Promise<void> {
  for (const [query, part, message] of ODD_ADDRESSES) {
    await reader.follow(`playground.html?${encodeURI(query).replaceAll('+', '%2B')}`);
    await reader.page.locator(`[data-test=${part}]`, { hasText: message }).waitFor();
    assert.equal(await reader.page.locator('.injected').count(), 0, query);
    if (query.includes('jacobiP')) await reader.page.locator('img[src*="too%20slow"]').waitFor();
    await find(reader, 'erfcx');
    await reader.page.getByAltText('The curve of erfcx').waitFor();
  }
}

/** It runs in the page as one task, which spares the browser a layout for each function. */
const CHOOSE_EACH = `(async () => {
  const find = (selector) => document.querySelector(selector);
  const select = find('[aria-label="Function or law"]');
  const seen = [];
  for (const { value: key } of select.options) {
    select.value = key;
    select.dispatchEvent(new Event('change'));
    await null;
    while (find('canvas[data-progress=coarse]')) await new Promise((resume) => setTimeout(resume));
    const row = find('canvas')?.getContext('2d').getImageData(0, 150, 480, 1).data;
    const picture = row ? new Set(row).size > 8 : find('.playground img')?.alt === 'The curve of ' + key;
    seen.push({ key, picture, result: find('[data-test=result]').textContent });
  }
  return seen;
})()`;

async function everyFunction({ page }: Reader, entries: Entry[]): Promise<void> {
  const seen = await page.evaluate<{ key: string; picture: boolean; result: string }[]>(CHOOSE_EACH);
  assert.equal(seen.length, entries.filter(({ start }) => start).length);
  assert.deepEqual(
    seen.filter(({ picture, result }) => !picture || !/^(?:\{ re: )?-?\d/.test(result)),
    [],
  );
  console.log(`The playground draws all ${seen.length} functions and laws.`);
}

export async function usePlayground(reader: Reader, entries: Entry[]): Promise<void> {
  await realFunctions(reader);
  await complexFunctions(reader);
  await sharing(reader);
  await oddAddresses(reader);
  await everyFunction(reader, entries);
}
