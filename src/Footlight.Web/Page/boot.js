// Starts the runtime and gives it the page's services. Hosting/Js.cs lists what it calls on each.
import { Access } from './access.js';
import { Audio } from './audio.js';
import { Files } from './files.js';
import { Input } from './input.js';
import { Loop } from './loop.js';
import { Page, element } from './page.js';
import { Painter } from './painter.js';
import { Resources } from './resources.js';
import { Storage } from './storage.js';
import { Text } from './text.js';

/**
 * What the build says of the site.
 * @typedef {object} Site
 * @property {string} id The name that its saves are kept under.
 * @property {string} runtime The address of .NET's loader.
 * @property {number} runtimeFiles How many files that loader fetches.
 * @property {string} pack The address of all the text and data files, end to end.
 * @property {{family: string, url: string, bold: boolean}[]} fonts The default typeface.
 * @property {Record<string, import('./files.js').Entry>} files
 */

const page = new Page();
try {
  await start(JSON.parse(element('site').textContent ?? ''));
} catch (error) {
  page.fail('The game could not start.', error);
}

/** @param {Site} site */
async function start(site) {
  const files = new Files(site);
  const resources = new Resources(files, () => loop.wake());
  const text = new Text(files, resources);
  const audio = new Audio(files);
  const painter = new Painter(page.canvas, resources, () => loop.send('restored'));
  const loop = new Loop(page, painter, resources, isPaused => {
    audio.setPaused(isPaused);
    resources.setPaused(isPaused);
  });
  const access = new Access(page, loop);
  const input = new Input(page, loop, access);

  const { dotnet } = await import(new URL(site.runtime, document.baseURI).href);
  const onDownloadResourceProgress = (/** @type {number} */ loaded) => page.showProgress(loaded / (site.runtimeFiles + 1));
  const [runtime] = await Promise.all([
    dotnet.withModuleConfig({ onDownloadResourceProgress }).create(), files.loadPack(), text.loadDefaults(site.fonts),
  ]);
  runtime.setModuleImports('footlight', { access, audio, files, input, loop, page, painter, resources, storage: new Storage(site.id), text });
  await runtime.runMain();
}
