// The entry point: it asks what is open, and sets up the views.
import { createAssets } from './assets/assets.js';
import { createSettings } from './settings/settings.js';
import { game, loadGame } from './shell/game.js';
import { banner, messageOf } from './shell/notices.js';
import { connect, onNews } from './shell/server.js';
import { followTheme } from './shell/theme.js';
import { askAboutCode } from './shell/trust.js';
import { setUpViews } from './shell/views.js';
import { createShip } from './ship/ship.js';
import { createStart } from './start/start.js';
import { createStory } from './story/story.js';
import { createTranslate } from './translate/translate.js';
import { createWrite } from './write/write.js';

async function start() {
  followTheme();
  await connect(() =>
    banner(
      'stopped',
      'danger',
      'The Studio has stopped. What you write is kept in this browser, and is saved when you start the Studio again.',
    ),
  );
  onNews('opened', () => location.reload());
  const studio = await loadGame();
  const ofGame = {
    Write: createWrite,
    Settings: createSettings,
    Assets: createAssets,
    Story: createStory,
    Translate: createTranslate,
    Ship: createShip,
  };
  setUpViews({ Start: () => createStart(studio), ...(game.id ? ofGame : {}) }, game.id ? 'Write' : 'Start');
  if (game.id) askAboutCode(studio.mayRunCode);
}

start().catch(error => banner('failed', 'danger', `The Studio could not open. ${messageOf(error)}`));
