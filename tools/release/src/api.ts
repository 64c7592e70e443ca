/** `npm run api`: compares each package with its reports in `packages/NAME/api/`, or with `--write` renews them. */
import { mkdirSync, mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Extractor, ExtractorConfig, type IConfigFile } from '@microsoft/api-extractor';
import { entriesOf, type Package, readWorkspace, ROOT } from '@sf/tools-installs/workspace';
import { Command } from 'commander';
import { contractFaults, writeRecords } from './contract/record';

const { write = false } = new Command('npm run api --')
  .option('--write', 'accept the changes')
  .parse()
  .opts<{ write?: boolean }>();
const scratch = mkdtempSync(join(tmpdir(), 'sf-api-'));

function matchesReport({ folder }: Package, entry: string): boolean {
  const declarations = join(folder, 'dist', `${entry}.d.ts`);
  const compilerOptions = { target: 'es2022', module: 'nodenext', strict: true, skipLibCheck: true, types: [] };
  const ignored = { default: { logLevel: 'none', addToApiReportFile: false } };
  const configObject = {
    projectFolder: folder,
    mainEntryPointFilePath: declarations,
    newlineKind: 'lf',
    compiler: { overrideTsconfig: { compilerOptions, files: [declarations] } },
    apiReport: {
      enabled: true,
      reportFileName: entry,
      reportFolder: join(folder, 'api'),
      reportTempFolder: scratch,
      includeForgottenExports: true,
    },
    messages: { extractorMessageReporting: ignored, tsdocMessageReporting: ignored },
  } as IConfigFile;
  mkdirSync(join(folder, 'api'), { recursive: true });
  const config = ExtractorConfig.prepare({
    configObject,
    configObjectFullPath: undefined,
    packageJsonFullPath: join(folder, 'package.json'),
  });
  const result = Extractor.invoke(config, {
    localBuild: write,
    printApiReportDiff: true,
    messageCallback: (message) => void (message.handled = !/diff|error/.test(message.messageId + message.logLevel)),
  });
  return result.errorCount === 0 && (write || !result.apiReportChanged);
}

/** The name of an entry's files: `@sf/gamma/complex/batch` is `complexBatch`. */
const stemOf = (entry: string): string =>
  entry
    .split('/')
    .slice(2)
    .join('/')
    .replace(/\/(.)/, (_, letter: string) => letter.toUpperCase()) || 'index';

for (const one of readWorkspace(ROOT).values()) {
  for (const entry of entriesOf(one)) {
    if (matchesReport(one, stemOf(entry))) continue;
    console.error(`${entry} differs from its report. If no program can break, run: npm run api -- --write`);
    process.exitCode = 1;
  }
  const reports = entriesOf(one).map((entry) => `${stemOf(entry)}.api.md`);
  for (const file of readdirSync(join(one.folder, 'api'))) {
    if (!file.endsWith('.api.md') || reports.includes(file)) continue;
    console.error(`${one.name} has lost the entry of its report ${file}, which programs may import.`);
    process.exitCode = 1;
  }
}
rmSync(scratch, { recursive: true });

if (write) writeRecords(ROOT);
for (const fault of await contractFaults(ROOT)) {
  console.error(fault);
  process.exitCode = 1;
}
if (!process.exitCode) console.log('Every entry matches its API report.');
