import { button, emptyState, fill, h, iconButton } from '../shell/dom.js';
import { icon } from '../shell/icons.js';
import { recall, remember } from '../shell/memory.js';
import { attempt, messageOf, toast } from '../shell/notices.js';
import { placeLink } from '../shell/places.js';
import { call, onNews } from '../shell/server.js';
import { saveAll } from './documents.js';
import { createVariables } from './variables.js';

/** @typedef {import('../shell/places.js').Place} Place */

/**
 * Where the story stands, as Watch/Studio/StudioLink.cs tells it.
 * @typedef {object} State
 * @property {boolean} isPlaying
 * @property {Place} at
 * @property {Place} said Where the last line of text is.
 * @property {Record<string, string>} variables
 * @property {number} seed
 * @property {{pick: number, text: string}[] | null} trail The picks that led here. Null where more than picks did.
 */

const MUTED = 'muted',
  MOST_PROBLEMS = 3,
  MOST_PICKS = 30;

/** The real game in a frame, and its controls. */
export class Preview {
  /** @type {(place: Place | null, isFollowed: boolean) => void} The second says whether the text should scroll there. */
  onPlace = () => {};
  /** @type {(place: Place, drop: import('./placing.js').Drop) => void} */
  onDrop = () => {};
  #frame = h('iframe', { title: 'The game', allow: 'autoplay; fullscreen' });
  #stage = h('div', { class: 'stage' });
  #status = h('span', { class: 'hint where' });
  #errors = h('div', { role: 'status' });
  #problems = h('ul', { class: 'met' });
  #sound = iconButton('sound', 'Mute', () => this.#setMuted(!recall(MUTED)));
  #variables = createVariables(assignment => this.#assign(assignment));
  #picks = h('div', { class: 'picked' });
  #origin = '';
  #hasFailed = false;
  /** Whether an error keeps the game at an earlier version than its files. */
  #isHeldBack = false;
  /** @type {State | null} */
  #state = null;
  /** @type {object[]} Orders wait here until the game has first told its state. */
  #early = [];
  /** @type {{start: string | null, commands: string | null}} What the last replay said of itself. */
  #route = { start: null, commands: null };
  /** Counts the writer's orders, so that a replay which has been overtaken is dropped. */
  #turn = 0;
  /** How many ways to a line are being sought. Each sees the latest text, so no retracing is needed meanwhile. */
  #travels = 0;
  /** Whether the next change of line comes from an order, which the text follows as it does a click in the game. */
  #isLed = false;

  constructor() {
    this.element = h(
      'section',
      { class: 'preview', 'aria-label': 'Preview' },
      h(
        'div',
        { class: 'bar' },
        iconButton('title', 'Show the title screen', () => this.#begin('title')),
        iconButton('restart', 'Play from the start', () => this.#begin('start')),
        iconButton('back', 'Go back one line', () => this.#lead({ kind: 'back' })),
        this.#status,
        this.#sound,
      ),
      this.#stage,
      this.#errors,
      this.#problems,
      this.#variables.element,
      this.#picks,
    );
    addEventListener(
      'message',
      ({ source, origin, data }) => source === this.#frame.contentWindow && origin === this.#origin && this.#hear(data),
    );
    onNews('previewing', line => this.#origin || this.#wait(line));
    onNews('changed', () => this.#hasFailed && this.#start());
    this.#setMuted(recall(MUTED) ?? false);
    this.#start();
  }

  /** @param {Place} place */
  playFrom({ file, line }) {
    return this.#travel('playFrom', { file, number: line });
  }

  /** @param {Place & {replay: object}} finding One of explore's. */
  replay({ file, line, replay }) {
    return this.#travel('replay', { route: replay, to: { file, number: line } });
  }

  /** @param {string} screen */
  showScreen(screen) {
    if (screen === 'TitleUI') this.#begin('title');
    else this.#order({ kind: 'show', screen });
  }

  async #start() {
    this.#hasFailed = false;
    this.#wait('Starting the game…');
    try {
      const { address, width, height } = await call('preview');
      this.#origin = new URL(address).origin;
      this.#frame.src = `${address}#${location.origin}`;
      this.#stage.style.setProperty('--shape', `${width / height}`);
      fill(this.#stage, this.#frame);
    } catch (error) {
      this.#hasFailed = true;
      fill(
        this.#stage,
        emptyState(
          'warning',
          messageOf(error),
          button('Try again', () => this.#start()),
        ),
      );
    }
  }

  /** @param {string} words */
  #wait(words) {
    fill(this.#stage, emptyState('play', words, h('progress', { 'aria-label': 'Starting the game' })));
  }

  /** @param {object} order */
  #order(order) {
    if (this.#state) this.#frame.contentWindow?.postMessage(order, this.#origin);
    else this.#early.push(order);
  }

  /** @param {object} order */
  #lead(order) {
    this.#turn++;
    this.#isLed = true;
    fill(this.#problems);
    this.#order(order);
  }

  /** @param {string} assignment */
  #assign(assignment) {
    this.#turn++;
    this.#order({ kind: 'set', assignment });
  }

  /** @param {'title' | 'start'} kind */
  #begin(kind) {
    this.#route = { start: null, commands: null };
    this.#lead({ kind });
  }

  /** @param {boolean} isMuted */
  #setMuted(isMuted) {
    remember(MUTED, isMuted);
    this.#sound.ariaPressed = `${isMuted}`;
    fill(this.#sound, icon(isMuted ? 'muted' : 'sound'));
    this.#order({ kind: 'sound', isOn: !isMuted });
  }

  /**
   * @param {string} name The call that finds the way.
   * @param {object} values
   */
  async #travel(name, values) {
    const turn = ++this.#turn;
    this.#travels++;
    this.#showStatus();
    await saveAll();
    const arrival = await attempt(() => call(name, values));
    this.#travels--;
    this.#showStatus();
    if (!arrival || turn !== this.#turn) return;
    if (this.#isHeldBack) {
      toast('The game cannot be played from here until the error under it is mended.', 'warning');
      return;
    }
    if (arrival.note) toast(arrival.note, 'warning');
    this.#route = arrival;
    this.#lead({ ...arrival, kind: 'resume' });
  }

  /** After an edit, has the picks so far made again, so that the commands above the line take effect. */
  async #retrace() {
    const state = this.#state;
    if (!state?.isPlaying || !state.trail || this.#travels > 0) return;
    const turn = ++this.#turn;
    const { start, commands } = this.#route;
    const to = { file: state.at.file, number: state.at.line };
    const result = await call('retrace', { trail: state.trail, seed: state.seed, start, commands, to }).catch(
      () => null,
    );
    if (!result || turn !== this.#turn || JSON.stringify(this.#state?.at) !== JSON.stringify(state.at)) return;
    this.#route = { start, commands: result.commands };
    if (result.arrival) this.#order({ ...result.arrival, progress: null, kind: 'resume' });
  }

  /** @param {any} news */
  #hear(news) {
    if (news.kind === 'state') this.#follow(news);
    else if (news.kind === 'errors') this.#showErrors(news.errors);
    else if (news.kind === 'problem') this.#showProblem(news);
    else if (news.kind === 'refused') toast(news.message, 'warning');
    else if (news.kind === 'dropped' && this.#state) this.onDrop(this.#state.said, news);
    else if (news.kind === 'reloaded') {
      performance.mark('preview-reloaded');
      this.#retrace();
    }
  }

  /** @param {State} state */
  #follow(state) {
    const hasMoved = JSON.stringify(state.at) !== JSON.stringify(this.#state?.at);
    const isFollowed = this.#isLed || (hasMoved && document.activeElement === this.#frame);
    this.#state = state;
    this.#isLed = false;
    this.#early.splice(0).forEach(order => this.#order(order));
    this.#showStatus();
    this.#variables.show(state.variables, state.trail === null);
    this.#showPicks(state.trail ?? []);
    this.onPlace(state.at.file ? state.at : null, isFollowed);
  }

  /** @param {{pick: number, text: string}[]} trail */
  #showPicks(trail) {
    const shown = trail.slice(-MOST_PICKS);
    fill(
      this.#picks,
      shown.length > 0 && h('h2', { class: 'caption' }, 'The way here'),
      h(
        'ol',
        { start: trail.length - shown.length + 1 },
        shown.map(({ pick, text }) => h('li', {}, pick === 0 ? `Typed “${text}”` : text || `Option ${pick}`)),
      ),
    );
  }

  #showStatus() {
    const at = this.#state?.at;
    fill(this.#status, this.#travels > 0 ? 'Finding a way there…' : at?.file ? placeLink(at) : at && 'Title');
  }

  /** @param {string[]} errors */
  #showErrors([error]) {
    const [, file, line, message = error] = /^(.*?):(\d+):\d+: error [\w-]+: (.*)/s.exec(error) ?? [];
    const words = h(
      'p',
      {},
      h('strong', {}, 'This is still the last version that worked. '),
      `${message} `,
      file && placeLink({ file, line: Number(line) }),
    );
    this.#isHeldBack = error !== undefined;
    fill(this.#problems);
    fill(this.#errors, this.#isHeldBack && h('div', { class: 'banner caution' }, icon('warning'), words));
  }

  /** @param {Place & {message: string, isError: boolean}} problem */
  #showProblem(problem) {
    if (this.#problems.textContent.includes(problem.message)) return;
    this.#problems.prepend(
      h('li', {}, icon(problem.isError ? 'error' : 'warning'), h('p', {}, `${problem.message} `, placeLink(problem))),
    );
    this.#problems.children[MOST_PROBLEMS]?.remove();
  }
}
