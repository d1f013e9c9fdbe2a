import { expose, proxy, transfer, wrap } from 'comlink';
import { asFailure } from '../arithmetic/failure.ts';
import { evaluateCell } from '../notebook/evaluate.ts';
import type { EvaluationHost } from '../notebook/output.ts';
import type { Cell } from '../notebook/schema.ts';
import { runJob } from '../notebook/spread.ts';
import { loadCataloguesFor } from './catalogues.ts';
import { runParts } from './parts.ts';
import type { Spawn } from './pool.ts';
import type { PageApi, Request, Update, WorkerApi } from './requests.ts';

/** The page is told of progress no more often than it could draw it. */
const UPDATE_MILLISECONDS = 120;

/** While every core has a part to run, the page draws at their expense. */
const SHARED_UPDATE_MILLISECONDS = 700;

const MOST_WORKERS = 8;

let page: PageApi;
let hired = 0;

const hireHelper: Spawn<Request, Update> = (onDeath) => {
  const id = ++hired;
  const helper = page.hire(id, proxy(onDeath)).then((port) => wrap<WorkerApi>(port));
  return { run: async (request) => (await helper).run(0, request), terminate: () => page.dismiss(id) };
};

function hostFor(ticket: number): EvaluationHost {
  let sentPartial = performance.now();
  let sentProgress = -Infinity;
  let lastLabel = '';
  let pause = UPDATE_MILLISECONDS;
  return {
    now: () => performance.now(),
    gpu: { run: async (job) => (await import('./webgpu.ts')).runOnGpu(job) },
    workers: {
      most: Math.min(MOST_WORKERS, navigator.hardwareConcurrency),
      run(job, inputs, count) {
        if (count >= navigator.hardwareConcurrency) pause = SHARED_UPDATE_MILLISECONDS;
        return runParts(hireHelper, job, inputs, count);
      },
    },
    progress(fraction, label) {
      const isNews = label !== lastLabel && pause === UPDATE_MILLISECONDS;
      if (!isNews && performance.now() - sentProgress < pause) return;
      [sentProgress, lastLabel] = [performance.now(), label];
      page.update(ticket, { progress: { fraction, label } });
    },
    partial(partial) {
      if (performance.now() - sentPartial < pause) return;
      sentPartial = performance.now();
      page.update(ticket, { partial });
    },
  };
}

/** The typed arrays in a result, which can be moved and need not be copied. */
function buffersIn(value: unknown, found = new Set<ArrayBuffer>()): Set<ArrayBuffer> {
  if (ArrayBuffer.isView(value)) found.add(value.buffer as ArrayBuffer);
  // Long arrays hold numbers of an arithmetic, never typed arrays.
  else if (typeof value === 'object' && value !== null && !(Array.isArray(value) && value.length > 256)) {
    for (const part of Object.values(value)) buffersIn(part, found);
  }
  return found;
}

async function serve(ticket: number, request: Request): Promise<unknown> {
  await loadCataloguesFor(request);
  if (request.service === 'evaluate') {
    const { cells, id, settings } = request;
    return evaluateCell(cells, cells.find((cell) => cell.id === id) as Cell, settings, hostFor(ticket));
  }
  try {
    if (request.service === 'job') return { value: await runJob(request.job, request.input) };
    const { read, write, gallery } = await import('./matrix-services.ts');
    if (request.service === 'read') return await read(request.input);
    return request.service === 'write' ? write(request.cells, request.name, request.format) : gallery();
  } catch (error) {
    return { failure: asFailure(error) };
  }
}

const api: WorkerApi = {
  connect(lock, given) {
    page = given;
    return new Promise((resolve) => {
      const holdForEver = (): Promise<never> => new Promise(() => resolve(true));
      if (navigator.locks) navigator.locks.request(lock, holdForEver).catch(() => resolve(false));
      else resolve(false);
    });
  },
  async run(ticket, request) {
    const result = await serve(ticket, request);
    return transfer(result, [...buffersIn(result)]);
  },
};

expose(api);
