# A shot-peened spring for ten million cycles in a bore, judged by EN 13906-1.
type: compression
drawing: {number: CS-3307, revision: C, title: Pump plunger spring, supplier: Example Springs, date: 2026-03-02}
rules: [en-13906, din-2095]
material: EN 10270-2 VDSiCr
wire_diameter: 3 ±0.03
outer_diameter: 24 ±0.4
total_coils: 8.5
free_length: 55
ends: closed_ground
hand: right
shot_peened: true
squareness: 2.8
loads:
  - {length: 48, force: 94 ±22}
  - {length: 38, force: 227 ±24}
service: {cycles: 1e7, frequency: 25, temperature: -20..90, seating: fixed_fixed, bore: 25}
