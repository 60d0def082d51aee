id: practice
version: "1"
title: "US handbook practice, not a standard: hooks and fatigue"
parts:
  fatigue.yaml: [extension, torsion]
  extension.yaml: [extension]
  torsion.yaml: [torsion]
