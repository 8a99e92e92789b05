"""Measurements of speed and route quality. Run each as `python -m benchmarks.NAME`."""
