# Expected figures were calculated from the sources' formulas, apart from the engine.
example_base:
  type: extension
  material: SH
  wire_diameter: 2
  outer_diameter: 16
  active_coils: 48
  free_length: 121
  initial_tension: 20
  loads: [{force: 80}]
  service: {cycles: 1000}
  cpk: 1.25

examples:
  - name: Tolerances that allow the Cpk
    spec: {free_length: 121 ±3, outer_diameter: 16 ±0.45, loads: [{force: 80 ±12.162}]}
    expect: {cpk_free_length: pass, cpk_diameter: pass, "cpk_force[1]": pass}
  - name: Tolerances that do not
    spec: {free_length: 121 ±2.2, outer_diameter: 16 ±0.22, loads: [{force: 80 ±3}]}
    expect: {cpk_free_length: fail, cpk_diameter: fail, "cpk_force[1]": fail}
  - name: No grade 1 over 100 mm
    spec: {outer_diameter: 130 ±2.8, wire_diameter: 10}
    expect: {cpk_diameter: fail}
