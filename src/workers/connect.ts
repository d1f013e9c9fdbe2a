import { createEndpoint, proxy, type Remote, transfer, wrap } from 'comlink';
import type { PoolWorker } from './pool.ts';
import type { PageApi, Request, Update, WorkerApi } from './requests.ts';

interface Started {
  api: Remote<WorkerApi>;
  connected: Promise<void>;
  terminate(): void;
}

/** The page starts every worker, helpers too: Firefox can deadlock a worker that starts workers itself. */
function start(onDeath: () => void, onUpdate: PageApi['update']): Started {
  const worker = new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' });
  const api = wrap<WorkerApi>(worker);
  worker.addEventListener('error', onDeath);
  const helpers = new Map<number, Started>();
  let ended = false;

  const page: PageApi = {
    update: onUpdate,
    async hire(id, onHelperDeath) {
      if (ended) throw new Error('The worker that asked for a helper has ended.');
      const helper = start(
        () => helpers.has(id) && onHelperDeath(),
        () => undefined,
      );
      helpers.set(id, helper);
      await helper.connected;
      const port = await helper.api[createEndpoint]();
      return transfer(port, [port]);
    },
    dismiss(id) {
      helpers.get(id)?.terminate();
      helpers.delete(id);
    },
  };

  // A worker that is killed fires no event, but its lock comes free.
  const lock = `roundoff-worker-${crypto.getRandomValues(new Uint32Array(2)).join('-')}`;
  const connected = api.connect(lock, proxy(page)).then((held) => {
    if (held) void navigator.locks.request(lock, onDeath);
  });

  function terminate(): void {
    ended = true;
    worker.terminate();
    for (const id of helpers.keys()) page.dismiss(id);
  }
  return { api, connected, terminate };
}

/** A new worker. Its helpers end with it, so that one cancel stops all the parts of a job. */
export function spawnWorker(onDeath: () => void): PoolWorker<Request, Update> {
  let current = { ticket: 0, onUpdate: (_: Update): void => undefined };
  const { api, connected, terminate } = start(onDeath, (ticket, update) => {
    if (ticket === current.ticket) current.onUpdate(update);
  });
  return {
    async run(request, onUpdate) {
      current = { ticket: current.ticket + 1, onUpdate };
      await connected;
      return api.run(current.ticket, request);
    },
    terminate,
  };
}
