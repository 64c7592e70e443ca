/** publint and are-the-types-wrong, on a packed package. */
import { readFileSync } from 'node:fs';
import { checkPackage, createPackageFromTarballData } from '@arethetypeswrong/core';
import { publint } from 'publint';
import { formatMessage } from 'publint/utils';

export async function lintTarball(tarball: string): Promise<void> {
  const bytes = new Uint8Array(readFileSync(tarball));
  const { messages, pkg } = await publint({ pack: { tarball: bytes.buffer } });
  if (messages.length > 0)
    throw new Error(`publint: ${messages.map((message) => formatMessage(message, pkg)).join('\n')}`);
  const analysis = await checkPackage(createPackageFromTarballData(bytes));
  const problems = analysis.types ? analysis.problems.map((problem) => JSON.stringify(problem)) : ['it has no types'];
  if (problems.length > 0) throw new Error(`are-the-types-wrong: ${problems.join('\n')}`);
}
