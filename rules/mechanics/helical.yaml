inputs:
  wire_diameter: {field: wire_diameter, symbol: d, unit: mm}
  stated_outer: {field: outer_diameter, symbol: De, unit: mm}
  stated_mean: {field: mean_diameter, symbol: D, unit: mm}
  stated_inner: {field: inner_diameter, symbol: Di, unit: mm}
  stated_active: {field: active_coils, symbol: n}
  stated_total: {field: total_coils, symbol: nt}
  hand: hand
  coiling:
    field: coiling
    default: "'cold'"
    reason: No process is stated, so cold coiling without later hardening (class R) is taken.
  shot_peened:
    field: shot_peened
    default: false
    reason: The drawing does not call for shot peening, so none is counted on.
    listed_when: first(dynamic, true)

quantities:
  mean_diameter:
    title: Mean diameter
    symbol: D
    unit: mm
    formula: first(stated_mean, (stated_outer + stated_inner) / 2, stated_outer - d, stated_inner + d)
  outer_diameter:
    title: Outer diameter
    symbol: De
    unit: mm
    formula: first(stated_outer, D + d)
  inner_diameter:
    title: Inner diameter
    symbol: Di
    unit: mm
    formula: first(stated_inner, D - d)
  index:
    title: Spring index
    symbol: w
    formula: D / d
  # A drawing may put its tolerance on any of the three diameters.
  stated_diameter_tolerance:
    internal: true
    symbol: TD
    unit: mm
    formula: min(optional(stated_outer.tolerance), optional(stated_mean.tolerance), optional(stated_inner.tolerance))
  diameter_plus:
    internal: true
    unit: mm
    formula: optional(first(stated_outer.plus, stated_mean.plus, stated_inner.plus))
  diameter_minus:
    internal: true
    unit: mm
    formula: optional(first(stated_inner.minus, stated_mean.minus, stated_outer.minus))
  diameter_grade:
    internal: true
    formula: optional(first(stated_outer.grade, stated_mean.grade, stated_inner.grade))
  diameter_cpk:
    internal: true
    formula: max(optional(stated_outer.cpk), optional(stated_mean.cpk), optional(stated_inner.cpk))
