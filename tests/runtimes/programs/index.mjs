import { compile, generateModule } from 'polyschema';
import { ORDER, smoke } from './smoke.mjs';

export const run = () => ({ ...smoke(compile), module: generateModule(compile(ORDER)).code });
