// Asks before a game's code is run.
import { showDialog } from './dialog.js';
import { button, h } from './dom.js';
import { game } from './game.js';
import { banner } from './notices.js';
import { call, onNews } from './server.js';

const MOST_LISTED = 8;

function ask() {
  return showDialog({
    title: 'Run this game’s code?',
    body: [
      h(
        'p',
        {},
        'This game has programs of its own. They can do all that you can do on this computer, so run them only if you ' +
          'trust whoever wrote them. Without them you can still read and edit every file.',
      ),
      h(
        'ul',
        { class: 'paths' },
        game.code.slice(0, MOST_LISTED).map(path => h('li', {}, path)),
        game.code.length > MOST_LISTED && h('li', {}, `and ${game.code.length - MOST_LISTED} more`),
      ),
    ],
    action: 'Trust and run',
    cancel: 'Not now',
    isRisky: true,
    run: () => call('trust'),
  });
}

/** Asks now, or whenever the game first has code. @param {boolean} mayRunCode */
export function askAboutCode(mayRunCode) {
  let hasAsked = game.runsCode;
  async function askOnce() {
    if (hasAsked || game.code.length === 0) return;
    hasAsked = true;
    if (mayRunCode && (await ask())) return;
    const message = 'This game’s code is not being run, so its own commands, actors and settings are missing.';
    banner('code', 'caution', message, ...(mayRunCode ? [button('Run its code…', ask)] : []));
  }
  onNews('listed', askOnce);
  askOnce();
}
