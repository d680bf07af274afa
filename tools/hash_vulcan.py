"""Write the names, sizes and hashes of the files that ``relaxkernel fetch`` installs.

python -m tools.hash_vulcan CHECKOUT
"""

import hashlib
import json
import sys
from pathlib import Path

from relaxkernel.networks import fetched, vulcan


def listing(checkout: Path) -> str:
    """Of the files that each network reads, in a checkout of the pinned commit."""
    parts = []
    for name, network in fetched.NETWORKS.items():
        main = checkout / network.network_file
        description = vulcan.read(main)
        assert description.light
        fits = [f"NASA9/{entry.data['name']}.txt" for entry in description.species]
        lit = {reaction.species for _, reaction in description.light.reactions()}
        sections = [f"photo_cross/{s}/{s}_{kind}.csv" for s in lit for kind in ("cross", "branch")]
        rows = []
        for path in (main, *(main.parent / file for file in sorted(fits + sections))):
            facts = [path.stat().st_size, hashlib.sha256(path.read_bytes()).hexdigest()]
            rows.append(f'"{path.relative_to(checkout).as_posix()}": {json.dumps(facts)}')
        parts.append(f'"{name}": {{\n' + ",\n".join(rows) + "\n}")
    return "{\n" + ",\n".join(parts) + "\n}\n"


if __name__ == "__main__":
    fetched.HASHES.write_text(listing(Path(sys.argv[1])))
