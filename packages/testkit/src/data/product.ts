/** Every combination of one value from each axis, the last varying fastest. */
export function* product<T>(axes: readonly (readonly T[])[], count: number): Generator<T[]> {
  for (let index = 0; index < count; index++) {
    const point = new Array<T>(axes.length);
    for (let i = axes.length - 1, rest = index; i >= 0; rest = Math.floor(rest / axes[i--].length)) {
      point[i] = axes[i][rest % axes[i].length];
    }
    yield point;
  }
}
