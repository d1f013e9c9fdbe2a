// What every method must do. It is driven by the descriptors: a method is tested by being registered.
import { isDeepStrictEqual } from 'node:util';
import { describe, expect, test } from 'vitest';
import { assessOne, DEFAULT_MEASURING } from '../../src/analysis/assess.ts';
import { storeProblem } from '../../src/analysis/stored-problem.ts';
import { execute } from '../../src/analysis/execute.ts';
import { toNumber } from '../../src/analysis/magnitude.ts';
import { admit } from '../../src/analysis/admit.ts';
import { traceMethod } from '../../src/analysis/trace.ts';
import { totalOperations } from '../../src/arithmetic/counting.ts';
import { exactText } from '../../src/arithmetic/exact-number.ts';
import { seededRandom } from '../../src/arithmetic/random.ts';
import { matrixOf, withUnitNeighbours } from '../../src/experiments/tridiagonal-inversion/examples.ts';
import { toRows } from '../../src/matrices/matrix.ts';
import { structureObjection } from '../../src/matrices/structures.ts';
import { resolveOptions } from '../../src/solvers/applicability.ts';
import { needsRoots, tasksOf } from '../../src/solvers/method.ts';
import { METHODS } from '../../src/solvers/registry.ts';
import { failureOf } from '../support/failures.ts';
import { IS_LONG } from '../support/long.ts';
import { gaussJordan } from '../support/matrices.ts';
import { columnsOf, DRAWS, GENERATORS } from '../support/structured.ts';

const LAPACK_THRESHOLD = 30;

function problemOf(method, task, structure, n, random, kind = 'generic', sides = 2) {
  const draw = () => DRAWS[kind](random);
  const A = GENERATORS[structure].make(n, draw, { method, kind });
  const B = task === 'solve' ? columnsOf(n, sides, draw) : undefined;
  return { task, A, B, matrix: () => A, rhs: () => B };
}

/** How many matrices of each order, from the smallest legal one up. The large ones cost most, and find least. */
const COUNTS = IS_LONG
  ? { generic: Array(6).fill(2), small: Array(6).fill(25), complex: Array(6).fill(4) }
  : { generic: [2, 1, 1, 1, 1], small: [20, 20, 12, 6, 3, 2], complex: [3, 2, 2, 1] };

function* problems(method, task, structure, kind) {
  const random = seededRandom(kind.length);
  const { smallest } = GENERATORS[structure];
  for (const [more, count] of COUNTS[kind].entries()) {
    for (let k = 0; k < count; k++) yield problemOf(method, task, structure, smallest + more, random, kind);
  }
}

/** The default options, and then each other choice on its own. */
function variantsOf(method) {
  const others = (method.options ?? []).flatMap(({ id, choices = [] }) =>
    choices.slice(1).map((choice) => ({ [id]: choice.id })),
  );
  return [{}, ...others].map((chosen) => resolveOptions(method, chosen));
}

const storedFor = ({ id }, problem, arithmetic) =>
  storeProblem(admit(problem, { method: id, arithmetic }).posed);

/** The method alone, with no reference to correct what it says. */
function bareRun(method, options, problem, arithmetic) {
  const stored = storedFor(method, problem, arithmetic);
  const F = stored.arithmetic();
  const { working, nodes } = stored.A;
  const contents = () => [working.data, ...Object.values(nodes ?? {})].map((part) => part?.slice?.() ?? part);
  const before = contents();
  const { X, tally } = execute(method, options, stored, {});
  if (!isDeepStrictEqual(contents(), before)) throw new Error('The method changed its input');
  return { texts: () => toRows(X, F.toText), operations: totalOperations(tally.operations) };
}

/** What is wrong with the method's answer, or undefined. */
function faultIn(method, options, problem, mayBreakDown) {
  const { task, A, B } = problem;
  const { det, solution } = (problem.answer ??= gaussJordan(A, B));
  if (needsRoots(method, storedFor(method, problem, 'fp64').posed.structure)) {
    if (!solution) return undefined;
    let error, growth;
    const failure = failureOf(() => {
      const run = { method: method.id, arithmetic: 'binary:256', options };
      const outcome = assessOne(problem, run, { ...DEFAULT_MEASURING, omit: ['residuals'] });
      [error, growth] = [outcome.errors.forward, outcome.growth?.growth].map(
        (size) => size && toNumber(size),
      );
    });
    // After a transform, a pivot that is zero in theory comes out as rounding noise. With its pivoting turned
    // down, a method may break down in that way too, but its factors must show it.
    const turnedDown = options.pivoting !== resolveOptions(method).pivoting;
    if (mayBreakDown && turnedDown && growth > 1e60) return undefined;
    return error < 1e-50 || (failure?.kind === 'breakdown' && mayBreakDown)
      ? undefined
      : (failure?.message ?? `error ${error}`);
  }
  let texts;
  const failure = failureOf(() => (texts = bareRun(method, options, problem, 'exact').texts()));
  if (failure?.kind === 'breakdown') return mayBreakDown ? undefined : failure.message;
  if (!solution)
    return failure?.kind === 'singular' || (task === 'det' && texts?.[0][0] === '0')
      ? undefined
      : 'singularity went unnoticed';
  const truth = (task === 'det' ? [[det]] : solution).map((row) => row.map(exactText));
  return JSON.stringify(texts) === JSON.stringify(truth) ? undefined : (failure?.message ?? 'a wrong answer');
}

/** LAPACK's ratios: a residual over n·ε·‖A‖·‖X‖, with ‖A⁻¹‖ standing in for ‖X‖ so that a wild X cannot help. */
function scaledRatios(method, problem, arithmetic) {
  const { errors, truth, log10UnitRoundoff } = assessOne(problem, { method: method.id, arithmetic });
  const unit = problem.A.rows * 10 ** log10UnitRoundoff;
  if (problem.task === 'solve') return [toNumber(errors.backward) / unit];
  return method.smallResiduals.map((side) => toNumber(errors[side].one) / toNumber(truth.condition1) / unit);
}

describe.each(METHODS.map((method) => [method.id, method]))('%s', (_, method) => {
  const cases = method.structures.flatMap((structure) => tasksOf(method).map((task) => [task, structure]));

  test.each(cases)(
    '%s, %s: is right without rounding, with zeros, and on singular matrices',
    (task, structure) => {
      const [usual, ...others] = variantsOf(method);
      for (const kind of Object.keys(COUNTS)) {
        for (const [k, problem] of [...problems(method, task, structure, kind)].entries()) {
          expect(structureObjection(structure, problem.A)).toBeUndefined();
          // The other options take turns on the many small matrices.
          const turn = kind === 'small' && !IS_LONG ? others.slice(k % others.length).slice(0, 1) : others;
          for (const options of [usual, ...turn]) {
            const fault = faultIn(method, options, problem, kind !== 'generic' && !method.neverBreaksDown);
            expect(fault && [fault, options, toRows(problem.A, exactText)]).toBeUndefined();
          }
        }
      }
    },
  );

  test('states a cost for each of its tasks', () => {
    expect(new Set(method.costs.map((cost) => cost.task))).toEqual(new Set(tasksOf(method)));
  });

  test.each(method.costs)(
    '$task, $structure: takes about $factor·n^$power operations',
    ({ task, structure, factor, power, atMost, eachStep }) => {
      const random = seededRandom(1);
      const n = (IS_LONG ? [0, 400, 100, 48] : [0, 200, 72, 48])[power];
      const count = (order) => {
        const problem = problemOf(method, task, structure, order, random, 'generic', 1);
        const operations = (chosen) =>
          bareRun(method, resolveOptions(method, chosen), problem, 'fp64').operations;
        return eachStep ? operations({ steps: '3' }) - operations({ steps: '2' }) : operations();
      };
      const [small, large] = [count(n), count(2 * n)];
      expect(Math.abs(Math.log2(large / small) - power)).toBeLessThan(0.15);
      const excess = large / (factor * (2 * n) ** power) - 1;
      expect(atMost ? excess : Math.abs(excess)).toBeLessThan(0.12);
    },
  );

  const claimed = cases.filter(([task]) => task !== 'det' && method.smallResiduals.length > 0);
  test.each(claimed)('%s, %s: keeps the scaled residuals below 30', (task, structure) => {
    const random = seededRandom(30);
    for (const arithmetic of ['fp64', 'fp32']) {
      for (const n of [0, 1, 2, 4, 9, 19].map((more) => GENERATORS[structure].smallest + more)) {
        const problem = problemOf(method, task, structure, n, random);
        for (const ratio of scaledRatios(method, problem, arithmetic))
          expect(ratio).toBeLessThan(LAPACK_THRESHOLD);
      }
    }
  });

  test.each(cases)('%s, %s: gives the same bits step by step', (task, structure) => {
    const random = seededRandom(5);
    const problem = problemOf(method, task, structure, GENERATORS[structure].smallest + 3, random);
    const stored = storedFor(method, problem, 'fp32');
    const { result, steps } = traceMethod(method, resolveOptions(method), stored);
    expect(toRows(result, stored.arithmetic().toText)).toEqual(
      bareRun(method, resolveOptions(method), problem, 'fp32').texts(),
    );
    expect(steps.flatMap((step) => step.writes).length).toBeGreaterThan(0);
  });
});

describe('the suite itself', () => {
  const random = seededRandom(3);
  const problem = problemOf({}, 'invert', 'tridiagonal', 3, random);
  const dominant = (n) => {
    const A = matrixOf(withUnitNeighbours(n, '2016'));
    return { task: 'invert', A, matrix: () => A };
  };
  const naive = METHODS.find((method) => method.id === 'naive-recursion');

  test('rejects a wrong answer', () => {
    expect(faultIn({ ...naive, invert: (_, A) => A }, {}, problem, false)).toBe('a wrong answer');
  });

  test('rejects a method that overwrites its input', () => {
    const invert = (F, A) => ((A.data[1] = F.zero), A);
    expect(() => faultIn({ ...naive, invert }, {}, problem, false)).toThrow('changed its input');
  });

  test('rejects an unstable method that claims to be stable', () => {
    expect(
      Math.max(...scaledRatios({ ...naive, smallResiduals: ['right'] }, dominant(6), 'fp64')),
    ).toBeGreaterThan(LAPACK_THRESHOLD);
  });

  test('rejects NaN', () => {
    const [ratio] = scaledRatios({ ...naive, smallResiduals: ['right'] }, dominant(100), 'fp64');
    expect(ratio).toBeNaN();
    expect(() => expect(ratio).toBeLessThan(LAPACK_THRESHOLD)).toThrow('NaN');
  });
});
