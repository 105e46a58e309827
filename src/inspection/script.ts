// Operations as lines of text: `insert 5`, `delete "two words"`, `union a b`.
import { ShapeError } from '../keys/given/words';
import { MAX_OPERATIONS } from '../keys/limits';
import { operationSpecs } from '../wording/operations';
import type { Operation, OperationRun, Performance, ScriptError, Story } from '../protocol/views';
import { countOf } from '../wording/wording';
import { RefusalError } from '../structures/core/errors';
import { quoteKey } from '../structures/core/key';
import { arityOf, type OperationName } from '../structures/core/structure';
import type { Blueprint } from './blueprint';
import type { Inspection } from './inspection';
import { statementsOf, type Statement } from './script-lines';

const MOST_ERRORS = 20;
const COMMENT = /^\s*(?:#|\/\/)/;
/** `insert(5, 7);` means the same as `insert 5 7`. */
const CALL = /^\s*(\w+)\((.*)\);?\s*$/s;
const WORD = /"(?:[^"\\]|\\.)*"(?![^\s,])|[^\s,]+/gs;

/** A word means the first of its operations that the structure has. */
const SYNONYMS = new Map<string, OperationName[]>([
  ['find', ['access', 'has']],
  ['search', ['access', 'has']],
  ['lookup', ['access', 'has']],
  ['splay', ['access']],
  ['contains', ['has']],
  ['add', ['insert', 'makeSet']],
  ['increasekey', ['decreaseKey']],
  ['remove', ['delete']],
  ['min', ['minimum']],
  ['max', ['maximum']],
  ['prefix', ['keysWithPrefix']],
  ['split', ['splitOff']],
  ['join', ['rejoin']],
]);

/** Messages name an operation by these, where one means it. */
const USUAL_WORDS = ['find', 'prefix', 'split', 'join'];

export interface Script {
  steps: { line: number; operation: Operation }[];
  errors: ScriptError[];
}

export function parseScript(text: string, blueprint: Blueprint): Script {
  const script: Script = { steps: [], errors: [] };
  for (const statement of statementsOf(text)) {
    const { line } = statement;
    try {
      for (const operation of operationsOf(statement, blueprint)) {
        if (script.steps.push({ line, operation }) > MAX_OPERATIONS) {
          const message = `A script has at most ${countOf(MAX_OPERATIONS, 'operation')}.`;
          return { steps: [], errors: [...script.errors, { line, message }] };
        }
      }
    } catch (error) {
      if (script.errors.push(errorAt(line, error)) === MOST_ERRORS) {
        break;
      }
    }
  }
  return script;
}

/** A script with a mistake does not run at all. One that is refused on the way stops there. */
export function runScript(
  text: string,
  inspection: Inspection,
): Performance & { hasStarted: boolean } {
  const { steps, errors } = parseScript(text, inspection.blueprint);
  const hasStarted = errors.length === 0;
  const run: OperationRun = { after: inspection.history.operations.length, operations: [] };
  const outcomes: string[] = [];
  let tellLast: (() => Story) | undefined;
  for (const { line, operation } of steps) {
    if (errors.length > 0) {
      break;
    }
    try {
      const { tell, outcome, refusal } = inspection.attempt(operation);
      run.operations.push(operation);
      outcomes.push(outcome);
      tellLast = tell;
      if (refusal) {
        throw refusal;
      }
    } catch (error) {
      errors.push(errorAt(line, error, ' The script stopped here.'));
    }
  }
  return { run, outcomes, errors, hasStarted, story: tellLast?.() };
}

function errorAt(line: number, error: unknown, sequel = ''): ScriptError {
  if (error instanceof RefusalError) {
    const lineOffset = error instanceof ShapeError ? error.lineOffset : 0;
    return { line: line + lineOffset, message: error.message + sequel };
  }
  throw error;
}

function operationsOf({ text, isShape }: Statement, blueprint: Blueprint): Operation[] {
  if (!isShape) {
    return operationsOfLine(text, blueprint);
  }
  const start: Operation = { name: 'start', shape: text };
  blueprint.givenOf(start);
  return [start];
}

/** An operation on one key may be given several, and runs for each. */
function operationsOfLine(content: string, blueprint: Blueprint): Operation[] {
  const [word, ...keys] = wordsOf(content);
  if (word === undefined) {
    return [];
  }
  const name = operationNamed(word, blueprint);
  if (name === 'insert' && keys.length > 1 && blueprint.takesValues) {
    return insertsWithPriorities(keys, blueprint);
  }
  const arity = arityOf(name);
  if (arity === 1 ? keys.length === 0 : keys.length !== arity) {
    throw new RefusalError(`${word} takes ${countOf(arity, 'key')}, not ${keys.length}.`);
  }
  const [key, other] = keys;
  const operations =
    arity === 1 ? keys.map((each) => ({ name, key: each })) : [{ name, key, other }];
  operations.forEach((operation) => blueprint.argumentsOf(operation));
  return operations;
}

/** Where priorities are given, `insert G 4 H 5` is two keys, each with its own. */
function insertsWithPriorities(words: string[], blueprint: Blueprint): Operation[] {
  if (words.length % 2 === 1) {
    throw new RefusalError('With given priorities, follow each key by its own, as in insert G 4.');
  }
  return Array.from({ length: words.length / 2 }, (_, pair) => {
    const operation: Operation = {
      name: 'insertWithPriority',
      key: words[2 * pair],
      other: words[2 * pair + 1],
    };
    blueprint.argumentsOf(operation);
    return operation;
  });
}

function wordsOf(content: string): string[] {
  const words = COMMENT.test(content) ? [] : (content.replace(CALL, '$1 $2').match(WORD) ?? []);
  const comment = words.findIndex((word) => word === '#' || word === '//');
  return words.slice(0, comment < 0 ? undefined : comment).map(unquoted);
}

function unquoted(word: string): string {
  try {
    return word.startsWith('"') ? (JSON.parse(word) as string) : word;
  } catch {
    throw new RefusalError('A quoted key must be closed, and use the escapes of JSON.');
  }
}

function operationNamed(word: string, { entry }: Blueprint): OperationName {
  const names = entry.operations.filter((name) => operationSpecs[name]);
  const name = meaningOf(word.toLowerCase().replace(/[-_]/g, ''), names);
  if (!name) {
    const known = names.map(
      (each) => USUAL_WORDS.find((usual) => meaningOf(usual, names) === each) ?? each,
    );
    throw new RefusalError(`There is no operation ${quoteKey(word)}. Use ${known.join(', ')}.`);
  }
  return name;
}

function meaningOf(word: string, names: OperationName[]): OperationName | undefined {
  return (
    names.find((name) => name.toLowerCase() === word) ??
    SYNONYMS.get(word)?.find((name) => names.includes(name))
  );
}
