"""Writes files whole or not at all."""

from __future__ import annotations

import os
import uuid
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import Union

from ..errors import OutputError
from ..language import tr

FilePath = Union[str, "os.PathLike[str]"]


def write_failure(path: FilePath, reason: object) -> OutputError:
    """The error for a file that could not be written."""
    return OutputError(
        tr(
            "“{path}” could not be written ({reason}); check the free space and your rights there, "
            "or choose another place.",
            path=path,
            reason=reason,
        )
    )


def os_failure(path: FilePath, error: OSError) -> OutputError:
    """As `write_failure`, with the remedy for a refusal: on Windows it mostly means that the file is open."""
    if not isinstance(error, PermissionError):
        return write_failure(path, error.strerror or error)
    return OutputError(
        tr(
            "“{path}” could not be written ({reason}); if it is open in QGIS or another program, close it there, or "
            "else choose a place where you may write.",
            path=path,
            reason=error.strerror or error,
        )
    )


def draft_beside(path: FilePath, suffix: str | None = None) -> Path:
    """A hidden, unused name in the same folder, so that moving it into place is atomic. It keeps the suffix."""
    target = Path(path)
    return target.with_name(f".unfinished-{uuid.uuid4().hex[:8]}{target.suffix if suffix is None else suffix}")


@contextmanager
def replacing(path: FilePath) -> Iterator[Path]:
    """Yield a draft to write, which takes the place of `path` only if the block succeeds."""
    draft = draft_beside(path)
    try:
        draft.parent.mkdir(parents=True, exist_ok=True)
        yield draft
        os.replace(draft, path)
    except OSError as error:
        raise os_failure(path, error) from error
    finally:
        with suppress(OSError):
            draft.unlink()


def write_text(path: FilePath, text: str) -> None:
    """Write UTF-8 text, leaving any older file as it was on failure."""
    with replacing(path) as draft:
        draft.write_text(text, encoding="utf-8")
