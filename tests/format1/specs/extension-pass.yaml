# A close-wound spring with initial tension, toleranced to grade 2 of UNI 7900.
type: extension
drawing: {number: ES-0410, revision: A, title: Pedal return spring}
material: EN 10270-1 SH
wire_diameter: 2
outer_diameter: 16 ±0.3
free_length: 121 ±2
active_coils: 48
winding: closed
initial_tension: 20
grade: 2
loops: {type: full_german, height: 11.5, bend_radius: 3, opening: 3 ±1.3, coaxiality: 2.6}
loads:
  - {length: 171, force: 82 ±12}
service: {cycles: 5000}
