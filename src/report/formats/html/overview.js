// The overview, the filters, the list of findings and the keys.

/**
 * @typedef {object} Entry
 * @property {Finding} finding
 * @property {string} id What follows `#` in a link to it.
 * @property {HTMLLIElement} item
 * @property {HTMLAnchorElement} link
 * @property {string} [words] What a search looks through; made on the first one.
 */

const CONFIDENCES = ["high", "medium", "low"];
const search = /** @type {HTMLInputElement} */ (byId("search"));
const main = /** @type {HTMLElement} */ (document.querySelector("main"));
const entries = makeEntries();
/** An empty string lets every finding through. */
const filter = { rule: "", confidence: "" };
/** @type {{button: HTMLButtonElement, rule: string, confidence: string}[]} */
const filterButtons = [];
let listed = entries;
/** @type {Entry | undefined} */
let current;

/** @returns {Entry[]} */
function makeEntries() {
  return data.report.findings.map((finding) => {
    const id = finding.fingerprint;
    const facts = `${finding.rule} · ${finding.confidence} · ${shortPlace(data.sites[finding.location])}`;
    const link = element("a", finding.level, element("span", "", ...prose(finding.title)), element("small", "", facts));
    link.href = `#${id}`;
    // The list is one stop for the Tab key; the arrow keys move within it.
    link.tabIndex = -1;
    return { finding, id, link, item: element("li", "", link) };
  });
}

function drawOverview() {
  const confidences = CONFIDENCES.filter((each) => entries.some(({ finding }) => finding.confidence === each));
  const heads = confidences.map((each) => element("th", "", filterButton(each, "", each)));
  const rows = [...new Set(entries.map(({ finding }) => finding.rule))].map((rule) => {
    const name = filterButton(rule, rule, "");
    name.title = data.rules[rule].summary;
    const cells = confidences.map((confidence) => {
      const number = entries.filter(({ finding }) => finding.rule === rule && finding.confidence === confidence).length;
      if (number === 0) return element("td", "quiet", "–");
      const button = filterButton(number.toLocaleString("en"), rule, confidence);
      button.ariaLabel = `${rule}, ${confidence} confidence: ${number}`;
      return element("td", "", button);
    });
    return element("tr", "", element("th", "", name), ...cells);
  });
  const head = element("tr", "", element("th", "quiet", "Rule, by confidence"), ...heads);
  byId("overview").append(element("thead", "", head), element("tbody", "", ...rows));
}

/**
 * @param {string} label
 * @param {string} rule
 * @param {string} confidence
 */
function filterButton(label, rule, confidence) {
  const button = element("button", "", label);
  button.addEventListener("click", () => {
    Object.assign(filter, button.ariaPressed === "true" ? { rule: "", confidence: "" } : { rule, confidence });
    applyFilters();
  });
  filterButtons.push({ button, rule, confidence });
  return button;
}

/** @param {Finding} finding */
function searchableWords(finding) {
  const words = [finding.rule, finding.title, finding.fingerprint, ...finding.locks, ...finding.assumptions];
  for (const step of [...finding.threads.flatMap((thread) => thread.steps), ...finding.other_sites]) {
    if (step.kind === "gap") continue;
    const site = data.sites[step.location];
    words.push(step.text, place(site), `${site.class}.${site.method}`);
  }
  return words.join("\n").toLowerCase();
}

function applyFilters() {
  const terms = search.value.toLowerCase().split(/\s+/).filter(Boolean);
  listed = entries.filter((entry) => {
    const { finding } = entry;
    const passes =
      [finding.rule, ""].includes(filter.rule) &&
      [finding.confidence, ""].includes(filter.confidence) &&
      terms.every((term) => (entry.words ??= searchableWords(finding)).includes(term));
    entry.item.hidden = !passes;
    return passes;
  });
  for (const { button, rule, confidence } of filterButtons) {
    button.ariaPressed = String(rule === filter.rule && confidence === filter.confidence);
  }
  const isFiltered = terms.length > 0 || filter.rule !== "" || filter.confidence !== "";
  const total = count(entries.length, "finding");
  byId("matches").textContent = isFiltered ? `${listed.length.toLocaleString("en")} of ${total}` : total;
  byId("clear").hidden = !isFiltered;
  if (!current || !listed.includes(current)) show(listed[0]);
}

function clearFilters() {
  search.value = "";
  Object.assign(filter, { rule: "", confidence: "" });
  applyFilters();
}

/** @param {Entry | undefined} entry */
function show(entry) {
  if (current) Object.assign(current.link, { ariaCurrent: null, tabIndex: -1 });
  current = entry;
  if (current) Object.assign(current.link, { ariaCurrent: "true", tabIndex: 0 });
  drawCurrent();
  main.scrollTop = 0;
}

function drawCurrent() {
  const article = byId("finding");
  const nothing = element("p", "nothing", entries.length > 0 ? "No finding matches." : "No findings.");
  article.replaceChildren(...(current ? findingInFull(current.finding, article.clientWidth) : [nothing]));
}

/** A narrow page shows either the list or, when the address names one, a finding. */
function followAddress() {
  const entry = entries.find(({ id }) => location.hash === `#${id}`);
  document.body.classList.toggle("reading", entry !== undefined);
  if (entry) {
    if (!listed.includes(entry)) clearFilters();
    show(entry);
  }
  if (current?.link.offsetParent) current.link.scrollIntoView({ block: "nearest" });
}

/** @param {number} by */
function move(by) {
  const next = current && listed[listed.indexOf(current) + by];
  if (!next) return;
  history.replaceState(null, "", `#${next.id}`);
  show(next);
  next.link.focus();
}

/** @param {KeyboardEvent} event */
function onKey(event) {
  if (event.ctrlKey || event.metaKey || event.altKey) return;
  const inList = byId("findings").contains(document.activeElement);
  if (event.key === "Escape") {
    clearFilters();
    current?.link.focus();
  } else if (event.target === search) {
    if (event.key !== "Enter" && event.key !== "ArrowDown") return;
    current?.link.focus();
  } else if (event.key === "/") {
    document.body.classList.remove("reading");
    search.focus();
  } else if (event.key === "j" || (inList && event.key === "ArrowDown")) {
    move(1);
  } else if (event.key === "k" || (inList && event.key === "ArrowUp")) {
    move(-1);
  } else {
    return;
  }
  event.preventDefault();
}

/** @param {MouseEvent} event */
function onListClick(event) {
  const entry = entries.find(({ link }) => link.contains(/** @type {Node} */ (event.target)));
  if (!entry || event.ctrlKey || event.metaKey || event.shiftKey) return;
  event.preventDefault();
  if (location.hash !== `#${entry.id}`) history.pushState(null, "", `#${entry.id}`);
  followAddress();
  // Enter, unlike the mouse, goes on to the finding, so that the keys scroll it.
  if (event.detail === 0) main.focus();
}

function switchTheme() {
  const root = document.documentElement;
  const preferred = matchMedia("(prefers-color-scheme: dark)").matches ? "dark" : "light";
  root.dataset.theme = (root.dataset.theme ?? preferred) === "dark" ? "light" : "dark";
}

function drawNotices() {
  const { notices } = data.report;
  const items = notices.map(({ message }) => element("li", "", ...prose(message)));
  const summary = element("summary", "", `${count(notices.length, "notice")} about this run`);
  byId("notices").append(summary, element("ul", "", ...items));
  byId("notices").hidden = notices.length === 0;
}

function start() {
  const totals = `${count(entries.length, "finding")} in ${count(data.report.classes, "class")}`;
  document.title = `impasse: ${totals}`;
  document.body.classList.toggle("clean", entries.length === 0);
  byId("totals").textContent = [`${totals}.`, ...data.hidden].join(" ");
  for (const { item } of entries) byId("findings").append(item);
  drawOverview();
  drawNotices();
  applyFilters();
  followAddress();

  search.addEventListener("input", applyFilters);
  byId("clear").addEventListener("click", clearFilters);
  byId("theme").addEventListener("click", switchTheme);
  byId("findings").addEventListener("click", onListClick);
  byId("back").addEventListener("click", () => {
    history.pushState(null, "", "#");
    followAddress();
    current?.link.focus();
  });
  document.addEventListener("keydown", onKey);
  addEventListener("hashchange", followAddress);
  let drawnWidth = innerWidth;
  addEventListener("resize", () => {
    if (innerWidth !== drawnWidth) drawCurrent();
    drawnWidth = innerWidth;
  });
}

start();
