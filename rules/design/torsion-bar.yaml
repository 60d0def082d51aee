inputs:
  twist: &kept {field: wanted.twist, default: max(angle), reason: "-"}
  length_kept: {<<: *kept, field: kept.length, default: false}

quantities:
  new_length:
    sets: length
    formula: length if length_kept or max(angle) == twist else round_to(length * twist / max(angle), 1)

checks:
  rate:
    title: The rate between the working points is kept
    when: given(twist) and twist > 0
    require: abs(max(angle) * new_length / length / twist - 1) <= 0.03
    source: The drawing
    basis: assumed
