# ISO 2859-1 single sampling. The master table is constant along its diagonals.
inputs:
  lot_size: lot_size
  aql: {field: aql, default: 1, reason: "No AQL is given, so 1.0 is taken.", listed_when: given(lot_size)}
  level: {field: level, default: "'II'", reason: "No level is given, so the general level II is taken.", listed_when: given(lot_size)}
  inspection: {field: inspection, default: "'normal'", reason: Inspection is normal unless it is tightened., listed_when: given(lot_size)}

tables:
  code_letters:
    title: Code letters
    keys: [lot_size, level]
    columns: [[S-1, S-2, S-3, S-4, I, II, III]]
    rows:
      1..8: [A, A, A, A, A, A, B]
      8..15: [A, A, A, A, A, B, C]
      15..25: [A, A, B, B, B, C, D]
      25..50: [A, B, B, C, C, D, E]
      50..90: [B, B, C, C, C, E, F]
      90..150: [B, B, C, D, D, F, G]
      150..280: [B, C, D, E, E, G, H]
      280..500: [B, C, D, E, F, H, J]
      500..1200: [C, C, E, F, G, J, K]
      1200..3200: [C, D, E, G, H, K, L]
      3200..10000: [C, D, F, G, J, L, M]
      10000..35000: [C, D, F, H, K, M, N]
      35000..150000: [D, E, G, J, L, N, P]
      150000..500000: [D, E, G, J, M, P, Q]
      500000..: [D, E, H, K, N, Q, R]
    <<: &iso {source: "ISO 2859-1, with the figures of MIL-STD-105E", basis: secondary}
  letter_rows:
    title: Rows of the master table
    keys: [letter]
    rows: {A: 0, B: 1, C: 2, D: 3, E: 4, F: 5, G: 6, H: 7, J: 8, K: 9, L: 10, M: 11, N: 12, P: 13, Q: 14, R: 15}
    <<: *iso
  aql_columns:
    title: Columns of the master table
    keys: [aql]
    rows: {0.010: 0, 0.015: 1, 0.025: 2, 0.040: 3, 0.065: 4, 0.10: 5, 0.15: 6, 0.25: 7, 0.40: 8, 0.65: 9, 1.0: 10,
      1.5: 11, 2.5: 12, 4.0: 13, 6.5: 14, 10: 15}
    <<: *iso
  samples:
    title: Sample sizes
    keys: [row, figure]
    columns: [[letter, size]]
    rows: {0: [A, 2], 1: [B, 3], 2: [C, 5], 3: [D, 8], 4: [E, 13], 5: [F, 20], 6: [G, 32], 7: [H, 50], 8: [J, 80],
      9: [K, 125], 10: [L, 200], 11: [M, 315], 12: [N, 500], 13: [P, 800], 14: [Q, 1250], 15: [R, 2000], 16: [S, 3150]}
    <<: *iso
  acceptance_numbers:
    title: Acceptance numbers by diagonal
    keys: [inspection, diagonal]
    rows:
      normal: {0: 0, 3: 1, 4: 2, 5: 3, 6: 5, 7: 7, 8: 10, 9: 14, 10: 21}
      tightened: {0: 0, 3: 1, 4: 2, 5: 3, 6: 5, 7: 8, 8: 12, 9: 18}
    <<: *iso

quantities:
  code_letter: {internal: true, when: given(lot_size), formula: "code_letters[lot_size, level]"}
  row: {internal: true, formula: "letter_rows[code_letter]"}
  diagonal: {internal: true, formula: "row + aql_columns[aql] - (14 if inspection == 'normal' else 15)"}
  # Where the arrow of this cell leads. At the table's edge an arrow points the other way.
  normal_target:
    internal: true
    formula: >
      0 if diagonal <= 0
      else (3 if row == 0 else 0) if diagonal == 1
      else (0 if row == 15 else 3) if diagonal == 2
      else min(diagonal, 10)
  tightened_target:
    internal: true
    formula: 0 if diagonal < 0 or (diagonal == 0 and row > 0) or (diagonal == 1 and row == 15) else min(max(diagonal, 3), 9)
  target: {internal: true, formula: normal_target if inspection == 'normal' else tightened_target}
  plan_letter: {internal: true, formula: "samples[row + target - diagonal, 'letter']"}
  sample_size:
    title: Sample size
    # A sample as large as the lot means inspecting all.
    formula: min(samples[row + target - diagonal, 'size'], lot_size) if known(code_letter) else not_applicable
  accept: {title: Acceptance number, formula: "acceptance_numbers[inspection, target]"}
  reject: {title: Rejection number, formula: accept + 1}
