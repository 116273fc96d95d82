const QUIETEST_DB = -60;
const LOUDEST_DB = -10;

const TROUBLES = {
  NotAllowedError: "refused",
  SecurityError: "refused",
  NotFoundError: "missing",
  OverconstrainedError: "missing",
  InsecurePage: "insecure",
};

/** The key of the text that explains why `openMicrophone` failed. */
export const troubleWith = (error) => `microphone.${TROUBLES[error.name] ?? "busy"}`;

/** Resolves to the function that closes it. `onPacket` gets samples, and a level from 0 to 1. */
export async function openMicrophone(context, onPacket, onLost) {
  if (!window.isSecureContext) throw new DOMException("", "InsecurePage");
  // The recognizer copes with noise better than with what a suppressor leaves of consonants.
  const audio = { channelCount: 1, echoCancellation: true, noiseSuppression: false };
  await context.audioWorklet.addModule("/static/call/capture.js");
  const stream = await navigator.mediaDevices.getUserMedia({ audio });
  const source = context.createMediaStreamSource(stream);
  const mono = { channelCount: 1, channelCountMode: "explicit" };
  const capture = new AudioWorkletNode(context, "capture", mono);
  capture.port.onmessage = ({ data }) => onPacket(data, level(data));
  source.connect(capture).connect(context.destination);
  stream.getAudioTracks()[0].onended = onLost;
  return () => {
    capture.port.onmessage = null;
    capture.port.postMessage("close");
    source.disconnect();
    capture.disconnect();
    stream.getTracks().forEach((track) => track.stop());
  };
}

function level(samples) {
  const power = samples.reduce((sum, sample) => sum + (sample / 32768) ** 2, 0) / samples.length;
  const share = (10 * Math.log10(power) - QUIETEST_DB) / (LOUDEST_DB - QUIETEST_DB);
  return Math.max(0, Math.min(1, share));
}
