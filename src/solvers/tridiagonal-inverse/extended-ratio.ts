// Theorem 6 of Keller and Wróbel. Every entry comes from a neighbour by one product or quotient: that
// is what keeps both residuals small, so no rule may be replaced by an equal closed form.
// The rules are named for the lines of (3.18), (3.19) and (3.22): Lower, Diagonal, Upper.
import { fail } from '../../arithmetic/failure.ts';
import type { Field } from '../../arithmetic/types.ts';
import { GIVEN_REACH } from '../../kernels/ratio-fill.ts';
import type { Matrix } from '../../matrices/matrix.ts';
import type { Method } from '../method.ts';
import type { StepRecorder } from '../steps.ts';
import { type ColumnRule, emptyLinks, multiplyColumn, type Triangles } from './links.ts';
import {
  type Diagonals,
  diagonalsOf,
  emptyInverse,
  type Inverse,
  inverseIn,
  tridiagonalInverter,
} from './notation.ts';
import { type Sweep, sweep } from './ratios.ts';
import { accountFor, kernelFor } from './tuned-fill.ts';

interface State<T> extends Pick<Diagonals<T>, 'u' | 'l'> {
  F: Field<T>;
  X: Inverse<T>;
  top: Sweep<T>;
  bottom: Sweep<T>;
  tiny(x: T): boolean;
  steps?: StepRecorder;
  links: Triangles<T>;
  multiply: ColumnRule<T>;
}

type Ruling<T> = [rule: string, value: T];

/** x(k, k − 1), where q(k) = ∞ and k < n. */
function entryBelow<T>({ F, X, u, l, bottom }: State<T>, k: number): Ruling<T> {
  const { div, mul, neg } = F;
  const { lower: r, upper: qHat, infinite } = bottom;
  const m = k - 1;
  if (!F.isZero(l(k))) {
    if (!infinite[k + 1]) return ['L1', div(X.get(k + 1, m), r[k])];
    return ['L2', mul(div(neg(u(k + 1)), l(k)), X.get(k + 2, m))];
  }
  if (F.isZero(u(k))) return ['L5', div(F.one, u(m))];
  if (!infinite[k + 1]) return ['L3', mul(div(div(neg(u(k)), u(m)), qHat[k]), X.get(k + 1, k + 1))];
  return ['L4', mul(div(u(k + 1), u(m)), X.get(k + 2, k + 1))];
}

/** x(m, m). */
function diagonalEntry<T>({ F, X, u, l, top, bottom, tiny }: State<T>, m: number): Ruling<T> {
  const { div, mul, neg } = F;
  const { pivot: s, lower: q, upper: rHat } = top;
  const { pivot: t, lower: r, upper: qHat, infinite } = bottom;
  const k = m + 1;
  if (!F.isZero(l(m))) {
    if (infinite[k]) return ['D3', mul(div(neg(u(k)), l(m)), X.get(k + 1, m))];
    if (infinite[m]) return ['D1', F.zero];
    const underflowed = !top.infinite[k] && !top.infinite[m] && [X.get(k, m), r[m], q[k]].some(tiny);
    return underflowed ? ['guard', mul(div(t[k], s[m]), X.get(k, k))] : ['D1', div(X.get(k, m), r[m])];
  }
  if (F.isZero(u(m))) return ['D5', top.infinite[m] ? F.zero : div(F.one, s[m])];
  if (!infinite[k]) return ['D2', mul(div(rHat[k], qHat[m]), X.get(k, k))];
  return ['D4', mul(mul(div(neg(u(k)), u(m)), rHat[k]), X.get(k + 1, k))];
}

/** x(k, k + 1), where q̂(k) = ∞ and k > 1. */
function entryAbove<T>({ F, X, u, l, top }: State<T>, k: number): Ruling<T> {
  const { div, mul, neg } = F;
  const { lower: q, upper: rHat, infinite } = top;
  const m = k - 1;
  if (!F.isZero(u(m))) {
    if (!infinite[m]) return ['U1', div(X.get(m, k + 1), rHat[k])];
    return ['U2', mul(div(neg(l(k - 2)), u(m)), X.get(k - 2, k + 1))];
  }
  if (F.isZero(l(m))) return ['U5', mul(div(u(k), l(k)), X.get(k + 1, k))];
  if (!infinite[m]) return ['U3', mul(div(div(neg(l(m)), l(k)), q[k]), X.get(m, m))];
  return ['U4', mul(div(l(k - 2), l(k)), X.get(k - 2, m))];
}

/** Hooks for our own methods. The published one has neither. */
export interface Safeguards<T> {
  /** Whether a number is too near to underflow to be used. */
  tiny?: (x: T) => boolean;
  /** Whether the direct formula for a diagonal entry may replace the value that the chain has reached. */
  agrees?: (direct: T, chained: T) => boolean;
}

function anchored<T>(state: State<T>, m: number, agrees: Safeguards<T>['agrees']): Ruling<T> {
  const { F, u, top, bottom } = state;
  const chained = diagonalEntry(state, m);
  if (!agrees || top.infinite[m] || bottom.infinite[m]) return chained;
  const twistedPivot = F.add(top.pivot[m], F.mul(u(m), bottom.lower[m]));
  if (F.isZero(twistedPivot)) return chained;
  const direct = F.div(F.one, twistedPivot);
  return agrees(direct, chained[1]) ? ['anchor', direct] : chained;
}

function write<T>({ X, steps }: State<T>, i: number, j: number, [rule, value]: Ruling<T>): void {
  X.set(i, j, value);
  steps?.done(`Entry (${i}, ${j})`, { rule });
}

/** Rows `first` to `last` of column j ← ratio × the same rows of column `source`. */
function extend<T>(state: State<T>, j: number, ratio: T, source: number, first: number, last: number): void {
  const { F, X, links, multiply } = state;
  const { ratios, sources } = source > j ? links.lower : links.upper;
  ratios[j] = ratio;
  sources[j] = source;
  multiply(F, X, j, ratio, source, first, last);
}

const never = (): boolean => false;

/**
 * The method itself. Nearly all its work is in `extend`. If X stores only a band, that takes O(n), and the
 * links that come back give the rest.
 */
export function fillInverse<T>(
  F: Field<T>,
  A: Diagonals<T>,
  X: Inverse<T>,
  { tiny = never, agrees }: Safeguards<T>,
  steps?: StepRecorder,
  multiply: ColumnRule<T> = multiplyColumn,
): Triangles<T> {
  const { n, u, l } = A;
  const top = sweep(F, A, 'top', tiny, steps);
  if (!top.infinite[n] && F.isZero(top.pivot[n])) fail('singular', `Zero pivot at step ${n}.`);
  const bottom = sweep(F, A, 'bottom', tiny, steps);
  for (let k = 1; k <= n; k++)
    if (top.infinite[k] && bottom.infinite[k]) fail('singular', `Zero pivots on both sides of row ${k}.`);

  const links = { lower: emptyLinks(F, n), upper: emptyLinks(F, n) };
  const state: State<T> = { u, l, F, X, top, bottom, tiny, steps, links, multiply };
  write(state, n, n, ['start', top.infinite[n] ? F.zero : F.div(F.one, top.pivot[n])]);
  for (let k = n, m = n - 1; k >= 2; k--, m--) {
    if (!top.infinite[k]) {
      extend(state, m, top.lower[k], k, k, n);
      steps?.done(`Column ${m} below the diagonal`, { rule: 'L0' });
    } else if (k === n) {
      write(state, n, m, ['Ln', F.div(F.one, u(m))]);
    } else {
      extend(state, m, F.div(F.neg(l(k)), u(m)), k + 1, k + 1, n);
      steps?.done(`Column ${m} below the diagonal, stepping over the zeros of column ${k}`, { rule: 'L∞' });
      write(state, k, m, entryBelow(state, k));
    }
    write(state, m, m, anchored(state, m, agrees));
  }

  for (let k = 1, m = 0; k < n; k++, m++) {
    if (!bottom.infinite[k]) {
      extend(state, k + 1, bottom.upper[k], k, 1, k);
      steps?.done(`Column ${k + 1} above the diagonal`, { rule: 'U0' });
    } else if (k === 1) {
      write(state, 1, 2, ['Un', F.mul(F.div(u(1), l(1)), X.get(2, 1))]);
    } else {
      extend(state, k + 1, F.div(F.neg(u(m)), l(k)), m, 1, m);
      steps?.done(`Column ${k + 1} above the diagonal, stepping over the zeros of column ${k}`, {
        rule: 'U∞',
      });
      write(state, k, k + 1, entryAbove(state, k));
    }
  }
  return links;
}

export function invertByRatios<T>(
  F: Field<T>,
  matrix: Matrix<T>,
  steps?: StepRecorder,
  safeguards: Safeguards<T> = {},
): Matrix<T> {
  const A = diagonalsOf(matrix);
  const kernel = kernelFor(F, A.n);
  if (!kernel) {
    const X = emptyInverse(F, A.n, steps);
    fillInverse(F, A, X, safeguards, steps);
    return X.matrix;
  }
  const { plain, counted, watchRange } = kernel.tuning;
  const near = emptyInverse(plain, A.n, undefined, GIVEN_REACH);
  const links = fillInverse(plain, A, near, safeguards);
  const X = kernel.fill(near.matrix, links);
  if (steps || counted || watchRange)
    fillInverse(F, A, inverseIn(X, steps), safeguards, steps, accountFor(kernel.tuning, X, links));
  return X;
}

export const extendedRatio: Method = {
  id: 'extended-ratio',
  name: 'Extended ratio',
  ...tridiagonalInverter(1, 'Lemma 4 and Theorem 6'),
  stability: 'Both residuals stay small (conjectured) unless an entry or a pivot leaves the range.',
  smallResiduals: ['right', 'left'],
  neverBreaksDown: true,
  invert: (F, A, { steps }) => invertByRatios(F, A, steps),
};
