// How a turn was understood: the n-best, the graphs, and each stage's time.

import { el, field, fill, frameChips, option } from "../shared/dom.js";
import { milliseconds, percent, t } from "../shared/text.js";

const STAGES = ["pause", "recognize", "understand", "dialog", "speak", "reply"];
const MAX_HYPOTHESES = 6;

export class How {
  #element;
  #turns = new Map();
  #pictures = [];
  #body = el("div.stages");
  #choice = el("select", { onchange: () => this.#show(Number(this.#choice.value)) });

  constructor(element) {
    this.#element = element;
    this.clear();
  }

  clear() {
    this.#turns.clear();
    fill(this.#choice);
    fill(this.#element, el("p.quiet", t("how.empty")));
  }

  turn(turn) {
    if (turn.heard?.text) this.#turns.set(turn.number, turn);
  }

  explanation({ number, stages, svg }) {
    const turn = this.#turns.get(number);
    if (!turn) return;
    Object.assign(turn, { stages, svg });
    if (!this.#body.isConnected) fill(this.#element, field(t("how.turn"), this.#choice), this.#body);
    this.#choice.append(option(number, `${number}. ${turn.heard.text.slice(0, 80)}`));
    this.#choice.value = number;
    this.#show(number);
  }

  #show(number) {
    const { heard, stages, svg, timings_ms: timings } = this.#turns.get(number);
    const path = stages.solutions[0].segments.map(({ concept, words }) =>
      el("li", el("span", { lang: "it" }, words.join(" ")), el("code", concept)));
    for (const url of this.#pictures) URL.revokeObjectURL(url);
    this.#pictures = pictures(svg);
    fill(this.#body,
      el("section", el("h3", t("how.hypotheses")), hypotheses(stages.hypotheses)),
      el("section",
        el("h3", t("how.path")),
        el("ol.path", path),
        frameChips(heard.frame),
        el("p.quiet.small", t("how.confidence", { share: percent(heard.confidence) }))),
      el("section", el("h3", t("how.times")), times(timings)),
      this.#pictures.map(graph));
  }
}

function hypotheses(all) {
  return el("ol.hypotheses", all.slice(0, MAX_HYPOTHESES).map(({ text, confidence }) =>
    el("li", el("span", { lang: "it" }, text), confidence !== null && el("span.quiet", percent(confidence)))));
}

function times(timings) {
  // The whole wait runs from the last sound, which a typed turn does not have.
  const stages = STAGES.filter((stage) => timings[stage] > 0 && (stage !== "reply" || timings.pause));
  const longest = Math.max(...stages.map((stage) => timings[stage]));
  return el("dl.bars", stages.map((stage) => el("div",
    el("dt", t(`stage.${stage}`)),
    el("dd", el("span.bar", { "--share": timings[stage] / longest }), milliseconds(timings[stage])))));
}

// The server draws both graphs in one picture, and a lattice is tall enough to hide the second.
// They are cut apart at their titles. Shown as images, they can run nothing and reach nothing.
function pictures(svg) {
  const drawing = new DOMParser().parseFromString(svg, "image/svg+xml").documentElement;
  const [width, height] = ["width", "height"].map((name) => drawing.getAttribute(name));
  const titles = [...drawing.querySelectorAll("text[font-weight]")];
  const tops = titles.map((title) => Number(title.getAttribute("y")));
  for (const part of [drawing.querySelector("rect"), ...titles]) part?.remove();
  return tops.map((top, n) => {
    const tall = (tops[n + 1] ?? height) - top;
    drawing.setAttribute("viewBox", `0 ${top} ${width} ${tall}`);
    drawing.setAttribute("height", tall);
    const text = new XMLSerializer().serializeToString(drawing);
    return URL.createObjectURL(new Blob([text], { type: "image/svg+xml" }));
  });
}

function graph(src, n) {
  const name = t(n ? "how.concept_graph" : "how.word_graph");
  return el("section.wide",
    el("h3", name),
    el("div.graphs", { tabindex: 0, role: "group", "aria-label": name },
      el("img", { src, alt: t("how.graph_alt") })));
}
