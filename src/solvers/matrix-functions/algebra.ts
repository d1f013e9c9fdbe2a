// Sums, products and polynomials of dense square matrices.
import { slice } from '../../arithmetic/loops.ts';
import type { Arithmetic } from '../../arithmetic/types.ts';
import { denseShape, identity, type Matrix, zeros } from '../../matrices/matrix.ts';
import { isDense } from '../dense-entries.ts';
import { matrixProduct } from '../matrix-product.ts';
import { modeProduct } from '../tensor/tucker.ts';

/** AB for a dense B. A complex product is taken as a μ-mode product, whose kernel knows complex numbers. */
export function product<T>(F: Arithmetic<T>, A: Matrix<T>, B: Matrix<T>): Matrix<T> {
  if (!F.isComplex || !isDense(B) || B.data.length !== B.rows * B.columns) return matrixProduct(F, A, B);
  const { data } = modeProduct(F, { dims: [B.columns, B.rows], data: B.data }, A, 1);
  return { ...B, ...denseShape(A.rows, B.columns), data };
}

/** Σ weights[k]·terms[k], of dense matrices of one shape. Terms without a weight are left out. */
export function combination<T>(
  F: Arithmetic<T>,
  weights: readonly T[],
  terms: readonly Matrix<T>[],
): Matrix<T> {
  const sum = zeros(F, denseShape(terms[0].rows, terms[0].columns));
  F.scale(slice(sum.data), weights[0], slice(terms[0].data));
  for (let k = 1; k < weights.length; k++) F.axpy(slice(sum.data), weights[k], slice(terms[k].data));
  return sum;
}

/** I, Y, Y², …, as far as a polynomial with `terms` coefficients needs them. */
export function powersFor<T>(F: Arithmetic<T>, terms: number, Y: Matrix<T>): Matrix<T>[] {
  const powers = [identity(F, Y.rows), Y];
  while (powers.length <= Math.min(Math.ceil(Math.sqrt(terms)), terms - 1))
    powers.push(product(F, Y, powers[powers.length - 1]));
  return powers;
}

/**
 * Σ coefficients[k]·Yᵏ by Paterson and Stockmeyer's rule: Horner's rule in the last of the powers, which takes
 * about 2√m products for degree m. Small terms are added first.
 */
export function polynomialIn<T>(
  F: Arithmetic<T>,
  coefficients: readonly T[],
  powers: readonly Matrix<T>[],
): Matrix<T> {
  const width = powers.length - 1;
  const isLast = coefficients.length <= powers.length;
  const weights = isLast ? [...coefficients] : [...coefficients.slice(0, width), F.one];
  const terms = powers.slice(0, weights.length);
  if (!isLast) terms[width] = product(F, powers[width], polynomialIn(F, coefficients.slice(width), powers));
  return combination(F, weights.reverse(), terms.reverse());
}

export function matrixPolynomial<T>(F: Arithmetic<T>, coefficients: readonly T[], Y: Matrix<T>): Matrix<T> {
  return polynomialIn(F, coefficients, powersFor(F, coefficients.length, Y));
}
