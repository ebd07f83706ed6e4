import { bundle } from './bundle.mjs';

console.log(`The playground is in ${await bundle()}. Any static host can serve it.`);
