"""Writes the generated files of relaxkernel/include. Run it after any change to a scheme."""

from relaxkernel.backends.c import INCLUDE
from relaxkernel.backends.c.generate import generated_files

if __name__ == "__main__":
    for name, text in generated_files().items():
        (INCLUDE / name).write_text(text)
        print(f"wrote {INCLUDE / name}")
