"""Runs the shell steps of action.yml in the working folder, as a runner would. Arguments are inputs: NAME=VALUE."""

import os
import re
import subprocess
import sys
from pathlib import Path

import yaml

REPOSITORY = Path(__file__).resolve().parent.parent


def main(arguments: list[str]) -> int:
    action = yaml.safe_load((REPOSITORY / "action.yml").read_text(encoding="utf-8"))
    inputs = {name: entry["default"] for name, entry in action["inputs"].items()}
    for argument in arguments:
        name, value = argument.split("=", 1)
        inputs[name] = value
    context = {"github.action_path": str(REPOSITORY)} | {f"inputs.{name}": value for name, value in inputs.items()}

    def expand(text: str) -> str:
        return re.sub(r"\$\{\{ (\S+) \}\}", lambda match: context[match[1]], text)

    for step in action["runs"]["steps"]:
        if "run" not in step:
            continue
        ended = subprocess.run(
            ["bash", "--noprofile", "--norc", "-eo", "pipefail", "-c", expand(step["run"])],
            cwd=expand(step.get("working-directory", ".")),
            env=os.environ | {name: expand(value) for name, value in step.get("env", {}).items()},
            check=False,
        )
        if ended.returncode != 0:
            return ended.returncode
    return 0


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
