function compareCells(a: HTMLElement | undefined, b: HTMLElement | undefined): number {
  if (a?.dataset.value !== undefined) return Number(a.dataset.value) - Number(b?.dataset.value);
  return (a?.textContent ?? '').localeCompare(b?.textContent ?? '');
}

export function sortOnClick(): void {
  document.addEventListener('click', ({ target }) => {
    const header = target instanceof Element ? target.closest('th') : null;
    const table = header?.closest('table');
    const body = table?.tBodies[0];
    if (!header || !table || !body) return;
    const descending =
      header.ariaSort === null ? header.classList.contains('figure') : header.ariaSort === 'ascending';
    for (const other of table.querySelectorAll('th')) other.ariaSort = null;
    header.ariaSort = descending ? 'descending' : 'ascending';
    const column = header.cellIndex;
    body.append(
      ...[...body.rows].sort(
        (a, b) => compareCells(a.cells[column], b.cells[column]) * (descending ? -1 : 1),
      ),
    );
  });
}
