// Programs and files that come from the system, not from npm.
import { existsSync } from 'node:fs';
import { fail, findOnPath, OUTPUT_TO_STDERR, run } from './shell.mjs';

export function findBrowser() {
  const names = ['chromium', 'chromium-browser', 'google-chrome'];
  return process.env.KEYSCOPE_BROWSER ?? names.map(findOnPath).find(Boolean);
}

function hasHeader(name) {
  const folders = ['/usr/include', '/usr/local/include', '/opt/homebrew/include'];
  return folders.some((folder) => existsSync(`${folder}/${name}`));
}

/** By Debian's package name, how to tell that it is there. */
const IS_INSTALLED = {
  chromium: findBrowser,
  'g++': () => findOnPath('c++'),
  gcc: () => findOnPath('cc'),
  gperf: () => findOnPath('gperf'),
  graphviz: () => findOnPath('dot'),
  'golang-go': () => findOnPath('go'),
  delve: () => findOnPath('dlv'),
  gdb: () => findOnPath('gdb'),
  rustc: () => findOnPath('rustc'),
  'default-jdk-headless': () => findOnPath('javac'),
  'mono-mcs': () => findOnPath('mcs'),
  make: () => findOnPath('make'),
  cmake: () => findOnPath('cmake'),
  meson: () => findOnPath('meson'),
  'ninja-build': () => findOnPath('ninja'),
  'python3-debugpy': () => existsSync('/usr/lib/python3/dist-packages/debugpy'),
  'lldb-19': () => findOnPath('lldb-dap-19'),
  'clang-19': () => findOnPath('clang++-19'),
  'libc++-19-dev': () => existsSync('/usr/lib/llvm-19/include/c++/v1/map'),
  'libc++abi-19-dev': () => existsSync('/usr/lib/llvm-19/include/c++/v1/cxxabi.h'),
  'uthash-dev': () => hasHeader('uthash.h'),
  'python3-sortedcontainers': () => existsSync('/usr/lib/python3/dist-packages/sortedcontainers'),
  time: () => existsSync('/usr/bin/time'),
  procps: () => findOnPath('pgrep'),
  python3: () => findOnPath('python3'),
  'libcmph-dev': () => hasHeader('cmph.h'),
  'wamerican-insane': () => existsSync('/usr/share/dict/american-english-insane'),
};

/** What exported code is built with, and compared to. */
export const TOOLCHAINS = [
  'gcc',
  'g++',
  'gperf',
  'make',
  'cmake',
  'meson',
  'ninja-build',
  'golang-go',
  'rustc',
  'default-jdk-headless',
  'mono-mcs',
  'python3',
];

/** The debuggers, and what the programs that they run in tests are built with and from. */
export const DEBUGGERS = [
  'chromium',
  'python3-debugpy',
  'python3-sortedcontainers',
  'lldb-19',
  'gcc',
  'g++',
  'clang-19',
  'libc++-19-dev',
  'libc++abi-19-dev',
  'uthash-dev',
  'gdb',
  'golang-go',
  'delve',
  'default-jdk-headless',
];

/** Installs what is missing if this is root on Debian, and otherwise names it and fails. */
export function ensureSystemPackages(names) {
  const missing = names.filter((name) => !IS_INSTALLED[name]());
  if (missing.length === 0) {
    return;
  }
  if (process.getuid?.() !== 0 || !findOnPath('apt-get')) {
    fail(`Missing: ${missing.join(', ')}. On Debian: sudo apt-get install ${missing.join(' ')}`);
  }
  const options = {
    stdio: OUTPUT_TO_STDERR,
    env: { ...process.env, DEBIAN_FRONTEND: 'noninteractive' },
  };
  run('apt-get', ['update', '-qq'], options);
  run('apt-get', ['install', '-y', '-qq', ...missing], options);
}
