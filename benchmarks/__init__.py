"""Ratios of two times measured side by side. docs/performance.md holds the figures."""
