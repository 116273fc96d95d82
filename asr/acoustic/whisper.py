"""Fetches a Whisper model once and keeps it, converted, in the user's cache."""

import hashlib
import io
import logging
import os
import re
import shutil
import tempfile
from collections.abc import Callable
from pathlib import Path
from typing import Any

from filelock import FileLock
from platformdirs import user_cache_path

from grammars.errors import InputError, UnavailableError

Progress = Callable[[str, int, int], None]
"""Called with a stage's name, the work done and the work in all."""

BASE = "openai/whisper-base"
WEIGHTS = "model.safetensors"
SIDE_FILES = ("config.json", "generation_config.json", "preprocessor_config.json", "tokenizer.json")

_CACHE_VERSION = 1
# The shipped network reads this very encoder: a later upload must not change it.
_BASE_SHA256 = "07cadb9f25677c8d50df603e66a98fbd842cce45047139baeb16e6219a1e807b"
_SIZE = re.compile(r"(tiny|base|small|medium|large)(-v\d)?(-turbo)?")
_HUB_NAME = re.compile(r"\w[\w.-]*/\w[\w.-]*")


def quiet(stage: str, done: int, total: int) -> None:
    """The `Progress` that shows nothing."""


def cache_folder() -> Path:
    return Path(os.environ.get("SPORTELLO_CACHE_DIR") or user_cache_path("sportello"))


def ensure_whisper(
    name_or_folder: str | Path = BASE,
    progress: Progress | None = None,
    *,
    encoder_layers: int | None = None,
) -> Path:
    """A CTranslate2 folder for a size ("small"), a hub name, or a folder in either format.

    With `encoder_layers` it holds only that many layers of the encoder, and cannot transcribe.
    """
    name, folder = str(name_or_folder), Path(name_or_folder).expanduser()
    if _SIZE.fullmatch(name):
        name = f"openai/whisper-{name}"
    local = name != BASE and (Path(name).expanduser().is_dir() or not _HUB_NAME.fullmatch(name))
    if local and encoder_layers is None and (folder / "model.bin").is_file():
        return folder
    key = _folder_key(folder) if local else name.replace("/", "--")
    suffix = f"-encoder{encoder_layers}" if encoder_layers else ""
    target = cache_folder() / f"whisper-v{_CACHE_VERSION}" / f"{key}{suffix}"
    if _is_whole(target):
        return target
    try:
        target.parent.mkdir(parents=True, exist_ok=True)
        with FileLock(f"{target}.lock"):
            if not _is_whole(target):
                source = folder if local else download(name, progress or quiet)
                _install(source, target, encoder_layers, progress or quiet)
    except OSError as error:
        raise UnavailableError(
            f"cannot store the speech model in {target.parent}: {error.strerror or error}; "
            "free some space or set SPORTELLO_CACHE_DIR to a writable folder"
        ) from error
    return target


def download(name: str, progress: Progress = quiet) -> Path:
    """The folder of the published files. The network is used only for those not there yet."""
    logging.getLogger("huggingface_hub").setLevel(logging.ERROR)
    for file in SIDE_FILES:
        _fetch(name, file, quiet)
    weights = _fetch(name, WEIGHTS, progress)
    if not _is_intact(name, weights):
        weights = _fetch(name, WEIGHTS, progress, again=True)
        if not _is_intact(name, weights):
            raise UnavailableError(
                f"the download of {name} is damaged; check any proxy or mirror and run again"
            )
    return weights.parent


def _fetch(name: str, file: str, progress: Progress, again: bool = False) -> Path:
    from huggingface_hub import hf_hub_download, try_to_load_from_cache
    from huggingface_hub.errors import RemoteEntryNotFoundError, RepositoryNotFoundError
    from tqdm import tqdm

    class Bar(tqdm):  # type: ignore[type-arg,misc,unused-ignore]
        def __init__(self, *args: Any, **options: Any) -> None:
            options.pop("name", None)
            super().__init__(*args, **options | {"file": io.StringIO(), "disable": False})

        def update(self, n: float | None = 1) -> None:
            self.n += n or 0
            progress(f"Downloading {name}", int(self.n), int(self.total or self.n))

    if not again and isinstance(cached := try_to_load_from_cache(name, file), str):
        return Path(cached)
    try:
        return Path(hf_hub_download(name, file, tqdm_class=Bar, force_download=again))
    except (RepositoryNotFoundError, RemoteEntryNotFoundError) as error:
        raise UnavailableError(
            f"{name} is neither a folder nor a published Whisper model with a {file}; "
            "name one such as openai/whisper-small"
        ) from error
    except Exception as error:  # The hub's client lets its HTTP library's own errors through.
        cause = getattr(error, "strerror", None) or "the model hub does not answer in full"
        raise UnavailableError(
            f"cannot download {name}: {cause}; check the connection and run again "
            "(only the first run needs the network)"
        ) from error


def _is_intact(name: str, weights: Path) -> bool:
    from safetensors import SafetensorError, safe_open

    if name == BASE:
        with weights.open("rb") as file:
            return hashlib.file_digest(file, "sha256").hexdigest() == _BASE_SHA256
    try:
        safe_open(weights, "np")
    except SafetensorError:
        return False
    return True


def _folder_key(folder: Path) -> str:
    for file in (WEIGHTS, *SIDE_FILES):
        if not (folder / file).is_file():
            raise InputError(
                f"{folder} is not a Whisper model: there is no {file} in it; "
                "give a size such as small, a hub name, or a model's folder"
            )
    stat = (folder / WEIGHTS).stat()
    identity = f"{folder.resolve()} {stat.st_size} {stat.st_mtime_ns}"
    return f"local-{hashlib.sha256(identity.encode()).hexdigest()[:16]}"


def _sizes(folder: Path) -> str:
    files = sorted(file for file in folder.iterdir() if file.suffix in (".bin", ".json"))
    return "".join(f"{file.name} {file.stat().st_size}\n" for file in files)


def _is_whole(folder: Path) -> bool:
    try:
        return (folder / "sizes.txt").read_text() == _sizes(folder)
    except OSError:
        return False


def _install(source: Path, target: Path, encoder_layers: int | None, progress: Progress) -> None:
    from asr.acoustic.convert import convert

    with tempfile.TemporaryDirectory(dir=target.parent, prefix=".partial-") as scratch:
        built = Path(scratch) / "model"
        built.mkdir()
        progress("Preparing the speech model", 0, 1)
        convert(source, built, encoder_layers)
        (built / "sizes.txt").write_text(_sizes(built))
        shutil.rmtree(target, ignore_errors=True)
        built.rename(target)
        progress("Preparing the speech model", 1, 1)
