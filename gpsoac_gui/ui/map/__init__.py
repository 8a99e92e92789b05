"""The map: its layers, gestures and editors."""
