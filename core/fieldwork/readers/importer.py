"""Reads a survey's files into one table of readings."""

from __future__ import annotations

import math
import os
from collections.abc import Sequence
from pathlib import Path

import numpy as np

from ...errors import InputError
from ...language import tr
from ...support.arrays import Array, groups
from ...support.files import FilePath
from ...support.names import station_key
from ...support.notes import tally
from ...support.progress import Progress, silent
from ...support.units import check_choice
from ..labels import listed, name_loops, numbered
from ..model import TIDE_MODELS, Positions, ReadingOptions, Readings
from ..tides.body import earth_tide
from ..tides.comparison import MeterTides
from ..times import HOUR, to_stamps
from .calibration import convert_dials, read_calibration, scale_factors
from .dates import ORDERS
from .files import read_file
from .lines import name_with_lines
from .places import find_places
from .records import MeterFile, Record
from .zones import settle_zones


def _paths(given: FilePath | Sequence[FilePath]) -> list[Path]:
    return [Path(given)] if isinstance(given, (str, os.PathLike)) else [Path(path) for path in given]


def _drop_repeats(files: Sequence[MeterFile]) -> None:
    """Exports overlap. But a file can truly hold one reading twice in a row, within its clock's last digit."""
    seen: set[tuple[object, ...]] = set()
    for file in files:
        kept, last_kept = [], None
        for record in file.records:
            key = (record.meter, record.clock, record.station, str(record.gravity), str(record.dial))
            if key in seen and key != last_kept:
                file.skip(record.row, tr("the same as an earlier reading"))
                last_kept = None
            else:
                kept.append(record)
                last_kept = key
                seen.add(key)
        file.records = kept


def _settle_meter_tide(file: MeterFile, options: ReadingOptions) -> None:
    if file.may_hold_tide and options.tide_applied:
        for record in file.records:
            record.has_tide = True
    elif file.may_hold_tide and options.tide_applied is None and options.tide != "none":
        file.warnings.append(
            tr(
                "The readings were taken to hold no tide. If they come from a meter that applied its own, as a CG-5, "
                "CG-6 or Burris usually does, choose the tide “None”."
            )
        )
    unsaid = [record for record in file.records if record.has_tide is None]
    for record in unsaid:
        record.has_tide = options.tide_applied is not False
    if unsaid and options.tide_applied is None:
        file.warnings.append(
            tr(
                "The file does not say whether the meter applied its tide. It was taken to have, as is usual; if it "
                "did not, set TIDE_APPLIED."
            )
        )
    if file.records and all(record.has_tide and math.isnan(record.meter_tide) for record in file.records):
        if options.tide != "none":
            raise InputError(
                tr("The readings in “{name}” hold a tide that is not given; choose the tide “None”.", name=file.name)
            )
        for record in file.records:
            record.has_tide = False
    for record in file.records:
        if record.has_tide and math.isnan(record.meter_tide) and math.isfinite(record.gravity):
            record.set_aside(tr("the tide that the reading holds is not given"))
        if math.isnan(record.gravity) and record.use:
            record.set_aside(tr("no reading"))
        if not record.station:
            record.set_aside(tr("no station"))


def _compare_tides(file: MeterFile, tides: MeterTides, typed: Array, loop: Array) -> None:
    """Say what the meter did about the tide, and where it went wrong."""
    if all(math.isnan(record.meter_tide) for record in file.records):
        return
    if not any(record.has_tide and record.meter_tide for record in file.records):
        file.warnings.append(tr("The meter applied no tide to these readings."))
    loops = list(groups(loop))
    misfits = [tides.of(rows).misfit() for rows in loops]
    wrong = [k for k, rows in enumerate(loops) if tides.of(rows).is_wrong()]
    if wrong:
        worst = loops[max(wrong, key=misfits.__getitem__)]
        file.warnings.append(
            tr(
                "The meter's tide is up to {error:.0f} µGal RMS off in {count} of {loops} loops, most from line "
                "{line}: {cause}",
                error=1000 * tides.of(worst).misfit(),
                count=len(wrong),
                loops=len(loops),
                line=file.records[worst[0]].row,
                cause=tides.of(worst).cause(typed[worst]),
            )
        )
    elif np.isfinite(misfits).any():
        file.guesses.append(
            tr(
                "The meter's tide fits its time and place, within {error:.1f} µGal RMS.",
                error=1000 * np.nanmax(misfits),
            )
        )


def _chosen_tide(readings: Readings, middle: Array, model: str) -> Array:
    if model == "none":
        return np.zeros(len(middle))
    if model == "meter":
        tide, remedy = readings.meter_tide.copy(), tr("There is no tide of the meter's; choose another tide.")
    else:
        tide = earth_tide(to_stamps(middle), readings.tide_longitude, readings.tide_latitude, model=model)
        remedy = tr("There is no position for the tide; enter POSITION, or choose the stations' POSITIONS.")
    lacking = readings.file[readings.use & np.isnan(tide)]
    if len(lacking):
        raise InputError(f"{lacking[0]}: {remedy}")
    return tide


def _table(files: Sequence[MeterFile], options: ReadingOptions, positions: Positions | None) -> tuple[Readings, Array]:
    """The readings without their tide, and the time of each one's middle."""
    records: list[Record] = [record for file in files for record in file.records]

    def column(name: str, kind: type = float) -> Array:
        return np.array([getattr(record, name) for record in records], dtype=kind)

    meter, seconds = column("meter", object), column("clock") - column("zone") * HOUR
    factors = scale_factors(options.scale_factors, list(dict.fromkeys(meter)))
    reading = column("gravity") - np.where(column("has_tide", bool), column("meter_tide"), 0)
    loop = name_loops(meter, seconds, column("loop", object), options.loop_gap)
    own, for_tide = find_places(records, seconds, numbered(zip(meter, loop))[0], positions, options.position)
    if np.isfinite(for_tide).any():  # a loop with no position at all, among others that have one
        is_compact = np.nanmax(for_tide, axis=0) - np.nanmin(for_tide, axis=0) < 1
        for_tide = np.where(np.isnan(for_tide) & is_compact.all(), np.nanmedian(for_tide, axis=0), for_tide)
    readings = Readings(
        station=column("station", object),
        time=to_stamps(seconds),
        reading=np.round(reading * [factors[name] for name in meter], 6),
        meter=meter,
        loop=loop,
        sd=column("sd"),
        inst_h=np.round(column("inst_h"), 4),
        use=column("use", bool),
        note=column("note", object),
        duration=column("duration"),
        longitude=own[:, 0],
        latitude=own[:, 1],
        tide_model=options.tide,
        tide_longitude=for_tide[:, 0],
        tide_latitude=for_tide[:, 1],
        meter_tide=column("meter_tide"),
        dial=column("dial"),
        file=[file.name for file in files for _ in file.records],
        row=column("row"),
    )
    return readings, seconds + np.nan_to_num(readings.duration) / 2


def _account(file: MeterFile, readings: Readings) -> None:
    """Every line of the file is a header, a reading, or counted here."""
    summary = tr(
        "{format}; {count} readings of {stations} stations.",
        format=file.format,
        count=len(file.records),
        stations=len(set(map(station_key, {record.station for record in file.records}))),
    )
    for reason, rows in file.skipped.items():
        file.warnings.append(
            tr("Lines left out, {count} × {reason}: {lines}.", count=len(rows), reason=reason, lines=listed(rows))
        )
    unused = [record.note or tr("marked as not used") for record in file.records if not record.use]
    if unused:
        file.warnings.append(tr("Readings kept with “use” unticked: {reasons}.", reasons=tally(unused)))
    readings.guesses += [f"{file.name}: {text}" for text in dict.fromkeys([summary, *file.guesses])]
    readings.warnings += [f"{file.name}: {text}" for text in dict.fromkeys(file.warnings)]


def _check(options: ReadingOptions) -> None:
    check_choice(options.tide, TIDE_MODELS)
    check_choice(options.date_order or ORDERS[0], ORDERS)
    if not options.loop_gap > 0:
        raise InputError(tr("The gap that ends a loop must be more than 0 hours."))
    if options.position and not (abs(options.position[0]) <= 360 and abs(options.position[1]) <= 90):
        raise InputError(tr("POSITION is not a longitude and a latitude; give it with its CRS."))


def read_readings(
    paths: FilePath | Sequence[FilePath],
    options: ReadingOptions | None = None,
    *,
    calibrations: FilePath | Sequence[FilePath] = (),
    positions: Positions | None = None,
    progress: Progress = silent,
) -> Readings:
    """Read meter files and field books, each recognised by its content. `reading` + `tide` is free of the tide."""
    options, sources = options or ReadingOptions(), _paths(paths)
    _check(options)
    if not sources:
        raise InputError(tr("There is no file to read; choose one or more."))
    files, warnings = [], list[str]()
    for path in sources:
        files.append(read_file(path, options))
        progress(0.7 * len(files) / len(sources))
    _drop_repeats(files)
    settle_zones(files, options)
    records = [record for file in files for record in file.records]
    tables = [read_calibration(path, options, warnings) for path in _paths(calibrations)]
    convert_dials(records, tables, bool(options.scale_factors.strip()), warnings)
    for file in files:
        _settle_meter_tide(file, options)
    name_with_lines(records, options.line_in_name, warnings)
    progress(0.8)

    readings, middle = _table(files, options, positions)
    readings.tide = np.round(_chosen_tide(readings, middle, options.tide), 6)
    tides = MeterTides(middle, readings.tide_longitude, readings.tide_latitude, readings.meter_tide)
    typed, loop = np.array([record.typed for record in records]), numbered(readings.loop)[0]
    for file, end in zip(files, np.cumsum([len(file.records) for file in files])):
        rows = np.arange(end - len(file.records), end)
        _compare_tides(file, tides.of(rows), typed[rows], loop[rows])
        _account(file, readings)
        progress(0.9 + 0.1 * end / len(records))
    readings.warnings += warnings
    return readings
