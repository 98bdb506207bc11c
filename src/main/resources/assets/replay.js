// Moves an incident's page through time. The server renders each moment; this only swaps the panels in.
const PLAY_PAUSE_MILLIS = 450;
const REST_MILLIS = 700;
const [main, slider, play, previous, next, whole, typed, failure] =
  ["main", "slider", "play", "previous", "next", "whole", "as-of", "failure"]
    .map((id) => document.getElementById(id));

const onPhone = matchMedia("screen and (max-width: 40rem)").matches;
const unfolded = new Map();

// The moment that the panels show, and the address that the browser had for it, which may have a mistake in it.
let showing = new URL(document.getElementById("scrubber").dataset.address, location).search;
let showingFor = location.search;
let wanted = null;
let loading = null;
let player = null;
let steps = Promise.resolve();
let resting = null;
let deepening = false;

// Market time has no daylight saving, so reckoning it as UTC keeps the browser's own zone out of it.
function timeAt(stop) {
  const seconds = Math.min(stop * slider.dataset.step, slider.dataset.seconds);
  const time = new Date(Date.parse(slider.dataset.from + "Z") + seconds * 1000);
  return time.toISOString().slice(0, time.getUTCSeconds() ? 19 : 16);
}

function addressWith(name, value) {
  const parameters = new URLSearchParams(showing);
  parameters.delete("detail");
  if (value) parameters.set(name, value);
  else parameters.delete(name);
  const query = parameters.toString().replaceAll("%3A", ":");
  return location.pathname + (query && "?" + query);
}

// Panels change height, and what the reader is looking at must not move.
function keepingPlace(change) {
  const held = [...main.querySelectorAll("#glance, #explanation, #drawings, #timeline, #sections")]
    .find((panel) => panel.getBoundingClientRect().bottom > 0 && panel.getBoundingClientRect().top < innerHeight) ?? main;
  const top = held.getBoundingClientRect().top;
  change();
  scrollBy(0, held.getBoundingClientRect().top - top);
}

async function fetchPage(address) {
  const response = await fetch(address);
  const page = new DOMParser().parseFromString(await response.text(), "text/html");
  if (!response.ok) throw new Error(page.querySelector("[role=alert] li, h1 + p")?.textContent ?? response.statusText);
  return page;
}

// Sections start folded on a phone. Each stays as the reader left it while the time changes.
function fold(page) {
  for (const section of page.querySelectorAll("[data-fold]")) section.open = unfolded.get(section.id) ?? !onPhone;
}

function swapPanels(page) {
  for (const section of document.querySelectorAll("[data-fold]")) unfolded.set(section.id, section.open);
  fold(page);
  for (const panel of document.querySelectorAll("[data-panel]")) {
    const fresh = page.getElementById(panel.id);
    if (fresh.innerHTML !== panel.innerHTML) panel.replaceChildren(...fresh.childNodes);
  }
}

function swapControls(page) {
  for (const button of [previous, next, whole]) {
    const fresh = page.getElementById(button.id);
    if (fresh.disabled && document.activeElement === button) slider.focus();
    button.value = fresh.value;
    button.disabled = fresh.disabled;
  }
  slider.setAttribute("aria-valuetext", page.getElementById("slider").getAttribute("aria-valuetext"));
  if (!wanted) {
    slider.value = page.getElementById("slider").value;
    typed.value = page.getElementById("as-of").value;
    typed.removeAttribute("aria-invalid");
  }
}

// One request at a time: a drag skips the moments that it has already passed.
async function load() {
  main.setAttribute("aria-busy", "true");
  try {
    while (wanted) {
      const address = wanted;
      wanted = null;
      const page = await fetchPage(address);
      keepingPlace(() => swapPanels(page));
      swapControls(page);
      showing = new URL(address, location).search;
    }
    failure.hidden = true;
  } catch (error) {
    failure.textContent = `That moment could not be loaded, so the page still shows the one named above. ${error.message}`;
    failure.hidden = false;
    wanted = null;
    pause();
  }
  history.replaceState(null, "", location.pathname + showing);
  showingFor = location.search;
  main.removeAttribute("aria-busy");
  loading = null;
  deepenAfterRest();
}

// A long incident comes without its costly panels. They are fetched once the reader rests on a moment.
async function deepen() {
  const pending = document.querySelector("[data-pending]");
  if (!pending || deepening || loading || player) return;
  const moment = location.search;
  const stillWanted = () => !loading && location.search === moment;
  deepening = true;
  try {
    const page = await fetchPage(addressWith("detail", pending.dataset.pending));
    if (stillWanted() && scrollY === 0) swapPanels(page);
    else if (stillWanted()) keepingPlace(() => swapPanels(page));
  } catch (error) {
    for (const waiting of stillWanted() ? document.querySelectorAll("[data-pending]") : []) {
      waiting.textContent = `This could not be worked out. ${error.message}`;
      delete waiting.dataset.pending;
    }
  }
  deepening = false;
  if (stillWanted()) deepen();
  else deepenAfterRest();
}

function deepenAfterRest() {
  clearTimeout(resting);
  resting = setTimeout(deepen, REST_MILLIS);
}

function show(asOf) {
  wanted = addressWith("asOf", asOf);
  typed.value = asOf.replace("T", " ");
  return (loading ??= load());
}

function pause() {
  player = null;
  play.textContent = "Play";
  deepenAfterRest();
}

async function togglePlaying() {
  if (player) return pause();
  const mine = (player = {});
  play.textContent = "Pause";
  let stop = slider.value === slider.max ? 0 : slider.valueAsNumber + 1;
  for (; player === mine && stop <= slider.max; stop++) {
    await Promise.all([show(timeAt(stop)), new Promise((done) => setTimeout(done, PLAY_PAUSE_MILLIS))]);
  }
  if (player === mine) pause();
}

// A button learns its next time from the page that it loads, so quick presses wait their turn.
function step(button) {
  pause();
  steps = steps.then(() => loading).then(() => button.disabled || show(button.value));
}

slider.addEventListener("input", () => {
  pause();
  show(timeAt(slider.valueAsNumber));
});
slider.addEventListener("keydown", (event) => {
  const action = { " ": togglePlaying, p: () => step(previous), n: () => step(next) }[event.key.toLowerCase()];
  if (action && !event.ctrlKey && !event.metaKey && !event.altKey) {
    event.preventDefault();
    action();
  }
});
document.getElementById("steps").addEventListener("submit", (event) => {
  event.preventDefault();
  step(event.submitter);
});
play.addEventListener("click", togglePlaying);
document.addEventListener("click", (event) => {
  const target = event.target.closest("a")?.getAttribute("href");
  if (target === "#timeline") document.getElementById("fold-timeline").open = true;
  if (target === "#scrubber") {
    event.preventDefault();
    document.getElementById("glance").scrollIntoView();
    slider.focus({ preventScroll: true });
  }
});
// A link within the page adds to the browser's history, so Back can reach another moment without loading anything.
addEventListener("popstate", () => {
  if (location.search === showingFor) return;
  pause();
  wanted = location.pathname + location.search;
  loading ??= load();
});
addEventListener("beforeprint", () => {
  const folded = document.querySelectorAll("[data-fold]:not([open])");
  folded.forEach((section) => (section.open = true));
  addEventListener("afterprint", () => folded.forEach((section) => (section.open = false)), { once: true });
});
fold(document);
slider.hidden = play.hidden = false;
deepen();
