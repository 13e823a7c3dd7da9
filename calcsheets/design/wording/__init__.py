"""The words of automatic design and of design charts."""
