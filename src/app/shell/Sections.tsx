import type { ReactNode } from 'react';
import { headingsIn } from '../cells/plain-text.ts';
import { elementIdOf } from '../notebook/focus.ts';
import { useNotebook } from '../state/notebook-store.ts';

function goTo(cellId: string, place: number): void {
  const cell = document.getElementById(elementIdOf(cellId));
  cell?.focus({ preventScroll: true });
  (cell?.querySelectorAll('h2')[place] ?? cell)?.scrollIntoView();
}

/** The headings of the open notebook. They are buttons, since the fragment of the address holds the route. */
export function Sections({ onGo }: { onGo(): void }): ReactNode {
  const cells = useNotebook(({ notebook }) => notebook.cells);
  const sections = cells.flatMap((cell) =>
    cell.type === 'text'
      ? headingsIn(cell.text).map((heading, place) => ({ id: cell.id, heading, place }))
      : [],
  );
  return (
    <ul className="sections" aria-label="Sections">
      {sections.map(({ id, heading, place }) => (
        <li key={`${id} ${place}`}>
          <button
            type="button"
            onClick={() => {
              onGo();
              goTo(id, place);
            }}
          >
            {heading}
          </button>
        </li>
      ))}
    </ul>
  );
}
