// The table of verdicts can be sorted by any heading, and filtered by verdict, storey and text.
// Both choices are kept in the history entry, so that they survive a visit to a sheet and Back.
(() => {
  const words = new Intl.Collator(undefined, { numeric: true }); // C2 comes before C10.

  function compare(a, b) {
    return a.dataset.sort ? a.dataset.sort - b.dataset.sort : words.compare(a.textContent, b.textContent);
  }

  function sort(table, view) {
    const headings = table.tHead.rows[0].cells;
    if (!headings[view.column]) return;
    for (const each of headings) each.removeAttribute("aria-sort");
    headings[view.column].setAttribute("aria-sort", view.way > 0 ? "ascending" : "descending");
    const body = table.tBodies[0];
    body.append(...[...body.rows].sort((a, b) => view.way * compare(a.cells[view.column], b.cells[view.column])));
  }

  function filter(table, form, view) {
    const wanted = (view.text ?? "").toLowerCase().split(/\s+/);
    const rows = [...table.tBodies[0].rows];
    for (const row of rows) {
      const text = [...row.cells].map(cell => cell.textContent).join(" ").toLowerCase();
      const isOther = ["verdict", "storey"].some(name => view[name] && row.dataset[name] !== view[name]);
      row.hidden = isOther || !wanted.every(word => text.includes(word));
    }
    const shown = rows.filter(row => !row.hidden).length;
    form.querySelector("output").textContent = shown < rows.length ? `${shown} of ${rows.length} shown` : "";
  }

  function prepareTable(table, number) {
    const key = `table-${number}`;
    const view = { ...history.state?.[key] };
    const keep = () => history.replaceState({ ...history.state, [key]: view }, "");
    for (const heading of table.tHead.rows[0].cells) {
      const button = document.createElement("button");
      button.append(...heading.childNodes);
      heading.append(button);
      heading.addEventListener("click", () => {
        view.way = view.column === heading.cellIndex ? -view.way : 1;
        view.column = heading.cellIndex;
        sort(table, view);
        keep();
      });
    }
    sort(table, view);

    const form = table.closest("section")?.querySelector(".filters");
    if (!form) return;
    form.hidden = false;
    for (const control of form.querySelectorAll("select, input")) control.value = view[control.name] ?? "";
    form.addEventListener("input", event => {
      view[event.target.name] = event.target.value;
      filter(table, form, view);
      keep();
    });
    filter(table, form, view);
  }

  function prepare() {
    document.querySelectorAll("table.sortable:not(:has(th button))").forEach(prepareTable);
  }

  // Material announces each page here, as it may load one without loading this script again.
  if (window.document$) window.document$.subscribe(prepare);
  else prepare();
})();
