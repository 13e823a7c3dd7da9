"""The words of the steps that every code shares. Each code adapts them with its own terms."""
