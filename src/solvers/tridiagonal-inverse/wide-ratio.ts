// Ours: the extended ratio method with exponents carried apart, and its diagonal anchored. docs/wide-ratio.md describes it.
import { asFailure } from '../../arithmetic/failure.ts';
import { isExact } from '../../arithmetic/number-formats.ts';
import type { Arithmetic, Field } from '../../arithmetic/types.ts';
import { type Wide, type WideField, wideRange } from '../../arithmetic/wide-range.ts';
import { GIVEN_REACH } from '../../kernels/ratio-fill.ts';
import { bandShape, get, type Matrix, tabulate } from '../../matrices/matrix.ts';
import type { Method, MethodContext } from '../method.ts';
import { KELLER_WROBEL } from '../sources.ts';
import type { StepRecorder } from '../steps.ts';
import { fillInverse, invertByRatios } from './extended-ratio.ts';
import { diagonalsOf, emptyInverse, type Inverse, inverseIn, tridiagonalInverter } from './notation.ts';
import { fillFarByKernel, type Triangle } from './wide-fill.ts';

/** The diagonal is moved by 1, 2, 4 and then 8 units in its last place. */
const NUDGES = 4;

/** Whether a gap, relative to 1, is at most 4ε: so small that closing it cannot spoil a residual. */
function isRounding<T>(F: Arithmetic<T>, gap: T): boolean {
  const epsilon = F.shift(F.one, 1 - F.format.digits);
  const twice = F.add(epsilon, epsilon);
  return F.compareMagnitude(gap, F.add(twice, twice)) <= 0;
}

const gapOf = <T>(F: Field<T>, direct: T, chained: T): T => F.div(F.sub(chained, direct), direct);

/** In O(n): the entries near the diagonal, and how each column follows from another. */
function nearTheDiagonal<T>(
  F: Arithmetic<T>,
  W: WideField<T>,
  A: Matrix<T>,
): { near: Inverse<Wide<T>>; triangles: Triangle<T>[] } {
  const n = A.rows;
  const near = emptyInverse(W, n, undefined, GIVEN_REACH);
  const wide = tabulate(W, bandShape(n, 1, 1), (i, j) => W.widen(get(A, i, j)));
  const { lower, upper } = fillInverse(W, diagonalsOf(wide), near, {
    agrees(direct, chained) {
      const { significand, exponent } = gapOf(W, direct, chained);
      // A gap is never far below ε unless it is zero, but it may be past the range above.
      return exponent <= 0 && isRounding(F, F.shift(significand, exponent));
    },
  });
  return {
    near,
    triangles: [
      { way: -1, ...lower },
      { way: 1, ...upper },
    ],
  };
}

function invertWithWideRange<T>(F: Arithmetic<T>, A: Matrix<T>, steps?: StepRecorder): Matrix<T> {
  if (isExact(F.format)) return invertByRatios(F, A, steps);
  if (!F.format.range)
    return invertByRatios(F, A, steps, {
      agrees: (direct, chained) => isRounding(F, gapOf(F, direct, chained)),
    });
  const n = A.rows;
  const W = wideRange(F);
  const { near, triangles } = nearTheDiagonal(F, W, A);
  steps?.done('Pivots, ratios and the entries near the diagonal, each with an exponent of its own');
  const far = fillFarByKernel(F, near, triangles);
  const X = far ? inverseIn(far, steps) : emptyInverse(F, n, steps);
  const row = new Array<Wide<T>>(n + 1);
  for (let i = 1; i <= n; i++) {
    X.set(i, i, W.narrow(near.get(i, i)));
    for (const { way, ratios, sources } of triangles) {
      for (let j = i + way, distance = 1; j >= 1 && j <= n; j += way, distance++) {
        if (distance > GIVEN_REACH && far) break;
        row[j] = distance > GIVEN_REACH ? W.mul(ratios[j], row[sources[j]]) : near.get(i, j);
        X.set(i, j, W.narrow(row[j]));
      }
    }
    steps?.done(`Row ${i}, from the diagonal outwards, and then into the range`);
  }
  return X.matrix;
}

/** A matrix within rounding of a singular one may cancel a last pivot to zero. Its neighbours do not all. */
function invert<T>(F: Arithmetic<T>, A: Matrix<T>, { steps, disclose }: MethodContext<T>): Matrix<T> {
  for (let nudge = 0, nearby = A; ; nudge++) {
    try {
      const X = invertWithWideRange(F, nearby, steps);
      if (nudge > 0)
        disclose?.note(
          'A pivot cancelled to zero, so the diagonal was moved by a few roundings. No digit may be right.',
        );
      return X;
    } catch (error) {
      if (asFailure(error).kind !== 'singular' || isExact(F.format) || nudge === NUDGES) throw error;
    }
    const step = (d: T): T => F.shift(d, 1 - F.format.digits + nudge);
    nearby = tabulate(F, bandShape(A.rows, 1, 1), (i, j) => {
      const entry = get(A, i, j);
      return i === j ? F.sub(entry, step(entry)) : entry;
    });
  }
}

export const wideRatio: Method = {
  id: 'wide-ratio',
  name: 'Wide-range ratio (ours)',
  ...tridiagonalInverter(1, 'Theorem 6'),
  source: `Ours: exponents carried apart through Theorem 6 of ${KELLER_WROBEL}`,
  stability: 'Both residuals stay small (conjectured), and nothing leaves the range unless the inverse does.',
  smallResiduals: ['right', 'left'],
  neverBreaksDown: true,
  invert,
};
