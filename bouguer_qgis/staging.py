"""Keeps a run's files out of sight until all of them are whole, and then replaces all of the older ones or none."""

from __future__ import annotations

import os
import shutil
import time
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from .core.errors import InputError, OutputError
from .core.language import tr
from .core.support.files import draft_beside, os_failure, write_failure
from .places import same_file

ADDED_ENDINGS = (".aux.xml", ".ovr", ".msk", "-wal", "-shm", "-journal")
SHAPEFILE_INDEXES = (".qix", ".sbn", ".sbx", ".fbn", ".fbx", ".ain", ".aih", ".ixs", ".mxs", ".idm", ".ind")
OTHER_SUFFIXES = {
    ".shp": (".shx", ".dbf", ".prj", ".qpj", ".cpg", *SHAPEFILE_INDEXES),
    ".csv": (".csvt",),
    ".gml": (".gfs", ".xsd"),
    ".tab": (".dat", ".map", ".id", ".ind"),
    ".mif": (".mid",),
}
PAUSES = (0.05, 0.2, 0.5)
"""Seconds to wait for a virus scanner or an indexer, which on Windows holds a new file for a moment."""


def family(file: Path) -> list[Path]:
    """Those that exist of a file and its companions, which would misdescribe a new file of that name."""
    suffixes = OTHER_SUFFIXES.get(file.suffix.lower(), ())
    names = [file, *(Path(f"{file}{ending}") for ending in ADDED_ENDINGS)]
    for suffix in suffixes:
        lower = file.with_suffix(suffix)
        names.append(lower if os.path.exists(lower) else file.with_suffix(suffix.upper()))
    return [name for name in names if os.path.isfile(name)]


def is_held_open(file: Path) -> bool:
    """Whether Windows would refuse to replace it. It refuses even to rename an open file to its own name."""
    try:
        _move(file, file)
    except PermissionError:
        return True
    except OSError:  # a disk that does not allow this trial; the real move will tell
        return False
    return False


def _move(source: Path, target: Path) -> None:
    for pause in PAUSES:
        try:
            return os.replace(source, target)
        except PermissionError:
            time.sleep(pause)
    return os.replace(source, target)


class Staging:
    def __init__(self) -> None:
        self.drafts: dict[Path, Path] = {}
        self._folders: list[Path] = []

    def draft(self, destination: str) -> Path:
        """Where to write for now: under the same name in a hidden folder, which also holds any companion files."""
        final = Path(os.path.realpath(destination))
        if any(same_file(final, other) for other in self.drafts):
            raise InputError(tr("Two outputs are both “{path}”; give each its own file.", path=destination))
        if os.path.isdir(final):
            raise write_failure(destination, tr("it is a folder"))
        self.drafts[final] = self.folder_beside(final) / final.name
        return self.drafts[final]

    def folder_beside(self, file: Path) -> Path:
        """A hidden folder that lasts as long as the run.

        Not `mkdtemp`: on Windows its files are for their owner only, and it retries for ever where it may not write.
        """
        folder = draft_beside(file, suffix="")
        try:
            folder.mkdir(parents=True)
        except OSError as error:
            raise os_failure(file, error) from error
        self._folders.append(folder)
        return folder

    def replaced(self) -> list[Path]:
        """The older files that the drafts, as they are now, would replace or remove."""
        older: list[Path] = []
        for final, draft in self.drafts.items():
            for written in draft.parent.iterdir():
                older += family(final.parent / written.name)
            if final.suffix.lower() == ".shp" and draft.with_suffix(".dbf").exists():
                older += family(final)  # a table without geometry leaves no .shp to replace the older one
        return list(dict.fromkeys(older))

    @contextmanager
    def in_place(self) -> Iterator[None]:
        """Move the drafts to their places. If a move or the block fails, put everything back as it was."""
        attics: dict[Path, Path] = {}
        moves = []
        for older in self.replaced():
            if older.parent not in attics:
                attics[older.parent] = self.folder_beside(older)
            moves.append((older, attics[older.parent] / older.name, older))
        for final, draft in self.drafts.items():
            moves += [(new, final.parent / new.name, final.parent / new.name) for new in sorted(draft.parent.iterdir())]
        done: list[tuple[Path, Path]] = []
        try:
            for source, target, shown in moves:
                try:
                    _move(source, target)
                except OSError as error:
                    raise os_failure(shown, error) from error
                done.append((source, target))
            yield
        except BaseException as failure:
            if not _undo(done) and attics:
                self._folders = [folder for folder in self._folders if folder not in attics.values()]
                raise OutputError(
                    tr(
                        "{failure} Some older files could not be put back; they are kept in “{folder}”.",
                        failure=failure,
                        folder=", ".join(map(str, attics.values())),
                    )
                ) from failure
            raise

    def discard(self) -> None:
        for folder in self._folders:
            shutil.rmtree(folder, ignore_errors=True)


def _undo(moves: list[tuple[Path, Path]]) -> bool:
    """Whether every file went back."""
    is_whole = True
    for source, target in reversed(moves):
        try:
            _move(target, source)
        except OSError:
            is_whole = False
    return is_whole
