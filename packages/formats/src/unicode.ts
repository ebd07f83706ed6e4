// Every pattern with a property escape is here, as a string. V8 checks a literal as it reads the file, even inside
// a function, and for these that would add milliseconds to each import.

function lazyTest(source: string): (text: string) => boolean {
  let pattern: RegExp | undefined;
  return (text) => {
    pattern ??= new RegExp(source, 'u');
    return pattern.test(text);
  };
}

export const hasLetter = /* @__PURE__ */ lazyTest('\\p{L}');
export const hasNonspacingMark = /* @__PURE__ */ lazyTest('\\p{Mn}');
export const startsWithMark = /* @__PURE__ */ lazyTest('^\\p{M}');
export const hasKanaOrHan = /* @__PURE__ */ lazyTest('[\\p{sc=Hira}\\p{sc=Kana}\\p{sc=Hani}]');

/** Outside LetterDigits, or Unstable, or default ignorable (RFC 5892, sections 2.1 to 2.3). */
export const hasSymbolOrUnstable = /* @__PURE__ */ lazyTest('[^\\p{L}\\p{Nd}\\p{Mn}\\p{Mc}]|\\p{CWKCF}');

/** A middle dot, keraia, geresh or gershayim without the neighbours that RFC 5892, appendix A.3 to A.6, asks for. */
export const hasStrayPunctuation = /* @__PURE__ */ lazyTest(
  '(?<!l)\xb7|\xb7(?!l)|\u0375(?!\\p{sc=Grek})|(?<!\\p{sc=Hebr})[\u05f3\u05f4]',
);
