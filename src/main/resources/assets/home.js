// Makes each calendar one stop for the Tab key. Arrow keys move within it, to the nearest cell that has a link.
for (const calendar of document.querySelectorAll("[data-arrows]")) {
  const cells = [...calendar.querySelectorAll("[data-cell]")].map((cell) => cell.querySelector("a"));
  const links = cells.filter(Boolean);
  const row = Number(calendar.dataset.arrows);
  const makeTheStop = (stop) => links.forEach((link) => (link.tabIndex = link === stop ? 0 : -1));

  makeTheStop(links[0]);
  calendar.addEventListener("keydown", (event) => {
    const here = cells.indexOf(event.target);
    const step = { ArrowLeft: -1, ArrowRight: 1, ArrowUp: -row, ArrowDown: row, Home: -Infinity, End: Infinity }[event.key];
    if (here < 0 || !step || event.altKey || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    const next = step > 0
      ? cells.slice(here + step).find(Boolean) ?? links.at(-1)
      : cells.slice(0, Math.max(0, here + step + 1)).findLast(Boolean) ?? links[0];
    makeTheStop(next);
    next.focus();
  });
}
document.getElementById("arrows")?.removeAttribute("hidden");
