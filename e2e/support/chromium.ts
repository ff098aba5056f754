import { accessSync, constants, statSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium, type Browser } from 'playwright-core';

const commands = [
  'chromium',
  'chromium-browser',
  'google-chrome',
  'google-chrome-stable',
  'chrome.exe',
];
const macApps = [
  '/Applications/Chromium.app/Contents/MacOS/Chromium',
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
];

/** With these the browser asks no server but the test's own. */
const quietFlags = [
  '--disable-gpu',
  '--disable-quic',
  '--no-first-run',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1, EXCLUDE localhost',
];

const advice =
  'Chromium was not found. Install it (`apt install chromium`, `brew install chromium`), ' +
  'or set CHROMIUM_PATH to a Chromium or Chrome executable.';

function isExecutable(path: string): boolean {
  try {
    accessSync(path, constants.X_OK);
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

/** The browser's path, or undefined where its tests may be skipped. In CI they may not. */
export function findChromium(env: NodeJS.ProcessEnv, installedApps = macApps): string | undefined {
  if (env.CHROMIUM_PATH) {
    if (isExecutable(env.CHROMIUM_PATH)) return env.CHROMIUM_PATH;
    throw new Error(`CHROMIUM_PATH is ${env.CHROMIUM_PATH}, which is not an executable file.`);
  }
  const folders = (env.PATH ?? '').split(delimiter).filter(Boolean);
  const onPath = commands.flatMap((command) => folders.map((folder) => join(folder, command)));
  const found = [...onPath, ...installedApps].find(isExecutable);
  if (!found && env.CI) throw new Error(advice);
  return found;
}

const executablePath = findChromium(process.env);

/** For `test.skipIf(withoutChromium)`. */
export const withoutChromium = executablePath === undefined;

// Not console.warn, which the runner hides for a file whose tests are all skipped.
if (withoutChromium) process.stderr.write(`\n${advice} Skipping the browser tests.\n`);

export function launchChromium(): Promise<Browser> {
  if (!executablePath) throw new Error(advice);
  return chromium.launch({ executablePath, args: quietFlags });
}
