/** Native Boost.Math as a contestant: one small program for each workload, compiled on first use and cached. */
import { execFileSync, spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, renameSync } from 'node:fs';
import { cpus } from 'node:os';
import { join } from 'node:path';
import type { Columns } from './inputs';
import type { Contestant } from './timing';
import type { Workload } from './workloads';

const FLAGS = ['-O2', '-march=native', '-DBOOST_MATH_PROMOTE_DOUBLE_POLICY=false'];

/** Reads the columns as raw doubles. Writes the results, then the best time, in the same way. */
function program({ header, boost, args }: Workload): string {
  const declarations = args.map((_, j) => `${'abcd'[j]} = in[${j} * count + i]`);
  return `#include <boost/math/${header}>
#include <chrono>
#include <cstdio>
#include <string>
#include <vector>

__attribute__((noinline)) void pass(const double* in, double* out, size_t count) {
  for (size_t i = 0; i < count; i++) {
    const double ${declarations.join(', ')};
    out[i] = boost::math::${boost};
  }
}

int main(int, char** argv) {
  using clock = std::chrono::steady_clock;
  const size_t count = std::stoul(argv[1]);
  const std::chrono::duration<double, std::milli> budget(std::stod(argv[2]));
  std::vector<double> in(${args.length} * count), out(count + 1);
  if (std::fread(in.data(), sizeof(double), in.size(), stdin) != in.size()) return 1;
  pass(in.data(), out.data(), count);

  const auto deadline = clock::now() + budget;
  auto best = clock::duration::max();
  do {
    const auto start = clock::now();
    pass(in.data(), out.data(), count);
    best = std::min(best, clock::now() - start);
  } while (clock::now() < deadline);
  out[count] = std::chrono::duration<double, std::nano>(best).count() / count;
  return std::fwrite(out.data(), sizeof(double), out.size(), stdout) != out.size();
}
`;
}

export class NativeBoost {
  private constructor(
    /** The versions and flags, for the report. */
    readonly description: string,
    private readonly compiler: string,
    private readonly cache: string,
  ) {}

  /** The toolchain, or else a sentence on what is missing. */
  static find(cache: string, compiler = 'g++'): NativeBoost | string {
    const input = '#include <boost/version.hpp>\n#include <boost/math_fwd.hpp>\nBOOST_LIB_VERSION __VERSION__\n';
    const probe = spawnSync(compiler, ['-E', '-P', '-x', 'c++', '-'], { input, encoding: 'utf8' });
    if (probe.stdout == null) return `Native Boost.Math is left out: ${compiler} was not found.`;
    const versions = /"([^"]+)" "([^"]+)"\s*$/.exec(probe.stdout);
    if (probe.status !== 0 || !versions) {
      return 'Native Boost.Math is left out: its headers were not found (on Debian, libboost-math-dev).';
    }
    const description = `Boost ${versions[1].replace('_', '.')}, ${compiler} ${versions[2]} ${FLAGS.join(' ')}`;
    return new NativeBoost(description, compiler, cache);
  }

  contestant(workload: Workload, columns: Columns): Contestant {
    const binary = this.compile(workload);
    const input = Buffer.concat(columns.map((column) => new Uint8Array(column.buffer)));
    const results = new Float64Array(columns[0].length);
    const round = (milliseconds: number): number => {
      const output = execFileSync(binary, [results.length, milliseconds].map(String), { input, maxBuffer: Infinity });
      const doubles = new Float64Array(new Uint8Array(output).buffer);
      results.set(doubles.subarray(0, -1));
      return doubles[results.length];
    };
    return { results, round };
  }

  private compile(workload: Workload): string {
    const source = program(workload);
    const key = createHash('sha256').update([source, this.description, cpus()[0]?.model].join()).digest('hex');
    const binary = join(this.cache, `${workload.name}-${key.slice(0, 12)}`);
    if (existsSync(binary)) return binary;
    process.stderr.write(`Compiling Boost's ${workload.name}, once\n`);
    mkdirSync(this.cache, { recursive: true });
    const temporary = `${binary}.${process.pid}`;
    execFileSync(this.compiler, [...FLAGS, '-x', 'c++', '-', '-o', temporary], { input: source, stdio: 'pipe' });
    renameSync(temporary, binary);
    return binary;
  }
}
