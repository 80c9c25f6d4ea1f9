"""Runs examples/check_answer.py on each of the texts in a file, which NULs separate.

It prints a line for each: the exit status, the line of the rule that failed, and what the checker says.
"""

import importlib.util
import sys
import traceback
from pathlib import Path

sys.dont_write_bytecode = True
spec = importlib.util.spec_from_file_location("checker", Path(__file__).parents[2] / "examples/check_answer.py")
checker = sys.modules["checker"] = importlib.util.module_from_spec(spec)
spec.loader.exec_module(checker)

for text in Path(sys.argv[1]).read_bytes().split(b"\0"):
    try:
        print(0, 0, checker.check(text))
    except checker.Unproved as fault:
        rule = [frame for frame in traceback.extract_tb(fault.__traceback__) if frame.name != "require"][-1]
        print(3, rule.lineno, fault)
    except (checker.Unreadable, ValueError, OverflowError, LookupError, TypeError, AttributeError) as fault:
        print(2, 0, fault)
