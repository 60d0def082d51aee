checks:
  en-13906.fatigue:
    when: false
    because: This set judges fatigue.
