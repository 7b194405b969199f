"""How the engine is asked for masses that lie far below the ground and follow it, such as the roots of mountains."""

from __future__ import annotations

from ..support.arrays import Array
from .mesh import Annulus, Mesh
from .model import TerrainSettings
from .sampling import Relief


class DeepMasses(TerrainSettings):
    """Under such settings the engine reads the ground as ever, but sums `pull` in place of rock and water."""

    def annuli(self) -> list[Annulus]:
        """The mesh, which need not be fine near the station."""
        raise NotImplementedError

    def pull(self, mesh: Mesh, relief: Relief, height: Array) -> Array:
        """The downward pull of all the mesh's samples at each station, per unit of `density`. `height` is a column."""
        raise NotImplementedError
