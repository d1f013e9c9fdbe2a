import { describe, expect, test } from 'vitest';
import { counting, totalOperations } from '../../src/arithmetic/counting.ts';
import { createArithmetic } from '../../src/arithmetic/create.ts';
import { vectorOf } from '../../src/arithmetic/loops.ts';
import { randomInteger, randomPermutation, seededRandom } from '../../src/arithmetic/random.ts';
import { exampleMatrix } from '../../src/experiments/algebraic-multilevel/claims.ts';
import { stepsOn } from '../../src/experiments/algebraic-multilevel/damping.ts';
import { everySecond, twoLevel } from '../../src/experiments/algebraic-multilevel/two-level.ts';
import { evaluateText } from '../../src/formats/formula/evaluate.ts';
import { denseShape, get, tabulate, toRows, transposed } from '../../src/matrices/matrix.ts';
import {
  coarseQuality,
  complementOf,
  conditionBounds,
  preconditionedSpectrum,
} from '../../src/solvers/algebraic-multilevel/bounds.ts';
import { coarsen, smoothedProblem } from '../../src/solvers/algebraic-multilevel/coarsening.ts';
import {
  FORMS,
  hierarchyOf,
  multilevelPreconditioner,
  twoLevels,
} from '../../src/solvers/algebraic-multilevel/hierarchy.ts';
import { pickColumns } from '../../src/solvers/algebraic-multilevel/picking.ts';
import { factorisedInverse, residualMatrix } from '../../src/solvers/algebraic-multilevel/smoothers.ts';
import { hermitianEigen } from '../../src/solvers/eigen/hermitian.ts';
import { imageOf, matrixOperator } from '../../src/solvers/krylov/operator.ts';
import { matrixProduct } from '../../src/solvers/matrix-product.ts';
import { congruence, selectedColumns, sparseCopy, sparseProduct } from '../../src/solvers/sparse-products.ts';
import { casesOf } from '../support/cases.ts';
import { experimentOutput } from '../support/experiment-output.ts';
import { IS_LONG } from '../support/long.ts';

const [F, X] = ['fp64', 'exact'].map((name) => createArithmetic(name));
const CASES = casesOf('cm323-15-multilevel-preconditioners');
const withTask = (task) => CASES.filter((one) => one.task === task);
const exact = (text) => X.fromExact(evaluateText(`${text}`, () => undefined));
const dense = (rows, columns, entry) => tabulate(F, denseShape(rows, columns), entry);
const gap = (ours, theirs) => Math.abs(ours / Number(theirs) - 1);
const dot = (x, y) => x.reduce((sum, value, i) => sum + value * y[i], 0);
const USUAL = { estimate: 2, multiple: true, omega: 0.5, target: 4, smallest: 10 };

/** BᵀB + I/20, for a B that is mostly zero. */
function randomDefinite(n, random, share = 0.25) {
  const B = dense(n, n, (i, j) => (i === j || random() < share ? random() - 0.4 : 0));
  return sparseCopy(
    F,
    matrixProduct(
      F,
      transposed(F, B),
      B,
      dense(n, n, (i, j) => (i === j ? 0.05 : 0)),
    ),
  );
}

test('a sparse product is the dense one', () => {
  const random = seededRandom(1);
  const [A, B] = [
    [5, 9],
    [9, 4],
  ].map((size) => dense(...size, () => (random() < 0.4 ? randomInteger(random, 1, 9) : 0)));
  expect(toRows(sparseProduct(F, sparseCopy(F, A), sparseCopy(F, B)), Number)).toEqual(
    toRows(matrixProduct(F, A, B), Number),
  );
});

test.each(withTask('multilevel-operator'))(
  '$id: both operators, without rounding',
  ({ input, expect: wanted }) => {
    const n = input.matrix.length;
    const A = sparseCopy(
      X,
      tabulate(X, denseShape(n), (i, j) => exact(input.matrix[i][j])),
    );
    const hierarchy = hierarchyOf(
      X,
      A,
      input.columnsPerLevelZeroBased.map((columns) => ({ columns, omega: exact(input.omega) })),
    );
    expect(toRows(hierarchy.coarsest, X.toText)).toEqual(wanted.coarsestMatrix);
    for (const form of FORMS) {
      const C = multilevelPreconditioner(X, form, hierarchy);
      const column = (j) =>
        imageOf(
          X,
          C,
          vectorOf(X, n, (i) => (i === j ? X.one : X.zero)),
        ).map(X.toText);
      expect(Array.from({ length: n }, (_, j) => column(j))).toEqual(wanted[form]);
    }
  },
);

// The long run adds one case of order 511. The others are among the lesson's claims at full size.
test.each(withTask('two-level-bounds').filter(({ id }) => /N32/.test(id) || (IS_LONG && /i192/.test(id))))(
  '$id',
  ({ input, expect: wanted }) => {
    const { M } = smoothedProblem(F, exampleMatrix(`diffusion(${input.elements - 1})`), 0.5);
    const grid = twoLevel(M, everySecond(/(\d+) of E/.exec(input.columns)[1] / 2), Number(input.zScale));
    const [additive, multiplicative] = FORMS.map(grid.bounds);
    const ours = {
      kappaAdditive: grid.spectrum('additive').condition,
      kappaMultiplicative: grid.spectrum('multiplicative').condition,
      delta18: additive.delta,
      deltaHat22: additive.deltaHat,
      boundTheorem2Additive: additive.theorem2,
      boundTheorem3Additive: additive.theorem3,
      boundTheorem2Multiplicative: multiplicative.theorem2,
      boundTheorem3Multiplicative: multiplicative.theorem3,
    };
    for (const [name, value] of Object.entries(wanted))
      expect(gap(ours[name], value), name).toBeLessThan(1e-4);
  },
);

test.each(withTask('coarsen-and-solve'))('$id: levels and steps', ({ input, expect: wanted }) => {
  const A = exampleMatrix(input.alpha ? `diffusion(${input.n}, 1, 1, 100, 100)` : `nos2(${input.n})`);
  const { grids } = coarsen(F, A, { ...USUAL, smallest: input.coarsestAtMost });
  expect([A.rows, ...grids.map(({ columns }) => columns.length)]).toEqual(wanted.levelSizes);
  expect(stepsOn(A, grids)).toEqual([wanted.cgAdditive, wanted.cgMultiplicative]);
  if (A.rows > 200) return;
  for (const [k, kappa] of [wanted.kappaAdditive, wanted.kappaMultiplicative].entries()) {
    const C = multilevelPreconditioner(F, FORMS[k], hierarchyOf(F, A, grids));
    expect(gap(preconditionedSpectrum(F, A, C).condition, kappa)).toBeLessThan(0.05);
  }
});

test('no bound is broken, for random matrices, columns and inexact coarse systems', () => {
  const random = seededRandom(2);
  for (let trial = 0; trial < 60; trial++) {
    const n = randomInteger(random, 2, 10);
    const { M } = smoothedProblem(F, randomDefinite(n, random), 0.3);
    const columns = randomPermutation(random, n).slice(0, randomInteger(random, 1, n - 1));
    const P = selectedColumns(F, residualMatrix(F, M), columns);
    const [galerkin, extra] = [congruence(F, M, P), randomDefinite(P.columns, random)];
    const Z = sparseCopy(
      F,
      dense(P.columns, P.columns, (i, j) => get(galerkin, i, j) + (trial % 3) * get(extra, i, j)),
    );
    for (const form of FORMS) {
      const { condition } = preconditionedSpectrum(
        F,
        M,
        multilevelPreconditioner(F, form, twoLevels(F, M, P, Z)),
      );
      const { theorem2, theorem3 } = conditionBounds(
        F,
        form,
        M,
        complementOf(F, M, P),
        coarseQuality(F, M, P, Z),
      );
      expect(condition / Math.min(theorem2, theorem3)).toBeLessThan(1 + 1e-9);
    }
  }
});

test.each([1, 2])('Est%i picks what Gram–Schmidt on whole columns would', (estimate) => {
  const n = 14;
  const { M, x } = smoothedProblem(F, randomDefinite(n, seededRandom(estimate)), 0.5);
  const times = (v) => imageOf(F, matrixOperator(F, M), v);
  const without = (v, c) => v.map((value, i) => value - (c[i] * dot(c, times(v))) / dot(c, times(c)));
  const Ex = x.map((value, i) => value - times(x)[i]);
  const delta = (t) =>
    estimate === 1
      ? dot(t, t) / dot(t, times(t))
      : dot(t, times(t)) / (dot(x, times(x)) - dot(Ex, times(Ex)));
  const { columns, deltas } = pickColumns(F, M, x, { estimate, multiple: false, target: 0, most: 7 });
  let [t, rest] = [x, toRows(residualMatrix(F, M), Number).map((c, j) => ({ c, j }))];
  expect(columns).toHaveLength(8);
  for (const [k, picked] of columns.entries()) {
    const [best, ...others] = rest.toSorted((a, b) => delta(without(t, a.c)) - delta(without(t, b.c)));
    [t, rest] = [without(t, best.c), others.map(({ c, j }) => ({ c: without(c, best.c), j }))];
    expect(picked).toBe(best.j);
    expect(gap(deltas[k + 1], delta(t))).toBeLessThan(1e-8);
  }
});

test('the approximate inverse gives a unit diagonal, and on a full pattern the identity', () => {
  const A = exampleMatrix('poisson(16)');
  const [near, whole] = [1, 6].map((power) => congruence(F, A, factorisedInverse(F, A, power)));
  for (let i = 0; i < 16; i++) expect(get(near, i, i)).toBeCloseTo(1, 13);
  expect(hermitianEigen(F, near).values[0]).toBeLessThan(0.9);
  for (const value of hermitianEigen(F, whole).values) expect(value).toBeCloseTo(1, 12);
});

test('ω is lowered just as far as M ≤ I needs', () => {
  const A = sparseCopy(
    F,
    dense(5, 5, (i, j) => (i === j ? 1 : 0.75)),
  );
  expect(smoothedProblem(F, A, 0.5).omega).toBeCloseTo(1 / 4, 14);
  expect(smoothedProblem(F, A, 0.2).omega).toBe(0.2);
});

test.each(FORMS)('%s: building and applying it take O(n) operations', (form) => {
  const [small, large] = [8, 10].map((depth) => {
    const [C, A] = [counting(F), exampleMatrix(`diffusion(${2 ** depth - 1})`)];
    const grids = Array.from({ length: depth - 1 }, (_, k) => ({
      omega: 0.5,
      columns: everySecond(2 ** (depth - k - 1) - 1),
    }));
    imageOf(C, multilevelPreconditioner(C, form, hierarchyOf(C, A, grids)), C.vector(A.rows));
    return totalOperations(C.counts);
  });
  expect(gap(large / small, 4)).toBeLessThan(0.06);
});

describe('a matrix of the user’s', () => {
  const outcomes = async (parameters) => {
    const { figures, failure } = await experimentOutput('multilevel-cg', { smallest: '1', ...parameters });
    return (
      failure?.message ??
      figures
        .at(-1)
        .rows.map((row) => row.at(-1))
        .join(' ')
    );
  };

  test.each(['[5]', '[2, I; -I, 2]', '[1, 0; 0, 3]', 'minij(20)', 'lehmer(12)'])(
    '%s is solved',
    async (matrix) => {
      expect((await outcomes({ matrix })).match(/converged/g)).toHaveLength(4);
      for (const id of ['two-level-bounds', 'coarse-grid-picks', 'approximate-inverse', 'multilevel-damping'])
        expect((await experimentOutput(id, { matrix })).failure).toBeUndefined();
    },
  );

  test.each([
    [{ matrix: '[1, 2; 2, 1]' }, 'not positive definite'],
    [{ matrix: '[1, 1; 1, 1]' }, 'not positive definite'],
    [{ matrix: '[1, 0; 0, 0]' }, 'Entry (2, 2) is not positive'],
    [{ matrix: '[1, 2; 3, 9]' }, 'must be symmetric'],
    [{ matrix: '[1, 2, 3; 2, 9, 1]' }, 'must be symmetric'],
    [{ matrix: 'tridiag(2001)' }, 'past the limit of 2000'],
    [{ arithmetic: 'fp16' }, 'too large for fp16'],
    [{ omega: '0' }, 'ω must be'],
  ])('%o is reported', async (parameters, cause) => {
    expect(await outcomes(parameters)).toContain(cause);
  });
});
