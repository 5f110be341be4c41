// Search, the verdict filter, and the case lists, which are drawn when their requirement is opened.

const CASES_PER_STEP = 100;
const OPEN_UP_TO = 20;

function appendCases(list, cases, requirementId) {
  list.append(...cases.slice(0, CASES_PER_STEP).map((item) => drawCase(item, requirementId)));
  const rest = cases.slice(CASES_PER_STEP);
  if (!rest.length) return;
  list.append(button("more", `Show more (${rest.length.toLocaleString("en")} left)`, (control) => {
    control.remove();
    appendCases(list, rest, requirementId);
  }));
}

/** A requirement's row. In a section such as Failures it holds only that section's cases. */
class Group {
  constructor(node, requirement) {
    const section = node.dataset.section;
    this.node = node;
    this.requirement = requirement;
    this.cases = requirement.cases.filter((item) => !section || item.section === section);
    this.matches = this.cases;
    this.list = node.querySelector(".cases");
    this.openedBySearch = false;
    node.addEventListener("toggle", () => this.draw());
  }

  draw() {
    if (!this.node.open || this.list.firstChild) return;
    appendCases(this.list, this.matches, this.requirement.id);
    if (this.node.dataset.section && this.list.firstChild) this.list.firstChild.open = true;
  }

  filter({ words, verdicts }) {
    const found = ({ text }) => words.every((word) => text.includes(word));
    this.matches = this.cases.filter((item) => (!verdicts.size || verdicts.has(item.verdict)) && found(item));
    const shown = this.cases.length ? this.matches.length > 0 : !verdicts.size && found(this.requirement);
    (this.node.closest(".finding") ?? this.node).hidden = !shown;
  }

  /** A row that the reader opened stays open; one that a search opened closes with that search. */
  redraw(reveal) {
    if (this.openedBySearch) this.node.open = false;
    this.openedBySearch = reveal && this.matches.length > 0 && !this.node.open;
    if (this.openedBySearch) this.node.open = true;
    this.list.replaceChildren();
    this.draw();
  }
}

function readQuery(toolbar) {
  const pressed = [...toolbar.querySelectorAll('[aria-pressed="true"]')];
  return {
    words: toolbar.querySelector("input").value.toLowerCase().split(/\s+/).filter(Boolean),
    verdicts: new Set(pressed.map((control) => control.dataset.verdict)),
  };
}

function applyQuery(query, groups) {
  const active = query.words.length > 0 || query.verdicts.size > 0;
  for (const group of groups) group.filter(query);
  const whole = groups.filter((group) => !group.node.dataset.section);
  const count = (key) => whole.reduce((sum, group) => sum + group[key].length, 0);
  const matching = count("matches");
  for (const group of groups) group.redraw(active && matching <= OPEN_UP_TO);
  for (const part of document.querySelectorAll("[data-filtered]")) {
    part.hidden = active && !part.querySelector(".groups > :not([hidden])");
  }
  document.body.classList.toggle("filtered", active);
  document.getElementById("status").textContent = active
    ? `Filtered: ${matching.toLocaleString("en")} of ${count("cases").toLocaleString("en")} cases match.`
    : "";
}

async function start() {
  const requirements = await loadRequirements();
  const groups = [...document.querySelectorAll("[data-requirement]")]
    .map((node) => new Group(node, requirements.get(node.dataset.requirement)));
  const toolbar = document.getElementById("toolbar");
  const update = () => applyQuery(readQuery(toolbar), groups);
  toolbar.querySelector("input").addEventListener("input", update);
  for (const control of toolbar.querySelectorAll("button")) {
    control.addEventListener("click", () => {
      control.setAttribute("aria-pressed", control.getAttribute("aria-pressed") !== "true");
      update();
    });
  }
  toolbar.hidden = false;
  document.body.classList.add("interactive");
  update();
}

start();
