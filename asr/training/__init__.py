"""Makes acoustic models. Only the modules that fit weights import PyTorch."""
