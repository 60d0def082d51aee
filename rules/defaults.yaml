# Sets that lend their names to all others, and judge nothing.
base: [mechanics, materials]
# Sets that judge whatever else is chosen.
always: [drawing]
aliases:
  en-15800: din-2095
by_type:
  compression: [uni-7900, din-2095, anccem]
