"""Runs the algorithms and streams their progress. Private."""
