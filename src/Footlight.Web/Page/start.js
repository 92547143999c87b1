// Starts the runtime and gives it the page's services. Hosting/Js.cs lists what it calls on each.
import { Access } from './access.js';
import { Audio } from './audio.js';
import { Files } from './files.js';
import { Input } from './input.js';
import { Loop } from './loop.js';
import { Page, element } from './page.js';
import { Painter } from './painter.js';
import { Resources } from './resources.js';
import { loadRuntime } from './runtime.js';
import { Storage } from './storage.js';
import { Text } from './text.js';

/**
 * What the build says of the site.
 * @typedef {object} Site
 * @property {string} id The name that its saves are kept under.
 * @property {string} runtime The address of .NET's loader.
 * @property {import('./runtime.js').Bundle[]} bundles What that loader needs. Where there are none, it fetches each file itself.
 * @property {string} unpacker The address of the worker that unpacks a bundle.
 * @property {string} pack The address of all the text and data files, end to end.
 * @property {{family: string, url: string, bold: boolean}[]} fonts The default typeface.
 * @property {Record<string, import('./files.js').Entry>} files
 */

/** @typedef {(services: {files: Files, loop: Loop}) => object} Extra Makes further services. */

/** @param {Extra} extra */
export async function start(extra = () => ({})) {
  const page = new Page();
  try {
    await run(page, JSON.parse(element('site').textContent ?? ''), extra);
  } catch (error) {
    page.fail('The game could not start.', error);
  }
}

/**
 * @param {Page} page
 * @param {Site} site
 * @param {Extra} extra
 */
async function run(page, site, extra) {
  const loading = loadRuntime(site, share => page.showProgress(share));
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
  const storage = new Storage(site.id);

  const [runtime] = await Promise.all([loading, files.loadPack(), text.loadDefaults(site.fonts), storage.open()]);
  const services = { access, audio, files, input, loop, page, painter, resources, storage, text };
  runtime.setModuleImports('footlight', { ...services, ...extra(services) });
  await runtime.runMain();
}
