"""The keys that commands share, in the units of the command line.

Each stands once, and is a flag, a key of a TOML file and a field of ``planet.Settings``.
"""
