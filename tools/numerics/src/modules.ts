import { readdirSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('../../../', import.meta.url));

export interface Module<T> {
  packageName: string;
  name: string;
  /** Imports the module, and returns its default export. */
  load(): Promise<T>;
}

/** The files `FOLDER/PACKAGE/NAME.ts` beside this one. */
export function modulesIn<T>(folder: string): Module<T>[] {
  const base = new URL(`${folder}/`, import.meta.url);
  const files = readdirSync(base, { recursive: true, encoding: 'utf8' }).map((file) => file.replaceAll('\\', '/'));
  return files.sort().flatMap((file) => {
    const [, packageName, name] = /^([^/]+)\/([^/]+)\.ts$/.exec(file) ?? [];
    const load = async (): Promise<T> => ((await import(new URL(file, base).href)) as { default: T }).default;
    return name ? [{ packageName, name, load }] : [];
  });
}
