import { bundle } from './bundle.mjs';
import { serve } from './serve.mjs';

const port = process.env.PORT ?? '4173';
const folder = await bundle();
try {
  const { url } = await serve(folder, Number(port));
  console.log(`The playground is at ${url} (Ctrl+C stops it)`);
} catch (error) {
  console.error(`Cannot listen on port ${port} (${error.code}). Name another in the variable PORT.`);
  process.exitCode = 1;
}
