// A text area with line numbers, which can mark the lines that have a mistake.

import { el, fill } from "../shared/dom.js";

export function codeEditor(label, onEdit = () => {}) {
  const numbers = el("pre");
  const marks = el("div");
  const gutter = el("div.gutter", { "aria-hidden": true }, numbers, marks);
  const area = el("textarea", {
    "aria-label": label,
    wrap: "off",
    spellcheck: "false",
    autocapitalize: "off",
    oninput() {
      renumber();
      onEdit();
    },
    onscroll: () => gutter.style.setProperty("--scrolled", `${-area.scrollTop}px`),
  });

  function renumber() {
    numbers.textContent = area.value.split("\n").map((_, n) => n + 1).join("\n");
  }

  /** Each of `lines` is a number and a tone. */
  function mark(lines) {
    fill(marks, lines.map(([line, tone]) => el(`span.mark.${tone}`, { "--line": line - 1, "data-line": line })));
  }

  function goTo(line) {
    const start = area.value.split("\n").slice(0, line - 1).reduce((sum, text) => sum + text.length + 1, 0);
    area.focus();
    area.setSelectionRange(start, start);
    area.scrollTop = (line - 5) * parseFloat(getComputedStyle(area).lineHeight);
  }

  return {
    element: el("div.editor", gutter, area),
    get text() {
      return area.value;
    },
    load(text, { readOnly = false } = {}) {
      Object.assign(area, { value: text, readOnly, scrollTop: 0 });
      renumber();
      mark([]);
    },
    mark,
    goTo,
    pointAt(line) {
      mark([[line, "bad"]]);
      goTo(line);
    },
  };
}
