"""Checks a member in five stages: read, require, forces, check and verdict. `docs/developing.md` describes them."""
