// A hash table whose hash looks only at the length and the first letter.
// Set a breakpoint on the line marked "stop here", start "JavaScript: a poor hash",
// and run "Keyscope: Inspect Variable…" on `table`.
class Table {
  constructor() {
    this.buckets = new Array(8).fill(null);
    this.size = 0;
  }

  add(key) {
    if (++this.size > this.buckets.length * 1.5) {
      const old = this.chains().flat();
      this.buckets = new Array(2 * this.buckets.length).fill(null);
      old.forEach((other) => this.link(other));
    }
    this.link(key);
  }

  link(key) {
    const bucket = (key.length + key.charCodeAt(0)) % this.buckets.length;
    this.buckets[bucket] = { key, next: this.buckets[bucket] };
  }

  chains() {
    return this.buckets.map((head) => {
      const keys = [];
      for (let node = head; node; node = node.next) keys.push(node.key);
      return keys;
    });
  }
}

const table = new Table();
for (const key of ['if', 'else', 'while', 'return']) table.add(key);
for (let id = 1; id <= 7; id++) table.add(`user${id}`);
table.add('user8'); // stop here
table.add('user9'); // grows
table.chains().forEach((keys, bucket) => console.log(`bucket ${bucket}:`, ...keys));
