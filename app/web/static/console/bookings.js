import { address, api, get } from "../shared/api.js";
import { badge, el, field, fill, option } from "../shared/dom.js";
import { day, money, named, t } from "../shared/text.js";
import { occupancyCalendar } from "./calendar.js";
import { action, confirmed, debounced, empty, heading, newestOnly, table, toast } from "./parts.js";

const FORMATS = { csv: "Excel (CSV)", ics: "iCalendar", json: "JSON" };
const TYPING_MS = 200;
const DATE = { day: "numeric", month: "short", year: "numeric" };

const shifted = (iso, days) => new Date(Date.parse(iso) + days * 86_400_000).toISOString().slice(0, 10);

export async function bookings(site) {
  const results = el("div.stack");
  const summary = el("p.quiet.small", { role: "status" });
  const exports = el("div.row");
  const refresh = newestOnly(() => get("bookings", search()), show);
  const text = el("input", { type: "search", maxlength: 200, oninput: debounced(refresh, TYPING_MS) });
  const period = el("select", { onchange: () => choose(null) },
    option("coming", t("bookings.coming")), option("all", t("bookings.all")));
  const status = el("select", { onchange: refresh },
    option("", t("bookings.all")), ["confirmed", "cancelled"].map((name) => option(name, t(`bookings.${name}`))));
  const calendar = occupancyCalendar(site.today, choose);

  function search() {
    const night = /^\d/.test(period.value) ? period.value : null;
    // Those who leave today are still the desk's business.
    const first = night ?? (period.value === "coming" ? shifted(site.today, -1) : null);
    return { text: text.value, status: status.value, first, end: night && shifted(night, 1) };
  }

  function choose(night) {
    const chosen = period.value;
    period.length = 2;
    if (night) period.append(option(night, t("bookings.night", { day: day(night, DATE) })));
    period.value = night ?? (/^\d/.test(chosen) ? "coming" : chosen);
    calendar.mark(night);
    refresh();
  }

  async function cancel({ code, name }) {
    if (!(await confirmed(t("bookings.cancel_question", { code, name }), t("bookings.cancel_yes")))) return;
    await api("POST", `bookings/${code}/cancel`);
    toast(t("bookings.was_cancelled", { code }));
    await Promise.all([refresh(), calendar.refresh()]);
  }

  function row(booking) {
    const { code, name, nights, rooms, adults, children, breakfast } = booking;
    const party = [t("adults", { count: adults }), children && t("children", { count: children })];
    const live = booking.status === "confirmed";
    return [
      [el("strong", name), el("small", code)],
      [day(booking.check_in, DATE), el("small", t("nights", { count: nights }))],
      [
        `${rooms > 1 ? `${rooms} × ` : ""}${named("room_type", booking.room_type)}`,
        el("small", [...party, breakfast && t("with_breakfast")].filter(Boolean).join(", ")),
      ],
      money(booking.total, site.currency),
      live
        ? action(t("bookings.cancel"), () => cancel(booking), { style: ".plain", about: `${name} ${code}` })
        : badge("bad", named("status", booking.status)),
    ];
  }

  function show({ bookings: found, more }) {
    const columns = [t("bookings.guest"), t("slot.check_in"), t("slot.room_type"), t("card.total"), ""];
    summary.textContent = t(more ? "bookings.more" : "bookings.count", { count: found.length });
    fill(results, found.length ? table(columns, found.map(row)) : empty(t("bookings.none")));
    fill(exports, el("span.quiet.small", t("bookings.export")), Object.entries(FORMATS).map(([suffix, name]) =>
      el("a.button", { href: address(`bookings.${suffix}`, search()), download: true }, name)));
  }

  await Promise.all([refresh(), calendar.refresh()]);
  return [
    heading("bookings"),
    el("div.beside",
      calendar.element,
      el("section.panel.stack", { "aria-label": t("section.bookings") },
        el("div.filters", { role: "search" },
          field(t("bookings.search"), text), field(t("bookings.period"), period), field(t("bookings.status"), status)),
        results,
        el("div.row.spread", summary, exports))),
  ];
}
