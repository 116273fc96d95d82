// Phrases that were not understood, and what the grammar has learned.

import { api, get } from "../shared/api.js";
import { badge, el, field, fill, option } from "../shared/dom.js";
import { named, t } from "../shared/text.js";
import { action, empty, form, heading, outlet, panel, submit, table, toast } from "./parts.js";

const TONES = { live: "good", pending: "warn", blocked: "bad", rejected: "neutral" };
const ENTRIES_AT_ONCE = 100;

export async function phrases() {
  const lists = el("div.stack.wide-gaps");
  const outcome = outlet();
  const classes = el("datalist", { id: "classes" });
  const phrase = el("input", { type: "text", required: true, lang: "it", placeholder: "alcova" });
  const means = el("input", { type: "text", required: true, lang: "it", placeholder: "suite", list: "classes" });
  let listed = ENTRIES_AT_ONCE;

  async function teach() {
    const entry = await api("POST", "/v1/learned", { phrase: phrase.value, means: means.value });
    phrase.value = means.value = "";
    await refresh();
    toast(t("phrases.taught", entry));
  }

  function change(verb, entry) {
    const path = `/v1/learned/${entry.id}`;
    const work = async () => {
      await (verb === "undo" ? api("DELETE", path) : api("POST", `${path}/${verb}`));
      await refresh();
      toast(t(`phrases.${verb}_done`, entry));
    };
    return action(t(`phrases.${verb}`), work, { style: ".plain", about: entry.phrase });
  }

  function unheardRow(unheard) {
    const begin = () => {
      phrase.value = unheard.phrase;
      means.focus();
    };
    return [
      el("strong", unheard.phrase),
      [t("calls", { count: unheard.calls }), el("small", t("times", { count: unheard.times }))],
      el("a.words", { href: `#calls?${new URLSearchParams({ id: unheard.call_id })}` }, unheard.example),
      action(`${t("phrases.teach")}…`, begin, { style: ".plain", about: unheard.phrase }),
    ];
  }

  function entryRow(entry) {
    const settled = entry.status === "live" && !entry.fresh;
    return [
      [el("strong", entry.phrase), ` → ${entry.means}`],
      badge(entry.fresh ? "warn" : TONES[entry.status], t(entry.fresh ? "entry.fresh" : `entry.${entry.status}`)),
      [named("source", entry.source), el("small", evidence(entry.evidence))],
      [
        !settled && change("approve", entry),
        !settled && entry.status !== "rejected" && change("reject", entry),
        ["live", "rejected"].includes(entry.status) && change("undo", entry),
      ],
    ];
  }

  async function refresh() {
    const { unheard, entries, classes: names } = await get("phrases");
    const waiting = entries.filter(({ status }) => status === "pending" || status === "blocked");
    const decided = entries.filter((entry) => !waiting.includes(entry));
    const columns = [t("phrases.phrase"), t("bookings.status"), t("phrases.source"), ""];
    const showMore = () => {
      listed += ENTRIES_AT_ONCE;
      return refresh();
    };
    fill(classes, names.map((name) => option(`<${name}>`, named("class", name))));
    fill(lists,
      waiting.length > 0 && panel(t("phrases.waiting"), table(columns, waiting.map(entryRow))),
      panel(t("phrases.unheard"), unheard.length
        ? table([t("phrases.phrase"), t("phrases.frequency"), t("phrases.example"), ""], unheard.map(unheardRow))
        : empty(t("phrases.none_unheard"))),
      panel(t("phrases.learned"),
        decided.length ? table(columns, decided.slice(0, listed).map(entryRow)) : empty(t("phrases.none_learned")),
        decided.length > listed && action(t("phrases.more"), showMore)));
  }

  await refresh();
  return [
    heading("phrases"),
    panel(t("phrases.teach_title"),
      form(".filters.even", teach, outcome,
        field(t("phrases.when_said"), phrase), field(t("phrases.means"), means), submit(t("phrases.teach"))),
      el("p.quiet.small", t("phrases.teach_help")), classes, outcome),
    lists,
  ];
}

function evidence({ calls, confirmed, denied, broke, doubt }) {
  return [
    calls && t("calls", { count: calls }),
    confirmed && t("phrases.confirmed", { count: confirmed }),
    denied && t("phrases.denied", { count: denied }),
    broke.length ? t("phrases.breaks", { what: broke.join(", ") }) : doubt,
  ].filter(Boolean).join(" · ");
}
