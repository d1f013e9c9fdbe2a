// What is built over, or beside, the rounded formats.
import Decimal from 'decimal.js';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { exactToDouble } from '../../src/arithmetic/approximation.ts';
import { bitsOfNumber } from '../../src/arithmetic/bits.ts';
import { counting, totalOperations } from '../../src/arithmetic/counting.ts';
import { createArithmetic } from '../../src/arithmetic/create.ts';
import { doubleDouble } from '../../src/arithmetic/double-double.ts';
import { timesPowerOfTwo } from '../../src/arithmetic/doubles.ts';
import * as elementary from '../../src/arithmetic/elementary.ts';
import { exactComplex, exactNumbers, exactText } from '../../src/arithmetic/exact-number.ts';
import { bitLength, digitCount, gcd, integerSqrt } from '../../src/arithmetic/integers.ts';
import { slice } from '../../src/arithmetic/loops.ts';
import { FP32 } from '../../src/arithmetic/number-formats.ts';
import { MAX_PRIME, primeField } from '../../src/arithmetic/prime-field.ts';
import { seededRandom } from '../../src/arithmetic/random.ts';
import { rational, rationals } from '../../src/arithmetic/rational.ts';
import { parseNumber } from '../../src/formats/number.ts';
import { EXACT_RESULTS, fractionOf, sameValue, scaled } from '../support/rounding-oracle.ts';

const integers = fc.integer({ min: 1, max: 1500 }).chain((bits) => fc.bigInt(1n, 1n << BigInt(bits)));
const fractions = fc
  .tuple(fc.bigInt(-(10n ** 30n), 10n ** 30n), fc.bigInt(1n, 10n ** 30n))
  .map(([num, den]) => rational(num || 1n, den));
const euclid = (a, b) => (b === 0n ? a : euclid(b, a % b));
const relativeError = (got, truth) =>
  Math.abs(exactToDouble(EXACT_RESULTS.div(EXACT_RESULTS.sub(got, truth), truth)));

test('integers: gcd, lengths and roots', () => {
  fc.assert(
    fc.property(integers, integers, integers, (a, b, common) => {
      expect(gcd(a * common, -b * common)).toBe(euclid(a, b) * common);
      for (const x of [a, (1n << BigInt(bitLength(a))) - 1n, 10n ** BigInt(bitLength(a) >> 2)]) {
        expect([bitLength(x), digitCount(10, x)]).toEqual([x.toString(2).length, x.toString().length]);
      }
      expect([integerSqrt(a * a), integerSqrt(a * a - 1n)]).toEqual([a, a - 1n]);
    }),
    { numRuns: 300 },
  );
});

test.each([1023, 1024, 1025, 2048, 3072, 4096, 65_536, 100_003])(
  'the length in bits changes just at 2^%i',
  (k) => {
    const power = 1n << BigInt(k);
    expect([power - 1n, power, power + 1n].map(bitLength)).toEqual([k, k + 1, k + 1]);
  },
);

test('fractions are exact, and in lowest terms', () => {
  fc.assert(
    fc.property(fractions, fractions, fc.constantFrom('add', 'sub', 'mul', 'div'), (a, b, operation) => {
      const { num, den } = rationals[operation](a, b);
      return (
        sameValue({ num, den }, EXACT_RESULTS[operation](a, b)) &&
        den > 0n &&
        euclid(num < 0n ? -num : num, den) === 1n
      );
    }),
  );
});

test('a double times a power of two is rounded once', () => {
  const F = createArithmetic('fp64');
  const doubles = fc.double({ min: 5e-324, noNaN: true, noDefaultInfinity: true });
  fc.assert(
    fc.property(
      doubles,
      fc.integer({ min: -2200, max: 2200 }),
      (x, k) => timesPowerOfTwo(x, k) === F.fromExact(scaled(fractionOf(x), 2, k)),
    ),
    { numRuns: 500 },
  );
});

test('double-doubles are right to 100 bits, at any scale', () => {
  const wide = fc
    .tuple(fractions, fc.oneof(fc.constant(0), fc.integer({ min: -3000, max: 3000 })))
    .map(([x, k]) => scaled(x, 2, k));
  fc.assert(
    fc.property(wide, wide, fc.constantFrom('add', 'sub', 'mul', 'div'), (a, b, operation) => {
      const { fromExact, toExact, abs, sqrt } = doubleDouble;
      const [x, y] = [fromExact(a), fromExact(b)];
      const truth = EXACT_RESULTS[operation](toExact(x), toExact(y));
      fc.pre(truth.num !== 0n);
      expect(relativeError(toExact(x), a)).toBeLessThan(2 ** -100);
      expect(relativeError(toExact(doubleDouble[operation](x, y)), truth)).toBeLessThan(2 ** -100);
      expect(relativeError(toExact(sqrt(abs(x))), elementary.sqrt(toExact(abs(x)), 200))).toBeLessThan(
        2 ** -100,
      );
    }),
    { numRuns: 1000 },
  );
});

describe('complex numbers', () => {
  const complexes = fc.tuple(fractions, fractions).map(([re, im]) => exactComplex(re, im));

  test('are exact over fractions', () => {
    const F = createArithmetic('exact', { complex: true });
    fc.assert(
      fc.property(complexes, complexes, fc.constantFrom('add', 'sub', 'mul', 'div'), (a, b, operation) => {
        expect(F.toText(F[operation](F.fromExact(a), F.fromExact(b)))).toBe(
          exactText(exactNumbers[operation](a, b)),
        );
      }),
    );
    expect(F.toText(F.div(F.fromExact(parseNumber('1+2i')), F.fromExact(parseNumber('3-4i'))))).toBe(
      '-1/5+2/5i',
    );
  });

  test('square nothing that would overflow', () => {
    const F = createArithmetic('fp64', { complex: true });
    const huge = F.fromExact(parseNumber('3e300+4e300i'));
    expect([F.div(huge, huge), F.abs(huge)].map(F.toText)).toEqual(['1', '5e+300']);
  });

  test.each([
    ['3+4i', '2+1i'],
    ['-3-4i', '1-2i'],
    ['-4', '0+2i'],
  ])('√(%s) = %s', (square, root) => {
    const F = createArithmetic('fp32', { complex: true });
    expect(F.toText(F.sqrt(F.fromExact(parseNumber(square))))).toBe(root);
  });
});

test('counting sees scalar operations and loops, and no change of sign', () => {
  const F = counting(createArithmetic('fp64'));
  const x = slice(F.vector(5));
  F.neg(F.sqrt(F.div(F.mul(F.sub(F.add(1, 2), 1), 8), 4)));
  F.axpy(x, 2, x);
  F.scale(x, 2, x);
  F.divide(x, x, 2);
  F.dot(0, x, x);
  expect(F.counts).toEqual({ additions: 12, multiplications: 16, divisions: 6, squareRoots: 1 });
  expect(totalOperations(F.counts)).toBe(35);
});

test('a prime field agrees with integers', () => {
  const p = MAX_PRIME - 5;
  const F = primeField(p);
  const residues = fc.integer({ min: 1, max: p - 1 });
  fc.assert(
    fc.property(
      residues,
      residues,
      (a, b) =>
        F.mul(a, b) === Number((BigInt(a) * BigInt(b)) % BigInt(p)) &&
        F.mul(F.div(a, b), b) === a &&
        F.add(F.sub(a, b), b) === a,
    ),
  );
});

test('the elementary functions agree with decimal.js to 200 bits', () => {
  const Precise = Decimal.clone({ precision: 120 });
  const decimalOf = ({ num, den }) => new Precise(`${num}`).div(`${den}`);
  const moderate = fc
    .tuple(fc.integer({ min: 1, max: 9999 }), fc.integer({ min: -30, max: 0 }))
    .map(([m, k]) => scaled(rational(m), 10, k));
  fc.assert(
    fc.property(moderate, (x) => {
      const [d, bits] = [decimalOf(x), 200];
      const pairs = [
        [elementary.exp(x, bits), d.exp()],
        [elementary.exp(rationals.neg(x), bits), d.neg().exp()],
        [elementary.log(rationals.add(x, rationals.one), bits), d.add(1).ln()],
        [elementary.sqrt(x, bits), d.sqrt()],
        [elementary.atan(x, bits), Precise.asin(d.div(d.pow(2).add(1).sqrt()))],
        [elementary.cosSin(x, bits).sin, d.sin()],
        [elementary.cosSin(x, bits).cos, d.cos()],
        [elementary.pi(bits), Precise.acos(-1)],
      ];
      for (const [got, truth] of pairs)
        expect(decimalOf(got).div(truth).sub(1).abs().toNumber()).toBeLessThan(2 ** -200);
    }),
    { numRuns: 15 },
  );
});

test('angles that are multiples of π are exact where their values are fractions', () => {
  const at = (num, den) =>
    Object.values(elementary.cosSinPi(rational(num, den), 64)).map((x) =>
      x.den <= 2n ? exactText(x) : exactToDouble(x).toFixed(6),
    );
  expect([at(1, 2), at(-7, 1), at(2, 3), at(-1, 6), at(1, 5)]).toEqual([
    ['0', '1'],
    ['-1', '0'],
    ['-1/2', '0.866025'],
    ['0.866025', '-1/2'],
    ['0.809017', '0.587785'],
  ]);
});

test('bits are those of the hardware', () => {
  fc.assert(
    fc.property(fc.float({ noNaN: true, noDefaultInfinity: true }), (x) => {
      fc.pre(x !== 0);
      const hardware = new Uint32Array(Float32Array.of(x).buffer)[0].toString(2).padStart(32, '0');
      return (
        Object.values(bitsOfNumber(FP32, rational(fractionOf(x).num, fractionOf(x).den))).join('') ===
        hardware
      );
    }),
  );
});

test('the random stream never changes, since links depend on it', () => {
  const random = seededRandom(1);
  expect([random(), random(), random()].map((x) => x * 2 ** 32)).toMatchInlineSnapshot(`
    [
      1779833415,
      2026416846,
      1661539736,
    ]
  `);
});

test.each(['fp64', 'fp32'])(
  'the quick complex loops of %s give the bits of the scalar operations',
  (name) => {
    const C = createArithmetic(name, { complex: true });
    const part = name === 'fp32' ? fc.float() : fc.double();
    const number = fc.record({ re: part, im: part }, { noNullPrototype: true });
    fc.assert(
      fc.property(number, number, number, (a, x, y) => {
        const [sums, products] = [[y], [y]];
        C.axpy(slice(sums), a, slice([x]));
        C.scale(slice(products), a, slice([x]));
        expect([...sums, ...products]).toEqual([C.add(y, C.mul(a, x)), C.mul(a, x)]);
      }),
      { numRuns: 1000 },
    );
  },
);
