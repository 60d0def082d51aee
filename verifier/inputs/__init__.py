"""Bytes to plain data, with line numbers."""
