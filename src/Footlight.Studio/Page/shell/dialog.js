import { button, h } from './dom.js';
import { messageOf } from './notices.js';

/**
 * Shows a form over the page. It stays open, with the reason, if what it does fails.
 * @param {object} options
 * @param {string} options.title
 * @param {import('./dom.js').Child[]} options.body
 * @param {string} [options.action] The caption of the button that does it.
 * @param {() => unknown} [options.run]
 * @param {string} [options.cancel]
 * @param {string} [options.size] A class for the dialog.
 * @param {boolean} [options.isRisky] Whether the focus starts on the button that declines.
 * @returns {Promise<boolean>} Whether it was done.
 */
export function showDialog({ title, body, action, run, cancel = 'Cancel', size, isRisky }) {
  const fault = h('p', { class: 'fault', role: 'alert' });
  const submit = h('button', { class: 'button primary' }, action);
  const decline = button(cancel, () => dialog.close(), { autofocus: isRisky });

  /** @param {Event} event */
  async function onsubmit(event) {
    event.preventDefault();
    if (submit.ariaBusy) return;
    submit.ariaBusy = 'true';
    try {
      await run?.();
      dialog.close('done');
    } catch (error) {
      fault.textContent = messageOf(error);
    }
    submit.ariaBusy = null;
  }

  const dialog = h(
    'dialog',
    { class: size, 'aria-label': title },
    h('form', { onsubmit }, h('h2', {}, title), body, fault, h('div', { class: 'actions' }, decline, action && submit)),
  );
  document.body.append(dialog);
  dialog.showModal();
  return new Promise(resolve =>
    dialog.addEventListener('close', () => {
      dialog.remove();
      resolve(dialog.returnValue === 'done');
    }),
  );
}
