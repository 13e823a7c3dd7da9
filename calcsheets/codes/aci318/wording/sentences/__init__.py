"""The assumptions, warnings, notes, exclusions, outcomes and reasons for failure of ACI 318, by topic."""
