// What the three pages share: their language, their theme and the bar at the top.

import { api } from "./api.js";
import { byId, el } from "./dom.js";
import { preferences } from "./memory.js";
import { language, t } from "./text.js";

const root = document.documentElement;

export function openPage(name) {
  root.lang = language;
  document.title = `${t(`page.${name}`)} · Sportello`;
  for (const element of document.querySelectorAll("[data-text], [data-label], [data-hint]")) {
    const { text, label, hint } = element.dataset;
    if (text) element.textContent = t(text);
    if (label) element.setAttribute("aria-label", t(label));
    if (hint) element.placeholder = t(hint);
  }
  const link = (page, href) =>
    el("a", { href, "aria-current": page === name ? "page" : null }, t(`page.${page}`));
  document.body.prepend(
    el("header.masthead",
      el("a.skip", { href: "#main", onclick: skipToContent }, t("page.skip")),
      el("span.brand", el("img", { src: "/static/icon.svg", alt: "" }), el("span", "Sportello")),
      el("nav", { "aria-label": t("page.pages") }, link("call", "/"), link("console", "/console")),
      el("div.tools", { id: "tools" }, languageButton(), themeButton())));
}

export function offerSigningOut() {
  const onclick = () => api("DELETE", "/login").then(() => location.assign("/login"));
  byId("tools").append(el("button.plain", { type: "button", onclick }, t("page.sign_out")));
}

// The console keeps its section in the address's fragment, so the link must leave that alone.
function skipToContent(event) {
  event.preventDefault();
  byId("main").focus();
}

function languageButton() {
  const [code, name] = language === "it" ? ["en", "English"] : ["it", "Italiano"];
  const onclick = () => {
    preferences.set("language", code);
    location.reload();
  };
  const attributes = { id: "page-language", type: "button", lang: code, title: name, onclick };
  return el("button.plain", attributes, code.toUpperCase(), el("span.unseen", ` ${name}`));
}

function themeButton() {
  const systemIsDark = matchMedia("(prefers-color-scheme: dark)");
  const isDark = () => (root.dataset.theme ? root.dataset.theme === "dark" : systemIsDark.matches);
  const button = el("button.plain.theme", {
    type: "button",
    title: t("page.dark"),
    "aria-label": t("page.dark"),
    "aria-pressed": isDark(),
    onclick() {
      root.dataset.theme = isDark() ? "light" : "dark";
      preferences.set("theme", root.dataset.theme);
      button.setAttribute("aria-pressed", isDark());
    },
  });
  return button;
}
