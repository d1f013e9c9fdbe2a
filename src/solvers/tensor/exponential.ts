import type { Arithmetic } from '../../arithmetic/types.ts';
import { mapMatrix, type Matrix } from '../../matrices/matrix.ts';
import { expmPade } from '../matrix-functions/exponential.ts';
import { checkFactors, type Tensor } from './tensor.ts';
import { tucker } from './tucker.ts';

/** e^(tA₁), …, e^(tA_d). Their Kronecker product is the exponential of t(A_d ⊕ ⋯ ⊕ A₁), whose terms commute. */
export function modeExponentials<T>(
  F: Arithmetic<T>,
  factors: readonly Matrix<T>[],
  t: T,
  expm = expmPade,
): Matrix<T>[] {
  const exponential = (A: Matrix<T>): Matrix<T> =>
    expm(
      F,
      mapMatrix(F, A, (entry) => F.mul(t, entry)),
    );
  // Directions that share a matrix share its exponential.
  const distinct = new Map([...new Set(factors)].map((A) => [A, exponential(A)]));
  return factors.map((A) => distinct.get(A)!);
}

/** `mu-mode-exp`: the solution at time t of u' = (A_d ⊕ ⋯ ⊕ A₁)u, exact in time, by one Tucker operator. */
export function exponentialTucker<T>(
  F: Arithmetic<T>,
  start: Tensor<T>,
  factors: readonly Matrix<T>[],
  t: T,
): Tensor<T> {
  checkFactors(start.dims, factors, true);
  return tucker(F, start, modeExponentials(F, factors, t));
}
