import * as engine from './ryoba/query.js';
import { tour } from './tour.js';

const inWorker = new Promise((resolve, reject) => {
  const worker = new Worker('worker.js', { type: 'module' });
  worker.addEventListener('message', ({ data }) => resolve(data));
  worker.addEventListener('error', ({ message }) => reject(new Error(message)));
});

Object.assign(globalThis, { engine, inPage: tour(), inWorker });
