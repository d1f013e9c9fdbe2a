// The far entries of the wide-range ratio method, by the kernel of the plain one. Entry (i, j) of a triangle is
// a number near 1 times 2^(aᵢ + bⱼ), so the kernel can fill in those numbers, and no product leaves the range.
import { binaryExponent, timesPowerOfTwo } from '../../arithmetic/doubles.ts';
import type { Arithmetic, Vector } from '../../arithmetic/types.ts';
import type { Wide } from '../../arithmetic/wide-range.ts';
import { GIVEN_REACH } from '../../kernels/ratio-fill.ts';
import { bandShape, type Matrix, tabulate } from '../../matrices/matrix.ts';
import type { Links } from './links.ts';
import type { Inverse } from './notation.ts';
import { kernelFor } from './tuned-fill.ts';

export interface Triangle<T> extends Links<Wide<T>> {
  /** The way from the diagonal along a row: −1 in the lower triangle. */
  way: number;
}

/** The links between the scaled entries, and the exponents a and b, which are counted from 0. */
interface Scaling extends Links<number> {
  way: number;
  ofRows: Int32Array;
  ofColumns: Int32Array;
}

function scalingOf({ way, ratios: wide, sources }: Triangle<number>, near: Inverse<Wide<number>>): Scaling {
  const n = near.matrix.rows;
  const [ratios, products] = [new Float64Array(n + 1), new Float64Array(n).fill(1)];
  const [ofRows, ofColumns] = [new Int32Array(n), new Int32Array(n)];
  for (let j = way > 0 ? 0 : n - 1; j >= 0 && j < n; j += way) {
    const [ratio, source] = [wide[j + 1], sources[j + 1]];
    if (source === 0) continue;
    // Each ratio gives up just the power of 2 that keeps the product of all so far from 1 to 2.
    const product = products[source - 1] * ratio.significand;
    const power = product === 0 ? 0 : binaryExponent(product);
    ratios[j + 1] = timesPowerOfTwo(ratio.significand, -power);
    products[j] = timesPowerOfTwo(product, -power) || 1;
    ofColumns[j] = ofColumns[source - 1] + ratio.exponent + power;
  }
  // The rest of a row follows from its entries two and three places out, and these from each other.
  for (let i = 0; i < n; i++) {
    for (const j of [i + 3 * way, i + 2 * way]) {
      if (j < 0 || j >= n) continue;
      const { significand, exponent } = near.get(i + 1, j + 1);
      if (significand !== 0) ofRows[i] = exponent - ofColumns[j];
    }
  }
  return { way, ratios, sources, ofRows, ofColumns };
}

/** Applies the exponents. Near the ends of the range F does, so that it rounds and counts. */
function intoRange(F: Arithmetic<number>, X: Vector<number>, { way, ofRows, ofColumns }: Scaling): void {
  const n = ofRows.length;
  const lowest = F.format.range?.minExponent ?? 0;
  const vanishing = lowest - F.format.digits - 4;
  let vanished = 0;
  for (let i = 0; i < n; i++) {
    const [from, to] = way > 0 ? [i + GIVEN_REACH + 1, n] : [0, i - GIVEN_REACH];
    for (let j = from, at = i * n + j; j < to; j++, at++) {
      const exponent = ofRows[i] + ofColumns[j];
      if (Math.abs(exponent) < -lowest - 4) X[at] = timesPowerOfTwo(X[at], exponent);
      else if (exponent > vanishing) X[at] = F.shift(X[at], exponent);
      else {
        if (X[at] !== 0) vanished++;
        X[at] *= 0;
      }
    }
  }
  F.events.underflow += vanished;
}

/** The inverse beyond GIVEN_REACH of the diagonal, with the generic code's bits and counts, if there is a kernel. */
export function fillFarByKernel<T>(
  F: Arithmetic<T>,
  near: Inverse<Wide<T>>,
  triangles: Triangle<T>[],
): Matrix<T> | undefined {
  const n = near.matrix.rows;
  const doubles = F as Arithmetic<unknown> as Arithmetic<number>;
  const kernel = kernelFor(doubles, n);
  if (!kernel) return undefined;
  const band = near as Inverse<Wide<unknown>> as Inverse<Wide<number>>;
  const [lower, upper] = triangles.map((triangle) =>
    scalingOf(triangle as Triangle<unknown> as Triangle<number>, band),
  );
  const given = tabulate(doubles, bandShape(n, GIVEN_REACH, GIVEN_REACH), (i, j) => {
    const { significand, exponent } = band.get(i + 1, j + 1);
    const { ofRows, ofColumns } = j < i ? lower : upper;
    return timesPowerOfTwo(significand, exponent - ofRows[i] - ofColumns[j]);
  });
  const X = kernel.fill(given, { lower, upper });
  for (const scaling of [lower, upper]) intoRange(doubles, X.data, scaling);
  const products = { data: X.data, offset: 0, stride: 1, length: (n - GIVEN_REACH) * (n - GIVEN_REACH - 1) };
  kernel.tuning.idle.scale(products, 1, products);
  return X as Matrix<unknown> as Matrix<T>;
}
