functions:
  standard_force: {of: [level], formula: "uni_7900.force_tolerance_at(force, level)"}
  standard_free_length: {of: [level], formula: uni_7900.free_length_tolerance_at(level)}
  standard_diameter: {of: [level], formula: "first(uni_7900.diameter_tolerance_at(level), uni_7900.diameter_tolerance_at(2))"}
