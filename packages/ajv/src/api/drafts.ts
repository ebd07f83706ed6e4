import { draft7 } from '@polyschema/draft7';
import { draft2019 } from '@polyschema/draft2019';
import { draft2020 } from '@polyschema/draft2020';
import { draft7Keywords, draft2019Keywords, draft2020Keywords } from '../keywords/vocabularies';
import { withoutEmptyFragment } from '../schemas/uri';
import type { Options, Vocabulary } from '../types';
import { AjvCore, type Draft } from './core';

const SINCE_2019 = { dynamicRef: true, next: true, unevaluated: true };

function draftOf({ uri, metaSchemas }: Omit<Draft, 'keywords'>, keywords: Vocabulary): Draft {
  return { uri: withoutEmptyFragment(uri), keywords, metaSchemas };
}

/** Ajv 8's class for draft 7. */
export class Ajv extends AjvCore {
  constructor(options: Options = {}) {
    super(options, draftOf(draft7, draft7Keywords()));
  }
}

export class Ajv2019 extends AjvCore {
  constructor(options: Options = {}) {
    super({ ...options, ...SINCE_2019 }, draftOf(draft2019, draft2019Keywords()));
  }
}

export class Ajv2020 extends AjvCore {
  constructor(options: Options = {}) {
    super({ ...options, ...SINCE_2019 }, draftOf(draft2020, draft2020Keywords()));
  }
}
