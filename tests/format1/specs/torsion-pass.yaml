# The torsion spring of the Anccem guide, at an index of 15.
type: torsion
drawing: {number: TS-0120, revision: A, title: Flap spring}
material: EN 10270-1 DH
wire_diameter: 1.2
mean_diameter: 18
active_coils: 6.375
free_angle: 225 ±9.3
direction: winding
legs: [31 ±0.74, 20 ±0.74]
bends:
  - {angle: 90 ±2.8}
loads:
  - {angle: 90, torque: 91 ±40}
service: {cycles: 5000, rod: 15}
