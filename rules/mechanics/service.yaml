inputs:
  cycles:
    field: service.cycles
    symbol: N
    # One life in each band that a rule tells apart.
    try: [1000, 100000, 1000000, 2000000, 10000000]
  load_count: loads
  duty: service.duty
  temperature:
    field: service.temperature
    symbol: T
    unit: °C
    default: 20
    reason: No working temperature is stated, so room temperature is taken.

parameters:
  least_dynamic_cycles:
    title: Cycles from which duty is dynamic
    value: 10000
    source: UNI 7900-2, static and dynamic duty
    basis: secondary

quantities:
  dynamic:
    internal: true
    # Where duty and cycles disagree, the stricter of the two counts.
    formula: >
      (duty == 'dynamic' or optional(cycles) >= least_dynamic_cycles) if given(duty)
      else cycles >= least_dynamic_cycles
  highest_temperature:
    internal: true
    symbol: T
    unit: °C
    formula: first(temperature.upper, temperature)
  lower_share:
    title: Least over greatest load of the cycle
    symbol: κ
    when: dynamic
    # For the bottom of a cycle the lesser of the stated and the calculated load is the safe one.
    # A spring with one load cycles from zero.
    formula: max(0, min(lesser_load)) / max(greater_load) if load_count > 1 and max(greater_load) > 0 else 0
