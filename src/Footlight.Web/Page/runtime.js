/** @typedef {import('./bundles.js').Bundle & {files: [name: string, bytes: number][]}} RuntimeBundle Some of .NET's files. */

/**
 * Downloads and starts .NET, short of running the program.
 * @param {import('./start.js').Site} site
 * @param {import('./bundles.js').Bundles} bundles
 */
export async function loadRuntime(site, bundles) {
  /** @type {Map<string, () => Promise<Response>>} */
  const bundled = new Map();
  const arrivals = site.bundles.map(bundle => {
    const content = bundles.load(bundle);
    let end = 0;
    for (const [name, bytes] of bundle.files) {
      const start = (end += bytes) - bytes;
      bundled.set(name, async () =>
        new Response((await content).subarray(start, start + bytes), { headers: { 'Content-Type': 'application/wasm' } }));
    }
    return content;
  });
  const started = import(new URL(site.runtime, document.baseURI).href).then(({ dotnet }) =>
    dotnet.withResourceLoader((/** @type {string} */ _, /** @type {string} */ name) => bundled.get(name)?.()).create());
  return (await Promise.all([started, ...arrivals]))[0];
}
