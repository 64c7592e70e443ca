import { cpSync } from 'node:fs';
import { basename, join } from 'node:path';

const FILES = 'doubleDouble/arithmetic doubleDouble/exact float/bits batch/assemble batch/format batch/vector'.split(
  ' ',
);

/** Copies the parts of core that a package needs in order to run vector programs, and some arithmetic. */
export function copyCoreFiles(folder) {
  for (const file of FILES)
    cpSync(join(__dirname, `../../../packages/core/src/${file}.ts`), join(folder, 'src', `${basename(file)}.ts`));
}
