import type { Vector } from './vectors';

/** The weight of a pair in the diagonal falls by this factor with each later one. */
const DECAY = 0.9;

/** The diagonal is used while it brings s and y this much closer to parallel, in 1/cos² of their angle. */
const BETTER = 30;

/**
 * The last few steps s and changes of gradient y, which stand for the inverse Hessian of L-BFGS.
 *
 * They update a multiple of the identity, unless the variables prove to be in different units. Then they update the
 * diagonal D that fits Dy to s best, Dᵢ = √(Σsᵢ²/Σyᵢ²), which changes with the units as the inverse Hessian does.
 */
export class InverseHessian {
  size = 0;
  /** s·y/y·Dy of the newest pair: the inverse of a typical curvature. */
  scale = 1.5;
  /** D, or ones. */
  readonly diagonal: Vector;
  private newest = 0;
  private readonly steps: Vector[];
  private readonly changes: Vector[];
  private readonly stepSquares: Vector;
  private readonly changeSquares: Vector;
  private readonly products: Vector;
  private readonly alphas: Vector;
  private plainMisfit = 0;
  private scaledMisfit = 0;

  constructor(
    n: number,
    private readonly memory: number,
  ) {
    const vectors = (): Vector[] => Array.from({ length: memory }, () => new Float64Array(n));
    this.steps = vectors();
    this.changes = vectors();
    this.diagonal = new Float64Array(n).fill(1);
    this.stepSquares = new Float64Array(n);
    this.changeSquares = new Float64Array(n);
    this.products = new Float64Array(memory);
    this.alphas = new Float64Array(memory);
  }

  /** Forgets the pairs and the diagonal. */
  reset(): void {
    this.size = this.plainMisfit = this.scaledMisfit = 0;
    this.diagonal.fill(1);
    this.stepSquares.fill(0);
    this.changeSquares.fill(0);
  }

  /** Records a pair, unless the objective did not curve upwards along it. `mayScale` allows the diagonal. */
  record(s: Vector, y: Vector, mayScale: boolean, decay = DECAY): void {
    const { diagonal, stepSquares, changeSquares } = this;
    let [sy, ss, yy] = [0, 0, 0];
    for (let i = 0; i < s.length; i++) {
      sy += s[i] * y[i];
      ss += s[i] * s[i];
      yy += y[i] * y[i];
    }
    if (!(sy > 0 && sy < Infinity)) return;
    this.newest = (this.newest + 1) % this.memory;
    this.size = Math.min(this.size + 1, this.memory);
    this.steps[this.newest].set(s);
    this.changes[this.newest].set(y);

    let [sDs, yDy] = [0, 0];
    for (let i = 0; i < s.length; i++) {
      stepSquares[i] = decay * stepSquares[i] + (s[i] / sy) * s[i];
      changeSquares[i] = decay * changeSquares[i] + (y[i] / sy) * y[i];
      const ratio = Math.sqrt(stepSquares[i]) / Math.sqrt(changeSquares[i]);
      diagonal[i] = ratio > 0 && ratio < Infinity ? ratio : 0;
      if (diagonal[i] === 0) continue;
      sDs += (s[i] / ratio) * s[i];
      yDy += y[i] * ratio * y[i];
    }
    this.plainMisfit = decay * this.plainMisfit + (ss / sy) * (yy / sy);
    this.scaledMisfit = decay * this.scaledMisfit + (sDs / sy) * (yDy / sy);
    const isScaled = mayScale && yDy > 0 && !(this.plainMisfit < BETTER * this.scaledMisfit);
    if (!isScaled) diagonal.fill(1);
    this.scale = sy / (isScaled ? yDy : yy);
  }

  /** Multiplies v by the inverse Hessian in the variables where `free` is 1, by the two-loop recursion. v is 0 elsewhere. */
  apply(v: Vector, free: Vector): void {
    const { products, alphas, memory, size, diagonal } = this;
    let scale = 0;
    for (let age = 0; age < size; age++) {
      const k = (this.newest - age + memory) % memory;
      const s = this.steps[k];
      const y = this.changes[k];
      let sy = 0;
      let yy = 0;
      let sv = 0;
      for (let i = 0; i < v.length; i++) {
        sy += free[i] * s[i] * y[i];
        yy += free[i] * y[i] * diagonal[i] * y[i];
        sv += s[i] * v[i];
      }
      products[k] = sy;
      if (!(sy > 0)) continue;
      if (scale === 0) scale = sy / yy;
      const alpha = (alphas[k] = sv / sy);
      for (let i = 0; i < v.length; i++) v[i] -= free[i] * alpha * y[i];
    }
    if (scale === 0) scale = this.scale;
    for (let i = 0; i < v.length; i++) v[i] *= scale * diagonal[i];
    for (let age = size - 1; age >= 0; age--) {
      const k = (this.newest - age + memory) % memory;
      if (!(products[k] > 0)) continue;
      const s = this.steps[k];
      const y = this.changes[k];
      let yv = 0;
      for (let i = 0; i < v.length; i++) yv += y[i] * v[i];
      const alpha = alphas[k] - yv / products[k];
      for (let i = 0; i < v.length; i++) v[i] += free[i] * alpha * s[i];
    }
  }
}
