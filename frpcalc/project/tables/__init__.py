"""Reads CSV files and workbooks: for schedules, registers, force tables and tables of laboratory tests."""
