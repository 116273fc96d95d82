"""Fits the phone network to encoder features with the CTC loss."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np
import torch
from numpy.random import Generator
from numpy.typing import NDArray
from torch import Tensor
from torch.nn import functional

from asr.acoustic.mel import Matrix
from asr.acoustic.phones import FOLDED, PHONES, fold_unit
from asr.acoustic.whisper import Progress
from asr.training.network import TrainedNetwork
from asr.training.settings import FitSettings

_FOLD = torch.tensor([FOLDED.index(fold_unit(phone)) for phone in PHONES])
_MEMBERS = functional.one_hot(_FOLD).float()


@dataclass(frozen=True, eq=False)
class Example:
    features: NDArray[np.float16]
    units: tuple[str, ...]


def fit(
    examples: Sequence[Example],
    settings: FitSettings,
    progress: Progress,
    start: dict[str, Matrix] | None = None,
) -> dict[str, Matrix]:
    """The network's tensors, from random ones or from `start`."""
    torch.manual_seed(settings.seed)
    rng = np.random.default_rng(settings.seed)
    network = _initial_network(examples, settings, start, rng)
    batches = [b for _ in range(settings.epochs) for b in _batches(examples, settings, rng)]
    optimizer = torch.optim.AdamW(
        network.parameters(), betas=(0.9, 0.98), weight_decay=settings.weight_decay, fused=True
    )
    averaged = {name: tensor.clone() for name, tensor in network.state_dict().items()}
    # Without the processor's own instructions, bfloat16 is slower than float32.
    fast = torch.cpu._is_avx512_bf16_supported()
    for step, batch in enumerate(batches):
        done = (step + 1) / len(batches)
        inputs, inside = _pack(network, batch, settings, rng)
        kind = torch.bfloat16 if fast else torch.float32
        with torch.autocast("cpu", torch.bfloat16, enabled=fast):
            logits = network(inputs.to(kind), inside.to(kind))
        network.zero_grad()
        _loss(logits[inside], batch, folded=step % 2 == 1).backward()
        torch.nn.utils.clip_grad_norm_(network.parameters(), 1.0)
        rate = settings.learning_rate * min(done * 20, 1, 1.55 - 1.5 * done)
        optimizer.param_groups[0]["lr"] = rate
        optimizer.step()
        if step % 4 == 0 or done == 1:
            for name, tensor in network.state_dict().items():
                averaged[name].lerp_(tensor, min(1.0, 60 / (step + 1)))
        progress("Training", step + 1, len(batches))
    return {name: tensor.numpy() for name, tensor in averaged.items()}


def _initial_network(
    examples: Sequence[Example],
    settings: FitSettings,
    start: dict[str, Matrix] | None,
    rng: Generator,
) -> TrainedNetwork:
    size = examples[0].features.shape[1]
    dropout = (settings.input_dropout, settings.dropout)
    network = TrainedNetwork(size, settings.width, settings.dilations, len(PHONES), dropout)
    if start is not None:
        network.load_state_dict({name: torch.tensor(tensor) for name, tensor in start.items()})
        return network
    chosen = rng.permutation(len(examples))[:300]
    sample = torch.from_numpy(np.concatenate([examples[i].features for i in chosen])).float()
    network.mean.copy_(sample.mean(0).half())
    network.scale.copy_((1 / (sample.std(0) + 1e-3)).half())
    return network


def _batches(
    examples: Sequence[Example], settings: FitSettings, rng: Generator
) -> Iterator[list[Example]]:
    batch: list[Example] = []
    frames = 0
    for index in rng.permutation(len(examples)):
        batch.append(examples[index])
        frames += len(examples[index].features)
        if frames >= settings.batch_frames:
            yield batch
            batch, frames = [], 0
    if batch:
        yield batch


def _pack(
    network: TrainedNetwork, batch: list[Example], settings: FitSettings, rng: Generator
) -> tuple[Tensor, Tensor]:
    """Utterances end to end, each shifted as by an unknown speaker, with stretches blanked out."""
    gap = 2 * max(settings.dilations)
    total = sum(len(example.features) + gap for example in batch)
    # The matrix library compiles a kernel for every new shape: keep the shapes few.
    inputs = torch.zeros(total + -total % 128, len(network.mean))
    inside = torch.zeros(len(inputs), dtype=torch.bool)
    start = 0
    for example in batch:
        own = slice(start, start + len(example.features))
        shift = torch.randn(len(network.mean)) * settings.speaker_shift
        features = network.standardise(torch.tensor(example.features).float())
        torch.add(features, shift, out=inputs[own])
        inside[own], start = True, own.stop + gap
    masked = np.flatnonzero(rng.random(len(inputs) - 3) < settings.masked_share / 3)
    inputs[np.add.outer(masked, np.arange(3)).ravel()] = 0
    return inputs, inside


def _loss(logits: Tensor, batch: list[Example], folded: bool) -> Tensor:
    """Folded, it forgives stress and length, on which synthesizers and our rules can disagree."""
    targets = torch.tensor([PHONES.index(u) for e in batch for u in e.units], dtype=torch.long)
    if folded:
        log_probs, targets = (logits.softmax(1) @ _MEMBERS + 1e-20).log(), _FOLD[targets]
    else:
        log_probs = logits.log_softmax(1)
    frames = [len(example.features) for example in batch]
    padded = torch.nn.utils.rnn.pad_sequence(log_probs.split(frames))
    lengths = [len(example.units) for example in batch]
    total = functional.ctc_loss(
        padded, targets, frames, lengths, reduction="sum", zero_infinity=True
    )
    return total / len(logits) * 5
