// What the console's sections are built from.

import { byId, el, fill, notice } from "../shared/dom.js";
import { t } from "../shared/text.js";

const TOAST_MS = 6000;
let toastTimer;

export function toast(text, tone = "good") {
  fill(byId("toast"), notice(tone, text));
  clearTimeout(toastTimer);
  toastTimer = setTimeout(() => fill(byId("toast")), tone === "bad" ? 2 * TOAST_MS : TOAST_MS);
}

/** Shows a failure in `place`, or as a toast. A login that has run out is asked for again. */
export function report(error, place) {
  if (error.status === 401) return location.assign(`/login${location.hash}`);
  if (error.status === undefined) reportError(error);
  const words = error.status
    ? [el("strong", t("error.refused")), el("span", { lang: "en" }, error.message)]
    : error.message;
  if (!place) return toast(words, "bad");
  fill(place, notice("bad", words)).scrollIntoView({ block: "nearest" });
}

/** Runs a button's work once at a time. Disabling the button would take the focus from it. */
export async function working(button, work, place) {
  if (button.ariaBusy === "true") return;
  button.ariaBusy = "true";
  if (place) fill(place);
  try {
    await work();
  } catch (error) {
    report(error, place);
  }
  button.ariaBusy = null;
  if (!button.isConnected && document.activeElement === document.body) {
    byId("main").focus({ preventScroll: true });
  }
}

/** `about` tells a screen reader which row's button this is. */
export function action(label, work, { style = "", about, place } = {}) {
  const button = el(`button${style}`, {
    type: "button",
    "aria-label": about ? `${label}: ${about}` : null,
    onclick: () => working(button, work, place),
  }, label);
  return button;
}

export function form(selector, work, place, ...children) {
  const onsubmit = (event) => {
    event.preventDefault();
    working(event.target.querySelector("[type=submit]"), work, place);
  };
  return el(`form${selector}`, { onsubmit, autocomplete: "off" }, children);
}

export const submit = (label) => el("button.primary", { type: "submit" }, label);
export const outlet = () => el("div", { role: "status" });
export const empty = (text) => el("p.empty", text);

export function heading(name, ...tools) {
  return el("header.heading",
    el("div", el("h1", t(`section.${name}`)), el("p.quiet", t(`${name}.lead`))),
    tools.length > 0 && el("div.row", tools));
}

export function panel(title, ...children) {
  return el("section.panel.stack", el("h2", title), children);
}

/** On a phone each row becomes a card, whose cells are named by `data-name`. */
export function table(columns, rows) {
  return el("table",
    el("thead", el("tr", columns.map((name) =>
      el("th", { scope: "col" }, name || el("span.unseen", t("actions")))))),
    el("tbody", rows.map((cells) =>
      el("tr", cells.map((cell, n) => el("td", { "data-name": columns[n] }, el("div", cell)))))));
}

export function confirmed(question, yes) {
  const dialog = el("dialog.panel", { "aria-label": yes },
    el("form.stack", { method: "dialog" },
      el("p", question),
      el("div.row", el("button", { value: "no" }, t("go_back")), el("button.primary", { value: "yes" }, yes))));
  document.body.append(dialog);
  dialog.showModal();
  return new Promise((resolve) => {
    dialog.onclose = () => {
      dialog.remove();
      resolve(dialog.returnValue === "yes");
    };
  });
}

export function debounced(work, ms) {
  let timer;
  return () => {
    clearTimeout(timer);
    timer = setTimeout(work, ms);
  };
}

/** Wraps a request so that an answer overtaken by a newer request is never shown. */
export function newestOnly(request, show, place) {
  let asked = 0;
  return async () => {
    const mine = ++asked;
    try {
      const answer = await request();
      if (mine === asked) show(answer);
    } catch (error) {
      if (mine === asked) report(error, place);
    }
  };
}
