inputs:
  length_kept: &kept {field: kept.free_length, default: false, reason: "-"}
  peak_force: {<<: *kept, field: wanted.force, default: max(force)}
  least_force: {<<: *kept, field: wanted.least_force, default: min(force)}
  first_coils: {<<: *kept, field: wanted.coils, default: n}
  stroke: {<<: *kept, field: wanted.stroke, default: "max(deflection) - min(deflection) if max(force) > min(force) else not_applicable"}

quantities:
  new_mean: {formula: D}
  exact_coils: {formula: n * mechanics.rate / wanted_rate}
  new_coils:
    formula: >
      n if coils_kept or not given(wanted_rate)
      else usual_coils if first(abs(exact_coils / usual_coils - 1) <= drift, false)
      else max(0.05, round_to(exact_coils, 0.05 if exact_coils < 5 else 0.1 if exact_coils < 25 else 0.5))
  new_rate: {formula: mechanics.rate * n / new_coils}
  active: {sets: active_coils, formula: new_coils}
  total: {sets: total_coils, formula: "round_to(nt - n + new_coils, 0.001)"}

checks:
  coils:
    title: Enough coils stay active
    require: new_coils >= min(2, first_coils)
    source: DIN 2095 and EN 15800, scope
    basis: secondary
  rate:
    title: The rate between the working points is kept
    when: given(wanted_rate)
    require: 1 - drift <= new_rate / wanted_rate <= 1 + drift
    source: The drawing
    basis: assumed
  force:
    title: The greatest working force is kept at its length
    when: given(peak_length)
    require: 1 - drift <= new_force / peak_force <= 1 + drift
    source: The drawing
    basis: assumed
