import { beforeAll, expect, onTestFinished, test } from 'vitest';
import { hasFirefox, launchFirefox } from '../../scripts/firefox.js';
import { NAMED_FORMATS, ROUNDINGS } from '../../src/arithmetic/number-formats.ts';
import { figureData, jsonReplacer } from '../../src/experiments/figure-data.ts';
import { compare, experiment, matrix, runsIn, spectrum, sweep } from '../../src/lessons/cells.ts';
import { defaultSpectralMethod } from '../../src/solvers/eigen/descriptors.ts';
import { roundoff } from '../support/cli.ts';
import { linkTo, settled, withBrowser } from '../support/page.ts';
import { recordedOutputs, recordOutputs } from '../support/worker-outputs.ts';

const { open, freshProfile, address } = withBrowser();

const ARITHMETICS = [...NAMED_FORMATS.map(({ name }) => name), 'binary:40', 'binary:200', 'decimal:7'];
const inEach = (method) => ARITHMETICS.flatMap((arithmetic) => runsIn(arithmetic, method));

const LINK = linkTo([
  matrix('R', 'tridiagonal', {
    order: '7',
    upper: 'random(5, -1, 1)',
    diagonal: '3 + sin(i)',
    lower: 'exp(-i/3)',
  }),
  compare({ matrix: 'R', runs: inEach('extended-ratio') }),
  compare({
    matrix: 'R',
    task: 'det',
    runs: ROUNDINGS.map((rounding) => ({ method: 'gepp', arithmetic: 'fp64', rounding, seed: 7 })),
  }),
  matrix('V', 'vandermonde', { order: '5', x: 'chebyshev(-1, 1)' }),
  compare({ matrix: 'V', task: 'solve', rhs: 'random(2, -1, 1)', runs: inEach('bjorck-pereyra') }),
  sweep({ matrix: 'V', from: '4', to: '24', points: '6', runs: runsIn('fp64', 'gepp', 'givens-qr') }),
  spectrum({ matrix: 'V', runs: runsIn('fp64', defaultSpectralMethod('eig', false)) }),
  // Complex numbers.
  matrix('W', 'vandermonde', { order: '7', x: 'roots()' }),
  compare({ matrix: 'W', runs: [...runsIn('fp64', 'gepp'), ...runsIn('fp16', 'givens-qr')] }),
  // Large enough for the WebAssembly kernels.
  matrix('T', 'toeplitz', { order: '64', column: 'random(3, -1, 1)', row: 'random(3, -1, 1)' }),
  compare({
    matrix: 'T',
    task: 'solve',
    runs: [...runsIn('fp64', 'gepp', 'gko'), ...runsIn('fp32', 'gepp')],
  }),
  // Spread over helpers.
  experiment('cahn-hilliard-ensemble', { workers: '2', runs: '70', n: '32', time: '2' }),
]);

const withoutTimes = (key, value) => (/seconds|time/i.test(key) ? undefined : jsonReplacer(key, value));
const plain = (data) => JSON.parse(JSON.stringify(data, withoutTimes));

let inNode;
beforeAll(() => {
  inNode = roundoff(['run', LINK, '--json']).json.cells;
});

async function expectBitsOfNode(page) {
  const outputs = await recordedOutputs(page);
  for (const { id, figures } of inNode)
    expect.soft(plain(outputs[id].figures.map(figureData)), `cell ${id}`).toEqual(plain(figures));
  expect(Object.keys(outputs)).toHaveLength(inNode.length);
}

test('in Node the link gives a result in every arithmetic', () => {
  const runs = inNode.flatMap(({ figures }) => figures.flatMap((figure) => figure.runs ?? []));
  expect([...inNode, ...runs].flatMap(({ error }) => error ?? [])).toEqual([]);
  expect(new Set(runs.map(({ arithmetic }) => arithmetic))).toEqual(new Set(ARITHMETICS));
});

test('Chromium gives the same bits', async () => {
  const profile = await freshProfile();
  await profile.addInitScript(recordOutputs);
  await expectBitsOfNode(await settled(await open(LINK, profile)));
});

test.runIf(hasFirefox())('Firefox gives the same bits', async () => {
  const firefox = await launchFirefox();
  onTestFinished(() => firefox.close());
  const [page] = await firefox.pages();
  const errors = [];
  page.on('pageerror', (error) => errors.push(error.message));
  await page.evaluateOnNewDocument(recordOutputs);
  await page.goto(address() + LINK);
  // Puppeteer's own waiting needs eval, which the page forbids.
  const isDrawn = () =>
    Boolean(document.querySelector('.heatmap canvas')) && !document.querySelector('[aria-busy=true]');
  await expect.poll(() => page.evaluate(isDrawn), { timeout: 120_000, interval: 250 }).toBe(true);
  await expectBitsOfNode(page);
  expect(errors).toEqual([]);
});
