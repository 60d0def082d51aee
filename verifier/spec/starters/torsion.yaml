# Units are mm, N, N/mm², °C and Hz unless a value names another (0.105 in, 14 daN).
# Write tolerances as on the drawing: 60 ±1.5, 27 +0.2/-0.1, 117 ±8%, 28 max.
type: torsion
drawing: {number: TS-0001, revision: A, title: My spring}
material: EN 10270-1 DH     # `spring-verifier materials` lists the others
wire_diameter: 1.2
mean_diameter: 18           # or outer_diameter, or inner_diameter
active_coils: 6.375
free_angle: 225 ±10         # between the legs
direction: winding          # or unwinding
legs: [31 ±0.8, 20 ±0.8]
# bends: [{radius: 2, angle: 90 ±6}]
# coil_gap: 0
loads:                      # angle from the free position, torque (N·mm) or both
  - {angle: 90}
service:
  cycles: 1000              # or duty: static, dynamic
  rod: 15
  # bore: 21
