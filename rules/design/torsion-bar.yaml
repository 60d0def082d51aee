inputs:
  twist: {field: wanted.twist, default: max(angle), reason: "-"}

quantities:
  new_length: {sets: length, formula: "length if max(angle) == twist else round_to(length * twist / max(angle), 1)"}
