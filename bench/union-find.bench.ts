// Union-find beside the npm package of that name, which takes only the elements 0 to n − 1.
import PeerUnionFind from 'union-find';
import { UnionFind } from '../src/structures';
import { Random } from '../src/structures/core/random';
import { bestNanoseconds, printTable, printTarget } from './measure';

const COUNT = 1_000_000;
const ROUNDS = 5;

const random = new Random(1);
const numbered = Array.from({ length: COUNT }, (_, element) => element);
const scattered = numbered.map(() => random.word() >>> 0);
const picks = Array.from({ length: 3 * COUNT }, () => random.below(COUNT));

/** Each returns how many finds met their own element, which is the number of roots among them. */
function runOurs(elements: number[], keys: number[]): number {
  const blocks = new UnionFind(elements);
  let roots = 0;
  for (let pick = 0; pick < keys.length; pick += 3) {
    blocks.union(keys[pick], keys[pick + 1]);
    roots += Number(blocks.find(keys[pick + 2]) === keys[pick + 2]);
  }
  return roots;
}

function runPeer(): number {
  const blocks = new PeerUnionFind(COUNT);
  let roots = 0;
  for (let pick = 0; pick < picks.length; pick += 3) {
    blocks.link(picks[pick], picks[pick + 1]);
    roots += Number(blocks.find(picks[pick + 2]) === picks[pick + 2]);
  }
  return roots;
}

/** For other elements, the peer's user has to number them first. */
function runPeerWithMap(elements: number[], keys: number[]): number {
  const numbers = new Map<number, number>();
  elements.forEach((element, number) => numbers.set(element, number));
  const blocks = new PeerUnionFind(COUNT);
  const numberOf = (pick: number): number => numbers.get(keys[pick]) ?? 0;
  let roots = 0;
  for (let pick = 0; pick < keys.length; pick += 3) {
    blocks.link(numberOf(pick), numberOf(pick + 1));
    roots += Number(elements[blocks.find(numberOf(pick + 2))] === keys[pick + 2]);
  }
  return roots;
}

const time = (work: () => void): number => bestNanoseconds(ROUNDS, 2 * COUNT, work);
const ours = time(() => runOurs(numbered, picks));
const peer = time(runPeer);
const scatteredPicks = picks.map((pick) => scattered[pick]);
const anyKeys = time(() => runOurs(scattered, scatteredPicks));

const peerWithMap = time(() => runPeerWithMap(scattered, scatteredPicks));

printTable(
  `Set-up, ${COUNT} random unions and as many finds, best of ${ROUNDS} rounds, in ns each`,
  {
    'elements 0 to n − 1': { keyscope: ours, 'union-find': peer },
    'random 32-bit elements, the peer with a Map': { keyscope: anyKeys, 'union-find': peerWithMap },
  },
);
printTarget('time / union-find, 0 to n − 1', ours / peer, 1);
printTarget('time / union-find, random elements', anyKeys / peerWithMap, 1);
