# Wound this far, it binds on its rod and does not last a million cycles.
type: torsion
drawing: {number: TS-0121, revision: B, title: Ratchet spring}
material: EN 10270-1 DH
wire_diameter: 1.2
inner_diameter: 8 ±0.25
active_coils: 5.25
body_length: 7.5
free_angle: 90 ±4
direction: winding
loads: [{angle: 20}, {angle: 95}]
service: {cycles: 1e6, rod: 7.6}
