/** Writes a whole run into the manual. */
import { readFileSync, renameSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { format, resolveConfig } from 'prettier';
import { chart } from './chart';
import { fillPage } from './page';
import type { Report } from './report';

const PAGE = fileURLToPath(new URL('../../../docs/speed.md', import.meta.url));
const CHART = PAGE.replace(/md$/, 'svg');

function replaceFile(path: string, text: string): void {
  writeFileSync(`${path}.new`, text);
  renameSync(`${path}.new`, path);
}

export async function writePage(reports: ReadonlyMap<string, Report>, setting: readonly string[]): Promise<void> {
  const filled = fillPage(readFileSync(PAGE, 'utf8'), reports, setting);
  const page = await format(filled, { ...(await resolveConfig(PAGE)), filepath: PAGE });
  replaceFile(CHART, chart([...reports.values()].flatMap((report) => report.measurements ?? [])));
  replaceFile(PAGE, page);
}
