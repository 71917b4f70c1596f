// Filters, search and the details of an event. The page is whole without this script, which only
// hides and copies what is there. The address keeps the filters, so a view can be linked to.

/**
 * @template {Element} T
 * @param {string} selector
 * @param {new () => T} type
 * @param {ParentNode} within
 * @returns {T[]}
 */
function all(selector, type, within = document) {
  return [...within.querySelectorAll(selector)].flatMap((node) => (node instanceof type ? [node] : []));
}

/**
 * Text without letter case and accents.
 * @param {string} text
 * @returns {string}
 */
function plain(text) {
  return text.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();
}

/**
 * @param {HTMLElement} element
 * @param {string} key
 * @returns {string[]}
 */
function ids(element, key) {
  return element.dataset[key]?.split(" ").filter(Boolean) ?? [];
}

/**
 * The sentence that an element carries in the page's language, with its places filled.
 * @param {HTMLElement} element
 * @param {Record<string, string | number>} values
 * @returns {string}
 */
function say(element, values) {
  return (element.dataset.sentence ?? "").replace(/\{(\w+)\}/g, (_, name) => String(values[name]));
}

const [form] = all("#filters", HTMLFormElement);
const [search] = all("[name=search]", HTMLInputElement);
const [marked] = all("[name=marked]", HTMLInputElement);
const [shown] = all("#shown", HTMLElement);
const [dialog] = all("#details", HTMLDialogElement);
const selects = all("select", HTMLSelectElement);
const violations = all("#rules li", HTMLElement);
const days = all(".day", HTMLElement).map((day) => ({ day, cards: all(".event", HTMLElement, day) }));
const names = new Map(selects.map((select) => [
  select.name,
  new Map([...select.options].map((option) => [option.value, option.text])),
]));

/**
 * The names of an event's curricula, teacher or rooms.
 * @param {HTMLElement} card
 * @param {string} key
 * @returns {string[]}
 */
function namesOf(card, key) {
  return ids(card, key).map((id) => names.get(key)?.get(id) ?? "");
}

/** @type {Map<HTMLElement, string>} */
const texts = new Map();

/**
 * @param {HTMLElement} card
 * @returns {string}
 */
function searchable(card) {
  const text = texts.get(card)
    ?? plain([card.textContent, ...namesOf(card, "curriculum"), ...namesOf(card, "room")].join(" "));
  texts.set(card, text);
  return text;
}

/**
 * The filters in use, as pairs of a name and a value in words.
 * @returns {string[][]}
 */
function choices() {
  return [
    ...selects.map((select) => [select.name, select.value && select.selectedOptions[0].text]),
    ["search", search.value.trim()],
    ["marked", marked?.checked ? "only" : ""],
  ].filter(([, value]) => value);
}

/**
 * A filter in use, as its label has it.
 * @param {string[]} choice
 * @returns {string}
 */
function inWords([name, value]) {
  const parts = [...form.querySelector(`[name=${name}]`)?.parentNode?.childNodes ?? []];
  const label = parts.find((part) => part instanceof Text)?.textContent?.trim() ?? name;
  return name === "marked" ? label : `${label}: ${value}`;
}

/** @returns {void} */
function filter() {
  const words = plain(search.value).split(/\s+/).filter(Boolean);
  const chosen = selects.filter((select) => select.value);
  const active = choices();
  /** @type {Set<string>} */
  const visible = new Set();
  let total = 0;
  for (const { day, cards } of days) {
    for (const card of cards) {
      const wanted = chosen.every((select) => ids(card, select.name).includes(select.value))
        && (!marked?.checked || card.matches(".hard, .soft"))
        && words.every((word) => searchable(card).includes(word));
      card.toggleAttribute("hidden", !wanted);
      if (wanted) visible.add(card.id.slice(1));
    }
    total += cards.length;
    day.toggleAttribute("hidden", active.length > 0 && cards.every((card) => card.hidden));
  }
  for (const item of violations) {
    const concerned = active.length === 0 || ids(item, "events").some((id) => visible.has(id));
    item.toggleAttribute("hidden", !concerned);
  }
  const count = say(shown, { shown: visible.size, total });
  shown.textContent = [count, ...active.map(inWords)].join(" · ");
}

/** @returns {void} */
function filterAndRemember() {
  filter();
  history.replaceState(null, "", `#${new URLSearchParams(choices())}`);
}

/** @returns {void} */
function filterByAddress() {
  const wanted = new URLSearchParams(location.hash.slice(1));
  for (const select of selects) {
    const option = [...select.options].find((o) => o.value && o.text === wanted.get(select.name));
    select.value = option?.value ?? "";
  }
  search.value = wanted.get("search") ?? "";
  if (marked) marked.checked = wanted.has("marked");
  filter();
}

/**
 * @param {Event} event
 * @returns {void}
 */
function showDetails(event) {
  const card = event.target instanceof Element ? event.target.closest(".event") : null;
  if (!(card instanceof HTMLElement)) return;
  event.preventDefault();
  const [heading, ...lines] = [...card.children].map((child) => child.cloneNode(true));
  const date = document.createElement("p");
  date.textContent = card.closest(".day")?.querySelector("h2")?.textContent ?? "";
  const curricula = document.createElement("p");
  curricula.textContent = say(dialog, { names: namesOf(card, "curriculum").join(", ") });
  curricula.hidden = ids(card, "curriculum").length === 0;
  const list = document.createElement("ol");
  const own = violations.filter((item) => ids(item, "events").includes(card.id.slice(1)));
  list.append(...own.map((item) => item.cloneNode(true)));
  dialog.querySelector("#about")?.replaceChildren(heading, date, ...lines, curricula, list);
  dialog.showModal();
}

form.addEventListener("input", filterAndRemember);
form.addEventListener("submit", (event) => event.preventDefault());
// The fields are cleared only after this event.
form.addEventListener("reset", () => setTimeout(filterAndRemember));
document.querySelector("#print")?.addEventListener("click", () => print());
document.addEventListener("click", showDetails);
document.addEventListener("keydown", (event) => event.key === "Enter" && showDetails(event));
// A link to a section of the page leaves the filters as they are.
addEventListener("hashchange", () => location.hash.includes("=") && filterByAddress());
form.hidden = false;
filterByAddress();
