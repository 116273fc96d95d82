// Plays the replies' sound in order, and tells the server how far it has got.

const HEAD_START_S = 0.03;

export class Player {
  #context;
  #onChange;
  #sounds = new Set();
  #marks = [];
  #endsAt = 0;
  #timer = null;
  #silenced = false;
  muted = false;

  constructor(context, onChange) {
    this.#context = context;
    this.#onChange = onChange;
  }

  get playing() {
    return this.#timer !== null;
  }

  beginReply() {
    this.#silenced = false;
    this.clear();
  }

  play(pcm) {
    if (this.muted || this.#silenced || !pcm.byteLength) return;
    const context = this.#context;
    const samples = Float32Array.from(new Int16Array(pcm), (sample) => sample / 32768);
    const buffer = context.createBuffer(1, samples.length, context.sampleRate);
    buffer.copyToChannel(samples, 0);
    const sound = new AudioBufferSourceNode(context, { buffer });
    sound.connect(context.destination);
    sound.onended = () => this.#sounds.delete(sound);
    this.#sounds.add(sound);
    if (this.#endsAt < context.currentTime) this.#endsAt = context.currentTime + HEAD_START_S;
    sound.start(this.#endsAt);
    this.#endsAt += buffer.duration;
    // A timer, not `onended`: with no loudspeaker the context may never run, and the call must.
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => this.#finish(), (this.#endsAt - context.currentTime) * 1000);
    this.#onChange();
  }

  /** Calls `reached` once all the sound queued so far has been played or dropped. */
  mark(reached) {
    if (this.playing) this.#marks.push(reached);
    else reached();
  }

  clear() {
    for (const sound of this.#sounds) sound.stop();
    this.#sounds.clear();
    this.#endsAt = 0;
    this.#finish();
  }

  /** Also drops the part of this reply that has yet to arrive. */
  silence() {
    this.#silenced = true;
    this.clear();
  }

  #finish() {
    clearTimeout(this.#timer);
    this.#timer = null;
    for (const reached of this.#marks.splice(0)) reached();
    this.#onChange();
  }
}
