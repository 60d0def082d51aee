# Its hooks are bent too sharply, and break by fatigue before the body does.
type: extension
drawing: {number: ES-0411, revision: D, title: Shutter spring}
material: EN 10270-1 DH
wire_diameter: 2
outer_diameter: 16 ±0.1
free_length: 121 ±2
body_length: 98
active_coils: 48
initial_tension: 20
loops: {type: full_german, bend_radius: 1}
loads: [{force: 30}, {force: 105}]
service: {cycles: 1e6}
