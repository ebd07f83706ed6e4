// A site's template as an object literal. For { maximum: 9 } it is
//
//   {const actual=showable(v),error={code:"too-large",keyword:"maximum",message:sentence(actual,v,phrases),instanceLocation,…};…}

import { type Code, join, js, NOTHING, not, onlyIf, quote } from '../../generator/code';
import type { LiveCode } from '../../generator/live';
import { OBJECT } from '../../kernel/values/json';
import { englishPhrases } from '../errors/english';
import type { Route } from '../errors/route';
import { SENTENCES, sentenceOf } from '../errors/sentences';
import { isShortList, showable, withSuggestion } from '../errors/shown';
import type { Site } from '../errors/site';
import { templateOfAssertion, templateOfNever, templatesOfRequired } from '../errors/site-templates';
import type { Template } from '../errors/template';

export const END_IF_FULL = 'if(errors.length>=limit)return errors;' as Code;

/** The empty list is shared by all calls. Besides, most lists get one error, and `push` would make room for seventeen. */
const ADD_ERROR = 'if(errors.length===0)errors=[error];else errors.push(error);' as Code;

function errorCode(code: LiveCode, at: Site, template: Template, actual: Code): Code {
  const { expected, details = {}, candidates } = template;
  const sentence = sentenceOf(at, template, englishPhrases);
  const fields = {
    code: quote(template.code),
    keyword: quote(at.keyword),
    message: js`${code.name(sentence)}(actual,v,${code.name(englishPhrases)})`,
    instanceLocation: js`instanceLocation`,
    keywordLocation: quote(at.keywordLocation),
    absoluteKeywordLocation: quote(at.absoluteKeywordLocation),
    expected: js`${code.name(expected)}${Array.isArray(expected) ? js`.slice()` : NOTHING}`,
    actual: js`actual`,
  };
  const members = [
    ...Object.entries(fields).map(([name, value]) => js`${quote(name)}:${value}`),
    ...Object.entries(details).map(([name, value]) => js`${quote(name)}:${quote(value)}`),
  ];
  const taken = template.code === 'unexpected-property' ? js`container` : js`undefined`;
  const suggest = candidates
    ? js`error.message=${code.name(withSuggestion)}(error.message,error,${code.name(template.spellings)},${taken},${code.name(englishPhrases)});`
    : NOTHING;
  return js`{const actual=${actual},error={${join(members, js`,`)}};${suggest}${ADD_ERROR}${END_IF_FULL}}`;
}

/** The statements that add the errors of a site which `v` fails. Undefined if its templates are not all that those need. */
export function errorsCode(code: LiveCode, route: Route, at: Site, has: (name: string) => Code): Code | undefined {
  const { step } = at;
  if (!at.route.isPlain) return undefined;
  if (step.kind === 'required') {
    const errors = templatesOfRequired(step).map((template) =>
      onlyIf(not(has(template.expected as string)), errorCode(code, at, template, js`undefined`)),
    );
    // A name that is listed twice gets one error.
    return new Set(step.names).size === errors.length ? join(errors) : undefined;
  }
  if (step.kind === 'never' && at.route === route && route.via)
    return errorCode(code, at, templateOfNever(at, route.via.step.on === OBJECT ? '' : 0), js`key`);
  const template = step.kind === 'never' ? templateOfNever(at, undefined) : templateOfAssertion(step);
  if (!template || !Object.hasOwn(SENTENCES, template.code)) return undefined;
  if (Array.isArray(template.expected) && !isShortList(template.expected)) return undefined;
  return errorCode(code, at, template, js`${code.name(template.measure ?? showable)}(v)`);
}
