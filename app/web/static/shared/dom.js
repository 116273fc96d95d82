// Builds elements. A string is always a text node, so no one's words can become markup.

export const byId = (id) => document.getElementById(id);

const present = (children) =>
  children.flat(Infinity).filter((child) => ![null, undefined, false, ""].includes(child));

/** `el("p.quiet", {lang: "it"}, "text", child)`; the attributes may be left out. */
export function el(selector, ...children) {
  const [tag, ...classes] = selector.split(".");
  const element = document.createElement(tag);
  if (classes.length) element.classList.add(...classes);
  const attributes = children[0]?.constructor === Object ? children.shift() : {};
  for (const [name, value] of Object.entries(attributes)) {
    if (name.startsWith("on")) element.addEventListener(name.slice(2), value);
    else if (name.startsWith("--")) element.style.setProperty(name, value);
    else if (name.startsWith("aria-") && value !== null) element.setAttribute(name, value);
    else if (value === true) element.setAttribute(name, "");
    else if (![false, null, undefined].includes(value)) element.setAttribute(name, value);
  }
  element.append(...present(children));
  return element;
}

export function fill(element, ...children) {
  element.replaceChildren(...present(children));
  return element;
}

/** `tone` is good, warn or bad. */
export const notice = (tone, ...children) => el(`div.notice.${tone}`, ...children);
export const badge = (tone, text) => el(`span.badge.${tone}`, text);
export const field = (label, control) => el("label.field", el("span", label), control);
export const option = (value, label, selected = false) => el("option", { value, selected }, label);

export function facts(pairs) {
  return el("dl.facts", pairs.map(([name, value]) => el("div", el("dt", name), el("dd", value))));
}

export function bubble(speaker, name, words, language, ...extras) {
  const said = el("p", { lang: language }, words);
  return el(`div.bubble.${speaker}`, el("span.speaker", name), said, extras);
}

/** An utterance's intent and slots, under the names that the grammar and the API use. */
export function frameChips({ intent, slots }) {
  const chips = Object.entries(slots).map(([slot, value]) => el("code.chip", `${slot}=${value}`));
  return el("div.chips", el("code.chip.strong", intent), chips);
}
