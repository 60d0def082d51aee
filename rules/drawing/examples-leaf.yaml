# Expected figures were calculated from the sources' formulas, apart from the engine.
example_base:
  type: leaf
  material: C75
  span: 1000
  leaves: 7
  width: 70
  thickness: 8
  loads: [{force: 10000}]
  service: {duty: static}

examples:
  - name: A sound stack
    expect: {shape: pass}
  - name: Span and length
    spec: {length: 500}
    expect: {shape: fail}
  - name: Too many full-length leaves
    spec: {full_length_leaves: 8}
    expect: {shape: fail}
  - name: A tip width on a stack
    spec: {tip_width: 10}
    expect: {shape: fail}
  - name: One tapered blade
    spec: {leaves: 1, tip_width: 70}
    expect: {shape: pass}
  - name: A deflection that agrees
    spec: {loads: [{force: 10000, deflection: 66}]}
    expect: {"load[1]": pass, "load[1].limit": 10500}
  - name: The notes' own deflection does not
    spec: {loads: [{force: 10000, deflection: 68}]}
    expect: {"load[1]": fail}
  - name: A deflection too small
    spec: {loads: [{force: 10000, deflection: 60}]}
    expect: {"load[1]": fail, "load[1].limit": 9500.0}
  - name: A stroke written as a range
    spec: {loads: [{force: 10000..20000}, {deflection: 60 ±15}]}
    expect: {"working_point[1]": undetermined, "working_point[2]": pass}
  - name: A range about zero
    spec: {loads: [{force: 0 ±9000}, {deflection: 0 ±60}]}
    expect: {"working_point[1]": undetermined, "working_point[2]": undetermined}
  - name: A toleranced deflection
    spec: {loads: [{force: 10000, deflection: 68 ±5}]}
    expect: {"load[1]": pass}
  - name: A toleranced force
    spec: {loads: [{force: 10000 ±100, deflection: 66}]}
    expect: {"load[1]": fail}
