# Checks that UNI 7900 and EN 13906-1 share. Each set that lists this part gives its own `corrected_stress`,
# `can_buckle`, `critical_deflection`, `diameter_growth`, `stoutest` and `critical_ratio`.
parameters:
  goodman_margin:
    title: Share under a fitted Goodman line within which a spring only passes with a warning
    value: 0.05
    source: The fits lie within 4 % of the diagrams
    basis: assumed

quantities:
  upper_stress:
    title: Upper corrected stress
    symbol: τkO
    unit: N/mm²
    when: dynamic
    formula: max(corrected_stress)
  lower_stress:
    title: Lower corrected stress
    symbol: τkU
    unit: N/mm²
    when: dynamic
    formula: lower_share * upper_stress
  fatigue_limit:
    title: Permissible upper stress
    symbol: τkO,zul
    unit: N/mm²
    formula: fatigue_limit_at(lower_stress)
  buckles:
    internal: true
    formula: can_buckle and max(deflection) > critical_deflection
  widest_diameter:
    title: Outer diameter at solid, at its upper tolerance
    symbol: De,max
    unit: mm
    when: given(bore)
    formula: De + 2 * coating_thickness + first(diameter_plus, din_2095.diameter_tolerance) + diameter_growth
  narrowest_diameter:
    title: Inner diameter at its lower tolerance
    symbol: Di,min
    unit: mm
    when: given(rod)
    formula: Di - 2 * coating_thickness - first(diameter_minus, din_2095.diameter_tolerance)

checks:
  fatigue:
    title: Fatigue by the Goodman diagram
    when: dynamic
    require: [upper_stress <= fatigue_limit, forces_known]
    notes:
      - text: This is close to a line that was fitted to the diagram, so the margin is not certain.
        when: goodman_wire not in ('own', 'zimmerli') and upper_stress > (1 - goodman_margin) * fatigue_limit
        on: [warn]
        warns: true
      - text: The line holds for ground bar, which the drawing does not call for.
        when: goodman_wire == 'hot' and not given(stated_bar)
        warns: true
      - text: The spring buckles, and the diagram does not allow for the stress that this adds.
        when: first(buckles, false)
        warns: true
      - text: With no built-in Goodman line for this wire, life and process, give the material's own `goodman`.
        when: dynamic and given(cycles) and given(family) and not given(goodman_at_zero)
        on: [undetermined]
    advice: Use thicker or shot-peened wire, or narrow the range between the forces.
    source: UNI 7900-2, dynamic duty; Goodman diagrams of EN 13906-1
    basis: assumed
  buckling:
    title: Lateral stability
    require: max(deflection) <= critical_deflection if can_buckle else true
    # A rod of under half the bore, or a bore half as wide again as the spring, guides nothing.
    only_warns_if: optional(rod) >= 0.5 * Di or optional(bore) <= 1.5 * De
    notes:
      - {text: "The spring is too stout to buckle, however far it is compressed.", when: not can_buckle}
      - {text: "It would buckle, and so rubs on its rod or in its bore.", on: [warn]}
    advice: Guide the spring on a rod or in a bore, fix its ends, or make it shorter or wider.
    source: UNI 7900-2, course notes [10]; EN 13906-1
    basis: secondary
  resonance:
    title: Natural frequency against the working frequency
    when: given(frequency) or dynamic
    require: frequency_in_service >= harmonic * frequency
    advice: Use fewer coils, a smaller coil or thicker wire.
    source: UNI 7900-2, resonance; the harmonic is common practice
    basis: assumed
  bore_fit:
    title: Fit in the bore
    when: given(bore)
    # The first line fails a spring that is too wide even where its tolerance is unknown.
    require: [De <= bore, "widest_diameter <= first(bore.lower, bore)"]
    advice: Reduce the coil diameter or its tolerance, or widen the bore.
    source: Geometry, with the growth of the diameter under load
    basis: assumed
  rod_fit:
    title: Fit on the rod
    when: given(rod)
    require: [Di >= rod, "narrowest_diameter >= first(rod.upper, rod)"]
    advice: Increase the coil diameter, tighten its tolerance, or use a thinner rod.
    source: Geometry
    basis: assumed

diagrams:
  goodman:
    title: Goodman diagram
    x: Lower stress (N/mm²)
    y: Upper stress (N/mm²)
    when: dynamic
    series:
      - {label: Limit, style: limit, sweep: [0, goodman_plateau], points: [[x, fatigue_limit_at(x)]]}
      - {label: No stroke, style: guide, points: [[0, 0], [goodman_plateau, goodman_plateau]]}
      - {label: This spring, style: points, points: [[lower_stress, upper_stress]]}
  buckling:
    title: Buckling
    x: Slenderness L0/D
    y: Deflection / free length
    series:
      - {label: This spring, style: points, points: [[L0 / D, max(deflection) / L0]]}
      - label: Buckles above this line
        style: limit
        sweep: [stoutest(seating) * 1.000001, "max(3 * stoutest(seating), 1.2 * L0 / D)"]
        points: [[x, "critical_ratio(x, seating)"]]
      - label: Both ends fixed
        style: guide
        sweep: [stoutest('fixed_fixed') * 1.000001, "max(12, 1.2 * L0 / D) if not given(seating) else not_applicable"]
        points: [[x, "critical_ratio(x, 'fixed_fixed')"]]
      - label: One end free
        style: line
        sweep: [stoutest('fixed_free') * 1.000001, "max(12, 1.2 * L0 / D) if not given(seating) else not_applicable"]
        points: [[x, "critical_ratio(x, 'fixed_free')"]]
