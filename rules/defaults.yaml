# Sets that lend their names to all others, and judge nothing.
base: [mechanics, materials]
# Sets that judge whatever else is chosen.
always: [drawing]
aliases:
  en-15800: din-2095
by_type:
  compression: [uni-7900, din-2095, anccem]
  extension: [uni-7900, en-13906, anccem, practice]
  torsion: [en-13906, anccem, din-2194, practice]
  leaf: [leaf, uni-3960]
  torsion_bar: [uni-7900]
  wire_form: [anccem]
  strip_form: [anccem]
  lot: [lot-audit]
