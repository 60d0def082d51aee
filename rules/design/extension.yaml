inputs:
  peak_length: &kept {field: wanted.length, default: max(length), reason: "-"}
  travel: {<<: *kept, field: wanted.deflection, default: max(deflection)}
  # Two half German loops need 1.1 inner diameters, unless the first spring did with less.
  loop_room: {<<: *kept, field: wanted.loop_room, default: "min(1.1, (L0 - (nt + 1) * d) / Di)"}
  loop_share: {<<: *kept, field: wanted.loop_share, default: optional(loop_height) / Di}

quantities:
  usual_coils: {formula: not_applicable}
  wanted_rate:
    formula: >
      (peak_force - max(least_force, F0)) / stroke if given(stroke) and stroke > 0
      else (peak_force - F0) / (peak_length - L0) if length_kept and given(peak_length)
      else (peak_force - F0) / travel if not given(peak_length)
      else not_applicable
  free_length:
    sets: free_length
    formula: L0 if length_kept else round_to(peak_length - (peak_force - F0) / new_rate, 0.1 if travel > 5 else 0.01)
  new_force: {formula: F0 + new_rate * (peak_length - free_length)}
  body: {sets: body_length, formula: "round_to(not_applicable if open_wound else (total + 1) * d, 0.01)"}
  height: {sets: loops.height, formula: "round_to(loop_share * Di, 0.1)"}

checks:
  loops:
    title: There is room for the loops
    when: given(loop_room)
    require: (total + 1) * d + max(0, loop_room) * Di <= free_length
    source: EN 13906-2, heights of loops
    basis: assumed
