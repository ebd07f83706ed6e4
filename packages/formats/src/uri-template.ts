import { maskInternational } from './iri.js';
import { BAD_PERCENT } from './uri.js';

const EXPRESSION = /\{[+#./;?&=,!@|]?([^{}]*)\}/g;
const VARIABLE = /^(?!\.)[\w%.]+(?<!\.)(?:\*|:[1-9]\d{0,3})?$/;
// The apostrophe is a literal too: the ABNF leaves it out, against the RFC's own examples.
const LITERALS = /^[\w!#-;=?@[\]~]*$/;

const isVariable = (text: string): boolean => VARIABLE.test(text) && !text.includes('..');

/** An RFC 6570 template of any level, such as `/users/{id}{?fields*}`. */
export function uriTemplate(text: string): boolean {
  // A good expression gives way to a literal. A malformed one stays, and its braces are no literals.
  const literals = text.replace(EXPRESSION, (expression, variables: string) =>
    variables.split(',').every(isVariable) ? '_' : expression,
  );
  return !BAD_PERCENT.test(text) && LITERALS.test(maskInternational(literals, true));
}
