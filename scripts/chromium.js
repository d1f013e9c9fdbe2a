// The Chromium that the browser tests and benchmarks drive. Run by itself, it installs one if it can.
import { fileURLToPath } from 'node:url';
import { adviceFor, findBrowser, provideBrowser } from './find-browser.js';

const CHROMIUM = {
  name: 'Chromium or Chrome',
  variable: 'ROUNDOFF_CHROMIUM',
  // The headless shell is Chromium without its own interface, and opens a page in half the time.
  commands: [
    'chromium-headless-shell',
    'chromium',
    'chromium-browser',
    'google-chrome',
    'google-chrome-stable',
    'chrome.exe',
  ],
  onMac: '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  debianPackage: 'chromium-headless-shell',
};

export function chromiumPath() {
  const path = findBrowser(CHROMIUM);
  if (!path) throw new Error(adviceFor(CHROMIUM));
  return path;
}

if (process.argv[1] === fileURLToPath(import.meta.url) && !provideBrowser(CHROMIUM)) process.exit(1);
