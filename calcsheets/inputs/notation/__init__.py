"""This package is the grammar of drawing-office notation. It accepts text that has one meaning, and no other."""
