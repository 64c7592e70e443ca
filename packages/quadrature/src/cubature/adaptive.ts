/** Global adaptive subdivision of the cube: halve the worst boxes until the whole is good enough. */
import { exponentOf } from '@sf/core/internal';
import { Sum } from '../sum';
import { applyRule, type Box, pointsOfRule, type Region } from './genzMalik';
import type { Allowance, CubeEstimate, UnitCube } from './unitCube';

/** Each round divides the boxes whose error is at least this part of the worst. */
const BATCH = 1 / 4;

/** The cube is first cut into so many boxes, and up to the second number while f is 0 in all of them. */
const FIRST_BOXES = 16;
const SEARCHED_BOXES = 1024;

/** A box that is narrower than this share of its place holds too few doubles for the rule. */
const NARROWEST = 1e-13;

/** The null rules may all be a few times too low at a kink or a jump. */
const SAFETY = 2;

function halves({ centre, halfWidths }: Box, axis: number): Box[] {
  const narrower = halfWidths.map((half, i) => (i === axis ? half / 2 : half));
  return [-1, 1].map((sign) => ({
    centre: centre.map((c, i) => (i === axis ? c + sign * narrower[i] : c)),
    halfWidths: narrower,
  }));
}

const longestSide = ({ halfWidths }: Box): number => halfWidths.indexOf(Math.max(...halfWidths));

const isDivisible = ({ centre, halfWidths, axis }: Region): boolean =>
  halfWidths[axis] > Math.max(NARROWEST * centre[axis], 1e-100);

/** If the halves do not add up to their parent, they are no better known than that. */
function divide(cube: UnitCube, parent: Region, axis: number): Region[] {
  const children = halves(parent, axis).map((box) => applyRule(cube, box));
  const gap = parent.error < Infinity ? Math.abs(parent.value - children[0].value - children[1].value) : 0;
  return children.map((child) => ({ ...child, error: Math.max(child.error, gap / 4) }));
}

function total(regions: readonly Region[]): CubeEstimate {
  const sum = new Sum();
  let [error, narrowest] = [0, 1];
  for (const region of regions) {
    sum.add(region.value, 0, region.l1Norm);
    error += SAFETY * region.error;
    narrowest = Math.min(narrowest, ...region.halfWidths);
  }
  return { value: sum.re, l1Norm: sum.l1Norm, error, levels: -1 - exponentOf(narrowest) };
}

export const fewestEvaluations = (n: number): number => FIRST_BOXES * pointsOfRule(n);

/** Undefined if f is not finite in a way that dividing does not get around. */
export function subdivideCube(cube: UnitCube, allowed: Allowance): CubeEstimate | undefined {
  const n = cube.dimension;
  const canDivide = (): boolean => cube.evaluations + 2 * pointsOfRule(n) <= cube.maxEvaluations;
  let boxes: Box[] = [{ centre: new Float64Array(n).fill(0.5), halfWidths: new Float64Array(n).fill(0.5) }];
  while (boxes.length < FIRST_BOXES) boxes = boxes.flatMap((box) => halves(box, longestSide(box)));
  let regions = boxes.map((box) => applyRule(cube, box));
  for (let failedRounds = 0; ;) {
    const estimate = total(regions);
    // A singular point or plane comes to lie on a face once each axis has been cut.
    failedRounds = estimate.error < Infinity ? 0 : failedRounds + 1;
    if (failedRounds > n + 1 || (failedRounds > 0 && !canDivide())) return undefined;
    const isBlank = estimate.l1Norm === 0 && estimate.error === 0;
    const isDone = isBlank ? regions.length >= SEARCHED_BOXES : estimate.error <= allowed(estimate.l1Norm);
    if (isDone || !canDivide()) return isBlank ? { ...estimate, error: Infinity } : estimate;

    const worst = regions.reduce(
      (largest, region) => (isDivisible(region) ? Math.max(largest, region.error) : largest),
      0,
    );
    const stuck = regions.reduce((sum, region) => (isDivisible(region) ? sum : sum + region.error), 0);
    if (!isBlank && !(worst * regions.length > Math.max(stuck / 16, Number.EPSILON * estimate.l1Norm))) {
      return failedRounds > 0 ? undefined : estimate;
    }
    regions = regions.flatMap((region) => {
      const isDue = region.error >= BATCH * worst && isDivisible(region) && canDivide();
      return isDue ? divide(cube, region, isBlank ? longestSide(region) : region.axis) : [region];
    });
  }
}
