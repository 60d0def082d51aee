checks:
  en-13906.fatigue:
    when: given(own_at_zero) and dynamic
    because: Unless the spec gives its own Goodman line, this set judges fatigue.
