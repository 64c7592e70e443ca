/** publint and are-the-types-wrong, on a packed package. */
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { publint } from 'publint';
import { formatMessage } from 'publint/utils';
import { execute } from './project';

const ATTW = fileURLToPath(new URL('dist/index.js', import.meta.resolve('@arethetypeswrong/cli/package.json')));

export async function lintTarball(tarball: string): Promise<void> {
  const { messages, pkg } = await publint({ pack: { tarball: new Uint8Array(readFileSync(tarball)).buffer } });
  if (messages.length > 0)
    throw new Error(`publint: ${messages.map((message) => formatMessage(message, pkg)).join('\n')}`);
  execute([process.execPath, ATTW, tarball], '.', process.env);
}
