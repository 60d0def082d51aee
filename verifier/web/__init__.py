"""The HTTP API and the page: thin shells, like the commands."""
