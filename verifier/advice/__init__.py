"""Worst case, suggestions and sizing. They only call the engine again."""
