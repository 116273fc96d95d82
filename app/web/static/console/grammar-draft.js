// The owner's grammar files as they are being edited. The browser keeps them until they go live.

import { get } from "../shared/api.js";
import { drafts } from "../shared/memory.js";
import { t } from "../shared/text.js";

export class GrammarDraft {
  openFile = null;

  async load() {
    this.live = await get("grammar");
    const kept = JSON.parse(drafts.get("grammar"));
    this.base = kept?.base ?? this.live.base;
    this.files = kept?.files ?? { ...this.live.files };
    if (!kept && !Object.keys(this.files).length) this.files = { "hotel.smart": t("grammar.starter") };
    if (!(this.openFile in this.files)) this.openFile = this.#firstFile();
  }

  get isLive() {
    const sorted = (files) => JSON.stringify(Object.entries(files).sort());
    return sorted(this.files) === sorted(this.live.files);
  }

  get isShipped() {
    return this.openFile in this.live.shipped;
  }

  get text() {
    return this.files[this.openFile] ?? this.live.shipped[this.openFile];
  }

  request(more = {}) {
    return { files: this.files, open_file: this.openFile, ...more };
  }

  write(name, text) {
    this.files[name] = text;
    this.openFile = name;
    this.#keep();
  }

  removeOpenFile() {
    delete this.files[this.openFile];
    this.openFile = this.#firstFile();
    this.#keep();
  }

  discard() {
    drafts.set("grammar", null);
    return this.load();
  }

  #keep() {
    drafts.set("grammar", JSON.stringify({ base: this.base, files: this.files }));
  }

  #firstFile() {
    const names = [...Object.keys(this.files), ...Object.keys(this.live.shipped)];
    return names.find((name) => name.endsWith(".smart"));
  }
}
