quantities:
  agreed: {internal: true, formula: false}
