"""Prints a build folder's tests as `meson test` would run them. Start it with `meson runpython`.

Meson's public list leaves out which tests should fail, the default setup, and how variables are joined.
"""
import json
import os
import pickle
import sys

from mesonbuild import build, mtest

folder = sys.argv[1]
data = build.load(folder)
setup = data.test_setups.get(data.test_setup_default_name)
wrapper = list(setup.exe_wrapper or []) if setup else []
if wrapper and os.path.basename(wrapper[0]) == "valgrind":
    wrapper = []
with open(os.path.join(folder, "meson-private", "meson_test_setup.dat"), "rb") as file:
    tests = pickle.load(file)


def described(test):
    env = setup.env.get_env(os.environ.copy()) if setup else os.environ.copy()
    env.update(test.env.get_env(env))
    return {
        "name": test.name,
        "argv": wrapper + test.fname + test.cmd_args,
        "env": {name: value for name, value in env.items() if os.environ.get(name) != value},
        "cwd": test.workdir or folder,
        "isParallel": test.is_parallel,
        "fails": test.expected_fail if hasattr(test, "expected_fail") else test.should_fail,
        "passCode": getattr(test, "expected_exitcode", None) or 0,
        "isLeftOut": mtest.TestHarness.test_in_suites(test, getattr(setup, "exclude_suites", [])),
    }


with open(sys.argv[2], "w", encoding="utf-8") as file:
    json.dump([described(test) for test in tests], file)
