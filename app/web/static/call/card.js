// The booking or the journeys, filled in as the call goes.

import { badge, el, fill } from "../shared/dom.js";
import { day, money, named, slotValue, t } from "../shared/text.js";

const STAY = ["room_type", "check_in", "check_out", "nights", "adults", "breakfast", "name"];
const TRIP = ["origin", "destination", "date"];
const UNSHOWN = ["topic", "asks", "choice"];

export class Card {
  #element;
  #currency;
  #result = null;
  #slotsAtResult = "";
  #shown = {};

  constructor(element, currency) {
    this.#element = element;
    this.#currency = currency;
    this.clear();
  }

  clear() {
    this.#result = null;
    this.#shown = {};
    this.show({ task: null, slots: {}, expects: null, result: null });
  }

  show({ task, slots, expects, result }) {
    const held = JSON.stringify(slots);
    if (result) [this.#result, this.#slotsAtResult] = [result, held];
    else if (held !== this.#slotsAtResult && held !== "{}") this.#result = null;
    const { booking, journeys } = this.#result ?? {};
    this.#element.dataset.expects = expects ?? "";
    if (booking) fill(this.#element, this.#booking(booking));
    else if (journeys || task === "trains") fill(this.#element, this.#trip(slots, expects, journeys));
    else fill(this.#element, this.#draft(slots, expects));
  }

  #draft(slots, expects) {
    const started = Object.keys(slots).length > 0;
    return [
      el("header", el("h2", t("card.booking")), started && badge("warn", t("card.draft"))),
      this.#rows(STAY, slots, expects),
      !started && el("p.quiet.small", t("card.empty")),
    ];
  }

  #booking({ code, status, total, total_cents: _, rooms, children, ...stay }) {
    const tone = status === "confirmed" ? "good" : "bad";
    return [
      el("header", el("h2", t("card.booking")), badge(tone, named("status", status))),
      this.#rows(STAY, { ...stay, ...(rooms > 1 && { rooms }), ...(children && { children }) }),
      el("dl.stub",
        el("div", el("dt", t("slot.booking_code")), el("dd", { id: "code" }, code)),
        el("div", el("dt", t("card.total")), el("dd", money(total, this.#currency)))),
    ];
  }

  #trip(slots, expects, journeys) {
    return [
      el("header", el("h2", t("card.trip"))),
      this.#rows(TRIP, slots, expects),
      journeys?.length === 0 && el("p.quiet", t("card.no_trains")),
      journeys?.length > 0 && el("ol.journeys", journeys.map(journey)),
    ];
  }

  #rows(usual, slots, expects) {
    const names = new Set([...usual, ...Object.keys(slots)]);
    const rows = [...names].filter((slot) => !UNSHOWN.includes(slot)).map((slot) => {
      const known = slot in slots;
      const state = slot === expects ? ".asked" : known && slots[slot] !== this.#shown[slot] ? ".fresh" : "";
      const value = known ? el("dd", slotValue(slot, slots[slot])) : el("dd.blank", "—");
      return el(`div${state}`, el("dt", named("slot", slot)), value);
    });
    this.#shown = slots;
    return el("dl.facts", rows);
  }
}

const clock = (iso) => iso.slice(11, 16);

function journey({ departure, arrival, changes, duration_minutes: minutes, legs }) {
  const lasts = minutes < 60 ? `${minutes} min` : `${Math.floor(minutes / 60)} h ${minutes % 60} min`;
  const changing = changes ? t("card.changes", { count: changes }) : t("card.direct");
  return el("li",
    el("p.times", `${clock(departure)} → ${clock(arrival)}`),
    el("p.quiet.small", [day(departure, { day: "numeric", month: "short" }), lasts, changing].join(" · ")),
    el("ol.legs", legs.map((leg) => el("li",
      `${clock(leg.departure)} ${leg.origin} → ${clock(leg.arrival)} ${leg.destination}`,
      el("span.quiet", [...new Set([named("train_type", leg.train_type), leg.line, leg.number])].filter(Boolean).join(" · "))))));
}
