/** Writes a whole run into the manual. */
import { fileURLToPath } from 'node:url';
import { rewritePage } from '../../numerics/src/rewritePage';
import { writeWhole } from '../../numerics/src/writeWhole';
import { chart } from './chart';
import { pageParts } from './page';
import type { Report } from './report';

const PAGE = fileURLToPath(new URL('../../../docs/speed.md', import.meta.url));

export async function writePage(reports: ReadonlyMap<string, Report>, setting: readonly string[]): Promise<void> {
  const drawing = chart([...reports.values()].flatMap((report) => report.measurements ?? []));
  await rewritePage(PAGE, pageParts(reports, setting));
  writeWhole(PAGE.replace(/md$/, 'svg'), drawing);
}
