id: drawing
version: "1"
title: Does the drawing agree with itself?
parts:
  service.yaml: [compression, extension, torsion, leaf, torsion_bar]
  helical.yaml: [compression, extension, torsion]
  axial.yaml: [compression, extension]
  compression.yaml: [compression]
  extension.yaml: [extension]
  torsion.yaml: [torsion]
  leaf.yaml: [leaf]
  torsion-bar.yaml: [torsion_bar]
