"""The pull of the ground and the water around each station.

Follow one station, from `correction.terrain_correction`:

1. The `dem` package turns the files into Surfaces, one for each grid, finest first, and mends them against each other.
   It gives the ground's height under the station. `afloat` and `checks` judge the station by that.
2. `mesh` lays rings of samples about it, in annuli that double in radius.
3. `plan` puts it in a Tile with its neighbours. Each annulus of the tile has a Footprint on each surface: the cells
   that it touches, and how coarsely they may be read.
4. `ground` reads a GroundWindow from a DemStack, which is one surface, the coarser ones that fill its voids and its
   sea, and the water upon them. The nearest rings sample that window itself.
5. For the other rings, `pyramid` adds the cells up into BoxSums and smooths those into a MeanTable of height and
   variance. `overview` does the adding once for all tiles, where the boxes are large.
6. `projector` finds each sample's place in the window or the table, and `sampling` reads the Relief there: how far the
   ground lies below the station.
7. `columns` turns relief into pull, and `integral` sums it. `bodies` takes each zone's share of the same sum.

`engine` runs steps 3 to 7 over all tiles, and again on a finer mesh for a station among cliffs. `model` holds the
settings and the result, and `anomaly` makes anomalies from stored results. `gaps` and `sites` keep what the error
budget needs, and `deep` lets isostasy use the same engine.
"""
