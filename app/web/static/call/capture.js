// Runs on the audio thread, and hands the microphone's samples over in 16-bit packets.

const PACKET_S = 0.04;

registerProcessor("capture", class extends AudioWorkletProcessor {
  packet = new Int16Array(Math.round(sampleRate * PACKET_S));
  filled = 0;
  open = true;

  constructor() {
    super();
    this.port.onmessage = () => (this.open = false);
  }

  process([[samples]]) {
    for (const sample of samples ?? []) {
      this.packet[this.filled++] = Math.max(-1, Math.min(1, sample)) * 32767;
      if (this.filled === this.packet.length) {
        this.port.postMessage(this.packet);
        this.filled = 0;
      }
    }
    return this.open;
  }
});
