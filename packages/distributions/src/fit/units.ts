/** Takes a large offset and an extreme unit out of the data, and puts them back into the estimates. Neither step rounds. */
import { exponentOf, ldexp, LN_TWO } from '@sf/core/internal';
import type { Estimator, Fixed, Range, Values } from './estimator';
import type { Family } from './family';
import { type Observations, observationsOf } from './observations';

/** Data is left as it is while its size is within 2^±16, and its offset within 16 times its width. */
const USUAL_OCTAVES = 16;
const USUAL_OFFSET = 16;

type Ranges = Readonly<Record<string, Range>>;

const POWERS = { location: 1, scale: 1, rate: -1 };

/** A value x of the data is offset + 2^octaves·z, for a standard value z. */
export class Units {
  private readonly offset: number = 0;
  private readonly octaves: number = 0;

  constructor(
    private readonly ranges: Ranges,
    { least, greatest, censored }: Observations,
  ) {
    const units = Object.values(ranges).map(({ unit }) => unit);
    if (!units.some(Boolean)) return;
    const [from, to] = [
      censored.reduce((a, b) => Math.min(a, b), least),
      censored.reduce((a, b) => Math.max(a, b), greatest),
    ];
    if (units.includes('location') && Math.abs(least) > USUAL_OFFSET * (to - from)) this.offset = least;
    const size = Math.max(to - this.offset, this.offset - from);
    if (size === 0) return;
    // Positive data may span more than the range of doubles above or below either of its ends.
    const smallest = units.includes('location') || !(least > 0) ? size : least;
    const octaves = Math.round((octaveOf(size) + octaveOf(smallest)) / 2);
    if (Math.abs(octaves) > USUAL_OCTAVES && octaveOf(size) - octaves < 1000) this.octaves = octaves;
  }

  standardData(data: Observations): Observations {
    if (this.offset === 0 && this.octaves === 0) return data;
    const standard = (x: number): number => ldexp(x - this.offset, -this.octaves);
    return observationsOf(data.values.map(standard), data.weights, data.censored.map(standard));
  }

  /** The same family, for the standard data and values. */
  standardFamily(family: Family): Family {
    const { estimator, make } = family;
    const start = family.start && this.standardValues(family.start);
    if (!estimator.drift) return { ...family, start };
    // The part of the drift that the unit accounts for is no longer in the scale.
    const drift = estimator.drift * this.octaves * LN_TWO;
    const moved = (values: Fixed, sign: number): Values => ({
      ...(values as Values),
      location: (values.location as number) + sign * drift * (values.scale as number),
    });
    const starts: Estimator['start'] = (data, fixed) =>
      [estimator.start(data, fixed)].flat().map((values) => moved(values, -1));
    return { ...family, start, make: (values) => make(moved(values, 1)), estimator: { ...estimator, start: starts } };
  }

  standardValues(values: Fixed): Fixed {
    return this.mapped(values, (value, offset, octaves) => ldexp(value - offset, -octaves));
  }

  originalValues(values: Fixed): Fixed {
    return this.mapped(values, (value, offset, octaves) => offset + ldexp(value, octaves));
  }

  originalErrors(errors: Fixed): Fixed {
    return this.mapped(errors, (error, _, octaves) => ldexp(error, octaves));
  }

  originalLogLikelihood(logLikelihood: number, count: number): number {
    return logLikelihood - count * this.octaves * LN_TWO;
  }

  private mapped(values: Fixed, map: (value: number, offset: number, octaves: number) => number): Fixed {
    return Object.fromEntries(
      Object.entries(values).map(([name, value]) => {
        const { unit } = this.ranges[name];
        return [
          name,
          unit ? map(value as number, unit === 'location' ? this.offset : 0, POWERS[unit] * this.octaves) : value,
        ];
      }),
    );
  }
}

/** The binary exponent of x > 0, which may be subnormal. */
function octaveOf(x: number): number {
  return x < 1 ? exponentOf(ldexp(x, 64)) - 64 : exponentOf(x);
}
