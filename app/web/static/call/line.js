// One call on the WebSocket that docs/gateways/browser.md describes.

const STALLED_S = 15;
const MOST_EARLY_PACKETS = 250;
const PATIENCE_MS = 60_000;

export class Line {
  #socket;
  #on;
  #waiting = [];
  #earlySound = [];
  #mostUnsent;
  #watchdog;
  #over = false;
  answered = false;

  /** `on` has a function for each type of message, for `sound`, and for `lost`. */
  constructor(rate, language, on) {
    const url = new URL("/v1/stream", location.href.replace(/^http/, "ws"));
    url.search = new URLSearchParams({ rate, language, explain: true });
    this.#on = on;
    this.#mostUnsent = 2 * rate * STALLED_S;
    this.#socket = Object.assign(new WebSocket(url), {
      binaryType: "arraybuffer",
      onmessage: ({ data }) => this.#receive(data),
      onclose: ({ reason }) => this.#lose(reason),
    });
    this.#expectAnswer();
  }

  /** What is typed before the greeting waits for it. */
  say(text) {
    if (!this.answered) return void this.#waiting.push(text);
    this.send({ text });
    this.#expectAnswer();
  }

  send(message) {
    if (this.#socket.readyState === WebSocket.OPEN) this.#socket.send(JSON.stringify(message));
  }

  /** A caller may begin before the greeting, and the server hears nothing until then. */
  sendSound(samples) {
    if (!this.answered) {
      this.#earlySound = [...this.#earlySound.slice(1 - MOST_EARLY_PACKETS), samples];
      return;
    }
    if (this.#socket.readyState !== WebSocket.OPEN) return;
    this.#socket.send(samples);
    // A network that has gone silent closes nothing for minutes.
    if (this.#socket.bufferedAmount > this.#mostUnsent) this.#lose();
  }

  hangUp() {
    this.#over = true;
    clearTimeout(this.#watchdog);
    this.#socket.close();
  }

  #receive(data) {
    if (this.#over) return;
    clearTimeout(this.#watchdog);
    if (typeof data !== "string") return this.#on.sound(data);
    const message = JSON.parse(data);
    if (message.type === "end") this.hangUp();
    if (message.type === "turn") this.answered = true;
    this.#on[message.type]?.(message);
    if (!this.answered) return;
    for (const samples of this.#earlySound.splice(0)) this.sendSound(samples);
    for (const text of this.#waiting.splice(0)) this.say(text);
  }

  #expectAnswer() {
    clearTimeout(this.#watchdog);
    this.#watchdog = setTimeout(() => this.#lose(), PATIENCE_MS);
  }

  #lose(reason) {
    if (this.#over) return;
    this.hangUp();
    this.#on.lost(reason);
  }
}
