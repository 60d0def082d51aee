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

examples:
  - name: At the limit in bending
    spec: {loads: [{force: 144.286}]}
    expect: {hook_bending: pass}
  - name: Over the limit in bending
    spec: {loads: [{force: 144.287}]}
    expect: {hook_bending: fail}
  - name: Stainless hooks
    spec: {material: '1.4310'}
    expect: {hook_bending.limit: 935.00}
  - name: At the limit in torsion
    spec: {loads: [{force: 129.254}]}
    expect: {hook_torsion: pass}
  - name: Over the limit in torsion
    spec: {loads: [{force: 129.255}]}
    expect: {hook_torsion: fail}
  - name: Between two loads
    spec: {loads: [{force: 30}, {force: 90}], service: {cycles: 1e7}}
    expect:
      body_safety: 1.3940
      hook_bending_safety: 1.1906
      hook_torsion_safety: 1.2166
      fatigue: pass
      hook_fatigue: pass
  - name: The body at its limit, from zero
    spec: {loads: [{force: 100.598}], service: {cycles: 1e7}}
    expect: {fatigue: pass, hook_fatigue: fail}
  - name: The body over it
    spec: {loads: [{force: 100.599}], service: {cycles: 1e7}}
    expect: {fatigue: fail}
  - name: The hook at its limit in bending
    spec: {loads: [{force: 87.722}], service: {cycles: 1e7}}
    expect: {hook_fatigue: pass}
  - name: A sharp bend at its limit in torsion
    spec: {loops: {bend_radius: 1}, loads: [{force: 68.981}], service: {cycles: 1e7}}
    expect: {hook_fatigue: pass}
  - name: The spec's own line for the body
    spec: {material: {name: SH, goodman: {at_zero: 100, slope: 0.5, plateau: 200}}, service: {cycles: 1e7}}
    expect: {fatigue: fail, fatigue.limit: 100.00}
  - name: A loop wider than the coil has a longer lever
    spec: {loops: {inner_radius: 12}}
    expect: {hook_bending.value: 1452.1}
  - name: No load at all
    spec: {loads: [{force: 0}], service: {cycles: 1e7}}
    expect: {body_safety: 1000.0}
  - name: Zimmerli's data are for steel
    spec: {material: CuSn6, service: {cycles: 1e7}}
    expect: {fatigue: undetermined}
  - name: And for wire under 10 mm
    spec: {wire_diameter: 10, outer_diameter: 80, service: {cycles: 1e7}}
    expect: {fatigue: undetermined}
  - name: And for strong wire
    spec: {material: {name: SH, tensile_strength: 560}, service: {cycles: 1e7}}
    expect: {fatigue: undetermined}
