# Runs inside the debugged Python program, and writes a variable out as src/protocol/captures.ts
# describes. It runs no property, iterator or __repr__ of the program's.
import array
import base64
import collections
import ctypes
import itertools
import json
import sys
import sysconfig
import types

LONGEST_STRING = 16000
WORD = ctypes.sizeof(ctypes.c_void_p)
SEQUENCES = (list, tuple, collections.deque, array.array, bytearray, range)
KEYED = (dict, set, frozenset)
OPAQUE = (type, types.ModuleType, types.FunctionType, types.MethodType, types.BuiltinFunctionType)
NOT_PLAIN = object()


def plain(value):
    kind = type(value)
    if value is None:
        return None
    if kind is str:
        return value if len(value) <= LONGEST_STRING else value[:LONGEST_STRING] + "…"
    if kind is int and value.bit_length() <= 4096:
        return value if abs(value) < 2**53 else {"big": str(value)}
    if kind in (float, bool, bytes, complex):
        return {"text": repr(value)[:LONGEST_STRING]}
    return {"text": kind.__name__} if issubclass(kind, OPAQUE) else NOT_PLAIN


def label(key):
    """A key of a table, which is drawn and not followed."""
    value = plain(key)
    if value is not NOT_PLAIN:
        return value
    if type(key) is tuple and all(plain(item) is not NOT_PLAIN for item in key):
        return {"text": repr(key)[:LONGEST_STRING]}
    return {"text": "%s at %#x" % (type(key).__name__, id(key))}


def fields_of(value):
    fields = {}
    for kind in type(value).__mro__:
        for name, member in vars(kind).items():
            is_slot = isinstance(member, types.MemberDescriptorType)
            if is_slot or (name == "__dict__" and isinstance(member, types.GetSetDescriptorType)):
                try:
                    content = member.__get__(value)
                except AttributeError:
                    continue
                fields.update(content if name == "__dict__" else {name: content})
    return fields


def capture_heap(root, most_objects, most_items):
    queue, ids, objects = [root], {id(root): 0}, []

    def value_of(value):
        result = plain(value)
        if result is not NOT_PLAIN:
            return result
        if id(value) not in ids:
            ids[id(value)] = len(queue)
            queue.append(value)
        return {"ref": ids[id(value)]}

    while len(objects) < min(len(queue), most_objects) and most_items > 0:
        value = queue[len(objects)]
        described = {"type": type(value).__name__, "fields": []}
        base = next((kind for kind in SEQUENCES + KEYED if issubclass(type(value), kind)), None)
        if base:
            items = itertools.islice(base.__iter__(value), most_items)
            described["items"] = [value_of(item) for item in items]
            if len(described["items"]) < base.__len__(value):
                described["length"] = base.__len__(value)
            if base in KEYED:
                described["isKeyed"] = True
            if base in (array.array, bytearray):
                described["bits"] = 8 * getattr(value, "itemsize", 1)
        else:
            described["fields"] = [[str(name), value_of(item)] for name, item in fields_of(value).items()]
        most_items -= len(described.get("items", described["fields"]))
        objects.append(described)
    return {"kind": "heap", "objects": objects}


class UnknownLayout(Exception):
    pass


def require(condition):
    if not condition:
        raise UnknownLayout()


def words_at(address, count):
    return (ctypes.c_ssize_t * count).from_address(address)[:]


def set_cells(value, size):
    """Yields the number of cells, and then (cell, address of the key, hash) for each one in use."""
    filled, used, mask, table = words_at(id(value) + object.__basicsize__, 4)
    require(used == size <= filled <= mask and mask & (mask + 1) == 0)
    yield mask + 1
    words = words_at(table, 2 * (mask + 1))
    for cell in range(mask + 1):
        address, hashed = words[2 * cell], words[2 * cell + 1]
        if address:
            yield cell, None if hashed == -1 else address, hashed


def dict_cells(value, size):
    """The same for the index table of a dict, as CPython has laid it out since 3.11."""
    require(sys.version_info >= (3, 11) and WORD == 8)
    used, _, keys, split_values = words_at(id(value) + object.__basicsize__, 4)
    require(used == size and not split_values)
    size_bits, index_bits, kind = ctypes.string_at(keys + 8, 3)
    entry_count = words_at(keys + 24, 1)[0]
    require(3 <= size_bits <= index_bits <= size_bits + 3 and kind < 2 and size <= entry_count <= 1 << size_bits)
    yield 1 << size_bits
    index_type = (ctypes.c_int8, ctypes.c_int16, ctypes.c_int32, ctypes.c_int64)[index_bits - size_bits]
    has_hashes = kind == 0
    width = 3 if has_hashes else 2
    entries = words_at(keys + 32 + (1 << index_bits), width * entry_count)
    for cell, entry in enumerate((index_type * (1 << size_bits)).from_address(keys + 32)[:]):
        require(-2 <= entry < entry_count)
        if entry == -2:
            yield cell, None, None
        elif entry >= 0:
            yield cell, entries[width * entry + width - 2], entries[width * entry] if has_hashes else None


def capture_table(value, base, most_items):
    # No address is ever followed: each must be that of a key which the container itself gives.
    require(sys.implementation.name == "cpython" and not sysconfig.get_config_var("Py_GIL_DISABLED"))
    size = base.__len__(value)
    require(size <= most_items)
    keys = {id(key): key for key in base.__iter__(value)}
    cells = (dict_cells if base is dict else set_cells)(value, size)
    length = next(cells)
    entries, tombstones = [], []
    for cell, address, hashed in cells:
        if address is None:
            tombstones.append(cell)
            continue
        require(address in keys)
        key = keys[address]
        entries.append([cell, label(key), (str.__hash__(key) if hashed is None else hashed) % length])
    require(len(entries) == size)
    return {
        "kind": "table",
        "runtime": "CPython " + base.__name__,
        "isChained": False,
        "length": length,
        "size": size,
        "entries": entries,
        "tombstones": tombstones,
    }


def capture(value, most_objects, most_items):
    base = next((kind for kind in KEYED if issubclass(type(value), kind)), None)
    if plain(value) is not NOT_PLAIN:
        result = None
    elif not base:
        result = capture_heap(value, most_objects, most_items)
    else:
        try:
            result = capture_table(value, base, most_items)
        except UnknownLayout:
            result = capture_heap(value, most_objects, most_items)
            result["note"] = "This %s is too large, or has a layout that Keyscope does not know." % base.__name__
    return "<<%s>>" % base64.b64encode(json.dumps(result, separators=(",", ":")).encode()).decode()
