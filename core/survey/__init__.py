"""The whole chain in one call, and an example to try it on."""
