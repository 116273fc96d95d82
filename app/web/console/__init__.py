"""The routes behind the console. They serve its pages alone, and are not a public interface."""
