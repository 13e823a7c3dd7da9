"""Every word that an ACI 318 sheet prints beyond those of the shared steps."""
