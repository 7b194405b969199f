"""One file for each tool. They declare parameters, call the core and write; they hold no formula."""
