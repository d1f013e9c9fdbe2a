// The notation of Keller and Wróbel, so that the methods here can be read beside their paper.
// All indices start at 1, and a range includes both its ends.
import { fail } from '../../arithmetic/failure.ts';
import type { Field, Slice, Vector } from '../../arithmetic/types.ts';
import {
  asRow,
  bandShape,
  column,
  get,
  type Matrix,
  row,
  set,
  type Storage,
  zeros,
} from '../../matrices/matrix.ts';
import type { Method } from '../method.ts';
import { KELLER_WROBEL } from '../sources.ts';
import { RESULT, type StepRecorder } from '../steps.ts';

export interface Diagonals<T> {
  n: number;
  /** a(k, k) */
  d(k: number): T;
  /** a(k, k + 1) */
  u(k: number): T;
  /** a(k + 1, k) */
  l(k: number): T;
}

export function diagonalsOf<T>(A: Matrix<T>): Diagonals<T> {
  return {
    n: A.rows,
    d: (k) => get(A, k - 1, k - 1),
    u: (k) => get(A, k - 1, k),
    l: (k) => get(A, k, k - 1),
  };
}

export function transposedDiagonals<T>(A: Diagonals<T>): Diagonals<T> {
  return { ...A, u: A.l, l: A.u };
}

/** The inverse under construction. */
export interface Inverse<T> {
  matrix: Matrix<T>;
  get(i: number, j: number): T;
  set(i: number, j: number, value: T): void;
  column(j: number, first: number, last: number): Slice<T>;
  row(i: number, first: number, last: number): Slice<T>;
}

// Shared by all inverses. V8 drops code compiled for closures, or for a class, when the last one is collected,
// and compiling it again costs more than the O(n) part of an inversion.
const FROM_ONE: Omit<Inverse<unknown>, 'matrix'> & ThisType<Inverse<unknown>> = {
  get(i, j) {
    return get(this.matrix, i - 1, j - 1);
  },
  set(i, j, value) {
    set(this.matrix, i - 1, j - 1, value);
  },
  column(j, first, last) {
    return column(this.matrix, j - 1, first - 1, last);
  },
  row(i, first, last) {
    return row(this.matrix, i - 1, first - 1, last);
  },
};

export function inverseIn<T>(matrix: Matrix<T>, steps?: StepRecorder): Inverse<T> {
  steps?.show(RESULT, matrix);
  const { get, set, column, row } = FROM_ONE as Inverse<T>;
  return { matrix, get, set, column, row };
}

/** With a `reach`, only the entries that near to the diagonal are stored. */
export function emptyInverse<T>(F: Storage<T>, n: number, steps?: StepRecorder, reach = n): Inverse<T> {
  return inverseIn(zeros(F, bandShape(n, reach, reach)), steps);
}

/** Room for terms 1 … n of a sequence. */
export function sequence<T>(F: Field<T>, n: number, name: string, steps?: StepRecorder): Vector<T> {
  const terms = F.vector(n + 1);
  steps?.show(name, asRow(F, terms, 1));
  return terms;
}

/** Breaks down unless the whole super- or subdiagonal is free of zeros. */
export function requireNonzero<T>(F: Field<T>, A: Diagonals<T>, side: 'u' | 'l'): void {
  for (let k = 1; k < A.n; k++) {
    if (!F.isZero(A[side](k))) continue;
    const [entry, name] = side === 'u' ? [`(${k}, ${k + 1})`, 'super'] : [`(${k + 1}, ${k})`, 'sub'];
    fail('breakdown', `Entry ${entry} is zero, and this method divides by the ${name}diagonal.`);
  }
}

/** What the descriptors of this family share: a tridiagonal inverse in factor·n² operations. */
export function tridiagonalInverter(
  factor: number,
  where: string,
): Pick<Method, 'structures' | 'costs' | 'source'> {
  return {
    structures: ['tridiagonal'],
    costs: [{ task: 'invert', structure: 'tridiagonal', factor, power: 2 }],
    source: `${KELLER_WROBEL}, ${where}`,
  };
}
