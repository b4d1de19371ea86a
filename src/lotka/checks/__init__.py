"""The gates of a build: inputs before any fit, and estimates before they are published."""
