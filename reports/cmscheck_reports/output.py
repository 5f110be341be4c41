"""Writes a file so that a reader sees the old content or the new, never a part."""

import contextlib
import os
import shutil
import sys
from pathlib import Path

from .errors import ReportError


def write_stdout(text: str) -> None:
    """In UTF-8 whatever the locale. A reader that has seen enough, such as `head`, is no error."""
    try:
        sys.stdout.buffer.write(text.encode("utf-8"))
        sys.stdout.buffer.flush()
    except OSError as error:
        # Python flushes once more on exit, and would complain then.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        if not isinstance(error, BrokenPipeError):
            raise ReportError(f"standard output: {error.strerror}") from None


def _replace(path: Path, content: bytes) -> None:
    path.parent.mkdir(parents=True, exist_ok=True)
    draft = path.with_name(f".report-{os.urandom(6).hex()}.tmp")
    try:
        with draft.open("xb") as file:
            if path.exists():
                with contextlib.suppress(PermissionError):  # Some file systems have no modes.
                    shutil.copymode(path, draft)
            file.write(content)
            file.flush()
            os.fsync(file.fileno())
        draft.replace(path)
    finally:
        draft.unlink(missing_ok=True)


def write_file(path: Path, text: str) -> None:
    content = text.encode("utf-8")
    try:
        if path.exists() and not path.is_file():
            path.write_bytes(content)  # A device or pipe must not be replaced.
        else:
            real = Path(os.path.realpath(path))
            if real.is_symlink():
                raise ReportError(f"{path}: cannot be written: the symbolic links form a loop")
            _replace(real, content)
    except OSError as error:
        raise ReportError(f"{path}: cannot be written: {error.strerror}") from None
