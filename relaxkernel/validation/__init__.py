"""What ``relaxkernel validate`` compares with. docs/validation.md has the measures."""
