// The matrix exponential by scaling and squaring: eˣ = (eʸ)^(2ˢ) for Y = X/2ˢ. Each squaring can
// double the error, so both methods err by about ‖X‖₁ unit roundoffs.
import { rational } from '../../arithmetic/rational.ts';
import type { Arithmetic } from '../../arithmetic/types.ts';
import type { Matrix } from '../../matrices/matrix.ts';
import { factorLU, solveLU } from '../elimination/lu.ts';
import { partialPivoting } from '../elimination/pivot-rules.ts';
import { RightHandSides } from '../elimination/right-hand-sides.ts';
import { combination, matrixPolynomial, polynomialIn, powersFor, product } from './algebra.ts';
import { factorial, halved, inverseFactorial, seriesBits, taylorDegree } from './scaling.ts';

function squared<T>(F: Arithmetic<T>, E: Matrix<T>, times: number): Matrix<T> {
  let power = E;
  for (let k = 0; k < times; k++) power = product(F, power, power);
  return power;
}

/** `expm-taylor`: the series of eʸ for ‖Y‖₁ ≤ 1, to the degree that the precision asks for. */
export function expmTaylor<T>(F: Arithmetic<T>, X: Matrix<T>): Matrix<T> {
  const coefficients = Array.from({ length: taylorDegree(F.format) + 1 }, (_, k) => inverseFactorial(F, k));
  const { Y, halvings } = halved(F, X, 1);
  return squared(F, matrixPolynomial(F, coefficients, Y), halvings);
}

/**
 * The degree q and the bound θ on ‖Y‖₁: 13 and 5.37 in fp64. At that bound p(−Y) can cancel 8 bits,
 * which a shorter format cannot spare, so there θ is 1. The degree is the least whose leading error
 * term, q!²θ^(2q)/((2q)!(2q + 1)!), is below the unit roundoff.
 */
export function padeParameters(bits: number): { degree: number; bound: number } {
  const hundredths = bits < 53 ? 100 : 537;
  const suffices = (q: number): boolean =>
    (factorial(q) ** 2n * BigInt(hundredths) ** BigInt(2 * q)) << BigInt(bits) <=
    factorial(2 * q) * factorial(2 * q + 1) * 100n ** BigInt(2 * q);
  let degree = 1;
  while (!suffices(degree)) degree++;
  return { degree, bound: hundredths / 100 };
}

/** `expm-pade`: eʸ ≈ p(−Y)⁻¹p(Y), where p(±Y) = V ± U are formed from p's even and odd parts: six products in fp64. */
export function expmPade<T>(F: Arithmetic<T>, X: Matrix<T>): Matrix<T> {
  const { degree: q, bound } = padeParameters(seriesBits(F.format));
  const { Y, halvings } = halved(F, X, bound);
  const p = Array.from({ length: q + 1 }, (_, j) =>
    F.fromExact(
      rational(factorial(2 * q - j) * factorial(q), factorial(2 * q) * factorial(j) * factorial(q - j)),
    ),
  );
  const evenPowers = powersFor(F, Math.ceil(p.length / 2), product(F, Y, Y));
  const [V, odd] = [0, 1].map((parity) =>
    polynomialIn(
      F,
      p.filter((_, j) => j % 2 === parity),
      evenPowers,
    ),
  );
  const U = product(F, Y, odd);
  const E = RightHandSides.copyOf(F, combination(F, [F.one, F.one], [V, U]));
  solveLU(F, factorLU(F, combination(F, [F.one, F.neg(F.one)], [V, U]), partialPivoting(F)), E);
  return squared(F, E.matrix, halvings);
}
