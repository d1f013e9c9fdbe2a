import { describe, expect, test } from 'vitest';
import { fitLine, largestDifference, meanOf } from '../../src/analysis/statistics.ts';
import { seededRandom } from '../../src/arithmetic/random.ts';
import { EnsembleMean, ensembleRuns } from '../../src/experiments/batched/coarsening.ts';
import {
  computedSolution,
  schemeSolution,
  trueSolution,
} from '../../src/experiments/batched/diffusion-errors.ts';
import { cosineWave, evolve, ONLY_RUN, profiles, stepsUntil } from '../../src/experiments/batched/evolve.ts';
import { kMeans } from '../../src/experiments/batched/k-means.ts';
import { paperModel, refinementErrors } from '../../src/experiments/batched/paper-runs.ts';
import runBlock, { blockJobs } from '../../src/experiments/batched/run-block.ts';
import { evaluateNotebook } from '../../src/notebook/evaluate.ts';
import { makeNotebook } from '../../src/notebook/schema.ts';
import { casesOf } from '../support/cases.ts';
import { IS_LONG } from '../support/long.ts';

const casesFor = (task) => casesOf('carroll-batched-solvers').filter((one) => one.task === task);

async function outputOf(experiment, parameters) {
  const [output] = await evaluateNotebook(makeNotebook('', [{ type: 'experiment', experiment, parameters }]));
  return output;
}

function meanSizes(model, runs, stops, blockSize) {
  const mean = new EnsembleMean(model);
  for (const job of blockJobs(model, ensembleRuns(runs), stops, blockSize)) mean.add(runBlock(job));
  return mean.sizes;
}

test.each(casesFor('cosine-mode-decay'))('$id', ({ methods, input, expect: wanted, tolerance }) => {
  const order = methods[0] === 'cn-diffusion' ? 2 : 4;
  const start = cosineWave(input.N, 1 / input.N, 1, 2 * Math.PI);
  const problem = { order, dt: Number(input.dt), steps: input.steps, start };
  const [C, truth] = [computedSolution(problem, 'fp64'), trueSolution(problem)];
  const ours = [C[0], schemeSolution(problem)[0], truth[0], largestDifference(C, truth)];
  const { discreteAmplitude, pdeAmplitude, maxErrorAgainstPde } = wanted;
  const expected = [discreteAmplitude, discreteAmplitude, pdeAmplitude, maxErrorAgainstPde].map(Number);
  expect(largestDifference(ours, expected)).toBeLessThan(tolerance.absolute);
});

// The finer grids and later times take minutes, and are among the lesson's full-size claims.
test.each(casesFor('self-convergence'))(
  '$id, on the coarser grids',
  ({ input, expect: wanted, tolerance }) => {
    const errors = refinementErrors(
      input.N.filter((n) => n <= (IS_LONG ? 1024 : 512)),
      { forced: 'f0' in input },
    );
    expect(Math.max(...errors.map((error, k) => Math.abs(error / wanted.E[k] - 1)))).toBeLessThan(
      tolerance.relative,
    );
  },
);

test.each(casesFor('ensemble-domain-size'))('$id, up to t = 5', ({ input, expect: wanted, tolerance }) => {
  const model = paperModel(input.N);
  const stops = input.t.filter((time) => time <= 5).map((time) => stepsUntil(model, time));
  const expected = wanted.meanEll.slice(0, stops.length).map(Number);
  expect(largestDifference(meanSizes(model, input.M, stops), expected)).toBeLessThan(
    tolerance.meanEllAbsolute,
  );
});

test.each(casesFor('first-fourier-mode'))('$id', ({ input, expect: wanted, tolerance }) => {
  const model = paperModel(input.N, { v: Number(input.v), noise: 0 });
  const run = { index: 0, level: Number(input.initial), f0: Number(input.f0) };
  const [C] = profiles(model, run, [stepsUntil(model, input.T)]);
  const part = (wave) => 2 * meanOf(C.map((value, i) => value * wave(i * model.dx)));
  const expected = wanted.amplitude.split('+').map(parseFloat);
  expect(largestDifference([part(Math.cos), -part(Math.sin)], expected)).toBeLessThan(tolerance.absolute);
});

describe('a batch of runs', () => {
  test('has the same mean, to the bit, however it is split', () => {
    const split = (size) => meanSizes(paperModel(32), 21, [5, 60], size);
    expect([split(1), split(8)]).toEqual([split(21), split(21)]);
  });

  test.each(['fp64', 'fp32', 'binary:30'])(
    'in %s names the very step at which a run blows up, and spares the rest',
    (arithmetic) => {
      const model = paperModel(16, { arithmetic, dt: 0.01 });
      const wild = { index: 1, level: 5, f0: 0 };
      const [{ values, blownAt }] = evolve(model, [ONLY_RUN, wild], [100]);
      const finiteAfter = (steps) => [...evolve(model, [wild], [steps])][0].values.every(Number.isFinite);
      expect([blownAt[0], finiteAfter(blownAt[1] - 1), finiteAfter(blownAt[1])]).toEqual([0, true, false]);
      expect([values.filter((_, p) => p % 2 === 0)]).toEqual([...profiles(model, ONLY_RUN, [100])]);
    },
  );

  test('keeps its mean far better in fp32 when it solves for the change', () => {
    const drift = (unknown) => {
      const [start, end] = Array.from(
        profiles(paperModel(256, { arithmetic: 'fp32', unknown }), ONLY_RUN, [0, 4000]),
        meanOf,
      );
      return Math.abs(end - start);
    };
    expect(drift('increment')).toBeLessThan(drift('value') / 20);
  });
});

test('k-means separates three clouds', () => {
  const random = seededRandom(4);
  const points = Array.from({ length: 30 }, (_, p) => Float64Array.of(10 * (p % 3) + random(), random()));
  const { labels } = kMeans(points, 3, random);
  expect(new Set(labels).size).toBe(3);
  expect(labels).toEqual(points.map((_, p) => labels[p % 3]));
});

test('a line is fitted by least squares', () => {
  const { intercept, slope, correlation } = fitLine([0, 1, 2], [1, 3, 2]);
  expect(largestDifference([intercept, slope, correlation], [1.5, 0.5, 0.5])).toBeLessThan(1e-15);
});

test('the map shows the runs that blew up, even if all did', async () => {
  for (const [initial, clusters] of [
    ['0', true],
    ['9', false],
  ]) {
    const { figures } = await outputOf('flow-pattern-map', { side: '3', dt: '0.01', time: '2', initial });
    expect(figures[0].series.at(-1).name).toBe('blew up');
    expect(figures[0].series.length > 1).toBe(clusters);
    expect(figures[0].series.flatMap(({ x }) => x)).toHaveLength(9);
    expect(figures[0].notes[0]).toMatch(/at step \d+/);
  }
});

test('every layout gives the same bits', async () => {
  const { figures } = await outputOf('batch-layouts', { n: '13', systems: '7' });
  expect(figures[0].rows.slice(1).map((row) => row.at(-1))).toEqual(Array(5).fill('the same bits'));
});

test.each([
  ['cahn-hilliard', { dt: '0.2' }, 'breakdown', /blew up at step 20 /],
  ['cahn-hilliard-ensemble', { dt: '0.2' }, 'breakdown', /^Run 1 blew up at step \d+/],
  ['cahn-hilliard-ensemble', { runs: '2^20', n: '256' }, 'limit', /needs 2048 MiB/],
  ['batch-layouts', { systems: '2^20' }, 'limit', /needs 24576 MiB/],
  ['cahn-hilliard', { arithmetic: 'exact' }, 'limit', /format that rounds/],
  ['cahn-hilliard', { arithmetic: 'decimal:30', time: '1e4' }, 'limit', /the limit in decimal:30/],
  ['cahn-hilliard', { gamma: '-1' }, 'input', /γ must be positive/],
  ['cahn-hilliard', { initial: 'sqrt(-1)' }, 'input', /must be real/],
  ['cahn-hilliard', { time: '0.001' }, 'input', /at least one time step/],
])('%s with %j fails, and says why', async (id, parameters, kind, message) => {
  expect((await outputOf(id, parameters)).failure).toEqual({ kind, message: expect.stringMatching(message) });
});
