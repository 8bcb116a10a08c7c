"""The quick reading of a .frd's elements, against the reading that takes any layout."""

import numpy as np
import pytest

from FatigueWorkbench.readers.frd_records import NODES_OF_TYPE, Damaged, aligned_elements, text_elements


def block(kind, table):
    def record(number, material, *nodes):
        lines = ["".join(f"{node:10d}" for node in nodes[start : start + 10]) for start in range(0, len(nodes), 10)]
        return f" -1{number:10d}{kind:5d}    0{material:5d}\n" + "".join(f" -2{line}\n" for line in lines)

    return "".join(record(number, *row) for number, row in enumerate(table.tolist(), 1)).encode()


def rows_of(found):
    nodes = found.numbers[found.starts[:, None] + np.arange(NODES_OF_TYPE[found.types[0]])]
    return np.column_stack([found.materials, nodes]).tolist()


@pytest.mark.parametrize("kind", range(1, 13))
def test_each_type_is_read_as_written_and_a_changed_character_as_the_other_way_reads_it(kind):
    random = np.random.default_rng(kind)
    table = np.column_stack([random.integers(1, 99, 5), random.integers(1, 10**8, (5, NODES_OF_TYPE[kind]))])
    body = block(kind, table)
    found, end = aligned_elements(body + b" -3\n", 0, 5)
    assert (rows_of(found), end) == (table.tolist(), len(body))
    for place, character in zip(random.integers(0, len(body), 150), random.choice(list(b" -7x\n"), 150), strict=True):
        changed = body[:place] + bytes([character]) + body[place + 1 :]
        if quick := aligned_elements(changed + b" -3\n", 0, 5):
            try:
                assert rows_of(quick[0]) == rows_of(text_elements(changed, 5, 10))
            except Damaged:  # a field that has become full touches the one before, which only its column tells apart
                assert character == ord("7")


def test_mixed_types_and_a_wrong_count_are_left_to_the_other_way():
    body = block(3, np.ones((2, 5), dtype=int))
    assert aligned_elements(body + block(9, np.ones((1, 5), dtype=int)) + b" -3\n", 0, 3) is None
    assert [aligned_elements(body + b" -3\n", 0, count) for count in (1, 3)] == [None, None]
