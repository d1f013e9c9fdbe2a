import { describe, expect, test } from 'vitest';
import { assessOne } from '../../src/analysis/assess.ts';
import { counting, totalOperations } from '../../src/arithmetic/counting.ts';
import { createArithmetic } from '../../src/arithmetic/create.ts';
import { exactText } from '../../src/arithmetic/exact-number.ts';
import { exactArithmetic as Q } from '../../src/arithmetic/exact.ts';
import { seededRandom } from '../../src/arithmetic/random.ts';
import { rational } from '../../src/arithmetic/rational.ts';
import {
  exactMembers,
  familyRows,
  generatesKernels,
  rankOf,
} from '../../src/experiments/toeplitz-plus-hankel/kernels.ts';
import { parseNumber } from '../../src/formats/number.ts';
import { experiment, matrix } from '../../src/lessons/cells.ts';
import { toeplitzPlusHankel } from '../../src/matrices/builders.ts';
import { denseShape, tabulate, toRows } from '../../src/matrices/matrix.ts';
import { fromRows } from '../../src/matrices/typed-matrix.ts';
import { evaluateNotebook } from '../../src/notebook/evaluate.ts';
import { makeNotebook } from '../../src/notebook/schema.ts';
import { admit } from '../../src/analysis/admit.ts';
import { performStored, storeProblem } from '../../src/analysis/stored-problem.ts';
import { findMethod } from '../../src/solvers/registry.ts';
import { deleteLastColumn } from '../../src/solvers/toeplitz-plus-hankel/column-deletion.ts';
import { degreeOf } from '../../src/solvers/toeplitz-plus-hankel/extension.ts';
import {
  fundamentalSystem,
  pairOf,
  startIndex,
  widen,
} from '../../src/solvers/toeplitz-plus-hankel/fundamental-system.ts';
import { casesOf } from '../support/cases.ts';
import { failureOf } from '../support/failures.ts';
import { IS_LONG } from '../support/long.ts';
import { DRAWS } from '../support/structured.ts';

const CASES = casesOf('cm323-02-toeplitz-plus-hankel');
const METHODS = ['tph-levinson', 'tph-schur'];
const numbers = (texts) => texts.map(parseNumber);
const list = (length, draw) => Array.from({ length }, draw);

/** The method alone, in exact arithmetic. */
function exactly(method, task, A, B) {
  const admitted = admit({ task, matrix: () => A, rhs: () => B }, { method, arithmetic: 'exact' });
  const stored = storeProblem(admitted.posed);
  return toRows(performStored(admitted.method, Q, stored, { options: {} }).X, exactText);
}

/** Every pair of N terms from −1, 0, 1 that has a start. */
function* allPairs(N) {
  for (let code = 0; code < 9 ** N; code++) {
    const terms = list(2 * N, (_, k) => rational((Math.floor(code / 3 ** k) % 3) - 1));
    const [a, b] = [terms.slice(0, N), terms.slice(N)];
    if (startIndex(Q, pairOf(Q, a, b)) !== undefined) yield [a, b];
  }
}

describe('the worked cases', () => {
  const [ofDegrees, ofMatrices] = [false, true].map((has) =>
    CASES.filter(({ input }) => 'matrix' in input === has),
  );

  test.each(ofMatrices)('$id', ({ task, input, expect: wanted, methods }) => {
    const A = fromRows(input.matrix.map(numbers));
    const B = input.rhs && fromRows(numbers(input.rhs).map((z) => [z]));
    for (const method of methods) {
      let result;
      const failure = failureOf(() => (result = exactly(method, task, A, B)));
      expect(failure?.kind ?? result).toEqual(
        wanted.singular ? 'singular' : (wanted.inverse ?? wanted.x.map((z) => [z])),
      );
    }
  });

  test.each(ofDegrees)('$id', ({ input, expect: wanted }) => {
    const [a, b] = [numbers(input.a), numbers(input.b)];
    const system = fundamentalSystem(Q, pairOf(Q, a, b));
    const degrees = (sign) =>
      system
        .filter(({ signature }) => signature === sign)
        .map(degreeOf)
        .sort();
    const nullities = (sign) => list(a.length + 1, (_, k) => k + 1 - rankOf(familyRows(a, b, k + 1, sign)));
    expect({
      degreesSignaturePlus: degrees(1),
      degreesSignatureMinus: degrees(-1),
      nullityPlus: nullities(1),
      nullityMinus: nullities(-1),
    }).toEqual(wanted);
    expect(generatesKernels(a, b, exactMembers(Q, system))).toBe(true);
  });
});

describe('a fundamental system', () => {
  test('generates every kernel, before and after a column is deleted, for all pairs of up to three signs', () => {
    const faults = [...allPairs(2), ...allPairs(3)].filter(([a, b]) => {
      const system = fundamentalSystem(Q, pairOf(Q, a, b));
      const shorter = deleteLastColumn(Q, system);
      return (
        !generatesKernels(a, b, exactMembers(Q, system)) ||
        !generatesKernels(a.slice(0, -1), b.slice(1), exactMembers(Q, shorter))
      );
    });
    expect(faults).toEqual([]);
  });

  test('is not taken for that of other terms', () => {
    const [a, b] = [numbers(['1', '1', '1']), numbers(['0', '2', '0'])];
    expect(
      generatesKernels(
        b,
        a.map(Q.neg).with(0, Q.zero),
        exactMembers(Q, fundamentalSystem(Q, pairOf(Q, a, b))),
      ),
    ).toBe(false);
  });

  test.each(['small', 'complex'])(
    'has the same residuals in both forms, and survives many deletions: %s terms',
    (kind) => {
      const random = seededRandom(7);
      const F = createArithmetic('exact', { complex: kind === 'complex' });
      for (let trial = 0; trial < 12; trial++) {
        const [a, b] = list(2, () => list(9, () => DRAWS[kind](random)));
        const pair = pairOf(F, a.map(F.fromExact), b.map(F.fromExact));
        const residuals = (schur) =>
          [...widen(F, pair, { schur })].map((stage) => stage.residuals.map(F.toText));
        expect(residuals(true)).toEqual(residuals(false));
        let system = fundamentalSystem(F, pair);
        for (let k = 0; k < 4; k++) system = deleteLastColumn(F, system);
        expect(generatesKernels(a.slice(0, -4), b.slice(4), exactMembers(F, system))).toBe(true);
      }
    },
  );

  test('loses a column in O(N) operations', () => {
    const random = seededRandom(8);
    const [small, large] = [101, 202].map((N) => {
      const plain = createArithmetic('fp64');
      const F = counting(plain);
      deleteLastColumn(F, fundamentalSystem(plain, pairOf(plain, list(N, random), list(N, random))));
      return totalOperations(F.counts);
    });
    expect(Math.log2(large / small)).toBeCloseTo(1, 0);
  });
});

describe.each(METHODS)('%s', (method) => {
  test('solves at a large order from the terms alone, with no vector longer than they are', () => {
    const [n, random, plain] = [IS_LONG ? 2000 : 400, seededRandom(9), createArithmetic('fp64')];
    let longest = 0;
    const F = { ...plain, vector: (length) => ((longest = Math.max(longest, length)), plain.vector(length)) };
    const [x, y] = list(2, () => list(2 * n - 1, () => random() - 0.5));
    const b = tabulate(F, denseShape(n, 1), () => 1);
    const X = findMethod(method).solve(F, denseShape(n), b, { options: {}, nodes: { x, y } });
    expect(X.data.filter(Number.isFinite)).toHaveLength(n);
    expect(longest).toBeLessThanOrEqual(4 * (n + 2));
  });

  test('ends in a result or a named failure in the coarsest formats', () => {
    const random = seededRandom(10);
    const kinds = new Set();
    for (const arithmetic of ['fp8-e4m3', 'binary:3', 'decimal:1']) {
      for (let trial = 0; trial < 25; trial++) {
        const A = toeplitzPlusHankel(...list(2, () => list(11, () => DRAWS.small(random))));
        kinds.add(
          failureOf(() => assessOne({ task: 'invert', matrix: () => A }, { method, arithmetic }))?.kind,
        );
      }
    }
    expect([...kinds].filter((kind) => kind !== 'singular').sort()).toEqual(['breakdown', undefined]);
  });
});

describe('the experiments', () => {
  const A = (a) => matrix('A', 'toeplitz-plus-hankel', { order: '5', a, b: '1, -1, -1, 0, 0, 0, 0, 2, 0' });
  const outputOf = async (...cells) => (await evaluateNotebook(makeNotebook('', cells))).at(-1);
  const stepped = (a, step) => outputOf(A(a), experiment('tph-window', { matrix: 'A', step }));

  test('mark the singular sections, and give the verdict at the last step', async () => {
    const [bars, sections] = (await stepped('0, 0, 0, 0, 0, 2, 1, 1, 0', '8')).figures[0].panels;
    expect([...sections.values]).toEqual([0, 0, 0, 0, 2, 0, -Infinity, 0, -Infinity, 2]);
    expect(bars.notes[0]).toMatch(/is nonsingular/);
    expect((await stepped('0, 0, 0, 0, 0, 0, 1, 1, 0', '8')).figures[0].panels[0].notes[0]).toMatch(
      /is singular/,
    );
  });

  test('refuse what they cannot show', async () => {
    expect((await stepped('i', '-1')).failure.message).toMatch(/^Step/);
    expect((await outputOf(experiment('tph-window', { matrix: 'hilb(21)' }))).failure.kind).toBe('limit');
    expect((await outputOf(experiment('tph-window', { matrix: 'pascal(4)' }))).failure.kind).toBe(
      'not-applicable',
    );
    expect((await outputOf(experiment('tph-column-deletion', { deleted: '3' }))).failure.message).toMatch(
      /at most 2/,
    );
  });
});
