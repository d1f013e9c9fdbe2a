import { BaseSequencer } from 'vitest/node';

const SLOW = [/browser\/lessons/, /conformance/, /install/, /browser\//];
const rankOf = ({ moduleId }) => [...SLOW, /./].findIndex((pattern) => pattern.test(moduleId));

/** Starts the slow test files first, so that no core is idle at the end. On a fresh clone Vitest knows only their sizes. */
export class SlowFirst extends BaseSequencer {
  async sort(files) {
    return (await super.sort(files)).toSorted((a, b) => rankOf(a) - rankOf(b));
  }
}
