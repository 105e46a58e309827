declare module 'union-find' {
  export default class UnionFind {
    constructor(count: number);
    link(first: number, second: number): void;
    find(element: number): number;
  }
}
