// The spacing that gofmt gives to operators, so that a formatted project has nothing to change.

const ANY_OPERATOR = / ([-+*&^|]|<<|>>) /g;
const MULTIPLYING = / ([*&]|<<|>>) /g;
const ADDING = / [-+^|] /;
const COMPARING = / (?:<|>|>=) /;
const OPENING = /[([]/;

function closingOf(text: string, opening: number): number {
  let end = opening + 1;
  while (text[end] !== ')' && text[end] !== ']') {
    end = OPENING.test(text[end]) ? closingOf(text, end) + 1 : end + 1;
  }
  return end;
}

/** An index, and the arguments of a call that has several, are tight. So is whatever binds more. */
export function asGofmt(text: string, isTight = false): string {
  const inners: string[] = [];
  let outer = '';
  for (let at = 0; at < text.length; at++) {
    outer += text[at];
    if (OPENING.test(text[at])) {
      const end = closingOf(text, at);
      inners.push(text.slice(at + 1, end));
      at = end - 1;
    }
  }
  const tightens =
    isTight || COMPARING.test(outer) ? ANY_OPERATOR : ADDING.test(outer) && MULTIPLYING;
  const spaced = tightens ? outer.replace(tightens, '$1') : outer;
  return spaced.replace(/(\w?)([([])/g, (whole, callee: string, bracket: string, at: number) => {
    const inner = inners.shift() ?? '';
    const isArguments = callee !== '' && inner.replace(/\([^()]*\)/g, '').includes(', ');
    const followsTightOperator = callee === '' && /[*&]/.test(spaced[at - 1]);
    return whole + asGofmt(inner, bracket === '[' || isArguments || followsTightOperator);
  });
}
