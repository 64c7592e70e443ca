import assert from 'node:assert/strict';
import { join } from 'node:path';
import type { Page } from '@sf/tools-engines/browser';
import { ROOT } from '@sf/tools-installs/workspace';

const SCREENS = { phone: { width: 375, height: 1300 }, desktop: { width: 1400, height: 1000 } };

/** A reader of the built manual. */
export class Reader {
  constructor(
    readonly page: Page,
    readonly address: string,
  ) {}

  /** Loads a page afresh, and waits until its script has taken over. */
  async open(path: string): Promise<void> {
    await this.page.goto(new URL(path, this.address).href);
    await this.page.locator('#app:has(.VPSwitchAppearance[title*=Switch])').waitFor();
  }

  /** Goes to a page as a link does, which costs far less than a fresh load. */
  async follow(path: string): Promise<void> {
    const { href, pathname } = new URL(path, this.address);
    await this.page.evaluate(
      `document.body.appendChild(Object.assign(document.createElement('a'), { href: ${JSON.stringify(href)} })).click()`,
    );
    // VitePress gives the text a class that is named for its page.
    await this.page.locator(`main .${pathname.replace(/(?:index)?\.html$/, '').replaceAll('/', '_')}`).waitFor();
  }

  field(label: string): ReturnType<Page['locator']> {
    return this.page.getByLabel(label, { exact: true });
  }

  text(name: string): Promise<string> {
    return this.page.locator(`[data-test=${name}]`).innerText();
  }

  use(screen: keyof typeof SCREENS): Promise<void> {
    return this.page.setViewportSize(SCREENS[screen]);
  }

  async fits(name: string): Promise<void> {
    const excess = await this.page.evaluate<number>('document.documentElement.scrollWidth - innerWidth');
    assert.ok(excess <= 0, `${name} is ${excess} pixels wider than the screen`);
  }

  /** Saves a screenshot at each size of screen, and checks that the page fits its width. */
  async look(name: string): Promise<void> {
    for (const screen of ['phone', 'desktop'] as const) {
      await this.use(screen);
      const path = join(ROOT, 'docs/.vitepress/generated', `${name}-${screen}.png`);
      await this.page.screenshot({ path, animations: 'disabled' });
      await this.fits(name);
    }
  }
}
