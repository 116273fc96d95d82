// How a turn was understood: the n-best, the graphs, and each stage's time.

import { el, field, fill, frameChips, option } from "../shared/dom.js";
import { milliseconds, percent, t } from "../shared/text.js";

const STAGES = ["pause", "recognize", "understand", "dialog", "speak", "reply"];
const MAX_HYPOTHESES = 6;

export class How {
  #element;
  #turns = new Map();
  #picture = null;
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
    URL.revokeObjectURL(this.#picture);
    this.#picture = picture(svg);
    fill(this.#body,
      el("section", el("h3", t("how.hypotheses")), hypotheses(stages.hypotheses)),
      el("section",
        el("h3", t("how.path")),
        el("ol.path", path),
        frameChips(heard.frame),
        el("p.quiet.small", t("how.confidence", { share: percent(heard.confidence) }))),
      el("section", el("h3", t("how.times")), times(timings)),
      el("section.wide",
        el("h3", t("how.graphs")),
        el("div.graphs", { tabindex: 0, role: "group", "aria-label": t("how.graphs") },
          el("img", { src: this.#picture, alt: t("how.graphs_alt") }))));
  }
}

function hypotheses(all) {
  return el("ol.hypotheses", all.slice(0, MAX_HYPOTHESES).map(({ text, confidence }) =>
    el("li", el("span", { lang: "it" }, text), confidence !== null && el("span.quiet", percent(confidence)))));
}

function times(timings) {
  const stages = STAGES.filter((stage) => timings[stage] > 0);
  const longest = Math.max(...stages.map((stage) => timings[stage]));
  return el("dl.bars", stages.map((stage) => el("div",
    el("dt", t(`stage.${stage}`)),
    el("dd", el("span.bar", { "--share": timings[stage] / longest }), milliseconds(timings[stage])))));
}

// Shown as an image, the server's drawing can run nothing and reach nothing.
function picture(svg) {
  const drawing = new DOMParser().parseFromString(svg, "image/svg+xml");
  drawing.querySelector("rect")?.remove();
  drawing.querySelectorAll("text[font-weight]").forEach((title, index) => {
    title.textContent = t(index ? "how.concept_graph" : "how.word_graph");
  });
  const text = new XMLSerializer().serializeToString(drawing);
  return URL.createObjectURL(new Blob([text], { type: "image/svg+xml" }));
}
