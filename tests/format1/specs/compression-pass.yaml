# A static spring that passes the default rule sets.
type: compression
drawing: {number: CS-2210, revision: A, title: Valve seat spring}
material: EN 10270-1 DH
wire_diameter: 2.5
mean_diameter: 20
total_coils: 10.5
free_length: 60
ends: closed_ground
loads:
  - {length: 40, force: 117 ±15}
service: {cycles: 1000, seating: fixed_fixed}
