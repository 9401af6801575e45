"""Our own file formats, each read and written in one file."""
