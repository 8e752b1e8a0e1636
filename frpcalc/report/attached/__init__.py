"""Turns an attached PDF into pages that look as they do in a viewer, and that do nothing but draw."""
