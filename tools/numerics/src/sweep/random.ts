import { createHash } from 'node:crypto';
import { real, scoped } from '../mp/real';

/** Seeded draws of arguments. They use no engine-dependent function, so tables come out the same everywhere. */
export class Random {
  private count = 0;

  constructor(private readonly seed: string) {}

  /** Uniform on [0, 1), with all 53 bits. */
  unit(): number {
    const digest = createHash('sha256').update(`${this.seed} ${this.count++}`).digest();
    return Number(digest.readBigUInt64BE() >> 11n) / 2 ** 53;
  }

  uniform(from: number, to: number): number {
    return scoped(() =>
      real(this.unit())
        .add(this.unit() / 2 ** 53)
        .mul(real(to).sub(from))
        .add(from)
        .toNumber(),
    );
  }

  /** Uniform in the logarithm. */
  log(from: number, to: number): number {
    return scoped(() => real(to).div(from).pow(this.unit()).mul(from).toNumber());
  }

  /** Both ends included. */
  integer(from: number, to: number): number {
    return from + Math.floor(this.unit() * (to - from + 1));
  }

  pick<T>(choices: readonly T[]): T {
    return choices[this.integer(0, choices.length - 1)];
  }

  sign(): number {
    return this.pick([-1, 1]);
  }

  /** On either side of a point, at a distance from an ulp up to `reach` times its size. */
  near(point: number, reach = 0.05): number {
    return point + this.sign() * point * this.log(1e-16, reach);
  }
}
