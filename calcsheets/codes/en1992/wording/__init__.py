"""Every word that an EN 1992-1-1 sheet prints beyond those of the shared steps."""
