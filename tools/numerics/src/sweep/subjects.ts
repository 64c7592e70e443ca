/** What a sweep calls: the built packages, and the peers. */
import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { loadPeers, type Peer } from '@sf/tools-bench/peers';
import { partOf } from '@sf/tools-testing/complexRows';
import { functionArguments, lawArguments } from '@sf/tools-testing/laws';
import { ROOT } from '../modules';
import type { Candidate } from './measure';

export type Exports = Record<string, unknown>;

/** The main entry, with the complex one, if there is any, under the name `complex`. */
export async function loadBuilt(name: string): Promise<Exports> {
  const [main, complex] = ['index', 'complex'].map((entry) => join(ROOT, 'packages', name, `dist/${entry}.js`));
  const load = (file: string): Promise<Exports> => import(pathToFileURL(file).href);
  return { ...(await load(main)), ...(existsSync(complex) && { complex: await load(complex) }) };
}

/** An export, `Class.method` or `complex.NAME`, under a policy. */
export function candidate(exports: Exports, name: string, policy: object): Candidate {
  const [owner, method] = name.split('.');
  if (!method)
    return (args) => (exports[owner] as (...all: unknown[]) => number)(...functionArguments(owner, args), policy);
  if (owner === 'complex') return (args) => partOf((exports.complex as Exports)[method], args, policy);
  const Class = exports[owner] as new (...all: unknown[]) => Record<string, (x: number) => number>;
  return (args) => new Class(...lawArguments(owner, args.slice(0, -1)), policy)[method](args.at(-1)!);
}

/** Some peers take time in proportion to an argument, or never return from an extreme one. */
export const suitsPeers = (args: number[]): boolean => args.every((x) => Math.abs(x) <= 1e6 && Math.abs(x) >= 1e-100);

let peers: Peer[] | undefined;

/** The peers that have a function, by name. A throw counts as a wrong result. */
export function peersOf(name: string): Map<string, Candidate> {
  peers ??= loadPeers(createRequire(import.meta.resolve('@sf/tools-bench/peers')));
  const guarded =
    (f: (...args: number[]) => number): Candidate =>
    (args) => {
      try {
        return f(...args);
      } catch {
        return NaN;
      }
    };
  return new Map(
    peers.flatMap(({ name: peer, functions }) => (functions[name] ? [[peer, guarded(functions[name])]] : [])),
  );
}
