"""Typed models of a drawing, its notation and its units."""
