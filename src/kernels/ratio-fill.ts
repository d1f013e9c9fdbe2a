import compiled from './compiled/ratio-fill.wasm.js';
import { workspaceLoader } from './workspace.ts';

/** For one triangle: column j, counted from 1, is `ratios[j]` times column `sources[j]`, one or two places inward. */
export interface ColumnRatios {
  ratios: ArrayLike<number>;
  sources: Int32Array;
}

/** Entry (i, j) is data[origin + i·rowStep + j]. */
interface Band {
  data: ArrayLike<number>;
  origin: number;
  rowStep: number;
}

interface Exports {
  fillRows(single: boolean, ...values: number[]): void;
}

const ROWS = 8;
/** The entries this near to the diagonal must be given, since they can have rules of their own. */
export const GIVEN_REACH = 3;

const load = workspaceLoader<Exports>(compiled);

/** The n ratios, and then for each a mark, which is nonzero where the source is two places away. */
function placeTable(memory: Float64Array, at: number, n: number, { ratios, sources }: ColumnRatios): void {
  for (let j = 1; j <= n; j++) {
    memory[at + j - 1] = ratios[j];
    memory[at + n + j - 1] = Math.abs(sources[j] - j) === 2 ? 1 : 0;
  }
}

/** Fills the rows from `top` on into the start of `memory`, and counts them. The two tables follow the ROWS rows. */
function fillStrip(
  kernel: Exports,
  memory: Float64Array,
  single: boolean,
  n: number,
  near: Band,
  top: number,
): number {
  const rows = Math.min(ROWS, n - top);
  const below = ROWS * n;
  const above = below + 2 * n;
  // From these columns outwards the rows advance together. Up to them, each goes by itself.
  const left = top - GIVEN_REACH - 1;
  const right = top + ROWS + GIVEN_REACH;
  for (let row = 0; row < rows; row++) {
    const i = top + row;
    const start = row * n;
    const given = near.origin + i * near.rowStep;
    for (let j = Math.max(0, i - GIVEN_REACH); j <= Math.min(n - 1, i + GIVEN_REACH); j++)
      memory[start + j] = near.data[given + j];
    for (let j = i - GIVEN_REACH - 1; j > left && j >= 0; j--) {
      const product = memory[below + j] * memory[start + j + (memory[below + n + j] ? 2 : 1)];
      memory[start + j] = single ? Math.fround(product) : product;
    }
    for (let j = i + GIVEN_REACH + 1; j < right && j < n; j++) {
      const product = memory[above + j] * memory[start + j - (memory[above + n + j] ? 2 : 1)];
      memory[start + j] = single ? Math.fround(product) : product;
    }
  }
  if (left >= 0)
    kernel.fillRows(single, 8 * left, 8 * n, 8 * (below + left), 8 * (below + n + left), -8, left + 1);
  if (right < n)
    kernel.fillRows(single, 8 * right, 8 * n, 8 * (above + right), 8 * (above + n + right), 8, n - right);
  return rows;
}

/** Gives what makes an inverse of order n, stored by rows, from the entries near its diagonal. */
export function ratioFill(
  single: boolean,
  n: number,
): ((near: Band, lower: ColumnRatios, upper: ColumnRatios) => Float64Array) | undefined {
  const kernel = load(8 * (ROWS + 4) * n);
  if (!kernel) return undefined;
  const memory = new Float64Array(kernel.buffer);

  return (near, lower, upper) => {
    placeTable(memory, ROWS * n, n, lower);
    placeTable(memory, (ROWS + 2) * n, n, upper);
    const X = new Float64Array(n * n);
    for (let top = 0; top < n; top += ROWS) {
      const rows = fillStrip(kernel.exports, memory, single, n, near, top);
      X.set(memory.subarray(0, rows * n), top * n);
    }
    return X;
  };
}
