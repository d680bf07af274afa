"""Splits the latitudes among MPI ranks. Without mpiexec there is one rank, and no MPI."""

import os
from typing import Any

import numba
import numpy as np

from relaxkernel.planet.transport.sweeps import HALO

_SIZE_VARIABLES = ("PMI_SIZE", "OMPI_COMM_WORLD_SIZE", "SLURM_STEP_NUM_TASKS")


class Ranks:
    def __init__(self, is_alone: bool = False) -> None:
        self.world: Any = None
        self.rank, self.size, self.local_rank = 0, 1, 0
        if is_alone:  # whatever launched this process
            return
        if "PMIX_RANK" in os.environ or any(os.environ.get(v, "1") != "1" for v in _SIZE_VARIABLES):
            self._join()

    def _join(self) -> None:
        try:
            from mpi4py import MPI
        except (ImportError, RuntimeError) as error:
            raise ValueError(f"running under mpiexec needs the mpi extra: {error}") from None
        self.world = MPI.COMM_WORLD
        self.rank, self.size = self.world.rank, self.world.size
        if self.size == 1 and "PMIX_RANK" not in os.environ:
            raise ValueError("this mpiexec is not that of the MPI library which mpi4py uses")
        node = self.world.Split_type(MPI.COMM_TYPE_SHARED)
        self.local_rank = node.rank
        if "NUMBA_NUM_THREADS" not in os.environ:  # the ranks of a node share its cores
            share = max(1, (os.cpu_count() or 1) // node.size)
            numba.set_num_threads(min(share, numba.get_num_threads()))

    def can_split(self, nlat: int) -> bool:
        return self.size == 1 or nlat >= HALO * self.size

    def rows(self, nlat: int) -> slice:
        """This rank's latitudes."""
        if not self.can_split(nlat):
            raise ValueError(
                f"{self.size} ranks need nlat of at least {HALO * self.size}, got {nlat}"
            )
        return slice(nlat * self.rank // self.size, nlat * (self.rank + 1) // self.size)

    def swap(self, sent: np.ndarray, neighbour: int) -> np.ndarray:
        received = np.empty_like(sent)
        self.world.Sendrecv(sent, neighbour, recvbuf=received, source=neighbour)
        return received

    def broadcast(self, value: Any) -> Any:
        """Rank 0's value. That rank keeps its own."""
        received = self.world.bcast(value) if self.world else None
        return received if self.rank else value

    def gather(self, fields: np.ndarray) -> np.ndarray | None:
        """On rank 0, the fields of all latitudes."""
        parts = self.world.gather(fields) if self.world else [fields]
        return np.concatenate(parts, axis=1) if self.rank == 0 else None

    def leave_the_report_to_the_first(self) -> None:
        """Of a failure that all ranks have met. The others wait here, until it ends them."""
        if self.rank:
            self.world.Barrier()

    def abort(self) -> None:
        """End every rank, since the others would wait for this one for ever."""
        if self.size > 1:
            self.world.Abort(1)
