/** Chromium, and a folder served to it on the loopback interface. */
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { delimiter, join } from 'node:path';
import { chromium, type Page } from 'playwright-core';
import sirv from 'sirv';

export type { Page };

function findChromium(): string {
  const folders = (process.env.PATH ?? '').split(delimiter);
  const candidates = ['chromium', 'chromium-browser', 'google-chrome'].flatMap((name) =>
    folders.map((folder) => join(folder, name)),
  );
  const found = process.env.SF_CHROMIUM ?? candidates.find((path) => existsSync(path));
  if (!found) throw new Error('Chromium is not on the PATH; install it, or set SF_CHROMIUM to its program');
  return found;
}

/** Runs `use` with a page and the address of the folder. An error in the page fails the visit. */
export async function visit<T>(folder: string, use: (page: Page, address: string) => Promise<T>): Promise<T> {
  const browser = await chromium.launch({ executablePath: findChromium(), args: ['--disable-quic'] });
  const server = createServer(sirv(folder, { dev: true })).listen(0, '127.0.0.1');
  try {
    await once(server, 'listening');
    const page = await browser.newPage({
      viewport: { width: 1400, height: 1000 },
      permissions: ['clipboard-read', 'clipboard-write'],
    });
    const errors: Error[] = [];
    page.on('pageerror', (error) => errors.push(error));
    const result = await use(page, `http://127.0.0.1:${(server.address() as AddressInfo).port}/`);
    if (errors.length > 0) throw errors[0];
    return result;
  } finally {
    await browser.close();
    server.close();
  }
}
