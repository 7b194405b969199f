"""Keeps a run's files out of sight until all of them are whole."""

from __future__ import annotations

import os
import shutil
import tempfile
from pathlib import Path

from .core.errors import InputError
from .core.language import tr
from .core.support.files import write_failure

STALE_SUFFIXES = (".aux.xml", ".ovr", "-wal", "-shm")
"""Companions that describe the file which is being replaced."""


class Staging:
    def __init__(self) -> None:
        self.drafts: dict[Path, Path] = {}

    def draft(self, destination: str) -> Path:
        """Where to write for now: under the same name in a hidden folder, which also holds any companion files."""
        final = Path(os.path.realpath(destination))
        if final in self.drafts:
            raise InputError(tr("Two outputs are both “{path}”; give each its own file.", path=destination))
        try:
            if final.is_dir():
                raise IsADirectoryError(0, tr("it is a folder"))
            final.parent.mkdir(parents=True, exist_ok=True)
            self.drafts[final] = Path(tempfile.mkdtemp(prefix=".unfinished-", dir=final.parent)) / final.name
        except OSError as error:
            raise write_failure(destination, error.strerror) from error
        return self.drafts[final]

    def commit(self) -> None:
        for final, draft in self.drafts.items():
            written = sorted(draft.parent.iterdir())
            try:
                if draft in written:
                    os.replace(draft, final)
                    for stale in (
                        *(Path(f"{final}{suffix}") for suffix in STALE_SUFFIXES),
                        *([final.with_suffix(".qix")] * (final.suffix == ".shp")),
                    ):
                        stale.unlink(missing_ok=True)
                for companion in (path for path in written if path != draft):
                    os.replace(companion, final.parent / companion.name)
            except OSError as error:
                raise write_failure(final, error.strerror) from error

    def discard(self) -> None:
        for draft in self.drafts.values():
            shutil.rmtree(draft.parent, ignore_errors=True)
