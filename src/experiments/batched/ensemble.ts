import { fitLine } from '../../analysis/statistics.ts';
import { OF_DOUBLES } from '../../arithmetic/double-functions.ts';
import { shortNumber } from '../claims.ts';
import { defineExperiment } from '../experiment.ts';
import type { PlotFigure } from '../figures.ts';
import { BACK_END } from '../gpu/back-end.ts';
import { blocksOnGpu, type LabelledBlock } from '../gpu/ensemble-blocks.ts';
import { realValue } from '../typed-data.ts';
import { EnsembleMean, ensembleRuns } from './coarsening.ts';
import type { Run } from './evolve.ts';
import {
  AMPLITUDE,
  EQUATION,
  geometricStops,
  NOISE,
  POINTS,
  modelSeconds,
  readModel,
  ROUNDING,
  WAVE,
  WORKERS,
} from './model-parameters.ts';
import { BLOCK_JOB, blockJobs } from './run-block.ts';

function sizeFigure(
  times: number[],
  first: number[],
  { sizes, count }: EnsembleMean,
  note?: string,
): PlotFigure {
  const x = times.map(OF_DOUBLES.log);
  const { intercept, slope, correlation } = fitLine(x, sizes);
  const line = `ℓ ≈ ${shortNumber(intercept)} ${slope < 0 ? '−' : '+'} ${shortNumber(Math.abs(slope))} ln t`;
  return {
    kind: 'lines',
    title: 'The size of a domain',
    x: { label: 'ln t' },
    y: { label: 'ℓ' },
    series: [
      { name: 'the first run', x, y: first },
      ...(count > 1 ? [{ name: `mean of ${count} runs`, x, y: sizes }] : []),
      { name: 'best line', x, y: x.map((value) => intercept + slope * value), guide: true },
    ],
    notes: [
      ...(Number.isFinite(correlation) ? [`${line}, with correlation r = ${correlation.toFixed(4)}.`] : []),
      ...(note ? [note] : []),
    ],
  };
}

export default defineExperiment({
  parameters: {
    runs: {
      kind: 'integer',
      label: 'Runs M',
      default: '8',
      min: 1,
      max: 2 ** 24,
      sliderMax: 4096,
      sliderDoubles: true,
    },
    n: POINTS,
    ...EQUATION,
    ...NOISE,
    f0: AMPLITUDE,
    ...WAVE,
    ...ROUNDING,
    workers: WORKERS,
    backEnd: BACK_END,
  },
  seconds: (values) =>
    modelSeconds(
      { ...values, ...(values.backEnd === 'gpu' && { arithmetic: 'fp32' }) },
      values.n,
      values.runs,
    ),
  async *run(values, context) {
    const { progress, spread } = context;
    const wantsGpu = values.backEnd === 'gpu';
    const arithmetic = wantsGpu ? 'fp32' : values.arithmetic;
    const { model, steps } = readModel({ ...values, arithmetic }, values.n, values.runs);
    const stops = [...new Set(geometricStops(steps, 100, 41))];
    const times = stops.map((step) => step * model.dt);
    const runs = ensembleRuns(values.runs, realValue(values.f0, 'The forcing'));
    const onCpu = (part: Run[]): AsyncIterable<LabelledBlock> =>
      spread(BLOCK_JOB, blockJobs(model, part, stops), values.workers);
    const mean = new EnsembleMean(model);
    let first: number[] | undefined;
    for await (const block of wantsGpu ? blocksOnGpu({ model, runs, stops }, context, onCpu) : onCpu(runs)) {
      mean.add(block);
      first ??= block.sizes.map((ofRuns) => ofRuns[0]);
      progress(mean.count / values.runs, `Run ${mean.count} of ${values.runs}`);
      yield sizeFigure(times, first, mean, block.note);
    }
  },
});
