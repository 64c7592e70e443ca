import type { Vector } from './vectors';

/** The last few steps s and changes of gradient y, which stand for the inverse Hessian of L-BFGS. */
export class InverseHessian {
  size = 0;
  /** s·y/y·y of the newest pair: the inverse of a typical curvature. */
  scale = 1.5;
  private newest = 0;
  private readonly steps: Vector[];
  private readonly changes: Vector[];
  private readonly products: Vector;
  private readonly alphas: Vector;

  constructor(
    n: number,
    private readonly memory: number,
  ) {
    const vectors = (): Vector[] => Array.from({ length: memory }, () => new Float64Array(n));
    this.steps = vectors();
    this.changes = vectors();
    this.products = new Float64Array(memory);
    this.alphas = new Float64Array(memory);
  }

  /** Records a step, unless the objective did not curve upwards along it. */
  record(from: Vector, to: Vector, gradientFrom: Vector, gradientTo: Vector): void {
    let sy = 0;
    let yy = 0;
    for (let i = 0; i < from.length; i++) {
      const y = gradientTo[i] - gradientFrom[i];
      sy += (to[i] - from[i]) * y;
      yy += y * y;
    }
    if (!(sy / yy > 0 && sy / yy < Infinity)) return;
    this.scale = sy / yy;
    this.newest = (this.newest + 1) % this.memory;
    this.size = Math.min(this.size + 1, this.memory);
    const s = this.steps[this.newest];
    const y = this.changes[this.newest];
    for (let i = 0; i < from.length; i++) {
      s[i] = to[i] - from[i];
      y[i] = gradientTo[i] - gradientFrom[i];
    }
  }

  /** Multiplies v by the inverse Hessian in the variables where `free` is 1, by the two-loop recursion. v is 0 elsewhere. */
  apply(v: Vector, free: Vector): void {
    const { products, alphas, memory, size } = this;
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
        yy += free[i] * y[i] * y[i];
        sv += s[i] * v[i];
      }
      products[k] = sy;
      if (!(sy > 0)) continue;
      if (scale === 0) scale = sy / yy;
      const alpha = (alphas[k] = sv / sy);
      for (let i = 0; i < v.length; i++) v[i] -= free[i] * alpha * y[i];
    }
    if (scale === 0) scale = this.scale;
    for (let i = 0; i < v.length; i++) v[i] *= scale;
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
