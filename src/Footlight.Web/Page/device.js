// What the browser tells of the device, and what only some browsers have.

/**
 * @typedef {object} Extras
 * @property {number} [deviceMemory] In gigabytes.
 * @property {{saveData?: boolean}} [connection]
 * @property {{type: string}} [audioSession]
 */

const device = /** @type {Navigator & Extras} */ (navigator);

export const hasTouchScreen = () => matchMedia('(pointer: coarse)').matches;

/** The share of a computer's budgets of memory that this device gets. An iPhone does not say how much it has. */
export const memoryShare = (device.deviceMemory ?? 4) <= 2 ? 0.25 : hasTouchScreen() ? 0.5 : 1;

export const savesData = () => device.connection?.saveData === true;

/** Left alone, an iPhone's switch silences effects and voices, but not films or streamed music. */
export function obeySilentSwitch() {
  if (device.audioSession) device.audioSession.type = 'ambient';
}
