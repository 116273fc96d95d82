import { bubble, el, fill } from "../shared/dom.js";
import { t } from "../shared/text.js";

export class Transcript {
  #element;
  #unanswered = [];

  constructor(element) {
    this.#element = element;
  }

  clear() {
    this.#unanswered = [];
    fill(this.#element);
  }

  /** Shown at once, and kept last until its reply comes. */
  typed(text) {
    const element = bubble("caller", t("speaker.you"), text);
    this.#unanswered.push(element);
    this.#element.append(element);
    this.#scroll();
  }

  turn({ heard, reply, language, interrupted, timings_ms: timings }) {
    if (interrupted) {
      const cut = [...this.#element.querySelectorAll(".agent")].at(-1);
      cut?.append(el("span.aside", t("call.interrupted")));
    }
    const wasTyped = heard && !("recognize" in timings) && this.#unanswered.shift();
    if (heard?.text && !wasTyped) this.#add(bubble("caller", t("speaker.you"), heard.text, language));
    this.reply(reply.text, language);
  }

  reply(text, language) {
    this.#add(bubble("agent", "Sportello", text, language));
  }

  remark(text) {
    this.#element.append(el("p.remark", text));
    this.#scroll();
  }

  #add(element) {
    this.#element.insertBefore(element, this.#unanswered[0] ?? null);
    this.#scroll();
  }

  #scroll() {
    this.#element.scrollTop = this.#element.scrollHeight;
  }
}
