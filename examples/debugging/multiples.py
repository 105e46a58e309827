# CPython hashes an integer to itself and keeps the low bits, so multiples of 1024
# all start at cell 0.
# Set a breakpoint on the line marked "stop here", start "Python: multiples of 1024",
# and run "Keyscope: Inspect Variable…" on `pages`.
pages = {1024 * page for page in range(1, 18)}
pages.add(1024 * 18)  # stop here
pages.add(1024 * 19)  # grows
pages.discard(1024)

# A set gives its keys in the order of its cells.
print("cells:", *pages)
