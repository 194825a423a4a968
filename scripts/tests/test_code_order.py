"""The linker script that is made from a profile."""

import re
import unittest

from shipping.code_order import functions_in, pattern_of, script_for

HASHES = [f"17h{it * 16}E" for it in "abc"]


class CodeOrderTest(unittest.TestCase):
    def test_a_pattern_has_no_hash(self) -> None:
        self.assertEqual(pattern_of(f"_ZN4main4draw{HASHES[0]}.llvm.12"), "_ZN4main4draw17h*")
        self.assertEqual(
            pattern_of("_RNvMNtCs1aB2_5alloc6stringNtB2_6String3new"),
            "_RNvMNtCs*5alloc6stringNtB*6String3new*",
        )

    def test_only_named_functions_of_the_layer_count(self) -> None:
        lines = ["ob=/a/libVkLayer_passlint.so", "fn=draw'2", "fn=0x40", "cfn=other"]
        self.assertEqual(functions_in("\n".join([*lines, "ob=libc.so", "fn=free"])), {"draw"})

    def test_copies_that_did_not_run_come_after_all_that_did(self) -> None:
        ran, idle, own = f"_ZN4push{HASHES[0]}", f"_ZN4push{HASHES[1]}", f"_ZN4show{HASHES[2]}"
        symbols = [("1", ran), ("2", idle), ("3", own), ("3", "merged"), ("4", "unused")]
        script = script_for([{ran}, {ran, own}], symbols)
        self.assertEqual(
            re.findall(r"\*\(\.text\*\.(.*)\)", script),
            [ran, "_ZN4show17h*", "merged*", "_ZN4push17h*"],
        )
