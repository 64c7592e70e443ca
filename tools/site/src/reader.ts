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

  field(label: string): ReturnType<Page['locator']> {
    return this.page.getByLabel(label, { exact: true });
  }

  text(name: string): Promise<string> {
    return this.page.locator(`[data-test=${name}]`).innerText();
  }

  /** Saves a screenshot at each size of screen, and checks that the page fits its width. */
  async look(name: string): Promise<void> {
    for (const [screen, size] of Object.entries(SCREENS)) {
      await this.page.setViewportSize(size);
      const path = join(ROOT, 'docs/.vitepress/generated', `${name}-${screen}.png`);
      await this.page.screenshot({ path, animations: 'disabled' });
      const width = await this.page.evaluate<number>('document.documentElement.scrollWidth');
      assert.ok(width <= size.width, `${name} is ${width} pixels wide on a ${screen}`);
    }
  }
}
