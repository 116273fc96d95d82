import { get } from "../shared/api.js";
import { el } from "../shared/dom.js";
import { day, milliseconds, named, number, percent, t } from "../shared/text.js";
import { empty, heading, panel } from "./parts.js";

const PERIODS = [7, 14, 30];
const KINDS = { completed: "good", transferred: "warn", given_up: "bad" };

const sum = (values) => values.reduce((a, b) => a + b, 0);
const callsOn = (figures) => sum(Object.keys(KINDS).map((kind) => figures[kind]));

export async function charts(_site, query) {
  const period = Number(query.get("days")) || 14;
  const { days, given_up: givenUp, reply } = await get("charts", { days: period });
  const total = sum(days.map(callsOn));
  const figure = (name, value) => el("div.panel", el("dt", t(name)), el("dd", value ?? "—"));
  const periods = PERIODS.map((count) => el("a.button",
    { href: `#charts?days=${count}`, "aria-current": count === period }, t("days", { count })));
  return [
    heading("charts", periods),
    el("dl.figures",
      figure("charts.calls", number(total)),
      figure("charts.completed", total ? percent(sum(days.map((d) => d.completed)) / total) : null),
      figure("charts.median", reply.median_ms === null ? null : milliseconds(reply.median_ms)),
      figure("charts.p95", reply.p95_ms === null ? null : milliseconds(reply.p95_ms))),
    panel(t("charts.by_day"), total ? byDay(days) : empty(t("charts.none"))),
    el("div.halves",
      panel(t("charts.where"), el("p.quiet.small", t("charts.where_help")),
        givenUp.length ? bars(givenUp.map(({ expects, calls }) => [question(expects), calls])) : empty(t("charts.none_gave_up"))),
      panel(t("charts.reply"), el("p.quiet.small", t("charts.reply_help")),
        reply.median_ms === null ? empty(t("charts.none")) : bars(replyBuckets(reply)))),
  ];
}

const question = (expects) => (expects ? named("slot", expects) : t("charts.open_question"));

function replyBuckets({ edges_ms: edges, turns }) {
  return turns.map((count, n) => [
    n < edges.length ? `${number(edges[n - 1] ?? 0)}–${milliseconds(edges[n])}` : `> ${milliseconds(edges.at(-1))}`,
    count,
  ]);
}

function bars(pairs) {
  const most = Math.max(...pairs.map(([, count]) => count));
  return el("dl.bars", pairs.map(([name, count]) =>
    el("div", el("dt", name), el("dd", el("span.bar", { "--share": count / most }), number(count)))));
}

function byDay(days) {
  const most = Math.max(...days.map(callsOn));
  const labelEvery = Math.ceil(days.length / 7);
  const columns = days.map((figures, n) => {
    const counts = Object.keys(KINDS).map((kind) => `${t(`charts.${kind}`)} ${figures[kind]}`);
    const label = `${day(figures.date)}: ${counts.join(", ")}`;
    const labelled = (days.length - 1 - n) % labelEvery === 0;
    return el("li", { title: label },
      el("span.unseen", label),
      el("div.column", { "aria-hidden": true },
        Object.entries(KINDS).map(([kind, tone]) => el(`span.${tone}`, { "--share": figures[kind] / most })),
        callsOn(figures) > 0 && el("small", callsOn(figures))),
      el("small.tick", { "aria-hidden": true }, labelled && day(figures.date, { day: "numeric", month: "short" })));
  });
  return [
    el("ol.columns", columns),
    el("ul.legend", Object.entries(KINDS).map(([kind, tone]) => el(`li.${tone}`, t(`charts.${kind}`)))),
  ];
}
