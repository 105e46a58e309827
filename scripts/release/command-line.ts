// What a build's command offers: its flags, from its help, and its JSON fields, from real runs.
import { execFile } from 'node:child_process';
import path from 'node:path';
import { promisify } from 'node:util';
import { libraryIn } from './library';

type Run = (words: string, input?: string) => Promise<string>;

const INTEGERS = '1\n2\n3\n4\n5\n6\n7\n8\n';
const WITH_TROUBLE = '["red", "green", "red", null, "blue"]';

/** Arguments and standard input. Between them they fill the lists that may be empty. */
const JSON_RUNS = [
  ['list'],
  ['keys - --format json', WITH_TROUBLE],
  ['keys - --format json', '{"red": 1, "green": 2}'],
  ['explain - 5 40', INTEGERS],
  ['explain - 5 40 --structure avl-tree', INTEGERS],
  ['compare - --structure chaining --structure perfect-hash --structure bit-vector', 'a\nb\nc\n'],
  ['experiment'],
  ['experiment birthday --quick'],
];

function runnerIn(checkout: string): Run {
  return async (words, input = '') => {
    const args = [path.join(checkout, 'dist', 'cli.js'), ...words.split(' ')];
    const running = promisify(execFile)(process.execPath, args);
    running.child.stdin?.end(input);
    return (await running).stdout;
  };
}

/** An entry of the help begins two spaces in, and its further lines begin deeper. */
function entriesUnder(heading: string, help: string): string[] {
  const section = help.split(`\n${heading}:\n`)[1]?.split('\n\n')[0] ?? '';
  return section.split(/^ {2}(?=\S)/m).slice(1);
}

function flagFacts(command: string, help: string): string[] {
  return entriesUnder('Options', help).flatMap((entry) => {
    const [usage] = entry.split(/ {2}|\n/);
    const text = entry.replace(/\s+/g, ' ');
    const choices = /choices: ((?:"[^"]*"(?:, )?)+)/.exec(text)?.[1].match(/[^", ]+/g) ?? [];
    const defaults = [...text.matchAll(/default: "?([^")]+)/g)].map(([, value]) => value);
    const facts = [
      usage.includes('<') ? 'takes a value' : 'stands alone',
      ...choices.map((choice) => `choice ${choice}`),
      ...defaults.map((value) => `default ${value}`),
    ];
    const flags = usage.match(/(?<=^| )--?[\w-]+/g) ?? [];
    return flags.flatMap((flag) => facts.map((fact) => `flag ${command} ${flag}: ${fact}`));
  });
}

function fieldsOf(value: unknown, place = ''): string[] {
  if (Array.isArray(value)) {
    return [`${place} array`, ...value.flatMap((item) => fieldsOf(item, `${place}[]`))];
  }
  if (typeof value === 'object' && value !== null) {
    return Object.entries(value).flatMap(([name, field]) => fieldsOf(field, `${place}.${name}`));
  }
  return [`${place} ${value === null ? 'null' : typeof value}`];
}

export async function commandLineFacts(checkout: string): Promise<string[]> {
  const run = runnerIn(checkout);
  const help = await run('--help');
  const facts = flagFacts('keyscope', help);
  for (const [command] of entriesUnder('Commands', help).map((entry) => entry.split(' '))) {
    facts.push(`cli: ${command}`);
    if (command === 'gperf') {
      const flags = (await run('gperf --help')).match(/(?<=\s)--?[a-z\d][\w-]*/gi) ?? [];
      facts.push(...flags.map((flag) => `flag gperf: ${flag}`));
    } else if (command !== 'help') {
      facts.push(...flagFacts(command, await run(`${command} --help`)));
    }
  }
  const builds = libraryIn(checkout).catalog.map(({ id, keyTypes }) => [
    `build - --structure ${id} --as ${keyTypes.includes('integer') ? 'integer' : 'string'}`,
    INTEGERS,
  ]);
  for (const [words, input] of [...JSON_RUNS, ...builds]) {
    const fields = fieldsOf(JSON.parse(await run(`${words} --json`, input)));
    facts.push(...fields.map((field) => `json of ${words}: ${field.trim()}`));
  }
  return facts;
}
