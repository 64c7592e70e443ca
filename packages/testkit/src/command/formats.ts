import { extname } from 'node:path';

/** The extensions of each format that the commands write. */
const EXTENSIONS = {
  csv: ['.csv', '.tsv', '.tab', '.txt', '.dat'],
  ts: ['.ts', '.mts', '.cts'],
  svg: ['.svg'],
  xml: ['.xml', '.junit'],
};

/** Extensions by which other programs would expect something else than text of ours. */
const FOREIGN = /^\.(?:png|jpe?g|gif|webp|pdf|svg|html?|xml|json|xls[xmb]?|ods|parquet|np[yz]|rds|mat|gz|zip)$/;

export type Format = keyof typeof EXTENSIONS;

/**
 * The format of an output: that of its extension, which must be among those `allowed`. A name without one, such as
 * `/dev/stdout`, takes the first. A format that is `asked` for holds for any name but a foreign one.
 */
export function formatOf<Allowed extends Format>(
  file: string | undefined,
  allowed: Allowed[],
  asked?: Allowed,
): Allowed {
  const extension = extname(file ?? '').toLowerCase();
  const format = allowed.find((name) => EXTENSIONS[name].includes(extension));
  if (asked && (format || !FOREIGN.test(extension))) return asked;
  if (format || !/^\.[a-z]/.test(extension)) return format ?? allowed[0];
  const list = allowed.flatMap((name) => EXTENSIONS[name]).join(', ');
  throw new Error(`cannot write ${file}: this command does not make ${extension} files; it makes ${list}`);
}
