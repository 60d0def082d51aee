"""Renderers of a result, one module a format."""
