"""Plumbing that every subject uses: arrays, units, files, notes, progress and threads."""
