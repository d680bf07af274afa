"""Writes the generated C, Fortran and API reference. Run it after a change to their sources."""

from pathlib import Path

from relaxkernel.backends.c import INCLUDE
from relaxkernel.backends.c.generate import generated_files
from tools import reference

if __name__ == "__main__":
    files = {INCLUDE / name: text for name, text in generated_files().items()}
    files[Path(__file__).parents[1] / "docs" / "api.md"] = reference.page()
    for path, text in files.items():
        path.parent.mkdir(exist_ok=True)
        path.write_text(text)
        print(f"wrote {path}")
