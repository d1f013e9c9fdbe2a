// Hands the entries far from the diagonal to the kernel, and accounts for them afterwards.
import type { Field, Tuning } from '../../arithmetic/types.ts';
import { ratioFill } from '../../kernels/ratio-fill.ts';
import { denseShape, type Matrix, zeros } from '../../matrices/matrix.ts';
import { type ColumnRule, type Links, multiplyColumn, type Triangles } from './links.ts';

const SMALLEST_ORDER = 128;

interface FillKernel<T> {
  tuning: Tuning<T>;
  /** The whole inverse, from its entries within GIVEN_REACH of the diagonal. */
  fill(near: Matrix<T>, links: Triangles<T>): Matrix<T>;
}

export function kernelFor<T>(F: Field<T>, n: number): FillKernel<T> | undefined {
  const { tuning } = F;
  if (!tuning || n < SMALLEST_ORDER || !(F.vector(0) instanceof Float64Array)) return undefined;
  const fillNumbers = ratioFill(tuning.single, n);
  if (!fillNumbers) return undefined;
  function fill(near: Matrix<number>, { lower, upper }: Triangles<number>): Matrix<number> {
    return zeros({ zero: 0, vector: () => fillNumbers!(near, lower, upper) }, denseShape(n));
  }
  return { tuning, fill } as FillKernel<unknown> as FillKernel<T>;
}

/** The first position, from `at` up to `end`, of a number that is not well inside the range; else `end`. */
function nextOutside(X: Float64Array, at: number, end: number, smallest: number): number {
  for (; at < end; at++) {
    const size = Math.abs(X[at]);
    if (!(size > smallest && size < Infinity)) break;
  }
  return at;
}

/** In each column of one triangle, the first and last rows in which a product may have left the range. */
function nearTheEdge(
  X: Float64Array,
  n: number,
  { sources }: Links<unknown>,
  inward: number,
  smallest: number,
): Int32Array[] {
  const [first, last] = [new Int32Array(n + 1).fill(n + 1), new Int32Array(n + 1)];
  for (let i = 0; i < n; i++) {
    const start = i * n;
    const end = start + (inward > 0 ? i : n);
    for (
      let at = nextOutside(X, inward > 0 ? start : start + i + 1, end, smallest);
      at < end;
      at = nextOutside(X, at + 1, end, smallest)
    ) {
      const j = at - start;
      const source = X[start + sources[j + 1] - 1];
      if (source === 0 || !Number.isFinite(source)) continue;
      first[j + 1] = Math.min(first[j + 1], i + 1);
      last[j + 1] = i + 1;
    }
  }
  return [first, last];
}

/**
 * The rule for a second run of the method, over the X that the kernel has filled. It counts every product,
 * and repeats in F just those that may have left the range.
 */
export function accountFor<T>(tuning: Tuning<T>, filled: Matrix<T>, links: Triangles<T>): ColumnRule<T> {
  const smallest = tuning.single ? 2 ** -126 : 2 ** -1022;
  const data = filled.data as ArrayLike<unknown> as Float64Array;
  const edges = tuning.watchRange && [
    nearTheEdge(data, filled.rows, links.lower, 1, smallest),
    nearTheEdge(data, filled.rows, links.upper, -1, smallest),
  ];
  return (F, X, j, ratio, source, first, last) => {
    const edge = edges && edges[source > j ? 0 : 1];
    const [from, to] = edge ? [Math.max(first, edge[0][j]), Math.min(last, edge[1][j])] : [1, 0];
    multiplyColumn(F, X, j, ratio, source, from, to);
    const rest = X.column(j, first + Math.max(0, to - from + 1), last);
    tuning.idle.scale(rest, ratio, rest);
  };
}
