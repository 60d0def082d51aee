# The worked example of the Anccem guide. Its stress is too high, and its free length too tight for the Cpk.
type: compression
drawing: {number: CS-1042, revision: B, title: Latch return spring}
material: EN 10270-1 SH
wire_diameter: 2
outer_diameter: 27
free_length: 88 ±1.5
total_coils: 7
ends: closed_ground
loads:
  - {length: 21, force: 140 ±12}
cpk: 1.25
service: {cycles: 1000, seating: fixed_fixed}
