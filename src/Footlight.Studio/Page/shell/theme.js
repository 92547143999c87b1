// Light or dark: as the system is, until the writer chooses.
import { spread } from './server.js';

const KEY = 'theme';
const system = matchMedia('(prefers-color-scheme: dark)');

export const isDark = () => (localStorage.getItem(KEY) ?? (system.matches ? 'dark' : 'light')) === 'dark';

function apply() {
  document.documentElement.dataset.theme = isDark() ? 'dark' : 'light';
  spread('theme');
}

export function followTheme() {
  system.addEventListener('change', apply);
  apply();
}

export function switchTheme() {
  if (isDark() !== system.matches) localStorage.removeItem(KEY);
  else localStorage.setItem(KEY, isDark() ? 'light' : 'dark');
  apply();
}
