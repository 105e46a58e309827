import { checkReading } from '../../support/reading';

const code = String.raw;
const AB = ['a', 'b'];

describe('Rust', () => {
  checkReading('keys.rs', [
    [
      'strings',
      code`const X: &[&'static str] = &["\x41\u{1F_642}", r#"a"\n"#, b"\xc3\xa9", "l\
    m"];`,
      ['A🙂', 'a"\\n', 'é', 'lm'],
    ],
    ['vec!', `fn f() { println!("no"); let x = vec!["a".to_string(), String::from("b")]; }`, AB],
    [
      'tuples',
      `fn f() { let x = HashMap::from([("a", 1), ("b", 2)]); }`,
      AB,
      { values: ['1', '2'] },
    ],
    ['structs', `static X: [Op; 2] = [Op { name: "a", id: 1 }, Op { name: "b", id: 2 }];`, AB],
    [
      'a macro map',
      `static X: Map = phf_map! { "a" => [1, 2], Name::new("b") => f(3, 4) };`,
      AB,
      { values: ['[1, 2]', 'f(3, 4)'] },
    ],
    [
      'a list deep in a macro',
      `lazy_static! { static ref X: Vec<&'static str> = vec!["a", "b"]; }`,
      AB,
    ],
    ['an enum', `#[derive(Debug)]\nenum E { /// doc\n #[default] a, b(u8, u8) }`, AB],
    [
      'a match',
      `fn f(x: &str) -> u8 { match x { "a" | "b" => 1, "c" if y => { 2 } other => 3 } }`,
      ['a', 'b', 'c'],
    ],
    ['integers', 'const X: [i64; 4] = [1_000i64, -0x1f_i64, 0b11, 017];', [1000, -31, 3, 17]],
    [
      'an open quote',
      `const X: &[&str] = &[\n"a",\n"open,\n"b",\n];`,
      AB,
      { problems: [/^3: This quote is never closed/] },
    ],
  ]);
});
