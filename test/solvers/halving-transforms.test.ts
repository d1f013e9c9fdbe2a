import { expect, test } from 'vitest';
import { counting, totalOperations } from '../../src/arithmetic/counting.ts';
import { createArithmetic } from '../../src/arithmetic/create.ts';
import { exactComplex } from '../../src/arithmetic/exact-number.ts';
import { asDouble } from '../../src/arithmetic/in-doubles.ts';
import { vectorOf } from '../../src/arithmetic/loops.ts';
import { normalVector } from '../../src/arithmetic/normal-draws.ts';
import { addPolynomials, multiplyPolynomials } from '../../src/arithmetic/polynomial.ts';
import { rational } from '../../src/arithmetic/rational.ts';
import {
  ALGORITHMS,
  arithmeticFor,
  byFft,
  byHalving,
  lengthOf,
} from '../../src/experiments/transforms/algorithms.ts';
import { namedBasis } from '../../src/experiments/transforms/division.ts';
import { parseNumber } from '../../src/formats/number.ts';
import { comradeDivision } from '../../src/solvers/transforms/comrade-division.ts';
import { fourierFactors, orthonormalFactors } from '../../src/solvers/transforms/halving.ts';
import { changeOfBasis, REDUCIBLE_KINDS, reductionFactors } from '../../src/solvers/transforms/reductions.ts';
import { applyFactors } from '../../src/solvers/transforms/sparse-factors.ts';
import { casesOf } from '../support/cases.ts';
import { IS_LONG } from '../support/long.ts';

const CASES = casesOf('cm323-05-cosine-sine-transforms');
const casesFor = (task) => CASES.filter((example) => example.task === task);
const read = (F, texts) => texts.map((text) => F.fromExact(parseNumber(text)));
const norm = (F, x) => Math.hypot(...Array.from(x, (value) => asDouble(F, F.abs(value))));
const distance = (F, x, y) =>
  norm(
    F,
    Array.from(x, (value, k) => F.sub(value, y[k])),
  );

test.each([...casesFor('trig-transform'), ...casesFor('dft')])(
  '$id',
  ({ input, expect: { y }, tolerance }) => {
    const F = createArithmetic('fp64', { complex: !input.kind });
    const x = read(F, input.x);
    const routes = input.kind
      ? ALGORITHMS.filter(({ id }) => id.startsWith(input.kind)).map(({ kind, recursive }) =>
          orthonormalFactors(F, kind, x.length, recursive),
        )
      : [fourierFactors(F, x.length)];
    expect(routes.length).toBeGreaterThan(0);
    for (const factors of routes) {
      const computed = applyFactors(F, factors, x);
      expect(computed).toHaveLength(y.length);
      expect(distance(F, computed, read(F, y))).toBeLessThan(Number(tolerance) * norm(F, x));
    }
  },
);

const long = createArithmetic('binary:200', { complex: true });
const complexSignal = (N) =>
  vectorOf(long, N, (j) => long.fromExact(exactComplex(rational((j * j) % 7, 3), rational(2 - j, 5))));

test.each(ALGORITHMS)('$label agrees with the FFT to 200 bits, on complex data', ({ kind, recursive }) => {
  for (const N of [0, 1, 2, 4].map((power) => lengthOf(kind, power)).filter((length) => length > 0)) {
    const x = complexSignal(N);
    expect(
      distance(long, byHalving(long, kind, N, recursive)(x), byFft(long, kind, N)(x)),
      `N = ${N}`,
    ).toBeLessThan(2 ** -185);
  }
});

test('every reduction agrees with the FFT to 200 bits, and changes basis in O(N)', () => {
  for (const P of REDUCIBLE_KINDS) {
    for (const Q of REDUCIBLE_KINDS) {
      for (const x of [complexSignal(1), complexSignal(8)]) {
        const y = applyFactors(long, reductionFactors(long, P, Q, x.length), x);
        expect(distance(long, y, byFft(long, P, x.length)(x)), `${P} by ${Q}`).toBeLessThan(2 ** -185);
      }
      const F = counting(createArithmetic('fp64'));
      applyFactors(F, changeOfBasis(F, P, Q, 64), F.vector(64));
      expect(totalOperations(F.counts)).toBeLessThanOrEqual(4 * 64);
    }
  }
});

test.each(ALGORITHMS)(
  '$label adds as much work for each entry with every doubling',
  ({ kind, recursive }) => {
    const F = counting(createArithmetic('fp64'));
    const [a, b, c] = [6, 8, 10].map((power) => {
      const [N, before] = [lengthOf(kind, power), totalOperations(F.counts)];
      byHalving(F, kind, N, recursive)(F.vector(N));
      return (totalOperations(F.counts) - before) / 2 ** power;
    });
    expect((c - b) / (b - a)).toBeCloseTo(1, 0.7);
    expect(c).toBeLessThan(7 * 10);
  },
);

test('a long transform keeps to √N u', () => {
  const [F, N] = [createArithmetic('fp64'), 2 ** (IS_LONG ? 16 : 12)];
  const x = normalVector(F, N, 1);
  const [y, truth] = [byHalving(F, 'DCT-II', N)(x), byFft(F, 'DCT-II', N)(x)];
  const squares = (term) => Array.from(x).reduce((sum, _, k) => sum + term(k) ** 2, 0);
  expect(Math.sqrt(squares((k) => y[k] - truth[k]) / squares((k) => x[k]))).toBeLessThan(
    3 * Math.sqrt(N) * 2 ** -53,
  );
});

test('other lengths, exact arithmetic and long work are refused', () => {
  const F = createArithmetic('fp64');
  expect(() => orthonormalFactors(F, 'DCT-I', 8)).toThrow('must be 2ᵖ + 1, not 8');
  expect(() => orthonormalFactors(F, 'DST-I', 8)).toThrow('must be 2ᵖ − 1, not 8');
  expect(() => orthonormalFactors(F, 'DST-IV', 12)).toThrow('must be 2ᵖ, not 12');
  expect(() => orthonormalFactors(createArithmetic('exact'), 'DCT-II', 8)).toThrow('irrational');
  expect(() => arithmeticFor('binary:100', 13)).toThrow('limit of 12');
});

const Q = createArithmetic('exact');

test.each(casesFor('comrade-division'))('$id', ({ input, expect: expected }) => {
  const { mu, q, r } = comradeDivision(Q, namedBasis(Q, input.basis), read(Q, input.a), read(Q, input.b));
  expect({ mu: Q.toText(mu), q: Array.from(q, Q.toText), r: Array.from(r, Q.toText) }).toEqual(expected);
});

test('a = μ(qb + r) holds exactly in a basis with no zero in its recurrence', () => {
  const number = (num, den = 1) => Q.fromExact(rational(num, den));
  const basis = (i) => ({ alpha: number(i + 1, 3), beta: number(5 - 2 * i), gamma: number(1, i) });
  const times = (p, s) => multiplyPolynomials(Q, p, s);
  const P = [[], [Q.one]];
  for (let i = 1; i <= 7; i++) {
    const { alpha, beta, gamma } = basis(i);
    P.push(addPolynomials(Q, times([beta, alpha], P[i]), times([Q.neg(gamma)], P[i - 1])));
  }
  const inPowers = (c) =>
    Array.from(c).reduce((sum, value, j) => addPolynomials(Q, sum, times([value], P[j + 1])), []);
  const monic = (degree) =>
    Array.from({ length: degree + 1 }, (_, j) => (j === degree ? Q.one : number(j * j - degree)));
  for (let m = 1; m < 7; m++) {
    const { mu, q, r } = comradeDivision(Q, basis, monic(7), monic(m));
    expect(times([mu], addPolynomials(Q, times(inPowers(q), inPowers(monic(m))), inPowers(r)))).toEqual(
      inPowers(monic(7)),
    );
  }
  expect(() => comradeDivision(Q, basis, monic(2), monic(2))).toThrow('they are 2 and 2');
  expect(() => comradeDivision(Q, basis, monic(3), [Q.one, number(2)])).toThrow('b must be monic');
});
