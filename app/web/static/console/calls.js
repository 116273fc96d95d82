import { get } from "../shared/api.js";
import { el, field, option } from "../shared/dom.js";
import { moment, named, t } from "../shared/text.js";
import { OUTCOMES, oneCall, outcomeBadge } from "./one-call.js";
import { empty, heading, table } from "./parts.js";

export async function calls(_site, query) {
  if (query.has("id")) return oneCall(query.get("id"));
  const outcome = query.get("outcome") ?? "";
  const page = Number(query.get("page"));
  const listed = await get("calls", { outcome, page });
  const place = (changes) => `#calls?${new URLSearchParams({ outcome, page, ...changes })}`;

  const choice = el("select", option("", t("calls.all")),
    Object.keys(OUTCOMES).map((name) => option(name, named("outcome", name), name === outcome)));
  const onsubmit = (event) => {
    event.preventDefault();
    location.hash = place({ outcome: choice.value, page: 0 });
  };
  const columns = ["calls.when", "calls.opening", "calls.channel", "calls.turns", "calls.outcome"].map((key) => t(key));
  const rows = listed.calls.map((call) => [
    el("a.whole", { href: `#calls?${new URLSearchParams({ id: call.id })}` }, moment(call.started_at)),
    call.opening ? el("span.words", call.opening) : el("span.quiet", "—"),
    named("channel", call.channel),
    call.turns,
    outcomeBadge(call),
  ]);
  return [
    heading("calls"),
    el("section.panel.stack",
      el("form.row.ends", { onsubmit }, field(t("calls.outcome"), choice), el("button", t("calls.filter"))),
      rows.length ? table(columns, rows) : empty(t("calls.none")),
      (page > 0 || listed.more) && el("div.row",
        page > 0 && el("a.button", { href: place({ page: page - 1 }) }, t("calls.newer")),
        listed.more && el("a.button", { href: place({ page: page + 1 }) }, t("calls.older")))),
  ];
}
