// The entry point of a game's page.
import { start } from './start.js';

await start();
