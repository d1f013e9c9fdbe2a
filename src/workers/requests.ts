// What a worker can be asked, and what it answers.
import type { Failure } from '../arithmetic/failure.ts';
import type { MatrixFigure } from '../experiments/figures.ts';
import type { Recipe } from '../notebook/matrix/edit.ts';
import type { CellOutput, EvaluationSettings } from '../notebook/output.ts';
import type { Cell } from '../notebook/schema.ts';

export interface ReadMatrix {
  recipe: Recipe;
  preview: MatrixFigure;
  format: string;
  notes: string[];
}

export interface WrittenMatrix {
  data: string | Uint8Array;
  notes: string[];
}

export interface GalleryCard {
  id: string;
  name: string;
  why: string;
  usage: string;
  /** The arguments after the order, as they would be typed. */
  defaults: string;
  tags: { id: string; meaning: string }[];
  order: number;
  /** The example's entries by rows, from −1 to 1 on a compressed scale. */
  thumbnail: number[];
}

export type OrFailure<Result> = (Result & { failure?: undefined }) | { failure: Failure };

export interface Services {
  evaluate: { given: { cells: Cell[]; id: string; settings: EvaluationSettings }; result: CellOutput };
  job: { given: { job: string; input: unknown }; result: OrFailure<{ value: unknown }> };
  read: { given: { input: string | Blob }; result: OrFailure<ReadMatrix> };
  write: { given: { cells: Cell[]; name: string; format: string }; result: OrFailure<WrittenMatrix> };
  gallery: { given: object; result: OrFailure<{ cards: GalleryCard[] }> };
}

export type Request = {
  [Service in keyof Services]: { service: Service } & Services[Service]['given'];
}[keyof Services];

export interface Update {
  progress?: { fraction: number; label: string };
  partial?: CellOutput;
}

/** What a worker may ask of the page. */
export interface PageApi {
  update(ticket: number, update: Update): void;
  /** Starts a helper, and gives a port to its WorkerApi, so that no part of a job waits for the page. */
  hire(id: number, onDeath: () => void): Promise<MessagePort>;
  dismiss(id: number): void;
}

export interface WorkerApi {
  /** Resolves, once the worker holds the lock of that name, to whether it could take one. */
  connect(lock: string, page: PageApi): Promise<boolean>;
  run(ticket: number, request: Request): Promise<unknown>;
}
