/** Native Boost.Math as a contestant: one program for each family, compiled on first use and cached. */
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, renameSync } from 'node:fs';
import { cpus } from 'node:os';
import { join } from 'node:path';
import type { Columns } from '../inputs';
import type { Contestant } from '../timing';
import type { Workload } from '../workloads';
import { Server } from './server';

const FLAGS = ['-O2', '-march=native'];

const FUNCTIONS_PRELUDE = `#include <boost/math/special_functions.hpp>
#include <boost/math/special_functions/chebyshev.hpp>
#include <boost/math/special_functions/gegenbauer.hpp>
#include <boost/math/special_functions/jacobi.hpp>
#include <boost/math/special_functions/jacobi_theta.hpp>
#include <boost/math/special_functions/logistic_sigmoid.hpp>
#include <boost/math/special_functions/logit.hpp>
namespace boost::math {
template <class T> T jacobi_all(T k, T u) {
  T cn, dn;
  const T sn = jacobi_elliptic(k, u, &cn, &dn);
  return sn + cn + dn;
}
}`;

/** A discrete quantile is rounded as in sf. */
const LAWS_PRELUDE = `#define BOOST_MATH_DISCRETE_QUANTILE_POLICY integer_round_up
#include <boost/math/distributions.hpp>`;

const formOf = ({ boost, law }: Workload): string => (law ? `${law.entry.boost}: ${boost}` : boost);

function passBody({ boost, args, law }: Workload): string {
  const read = (count: number, index: string): string =>
    Array.from({ length: count }, (_, j) => `const double ${'abcd'[j]} = in[${j} * count + ${index}];`).join(' ');
  const loop = (statements: string): string =>
    `for (size_t i = 0; i < count; i++) { ${statements} out[i] = total(${boost.startsWith('std::') ? '' : 'boost::math::'}${boost}); }`;
  if (!law) return loop(`${read(args.length, 'i')} const int n = a${args.length > 1 ? ', m = b' : ''};`);
  const { length } = law.parameters;
  const made = `const auto law = boost::math::${law.entry.boost.replace('(', '_distribution<>(')};`;
  return `${read(length, '0')} ${made} ${loop(`const double x = in[${length} * count + i];`)}`;
}

function program(workloads: readonly Workload[], promote: boolean, server: string): string {
  const passes = new Map(workloads.filter(({ boost }) => boost).map((row) => [formOf(row), passBody(row)]));
  return `#define BOOST_MATH_PROMOTE_DOUBLE_POLICY ${promote}
${workloads[0].law ? LAWS_PRELUDE : FUNCTIONS_PRELUDE}
${server}
int main() {
  return serve({
${[...passes].map(([form, body]) => `    {"${form}", [](const double* in, double* out, size_t count) { ${body} }},`).join('\n')}
  });
}
`;
}

export interface BoostSetting {
  /** The conda environment with the headers. Without one, the compiler's own path is searched. */
  readonly prefix?: string;
  readonly cache: string;
  /** The folder of `boost.hpp`. */
  readonly sources: string;
  readonly compiler?: string;
}

export class NativeBoost {
  private readonly servers = new Map<string, Server>();

  private constructor(
    /** The versions and flags, for the report. */
    readonly description: string,
    private readonly setting: BoostSetting,
    private readonly command: readonly string[],
  ) {}

  /** The toolchain, or else a sentence on what is missing. */
  static find(setting: BoostSetting): NativeBoost | string {
    const { prefix, compiler = 'g++' } = setting;
    const flags = [...FLAGS, ...(prefix ? ['-isystem', join(prefix, 'include')] : []), '-x', 'c++', '-'];
    const input = '#include <boost/version.hpp>\n#include <boost/math_fwd.hpp>\nBOOST_LIB_VERSION __VERSION__\n';
    const probe = spawnSync(compiler, ['-E', '-P', ...flags], { input, encoding: 'utf8' });
    if (probe.stdout == null) return `Boost.Math is left out: ${compiler} was not found.`;
    const versions = /"([^"]+)" "([^"]+)"\s*$/.exec(probe.stdout);
    if (probe.status !== 0 || !versions || (prefix && !existsSync(join(prefix, 'include/boost/math')))) {
      return 'Boost.Math is left out: its headers were not found. Set SF_PEERS to a conda prefix with libboost-headers.';
    }
    const description = `Boost ${versions[1].replace('_', '.')} (${compiler} ${versions[2]} ${FLAGS.join(' ')})`;
    return new NativeBoost(description, setting, [compiler, ...flags]);
  }

  /**
   * @param family The workloads that share this one's program.
   * @param promote Whether Boost computes in `long double`.
   */
  contestant(workload: Workload, columns: Columns, family: readonly Workload[], promote = false): Promise<Contestant> {
    const name = `${workload.family}${promote ? ' in long double' : ''}`;
    if (!this.servers.has(name)) this.servers.set(name, new Server(this.compile(name, family, promote)));
    return this.servers.get(name)!.contestant(formOf(workload), columns);
  }

  close(): void {
    for (const server of this.servers.values()) server.close();
    this.servers.clear();
  }

  private compile(name: string, family: readonly Workload[], promote: boolean): string {
    const { cache, sources } = this.setting;
    const source = program(family, promote, readFileSync(join(sources, 'boost.hpp'), 'utf8'));
    const key = createHash('sha256').update([source, this.description, cpus()[0]?.model].join()).digest('hex');
    const binary = join(cache, `${name.replaceAll(' ', '-')}-${key.slice(0, 12)}`);
    if (existsSync(binary)) return binary;
    process.stderr.write(`Compiling Boost for ${name}, once\n`);
    mkdirSync(cache, { recursive: true });
    const temporary = `${binary}.${process.pid}`;
    const [compiler, ...flags] = this.command;
    const { status, stderr } = spawnSync(compiler, [...flags, '-w', '-Wfatal-errors', '-o', temporary], {
      input: source,
    });
    if (status !== 0) throw new Error(`${this.description} did not compile the forms of ${name}:\n${stderr}`);
    renameSync(temporary, binary);
    return binary;
  }
}
