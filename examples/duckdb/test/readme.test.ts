import assert from 'node:assert/strict';
import { readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { withClaimsChecked } from '../../../tools/installs/src/claims';
import { readExamples } from '../../../tools/installs/src/readme';
import { newFolder } from './setup';

test('the code in the README runs, and gives what it says', async () => {
  const [example, folder] = [fileURLToPath(new URL('..', import.meta.url)), newFolder()];
  for (const name of ['src', 'node_modules']) symlinkSync(join(example, name), join(folder, name), 'junction');
  const { examples } = readExamples(readFileSync(join(example, 'README.md'), 'utf8'));
  const programs = examples.filter(({ kind }) => kind === 'program');
  assert.equal(programs.length, 2);
  for (const { line, code } of programs) {
    const file = join(folder, `${line}.mts`);
    writeFileSync(file, withClaimsChecked(code));
    await import(pathToFileURL(file).href);
  }
});
