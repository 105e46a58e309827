export { BitVector, type BitVectorOptions } from './bit-vector';
export type { IntegerMapOptions, IntegerSetOptions } from './integer-set';
export { PackedBTree, type PackedBTreeOptions } from './packed/packed-b-tree';
export { PackedSet } from './packed/packed-set';
export { BinaryTrie } from './tries/binary-trie';
export { XFastTrie } from './tries/x-fast-trie';
export { YFastTrie } from './tries/y-fast-trie';
export { VanEmdeBoasTree, type VanEmdeBoasOptions } from './van-emde-boas/van-emde-boas';
