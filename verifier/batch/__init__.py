"""Many drawings in one run."""
