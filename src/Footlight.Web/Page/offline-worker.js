// The service worker, which serves what offline.js has kept. It leaves alone all else on the same site.

/** How long the page waits for the network before the kept one is used. */
const PATIENCE = 4000;
/** How long a server may take to begin its answer. The page has stopped waiting by then. */
const SILENCE = 10_000;

/** @typedef {Event & {request: Request, respondWith(answer: Promise<Response>): void, waitUntil(work: Promise<void>): void}} Task */

const worker = /** @type {{registration: {scope: string}, skipWaiting(): void, clients: {claim(): Promise<void>}}} */ (
  /** @type {unknown} */ (self));
const { scope } = worker.registration;

/** @param {string} url */
const findKept = url => caches.match(url, { cacheName: `footlight ${scope}`, ignoreVary: true }).catch(() => undefined);

addEventListener('install', () => worker.skipWaiting());
addEventListener('activate', event => /** @type {Task} */ (event).waitUntil(worker.clients.claim()));
addEventListener('fetch', event => {
  const task = /** @type {Task} */ (event);
  const { method, mode, url } = task.request;
  if (method !== 'GET' || !url.startsWith(scope)) return;
  const name = url.slice(scope.length).split(/[?#]/)[0];
  if (mode === 'navigate' && (name === '' || name === 'index.html')) task.respondWith(getPage(task.request));
  else if (/^(assets|engine)\//.test(name)) task.respondWith(getFile(task.request));
});

/**
 * The page names the version, so the server's comes first.
 * @param {Request} request
 */
async function getPage(request) {
  const kept = await findKept(scope);
  if (!kept) return fetch(request);
  const fresh = fetch(request).then(response => response.status < 400 ? response : kept, () => kept);
  return Promise.race([fresh, new Promise(resolve => setTimeout(resolve, PATIENCE, kept))]);
}

/**
 * Every other file has a hash in its name, so a kept one is right.
 * @param {Request} request
 */
async function getFile(request) {
  const kept = await findKept(request.url);
  const range = /^bytes=(\d+)-(\d*)$/.exec(request.headers.get('Range') ?? '');
  if (!kept || !range) return kept ?? forward(request);

  const whole = await kept.blob();
  const first = Number(range[1]);
  const part = whole.slice(first, range[2] ? Number(range[2]) + 1 : whole.size, whole.type);
  const headers = { 'Content-Range': `bytes ${first}-${first + part.size - 1}/${whole.size}` };
  return new Response(part, { status: 206, headers });
}

/**
 * When the page gives a request up, a worker is not told, and would hold one of the few connections for ever.
 * @param {Request} request
 */
async function forward(request) {
  // Giving options to the request of a film or a picture would take its range from it.
  if (request.mode === 'no-cors') return fetch(request);
  const stop = new AbortController();
  const timer = setTimeout(() => stop.abort(), SILENCE);
  return fetch(request, { signal: stop.signal }).finally(() => clearTimeout(timer));
}

export {};
