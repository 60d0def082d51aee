# Read from one secondary source, so its checks only warn.
id: din-2194
version: "1"
title: "DIN 2194: tolerances of cold-coiled torsion springs"
parts:
  ../common/allowance.yaml: [torsion]
  ../common/tolerance-grades.yaml: [torsion]
  torsion.yaml: [torsion]
