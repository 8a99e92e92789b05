"""Compiled kernels: arrays in, arrays out. Private to the application."""
