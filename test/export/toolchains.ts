// Compiles exported lookups together with a caller, and runs it. The caller reads one key a line,
// an integer in decimal or a string as hexadecimal UTF-8, and prints its position and its value.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import path from 'node:path';

export function runIn(folder, [program, ...args], input = '') {
  const result = spawnSync(program, args, {
    cwd: folder,
    input,
    encoding: 'utf8',
    maxBuffer: 1 << 28,
  });
  assert.equal(
    result.status,
    0,
    `${program}: ${result.error ?? result.stderr + result.stdout.slice(0, 2000)}`,
  );
  return result.stdout;
}

const STRICT_C = [
  ...['-Wall', '-Wextra', '-Wpedantic', '-Wconversion', '-Werror'],
  ...['-fsanitize=address,undefined', '-fno-sanitize-recover=all'],
];

const each = (lists, write) => lists.map(write).join('\n');
const isText = (list) => list.type === 'string';

function cCaller(lists) {
  const call = (list) => {
    const key = isText(list)
      ? 'key, length'
      : list.isUnsigned
        ? 'strtoull(text, 0, 10)'
        : 'strtoll(text, 0, 10)';
    const value = `${list.name}_value(${key})`;
    const show =
      list.values === 'string' ? `show(${value});` : `printf("%lld", (long long)*${value});`;
    return `if (!strcmp(name, "${list.name}")) {
      printf("%d ", ${list.name}(${key})); ${list.values ? `if (${value}) ${show}` : ''} }`;
  };
  return `${each(lists, ({ name }) => `#include "${name}.h"`)}
    #include <stdio.h>
    #include <stdlib.h>
    #include <string.h>
    void show(const char *text) { while (*text) printf("%02x", (unsigned char)*text++); }
    int main(void) {
      static char name[99], text[99999];
      while (scanf("%s #%[^;];", name, text) == 2) {
        /* No terminator, so that the sanitiser sees a read past the key. */
        size_t at, length = strlen(text + 1) / 2;
        char *key = (char *)malloc(length);
        for (at = 0; at < length; at++) {
          char pair[3] = {text[1 + 2 * at], text[2 + 2 * at], 0};
          key[at] = (char)strtol(pair, 0, 16);
        }
        ${each(lists, call)}
        puts("");
        free(key);
      }
      return 0;
    }\n`;
}

/** The C caller, given the C++ functions under the names and signatures that it expects. */
function cppCaller(lists) {
  const adapter = ({ name, values }) => `
    static int ${name}(const char *key, size_t length) { return ${name}(std::string_view(key, length)); }
    ${values ? `static auto ${name}_value(const char *key, size_t length) { return ${name}_value(std::string_view(key, length)); }` : ''}`;
  const adapters = `void show(const char *text);
    void show(std::optional<std::string_view> text) { show(text->data()); }
    ${each(lists.filter(isText), adapter)}`;
  return cCaller(lists).replace('int main(void)', (main) => `${adapters}\n${main}`);
}

function rustCaller(lists) {
  const call = (list) => {
    const key = isText(list) ? '&decode(text)' : 'text.parse().unwrap()';
    const value = `${list.name}::${list.name}_value(${key}).map(${list.values === 'string' ? 'encode' : '|n| n.to_string()'})`;
    return `"${list.name}" => (${list.name}::${list.name}(${key}), ${list.values ? value : 'None'}),`;
  };
  return `#![allow(dead_code)]
    ${each(lists, ({ name }) => `mod ${name};`)}
    fn decode(text: &str) -> String {
      let bytes = (0..text.len()).step_by(2).map(|at| u8::from_str_radix(&text[at..at + 2], 16).unwrap());
      String::from_utf8(bytes.collect()).unwrap()
    }
    fn encode(text: &str) -> String { text.bytes().map(|byte| format!("{:02x}", byte)).collect() }
    fn main() {
      for line in std::io::stdin().lines().map(Result::unwrap) {
        let (name, text) = line.trim_end_matches(';').split_once(" # ").unwrap();
        let (position, value): (Option<usize>, Option<String>) = match name { ${each(lists, call)} _ => panic!() };
        println!("{} {}", position.map_or(-1, |at| at as i64), value.unwrap_or_default());
      }
    }`;
}

function goCaller(lists) {
  const call = (list) => {
    const key = isText(list) ? 'string(bytes)' : list.isUnsigned ? 'unsigned' : 'signed';
    const format = list.values === 'string' ? '%x' : '%d';
    return `case "${list.name}": fmt.Fprint(out, ${list.name}(${key}), " ")
      ${list.values ? `if value, ok := ${list.name}Value(${key}); ok { fmt.Fprintf(out, "${format}", value) }` : ''}`;
  };
  return `package main
    import ("bufio"; "encoding/hex"; "fmt"; "os"; "strconv"; "strings")
    func main() {
      lines, out := bufio.NewScanner(os.Stdin), bufio.NewWriter(os.Stdout)
      lines.Buffer(nil, 1<<20)
      for lines.Scan() {
        name, text, _ := strings.Cut(strings.TrimSuffix(lines.Text(), ";"), " # ")
        bytes, _ := hex.DecodeString(text)
        signed, _ := strconv.ParseInt(text, 10, 64)
        unsigned, _ := strconv.ParseUint(text, 10, 64)
        switch name { ${each(lists, call)} }
        fmt.Fprintln(out)
      }
      out.Flush()
    }`;
}

const className = (name) => name[0].toUpperCase() + name.slice(1);

function javaCaller(lists) {
  const call = (list) => {
    const key = isText(list)
      ? 'new String(HEX.parseHex(text), "UTF-8")'
      : 'new java.math.BigInteger(text).longValue()';
    const lookup = `${className(list.name)}.${list.name}`;
    return `case "${list.name}" -> ${lookup}(${key}) + " " + show(${list.values ? `${lookup}Value(${key})` : 'null'});`;
  };
  return `public class Caller {
    static final java.util.HexFormat HEX = java.util.HexFormat.of();
    static String show(Object value) throws Exception {
      return value == null ? "" : value instanceof String text ? HEX.formatHex(text.getBytes("UTF-8")) : value.toString();
    }
    public static void main(String[] args) throws Exception {
      for (String line : new String(System.in.readAllBytes()).split(";\\n")) {
        String name = line.split(" # ")[0], text = line.substring(name.length() + 3);
        System.out.println(switch (name) { ${each(lists, call)} default -> throw new Error(name); });
      }
    }
  }`;
}

function csharpCaller(lists) {
  const call = (list) => {
    const key = isText(list) ? 'Decode(text)' : `${list.isUnsigned ? 'ulong' : 'long'}.Parse(text)`;
    const lookup = `${className(list.name)}.${list.name}`;
    const value = `${list.values === 'string' ? 'string' : 'long'} value;
      if (${lookup}Value(${key}, out value)) answers.Append(Show(value));`;
    return `case "${list.name}": { answers.Append(${lookup}(${key}) + " "); ${list.values ? value : ''} break; }`;
  };
  return `using System; using System.Text;
    class Caller {
      static string Decode(string text) {
        var bytes = new byte[text.Length / 2];
        for (int at = 0; at < bytes.Length; at++) bytes[at] = Convert.ToByte(text.Substring(2 * at, 2), 16);
        return Encoding.UTF8.GetString(bytes);
      }
      static string Show(long value) { return value.ToString(); }
      static string Show(string value) { return BitConverter.ToString(Encoding.UTF8.GetBytes(value)).Replace("-", "").ToLower(); }
      static void Main() {
        var answers = new StringBuilder();
        for (string line; (line = Console.ReadLine()) != null; answers.Append("\\n")) {
          string name = line.Split(' ')[0], text = line.Substring(name.Length + 3).TrimEnd(';');
          switch (name) { ${each(lists, call)} }
        }
        Console.Write(answers);
      }
    }`;
}

function javascriptCaller(lists) {
  const keyOf = (list) =>
    isText(list)
      ? "(text) => Buffer.from(text, 'hex').toString()"
      : list.isWide
        ? 'BigInt'
        : 'Number';
  return `import { readFileSync } from 'node:fs';
    const modules = { ${each(lists, (list) => `${list.name}: [await import('./${list.name}.mjs'), ${keyOf(list)}],`)} };
    const answers = readFileSync(0, 'utf8').split(';\\n').slice(0, -1).map((line) => {
      const [name, text] = line.split(' # ');
      const [module, keyOf] = modules[name];
      const value = module[name + 'Value']?.(keyOf(text)) ?? '';
      return module[name](keyOf(text)) + ' ' + (typeof value === 'string' ? Buffer.from(value).toString('hex') : value);
    });
    console.log(answers.join('\\n'));`;
}

function pythonCaller(lists) {
  return `import sys, importlib
integers = ${JSON.stringify(lists.filter((list) => !isText(list)).map(({ name }) => name))}
for line in sys.stdin:
    name, text = line[:-2].split(" # ")
    module = importlib.import_module(name)
    key = int(text) if name in integers else bytes.fromhex(text).decode()
    value = getattr(module, name + "_value", lambda key: None)(key)
    print(getattr(module, name)(key), "" if value is None else value.encode().hex() if isinstance(value, str) else value)
`;
}

export const TSC = [process.execPath, path.resolve('node_modules/typescript/bin/tsc')];
const STRICT_TS =
  '--strict --noUncheckedIndexedAccess --noUnusedLocals --noUnusedParameters --target es2020 --lib es2020';

/** `commands` takes the exported files. Its last command runs the caller. */
export const toolchains = {
  C99: {
    lang: 'c',
    fileOf: (name) => `${name}.h`,
    caller: ['caller.c', cCaller],
    commands: () => [['cc', '-std=c99', '-funsigned-char', ...STRICT_C, 'caller.c'], ['./a.out']],
  },
  'C as C++17': {
    lang: 'c',
    fileOf: (name) => `${name}.h`,
    caller: ['caller.cpp', cCaller],
    commands: () => [
      ['c++', '-std=c++17', '-fsigned-char', ...STRICT_C, 'caller.cpp'],
      ['./a.out'],
    ],
  },
  'C++17': {
    lang: 'cpp',
    fileOf: (name) => `${name}.h`,
    caller: ['caller.cpp', cppCaller],
    commands: () => [['c++', '-std=c++17', ...STRICT_C, 'caller.cpp'], ['./a.out']],
  },
  Rust: {
    lang: 'rust',
    fileOf: (name) => `${name}.rs`,
    caller: ['caller.rs', rustCaller],
    commands: () => [['rustc', '--edition=2021', '-Dwarnings', 'caller.rs'], ['./caller']],
  },
  Go: {
    lang: 'go',
    fileOf: (name) => `${name}.go`,
    caller: ['caller.go', goCaller],
    commands: (files) => [
      ['go', 'vet', 'caller.go', ...files],
      ['sh', '-c', `! gofmt -d ${files.join(' ')} 2>&1 | grep .`],
      ['go', 'run', 'caller.go', ...files],
    ],
  },
  Java: {
    lang: 'java',
    fileOf: (name) => `${className(name)}.java`,
    caller: ['Caller.java', javaCaller],
    commands: (files) => [
      ['javac', '-Xlint:all', '-Werror', 'Caller.java', ...files],
      ['java', 'Caller'],
    ],
  },
  'C#': {
    lang: 'csharp',
    fileOf: (name) => `${className(name)}.cs`,
    caller: ['Caller.cs', csharpCaller],
    commands: (files) => [
      ['mcs', '-langversion:6', '-checked', '-warn:4', '-warnaserror', 'Caller.cs', ...files],
      ['mono', 'Caller.exe'],
    ],
  },
  JavaScript: {
    lang: 'js',
    fileOf: (name) => `${name}.mjs`,
    caller: ['caller.mjs', javascriptCaller],
    commands: () => [[process.execPath, 'caller.mjs']],
  },
  TypeScript: {
    lang: 'ts',
    fileOf: (name) => `${name}.mts`,
    caller: ['caller.mjs', javascriptCaller],
    commands: (files) => [
      [...TSC, ...STRICT_TS.split(' '), ...files],
      [process.execPath, 'caller.mjs'],
    ],
  },
  Python: {
    lang: 'python',
    fileOf: (name) => `${name}.py`,
    caller: ['caller.py', pythonCaller],
    commands: () => [['python3', '-W', 'error', 'caller.py']],
  },
};

export function answersOf({ caller: [file, write], fileOf, commands }, folder, lists, input) {
  writeFileSync(path.join(folder, file), write(lists));
  const steps = commands(lists.map(({ name }) => fileOf(name)));
  steps.slice(0, -1).forEach((step) => runIn(folder, step));
  return runIn(folder, steps.at(-1), input).split('\n').slice(0, -1);
}
