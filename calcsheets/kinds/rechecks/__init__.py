"""This package checks a column again under the cases, lengths and assumptions that its forces leave open."""
