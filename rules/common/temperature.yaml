checks:
  temperature:
    title: Working temperature of the material
    severity: advisory
    when: highest_temperature > 20 or given(max_temperature)
    require: highest_temperature <= first(max_temperature, unknown('No temperature limit is known for this material.'))
    advice: Choose a material for this temperature, or allow for relaxation.
    source: Wire makers' figures
    basis: secondary
