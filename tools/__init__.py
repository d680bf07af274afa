"""Programs that write generated files and data. They are not installed."""
