// What all the matrix functions share: halving the argument, and the length of a series.
import { modulus } from '../../arithmetic/approximation.ts';
import { timesPowerOfTwo } from '../../arithmetic/doubles.ts';
import { fail } from '../../arithmetic/failure.ts';
import { bitsOf, isExact, type NumberFormat } from '../../arithmetic/number-formats.ts';
import { rational } from '../../arithmetic/rational.ts';
import type { Arithmetic } from '../../arithmetic/types.ts';
import { denseShape, forEachStored, type Matrix, place, set, zeros } from '../../matrices/matrix.ts';

export function factorial(k: number): bigint {
  let value = 1n;
  for (let j = 2; j <= k; j++) value *= BigInt(j);
  return value;
}

export const inverseFactorial = <T>(F: Arithmetic<T>, k: number): T => F.fromExact(rational(1, factorial(k)));

/** The precision to which a series must be summed. No sum is the exponential exactly. */
export function seriesBits(format: NumberFormat): number {
  if (isExact(format))
    fail(
      'not-applicable',
      'The exponential of a matrix of fractions is irrational: choose a rounded arithmetic.',
    );
  return bitsOf(format);
}

/** The least degree m for which 1/(m + 1)! is below the unit roundoff: 18 in fp64. */
export function taylorDegree(format: NumberFormat): number {
  const limit = 1n << BigInt(seriesBits(format));
  let degree = 1;
  for (let next = 2n; next <= limit; next *= BigInt(degree + 1)) degree++;
  return degree;
}

/** |a| as a double. Such sizes choose a scaling or end a series, and enter no result. */
export function sizeOf<T>(F: Arithmetic<T>, a: T): number {
  const near = F.approximate(a);
  return timesPowerOfTwo(modulus(near), near.exponent);
}

/** ‖X‖₁, the largest column sum, as a double. */
export function oneNormOf<T>(F: Arithmetic<T>, X: Matrix<T>): number {
  const sums = new Float64Array(X.columns);
  forEachStored(X, (value, i, j) => {
    if (!F.isFinite(value)) fail('breakdown', `Entry ${place(i, j)} is not finite in ${F.format.name}.`);
    sums[j] += sizeOf(F, value);
  });
  const norm = sums.reduce((most, sum) => Math.max(most, sum), 0);
  return norm < Infinity ? norm : fail('limit', 'The 1-norm of the matrix is past the limit of 1e308.');
}

/** The dense Y = X/2ˢ, with the fewest halvings s that bring ‖Y‖₁ to `bound` or below. */
export function halved<T>(F: Arithmetic<T>, X: Matrix<T>, bound: number): { Y: Matrix<T>; halvings: number } {
  if (X.rows !== X.columns)
    fail('input', `A function of a matrix needs a square one, and this is ${X.rows} × ${X.columns}.`);
  let halvings = 0;
  for (let norm = oneNormOf(F, X); norm > bound; norm /= 2) halvings++;
  const divisor = F.format.radix === 2 ? undefined : F.fromExact(rational(1n << BigInt(halvings)));
  const halve = (x: T): T => (divisor ? F.div(x, divisor) : F.shift(x, -halvings));
  const Y = zeros(F, denseShape(X.rows));
  forEachStored(X, (value, i, j) => set(Y, i, j, halve(value)));
  return { Y, halvings };
}
