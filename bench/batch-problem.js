// The work of `batch` and `batch-lapack`: many right-hand sides, and one tridiagonal matrix.
import assert from 'node:assert/strict';
import { createArithmetic } from '../src/arithmetic/create.ts';
import { seededRandom } from '../src/arithmetic/random.ts';
import { bandShape, denseShape, tabulate, zeros } from '../src/matrices/matrix.ts';
import { factorThomas, sweepThomas } from '../src/solvers/batched/thomas.ts';
import { sweepThomasTiles, tiledBatch, tiledPlace } from '../src/solvers/batched/tiles.ts';
import { residentBlock } from '../src/solvers/batched/tuned.ts';

export const [ORDER, SYSTEMS] = [512, 4096];
const [WARM_UPS, RUNS, ROUNDS] = [2, 5, 3];
const INTERLEAVED = (i, j) => i * SYSTEMS + j;
export const BY_SYSTEM = (i, j) => j * ORDER + i;

/** Row i of the matrix is (a, b, c), diagonally dominant. The right-hand sides lie system after system. */
export function batchProblem() {
  const random = seededRandom(1);
  const draw = (length, centre) => Float64Array.from({ length }, () => centre + 2 * random() - 1);
  return { a: draw(ORDER, 0), b: draw(ORDER, 4), c: draw(ORDER, 0), sides: draw(ORDER * SYSTEMS, 0) };
}

/** Every entry of every residual must be at the level of rounding. The data are of order 1. */
export function checkAnswer({ a, b, c, sides }, x, place, who) {
  let largest = 0;
  for (let j = 0; j < SYSTEMS; j++) {
    for (let i = 0; i < ORDER; i++) {
      const before = i > 0 ? a[i] * x[place(i - 1, j)] : 0;
      const after = i < ORDER - 1 ? c[i] * x[place(i + 1, j)] : 0;
      largest = Math.max(largest, Math.abs(before + b[i] * x[place(i, j)] + after - sides[BY_SYSTEM(i, j)]));
    }
  }
  assert.ok(largest < 30 * Number.EPSILON, `${who}: a residual of ${largest}`);
}

/** The milliseconds of several runs of `work`. Each first puts `sides` back into `data`, off the clock. */
export function timedRuns(data, sides, work) {
  const run = () => {
    data.set(sides);
    const start = performance.now();
    work();
    return performance.now() - start;
  };
  return Array.from({ length: WARM_UPS + RUNS }, run).slice(WARM_UPS);
}

/** A solver that overwrites `data`, in a layout of its own. A turn times several runs, and checks the last. */
export function contestant(problem, { who, data, place, solve }) {
  const sides = new Float64Array(data.length);
  for (let j = 0; j < SYSTEMS; j++) {
    for (let i = 0; i < ORDER; i++) sides[place(i, j)] = problem.sides[BY_SYSTEM(i, j)];
  }
  return () => {
    const times = timedRuns(data, sides, solve);
    checkAnswer(problem, data, place, who);
    return times;
  };
}

/** Ours, factorisation included: on tiles and on one block in the kernels' memory, and on a block that they must copy. */
export function ourContestants(problem) {
  const F = createArithmetic('fp64');
  const { a, b, c } = problem;
  const A = tabulate(F, bandShape(ORDER, 1, 1), (i, j) => [a, b, c][j - i + 1][i]);
  const tiles = tiledBatch(F, ORDER, SYSTEMS);
  const tiled = contestant(problem, {
    who: 'ours, in tiles',
    data: tiles,
    place: (i, j) => tiledPlace(ORDER, i, j),
    solve: () => sweepThomasTiles(F, factorThomas(F, A), tiles),
  });
  const blocks = [residentBlock(F, ORDER, SYSTEMS), zeros(F, denseShape(ORDER, SYSTEMS))].map((B) => {
    const solve = () => sweepThomas(F, factorThomas(F, A), B);
    return contestant(problem, { who: 'ours', data: B.data, place: INTERLEAVED, solve });
  });
  return [tiled, ...blocks];
}

/** The times of each contestant, as they take turns. */
export function timesOf(contestants) {
  const rounds = Array.from({ length: ROUNDS }, () => contestants.map((turn) => turn()));
  return contestants.map((_, k) => rounds.flatMap((round) => round[k]));
}
