"""The phone network in PyTorch, for fitting; asr.acoustic.network runs the same sums in NumPy."""

import torch
from torch import Tensor, nn
from torch.nn import functional

_MASK_POOL = 2**22


class Dropout:
    """Masks cut from one long random strip: drawing them afresh takes a third of a CPU's time."""

    def __init__(self, rate: float) -> None:
        self._strip = (torch.rand(_MASK_POOL) >= rate) / (1 - rate)

    def __call__(self, values: Tensor) -> Tensor:
        size = values.numel()
        if self._strip.dtype != values.dtype or 2 * size > len(self._strip):
            self._strip = self._strip.to(values.dtype).repeat(1 + 2 * size // len(self._strip))
        start = int(torch.randint(len(self._strip) - size, ()))
        return values * self._strip[start : start + size].view(values.shape)


class TrainedNetwork(nn.Module):  # type: ignore[misc,unused-ignore]
    def __init__(
        self,
        features: int,
        width: int,
        dilations: tuple[int, ...],
        phones: int,
        dropout: tuple[float, float],
    ) -> None:
        super().__init__()
        self.dilations = dilations
        self.register_buffer("mean", torch.zeros(features))
        self.register_buffer("scale", torch.ones(features))
        self.input = nn.Linear(2 * features, width)
        self.blocks = nn.ModuleList(nn.Linear(3 * width, width) for _ in dilations)
        self.output = nn.Linear(width, 2 * phones)
        self._drop_input, self._drop_hidden = map(Dropout, dropout)

    def standardise(self, features: Tensor) -> Tensor:
        return _normalise((features - self.mean) * self.scale)

    def forward(self, standardised: Tensor, inside: Tensor) -> Tensor:
        """[frame, phone] logits. Utterances come end to end, parted by frames not `inside` any."""
        values = self._drop_input(standardised) if self.training else standardised
        hidden = self.input(values.view(len(values) // 2, -1))
        for block, step in zip(self.blocks, self.dilations, strict=True):
            padded = functional.pad(_normalise(hidden) * inside[::2, None], (0, 0, step, step))
            context = torch.cat([padded[: -2 * step], padded[step:-step], padded[2 * step :]], 1)
            change = block(context).relu()
            hidden = hidden + (self._drop_hidden(change) if self.training else change)
        return self.output(_normalise(hidden)).view(len(values), -1).float()


def _normalise(values: Tensor) -> Tensor:
    return functional.layer_norm(values, values.shape[-1:])
