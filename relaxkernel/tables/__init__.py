"""Tables: what a Chemistry holds, how it is built, and its file format."""
