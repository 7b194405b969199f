"""The Earth tide."""
