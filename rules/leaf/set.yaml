id: leaf
version: "1"
title: "Leaf springs: stress, deflection and fatigue"
parts:
  leaf.yaml: [leaf]
  ../common/temperature.yaml: [leaf]
