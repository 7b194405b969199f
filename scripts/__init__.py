"""Tools for building and trying the plugin."""
