inputs:
  sizing: &kept {field: kept.sizing, default: false, reason: "-"}
  # A length that only follows from the force is kept too, where the spring can reach it.
  peak_length:
    <<: *kept
    field: wanted.length
    default: min(length) if any(given(stated_length)) or (not sizing and min(length) >= stacked_length) else not_applicable
  # Then the search may give that length up, as a last resort.
  loose: {<<: *kept, field: wanted.loose, default: not any(given(stated_length))}
  travel: {<<: *kept, field: wanted.deflection, default: not_applicable if sizing and given(peak_length) else max(deflection)}

parameters:
  dynamic_share:
    title: Share of the static limit from which sizing for dynamic duty starts
    value: 0.7
    source: UNI 7900-2, calculation procedure
    basis: secondary

quantities:
  # With these the total ends on a half turn.
  usual_coils: {formula: "round_down(exact_coils + nt - n, 1) + 0.5 - (nt - n)"}
  wanted_rate:
    formula: >
      (peak_force - least_force) / stroke if given(stroke) and stroke > 0
      else peak_force / (L0 - peak_length) if length_kept and given(peak_length)
      else peak_force / travel if sizing or not given(peak_length)
      else not_applicable
  # The gap of whichever standard asks for more, so that the spring suits both.
  least_length:
    formula: >
      stacked_length + (new_coils - n) * d
      + max(optional(uni_7900.min_gap), optional(en_13906.gap_sum) + d / 2 * n / new_coils, 0.1 * n * d) * new_coils / n
  exact_length: {formula: "first(peak_length, round_up(least_length + 0.05, 0.1)) + peak_force / new_rate"}
  free_length:
    sets: free_length
    formula: L0 if length_kept else round_to(exact_length, 0.1 if peak_force / new_rate > 5 else 0.01)
  new_force: {formula: new_rate * (free_length - peak_length)}
  solid:
    sets: solid_length
    when: given(stated_solid)
    formula: >
      stated_solid if stacked_length + (new_coils - n) * d <= stated_solid <= first(peak_length, stated_solid)
      else round_up(en_13906.solid_length + (new_coils - n) * d, 0.1)
  burden: {title: "What sizing makes least: the volume of wire", formula: d**2 * D * total}

checks:
  dynamic_start:
    title: Sizing for dynamic duty leaves a reserve
    when: sizing and dynamic
    require: wahl_factor * torsional_stress(peak_force) <= dynamic_share * optional(uni_7900.permissible_stress)
    source: UNI 7900-2, calculation procedure
    basis: secondary
