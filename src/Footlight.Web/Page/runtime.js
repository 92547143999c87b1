/**
 * Some of .NET's files, end to end and compressed.
 * @typedef {object} Bundle
 * @property {string} url
 * @property {number} bytes
 * @property {[name: string, bytes: number][]} files
 */

/**
 * Downloads and starts .NET, short of running the program.
 * @param {import('./start.js').Site} site
 * @param {(share: number) => void} showProgress
 */
export async function loadRuntime(site, showProgress) {
  const total = site.bundles.reduce((sum, bundle) => sum + bundle.bytes, 0);
  let loaded = 0;
  const onBytes = (/** @type {number} */ bytes) => showProgress(0.9 * (loaded += bytes) / total);

  /** @type {Map<string, () => Promise<Response>>} */
  const bundled = new Map();
  const arrivals = site.bundles.map(bundle => {
    const content = unpack(site.unpacker, bundle.url, onBytes);
    let end = 0;
    for (const [name, bytes] of bundle.files) {
      const start = (end += bytes) - bytes;
      bundled.set(name, async () =>
        new Response(new Uint8Array(await content, start, bytes), { headers: { 'Content-Type': 'application/wasm' } }));
    }
    return content;
  });
  const started = import(new URL(site.runtime, document.baseURI).href).then(({ dotnet }) =>
    dotnet.withResourceLoader((/** @type {string} */ _, /** @type {string} */ name) => bundled.get(name)?.()).create());
  return (await Promise.all([started, ...arrivals]))[0];
}

/**
 * @param {string} unpacker
 * @param {string} url
 * @param {(bytes: number) => void} onBytes
 * @returns {Promise<ArrayBuffer>}
 */
function unpack(unpacker, url, onBytes) {
  const worker = new Worker(unpacker, { type: 'module' });
  worker.postMessage(new URL(url, document.baseURI).href);
  return new Promise((resolve, reject) => {
    worker.onmessage = ({ data }) => {
      if (typeof data === 'number') onBytes(data);
      else if (data instanceof ArrayBuffer) resolve(data);
      else reject(data);
    };
    worker.onerror = () => reject(new Error('The engine could not be unpacked.'));
  }).finally(() => worker.terminate());
}
