"""Every word that an IS 456 sheet prints beyond those of the shared steps."""
