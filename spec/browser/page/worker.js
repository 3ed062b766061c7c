import { tour } from './tour.js';

tour().then(postMessage, (error) => postMessage(error.stack));
