id: materials
version: "1"
title: Materials, their strengths and their Goodman lines
parts:
  catalogue.yaml: []
  properties.yaml: [compression, extension, torsion, leaf, torsion_bar]
  wire.yaml: [compression, extension, torsion, torsion_bar]
  zimmerli.yaml: [compression, extension]
  goodman.yaml: [compression]
