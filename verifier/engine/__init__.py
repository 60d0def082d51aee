"""Formulas, tables, rule sets and their evaluation. Nothing here knows of springs."""
