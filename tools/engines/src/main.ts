/** `npm run same-bits`: hashes the results of every function in several engines, and fails if any two differ. */
import { createHash } from 'node:crypto';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Project } from '@sf/tools-installs/project';
import { Argument, Command } from 'commander';
import { visit } from './browser';
import type { Hashes } from './hashes';
import { writeProgram } from './program';

const ENGINES = ['node@20', 'node@22', 'node@24', 'bun', 'chromium', 'chromium-csp'];

/** The Node that runs this script stands for its major version. */
const OTHERS = ENGINES.filter((name) => name !== `node@${parseInt(process.versions.node)}`);

const command = new Command('npm run same-bits --')
  .addArgument(new Argument('[engines...]', 'to compare with this Node; all by default').choices(ENGINES))
  .parse();

const project = new Project(mkdtempSync(join(tmpdir(), 'sf-engines-')));

/** Without 'wasm-unsafe-eval', a content security policy forbids WebAssembly. */
function inChromium(forbidsWasm: boolean): Promise<string> {
  const policy = forbidsWasm ? `<meta http-equiv="Content-Security-Policy" content="script-src 'self'">` : '';
  project.write('index.html', `<!doctype html>${policy}<script type="module" src="program.js"></script>`);
  return visit(project.folder, async (page, address) => {
    const printed = page.waitForEvent('console', {
      predicate: (message) => message.type() === 'log',
      timeout: 900_000,
    });
    await page.goto(address, { waitUntil: 'commit' });
    return (await printed).text();
  });
}

async function hashesIn(engine: string): Promise<Hashes> {
  if (engine.startsWith('chromium')) return JSON.parse(await inChromium(engine === 'chromium-csp'));
  const program = engine === 'this' ? [process.execPath] : ['npx', '--yes', engine];
  return JSON.parse(project.run(...program, 'program.js'));
}

try {
  await writeProgram(join(project.folder, 'program.js'));
  const ours = await hashesIn('this');
  const names = Object.keys(ours.digests);
  for (const name of ['this', ...(command.args.length > 0 ? command.args : OTHERS)]) {
    const { engine, digests } = name === 'this' ? ours : await hashesIn(name);
    // A batch form is held to the scalar function's hash.
    const faults = names.filter((key) => digests[key] !== ours.digests[key.replace(/ batch$/, '')]);
    if (engine !== (name === 'chromium-csp' ? 'scalar' : 'simd')) faults.push('the batch engine');
    const whole = createHash('sha256').update(JSON.stringify(digests)).digest('hex').slice(0, 16);
    const label = name === 'this' ? `node@${process.versions.node}` : name;
    console.log(
      `${label.padEnd(13)} ${engine.padEnd(7)} ${whole}  ${faults.length > 0 ? `DIFFERS in ${faults.join(', ')}` : `${names.length} hashes agree`}`,
    );
    if (faults.length > 0) process.exitCode = 1;
  }
} finally {
  rmSync(project.folder, { recursive: true });
}
