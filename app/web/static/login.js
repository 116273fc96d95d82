import { api } from "./shared/api.js";
import { byId, fill, notice } from "./shared/dom.js";
import { openPage } from "./shared/page.js";
import { t } from "./shared/text.js";

openPage("login");

byId("login").addEventListener("submit", async (event) => {
  event.preventDefault();
  try {
    await api("POST", "/login", { key: byId("key").value });
    const toCall = new URLSearchParams(location.search).get("next") === "call";
    location.assign(toCall ? "/" : `/console${location.hash}`);
  } catch (error) {
    fill(byId("trouble"), notice("bad", error.status === 401 ? t("login.wrong") : error.message));
    byId("key").select();
  }
});
