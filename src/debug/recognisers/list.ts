// Nodes with one link onward: lists and rings, singly or doubly linked, with or without sentinels.
import type { HeapValue } from '../../protocol/heap';
import { countOf } from '../../wording/wording';
import type { Bucket, Cell } from '../../structures/core/layout';
import { isNothing, isReference, isSameObject } from '../heap/values';
import { listPicture } from '../pictures/lists';
import { isDirectLinkName } from '../recognition/branches';
import { cellOfEnd, ChainWalker, type ChainEnd } from '../recognition/chains';
import { Chooser } from '../recognition/chooser';
import { arrowsTo, DETACHED, nodesOfOtherVariables } from '../recognition/detached';
import { entryFormOf, fieldNamesIn } from '../recognition/entries';
import { REVISITS } from '../recognition/grown-tree';
import { doubtsOnInnerChains } from '../recognition/hidden-links';
import { keylessNodesOf } from '../recognition/keyless-nodes';
import { areAlike } from '../recognition/kinship';
import { hints } from '../recognition/names';
import { Strength, type Proposal, type Reading } from '../recognition/recogniser';
import { countsIn, type Site } from '../recognition/sites';
import { namesStart, skeletonAt, type Skeleton } from '../recognition/skeleton';

/** Where names do not tell a list's direction, the link that is declared last is taken to lead on. */
const COST_OF_AN_UNLIKELY_START = 0.2;

interface Chain {
  nodes: HeapValue[];
  end?: ChainEnd;
}

function chainFrom(walker: ChainWalker, first: HeapValue, { isNode }: Skeleton): Chain {
  const nodes: HeapValue[] = [];
  return { nodes, end: walker.follow(first, nodes, isNode) };
}

function isRing({ nodes, end }: Chain): boolean {
  return isSameObject(end?.node, nodes[0]);
}

/** It has several nodes of its own, while the list has all that it counts. */
function isAnotherList({ sizes }: Site, list: Chain, piece: Chain): boolean {
  const isWhole = sizes.some(({ value }) => value === list.nodes.length);
  return isWhole && piece.nodes.length > 1 && piece.end?.kind !== 'shared';
}

/** A piece that leads to the list's first node goes before it, and any other gets a row of its own. */
function withDetached(
  site: Site,
  skeleton: Skeleton,
  link: string | undefined,
  list: Chain,
): Chain[] {
  const lengthFrom = (first: HeapValue): number =>
    chainFrom(new ChainWalker(site.heap, link), first, skeleton).nodes.length;
  const walker = new ChainWalker(site.heap, link);
  walker.follow(list.nodes[0] ?? null, [], skeleton.isNode);
  const starts = nodesOfOtherVariables(site, skeleton)
    .filter((node) => !walker.has(node))
    .map((node) => ({ node, length: lengthFrom(node) }))
    .sort((first, second) => second.length - first.length);
  const rows = [list];
  for (const { node } of starts) {
    const piece = walker.has(node) ? undefined : chainFrom(walker, node, skeleton);
    if (piece && isSameObject(piece.end?.node, rows[0].nodes[0]) && !isRing(list)) {
      rows[0] = { ...rows[0], nodes: [...piece.nodes, ...rows[0].nodes] };
    } else if (piece && !isAnotherList(site, list, piece)) {
      rows.push(piece);
    }
  }
  return rows;
}

/** A link that is named as one, or that leads back from all nodes. `faults` are those where it does not. */
function backLinkOf(
  { heap }: Site,
  { links }: Skeleton,
  { nodes }: Chain,
  link: string | undefined,
): { back?: string; faults: Set<HeapValue> } {
  const faultsOf = (other: string): HeapValue[] =>
    nodes.slice(1).filter((node, before) => {
      // The sentinel of an intrusive list has its links under other names.
      const target = heap.fieldOf(node, other);
      return (
        (target !== undefined || heap.classOf(node) === heap.classOf(nodes[before])) &&
        !isSameObject(target, nodes[before])
      );
    });
  for (const back of links.filter((other) => other !== link)) {
    const faults = faultsOf(back);
    const mostlyLeadsBack = hints.back(back) && 2 * faults.length < nodes.length - 1;
    if (faults.length === 0 || mostlyLeadsBack) {
      return { back, faults: new Set(faults) };
    }
  }
  return { faults: new Set() };
}

function read(site: Site, skeleton: Skeleton, chooser: Chooser): Reading {
  const { heap } = site;
  const { sample, links, forward, top } = skeleton;
  const link = chooser.chooseField(
    'next',
    'The field that leads onward.',
    fieldNamesIn(heap, sample),
    forward[0],
  );
  const whole = chainFrom(new ChainWalker(heap, link), top, skeleton);
  // A ring needs only its last node, which leads to the first.
  const isKeptByTail = isRing(whole) && hints.tail(site.ownName) && whole.nodes.length > 1;
  const list = isKeptByTail
    ? chainFrom(new ChainWalker(heap, link), whole.nodes[1], skeleton)
    : whole;
  const form = entryFormOf(heap, sample, chooser, {
    without: [...links, link ?? ''],
    areNodes: true,
  });
  const { sentinels, spare, remark } = keylessNodesOf(site, list.nodes, form, chooser);
  const { back, faults } = backLinkOf(site, skeleton, list, link);

  const before = heap.fieldOf(list.nodes[0], back ?? '') ?? null;
  const isStale =
    site.holders.length > 0 &&
    skeleton.isNode(before) &&
    !list.nodes.some((node) => isSameObject(node, before));

  function draw(): ReturnType<Reading['draw']> {
    const members = new Set(
      list.nodes.filter((node) => !sentinels.includes(node) && !spare.has(node)),
    );
    function cellOf(node: HeapValue): Cell {
      const isKeyless =
        sentinels.some((sentinel) => isSameObject(sentinel, node)) &&
        (isNothing(form.keyOf(node)) || isReference(form.keyOf(node)));
      const own = spare.has(node) ? { key: 'spare' } : form.cellOf(node);
      const content = isKeyless ? { key: 'sentinel' } : own;
      return {
        ...content,
        isGuide: !members.has(node) || undefined,
        fault: faults.has(node) ? `Its ${back} does not lead to the node before it.` : undefined,
        pointers: arrowsTo(site, node),
      };
    }
    const chains = withDetached(site, skeleton, link, list);
    const rows = chains.map(({ nodes, end }): Bucket => ({
      cells: [...nodes.map(cellOf), ...(end ? [cellOfEnd(end, { cellOf })] : [])],
    }));
    const caption = [
      `The arrows follow ${link ?? 'no field'}${back ? `, and ${back} leads back` : ''}.`,
      chains.some(({ end }) => end && end.kind !== 'unread') ? REVISITS : '',
      chains.some(({ nodes }) => nodes.some((node) => !members.has(node))) ? DETACHED : '',
    ];
    return listPicture(
      caption.filter(Boolean).join(' '),
      back !== undefined && chains.length === 1,
      rows,
    );
  }
  return {
    what: `a ${back ? 'doubly ' : ''}linked ${isRing(list) ? 'ring' : 'list'}`,
    count: list.nodes.length - sentinels.length - spare.size,
    noun: 'node',
    doubts: doubtsOnInnerChains(site, list.nodes),
    // An unrolled list counts the items in its nodes.
    measures: [
      list.nodes.reduce<number>((total, node) => total + heap.countOf(form.keyOf(node)), 0),
    ].filter(Boolean),
    remarks: [
      remark ?? '',
      isStale ? `The ${back} of its first node leads to a node that is not in it.` : '',
      faults.size > 0 ? `${back} does not lead back in ${countOf(faults.size, 'place')}.` : '',
      back && ![link ?? '', back].some(isDirectLinkName)
        ? 'Its names do not tell which end is the front.'
        : '',
    ],
    containers: isStale ? [before] : [],
    nodes: [...list.nodes, ...(list.end?.kind === 'unread' ? [list.end.node] : [])],
    draw,
  };
}

export function recogniseList(site: Site): Proposal | undefined {
  const skeleton = site.once(skeletonAt);
  if (!skeleton) {
    return undefined;
  }
  const { forward, containerLinks, sample, links, top } = skeleton;
  // Any object may refer to itself or to a partner, or lack another of its kind.
  const isLone =
    skeleton.reached < (site.holders.length > 0 ? 2 : 3) && !forward.some(isDirectLinkName);
  // What counts several items and leads to none is no node.
  const isHolder =
    skeleton.reached === 1 &&
    countsIn(site.heap, site.value).some(({ name, value }) => hints.size(name) && value > 1);
  const hasOwnStart =
    hints.tail(site.ownName) &&
    site.siblings.some(([name, node]) => namesStart(name) && areAlike(site.heap, node, site.value));
  const fits =
    !hasOwnStart &&
    forward.length === 1 &&
    !containerLinks.includes(forward[0]) &&
    !isLone &&
    !(isHolder && site.holders.length === 0);
  const form = entryFormOf(site.heap, sample, new Chooser(), { without: links, areNodes: true });
  const isUnlikely = isNothing(form.keyOf(top)) || forward[0] !== links.at(-1);
  const cost =
    hints.tail(site.ownName) || (isUnlikely && !forward.some(hints.next))
      ? COST_OF_AN_UNLIKELY_START
      : 0;
  return {
    shape: 'list',
    strength: fits ? Strength.fitting - cost : Strength.offered,
    read: (chooser) => read(site, skeleton, chooser),
  };
}
