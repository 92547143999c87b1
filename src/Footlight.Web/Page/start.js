// Starts the runtime and gives it the page's services. Hosting/Js.cs lists what it calls on each.
import { Access } from './access.js';
import { Audio } from './audio.js';
import { Bundles } from './bundles.js';
import { Delivery } from './delivery.js';
import { Files } from './files.js';
import { Input } from './input.js';
import { Loop } from './loop.js';
import { Network } from './network.js';
import { Offline } from './offline.js';
import { Page, element } from './page.js';
import { Painter } from './painter.js';
import { Resources } from './resources.js';
import { loadRuntime } from './runtime.js';
import { Storage } from './storage.js';
import { Text } from './text.js';

/** By then a quick network has delivered the runtime to the workers that unpack it. */
const WARM_UP_DELAY = 100;

/**
 * What the build says of the site.
 * @typedef {object} Site
 * @property {string} id The name that its saves are kept under.
 * @property {string | null} version Differs from build to build. Null for a site that is only played on this machine.
 * @property {string} runtime The address of .NET's loader.
 * @property {import('./runtime.js').RuntimeBundle[]} bundles What that loader needs. With none, it fetches each file itself.
 * @property {string} unpacker The address of the worker that unpacks a bundle.
 * @property {import('./files.js').Volume} opening The list of the game's files, and the texts that its title needs.
 * @property {{family: string, path: string, bold: boolean}[]} fonts The default typeface.
 * @property {Record<string, number>} engine The size of each file that is not the game's own, by its address.
 */

/** @typedef {(services: {files: Files, loop: Loop, audio: Audio}) => object} Extra Makes further services. */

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
  if (location.protocol === 'file:') throw new Error('A page that is opened as a file cannot load the rest of the game.');
  const network = new Network(site.version);
  const bundles = new Bundles(network, site.unpacker);
  bundles.onBytes = bytes => page.countBytes(bytes);
  page.expectBytes([site.opening, ...site.bundles].reduce((sum, bundle) => sum + bundle.bytes, 0));
  const loading = loadRuntime(site, bundles);

  const files = new Files(network, bundles);
  const resources = new Resources(files, network, () => loop.wake());
  const text = new Text(files, resources);
  const audio = new Audio(files, network);
  const painter = new Painter(page.canvas, resources, () => loop.send('restored'));
  const loop = new Loop(page, painter, resources, isPaused => {
    audio.setPaused(isPaused);
    resources.setPaused(isPaused);
  });
  const access = new Access(page, loop);
  const input = new Input(page, loop, access);
  const storage = new Storage(site.id);
  const offline = new Offline(site, files);
  const delivery = new Delivery(site, { page, network, files, offline, loop });

  // Each of these can block for a tenth of a second or more, so they are done while the page has only to wait.
  setTimeout(() => {
    painter.warmUp();
    audio.warmUp();
  }, WARM_UP_DELAY);

  const [runtime] = await Promise.all([loading, delivery.prepare(storage).then(() => text.loadDefaults(site.fonts))]);
  const services = { access, audio, delivery, files, input, loop, offline, page, painter, resources, storage, text };
  runtime.setModuleImports('footlight', { ...services, ...extra(services) });
  await runtime.runMain();
}
