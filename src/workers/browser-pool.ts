import { spawnWorker } from './connect.ts';
import { Pool, type Spawn } from './pool.ts';
import type { Request, Update } from './requests.ts';

/** `quick` is for sliders, text and matrices; `main` for comparisons; `long` for sweeps and experiments. */
export const pool = new Pool(spawnWorker, {
  quick: 1,
  main: 2,
  long: Math.max(2, Math.min(4, navigator.hardwareConcurrency >> 1)),
  dialog: 1,
});

const spawnSandbox: Spawn<Request, Update> = (onDeath) => {
  const opened = import('./sandbox/open.ts').then(({ openSandbox }) => openSandbox(onDeath));
  // The job that runs on it reports a failure.
  const settled = opened.catch(() => undefined);
  return {
    run: async (request, onUpdate) => (await opened).run(request, onUpdate),
    terminate: () => void settled.then((sandbox) => sandbox?.terminate()),
  };
};

/** For the cells that run the notebook's own code. The workers of `pool` cannot. */
export const sandboxPool = new Pool(spawnSandbox, { main: 2, long: 2 }, { spare: false });
