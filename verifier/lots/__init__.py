"""The audit of a measured lot against its drawing."""
