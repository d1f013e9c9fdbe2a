import { describe, expect, it } from 'vitest';
import { counting, totalOperations } from '../../src/arithmetic/counting.ts';
import { createArithmetic } from '../../src/arithmetic/create.ts';
import { cosSin, exp } from '../../src/arithmetic/elementary.ts';
import { bitsOf, FP64 } from '../../src/arithmetic/number-formats.ts';
import { rational, rationals } from '../../src/arithmetic/rational.ts';
import { bandShape, denseShape, get, tabulate } from '../../src/matrices/matrix.ts';
import { expmPade, expmTaylor, padeParameters } from '../../src/solvers/matrix-functions/exponential.ts';
import { lobattoCount, lobattoRule } from '../../src/solvers/matrix-functions/lobatto.ts';
import { phiQuadrature, phiTaylor } from '../../src/solvers/matrix-functions/phi.ts';
import { taylorDegree } from '../../src/solvers/matrix-functions/scaling.ts';
import { casesOf } from '../support/cases.ts';
import { entriesOf, log2Distance, matrixIn, relativeDistance } from '../support/distances.ts';
import { failureOf } from '../support/failures.ts';

const { one, zero, add, sub, mul, div, neg } = rationals;
const fp64 = createArithmetic('fp64');
const PHI = { 'phi-taylor': phiTaylor, phiquad: phiQuadrature };
const EXPONENTIALS = {
  'expm-taylor': expmTaylor,
  'expm-pade': expmPade,
  'phi-taylor': (F, X) => phiTaylor(F, X)[0],
  phiquad: (F, X) => phiQuadrature(F, X)[0],
};
const FORMATS = ['fp16', 'bf16', 'fp32', 'fp64', 'decimal:30', 'binary:300'];

it('has the published constants in fp64', () => {
  expect(padeParameters(53)).toEqual({ degree: 13, bound: 5.37 });
  expect(taylorDegree(FP64)).toBe(18);
  expect(lobattoCount(53, 2)).toBe(8);
});

it.each([
  ['Padé’s exponential takes six products and a solve', expmPade, 6 + 4 / 3],
  ['Taylor’s exponential takes seven products', expmTaylor, 7],
])('%s when nothing is halved', (_, expm, products) => {
  const [F, n] = [counting(createArithmetic('fp64')), 48];
  const X = tabulate(F, denseShape(n), () => -0.5 / n);
  expm(F, X);
  expect(totalOperations(F.counts) / (2 * n ** 3)).toBeCloseTo(products, 0);
});

it.each([2, 3, 8, 21])('Lobatto’s rule of %i nodes integrates to degree 2n − 3', (count) => {
  const { nodes, weights } = lobattoRule(count, 200);
  let terms = weights;
  for (let degree = 0; degree <= 2 * count - 3; degree++) {
    expect(log2Distance([terms.reduce(add)], [rational(1, degree + 1)])).toBeLessThan(-200);
    terms = terms.map((term, k) => mul(term, nodes[k]));
  }
});

describe.each(Object.entries(EXPONENTIALS))('the exponential by %s', (_, expm) => {
  it.each(casesOf('caliari-mu-mode-integrator').filter(({ task }) => task === 'expm'))('$id', (example) => {
    const E = expm(fp64, matrixIn(fp64, example.input.matrix));
    expect(relativeDistance(entriesOf(fp64, E), example.expect.exp.flat())).toBeLessThan(+example.tolerance);
  });

  it.each(['fp32', 'fp64', 'binary:200'])('is right for a stiff triangular matrix in %s', (name) => {
    const F = createArithmetic(name);
    const [slow, fast] = [-1, -3001].map((x) => exp(rational(x), 300));
    const E = expm(
      F,
      matrixIn(F, [
        [-1, 0],
        [3000, -3001],
      ]),
    );
    const distance = log2Distance(entriesOf(F, E), [slow, zero, sub(slow, fast), fast]);
    expect(distance).toBeLessThan(Math.log2(3001) + 1 - bitsOf(F.format));
  });

  it.each(FORMATS)('gives a complex rotation in %s', (name) => {
    const F = createArithmetic(name, { complex: true });
    const { cos, sin } = cosSin(rational(3), 400);
    const turned = { re: zero, im: sin };
    const E = expm(
      F,
      matrixIn(F, [
        [0, '3i'],
        ['3i', 0],
      ]),
    );
    expect(log2Distance(entriesOf(F, E), [cos, turned, turned, cos])).toBeLessThan(6 - bitsOf(F.format));
  });

  it('takes a band matrix, and gives the same bits with and without the kernels', () => {
    const [tuned, generic] = [true, false].map((kernels) => {
      const F = createArithmetic('fp64', { kernels });
      return expm(
        F,
        tabulate(F, bandShape(64, 0, 1), (i, j) => (i === j ? 0 : 2)),
      );
    });
    expect(tuned.data).toEqual(generic.data);
    expect(get(tuned, 3, 6)).toBeCloseTo(8 / 6, 14);
  });

  it('costs n³, and one more product or three for each doubling of the norm', () => {
    const cost = (n, size) => {
      const F = counting(fp64);
      expm(
        F,
        tabulate(F, denseShape(n), () => -size / n),
      );
      return totalOperations(F.counts);
    };
    expect(Math.log2(cost(48, 6) / cost(24, 6))).toBeGreaterThan(2.85);
    expect(Math.log2(cost(48, 6) / cost(24, 6))).toBeLessThanOrEqual(3);
    const products = (cost(32, 12) - cost(32, 6)) / (2 * 32 ** 3);
    expect([1, 3]).toContain(Math.round(products));
  });

  it('says why it has no answer', () => {
    const [exact, half] = ['exact', 'fp16'].map((name) => createArithmetic(name));
    expect(failureOf(() => expm(exact, matrixIn(exact, [[1]]))).kind).toBe('not-applicable');
    expect(failureOf(() => expm(fp64, matrixIn(fp64, [[1, 2]]))).message).toContain('1 × 2');
    expect(failureOf(() => expm(half, matrixIn(half, [[1e6]]))).message).toContain('(1, 1) is not finite');
  });
});

describe.each(Object.entries(PHI))('the φ-functions by %s', (_, phi) => {
  const examples = casesOf('caliari-cassini-etd2rkds').filter(({ task }) => task === 'phi-functions');
  it.each(examples)('$id', (example) => {
    const computed = phi(fp64, matrixIn(fp64, example.input.matrix));
    for (const [name, rows] of Object.entries(example.expect)) {
      const own = computed[['exp', 'phi1', 'phi2'].indexOf(name)];
      expect(relativeDistance(entriesOf(fp64, own), rows.flat())).toBeLessThan(+example.tolerance);
    }
  });

  it.each(FORMATS)('are right up to φ₄ for a singular matrix in %s', (name) => {
    const F = createArithmetic(name);
    const z = rational(-3);
    let [atZ, atZero] = [exp(z, 500), one];
    phi(
      F,
      matrixIn(F, [
        [-3, 3],
        [0, 0],
      ]),
      4,
    ).forEach((computed, l) => {
      const truth = [atZ, add(atZero, neg(atZ)), zero, atZero];
      expect(log2Distance(entriesOf(F, computed), truth)).toBeLessThan(5 - bitsOf(F.format));
      [atZ, atZero] = [div(sub(atZ, atZero), z), div(atZero, rational(l + 1))];
    });
  });
});
