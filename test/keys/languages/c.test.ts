import { checkReading } from '../../support/reading';

const code = String.raw;
const AB = ['a', 'b'];

describe('C and C++', () => {
  checkReading('keys.c', [
    [
      'strings',
      code`const char *x[] = {"a" /**/ "b", "\xc3" "\xa9", "\101\0z", L"\xe9x", "NULL", NULL};`,
      ['ab', 'é', 'A\0z', 'éx', 'NULL'],
    ],
    [
      'records with an end mark',
      `struct op x[] = { {"a", 1, 2}, {"b", F(3)}, {NULL, 0} };`,
      AB,
      { values: ['1, 2', 'F(3)'] },
    ],
    ['a zero as the end mark', `struct op x[] = { {"a", 1}, {"b", 2}, {0} };`, AB],
    ['a zero among integers', `int x[] = {010, 0x1Fu, -5L, 1'000, 0};`, [8, 31, -5, 1000, 0]],
    [
      'a NULL in the middle',
      `char *x[] = {"a",\nNULL, "b"};`,
      AB,
      { problems: [/^2: NULL is not/] },
    ],
    ['designators', `char *x[] = { [OP_A] = "a", [OP_B] = "b" };`, AB],
    [
      'designated fields',
      `struct op x[] = { {.name = "a", .id = 1}, {.id = 2, .name = "b"} };`,
      AB,
    ],
    [
      'records that start with a constant',
      `struct op x[] = { {OP_A, "a"}, {OP_B, "b"} };`,
      AB,
      { values: ['OP_A', 'OP_B'] },
    ],
    [
      'conditionals',
      `#include "no.h"\nchar *x[] = {\n#ifdef A\n"a",\n#endif\n#if 0\n"no",\n#else\n"b",\n#endif\n};`,
      AB,
    ],
    ['an enum', `typedef enum { a = 1 << 2, b } e;`, AB, { values: ['1 << 2', undefined] }],
    [
      'case labels',
      `int f(int x) { switch (x) { case 1: case -2: return 9; default: return 8; } }`,
      [1, -2],
    ],
    [
      'an X macro',
      `#define WORDS(X) \\\n  X("a", 1) \\\n  X("b", 2)\n`,
      AB,
      { values: ['1', '2'] },
    ],
    [
      'an X macro with comments',
      `#define WORDS(X) \\\n  X("a", 1) /* "no" */ \\\n  X("b", 2) /* no */\n`,
      AB,
    ],
    [
      'directives as keys',
      `char *x[] = {"#if 0", "#else", "#define A"};`,
      ['#if 0', '#else', '#define A'],
    ],
    [
      'a macro beside another list',
      `int no[] = {1};\n#define W(X) X("a") /* c */ \\\r\n X(¦"b")\n`,
      AB,
    ],
    [
      'a raw string that runs on past its macro',
      `#define WORDS "a", "b", R"(\n")"`,
      AB,
      { problems: [/^1: This quote is never closed/] },
    ],
    ['an X macro of names', `#define WORDS X(a) X(b)\n`, AB],
    ['a macro that is a list', `#define WORDS "a", \\\n "b"\n`, AB],
    ['a macro that is an initialiser', `#define WORDS { "a", "b" }\n`, AB],
    ['a macro in a string', `char *x[] = {"a",\n"%" PRId64, "b"};`, AB, { problems: [/^2: /] }],
    [
      'an open quote',
      `char *x[] = {\n"a",\n"open,\n"b",\n};`,
      AB,
      { problems: [/^3: This quote is never closed/] },
    ],
  ]);
  checkReading('keys.cpp', [
    [
      'a map',
      `const std::map<std::string, int> x = {{"a", 1}, {"b", 2}};`,
      AB,
      { values: ['1', '2'] },
    ],
    ['a map of one', `const std::map<std::string, int> x = {{"a", 1}};`, ['a']],
    ['doubled braces', `constexpr std::array<std::string_view, 2> x{{"a"sv, "b"sv}};`, AB],
    ['doubled braces around records', `std::array<Op, 2> x{{{"a", 1}, {"b", 2}}};`, AB],
    ['raw strings', code`std::vector<std::string> x{R"(\n")", u8R"y(a)")y"};`, ['\\n"', 'a)"']],
    ['a scoped enum', `enum class E : int { a, b = 2 };`, AB],
  ]);
});
