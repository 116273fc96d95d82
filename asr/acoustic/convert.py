"""Rewrites Whisper's published safetensors for CTranslate2, with NumPy alone."""

import json
import shutil
from collections.abc import Callable
from pathlib import Path
from typing import Any

import numpy as np
from ctranslate2.specs.whisper_spec import WhisperSpec
from numpy.typing import NDArray
from safetensors import SafetensorError, safe_open

from grammars.errors import InputError

Tensors = Callable[[str], NDArray[np.float32]]


def convert(source: Path, target: Path, encoder_layers: int | None = None) -> None:
    try:
        spec = _read(source, encoder_layers)
    except (SafetensorError, KeyError, ValueError, TypeError) as error:
        raise InputError(
            f"{source} is not a whole Whisper model ({error}); download it again"
        ) from error
    spec.validate()
    spec.optimize(quantization="int8")
    spec.save(str(target))
    if encoder_layers is None:
        for name in ("tokenizer.json", "preprocessor_config.json"):
            shutil.copyfile(source / name, target / name)


def _read(source: Path, encoder_layers: int | None) -> WhisperSpec:
    def read_json(name: str) -> Any:
        return json.loads((source / name).read_bytes())

    def tensor(name: str) -> NDArray[np.float32]:
        # Opened for each tensor, so that the mapped file never counts in full as our memory.
        with safe_open(source / "model.safetensors", "np") as file:
            return file.get_tensor(f"model.{name}").astype(np.float32, copy=False)

    config, generation = read_json("config.json"), read_json("generation_config.json")
    whole = encoder_layers is None
    spec = WhisperSpec(
        encoder_layers or config["encoder_layers"],
        config["encoder_attention_heads"],
        config["decoder_layers"] if whole else 1,
        config["decoder_attention_heads"],
    )
    _set_affine(spec.encoder.conv1, tensor, "encoder.conv1")
    _set_affine(spec.encoder.conv2, tensor, "encoder.conv2")
    _set_stack(spec.encoder, tensor, "encoder")
    _set_stack(spec.decoder, tensor, "decoder")

    # The format insists on a decoder: an encoder on its own gets a stump of one.
    tokens = _vocabulary(read_json("tokenizer.json"), config["vocab_size"])
    if not whole:
        tokens = ["<|endoftext|>", "<|startoftranscript|>", "<|notimestamps|>", "<|nospeech|>"]
    embeddings = tensor("decoder.embed_tokens.weight")[: len(tokens)]
    spec.decoder.embeddings.weight = spec.decoder.projection.weight = embeddings
    spec.register_vocabulary(tokens)
    spec.config.suppress_ids = generation["suppress_tokens"]
    spec.config.suppress_ids_begin = generation["begin_suppress_tokens"]
    spec.config.lang_ids = sorted(generation.get("lang_to_id", {}).values())
    spec.config.alignment_heads = generation.get("alignment_heads", [])
    return spec


def _vocabulary(tokenizer: dict[str, Any], size: int) -> list[str]:
    ids = tokenizer["model"]["vocab"] | {t["content"]: t["id"] for t in tokenizer["added_tokens"]}
    tokens = sorted(ids, key=ids.__getitem__)[:size]
    return tokens + [f"<|{step * 0.02:.2f}|>" for step in range(size - len(tokens))]


def _set_stack(stack: Any, tensor: Tensors, name: str) -> None:
    stack.position_encodings.encodings = tensor(f"{name}.embed_positions.weight")
    _set_norm(stack.layer_norm, tensor, f"{name}.layer_norm")
    for index, layer in enumerate(stack.layer):
        at = f"{name}.layers.{index}"
        _set_attention(layer.self_attention, tensor, f"{at}.self_attn", ("qkv",))
        if name == "decoder":
            _set_attention(layer.attention, tensor, f"{at}.encoder_attn", ("q", "kv"))
        _set_affine(layer.ffn.linear_0, tensor, f"{at}.fc1")
        _set_affine(layer.ffn.linear_1, tensor, f"{at}.fc2")
        _set_norm(layer.ffn.layer_norm, tensor, f"{at}.final_layer_norm")


def _set_attention(spec: Any, tensor: Tensors, name: str, fused: tuple[str, ...]) -> None:
    no_bias = np.zeros_like(tensor(f"{name}.q_proj.bias"))
    for linear, parts in zip(spec.linear, fused, strict=False):
        linear.weight = np.concatenate([tensor(f"{name}.{part}_proj.weight") for part in parts])
        linear.bias = np.concatenate(
            [no_bias if part == "k" else tensor(f"{name}.{part}_proj.bias") for part in parts]
        )
    _set_affine(spec.linear[-1], tensor, f"{name}.out_proj")
    _set_norm(spec.layer_norm, tensor, f"{name}_layer_norm")


def _set_affine(spec: Any, tensor: Tensors, name: str) -> None:
    spec.weight, spec.bias = tensor(f"{name}.weight"), tensor(f"{name}.bias")


def _set_norm(spec: Any, tensor: Tensors, name: str) -> None:
    spec.gamma, spec.beta = tensor(f"{name}.weight"), tensor(f"{name}.bias")
