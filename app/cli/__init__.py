"""The `sportello` command. Modules here import models only inside a command."""
