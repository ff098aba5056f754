// A thread that times a bundle and a save at a steady pace, until it is told to stop.
import { setTimeout as sleep } from 'node:timers/promises';
import { parentPort, workerData } from 'node:worker_threads';

const PAUSE_MS = 10;
const WARM_UP_REQUESTS = 50;

const { bundle, save, token } = workerData;
let isStopped = false;
parentPort.once('message', () => (isStopped = true));

async function timed(url, init) {
  const start = performance.now();
  const response = await fetch(url, init);
  const body = await response.text();
  if (!response.ok) throw new Error(`${response.status}: ${body}`);
  return performance.now() - start;
}

const getBundle = () => timed(bundle);
const saveText = () =>
  timed(save, {
    method: 'PUT',
    headers: { authorization: `Bearer ${token}`, 'content-type': 'application/json' },
    body: JSON.stringify({ text: `Saved at ${performance.now()}` }),
  });

async function sample(request) {
  const times = [];
  while (!isStopped) {
    times.push(await request());
    await sleep(PAUSE_MS);
  }
  return times;
}

for (let count = 0; count < WARM_UP_REQUESTS; count++) await Promise.all([getBundle(), saveText()]);
parentPort.postMessage('ready');
const [bundleTimes, saveTimes] = await Promise.all([sample(getBundle), sample(saveText)]);
parentPort.postMessage({ bundle: bundleTimes, save: saveTimes });
