// A job that is spread over further workers.
import { availableParallelism } from 'node:os';
import { describe, expect, test } from 'vitest';
import { experiment } from '../../src/lessons/cells.ts';
import { evaluateNotebook } from '../../src/notebook/evaluate.ts';
import { makeNotebook } from '../../src/notebook/schema.ts';
import { eventually, linkTo, press, settled, withBrowser } from '../support/page.ts';
import { recordedOutputs, recordOutputs } from '../support/worker-outputs.ts';

const { open, freshProfile } = withBrowser();

const ensemble = (parameters) => experiment('cahn-hilliard-ensemble', { workers: '2', ...parameters });
const SHORT = ensemble({ runs: '130', n: '32', time: '2' });
const LONG = ensemble({ runs: '64', time: '10000' });

/** Runs in the page. A helper is a worker that is asked for a port; the first `doomed` of them fail at once. */
function watchHelpers() {
  window.helpers = { hired: 0, alive: new Set() };
  const { postMessage, terminate } = Worker.prototype;
  Worker.prototype.postMessage = function (message, transfer) {
    if (message.type === 'ENDPOINT') {
      window.helpers.hired++;
      window.helpers.alive.add(this);
      if (window.helpers.hired <= window.doomed) setTimeout(() => this.dispatchEvent(new Event('error')));
    }
    postMessage.call(this, message, transfer);
  };
  Worker.prototype.terminate = function () {
    window.helpers.alive.delete(this);
    terminate.call(this);
  };
}

const helpersOf = (page) =>
  page.evaluate(() => ({ hired: window.helpers.hired, alive: window.helpers.alive.size }));

async function openWatched(cell, doomed = 0) {
  const profile = await freshProfile();
  for (const script of [recordOutputs, watchHelpers]) await profile.addInitScript(script);
  await profile.addInitScript((count) => (window.doomed = count), doomed);
  return open(linkTo([cell]), profile);
}

async function expectResultOfOneThread(page) {
  const [expected] = await evaluateNotebook(makeNotebook('', [SHORT]));
  const [output] = Object.values(await recordedOutputs(page));
  expect(output.figures[0].series).toEqual(expected.figures[0].series);
}

describe.runIf(availableParallelism() > 1)('on two cores or more', () => {
  test('two helpers give the result of one thread, and then end', async () => {
    const page = await settled(await openWatched(SHORT));
    await expectResultOfOneThread(page);
    await eventually(() => helpersOf(page)).toEqual({ hired: 2, alive: 0 });
  });

  test('a helper that dies is replaced, and its part is done again', async () => {
    const page = await settled(await openWatched(SHORT, 1));
    await expectResultOfOneThread(page);
    await eventually(() => helpersOf(page)).toEqual({ hired: 3, alive: 0 });
  });

  test('Stop ends the helpers in the middle of their parts', async () => {
    const page = await openWatched(LONG);
    await press(page, 'Run');
    await eventually(() => helpersOf(page)).toEqual({ hired: 2, alive: 2 });
    await press(page, 'Stop');
    await eventually(() => helpersOf(page)).toEqual({ hired: 2, alive: 0 });
  });
});
