import { memoryShare, obeySilentSwitch } from './device.js';
import { STREAM_ABOVE_BYTES } from './files.js';
import { messageOf } from './page.js';
import { Player } from './player.js';

const CACHED_SAMPLES = 12_000_000 * memoryShare;
const SMOOTHING_SECONDS = 0.01;
const METER_SAMPLES = 1024;

/**
 * @typedef {object} Sound
 * @property {GainNode} gain
 * @property {StereoPannerNode} panner
 * @property {(AudioBufferSourceNode | HTMLAudioElement)[]} sources Any intro, then the sound itself.
 * @property {number} pitch
 * @property {boolean} repeats
 * @property {AnalyserNode} [meter]
 * @property {Player} [player] That of a streamed sound.
 * @property {(failure: string | null) => void} finish
 */

/** Plays sounds through Web Audio, which the first click or key press unlocks. */
export class Audio {
  #files;
  #network;
  /** @type {AudioContext | undefined} */
  #made;
  /** @type {Map<number, Sound>} */
  #sounds = new Map();
  /** @type {Map<string, AudioBuffer>} */
  #recent = new Map();
  #isPaused = false;
  #metered = new Float32Array(METER_SAMPLES);

  /**
   * @param {import('./files.js').Files} files
   * @param {import('./network.js').Network} network
   */
  constructor(files, network) {
    this.#files = files;
    this.#network = network;
    obeySilentSwitch();
    for (const gesture of ['pointerup', 'keydown', 'click'])
      addEventListener(gesture, () => this.setPaused(this.#isPaused), true);
  }

  get #context() { return this.#made ??= new AudioContext(); }

  /** Opens the audio device. */
  warmUp() { void this.#context; }

  /** @param {boolean} isPaused */
  setPaused(isPaused) {
    this.#isPaused = isPaused;
    if (isPaused) this.#made?.suspend();
    else if (this.#context.state !== 'running') this.#context.resume();
    for (const sound of this.#sounds.values()) sound.player?.setPaused(isPaused);
  }

  /**
   * @param {number} id
   * @param {string} path
   * @param {string | null} intro
   * @param {boolean} repeats
   * @param {number} volume
   * @param {(failure: string | null) => void} ended
   */
  play(id, path, intro, repeats, volume, ended) {
    const gain = new GainNode(this.#context, { gain: clamp(volume, 0, 1) });
    // Made stereo first, a mono sound is as loud as on the desktop. The panner itself would take 3 dB off.
    const panner = new StereoPannerNode(this.#context, { channelCountMode: 'explicit' });
    panner.connect(gain).connect(this.#context.destination);
    const finish = (/** @type {string | null} */ failure) => {
      if (!this.#sounds.delete(id)) return;
      gain.gain.setTargetAtTime(0, this.#context.currentTime, SMOOTHING_SECONDS);
      setTimeout(() => silence(sound), 10_000 * SMOOTHING_SECONDS);
      ended(failure);
    };
    /** @type {Sound} */
    const sound = { gain, panner, sources: [], pitch: 1, repeats, finish };
    this.#sounds.set(id, sound);
    this.#start(id, sound, path, intro).catch(error => finish(messageOf(error)));
  }

  /**
   * @param {number} id
   * @param {number} volume
   * @param {number} pitch
   * @param {number} pan
   * @param {boolean} repeats
   */
  adjust(id, volume, pitch, pan, repeats) {
    const sound = this.#sounds.get(id);
    if (!sound) return;
    // Until a sound has started there is nothing to smooth, and a locked context's clock stands still.
    const lag = sound.sources.length > 0 ? SMOOTHING_SECONDS : 0;
    sound.gain.gain.setTargetAtTime(clamp(volume, 0, 1), this.#context.currentTime, lag);
    sound.panner.pan.setTargetAtTime(clamp(pan, -1, 1), this.#context.currentTime, lag);
    applySettings(Object.assign(sound, { pitch: clamp(pitch, 0.07, 8), repeats }));
  }

  /**
   * How loud a sound is now, before its volume; -1 while the page is locked.
   * @param {number} id
   */
  loudnessOf(id) {
    const sound = this.#sounds.get(id);
    if (!sound || this.#context.state !== 'running') return -1;
    if (!sound.meter) sound.panner.connect(sound.meter = new AnalyserNode(this.#context, { fftSize: METER_SAMPLES }));
    sound.meter.getFloatTimeDomainData(this.#metered);
    return Math.sqrt(this.#metered.reduce((sum, sample) => sum + sample * sample, 0) / METER_SAMPLES);
  }

  /** @param {number} id */
  stop(id) { this.#sounds.get(id)?.finish(null); }

  /**
   * @param {number} id
   * @param {Sound} sound
   * @param {string} path
   * @param {string | null} intro
   */
  async #start(id, sound, path, intro) {
    const { url, bytes, loop } = this.#files.find(path);
    // Only a decoded buffer loops with no gap.
    if (intro === null && !loop && bytes > STREAM_ABOVE_BYTES) return this.#stream(sound, url);
    const paths = intro === null ? [path] : [intro, path];
    const buffers = await Promise.all(paths.map(each => this.#decode(each, () => this.#sounds.has(id))));
    const length = buffers.reduce((sum, buffer) => sum + buffer.duration, 0);

    // While the page is locked a sound passes unheard, as if muted: it neither holds up the story nor bursts out late.
    const asked = performance.now();
    const waited = () => (performance.now() - asked) / 1000;
    while (this.#context.state !== 'running' && this.#sounds.has(id)) {
      if (!sound.repeats && waited() > length) sound.finish(null);
      await new Promise(resolve => setTimeout(resolve, 50));
    }
    if (!this.#sounds.has(id)) return;

    const now = this.#context.currentTime + 0.02;
    let at = sound.repeats || waited() < 0.3 ? now : now - waited();
    for (const buffer of buffers) {
      const source = new AudioBufferSourceNode(this.#context, { buffer });
      source.connect(sound.panner);
      source.start(Math.max(at, now), Math.max(now - at, 0));
      sound.sources.push(source);
      at += buffer.duration / sound.pitch;
    }
    const [loopStart, loopEnd] = loop ?? [0, 0], { duration } = buffers[buffers.length - 1];
    const range = loopStart < duration ? { loopStart, loopEnd: loopEnd || duration } : {};
    Object.assign(sound.sources[buffers.length - 1], range, { onended: () => sound.finish(null) });
    applySettings(sound);
  }

  /**
   * @param {Sound} sound
   * @param {string} url
   */
  #stream(sound, url) {
    const element = Object.assign(document.createElement('audio'), { preservesPitch: false });
    element.onended = () => sound.finish(null);
    this.#context.createMediaElementSource(element).connect(sound.panner);
    sound.sources.push(element);
    sound.player = new Player(element, url, this.#network, sound.finish);
    applySettings(sound);
  }

  /**
   * @param {string} path
   * @param {() => boolean} isWanted
   */
  async #decode(path, isWanted) {
    const { url, offset } = this.#files.find(path);
    const name = `${url} ${offset}`;
    const fail = () => { throw new Error('It is damaged, or is not a sound that this browser can play.'); };
    /** @type {AudioBuffer} */
    const buffer = this.#recent.get(name)
      ?? await this.#context.decodeAudioData((await this.#files.load(path, isWanted)).buffer).catch(fail);
    this.#recent.delete(name);
    this.#recent.set(name, buffer);
    let samples = 0;
    for (const [key, each] of [...this.#recent].reverse())
      if ((samples += each.length * each.numberOfChannels) > CACHED_SAMPLES) this.#recent.delete(key);
    return buffer;
  }
}

/** @param {Sound} sound */
function applySettings({ sources, pitch, repeats }) {
  for (const source of sources) {
    source.loop = repeats && source === sources.at(-1);
    if (source instanceof HTMLAudioElement) source.playbackRate = pitch;
    else source.playbackRate.value = pitch;
  }
}

/** @param {Sound} sound */
function silence({ sources, gain, player }) {
  player?.stop();
  for (const source of sources)
    if (source instanceof AudioBufferSourceNode) source.stop();
  gain.disconnect();
}

/**
 * @param {number} value
 * @param {number} least
 * @param {number} most
 */
function clamp(value, least, most) { return Math.min(Math.max(value || 0, least), most); }
