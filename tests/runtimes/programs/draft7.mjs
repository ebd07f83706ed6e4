import { compile } from 'polyschema/draft7';
import { smoke } from './smoke.mjs';

export const run = () => smoke(compile);
