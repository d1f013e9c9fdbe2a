// A kernel must be invisible but for its speed: the same bits, counts, range events and steps.
import { afterEach, describe, expect, test, vi } from 'vitest';
import { counting } from '../../src/arithmetic/counting.ts';
import { createArithmetic } from '../../src/arithmetic/create.ts';
import { seededRandom } from '../../src/arithmetic/random.ts';
import { bandShape, denseShape, tabulate } from '../../src/matrices/matrix.ts';
import { ge, gepp } from '../../src/solvers/elimination/gaussian.ts';
import { factorLU } from '../../src/solvers/elimination/lu.ts';
import { partialPivoting } from '../../src/solvers/elimination/pivot-rules.ts';
import { RightHandSides } from '../../src/solvers/elimination/right-hand-sides.ts';
import { backSubstitute } from '../../src/solvers/elimination/triangular.ts';
import { matrixProduct } from '../../src/solvers/matrix-product.ts';
import { extendedRatio } from '../../src/solvers/tridiagonal-inverse/extended-ratio.ts';
import { guardedRatio } from '../../src/solvers/tridiagonal-inverse/guarded-ratio.ts';

afterEach(() => vi.unstubAllGlobals());

const EDGES = { fp64: { small: 2 ** -1030, large: 2 ** 1023 }, fp32: { small: 2 ** -130, large: 2 ** 127 } };

/** Each turns a seeded number in (−1, 1), and a second in (0, 1), into an entry. */
const KINDS = {
  ordinary: (x) => x,
  'ties and signed zeros': (x) => Math.round(2 * x),
  'some subnormal': (x, chance, { small }) => (chance < 0.02 ? x * small : x),
  'some huge': (x, chance, { large }) => (chance < 0.05 ? x * large : x),
  'some infinite': (x, chance) => (chance < 0.002 ? x * Infinity : x),
  'some NaN': (x, chance) => (chance < 0.002 ? NaN : x),
};

function seeded(format, shape, seed, kind = KINDS.ordinary) {
  const random = seededRandom(seed);
  const round = format === 'fp32' ? Math.fround : (x) => x;
  return tabulate(createArithmetic(format), shape, (i, j) =>
    round(kind(2 * random() - 1, random(), EDGES[format], i, j)),
  );
}

/** All that can be seen of a run, and how many operations went through the generic loops. */
function observe(format, options, work) {
  const base = createArithmetic(format, options);
  let looped = 0;
  const metered = (loop) => (y, a, x) => ((looped += y.length), loop(y, a, x));
  const F = counting({
    ...base,
    axpy: metered(base.axpy),
    scale: metered(base.scale),
    dot: (start, x, y) => ((looped += x.length), base.dot(start, x, y)),
  });
  const story = [];
  const steps = {
    show() {},
    done: (label) => story.push(`${label} ${F.events.overflow} ${F.events.underflow}`),
  };
  try {
    const { data } = work(F, { options: {}, steps });
    return { data, looped, account: { story, ...F.counts, ...F.events } };
  } catch (error) {
    if (!error.kind) throw error;
    return { data: [], looped, account: { failure: error.message } };
  }
}

/** Compares the two paths, watched and not, and gives the share of the work left to the generic loops. */
function expectSame(format, work) {
  return [false, true].map((watchRange) => {
    const generic = observe(format, { watchRange, kernels: false }, work);
    const tuned = observe(format, { watchRange }, work);
    expect(tuned.account).toEqual(generic.account);
    expect(generic.data.findIndex((x, k) => !Object.is(x, tuned.data[k]))).toBe(-1);
    const bare = generic.account.failure
      ? generic
      : work(createArithmetic(format, { watchRange }), { options: {} });
    expect(generic.data.findIndex((x, k) => !Object.is(x, bare.data[k]))).toBe(-1);
    return tuned.looped / generic.looped;
  });
}

describe.each(['fp64', 'fp32'])('%s', (format) => {
  const n = 67;
  const tasks = (kind) => {
    const [A, B] = [seeded(format, denseShape(n), 1, kind), seeded(format, denseShape(n, 37), 2, kind)];
    const [tame, wide] = [seeded(format, denseShape(n), 3), seeded(format, denseShape(n, 97), 4, kind)];
    const dominant = seeded(format, denseShape(n), 5, (x, chance, edges, i, j) =>
      i === j ? 8 : kind(x, chance, edges),
    );
    return {
      product: (F) => matrixProduct(F, A, wide),
      'product added to a matrix': (F) => matrixProduct(F, tame, wide, wide),
      factors: (F, { steps }) => factorLU(F, A, partialPivoting(F), steps).factors,
      'factors without pivoting': (F, { steps }) => factorLU(F, dominant, undefined, steps).factors,
      inverse: (F, context) => gepp.invert(F, A, context),
      'inverse without pivoting': (F, context) => ge.invert(F, dominant, context),
      solution: (F, context) => gepp.solve(F, tame, B, context),
      'back substitution': (F, { steps }) => {
        const X = RightHandSides.copyOf(F, B);
        backSubstitute(F, dominant, X, steps);
        return X.matrix;
      },
    };
  };

  describe.each(Object.keys(KINDS))('dense, %s', (kind) => {
    test.each(Object.entries(tasks(KINDS[kind])))('%s', (name, work) => {
      const [plain, watched] = expectSame(format, work);
      // Only an inverse can be refused when the range is not watched.
      const shares = kind === 'ordinary' ? [plain, watched] : name.startsWith('inverse') ? [] : [plain];
      expect(shares.filter((share) => share !== 0)).toEqual([]);
    });
  });

  test('the zeros of a triangular inverse keep their signs', () => {
    const U = seeded(format, denseShape(n), 6, (x, _, __, i, j) => (i === j ? -4 : i < j ? x : 0));
    expectSame(format, (F, context) => gepp.invert(F, U, context));
  });

  test('a quotient that underflows to zero is counted', () => {
    const { large } = EDGES[format];
    const small = format === 'fp32' ? 2 ** -60 : 2 ** -500;
    const A = seeded(format, denseShape(n), 7, (x, _, __, i, j) =>
      i === j ? large : x * small > 0 ? small : 0,
    );
    const B = seeded(format, denseShape(n, 5), 8, () => small);
    const solve = (F, context) => gepp.solve(F, A, B, context);
    expect(observe(format, { watchRange: true }, solve).account.underflow).toBeGreaterThan(0);
    expectSame(format, solve);
  });

  test('a singular matrix fails at the same step', () => {
    const A = seeded(format, denseShape(n), 9, (x, _, __, _i, j) => (j === 40 ? 0 : x));
    const { account } = observe(format, {}, (F, context) => gepp.invert(F, A, context));
    expect(account.failure).toBe('Zero pivot at step 41.');
  });

  const TRIDIAGONALS = {
    ...KINDS,
    'ties and signed zeros': (x, chance, _, i, j) =>
      i === j ? (i < 40 || i > 150 ? 0 : 3 + x) : i === 90 ? -0 : chance + 0.5,
    'some huge': (x, _, { large }, i, j) => (i === 50 && j === 50 ? x * large : x),
    'some infinite': (x, _, __, i, j) => (i === 50 && j === 50 ? Infinity : x),
    'some NaN': (x, _, __, i, j) => (i === 50 && j === 51 ? NaN : x),
    'decay through the subnormals': (x, _, __, i, j) => (i === j ? 200 + x : x),
    'growth to overflow': (x, _, __, i, j) => (j > i ? 300 + x : i === j ? 1 : x / 4096),
  };
  test.each(Object.keys(TRIDIAGONALS))('tridiagonal inverse, %s', (kind) => {
    const [A, B] = [203, 129].map((order) =>
      seeded(format, bandShape(order, 1, 1), order, TRIDIAGONALS[kind]),
    );
    const [plain] = expectSame(format, (F, context) => extendedRatio.invert(F, A, context));
    expect(plain).toBe(0);
    expectSame(format, (F, context) => guardedRatio.invert(F, B, context));
  });
});

test('without WebAssembly the generic code runs', async () => {
  const A = seeded('fp64', denseShape(65), 1);
  const expected = gepp.invert(createArithmetic('fp64'), A, { options: {} });
  vi.stubGlobal('WebAssembly', undefined);
  vi.resetModules();
  const fresh = await import('../../src/solvers/elimination/gaussian.ts');
  const { data, looped } = observe('fp64', {}, (F, context) => fresh.gepp.invert(F, A, context));
  expect(looped).toBeGreaterThan(65 ** 3);
  expect(data).toEqual(expected.data);
});

test('a product takes no term from outside the band of its first factor', () => {
  const F = counting(createArithmetic('fp64'));
  const A = tabulate(F, bandShape(3, 1, 0), (i, j) => 1 + i + j);
  const B = tabulate(F, denseShape(3, 2), (i, j) => 1 + 2 * i + j);
  expect([...matrixProduct(F, A, B).data]).toEqual([1, 2, 11, 16, 37, 46]);
  expect(F.counts.multiplications).toBe(10);
});
