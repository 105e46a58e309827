// Put the cursor in the list, then run
// "Keyscope: Build Perfect Hash from Selection".
export const SQL_KEYWORDS = [
  'add', 'all', 'alter', 'analyze', 'and',
  'any', 'array', 'as', 'asc', 'begin',
  'between', 'bigint', 'boolean', 'both', 'by',
  'cascade', 'case', 'cast', 'char', 'check',
  'collate', 'column', 'commit', 'constraint', 'create',
  'cross', 'current', 'cursor', 'database', 'date',
  'decimal', 'declare', 'default', 'delete', 'desc',
  'distinct', 'drop', 'else', 'end', 'escape',
  'except', 'exists', 'explain', 'false', 'fetch',
  'filter', 'float', 'for', 'foreign', 'from',
  'full', 'grant', 'group', 'having', 'in',
  'index', 'inner', 'insert', 'integer', 'intersect',
  'interval', 'into', 'is', 'join', 'key',
  'left', 'like', 'limit', 'natural', 'not',
  'null', 'offset', 'on', 'or', 'order',
  'outer', 'over', 'partition', 'primary', 'references',
  'returning', 'revoke', 'right', 'rollback', 'select',
  'set', 'table', 'then', 'true', 'union',
  'unique', 'update', 'using', 'values', 'view',
  'when', 'where', 'window', 'with', 'zone',
];

// Hover a key above to see where it landed,
// or this one to see a lookup miss.
export const NOT_A_KEYWORD = 'banana';
