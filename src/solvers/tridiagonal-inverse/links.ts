// Within a triangle of a tridiagonal inverse, each column is a multiple of a column nearer to the diagonal.
import type { Field, Vector } from '../../arithmetic/types.ts';
import type { Inverse } from './notation.ts';

/** Column j, counted from 1, is `ratios[j]` times column `sources[j]`; 0 is no source. */
export interface Links<T> {
  ratios: Vector<T>;
  sources: Int32Array;
}

export interface Triangles<T> {
  lower: Links<T>;
  upper: Links<T>;
}

export function emptyLinks<T>(F: Field<T>, n: number): Links<T> {
  return { ratios: F.vector(n + 1), sources: new Int32Array(n + 1) };
}

/** Rows `first` to `last` of column j ← ratio × the same rows of column `source`, as far as X stores them. */
// prettier-ignore
export function multiplyColumn<T>(
  F: Field<T>, X: Inverse<T>, j: number, ratio: T, source: number, first: number, last: number,
): void {
  const from = Math.max(first, j - X.matrix.upper);
  const to = Math.min(last, j + X.matrix.lower);
  F.scale(X.column(j, from, to), ratio, X.column(source, from, to));
}

export type ColumnRule<T> = typeof multiplyColumn<T>;
