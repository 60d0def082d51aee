"""The audit trail: repeating a report, and comparing two revisions."""
