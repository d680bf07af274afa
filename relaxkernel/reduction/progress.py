"""Shows how far a reduction has come."""

from tqdm import tqdm


class Progress:
    """A count of trials and iterations on a terminal. A log gets a line for each stage."""

    def __init__(self, is_shown: bool) -> None:
        self._is_shown, self._bar = is_shown, tqdm(unit="", disable=None if is_shown else True)

    def __call__(self, stage: str = "") -> None:
        if not stage:
            self._bar.update()
        elif self._bar.disable and self._is_shown:
            print(f"{stage} ...", flush=True)
        else:
            self._bar.set_description(stage)

    def close(self) -> None:
        self._bar.close()
